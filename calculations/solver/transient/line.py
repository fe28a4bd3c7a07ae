"""The temperature of a fluid along a pipe or duct, and the thickness that delivers it at a required one."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..balance.element import HeatFlow, solve_element
from ..model.given_data import record_data
from ..model.problem import Problem
from ..numerics.arrays import Computed, Numbers, Values, as_given, case_count, evolve, plain, some, where
from ..sizing.thickness import SizedLayer
from ..working import ranges
from ..working.formulas import formula
from ..working.messages import Fault, Measure, Message, Notice, applicable, refuse, temperature
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder
from .approach_to_air import (
    Path,
    PathAxis,
    decay_after,
    decay_between,
    end_temperature,
    least_mass_flow,
    path_after,
    path_to,
    record_path,
    target_fault,
)
from .thickness_to_last import LastingRequirement, LastingThickness, size_to_last

NOT_A_LINE = Message(_("A temperature drop needs a pipe or a duct."))
_CHANGES_PHASE = _(
    "The fluid is down to {temperature} after {distance}, where it starts to condense or freeze. It is taken to stay "
    "at that temperature for the rest of the line."
)


@formula("U_l", "W/(m·K)", _("Transmittance per metre, at the inlet"), "ISO 37")
def transmittance(R_l: Values) -> Values:
    return 1 / R_l


@formula("R_l", "m·K/W", _("Total resistance per metre"))
def resistance_per_metre(theta_i: Values, theta_a: Values, length: Values, Phi: Values) -> Values:
    return (theta_i - theta_a) * length / Phi


@formula("alpha", "1/m", _("Rate of decay along the line"), "ISO 55")
def decay_rate(U_l: Values, mdot: Values, c_p: Values) -> Values:
    return U_l / (mdot * c_p)


@formula("theta_out", "°C", _("Outlet temperature, with the inlet's transmittance throughout"), "ISO 54")
def standard_outlet(theta_a: Values, theta_i: Values, alpha: Values, length: Values) -> Values:
    return theta_a + (theta_i - theta_a) * np.exp(-alpha * length)


@formula("Delta_l", "m", _("Length of line over which the fluid makes this step"))
def segment_length(mdot: Values, c_p: Values, R_m: Values, Delta_n: Values) -> Values:
    return mdot * c_p * R_m * Delta_n


@formula("Delta_theta", "K", _("Temperature drop"))
def drop(theta_i: Values, theta_out: Values) -> Values:
    return theta_i - theta_out


@formula("Phi", "W", _("Heat that the fluid gives up"))
def heat_given_up(mdot: Values, c_p: Values, Delta_theta: Values) -> Values:
    return mdot * c_p * Delta_theta


@formula("Phi_lat", "W", _("Heat given up at that temperature, over the rest of the line"))
def latent_heat_flow(q_l: Values, length: Values, l_1: Values) -> Values:
    return q_l * (length - l_1)


@dataclass(frozen=True)
class Flow:
    """What runs along a line: kg/s of a fluid whose specific heat is in J/(kg·K)."""

    mass_flow_kg_s: Numbers
    specific_heat_j_kgk: Numbers
    # Where the fluid stops cooling, because it starts to condense or freeze.
    changes_at_c: Numbers | None = None
    # The problem's inner film is the vapour's, and a far better one takes its place once the vapour condenses.
    film_ends: bool = False

    def faults(self) -> Iterator[Fault]:
        yield from ranges.check_ranges(self, mass_flow_kg_s=ranges.MASS_FLOW, specific_heat_j_kgk=ranges.SPECIFIC_HEAT)


@dataclass(frozen=True)
class Station:
    """A place on a line, in m from the inlet, with its temperatures in °C and its heat flow in W/m."""

    distance_m: Computed
    fluid_c: Computed
    surface_c: Computed
    heat_flow_w_m: Computed
    # Absolute. Only where friction is integrated too.
    pressure_pa: float | None = None


@dataclass(frozen=True)
class TemperatureDrop:
    """A solved line. Temperatures are in °C, the drop in K and the whole line's heat flows in W."""

    # Integrated along the line.
    outlet_c: Computed
    # By ISO equation 54, with the inlet's transmittance. It knows nothing of a change of phase.
    outlet_standard_c: Computed
    drop_k: Computed
    heat_flow_w: Computed
    # The part of that which condenses or freezes the fluid.
    latent_heat_flow_w: Computed
    profile: tuple[Station, ...]
    # With the commercial thickness, if one was sought.
    problem: Problem
    inlet: HeatFlow
    warnings: tuple[Notice, ...]
    layers: tuple[SizedLayer, ...] | None = None
    # These only where friction is integrated too. The velocity is the highest, and the dryness is wet steam's.
    outlet_pressure_pa: float | None = None
    velocity_m_s: float | None = None
    outlet_dryness: float | None = None


