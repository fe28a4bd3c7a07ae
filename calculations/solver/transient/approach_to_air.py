"""A body that gives its heat to the air: along a line as it flows, or over time as it stands.

Both obey C·dθ/dx = −(θ − θa)/R(θ). With n = ln[(θ0 − θa)/(θ − θa)] that is x = C·∫R dn. R changes slowly with n, and
not at all with constant properties, so Simpson's rule over a few segments is enough, and is then exact.
"""

from dataclasses import dataclass

import numpy as np

from ..balance.element import HeatFlow, solve_element
from ..model.problem import Problem
from ..numerics.arrays import Values, case_count, every, evolve, spread, take
from ..numerics.roots import ROOT_TOLERANCE, fixed_point
from ..working.formulas import Formula, formula, in_unit, renamed
from ..working.messages import Fault, Message, Notice, applicable, temperature
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder, Row

SEGMENTS = 20
_STATIONS = 2 * SEGMENTS + 1
# By now the fluid is within 0.000 004 K of the air, from any start.
_MOST_DECAY = 20.0


@formula("theta", "°C", _("Fluid temperature"))
def decayed(theta_a: Values, theta_i: Values, n: Values) -> Values:
    return theta_a + (theta_i - theta_a) * np.exp(-n)


@formula("n", "", _("Approach to the air temperature"))
def decay_between(theta_i: Values, theta_a: Values, theta_end: Values) -> Values:
    return np.log((theta_i - theta_a) / (theta_end - theta_a))


@formula("R_m", "K/W", _("Mean resistance over the segment, by Simpson's rule"))
def simpson_mean(R_start: Values, R_middle: Values, R_end: Values) -> Values:
    return (R_start + 4 * R_middle + R_end) / 6


@formula("mdot", "kg/s", _("Least flow, from the sum S of R·Δn over the steps, with R for the whole line"))
def least_mass_flow(c_p: Values, S: Values) -> Values:
    return 1 / (c_p * S)


@dataclass(frozen=True)
class Path:
    """The balance at stations evenly spread in n. Arrays are indexed by case and station; a single case is one row."""

    decay: np.ndarray
    fluid_c: np.ndarray
    resistance_k_w: np.ndarray
    # Flat, with each case's stations in a run.
    stations: HeatFlow

    @property
    def mean_resistance_k_w(self) -> np.ndarray:
        """Of each segment, which spans two steps between stations."""
        resistance = self.resistance_k_w
        return simpson_mean(resistance[:, :-1:2], resistance[:, 1::2], resistance[:, 2::2])

    @property
    def progress_k_w(self) -> np.ndarray:
        """∫R dn at the ends of the segments, from the start."""
        steps = self.mean_resistance_k_w * self.decay[:, None] / SEGMENTS
        return np.hstack([np.zeros((len(steps), 1)), steps.cumsum(axis=1)])

    def at_segment_ends(self, values: Values) -> np.ndarray:
        return values.reshape(-1, _STATIONS)[:, ::2]

    def warnings(self, count: int | None) -> tuple[Notice, ...]:
        """Each warning as it stands at the first station that has it."""
        found = []
        for notice in self.stations.warnings:
            applies = np.broadcast_to(notice.applies, self.fluid_c.size).reshape(self.fluid_c.shape)
            first = np.arange(len(applies)) * _STATIONS + applies.argmax(axis=1)
            found.append(take(notice, first if count is not None else int(first[0])))
        return applicable(found)


def path_to(problem: Problem, decay: Values, *, checked: bool = True) -> Path:
    """Unless `checked`, the stations carry no warnings, which a search has no use for."""
    decay = spread(decay, case_count(problem, decay) or 1)
    stations = take(problem, np.repeat(np.arange(len(decay)), _STATIONS))
    along = np.outer(decay, np.linspace(0, 1, _STATIONS))
    fluid_c = decayed(stations.ambient.air_c, stations.fluid_c, along.ravel())
    solved = solve_element(
        SILENT, evolve(stations, fluid_c=fluid_c, film_is_mean=checked and problem.film_is_mean), checked=checked
    )
    return Path(decay, fluid_c.reshape(along.shape), solved.resistance_k_w.reshape(along.shape), solved)


