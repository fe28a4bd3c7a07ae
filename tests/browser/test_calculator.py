import re

import pytest
from playwright.sync_api import expect

from tests.support import THESIS_LINK


def headline(page):
    return page.locator(".figures strong").first


@pytest.mark.parametrize(
    "path", ["/heat-flow/", "/thickness/heat-flow/", "/thickness/surface-temperature/", "/temperature-drop/"]
)
def test_filling_a_form_changes_its_answer_and_the_procedure_opens(visit, path):
    page = visit(path)
    page.evaluate("window.notReloaded = true")
    before = headline(page).inner_text()
    page.select_option("#layer1_product", "~constant")
    page.fill("#layer1_conductivity", "0,045")
    page.fill("#fluid", "250")
    expect(page).to_have_url(re.compile("fluid=250"))
    expect(headline(page)).not_to_have_text(before)
    expect(page.locator("#fluid")).to_be_focused()

    page.get_by_role("button", name="Show the procedure").click()
    expect(page.locator("#procedure-title")).to_be_focused()
    iteration = page.locator(".iterations details:visible").first
    iteration.locator("summary").click()
    expect(iteration.get_by_text("ISO 19")).to_be_visible()
    assert page.evaluate("window.notReloaded")
    assert headline(visit(page.url)).inner_text() == headline(page).inner_text()


def test_an_invalid_form_shows_no_answer_until_it_is_mended(visit):
    page = visit(THESIS_LINK)
    page.fill("#air", "500")
    expect(page.locator("#about-air")).to_contain_text("Must be between")
    expect(page.locator(".figures")).to_have_count(0)
    expect(page.locator("#air")).to_have_value("500")
    page.fill("#air", "20")
    expect(headline(page)).to_have_text("130")


def test_layers_are_added_given_a_product_and_removed(visit):
    page = visit("/heat-flow/")
    page.fill("#layer1_thickness", "80")
    page.get_by_role("button", name="Add a layer").click()
    expect(page.locator("#layer2_product")).to_be_focused()
    page.keyboard.type("paroc slab 450")
    page.keyboard.press("Enter")
    expect(page.locator("#answer")).to_contain_text("2. PAROC Pro Slab 450")
    expect(page.locator("#layer1_thickness")).to_have_value("80")
    page.get_by_role("button", name="Remove layer 1").click()
    expect(page.locator("#layer1_product")).to_have_value("paroc-pro-slab-450")
    expect(page.locator("#layer1_thickness")).to_have_value("50")


def test_a_slow_reply_never_undoes_later_typing(visit):
    page, held = visit("/heat-flow/"), []
    page.route(re.compile("fluid=111"), lambda route: held.append(route), times=1)
    with page.expect_request(re.compile("fluid=111")):
        page.fill("#fluid", "111")
    page.fill("#air", "5")
    held[0].continue_()
    expect(page).to_have_url(re.compile("fluid=111&air=5&"))
    expect(page.locator("#air")).to_have_value("5")


def test_a_lost_server_leaves_the_old_answer_marked_as_stale(visit):
    page = visit("/heat-flow/")
    page.route("**/heat-flow/?*", lambda route: route.abort())
    page.fill("#fluid", "111")
    expect(page.locator("#offline")).to_be_visible()
    expect(page.locator("#calculator")).to_have_class(re.compile("stale"))
    visit.errors.clear()


def test_a_reply_that_is_not_the_calculator_leaves_the_form_as_it_is(visit):
    page = visit("/heat-flow/")
    page.route("**/heat-flow/?*", lambda route: route.fulfill(content_type="text/html", body="<h1>Sign in</h1>"))
    page.fill("#fluid", "111")
    expect(page.locator("#offline")).to_be_visible()
    expect(page.locator("#fluid")).to_have_value("111")


def test_a_busy_server_says_so_beside_the_form(visit, monkeypatch, settings):
    page = visit("/heat-flow/")
    monkeypatch.setattr("thermal_calc.common.turns._LIGHT_SECONDS", -1)
    settings.HEAVY_REQUESTS = 0
    page.fill("#fluid", "111")
    expect(page.locator("#answer")).to_contain_text("The server is busy")
    settings.HEAVY_REQUESTS = 1
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#answer")).to_contain_text("Heat loss")
    expect(page.locator("#fluid")).to_have_value("111")
    visit.errors.clear()


def test_the_form_works_without_javascript(visit):
    page = visit(THESIS_LINK, java_script_enabled=False)
    page.select_option("#standard", "astm-c680")
    page.press("#fluid", "Enter")
    # Alonso Martín (2022), table 2.
    expect(page.locator("#answer")).to_contain_text("30.08")
    page.select_option("#layer1_product", "paroc-pro-100")
    page.press("#fluid", "Enter")
    expect(page.locator("#answer")).to_contain_text("1. PAROC Pro 100")
    page.get_by_role("button", name="Show the procedure").click()
    expect(page.locator("#procedure")).to_contain_text("Prandtl number")
