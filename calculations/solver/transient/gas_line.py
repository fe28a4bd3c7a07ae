"""The temperature drop of steam or a gas whose pressure falls too, and the warning where that is left out."""

import math
from dataclasses import replace

import numpy as np

from ..balance.element import HeatFlow
from ..model.problem import ONE_TO_SIZE, Problem
from ..numerics.arrays import Values, plain, take
from ..numerics.search import least_thickness
from ..sizing.layer_search import record_trials, verdict
from ..working.formulas import formula
from ..working.messages import Fault, Measure, Message, Notice, refuse, temperature
from ..working.messages import gettext_noop as _
from ..working.procedure import Column, Recorder, Row
from ..working.ranges import Range
from .approach_to_air import target_fault
from .friction import GasLine, March, Place
from .line import Flow, Station, TemperatureDrop, at_the_inlet, check_line, drop, with_sizing
from .thickness_to_last import LastingThickness, laid_for

ALL_CHANGES_PHASE = Fault(
    "mass_flow_kg_s", Message(_("So small a flow would all condense or freeze before the outlet."))
)
_NOTABLE_DROP = 0.05
_CHOKES = _(
    "The pipe cannot carry this flow from this pressure: it would choke after {distance}. Use a larger pipe, a higher "
    "pressure or less flow."
)
_LEFT_OUT = _(
    "The pressure drop is left out. Friction would take about {share} of the pressure, which lowers the temperature "
    "of steam and raises the velocity. Include it; it needs the pipe's wall, for the bore."
)
_WOULD_CHOKE = _(
    "The pressure drop is left out, but the pipe cannot carry this flow from this pressure: it would choke after "
    "{distance}. This result describes no real line."
)
_GETS_WET = _("The steam reaches saturation within {distance}, and condenses from there on.")


@formula("Phi", "W", _("Heat that the fluid gives up, from its total enthalpies"))
def heat_lost(mdot: Values, h_in: Values, h_out: Values) -> Values:
    return mdot * (h_in - h_out)


def gas_temperature_drop(line: GasLine, record: Recorder, required_outlet_c: float | None) -> TemperatureDrop:
    flow = Flow(line.mass_flow_kg_s, line.fluid.specific_heat_j_kgk)
    check_line(record, line.problem, flow, required_outlet_c)
    no_bore = Message(_("Friction needs the bore. Give the pipe's wall."))
    refuse([Fault("shell", no_bore, line.problem.shell is None)])
    refuse([Range(0, 0.05 * line.diameter_m, "thickness").check("roughness_m", line.roughness_m)])
    sized = None if required_outlet_c is None else _size(record.section(_("Sizing the layer")), line, required_outlet_c)
    problem, inlet, standard_c = at_the_inlet(record, line.problem, flow, sized)
    line = replace(line, problem=problem)
    places = _whole(line.march())
    working = record.section(_("The outlet, with friction, integrated along the line"))
    return with_sizing(_result(working, line, places, inlet, standard_c), sized)


def friction_notices(line: GasLine) -> tuple[Notice, ...]:
    """For a line that is calculated without friction."""
    march = line.march()
    end = march.places[-1]
    if march.chokes:
        return (Notice("pressure_drop", Message(_WOULD_CHOKE, distance=Measure(end.distance_m, "length"))),)
    share = 1 - end.pressure_pa / line.inlet_pressure_pa
    message = Message(_LEFT_OUT, share=Measure(round(share, 2), "fraction"))
    return (Notice("pressure_drop", message),) if share > _NOTABLE_DROP else ()


def _whole(march: March) -> list[Place]:
    chokes = Message(_CHOKES, distance=Measure(march.places[-1].distance_m, "length"))
    refuse([Fault("mass_flow_kg_s", chokes, march.chokes), replace(ALL_CHANGES_PHASE, applies=march.all_condenses)])
    return march.places


