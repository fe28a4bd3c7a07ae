"""Air, humidity, and one entry for each medium."""

from .air import FITTED_C
from .humidity import ATMOSPHERE_PA, pressure_at_altitude_pa
from .liquefied_gases import boil_off
from .media import MEDIA, NO_TEMPERATURE, Fluid, fluid_of
from .substance import Gas, Medium, Properties, Substance
from .water_and_steam import FUSION_OF_ICE_J_KG, condensate

__all__ = [
    "ATMOSPHERE_PA",
    "FITTED_C",
    "FUSION_OF_ICE_J_KG",
    "MEDIA",
    "NO_TEMPERATURE",
    "Fluid",
    "Gas",
    "Medium",
    "Properties",
    "Substance",
    "boil_off",
    "condensate",
    "fluid_of",
    "pressure_at_altitude_pa",
]
