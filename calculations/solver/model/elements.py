"""The six elements. Dimensions are those of the bare element, outside."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..numerics.arrays import Numbers, Values
from ..standards.faces import Face
from ..working.formulas import formula
from ..working.messages import Fault
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from ..working.ranges import DIAMETER, LINE_LENGTH, SIDE, Range, check_choice, check_ranges


@formula("A", "m²", _("Area"))
def rectangle_area(a: Values, b: Values) -> Values:
    return a * b


@formula("P", "m", _("Perimeter"))
def rectangle_perimeter(a: Values, b: Values) -> Values:
    return 2 * (a + b)


@formula("A", "m²", _("Area of an end, over the body's insulation"))
def disc_area(D_e: Values, pi: float = np.pi) -> Values:
    return pi * D_e**2 / 4


@formula("P", "m", _("Perimeter of an end"))
def disc_perimeter(D_e: Values, pi: float = np.pi) -> Values:
    return pi * D_e


@formula("D_e", "m", _("Diameter over the insulation"))
def insulated_diameter(D: Values, d: Values) -> Values:
    return D + 2 * d


@formula("P_e", "m", _("Perimeter over the insulation"))
def insulated_perimeter(P: Values, d: Values) -> Values:
    return P + 8 * d


@dataclass(frozen=True)
class Dimension:
    title: str
    symbol: str
    accepted: Range


_DIAMETER = Dimension(_("Outside diameter"), "D", DIAMETER)
_SIDE_A = Dimension(_("Side a"), "a", SIDE)
_SIDE_B = Dimension(_("Side b"), "b", SIDE)
_LINE_LENGTH = Dimension(_("Length"), "l", LINE_LENGTH)
_TANK_LENGTH = Dimension(_("Length or height"), "l", SIDE)


class Element(ABC):
    """What is insulated. Dimensions are in m, and are those of the bare element, outside."""

    type: ClassVar[str]
    title: ClassVar[str]
    dimensions: ClassVar[dict[str, Dimension]]
    # The first is the default. An element with a choice has an `orientation` attribute.
    orientations: ClassVar[tuple[str, ...]] = ()
    # A fluid runs along it, so it has a heat flow per metre to limit and a temperature drop.
    is_line: ClassVar[bool] = False
    has_ends: ClassVar[bool] = False

    @abstractmethod
    def faces(self, record: Recorder, insulation_m: Values) -> tuple[Face, ...]:
        """The body and then any ends, given the whole thickness of insulation on the body."""

    @property
    @abstractmethod
    def narrowest_m(self) -> Numbers:
        """The width that two thicknesses of the shell must leave room in."""

    def faults(self) -> Iterator[Fault]:
        yield from check_ranges(self, **{name: dimension.accepted for name, dimension in self.dimensions.items()})
        if self.orientations:
            yield from check_choice("orientation", vars(self)["orientation"], self.orientations)


@dataclass(frozen=True)
class Wall(Element):
    """A flat surface, `height_m` by `width_m`. `orientation` is vertical, facing_up or facing_down.

    `wind_length_m` is its length along the wind under ASTM, which is its height by default.
    """

    height_m: Numbers
    width_m: Numbers
    orientation: str = "vertical"
    wind_length_m: Numbers | None = None

    type = "wall"
    title = _("Wall")
    dimensions = {
        "height_m": Dimension(_("Height"), "H", SIDE),
        "width_m": Dimension(_("Width"), "W", SIDE),
        "wind_length_m": Dimension(_("Length along the wind"), "L", SIDE),
    }
    orientations = ("vertical", "facing_up", "facing_down")

    @property
    def narrowest_m(self) -> Numbers:
        return np.inf

    def faces(self, record: Recorder, insulation_m: Values) -> tuple[Face, ...]:
        body = Face(
            "body",
            "flat",
            self.orientation,
            span_m=self.height_m,
            area_m2=record(rectangle_area, self.height_m, self.width_m),
            perimeter_m=record(rectangle_perimeter, self.height_m, self.width_m),
            wind_length_m=self.height_m if self.wind_length_m is None else self.wind_length_m,
        )
        return (body,)


@dataclass(frozen=True)
class _Round(Element):
    outer_diameter_m: Numbers

    @property
    def narrowest_m(self) -> Numbers:
        return self.outer_diameter_m


@dataclass(frozen=True)
class Sphere(_Round):
    """A spherical vessel of this bare outside diameter, in m."""

    type = "sphere"
    title = _("Sphere")
    dimensions = {"outer_diameter_m": _DIAMETER}

    def faces(self, record: Recorder, insulation_m: Values) -> tuple[Face, ...]:
        span = record(insulated_diameter, self.outer_diameter_m, insulation_m)
        return (Face("body", "sphere", "", self.outer_diameter_m, span),)


@dataclass(frozen=True)
class Pipe(_Round):
    """A pipe or round duct: its bare outside diameter and its length in m, horizontal or vertical."""

    length_m: Numbers = 1.0
    orientation: str = "horizontal"

    type = "pipe"
    title = _("Pipe")
    dimensions = {"outer_diameter_m": _DIAMETER, "length_m": _LINE_LENGTH}
    orientations = ("horizontal", "vertical")
    is_line = True

    def faces(self, record: Recorder, insulation_m: Values) -> tuple[Face, ...]:
        span = record(insulated_diameter, self.outer_diameter_m, insulation_m)
        return (Face("body", "cylinder", self.orientation, self.outer_diameter_m, span, self.length_m),)


@dataclass(frozen=True)
class CylindricalTank(_Round):
    """A tank with two flat ends: its bare outside diameter and its length in m, vertical or horizontal."""

    length_m: Numbers
    orientation: str = "vertical"

    type = "cylindrical_tank"
    title = _("Cylindrical tank")
    dimensions = {"outer_diameter_m": _DIAMETER, "length_m": _TANK_LENGTH}
    orientations = ("vertical", "horizontal")
    has_ends = True

    def faces(self, record: Recorder, insulation_m: Values) -> tuple[Face, ...]:
        (body,) = Pipe(self.outer_diameter_m, self.length_m, self.orientation).faces(record, insulation_m)
        return _with_ends(body, record(disc_area, body.span_m), record(disc_perimeter, body.span_m))


@dataclass(frozen=True)
class _Rectangular(Element):
    side_a_m: Numbers
    side_b_m: Numbers

    @property
    def narrowest_m(self) -> Numbers:
        return np.minimum(self.side_a_m, self.side_b_m)


@dataclass(frozen=True)
class Duct(_Rectangular):
    """A rectangular duct: its bare outside sides and its length, in m."""

    length_m: Numbers = 1.0

    type = "duct"
    title = _("Rectangular duct")
    dimensions = {"side_a_m": _SIDE_A, "side_b_m": _SIDE_B, "length_m": _LINE_LENGTH}
    is_line = True

    def faces(self, record: Recorder, insulation_m: Values) -> tuple[Face, ...]:
        perimeter = record(rectangle_perimeter, self.side_a_m, self.side_b_m)
        span = record(insulated_perimeter, perimeter, insulation_m)
        return (Face("body", "duct", "vertical", perimeter, span, self.length_m),)


@dataclass(frozen=True)
class BoxTank(_Rectangular):
    """A standing rectangular tank: its bare outside sides and its height (`length_m`), in m."""

    length_m: Numbers

    type = "box_tank"
    title = _("Box tank")
    dimensions = {"side_a_m": _SIDE_A, "side_b_m": _SIDE_B, "length_m": _TANK_LENGTH}
    has_ends = True

    def faces(self, record: Recorder, insulation_m: Values) -> tuple[Face, ...]:
        (body,) = Duct(self.side_a_m, self.side_b_m, self.length_m).faces(record, insulation_m)
        return _with_ends(body, record(rectangle_area, self.side_a_m, self.side_b_m), body.bare_m)


def _with_ends(body: Face, area_m2: Values, perimeter_m: Values) -> tuple[Face, ...]:
    standing = body.orientation == "vertical"
    ends = {"top": "facing_up", "bottom": "facing_down"} if standing else {"end_1": "vertical", "end_2": "vertical"}
    size = {"span_m": body.span_m, "area_m2": area_m2, "perimeter_m": perimeter_m, "wind_length_m": body.span_m}
    return (body, *(Face(name, "flat", orientation, **size) for name, orientation in ends.items()))


ELEMENTS: dict[str, type[Element]] = {
    element.type: element for element in (Pipe, Wall, Duct, Sphere, CylindricalTank, BoxTank)
}
"""Each element's class, by the `type` that the API calls it."""
