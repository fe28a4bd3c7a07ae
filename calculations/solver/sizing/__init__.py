"""Limits, and the search for the thickness that meets them."""

from .limits import Limit

__all__ = [
    "Limit",
]
