"""Steam and gas lines with friction, against CoolProp and `fluids` marched in small steps."""

import math

import fluids
import pytest
from CoolProp.CoolProp import PropsSI

from tests.pages.presentation.test_procedure import assert_can_be_redone
from tests.support import ISO, figures, refused_fields, visible_text

from .test_model_edges import warned

BORE_M = 0.1143 - 2 * 0.00602
MAIN = {
    "standard": ISO,
    "element": {"type": "pipe", "outer_diameter_m": 0.1143, "length_m": 500},
    "ambient": {"air_c": 20},
    "emissivity": 0.44,
    "layers": [{"thickness_m": 0.06, "conductivity_w_mk": 0.05}],
    "shell": {"thickness_m": 0.00602, "conductivity_w_mk": 50},
    "medium": {"type": "saturated_steam", "pressure_pa": 1_101_325},
    "mass_flow_kg_s": 5000 / 3600,
    "pressure_drop": True,
}


def marched(fluid, pressure_pa, enthalpy, mass_flow, steps=400):
    """With film coefficients of 300 and 10. Acceleration is taken from the step before."""
    resistance = (
        1 / (300 * BORE_M) + math.log(0.1143 / BORE_M) / 100 + math.log(0.2343 / 0.1143) / 0.1 + 1 / 2.343
    ) / math.pi
    flux, before = mass_flow / (math.pi * BORE_M**2 / 4), None
    for _step in range(steps):
        density, kelvin, quality = PropsSI(["D", "T", "Q"], "P", pressure_pa, "H", enthalpy, fluid)
        viscosity = PropsSI("V", "P", pressure_pa, *(("Q", 1) if 0 <= quality <= 1 else ("H", enthalpy)), fluid)
        velocity = flux / density
        friction = fluids.friction_factor(flux * BORE_M / viscosity, 4.5e-5 / BORE_M) * flux * velocity / (2 * BORE_M)
        before = before or velocity
        pressure_pa -= friction * 500 / steps + flux * (velocity - before)
        enthalpy -= (kelvin - 293.15) / resistance * 500 / steps / mass_flow + (velocity**2 - before**2) / 2
        before = velocity
    return pressure_pa, PropsSI("T", "P", pressure_pa, "H", enthalpy, fluid) - 273.15, velocity


@pytest.mark.parametrize(
    ("medium", "fluid_c", "mass_flow", "state"),
    [
        ({"type": "saturated_steam", "dryness": 0.9}, None, 1.6, ("Q", 0.9)),
        ({"type": "superheated_steam"}, 300, 1.4, ("T", 573.15)),
        ({"type": "superheated_steam"}, 200, 0.4, ("T", 473.15)),
        ({"type": "air"}, 250, 2.0, ("T", 523.15)),
    ],
)
def test_the_outlet(post, medium, fluid_c, mass_flow, state):
    fluid = "Air" if medium["type"] == "air" else "Water"
    pressure_pa, outlet_c, velocity = marched(fluid, 11e5, PropsSI("H", "P", 11e5, *state, fluid), mass_flow)
    given = {"medium": medium | {"pressure_pa": 11e5}, "fluid_c": fluid_c, "mass_flow_kg_s": mass_flow}
    answer = post("temperature-drop", MAIN | given | {"inner_h_w_m2k": 300, "outer_h_w_m2k": 10}).json()
    assert 11e5 - answer["outlet_pressure_pa"] == pytest.approx(11e5 - pressure_pa, rel=0.01)
    # Our air is an ideal gas, which friction does not cool.
    assert answer["outlet_c"] == pytest.approx(outlet_c, abs=0.6 if fluid == "Air" else 0.1)
    assert answer["velocity_m_s"] >= 0.99 * velocity


def test_the_reference_main_with_and_without(post):
    answer = post("temperature-drop", MAIN).json()
    assert (answer["outlet_pressure_pa"], answer["outlet_c"]) == (
        pytest.approx(8.72e5, abs=2e3),
        pytest.approx(174.0, abs=0.15),
    )
    assert warned(answer) == {}
    without = post("temperature-drop", MAIN | {"pressure_drop": False}).json()
    assert (without["drop_k"], without["outlet_pressure_pa"], "21" in warned(without)["pressure_drop"]) == (
        0,
        None,
        True,
    )
    assert warned(post("temperature-drop", MAIN | {"pressure_drop": False, "mass_flow_kg_s": 0.4}).json()) == {}


def test_a_flow_that_the_pipe_cannot_carry(post):
    for mass_flow in (3, 35):
        assert (
            "cannot carry"
            in refused_fields(post("temperature-drop", MAIN | {"mass_flow_kg_s": mass_flow}))["mass_flow_kg_s"]
        )
    answer = post("temperature-drop", MAIN | {"mass_flow_kg_s": 35, "pressure_drop": False}).json()
    assert answer["velocity_m_s"] == pytest.approx(757, abs=3)
    assert warned(answer).keys() == {"pressure_drop", "high_velocity"}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"shell": None}, "shell"),
        ({"medium": {"type": "water"}, "fluid_c": 80}, "pressure_drop"),
        ({"mass_flow_kg_s": 0.001}, "mass_flow_kg_s"),
        ({"roughness_m": 0.045}, "roughness_m"),
        ({"medium": MAIN["medium"] | {"dryness": 1.2}}, "medium.dryness"),
    ],
)
def test_what_it_needs(post, changes, field):
    assert field in refused_fields(post("temperature-drop", MAIN | changes))


def test_a_trickle_of_gas_arrives_at_the_airs_temperature(post):
    answer = post("temperature-drop", MAIN | {"medium": {"type": "air"}, "fluid_c": 400, "mass_flow_kg_s": 1e-5}).json()
    assert answer["outlet_c"] == pytest.approx(20, abs=1e-3)


def test_a_thickness_for_an_outlet_allows_for_friction(post):
    hot = MAIN | {"medium": {"type": "superheated_steam", "pressure_pa": 11e5}, "fluid_c": 300}
    sized = post(
        "temperature-drop",
        hot | {"layers": [{"thickness_m": None, "conductivity_w_mk": 0.05}], "required_outlet_c": 275},
    ).json()
    exact = [{"thickness_m": sized["layers"][0]["thickness_m"], "conductivity_w_mk": 0.05}]
    assert post("temperature-drop", hot | {"layers": exact}).json()["outlet_c"] == pytest.approx(275, abs=0.005)


def test_a_new_calculation_includes_it_where_the_bore_is_known_and_an_old_link_does_not(client):
    link = "/temperature-drop/?medium=saturated_steam&pipe_size=DN100&schedule=40&mass_flow=5000&length=500&procedure=1"
    assert "pressure drop is left out" in visible_text(client.get(link))
    page = client.get(f"{link}&editing=1", follow=True)
    assert figures(page)["Outlet pressure"] == pytest.approx(8.72, abs=0.03)
    assert_can_be_redone(page.content.decode(), at_least=20)
