"""The economic thickness: the one whose investment and energy, together, cost least today. One case at a time."""

from dataclasses import dataclass

import numpy as np

from ..balance.areas_and_volumes import layer_volume_m3, outer_area_m2
from ..balance.element import HeatFlow, solve_element
from ..model.given_data import record_data
from ..model.problem import ONE_TO_SIZE, Problem
from ..numerics.arrays import Values, evolve, plain, take
from ..numerics.search import MOST_STEPS, STEPS_PER_M
from ..sizing.layer_search import usages
from ..sizing.limits import Limit, Limits, protections
from ..sizing.thickness import least_to_protect, size_insulation
from ..working.messages import Fault, Measure, Message, Notice, refuse
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder, Row
from . import costs
from .costs import Option, Prices, cost_option

_POINTS_IN_A_SCAN = 60
_PRICED_AS_HEAT = _(
    "This is a heat gain, but an efficiency of {efficiency} is like a boiler's. For an electric chiller, give its COP "
    "and the price and CO₂ factor of electricity."
)
_STILL_FALLING = _("The cost is still falling at {thickness}, the thickest that is tried. Check the prices.")


@dataclass(frozen=True)
class Economics:
    """The thickness of least present cost and the one to buy, in m, with the costs of each one on sale."""

    # The existing thickness, if that meets the limits and no new layer pays.
    optimum_thickness_m: float
    # The cheapest on sale that meets the limits. It may lie either side of the optimum.
    commercial_thickness_m: float
    # The least that the limits allow.
    least_thickness_m: float
    present_value_factor: float
    current: Option
    chosen: Option
    options: tuple[Option, ...]
    # With the commercial thickness.
    problem: Problem
    result: HeatFlow
    warnings: tuple[Notice, ...]


@dataclass(frozen=True)
class _Study:
    problem: Problem
    prices: Prices
    index: int

    @property
    def most_steps(self) -> int:
        return int(min(MOST_STEPS, self.problem.room_m * STEPS_PER_M - 1))

    def at(self, thickness_m: Values) -> Problem:
        """A tank gets the same thickness all over."""
        problem, bare = self.problem.with_thickness(self.index, thickness_m), self.prices.bare_emissivity
        if bare is not None and len(problem.layers) == 1 and np.ndim(thickness_m) == 0 and thickness_m == 0:
            return evolve(problem, emissivity=bare)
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

    def optimum(self, least_m: float) -> float:
        """Scans ever more finely around the cheapest, down to 0.01 mm. The first scan is close at the thin end."""
        low = max(round(least_m * STEPS_PER_M), 1)
        steps = np.geomspace(low, max(self.most_steps, low), _POINTS_IN_A_SCAN)
        while True:
            steps = np.unique(np.rint(steps))
            best = int(np.argmin(self.options(steps / STEPS_PER_M)[0].present_cost))
            around = steps[max(best - 1, 0)], steps[min(best + 1, len(steps) - 1)]
            if around[1] - around[0] <= 2:
                return float(steps[best] / STEPS_PER_M)
            steps = np.linspace(*around, _POINTS_IN_A_SCAN)

    def on_sale(self, optimum_m: float) -> np.ndarray:
        if self.prices.quotes is not None:
            return np.array(sorted(thickness_m for thickness_m, _price in self.prices.quotes))
        series, reach_m = self.problem.layers[self.index].sold_in, min(max(1.7 * optimum_m, 0.1), 1.0)
        sold = [float(series.above(0.0))]
        while sold[-1] < reach_m:
            sold.append(float(series.above(sold[-1])))
        return np.array(sold)


