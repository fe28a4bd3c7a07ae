"""The list as it came, with the results beside each row."""

import re
from collections.abc import Callable, Iterator, Sequence

from thermal_calc.common.sheets.sheet import Cell
from thermal_calc.common.sheets.writing import Row
from thermal_calc.common.units import SYSTEMS, UnitSystem

from .line import Line
from .reading.header import Table
from .results import AUDIT, RELEASED, TRACING, VERDICT, OutputColumn, Results, is_result_heading

# Not `007` or `1.10`, which may be names and would lose a zero, nor `1,500`.
_PLAINLY_A_NUMBER = re.compile(r"-?(0|[1-9]\d{0,11})([.,](\d?|\d{3,8})[1-9])?", re.ASCII)


def typed_rows(table: Table, lines: list[Line], units: UnitSystem, *, is_audit: bool) -> Iterator[Row]:
    """For a workbook. Delimited text has no types, so there a cell that is plainly a number is made one."""
    for row in result_rows(table, lines, units, is_audit=is_audit):
        yield list(map(_typed, row)) if table.sheet.delimiter else row


def _typed(cell: Cell | None) -> Cell | None:
    return float(cell.replace(",", ".")) if isinstance(cell, str) and _PLAINLY_A_NUMBER.fullmatch(cell) else cell


def _own_width(table: Table) -> int:
    """A list that was sized before gets new results in place of the old."""
    width, headings = (
        max(len(table.headings), max((len(row) for _number, row in table.rows), default=0)),
        table.headings,
    )
    firsts = {RELEASED[0].heading(units) for units in SYSTEMS.values()}
    start = next((index for index, heading in enumerate(headings) if heading in firsts), width)
    return start if width == len(headings) and all(map(is_result_heading, headings[start:])) else width


def result_rows(table: Table, lines: list[Line], units: UnitSystem, *, is_audit: bool) -> Iterator[Row]:
    width = _own_width(table)
    blank = [""] * width
    traced = [one for one in TRACING if any(getattr(line.results, one.field) is not None for line in lines)]
    later = (*traced, *(AUDIT if is_audit else ()))
    headings = (*(one.heading(units) for one in RELEASED), *VERDICT, *(one.heading(units) for one in later))
    yield [*table.headings[:width], *blank[len(table.headings) :], *headings]
    first, last = (_writer(columns, units) for columns in (RELEASED, later))
    for (_number, row), line in zip(table.rows, lines, strict=True):
        yield [
            *row[:width],
            *blank[len(row) :],
            *first(line.results),
            line.status,
            " ".join(line.messages),
            *last(line.results),
        ]


def _writer(columns: Sequence[OutputColumn], units: UnitSystem) -> Callable[[Results], list[float | None]]:
    plan = [(Results._fields.index(one.field), units.unit(one.kind).from_si, one.decimals) for one in columns]
    return lambda results: [
        None if (value := results[place]) is None else round(shown(value), decimals) + 0.0
        for place, shown, decimals in plan
    ]
