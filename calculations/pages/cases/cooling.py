from django.utils.translation import gettext_lazy

from thermal_calc.common.language import gettext as _

from ... import service
from ...service.requests import ByPath, CoolingRequest
from ...solver import Problem, Standstill, cooling
from ..forms.bridges import add_bridges
from ..forms.contents import add_contents, add_wall_capacity, contents_in
from ..forms.element import add_element
from ..forms.form import CaseForm, Place
from ..forms.layers import add_layers
from ..forms.limits import add_series
from ..forms.options import add_burial, add_design
from ..forms.surroundings import add_conditions, add_more
from ..presentation import studies
from ..presentation.answer import Answer, Figure
from ..presentation.heat_answer import element_answer
from ..presentation.sizing_answer import lasting_outcomes, thickness_figures
from . import questions
from .base import Case, Enquiry
from .examples import example
from .handover import Handover


def _add_fields(form: CaseForm) -> None:
    offered: tuple[str, ...] = ("pipe", "cylindrical_tank", "sphere", "box_tank", "duct")
    # A wall encloses nothing, so it suits only contents of a stated mass, and is not offered unasked.
    if form.infer("element", lambda values: values["element.type"]) == "wall" and _states_a_mass(form):
        offered += ("wall",)
    standard, element = add_element(form, offered)
    add_conditions(form, _("Starting temperature"))
    sizing = _add_question(form)
    form.group("contents", _("Contents"), place=Place.SURROUNDINGS)
    add_contents(form, element, may_freeze=form.typed["find"] != "temperature")
    add_layers(form, element, finds_one=sizing)
    add_more(form, standard, element)
    _add_allowances(form)
    add_bridges(form, element)
    add_burial(form, element)
    add_design(form)


def _states_a_mass(form: CaseForm) -> bool:
    return form.infer("contents", contents_in) == "given" or form.states("mass_override", "contents.mass_kg")


def _question_in(values: ByPath) -> str:
    if values["required_hours"] is not None:
        return "thickness"
    return "time" if values["after_hours"] is None else "temperature"


def _add_question(form: CaseForm) -> bool:
    form.group("question", _("Question"), place=Place.QUESTION)
    choices = [
        ("time", _("The time to a temperature, or to freezing")),
        ("temperature", _("The temperature after a time")),
        ("thickness", _("The thickness that buys a time")),
    ]
    form.infer("find", _question_in)
    find = form.select("find", None, _("Find"), choices, double=True)
    hint = _("The freezing point, for the time to freeze")
    form.quantity(
        "until",
        "until_c",
        _("Final temperature"),
        "temperature",
        "theta_end",
        0,
        hint=hint,
        shown=find != "temperature",
    )
    form.quantity("after", "after_hours", _("Time"), "hours", "t", 4, hint=_("At rest"), shown=find == "temperature")
    form.quantity(
        "required_time",
        "required_hours",
        _("Required time"),
        "hours",
        "t",
        12,
        hint=_("At rest"),
        shown=find == "thickness",
    )
    ends = [("until_c", _("The final temperature: no ice")), ("frozen_fraction", _("At most some ice"))]
    within = form.select(
        "required_until", "required_until", _("Within that time"), ends, shown=find == "thickness", wide=True
    )
    if find == "thickness" and within == "frozen_fraction":
        _add_ice(form, _("Ice allowed"))
    if find == "thickness":
        add_series(form)
    return find == "thickness"


def _add_ice(form: CaseForm, label: str) -> None:
    form.quantity("frozen_fraction", "frozen_fraction", label, "fraction", "phi", 0.25, hint=_("25 is customary"))


def _add_allowances(form: CaseForm) -> None:
    form.group("allowances", _("Allowances: the wall, valves and ice"), folded=True)
    add_wall_capacity(form)
    hint = _("25 is customary where there are any")
    form.quantity("valve_cut", "valve_cut", _("Cut for valves"), "fraction", "x", 0, hint=hint)
    if "frozen_fraction" not in form.known:
        _add_ice(form, _("Show the time to this much ice"))


def _answer(asked: Enquiry[CoolingRequest]) -> Answer:
    solved, units = service.cooling(asked.request, asked.record), asked.units
    duty, standstill, found = solved.duty, solved.standstill, solved.result
    figures = thickness_figures(duty.problem, found.layers, None, units)
    if standstill.until_c is None:
        after = _("after %(time)s") % {"time": units.show(found.hours, "hours")}
        figures.append(Figure.of(_("Final temperature"), found.final_c, "temperature", units, after))
    else:
        label = (
            _("Time to that temperature")
            if found.further_hours_to_frozen_fraction is None
            else _("Time to the start of freezing")
        )
        figures.append(Figure.of(label, found.hours, "hours", units))
    if found.further_hours_to_frozen_fraction is not None:
        label = _("Further time to %(share)s frozen") % {
            "share": units.show(float(standstill.frozen_fraction), "fraction")
        }
        figures.append(Figure.of(label, found.further_hours_to_frozen_fraction, "hours", units))

    if found.least_flow_kg_s is not None and found.further_hours_to_frozen_fraction is not None:
        over = _("through all %(length)s") % {"length": units.show(found.start.body.face.length_m, "length")}
        figures.append(Figure.of(_("Least flow against freezing"), found.least_flow_kg_s, "mass_flow", units, over))
    answer = element_answer(duty, found.problem, found.start, figures, found.warnings, units)
    if found.layers and found.further_hours_to_frozen_fraction is not None and standstill.required_until == "until_c":
        answer.remarks.append(_("This allows no ice at all. With some allowed, a much thinner layer may do."))
    mass = units.brief(standstill.contents.mass_kg, "mass")
    answer.remarks.append(_("The contents are %(mass)s. The drawing and the tables show the start.") % {"mass": mass})
    history = [(moment.hours, moment.fluid_c) for moment in found.profile]
    answer.charts.insert(
        0, studies.temperature_chart("time", _("Temperature over time"), _("Time"), "hours", history, units)
    )
    answer.tables[:0] = studies.sensitivity(duty.problem, lambda variants: _outcomes(variants, standstill), units)
    return answer


def _outcomes(variants: Problem, standstill: Standstill) -> list[studies.Outcome]:
    if standstill.required_hours is not None:
        return lasting_outcomes(variants, standstill.requirement())
    found = cooling(variants, standstill)
    if standstill.until_c is None:
        return [studies.Outcome(_("Final temperature"), "temperature", found.final_c)]
    return [studies.Outcome(_("Time"), "hours", found.hours)]


COOLING = Case(
    name="cooling",
    path="cooling/",
    title=gettext_lazy("Cooling and freezing at rest"),
    summary=gettext_lazy(
        "How long a stopped pipe or a tank takes to cool, warm or freeze, and the thickness that buys a time."
    ),
    question=questions.WHAT_HAPPENS,
    request_type=CoolingRequest,
    add_fields=_add_fields,
    answer=_answer,
    ignores=("medium",),
    starts=example(
        {"schedule": "40", "layer1_product": "generic-polyurethane-35-50"},
        {"fluid": "10", "air": "-15"},
        {"fluid": "50", "air": "0"},
    ),
    short_title=gettext_lazy("Cooling at rest"),
    takes_over=Handover.at_rest,
)