def _size(record: Recorder, line: GasLine, required_c: float) -> LastingThickness:
    problem: Problem = line.problem
    refuse(
        [
            Fault("layers", ONE_TO_SIZE, len(problem.unsized) != 1),
            target_fault("required_outlet_c", problem, required_c),
        ]
    )
    (index,) = problem.unsized
    inlet_c, air_c = line.fluid.temperature_c, float(problem.ambient.air_c)
    rows: list[Row] = []

    def outlet_c(thickness_m: float) -> float:
        march = replace(line, problem=problem.with_thickness(index, thickness_m)).march()
        return air_c if march.all_condenses else _whole(march)[-1].gas.temperature_c

    def trial(_cases: np.ndarray, thicknesses_m: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        reached_c = np.array([outlet_c(thickness_m) for thickness_m in thicknesses_m.tolist()])
        allowed_k = math.copysign(max(abs(inlet_c - required_c), 1e-6), inlet_c - air_c)
        usage = (inlet_c - reached_c) / allowed_k
        for *cells, used in np.column_stack([thicknesses_m, reached_c, usage]).tolist():
            rows.append(Row((len(rows) + 1, *cells, verdict(used <= 1))))
        return usage, np.zeros_like(usage), np.full_like(usage, np.inf)

    found = least_thickness(trial, 1, problem.room_m)
    record_trials(
        record, _("Trials"), index, [Column(_("Outlet temperature"), "theta_out", "°C")], rows, found.thickness_m[0]
    )
    message = Message(
        _("Even {thickness} of insulation does not do it: with friction, the fluid arrives at {best}."),
        thickness=Measure(found.thickness_m, "thickness"),
        best=temperature(outlet_c(float(found.thickness_m[0]))),
    )
    return laid_for(record, problem, found, Fault("required_outlet_c", message, ~found.met), None)


def _result(
    record: Recorder, line: GasLine, places: list[Place], inlet: HeatFlow, standard_c: Values
) -> TemperatureDrop:
    first, last = places[0], places[-1]
    fluid_c = np.array([place.gas.temperature_c for place in places])
    dry = line.balance(fluid_c, wet=False, checked=True)
    wet = line.balance(fluid_c, wet=True) if line.film_ends else dry
    profile = []
    for number, place in enumerate(places):
        body = take((dry if place.gas.dryness is None else wet).body, number)
        at_place: Values = place.distance_m, place.gas.temperature_c, float(body.surface_c), float(body.per_metre_w)
        profile.append(replace(Station(*at_place), pressure_pa=place.pressure_pa))
    _record_march(record, line, places, profile)
    warnings = [take(notice, int(np.argmax(notice.applies))) for notice in dry.warnings]
    wet_from = next((place for place in places if place.gas.dryness is not None), None)
    if wet_from and not line.gas.is_saturated:
        warnings.append(Notice("phase_change", Message(_GETS_WET, distance=Measure(wet_from.distance_m, "length"))))
    inlet_dryness, outlet_dryness = (1.0 if place.gas.dryness is None else place.gas.dryness for place in (first, last))
    condensed_kg_s = line.mass_flow_kg_s * max(inlet_dryness - outlet_dryness, 0.0)
    latent_w: Values = condensed_kg_s * (line.fluid.latent_heat_j_kg or 0.0)
    return TemperatureDrop(
        outlet_c=profile[-1].fluid_c,
        outlet_standard_c=plain(standard_c),
        drop_k=record(drop, line.fluid.temperature_c, last.gas.temperature_c),
        heat_flow_w=record(heat_lost, line.mass_flow_kg_s, first.total_enthalpy_j_kg, last.total_enthalpy_j_kg),
        latent_heat_flow_w=latent_w,
        profile=tuple(profile),
        problem=line.problem,
        inlet=inlet,
        warnings=tuple(warnings),
        outlet_pressure_pa=last.pressure_pa,
        velocity_m_s=max(place.velocity_m_s for place in places),
        outlet_dryness=last.gas.dryness,
    )


def _record_march(record: Recorder, line: GasLine, places: list[Place], profile: list[Station]) -> None:
    if not record:
        return
    record.given(_("Hydraulic diameter of the bore"), "D_h", line.diameter_m, "m")
    record.given(_("Roughness of the bore"), "k_s", line.roughness_m, "m")
    record.note(
        _(
            "Friction lowers p + ρ·u², and the heat loss lowers h + u²/2 by q/ṁ in each metre. Both are integrated "
            "in small steps, and the temperature follows from the pressure and the enthalpy. To check a row, take "
            "the mean of its friction and the previous row's over the distance between them."
        )
    )
    rows = []
    for place, station in zip(places, profile, strict=True):
        working = Recorder()
        friction = line.friction_pa_m(working, place.gas, place.velocity_m_s)
        cells = (place.pressure_pa, place.gas.temperature_c, place.velocity_m_s, float(friction), station.heat_flow_w_m)
        rows.append(Row((place.distance_m, *cells), working.entries))
    columns = [
        Column(_("Distance"), "l", "m"),
        Column(_("Absolute pressure"), "p", "Pa"),
        Column(_("Fluid temperature"), "theta", "°C"),
        Column(_("Velocity"), "u", "m/s"),
        Column(_("Friction"), "Delta_p", "Pa/m"),
        Column(_("Heat flow"), "q_l", "W/m"),
    ]
    record.table(Message(_("Along the line")), columns, rows)
