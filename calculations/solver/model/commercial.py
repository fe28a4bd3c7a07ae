"""The thicknesses in which insulation is sold."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from ..numerics.arrays import Computed, Numbers
from ..working.messages import Message
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder

_MICROMETRES = 1_000_000


@dataclass(frozen=True)
class ThicknessSeries:
    """The thicknesses on sale. Build one with `of`, from metres.

    `for_each_case` serves an array whose cases have different series.
    """

    steps_um: Sequence[tuple[int, ...]]
    series: int | NDArray[np.intp] = 0
    # For the procedure, which otherwise lists the thicknesses.
    title: str = field(default="", compare=False)
    # What the thicknesses are called, where that is not what they measure. In µm, by the real ones.
    nominal_um: Sequence[tuple[int, int]] = field(default_factory=list)

    @classmethod
    def of(cls, thicknesses_m: Iterable[float], title: str = "") -> "ThicknessSeries":
        steps = sorted({round(thickness * _MICROMETRES) for thickness in thicknesses_m})
        if not steps or steps[0] <= 0:
            raise ValueError("A series needs at least one thickness, and each must be positive.")
        return cls([tuple(steps)], title=title)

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

    def at_most(self, thickness_m: Numbers) -> Computed:
        """The last thickness on sale that is no thicker, which may be none."""
        allowed = np.rint(np.asarray(thickness_m) * _MICROMETRES).astype(np.int64)
        sold = np.zeros_like(allowed)
        for series, steps in enumerate(self.steps_um):
            underneath, rest = allowed // steps[-1] * steps[-1], allowed % steps[-1]
            candidate = underneath + np.array((0, *steps))[np.searchsorted(steps, rest, side="right")]
            sold = np.where(self.series == series, candidate, sold)
        return sold / _MICROMETRES

    def above(self, thickness_m: Numbers) -> Computed:
        return self.at_least(thickness_m + 1 / _MICROMETRES)

    @classmethod
    def nominal(cls, real_by_nominal_m: Mapping[float, float], title: str) -> "ThicknessSeries":
        named = [(round(real * _MICROMETRES), round(name * _MICROMETRES)) for name, real in real_by_nominal_m.items()]
        return replace(cls.of(real_by_nominal_m.values(), title), nominal_um=named)

    def name_of(self, thickness_m: float) -> float | None:
        """The nominal thickness, in a series that has such."""
        name_um = dict(self.nominal_um).get(round(thickness_m * _MICROMETRES))
        return name_um and name_um / _MICROMETRES

    def up_to(self, most_m: float) -> NDArray[np.float64]:
        """None, and then every thickness that can be laid. For a single case."""
        steps, most = np.array(self.steps_um[int(self.series)]), round(most_m * _MICROMETRES)
        laid = (np.arange(0, most + 1, steps[-1])[:, None] + steps).ravel()
        return np.append(0, laid[laid <= most]) / _MICROMETRES

    def describe(self, record: Recorder, number: int) -> None:
        listed = "; ".join(f"{step / 1000:g}" for step in self.steps_um[int(self.series)])
        series = Message(self.title or _("its own thicknesses: {listed} mm"), listed=listed)
        template = _("Layer {number} is rounded up to {series}. Past the thickest, more than one is laid.")
        record.note(template, number=number, series=series)


SERIES = {
    "metric": ThicknessSeries.of(
        (mm / 1000 for mm in (20, 25, *range(30, 100, 10), *range(100, 1001, 20))),
        _("the metric series: 20, 25, 30, then by 10 to 100 mm, then by 20"),
    ),
    "elastomeric": ThicknessSeries.of(
        (mm / 1000 for mm in (9, 13, 19, 25, 32, 40, 50)), _("the elastomeric series: {listed} mm")
    ),
    "inch": ThicknessSeries.of((halves * 0.0127 for halves in range(1, 81)), _("the inch series: by ½ in")),
}
"""The usual series of thicknesses, by name."""
