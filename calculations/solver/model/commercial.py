"""The thicknesses in which insulation is sold."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..numerics.arrays import Computed, Numbers

_MICROMETRES = 1_000_000


@dataclass(frozen=True)
class ThicknessSeries:
    """The thicknesses on sale. Build one with `of`, from metres.

    `for_each_case` serves an array whose cases have different series.
    """

    steps_um: Sequence[tuple[int, ...]]
    series: int | NDArray[np.intp] = 0

    @classmethod
    def of(cls, thicknesses_m: Iterable[float]) -> "ThicknessSeries":
        steps = sorted({round(thickness * _MICROMETRES) for thickness in thicknesses_m})
        if not steps or steps[0] <= 0:
            raise ValueError("A series needs at least one thickness, and each must be positive.")
        return cls([tuple(steps)])

    @classmethod
    def for_each_case(cls, each: Sequence["ThicknessSeries"]) -> "ThicknessSeries":
        distinct: dict[tuple[int, ...], int] = {}
        series = [distinct.setdefault(one.steps_um[int(one.series)], len(distinct)) for one in each]
        return cls(list(distinct), np.array(series))

    def at_least(self, thickness_m: Numbers) -> Computed:
        """The next thickness on sale. Past the thickest, layers of the thickest are laid first; none stays none."""
        needed = np.rint(np.asarray(thickness_m) * _MICROMETRES).astype(np.int64)
        sold = np.zeros_like(needed)
        for series, steps in enumerate(self.steps_um):
            underneath = (needed - 1) // steps[-1] * steps[-1]
            candidate = underneath + np.array(steps)[np.searchsorted(steps, needed - underneath)]
            sold = np.where((self.series == series) & (needed > 0), candidate, sold)
        return sold / _MICROMETRES

    def above(self, thickness_m: Numbers) -> Computed:
        return self.at_least(thickness_m + 1 / _MICROMETRES)


SERIES = {
    "metric": ThicknessSeries.of(mm / 1000 for mm in (20, 25, *range(30, 100, 10), *range(100, 1001, 20))),
    "elastomeric": ThicknessSeries.of(mm / 1000 for mm in (9, 13, 19, 25, 32, 40, 50)),
    "inch": ThicknessSeries.of(halves * 0.0127 for halves in range(1, 81)),
}
"""The usual series of thicknesses, by name."""
