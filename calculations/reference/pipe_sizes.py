"""Nominal sizes of steel pipe, by ASME B36.10M and B36.19M as the `fluids` library tabulates them."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from fluids.piping import schedule_lookup

from ..solver.numerics import Values

STAINLESS_SCHEDULES = ("5S", "10S", "40S", "80S")
SCHEDULES = (
    "STD",
    "XS",
    "XXS",
    "5",
    "10",
    "20",
    "30",
    "40",
    "60",
    "80",
    "100",
    "120",
    "140",
    "160",
    *STAINLESS_SCHEDULES,
)

# From NPS 4 up, DN is 25 times NPS.
_SMALL_DN = {0.125: 6, 0.25: 8, 0.375: 10, 0.5: 15, 0.75: 20, 1: 25, 1.25: 32, 1.5: 40, 2: 50, 2.5: 65, 3: 80, 3.5: 90}


def inches_text(inches: float) -> str:
    return " ".join(str(number) for number in divmod(Fraction(inches), 1) if number)


@dataclass(frozen=True)
class PipeSize:
    nps: float
    dn: int
    outer_diameter_m: float

    @property
    def key(self) -> str:
        return f"DN{self.dn}"

    @property
    def name(self) -> str:
        return f"DN {self.dn} · NPS {inches_text(self.nps)}"

    def wall_m(self, schedule: str) -> float | None:
        sizes, _bores, _diameters, walls_mm = schedule_lookup[schedule]
        return walls_mm[sizes.index(self.nps)] / 1000 if self.nps in sizes else None


PIPE_SIZES = tuple(
    PipeSize(nps, _SMALL_DN.get(nps, round(nps * 25)), round(diameter_mm / 1000, 6))
    for nps, diameter_mm in zip(schedule_lookup["STD"][0], schedule_lookup["STD"][2], strict=True)
)
BY_KEY = {size.key: size for size in PIPE_SIZES}
BY_DN: dict[float, PipeSize] = {size.dn: size for size in PIPE_SIZES}
BY_NPS = {size.nps: size for size in PIPE_SIZES}


def mistaken_for(diameter_m: float) -> PipeSize | None:
    """The nominal size whose number this diameter is, in mm or in inches, unless it is a real outside diameter too."""
    if any(abs(size.outer_diameter_m - diameter_m) < 3e-4 for size in PIPE_SIZES):
        return None
    return BY_DN.get(round(diameter_m * 1000, 3)) or BY_NPS.get(round(diameter_m / 0.0254, 4))


def nominal_dn(diameter_m: Values) -> Values:
    """The DN of the steel pipe within 5 % of this diameter, which covers EN's, or else one in between."""
    diameters, numbers = np.array([(size.outer_diameter_m, size.dn) for size in PIPE_SIZES]).T
    off = abs(np.divide.outer(diameter_m, diameters) - 1)
    between = np.interp(diameter_m, diameters, numbers, right=np.inf)
    return np.where(off.min(axis=-1) < 0.05, numbers[off.argmin(axis=-1)], between)[()]
