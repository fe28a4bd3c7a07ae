"""Still air at any pressure, the gap by Kuehn and Goldstein's correlation, and the outside by McAdams's."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..fluids import air
from ..numerics.arrays import Values
from ..standards import base
from ..standards.astm_convection import coefficient, film_temperature
from ..standards.base import Air, Convection, Standard, Validity
from ..standards.faces import Face
from ..standards.iso_12241 import ISO_12241
from ..working.formulas import formula, renamed
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder

# With no difference of temperature a film's formula would divide by zero. The gap then only conducts.
_LEAST_RAYLEIGH = 1e-12


@dataclass(frozen=True)
class FilmAir:
    conductivity_w_mk: Values
    prandtl: Values
    # gβ/ν²
    buoyancy: Values


# From a temperature in kelvin. The thesis's own tables can be reproduced only by putting its air in here.
AirModel = Callable[[Recorder, Values], FilmAir]


@formula("B", "1/(m³·K)", _("Buoyancy group gβ/ν², at this pressure"))
def buoyancy(T: Values, nu: Values, p: Values, g: float = base.GRAVITY) -> Values:
    return g / (T * nu**2) * (p / 101325) ** 2


def real_air(pressure_pa: float) -> AirModel:
    def at(record: Recorder, temperature_k: Values) -> FilmAir:
        found = air.air_properties(record, temperature_k)
        return FilmAir(
            found.conductivity_w_mk,
            found.prandtl,
            record(buoyancy, temperature_k, found.kinematic_viscosity_m2_s, pressure_pa),
        )

    return at


@formula("Ra", "", _("Rayleigh number"))
def film_rayleigh(B: Values, Pr: Values, theta_1: Values, theta_2: Values, D: Values) -> Values:
    return B * Pr * abs(theta_1 - theta_2) * D**3


@formula("F_i", "", _("Boundary-layer term at the pipe"))
def inner_term(Ra: Values, Pr: Values) -> Values:
    laminar = 0.518 * Ra ** (1 / 4) / (1 + (0.559 / Pr) ** 0.6) ** (5 / 12)
    return (laminar**15 + (0.1 * np.cbrt(Ra)) ** 15) ** (1 / 15)


@formula("G", "", _("Prandtl term at the lining"))
def prandtl_term(Pr: Values) -> Values:
    return 1 / (1 / (1 + 0.6 / Pr**0.7) ** 5 + 1 / (0.4 + 2.6 * Pr**0.7) ** 5) ** 0.2


@formula("F_l", "", _("Laminar term at the lining; 9.0416 is 2/(1 − exp(−0.25))"))
def outer_laminar_term(G: Values, Ra: Values) -> Values:
    return (9.0416 ** (5 / 3) + (0.587 * G * Ra ** (1 / 4)) ** (5 / 3)) ** 0.6


@formula("F_o", "", _("Boundary-layer term at the lining"))
def outer_term(F_l: Values, Ra: Values) -> Values:
    return (F_l**15 + (0.1 * np.cbrt(Ra)) ** 15) ** (1 / 15)


@formula("Nu_i", "", _("Nusselt number at the pipe"))
def inner_nusselt(F_i: Values) -> Values:
    return 2 / np.log(1 + 2 / F_i)


@formula("Nu_o", "", _("Nusselt number at the lining"))
def outer_nusselt(F_o: Values) -> Values:
    return -2 / np.log(1 - 2 / F_o)


@formula("Nu_cv", "", _("The two films in series"))
def convective_nusselt(Nu_i: Values, Nu_o: Values) -> Values:
    return 1 / (1 / Nu_i + 1 / Nu_o)


@formula("Nu_cd", "", _("Conduction alone across the gap"))
def conductive_nusselt(D_p: Values, D: Values, e: Values) -> Values:
    return 2 / np.arccosh((D_p**2 + D**2 - 4 * e**2) / (2 * D_p * D))


@formula("Nu", "", _("Nusselt number of the gap (Kuehn and Goldstein)"))
def gap_nusselt(Nu_cv: Values, Nu_cd: Values) -> Values:
    return (Nu_cv**15 + Nu_cd**15) ** (1 / 15)


@formula("U_cv", "W/(m·K)", _("Conductance of the gap by convection and conduction"))
def convective_conductance(k_i: Values, k_o: Values, Nu: Values, pi: float = np.pi) -> Values:
    return pi * (k_i + k_o) / 2 * Nu


@formula("epsilon_eff", "", _("Effective emissivity of the two faces"))
def effective_emissivity(epsilon_p: Values, epsilon_l: Values, D_p: Values, D: Values) -> Values:
    return 1 / (1 / epsilon_p + D_p / D * (1 / epsilon_l - 1))


@formula("U_r", "W/(m·K)", _("Conductance of the gap by radiation"))
def radiative_conductance(
    epsilon_eff: Values, D_p: Values, T_p: Values, T_i: Values, sigma: float = base.STEFAN_BOLTZMANN, pi: float = np.pi
) -> Values:
    return epsilon_eff * sigma * pi * D_p * (T_p**2 + T_i**2) * (T_p + T_i)


@formula("Nu", "", _("Nusselt number outside a horizontal cylinder (McAdams)"))
def mcadams(Ra: Values) -> Values:
    return 0.53 * Ra ** (1 / 4)


def film(
    record: Recorder,
    model: AirModel,
    first: tuple[str, Values],
    second: tuple[str, Values],
    diameter: tuple[str, Values],
) -> tuple[FilmAir, Values]:
    """The air between two temperatures, and its Rayleigh number. Each value comes with its symbol."""
    symbols, temperatures = zip(first, second, strict=True)
    found = model(record, record(renamed(film_temperature, "T", symbols), *temperatures))
    named = renamed(film_rayleigh, "Ra", ("B", "Pr", *symbols, diameter[0]))
    return found, np.maximum(record(named, found.buoyancy, found.prandtl, *temperatures, diameter[1]), _LEAST_RAYLEIGH)


def outside(model: AirModel) -> Standard:
    """ISO 12241's conduction and radiation, with McAdams's convection."""

    def convection(record: Recorder, face: Face, around: Air) -> Convection:
        found, rayleigh = film(
            record, model, ("theta_s", around.surface_c), ("theta_a", around.air_c), ("D_e", face.span_m)
        )
        named = renamed(coefficient, "h_cv", ("Nu", "k_f", "D_e"))
        h = record(named, record(mcadams, rayleigh), found.conductivity_w_mk, face.span_m)
        return Convection(h, 0, (Validity("McAdams", "Ra", rayleigh, 1e4, 1e9),))

    return replace(ISO_12241, key="air-gap", title="Herrera Cáceres (1985)", convection=convection, switch_k=None)
