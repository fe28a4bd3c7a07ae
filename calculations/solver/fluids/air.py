"""Dry air at atmospheric pressure, by the fits that go with ASTM C680. They hold from −73 to 704 °C."""

from dataclasses import dataclass

from ..numerics.arrays import Values
from ..working.formulas import formula
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from ..working.ranges import Range
from .humidity import ATMOSPHERE_PA
from .substance import IdealGas, Medium, Properties

FITTED_C = (-73.0, 704.0)


@formula("f", "°F", _("The same temperature in °F, for the specific heat's fit"))
def fahrenheit(T: Values) -> Values:
    return 1.8 * T - 459.67


@formula("k_f", "W/(m·K)", _("Conductivity of the air"))
def conductivity(T: Values) -> Values:
    return 2.64662e-3 * T**1.5 / (T + 245.4 * 10 ** (-12 / T))


@formula("mu", "Pa·s", _("Dynamic viscosity of the air"))
def viscosity(T: Values) -> Values:
    return 1.458e-6 * T**1.5 / (T + 110.4)


@formula("rho", "kg/m³", _("Density of the air"))
def density(T: Values) -> Values:
    return 353.196 / T


@formula("c_p", "J/(kg·K)", _("Specific heat of the air"))
def specific_heat(f: Values) -> Values:
    return 4186.8 * (0.24008 - 1.2477e-6 * f + 4.0489e-8 * f**2 - 1.6088e-11 * f**3)


@formula("nu", "m²/s", _("Kinematic viscosity of the air"))
def kinematic_viscosity(mu: Values, rho: Values) -> Values:
    return mu / rho


@formula("Pr", "", _("Prandtl number"), "ASTM 27")
def prandtl(mu: Values, c_p: Values, k_f: Values) -> Values:
    return mu * c_p / k_f


@dataclass
class AirProperties:
    temperature_k: Values
    conductivity_w_mk: Values
    viscosity_pa_s: Values
    kinematic_viscosity_m2_s: Values
    prandtl: Values


def air_properties(record: Recorder, temperature_k: Values) -> AirProperties:
    k = record(conductivity, temperature_k)
    mu = record(viscosity, temperature_k)
    nu = record(kinematic_viscosity, mu, record(density, temperature_k))
    c_p = record(specific_heat, record(fahrenheit, temperature_k))
    return AirProperties(temperature_k, k, mu, nu, record(prandtl, mu, c_p, k))


class DryAir(IdealGas):
    key = "air"
    title = _("Air")
    caveat = _("The air inside is dry and does not leak. Moist air may condense on the wall.")
    temperatures = Range(*FITTED_C, "temperature")

    def properties(self, medium: Medium, temperature_c: float) -> Properties:
        kelvin, atmospheres = temperature_c + 273.15, (medium.pressure_pa or ATMOSPHERE_PA) / ATMOSPHERE_PA
        return Properties(
            density(kelvin) * atmospheres, viscosity(kelvin), conductivity(kelvin), specific_heat(fahrenheit(kelvin))
        )
