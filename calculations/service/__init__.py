"""The typed request of each calculation, and running it. Pages, the API and line lists all come through here."""

from .air_gaps import SolvedGap, air_gap
from .assumptions import assumptions
from .duty import Duty
from .lines import SolvedLine, temperature_drop
from .ranking import Ranking, rank_products
from .standstill import SolvedStandstill, cooling
from .steady import Solved, economics, economics_where_possible, heat_flow, thickness, thickness_where_possible
from .thickness_table import ThicknessTable, thickness_table
from .tracing import Tracing, heat_tracing, power_to_hold

__all__ = [
    "Duty",
    "Ranking",
    "Solved",
    "SolvedGap",
    "SolvedLine",
    "SolvedStandstill",
    "ThicknessTable",
    "Tracing",
    "air_gap",
    "assumptions",
    "cooling",
    "economics",
    "economics_where_possible",
    "heat_flow",
    "heat_tracing",
    "power_to_hold",
    "rank_products",
    "temperature_drop",
    "thickness",
    "thickness_table",
    "thickness_where_possible",
]
