"""The economic thickness of an array of cases, as a thickness table or an audit needs it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..balance.element import HeatFlow, solve_element
from ..model.problem import Problem
from ..numerics.arrays import Computed, Values, case_count
from ..sizing.limits import Limits, protections
from ..sizing.thickness import least_to_protect, size_where_possible
from ..working.messages import Fault, Message, Notice, refuse
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT
from .costs import Prices
from .study import Study, meets_all


@dataclass(frozen=True)
class Optima:
    """For each case, what `economic_thickness` would give. Thicknesses are in m."""

    optimum_thickness_m: Computed
    commercial_thickness_m: Computed
    # `economic`, or the limit that needs more than cost alone would.
    governing: NDArray[np.str_]
    # With the commercial thickness.
    problem: Problem
    result: HeatFlow
    warnings: tuple[Notice, ...]
    unmet: tuple[Fault, ...]


def economic_where_possible(problem: Problem, prices: Prices, limits: Limits | None, current_m: Values) -> Optima:
    """For an array. `current_m` is what each case has now, which it keeps if that meets the limits and costs least."""
    study, count = Study.of(problem, prices), case_count(problem, limits)
    assert count is not None
    by_size = Message(_("Quotes are for one size. Give prices by area and volume."))
    refuse([Fault("economics.quotes", by_size, prices.quotes is not None)])
    least_m, governing = least_to_protect(SILENT, problem, count)[0] + np.zeros(count), np.full(count, "max_service_c")
    stated, notices, unmet = protections(problem, study.index), tuple[Notice, ...](), tuple[Fault, ...]()
    if limits and limits.any_stated:
        sizing = size_where_possible(problem, limits)
        sized = (layers[study.index].thickness_m for layers in (sizing.layers, sizing.end_layers) if layers)
        least_m, governing, unmet = np.max([least_m, *sized], axis=0), np.asarray(sizing.governing), sizing.unmet
        stated, notices = limits.stated(problem) + stated, limits.code_findings(SILENT, problem)[0]

    def cost(thickness_m: Values, *, is_there: bool = False) -> Values:
        option, result = study.options(thickness_m + np.zeros(count))
        allowed = meets_all(stated, result) & (thickness_m < problem.room_m)
        return np.where(allowed, option.present_cost - is_there * option.investment, np.inf)

    optimum_m, series = study.optimum(least_m, count), problem.layers[study.index].sold_in
    above_m = series.at_least(optimum_m)
    below_m = np.maximum(series.at_most(optimum_m), series.above(np.zeros(count)))
    # Where two cost the same, the first is taken.
    tried = np.array([current_m + np.zeros(count), below_m, above_m, series.above(above_m)])
    costs = np.array([cost(thickness_m, is_there=not place) for place, thickness_m in enumerate(tried)])
    chosen_m = np.choose(costs.argmin(axis=0), tried)
    exact_m = np.where(costs[0] <= cost(optimum_m), tried[0], optimum_m)
    no_room = Message(_("No thickness on sale both meets the limits and fits under the ground."))
    unmet += (Fault("buried.depth_m", no_room, np.isinf(costs).all(axis=0)),) if problem.buried else ()
    sold = study.at(chosen_m)
    result = solve_element(SILENT, sold)
    governing = np.where((least_m > 0) & (optimum_m <= least_m + 1e-9), governing, "economic")
    return Optima(
        exact_m, chosen_m, governing, sold, result, notices + result.warnings + study.doubts(optimum_m, result), unmet
    )
