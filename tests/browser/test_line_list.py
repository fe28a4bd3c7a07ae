from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.line_lists.support import DATA, EXPECTED_MM, FIELDS, SAMPLES, csv_rows, required_mm
from tests.server import serving
from tests.support import pdf_text


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """The real command, so that its own worker does the job."""
    with serving(tmp_path_factory.mktemp("data")) as running:
        yield running


@pytest.mark.parametrize(("name", "width"), list(zip(SAMPLES, (1280, 1280, 390), strict=True)))
def test_a_sample_from_upload_to_download(visit, audit, server, name, width):
    page = visit(f"{server.url}/line-list/", viewport={"width": width, "height": 800})
    page.set_input_files("#file", DATA / name)
    page.get_by_role("button", name="Read the list").click()
    expect(page.get_by_role("group", name="The first rows")).to_contain_text("60.3 mm")
    audit(page)
    for field, text in FIELDS.items():
        page.fill(f"#{field}", text)
    page.get_by_role("button", name="Size the lines").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download CSV").click()
    assert required_mm(csv_rows(Path(download.value.path()).read_bytes())) == pytest.approx(EXPECTED_MM, abs=0.3)
    audit(page)
    page.get_by_role("button", name="Delete this list now").click()
    expect(page.get_by_role("link", name=name)).to_have_count(0)


def test_from_upload_through_mapping_to_the_audits_report(visit, audit, server):
    page = visit(f"{server.url}/line-list/")
    rows = [
        "Tag\tDN\tOp temp (°C)\tLength (m)\tIns. type\tIns. thk (mm)",
        "S1\t100\t250\t40\tW7\tbare",
        "S2\t50\t150\t20\tPP\t60",
    ]
    page.fill("#cells", "\n".join(rows))
    page.get_by_role("button", name="Read the list").click()
    page.get_by_label("W7").select_option("touch")
    page.get_by_text("Audit: savings and payback").click()
    page.select_option("#audit", "limits")
    page.fill("#energy_price", "0.06")
    audit(page)
    page.get_by_role("button", name="Size the lines").click()
    expect(page.get_by_role("group", name="What to do first")).to_contain_text("S1")
    audit(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="The audit's PDF").click()
    text = pdf_text(download.value.path().read_bytes(), 1)
    assert ("Lines that need work: 1. Sound, and left alone: 1." in text, "S1 0 →" in text) == (True, True)
