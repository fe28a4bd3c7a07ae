"""Whether given thicknesses meet a code."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from ..balance.element import HeatFlow, solve_element
from ..codes.base import Code
from ..codes.en_12828 import CLASSES
from ..codes.registry import CODES, read_code
from ..model.problem import Layer, Problem
from ..numerics.arrays import evolve
from ..numerics.search import STEPS_PER_M
from ..working.messages import Message, Notice, applicable
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Recorder
from .layer_search import LayerSearch, solve_faces
from .limits import CodeLimit


@dataclass(frozen=True)
class Compliance:
    """One case against a code. Thicknesses are in m, and are None where the code has no answer within 1 m."""

    verdict: Literal["meets", "fails", "not_required", "outside_table"]
    # Of all the layers, with the inner ones as they are, on the face that needs most. If there is no layer, it is of
    # an insulant with `assumed_conductivity_w_mk`.
    minimum_thickness_m: float | None
    shortfall_m: float | None
    # Why, unless it meets or fails.
    reason: Message | None = None
    assumed_conductivity_w_mk: float | None = None
    # Under EN 12828, the best class that it meets.
    best_class: int | None = None
    warnings: tuple[Notice, ...] = ()


def check_code(problem: Problem, result: HeatFlow, code: Code, record: Recorder = SILENT) -> Compliance:
    """The verdict on one solved case, with the least thickness that would meet the code, in m."""
    assumed_w_mk = None
    if not problem.layers and code.name in CODES:
        assumed_w_mk = CODES[code.name].reference_w_mk
        problem = evolve(problem, layers=(Layer(0.0, assumed_w_mk),))
        result = solve_element(SILENT, problem, checked=False)
    reading = read_code(record, problem, code)
    if reasons := applicable(reading.exempt):
        return Compliance("not_required", 0.0, 0.0, reasons[0].message)
    if reasons := applicable(reading.outside + reading.unusable):
        return Compliance("outside_table", None, None, reasons[0].message)
    limit = CodeLimit.of(reading)
    for face in result.faces:
        limit.explain(record.section(_("Against the code: {face}"), face=face.face.title), face)
    meets = all(limit.usage(face) <= 1 for face in result.faces)
    needs = [_need_m(problem, limit, on_ends=on_ends) for on_ends in (False, True)[: 1 + problem.element.has_ends]]
    least_m, short_m = np.max(needs, axis=0).tolist()
    is_reached = np.isfinite(least_m)
    return Compliance(
        "meets" if meets else "fails",
        least_m if is_reached else None,
        0.0 if meets else short_m if is_reached else None,
        assumed_conductivity_w_mk=assumed_w_mk,
        best_class=_best_class(problem, result, code),
        warnings=applicable(reading.doubts),
    )


def _need_m(problem: Problem, limit: CodeLimit, *, on_ends: bool) -> tuple[float, float]:
    """The least whole thickness, and how much of that is lacking."""
    outermost = len(problem.layers) - 1
    room = evolve(problem, layers=(*problem.layers[:-1], evolve(problem.layers[-1], thickness_m=None)))
    found = LayerSearch(problem if on_ends else room, (limit,), outermost, on_ends, None).run(SILENT)
    if not found.met:
        return np.inf, np.inf
    outer_m = found.problem.layers[-1].thickness_on(end=on_ends)
    # The search goes by steps of 0.01 mm, and across one the share is as good as straight.
    around_m = np.array([max(outer_m - 1 / STEPS_PER_M, 0), outer_m])
    faces = solve_faces(problem.with_thickness(outermost, around_m, end=on_ends), on_ends=on_ends)
    exact_m = float(np.interp(1, np.min([limit.reached(face) for face in faces], axis=0), around_m)) if outer_m else 0.0
    *inner_m, given_m = (layer.thickness_on(end=on_ends) for layer in problem.layers)
    return round(sum(inner_m) + exact_m, 9), round(exact_m - given_m, 9)


def _best_class(problem: Problem, result: HeatFlow, code: Code) -> int | None:
    def meets(number: int) -> bool:
        limit = CodeLimit.of(read_code(SILENT, problem, replace(code, insulation_class=number)))
        return all(limit.usage(face) <= 1 for face in result.faces)

    return max(filter(meets, CLASSES), default=None) if code.insulation_class else None
