"""The search for one layer's exact thickness, on an element's body or on both ends of a tank."""

from dataclasses import dataclass

import numpy as np

from ..balance.element import faces_of
from ..balance.face import FaceResult, solve_face
from ..model.problem import Problem
from ..numerics.arrays import Mask, Values, as_given, evolve, some, take
from ..numerics.search import STEPS_PER_M, Found, least_thickness
from ..working.messages import SI_UNITS, Fault, Measure, Message, Notice
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder, Row
from .limits import Limit

_UNREACHABLE = _("Even {thickness} of insulation does not meet the limit of {bound}. It reaches {best}.")
_THIN_IS_WORSE = _(
    "The bare surface meets the limit, but a layer thinner than {thickness} may not: at first, insulation adds more "
    "surface than resistance. Either leave it bare or use at least this thickness."
)
_NEEDLESS = _(
    "It passes without layer {number}, at {reached}. Leave that layer out, or else use at least {thickness}: a thinner "
    "one adds more surface than resistance."
)


@dataclass(frozen=True)
class Outcome:
    # With the exact thickness.
    problem: Problem
    faces: list[FaceResult]
    met: Mask
    governing: Values
    unmet: tuple[Fault, ...]
    thin_is_worse: Notice


def solve_faces(problem: Problem, *, on_ends: bool) -> list[FaceResult]:
    return [solve_face(SILENT, problem, face) for face in faces_of(problem) if face.is_end == on_ends]


def usages(limits: tuple[Limit, ...], faces: list[FaceResult]) -> np.ndarray:
    """Indexed by limit, face and case. A single case is an array of one."""
    return np.array([[limit.usage(face) for face in faces] for limit in limits]).reshape(len(limits), len(faces), -1)


def to_switch(problem: Problem, face: FaceResult) -> Values:
    """For the search. It is infinite where no switch is known."""
    switch_k, difference_k = problem.method.switch_k, np.abs(face.surface_c - problem.ambient.air_c)
    if switch_k is None or not problem.exposed:
        return np.full_like(difference_k, np.inf)
    return abs(np.log(np.maximum(difference_k, 1e-12) / switch_k(face.face)))


def _combined_regime(faces: list[FaceResult]) -> Values:
    """One number that changes whenever any face's regime does. A face's is below 4, so each is a digit in base 4."""
    return sum(face.regime * 4**place for place, face in enumerate(faces))


def verdict(meets: Mask) -> Message:
    return Message(_("meets") if meets else _("fails"))


@dataclass(frozen=True)
class LayerSearch:
    problem: Problem
    limits: tuple[Limit, ...]
    index: int
    on_ends: bool
    count: int | None
    # In a two-layer design, the search for the outer layer, which is made afresh for each trial of this one.
    outer_search: "LayerSearch | None" = None

    def run(self, record: Recorder) -> Outcome:
        rows: list[Row] = []
        found = self.find(rows if record else None)
        faces = self._try(found.thickness_m)
        used = usages(self.limits, faces).max(axis=1)
        thickness = Measure(found.thickness_m, "thickness")
        unmet = []
        for limit, best, usage in zip(self.limits, self._worst_values(faces), used, strict=True):
            values = {"bound": Measure(limit.bound, limit.kind), "best": Measure(best, limit.kind)}
            unmet.append(Fault(limit.field, Message(_UNREACHABLE, thickness=thickness, **values), usage > 1))
        needless = found.bare_passes & found.met & (found.thickness_m > 0)
        thin_is_worse = self._thin_is_worse(thickness, needless)
        governing = np.array([limit.name for limit in self.limits])[used.argmax(axis=0)]
        if record:
            if self.outer_search is not None:
                record.note(
                    _("For each trial, layer {number} was first sized for the limits."),
                    number=self.outer_search.index + 1,
                )
            columns = [Column(limit.title, limit.symbol, SI_UNITS[limit.kind]) for limit in self.limits]
            title = _("Trials, for the worse end") if self.on_ends else _("Trials")
            record_trials(record, title, self.index, columns, rows, found.thickness_m[0])
        exact_m = as_given(found.thickness_m, self.count)
        return Outcome(
            problem=self.problem.with_thickness(self.index, exact_m, end=self.on_ends),
            faces=faces,
            met=as_given(found.met, self.count),
            governing=as_given(governing, self.count),
            unmet=as_given(tuple(unmet), self.count),
            thin_is_worse=as_given(thin_is_worse, self.count),
        )

    def _thin_is_worse(self, thickness: Measure, needless: Mask) -> Notice:
        if len(self.problem.layers) == 1 or not some(needless):
            return Notice("critical_radius", Message(_THIN_IS_WORSE, thickness=thickness), needless)
        limit, reached = self.limits[0], self._worst_values(self._try(np.zeros(len(needless))))[0]
        without = Measure(np.round(reached, 1), limit.kind)
        message = Message(_NEEDLESS, number=self.index + 1, reached=without, thickness=thickness)
        return Notice("critical_radius", message, needless)

    def find(self, rows: list[Row] | None = None) -> Found:
        def trial(cases: np.ndarray, thickness_m: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
            tried = self if self.count is None else take(self, cases)
            faces = tried._try(thickness_m)
            usage = usages(tried.limits, faces).max(axis=(0, 1))
            if rows is not None:
                for *cells, used in np.column_stack([thickness_m, *self._worst_values(faces), usage]).tolist():
                    rows.append(Row((len(rows) + 1, *cells, verdict(used <= 1))))
            nearest_switch = np.min([to_switch(tried.problem, face) for face in faces], axis=0)
            return usage, np.atleast_1d(_combined_regime(faces)), np.atleast_1d(nearest_switch)

        count = 1 if self.count is None else self.count
        return least_thickness(trial, count, self.problem.room_m, is_dear=self.outer_search is not None)

    def _try(self, thickness_m: np.ndarray) -> list[FaceResult]:
        # A lone trial is solved as a plain number, which is several times quicker than an array of one.
        count = None if self.count is None and len(thickness_m) == 1 else len(thickness_m)
        problem = self.problem.with_thickness(self.index, as_given(thickness_m, count), end=self.on_ends)
        if self.outer_search is not None:
            outer_search = evolve(self.outer_search, problem=problem, count=count)
            outer_m = as_given(outer_search.find().thickness_m, count)
            problem = problem.with_thickness(outer_search.index, outer_m, end=self.on_ends)
        return solve_faces(problem, on_ends=self.on_ends)

    def _worst_values(self, faces: list[FaceResult]) -> list[np.ndarray]:
        worst_faces = usages(self.limits, faces).argmax(axis=1)
        return [
            np.choose(worst, [limit.reached(face) for face in faces])
            for limit, worst in zip(self.limits, worst_faces, strict=True)
        ]


def record_trials(
    record: Recorder, title: str, index: int, reached: list[Column], rows: list[Row], exact_m: float
) -> None:
    trials = record.section(_("The search"), searching=True)
    trials.note(
        _(
            "Each trial is a whole balance, like the one below. A scan from 0 to 1 m comes first, because "
            "thicker is not always better. Later trials close in on the last thickness that fails, to {step}."
        ),
        step=Measure(1 / STEPS_PER_M, "thickness"),
    )
    symbol = f"d_{index + 1}"
    trials.table(
        Message(title), [Column(_("Trial")), Column(_("Thickness"), symbol, "m"), *reached, Column(_("Verdict"))], rows
    )
    record.given(_("Least thickness from which the limits go on holding"), symbol, exact_m, "m")
