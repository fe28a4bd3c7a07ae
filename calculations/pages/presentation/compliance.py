"""A code's verdict on given thicknesses."""

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import UnitSystem

from ...solver import CODES, Compliance
from .answer import Answer, Figure
from .text import render


def verdict_title(verdict: str) -> str:
    return {
        "meets": _("Meets"),
        "fails": _("Fails"),
        "not_required": _("Not required"),
        "outside_table": _("Outside the table"),
    }[verdict]


def add_compliance(answer: Answer, code: str, found: Compliance, units: UnitSystem) -> None:
    note = ""
    if found.reason is not None:
        answer.remarks.insert(0, render(found.reason, units))
    elif found.minimum_thickness_m is None:
        note = _("even 1 m would")
    else:
        sizes = {
            "least": units.show(found.minimum_thickness_m, "thickness"),
            "short": units.show(found.shortfall_m or 0, "thickness"),
        }
        note = (_("by %(short)s; it needs %(least)s") if found.shortfall_m else _("it needs %(least)s")) % sizes
    answer.figures.append(Figure(_(CODES[code].title), verdict_title(found.verdict), note=note))
    if found.assumed_conductivity_w_mk:
        assumed = _("The code's thickness is for an insulant of %(value)s.")
        answer.remarks.insert(0, assumed % {"value": units.show(found.assumed_conductivity_w_mk, "conductivity")})
    if found.best_class:
        answer.remarks.insert(0, _("The best class that it meets is %(number)s.") % {"number": found.best_class})
