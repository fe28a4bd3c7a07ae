import re

from playwright.sync_api import expect


def row(page, name):
    return page.locator("#grid-thickness tr", has=page.get_by_role("rowheader", name=name, exact=True))


def test_a_rite_table_in_spanish(visit, audit):
    page = visit("/thickness-table/", locale="es-ES")
    page.select_option("#code", "rite")
    page.select_option("#code_location", "outdoor")
    page.select_option("#layer1_product", "~constant")
    for field, text in (("layer1_conductivity", "0,04"), ("surface_limit", ""), ("temperatures", "60; 100; 180")):
        page.fill(f"#{field}", text)
    # Table 1.2.4.2.2.
    expect(row(page, "DN 100")).to_have_text(re.compile(r"40 N\s*50 N\s*60 N"))
    audit(page)
    page.click("#view-surface")
    page.locator("#grid-surface a").last.click()
    expect(page.locator("#answer")).to_contain_text("RITE")


def test_an_ashrae_table_in_inches(visit):
    page = visit("/thickness-table/?units=us", locale="en-US")
    page.select_option("#code", "ashrae-90.1")
    page.select_option("#layer1_product", "~constant")
    for field, text in (("layer1_conductivity", "0.29"), ("surface_limit", ""), ("temperatures", "200 to 300 by 50")):
        page.fill(f"#{field}", text)
    # Table 6.8.3-1, in whose range of conductivity this is for all three rows.
    expect(row(page, "NPS 4")).to_have_text(re.compile(r"2 C\s*3 C\s*4.5 C"))
    with page.expect_download() as download:
        page.get_by_role("link", name="Workbook").click()
    assert download.value.suggested_filename == "thickness-table.xlsx"