def temperature_drop(
    problem: Problem, flow: Flow, record: Recorder = SILENT, *, required_outlet_c: Numbers | None = None
) -> TemperatureDrop:
    """The fluid's temperature along a pipe or duct, in °C. `problem.fluid_c` is the inlet's.

    With a required outlet, the layer whose thickness is None is sized for it.
    """
    check_line(record, problem, flow, required_outlet_c)
    sized = None
    if required_outlet_c is not None:
        need = outlet_requirement(problem, flow, required_outlet_c)
        sized = size_to_last(record.section(_("Sizing the layer")), problem, need)
    problem, inlet, standard_c = at_the_inlet(record, problem, flow, sized)
    working = record.section(_("The outlet, integrated along the line"))
    return with_sizing(_integrated(working, problem, flow, inlet, standard_c), sized)


def outlets(problem: Problem, flow: Flow) -> tuple[Values, Values]:
    """Only the outlet's temperature and the heat flow, for an array of cases that is known to be sound."""
    capacity_w_k = flow.mass_flow_kg_s * flow.specific_heat_j_kgk
    inlet = solve_element(SILENT, problem, checked=False)
    decay = decay_after(problem, 1 / capacity_w_k, inlet.resistance_k_w, flow.changes_at_c)
    outlet_c = end_temperature(SILENT, problem, decay, "theta_out")
    if flow.changes_at_c is not None and some(abs(outlet_c - flow.changes_at_c) < 1e-4):
        return outlet_c, temperature_drop(problem, flow).heat_flow_w
    return outlet_c, capacity_w_k * (problem.fluid_c - outlet_c)


def check_line(record: Recorder, problem: Problem, flow: Flow, required_outlet_c: Numbers | None) -> None:
    refuse([Fault("element.type", NOT_A_LINE, not problem.element.is_line), *flow.faults()])
    record_data(record, problem).section(_("Flow")).all_given(
        (_("Mass flow"), "mdot", flow.mass_flow_kg_s, "kg/s"),
        (_("Specific heat"), "c_p", flow.specific_heat_j_kgk, "J/(kg·K)"),
        (_("Required outlet temperature"), "theta_out", required_outlet_c, "°C"),
    )


def at_the_inlet(
    record: Recorder, problem: Problem, flow: Flow, sized: LastingThickness | None
) -> tuple[Problem, HeatFlow, Values]:
    """The problem with every thickness, its balance at the inlet, and the outlet by the standard's formula."""
    if sized:
        refuse([sized.unmet])
        problem = sized.problem
    problem.require_thicknesses()
    inlet = solve_element(record.section(_("The balance at the inlet")), problem)
    return (
        problem,
        inlet,
        _by_the_standard(record.section(_("The outlet by the standard's formula")), problem, flow, inlet),
    )


def with_sizing(line: TemperatureDrop, sized: LastingThickness | None) -> TemperatureDrop:
    return evolve(line, layers=sized.layers, warnings=sized.warnings + line.warnings) if sized else line


def least_flow_kg_s(record: Recorder, problem: Problem, flow: Flow, required_outlet_c: float) -> float:
    """The flow that arrives at just the required temperature. That of `flow` plays no part."""
    refuse([Fault("element.type", NOT_A_LINE, not problem.element.is_line)])
    problem.require_thicknesses()
    outlet_requirement(problem, flow, required_outlet_c)
    no_drop = Message(_("No flow is enough for that: give an outlet temperature short of the inlet's."))
    refuse([Fault("required_outlet_c", no_drop, required_outlet_c == problem.fluid_c)])
    decay = record(decay_between, problem.fluid_c, problem.ambient.air_c, required_outlet_c)
    progress = path_to(problem, decay, checked=False).progress_k_w[0, -1]
    return float(record(least_mass_flow, flow.specific_heat_j_kgk, progress))


def outlet_requirement(problem: Problem, flow: Flow, required_outlet_c: Values) -> LastingRequirement:
    faults = [target_fault("required_outlet_c", problem, required_outlet_c)]
    if flow.changes_at_c is not None:
        template = _(
            "The fluid condenses or freezes at {temperature}, and gets no colder. Give a temperature above it."
        )
        message = Message(template, temperature=temperature(flow.changes_at_c))
        faults.append(Fault("required_outlet_c", message, required_outlet_c < flow.changes_at_c))
    refuse(faults)
    length_m = vars(problem.element)["length_m"]
    capacity = flow.mass_flow_kg_s * flow.specific_heat_j_kgk * length_m
    column = Column(_("Length to reach that temperature"), "l", "m")
    return LastingRequirement("required_outlet_c", required_outlet_c, length_m, capacity, "length", column)


