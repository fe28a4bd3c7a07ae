import re

import pytest
from hypothesis import given, settings

from calculations.pages.cases import CASES
from calculations.pages.presentation.procedure_html import procedure_html
from calculations.solver import Recorder, heat_flow
from tests.solver.strategies import problems
from tests.support import ASTM, THESIS_PIPE, visible_text

from .pocket_calculator import calculate, printed_steps

# Five printed digits, and the rounding of the numbers that go into a step.
PRINTED = 2e-4


def assert_can_be_redone(html, at_least):
    steps = list(printed_steps(html))
    assert len(steps) >= at_least
    for markup, redone, printed in steps:
        assert redone == pytest.approx(printed, rel=PRINTED), markup


@pytest.mark.parametrize("standard", ["iso12241-2008", ASTM])
@pytest.mark.parametrize("case", [case for case in CASES if case.has_procedure], ids=lambda case: case.name)
def test_every_printed_step_of_every_page_can_be_redone(catalogue, client, case, standard):
    page = client.get(f"/{case.path}", {"procedure": 1, "standard": standard})
    assert_can_be_redone(page.content.decode(), at_least=20)


@settings(max_examples=60)
@given(problems())
def test_every_printed_step_of_any_problem_can_be_redone(problem):
    record = Recorder()
    assert heat_flow(problem, record) == heat_flow(problem)
    assert_can_be_redone(procedure_html(record.entries), at_least=8)


def _steps(entries):
    for entry in entries:
        if entry["type"] == "step":
            yield entry
        yield from _steps(entry.get("entries", []))
        for row in entry.get("rows", []):
            yield from _steps(row["entries"])


def test_the_api_gives_steps_that_can_be_redone_and_end_in_its_answer(post):
    answer = post(
        "heat-flow", THESIS_PIPE | {"standard": ASTM, "ambient": {"air_c": -5, "wind_m_s": 3}, "procedure": True}
    ).json()
    steps = list(_steps(answer["procedure"]))
    for step in steps:
        assert calculate(step["substituted"]) == pytest.approx(step["value"], rel=PRINTED)
    assert steps[-1]["value"] == answer["heat_flow_w"]
    assert {f"ASTM {number}" for number in (10, 11, 14, 15, 22, 23, 25, 26, 27, 29, 35, 36)} <= {
        step["equation"] for step in steps
    }


def test_it_cites_equations_and_says_why_a_regime_applies(client):
    text = visible_text(client.get("/heat-flow/?procedure=1"))
    assert set(re.findall(r"ISO (\d\d?)\b", text)) >= {"6", "7", "17", "18", "19", "21", "24", "33", "48"}
    assert "at most 10, so the flow is laminar" in text


def test_it_owns_up_to_any_extension_of_a_table(client):
    page = client.get("/heat-flow/", {"procedure": 1, "layer1_table": "50 0.04\n300 0.08"})
    assert "extended along its end segment" in visible_text(page)
    assert not page.context["answer"].warnings


def test_a_thickness_shows_its_trials_and_final_check(client):
    text = visible_text(client.get("/thickness/heat-flow/?procedure=1"))
    assert re.search("Trials .* fails .* meets .* Final check .* meets", text)
