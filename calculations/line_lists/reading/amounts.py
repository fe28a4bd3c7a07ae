"""A cell that gives an amount, in the ways that lists do: a sum of layers, a range, or the same in two units."""

import re
from dataclasses import dataclass

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import AmbiguousError, UnreadableError, shorten, tidy
from thermal_calc.common.sheets.cells import NumberReader, cell_text, is_date, simplified
from thermal_calc.common.sheets.sheet import Cell
from thermal_calc.common.units import Kind, Unit, find_unit, split_unit

from .vocabulary import patterns, says

_TOLERANCE = re.compile(r"(.+?) ?\(? ?(?:±|\+ ?/ ?-|\+-) ?([\d.,]+) ?(%)?([^()\d]*)\)?([^()\d]*)")
_TWICE = re.compile(r"([^()\[\]]+)[(\[]([^()\[\]]+)[)\]]")
_TIMES = re.compile(r"([2-9]) ?[x×*] ?(.+)", re.IGNORECASE)
_BOUND = re.compile(r"(?:[<>≤≥~≈]=?|(?:max|min|approx|aprox|ca)\.?) ?(.+)|(.+?) ?\(?(?:max|min)\.?\)?", re.IGNORECASE)
_BETWEEN = re.compile(r"(?<=[^\s/(-]) ?(?:\.\.+|[-/~÷;]|, ) ?(?=[-+]?\d)")
# "1 1/2", with its space lost.
_RUN_TOGETHER = re.compile(r"\b([1-9])(1/2|1/4|3/4)(?!\d)")
# 1 in is written as 25 mm, and 1½ in as 40.
_SAME = 0.06


@dataclass(frozen=True)
class Several:
    """A range, a tolerance or a bound, in SI. The row takes the worse value and says so."""

    values: tuple[float, ...]
    text: str


def is_blank(cell: Cell) -> bool:
    if not isinstance(cell, str) or cell[-1:].isdigit():
        return False
    return not cell.strip(" \t\r\n\xa0-–—_.?*/") or (not cell.startswith("#") and says("not_given", simplified(cell)))


def is_ambient(cell: Cell) -> bool:
    words = patterns("cells")["beside_ambient"].sub("", simplified(cell)).split()
    return says("ambient", " ".join(words))


def with_its_space(text: str) -> str:
    return _RUN_TOGETHER.sub(r"\1 \2", text)


@dataclass(frozen=True)
class AmountReader:
    numbers: NumberReader
    kind: Kind
    unit: Unit

    def read(self, cell: Cell) -> float | Several:
        """Raises UnreadableError."""
        try:
            return self.numbers.quantity(cell, self.kind, self.unit)
        except AmbiguousError:
            raise
        except UnreadableError as error:
            if is_date(cell) or len(text := tidy(cell_text(cell))) > 60:
                raise
            if self.kind == "thickness" and says("bare", simplified(cell)):
                return 0.0
            try:
                return self._compound(text)
            except UnreadableError:
                raise error from None

    def unit_of(self, cell: Cell) -> Unit:
        return self._unit_in(cell_text(cell)) or self.unit

    def _unit_in(self, text: str) -> Unit | None:
        written = split_unit(text)[1]
        return find_unit(written, self.kind) if written else None

    def _one(self, text: str, unit: Unit | None = None) -> float:
        unit = self._unit_in(text.strip()) or unit or self.unit
        return self.numbers.quantity(with_its_space(text) if unit.symbol == "in" else text, self.kind, unit)

    def _compound(self, text: str) -> float | Several:
        if tolerance := _TOLERANCE.fullmatch(text):
            unit = self._unit_in(tolerance[1]) or find_unit(tolerance[4] + tolerance[5], self.kind) or self.unit
            if (tolerance[4] + tolerance[5]).strip() and not find_unit(tolerance[4] + tolerance[5], self.kind):
                raise UnreadableError
            middle, spread = self._one(tolerance[1], unit), self.numbers.quantity(tolerance[2], "number", Unit(""))
            spread = (abs(unit.from_si(middle)) * spread / 100 if tolerance[3] else spread) * unit.scale
            return Several((middle - spread, middle + spread), text)
        if twice := _TWICE.fullmatch(text):
            return self._agreeing(text, self._layers(twice[1]), self._layers(twice[2]))
        try:
            return self._layers(text)
        except UnreadableError:
            pass
        if bound := _BOUND.fullmatch(text):
            return Several((self._one(bound[1] or bound[2]),), text)
        ends = _BETWEEN.split(patterns("cells")["to"].sub("~", text))
        if len(ends) < 2:
            raise UnreadableError
        values = [self._one(end, self._unit_in(ends[-1])) for end in ends]
        is_twice = len(ends) == 2 and len({self._unit_in(end) for end in ends} - {None}) == 2
        return self._agreeing(text, *values) if is_twice else Several(tuple(values), text)

    def _agreeing(self, text: str, first: float, second: float) -> float | Several:
        tolerance = 1.0 if self.kind == "temperature" else _SAME * abs(first)
        return first if abs(first - second) <= tolerance else Several((first, second), text)

    def _layers(self, text: str) -> float:
        """`50+40` and `2x50` are layers of one insulant."""
        if self.kind != "thickness":
            return self._one(text)
        parts = [part.strip() for part in text.split("+")]
        repeated = [(int(times[1]), times[2]) if (times := _TIMES.fullmatch(part)) else (1, part) for part in parts]
        return round(sum(count * self._one(part, self._unit_in(repeated[-1][1])) for count, part in repeated), 9)


def took_the_worse(several: Several, taken: str) -> str:
    return _("“%(text)s” is not one value, so %(value)s was taken, as the worse.") % {
        "text": shorten(several.text),
        "value": taken,
    }
