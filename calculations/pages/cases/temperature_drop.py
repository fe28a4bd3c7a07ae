from dataclasses import replace

import numpy as np
from django.utils.translation import gettext_lazy

from thermal_calc.common.charts import Chart, Series
from thermal_calc.common.language import gettext as _
from thermal_calc.common.tables import heading
from thermal_calc.common.units import UnitSystem

from ... import service
from ...service.requests import ByPath, TemperatureDropRequest
from ...solver import Problem
from ...solver.fluids import Gas
from ...solver.numerics import take
from ...solver.transient import NEW_STEEL_M, least_flow_kg_s, outlet_requirement, outlets
from ...solver.working import SILENT
from ..forms.bridges import add_bridges
from ..forms.element import LINES, add_element
from ..forms.form import CaseForm, Place
from ..forms.layers import add_layers
from ..forms.limits import add_series
from ..forms.medium import add_medium, chosen_substance
from ..forms.options import add_burial, add_design
from ..forms.surroundings import add_conditions, add_more, has_shell
from ..forms.trade_fields import VolumeFlowField, is_by_volume
from ..presentation import studies
from ..presentation.answer import Answer, Figure
from ..presentation.heat_answer import element_answer
from ..presentation.option_answers import phase_figures
from ..presentation.sizing_answer import lasting_outcomes, thickness_figures
from ..presentation.studies import converted
from . import questions
from .base import Case, Enquiry
from .examples import example
from .handover import Handover


def _add_fields(form: CaseForm) -> None:
    standard, element = add_element(form, LINES)
    add_conditions(form, _("Inlet temperature"))
    form.group("flow", _("Flow"), place=Place.QUESTION)
    choices = [
        ("outlet", _("The outlet temperature")),
        ("thickness", _("The thickness for a required outlet")),
        ("flow", _("The least flow for a required outlet")),
    ]
    form.infer("find", _question_in)
    find = form.select("find", None, _("Find"), choices, double=True)
    _add_flow(form, shown=find != "flow")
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
    hint, shown = _("The freezing point, against freezing"), find != "outlet"
    form.quantity(
        "required_outlet",
        "required_outlet_c",
        _("Required outlet"),
        "temperature",
        "theta_out",
        275,
        hint=hint,
        shown=shown,
    )
    if find == "thickness":
        add_series(form)
    add_layers(form, element, finds_one=find == "thickness")
    add_more(form, standard, element)
    add_medium(form, element, takes_velocity=False)
    _add_friction(form, shown=find != "flow")
    add_bridges(form, element)
    add_burial(form, element)
    add_design(form)


def _add_flow(form: CaseForm, *, shown: bool) -> None:
    """The unit that is typed says whether it is by mass or by volume."""
    by_volume = VolumeFlowField(
        _("Flow"), "volume_flow_m3_s", form.units, hint=_("At the inlet"), speaks_for=["mass_flow_kg_s"]
    )
    if form.reopens("volume_flow_m3_s"):
        form.infer("mass_flow", lambda values: by_volume.text_for(values["volume_flow_m3_s"], exactly=True))
    if is_by_volume(form.query.get("mass_flow", "")):
        form.add("mass_flow", by_volume, shown=shown)
    else:
        hint = _("Or in L/s, m³/h, gpm or cfm")
        form.quantity(
            "mass_flow", "mass_flow_kg_s", _("Mass flow"), "mass_flow", "mdot", 1000 / 3600, hint=hint, shown=shown
        )


def _question_in(values: ByPath) -> str:
    if values["mass_flow_kg_s"] is None and values["volume_flow_m3_s"] is None:
        return "flow"
    return "outlet" if values["required_outlet_c"] is None else "thickness"


def _add_friction(form: CaseForm, *, shown: bool) -> None:
    # Once it has been asked for, the want of a bore is an error to show, and no reason to drop it.
    shown = (
        shown
        and isinstance(chosen_substance(form), Gas)
        and (has_shell(form) or form.query.get("pressure_drop") == "true")
    )
    meanings = _("Left out"), _("Included")
    included = form.flag(
        "pressure_drop", "pressure_drop", _("Pressure drop"), meanings, True, shown=shown, speaks_for=["shell"]
    )
    hint = _("That of new steel")
    form.quantity(
        "roughness", "roughness_m", _("Roughness"), "roughness", "k_s", NEW_STEEL_M, hint=hint, shown=included
    )


