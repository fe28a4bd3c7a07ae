"""The thicknesses that meet a set of limits: exact, and as they are sold."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..balance.element import HeatFlow, solve_element
from ..balance.face import FaceResult
from ..model.given_data import record_data
from ..model.options import BARE_STEEL
from ..model.problem import Problem
from ..numerics.arrays import Computed, Mask, Values, as_given, case_count, evolve, plain, some, spread
from ..working.messages import SI_UNITS, Fault, Measure, Message, Notice, applicable, refuse
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder, Row
from .layer_search import LayerSearch, Outcome, solve_faces, verdict
from .limits import Limit, Limits, protections, service_faults, service_limit
from .rounding import LayerToSize, Plan, on_sale


@dataclass(frozen=True)
class SizedLayer:
    """A layer's least thickness that serves, and the one to buy, both in m."""

    thickness_m: Computed
    commercial_thickness_m: Computed
    # What that one is called, where it differs from what it measures. For a single case.
    nominal_thickness_m: float | None = None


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
    # For a single case with two layers: the pair on sale, on the body, that has the least of the inner one.
    leanest_pair_m: tuple[float, float] | None = None

    @property
    def is_met(self) -> Mask:
        """For each case, whether none of `unmet` applies."""
        failing: list[Mask] = [fault.applies for fault in self.unmet]
        return np.logical_not(np.any(np.broadcast_arrays(False, *failing), axis=0))


