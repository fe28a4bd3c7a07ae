from dataclasses import replace

import pytest

from calculations.solver import InputError, Layer, Pipe, Prices, Sphere, Wall, economic_thickness
from tests.support import thesis_pipe

PRICES = Prices(6000, 0.05, 0.8, 12, 0.07, co2_kg_per_kwh=0.2, quotes=((0.05, 30), (0.1, 45)))


def study(element=None, **changes):
    problem = thesis_pipe(element=element or Wall(2, 3), fluid_c=220, outer_h_w_m2k=10, layers=(Layer(None, 0.05),))
    return economic_thickness(problem, replace(PRICES, **changes))


@pytest.mark.parametrize("growth", [0.03, 0.07, 0.1])
def test_an_options_costs_are_those_of_each_year_discounted_and_added(growth):
    option = study(price_growth=growth).options[1]
    bare_kwh, kwh = (6 * 200 / resistance * 6000 / 1000 / 0.8 for resistance in (0.1, 2.1))
    energy = sum(0.05 * kwh * (1 + growth) ** (year - 1) / 1.07**year for year in range(1, 13))
    assert (option.energy_kwh_per_year, option.co2_kg_per_year) == pytest.approx((kwh, 0.2 * kwh), rel=1e-9)
    assert option.present_cost == pytest.approx(6 * 45 + energy, rel=1e-9)
    assert option.payback_years == pytest.approx(6 * 45 / (0.05 * (bare_kwh - kwh)), rel=1e-9)


@pytest.mark.parametrize(("element", "extent"), [(Pipe(0.2, 7), 7), (Wall(2, 3), 6), (Sphere(2), 1)])
def test_a_quote_is_per_metre_of_a_line_per_square_metre_of_a_wall_or_else_whole(element, extent):
    assert [option.investment for option in study(element).options] == [30 * extent, 45 * extent]


@pytest.mark.parametrize(
    "quotes",
    [(), ((0.05, 30), (0.05, 31)), ((0.05, -0.5),), ((0, 30),), tuple((mm / 1000, 30) for mm in range(1, 102))],
    ids=["none", "twice", "negative", "no thickness", "too many"],
)
def test_quotes_that_make_no_sense_are_refused(quotes):
    with pytest.raises(InputError, match=r"economics\.quotes"):
        study(quotes=quotes)