def economic_thickness(
    problem: Problem, prices: Prices, limits: Limits | None = None, record: Recorder = SILENT
) -> Economics:
    """The thickness of least present cost, in m, for the layer whose thickness is None. One case at a time."""
    one_layer = Fault("layers", ONE_TO_SIZE, len(problem.unsized) != 1)
    no_bridges = Fault(
        "bridges",
        Message(_("This case compares the insulated run alone. Leave the bridges out.")),
        problem.bridges is not None,
    )
    refuse([one_layer, no_bridges, *(fault.within("economics") for fault in prices.faults())])
    study = _Study(problem, prices, problem.unsized[0])
    no_room = Message(_("With this thickness the pipe would not be below ground."))
    refuse([Fault("economics.current_thickness_m", no_room, prices.current_thickness_m >= problem.room_m)])
    prices.describe(record_data(record, problem).section(_("Prices")))
    least_m = _least_allowed(record, study, limits) if limits and limits.any_stated else 0.0
    protecting_m, protects = least_to_protect(record, problem, None)
    least_m = max(least_m, float(protecting_m))
    stated = (limits.stated(problem) if limits else ()) + protections(problem, study.index)

    now = record.section(_("As it is now"))
    as_it_is = solve_element(now.section(_("Its balance"), folded=True), study.at(prices.current_thickness_m))
    current = plain(cost_option(now, prices, prices.current_thickness_m, as_it_is.heat_flow_w, 0.0))
    optimum_m = study.optimum(least_m) if prices.quotes is None else 0.0
    options = _listed(study, study.on_sale(optimum_m), current, stated)
    allowed = [option for option in options if option.meets_limits]
    message = Message(
        _("None of these thicknesses meets the limits, which need {least}."), least=Measure(least_m, "thickness")
    )
    refuse([Fault("economics.quotes", message, not allowed)])
    chosen = min(allowed, key=lambda option: option.present_cost)
    exact = chosen if prices.quotes is not None else take(study.options(np.array([optimum_m]))[0], 0)
    if _meets(stated, as_it_is).all():
        exact, chosen = (min(current, option, key=lambda one: one.present_cost) for option in (exact, chosen))
    _record_options(record.section(_("The thicknesses on sale")), study, options, exact)

    sold = study.at(chosen.thickness_m)
    working = record.section(_("The calculation at the commercial thickness"))
    result = solve_element(working, sold)
    if working and chosen is not current:
        _record_costs(working.section(_("Costs")), study, result, chosen, current)
    warnings = result.warnings
    if protects and exact.thickness_m == protecting_m:
        warnings += (protects,)
    if optimum_m == study.most_steps / STEPS_PER_M:
        warnings += (Notice("no_optimum", Message(_STILL_FALLING, thickness=Measure(optimum_m, "thickness"))),)
    if result.heat_flow_w < 0 and prices.efficiency <= 1:
        warnings += (Notice("cold_service", Message(_PRICED_AS_HEAT, efficiency=Measure(prices.efficiency))),)
    thicknesses = float(exact.thickness_m), chosen.thickness_m, least_m
    return Economics(*thicknesses, prices.factor(SILENT), current, chosen, options, sold, result, warnings)


def _least_allowed(record: Recorder, study: _Study, limits: Limits) -> float:
    sizing = size_insulation(
        study.problem, limits, record.section(_("The least thickness that the limits allow"), folded=True)
    )
    return max(layers[study.index].thickness_m for layers in (sizing.layers, sizing.end_layers) if layers)


def _meets(limits: tuple[Limit, ...], result: HeatFlow) -> np.ndarray:
    if not limits:
        return np.ones(np.size(result.heat_flow_w), dtype=bool)
    return usages(limits, list(result.faces)).max(axis=(0, 1)) <= 1


def _listed(study: _Study, thickness_m: np.ndarray, current: Option, limits: tuple[Limit, ...]) -> tuple[Option, ...]:
    together, result = study.options(thickness_m)
    meets = _meets(limits, result) & (thickness_m < study.problem.room_m)
    listed = []
    for number in range(len(thickness_m)):
        option = plain(take(together, number))
        saves = option.energy_cost_per_year < current.energy_cost_per_year
        years = (
            costs.payback(option.investment, current.energy_cost_per_year, option.energy_cost_per_year)
            if saves
            else None
        )
        listed.append(evolve(option, payback_years=years, meets_limits=bool(meets[number])))
    return tuple(listed)


def _record_options(record: Recorder, study: _Study, options: tuple[Option, ...], exact: Option) -> None:
    symbol = f"d_{study.index + 1}"
    record.note(_("Each row is a whole balance and its costs, like the one below."))
    columns = [Column(_("Thickness"), symbol, "m"), Column(_("Heat flow"), "Phi", "W"), Column(_("Investment"), "I")]
    columns += [Column(_("Energy cost a year"), "E"), Column(_("Present cost"), "K")]
    rows = [
        Row((one.thickness_m, one.heat_flow_w, one.investment, one.energy_cost_per_year, one.present_cost))
        for one in options
    ]
    record.table(Message(_("Present cost of each thickness")), columns, rows)
    record.given(_("Thickness of least present cost, within the limits"), symbol, exact.thickness_m, "m")


def _record_costs(record: Recorder, study: _Study, result: HeatFlow, chosen: Option, current: Option) -> None:
    invested = study.invested(record, result, chosen.thickness_m)
    cost_option(record, study.prices, chosen.thickness_m, result.heat_flow_w, invested)
    if chosen.payback_years is not None:
        record(costs.payback, invested, current.energy_cost_per_year, chosen.energy_cost_per_year)
