"""From exact thicknesses to those on sale."""

from typing import NamedTuple

import numpy as np

from ..model.problem import Problem
from ..numerics.arrays import Mask, Values, evolve, spread, take
from .layer_search import solve_faces, usages
from .limits import Limit

# Rounding up stops here. A layer that still fails is then reported by the result's own warnings and final check.
_THICKEST_SOLD_M = 2.0


class LayerToSize(NamedTuple):
    index_in_stack: int
    # What its thickness answers to.
    limits: tuple[Limit, ...]


# Innermost first. The last one meets the user's limits, and any before it protects that one.
Plan = list[LayerToSize]


class OnSale(NamedTuple):
    problem: Problem
    # For a single case with two layers: the pair that passes with the least of the inner one.
    leanest_m: tuple[float, float] | None


def on_sale(sold: Problem, exact: Problem, plan: Plan, met: Mask, count: int | None, *, on_ends: bool) -> OnSale:
    """`sold` with the thicknesses to buy, on the body or on the ends. Where none fits underground, they stay exact."""
    sold = _round_up(sold, exact, plan, met, count, on_ends=on_ends)
    leanest_m = None
    if len(plan) == 2:
        sold, leanest_m = _thinnest_pairs(sold, plan, met, count, on_ends=on_ends)
    if sold.buried is not None:
        fits = (sold.room_m > 0) & _passes(sold, plan, on_ends=False)
        for index, _limits in plan:
            thickness_m = np.where(
                fits, sold.layers[index].thickness_on(end=False), exact.layers[index].thickness_on(end=False)
            )
            sold = _laid(sold, index, thickness_m, count, on_ends=False)
    return OnSale(sold, leanest_m)


def _laid(problem: Problem, index: int, thickness_m: Values, count: int | None, *, on_ends: bool) -> Problem:
    return problem.with_thickness(index, np.asarray(thickness_m).item() if count is None else thickness_m, end=on_ends)


def _passes(problem: Problem, plan: Plan, *, on_ends: bool) -> np.ndarray:
    limits = tuple(limit for _index, own in plan for limit in own)
    return usages(limits, solve_faces(problem, on_ends=on_ends)).max(axis=(0, 1)) <= 1


def _round_up(sold: Problem, exact: Problem, plan: Plan, met: Mask, count: int | None, *, on_ends: bool) -> Problem:
    """Each layer's next thickness on sale, and further ones until the rounded stack itself meets every limit.

    Rounding the outer of two layers up makes its inner face hotter, and rounding a tank's body up enlarges its ends.
    """
    for index, _limits in plan:
        layer = exact.layers[index]
        needed_m = layer.thickness_on(end=on_ends)
        sold = _laid(sold, index, np.where(met, layer.sold_in.at_least(needed_m), needed_m), count, on_ends=on_ends)
    while True:
        faces = solve_faces(sold, on_ends=on_ends)
        thickened = False
        for index, limits in plan:
            layer = sold.layers[index]
            thickness_m = layer.thickness_on(end=on_ends)
            fails = met & (usages(limits, faces).max(axis=(0, 1)) > 1) & (thickness_m < _THICKEST_SOLD_M)
            if fails.any():
                thicker_m = np.where(fails, layer.sold_in.above(thickness_m), thickness_m)
                sold, thickened = _laid(sold, index, thicker_m, count, on_ends=on_ends), True
        if not thickened:
            return sold


def _thinnest_pairs(sold: Problem, plan: Plan, met: Mask, count: int | None, *, on_ends: bool) -> OnSale:
    """Of pairs that are equally thick in all, it takes the one with the thinner inner layer."""
    chosen = np.array([spread(sold.layers[index].thickness_on(end=on_ends), count or 1) for index, _limits in plan])
    leanest_m = None
    for case in np.flatnonzero(met).tolist():
        own_plan = [LayerToSize(index, take(limits, case)) for index, limits in plan]
        if passing := _passing_pairs(take(sold, case), own_plan, chosen[:, case], on_ends=on_ends):
            chosen[:, case] = min(passing, key=lambda pair: (round(sum(pair), 6), pair))
            leanest_m = min(passing) if count is None else None
    for (index, _limits), thickness_m in zip(plan, chosen, strict=True):
        sold = _laid(sold, index, thickness_m, count, on_ends=on_ends)
    return OnSale(sold, leanest_m)


def _passing_pairs(problem: Problem, plan: Plan, rounded_m: np.ndarray, *, on_ends: bool) -> list[tuple[float, float]]:
    """Tries every pair that is no thicker in all than the rounded one."""
    (inner, protecting), (outer, limits) = plan
    total_m = float(rounded_m.sum())
    pairs = np.reshape(
        np.meshgrid(*(problem.layers[index].sold_in.up_to(total_m) for index in (inner, outer))), (2, -1)
    )
    pairs = pairs[:, pairs.sum(axis=0) <= total_m + 1e-9]
    # An inner layer that is itself too hot must not take the place of an outer one that stands the heat.
    pairs = pairs[:, pairs[0] <= (np.inf if _stands_the_fluid(problem, inner) else rounded_m[0] + 1e-9)]
    tried = problem.with_thickness(inner, pairs[0], end=on_ends).with_thickness(outer, pairs[1], end=on_ends)
    if_laid = LayerToSize(inner, tuple(evolve(limit, only_if_laid=True) for limit in protecting))
    pairs = pairs[:, _passes(tried, [if_laid, LayerToSize(outer, limits)], on_ends=on_ends)]
    return list(zip(*pairs.tolist(), strict=True))


def _stands_the_fluid(problem: Problem, index: int) -> bool:
    lowest, highest = problem.layers[index].min_service_c, problem.layers[index].max_service_c
    return bool((lowest is None or problem.fluid_c >= lowest) and (highest is None or problem.fluid_c <= highest))
