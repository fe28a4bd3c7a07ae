"""A standard says how a face's resistances are written, and what its surface coefficient is."""

from . import astm_c680, astm_convection, iso_12241
from .astm_c680 import ASTM_C680
from .base import GRAVITY, STEFAN_BOLTZMANN, Standard, kelvin, temperature_difference
from .iso_12241 import ISO_12241

__all__ = [
    "GRAVITY",
    "STANDARDS",
    "STEFAN_BOLTZMANN",
    "Standard",
    "astm_c680",
    "astm_convection",
    "iso_12241",
    "kelvin",
    "temperature_difference",
]

STANDARDS: dict[str, Standard] = {standard.key: standard for standard in (ISO_12241, ASTM_C680)}
"""Each standard by its key. The pages, the API and line lists offer whatever is here."""
