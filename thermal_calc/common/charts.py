"""Line charts as SVG. Values come already in the units that the axes name."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from django.utils.safestring import SafeString

from . import svg
from .numbers import decimal_mark, significant
from .tables import DataTable

_COLOURS = ("#0b5cad", "#b4490b", "#1d7a4d", "#7a3fb0", "#9a6b00", "#b02a5b")
# Colour alone must not tell the series apart.
_DASHES = (None, "7 3", "2 3", "9 3 2 3", "4 4", "12 4")
MOST_SERIES = len(_COLOURS)

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 420, 58, 394, 28, 216
_LEGEND_ROW, _LEGEND_CHARACTERS = 18, 56
# The room that a label takes, in a wide font.
_CHARACTER, _LINE = 7.2, 14

# Points in the drawing, in order.
_Line = list[tuple[float, float]]


@dataclass(frozen=True)
class Series:
    name: str
    x: Sequence[float]
    y: Sequence[float]
    dots: bool = False


@dataclass(frozen=True)
class Mark:
    """A labelled line across the chart: upright at `x`, or level at `y`."""

    label: str
    x: float | None = None
    y: float | None = None


@dataclass(frozen=True)
class Chart:
    key: str
    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    marks: Sequence[Mark] = ()

    def data(self) -> tuple[list[str], list[list[float | None]]]:
        """Headings and rows, with a column for each series and a gap where it has no value."""
        names = [self.y_label] if len(self.series) == 1 else [f"{one.name}: {self.y_label}" for one in self.series]
        columns = [dict(zip(one.x, one.y, strict=True)) for one in self.series]
        rows = [[x, *(column.get(x) for column in columns)] for x in sorted(set().union(*columns))]
        return [self.x_label, *names], rows

    @property
    def table(self) -> DataTable:
        (headings, rows), mark = self.data(), decimal_mark()
        cells = [["" if value is None else significant(value, 5, mark=mark) for value in row] for row in rows]
        return DataTable(self.title, headings, cells)

    @cached_property
    def svg(self) -> SafeString:
        upright = [mark.x for mark in self.marks if mark.x is not None]
        level = [mark.y for mark in self.marks if mark.y is not None]
        across = _Scale.covering([x for one in self.series for x in one.x] + upright, _LEFT, _RIGHT)
        up = _Scale.covering([y for one in self.series for y in one.y] + level, _BOTTOM, _TOP)
        legend_rows = len(self.series) if len(self.series) > 1 else 0
        curves = [list(zip(map(across.place, one.x), map(up.place, one.y), strict=True)) for one in self.series]
        parts = [*self._axes(across, up), *self._lines(curves), *self._marks(curves, across, up)]
        return svg.picture(_WIDTH, _BOTTOM + 46 + legend_rows * _LEGEND_ROW, self.title, *parts)

    def _axes(self, across: "_Scale", up: "_Scale") -> Iterator[str]:
        xs, ys = ({tick: scale.place(tick) for tick in scale.ticks} for scale in (across, up))
        grid = [f"M{x:.1f} {_TOP}V{_BOTTOM}" for x in xs.values()] + [f"M{_LEFT} {y:.1f}H{_RIGHT}" for y in ys.values()]
        yield svg.element("path", d="".join(grid), stroke=svg.GRID, class_="grid")
        mark = decimal_mark()
        labels = {tick: significant(tick, 7, mark=mark) for tick in (*across.ticks, *up.ticks)}
        widest = _CHARACTER * max(len(labels[tick]) for tick in across.ticks)
        crowded = widest + 6 > (_RIGHT - _LEFT) / (len(across.ticks) - 1)
        for tick in across.ticks[:: 2 if crowded else 1]:
            yield svg.text(labels[tick], xs[tick], _BOTTOM + 17, muted=True, anchor="middle", font_size=12)
        for tick in up.ticks:
            yield svg.text(labels[tick], _LEFT - 6, ys[tick] + 4, muted=True, anchor="end", font_size=12)
        yield svg.text(self.x_label, (_LEFT + _RIGHT) / 2, _BOTTOM + 36, anchor="middle")
        yield svg.text(self.y_label, 2, 14)

    def _lines(self, curves: list[_Line]) -> Iterator[str]:
        for number, (one, points) in enumerate(zip(self.series, curves, strict=True)):
            pen = {"stroke": _COLOURS[number], "stroke_width": 2, "fill": "none", "class_": f"series-{number}"}
            path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
            yield svg.element("polyline", points=path, stroke_dasharray=_DASHES[number], stroke_linejoin="round", **pen)
            if one.dots:
                yield from (svg.element("circle", cx=x, cy=y, r=2, **pen) for x, y in points)
            if len(self.series) > 1:
                y = _BOTTOM + 52 + number * _LEGEND_ROW
                name = one.name if len(one.name) <= _LEGEND_CHARACTERS else f"{one.name[:26]}…{one.name[-29:]}"
                yield svg.element("path", d=f"M4 {y}h28", stroke_dasharray=_DASHES[number], **pen)
                yield svg.text(name, 38, y + 4, font_size=12)

    def _marks(self, curves: list[_Line], across: "_Scale", up: "_Scale") -> Iterator[str]:
        """Each label goes where it covers no other, and as little of the curves and rules as it can."""
        rules = [_rule(mark, across, up) for mark in self.marks]
        has_labels = any(mark.label for mark in self.marks)
        ink = [point for line in (*curves, *rules) for point in _along(line)] if has_labels else []
        taken: list[_Box] = []
        for mark, rule in zip(self.marks, rules, strict=True):
            path = "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in rule)
            yield svg.element("path", d=path, stroke=svg.MUTED, stroke_dasharray="4 3", class_="rule")
            if mark.label:
                free = [box for box in _places(len(mark.label) * _CHARACTER, rule) if not any(map(box.overlaps, taken))]
                if free:
                    clear = next((box for box in free if not box.covered(ink)), None)
                    taken.append(clear or min(free, key=lambda box: box.covered(ink)))
                    yield svg.text(mark.label, taken[-1].left, taken[-1].bottom - 3, font_size=12)


class _Box(NamedTuple):
    left: float
    right: float
    bottom: float

    def overlaps(self, other: "_Box") -> bool:
        return self.left < other.right and other.left < self.right and abs(self.bottom - other.bottom) < _LINE

    def covered(self, points: Sequence[tuple[float, float]]) -> int:
        left, right, bottom = self
        return len([x for x, y in points if bottom - _LINE < y < bottom and left < x < right])


def _rule(mark: Mark, across: "_Scale", up: "_Scale") -> _Line:
    if mark.x is not None:
        return [(across.place(mark.x), y) for y in (_TOP, _BOTTOM)]
    return [(x, up.place(mark.y or 0.0)) for x in (_LEFT, _RIGHT)]


def _along(line: _Line) -> Iterator[tuple[float, float]]:
    """Points along a line, closer together than a label is high."""
    for (x, y), (next_x, next_y) in pairwise(line):
        count = int(math.hypot(next_x - x, next_y - y) / (_LINE - 2)) + 1
        for step in range(count):
            yield x + (next_x - x) * step / count, y + (next_y - y) * step / count


def _places(width: float, rule: _Line) -> list[_Box]:
    """On either side of a rule, from the one that is liked best."""
    corners: list[tuple[float, float]]
    (x, y), (end_x, _end_y) = rule
    if x == end_x:
        heights = (_TOP + 18, _TOP + 34, _TOP + 50, _BOTTOM - 4, _BOTTOM - 20)
        corners = [(left, bottom) for bottom in heights for left in (x + 5, x - 5 - width)]
    else:
        lefts = (_RIGHT - 4 - width, (_LEFT + _RIGHT - width) / 2, _LEFT + 4)
        corners = [(left, bottom) for left in lefts for bottom in (y - 2, y + _LINE + 2)]
    inside = (
        (left, bottom) for left, bottom in corners if _LEFT <= left <= _WIDTH - width and _TOP <= bottom <= _BOTTOM
    )
    return [_Box(float(left), left + width, float(bottom)) for left, bottom in inside]


@dataclass(frozen=True)
class _Scale:
    ticks: list[float]
    start: float
    end: float

    @classmethod
    def covering(cls, values: Sequence[float], start: float, end: float) -> "_Scale":
        low, high = min(values), max(values)
        if high - low <= max(1e-6 * abs(high), 1e-30):
            margin = abs(high) / 10 if abs(high) > 1e-30 else 1.0
            low, high = low - margin, high + margin
        power = 10.0 ** math.floor(math.log10((high - low) / 6))
        step = next(power * factor for factor in (1, 2, 5, 10, 20) if (high - low) / (power * factor) <= 6)
        counts = range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)
        return cls([count * step for count in counts], start, end)

    def place(self, value: float) -> float:
        return float(self.start + (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0]) * (self.end - self.start))
