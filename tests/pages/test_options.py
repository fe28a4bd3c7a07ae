import pytest

from tests.pages.presentation.test_procedure import assert_can_be_redone
from tests.support import figures, handed_over, pdf_text, request_of, visible_text

OPTIONS = [
    "medium=saturated_steam&supports=15&fitting1=valves&fitting1_area=0.5&fitting3=flanges&fitting3_length=2",
    "medium=superheated_steam&pressure_basis=absolute&velocity=20&pipe_size=DN100&schedule=40",
    "medium=air&conductivity_basis=design&moisture=3&joint_factor=1.1&layer1_table=0+0.03%0A300+0.08",
    "medium=given&laid=buried&max_heat_flow=200&conductivity_basis=design",
]
QUESTIONS = [
    *(
        f"/{path}/?{options}"
        for path in ("heat-flow", "thickness/heat-flow", "temperature-drop", "economics")
        for options in OPTIONS
    ),
    "/temperature-drop/?find=thickness&medium=water&required_outlet=285",
    "/cooling/?find=temperature&after=30",
    "/cooling/?find=thickness&element=sphere&required_time=200&tank_diameter=1",
    "/cooling/?contents=given&latent_heat=200&until=-5&laid=buried&supports=10",
    "/condensation/?layer1_thickness=5&element=cylindrical_tank",
    "/condensation/?fluid=60",
    "/economics/?pricing=quotes&current_thickness=30&surface_limit=35&fuel=other&co2=0.3",
]


@pytest.mark.parametrize("address", QUESTIONS)
def test_each_option_has_an_answer_a_procedure_that_can_be_redone_and_the_same_answer_in_us_units(db, client, address):
    page = client.get(f"{address}&series=metric&procedure=1&compare=1")
    assert figures(page)
    assert_can_be_redone(page.content.decode(), at_least=10)
    us = client.get(page.context["link"] + "&action=units:us", follow=True)
    assert us.context["answer"].result.heat_flow_w == pytest.approx(page.context["answer"].result.heat_flow_w, rel=1e-6)


def test_a_gauge_pressure_is_above_the_atmosphere_and_the_report_shows_it_as_typed(client):
    address = "/heat-flow/?medium=saturated_steam&pressure=0"
    assert client.get(address).context["answer"].problem.fluid_c == pytest.approx(99.97, abs=0.005)
    assert "Pressure 0 bar" in pdf_text(client.get(f"{address}&format=pdf").content)


def test_an_option_that_a_page_lacks_is_ignored_there(client):
    assert figures(client.get("/condensation/?medium=saturated_steam&laid=buried")) == figures(
        client.get("/condensation/?wind=0")
    )


def test_every_cold_result_with_a_humidity_shows_its_margin(client):
    for path in (
        "heat-flow/?",
        "temperature-drop/?",
        "thickness/heat-flow/?",
        "cooling/?contents=given&until=10&",
        "economics/?",
    ):
        assert "Margin to the dew point" in figures(client.get(f"/{path}fluid=-20&air=25&humidity=60")), path


def test_a_bright_jacket_is_seen_to_need_more_against_condensation(client):
    rows = {name: float(value) for name, value in client.get("/condensation/").context["answer"].tables[0].rows}
    assert rows["Bright jacket, ε 0.05"] > 2 * rows["As entered"]


def test_the_condensation_duty_reaches_the_ranking(catalogue, client):
    ranking = handed_over(client, client.get("/condensation/"), "Every product")
    limits = request_of(ranking).model_dump()["limits"]
    assert (limits["no_condensation"], limits["surface_c"]) == (True, None)
    assert "Margin to the dew point" in figures(client.get(ranking.context["answer"].folds.items[0].table.links[0]))


@pytest.mark.parametrize(
    ("address", "field"),
    [
        ("/condensation/?humidity=100", "humidity"),
        ("/cooling/?air=5", "until"),
        ("/heat-flow/?laid=buried&depth=0.1", "depth"),
        ("/heat-flow/?laid=buried&orientation=vertical", "laid"),
        ("/heat-flow/?medium=saturated_steam&pressure=300", "pressure"),
        ("/heat-flow/?fitting2=other", "fitting2_length"),
        ("/economics/?fuel=other", "co2"),
    ],
)
def test_an_impossible_request_is_explained_at_its_field(client, address, field):
    assert list(client.get(address).context["form"].errors) == [field]


def test_example_prices_are_marked_as_such(client):
    assert "only examples" in visible_text(client.get("/economics/"))
