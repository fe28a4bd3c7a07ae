"""Arrays of cases, roots and searches. It knows no physics."""

from .arrays import Mask, Numbers, Values, take

__all__ = [
    "Mask",
    "Numbers",
    "Values",
    "take",
]
