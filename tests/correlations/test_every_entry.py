"""What must hold for every correlation and every problem. Their values are tested subject by subject."""

import math
import random
from dataclasses import replace

import pytest

from calculations.correlations.exploring import solve_for
from calculations.correlations.problems import PROBLEMS
from calculations.correlations.registry import CORRELATIONS
from calculations.pages.presentation.procedure_html import procedure_html
from calculations.solver import InputError, Recorder
from tests.pages.presentation.test_procedure import assert_can_be_redone
from tests.support import pdf_text

every_correlation = pytest.mark.parametrize("correlation", CORRELATIONS, ids=lambda one: one.original_name)
every_problem = pytest.mark.parametrize("number", PROBLEMS, ids=lambda number: f"problem-{number}")


def examples(inputs):
    return {one.name: one.prefilled for one in inputs}


def variations(inputs, factors, count):
    """Seeded: the example with some inputs scaled, and every choice in turn."""
    draw = random.Random(7)
    for _variation in range(count):
        yield {
            one.name: draw.choice(list(one.choices)) if one.choices else one.example * draw.choice([1, 1, *factors])
            for one in inputs
            if not one.starts_blank or draw.random() < 0.5
        }


@every_correlation
def test_its_example_is_in_range_through_the_api_and_on_every_form_of_its_page(client, post, correlation):
    answer = post(f"correlations/{correlation.original_name}", {"inputs": examples(correlation.inputs)}).json()
    assert answer["warnings"] == []
    address = f"/correlations/{correlation.slug}/"
    page = client.get(address, {"procedure": 1})
    assert page.context["answer"].figures[0].number
    assert client.get(address, {"mode": "sweep", "units": "us"}).context["answer"].charts
    assert correlation.source.split()[0].strip(",") in pdf_text(client.get(address, {"format": "pdf"}).content)


def accepted(evaluate, tried):
    """The outcome and the record of each that is not refused. The first is the example, which must not be."""
    for number, values in enumerate(tried):
        record = Recorder()
        try:
            yield evaluate(values, record), record
        except InputError:
            assert number > 0


@every_correlation
def test_its_printed_steps_can_be_redone_and_use_only_the_formulas_that_its_page_shows(correlation):
    shown = {formula.shown for formula, _when in correlation.shown_formulas()}
    tried = (examples(correlation.inputs), *variations(correlation.inputs, [0.01, 0.5, 2, 100], 25))
    for _evaluation, record in accepted(correlation.evaluate, tried):
        assert_can_be_redone(procedure_html(record.entries), at_least=0)
        assert {entry.formula.shown for entry in record.entries if hasattr(entry, "formula")} <= shown


@every_correlation
def test_extreme_inputs_give_a_finite_number_that_can_be_shown_or_a_refusal(correlation):
    extremes = variations(correlation.inputs, [0, -1, 1e-300, 1e-12, 1e12, 1e22], 60)
    for evaluation, record in accepted(correlation.evaluate, (examples(correlation.inputs), *extremes)):
        assert math.isfinite(evaluation.value)
        assert "<mn>nan" not in procedure_html(record.entries)


def test_a_slip_in_a_formula_is_not_passed_off_as_the_users():
    def slip(record, given):
        return len(1.0)

    correlation = replace(CORRELATIONS[0], calculate=slip)
    with pytest.raises(TypeError):
        correlation.evaluate(examples(correlation.inputs))


@every_correlation
def test_solving_for_its_first_number_finds_the_example_again(correlation):
    values = examples(correlation.inputs)
    unknown = next(one for one in correlation.inputs if not one.choices)
    target = correlation.evaluate(values).value
    roots = solve_for(correlation, values, unknown, target)
    # More than ten means that the input makes no difference here.
    assert len(roots) > 10 or any(root == pytest.approx(unknown.example, rel=1e-6, abs=1e-9) for root in roots)


@every_problem
def test_a_problem_opens_with_steps_that_can_be_redone_and_links_that_give_their_values(client, number):
    page = client.get(f"/correlations/problems/{number}/", {"procedure": 1})
    assert_can_be_redone(page.content.decode(), at_least=1)
    for table in page.context["answer"].tables:
        for row, link in zip(table.rows, table.links, strict=True):
            assert str(client.get(link).context["answer"].figures[0]) == row[1]
    assert client.get(f"/correlations/problems/{number}/", {"format": "pdf", "units": "us"}).content.startswith(b"%PDF")


@every_problem
def test_edited_data_give_finite_answers_or_a_refusal(number):
    problem = PROBLEMS[number]
    edited = variations(problem.data, [1, 1, 1, 1, 0, 0.001, 0.7, 1.4, 1000], 15)
    for work, _record in accepted(problem.work, (examples(problem.data), *edited)):
        assert all(math.isfinite(value) for _quantity, value in work.answers.values())
