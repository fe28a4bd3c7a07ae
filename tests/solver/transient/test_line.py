import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from calculations.solver import ConductivityTable, Flow, Layer, Pipe, heat_flow, temperature_drop
from calculations.solver.transient import outlets
from tests.support import codes, thesis_pipe


def test_a_constant_resistance_gives_the_exponential():
    line = temperature_drop(thesis_pipe(element=Pipe(0.324, 1000), outer_h_w_m2k=8), Flow(0.3, 2100))
    resistance = math.log(0.724 / 0.324) / (2 * math.pi * 0.062) + 1 / (8 * math.pi * 0.724)
    for station in line.profile:
        assert station.fluid_c == pytest.approx(20 + 280 * math.exp(-station.distance_m / (resistance * 630)))
    assert (line.profile[-1].distance_m, line.outlet_standard_c) == pytest.approx((1000, line.outlet_c))
    assert line.heat_flow_w == pytest.approx(630 * line.drop_k)


@pytest.mark.parametrize(
    "layers", [(), (Layer(0.03, conductivity_table=ConductivityTable.of([(0, 0.03), (900, 0.3)])),)]
)
def test_a_changing_resistance_agrees_with_a_runge_kutta_march(layers):
    def slope(_distance, fluid_c):
        return -heat_flow(thesis_pipe(element=Pipe(0.05), fluid_c=float(fluid_c[0]), layers=layers)).heat_flow_w / 50

    marched = solve_ivp(slope, (0, 60), [900.0], rtol=1e-8).y[0, -1]
    line = temperature_drop(thesis_pipe(element=Pipe(0.05, 60), fluid_c=900, layers=layers), Flow(0.05, 1000))
    assert line.outlet_c == pytest.approx(marched, abs=0.005)


def test_a_warning_that_arises_only_downstream_is_given():
    problem = thesis_pipe(element=Pipe(0.559, 1000), fluid_c=330, layers=(Layer(0.12, 0.062),))
    assert codes(heat_flow(problem)) == set()
    assert codes(temperature_drop(problem, Flow(1, 2100))) == {"regime_switch"}


@pytest.mark.parametrize("length_m", [0.01, 0.3, 60])
def test_outlets_in_several_winds_agree_with_a_runge_kutta_march(length_m):
    """The shortest line is settled by one of Newton's steps, and the longest needs several."""
    winds = np.array([0.0, 2.0, 10.0])

    def bare(length_m, fluid_c):
        return thesis_pipe(element=Pipe(0.05, length_m), fluid_c=fluid_c, layers=()).in_weather(winds, 0.9)

    def slope(_distance, fluid_c):
        return -heat_flow(bare(1, fluid_c)).heat_flow_w / 500

    marched = solve_ivp(slope, (0, length_m), np.full(3, 400.0), rtol=1e-11, atol=1e-11).y[:, -1]
    outlet_c, heat_flow_w = outlets(bare(length_m, 400.0), Flow(0.5, 1000))
    assert 400 - outlet_c == pytest.approx(400 - marched, rel=1e-7)
    assert heat_flow_w == pytest.approx(500 * (400 - marched), rel=1e-7)
