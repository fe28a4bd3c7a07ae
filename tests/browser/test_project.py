import re

import pytest
from playwright.sync_api import expect

from tests.server import serving
from tests.support import pdf_text


@pytest.fixture
def server(tmp_path):
    with serving(tmp_path) as running:
        yield running


def test_a_job_from_its_first_calculation_to_its_issued_report(visit, audit, server):
    page = visit(f"{server.url}/")

    def save(name, project=""):
        page.get_by_role("link", name="Save to a project").click()
        page.fill("#name", name)
        if project:
            page.get_by_label("Name of the new project").fill(project)
            audit(page)
        page.get_by_role("button", name="Save", exact=True).click()

    for path, name, project in (
        ("heat-flow", "Main", "Boiler house"),
        ("thickness/surface-temperature", "Branch", ""),
        ("thickness-table", "Table", ""),
    ):
        page.goto(f"{server.url}/{path}/")
        save(name, project)
    page.get_by_role("link", name="Add a line list").click()
    page.fill("#cells", "Line\tDN\tTemp (°C)\tIns. type\nS1\t100\t250\tW7")
    page.get_by_role("button", name="Read the list").click()
    page.get_by_label("W7").select_option("touch")
    page.get_by_role("button", name="Size the lines").click()
    save("Lines")

    page.get_by_role("link", name="Change the basis").click()
    page.fill("#air_c", "35")
    page.get_by_role("button", name="Show what would change").click()
    expect(page.get_by_role("status").get_by_role("rowheader")).to_have_text(["Main", "Branch", "Table", "Lines"])
    audit(page)
    page.get_by_role("button", name="Apply this basis").click()

    page.get_by_role("link", name="Main").click()
    page.fill("#air", "10")
    expect(page.get_by_role("link", name="Save the changes")).to_have_attribute("href", re.compile("&air=10&"))
    page.get_by_role("link", name="Save the changes").click()
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator(".items li").first).to_contain_text("Overrides: Air temperature")

    page.get_by_role("link", name="Lines", exact=True).click()
    revised = "Line,Ins. type,DN,Temp (°C)\nS1,W7,100,400\nS2,W7,50,150".encode()
    page.set_input_files("#file", {"name": "rev2.csv", "mimeType": "text/csv", "buffer": revised})
    page.get_by_role("button", name="Upload").click()
    page.get_by_role("button", name="Size the lines").click()
    page.get_by_role("link", name="Save over").click()
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_role("group", name="Against the revision")).to_contain_text("needs another thickness: 1; new: 1")
    audit(page)

    page.get_by_role("link", name="Boiler house").click()
    page.fill("#label", "A")
    page.get_by_role("button", name="Issue a revision").click()
    audit(page)
    with page.expect_download() as download:
        page.get_by_role("row", name="A ").get_by_role("link", name="PDF").click()
    text = pdf_text(download.value.path().read_bytes())
    for expected in ("Revision A", "Air temperature 35", "Air temperature: 10", "3. Table", "S2 (row 3) OK"):
        assert expected in text
