"""A pipe insulated over a closed annular air gap, after Herrera Cáceres (UNAM, 1985). See docs/method.md."""

from .model import AirGap
from .study import AirGapResult, air_gap

__all__ = ["AirGap", "AirGapResult", "air_gap"]
