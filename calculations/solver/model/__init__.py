"""What a user describes: elements, layers and options."""

from .elements import insulated_diameter, rectangle_area, rectangle_perimeter
from .options import BARE_STEEL, MAX_FITTINGS
from .problem import ONE_CONDUCTIVITY, ONE_TO_SIZE, TOO_MANY_LAYERS

__all__ = [
    "BARE_STEEL",
    "MAX_FITTINGS",
    "ONE_CONDUCTIVITY",
    "ONE_TO_SIZE",
    "TOO_MANY_LAYERS",
    "insulated_diameter",
    "rectangle_area",
    "rectangle_perimeter",
]
