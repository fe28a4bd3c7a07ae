"""Conductivity that depends on temperature.

A table is linear between its points and extended along its end segments, but never below half the end value. The
integral I(θ) of that curve is a parabola on each segment, so it and its inverse are both exact.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ..numerics.arrays import Computed, Numbers, Values, every, some, where
from ..working import ranges
from ..working.formulas import formula, renamed
from ..working.messages import Fault, Measure, Message
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder, Row, Term

Points = tuple[tuple[float, float], ...]

_DISTINCT_K = 0.001
# Across less than this the difference of two integrals is mostly rounding, and the curve is as good as straight.
_THIN_K = 1e-3
# An extension that would reach its floor only beyond this distance never does so at a real temperature.
_OUT_OF_REACH_K = 1e5


@formula("I", "W/m", _("Integral of the conductivity curve up to this face"))
def integral(theta: Values, theta_k: Values, lambda_k: Values, s_k: Values, I_k: Values) -> Values:
    return I_k + (lambda_k + s_k * (theta - theta_k) / 2) * (theta - theta_k)


@formula("theta", "°C", _("Temperature at which the curve's integral has that value"))
def inverse_integral(I_j: Values, theta_k: Values, lambda_k: Values, s_k: Values, I_k: Values) -> Values:
    return theta_k + 2 * (I_j - I_k) / (lambda_k + np.sqrt(abs(lambda_k**2 + 2 * s_k * (I_j - I_k))))


@formula("lambda_m", "W/(m·K)", _("Conductivity at the layer's temperature"))
def interpolated(theta: Values, theta_k: Values, lambda_k: Values, s_k: Values) -> Values:
    return lambda_k + s_k * (theta - theta_k)


@formula("I_in", "W/m", _("Integral at the inner face, for this heat to cross the layer"))
def integral_inwards(I_out: Values, flow: Values, shape: Values) -> Values:
    return I_out + flow * shape


@formula("lambda_m", "W/(m·K)", _("Mean conductivity between the layer's faces"))
def integral_mean(I_in: Values, I_out: Values, inner: Values, outer: Values) -> Values:
    return (I_in - I_out) / (inner - outer)


def _segments(points: Points) -> np.ndarray:
    """Rows of θk, λk, slope and I(θk). The first row holds below its θk, and each of the others from its θk up."""
    knots = list(points)
    slopes = [(k1 - k0) / (t1 - t0) for (t0, k0), (t1, k1) in pairwise(knots)]
    below, above = (slopes[0], slopes[-1]) if slopes else (0.0, 0.0)
    origin = 0
    (first_c, first), (last_c, last) = knots[0], knots[-1]
    if below * _OUT_OF_REACH_K > first:
        knots.insert(0, (first_c - first / 2 / below, first / 2))
        slopes.insert(0, below)
        below, origin = 0.0, 1
    if -above * _OUT_OF_REACH_K > last:
        knots.append((last_c - last / 2 / above, last / 2))
        slopes.append(above)
        above = 0.0
    temperature, value = np.array(knots, dtype=float).T
    area = np.concatenate([[0], np.cumsum(np.diff(temperature) * (value[1:] + value[:-1]) / 2)])
    rows = np.column_stack([temperature, value, [*slopes, above], area - area[origin]])
    lowest = rows[0].copy()
    lowest[2] = min(below, 0.0)
    return np.vstack([lowest, rows])


class _Axis:
    """Finds a value's segment on any of several curves with one search, by laying the curves end to end."""

    def __init__(self, starts: Sequence[np.ndarray]) -> None:
        self._low = np.array([curve[0] - 1 for curve in starts])
        self._high = np.array([curve[-1] + 1 for curve in starts])
        self._shift = np.cumsum(self._high - self._low + 2) - self._high
        keys = [np.append(low - 1, curve) for low, curve in zip(self._low, starts, strict=True)]
        self._keys = np.concatenate([key + shift for key, shift in zip(keys, self._shift, strict=True)])
        self._only = starts[0] if len(starts) == 1 else None

    def find(self, curve: Values, value: Values) -> Values:
        if self._only is not None:
            return self._only.searchsorted(value, side="right")
        key = np.clip(value, self._low[curve], self._high[curve]) + self._shift[curve]
        return self._keys.searchsorted(key, side="right") - 1


class Curves:
    """The segments of one or more tables. They are built on first use, which is after validation."""

    def __init__(self, tables: Sequence[Points]) -> None:
        self.tables = tables
        self.conversions: dict[Hashable, Curves] = {}

    @cached_property
    def segments(self) -> list[np.ndarray]:
        return [_segments(points) for points in self.tables]

    @cached_property
    def columns(self) -> tuple[np.ndarray, ...]:
        return tuple(np.ascontiguousarray(np.vstack(self.segments).T))

    @cached_property
    def by_temperature(self) -> _Axis:
        return _Axis([rows[1:, 0] for rows in self.segments])

    @cached_property
    def by_integral(self) -> _Axis:
        return _Axis([rows[1:, 3] for rows in self.segments])


