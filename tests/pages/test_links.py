"""What a link means, and what a page says of it."""

import re
from dataclasses import replace
from html import unescape

import pytest

from calculations.pages.cases import BY_NAME, CASES
from calculations.pages.cases.base import Case
from tests.support import pdf_text, request_of

MISSPELT = "/heat-flow/?diameter=60.3&fluid_c=80&layer1_thickness=40&layer1_conductivity=0.04"


def notices(page):
    return " ".join(page.context["link_notices"]).replace("\u00a0", " ")


def test_an_unknown_parameter_is_named_with_the_nearest_known_one(client):
    assert "no input “fluid_c”, so the link's value for it was not used. Did you mean “fluid”?" in notices(
        client.get(MISSPELT)
    )
    assert "Fluid temperature: 300 °C" in notices(client.get(MISSPELT))
    assert "fluid_c" in pdf_text(client.get(f"{MISSPELT}&format=pdf").content, 1)
    # The reference calculation's value.
    assert client.get(MISSPELT.replace("fluid_c", "fluid")).context["answer"].result.heat_flow_w == pytest.approx(
        16.0, abs=0.05
    )


def test_tracking_parameters_and_a_flood_of_others(client):
    link = client.get("/heat-flow/").context["link"]
    assert notices(client.get(f"{link}&utm_source=a&fbclid=b&gclid=c&_ga=d")) == ""
    flooded = client.get(link + "".join(f"&<b>{number}=1" for number in range(40)))
    assert "Other unknown parameters: 35" in notices(flooded)
    assert b"<b>1" not in flooded.content


def test_a_limit_that_a_link_leaves_out_is_said_to_be_assumed(client):
    page = client.get("/thickness/surface-temperature/?max_heat_flow=400")
    assert request_of(page).limits.surface_c == 50
    assert "Limits (Surface: 50 °C)" in notices(page)


@pytest.mark.parametrize(
    ("address", "inputs"),
    [
        ("medium=saturated_steam", ["pressure=10", "pressure_basis=gauge"]),
        ("laid=buried", ["depth=1", "soil_conductivity=1.75"]),
    ],
)
def test_a_permanent_link_holds_every_input_that_counts(client, address, inputs):
    assert set(inputs) <= set(client.get(f"/heat-flow/?{address}").context["link"].split("&"))


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_no_link_on_a_page_leaves_anything_to_be_assumed(client, case, units):
    page = client.get(f"/{case.path}?units={units}")
    assert notices(page) == ""
    links = [unescape(link) for link in re.findall(r'href="(/[^"]+\?[^"]+)"', page.content.decode())]
    others = ("/static", "/language", "/projects")
    calculations = [link for link in links if "format=" not in link and not link.startswith(others)]
    assert calculations
    for link in calculations[:12]:
        assert notices(client.get(link, follow=True)) == "", link


def test_a_first_visit_can_change_and_no_link_does(catalogue):
    changed = replace(BY_NAME["heat-flow"], starts={"si": {"fluid": "123", "layer1_thickness": "33"}})
    first_visit, linked = (
        Case.request(changed, form) for form in map(changed.form, ({}, {"air": "5"})) if form.is_valid()
    )
    assert (first_visit.fluid_c, first_visit.layers[0].thickness_m) == (123, 0.033)
    assert (linked.fluid_c, linked.layers[0].thickness_m) == (300, 0.2)


def test_what_a_form_sends_without_a_script_becomes_a_permanent_link(client):
    response = client.get("/heat-flow/?editing=1&fluid=80&laid=buried")
    assert "editing" not in response["Location"]
    assert notices(client.get(response["Location"])) == ""
