"""The ranking, as the best of each family of material. A family opens to its products."""

from collections import Counter, defaultdict

from thermal_calc.common.language import gettext as _
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

from ...reference.families import FAMILIES
from ...service.ranking import Candidate, Ranking
from .answer import Answer, Figure, Fold, Folds, warning_texts
from .text import render


def ranking_answer(ranking: Ranking, link: str, units: UnitSystem) -> Answer:
    """`link` wants only a product's slug at its end."""
    left_out = _("%(count)s left out") % {"count": len(ranking.excluded)}
    counts = Figure(_("Products that qualify"), str(len(ranking.candidates)), note=left_out)
    answer, names = (
        Answer(ranking.problem.method.title, [counts], warning_texts(ranking.warnings, units), problem=ranking.problem),
        _distinct_names(ranking, units),
    )
    if families := _by_family(ranking):
        best = families[0][0]
        label = (
            _("Thinnest closed-cell")
            if ranking.is_cold and FAMILIES[best.family].vapour_open is False
            else _("Thinnest")
        )
        answer.figures.insert(
            0,
            Figure(
                label,
                units.headline(best.commercial_thickness_m, "thickness"),
                units.symbol("thickness"),
                names[best.product],
            ),
        )
        caption = _("The best of each family, closed-cell first") if ranking.is_cold else _("The best of each family")
        answer.folds = Folds(caption, [_fold(ranking, family, names, link, units) for family in families])
        marks = "".join(map(_marks, ranking.candidates))
        keys = {
            "†": _("† rests on a conductivity table that was extended well beyond its data."),
            "‡": _("‡ works within a tenth of its rating."),
            "*": _("* has other warnings, which its calculation shows."),
        }
        answer.remarks.append(_("Heat flow, surface and mass are at the commercial thickness."))
        answer.remarks += [text for mark, text in keys.items() if mark in marks]
    else:
        answer.warnings.append(_("No product qualifies. The list below says why; a two-layer design may serve."))
    if ranking.excluded:
        rows = [[names[one.product], render(one.message, units)] for one in ranking.excluded]
        answer.tables.append(
            DataTable(_("Left out"), [_("Product"), _("Why")], rows, words=True, folded=bool(families))
        )
    return answer


def _by_family(ranking: Ranking) -> list[list[Candidate]]:
    families = defaultdict(list)
    for one in ranking.candidates:
        families[one.family].append(one)
    return sorted(
        families.values(), key=lambda alike: ranking.is_cold and FAMILIES[alike[0].family].vapour_open is not False
    )


def _distinct_names(ranking: Ranking, units: UnitSystem) -> dict[str, str]:
    """Names repeat in the catalogue, and then the density or the material tells their products apart."""
    uses, names = Counter(one.title for one in ranking.products.values()), {}
    for slug, one in ranking.products.items():
        detail = units.show(one.density_kg_m3, "density") if one.density_kg_m3 else one.family_label.lower()
        names[slug] = f"{one.title} ({detail})" if uses[one.title] > 1 else one.title
    return names


def _marks(one: Candidate) -> str:
    has_others = bool(set(one.warning_codes) - {"conductivity_extrapolated", "vapour_barrier"})
    marks = {"†": one.extrapolated, "‡": one.near_rating, "*": has_others}
    return "".join(f" {mark}" for mark, applies in marks.items() if applies)


def _fold(ranking: Ranking, alike: list[Candidate], names: dict[str, str], link: str, units: UnitSystem) -> Fold:
    best, element = alike[0], ranking.problem.element
    columns: list[tuple[str, str, Kind]] = [
        (_("Commercial"), "commercial_thickness_m", "thickness"),
        (_("Exact"), "thickness_m", "thickness"),
    ]
    if element.has_ends:
        columns.append((_("Ends"), "end_commercial_thickness_m", "thickness"))
    heat: tuple[str, Kind] = (
        ("heat_flow_w_m", "heat_flow_per_length") if element.is_line else ("heat_flow_w", "heat_flow")
    )
    mass: tuple[str, Kind] = ("mass_kg_m", "mass_per_length") if element.is_line else ("mass_kg", "mass")
    columns += [(_("Heat flow"), *heat), (_("Surface temperature"), "surface_c", "temperature"), (_("Mass"), *mass)]
    rows = []
    for one in alike:
        values = ((getattr(one, name), kind) for _label, name, kind in columns)
        rows.append(
            [
                names[one.product] + _marks(one),
                *("" if value is None else units.number(value, kind) for value, kind in values),
            ]
        )
    headings = [_("Product"), *(heading(label, units.symbol(kind)) for label, _name, kind in columns)]
    title = ranking.products[best.product].family_label
    caption = _("%(family)s, by thickness and then by heat flow") % {"family": title}
    others = _(", and %(count)s more") % {"count": len(alike) - 1} if len(alike) > 1 else ""
    return Fold(
        title=title,
        headline=units.brief(best.commercial_thickness_m, "thickness"),
        detail=rows[0][0] + others,
        note=str(FAMILIES[best.family].guidance),
        table=DataTable(caption, headings, rows, links=[link + one.product for one in alike]),
        warning=_("Open to vapour: on this cold duty it needs an unbroken vapour barrier.")
        if "vapour_barrier" in best.warning_codes
        else "",
    )
