"""A formatted XLSX workbook. Text is always written as text, so none can be taken for a formula."""

import datetime
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from .sheet import Cell

_LONGEST_CELL, _LONGEST_NAME = 32_767, 31
_LINE_POINTS, _TALLEST_ROW_POINTS = 15, 400


class Styled(NamedTuple):
    value: Cell
    # Shown after a number, which stays a number.
    suffix: str = ""
    fill: str = ""
    bold: bool = False


@dataclass(frozen=True)
class Sheet:
    name: str
    # The first is the header.
    rows: Iterable[Sequence[Cell | Styled | None]]
    title: str = ""
    notes: Sequence[str] = ()
    # Of the first columns, in characters. Text in these wraps.
    widths: Sequence[int] = ()
    # Its first column names the rows, and it prints on its side.
    is_matrix: bool = False


def as_workbook(sheets: Iterable[Sheet], *, letter_paper: bool = False) -> bytes:
    import xlsxwriter

    output, names = io.BytesIO(), set[str]()
    # All in memory: a temporary file would keep users' rows if the process were killed, and fail on a full disk.
    workbook = xlsxwriter.Workbook(output, {"in_memory": True, "nan_inf_to_errors": True})
    writer = _Writer(workbook)
    for sheet in sheets:
        page = workbook.add_worksheet(_unused_name(sheet.name, names))
        page.set_paper(1 if letter_paper else 9)
        writer.write(page, sheet)
    workbook.close()
    return output.getvalue()


def _unused_name(wanted: str, taken: set[str]) -> str:
    name = stem = re.sub(r"[][:*?/\\'\x00-\x1f]", " ", wanted)[:_LONGEST_NAME].strip() or "_"
    number = 1
    while name.lower() in taken or name.lower() == "history":
        number += 1
        name = f"{stem[: _LONGEST_NAME - 5]} {number}"
    taken.add(name.lower())
    return name


class _Writer:
    def __init__(self, workbook: Any) -> None:
        self.style = cache(lambda **properties: workbook.add_format(properties))

    def write(self, page: Any, sheet: Sheet) -> None:
        top = number = 2 if sheet.title else 0
        if sheet.title:
            _write_text(page, 0, 0, sheet.title, self.style(bold=True, font_size=12))
        page.freeze_panes(top + 1, int(sheet.is_matrix))
        page.repeat_rows(top)
        if sheet.is_matrix or sheet.widths:
            page.set_landscape()
            page.fit_to_pages(1, 0)
        wrapped = self.style(text_wrap=True, valign="top") if sheet.widths else None
        for number, row in enumerate(sheet.rows, start=top):
            if number == top:
                self._write_header(page, sheet, number, row)
                continue
            if sheet.widths:
                # Not every spreadsheet fits a row to its wrapped text.
                lines = (
                    len(str(cell or "")) // (width - 4) + 1 for cell, width in zip(row, sheet.widths, strict=False)
                )
                page.set_row(number, min(_LINE_POINTS * max(lines, default=1), _TALLEST_ROW_POINTS))
            for column, cell in enumerate(row):
                if cell is not None and cell != "":
                    self._write_cell(page, number, column, cell, wrapped)
        for place, note in enumerate(sheet.notes, start=number + 2):
            _write_text(page, place, 0, note, None)

    def _write_header(self, page: Any, sheet: Sheet, number: int, row: Sequence[Cell | Styled | None]) -> None:
        for column, cell in enumerate(row):
            fitting = min(max(len(str(cell or "")) + 3, 9 if sheet.is_matrix and column else 12), 40)
            page.set_column(column, column, sheet.widths[column] if column < len(sheet.widths) else fitting)
            style = self.style(bold=True, bottom=1, align="right" if sheet.is_matrix and column else "left")
            if cell is not None and cell != "":
                self._write_cell(page, number, column, cell, style)

    def _write_cell(self, page: Any, row: int, column: int, cell: Cell | Styled, style: object) -> None:
        if isinstance(cell, Styled):
            looks: dict[str, object] = {"bold": True} if cell.bold else {"align": "right"}
            looks |= {"num_format": f'General"{cell.suffix}"'} if cell.suffix else {}
            looks |= {"bg_color": cell.fill} if cell.fill else {}
            cell, style = cell.value, self.style(**looks)
        if isinstance(cell, bool):
            page.write_boolean(row, column, cell, style)
        elif isinstance(cell, float | int):
            page.write_number(row, column, cell, style)
        elif type(cell) is datetime.date:
            page.write_datetime(row, column, cell, self.style(num_format="yyyy-mm-dd"))
        else:
            _write_text(page, row, column, str(cell), style)


def _write_text(page: Any, row: int, column: int, text: str, style: object) -> None:
    # The library takes text between these tags for markup of its own, and would copy it into the file unescaped.
    looks_like_markup = text.startswith("<r>") and text.endswith("</r>")
    page.write_string(row, column, (f"{text} " if looks_like_markup else text)[:_LONGEST_CELL], style)
