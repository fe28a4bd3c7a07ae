import math
import re
from pathlib import Path

from playwright.sync_api import expect

from tests.support import pdf_text


def report(page, label):
    with page.expect_download() as download:
        page.get_by_role("link", name=label).click()
    return pdf_text(Path(download.value.path()).read_bytes())


def test_a_spanish_user_in_si_from_the_form_to_the_report(visit):
    page = visit("/thickness/surface-temperature/", locale="es-ES")
    page.select_option("#pipe_size", "DN50")
    page.select_option("#jacket", "aluminium_oxidised")
    page.select_option("#layer1_product", "~constant")
    for field, text in (("fluid", "151,5"), ("air", "25"), ("layer1_conductivity", "0,05")):
        page.fill(f"#{field}", text)
    page.locator("#group-report summary").click()
    page.fill("#project", "Línea de vapor nº 3")
    expect(page).to_have_url(re.compile("project=L"))
    # The reference calculation gives 26.4 mm.
    expect(page.locator(".figures")).to_contain_text(re.compile(r"30 mm\s*exacto: 26,4\smm"))
    text = report(page, "Informe PDF")
    for expected in ("Línea de vapor nº 3", "Temperatura superficial", "Revestimiento", "Procedimiento", "DN 50"):
        assert expected in text

    page.get_by_role("link", name="English").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Thickness for a surface temperature")
    expect(page.locator("#fluid")).to_have_value(re.compile("151[.,]5"))


def test_a_us_user_in_inches_from_the_form_to_the_report(visit):
    page = visit("/heat-flow/", locale="en-US")
    page.get_by_role("button", name="US units").click()
    expect(page.locator("#fluid")).to_have_value("400")
    page.select_option("#layer1_product", "~constant")
    page.select_option("#pipe_size", "DN100")
    page.get_by_text("More: films").click()
    for field, text in (
        ("fluid", "350 °F"),
        ("air", "70"),
        ("layer1_thickness", '1 1/2"'),
        ("layer1_conductivity", "0.36"),
        ("outer_h", "2"),
    ):
        page.fill(f"#{field}", text)
    btu_per_hour_and_foot = f"{280 / (math.log(7.5 / 4.5) / (2 * math.pi * 0.03) + 1 / (2 * math.pi * 0.625)):.3g}"
    expect(page.locator(".figures strong").first).to_have_text(btu_per_hour_and_foot)
    text = report(page, "PDF report")
    for expected in (btu_per_hour_and_foot, "Btu/(h·ft)", "1.5 in", "NPS 4"):
        assert expected in text


def test_the_keyboard_alone_adds_a_layer_and_opens_the_procedure(visit):
    page = visit("/heat-flow/")

    def tab_to(text):
        for _press in range(60):
            page.keyboard.press("Tab")
            if page.evaluate("document.activeElement.textContent") == text:
                return page.keyboard.press("Enter")
        raise AssertionError(f"Tab never reaches {text}")

    tab_to("Add a layer")
    expect(page.locator("#layer2_product")).to_be_focused()
    tab_to("Show the procedure")
    expect(page.locator("#procedure-title")).to_be_focused()
