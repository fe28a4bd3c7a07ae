"""The calculation of heat tracing. It gives a heat requirement, and chooses no cable."""

import math
from dataclasses import dataclass, replace

from .. import solver
from ..reference.cable_allowances import cable_allowances_m
from ..solver import Fault, HeatFlow, InputError, Message, Notice, Pipe, Problem, Recorder
from ..solver.numerics import Values
from ..solver.transient import Heating, HeatUp, left_on, required_power
from ..solver.working import SILENT, Range, formula, refuse, temperature
from ..solver.working import gettext_noop as _
from .duty import Duty, read_duty
from .requests import HeatTracingRequest, parts
from .standstill import read_contents
from .steady import Solved

SAFETY_FACTORS = Range(1, 3, "number")
_COUNTS = Range(0, 100_000, "number")
# A wall that conducts less than this is a plastic's, and PVC stands no more than this.
_PLASTIC_W_MK, _PVC_C = 2.0, 60.0
_NOT_NEEDED = _("The air is no colder than the temperature to hold, so no tracing is needed.")
_NEVER = _("This cable never gets there: it gives no more than the line loses at that temperature.")
_RUNS_AWAY = _(
    "Left on, this cable would overheat the line beyond anything that can be calculated. It needs a controller."
)
_WARMS_THE_SOIL = _("The soil around the pipe must warm too, which is left out. That can take many times as long.")
_NO_WALL = _("The element's own wall must warm too, and none is given. It takes more heat, or longer.")
_BOILS = _("Left on, the cable would take the water to {temperature}. Below the pressure for that, it boils.")
_LEFT_ON = _("With the cable left on: {warning}")
_PLASTIC = _(
    "Left on, the cable would take this plastic pipe to {temperature}. PVC stands {limit}; check your pipe's rating."
)


@formula("l_c", "m", _("Length of cable, with the allowances for its fittings"))
def cable_length(n: Values, length: Values, Delta_l: Values) -> Values:
    return n * (length + Delta_l)


@dataclass(frozen=True)
class Tracing:
    """Heat flows are in W and W/m. Those per metre are None for an element that is no line."""

    held: HeatFlow
    required_w: float
    required_w_m: float | None
    warnings: tuple[Notice, ...]
    # With a cable.
    cable_runs: int | None = None
    cable_length_m: float | None = None
    left_on_c: float | None = None
    # With a heat-up. The power has no safety factor.
    heat_up_hours: float | None = None
    heat_up_w: float | None = None
    heat_up_w_m: float | None = None


def power_to_hold(request: HeatTracingRequest, record: Recorder = SILENT) -> tuple[Duty, HeatFlow, Values]:
    """With the balance that it rests on. It takes arrays."""
    duty = read_duty(request, record)
    refuse([SAFETY_FACTORS.check("safety_factor", request.safety_factor)])
    # The cable lies outside the wall, so neither the wall nor the inner film holds its heat back.
    duty = replace(duty, problem=duty.problem.with_conducting_wall())
    if request.shell:
        record.note(_("The cable lies outside the wall, so the wall is taken to conduct freely."))
    held = solver.heat_flow(duty.problem, record)
    working = record.section(_("The tracing"))
    return duty, held, working(required_power, request.safety_factor, held.heat_flow_w * (held.heat_flow_w > 0) + 0.0)


