"""A face: one stack of layers with one surface temperature. Elements yield faces, and the balance solves any."""

from dataclasses import dataclass
from typing import Literal

from ..numerics.arrays import Values
from ..working.messages import Message
from ..working.messages import gettext_noop as _
from ..working.procedure import Term

Form = Literal["flat", "cylinder", "sphere", "duct"]

FACE_TITLES = {
    "body": _("Body"),
    "top": _("Top"),
    "bottom": _("Bottom"),
    "end_1": _("First end"),
    "end_2": _("Second end"),
}


@dataclass(frozen=True)
class Face:
    name: str
    form: Form
    orientation: str
    # The bare diameter, or a duct's bare perimeter. A flat face has none.
    bare_m: Values = 0.0
    # What the air sees: the diameter or perimeter over the insulation, or a flat face's height.
    span_m: Values = 0.0
    # Of a cylinder or a duct.
    length_m: Values = None
    # Of a flat face.
    area_m2: Values = None
    perimeter_m: Values = None
    wind_length_m: Values = None

    @property
    def is_end(self) -> bool:
        return self.name != "body"

    @property
    def title(self) -> Message:
        return Message(FACE_TITLES[self.name])

    @property
    def extent(self) -> Term | None:
        """What a heat flow per metre or per square metre is multiplied by. A sphere's flow is already whole."""
        if self.form == "sphere":
            return None
        return Term("A", self.area_m2) if self.form == "flat" else Term("l", self.length_m)
