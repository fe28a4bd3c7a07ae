"""One module for each case: its form, its call to the solver, and what its page shows."""

from typing import Any

from .air_gap import AIR_GAP
from .base import BY_NAME, Case
from .condensation import CONDENSATION
from .cooling import COOLING
from .economics import ECONOMICS
from .heat_flow import HEAT_FLOW
from .heat_tracing import HEAT_TRACING
from .recommend import RECOMMEND
from .temperature_drop import TEMPERATURE_DROP
from .thickness import FOR_HEAT_FLOW, FOR_SURFACE_TEMPERATURE
from .thickness_table import THICKNESS_TABLE

CASES: tuple[Case[Any], ...] = (
    HEAT_FLOW,
    AIR_GAP,
    FOR_HEAT_FLOW,
    FOR_SURFACE_TEMPERATURE,
    CONDENSATION,
    RECOMMEND,
    THICKNESS_TABLE,
    TEMPERATURE_DROP,
    COOLING,
    HEAT_TRACING,
    ECONOMICS,
)
BY_NAME.update({case.name: case for case in CASES})

__all__ = ["BY_NAME", "CASES"]
