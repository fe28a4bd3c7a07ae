"""The calculations in which the fluid's temperature changes: along a line, and at rest."""

from dataclasses import dataclass, replace

from .. import solver
from ..solver import Contents, Cooling, Fault, Flow, InputError, Message, Recorder, Standstill, TemperatureDrop
from ..solver.balance import inside_volume_m3
from ..solver.fluids import Fluid
from ..solver.working import SILENT, refuse
from ..solver.working import gettext_noop as _
from .duty import Duty, read_duty
from .requests import CoolingRequest, TemperatureDropRequest, parts
from .steady import Solved, condensate_kg_s

_NEEDED = Message(_("Give this, or choose a medium that supplies it."))
# The mean specific heat depends on where the fluid ends up, and that on the mean. It settles within this many turns.
_TURNS = 4


@dataclass(frozen=True)
class SolvedLine(Solved[TemperatureDrop]):
    flow: Flow


@dataclass(frozen=True)
class SolvedStandstill(Solved[Cooling]):
    standstill: Standstill


def temperature_drop(request: TemperatureDropRequest, record: Recorder = SILENT) -> SolvedLine:
    duty = read_duty(request, record, request.mass_flow_kg_s)
    flow = _flow(duty, request)
    line = solver.temperature_drop(duty.problem, flow, record, required_outlet_c=request.required_outlet_c)
    latent_j_kg = duty.fluid and duty.fluid.latent_heat_j_kg
    if latent_j_kg and line.latent_heat_flow_w > latent_j_kg * request.mass_flow_kg_s:
        too_little = Message(_("So small a flow would all condense or freeze before the outlet."))
        raise InputError(Fault("mass_flow_kg_s", too_little))
    return SolvedLine(duty, line, condensate_kg_s(duty, line.latent_heat_flow_w, record), flow)


def _flow(duty: Duty, request: TemperatureDropRequest) -> Flow:
    fluid, given = duty.fluid, request.specific_heat_j_kgk
    if fluid is None:
        if given is None:
            raise InputError(Fault("specific_heat_j_kgk", _NEEDED))
        return Flow(request.mass_flow_kg_s, given)
    film_ends = fluid.substance.condenses and request.inner_h_w_m2k is None
    flow = Flow(request.mass_flow_kg_s, fluid.specific_heat_j_kgk, fluid.changes_at_c, film_ends)
    if given is not None:
        return replace(flow, specific_heat_j_kgk=given)
    for _turn in range(_TURNS):
        outlet_c = solver.temperature_drop(duty.problem, flow, required_outlet_c=request.required_outlet_c).outlet_c
        mean = fluid.mean_specific_heat(outlet_c)
        if abs(mean / float(flow.specific_heat_j_kgk) - 1) < 1e-6:
            break
        flow = replace(flow, specific_heat_j_kgk=mean)
    return flow


def cooling(request: CoolingRequest, record: Recorder = SILENT) -> SolvedStandstill:
    duty = read_duty(request, record)
    standstill = _standstill(duty, request)
    return SolvedStandstill(duty, solver.cooling(duty.problem, standstill, record), None, standstill)


def _standstill(duty: Duty, request: CoolingRequest) -> Standstill:
    given = request.contents or parts.Contents()
    contents = given if duty.fluid is None else _filled(duty, duty.fluid, given)
    refuse(
        [
            Fault("contents.mass_kg", _NEEDED, contents.mass_kg is None),
            Fault("contents.specific_heat_j_kgk", _NEEDED, contents.specific_heat_j_kgk is None),
        ]
    )
    standstill = request.as_input(Standstill, contents=contents.as_input(Contents))
    if duty.fluid is None or given.specific_heat_j_kgk is not None:
        return standstill
    mean = duty.fluid.mean_specific_heat(solver.cooling(duty.problem, standstill).final_c)
    return replace(standstill, contents=replace(standstill.contents, specific_heat_j_kgk=mean))


def _filled(duty: Duty, fluid: Fluid, given: parts.Contents) -> parts.Contents:
    """The medium fills the element, and supplies whatever the contents leave out."""
    if fluid.substance.condenses:
        raise InputError(Fault("medium.type", Message(_("Steam at rest condenses, which this case does not cover."))))
    if fluid.medium.velocity_m_s is not None:
        raise InputError(Fault("medium.velocity_m_s", Message(_("The contents are at rest. Leave the velocity out."))))
    volume_m3 = inside_volume_m3(duty.problem)
    supplied = parts.Contents(
        mass_kg=volume_m3 and float(volume_m3 * fluid.density_kg_m3),
        specific_heat_j_kgk=fluid.specific_heat_j_kgk,
        latent_heat_j_kg=fluid.latent_heat_j_kg,
        freezes_at_c=fluid.changes_at_c,
    )
    return supplied.model_copy(update=given.model_dump(exclude_none=True))
