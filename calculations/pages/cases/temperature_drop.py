from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from ... import service
from ...service.requests import TemperatureDropRequest
from ...solver import Flow, Problem, temperature_drop
from ...solver.transient import outlet_requirement
from ..forms.element import LINES, add_element
from ..forms.form import CaseForm
from ..forms.layers import add_layers
from ..forms.limits import add_series
from ..forms.medium import chosen_substance
from ..forms.options import add_options
from ..forms.surroundings import add_conditions, add_more
from ..presentation import studies
from ..presentation.answer import Answer, Figure
from ..presentation.heat_answer import element_answer
from ..presentation.option_answers import condensate_figures
from ..presentation.sizing_answer import lasting_outcomes, thickness_figures
from . import questions
from .base import Case, Enquiry


def _add_fields(form: CaseForm) -> None:
    standard, element = add_element(form, LINES)
    add_conditions(form, _("Inlet temperature"))
    form.group("flow", _("Flow"))
    form.quantity(
        "mass_flow", "mass_flow_kg_s", _("Mass flow"), "mass_flow", "mdot", 1000 / 3600, hint=_("Through the line")
    )
    hint, own = _("Of the fluid, taken as constant"), chosen_substance(form) is None
    form.quantity(
        "specific_heat",
        "specific_heat_j_kgk",
        _("Specific heat"),
        "specific_heat",
        "c_p",
        2100,
        hint=hint,
        shown=own,
        overridable=True,
    )
    choices = [("outlet", _("The outlet temperature")), ("thickness", _("The thickness for a required outlet"))]
    form.infer("find", lambda values: "outlet" if values["required_outlet_c"] is None else "thickness")
    sizing = form.select("find", None, _("Find"), choices, wide=True) == "thickness"
    form.quantity(
        "required_outlet", "required_outlet_c", _("Required outlet"), "temperature", "theta_out", 275, shown=sizing
    )
    if sizing:
        add_series(form)
    add_layers(form, element, finds_one=sizing)
    add_more(form, standard, element)
    add_options(form, element, mass_flow=True)


def _answer(asked: Enquiry[TemperatureDropRequest]) -> Answer:
    solved, units = service.temperature_drop(asked.request, asked.record), asked.units
    duty, flow, line = solved.duty, solved.flow, solved.result
    by_formula = _("%(outlet)s by ISO equation 54") % {"outlet": units.show(line.outlet_standard_c, "temperature")}
    change, heat = (
        (_("Temperature drop"), _("Heat loss")) if line.heat_flow_w >= 0 else (_("Temperature rise"), _("Heat gain"))
    )
    figures = [
        *thickness_figures(duty.problem, line.layers, None, units),
        Figure.of(
            _("Outlet temperature"), line.outlet_c, "temperature", units, "" if line.latent_heat_flow_w else by_formula
        ),
        Figure.of(change, abs(line.drop_k), "temperature_difference", units),
        Figure.of(heat, abs(line.heat_flow_w), "heat_flow", units, _("along the whole line")),
        *condensate_figures(solved.condensate_kg_s, units),
    ]
    answer = element_answer(duty, line.problem, line.inlet, figures, line.warnings, units)
    answer.remarks.append(_("The drawing and the tables show the section at the inlet."))
    if duty.problem.method.line_note:
        answer.remarks.append(_(duty.problem.method.line_note))
    answer.remarks += studies.bare_loss(line.problem, line.inlet, units)
    along = [(station.distance_m, station.fluid_c) for station in line.profile]
    answer.charts.insert(
        0, studies.temperature_chart("line", _("Temperature along the line"), _("Distance"), "length", along, units)
    )
    required_c = asked.request.required_outlet_c
    answer.tables[:0] = studies.sensitivity(duty.problem, lambda variants: _outcomes(variants, flow, required_c), units)
    return answer


def _outcomes(variants: Problem, flow: Flow, required_outlet_c: float | None) -> list[studies.Outcome]:
    if required_outlet_c is not None:
        return lasting_outcomes(variants, outlet_requirement(variants, flow, required_outlet_c))
    line = temperature_drop(variants, flow)
    return [
        studies.Outcome(_("Outlet temperature"), "temperature", line.outlet_c),
        studies.Outcome(_("Heat flow"), "heat_flow", abs(line.heat_flow_w)),
    ]


TEMPERATURE_DROP = Case(
    name="temperature-drop",
    path="temperature-drop/",
    title=gettext_lazy("Temperature drop along a line"),
    summary=gettext_lazy(
        "The temperature at which a fluid leaves a pipe or a duct, or the thickness for a required one."
    ),
    question=questions.WHAT_HAPPENS,
    request_type=TemperatureDropRequest,
    add_fields=_add_fields,
    answer=_answer,
    starts={"length": 100},
)
