import pytest

from tests.support import figures, read_number, request_of

pytestmark = pytest.mark.usefixtures("catalogue")


@pytest.mark.parametrize("path", ["/thickness/heat-flow/", "/thickness/surface-temperature/"])
def test_a_duty_goes_from_a_thickness_page_to_the_ranking_and_back_through_a_row(client, path):
    start = client.get(path, {"fluid": 210, "element": "duct", "wind": 2})
    ranking = client.get(start.context["answer"].links[0].url)
    assert request_of(ranking).model_dump()["limits"] == request_of(start).model_dump()["limits"]
    table = ranking.context["answer"].tables[0]
    row = client.get(table.links[5])
    assert figures(row)["Thickness"] == read_number(table.rows[5][2])
    assert request_of(row).model_dump()["fluid_c"] == 210


def test_it_filters_by_maker_and_marks_extended_tables(client):
    ranked, left_out = client.get("/recommend/", {"manufacturer": "PAROC", "fluid": 450}).context["answer"].tables
    assert all("PAROC" in row[0] for row in (*ranked.rows, *left_out.rows))
    assert any(row[0].endswith("PAROC Pro 100 †") for row in ranked.rows)


def test_it_says_so_when_nothing_qualifies(client):
    assert "No product qualifies" in client.get("/recommend/", {"fluid": 1700}).context["answer"].warnings[0]
