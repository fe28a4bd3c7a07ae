from django.utils.translation import gettext_lazy

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import significant
from thermal_calc.common.units import UnitSystem

from ... import service
from ...service import Tracing
from ...service.requests import ByPath, HeatTracingRequest
from ...solver import Problem, heat_flow
from ..forms.bridges import add_bridges
from ..forms.contents import add_contents, add_wall_capacity
from ..forms.element import LINES, add_element
from ..forms.form import CaseForm, Place, has_part
from ..forms.layers import add_layers
from ..forms.medium import add_medium
from ..forms.options import add_burial, add_design
from ..forms.surroundings import add_conditions, add_more
from ..presentation import studies
from ..presentation.answer import Answer, Figure
from ..presentation.heat_answer import element_answer
from . import questions
from .base import Case, Enquiry
from .examples import example
from .handover import Handover


def _add_fields(form: CaseForm) -> None:
    standard, element = add_element(form)
    add_conditions(form, _("Temperature to hold"), air_label=_("Coldest air"))
    add_layers(form, element)
    form.group("tracing", _("Tracing"), place=Place.QUESTION)
    form.quantity(
        "safety_factor", "safety_factor", _("Safety factor"), "number", "F_s", 1.1, hint=_("1.1 to 1.25 is usual")
    )
    hint = _("Optional, at that temperature")
    form.quantity(
        "cable_output",
        "cable.output_w_m",
        _("Cable's output"),
        "power_per_length",
        hint=hint,
        required=False,
        shown=element in LINES,
    )
    has_cable = bool(form.typed.get("cable_output", "").strip())
    hint = _("For the cable left on")
    form.quantity(
        "warmest_air",
        "warmest_air_c",
        _("Warmest air"),
        "temperature",
        "",
        35,
        hint=hint,
        required=False,
        shown=has_cable,
    )
    _add_cable_fittings(form, shown=has_cable)
    add_more(form, standard, element)
    if not _add_heat_up(form, element):
        add_medium(form, element, takes_velocity=True)
    add_bridges(form, element)
    add_burial(form, element)
    add_design(form)


def _add_cable_fittings(form: CaseForm, *, shown: bool) -> None:
    form.group("cable", _("Fittings that take extra cable"), folded=True, note=_("How many of each."))
    counts = {
        "flanged_valves": _("Flanged valves"),
        "screwed_valves": _("Screwed or welded valves"),
        "butterfly_valves": _("Butterfly valves"),
        "flanged_pumps": _("Flanged pumps"),
        "screwed_pumps": _("Screwed pumps"),
        "flanges": _("Flanges"),
        "supports": _("Supports"),
    }
    for name, label in counts.items():
        form.quantity(f"cable_{name}", f"cable.{name}", label, "number", "", 0, shown=shown)
    hint = _("Bartec's, for DN 25")
    form.quantity(
        "cable_per_support",
        "cable.support_allowance_m",
        _("Cable at a support"),
        "length",
        "",
        0.3,
        hint=hint,
        shown=shown,
    )
    form.quantity(
        "cable_extra", "cable.extra_m", _("Other cable"), "length", "", 0, hint=_("For connections"), shown=shown
    )


def _heat_up_in(values: ByPath) -> str:
    if not has_part(values, "heat_up"):
        return ""
    return "time" if values["heat_up.hours"] is None else "power"


def _add_heat_up(form: CaseForm, element: str) -> bool:
    form.group("heat_up", _("Heating up"), folded=True)
    form.infer("heat_up", _heat_up_in)
    choices = [("", _("Not asked")), ("power", _("The power for a time")), ("time", _("The time that the cable takes"))]
    find = form.select(
        "heat_up",
        None,
        _("Find"),
        choices,
        wide=True,
        speaks_for=[] if form.query.get("heat_up") == "power" else ["heat_up.hours"],
    )
    form.quantity("start", "heat_up.from_c", _("Starting temperature"), "temperature", "", 0, shown=bool(find))
    form.quantity("heat_up_time", "heat_up.hours", _("Time"), "hours", "t", 8, shown=find == "power")
    label, hint = _("Insulant's heat capacity"), _("Mineral wool's, at 100 kg/m³")
    form.quantity(
        "insulant_capacity",
        "heat_up.insulation_heat_capacity_j_m3k",
        label,
        "volumetric_heat_capacity",
        "c_V",
        84_000,
        hint=hint,
        shown=bool(find),
    )
    if find:
        add_wall_capacity(form)
        add_contents(form, element, may_freeze=True)
    else:
        form.link_only |= {"contents", "contents_medium", "wall_material", "wall_capacity"}
    return bool(find)


def _answer(asked: Enquiry[HeatTracingRequest]) -> Answer:
    solved, units, factor = (
        service.heat_tracing(asked.request, asked.record),
        asked.units,
        float(asked.request.safety_factor),
    )
    duty, found = solved.duty, solved.result
    answer = element_answer(duty, duty.problem, found.held, _figures(found, factor, units), found.warnings, units)

    def outcomes(variants: Problem) -> list[studies.Outcome]:
        return [studies.Outcome(_("Tracing"), "power", factor * heat_flow(variants).heat_flow_w.clip(0))]

    answer.remarks.append(_("The drawing and the tables show the loss itself, with no safety factor."))
    answer.tables[:0] = studies.sensitivity(duty.problem, outcomes, units)
    return answer


def _power_figure(label: str, whole_w: float, per_metre_w: float | None, note: str, units: UnitSystem) -> Figure:
    if per_metre_w is None:
        return Figure.of(label, whole_w, "power", units, note)
    whole = _("%(heat)s in all") % {"heat": units.brief(whole_w, "power")}
    return Figure.of(label, per_metre_w, "power_per_length", units, f"{whole}, {note}")


def _figures(found: Tracing, factor: float, units: UnitSystem) -> list[Figure]:
    with_factor = _("with a factor of %(factor)s") % {"factor": significant(factor)}
    figures = [_power_figure(_("Tracing to hold it"), found.required_w, found.required_w_m, with_factor, units)]
    if found.heat_up_w is not None:
        figures.append(
            _power_figure(_("Tracing to heat it up"), found.heat_up_w, found.heat_up_w_m, _("with no factor"), units)
        )
    elif found.heat_up_hours is not None:
        figures.append(Figure.of(_("Time to heat up"), found.heat_up_hours, "hours", units))
    if found.cable_length_m is not None:
        runs = _("in one run") if found.cable_runs == 1 else _("in %(count)s runs") % {"count": found.cable_runs}
        figures.append(Figure.of(_("Cable"), found.cable_length_m, "length", units, runs))
    if found.left_on_c is not None:
        figures.append(
            Figure.of(_("If left on"), found.left_on_c, "temperature", units, _("in the warmest air, and no wind"))
        )
    return figures


HEAT_TRACING = Case(
    name="heat-tracing",
    path="heat-tracing/",
    title=gettext_lazy("Heat tracing"),
    summary=gettext_lazy("The watts that hold a line or a tank warm, or heat it up, and the cable that they take."),
    question=questions.WHAT_HAPPENS,
    request_type=HeatTracingRequest,
    add_fields=_add_fields,
    answer=_answer,
    starts=example(
        {"schedule": "40", "layer1_product": "gb50264-stone-wool"},
        si={"fluid": "5", "air": "-15", "wind": "9", "length": "50"},
        us={"fluid": "40", "air": "0", "wind": "20"},
    ),
    short_title=gettext_lazy("Heat tracing"),
    takes_over=Handover.traced,
)
