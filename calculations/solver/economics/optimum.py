"""The economic thickness: the one whose investment and energy, together, cost least today. One case at a time."""

from dataclasses import dataclass

import numpy as np

from ..balance.element import HeatFlow, solve_element
from ..model.given_data import record_data
from ..model.problem import Problem
from ..numerics.arrays import evolve, plain, take
from ..sizing.limits import Limit, Limits, protections
from ..sizing.thickness import least_to_protect, size_insulation
from ..working.messages import Fault, Measure, Message, Notice, refuse
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder, Row
from . import costs
from .costs import Option, Prices, cost_option
from .study import Study, meets_all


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


def economic_thickness(
    problem: Problem, prices: Prices, limits: Limits | None = None, record: Recorder = SILENT
) -> Economics:
    """The thickness of least present cost, in m, for the layer whose thickness is None. One case at a time."""
    study = Study.of(problem, prices)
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
    if meets_all(stated, as_it_is).all():
        exact, chosen = (min(current, option, key=lambda one: one.present_cost) for option in (exact, chosen))
    _record_options(record.section(_("The thicknesses on sale")), study, options, exact)

    sold = study.at(chosen.thickness_m)
    working = record.section(_("The calculation at the commercial thickness"))
    result = solve_element(working, sold)
    if working and chosen is not current:
        _record_costs(working.section(_("Costs")), study, result, chosen, current)
    warnings = (limits.code_findings(SILENT, problem)[0] if limits else ()) + result.warnings
    if protects and exact.thickness_m == protecting_m:
        warnings += (protects,)
    warnings += study.doubts(optimum_m, result)
    thicknesses = float(exact.thickness_m), chosen.thickness_m, least_m
    return Economics(*thicknesses, prices.factor(SILENT), current, chosen, options, sold, result, warnings)


def _least_allowed(record: Recorder, study: Study, limits: Limits) -> float:
    sizing = size_insulation(
        study.problem, limits, record.section(_("The least thickness that the limits allow"), folded=True)
    )
    return max(layers[study.index].thickness_m for layers in (sizing.layers, sizing.end_layers) if layers)


def _listed(study: Study, thickness_m: np.ndarray, current: Option, limits: tuple[Limit, ...]) -> tuple[Option, ...]:
    together, result = study.options(thickness_m)
    meets = meets_all(limits, result) & (thickness_m < study.problem.room_m)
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


def _record_options(record: Recorder, study: Study, options: tuple[Option, ...], exact: Option) -> None:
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


def _record_costs(record: Recorder, study: Study, result: HeatFlow, chosen: Option, current: Option) -> None:
    invested = study.invested(record, result, chosen.thickness_m)
    cost_option(record, study.prices, chosen.thickness_m, result.heat_flow_w, invested)
    if chosen.payback_years is not None:
        record(costs.payback, invested, current.energy_cost_per_year, chosen.energy_cost_per_year)
