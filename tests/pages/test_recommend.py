import pytest

from calculations.reference.families import FAMILIES
from materials.models import Family
from tests.support import figures, handed_over, read_number, request_of

pytestmark = pytest.mark.usefixtures("catalogue")


def ranked_names(answer):
    return [row[0] for fold in answer.folds.items for row in fold.table.rows]


@pytest.mark.parametrize("path", ["/thickness/heat-flow/", "/thickness/surface-temperature/"])
def test_a_duty_goes_from_a_thickness_page_to_the_ranking_and_back_through_a_row(client, path):
    start = client.get(path, {"fluid": 210, "element": "duct", "wind": 2})
    ranking = handed_over(client, start, "Every product")
    assert request_of(ranking).model_dump()["limits"] == request_of(start).model_dump()["limits"]
    table = max((fold.table for fold in ranking.context["answer"].folds.items), key=lambda one: len(one.rows))
    row = client.get(table.links[5])
    assert figures(row)["Thickness"] == read_number(table.rows[5][2])
    assert request_of(row).model_dump()["fluid_c"] == 210


def test_it_filters_by_maker_and_marks_extended_tables(client):
    answer = client.get("/recommend/", {"manufacturer": "PAROC", "fluid": 450}).context["answer"]
    assert all("PAROC" in name for name in (*ranked_names(answer), *(row[0] for row in answer.tables[0].rows)))
    assert any(name.endswith("PAROC Pro 100 †") for name in ranked_names(answer))


def test_it_says_so_when_nothing_qualifies(client):
    assert "No product qualifies" in client.get("/recommend/", {"fluid": 1700}).context["answer"].warnings[0]


def test_a_cold_duty_leads_with_closed_cells_warns_of_fibres_and_leaves_the_furnace_blanket_out(client):
    link = (
        "/recommend/?diameter=114.3&fluid=6&air=28&humidity=80&condensation=dry&surface_limit=&jacket=aluminium_bright"
    )
    answer = client.get(link).context["answer"]
    warned = {fold.title: bool(fold.warning) for fold in answer.folds.items}
    assert list(warned.values()) == sorted(warned.values())
    assert (warned["Cellular glass"], warned["Stone wool"], "Ceramic fibre" in warned) == (False, True, False)
    assert "nowhere near" in next(why for name, why in answer.tables[0].rows if "Ceramic fibre blanket" in name)
    assert "Makers' figures come from different tests" in " ".join(answer.assumptions)


def test_names_are_distinct_with_no_slugs_and_a_product_near_its_rating_is_marked(client):
    answer = client.get("/recommend/?fluid=620&surface_limit=60&forms=all").context["answer"]
    names = [*ranked_names(answer), *(row[0] for row in answer.tables[0].rows)]
    assert len(set(names)) == len(names)
    assert not [name for name in names if "paroc-" in name or "isover-" in name]
    assert "‡" in next(name for name in names if "Pyrogel" in name)
    assert "‡" not in next(name for name in names if "Ceramic fibre blanket" in name)


def test_every_family_has_its_facts():
    assert set(FAMILIES) == set(Family.values)
