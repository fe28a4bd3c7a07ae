"""The list as it came, with the results beside each row."""

import re
from collections.abc import Iterator

from thermal_calc.common.sheets.reading import Cell
from thermal_calc.common.sheets.writing import Row

from .header import Table
from .lines import Line
from .results import RESULT_COLUMNS

# Not `007` or `1.10`, which may be names and would lose a zero, nor `1,500`.
_PLAINLY_A_NUMBER = re.compile(r"-?(0|[1-9]\d{0,11})([.,](\d?|\d{3,8})[1-9])?", re.ASCII)


def typed_rows(table: Table, lines: list[Line]) -> Iterator[Row]:
    """For a workbook. Delimited text has no types, so there a cell that is plainly a number is made one."""
    for row in result_rows(table, lines):
        yield list(map(_typed, row)) if table.sheet.delimiter else row


def _typed(cell: Cell | None) -> Cell | None:
    return float(cell.replace(",", ".")) if isinstance(cell, str) and _PLAINLY_A_NUMBER.fullmatch(cell) else cell


def result_rows(table: Table, lines: list[Line]) -> Iterator[Row]:
    width = max(len(table.headings), max((len(row) for _number, row in table.rows), default=0))
    if tuple(table.headings[width - len(RESULT_COLUMNS) :]) == RESULT_COLUMNS:
        # A list that was sized before gets new results in place of the old.
        width -= len(RESULT_COLUMNS)
    blank = [""] * width
    yield [*table.headings[:width], *blank[len(table.headings) :], *RESULT_COLUMNS]
    for (_number, row), line in zip(table.rows, lines, strict=True):
        required, thickness, surface, per_metre, whole = line.results
        yield [
            *row[:width],
            *blank[len(row) :],
            required and round(required * 1000, 3),
            thickness and round(thickness * 1000, 3),
            surface and round(surface, 3),
            per_metre and round(per_metre, 4),
            whole and round(whole, 3),
            line.status,
            " ".join(line.messages),
        ]
