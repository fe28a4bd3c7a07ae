"""What insulation costs and saves, and the thickness that costs least."""

from .many import Optima, economic_where_possible

__all__ = [
    "Optima",
    "economic_where_possible",
]
