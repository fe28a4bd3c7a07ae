"""Finds the table in a workbook: its sheet, the rows of its header, and the rows of data beneath."""

import re
from dataclasses import dataclass
from functools import cached_property

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import tidy
from thermal_calc.common.sheets.cells import cell_text, simplified
from thermal_calc.common.sheets.reading import check_size, read_sheets
from thermal_calc.common.sheets.sheet import (
    HEADER_REACH,
    MOST_COLUMNS,
    Cell,
    Sheet,
    SheetError,
    has_content,
    too_many_rows,
)

from .headings import DOUBTFUL, guess_meaning, headings_in, is_subheading, is_unit, unit_in
from .vocabulary import says

MOST_ROWS = 100_000
MOST_MB = 20
MOST_HEADER_ROWS = 3

_VALUE = re.compile(r"(dn|nps)?\s*[-+−]?\d[\d.,/ ]*\S{0,4}$", re.IGNORECASE)


def read_file(data: bytes, encoding: str = "") -> list[Sheet]:
    check_size(len(data), MOST_MB)
    return read_sheets(data, headings_in, MOST_ROWS, encoding)


@dataclass(frozen=True, eq=False)
class Table:
    sheet: Sheet
    # From 0.
    header_row: int
    header_rows: int

    @cached_property
    def headings(self) -> list[str]:
        """Each column's header cells joined, with a heading that spans columns given to each of them."""
        last = self.header_row + self.header_rows
        block = [
            [" ".join(cell_text(cell).split()) for cell in row[:MOST_COLUMNS]]
            for row in self.sheet.rows[self.header_row : last]
        ]
        width = max(map(len, block))
        block = [row + [""] * (width - len(row)) for row in block]
        for (top, left), (_bottom, right) in self.sheet.merges:
            if self.header_row <= top < last and left < width:
                row = block[top - self.header_row]
                row[left : right + 1] = [row[left]] * len(row[left : right + 1])
        if len(block) > 1 and not self.sheet.merges:
            # Saved as text, a merged cell is its first column and then blanks.
            above, below = block[:2]
            for column in range(1, width):
                if not above[column] and below[column] and below[column - 1] and not guess_meaning(below[column]):
                    above[column] = above[column - 1]
        return [" ".join(dict.fromkeys(filter(None, cells))) for cells in zip(*block, strict=True)]

    @cached_property
    def rows(self) -> list[tuple[int, list[Cell]]]:
        """Each row that is not empty, with its number as the spreadsheet shows it."""
        first = self.header_row + self.header_rows
        rows = [
            (number, row) for number, row in enumerate(self.sheet.rows[first:], start=first + 1) if has_content(row)
        ]
        if len(rows) > MOST_ROWS:
            raise too_many_rows(MOST_ROWS)
        return rows

    def column(self, index: int, *, merged: bool = True) -> list[Cell]:
        """A ditto mark repeats the cell above it. With `merged`, a cell that is merged down over several rows speaks
        for each of them.
        """
        cells = [row[index] if index < len(row) else "" for _number, row in self.rows]
        _repeat_dittos(cells)
        spans = [
            (top, bottom)
            for (top, left), (bottom, _right) in self.sheet.merges
            if left == index and self.header_row + self.header_rows <= top < len(self.sheet.rows)
        ]
        if spans and merged:
            places = {number - 1: place for place, (number, _row) in enumerate(self.rows)}
            for top, bottom in spans:
                for row in range(top + 1, min(bottom + 1, len(self.sheet.rows))):
                    if row in places and index < len(self.sheet.rows[top]):
                        cells[places[row]] = self.sheet.rows[top][index]
        return cells

    @cached_property
    def fit(self) -> tuple[int, int]:
        """How many of the two essential columns it has, and how much else is recognised."""
        guesses = [
            (guess.meaning, heading)
            for heading in self.headings
            if (guess := guess_meaning(heading)) and guess.rank != DOUBTFUL
        ]
        meanings = {meaning for meaning, _heading in guesses}
        with_units = {meaning for meaning, heading in guesses if unit_in(heading, meaning)}
        return bool(meanings & {"temperature", "hold"}) + bool(meanings & {"size", "diameter", "width"}), len(
            meanings
        ) + len(with_units)


def is_ditto(cell: Cell) -> bool:
    if not isinstance(cell, str) or cell[-1:].isdigit():
        return False
    return tidy(cell).strip("- ") in ('"', "''", '""', "〃", ",,") or says("ditto", simplified(cell))


def _repeat_dittos(cells: list[Cell]) -> None:
    if dittos := set(filter(is_ditto, set(cells))):
        for place in range(1, len(cells)):
            if cells[place] in dittos:
                cells[place] = cells[place - 1]


def has_values(row: list[Cell]) -> bool:
    return any(not isinstance(cell, str) or _VALUE.match(cell.strip()[:40]) for cell in row[:MOST_COLUMNS])


def _is_section_title(row: list[Cell], header: list[Cell]) -> bool:
    """Alone in its row and at the table's left edge, such as "Instrument air"."""
    filled = [index for index, cell in enumerate(row[:MOST_COLUMNS]) if cell_text(cell)]
    return len(filled) == 1 and not has_content(header[: filled[0]]) and not is_unit(cell_text(row[filled[0]]))


def header_height(sheet: Sheet, first: int) -> int:
    height = 1
    for row in sheet.rows[first + 1 : first + MOST_HEADER_ROWS]:
        if has_values(row) or not any(map(is_subheading, row[:MOST_COLUMNS])):
            break
        if _is_section_title(row, sheet.rows[first]):
            break
        height += 1
    return height


def best_table(sheet: Sheet) -> Table:
    """Of equal fits the lower one wins, so that a title just above the header is not taken for part of it."""
    starts = [index for index, row in enumerate(sheet.rows[:HEADER_REACH]) if has_content(row)]
    tables = [
        Table(sheet, index, header_height(sheet, index))
        for index in starts
        if headings_in(sheet.rows[index][:MOST_COLUMNS])
    ]
    if not tables:
        return Table(sheet, starts[0] if starts else 0, 1)
    best = max(tables, key=lambda table: table.fit)
    within = (one for one in tables if one.fit == best.fit and one.header_row < best.header_row + best.header_rows)
    return max(within, key=lambda table: table.header_row)


def find_table(
    sheets: list[Sheet], sheet_name: str = "", header_row: int | None = None, header_rows: int | None = None
) -> Table:
    """Whatever the user has not chosen is detected. `header_row` counts from 1."""
    named = [sheet for sheet in sheets if sheet_name in ("", sheet.name)]
    if not named:
        raise SheetError(
            _("There is no such sheet. The sheets are: %(names)s.") % {"names": ", ".join(one.name for one in sheets)}
        )
    table = max(map(best_table, named), key=lambda one: (one.fit[0], not one.sheet.hidden, one.fit[1]))
    if header_row is None:
        return Table(table.sheet, table.header_row, header_rows) if header_rows else table
    if not (1 <= header_row <= len(table.sheet.rows) and table.sheet.rows[header_row - 1]):
        raise SheetError(_("The sheet has no header in row %(row)s.") % {"row": header_row})
    return Table(table.sheet, header_row - 1, header_rows or header_height(table.sheet, header_row - 1))
