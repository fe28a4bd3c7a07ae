"""What a newcomer meets: the examples, the headlines, and the way from one calculation to another."""

import re
from itertools import combinations

import pytest

from calculations.pages.cases import CASES
from calculations.pages.presentation.answer import duration
from tests.support import THESIS_LINK, handed_over, request_of

every_page = pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
both_units = pytest.mark.parametrize("units", ["si", "us"])


@both_units
@every_page
def test_an_example_is_round_and_opens_with_no_warning(client, case, units):
    page = client.get(f"/{case.path}", {"units": units})
    assert (page.context["answer"].warnings, page.context["link_notices"]) == ([], [])
    assert [text for text in page.context["form"].typed.values() if re.fullmatch(r"-?\d+\.\d{3,}", text)] == []


def test_the_examples_and_a_switch_of_units_on_one_that_is_untouched(client):
    metric = client.get("/heat-flow/")
    assert (request_of(metric).element.outer_diameter_m, request_of(metric).layers[0].product) == (
        0.1143,
        "astm-c547-type-ii-iii",
    )
    typed = client.get(f"{metric.context['link']}&editing=1&action=units:us", follow=True).context["form"].typed
    assert (typed["pipe_size"], typed["fluid"], typed["standard"]) == ("DN100", "400", "astm-c680")
    touched = client.get(f"{metric.context['link']}&air=25&editing=1&action=units:us", follow=True)
    assert touched.context["form"].typed["fluid"] == "392"


@both_units
@every_page
def test_every_way_on_from_a_result_opens_with_an_answer_to_the_same_duty(client, case, units):
    page = client.get(f"/{case.path}", {"units": units})
    source, ways = page.context["answer"].problem, page.context["answer"].handovers
    # A table's cells each open their own.
    assert len(ways) >= 5 or case.name == "thickness-table"
    for way in ways:
        answer = handed_over(client, page, way.label).context["answer"]
        assert answer.problem.ambient.air_c == source.ambient.air_c, way.label
        if way.label == "Every size":
            assert answer.problem.fluid_c == source.fluid_c or case.name == "air-gap"
        elif "air-gap" not in (case.name, way.url.strip("/")[:7]):
            assert (answer.problem.fluid_c, answer.problem.element) == (source.fluid_c, source.element), way.label


def test_the_thickness_to_buy_leads_and_goes_on_with_the_duty(client):
    page = client.get("/thickness/heat-flow/?max_heat_flow=123.2&fluid=300")
    thickness, heat, surface = page.context["answer"].figures
    assert (thickness.number, thickness.note.startswith("exact: 21")) == ("220", True)
    assert re.fullmatch(r"\d{3}", heat.number)
    assert re.fullmatch(r"\d\d\.\d", surface.number)
    assert request_of(handed_over(client, page, "Heat flow")).layers[0].thickness_m == 0.22


def test_only_calculations_that_fit_are_offered(client):
    wall = {one.label for one in client.get("/heat-flow/?element=wall&fluid=5").context["answer"].handovers}
    assert wall == {"Thickness for a heat flow", "Condensation", "Every product", "Cost"}


@pytest.mark.parametrize(
    ("years", "said"),
    [(0.106, "6 weeks"), (0.001, "< 2 days"), (0.02, "7 days"), (0.8, "10 months"), (3.46, "3.5 years")],
)
def test_a_payback_is_in_the_unit_that_people_would_use(years, said):
    assert " ".join(duration(years)) == said


def test_spanish_fields_show_a_decimal_comma_and_mean_the_same(client):
    page = client.get(f"{THESIS_LINK}&length=1.250&wind=2.5", headers={"Accept-Language": "es"})
    shown = dict(re.findall(r'name="(\w+)" aria-describedby="[^"]+" value="([^"]*)"', page.content.decode()))
    assert (shown["layer1_conductivity"], shown["wind"], shown["length"]) == ("0,062", "2,5", "1.250")
    assert request_of(client.get("/heat-flow/", shown)) == request_of(page)


@pytest.mark.parametrize(
    "query", ["surface_limit=50", "surface_limit=290&fluid=300", "surface_limit=26&max_heat_flow=90&units=si"]
)
def test_the_labels_of_a_charts_marks_do_not_collide(client, query):
    for chart in client.get(f"/thickness/surface-temperature/?{query}").context["answer"].charts:
        labels = {mark.label for mark in chart.marks if mark.label}
        texts = re.findall(r'<text x="([\d.]+)" y="([\d.]+)"[^>]*>([^<]*)<', chart.svg)
        boxes = [(float(x), float(x) + 7 * len(text), float(y)) for x, y, text in texts if text in labels]
        assert len(boxes) == len(labels)
        for (left, right, y), (other_left, other_right, other_y) in combinations(boxes, 2):
            assert right <= other_left or other_right <= left or abs(y - other_y) >= 13


def test_the_insulants_are_generic_ones_then_makers_then_the_users_own(client):
    groups = client.get("/heat-flow/").context["form"].fields["layer1_product"].grouped()
    assert (groups[0][0], groups[-1][0]) == ("Generic materials", "My own figures")
    for _maker, choices in groups:
        assert len({label for _slug, label in choices}) == len(choices)
    for own in ("~constant", "~table", "~resistance"):
        assert client.get("/heat-flow/", {"layer1_product": own, "editing": 1}, follow=True).context["answer"]
