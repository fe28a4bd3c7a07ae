"""The thicknesses that meet a set of limits: exact, and as they are sold."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..balance.element import HeatFlow, solve_element
from ..model.given_data import record_data
from ..model.options import BARE_STEEL
from ..model.problem import Problem
from ..numerics.arrays import Computed, Mask, Values, case_count, evolve, plain, some, spread
from ..working.messages import SI_UNITS, Fault, Measure, Message, Notice, applicable, refuse
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder, Row
from .layer_search import LayerSearch, Outcome, solve_faces, usages, verdict
from .limits import Limit, Limits, service_faults, service_limit

# Rounding up stops here. A layer that still fails is then reported by the result's own warnings and final check.
_THICKEST_SOLD_M = 2.0


class _LayerToSize(NamedTuple):
    index_in_stack: int
    # What its thickness answers to.
    limits: tuple[Limit, ...]


# Innermost first. The last one meets the user's limits, and any before it protects that one.
Plan = list[_LayerToSize]


@dataclass(frozen=True)
class SizedLayer:
    """A layer's least thickness that serves, and the one to buy, both in m."""

    thickness_m: Computed
    commercial_thickness_m: Computed


@dataclass(frozen=True)
class Sizing:
    """The thicknesses that meet the limits, in m. Every layer is listed; one whose thickness was given keeps it."""

    layers: tuple[SizedLayer, ...]
    end_layers: tuple[SizedLayer, ...] | None
    # The name of the limit that is nearest to failing on the body, at the exact thickness.
    governing: str | NDArray[np.str_]
    # The problem with the commercial thicknesses, and its solution.
    problem: Problem
    result: HeatFlow
    warnings: tuple[Notice, ...]
    # The limits that 1 m does not meet. In the cases they apply to, the other fields describe that 1 m.
    unmet: tuple[Fault, ...]

    @property
    def is_met(self) -> Mask:
        """For each case, whether none of `unmet` applies."""
        failing: list[Mask] = [fault.applies for fault in self.unmet]
        return np.logical_not(np.any(np.broadcast_arrays(False, *failing), axis=0))


def size_insulation(problem: Problem, limits: Limits, record: Recorder = SILENT) -> Sizing:
    """Size the layer whose thickness is None, in m. Raises InputError if a limit cannot be met.

    With two such layers, the inner one is the thinnest that keeps the outer one within its service temperature.
    """
    sizing = size_where_possible(problem, limits, record)
    refuse(sizing.unmet)
    return sizing


def size_where_possible(problem: Problem, limits: Limits, record: Recorder = SILENT) -> Sizing:
    """As `size_insulation`, but a limit that 1 m does not meet is reported in `unmet`, and stops no other case."""
    refuse(_request_faults(problem, limits))
    count = case_count(problem, limits)
    plan = _plan(problem, limits)
    _record_limits(record_data(record, problem), plan)

    on_body = _search_layers(record, problem, plan, count, on_ends=False)
    exact = on_body[-1].problem
    sold = _round_up(problem, exact, plan, _all_met(on_body), count, on_ends=False)
    outcomes, thin_is_worse = on_body, [on_body[-1].thin_is_worse]
    if problem.element.has_ends:
        on_ends = _search_layers(record, exact, plan, count, on_ends=True)
        exact, outcomes = on_ends[-1].problem, on_body + on_ends
        sold = _round_up(sold, exact, plan, _all_met(outcomes), count, on_ends=True)
        thin_is_worse.append(on_ends[-1].thin_is_worse)

    if record:
        _record_check(record.section(_("Check at the exact thickness")), solve_element(SILENT, exact), plan)
    result = solve_element(record.section(_("The calculation at the commercial thickness")), sold)
    if record:
        _record_check(record.section(_("Final check at the commercial thickness")), result, plan)
    unmet = [*(fault for outcome in outcomes for fault in outcome.unmet), *sold.burial_faults()]
    sizing = Sizing(
        layers=sized_layers(exact, sold, count, end=False),
        end_layers=sized_layers(exact, sold, count, end=True) if problem.element.has_ends else None,
        governing=on_body[-1].governing,
        problem=sold,
        result=result,
        warnings=applicable([*thin_is_worse, *_if_left_bare(sold, plan[-1].limits), *result.warnings]),
        unmet=tuple(fault for fault in unmet if some(fault.applies)),
    )
    return plain(sizing)


def _plan(problem: Problem, limits: Limits) -> Plan:
    outer = _LayerToSize(problem.unsized[-1], limits.stated(problem))
    if len(problem.unsized) == 1:
        return [outer]
    return [_LayerToSize(problem.unsized[0], (service_limit(problem, outer.index_in_stack),)), outer]


def _all_met(outcomes: list[Outcome]) -> Mask:
    return np.logical_and.reduce([outcome.met for outcome in outcomes])


