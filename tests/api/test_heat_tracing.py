"""A steel pipe of 60.3 mm under 40 mm at λ 0.04, with no films, in air at −20 °C. The values are closed forms."""

import math

import pytest

from tests.support import refused_fields

from .test_model_edges import layer, pipe, warned

U = 2 * math.pi * 0.04 / math.log(140.3 / 60.3)
LINE = pipe(0.0603, 5, -20, None, layer(0.04, 0.04), outer_h_w_m2k=1e9, length_m=50)
FULL = LINE | {
    "fluid_c": 30,
    "shell": {"thickness_m": 0.0039, "conductivity_w_mk": 500},
    "contents": {
        "mass_kg": 50 * 1000 * math.pi / 4 * 0.0525**2,
        "specific_heat_j_kgk": 4190,
        "wall_material": "carbon_steel",
    },
}


def test_to_hold_a_temperature(post):
    answer = post("heat-tracing", LINE).json()
    assert (answer["required_w_m"], answer["required_w"]) == pytest.approx((1.1 * 25 * U, 55 * 25 * U))
    assert post("heat-tracing", LINE | {"bridges": {"supports_fraction": 0.2}}).json()["required_w_m"] == pytest.approx(
        1.2 * 8.185, abs=1e-3
    )
    warm = post("heat-tracing", LINE | {"fluid_c": -25}).json()
    assert (warm["required_w"], list(warned(warm))) == (0, ["no_tracing_needed"])


@pytest.mark.parametrize(("output", "runs"), [(10, 1), (5, 2)])
def test_cable_with_thermons_allowances(post, output, runs):
    answer = post("heat-tracing", LINE | {"cable": {"output_w_m": output, "flanged_valves": 2, "flanges": 4}}).json()
    assert (answer["cable_runs"], answer["cable_length_m"]) == (runs, pytest.approx(runs * 53.96))


def test_bartecs_example_with_its_own_allowances(post):
    cable = {"output_w_m": 10, "supports": 24, "extra_m": 2.1 + 2 * 0.6 + 6 * 0.3 + 1}
    assert post("heat-tracing", LINE | {"cable": cable}).json()["cable_length_m"] == pytest.approx(63.3)


def test_heating_up_and_left_on(post):
    by_cable = post("heat-tracing", FULL | {"cable": {"output_w_m": 26}, "heat_up": {"from_c": 5}}).json()
    assert (by_cable["heat_up_hours"], by_cable["left_on_c"]) == pytest.approx((5.750, -20 + 26 / U), abs=0.003)
    assert post("heat-tracing", FULL | {"heat_up": {"from_c": 5, "hours": 6}}).json()["heat_up_w_m"] == pytest.approx(
        25.41, abs=0.01
    )


def test_frozen_contents_must_melt_too(post):
    body = FULL | {"cable": {"output_w_m": 26}, "heat_up": {"from_c": -5}}
    ice = {"contents": FULL["contents"] | {"latent_heat_j_kg": 333_400, "freezes_at_c": 0}}
    liquid, frozen = (post("heat-tracing", one).json()["heat_up_hours"] for one in (body, body | ice))
    assert frozen - liquid == pytest.approx(FULL["contents"]["mass_kg"] / 50 * 333_400 / (26 - 20 * U) / 3600, rel=1e-4)


def test_left_on_it_is_held_against_the_insulation_and_a_plastic_pipe(post):
    body = LINE | {"cable": {"output_w_m": 30}, "warmest_air_c": 35}
    assert warned(post("heat-tracing", body).json()) == {}
    assert (
        "maximum service"
        in warned(post("heat-tracing", body | {"layers": [layer(0.04, 0.04) | {"max_service_c": 100}]}).json())[
            "left_on"
        ]
    )
    assert (
        "plastic"
        in warned(post("heat-tracing", body | {"shell": {"thickness_m": 0.003, "conductivity_w_mk": 0.17}}).json())[
            "left_on"
        ]
    )


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"safety_factor": 0.1}, "safety_factor"),
        ({"cable": {"output_w_m": 0}}, "cable.output_w_m"),
        ({"cable": {"output_w_m": 9, "flanges": -1}}, "cable.flanges"),
        ({"heat_up": {"from_c": 40, "hours": 1}}, "heat_up.from_c"),
        ({"heat_up": {"from_c": 5}}, "heat_up.hours"),
        ({"cable": {"output_w_m": 9}, "warmest_air_c": -30}, "warmest_air_c"),
    ],
)
def test_bad_input(post, changes, field):
    assert list(refused_fields(post("heat-tracing", FULL | changes))) == [field]
