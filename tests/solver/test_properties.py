from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from calculations.solver import Ambient, Flow, Limits, Pipe, heat_flow, size_where_possible, temperature_drop
from calculations.solver.balance.element import faces_of
from calculations.solver.balance.surface import Surface
from calculations.solver.working.procedure import SILENT

from . import oracle
from .strategies import between, log_between, problems, sizes


@settings(max_examples=400)
@given(problems())
def test_the_heat_through_each_layer_is_the_heat_that_leaves_the_surface(problem):
    insulation_m = sum(layer.thickness_m for layer in problem.layers)
    for face, result in zip(faces_of(problem), heat_flow(problem).faces, strict=True):
        for conducted in oracle.heat_through_layers(problem, result):
            assert conducted == pytest.approx(result.heat_flow_w, rel=1e-5, abs=1e-7)
        if not result.at_switch:
            h = Surface.of(problem, face).coefficient(SILENT, result.surface_c).total_w_m2k
            shed = h * oracle.outer_area(face, insulation_m) * (result.surface_c - problem.ambient.air_c)
            assert shed == pytest.approx(result.heat_flow_w, rel=1e-5, abs=1e-7)


@settings(max_examples=300)
@given(problems())
def test_temperatures_run_steadily_from_the_fluid_to_the_air(problem):
    for face in heat_flow(problem).faces:
        chain = np.array([problem.fluid_c, *face.interface_c, problem.ambient.air_c])
        assert (np.diff(chain) * np.sign(problem.fluid_c - problem.ambient.air_c) <= 1e-9).all()


conditions = st.lists(st.tuples(st.integers(-200, 900), st.just(0.0) | log_between(0.01, 20)), min_size=1, max_size=5)


def _in_conditions(problem, fluid_c, wind_m_s):
    return replace(problem, fluid_c=fluid_c, ambient=Ambient(problem.ambient.air_c, wind_m_s))


@settings(max_examples=120)
@given(problems(), conditions)
def test_an_array_gives_what_its_cases_give_alone(problem, cases):
    together = heat_flow(_in_conditions(problem, *np.array(cases).T))
    for index, case in enumerate(cases):
        alone, among = heat_flow(_in_conditions(problem, *case)), together.case(index)
        assert among.heat_flow_w == pytest.approx(alone.heat_flow_w, rel=1e-7)
        assert among.body.interface_c == pytest.approx(alone.body.interface_c, abs=1e-5)
        assert [warning.code for warning in among.warnings] == [warning.code for warning in alone.warnings]


def _limit_met_at(problem, name, thickness_m):
    face = heat_flow(problem.with_thickness(problem.unsized[0], thickness_m)).body
    return Limits(**{name: face.surface_c if name == "surface_c" else abs(getattr(face, name))})


def _passes(problem, limits, face):
    (limit,) = limits.stated(problem)
    if limit.name == "surface_c":
        return (face.surface_c - limit.bound) * np.sign(problem.fluid_c - problem.ambient.air_c) <= 1e-9
    return abs(getattr(face, limit.name)) <= limit.bound * (1 + 1e-12)


@settings(max_examples=150)
@given(problems(sized=True), st.sampled_from(["surface_c", "heat_flux_w_m2", "heat_flow_w_m"]), log_between(0.001, 0.6))
def test_a_thickness_is_the_least_from_which_its_limit_goes_on_holding(problem, name, thickness_m):
    assume(abs(problem.fluid_c - problem.ambient.air_c) > 1 and (problem.element.is_line or name != "heat_flow_w_m"))
    limits = _limit_met_at(problem, name, thickness_m)
    sizing, (index,) = size_where_possible(problem, limits), problem.unsized
    assume(not sizing.unmet)
    found = sizing.layers[index]

    thicker = found.thickness_m + (1 - found.thickness_m) * np.linspace(0, 1, 2000) ** 3
    assert _passes(problem, limits, heat_flow(problem.with_thickness(index, thicker)).body).all()
    if found.thickness_m:
        just_under = heat_flow(problem.with_thickness(index, found.thickness_m - 1e-5)).body
        assert limits.stated(problem)[0].usage(just_under) > 1 - 1e-12
    assert found.commercial_thickness_m >= found.thickness_m
    assert all(_passes(problem, limits, face) for face in sizing.result.faces)


@settings(max_examples=30)
@given(problems(sized=True), conditions)
def test_an_array_of_searches_gives_what_its_cases_give_alone(problem, cases):
    limits, (index,) = Limits(heat_flux_w_m2=80.01), problem.unsized
    together = size_where_possible(_in_conditions(problem, *np.array(cases).T), limits).layers[index]
    alone = [size_where_possible(_in_conditions(problem, *case), limits).layers[index] for case in cases]
    assert together.thickness_m.tolist() == [layer.thickness_m for layer in alone]
    assert together.commercial_thickness_m.tolist() == [layer.commercial_thickness_m for layer in alone]


@settings(max_examples=40)
@given(
    problems(elements=st.builds(Pipe, sizes, between(1, 5000))), st.lists(log_between(1e-5, 50), min_size=1, max_size=3)
)
def test_the_outlet_never_crosses_the_air_temperature_alone_or_in_an_array(problem, mass_flows):
    together = temperature_drop(problem, Flow(np.array(mass_flows), 2000))
    low, high = sorted([problem.fluid_c, problem.ambient.air_c])
    for index, mass_flow in enumerate(mass_flows):
        alone = temperature_drop(problem, Flow(mass_flow, 2000))
        assert low - 1e-9 <= alone.outlet_c <= high + 1e-9
        assert together.outlet_c[index] == pytest.approx(alone.outlet_c, abs=1e-5)
