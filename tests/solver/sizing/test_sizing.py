import numpy as np
import pytest

from calculations.solver import (
    SERIES,
    Ambient,
    CylindricalTank,
    Duct,
    InputError,
    Layer,
    Limits,
    Pipe,
    Problem,
    Sphere,
    Wall,
    heat_flow,
    size_insulation,
    size_where_possible,
)
from tests.support import ASTM, ISO, codes, thesis_pipe


def wall(**changes):
    """Its flux is 200/(d/0.05 + 0.1), so a limit q needs d = 10/q − 0.005."""
    return thesis_pipe(
        **{"element": Wall(1, 1), "fluid_c": 220, "outer_h_w_m2k": 10, "layers": (Layer(None, 0.05),)} | changes
    )


def test_the_exact_thickness_is_rounded_up_to_a_hundredth_of_a_millimetre():
    (layer,) = size_insulation(wall(), Limits(heat_flux_w_m2=90)).layers
    assert (layer.thickness_m, layer.commercial_thickness_m) == (0.10612, 0.12)


@pytest.mark.parametrize(
    ("surface_c", "governing", "thickness_m"), [(30, "heat_flux_w_m2", 0.10612), (27, "surface_c", 0.13786)]
)
def test_the_strictest_limit_governs(surface_c, governing, thickness_m):
    sizing = size_insulation(wall(), Limits(heat_flux_w_m2=90, surface_c=surface_c))
    assert (sizing.governing, sizing.layers[0].thickness_m) == (governing, thickness_m)


def test_a_narrow_failure_just_past_a_regime_switch_is_found():
    # From the study of the PHP calculator: 75.5 W/m² at 0.0988 and at 0.1019 m, and more just above 0.100 m.
    sphere = thesis_pipe(
        element=Sphere(1.4), fluid_c=200, ambient=Ambient(20, 5), emissivity=0.13, layers=(Layer(None, 0.05),)
    )
    assert size_insulation(sphere, Limits(heat_flux_w_m2=75.5)).layers[0].thickness_m == pytest.approx(0.1019, abs=1e-4)


def test_a_peak_that_barely_passes_the_limit_is_found():
    wire = thesis_pipe(element=Pipe(0.004), fluid_c=80, outer_h_w_m2k=8, layers=(Layer(None, 0.1),))
    critical_radius = 0.1 / 8
    peak = 2 * np.pi * 0.1 * 60 / (np.log(critical_radius / 0.002) + 1)
    sizing = size_insulation(wire, Limits(heat_flow_w_m=peak * 0.99999))
    assert 0 < sizing.layers[0].thickness_m - (critical_radius - 0.002) < 0.0002
    assert codes(sizing) == {"critical_radius"}


def test_a_limit_out_of_reach_names_the_best_value():
    with pytest.raises(InputError, match=r"limits.heat_flux_w_m2: .* 5 W/m². It reaches 9.9502 W/m²"):
        size_insulation(wall(), Limits(heat_flux_w_m2=5))


def test_one_case_out_of_reach_does_not_stop_the_others():
    sizing = size_where_possible(wall(), Limits(heat_flux_w_m2=np.array([5.0, 90.0])))
    assert sizing.unmet[0].applies.tolist() == [True, False]
    assert sizing.layers[0].thickness_m[1] == 0.10612


@pytest.mark.parametrize(
    ("series", "needed_mm", "sold_mm"),
    [
        ("metric", 0, 0),
        ("metric", 0.01, 20),
        ("metric", 25, 25),
        ("metric", 100.01, 120),
        ("inch", 26, 38.1),
        ("inch", 25.4, 25.4),
        ("elastomeric", 33, 40),
        ("elastomeric", 60, 63),
    ],
)
def test_commercial_series(series, needed_mm, sold_mm):
    assert SERIES[series].at_least(needed_mm / 1000) == pytest.approx(sold_mm / 1000)


FURNACE = {"element": Wall(4, 1), "fluid_c": 850, "emissivity": 0.26}
FIBRE_THEN_WOOL = (Layer(None, 0.20), Layer(None, 0.109, max_service_c=650))


