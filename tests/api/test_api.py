import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import ASTM, ISO, THESIS_PIPE, refused_fields

LAYER = THESIS_PIPE["layers"][0]
TO_SIZE = {"layers": [LAYER | {"thickness_m": None}]}
FLOW = {"mass_flow_kg_s": 1, "specific_heat_j_kgk": 2000}
TANK = {"type": "cylindrical_tank", "outer_diameter_m": 2, "length_m": 3}


def table(points):
    return {"layers": [{"thickness_m": 0.1, "conductivity_table": points}]}


def test_the_answer_has_the_documented_shape(post):
    answer = post("heat-flow", THESIS_PIPE).json()
    # The example of the published interface.
    expected = {
        "surface_c": 31.15,
        "heat_flow_w": 130.26,
        "heat_flow_w_m": 130.26,
        "heat_flux_w_m2": 57.27,
        "h_radiation_w_m2k": 2.661,
        "h_convection_w_m2k": 2.476,
    }
    (face,) = answer["faces"]
    assert {name: face[name] for name in expected} == pytest.approx(expected, abs=0.005)
    assert face["interface_c"] == pytest.approx([300, 31.15], abs=0.005)
    assert (face["name"], answer["warnings"], answer["standard"]) == ("body", [], "ISO 12241:2008")


def test_a_tank_has_three_faces_and_its_ends_no_length(post):
    faces = post("heat-flow", THESIS_PIPE | {"element": TANK}).json()["faces"]
    assert [(face["name"], face["heat_flow_w_m"] is None) for face in faces] == [
        ("body", False),
        ("top", True),
        ("bottom", True),
    ]


@pytest.mark.parametrize(
    ("endpoint", "changes", "field", "cause"),
    [
        ("heat-flow", {"fluid_c": -274}, "fluid_c", "-273 °C and 1800 °C"),
        ("heat-flow", {"fluid_c": math.nan}, "fluid_c", "finite"),
        ("heat-flow", {"fluid_c": math.inf}, "fluid_c", "finite"),
        ("heat-flow", {"fluid_c": "300"}, "fluid_c", "number"),
        ("heat-flow", {"fluid_c": True}, "fluid_c", "number"),
        ("heat-flow", {"fluid_c": 10**400}, "fluid_c", "number"),
        ("heat-flow", {"colour": 1}, "colour", "no such field"),
        ("heat-flow", {"emissivity": 44}, "emissivity", "0 and 1"),
        ("heat-flow", {"emissivity": None}, "emissivity", "Give"),
        ("heat-flow", {"ambient": {"air_c": 201}}, "ambient.air_c", "200"),
        ("heat-flow", {"ambient": {"air_c": 20, "wind_m_s": -1}}, "ambient.wind_m_s", "between 0"),
        ("heat-flow", {"element": {"type": "cone"}}, "element.type", "pipe"),
        ("heat-flow", {"element": {"type": "pipe"}}, "element.outer_diameter_m", "required"),
        ("heat-flow", {"element": {"type": "pipe", "outer_diameter_m": 0.0009}}, "element.outer_diameter_m", "0.001"),
        (
            "heat-flow",
            {"standard": ASTM, "element": {"type": "duct", "side_a_m": 1, "side_b_m": 1}},
            "element.type",
            "ISO",
        ),
        ("heat-flow", {"shell": {"thickness_m": 0.2, "conductivity_w_mk": 50}}, "shell.thickness_m", "0.162"),
        ("heat-flow", {"layers": [LAYER] * 11}, "layers", "10"),
        ("heat-flow", {"layers": [LAYER, LAYER | {"thickness_m": -1}]}, "layers.1.thickness_m", "between"),
        ("heat-flow", TO_SIZE, "layers.0.thickness_m", "Give"),
        ("heat-flow", {"layers": [{"thickness_m": 0.1}]}, "layers.0", "exactly one"),
        ("heat-flow", {"layers": [LAYER | {"product": "x"}]}, "layers.0", "exactly one"),
        ("heat-flow", {"layers": [{"thickness_m": 0.1, "product": "a\0b"}]}, "layers.0.product", "no product"),
        ("heat-flow", table([]), "layers.0.conductivity_table", "1 to 100"),
        ("heat-flow", table([[t, 0.1] for t in range(101)]), "layers.0.conductivity_table", "1 to 100"),
        ("heat-flow", table([[10, 0.1], [10, 0.2]]), "layers.0.conductivity_table", "10 °C twice"),
        ("heat-flow", table([[10, 0]]), "layers.0.conductivity_table", "1e-05"),
        ("thickness", {"limits": {"surface_c": 50}}, "layers", "empty"),
        ("thickness", TO_SIZE | {"limits": {}}, "limits", "at least one"),
        ("thickness", TO_SIZE | {"limits": {"surface_c": 20}}, "limits.surface_c", "above 20"),
        ("thickness", TO_SIZE | {"fluid_c": 0, "limits": {"surface_c": 25}}, "limits.surface_c", "below 20"),
        ("thickness", TO_SIZE | {"limits": {"heat_flow_w_m": 1}}, "limits.heat_flow_w_m", "It reaches"),
        ("thickness", TO_SIZE | {"element": TANK, "limits": {"heat_flow_w_m": 99}}, "limits.heat_flow_w_m", "pipes"),
        ("temperature-drop", FLOW | {"element": TANK}, "element.type", "pipe or a duct"),
        ("temperature-drop", FLOW | {"mass_flow_kg_s": 0}, "mass_flow_kg_s", "between"),
    ],
)
def test_bad_input_names_its_field_and_cause(post, endpoint, changes, field, cause):
    assert cause in refused_fields(post(endpoint, json.dumps(THESIS_PIPE | changes)))[field]


