"""Rows as CSV or XLSX, such that no text can be taken for a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from .sheet import Cell
from .workbook import Sheet, as_workbook

Row = Sequence[Cell | None]

_FORMULA_START = re.compile(r"'*(?:\s*[=+\-@]|[\t\r])")
_SIGNED_NUMBER = re.compile(r"\s*-\d+([.,]\d+)*([eE][+-]?\d+)?\s*", re.ASCII)


def guarded(text: str) -> str:
    """CSV has no types, and a leading apostrophe is how spreadsheets are told that a cell is text."""
    return f"'{text}" if _FORMULA_START.match(text) and not _SIGNED_NUMBER.fullmatch(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA_START.match(text) else text


def _csv_cell(cell: Cell | None) -> Cell | None:
    if isinstance(cell, str):
        return guarded(cell)
    return int(cell) if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15 else cell


def as_csv(rows: Iterable[Row], *, for_excel: bool = True) -> bytes:
    """Excel takes a file for UTF-8 only if it starts with a byte-order mark, which scripts would rather not have."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_csv_cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig" if for_excel else "utf-8")


def as_xlsx(rows: Iterable[Row], sheet_name: str) -> bytes:
    """The first row is the header."""
    return as_workbook([Sheet(sheet_name, rows)])
