from urllib.parse import parse_qsl, urlsplit

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.pages.cases import CASES
from calculations.solver import ELEMENTS
from tests.support import figures, visible_text

MARKUP = '"><script>alert(1)</script>'


def query_of(response):
    return dict(parse_qsl(urlsplit(response["Location"]).query, keep_blank_values=True))


def test_the_home_page_links_to_every_case(client):
    page = client.get("/").content.decode()
    assert all(f'href="/{case.path}"' in page for case in CASES)


def test_the_thesis_pipe_is_one_click_from_the_example_and_from_the_home_page(client):
    for link in (client.get("/heat-flow/").context["answer"].links[0].url, client.get("/").context["thesis"]):
        page = client.get(link)
        assert (figures(page), page.context["link_notices"]) == (
            {"Heat loss": 130.26, "Surface temperature": 31.15},
            [],
        )


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_every_page_opens_with_an_answer_that_its_link_gives_again(catalogue, client, case):
    page = client.get(f"/{case.path}")
    assert figures(client.get(page.context["link"])) == figures(page)
    assert "default-src 'self'" in page["Content-Security-Policy"]


@pytest.mark.parametrize("path", ["/heat-flow/", "/thickness/heat-flow/", "/thickness/surface-temperature/"])
@pytest.mark.parametrize("element", ELEMENTS)
def test_every_element_has_a_worked_example(client, path, element):
    page = client.get(path, {"element": element})
    assert figures(page)["Heat loss"] > 0
    assert ("height" in page.context["form"].fields) == (element == "wall")


def test_a_decimal_comma_is_read(client):
    assert (
        figures(client.get("/heat-flow/", {"layer1_conductivity": " 0,062", "emissivity": "0,44"}))["Heat loss"]
        == 130.26
    )


@pytest.mark.parametrize("text", ["0 0,062\n400 0,062", "0;0,062\r\n\r\n400;0,062", "0\t0.062", "0,0.062", "0, 0.062"])
def test_a_table_is_read_as_people_paste_it(client, text):
    assert figures(client.get("/heat-flow/", {"layer1_table": text}))["Heat loss"] == 130.26


@pytest.mark.parametrize(
    ("path", "query", "field", "cause"),
    [
        ("heat-flow", {"air": ""}, "air", "Enter a value"),
        ("heat-flow", {"fluid": "hot"}, "fluid", "not a number"),
        ("heat-flow", {"fluid": "nan"}, "fluid", "not a number"),
        ("heat-flow", {"fluid": "1e999"}, "fluid", "not a number"),
        ("heat-flow", {"fluid": "1801"}, "fluid", "1800"),
        ("heat-flow", {"emissivity": "44"}, "emissivity", "between 0 and 1"),
        ("heat-flow", {"layer1_thickness": "-5"}, "layer1_thickness", "mm"),
        ("heat-flow", {"standard": "astm-c680", "element": "duct"}, "element", "Choose ISO"),
        ("heat-flow", {"element": "cone"}, "element", "not one of the choices"),
        ("heat-flow", {"shell_thickness": "3"}, "shell_conductivity", "Enter a value"),
        ("heat-flow", {"layer1_table": "10 0.04\n20"}, "layer1_table", "Line 2"),
        ("heat-flow", {"layer1_table": "10 0.04\n10 0.05"}, "layer1_table", "twice"),
        ("heat-flow", {"layer1_product": "gone"}, "layer1_product", "no product"),
        ("thickness/surface-temperature", {"surface_limit": "15"}, "surface_limit", "above 20"),
        ("thickness/heat-flow", {"max_heat_flow": "5"}, "max_heat_flow", "It reaches"),
        ("thickness/heat-flow", {"max_heat_flow": ""}, "max_heat_flow", "at least one"),
        ("thickness/heat-flow", {"layer1_thickness": "50"}, "layer1_thickness", "one layer empty"),
        ("temperature-drop", {"mass_flow": "0"}, "mass_flow", "kg/h"),
    ],
)
def test_bad_input_gets_a_message_at_its_field_and_is_kept(db, client, path, query, field, cause):
    page = client.get(f"/{path}/", query)
    form = page.context["form"]
    assert cause in form.errors[field][0]
    assert page.context["answer"] is None
    assert query.items() <= form.data.items()


@pytest.mark.parametrize("field", ["fluid", "element", "layer1_table", "layer1_product", "height", "layers", "units"])
def test_typed_markup_stays_text(db, client, field):
    assert b"<script>alert" not in client.get("/heat-flow/", {field: MARKUP}).content


_TEXTS = st.text(max_size=8) | st.sampled_from(
    ["0", "-0", "1e-320", "1e308", "²", "11", "1/0", "add-layer", "units:us", "pick:x:y", "wall", "product", "9" * 5000]
)


@settings(max_examples=150)
@given(case=st.sampled_from(CASES), data=st.data())
def test_no_query_breaks_a_page(catalogue, client, case, data):
    names = [*case.form({"layers": "2", "layer1_material": "table"}).fields, "layers", "units", "action"]
    query = data.draw(st.dictionaries(st.sampled_from(names), _TEXTS, max_size=3))
    assert client.get(f"/{case.path}", query, follow=True).status_code == 200


def test_removing_a_layer_moves_the_outer_ones_in(client):
    query = {
        "layers": 3,
        "layer1_thickness": 11,
        "layer2_thickness": 22,
        "layer3_thickness": 33,
        "layer3_conductivity": 0.033,
    }
    after = query_of(client.get("/heat-flow/", query | {"action": "remove-layer:2"}))
    assert (after["layers"], after["layer1_thickness"], after["layer2_thickness"], after["layer2_conductivity"]) == (
        "2",
        "11",
        "33",
        "0.033",
    )


def test_layers_can_be_added_up_to_ten(client):
    assert query_of(client.get("/heat-flow/?layers=9&action=add-layer&action=add-layer"))["layers"] == "10"
    assert "at most 10 layers" in visible_text(client.get("/heat-flow/?layers=11"))


def test_what_was_typed_for_another_element_is_kept(client):
    link = client.get("/heat-flow/?element=wall&diameter=88.9").context["link"]
    assert client.get(link.replace("=wall", "=pipe")).context["form"].data["diameter"] == "88.9"


def test_htmx_gets_the_calculator_alone_and_its_address(client):
    response = client.get("/heat-flow/?fluid=250", headers={"HX-Request": "true"})
    assert b"<html" not in response.content
    assert "fluid=250" in response["HX-Replace-Url"]
    assert "HX-Request" in response["Vary"]
