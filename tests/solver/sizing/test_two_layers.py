import math
from itertools import product

from hypothesis import given, settings

from calculations.solver import Ambient, Layer, Limits, Pipe, Problem, size_insulation
from tests.solver.strategies import between
from tests.support import ISO

ON_SALE_MM = (0, 20, 25, *range(30, 100, 10), *range(100, 1001, 20))


@settings(max_examples=40)
@given(between(0.03, 1), between(500, 900), between(0.04, 0.25), between(0.03, 0.1), between(150, 450), between(35, 60))
def test_the_pair_to_buy_is_the_thinnest_that_passes_by_brute_force(diameter, fluid, inner, outer, rating, limit):
    def passes(inner_mm, outer_mm):
        """The closed form, with a surface coefficient of 9."""
        middle, outside = diameter + inner_mm / 500, diameter + (inner_mm + outer_mm) / 500
        first, second = math.log(middle / diameter) / (2 * inner), math.log(outside / middle) / (2 * outer)
        film = 1 / (9 * outside)
        flow = (fluid - 20) / (first + second + film)
        return 20 + flow * film <= limit and (outer_mm == 0 or fluid - flow * first <= rating)

    layers = (Layer(None, inner), Layer(None, outer, max_service_c=rating))
    problem = Problem(ISO, Pipe(diameter), fluid, Ambient(20), layers=layers, outer_h_w_m2k=9)
    pair = [
        round(layer.commercial_thickness_m * 1000) for layer in size_insulation(problem, Limits(surface_c=limit)).layers
    ]
    assert passes(*pair)
    assert sum(pair) == min(sum(other) for other in product(ON_SALE_MM, repeat=2) if passes(*other))