@pytest.mark.parametrize("body", ["{", "", b"\xff\xfe\x00", "[" * 100_000], ids=["cut", "empty", "bytes", "deep"])
def test_malformed_json_gets_400_in_the_same_shape(client, body):
    response = client.generic("POST", "/api/v1/heat-flow", body, content_type="application/json")
    assert response.status_code == 400
    assert set(response.json()["errors"][0]) == {"field", "message"}


@pytest.mark.parametrize("body", ["[]", "3", "null", '"text"'])
def test_json_that_is_not_an_object_is_refused(post, body):
    assert refused_fields(post("heat-flow", body))


def edges(*values):
    return st.sampled_from(values)


_size, _conductivity = edges(0.001, 0.3, 200), edges(0.0005, 0.04, 500)
_points = st.dictionaries(edges(-273.15, 0, 0.001, 500, 3000), _conductivity, min_size=1).map(
    lambda d: [[*p] for p in d.items()]
)
_layer = st.fixed_dictionaries({"thickness_m": edges(0, 1e-300, 1e-6, 0.1, 5)}).flatmap(
    lambda layer: (
        st.fixed_dictionaries({"conductivity_w_mk": _conductivity})
        | st.fixed_dictionaries({"conductivity_table": _points})
    ).map(layer.__or__)
)
extreme_bodies = st.fixed_dictionaries(
    {
        "standard": edges(ISO, ASTM),
        "element": st.one_of(
            st.fixed_dictionaries(
                {
                    "type": edges("pipe", "cylindrical_tank"),
                    "outer_diameter_m": _size,
                    "length_m": edges(0.001, 1000),
                    "orientation": edges("vertical", "horizontal"),
                }
            ),
            st.fixed_dictionaries(
                {
                    "type": edges("wall"),
                    "height_m": _size,
                    "width_m": _size,
                    "orientation": edges("vertical", "facing_up"),
                }
            ),
            st.fixed_dictionaries({"type": edges("sphere"), "outer_diameter_m": _size}),
            st.fixed_dictionaries(
                {"type": edges("duct", "box_tank"), "side_a_m": _size, "side_b_m": _size, "length_m": _size}
            ),
        ),
        "fluid_c": edges(-273, 0, 1e-300, 1e-9, 200, 1800),
        "ambient": st.fixed_dictionaries({"air_c": edges(-90, 0, 200), "wind_m_s": edges(0, 1e-300, 1, 100)}),
        "emissivity": edges(0, 1),
        "layers": st.lists(_layer, max_size=3),
        "procedure": st.booleans(),
    },
    optional={"inner_h_w_m2k": edges(0.01, 1e6), "outer_h_w_m2k": edges(0.01, 1e6), "astm_convection": edges("forced")},
)


@settings(max_examples=250)
@given(body=extreme_bodies, endpoint=edges("heat-flow", "thickness", "temperature-drop"), small=st.booleans())
def test_the_edges_of_every_range_give_finite_numbers_or_a_refusal(post, body, endpoint, small):
    if endpoint == "thickness":
        body["layers"] = [(body["layers"] or [LAYER])[0] | {"thickness_m": None}, *body["layers"][1:]]
        body["limits"] = {"surface_c": 1e-6} if small else {"heat_flux_w_m2": 500}
    if endpoint == "temperature-drop":
        body |= {"mass_flow_kg_s": 1e-6 if small else 1e5, "specific_heat_j_kgk": 10}
    response = post(endpoint, body)
    assert response.status_code in (200, 422)
    json.loads(response.content, parse_constant=pytest.fail)


def test_a_product_gives_what_its_table_gives(catalogue, client, post):
    product = next(one for one in client.get("/api/v1/products").json() if one["slug"] == "paroc-pro-slab-350")
    by_slug = post(
        "heat-flow", THESIS_PIPE | {"fluid_c": 360, "layers": [{"thickness_m": 0.1, "product": product["slug"]}]}
    ).json()
    assert (
        by_slug["faces"]
        == post("heat-flow", THESIS_PIPE | {"fluid_c": 360} | table(product["conductivity_table"])).json()["faces"]
    )
    assert (product["manufacturer"], product["max_service_c"]) == ("PAROC", 350)
    assert [warning["code"] for warning in by_slug["warnings"]] == ["service_temperature"]


def test_a_product_without_data_is_refused(catalogue, post):
    response = post("heat-flow", THESIS_PIPE | {"layers": [{"thickness_m": 0.1, "product": "paroc-pro-loose-wool-bl"}]})
    assert "no conductivity data" in refused_fields(response)["layers.0.product"]


def test_every_example_on_the_reference_page_works(catalogue, client):
    assert b"<script" not in client.get("/api/v1/docs").content
    for path, methods in client.get("/api/v1/openapi.json").json()["paths"].items():
        if operation := methods.get("post"):
            example = operation["requestBody"]["content"]["application/json"]["example"]
            response = client.post(operation.get("x-example-path", path), example, content_type="application/json")
            assert response.status_code == 200, path
