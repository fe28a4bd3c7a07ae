from collections import Counter

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

from ... import service
from ...service import Ranking, catalogue
from ...service.requests import RecommendRequest
from ..forms.element import add_element
from ..forms.form import CaseForm
from ..forms.layers import add_layers, thicknesses_in
from ..forms.limits import add_limits
from ..forms.options import add_options
from ..forms.surroundings import add_conditions, add_more
from ..links.addresses import link_to
from ..presentation.answer import Answer, Figure
from ..presentation.text import render
from . import questions
from .base import Case, Enquiry
from .thickness import FOR_HEAT_FLOW, FOR_SURFACE_TEMPERATURE


def _add_fields(form: CaseForm) -> None:
    standard, element = add_element(form)
    add_conditions(form, _("Fluid temperature"))
    add_limits(form, element)
    form.group("products", _("Products"))
    makers = catalogue.manufacturers()
    as_spelt = {name.casefold(): name for name in makers}
    form.infer("manufacturer", lambda values: as_spelt.get((values["manufacturer"] or "").casefold(), ""))
    form.select("manufacturer", "manufacturer", _("Maker"), [("", _("All makers")), *zip(makers, makers, strict=True)])
    form.infer("forms", lambda values: "suitable" if values["suitable_forms_only"] else "all")
    forms = form.select("forms", None, _("Forms"), [("suitable", _("Suited to the element")), ("all", _("All forms"))])
    form.fix("suitable_forms_only", forms == "suitable")
    form.infer("other_layers", lambda values: "given" if len(thicknesses_in(values)) > 1 else "")
    choices = [("", _("None")), ("given", _("Given below"))]
    if form.select("other_layers", None, _("Other layers"), choices, shown=bool(form.query.get("other_layers"))):
        add_layers(form, element, finds_one=True, ranks=True)
    else:
        form.fix("layers.0.thickness_m", None)
    add_more(form, standard, element)
    add_options(form, element)


def _answer(asked: Enquiry[RecommendRequest]) -> Answer:
    ranking, units = service.rank_products(asked.request), asked.units
    counts = Figure(
        _("Products that qualify"),
        str(len(ranking.candidates)),
        note=_("%(count)s left out") % {"count": len(ranking.excluded)},
    )
    answer = Answer(ranking.problem.method.title, [counts])
    if ranking.candidates:
        best = ranking.candidates[0]
        answer.figures.insert(0, Figure.of(_("Thinnest"), best.commercial_thickness_m, "thickness", units, best.name))
        answer.tables.append(_ranked(ranking, _calculation_link(asked), units))
        answer.remarks.append(_("Heat flow, surface and mass are at the commercial thickness."))
    else:
        answer.warnings.append(_("No product qualifies. The list below says why; a two-layer design may serve."))
    if any(one.extrapolated for one in ranking.candidates):
        answer.remarks.append(_("† rests on a conductivity table that was extended well beyond its data."))
    if any(_has_other_warnings(one.warning_codes) for one in ranking.candidates):
        answer.remarks.append(_("* has other warnings, which its calculation shows."))
    if ranking.excluded:
        rows = [[one.name, render(one.message, units)] for one in ranking.excluded]
        answer.tables.append(DataTable(_("Left out"), [_("Product"), _("Why")], rows, words=True))
    return answer


def _has_other_warnings(codes: list[str]) -> bool:
    return any(code != "conductivity_extrapolated" for code in codes)


def _calculation_link(asked: Enquiry[RecommendRequest]) -> str:
    """Wants only a product's slug at its end."""
    page = FOR_HEAT_FLOW if asked.request.limits.surface_c is None else FOR_SURFACE_TEMPERATURE
    thicknesses = [layer.thickness_m for layer in asked.request.layers]
    ranked = f"layer{thicknesses.index(None) + 1}"
    own = {"layers": str(len(thicknesses)), f"{ranked}_thickness": "", f"{ranked}_material": "product"}
    query = page.form_for_visitor(asked.form.whole_query() | own).link_query()
    query.pop(f"{ranked}_product", None)
    return link_to(page.name, query | {f"{ranked}_product": ""})


def _distinct_names(ranking: Ranking) -> dict[str, str]:
    uses = Counter(one.name for one in ranking.candidates)
    return {
        one.product: f"{one.name} ({one.product})" if uses[one.name] > 1 else one.name for one in ranking.candidates
    }


def _ranked(ranking: Ranking, link: str, units: UnitSystem) -> DataTable:
    element = ranking.problem.element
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
    rows, names = [], _distinct_names(ranking)
    for rank, one in enumerate(ranking.candidates, start=1):
        marks = " †" * one.extrapolated + " *" * _has_other_warnings(one.warning_codes)
        values = ((getattr(one, name), kind) for _label, name, kind in columns)
        rows.append(
            [
                f"{rank}. {names[one.product]}{marks}",
                *("" if value is None else units.number(value, kind) for value, kind in values),
            ]
        )
    headings = [_("Product"), *(heading(label, units.symbol(kind)) for label, _name, kind in columns)]
    links = [link + one.product for one in ranking.candidates]
    return DataTable(_("Ranked by commercial thickness, then by heat flow"), headings, rows, links=links)


RECOMMEND = Case(
    name="recommend",
    path="recommend/",
    title=gettext_lazy("Which product, and how thick?"),
    summary=gettext_lazy("Every product of every maker, sized for one duty and ranked."),
    question=questions.HOW_THICK,
    request_type=RecommendRequest,
    add_fields=_add_fields,
    answer=_answer,
    starts={"surface_limit": 35},
    has_procedure=False,
    has_standards=False,
)