def _answer(asked: Enquiry[TemperatureDropRequest]) -> Answer:
    solved, units = service.temperature_drop(asked.request, asked.record), asked.units
    duty, flow, line = solved.duty, solved.flow, solved.result
    by_formula = _("%(outlet)s by ISO equation 54") % {"outlet": units.brief(line.outlet_standard_c, "temperature")}
    change, heat = (
        (_("Temperature drop"), _("Heat loss")) if line.heat_flow_w >= 0 else (_("Temperature rise"), _("Heat gain"))
    )
    figures = [
        *thickness_figures(duty.problem, line.layers, None, units),
        Figure.of(
            _("Outlet temperature"),
            line.outlet_c,
            "temperature",
            units,
            "" if line.latent_heat_flow_w or solved.gas_line else by_formula,
        ),
        Figure.of(change, abs(line.drop_k), "temperature_difference", units),
        Figure.of(heat, abs(line.heat_flow_w), "heat_flow", units, _("along the whole line")),
        *_flow_figures(solved, units),
        *phase_figures(solved, units),
    ]
    if asked.request.finds_flow:
        figures.insert(0, Figure.of(_("Least flow"), flow.mass_flow_kg_s, "mass_flow", units, _("with no margin")))
    answer = element_answer(duty, line.problem, line.inlet, figures, line.warnings, units)
    answer.remarks.append(_("The drawing and the tables show the section at the inlet."))
    if duty.problem.method.line_note:
        answer.remarks.append(_(duty.problem.method.line_note))
    answer.remarks += studies.bare_loss(line.problem, line.inlet, units)
    along = [(station.distance_m, station.fluid_c) for station in line.profile]
    answer.charts.insert(
        0, studies.temperature_chart("line", _("Temperature along the line"), _("Distance"), "length", along, units)
    )
    if solved.gas_line:
        distances = converted([station.distance_m for station in line.profile], "length", units)
        pressures = converted([station.pressure_pa for station in line.profile], "pressure", units)
        across, up = (
            heading(_("Distance"), units.symbol("length")),
            heading(_("Absolute pressure"), units.symbol("pressure")),
        )
        answer.charts.insert(
            1, Chart("pressure", _("Pressure along the line"), across, up, [Series(up, distances, pressures)])
        )
    varied = line.problem if solved.gas_line else duty.problem
    answer.tables[:0] = studies.sensitivity(varied, lambda variants: _outcomes(variants, asked.request, solved), units)
    return answer


def _flow_figures(solved: service.SolvedLine, units: UnitSystem) -> list[Figure]:
    figures, line = [], solved.result
    if solved.gas_line and line.outlet_pressure_pa:
        lost = _("absolute; %(pressure)s lost") % {
            "pressure": units.brief(solved.gas_line.inlet_pressure_pa - line.outlet_pressure_pa, "pressure")
        }
        figures.append(Figure.of(_("Outlet pressure"), line.outlet_pressure_pa, "pressure", units, lost))
    if solved.velocity_m_s is not None:
        where = _("the highest") if solved.gas_line else _("at the inlet")
        figures.append(Figure.of(_("Velocity"), solved.velocity_m_s, "velocity", units, where))
    return figures


def _outcomes(variants: Problem, request: TemperatureDropRequest, solved: service.SolvedLine) -> list[studies.Outcome]:
    flow, required_c = solved.flow, request.required_outlet_c
    each = (take(variants, case) for case in range(np.size(variants.ambient.wind_m_s)))
    if solved.gas_line:
        marches = [replace(solved.gas_line, problem=one).march() for one in each]
        outlets_c = np.array([march.places[-1].gas.temperature_c for march in marches])
        arrives = [not (march.chokes or march.all_condenses) for march in marches]
        return [studies.Outcome(_("Outlet temperature"), "temperature", outlets_c, arrives)]
    if required_c is None:
        outlet_c, heat_flow_w = outlets(variants, flow)
        return [
            studies.Outcome(_("Outlet temperature"), "temperature", outlet_c),
            studies.Outcome(_("Heat flow"), "heat_flow", abs(heat_flow_w)),
        ]
    if request.finds_flow:
        flows = np.array([least_flow_kg_s(SILENT, one, flow, required_c) for one in each])
        return [studies.Outcome(_("Least flow"), "mass_flow", flows)]
    return lasting_outcomes(variants, outlet_requirement(variants, flow, required_c))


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
    starts=example(
        si={"length": "100", "required_outlet": "190"},
        us={"length": "300", "mass_flow": "2000", "required_outlet": "385"},
    ),
    short_title=gettext_lazy("Temperature drop"),
    takes_over=Handover.along_a_line,
)
