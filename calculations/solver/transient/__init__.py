"""A fluid whose temperature changes: along a line, or at rest."""

from .line import outlet_requirement
from .thickness_to_last import LastingRequirement, size_to_last

__all__ = [
    "LastingRequirement",
    "outlet_requirement",
    "size_to_last",
]