def _by_the_standard(record: Recorder, problem: Problem, flow: Flow, inlet: HeatFlow) -> Values:
    length_m, air_c = inlet.body.face.length_m, problem.ambient.air_c
    if problem.method.line_note:
        record.note(problem.method.line_note)
    if record and inlet.heat_flow_w:
        record(resistance_per_metre, problem.fluid_c, air_c, length_m, inlet.heat_flow_w)
    per_metre = record(transmittance, inlet.resistance_k_w * length_m)
    rate = record(decay_rate, per_metre, flow.mass_flow_kg_s, flow.specific_heat_j_kgk)
    return record(standard_outlet, air_c, problem.fluid_c, rate, length_m)


def _integrated(
    record: Recorder,
    problem: Problem,
    flow: Flow,
    inlet: HeatFlow,
    standard_c: Values,
) -> TemperatureDrop:
    count, length_m = case_count(problem, flow), inlet.body.face.length_m
    carried: Values = flow.mass_flow_kg_s, flow.specific_heat_j_kgk
    capacity_w_k = flow.mass_flow_kg_s * flow.specific_heat_j_kgk
    # The path's resistance is that of the whole length, so ∫R dn reaches 1/(ṁ·cp) at the outlet.
    path = path_after(problem, 1 / capacity_w_k, inlet.resistance_k_w, flow.changes_at_c)
    record_path(
        record, problem, path, PathAxis(segment_length, carried, Column(_("Distance"), "l", "m"), "m·K/W", length_m)
    )
    distance_m = path.progress_k_w.T * capacity_w_k * length_m
    decay, reached_m, last_w = as_given(
        (path.decay, distance_m[-1], path.at_segment_ends(path.stations.heat_flow_w)[:, -1]), count
    )

    outlet_c = end_temperature(record, problem, decay, "theta_out")
    drop_k = record(drop, problem.fluid_c, outlet_c)
    sensible_w, latent_w, warnings = record(heat_given_up, *carried, drop_k), 0 * drop_k, path.warnings(count)
    stops_short = reached_m < (1 - 1e-6) * length_m
    changes = flow.changes_at_c is not None and stops_short & (abs(outlet_c - flow.changes_at_c) < 1e-4)
    condensing = None
    if some(changes):
        message = Message(_CHANGES_PHASE, temperature=temperature(outlet_c), distance=Measure(reached_m, "length"))
        record.note(message.template, **message.values)
        if flow.film_ends and problem.inner_h_w_m2k is not None:
            working = record.section(_("The balance while it condenses, with no inner film"), folded=True)
            condensing = solve_element(working, evolve(problem.without_film(), fluid_c=outlet_c), checked=False)
            last_w = condensing.heat_flow_w
        latent_w = changes * record(latent_heat_flow, last_w / length_m, length_m, reached_m) + 0.0
        warnings += applicable([Notice("phase_change", message, changes & (decay > 0))])
    elif record and stops_short:
        record.note(_("The fluid reaches the air's temperature before the outlet, and stays there."))
    profile = as_given(_profile(path, distance_m, length_m, some(changes)), count)
    if condensing is not None:
        at_outlet = {
            name: where(changes, getattr(condensing.body, name), getattr(profile[-1], name))
            for name in ("surface_c", "heat_flow_w_m")
        }
        profile = (*profile[:-1], evolve(profile[-1], **at_outlet))
    return plain(
        TemperatureDrop(
            outlet_c, standard_c, drop_k, sensible_w + latent_w, latent_w, profile, problem, inlet, warnings
        )
    )


def _profile(path: Path, distance_m: np.ndarray, length_m: Values, changes_phase: bool) -> tuple[Station, ...]:
    body = path.stations.body
    columns = (path.at_segment_ends(values).T for values in (path.fluid_c, body.surface_c, body.heat_flow_w_m))
    stations = [Station(*values) for values in zip(distance_m, *columns, strict=True)]
    # The fluid stays to the outlet as the path leaves it. Where it changes phase, that point is worth a station too.
    outlet = evolve(stations[-1], distance_m=0 * distance_m[-1] + length_m)
    return (*(stations if changes_phase else stations[:-1]), outlet)
