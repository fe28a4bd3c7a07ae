"""Limits, and the search for the thickness that meets them."""

from .limits import Limit
from .thickness import exact_thicknesses

__all__ = [
    "Limit",
    "exact_thicknesses",
]
