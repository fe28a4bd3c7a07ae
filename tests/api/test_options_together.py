"""Options that each hold alone, and could mislead together."""

from math import log, pi

import pytest

from tests.support import ISO, refused_fields


def pipe(diameter_m, fluid_c, air_c, thickness_m=0.04, length_m=1, **more):
    return {
        "standard": ISO,
        "element": {"type": "pipe", "outer_diameter_m": diameter_m, "length_m": length_m},
        "fluid_c": fluid_c,
        "ambient": {"air_c": air_c},
        "emissivity": 0.9,
        "layers": [{"thickness_m": thickness_m, "conductivity_w_mk": 0.04}],
        **more,
    }


def warned(response):
    return {warning["code"] for warning in response.json()["warnings"]}


@pytest.mark.parametrize(
    "inside", [{"shell": {"thickness_m": 0.0105, "conductivity_w_mk": 0.22}}, {"inner_h_w_m2k": 5}]
)
def test_nothing_inside_the_cable_lessens_the_tracing(post, inside):
    found = post("heat-tracing", pipe(0.063, 5, -20, 0.02, outer_h_w_m2k=25, **inside)).json()["required_w_m"]
    assert found == pytest.approx(1.1 * 25 / (log(103 / 63) / (2 * pi * 0.04) + 1 / (25 * pi * 0.103)), rel=1e-4)


def test_a_heat_up_says_what_else_must_warm(post):
    heating = {"medium": {"type": "water"}, "heat_up": {"from_c": 2}, "cable": {"output_w_m": 60}}
    buried = pipe(0.0603, 20, 2, buried={"depth_m": 1, "soil_conductivity_w_mk": 1.5}, **heating)
    assert warned(post("heat-tracing", buried)) >= {"soil_storage", "no_wall", "left_on"}
    wax = {"mass_kg": 100, "specific_heat_j_kgk": 2000, "latent_heat_j_kg": 2e5}
    melting = pipe(0.0603, 70, -20, heat_up={"from_c": 2, "hours": 5}, contents=wax)
    assert list(refused_fields(post("heat-tracing", melting))) == ["contents.freezes_at_c"]


def test_a_fluid_that_would_set_is_refused(post):
    salt = pipe(0.0603, 400, 20, length_m=500, medium={"type": "thermal_oil", "name": "solar_salt"})
    assert "known only from" in refused_fields(post("temperature-drop", salt | {"mass_flow_kg_s": 0.1}))["medium"]
    assert "known only from" in refused_fields(post("cooling", salt | {"after_hours": 24}))["medium"]
    glycol = pipe(0.0337, 5, -40, length_m=3000, medium={"type": "ethylene_glycol", "mass_fraction": 0.3})
    assert post("temperature-drop", glycol | {"mass_flow_kg_s": 0.01}).status_code == 422


def test_a_rigid_section_meets_a_code_on_a_pipe_whose_diameter_is_rounded(post):
    body = pipe(0.1683, 7, 20, 0.0254, rigid_sections=True, code={"name": "ashrae-90.1"})
    body["layers"][0]["conductivity_w_mk"] = 0.036
    assert post("heat-flow", body).json()["compliance"]["verdict"] == "meets"


def test_rites_options_that_contradict_or_cancel(post):
    outdoors = {"name": "rite", "location": "outdoor", "position": "heated_space"}
    assert list(refused_fields(post("heat-flow", pipe(0.06, 70, 20, code=outdoors)))) == ["code.position"]
    connection = {"name": "rite", "service": "refrigerant", "position": "connection"}
    assert post("heat-flow", pipe(0.012, 5, 20, 0, code=connection)).json()["compliance"]["verdict"] == "not_required"


def test_a_table_that_is_hot_and_cold_keeps_both(post):
    body = pipe(0.1, 0, 25, None, outer_diameters_m=[0.1], fluid_temperatures_c=[6, 100])
    body |= {"ambient": {"air_c": 25, "relative_humidity": 0.8}, "limits": {"surface_c": 40, "no_condensation": True}}
    assert [cell["governing"] for cell in post("thickness-table", body).json()["cells"][0]] == [
        "no_condensation",
        "surface_c",
    ]
