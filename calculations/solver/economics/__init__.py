"""What insulation costs and saves, and the thickness that costs least."""

from .costs import investment, yearly_energy
from .many import Optima, economic_where_possible

__all__ = [
    "Optima",
    "economic_where_possible",
    "investment",
    "yearly_energy",
]
