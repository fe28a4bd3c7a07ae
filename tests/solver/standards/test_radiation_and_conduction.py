"""Radiation and conduction, which both standards must give alike although they write them differently."""

from math import log, pi

import pytest

from calculations.solver import Duct, Layer, Pipe, Shell, Sphere, Wall
from tests.support import ASTM, ISO

from .support import AIR_C, bare, exactly, radiation

BOTH = pytest.mark.parametrize("standard", [ISO, ASTM])


@BOTH
@pytest.mark.parametrize(
    ("emissivity", "surface_c", "air_c"), [(0.05, 60, 20), (0.94, 450, -10), (0.44, -160, 35), (1, 21, 20)]
)
def test_radiation_by_iso_18_to_21_and_astm_23(standard, emissivity, surface_c, air_c):
    body = bare(standard, Pipe(0.1), surface_c, air_c=air_c, emissivity=emissivity).body
    assert body.h_radiation_w_m2k == exactly(radiation(emissivity, surface_c, air_c))


@BOTH
def test_radiation_at_the_airs_temperature_is_the_limit_of_iso_19(standard):
    assert bare(standard, Pipe(0.1), AIR_C).body.h_radiation_w_m2k == exactly(0.5 * 5.67e-8 * 4 * 293.15**3)


@BOTH
def test_the_coefficients_add_by_iso_17_and_astm_22(standard):
    body = bare(standard, Wall(2, 3), 80, 4).body
    assert body.heat_flow_w == exactly((radiation(0.5, 80) + body.h_convection_w_m2k) * 6 * 60)


# In K/W: an inner film of 30, 10 mm of shell at 2, 50 mm at 0.07, 30 mm at 0.04, and an outer film of 9.
WALL = [part / 6 for part in (1 / 30, 0.01 / 2, 0.05 / 0.07, 0.03 / 0.04, 1 / 9)]
PIPE = [
    part / (7 * pi)
    for part in (
        1 / (30 * 0.18),
        log(0.2 / 0.18) / (2 * 2),
        log(0.3 / 0.2) / (2 * 0.07),
        log(0.36 / 0.3) / (2 * 0.04),
        1 / (9 * 0.36),
    )
]
SPHERE = [
    part / pi
    for part in (
        1 / (30 * 0.18**2),
        (1 / 0.18 - 1 / 0.2) / (2 * 2),
        (1 / 0.2 - 1 / 0.3) / (2 * 0.07),
        (1 / 0.3 - 1 / 0.36) / (2 * 0.04),
        1 / (9 * 0.36**2),
    )
]
DUCT = [
    part / 7
    for part in (
        1 / (30 * 1.52),
        2 * 0.01 / (2 * (1.52 + 1.6)),
        2 * 0.05 / (0.07 * (1.6 + 2)),
        2 * 0.03 / (0.04 * (2 + 2.24)),
        1 / (9 * 2.24),
    )
]


@pytest.mark.parametrize("fluid_c", [300, -60])
@pytest.mark.parametrize(
    ("standard", "element", "resistances", "outer_m2", "length_m"),
    [
        pytest.param(ISO, Wall(2, 3), WALL, 6, None, id="ISO 3, 5, 32"),
        pytest.param(ISO, Pipe(0.2, 7), PIPE, pi * 0.36 * 7, 7, id="ISO 6, 7, 33"),
        pytest.param(ISO, Sphere(0.2), SPHERE, pi * 0.36**2, None, id="ISO 10, 11, 34"),
        pytest.param(ISO, Duct(0.5, 0.3, 7), DUCT, 2.24 * 7, 7, id="ISO 14, 15"),
        pytest.param(ASTM, Wall(2, 3), WALL, 6, None, id="ASTM 8, 10"),
        pytest.param(ASTM, Pipe(0.2, 7), PIPE, pi * 0.36 * 7, 7, id="ASTM 14, 15"),
        pytest.param(ASTM, Sphere(0.2), SPHERE, pi * 0.36**2, None, id="ASTM 17"),
    ],
)
def test_resistances_in_series_and_the_surface_by_iso_48_and_astm_11(
    standard, element, resistances, outer_m2, length_m, fluid_c
):
    given = {"shell": Shell(0.01, 2), "inner_h_w_m2k": 30, "outer_h_w_m2k": 9}
    body = bare(standard, element, fluid_c, layers=(Layer(0.05, 0.07), Layer(0.03, 0.04)), **given).body
    watts = (fluid_c - AIR_C) / sum(resistances)
    assert (body.heat_flow_w, body.heat_flux_w_m2) == exactly((watts, watts / outer_m2))
    assert body.heat_flow_w_m == (length_m and exactly(watts / length_m))
    assert body.resistance_k_w == exactly(sum(resistances))
    assert body.interface_c == exactly([AIR_C + watts * sum(resistances[first:]) for first in (2, 3, 4)])
    assert (body.h_radiation_w_m2k, body.h_convection_w_m2k) == (0, 9)
