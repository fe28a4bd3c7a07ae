"""Arrays of cases, roots and searches. It knows no physics."""

from .arrays import Mask, Numbers, Values, take
from .pacing import paced_by

__all__ = [
    "Mask",
    "Numbers",
    "Values",
    "paced_by",
    "take",
]
