"""The typed request of each calculation, and running it. Pages, the API and line lists all come through here."""

from .air_gaps import SolvedGap, air_gap
from .duty import Duty
from .ranking import Ranking, rank_products
from .steady import Solved, economics, heat_flow, thickness, thickness_where_possible
from .transient import SolvedLine, SolvedStandstill, cooling, temperature_drop

__all__ = [
    "Duty",
    "Ranking",
    "Solved",
    "SolvedGap",
    "SolvedLine",
    "SolvedStandstill",
    "air_gap",
    "cooling",
    "economics",
    "heat_flow",
    "rank_products",
    "temperature_drop",
    "thickness",
    "thickness_where_possible",
]
