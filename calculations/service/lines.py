"""The calculation of a fluid that flows along a line."""

from dataclasses import dataclass, replace

from .. import solver
from ..solver import Fault, Flow, InputError, Message, Recorder, TemperatureDrop
from ..solver.balance import bore, velocity_notices, wall_notices
from ..solver.fluids import FUSION_OF_ICE_J_KG, Gas
from ..solver.transient import (
    ALL_CHANGES_PHASE,
    GasLine,
    friction_notices,
    gas_temperature_drop,
    least_flow_kg_s,
    target_fault,
)
from ..solver.working import SILENT, refuse
from ..solver.working import gettext_noop as _
from .duty import GIVE_OR_CHOOSE_A_MEDIUM, Duty, read_duty, read_fluid
from .requests import TemperatureDropRequest
from .steady import Solved, condensate_kg_s

# The mean specific heat depends on where the fluid ends up, and that on the mean. It settles within this many turns.
_TURNS = 4


@dataclass(frozen=True)
class SolvedLine(Solved[TemperatureDrop]):
    flow: Flow
    # The highest along the line, if there is a medium.
    velocity_m_s: float | None
    # If friction was integrated too.
    gas_line: GasLine | None


def temperature_drop(request: TemperatureDropRequest, record: Recorder = SILENT) -> SolvedLine:
    request = _by_mass(request)
    duty = read_duty(request, record, request.mass_flow_kg_s)
    if duty.fluid and duty.fluid.substance.boils:
        raise InputError(
            Fault(
                "medium.type", Message(_("A boiling liquid keeps its temperature. Its heat flow gives the boil-off."))
            )
        )
    mass_flow, required_c = request.mass_flow_kg_s, request.required_outlet_c
    if mass_flow is None:
        mass_flow, required_c = _least_flow(duty, request, record.section(_("The least flow"))), None
    flow, gas_line, velocity = _inlet_flow(duty, request, mass_flow), None, None
    if duty.fluid and isinstance(duty.fluid.substance, Gas):
        gas_line = GasLine(duty.problem, duty.fluid, mass_flow, request.roughness_m, flow.film_ends)
    if request.pressure_drop:
        line = gas_temperature_drop(_with_friction(request, gas_line), record, required_c)
    else:
        flow = _with_mean_specific_heat(duty, request, flow, required_c)
        line = solver.temperature_drop(duty.problem, flow, record, required_outlet_c=required_c)
        if duty.fluid and duty.fluid.latent_heat_j_kg:
            latent_w = duty.fluid.latent_heat_j_kg * mass_flow * (duty.fluid.medium.dryness or 1)
            refuse([replace(ALL_CHANGES_PHASE, applies=line.latent_heat_flow_w > latent_w)])
        elif duty.fluid and duty.fluid.changes_at_c is not None:
            # A solution has no one latent heat, and with half its water frozen it no longer flows.
            refuse([replace(ALL_CHANGES_PHASE, applies=line.latent_heat_flow_w > FUSION_OF_ICE_J_KG * mass_flow / 2)])
        if gas_line:
            duty = duty.warned(*friction_notices(replace(gas_line, problem=line.problem)))
    if fluid := duty.fluid:
        velocity = line.velocity_m_s or float(mass_flow / (fluid.density_kg_m3 * bore(duty.problem)[0]))
        duty = duty.warned(*velocity_notices(fluid, velocity))
        outlet = line.profile[-1]
        fluid.check_reaches(outlet.fluid_c, "medium")
        duty = duty.warned(*wall_notices(fluid, duty.problem, outlet.fluid_c, outlet.heat_flow_w_m))
    condensate = condensate_kg_s(duty, line.latent_heat_flow_w, record)
    return SolvedLine(duty, line, condensate, flow, velocity, gas_line if request.pressure_drop else None)


def _by_mass(request: TemperatureDropRequest) -> TemperatureDropRequest:
    if request.volume_flow_m3_s is None:
        return request
    if request.mass_flow_kg_s is not None:
        raise InputError(Fault("volume_flow_m3_s", Message(_("Give either a mass flow or a volume flow."))))
    if (fluid := read_fluid(request)) is None:
        raise InputError(
            Fault("volume_flow_m3_s", Message(_("A flow by volume needs a medium, for its density. Choose one.")))
        )
    return request.model_copy(update={"mass_flow_kg_s": request.volume_flow_m3_s * fluid.density_kg_m3})


def _with_friction(request: TemperatureDropRequest, gas_line: GasLine | None) -> GasLine:
    if gas_line is None:
        raise InputError(
            Fault("pressure_drop", Message(_("Friction is integrated for steam and gases. Choose one as the medium.")))
        )
    supplied = Message(_("With friction, the medium's own enthalpy is used. Leave this out."))
    needs_flow = Message(_("Friction needs a given flow."))
    refuse(
        [
            Fault("specific_heat_j_kgk", supplied, request.specific_heat_j_kgk is not None),
            Fault("pressure_drop", needs_flow, request.mass_flow_kg_s is None),
        ]
    )
    return gas_line


def _inlet_flow(duty: Duty, request: TemperatureDropRequest, mass_flow_kg_s: float) -> Flow:
    fluid, given = duty.fluid, request.specific_heat_j_kgk
    if fluid is None:
        if given is None:
            raise InputError(Fault("specific_heat_j_kgk", GIVE_OR_CHOOSE_A_MEDIUM))
        return Flow(mass_flow_kg_s, given)
    film_ends = fluid.substance.condenses and request.inner_h_w_m2k is None
    return Flow(mass_flow_kg_s, fluid.specific_heat_j_kgk if given is None else given, fluid.changes_at_c, film_ends)


def _with_mean_specific_heat(duty: Duty, request: TemperatureDropRequest, flow: Flow, required_c: float | None) -> Flow:
    if duty.fluid is None or request.specific_heat_j_kgk is not None:
        return flow
    for _turn in range(_TURNS):
        mean = duty.fluid.mean_specific_heat(
            solver.temperature_drop(duty.problem, flow, required_outlet_c=required_c).outlet_c
        )
        if abs(mean / float(flow.specific_heat_j_kgk) - 1) < 1e-6:
            break
        flow = replace(flow, specific_heat_j_kgk=mean)
    return flow


def _least_flow(duty: Duty, request: TemperatureDropRequest, record: Recorder) -> float:
    """With no inner film, so that the wall too stays short of that temperature."""
    if request.required_outlet_c is None:
        raise InputError(
            Fault("mass_flow_kg_s", Message(_("Give the flow, or the outlet temperature to find it for.")))
        )
    flow = _inlet_flow(duty, request, 1.0)
    refuse([*flow.faults(), target_fault("required_outlet_c", duty.problem, request.required_outlet_c)])
    if duty.fluid and request.specific_heat_j_kgk is None:
        flow = replace(flow, specific_heat_j_kgk=duty.fluid.mean_specific_heat(request.required_outlet_c))
    return least_flow_kg_s(record, duty.problem, flow, request.required_outlet_c)
