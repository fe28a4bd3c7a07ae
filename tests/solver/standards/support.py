"""The standards' equations in plain Python, by their numbers in Alonso Martín (2022). Nothing here calls the solver's.

A bare element's surface is at its fluid's temperature, so `bare` evaluates a coefficient at a chosen temperature.
"""

from typing import NamedTuple

import pytest

from calculations.solver import Ambient, Problem, heat_flow

AIR_C = 20
HOT_AND_COLD = pytest.mark.parametrize("sign", [1, -1], ids=["hot", "cold"])
# Either side of a switch or a bound.
UNDER, OVER = 1 - 1e-6, 1 + 1e-6


def bare(standard, element, surface_c, wind=0.0, *, air_c=AIR_C, emissivity=0.5, **options):
    return heat_flow(Problem(standard, element, surface_c, Ambient(air_c, wind), emissivity, **options))


def exactly(expected):
    return pytest.approx(expected, rel=1e-10, abs=0)


def radiation(emissivity, surface_c, air_c=AIR_C):
    """ISO 18, 19 and 21; ASTM 23."""
    surface_k, air_k = surface_c + 273.15, air_c + 273.15
    return emissivity * 5.67e-8 * (surface_k**4 - air_k**4) / (surface_k - air_k)


def iso_22(difference, height):
    return 1.32 * (difference / height) ** 0.25


def iso_23(difference, height):
    return 1.74 * difference ** (1 / 3)


def iso_24(difference, diameter):
    return 1.25 * (difference / diameter) ** 0.25


def iso_25(difference, diameter):
    return 1.21 * difference ** (1 / 3)


def iso_26(wind, height):
    return 3.96 * (wind / height) ** 0.5


def iso_27(wind, height):
    return 5.76 * wind**0.8 / height**0.2


def iso_28(wind, diameter):
    return 0.0081 / diameter + 3.14 * (wind / diameter) ** 0.5


def iso_29(wind, diameter):
    return 8.9 * wind**0.9 / diameter**0.1


class DryAir(NamedTuple):
    k: float
    mu: float
    rho: float
    cp: float

    @classmethod
    def at(cls, celsius):
        """The fits that go with ASTM C680."""
        kelvin, f = celsius + 273.15, celsius * 9 / 5 + 32
        return cls(
            k=2.64662e-3 * kelvin**1.5 / (kelvin + 245.4 / 10 ** (12 / kelvin)),
            mu=1.458e-6 * kelvin**1.5 / (kelvin + 110.4),
            rho=353.196 / kelvin,
            cp=4186.8 * (0.24008 + f * (-1.2477e-6 + f * (4.0489e-8 - f * 1.6088e-11))),
        )

    @classmethod
    def of_film(cls, surface_c):
        return cls.at((surface_c + AIR_C) / 2)

    @property
    def pr(self):
        """ASTM 27."""
        return self.mu * self.cp / self.k

    def re(self, wind, length):
        """ASTM 26."""
        return self.rho * wind * length / self.mu


def rayleigh(surface_c, length):
    """ASTM 25."""
    air, film_k = DryAir.of_film(surface_c), (surface_c + AIR_C) / 2 + 273.15
    return 9.81 * air.rho**2 * air.cp * abs(surface_c - AIR_C) * length**3 / (film_k * air.mu * air.k)


def length_for(ra, surface_c):
    return (ra / rayleigh(surface_c, 1)) ** (1 / 3)


def _psi(constant, pr):
    return 1 + (constant / pr) ** (9 / 16)


def astm_30(re, pr):
    return 0.6774 * re**0.5 * pr ** (1 / 3) / (1 + (0.0468 / pr) ** (2 / 3)) ** 0.25


def astm_31(re, pr):
    return (0.037 * re**0.8 - 871) * pr ** (1 / 3)


def astm_32(ra, pr):
    return (0.825 + 0.387 * ra ** (1 / 6) / _psi(0.492, pr) ** (8 / 27)) ** 2


def astm_33(ra, pr):
    return 0.68 + 0.670 * ra**0.25 / _psi(0.492, pr) ** (4 / 9)


def astm_34_up_laminar(ra, pr):
    return 0.54 * ra**0.25


def astm_34_up_turbulent(ra, pr):
    return 0.15 * ra ** (1 / 3)


def astm_34_down(ra, pr):
    return 0.27 * ra**0.25


def astm_35(re, pr):
    laminar = 0.62 * re**0.5 * pr ** (1 / 3) / (1 + (0.4 / pr) ** (2 / 3)) ** 0.25
    return 0.3 + laminar * (1 + (re / 282_000) ** 0.625) ** 0.8


def astm_36(ra, pr):
    return (0.60 + 0.387 * ra ** (1 / 6) / _psi(0.559, pr) ** (8 / 27)) ** 2


def astm_37(re, pr, viscosity_ratio):
    return 2 + (0.4 * re**0.5 + 0.06 * re ** (2 / 3)) * pr**0.4 * viscosity_ratio**0.25


def astm_38(ra, pr):
    return 2 + 0.589 * ra**0.25 / _psi(0.469, pr) ** (4 / 9)


def natural(nusselt, surface_c, length):
    """ASTM 29."""
    air = DryAir.of_film(surface_c)
    return nusselt(rayleigh(surface_c, length), air.pr) * air.k / length


def forced(nusselt, surface_c, wind, length):
    """ASTM 29. A sphere's air is taken at its own temperature, and any other's at the film's."""
    if nusselt is astm_37:
        air = DryAir.at(AIR_C)
        return astm_37(air.re(wind, length), air.pr, air.mu / DryAir.at(surface_c).mu) * air.k / length
    air = DryAir.of_film(surface_c)
    return nusselt(air.re(wind, length), air.pr) * air.k / length
