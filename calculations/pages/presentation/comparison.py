"""One input under each standard, and the coefficient that explains the difference."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from django.utils.text import get_text_list

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import significant
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import UnitSystem

from ...solver import STANDARDS, Problem
from ...solver.standards import Standard, astm_c680, iso_12241
from .answer import Answer

_AGREE = 0.02
_FAR_HIGHER = 1.4


@dataclass(frozen=True)
class Comparison:
    explanation: str
    table: DataTable | None = None


def comparison_title() -> str:
    first, *others = (standard.short_title for standard in STANDARDS.values())
    return _("%(first)s beside %(others)s") % {"first": first, "others": get_text_list(list(others), _("and"))}


def compare(answers: Sequence[Answer], refusals: Sequence[str], units: UnitSystem) -> Comparison:
    """`refusals` say why the other standards gave no answer."""
    if len(answers) < 2:
        return Comparison(" ".join(refusals))
    bodies = {one.problem.method: one.result.body for one in answers if one.problem and one.result}
    rows = [
        [heading(alike[0].label, alike[0].full_unit), *(figure.full_number for figure in alike)]
        for alike in zip(*(one.figures for one in answers), strict=False)
        if len({(figure.label, figure.full_unit) for figure in alike}) == 1
    ]
    convection = {standard: body.h_convection_w_m2k for standard, body in bodies.items()}
    for label, values in (
        (_("Radiation coefficient"), [body.h_radiation_w_m2k for body in bodies.values()]),
        (_("Convection coefficient"), list(convection.values())),
    ):
        rows.append([heading(label, units.symbol("coefficient")), *(units.number(h, "coefficient") for h in values)])
    rows.append([_("Warnings"), *(str(len(one.warnings)) for one in answers)])
    table = DataTable(_("The same input under each standard"), [_("Quantity"), *(one.method for one in answers)], rows)
    assert answers[0].problem is not None
    return Comparison(" ".join([*_explanation(answers[0].problem, convection, units), *refusals]), table)


def _explanation(problem: Problem, convection: Mapping[Standard, float], units: UnitSystem) -> Iterator[str]:
    if not problem.exposed:
        yield _("The standards differ only in their surface coefficient, which this input does not use. So they agree.")
        return
    each = [
        _("%(value)s by %(standard)s") % {"value": units.show(h, "coefficient"), "standard": standard.short_title}
        for standard, h in convection.items()
    ]
    listed, highest = {"values": get_text_list(list(each), _("and"))}, max(convection.values())
    if highest - min(convection.values()) <= _AGREE * highest:
        yield _("The standards differ only in convection, and here even that agrees: %(values)s.") % listed
        return
    yield (
        _(
            "The convection coefficient explains the difference: %(values)s. Conduction and radiation follow the same "
            "laws in each, and differ only because the surface temperature does."
        )
        % listed
    )
    by_iso, by_astm = convection.get(iso_12241.ISO_12241), convection.get(astm_c680.ASTM_C680)
    is_cylinder = problem.element.type in ("pipe", "cylindrical_tank")
    if is_cylinder and problem.ambient.wind_m_s and by_iso and by_astm and by_iso > _FAR_HIGHER * by_astm:
        strong = _(
            "On a cylinder in wind, ISO's equation 29 can give far more than ASTM's coefficient; here, %(ratio)s times."
        )
        yield strong % {"ratio": significant(by_iso / by_astm, 2)}
