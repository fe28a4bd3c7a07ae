"""Solves x = update(x) inside a bracket, for one case or an array of them.

The first step is the plain substitution that a hand calculation would make, and later ones are secant steps. A step
that leaves the bracket, or follows one that gained too little, is replaced by halving. So the search always ends:
on a root, or squeezed against a jump of `update`. Each case takes the same steps alone as in an array.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from .arrays import Mask, Values, every, some, spread, take, where
from .pacing import pace

State = TypeVar("State")

ROOT_TOLERANCE = 1e-9
_BRACKET_TOLERANCE = 1e-8
_MAX_STEPS = 200
# Small enough that a block's working arrays stay in the processor's cache.
_BLOCK = 16384
# Of so few cases, carrying those that are solved along costs less than setting them aside.
_FEW = 500


@dataclass
class Root:
    x: Values
    # The bracket closed without a root in it, from `low` to `high`.
    squeezed: Mask
    low: Values
    high: Values


@dataclass
class _Search(Generic[State]):
    state: State
    x: Values
    low: Values
    high: Values
    jump: Values
    previous_x: Values = None
    previous_gap: Values = None
    least_gap: Values = np.inf

    def step(self, update: Callable[[State, Values], Values]) -> tuple["_Search[State]", Mask, Mask]:
        """The search after trying its x, where that x is a root, and where the search is over."""
        x = self.x
        gap = x - update(self.state, x)
        size, above = abs(gap), gap > 0
        low, high = where(above, self.low, x), where(above, x, self.high)
        if self.previous_x is None:
            proposal = x - gap
        else:
            rise = gap - self.previous_gap
            proposal = x - gap * (x - self.previous_x) / (rise + (rise == 0))
        trusted = (proposal >= low) & (proposal <= high) & (proposal != x) & (size <= 0.5 * self.least_gap)
        following = proposal if every(trusted) else where(trusted, proposal, self._fallback(low, high))
        found = size <= ROOT_TOLERANCE * x
        over = found | (high - low <= _BRACKET_TOLERANCE * high)
        least = np.minimum(size, self.least_gap)
        return _Search(self.state, following, low, high, self.jump, x, gap, least), found, over

    def _fallback(self, low: Values, high: Values) -> Values:
        """Either side of a known jump closes the bracket on it in two steps, where halving would take thirty."""
        point = 0.5 * (low + high)
        if self.jump is not None:
            for side in (1 + _BRACKET_TOLERANCE / 4, 1 - _BRACKET_TOLERANCE / 4):
                beside = self.jump * side
                point = where((low < beside) & (beside < high), beside, point)
        return point


def fixed_point(
    update: Callable[[State, Values], Values],
    state: State,
    *,
    low: Values,
    high: Values,
    first: Values,
    count: int | None,
    jump: Values = None,
) -> Root:
    """Needs 0 <= low, update(low) >= low and update(high) <= high. `state` holds the cases' data, for `take`."""
    pace()
    if count is None:
        return _solve_one(update, _Search(state, np.float64(first), low, high, jump))
    root = Root(np.empty(count), np.zeros(count, dtype=bool), np.empty(count), np.empty(count))
    everything = _Search(state, spread(first, count), spread(low, count), spread(high, count), jump)
    for start in range(0, count, _BLOCK):
        block = take(everything, slice(start, start + _BLOCK)) if count > _BLOCK else everything
        _solve_block(update, block, np.arange(start, min(start + _BLOCK, count)), root)
    return root


def _solve_one(update: Callable[[State, Values], Values], search: _Search[State]) -> Root:
    for _step in range(_MAX_STEPS):
        search, found, over = search.step(update)
        if over:
            return Root(search.previous_x, not found, search.low, search.high)
    raise ArithmeticError("The root search did not end.")


def _solve_block(
    update: Callable[[State, Values], Values], search: _Search[State], cases: np.ndarray, root: Root
) -> None:
    going = np.ones(len(cases), dtype=bool)
    for _step in range(_MAX_STEPS):
        search, found, over = search.step(update)
        if not len(ended := (over & going).nonzero()[0]):
            continue
        done = cases[ended]
        root.x[done], root.squeezed[done] = search.previous_x[ended], ~found[ended]
        root.low[done], root.high[done] = search.low[ended], search.high[ended]
        going[ended] = False
        if not some(going):
            return
        if len(cases) > _FEW:
            kept = np.flatnonzero(going)
            search, cases, going = take(search, kept), cases[kept], going[kept]
    raise ArithmeticError("The root search did not end.")
