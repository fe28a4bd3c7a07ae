"""Which limits are refused, what a search shows of itself, and what it costs."""

import numpy as np
import pytest

from calculations.solver import (
    Ambient,
    CylindricalTank,
    InputError,
    Layer,
    Limits,
    Pipe,
    Recorder,
    Wall,
    heat_flow,
    size_insulation,
    size_where_possible,
)
from calculations.solver.numerics.search import least_thickness
from calculations.solver.working import Section, Table
from tests.support import codes, thesis_pipe


def wall(fluid_c=220, air_c=20, humidity=None, **changes):
    """At these temperatures its flux is 200/(d/0.05 + 0.1)."""
    given = {"element": Wall(1, 1), "outer_h_w_m2k": 10, "layers": (Layer(None, 0.05),)} | changes
    return thesis_pipe(fluid_c=fluid_c, ambient=Ambient(air_c, 0, humidity), **given)


def refused(problem, limits):
    try:
        size_where_possible(problem, limits)
    except InputError as error:
        return [fault.field for fault in error.faults]
    return []


@pytest.mark.parametrize(
    ("fluid_c", "air_c", "possible_c", "impossible_c"),
    [(220, 20, 20.1, 19.9), (220, 20, 300, 20), (5, 20, 19.9, 20.1), (5, 20, -50, 20), (-5, -20, -19.9, -20.1)],
)
def test_a_surface_limit_must_be_on_the_fluids_side_of_the_air(fluid_c, air_c, possible_c, impossible_c):
    assert refused(wall(fluid_c, air_c), Limits(surface_c=possible_c)) == []
    assert refused(wall(fluid_c, air_c), Limits(surface_c=impossible_c)) == ["limits.surface_c"]


# Air at 20 °C and 80 % has its dew point at 16.45 °C.
@pytest.mark.parametrize(
    ("fluid_c", "humidity", "margin_k", "expected"),
    [
        (5, 0.8, 3.5, []),
        (5, 0.8, 3.6, ["limits.dew_margin_k"]),
        (5, 0.8, -0.1, ["limits.dew_margin_k"]),
        (60, 0.8, 3.6, []),
        (5, 1, 0, ["limits.no_condensation"]),
        (20, 1, 0, []),
    ],
)
def test_a_dry_surface_is_refused_only_where_a_cold_one_cannot_be(fluid_c, humidity, margin_k, expected):
    assert refused(wall(fluid_c, 20, humidity), Limits(no_condensation=True, dew_margin_k=margin_k)) == expected


def test_a_limit_per_metre_needs_a_line_and_a_search_needs_a_limit():
    assert refused(wall(), Limits(heat_flow_w_m=50)) == ["limits.heat_flow_w_m"]
    assert refused(wall(), Limits()) == ["limits"]


def test_a_tanks_ends_cannot_be_both_given_and_sized():
    tank = wall(element=CylindricalTank(2, 3), layers=(Layer(None, 0.05, end_thickness_m=0.1),))
    assert refused(tank, Limits(surface_c=40)) == ["layers.0.end_thickness_m"]


def test_a_limit_that_is_reached_exactly_is_met():
    reached = heat_flow(wall().with_thickness(0, 0.08)).body
    (limit,) = Limits(heat_flux_w_m2=reached.heat_flux_w_m2).stated(wall())
    sizing = size_insulation(wall(), Limits(heat_flux_w_m2=limit.bound))
    assert (sizing.layers[0].thickness_m, sizing.layers[0].commercial_thickness_m) == (0.08, 0.08)
    assert not limit.breach(reached).applies
    assert limit.breach(heat_flow(wall().with_thickness(0, 0.0799)).body).applies


def test_each_case_says_whether_all_its_limits_are_met():
    limits = Limits(heat_flux_w_m2=np.array([5.0, 90, 90]), surface_c=np.array([50, 50, 20.1]))
    assert size_where_possible(wall(), limits).is_met.tolist() == [False, True, False]
    assert size_where_possible(wall(), Limits(heat_flux_w_m2=90)).is_met


def test_each_case_is_rounded_up_for_itself():
    sizing = size_insulation(wall(), Limits(heat_flux_w_m2=np.array([2500.0, 400, 90])))
    assert sizing.layers[0].commercial_thickness_m.tolist() == [0, 0.02, 0.12]


def test_a_bare_surface_that_passes_as_steel_too_is_not_warned_of():
    warm = thesis_pipe(element=Pipe(0.5), fluid_c=30, emissivity=0.05, layers=(Layer(None, 0.04),))
    found = [codes(size_insulation(warm, Limits(heat_flux_w_m2=limit))) for limit in (50, 100)]
    assert found == [{"bare_surface"}, set()]


def tables_in(entries):
    for entry in entries:
        if isinstance(entry, Section):
            yield from tables_in(entry.entries)
        elif isinstance(entry, Table):
            yield entry


def test_the_procedure_gives_each_trial_and_each_check_its_true_flux_and_verdict():
    record = Recorder()
    size_insulation(wall(), Limits(heat_flux_w_m2=90), record)
    trials, *checks = (table.rows for table in tables_in(record.entries) if table.columns[-1].title == "Verdict")
    assert [row.cells[0] for row in trials] == list(range(1, len(trials) + 1))
    assert {0.10611, 0.10612} <= {row.cells[1] for row in trials}
    assert [row.cells[1] for (row,) in checks] == [0.10612, 0.12]
    for row in (*trials, *(row for (row,) in checks)):
        _name, thickness_m, flux, *_limit, verdict = row.cells
        assert flux == pytest.approx(200 / (thickness_m / 0.05 + 0.1))
        assert str(verdict) == ("meets" if flux <= 90 else "fails")


@pytest.mark.parametrize(("power", "most_trials"), [(1, 17), (0.3, 25), (2, 25)])
def test_a_smooth_search_is_exact_and_takes_few_trials(power, most_trials):
    """A line list's speed rests on this, and no answer would show its loss."""
    steps, tried = np.arange(3, 99_000, 19), []

    def trial(cases, thickness_m):
        tried.extend(cases)
        usage = (((steps[cases] - 0.4) / 1e5 + 0.005) / (thickness_m + 0.005)) ** power
        return usage, np.zeros(len(cases)), np.full(len(cases), np.inf)

    assert least_thickness(trial, len(steps)).thickness_m.tolist() == (steps / 1e5).tolist()
    assert len(tried) / len(steps) < most_trials
