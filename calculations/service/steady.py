"""The calculations of an element in a steady state: its heat flow, its thickness and its cost."""

from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

from .. import solver
from ..reference.fuels import FUELS
from ..solver import Code, Compliance, Economics, HeatFlow, Limits, Message, Notice, Prices, Recorder, Sizing
from ..solver.balance import wall_notices
from ..solver.economics import Optima, economic_where_possible
from ..solver.fluids import boil_off, condensate
from ..solver.numerics import Values
from ..solver.working import SILENT, refuse
from ..solver.working import gettext_noop as _
from .duty import Duty, read_duty
from .requests import EconomicsRequest, HeatFlowRequest, ThicknessRequest

Result = TypeVar("Result")


@dataclass(frozen=True)
class Solved(Generic[Result]):
    duty: Duty
    result: Result
    # If the medium is steam.
    condensate_kg_s: float | None
    # If it is a liquefied gas.
    boil_off_kg_day: float | None = field(default=None, kw_only=True)
    # If given thicknesses were checked against a code.
    compliance: Compliance | None = field(default=None, kw_only=True)


def condensate_kg_s(duty: Duty, latent_heat_flow_w: float, record: Recorder) -> float | None:
    if duty.fluid is None or not duty.fluid.substance.condenses:
        return None
    return record.section(_("Condensate"))(condensate, latent_heat_flow_w, duty.fluid.latent_heat_j_kg)


def _solved(duty: Duty, result: Result, element: HeatFlow, record: Recorder) -> Solved[Result]:
    """All that a saturated fluid loses or gains is latent. Whether superheated steam condenses depends on its flow."""
    fluid = duty.fluid
    if fluid is None:
        return Solved(duty, result, None)
    duty = duty.warned(*wall_notices(fluid, duty.problem, fluid.temperature_c, element.body.heat_flow_w_m))
    if fluid.substance.boils:
        boiled = record.section(_("Boil-off"))(boil_off, max(-element.heat_flow_w, 0.0), fluid.latent_heat_j_kg)
        return Solved(duty, result, None, boil_off_kg_day=boiled)
    is_latent = fluid.substance.is_saturated
    return Solved(duty, result, condensate_kg_s(duty, max(element.heat_flow_w, 0.0), record) if is_latent else None)


def heat_flow(request: HeatFlowRequest, record: Recorder = SILENT) -> Solved[HeatFlow]:
    duty = read_duty(request, record)
    result = solver.heat_flow(duty.problem, record)
    if request.code is None:
        return _solved(duty, result, result, record)
    compliance = solver.check_code(duty.problem, result, request.code.as_input(Code), record)
    return replace(_solved(duty.warned(*compliance.warnings), result, result, record), compliance=compliance)


def thickness(request: ThicknessRequest, record: Recorder = SILENT) -> Solved[Sizing]:
    solved = thickness_where_possible(request, record)
    refuse(solved.result.unmet)
    return solved


def thickness_where_possible(request: ThicknessRequest, record: Recorder = SILENT) -> Solved[Sizing]:
    """For an array of cases, of which one that cannot meet its limits must not stop the others."""
    duty = read_duty(request, record)
    sizing = solver.size_where_possible(duty.problem, request.limits.as_input(Limits), record)
    return _solved(duty, sizing, sizing.result, record)


def economics(request: EconomicsRequest, record: Recorder = SILENT) -> Solved[Economics]:
    duty = read_duty(request, record)
    limits = request.limits.as_input(Limits) if request.limits else None
    found = solver.economic_thickness(duty.problem, request.economics.as_input(Prices), limits, record)
    prices = request.economics
    is_a_fuels = any(abs(prices.co2_kg_per_kwh - factor) < 5e-4 for _title, factor in FUELS.values())
    if found.result.heat_flow_w < 0 and prices.efficiency > 1 and is_a_fuels:
        template = _("A chiller runs on electricity, but the CO₂ factor is a fuel's. Give that of your electricity.")
        duty = duty.warned(Notice("chiller_co2", Message(template)))
    return _solved(duty, found, found.result, record)


def economics_where_possible(request: EconomicsRequest, current_m: Values) -> Optima:
    """For an array of cases, each with the thickness that it has now."""
    limits = request.limits.as_input(Limits) if request.limits else None
    return economic_where_possible(read_duty(request).problem, request.economics.as_input(Prices), limits, current_m)
