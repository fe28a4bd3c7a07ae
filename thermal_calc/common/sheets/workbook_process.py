"""Reads a workbook from standard input, and writes its sheets to standard output as a pickle.

This runs as a process of its own, with a cap on its memory. A small file can claim billions of cells, and the reader
allocates them before anything can count them; that must end this process, not the server.
"""

import contextlib
import io
import pickle
import re
import resource
import sys
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import reduce
from html import unescape
from typing import TypeVar, cast
from xml.etree.ElementTree import Element, fromstring, iterparse

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

Cell = TypeVar("Cell")

_MOST_MEMORY = 1024**3
_CELL_PLACE = re.compile(rb' r="([A-Z]{1,3})([1-9]\d{0,6})"')
_ERROR_CELL = re.compile(rb' t="e"[^<>]*+(?<!/)>(?:<(?:\w+:)?f[^<]*+(?:</(?:\w+:)?f>)?)?<(?:\w+:)?v>(#[^<]{1,20})<')
_FORMULA = re.compile(
    rb"<(?:\w+:)?c( [^<>]*+)><(?:\w+:)?f\b[^<>]*+>([^<]*+)(?:</(?:\w+:)?f>)?(?:<(?:\w+:)?v ?>([^<]*+))?"
)
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row (?=[^<>]*hidden="(?:1|true)")[^<>]*?\br="(\d{1,7})"')
_TABLE, _OFFICE = (f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office"))
_IN_AN_ODS = re.compile(rb'-spanned="|table:formula="|table:visibility="')
_MOST_REPEATS = 200_000
_FORMAT_TEXT = re.compile(rb'formatCode="([^"]{1,100})"|<number:text>([^<]{1,20})<')


@dataclass
class Unseen:
    """What the reader passes over. It gives an error, or a formula with no value, as an empty cell."""

    # By row and column, from 0.
    texts: dict[tuple[int, int], str] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    merges: list[tuple[tuple[int, int], tuple[int, int]]] = field(default_factory=list)


def _place(attributes: bytes) -> tuple[int, int]:
    place = _CELL_PLACE.search(attributes)
    if place is None:
        return -1, -1
    return int(place[2]) - 1, reduce(lambda total, letter: 26 * total + letter - ord("A") + 1, place[1], 0) - 1


def _unseen_in_xlsx(archive: zipfile.ZipFile) -> Iterator[tuple[str, Unseen]]:
    book = archive.read("xl/workbook.xml")
    targets = {
        link.get("Id"): link.get("Target", "") for link in fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    }
    # Libraries that cannot calculate write 0, and ask the spreadsheet to do so on opening.
    zero_is_no_value = b'fullCalcOnLoad="1"' in book
    for sheet in fromstring(book).iterfind(".//{*}sheet"):
        target = targets[next(value for name, value in sheet.items() if name.endswith("}id"))]
        xml = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
        unseen = Unseen(
            hidden_rows={int(number) - 1 for number in _HIDDEN_ROW.findall(xml)} if b"hidden=" in xml else set()
        )
        for attributes, formula, value in _FORMULA.findall(xml) if re.search(rb"[<:]f[ >]", xml) else ():
            if (not value and b't="str"' not in attributes) or (value == b"0" and zero_is_no_value):
                unseen.texts[_place(attributes)] = f"={unescape(formula.decode(errors='replace'))}"
        for error in _ERROR_CELL.finditer(xml):
            unseen.texts[_place(xml[xml.rfind(b"<", 0, error.start()) : error.start(1)])] = error[1].decode(
                errors="replace"
            )
        yield sheet.get("name", ""), unseen


def _unseen_in_ods(xml: bytes) -> Iterator[tuple[str, Unseen]]:
    unseen, row = Unseen(), 0
    for _event, element in iterparse(io.BytesIO(xml)) if _IN_AN_ODS.search(xml) else ():
        if element.tag == f"{_TABLE}table":
            yield element.get(f"{_TABLE}name", ""), unseen
            unseen, row = Unseen(), 0
        elif element.tag == f"{_TABLE}table-row":
            repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
            for number in range(row, row + min(repeats, _MOST_REPEATS) if any(element.itertext()) else row + 1):
                _look_through_row(unseen, number, element)
            row += repeats
            element.clear()


def _look_through_row(unseen: Unseen, row: int, element: Element) -> None:
    if element.get(f"{_TABLE}visibility", "visible") != "visible":
        unseen.hidden_rows.add(row)
    column = 0
    for cell in element:
        down, across, repeats = (
            int(cell.get(f"{_TABLE}number-{name}", 1))
            for name in ("rows-spanned", "columns-spanned", "columns-repeated")
        )
        if down * across > 1:
            unseen.merges.append(((row, column), (row + down - 1, column + across - 1)))
        if formula := cell.get(f"{_TABLE}formula"):
            shown = "".join(cell.itertext())
            if shown.startswith(("#", "Err:")) or not (shown or cell.get(f"{_OFFICE}value-type")):
                text = shown or f"={formula.partition('=')[2]}"
                unseen.texts |= {(row, place): text for place in range(column, column + min(repeats, 200))}
        column += repeats


def _unseen_in_xls(data: bytes) -> Iterator[tuple[str, Unseen]]:
    import xlrd

    for sheet in xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO()).sheets():
        errors = {
            (row, column): xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#N/A")
            for row in range(sheet.nrows)
            for column, kind in enumerate(sheet.row_types(row))
            if kind == xlrd.XL_CELL_ERROR
        }
        yield sheet.name, Unseen(errors, {row for row, about in sheet.rowinfo_map.items() if about.hidden})


