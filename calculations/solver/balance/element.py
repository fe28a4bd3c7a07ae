"""Heat flow and surface temperature of a whole element."""

from dataclasses import dataclass

import numpy as np

from ..model.given_data import record_data
from ..model.problem import Problem
from ..numerics.arrays import Computed, Values, case_count, evolve, plain, spread, take
from ..standards.faces import FACE_TITLES, Face
from ..working.messages import Message, Notice, applicable, temperature
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Recorder, Term
from .bridges import BridgeResult, bare_fitting_notices, solve_bridges
from .face import FaceResult, solve_face
from .warnings import element_notices, face_notices, note_extensions


@dataclass(frozen=True)
class HeatFlow:
    """A solved element: its whole heat flow in W, and its faces, which are the body and then a tank's ends."""

    # Positive for a loss, negative for a gain.
    heat_flow_w: Computed
    faces: tuple[FaceResult, ...]
    warnings: tuple[Notice, ...]
    # Supports and fittings, which `heat_flow_w` includes.
    bridges: tuple[BridgeResult, ...] = ()
    # These three only if the humidity was given. The margin is the coldest surface's, above the dew point.
    dew_point_c: Computed | None = None
    dew_margin_k: Computed | None = None
    highest_relative_humidity: Computed | None = None

    @property
    def body(self) -> FaceResult:
        return self.faces[0]

    @property
    def resistance_k_w(self) -> Computed:
        through_bridges: Values = sum(bridge.conductance_w_k for bridge in self.bridges)
        return 1 / (sum(1 / face.resistance_k_w for face in self.faces) + through_bridges)

    def worst_surface_c(self, air_c: Values) -> Computed:
        """The surface temperature furthest from the air's."""
        surfaces = np.array([face.surface_c for face in self.faces])
        return np.choose(abs(surfaces - air_c).argmax(axis=0), surfaces)

    def case(self, index: int) -> "HeatFlow":
        """One case of an array, with only its own warnings."""
        one = plain(take(self, index))
        return evolve(one, warnings=applicable(one.warnings))


def heat_flow(problem: Problem, record: Recorder = SILENT) -> HeatFlow:
    """The steady heat flow, in W, and the surface temperatures, in °C. Every layer needs its thickness."""
    problem.require_thicknesses()
    record_data(record, problem)
    return solve_element(record, problem)


def faces_of(problem: Problem, record: Recorder = SILENT) -> tuple[Face, ...]:
    thicknesses = [Term(f"d_{number}", layer.thickness_m) for number, layer in enumerate(problem.layers, start=1)]
    if len(thicknesses) > 1:
        return problem.element.faces(record, record.total("d", "m", _("Whole thickness"), thicknesses).value)
    return problem.element.faces(record, thicknesses[0].value if thicknesses else 0.0)


def solve_element(record: Recorder, problem: Problem, *, checked: bool = True) -> HeatFlow:
    """Unless `checked`, the result has no warnings and no dew point, which a search has no use for."""
    count = case_count(problem)
    if record and count is not None:
        raise ValueError("A procedure records one case, not an array of them.")
    faces = faces_of(problem, record.section(_("Geometry")))
    results = []
    for face in faces:
        working = record.section(FACE_TITLES[face.name], folded=face.is_end) if len(faces) > 1 else record
        results.append(solve_face(working, problem, face))
        if working:
            note_extensions(working, problem, results[-1])
    total = results[0].heat_flow_w
    if len(faces) > 1:
        terms = [Term(f"Phi_{number}", result.heat_flow_w) for number, result in enumerate(results, start=1)]
        total = record.section(_("The whole tank")).total("Phi", "W", _("Body and both ends"), terms).value
    solved = HeatFlow(total, tuple(results), ())
    if problem.bridges is not None:
        working = record.section(_("Supports and fittings"))
        bridges = solve_bridges(working, problem, problem.bridges, solved.body, count)
        terms = [
            Term(f"Phi_{number}", one) for number, one in enumerate([total, *(one.heat_flow_w for one in bridges)])
        ]
        total = working.total("Phi", "W", _("The line with its supports and fittings"), terms).value
        solved = evolve(solved, heat_flow_w=total, bridges=bridges)
    if not checked:
        return solved
    of_faces = [notice for result in results for notice in face_notices(problem, result)]
    solved = evolve(solved, warnings=applicable([*of_faces, *element_notices(problem, solved.body)]))
    if problem.ambient.relative_humidity is not None:
        solved = _with_dew_point(record.section(_("Dew point")), problem, solved, count)
    if solved.bridges:
        of_fittings = applicable(bare_fitting_notices(problem, solved.bridges, solved.dew_point_c))
        solved = evolve(solved, warnings=solved.warnings + of_fittings)
    return plain(solved)


def _with_dew_point(record: Recorder, problem: Problem, solved: HeatFlow, count: int | None) -> HeatFlow:
    air, coldest_c = problem.ambient.moist, np.min([face.surface_c for face in solved.faces], axis=0)
    dew_c = spread(air.dew_point_c(record), count)
    wettest_c = np.minimum(coldest_c, solved.body.least_protected.surface_c)
    template = _(
        "The surface, at {surface}, is below the air's dew point of {dew_point}, so water or frost will form on it. "
        "Add insulation, or use a darker jacket."
    )
    wet = Notice(
        "condensation",
        Message(template, surface=temperature(wettest_c), dew_point=temperature(dew_c)),
        wettest_c < dew_c,
    )
    return evolve(
        solved,
        warnings=solved.warnings + applicable([wet]),
        dew_point_c=dew_c,
        dew_margin_k=coldest_c - dew_c,
        highest_relative_humidity=air.highest_humidity(record, coldest_c),
    )
