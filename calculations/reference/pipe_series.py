"""Pipes that come with their wall: copper, EN steel and plastics. Every table is second-hand.

The inch plastics are as the `fluids` library has them. The rest are from makers' and stockists' tables, and PP-R from
only one. EN 10220 allows many walls for each diameter, and this is a usual one.
"""

from dataclasses import dataclass
from fractions import Fraction

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _
from fluids.piping import schedule_lookup

from .pipe_sizes import inches_text
from .tables import read_table


@dataclass(frozen=True)
class PipeSeries:
    title: Promise
    # A key of `WALL_MATERIALS`.
    material: str
    in_inches: bool = False
    # Its name in the `fluids` library, if it comes from there.
    schedule: str = ""


PIPE_SERIES = {
    "copper-k": PipeSeries(_("Copper ASTM B88 Type K"), "copper", in_inches=True),
    "copper-l": PipeSeries(_("Copper ASTM B88 Type L"), "copper", in_inches=True),
    "copper-m": PipeSeries(_("Copper ASTM B88 Type M"), "copper", in_inches=True),
    "en1057": PipeSeries(_("Copper EN 1057"), "copper"),
    "en10255": PipeSeries(_("Steel EN 10255 medium"), "carbon_steel"),
    "en10220": PipeSeries(_("Steel EN 10220, a usual wall"), "carbon_steel"),
    "pe-sdr11": PipeSeries(_("PE 100 SDR 11"), "polyethylene"),
    "pe-sdr17": PipeSeries(_("PE 100 SDR 17"), "polyethylene"),
    "pvc-pn10": PipeSeries(_("PVC-U PN 10"), "pvc"),
    "ppr-pn16": PipeSeries(_("PP-R PN 16 (SDR 7.4)"), "polypropylene"),
    "ppr-pn20": PipeSeries(_("PP-R PN 20 (SDR 6)"), "polypropylene"),
    "pvc-40": PipeSeries(_("PVC and CPVC schedule 40"), "pvc", in_inches=True, schedule="40D1785"),
    "pvc-80": PipeSeries(_("PVC and CPVC schedule 80"), "pvc", in_inches=True, schedule="80D1785"),
    "pe-dr11": PipeSeries(_("Polyethylene IPS DR 11"), "polyethylene", in_inches=True, schedule="DR11F2619IPS"),
}


@dataclass(frozen=True)
class WalledPipe:
    series: str
    # As its table has it: `3/4`, `22x0.9`, `DN 50` or `63`.
    size: str
    outer_diameter_m: float
    wall_m: float

    @property
    def key(self) -> str:
        return f"{self.series}_{self.size.replace('DN ', 'DN').replace(' ', '-').replace('/', '_')}"

    @property
    def number(self) -> float:
        """What the trade calls it by: inches, a DN, or the outside diameter in mm."""
        return float(sum(map(Fraction, self.size.removeprefix("DN ").partition("x")[0].split())))

    @property
    def short_name(self) -> str:
        if PIPE_SERIES[self.series].in_inches:
            return f"{self.size} in"
        return self.size if self.size.startswith("DN") else f"{self.size.replace('x', ' × ')} mm"

    @property
    def name(self) -> str:
        return f"{self.short_name}, {PIPE_SERIES[self.series].title}"


def _of_series(key: str, series: PipeSeries) -> list[WalledPipe]:
    if series.schedule:
        sizes, _bores, diameters, walls = schedule_lookup[series.schedule]
        rows = list(zip(map(inches_text, sizes), diameters, walls, strict=True))
    else:
        listed = (row for row in read_table("pipe-sizes") if row["series"] == key)
        rows = [(row["size"], float(row["outer_diameter_mm"]), float(row["wall_mm"])) for row in listed]
    return [WalledPipe(key, size, round(diameter / 1000, 7), round(wall / 1000, 7)) for size, diameter, wall in rows]


WALLED_PIPES = {pipe.key: pipe for key, series in PIPE_SERIES.items() for pipe in _of_series(key, series)}
