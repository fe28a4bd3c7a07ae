"""A scale drawing of a face's section, with the temperature at each boundary.

It shows the corner of a quarter section. On a large element the window holds only the outer part, so that the layers
stay visible while their curvature remains true to scale.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

from django.utils.safestring import SafeString

from thermal_calc.common import svg
from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import UnitSystem

from ...solver import BoxTank, Duct, FaceResult, Problem

_WIDTH, _WINDOW, _REACH, _LABELS, _ROW = 420, 190, 170, 206, 19
_LAYER_FILLS = ("#f1dc9a", "#e2c36b")
# Past this radius an arc is straight to the eye, and renderers lose precision.
_AS_GOOD_AS_FLAT = 20_000


@dataclass(frozen=True)
class Band:
    """A ring of the section. It is labelled with its name, and its outer boundary with a temperature if it has one."""

    thickness_m: float
    name: str
    outer_c: float | None
    role: str = "layer"


def layer_bands(result: FaceResult, units: UnitSystem) -> list[Band]:
    name = _("Layer %(number)s, %(thickness)s")
    return [
        Band(
            thickness_m,
            name % {"number": number, "thickness": units.show(thickness_m, "thickness")},
            result.interface_c[number],
        )
        for number, thickness_m in enumerate(result.thickness_m, start=1)
    ]


def face_drawing(problem: Problem, result: FaceResult, units: UnitSystem) -> SafeString:
    shell_m = float(problem.shell.thickness_m) if problem.shell else 0.0
    has_inside = problem.shell is not None or problem.inner_h_w_m2k is not None
    bands = [Band(shell_m, "", result.interface_c[0], "shell")] if has_inside else []
    bands += layer_bands(result, units)
    element, half_sides = problem.element, None
    if result.face.form == "duct" and isinstance(element, Duct | BoxTank):
        half_sides = float(element.side_a_m) / 2 - shell_m, float(element.side_b_m) / 2 - shell_m
    elif result.face.form != "flat":
        half_sides = (result.face.bare_m / 2 - shell_m,) * 2
    around = (_("Ground") if problem.buried else _("Air"), float(problem.ambient.air_c))
    return section_drawing(bands, half_sides, result.face.form != "duct", float(problem.fluid_c), around, units)


def section_drawing(
    bands: Sequence[Band],
    half_sides_m: tuple[float, float] | None,
    rounded: bool,
    fluid_c: float,
    around: tuple[str, float],
    units: UnitSystem,
) -> SafeString:
    """`half_sides_m` is the space inside the first band, across and up. A flat section has none."""
    labels = _labels(bands, fluid_c, around, units)
    height = max(_WINDOW, _ROW * len(labels) + 8)
    view = _View.fitting(bands, half_sides_m, rounded, height)
    depths = list(accumulate((band.thickness_m for band in bands), initial=0.0))
    shapes = []
    for number, band in reversed(list(enumerate(bands))):
        fill = {"layer": _LAYER_FILLS[number % 2], "shell": "#8a94a0", "gap": svg.PAPER}[band.role]
        shapes.append(view.outline(depths[number + 1], fill, f"{band.role}-{number % 2}"))
    hot = fluid_c >= around[1]
    shapes.append(view.outline(0.0, "#f3b8a4" if hot else "#b5d6f2", "hot" if hot else "cold"))
    window = svg.element("svg", *shapes, width=_WINDOW, height=height, overflow="hidden")
    description = ". ".join(f"{label.name} {label.temperature}".strip() for label in labels)
    return svg.picture(_WIDTH, height, description, window, *_written(labels, view, height))


@dataclass(frozen=True)
class _Label:
    name: str
    temperature: str
    # How far out from the inside boundary it points, if it points anywhere.
    depth_m: float | None


def _labels(bands: Sequence[Band], fluid_c: float, around: tuple[str, float], units: UnitSystem) -> list[_Label]:
    """From the outside in, which is from the top down."""
    labels, depth = [_Label(_("Fluid"), units.show(fluid_c, "temperature"), 0.0)], 0.0
    for number, band in enumerate(bands, start=1):
        depth += band.thickness_m
        if band.name:
            labels.append(_Label(band.name, "", None))
        if band.outer_c is not None:
            name = _("Surface") if number == len(bands) else _("Interface")
            labels.append(_Label(name, units.show(band.outer_c, "temperature"), depth))
    return [_Label(around[0], units.show(around[1], "temperature"), None), *reversed(labels)]


@dataclass(frozen=True)
class _View:
    scale: float
    # Of the inside boundary: where it crosses the bottom edge, and its half sides, in the picture's units.
    crossing: float
    half_sides: tuple[float, float] | None
    rounded: bool
    bottom: int

    @classmethod
    def fitting(
        cls, bands: Sequence[Band], half_sides_m: tuple[float, float] | None, rounded: bool, bottom: int
    ) -> "_View":
        depth = sum(band.thickness_m for band in bands)
        visible = depth > 1e-6
        if half_sides_m is None:
            scale = _REACH * 0.7 / depth if visible else 1.0
            return cls(scale, _REACH - depth * scale, None, rounded, bottom)
        whole = max(half_sides_m) + depth
        scale = _REACH / (min(whole, 3.5 * depth) if visible else whole)
        across, up = (side * scale for side in half_sides_m)
        half_sides = (across, up) if max(across, up) < _AS_GOOD_AS_FLAT else None
        return cls(scale, min(across, _REACH - depth * scale), half_sides, rounded, bottom)

    def outline(self, depth_m: float, fill: str, style: str) -> str:
        paint, out = {"fill": fill, "stroke": svg.MUTED, "class_": f"band {style}"}, depth_m * self.scale
        if self.half_sides is not None and self.rounded:
            radius = self.half_sides[0]
            return svg.element("circle", cx=self.crossing - radius, cy=self.bottom, r=radius + out, **paint)
        top = -5.0 if self.half_sides is None else max(self.bottom - self.half_sides[1] - out, -5.0)
        return svg.element("rect", x=-5, y=top, width=self.crossing + out + 5, height=self.bottom + 5 - top, **paint)

    def point(self, depth_m: float, y: float) -> tuple[float, float]:
        """On a boundary, as near to the height `y` as it reaches."""
        out = depth_m * self.scale
        if self.half_sides is None:
            return self.crossing + out, y
        rise = min(self.bottom - y, 0.9 * (self.half_sides[1] + out))
        if not self.rounded:
            return self.crossing + out, self.bottom - rise
        radius = self.half_sides[0]
        return self.crossing - radius + ((radius + out) ** 2 - rise**2) ** 0.5, self.bottom - rise


def _written(labels: list[_Label], view: _View, height: int) -> Iterator[str]:
    spacing = min((height - 8) / len(labels), 34)
    for row, label in enumerate(labels):
        y = height - (len(labels) - row - 0.5) * spacing
        if not label.temperature:
            yield svg.text(label.name, _LABELS + 10, y + 4, muted=True, font_size=12)
            continue
        yield svg.text(label.name, _LABELS, y + 4)
        yield svg.text(label.temperature, _WIDTH - 30, y + 4, anchor="end", font_weight=600)
        if label.depth_m is not None:
            x, at = view.point(label.depth_m, y)
            # The fluid's dot sits inside it, not on its boundary.
            x = max(x - 14, x / 2) if row == len(labels) - 1 else x
            yield svg.element("path", d=f"M{x:.1f} {at:.1f}L{_LABELS - 6} {y:.1f}", stroke=svg.MUTED, class_="rule")
            yield svg.element("circle", cx=float(x), cy=float(at), r=2.5, fill=svg.INK, class_="ink")