def size_insulation(problem: Problem, limits: Limits, record: Recorder = SILENT) -> Sizing:
    """Size the layer whose thickness is None, in m. Raises InputError if a limit cannot be met.

    Layers outside it are kept within their service temperatures. With two layers to size, the exact inner one is the
    thinnest that does so, and the pair to buy is the thinnest on sale that passes.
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
    code_notices, code_faults = limits.code_findings(record, problem)

    on_body = _search_layers(record, problem, plan, count, on_ends=False)
    exact = on_body[-1].problem
    sold, leanest_m = on_sale(problem, exact, plan, _all_met(on_body), count, on_ends=False)
    outcomes, finals = on_body, [on_body[-1]]
    if problem.element.has_ends:
        on_ends = _search_layers(record, exact, plan, count, on_ends=True)
        exact, outcomes = on_ends[-1].problem, on_body + on_ends
        sold = on_sale(sold, exact, plan, _all_met(outcomes), count, on_ends=True).problem
        finals.append(on_ends[-1])

    if record:
        exact_faces = [face for outcome in finals for face in outcome.faces]
        _record_check(record.section(_("Check at the exact thickness")), exact_faces, plan)
    working = record.section(_("The calculation at the commercial thickness"))
    if len(plan) == 2:
        working.note(_("Every pair of thicknesses on sale was tried, and this is the thinnest in all that passes."))
    result = solve_element(working, sold)
    if record:
        _record_check(record.section(_("Final check at the commercial thickness")), result.faces, plan)
    unmet = [*code_faults, *(fault for outcome in outcomes for fault in outcome.unmet), *_no_room(problem, outcomes)]
    sizing = Sizing(
        layers=sized_layers(exact, sold, count, end=False),
        end_layers=sized_layers(exact, sold, count, end=True) if problem.element.has_ends else None,
        governing=on_body[-1].governing,
        problem=sold,
        result=result,
        warnings=applicable(
            [
                *code_notices,
                *(outcome.thin_is_worse for outcome in finals),
                *not_on_sale(sold, problem.unsized),
                *_if_left_bare(sold, plan[-1].limits),
                *result.warnings,
            ]
        ),
        unmet=tuple(fault for fault in unmet if some(fault.applies)),
        leanest_pair_m=leanest_m,
    )
    return plain(sizing)


def exact_thicknesses(problem: Problem, limits: Limits) -> tuple[Problem, Mask]:
    """Only the problem with the least thicknesses that serve, and where the limits are met. It is the quicker."""
    refuse(_request_faults(problem, limits))
    count, plan = case_count(problem, limits), _plan(problem, limits)
    met: Mask = True
    for fault in limits.code_findings(SILENT, problem)[1]:
        met = met & np.logical_not(fault.applies)
    for on_ends in (False, True) if problem.element.has_ends else (False,):
        for layer in plan:
            found = _search_for(layer, problem, plan, count, on_ends=on_ends).find()
            problem = problem.with_thickness(layer.index_in_stack, as_given(found.thickness_m, count), end=on_ends)
            met = met & as_given(found.met, count)
    return problem, met


def _plan(problem: Problem, limits: Limits) -> Plan:
    inner, outer = problem.unsized[0], problem.unsized[-1]
    last = LayerToSize(outer, limits.stated(problem) + protections(problem, outer))
    if inner == outer:
        return [last]
    return [LayerToSize(inner, (service_limit(problem, outer), *protections(problem, inner))), last]


def least_to_protect(record: Recorder, problem: Problem, count: int | None) -> tuple[Values, Notice | None]:
    """For a search with another aim: what the ratings of the given layers ask of the one to be sized, and why."""
    (index,) = problem.unsized
    if not (limits := protections(problem, index)):
        return 0.0, None
    working, least_m = record.section(_("The least thickness that protects the outer layers"), folded=True), 0.0
    for on_ends in (False, True) if problem.element.has_ends else (False,):
        searched = problem.with_thickness(index, least_m) if on_ends else problem
        outcome = LayerSearch(searched, limits, index, on_ends, count).run(working)
        refuse(outcome.unmet)
        least_m = np.maximum(least_m, outcome.problem.layers[index].thickness_on(end=on_ends))
    template = _("The rating of an outer layer governs: it needs {thickness} beneath it.")
    return least_m, Notice("outer_layer_governs", Message(template, thickness=Measure(least_m, "thickness")))


def not_on_sale(sold: Problem, indices: list[int]) -> Iterator[Notice]:
    template = _("No thickness on sale both meets the limits and fits under the ground, so this is the exact one.")
    for layer in (sold.layers[index] for index in indices if sold.buried):
        thickness_m = layer.thickness_on(end=False)
        yield Notice("not_on_sale", Message(template), layer.sold_in.at_least(thickness_m) > thickness_m + 1e-9)


def _no_room(problem: Problem, outcomes: list[Outcome]) -> Iterator[Fault]:
    if problem.buried is not None:
        template = _("With more than {room} of insulation, the pipe is not below ground.")
        message = Message(template, room=Measure(problem.room_m, "thickness"))
        yield Fault("buried.depth_m", message, np.logical_not(_all_met(outcomes)) & (problem.room_m < 1))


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
    outcomes = []
    for layer in plan:
        search = _search_for(layer, problem, plan, count, on_ends=on_ends)
        outcomes.append(search.run(record.section(title, number=search.index + 1)))
        problem = outcomes[-1].problem
    return outcomes


def _search_for(layer: LayerToSize, problem: Problem, plan: Plan, count: int | None, *, on_ends: bool) -> LayerSearch:
    (index, limits), (outer, outer_limits) = layer, plan[-1]
    outer_search = LayerSearch(problem, outer_limits, outer, on_ends, count) if index != outer else None
    return LayerSearch(problem, limits, index, on_ends, count, outer_search)


def sized_layers(exact: Problem, sold: Problem, count: int | None, *, end: bool) -> tuple[SizedLayer, ...]:
    return tuple(
        SizedLayer(
            spread(needed.thickness_on(end=end), count),
            spread(bought.thickness_on(end=end), count),
            None if count else bought.sold_in.name_of(bought.thickness_on(end=end)),
        )
        for needed, bought in zip(exact.layers, sold.layers, strict=True)
    )


def _record_limits(record: Recorder, plan: Plan) -> None:
    record = record.section(_("Limits"))
    for _index, limits in plan:
        for limit in limits:
            record.given(limit.title, limit.symbol, limit.bound, SI_UNITS[limit.kind])


def _record_check(record: Recorder, faces: Sequence[FaceResult], plan: Plan) -> None:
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
        for face in faces:
            limit.explain(record, face)
            numbers = (*(face.thickness_m[index] for index, _limits in plan), limit.reached(face), float(limit.bound))
            rows.append(Row((face.face.title, *numbers, verdict(evolve(limit, only_if_laid=True).usage(face) <= 1))))
        record.table(Message(limit.title), [*columns, Column(_("Verdict"))], rows)