def _unseen(data: bytes) -> dict[str, Unseen]:
    """A file that cannot be looked through ends the process, since its empty cells could not be trusted."""
    if not data.startswith(b"PK"):
        return dict(_unseen_in_xls(data))
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "content.xml" in archive.namelist():
            return dict(_unseen_in_ods(archive.read("content.xml")))
        return dict(_unseen_in_xlsx(archive))


def _format_texts(data: bytes) -> list[str]:
    """Of an XLSX or ODS workbook."""
    if not data.startswith(b"PK"):
        return []
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        styles = b"".join(archive.read(name) for name in archive.namelist() if name in ("xl/styles.xml", "styles.xml"))
    codes = (b"".join(found).decode(errors="replace") for found in _FORMAT_TEXT.findall(styles)[:1000])
    return [re.sub(r'["\\]', "", unescape(code)) for code in codes]


def _storable(cell: Cell) -> Cell:
    """PostgreSQL stores no NUL. The mark in its place keeps a damaged number from being read as a sound one."""
    return cast(Cell, cell.replace("\0", "\ufffd")) if isinstance(cell, str) else cell


def _read(data: bytes, most_cells: int) -> list[dict[str, object]] | str:
    workbook, sheets, cells = CalamineWorkbook.from_filelike(io.BytesIO(data)), [], 0
    all_unseen, format_texts = _unseen(data), _format_texts(data)
    for about in workbook.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet, unseen = workbook.get_sheet_by_name(about.name), all_unseen.get(about.name, Unseen())
        if sheet.end is None:
            continue
        cells += (sheet.end[0] + 1) * (sheet.end[1] + 1)
        if cells > most_cells:
            return "too_large"
        rows = [list(map(_storable, row)) for row in sheet.to_python(skip_empty_area=False)]
        for (row, column), text in unseen.texts.items():
            if 0 <= row < len(rows) and column < max(len(rows[row]), 200):
                rows[row] += [""] * (column + 1 - len(rows[row]))
                rows[row][column] = text
        while rows and all(cell == "" for cell in rows[-1]):
            rows.pop()
        sheets.append(
            {
                "name": _storable(about.name),
                "format_texts": format_texts,
                "rows": rows,
                "merges": sheet.merged_cell_ranges or unseen.merges,
                "hidden": about.visible != SheetVisibleEnum.Visible,
                "hidden_rows": frozenset(unseen.hidden_rows),
            }
        )
    return sheets


def main() -> None:
    with contextlib.suppress(ValueError, OSError):  # macOS has no such limit.
        resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    try:
        outcome = _read(sys.stdin.buffer.read(), int(sys.argv[1]))
    except PasswordError:
        outcome = "password"
    except MemoryError:
        outcome = "too_large"
    pickle.dump(outcome, sys.stdout.buffer)


if __name__ == "__main__":
    main()
