"""The record of a calculation. The solver evaluates every formula through a Recorder, which keeps what it saw."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from operator import add
from typing import Any, TypeAlias

from ..numerics.arrays import Values
from .formulas import Formula, renamed, summation
from .messages import Message


@dataclass
class Term:
    """A value, with the symbol under which the procedure knows it.

    Like the other values of one pass round a balance it is not frozen, which would triple the cost of making it.
    """

    symbol: str
    value: Values


@dataclass(frozen=True)
class Step:
    formula: Formula
    arguments: tuple[float, ...]
    value: float


@dataclass(frozen=True)
class Datum:
    """A value that is given, not calculated."""

    title: str
    symbol: str
    value: float
    unit: str


@dataclass(frozen=True)
class Column:
    title: str
    symbol: str = ""
    unit: str = ""


@dataclass(frozen=True)
class Row:
    cells: tuple[float | int | Message, ...]
    working: Sequence["Entry"] = ()


@dataclass(frozen=True)
class Table:
    title: Message
    columns: tuple[Column, ...]
    rows: Sequence[Row]


@dataclass(frozen=True)
class Section:
    title: Message
    entries: list["Entry"]
    folded: bool = False
    # It holds the trials of a search, which a short report leaves out.
    searching: bool = False


Entry: TypeAlias = Step | Datum | Message | Table | Section


class Recorder:
    """Records one case. Pass one to a calculation, then read its `entries`."""

    def __init__(self) -> None:
        self.entries: list[Entry] = []

    def __call__(self, formula: Formula, *arguments: Values) -> Values:
        value = formula.function(*arguments)
        self.entries.append(Step(formula, (*map(float, arguments), *formula.constants), float(value)))
        return value

    def using(self, formula: Formula, symbol: str, **available: Term) -> Term:
        """Evaluate a formula on those of the terms that it has parameters for, under the terms' own symbols."""
        terms = [available[name] for name in formula.inputs]
        shown = renamed(formula, symbol, tuple(term.symbol for term in terms))
        return Term(symbol, self(shown, *(term.value for term in terms)))

    def total(self, symbol: str, unit: str, title: str, terms: Sequence[Term], equation: str = "") -> Term:
        adding = summation(symbol, unit, title, equation, tuple(term.symbol for term in terms))
        return Term(symbol, self(adding, *(term.value for term in terms)))

    def given(self, title: str, symbol: str, value: Values, unit: str) -> None:
        self.entries.append(Datum(title, symbol, float(value), unit))

    def all_given(self, *data: tuple[str, str, Values, str]) -> None:
        """As `given`, for each whose value is not None."""
        for title, symbol, value, unit in data:
            if value is not None:
                self.given(title, symbol, value, unit)

    def note(self, template: str, /, **values: Any) -> None:
        self.entries.append(Message(template, **values))

    def table(self, title: Message, columns: Sequence[Column], rows: Sequence[Row]) -> None:
        self.entries.append(Table(title, tuple(columns), rows))

    def section(self, template: str, /, *, folded: bool = False, searching: bool = False, **values: Any) -> "Recorder":
        inner = Recorder()
        self.entries.append(Section(Message(template, **values), inner.entries, folded, searching))
        return inner


class _Silent(Recorder):
    """Evaluates without recording, so it takes arrays too. It is false, to let callers skip work meant for readers."""

    def __bool__(self) -> bool:
        return False

    def __call__(self, formula: Formula, *arguments: Values) -> Values:
        return formula.function(*arguments)

    def using(self, formula: Formula, symbol: str, **available: Term) -> Term:
        return Term(symbol, formula.function(*[available[name].value for name in formula.inputs]))

    def total(self, symbol: str, unit: str, title: str, terms: Sequence[Term], equation: str = "") -> Term:
        return Term(symbol, reduce(add, [term.value for term in terms]))

    def given(self, title: str, symbol: str, value: Values, unit: str) -> None:
        pass

    def note(self, template: str, /, **values: Any) -> None:
        pass

    def table(self, title: Message, columns: Sequence[Column], rows: Sequence[Row]) -> None:
        pass

    def section(self, template: str, /, *, folded: bool = False, searching: bool = False, **values: Any) -> Recorder:
        return self


SILENT: Recorder = _Silent()
