"""What natural gas burns to, as an ideal mixture of CoolProp's dilute gases by Wilke's rule."""

from functools import cache

import numpy as np

from ..working.messages import gettext_noop as _
from ..working.ranges import Range
from .coolprop import look_up
from .humidity import ATMOSPHERE_PA, saturation_temperature_c
from .substance import IdealGas, Medium, Properties

# By volume: methane with 15 % excess air.
_SHARES = {"Nitrogen": 0.7239, "Water": 0.1673, "CO2": 0.0837, "Oxygen": 0.0251}
_GAS_CONSTANT = 8.314462618
_GRID_C = np.arange(10.0, 1211, 10)


@cache
def _mixture() -> tuple[float, np.ndarray, np.ndarray, np.ndarray]:
    """The molar mass, then the viscosity, conductivity and specific heat at each of the grid's temperatures."""
    shares, masses = np.array(list(_SHARES.values())), np.array([look_up("molar_mass", gas) for gas in _SHARES])
    viscosity, conductivity, molar_heat = (
        np.array([look_up(wanted, "T", _GRID_C + 273.15, "Dmolar", 1e-3, gas) for gas in _SHARES]).T
        for wanted in ("V", "L", "Cp0molar")
    )
    lighter = masses[None, :] / masses[:, None]
    pairs = (1 + np.sqrt(viscosity[:, :, None] / viscosity[:, None, :]) * lighter**0.25) ** 2 / np.sqrt(8 + 8 / lighter)
    weights, mass = shares / (pairs @ shares), float(shares @ masses)
    return mass, (weights * viscosity).sum(axis=1), (weights * conductivity).sum(axis=1), molar_heat @ shares / mass


class FlueGas(IdealGas):
    key = "flue_gas"
    title = _("Flue gas, of natural gas")
    source = _(
        "The gas is methane burnt with 15 % excess air. Its properties are from CoolProp, mixed by Wilke's rule."
    )
    caveat = _(
        "The fuel has no sulphur, which would raise the dew point far higher. The gas's own radiation is left out."
    )
    temperatures = Range(10, 1200, "temperature")
    pressures = Range(5e4, 3e6, "pressure")

    def properties(self, medium: Medium, temperature_c: float) -> Properties:
        mass, *columns = _mixture()
        density = (medium.pressure_pa or ATMOSPHERE_PA) * mass / (_GAS_CONSTANT * (temperature_c + 273.15))
        return Properties(density, *(float(np.interp(temperature_c, _GRID_C, column)) for column in columns))

    def dew_point_c(self, medium: Medium) -> float:
        return float(saturation_temperature_c(_SHARES["Water"] * (medium.pressure_pa or ATMOSPHERE_PA)))
