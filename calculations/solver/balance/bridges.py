"""What supports and fittings add to a line's heat flow."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..model.options import Bridges, Fitting
from ..model.problem import Problem
from ..numerics.arrays import Computed, Values, evolve, spread
from ..working.formulas import formula
from ..working.messages import Message, Notice, temperature
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from .areas_and_volumes import surface_area_m2
from .face import FaceResult, solve_face
from .warnings import face_notices


@formula("Phi", "W", _("Heat flow through the supports"))
def through_supports(y: Values, Phi_0: Values) -> Values:
    return y * Phi_0


@formula("Phi", "W", _("Heat flow through these fittings"))
def by_equivalent_length(n: Values, Delta_l: Values, q_l: Values) -> Values:
    return n * Delta_l * q_l


@formula("Phi", "W", _("Heat flow through these fittings"))
def by_bare_area(n: Values, A: Values, q: Values) -> Values:
    return n * A * q


@dataclass(frozen=True)
class BridgeResult:
    """What the supports, or one kind of fitting, add: in W, and in W per K between the fluid and the air."""

    name: str
    heat_flow_w: Computed
    conductance_w_k: Computed
    # Of the line's whole heat flow.
    share: Computed | None = None
    # The balance of a fitting that is given by its bare area.
    bare: FaceResult | None = None


def solve_bridges(
    record: Recorder, problem: Problem, bridges: Bridges, body: FaceResult, count: int | None
) -> tuple[BridgeResult, ...]:
    fraction: Values = bridges.supports_fraction
    found = [
        BridgeResult("supports", record(through_supports, fraction, body.heat_flow_w), fraction / body.resistance_k_w)
    ]
    for number, fitting in enumerate(bridges.fittings, start=1):
        found.append(_fitting(record.section(_("Fitting {number}"), number=number), problem, fitting, body))
    whole = 1 / body.resistance_k_w + sum(one.conductance_w_k for one in found)
    return tuple(evolve(one, share=spread(one.conductance_w_k / whole, count)) for one in found)


def _fitting(record: Recorder, problem: Problem, fitting: Fitting, body: FaceResult) -> BridgeResult:
    if fitting.equivalent_length_m is not None:
        heat_w = record(by_equivalent_length, fitting.count, fitting.equivalent_length_m, body.heat_flow_w_m)
        lengths = fitting.count * fitting.equivalent_length_m / body.face.length_m
        return BridgeResult(fitting.name, heat_w, lengths / body.resistance_k_w)
    working = record.section(_("The heat flux from the bare line, which the fitting is taken to share"), folded=True)
    bare = solve_face(working, problem.stripped(fitting.emissivity), evolve(body.face, span_m=body.face.bare_m))
    area_m2: Values = fitting.bare_area_m2
    heat_w = record(by_bare_area, fitting.count, area_m2, bare.heat_flux_w_m2)
    areas = fitting.count * area_m2 / surface_area_m2(body.face, 0.0)
    return BridgeResult(fitting.name, heat_w, areas / bare.resistance_k_w, bare=bare)


def bare_fitting_notices(problem: Problem, solved: tuple[BridgeResult, ...], dew_point_c: Values) -> Iterator[Notice]:
    """What a bare line would be warned of."""
    fittings = problem.bridges.fittings if problem.bridges else ()
    for number, (fitting, result) in enumerate(zip(fittings, solved[1:], strict=True), start=1):
        if result.bare is None or fitting.insulated:
            continue
        notices = list(face_notices(problem.stripped(fitting.emissivity), result.bare))
        if dew_point_c is not None:
            template = _("It is bare, at {surface}, and below the dew point, so water or frost will form on it.")
            wet = Message(template, surface=temperature(result.bare.surface_c))
            notices.append(Notice("condensation", wet, result.bare.surface_c < dew_point_c))
        for notice in notices:
            message = Message(
                "{face}: {warning}", face=Message(_("Fitting {number}"), number=number), warning=notice.message
            )
            yield Notice(notice.code, message, notice.applies & (result.conductance_w_k > 0))
