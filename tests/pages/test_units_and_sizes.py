import pytest

from calculations.pages.cases import CASES
from tests.support import THESIS_LINK, figures, request_of, visible_text


def numbers_in(body):
    return {name: value for name, value in body.items() if name != "thickness_series"}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_switching_units_asks_the_very_same_question_and_switching_back_restores_the_link(db, client, case):
    metric = client.get(f"/{case.path}", {"layer1_table": "10; 0.035\n300; 0.09", "wind": "2.5"})
    us = client.get(metric.context["link"] + "&action=units:us", follow=True)
    assert us.context["form"].units.key == "us"
    assert numbers_in(request_of(us).model_dump()) == numbers_in(request_of(metric).model_dump())
    assert client.get(us.context["link"] + "&action=units:si", follow=True).context["link"] == metric.context["link"]


def test_us_results_are_the_si_results_converted(client):
    # 130.26 W/m and 31.15 °C; 1 Btu/(h·ft) is 0.961519 W/m.
    assert figures(client.get(f"{THESIS_LINK}&action=units:us", follow=True)) == pytest.approx(
        {"Heat loss": 135.47, "Surface temperature": 88.1}, abs=0.011
    )


def test_a_preference_applies_to_a_bare_address_but_never_to_a_link(client):
    client.get("/heat-flow/?action=units:us")
    assert client.get("/temperature-drop/").context["form"].units.key == "us"
    assert request_of(client.get("/heat-flow/?fluid=300")).model_dump()["fluid_c"] == 300


def test_errors_and_warnings_are_in_the_readers_units(client):
    assert "3272 °F" in visible_text(client.get("/heat-flow/?units=us&fluid=4000"))
    assert "maximum service temperature of 500 °F" in visible_text(
        client.get("/heat-flow/?units=us&layer1_max_service=500")
    )


@pytest.mark.parametrize(
    ("query", "field", "advice"),
    [
        ({"layer1_thickness": "0.05"}, "layer1_thickness", "unusually small"),
        ({"layer1_conductivity": "40"}, "layer1_conductivity", "unusually large"),
        ({"diameter": "50"}, "diameter", "60.3"),
        ({"diameter": '2"'}, "diameter", "NPS 2"),
    ],
)
def test_a_doubtful_value_is_pointed_out_at_its_field_and_beside_the_result(client, query, field, advice):
    page = client.get("/heat-flow/", query)
    assert advice in page.context["form"].advice[field]
    assert advice in page.context["answer"].warnings[0]


def test_a_spanish_reader_is_told_how_a_point_was_read(client):
    page = client.get("/heat-flow/?length=1.500", headers={"Accept-Language": "es"})
    assert "1500" in page.context["form"].advice["length"]
    assert request_of(page).model_dump()["element"]["length_m"] == 1.5


def test_a_nominal_size_gives_its_outside_diameter_and_its_schedule_a_wall(client):
    page = client.get("/heat-flow/?pipe_size=DN100&schedule=40")
    body = request_of(page).model_dump()
    # ASME B36.10M.
    assert (body["element"]["outer_diameter_m"], body["shell"]["thickness_m"]) == pytest.approx((0.1143, 0.00602))
    assert "Outside diameter 114.3 mm" in visible_text(page)


@pytest.mark.parametrize(
    ("query", "field"), [("diameter=DN50", "diameter"), ("pipe_size=DN15&schedule=120", "schedule")]
)
def test_impossible_sizes_are_refused(client, query, field):
    assert field in client.get(f"/heat-flow/?{query}").context["form"].errors


def test_the_language_follows_the_browser_until_it_is_chosen(client):
    assert "130,26" in visible_text(client.get(THESIS_LINK, headers={"Accept-Language": "es-ES"}))
    page = client.get(
        "/language/en/", {"next": "/heat-flow/?air=20"}, headers={"Accept-Language": "es-ES"}, follow=True
    )
    assert "130.26" in visible_text(page)
    assert client.get("/language/es/", {"next": "//example.org/"})["Location"] == "/"
