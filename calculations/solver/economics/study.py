"""One layer's costs at any thickness, and the thickness at which they are least."""

from dataclasses import dataclass

import numpy as np

from ..balance.areas_and_volumes import layer_volume_m3, outer_area_m2
from ..balance.element import HeatFlow, solve_element
from ..model.problem import ONE_TO_SIZE, Problem
from ..numerics.arrays import Values, as_given, evolve, some, take, where
from ..numerics.search import MOST_STEPS, STEPS_PER_M
from ..sizing.layer_search import usages
from ..sizing.limits import Limit
from ..working.messages import Fault, Measure, Message, Notice, applicable, refuse
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Recorder
from . import costs
from .costs import Option, Prices, cost_option

# One case is quickest in a few wide scans, and an array of them in many narrow ones.
_POINTS_IN_A_SCAN, _POINTS_FOR_EACH_OF_MANY = 60, 7
_PRICED_AS_HEAT = _(
    "This is a heat gain, but an efficiency of {efficiency} is like a boiler's. For an electric chiller, give its COP "
    "and the price and CO₂ factor of electricity."
)
_STILL_FALLING = _("The cost is still falling at {thickness}, the thickest that is tried. Check the prices.")


@dataclass(frozen=True)
class Study:
    problem: Problem
    prices: Prices
    index: int

    @classmethod
    def of(cls, problem: Problem, prices: Prices) -> "Study":
        one_layer = Fault("layers", ONE_TO_SIZE, len(problem.unsized) != 1)
        no_bridges = Message(_("This case compares the insulated run alone. Leave the bridges out."))
        of_prices = (fault.within("economics") for fault in prices.faults())
        refuse([one_layer, Fault("bridges", no_bridges, problem.bridges is not None), *of_prices])
        return cls(problem, prices, problem.unsized[0])

    def doubts(self, optimum_m: Values, result: HeatFlow) -> tuple[Notice, ...]:
        still_falling = Message(_STILL_FALLING, thickness=Measure(optimum_m, "thickness"))
        as_heat = Message(_PRICED_AS_HEAT, efficiency=Measure(self.prices.efficiency))
        return applicable(
            [
                Notice("no_optimum", still_falling, optimum_m == self.most_steps / STEPS_PER_M),
                Notice("cold_service", as_heat, (result.heat_flow_w < 0) & (self.prices.efficiency <= 1)),
            ]
        )

    @property
    def most_steps(self) -> Values:
        return np.floor(np.minimum(MOST_STEPS, self.problem.room_m * STEPS_PER_M - 1))

    def at(self, thickness_m: Values) -> Problem:
        """A tank gets the same thickness all over."""
        problem, bare = self.problem.with_thickness(self.index, thickness_m), self.prices.bare_emissivity
        if bare is not None and len(problem.layers) == 1 and some(thickness_m == 0):
            return evolve(
                problem,
                emissivity=where(thickness_m == 0, bare, 0.0 if problem.emissivity is None else problem.emissivity),
            )
        return problem

    def invested(self, record: Recorder, result: HeatFlow, thickness_m: Values) -> Values:
        if self.prices.quotes is None:
            area, volume = outer_area_m2(result.faces), layer_volume_m3(result.faces, self.index)
            record.all_given((_("Outer area"), "A", area, "m²"), (_("Volume of the layer"), "V", volume, "m³"))
            return record(costs.investment, self.prices.cost_per_m2, area, self.prices.cost_per_m3, volume)
        face, element = result.body.face, self.problem.element
        extent = face.length_m if element.is_line else face.area_m2 if element.type == "wall" else 1.0
        thicknesses_m, quoted = np.array(sorted(self.prices.quotes)).T
        return record(costs.quoted_investment, np.interp(thickness_m, thicknesses_m, quoted), extent)

    def options(self, thickness_m: np.ndarray) -> tuple[Option, HeatFlow]:
        result = solve_element(SILENT, self.at(thickness_m), checked=False)
        return cost_option(
            SILENT, self.prices, thickness_m, result.heat_flow_w, self.invested(SILENT, result, thickness_m)
        ), result

    def optimum(self, least_m: Values, count: int | None = None) -> Values:
        """Scans ever more finely around the cheapest, down to 0.01 mm. The first scan is close at the thin end."""
        points, cases = _POINTS_IN_A_SCAN if count is None else _POINTS_FOR_EACH_OF_MANY, np.arange(count or 1)
        low = np.maximum(np.rint(np.broadcast_to(least_m, len(cases)) * STEPS_PER_M), 1)
        steps = np.rint(np.geomspace(low, np.maximum(self.most_steps, low), points, axis=1))
        each = self if count is None else take(self, np.repeat(cases, points))
        while True:
            cost = np.reshape(each.options(steps.ravel() / STEPS_PER_M)[0].present_cost, steps.shape)
            best = steps[cases, cost.argmin(axis=1), None]
            below = np.where(steps < best, steps, steps[:, :1]).max(axis=1)
            above = np.where(steps > best, steps, steps[:, -1:]).min(axis=1)
            if np.all(above - below <= 2):
                return as_given(best[:, 0] / STEPS_PER_M, count)
            steps = np.rint(np.linspace(below, above, points, axis=1))

    def on_sale(self, optimum_m: float) -> np.ndarray:
        if self.prices.quotes is not None:
            return np.array(sorted(thickness_m for thickness_m, _price in self.prices.quotes))
        series, reach_m = self.problem.layers[self.index].sold_in, min(max(1.7 * optimum_m, 0.1), 1.0)
        sold = [float(series.above(0.0))]
        while sold[-1] < reach_m:
            sold.append(float(series.above(sold[-1])))
        return np.array(sold)


def meets_all(limits: tuple[Limit, ...], result: HeatFlow) -> np.ndarray:
    if not limits:
        return np.ones(np.size(result.heat_flow_w), dtype=bool)
    return usages(limits, list(result.faces)).max(axis=(0, 1)) <= 1
