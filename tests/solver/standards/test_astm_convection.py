import ht
import numpy as np
import pytest

from calculations.solver import CylindricalTank, Layer, Pipe, Sphere, Wall
from calculations.solver.fluids import Medium, fluid_of
from calculations.solver.working import SILENT
from tests.support import ASTM, codes

from .support import (
    AIR_C,
    HOT_AND_COLD,
    OVER,
    UNDER,
    DryAir,
    astm_30,
    astm_31,
    astm_32,
    astm_33,
    astm_34_down,
    astm_34_up_laminar,
    astm_34_up_turbulent,
    astm_35,
    astm_36,
    astm_37,
    astm_38,
    bare,
    exactly,
    forced,
    length_for,
    natural,
)


def in_still_air(name, length, sign):
    """The element whose Rayleigh number takes this length. A plate's is its area over its perimeter."""
    up, down = ("facing_up", "facing_down")[::sign]
    return {
        "wall": Wall(length, 7, wind_length_m=11),
        "riser": Pipe(0.3, length, "vertical"),
        "heat_up": Wall(3 * length, 6 * length, up),
        "heat_down": Wall(3 * length, 6 * length, down),
        "pipe": Pipe(length, 7),
        "sphere": Sphere(length),
    }[name]


def in_wind(name, length):
    """The element whose Reynolds number takes this length."""
    return {
        "wall": Wall(length, 7),
        "long_wall": Wall(3, 7, wind_length_m=length),
        "roof": Wall(length, 7, "facing_up"),
        "ceiling": Wall(3, 7, "facing_down", length),
        "pipe": Pipe(length, 7),
        "riser": Pipe(length, 7, "vertical"),
        "sphere": Sphere(length),
    }[name]


def wind_for(re, name, surface_c, length):
    return re / (DryAir.at(AIR_C) if name == "sphere" else DryAir.of_film(surface_c)).re(1, length)


@pytest.mark.parametrize("celsius", [-73, 0, 20, 300, 704])
def test_the_fits_for_dry_air(celsius):
    air = fluid_of(SILENT, Medium("air"), celsius)
    found = (air.conductivity_w_mk, air.viscosity_pa_s, air.density_kg_m3, air.specific_heat_j_kgk)
    assert found == exactly(tuple(DryAir.at(celsius)))


VERTICAL = {1e4: astm_33, 1e9 * UNDER: astm_33, 1e9 * OVER: astm_32, 1e12: astm_32}
NATURAL = {
    "wall": VERTICAL,
    "riser": VERTICAL,
    "heat_up": {
        1e5: astm_34_up_laminar,
        1e7 * UNDER: astm_34_up_laminar,
        1e7 * OVER: astm_34_up_turbulent,
        1e10: astm_34_up_turbulent,
    },
    "heat_down": {1e6: astm_34_down, 5e9: astm_34_down},
    "pipe": {1e2: astm_36, 1e10: astm_36},
    "sphere": {1e2: astm_38, 1e10: astm_38},
}


@HOT_AND_COLD
@pytest.mark.parametrize("mode", ["combined", "forced"])
@pytest.mark.parametrize("name", NATURAL)
def test_equations_32_to_34_36_and_38_in_still_air(name, mode, sign):
    surface_c = AIR_C + sign * 47
    for ra, equation in NATURAL[name].items():
        length = length_for(ra, surface_c)
        body = bare(ASTM, in_still_air(name, length, sign), surface_c, astm_convection=mode).body
        assert body.h_convection_w_m2k == exactly(natural(equation, surface_c, length)), ra


PLATE = {1e3: astm_30, 5e5 * UNDER: astm_30, 5e5 * OVER: astm_31, 3e6: astm_31}
CYLINDER = {10: astm_35, 1e6: astm_35}
FORCED = {
    "wall": PLATE,
    "long_wall": PLATE,
    "roof": PLATE,
    "ceiling": PLATE,
    "pipe": CYLINDER,
    "riser": CYLINDER,
    "sphere": {10: astm_37, 5e4: astm_37},
}


@HOT_AND_COLD
@pytest.mark.parametrize("name", FORCED)
def test_equations_30_31_35_and_37_in_wind_alone(name, sign):
    surface_c, length = AIR_C + sign * 47, 1.7
    for re, equation in FORCED[name].items():
        wind = wind_for(re, name, surface_c, length)
        body = bare(ASTM, in_wind(name, length), surface_c, wind, astm_convection="forced").body
        assert body.h_convection_w_m2k == exactly(forced(equation, surface_c, wind, length)), re


def test_equations_32_35_and_36_are_churchills_as_the_ht_library_has_them():
    ra, re, pr = 3e9, 4e4, 0.71
    assert astm_32(ra, pr) == exactly(ht.Nu_vertical_plate_Churchill(pr, ra / pr))
    assert astm_35(re, pr) == exactly(ht.Nu_cylinder_Churchill_Bernstein(re, pr))
    assert astm_36(ra, pr) == exactly(ht.Nu_horizontal_cylinder_Churchill_Chu(pr, ra / pr))


