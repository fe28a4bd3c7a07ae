import io

import pytest
from pypdf import PdfReader

from calculations.pages.cases import CASES
from tests.support import THESIS_LINK, pdf_text
from thermal_calc import __version__


@pytest.mark.parametrize(("language", "units"), [("en", "us"), ("es", "si")])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_every_case_has_a_report_with_its_figures(catalogue, client, case, language, units):
    headers = {"Accept-Language": language}
    page = client.get(f"/{case.path}", {"units": units}, headers=headers).context
    answer = page["answer"]
    text = pdf_text(client.get(f"{page['link']}&format=pdf", headers=headers).content, 1)
    for expected in (*(figure.number for figure in answer.figures), answer.method, __version__):
        assert "".join(expected.split()) in text.replace(" ", "")


def test_it_holds_the_table_the_warnings_the_procedure_and_the_link(catalogue, client):
    response = client.get(
        "/heat-flow/", {"layer1_product": "paroc-pro-100", "fluid": 400, "tag": 'L/1"\r\n01', "format": "pdf"}
    )
    text = pdf_text(response.content)
    for expected in ("annex II, product 18", "0.092", "only cover", "[ISO 7]", "Final pass"):
        assert expected in text
    assert "Iteration 1" not in text
    assert "Iteration 1" in pdf_text(client.get(f"{THESIS_LINK}&format=pdf&working=1").content)
    assert "http://testserver/heat-flow/?element=pipe" in text.replace(" ", "")
    assert response["Content-Disposition"] == 'attachment; filename="heat-flow-l1-01.pdf"'


def test_typed_markup_stays_text_and_strange_characters_do_no_harm(client):
    markup = '#panic("x") *bold* $x$ <b> @ref \\ ]'
    response = client.get(
        "/heat-flow/", {"project": markup, "author": "漢字 😀 \0\u202e\uffff" + "W" * 150, "format": "pdf"}
    )
    assert markup in pdf_text(response.content)


def test_bad_input_gives_the_form_and_no_report(client):
    response = client.get("/heat-flow/?fluid=hot&format=pdf")
    assert (response.status_code, list(response.context["form"].errors)) == (422, ["fluid"])


@pytest.mark.parametrize(("units", "width"), [("si", 595), ("us", 612)])
@pytest.mark.parametrize("path", ["/heat-flow/", "/thickness/surface-temperature/", "/temperature-drop/"])
def test_a_simple_case_takes_four_pages_at_most_of_its_users_paper_and_is_signed_on_the_first(
    client, path, units, width
):
    pages = PdfReader(
        io.BytesIO(client.get(client.get(path, {"units": units}).context["link"] + "&format=pdf").content)
    ).pages
    assert (len(pages) <= 4, round(pages[0].mediabox.width)) == (True, width)
    assert "Checked and signed" in pages[0].extract_text()


def test_long_tables_make_a_small_report_and_a_link_too_long_to_print_is_left_out(client):
    table = "\n".join(f"{10 * point + 0.123456}; {0.03 + point * 0.00071234}" for point in range(100))
    response = client.get("/heat-flow/", {f"layer{number}_table": table for number in range(1, 5)} | {"format": "pdf"})
    assert len(response.content) < 1e6
    assert "too long to print" in pdf_text(response.content, 3)
