"""The insulation classes of EN 12828, which limit a transmittance and not a thickness. Both rows are second-hand."""

from dataclasses import dataclass

import numpy as np

from ..balance.areas_and_volumes import surface_area_m2
from ..balance.face import FaceResult
from ..model.problem import Problem
from ..numerics.arrays import Values, some
from ..working.formulas import formula
from ..working.messages import Message
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from .base import Code, Options, Reading, Rule

# By class: a and b of a pipe's a·D + b in W/(m·K), and the limit of any other surface in W/(m²·K).
CLASSES = {
    1: (3.3, 0.22, 1.17),
    2: (2.6, 0.20, 0.88),
    3: (2.0, 0.18, 0.66),
    4: (1.5, 0.16, 0.49),
    5: (1.1, 0.14, 0.35),
    6: (0.8, 0.12, 0.22),
}
_LARGEST_PIPE_M = 0.4


@formula("U_max", "W/(m·K)", _("The class's limit for a pipe of up to 0.4 m"))
def _pipe_limit(a: Values, D: Values, b: Values) -> Values:
    return a * D + b


@formula("U", "W/(m·K)", _("Transmittance per metre"))
def _per_metre(R: Values, length: Values) -> Values:
    return 1 / (R * length)


@formula("U", "W/(m²·K)", _("Transmittance per area of bare surface"))
def _per_area(R: Values, A: Values) -> Values:
    return 1 / (R * A)


@formula("s", "", _("The limit over the transmittance, which must reach 1"))
def _share(U_max: Values, U: Values) -> Values:
    return U_max / U


@dataclass(frozen=True)
class Transmittance:
    insulation_class: int
    is_pipe: bool

    def share(self, face: FaceResult, record: Recorder) -> Values:
        a, b, flat_w_m2k = CLASSES[self.insulation_class]
        shape, resistance = face.face, face.resistance_k_w
        is_small = self.is_pipe & (shape.bare_m <= _LARGEST_PIPE_M + 1e-9)
        by_length = by_area = 0.0
        if some(is_small):
            by_length = record(
                _share, record(_pipe_limit, a, shape.bare_m, b), record(_per_metre, resistance, shape.length_m)
            )
        if some(np.logical_not(is_small)):
            record.given(
                _("The class's limit for larger pipes, tanks and flat surfaces"), "U_max", flat_w_m2k, "W/(m²·K)"
            )
            by_area = record(_share, flat_w_m2k, record(_per_area, resistance, surface_area_m2(shape, 0.0)))
        return np.where(is_small, by_length, by_area)[()]


def _options(element: str, service: str) -> Options:
    return {"insulation_class": {number: str(number) for number in CLASSES}}


def _read(record: Recorder, problem: Problem, code: Code) -> Reading:
    assert code.insulation_class is not None
    record.note(_("The class limits the transmittance from the fluid to the air, which the balance gives."))
    demand = Transmittance(code.insulation_class, problem.element.type == "pipe")
    return Reading(Message(_("class {number}"), number=code.insulation_class), demand)


EN_12828 = Rule(
    key="en-12828",
    title=_("EN 12828 class"),
    edition=_("EN 12828's insulation classes"),
    caveats=(
        _(
            "Its limits are second-hand, from guides that name no edition. Its reference conditions were not seen, so "
            "the transmittance is this calculation's own."
        ),
        _("France asks for class 4 on networks outside the heated or cooled part of a building."),
    ),
    reference_w_mk=0.040,
    options=_options,
    read=_read,
)