@dataclass(frozen=True)
class ConductivityTable:
    """Conductivity in W/(m·K) against temperature in °C. Build one with `of`.

    `for_each_case` serves an array whose cases have different tables.
    """

    curves: Curves
    curve: int | NDArray[np.intp] = 0

    @classmethod
    def of(cls, points: Iterable[Sequence[float]]) -> "ConductivityTable":
        """From pairs of °C and W/(m·K), in any order."""
        return cls(Curves([tuple(sorted((float(theta), float(value)) for theta, value in points))]))

    @classmethod
    def for_each_case(cls, tables: Sequence["ConductivityTable"]) -> "ConductivityTable":
        return cls(Curves([table.points for table in tables]), np.arange(len(tables)))

    @property
    def points(self) -> Points:
        return self.curves.tables[int(self.curve)]

    @property
    def span_c(self) -> tuple[Values, Values]:
        """The temperatures that the data cover. One point means a constant, which covers them all."""
        ends = [(table[0][0], table[-1][0]) if len(table) > 1 else (-np.inf, np.inf) for table in self.curves.tables]
        low, high = np.array(ends).T
        return low[self.curve], high[self.curve]

    def converted(self, key: Hashable, convert: Callable[[float], float]) -> "ConductivityTable":
        """With every conductivity converted. A search asks again at each trial, so the result is kept under `key`."""
        if key not in self.curves.conversions:
            tables = [tuple((theta, convert(value)) for theta, value in points) for points in self.curves.tables]
            self.curves.conversions[key] = Curves(tables)
        return ConductivityTable(self.curves.conversions[key], self.curve)

    def faults(self) -> Iterator[Fault]:
        for curve, points in enumerate(self.curves.tables):
            if message := _table_fault(points):
                yield Fault("", message, self.curve == curve)

    def mean(self, record: Recorder, symbol: str, inner: Term, outer: Term) -> Term:
        """The integral mean between two faces."""
        return self._mean(record, symbol, inner, outer, self._integral(record, "I_in", inner), None)

    def march_inwards(
        self, record: Recorder, symbol: str, inner_symbol: str, outer: Term, flow: Term, shape: Term
    ) -> tuple[Term, Term]:
        """The mean conductivity and the inner face's temperature, from the outer face's and the heat that crosses."""
        at_outer = self._integral(record, "I_out", outer)
        at_inner = record.using(integral_inwards, "I_in", I_out=at_outer, flow=flow, shape=shape)
        segment = self._segment(self.curves.by_integral, at_inner.value)
        inner = Term(inner_symbol, record(renamed(inverse_integral, inner_symbol, ("I_in",)), at_inner.value, *segment))
        return self._mean(record, symbol, inner, outer, at_inner, at_outer), inner

    def at(self, temperature_c: Numbers) -> Computed:
        return interpolated(temperature_c, *self._segment(self.curves.by_temperature, temperature_c)[:3])

    def part_way(self, inner_c: Values, outer_c: Values, share: Values) -> Values:
        """The temperature inside a layer, after this share of its shape term. The integral falls in proportion."""
        at_inner, at_outer = (self._integral(SILENT, "I", Term("theta", face)).value for face in (inner_c, outer_c))
        reached = at_inner + share * (at_outer - at_inner)
        return inverse_integral(reached, *self._segment(self.curves.by_integral, reached))

    def _segment(self, axis: _Axis, value: Values) -> list[Values]:
        row = axis.find(self.curve, value)
        return [column[row] for column in self.curves.columns]

    def _integral(self, record: Recorder, symbol: str, face: Term) -> Term:
        segment = self._segment(self.curves.by_temperature, face.value)
        return Term(symbol, record(renamed(integral, symbol, (face.symbol,)), face.value, *segment))

    def _mean(
        self, record: Recorder, symbol: str, inner: Term, outer: Term, at_inner: Term, at_outer: Term | None
    ) -> Term:
        thin = abs(inner.value - outer.value) < _THIN_K
        local = 0.0
        if some(thin):
            middle = (inner.value + outer.value) / 2
            segment = self._segment(self.curves.by_temperature, middle)
            local = record(renamed(interpolated, symbol), middle, *segment[:3])
            if every(thin):
                return Term(symbol, local)
            inner = Term(inner.symbol, inner.value + thin)  # Keeps the quotient finite where it is not used.
        at_outer = at_outer or self._integral(record, "I_out", outer)
        mean = record.using(integral_mean, symbol, I_in=at_inner, I_out=at_outer, inner=inner, outer=outer)
        return Term(symbol, where(thin, local, mean.value) if some(thin) else mean.value)

    def describe(self, record: Recorder) -> None:
        """Put the table in the procedure, with what a reader needs to integrate it."""
        given = {theta for theta, _value in self.points}
        segments = self.curves.segments[self.curve].tolist()
        rows = [Row((Message(_("Extension, below")), *segments[0]))]
        for segment in segments[1:]:
            origin = _("Table, from") if segment[0] in given else _("Half the end value, from")
            rows.append(Row((Message(origin), *segment)))
        columns = [
            Column(_("Segment")),
            Column(_("Temperature"), "theta_k", "°C"),
            Column(_("Conductivity"), "lambda_k", "W/(m·K)"),
            Column(_("Slope"), "s_k", "W/(m·K²)"),
            Column(_("Integral"), "I_k", "W/m"),
        ]
        record.table(Message(_("Conductivity table, and the area under it from its first point")), columns, rows)


def _table_fault(points: Points) -> Message | None:
    if not 1 <= len(points) <= ranges.MAX_TABLE_POINTS:
        return Message(_("A table needs from 1 to {most} points."), most=ranges.MAX_TABLE_POINTS)
    for point in points:
        for value, accepted in zip(point, (ranges.MATERIAL_TEMPERATURE, ranges.CONDUCTIVITY), strict=True):
            if not accepted.holds(value):
                rule = accepted.check("", value).message
                return Message(_("The table has {value}. {rule}"), value=Measure(value, accepted.kind), rule=rule)
    for (lower, _value), (upper, _next_value) in pairwise(points):
        if upper - lower < _DISTINCT_K:
            return Message(_("The table has {temperature} twice."), temperature=Measure(lower, "temperature"))
    return None
