import pytest

from calculations.pages.cases import CASES
from tests.support import pdf_text
from thermal_calc import __version__


@pytest.mark.parametrize(("language", "units"), [("en", "us"), ("es", "si")])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_every_case_has_a_report_with_its_figures(catalogue, client, case, language, units):
    query, headers = (
        {"units": units, "standard": "astm-c680" if units == "us" else "iso12241-2008"},
        {"Accept-Language": language},
    )
    answer = client.get(f"/{case.path}", query, headers=headers).context["answer"]
    text = pdf_text(client.get(f"/{case.path}", query | {"format": "pdf"}, headers=headers).content, 1)
    for expected in (*(figure.number for figure in answer.figures), answer.method, __version__):
        assert "".join(expected.split()) in text.replace(" ", "")


def test_it_holds_the_table_the_warnings_the_procedure_and_the_link(catalogue, client):
    response = client.get(
        "/heat-flow/", {"layer1_product": "paroc-pro-100", "fluid": 400, "tag": 'L/1"\r\n01', "format": "pdf"}
    )
    text = pdf_text(response.content)
    for expected in ("annex II, product 18", "0.092", "only cover", "[ISO 7]", "Iteration 1"):
        assert expected in text
    assert "http://testserver/heat-flow/?standard=iso12241-2008" in text.replace(" ", "")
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
