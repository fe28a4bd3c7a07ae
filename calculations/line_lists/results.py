"""What a line's calculation gives, and the columns that hold it in the sized list."""

from typing import NamedTuple


class Results(NamedTuple):
    """In SI. A stored summary holds them as a list in this order, so a new one goes last."""

    required_thickness_m: float | None = None
    # The next on sale or, on a checked row, the one that it has.
    thickness_m: float | None = None
    surface_c: float | None = None
    heat_flow_w_m: float | None = None
    # None where the line has no length.
    heat_flow_w: float | None = None


RESULT_COLUMNS = (
    "required_thickness_mm",
    "commercial_thickness_mm",
    "surface_c",
    "heat_flow_w_m",
    "heat_flow_w",
    "status",
    "message",
)
