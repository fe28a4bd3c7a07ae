"""Where each warning starts, and options in the combinations that take their own path through the balance."""

from math import acosh, log, pi

import numpy as np
import pytest

from calculations.solver import (
    Ambient,
    Bridges,
    Burial,
    ConductivityTable,
    Fitting,
    Layer,
    Pipe,
    Shell,
    Wall,
    heat_flow,
)
from tests.solver import oracle
from tests.support import codes, thesis_pipe

FLAT = ConductivityTable.of([(50, 0.04), (200, 0.04)])


def wall(fluid_c, air_c, *layers, **changes):
    """Its outer surface is at the air's temperature, so a single layer spans just these two."""
    given = {"element": Wall(1, 1), "outer_h_w_m2k": 1e9} | changes
    return thesis_pipe(fluid_c=fluid_c, ambient=Ambient(air_c), layers=layers, **given)


@pytest.mark.parametrize(
    ("fluid_c", "air_c", "furthest_c"),
    [(249.9, 0.1, None), (250.1, 20, 250.1), (100, -0.1, -0.1), (-0.1, 20, -0.1), (260, -30, -30), (300, -30, 300)],
)
def test_a_table_is_extended_silently_for_50_k_either_way_and_then_the_furthest_face_is_named(
    fluid_c, air_c, furthest_c
):
    warnings = heat_flow(wall(fluid_c, air_c, Layer(0.1, conductivity_table=FLAT))).warnings
    found = [(one.code, one.message.values["temperature"].value) for one in warnings]
    assert found == ([] if furthest_c is None else [("conductivity_extrapolated", pytest.approx(furthest_c, abs=1e-5))])


@pytest.mark.parametrize(
    ("fluid_c", "rating", "at_fault"),
    [
        (220, {"max_service_c": 220}, []),
        (220, {"max_service_c": 120.1}, [1]),
        (220, {"max_service_c": 119.9}, [1, 2]),
        (-180, {"min_service_c": -180}, []),
        (-180, {"min_service_c": -80.1}, [1]),
        (-180, {"min_service_c": -79.9}, [1, 2]),
        (-180, {"max_service_c": 19.9}, [2]),
    ],
)
def test_each_layer_is_held_to_its_rating_at_its_own_faces(fluid_c, rating, at_fault):
    warnings = heat_flow(wall(fluid_c, 20, *[Layer(0.1, 0.04, **rating)] * 2)).warnings
    found = [(one.code, one.message.values["number"]) for one in warnings]
    assert found == [("service_temperature", number) for number in at_fault]


@pytest.mark.parametrize("fluid_c", [400, -100])
def test_a_layer_of_no_thickness_is_warned_of_nothing(fluid_c):
    absent = Layer(0, conductivity_table=FLAT, min_service_c=0, max_service_c=200)
    assert codes(heat_flow(wall(fluid_c, 20, absent, Layer(0.1, 0.04)))) == set()


def test_a_light_wind_is_no_concern_where_the_coefficient_is_given():
    assert codes(heat_flow(thesis_pipe(ambient=Ambient(20, 0.1), outer_h_w_m2k=0.5))) == set()


@pytest.mark.parametrize(
    ("inside", "resistance"), [({"inner_h_w_m2k": 5}, 0.2), ({"shell": Shell(0.1, 0.4)}, 0.25)], ids=["film", "shell"]
)
def test_a_film_or_a_shell_alone_holds_back_a_bare_surface_and_a_table(inside, resistance):
    assert heat_flow(wall(220, 20, outer_h_w_m2k=10, **inside)).heat_flow_w == pytest.approx(200 / (resistance + 0.1))
    lagged = wall(220, 20, Layer(0.05, conductivity_table=ConductivityTable.of([(0, 0.03), (300, 0.09)])), **inside)
    body = heat_flow(lagged).body
    assert body.interface_c[0] == pytest.approx(220 - body.heat_flow_w * resistance)
    assert list(oracle.heat_through_layers(lagged, body)) == pytest.approx([body.heat_flow_w])


def test_a_bare_surface_behind_a_film_sheds_heat_at_its_own_temperature():
    """By ISO 23, with no radiation."""
    body = heat_flow(thesis_pipe(element=Wall(3, 1), fluid_c=120, emissivity=0, layers=(), inner_h_w_m2k=5)).body
    assert [5 * (120 - body.surface_c), 1.74 * (body.surface_c - 20) ** (4 / 3)] == pytest.approx(
        [body.heat_flux_w_m2] * 2
    )


def test_a_pipe_that_is_barely_buried_has_the_shape_factor_of_a_cylinder_under_a_plane():
    pipe = thesis_pipe(element=Pipe(0.2), layers=(Layer(0.1, 0.05),), buried=Burial(0.201, 1.5))
    resistance = log(2) / (2 * pi * 0.05) + acosh(0.201 / 0.2) / (2 * pi * 1.5)
    assert heat_flow(pipe).heat_flow_w == pytest.approx(280 / resistance, rel=1e-9)


def test_rounding_never_carries_a_bare_surface_past_its_fluid():
    fluid_c = np.linspace(-150.1, 600.1, 200)
    assert heat_flow(thesis_pipe(fluid_c=fluid_c, layers=())).body.surface_c.tolist() == fluid_c.tolist()


def test_a_wet_fitting_is_named_by_its_place_in_the_list():
    fittings = (Fitting(equivalent_length_m=1), Fitting(bare_area_m2=0.5), Fitting(count=0, bare_area_m2=0.5))
    (wet,) = heat_flow(thesis_pipe(fluid_c=5, ambient=Ambient(20, 0, 0.7), bridges=Bridges(0, fittings))).warnings
    assert (wet.code, wet.message.values["face"].values["number"]) == ("condensation", 2)
