"""Figures that are not closed forms come from the reference calculation: see fixtures/README.md."""

import math

import numpy as np
import pytest

from calculations.solver import Ambient, ConductivityTable, CylindricalTank, Layer, Pipe, Shell, Sphere, Wall, heat_flow
from tests.solver import oracle
from tests.support import ASTM, ISO, codes, thesis_pipe

# The tolerance of the reference cases. These ASTM figures took the PHP's air, whose conductivity is 0.07 % low.
REFERENCE_K = 0.05


def test_the_thesis_pipe():
    body = heat_flow(thesis_pipe()).body
    assert (round(body.surface_c, 2), round(body.heat_flow_w_m, 2)) == (31.15, 130.26)


@pytest.mark.parametrize("standard", [ISO, ASTM])
def test_a_sphere_with_film_shell_and_two_layers_matches_the_closed_form(standard):
    layers = (Layer(0.05, 0.07), Layer(0.1, 0.04))
    problem = thesis_pipe(
        standard=standard, element=Sphere(1), layers=layers, shell=Shell(0.02, 2), inner_h_w_m2k=30, outer_h_w_m2k=9
    )
    shells = (1 / 0.48 - 1 / 0.5) / 2 + (1 / 0.5 - 1 / 0.55) / 0.07 + (1 / 0.55 - 1 / 0.65) / 0.04
    resistance = (1 / (30 * 0.48**2) + shells + 1 / (9 * 0.65**2)) / (4 * math.pi)
    assert heat_flow(problem).heat_flow_w == pytest.approx(280 / resistance, rel=1e-9)


def test_with_no_root_the_surface_stays_at_the_switch_and_sheds_what_is_conducted():
    result = heat_flow(thesis_pipe(element=Wall(1, 1), fluid_c=115, emissivity=0.13, layers=(Layer(0.1, 0.04),)))
    assert (result.body.surface_c, result.heat_flow_w) == pytest.approx((30, 34), abs=1e-5)
    assert codes(result) == {"regime_switch"}


def test_of_two_roots_the_same_one_is_always_returned():
    def wall(wind):
        return thesis_pipe(
            standard=ASTM,
            astm_convection="forced",
            element=Wall(2, 2),
            fluid_c=400,
            ambient=Ambient(20, wind),
            emissivity=0.1,
            layers=(Layer(0.05, 0.07),),
        )

    alone = heat_flow(wall(4.544)).body.surface_c
    assert min(abs(alone - 85.618), abs(alone - 86.631)) < REFERENCE_K
    assert heat_flow(wall(np.array([0, 4.544, 9]))).body.surface_c[1] == pytest.approx(alone, abs=1e-6)


def test_top_and_bottom_of_a_standing_tank_differ_under_astm():
    tank = thesis_pipe(
        standard=ASTM, element=CylindricalTank(2, 6), fluid_c=150, emissivity=0.13, layers=(Layer(0.1, 0.045),)
    )
    _body, top, bottom = heat_flow(tank).faces
    assert (top.surface_c, bottom.surface_c) == pytest.approx((31.15, 39.68), abs=REFERENCE_K)


@pytest.mark.parametrize("standard", [ISO, ASTM])
def test_no_difference_gives_no_heat_even_with_no_coefficient(standard):
    result = heat_flow(thesis_pipe(standard=standard, fluid_c=20, emissivity=0))
    assert (result.heat_flow_w, result.body.surface_c, result.warnings) == (0, 20, ())


WOOL = ConductivityTable.of([(50, 0.04), (200, 0.06)])


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, set()),
        ({"fluid_c": 600, "emissivity": 0.05, "layers": (Layer(0.02, 0.1),)}, {"correlation_range"}),
        ({"standard": ASTM, "element": Wall(20, 20, "facing_up")}, {"correlation_range"}),
        ({"standard": ASTM, "fluid_c": 1600, "layers": ()}, {"correlation_range"}),
        ({"element": Wall(2, 2), "ambient": Ambient(20, 0.2)}, {"light_wind"}),
        ({"standard": ASTM, "element": Wall(2, 2), "ambient": Ambient(20, 0.2)}, set()),
        ({"fluid_c": 249, "layers": (Layer(0.2, conductivity_table=WOOL),)}, set()),
        ({"fluid_c": 251, "layers": (Layer(0.2, conductivity_table=WOOL),)}, {"conductivity_extrapolated"}),
        ({"layers": (Layer(0.2, conductivity_table=ConductivityTable.of([(10, 0.04)])),)}, set()),
        ({"layers": (Layer(0.2, 0.062, max_service_c=299),)}, {"service_temperature"}),
        ({"fluid_c": -50, "layers": (Layer(0.2, 0.062, min_service_c=0),)}, {"service_temperature"}),
    ],
)
def test_warnings(changes, expected):
    assert codes(heat_flow(thesis_pipe(**changes))) == expected


def test_an_extended_table_never_falls_below_half_its_end_value():
    steep = ConductivityTable.of([(110, 0.2), (100, 0.1)])
    problem = thesis_pipe(
        element=Wall(1, 1), fluid_c=90, outer_h_w_m2k=10, layers=(Layer(0.1, conductivity_table=steep),)
    )
    assert heat_flow(problem).heat_flow_w == pytest.approx(70 / (0.1 / 0.05 + 1 / 10))


def test_each_case_of_an_array_can_have_its_own_table():
    tables = [WOOL, ConductivityTable.of([(0, 0.1)]), ConductivityTable.of([(-100, 0.3), (0, 0.02), (400, 0.2)])]

    def two_layers(table):
        return thesis_pipe(element=Pipe(0.1), layers=(Layer(0.03, conductivity_table=table),) * 2)

    together = heat_flow(two_layers(ConductivityTable.for_each_case(tables)))
    for index, table in enumerate(tables):
        body = together.case(index).body
        assert list(oracle.heat_through_layers(two_layers(table), body)) == pytest.approx([body.heat_flow_w] * 2)


def test_arrays_longer_than_one_block_keep_their_order():
    fluid_c = np.linspace(21, 600, 40_000)
    result = heat_flow(thesis_pipe(fluid_c=fluid_c, element=Wall(1, 1), outer_h_w_m2k=10))
    assert result.heat_flow_w == pytest.approx((fluid_c - 20) / (0.2 / 0.062 + 0.1))