@dataclass(frozen=True)
class _Aim:
    """The search for the n at which ∫R dn comes to `progress_k_w`. Its answers are arrays even for one case."""

    problem: Problem
    progress_k_w: Values
    most: np.ndarray

    @classmethod
    def of(cls, problem: Problem, progress_k_w: Values, held_at_c: Values) -> "_Aim":
        air_c, most = problem.ambient.air_c, spread(_MOST_DECAY, case_count(problem, progress_k_w, held_at_c) or 1)
        if held_at_c is not None:
            held = (air_c < held_at_c) & (held_at_c <= problem.fluid_c)
            ratio = np.where(held, problem.fluid_c - air_c, 1) / np.where(held, held_at_c - air_c, 1)
            most = np.where(held, np.minimum(np.log(ratio), most), most)
        return cls(problem, progress_k_w, most)

    def guess(self, starting_resistance_k_w: Values) -> np.ndarray:
        return np.minimum(self.progress_k_w / starting_resistance_k_w, self.most)

    def step_along(self, path: Path) -> np.ndarray:
        """Newton's step, since the slope of ∫R dn is the last station's R."""
        short_k_w = self.progress_k_w - path.decay * path.mean_resistance_k_w.mean(axis=1)
        return np.clip(path.decay + short_k_w / path.resistance_k_w[:, -1], 0, self.most)

    def step_from(self, decay: np.ndarray) -> np.ndarray:
        return self.step_along(path_to(self.problem, decay, checked=False))

    def settled_from(self, decay: np.ndarray) -> np.ndarray:
        return fixed_point(_Aim.step_from, self, low=0.0, high=self.most, first=decay, count=len(decay)).x


def path_after(
    problem: Problem, progress_k_w: Values, starting_resistance_k_w: Values, held_at_c: Values = None
) -> Path:
    """The path along which ∫R dn comes to `progress_k_w`.

    It ends short of that if the fluid first reaches the air's temperature, or cools to `held_at_c`, where it starts
    to freeze or condense.
    """
    aim = _Aim.of(problem, progress_k_w, held_at_c)
    path = path_to(problem, aim.step_from(aim.guess(starting_resistance_k_w)))
    following = aim.step_along(path)
    arrives = abs(following - path.decay) <= ROOT_TOLERANCE * path.decay
    return path if every(arrives) else path_to(problem, aim.settled_from(np.where(arrives, path.decay, following)))


def decay_after(
    problem: Problem, progress_k_w: Values, starting_resistance_k_w: Values, held_at_c: Values = None
) -> np.ndarray:
    """Only the n at which that path ends, which is the quicker."""
    aim = _Aim.of(problem, progress_k_w, held_at_c)
    guess = aim.guess(starting_resistance_k_w)
    decay = aim.step_from(guess)
    # Where R is smooth, the first step leaves an error of its own cube, each as a share of n.
    return decay if every(abs(decay - guess) <= np.cbrt(ROOT_TOLERANCE) * guess) else aim.settled_from(decay)


def target_fault(field: str, problem: Problem, target_c: Values) -> Fault:
    """A fluid only ever moves from its own temperature towards the air's, and never gets there."""
    start, air = problem.fluid_c, problem.ambient.air_c
    reachable = ((target_c - air) * np.sign(start - air) > 1e-6) & (abs(target_c - air) <= abs(start - air))
    template = _("The fluid starts at {start} and only approaches the air's {air}. Give a temperature between them.")
    message = Message(template, start=temperature(start), air=temperature(air))
    return Fault(field, message, np.logical_not(reachable))


@dataclass(frozen=True)
class PathAxis:
    """How a segment's mean resistance turns into a length or a time, for the procedure."""

    # Takes the `constants`, then R_m and Δn.
    step: Formula
    constants: tuple[float, ...]
    column: Column
    resistance_unit: str = "K/W"
    # From the whole element's resistance to that unit.
    resistance_scale: float = 1.0


def record_path(record: Recorder, problem: Problem, path: Path, axis: PathAxis) -> None:
    decay, resistance = float(path.decay[0]), path.resistance_k_w[0] * axis.resistance_scale
    if not (record and decay):
        return
    record.note(
        _(
            "The resistance changes as the fluid nears the air's temperature. Measure the approach by "
            "n = ln[(θi − θa)/(θ − θa)], cut it into {segments} equal steps, and solve the balance at the start, "
            "middle and end of each. The steps add up to the whole."
        ),
        segments=SEGMENTS,
    )
    rows, so_far = [], 0.0
    for number in range(1, SEGMENTS + 1):
        working, reached = Recorder(), decay * number / SEGMENTS
        fluid_c = working(decayed, problem.ambient.air_c, problem.fluid_c, reached)
        mean = working(in_unit(simpson_mean, axis.resistance_unit), *resistance[2 * number - 2 : 2 * number + 1])
        so_far += working(axis.step, *axis.constants, mean, decay / SEGMENTS)
        rows.append(Row((number, reached, float(fluid_c), float(mean), float(so_far)), working.entries))
    columns = [Column(_("Step")), Column(_("Approach"), "n"), Column(_("Fluid temperature"), "theta", "°C")]
    columns += [Column(_("Resistance"), "R_m", axis.resistance_unit), axis.column]
    record.table(Message(_("Steps")), columns, rows)


def end_temperature(record: Recorder, problem: Problem, decay: Values, symbol: str) -> Values:
    return record(renamed(decayed, symbol), problem.ambient.air_c, problem.fluid_c, decay)