def _if_left_bare(sold: Problem, limits: tuple[Limit, ...]) -> Iterator[Notice]:
    """With no insulation there is usually no jacket either, and a bright one's emissivity would flatter the steel."""
    bare = sum(layer.thickness_on(end=False) for layer in sold.layers) == 0
    if sold.exposed and sold.emissivity is not None and some(bare):
        steel = solve_faces(evolve(sold, emissivity=BARE_STEEL), on_ends=False)
        fails = np.any([limit.usage(steel[0]) > 1 for limit in limits], axis=0)
        template = _(
            "No insulation is needed only if the surface keeps an emissivity of {given}. Bare steel, at {steel}, "
            "would not meet the limits."
        )
        message = Message(template, given=Measure(sold.emissivity), steel=Measure(BARE_STEEL))
        yield Notice("bare_surface", message, bare & fails)


def _request_faults(problem: Problem, limits: Limits) -> Iterator[Fault]:
    yield from limits.faults(problem)
    if len(problem.unsized) not in (1, 2):
        yield Fault("layers", Message(_("Leave the thickness of one layer empty to have it sized, or of two at most.")))
    elif len(problem.unsized) == 2:
        yield from service_faults(problem, problem.unsized[1])
    for index in problem.unsized:
        if problem.layers[index].end_thickness_m is not None:
            yield Fault(f"layers.{index}.end_thickness_m", Message(_("Leave this empty: the ends are sized too.")))


def _search_layers(
    record: Recorder, problem: Problem, plan: Plan, count: int | None, *, on_ends: bool
) -> list[Outcome]:
    title = (
        _("Sizing layer {number} on the ends, for the body's exact thickness")
        if on_ends
        else _("Sizing layer {number}")
    )
    outer, outer_limits = plan[-1]
    outcomes = []
    for index, limits in plan:
        outer_search = LayerSearch(problem, outer_limits, outer, on_ends, count) if index != outer else None
        search = LayerSearch(problem, limits, index, on_ends, count, outer_search)
        outcomes.append(search.run(record.section(title, number=index + 1)))
        problem = outcomes[-1].problem
    return outcomes


def _round_up(sold: Problem, exact: Problem, plan: Plan, met: Mask, count: int | None, *, on_ends: bool) -> Problem:
    """Each layer's next thickness on sale, and further ones until the rounded stack itself meets every limit.

    Rounding the outer of two layers up makes its inner face hotter, and rounding a tank's body up enlarges its ends.
    """

    def with_thickness(problem: Problem, index: int, thickness_m: Values) -> Problem:
        return problem.with_thickness(
            index, np.asarray(thickness_m).item() if count is None else thickness_m, end=on_ends
        )

    for index, _limits in plan:
        layer = exact.layers[index]
        needed_m = layer.thickness_on(end=on_ends)
        sold = with_thickness(sold, index, np.where(met, layer.sold_in.at_least(needed_m), needed_m))
    while True:
        faces = solve_faces(sold, on_ends=on_ends)
        thickened = False
        for index, limits in plan:
            layer = sold.layers[index]
            thickness_m = layer.thickness_on(end=on_ends)
            fails = met & (usages(limits, faces).max(axis=(0, 1)) > 1) & (thickness_m < _THICKEST_SOLD_M)
            if fails.any():
                sold = with_thickness(sold, index, np.where(fails, layer.sold_in.above(thickness_m), thickness_m))
                thickened = True
        if not thickened:
            return sold


def sized_layers(exact: Problem, sold: Problem, count: int | None, *, end: bool) -> tuple[SizedLayer, ...]:
    return tuple(
        SizedLayer(spread(needed.thickness_on(end=end), count), spread(bought.thickness_on(end=end), count))
        for needed, bought in zip(exact.layers, sold.layers, strict=True)
    )


def _record_limits(record: Recorder, plan: Plan) -> None:
    record = record.section(_("Limits"))
    for _index, limits in plan:
        for limit in limits:
            record.given(limit.title, limit.symbol, limit.bound, SI_UNITS[limit.kind])


def _record_check(record: Recorder, result: HeatFlow, plan: Plan) -> None:
    thicknesses = [Column(_("Thickness"), f"d_{index + 1}", "m") for index, _limits in plan]
    for limit in (limit for _index, limits in plan for limit in limits):
        unit = SI_UNITS[limit.kind]
        columns = [
            Column(_("Face")),
            *thicknesses,
            Column(_("Reached"), limit.symbol, unit),
            Column(_("Limit"), "", unit),
        ]
        rows = []
        for face in result.faces:
            numbers = (*(face.thickness_m[index] for index, _limits in plan), limit.reached(face), float(limit.bound))
            rows.append(Row((face.face.title, *numbers, verdict(limit.usage(face) <= 1))))
        record.table(Message(limit.title), [*columns, Column(_("Verdict"))], rows)
