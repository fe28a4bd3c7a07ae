import math

import pytest
from scipy.integrate import solve_ivp

from calculations.solver import ConductivityTable, Flow, Layer, Pipe, heat_flow, temperature_drop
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
