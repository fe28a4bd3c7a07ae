import numpy as np
import pytest

from calculations.solver import BoxTank, CylindricalTank, Duct, Layer, Pipe, Sphere, Wall
from tests.support import ISO, codes

from .support import (
    AIR_C,
    HOT_AND_COLD,
    OVER,
    UNDER,
    bare,
    exactly,
    iso_22,
    iso_23,
    iso_24,
    iso_25,
    iso_26,
    iso_27,
    iso_28,
    iso_29,
)

# Each by the length that the standard's formulas take: a wall's height, a diameter, or a duct's perimeter.
ELEMENTS = {
    "wall": lambda length: Wall(length, 7, wind_length_m=11),
    "roof": lambda length: Wall(length, 7, "facing_up"),
    "ceiling": lambda length: Wall(length, 7, "facing_down"),
    "duct": lambda length: Duct(length / 8, 3 * length / 8, 7),
    "riser": lambda length: Pipe(length, 7, "vertical"),
    "pipe": lambda length: Pipe(length, 7, "horizontal"),
    "sphere": Sphere,
}
# Laminar, then turbulent.
IN_STILL_AIR = dict.fromkeys(ELEMENTS, (iso_22, iso_23)) | {"pipe": (iso_24, iso_25), "sphere": (iso_23, iso_23)}
IN_WIND = dict.fromkeys(ELEMENTS, (iso_26, iso_27)) | dict.fromkeys(("pipe", "riser"), (iso_28, iso_29))


@HOT_AND_COLD
@pytest.mark.parametrize("name", ELEMENTS)
def test_equations_22_to_25_in_still_air_are_laminar_up_to_10_m3_k(name, sign):
    laminar, turbulent = IN_STILL_AIR[name]
    for length, difference, equation in [
        (0.15, 37, laminar),
        (0.5, 80 * UNDER, laminar),
        (0.5, 80, laminar),
        (0.5, 80 * OVER, turbulent),
        (3, 37, turbulent),
    ]:
        body = bare(ISO, ELEMENTS[name](length), AIR_C + sign * difference).body
        assert body.h_convection_w_m2k == exactly(equation(difference, length)), (length, difference)


@HOT_AND_COLD
@pytest.mark.parametrize("name", ELEMENTS)
def test_equations_26_to_29_in_wind_are_laminar_up_to_their_switch(name, sign):
    laminar, turbulent = IN_WIND[name]
    switch = 8.55e-3 if laminar is iso_28 else 8
    for length, product, equation in [
        (0.25, switch / 3, laminar),
        (0.5, switch * UNDER, laminar),
        (0.5, switch, laminar),
        (0.5, switch * OVER, turbulent),
        (3, 19, turbulent),
    ]:
        body = bare(ISO, ELEMENTS[name](length), AIR_C + sign * 37, product / length).body
        assert body.h_convection_w_m2k == exactly(equation(product / length, length)), (length, product)


def test_each_case_of_an_array_takes_its_own_one_of_equations_24_25_28_and_29():
    found = bare(ISO, Pipe(np.array([0.1, 2, 0.02, 0.3])), 57, np.array([0, 0, 0.2, 5])).body.h_convection_w_m2k
    assert found == exactly([iso_24(37, 0.1), iso_25(37, 2), iso_28(0.2, 0.02), iso_29(5, 0.3)])


@pytest.mark.parametrize(
    ("element", "length", "still", "windy"),
    [
        (Wall(0.3, 2), 0.3, iso_22, iso_26),
        (Pipe(0.1), 0.16, iso_24, iso_29),
        (Sphere(0.1), 0.16, iso_23, iso_26),
        (Duct(0.02, 0.03), 0.34, iso_22, iso_26),
    ],
)
def test_the_length_is_taken_over_the_insulation(element, length, still, windy):
    layers = (Layer(0.01, 0.05), Layer(0.02, 0.04))
    calm, blown = (bare(ISO, element, 150, wind, layers=layers).body for wind in (0, 3))
    assert calm.h_convection_w_m2k == pytest.approx(still(calm.surface_c - AIR_C, length), rel=1e-7)
    assert blown.h_convection_w_m2k == exactly(windy(3, length))


@pytest.mark.parametrize(
    ("tank", "length", "still", "windy"),
    [
        (CylindricalTank(0.4, 3, "vertical"), 0.4, iso_22, iso_29),
        (CylindricalTank(0.4, 3, "horizontal"), 0.4, iso_24, iso_29),
        (BoxTank(0.1, 0.15, 3), 0.5, iso_22, iso_26),
    ],
)
def test_a_tanks_ends_take_equations_22_and_26_with_the_length_of_its_body(tank, length, still, windy):
    calm, blown = ([face.h_convection_w_m2k for face in bare(ISO, tank, 57, wind).faces] for wind in (0, 3))
    assert calm == exactly([still(37, length), iso_22(37, length), iso_22(37, length)])
    assert blown == exactly([windy(3, length), iso_26(3, length), iso_26(3, length)])


@HOT_AND_COLD
@pytest.mark.parametrize("name", ["wall", "pipe", "sphere"])
def test_equations_22_to_25_are_stated_up_to_100_k_and_those_for_wind_have_no_bound(name, sign):
    def warnings(difference, wind=0):
        return codes(bare(ISO, ELEMENTS[name](1), AIR_C + sign * difference, wind))

    assert warnings(0.01) == warnings(100) == warnings(150, wind=9) == set()
    assert warnings(100 * OVER) == {"correlation_range"}
