"""From the home page to an answer, with no conductivity or diameter typed."""

import re

import pytest
from playwright.sync_api import expect

from tests.support import pdf_text


def search(page, control, words):
    page.click(control)
    page.keyboard.type(words)
    page.get_by_role("listbox").get_by_role("option").first.click()


def test_a_us_user_gets_the_report_of_a_copper_line(visit, audit):
    page = visit("/", locale="en-US")
    page.get_by_role("link", name="US units").click()
    page.get_by_role("link", name="Heat flow and surface temperature").click()
    expect(page.locator("#fluid")).to_have_value("400")
    page.click("#pipe_size")
    page.keyboard.type("¾ copper type l")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_count(1)
    audit(page)
    page.keyboard.press("Enter")
    search(page, "#layer1_product", "elastomeric c534")
    page.fill("#fluid", "120")
    page.fill("#layer1_thickness", "1/2")
    expect(page).to_have_url(re.compile("copper-l_3_4.*astm-c534-elastomeric&layer1_thickness=1%2F2"))
    with page.expect_download() as download:
        page.get_by_role("link", name="PDF report").click()
    text = pdf_text(download.value.path().read_bytes(), 1)
    for expected in ("3/4 in, Copper ASTM B88 Type L", "Flexible elastomeric", "Btu/(h·ft)"):
        assert expected in text


def test_a_spanish_user_traces_a_line(visit):
    page = visit("/", locale="es-ES")
    page.locator('a[href="/heat-tracing/"]').click()
    expect(page.locator("#safety_factor")).to_have_value("1,1")
    search(page, "#pipe_size", "dn50 10255")
    search(page, "#layer1_product", "prorox ps 960")
    page.fill("#cable_output", "10")
    expect(page.locator(".figures")).to_contain_text(re.compile(r"\d,\d\d W/m.*Cable\s*50 m", re.DOTALL))
    expect(page.locator("#answer")).to_contain_text("ProRox PS 960")


@pytest.mark.parametrize("locale", ["en-GB", "es-ES"])
@pytest.mark.parametrize(
    ("path", "last"),
    [
        ("/heat-flow/", "layer1_thickness"),
        ("/thickness/surface-temperature/", "surface_limit"),
        ("/thickness/heat-flow/", "max_heat_flow"),
    ],
)
def test_what_everyone_must_give_is_on_the_first_screen(visit, path, last, locale):
    page = visit(path, viewport={"width": 1366, "height": 768}, locale=locale)
    for name in ("pipe_size", "fluid", "layer1_product", last):
        expect(page.locator(f"#{name}")).to_be_in_viewport(ratio=1)