def test_the_two_layer_furnace_wall_of_isovers_manual():
    sizing = size_insulation(thesis_pipe(**FURNACE, layers=FIBRE_THEN_WOOL), Limits(heat_flux_w_m2=300))
    assert [layer.thickness_m for layer in sizing.layers] == pytest.approx([0.133, 0.215], abs=0.0005)
    assert sizing.result.body.surface_c == pytest.approx(59, abs=1.5)
    assert [layer.commercial_thickness_m for layer in sizing.layers] == [0.14, 0.22]
    assert sizing.warnings == ()


def test_the_inner_layer_grows_when_rounding_the_outer_up_would_overheat_it():
    # At 287 W/m² the exact inner layer is 0.2·200/287 = 139.4 mm. Under 240 mm of wool, 140 mm leaves 658 °C.
    # With 160 mm inside it, 220 mm is enough: 830/(0.8 + 2.018 + 0.13) = 282 W/m².
    sizing = size_insulation(thesis_pipe(**FURNACE, layers=FIBRE_THEN_WOOL), Limits(heat_flux_w_m2=287))
    assert [layer.commercial_thickness_m for layer in sizing.layers] == [0.16, 0.22]
    assert sizing.result.body.interface_c[1] <= 650


def test_no_inner_layer_is_needed_where_the_outer_stands_the_fluid():
    sizing = size_insulation(
        wall(layers=(Layer(None, 0.2), Layer(None, 0.05, max_service_c=650))), Limits(heat_flux_w_m2=90)
    )
    assert [layer.thickness_m for layer in sizing.layers] == [0, 0.10612]


def test_two_layers_in_cold_service_keep_the_outer_above_its_minimum():
    layers = (Layer(None, 0.04), Layer(None, 0.03, min_service_c=-50))
    sizing = size_insulation(wall(fluid_c=-160, layers=layers), Limits(heat_flux_w_m2=20))
    assert [layer.thickness_m for layer in sizing.layers] == pytest.approx([0.04 * 110 / 20, 0.03 * 68 / 20], abs=5e-5)


def test_two_layers_on_a_tank_hold_on_every_face():
    tank = thesis_pipe(standard=ASTM, element=CylindricalTank(2, 3), fluid_c=850, layers=FIBRE_THEN_WOOL)
    faces = size_insulation(tank, Limits(surface_c=60)).result.faces
    assert all(face.surface_c <= 60 and face.interface_c[1] <= 650 for face in faces)


def test_two_layers_need_the_outer_ones_rating():
    with pytest.raises(InputError, match=r"layers\.1\.max_service_c"):
        size_insulation(wall(layers=(Layer(None, 0.2), Layer(None, 0.05))), Limits(surface_c=50))


def test_a_regime_that_comes_and_goes_between_two_trials_is_found():
    """The expected thickness is the last that fails in a scan by 0.01 mm."""
    duct = Problem(ISO, Duct(0.01, 0.2193, 0.2), 55, Ambient(0), 0.5, (Layer(None, 0.33265),))
    scanned = np.arange(1, 10_001) / 1e5
    failing = scanned[heat_flow(duct.with_thickness(0, scanned)).body.heat_flux_w_m2 > 235.64]
    found = size_insulation(duct, Limits(heat_flux_w_m2=235.64)).layers[0].thickness_m
    assert np.diff(failing).max() > 0.001
    assert found == pytest.approx(failing[-1] + 1e-5)


@pytest.mark.parametrize(("fluid_c", "rating"), [(900, {"max_service_c": 21}), (-190, {"min_service_c": 19.9})])
def test_an_outer_layer_that_nothing_can_protect_is_refused_at_its_rating(fluid_c, rating):
    problem = thesis_pipe(fluid_c=fluid_c, layers=(Layer(None, 0.2), Layer(0.1, 0.03, **rating)))
    with pytest.raises(InputError, match=f"layers.1.{next(iter(rating))}"):
        size_insulation(problem, Limits(heat_flux_w_m2=1e4))
