"""Delimited text as a sheet. A quotation mark that opens no cell, such as a ditto mark, is just a character."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import islice

from ..language import gettext as _
from .sheet import HEADER_REACH, MOST_CELLS, MOST_COLUMNS, Cell, Sheet, SheetError, too_many_cells

_DELIMITERS = "\t;,|"
_LONGEST_CELL = 131_072


def read_delimited(text: str, headings_in: Callable[[Sequence[Cell]], int], most_rows: int) -> Sheet:
    def fit(delimiter: str) -> tuple[int, int]:
        rows = islice(_forgiving_rows(text[:50_000], delimiter), HEADER_REACH)
        split = [row[:MOST_COLUMNS] for row in rows if len(row) > 1]
        return max(map(headings_in, split), default=0), len(split)

    delimiter = max(_DELIMITERS, key=fit)
    # A spreadsheet saves every row that was ever formatted.
    end = len(text.rstrip(f"{delimiter}\r\n "))
    text = text[:end] + re.split(r"[\r\n]", text[end : end + 2 * MOST_COLUMNS], maxsplit=1)[0]
    if text.count(delimiter) > MOST_CELLS:
        raise too_many_cells()
    most = most_rows + HEADER_REACH + 1
    rows = _regular_rows(text, delimiter, most) or list(islice(_forgiving_rows(text, delimiter), most))
    return Sheet("", rows, delimiter=delimiter)


def _regular_rows(text: str, delimiter: str, most: int) -> list[list] | None:
    """The quick way, for a file whose quotation marks are all in order."""
    if re.search(rf'(?:^|[{delimiter}\n]) *" *[{delimiter}\r\n]', text):
        return None
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True, skipinitialspace=True)
    rows: list[list] = []
    lines = 0
    try:
        for row in islice(reader, most):
            width = len(rows[-1]) if rows else 0
            if reader.line_num - lines > 1 and _holds_rows(row, delimiter, width):
                return None
            lines = reader.line_num
            rows.append(row)
    except csv.Error:
        return None
    return rows


def _forgiving_rows(text: str, delimiter: str) -> Iterator[list]:
    place, width = 0, 0
    while place <= len(text):
        row, end = _row_at(text, place, delimiter, spans_lines=True)
        if _holds_rows(row, delimiter, width):
            row, end = _row_at(text, place, delimiter, spans_lines=False)
        yield row
        place, width = end, len(row)


@cache
def _cell(delimiter: str, *, spans_lines: bool) -> re.Pattern[str]:
    """Quoted, or else plain. Two ditto marks, and the cells between them, are not one quoted cell."""
    inside = "" if spans_lines else r"\r\n"
    quoted = rf'"((?:[^"{inside}]{{1,{_LONGEST_CELL}}}+|"")*+)"'
    dittos = rf'(?!" *{delimiter}(?:[^"\n]*{delimiter})? *" *(?:{delimiter}|\r|\n|\Z))'
    return re.compile(rf" *(?:{dittos}{quoted} *(?={delimiter}|\r|\n|\Z)|([^{delimiter}\r\n]*))")


def _row_at(text: str, place: int, delimiter: str, *, spans_lines: bool) -> tuple[list[str], int]:
    """With where the next row starts."""
    row, pattern = [], _cell(re.escape(delimiter), spans_lines=spans_lines)
    while found := pattern.match(text, place):
        row.append(found[2] if found[1] is None else found[1].replace('""', '"'))
        if len(row[-1]) > _LONGEST_CELL:
            raise SheetError(_("The file has a cell that is too long."))
        place = found.end() + 1
        if text[place - 1 : place] != delimiter:
            break
    return row, place + (text[place - 1 : place + 1] == "\r\n")


def _holds_rows(row: list[str], delimiter: str, width: int) -> bool:
    """Two stray quotation marks would make one cell of all the rows between them."""

    def holds(cell: str) -> bool:
        is_ragged = cell.startswith((delimiter, "\r", "\n")) or cell.endswith(delimiter) or len(row) > width > 0
        # Prose has a space after its commas.
        return is_ragged or (cell.count(delimiter) >= width - 1 > 0 and f"{delimiter} " not in cell)

    return any(holds(cell) for cell in row if "\n" in cell and delimiter in cell)