@pytest.mark.parametrize(
    ("element", "surface_c", "still", "windy", "j", "delta"),
    [
        (Wall(0.3, 7), 67, (astm_33, 0.3), (astm_30, 0.3), 3, 0),
        (Wall(3, 7, wind_length_m=20), -27, (astm_32, 3), (astm_31, 20), 3, 0),
        (Pipe(0.2, 7, "vertical"), 67, (astm_32, 7), (astm_35, 0.2), 3, 0),
        (Wall(3, 6, "facing_up"), 67, (astm_34_up_turbulent, 1), (astm_30, 3), 3.5, 0),
        (Wall(3, 6, "facing_up"), -27, (astm_34_down, 1), (astm_30, 3), 3.5, 0),
        (Wall(0.15, 0.3, "facing_down"), -27, (astm_34_up_laminar, 0.05), (astm_30, 0.15), 3.5, 0),
        (Pipe(0.2, 7), 67, (astm_36, 0.2), (astm_35, 0.2), 4, 0.3),
        (Pipe(0.2, 7), -27, (astm_36, 0.2), (astm_35, 0.2), 4, 0.3),
        (Sphere(0.4), 67, (astm_38, 0.4), (astm_37, 0.4), 4, 2),
        (Sphere(0.4), -27, (astm_38, 0.4), (astm_37, 0.4), 4, 2),
    ],
)
def test_both_modes_combine_by_churchills_rule(element, surface_c, still, windy, j, delta):
    """(Nu − δ)^j = (Nu_f − δ)^j + (Nu_n − δ)^j, written in coefficients since the two lengths may differ."""
    wind, film = 0.6, DryAir.of_film(surface_c)
    natural_floor = delta * film.k / still[1]
    forced_floor = delta * (DryAir.at(AIR_C) if windy[0] is astm_37 else film).k / windy[1]
    by_buoyancy = natural(still[0], surface_c, still[1]) - natural_floor
    by_wind = forced(windy[0], surface_c, wind, windy[1]) - forced_floor
    expected = natural_floor + (by_buoyancy**j + by_wind**j) ** (1 / j)
    assert bare(ASTM, element, surface_c, wind).body.h_convection_w_m2k == exactly(expected)


def test_each_case_of_an_array_takes_its_own_one_of_equations_30_31_and_34():
    side, surface_c = np.array([0.2, 4, 4, 0.2, 4]), np.array([67.0, 67, -27, 67, 67])
    roofs = bare(ASTM, Wall(side, side, "facing_up"), surface_c, np.array([0.0, 0, 0, 5, 5]), astm_convection="forced")
    assert roofs.body.h_convection_w_m2k == exactly(
        [
            natural(astm_34_up_laminar, 67, 0.05),
            natural(astm_34_up_turbulent, 67, 1),
            natural(astm_34_down, -27, 1),
            forced(astm_30, 67, 5, 0.2),
            forced(astm_31, 67, 5, 4),
        ]
    )
    # The small roof in wind is outside the range of equation 31, which is not the one that it takes.
    assert codes(roofs) == set()


@pytest.mark.parametrize(
    ("orientation", "equations"),
    [
        ("vertical", [(astm_32, 5), (astm_34_up_turbulent, 0.5), (astm_34_down, 0.5)]),
        ("horizontal", [(astm_36, 2), (astm_32, 2), (astm_32, 2)]),
    ],
)
def test_a_tanks_faces_take_their_lengths_over_the_insulation(orientation, equations):
    tank, layers = CylindricalTank(1.9, 5, orientation), (Layer(0.05, 0.06),)
    for face, (equation, length) in zip(bare(ASTM, tank, 250, layers=layers).faces, equations, strict=True):
        assert face.h_convection_w_m2k == pytest.approx(natural(equation, face.surface_c, length), rel=1e-7)
    blown = bare(ASTM, tank, 250, 2, layers=layers, astm_convection="forced")
    for face, equation in zip(blown.faces, (astm_35, astm_30, astm_30), strict=True):
        assert face.h_convection_w_m2k == pytest.approx(forced(equation, face.surface_c, 2, 2), rel=1e-7)


def out_of_range(*arguments, **options):
    return "correlation_range" in codes(bare(ASTM, *arguments, **options))


@pytest.mark.parametrize(
    ("name", "bound", "is_upper"),
    [
        ("heat_up", 1e4, False),
        ("heat_up", 1e11, True),
        ("heat_down", 1e5, False),
        ("heat_down", 1e10, True),
        ("pipe", 1e12, True),
        ("sphere", 1e11, True),
    ],
)
@pytest.mark.parametrize("wind", [0, 0.1])
def test_the_stated_ranges_of_equations_34_36_and_38(name, bound, is_upper, wind):
    found = [out_of_range(in_still_air(name, length_for(bound * side, 67), 1), 67, wind) for side in (UNDER, OVER)]
    assert found == [not is_upper, is_upper]


@pytest.mark.parametrize(
    ("name", "length", "bound", "is_upper"),
    [
        ("wall", 50, 1e8, True),
        ("pipe", 0.01, 0.2 / DryAir.of_film(67).pr, False),
        ("sphere", 0.01, 3.5, False),
        ("sphere", 1, 7.6e4, True),
    ],
)
@pytest.mark.parametrize("mode", ["combined", "forced"])
def test_the_stated_ranges_of_equations_31_35_and_37(name, length, bound, is_upper, mode):
    winds = [wind_for(bound * side, name, 67, length) for side in (UNDER, OVER)]
    found = [out_of_range(in_wind(name, length), 67, wind, astm_convection=mode) for wind in winds]
    assert found == [not is_upper, is_upper]


@pytest.mark.parametrize("bound_c", [-73, 704])
def test_the_fits_for_air_are_stated_for_a_film_from_minus_73_to_704(bound_c):
    assert [out_of_range(Pipe(0.1), 2 * bound_c * side - AIR_C) for side in (UNDER, OVER)] == [False, True]


def test_each_pair_of_a_natural_and_a_forced_equation_is_a_regime_of_its_own():
    """The balance and the search find a jump in the coefficient by a change of regime."""
    walls = [Wall(height, 7, wind_length_m=length) for height in (0.2, 3) for length in (0.2, 20)]
    assert len({bare(ASTM, wall, 67, 2).body.regime for wall in walls}) == 4
