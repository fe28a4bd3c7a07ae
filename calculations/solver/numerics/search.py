"""Finds the least thickness from which a condition goes on holding, for an array of cases.

Thicker is not always better: heat flow peaks at the critical radius, and jumps where a convection regime switches.
So a coarse scan is followed by splitting every interval that ends the last failure or could hide a later one. The
answer is a whole number of steps of 0.01 mm, and so is the same however the cases are grouped.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .arrays import Values, take

STEPS_PER_M = 100_000
MOST_STEPS = STEPS_PER_M

_SCAN = np.array([0, 1, 10, 100, 300, 1000, 2000, 4000, 8000, 15000, 30000, 55000, MOST_STEPS])
# For a handful of cases it costs little more, and one interpolation then comes within a few steps of the answer.
_FINE_SCAN = np.union1d(_SCAN[:5], np.rint(np.geomspace(500, MOST_STEPS, 48)).astype(np.int64))
_HANDFUL = 8
# Bounds on log(usage) as a function of log(thickness) within one regime. A sphere comes nearest to both: its flux
# falls with the square of the thickness, and its heat flow has the sharpest peak.
_STEEPEST = 2.5
_SHARPEST = 1.0
_POINTS_FOR_THE_BEST = 9
# A round of few trials costs what one of a few hundred does, so it may as well try many points in each interval.
_FEW_INTERVALS = 200
# Either side of an interpolated point, in widths of its interval. Each point also lies a step beyond the one before,
# so the zeros of the finer spread try every step near the middle.
_SPREAD = np.array([-0.3, -0.08, -0.02, -0.004, 0, 0.004, 0.02, 0.08, 0.3])
_FINE_SPREAD = np.insert(_SPREAD, 4, np.zeros(14))


@dataclass
class Trials:
    """Thicknesses that were tried. `usage` is above 1 where the condition fails."""

    case: np.ndarray
    steps: np.ndarray
    usage: np.ndarray
    regime: np.ndarray
    # How far the regime is from switching, as the logarithm of a ratio.
    to_switch: np.ndarray


# From the cases and their thicknesses in metres, to their usage, regime and distance to a switch.
Trial = Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray, np.ndarray]]


@dataclass(frozen=True)
class Found:
    # Where the condition is not met, 1 m or the best that there is room for.
    thickness_m: np.ndarray
    met: np.ndarray
    bare_passes: np.ndarray


def least_thickness(trial: Trial, count: int, room_m: Values = np.inf, *, is_dear: bool = False) -> Found:
    """Where there is only so much room, as under the ground, the last of it may do more harm than good. The condition
    then need hold only up to the thickness that does best.

    A trial `is_dear` if it is a search itself. The rounds are then as few as they can be, however many the cases.
    """
    if np.all(np.isinf(room_m)):
        return _least(trial, count, is_dear)
    best_m = (
        _best_steps(trial, np.clip(np.ceil(np.broadcast_to(room_m, count) * STEPS_PER_M) - 1, 0, MOST_STEPS))
        / STEPS_PER_M
    )
    found = _least(lambda cases, thickness_m: trial(cases, np.minimum(thickness_m, best_m[cases])), count, is_dear)
    return Found(np.minimum(found.thickness_m, best_m), found.met, found.bare_passes)


def _best_steps(trial: Trial, most: np.ndarray) -> np.ndarray:
    cases, low, high = np.arange(len(most)), np.zeros_like(most), most
    for _round in range(2):
        steps = np.rint(np.linspace(low, high, _POINTS_FOR_THE_BEST, axis=1))
        usage = trial(np.repeat(cases, _POINTS_FOR_THE_BEST), steps.ravel() / STEPS_PER_M)[0]
        best = usage.reshape(steps.shape).argmin(axis=1)
        low, high = steps[cases, np.maximum(best - 1, 0)], steps[cases, np.minimum(best + 1, _POINTS_FOR_THE_BEST - 1)]
    return steps[cases, best]


def _least(trial: Trial, count: int, is_dear: bool) -> Found:
    last_failing = np.full(count, -1)

    def attempt(case: np.ndarray, steps: np.ndarray) -> Trials:
        usage, *regime = trial(case, steps / STEPS_PER_M)
        np.maximum.at(last_failing, case[usage > 1], steps[usage > 1])
        return Trials(case, steps, np.maximum(usage, 1e-12), *regime)

    points, spread = (_FINE_SCAN, _FINE_SPREAD) if 1 < count <= _HANDFUL and not is_dear else (_SCAN, _SPREAD)
    scan = attempt(np.repeat(np.arange(count), len(points)), np.tile(points, count))
    starts = np.flatnonzero(scan.steps < MOST_STEPS)
    thin, thick = take(scan, starts), take(scan, starts + 1)
    rounds = 0
    while len(open_intervals := np.flatnonzero(_worth_splitting(thin, thick, last_failing))):
        thin, thick = take((thin, thick), open_intervals)
        rounds += 1
        halve = rounds > 5 and rounds % 2 == 0
        if is_dear or (count > 1 and len(open_intervals) <= _FEW_INTERVALS):
            middle = attempt(*_many_points(thin, thick, spread, halve=halve))
            thin, thick = _in_order(_joined(thin, middle)), _in_order(_joined(middle, thick))
        else:
            middle = attempt(thin.case, _split_points(thin, thick, halve=halve))
            thin, thick = _joined(thin, middle), _joined(middle, thick)
    thickness_m = np.minimum(last_failing + 1, MOST_STEPS) / STEPS_PER_M
    return Found(thickness_m, last_failing < MOST_STEPS, scan.usage[:: len(points)] <= 1)


def _worth_splitting(thin: Trials, thick: Trials, last_failing: np.ndarray) -> np.ndarray:
    width = np.log(thick.steps / np.maximum(thin.steps, 1))
    headroom = -np.log(np.maximum(thin.usage, thick.usage))
    # A regime can also come and go between two trials, if both are near its switch.
    may_switch = (thin.regime != thick.regime) | (np.minimum(thin.to_switch, thick.to_switch) < width**2 / 4)
    may_jump = may_switch & (headroom < _STEEPEST * width)
    nearly_level = abs(np.log(thick.usage / thin.usage)) < _SHARPEST * width**2 / 2
    may_peak = nearly_level & (headroom < _SHARPEST * width**2 / 8)
    undecided = (thick.steps - thin.steps > 1) & (thin.steps >= last_failing[thin.case])
    return undecided & ((thin.usage > 1) | may_jump | may_peak)


def _split_points(thin: Trials, thick: Trials, *, halve: bool) -> np.ndarray:
    """Where a failure ends, interpolate: 1/usage is nearly straight in the thickness. Elsewhere, halve."""
    fraction = np.full(len(thin.case), 0.5)
    if not halve:
        ends_failure = thin.usage > 1
        np.divide(1 - 1 / thin.usage, 1 / thick.usage - 1 / thin.usage, out=fraction, where=ends_failure)
    steps = np.rint(thin.steps + fraction * (thick.steps - thin.steps)).astype(np.int64)
    return np.clip(steps, thin.steps + 1, thick.steps - 1)


def _many_points(thin: Trials, thick: Trials, spread: np.ndarray, *, halve: bool) -> tuple[np.ndarray, np.ndarray]:
    """Their cases and their steps. They cluster where a failure should end, and elsewhere are spread evenly."""
    low, high = thin.steps[:, None], thick.steps[:, None]
    place = np.arange(len(spread))
    clustered = _split_points(thin, thick, halve=False)[:, None] + (high - low) * spread + (place - len(spread) // 2)
    evenly = low + (high - low) * (place + 1) / (len(spread) + 1)
    steps = np.where((thin.usage[:, None] > 1) & (not halve), clustered, evenly)
    steps = np.clip(np.rint(steps).astype(np.int64), low + 1, high - 1)
    is_new = np.diff(steps, axis=1, prepend=-1) > 0
    return thin.case[np.nonzero(is_new)[0]], steps[is_new]


def _in_order(trials: Trials) -> Trials:
    return take(trials, np.lexsort((trials.steps, trials.case)))


def _joined(first: Trials, second: Trials) -> Trials:
    return Trials(*map(np.concatenate, zip(vars(first).values(), vars(second).values(), strict=True)))