def heat_tracing(request: HeatTracingRequest, record: Recorder = SILENT) -> Solved[Tracing]:
    duty, held, required_w = power_to_hold(request, record)
    problem = duty.problem
    length_m = held.body.face.length_m if problem.element.is_line else None
    notices = [*held.warnings, *([] if required_w else [Notice("no_tracing_needed", Message(_NOT_NEEDED))])]
    found: dict[str, Values] = {}
    heating = None
    if request.heat_up is not None:
        contents = read_contents(duty, request.contents or parts.Contents())
        if duty.fluid and duty.fluid.changes_at_c is None:
            duty.fluid.check_reaches(request.heat_up.from_c, "heat_up.from_c")
        needs_its_point = Message(_("Give the temperature at which it melts, or leave the latent heat out."))
        refuse(
            [
                Fault(
                    "contents.freezes_at_c",
                    needs_its_point,
                    bool(contents.latent_heat_j_kg) and contents.freezes_at_c is None,
                )
            ]
        )
        if problem.buried:
            notices.append(Notice("soil_storage", Message(_WARMS_THE_SOIL)))
        if problem.shell is None and not contents.wall_heat_capacity_j_k:
            notices.append(Notice("no_wall", Message(_NO_WALL)))
        heating = Heating(problem, held, request.heat_up.as_input(HeatUp), contents)
        if request.heat_up.hours is not None:
            power_w = heating.power_w(record.section(_("Heating up")), request.heat_up.hours)
            found |= {
                "heat_up_hours": request.heat_up.hours,
                "heat_up_w": power_w,
                "heat_up_w_m": length_m and power_w / length_m,
            }
        elif request.cable is None:
            raise InputError(
                Fault("heat_up.hours", Message(_("Give a time to heat up in, or a cable to find the time for.")))
            )
    if request.cable is not None:
        _check(request.cable, problem)
        assert length_m is not None
        runs = max(
            math.ceil(max(required_w, found.get("heat_up_w", 0)) / length_m / request.cable.output_w_m - 1e-9), 1
        )
        cable_m = record.section(_("The cable"))(cable_length, runs, length_m, _allowances_m(request.cable, problem))
        power_w = runs * request.cable.output_w_m * length_m
        found |= {"cable_runs": runs, "cable_length_m": cable_m}
        if heating and "heat_up_w" not in found:
            found["heat_up_hours"] = heating.hours(record.section(_("Heating up")), power_w)
            notices += [] if found["heat_up_hours"] else [Notice("never_heats_up", Message(_NEVER))]
        found["left_on_c"], doubts = _left_on(record.section(_("With the cable left on")), request, problem, power_w)
        doubts += _boils(duty, found["left_on_c"])
        notices += doubts
    return Solved(duty, Tracing(held, required_w, length_m and required_w / length_m, tuple(notices), **found), None)


def _check(cable: parts.Cable, problem: Problem) -> None:
    not_a_line = Fault(
        "cable", Message(_("A cable's length is found for a pipe or a duct.")), not problem.element.is_line
    )
    accepted = {
        "output_w_m": Range(0.5, 1000, "heat_flow_per_length"),
        "support_allowance_m": Range(0, 100, "length"),
        "extra_m": Range(0, 1e5, "length"),
    }
    refuse([not_a_line, *(accepted.get(name, _COUNTS).check(f"cable.{name}", value) for name, value in cable)])


def _allowances_m(cable: parts.Cable, problem: Problem) -> float:
    element, counts = problem.element, dict(cable)
    own_m = cable.supports * cable.support_allowance_m + cable.extra_m
    each_m = cable_allowances_m(float(element.outer_diameter_m)) if isinstance(element, Pipe) else None
    if each_m is None:
        no_table = Message(_("The table of allowances is for pipes up to DN 750. Give the extra length yourself."))
        refuse(Fault(f"cable.{kind}", no_table, counts[kind] > 0) for kind in cable_allowances_m(0.1) or ())
        return own_m
    return own_m + sum(counts[kind] * length_m for kind, length_m in each_m.items())


def _left_on(
    record: Recorder, request: HeatTracingRequest, problem: Problem, power_w: float
) -> tuple[float | None, list[Notice]]:
    air_c = float(problem.ambient.air_c) if request.warmest_air_c is None else request.warmest_air_c
    refuse([Range(float(problem.ambient.air_c), 200, "temperature").check("warmest_air_c", air_c)])
    if (settled := left_on(record, problem, power_w, air_c)) is None:
        return None, [Notice("left_on", Message(_RUNS_AWAY))]
    reached_c = float(settled[0].fluid_c)
    overheated = (one for one in settled[1].warnings if one.code == "service_temperature")
    notices = [Notice("left_on", Message(_LEFT_ON, warning=one.message)) for one in overheated]
    if request.shell and request.shell.conductivity_w_mk < _PLASTIC_W_MK and reached_c > _PVC_C:
        notices.append(
            Notice("left_on", Message(_PLASTIC, temperature=temperature(reached_c), limit=temperature(_PVC_C)))
        )
    return reached_c, notices


def _boils(duty: Duty, left_on_c: float | None) -> list[Notice]:
    is_watery = duty.fluid is not None and duty.fluid.medium.type.endswith(("water", "glycol"))
    return (
        [Notice("left_on", Message(_BOILS, temperature=temperature(left_on_c)))]
        if is_watery and (left_on_c or 0) > 100
        else []
    )
