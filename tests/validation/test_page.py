import re

import pytest

from calculations.validation.cases import checks, validation_cases
from tests.support import read_number, visible_text


def test_it_keeps_published_second_hand_and_reference_values_apart(client):
    page = client.get("/validation/")
    captions = {name: " ".join(table.caption for table in page.context[name]) for name in ("first_hand", "second_hand")}
    assert ("Alonso" in captions["first_hand"], "BS 5422" in captions["second_hand"]) == (True, True)
    assert "reference" not in "".join(captions.values())
    rows = [row for name in captions for table in page.context[name] for row in table.rows] + page.context[
        "reference"
    ].rows
    assert len(rows) == sum(len(case["expect"]) for _name, case in validation_cases())
    assert "Spheres and vertical pipes in wind" in visible_text(page)


def test_every_link_opens_its_own_case(client, post):
    links = {check.link: check.request for check in checks()}
    cases = {str(case["request"]): case for _name, case in validation_cases()}
    for link, request in links.items():
        case, answer = cases[str(request)], client.get(link).context["answer"]
        by_api = post(case["endpoint"], request).json()
        if case["endpoint"] == "heat-flow":
            assert answer.result.heat_flow_w == pytest.approx(by_api["heat_flow_w"], rel=1e-4), link
        elif case["endpoint"] == "heat-tracing":
            assert read_number(answer.figures[0].full_number) == pytest.approx(by_api["required_w_m"], rel=1e-3), link
        else:
            expected = (
                by_api["layers"][0]["thickness_m"] * 1000
                if case["endpoint"] == "thickness"
                else by_api.get("outlet_c") or by_api["hours"]
            )
            assert read_number(answer.figures[0].full_number) == pytest.approx(expected, abs=0.0051), link


def test_each_case_can_be_told_from_its_neighbours(client):
    page = client.get("/validation/").context
    for table in (*page["first_hand"], *page["second_hand"]):
        names = [row[0] for row in table.rows]
        assert len({re.sub(r" \(\d+\)$", "", name) for name in names}) == len(names), names
