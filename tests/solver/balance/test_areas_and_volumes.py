"""Against plain geometry. They give an investment, a product's mass, and the mass of what cools."""

from math import pi

import pytest

from calculations.solver import (
    BoxTank,
    CylindricalTank,
    Duct,
    Layer,
    Pipe,
    Prices,
    Shell,
    Sphere,
    Wall,
    economic_thickness,
    heat_flow,
)
from calculations.solver.balance import inside_volume_m3, layer_volume_m3, temperature_through_layers, with_inner_film
from calculations.solver.fluids import Medium, fluid_of
from calculations.solver.working import SILENT
from tests.support import thesis_pipe

# Each with the area at a depth from its bare surface, and the volume within that depth. A tank's ends are apart.
SHAPES = [
    (Wall(2, 3), lambda d: 6, lambda d: 6 * d),
    (Pipe(0.2, 7), lambda d: 7 * pi * (0.2 + 2 * d), lambda d: 7 * pi * ((0.1 + d) ** 2 - 0.1**2)),
    (Sphere(0.6), lambda d: 4 * pi * (0.3 + d) ** 2, lambda d: 4 / 3 * pi * ((0.3 + d) ** 3 - 0.3**3)),
    (Duct(0.5, 0.3, 7), lambda d: 7 * (1.6 + 8 * d), lambda d: 7 * ((0.5 + 2 * d) * (0.3 + 2 * d) - 0.15)),
]


@pytest.mark.parametrize(("element", "area", "volume"), SHAPES)
def test_an_outer_layer_is_priced_by_its_own_volume_and_its_outer_area(element, area, volume):
    problem = thesis_pipe(element=element, layers=(Layer(0.04, 0.07), Layer(None, 0.04)))
    options = economic_thickness(problem, Prices(8000, 0.05, 0.9, 10, 0.07, cost_per_m2=40, cost_per_m3=600)).options
    depths = [0.04 + option.thickness_m for option in options]
    expected = [40 * area(depth) + 600 * (volume(depth) - volume(0.04)) for depth in depths]
    assert [option.investment for option in options] == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("tank", "body_m3", "end_m2"),
    [(CylindricalTank(2, 5), 5 * pi * (1.1**2 - 1), pi * 1.1**2), (BoxTank(2, 3, 5), 5 * (2.2 * 3.2 - 6), 6)],
)
def test_a_tanks_layer_includes_both_ends(tank, body_m3, end_m2):
    faces = heat_flow(thesis_pipe(element=tank, layers=(Layer(0.1, 0.04, end_thickness_m=0.06),))).faces
    assert layer_volume_m3(faces, 0) == pytest.approx(body_m3 + 2 * 0.06 * end_m2, rel=1e-12)


@pytest.mark.parametrize("wall_m", [0, 0.01])
@pytest.mark.parametrize(
    ("element", "volume"),
    [
        (Pipe(0.2, 7), lambda d: 7 * pi * (0.1 - d) ** 2),
        (CylindricalTank(3, 5), lambda d: 5 * pi * (1.5 - d) ** 2),
        (Sphere(0.6), lambda d: 4 / 3 * pi * (0.3 - d) ** 3),
        (Duct(0.5, 0.3, 7), lambda d: 7 * (0.5 - 2 * d) * (0.3 - 2 * d)),
        (BoxTank(2, 3, 5), lambda d: 5 * (2 - 2 * d) * (3 - 2 * d)),
    ],
)
def test_the_room_inside_the_shell(element, volume, wall_m):
    problem = thesis_pipe(element=element, shell=Shell(wall_m, 50) if wall_m else None)
    assert inside_volume_m3(problem) == pytest.approx(volume(wall_m), rel=1e-12)


def test_a_wall_encloses_nothing():
    assert inside_volume_m3(thesis_pipe(element=Wall(2, 3))) is None


def test_a_duct_has_the_turbulent_film_of_a_pipe_of_its_hydraulic_diameter():
    air = fluid_of(SILENT, Medium("air", velocity_m_s=12), 300)
    duct, pipe = (
        with_inner_film(SILENT, thesis_pipe(element=element, shell=Shell(0.01, 50)), air, None)[0].inner_h_w_m2k
        for element in (Duct(0.52, 0.32), Pipe(4 * 0.5 * 0.3 / 1.6 + 0.02))
    )
    assert duct == pytest.approx(pipe, rel=1e-12)


def test_the_profile_through_a_wall_is_straight_in_each_layer_and_skips_an_empty_one():
    layers = (Layer(0.04, 0.08), Layer(0, 0.01), Layer(0.06, 0.04))
    wall = thesis_pipe(element=Wall(1, 1), fluid_c=230, outer_h_w_m2k=10, layers=layers)
    depths, temperatures = temperature_through_layers(wall, heat_flow(wall).body)
    assert (depths[0], depths[-1], depths) == (0, pytest.approx(0.1), sorted(set(depths)))
    # 100 W/m² cross it.
    assert temperatures == pytest.approx([230 - 100 * (min(d, 0.04) / 0.08 + max(d - 0.04, 0) / 0.04) for d in depths])
