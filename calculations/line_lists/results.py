"""What a line's calculation gives, and the columns that hold it in the sized list."""

from typing import NamedTuple

from thermal_calc.common.units import SYSTEMS, Kind, UnitSystem


class Results(NamedTuple):
    """In SI. A stored list holds them in this order, so a new one goes last."""

    required_thickness_m: float | None = None
    # The next on sale or, on a checked row, the one that it has.
    thickness_m: float | None = None
    surface_c: float | None = None
    heat_flow_w_m: float | None = None
    # None where the line has no length.
    heat_flow_w: float | None = None
    # With the safety factor. The second is for what has no length to divide it by.
    tracing_w_m: float | None = None
    tracing_w: float | None = None
    # The thickness on sale that meets the limits, whatever the row has.
    to_buy_m: float | None = None
    # For the bill of quantities. In an audit they are of the new work.
    jacket_m2: float | None = None
    volume_m3: float | None = None
    bare_fittings_m2: float | None = None
    proposed_thickness_m: float | None = None
    saving_w: float | None = None
    saving_per_year: float | None = None
    co2_saved_kg: float | None = None
    investment: float | None = None
    payback_years: float | None = None


# How a heading ends, in SI and in US units.
_ENDINGS: dict[Kind, tuple[str, str]] = {
    "thickness": ("_mm", "_in"),
    "diameter": ("_mm", "_in"),
    "length": ("_m", "_ft"),
    "area": ("_m2", "_ft2"),
    "volume": ("_m3", "_ft3"),
    "temperature": ("_c", "_f"),
    "heat_flow_per_length": ("_w_m", "_btu_h_ft"),
    "heat_flow": ("_w", "_btu_h"),
    "power_per_length": ("_w_m", "_w_ft"),
    "power": ("_w", "_w"),
    "mass": ("_kg", "_lb"),
    "number": ("", ""),
}


class OutputColumn(NamedTuple):
    field: str
    stem: str
    kind: Kind = "number"
    decimals: int = 3

    def heading(self, units: UnitSystem) -> str:
        return self.stem + _ENDINGS[self.kind][units.key == "us"]


RELEASED = (
    OutputColumn("required_thickness_m", "required_thickness", "thickness"),
    OutputColumn("thickness_m", "commercial_thickness", "thickness"),
    OutputColumn("surface_c", "surface", "temperature"),
    OutputColumn("heat_flow_w_m", "heat_flow", "heat_flow_per_length", 4),
    OutputColumn("heat_flow_w", "heat_flow", "heat_flow"),
)
VERDICT = ("status", "message")
# These follow the message, where they apply.
TRACING = (OutputColumn("tracing_w_m", "tracing", "power_per_length"), OutputColumn("tracing_w", "tracing", "power"))
AUDIT = (
    OutputColumn("proposed_thickness_m", "proposed_thickness", "thickness"),
    OutputColumn("saving_w", "saving", "heat_flow"),
    OutputColumn("saving_per_year", "saving_per_year", decimals=2),
    OutputColumn("co2_saved_kg", "co2_saved", "mass", 2),
    OutputColumn("investment", "investment", decimals=2),
    OutputColumn("payback_years", "payback_years", decimals=4),
)
_HEADINGS = {one.heading(units) for one in (*RELEASED, *TRACING, *AUDIT) for units in SYSTEMS.values()} | set(VERDICT)


def is_result_heading(heading: str) -> bool:
    return heading in _HEADINGS
