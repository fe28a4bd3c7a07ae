"""What a cell says."""

import datetime
import re
import unicodedata
from collections.abc import Iterable

from ..language import gettext as _
from ..numbers import AmbiguousError, UnreadableError, ambiguity, as_typed, could_be_thousands
from ..units import Kind, Unit, parse_quantity, split_unit
from .sheet import Cell, Sheet

# Most cells, which need none of the full reader's care.
_PLAIN = re.compile(r"-?\d{1,9}(?:[.,](?:\d\d?|\d{4,20}))?", re.ASCII)
_DECIMALS = re.compile(r"(?<![\d.,])(?:0|\d+(?=[.,](?:\d{1,2}|\d{4,})(?![\d.,]))|\d{4,})([.,])\d+(?![\d.,])", re.ASCII)
_WORDS = re.compile(r"[^\W_]+")


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    return str(cell)


def simplified(cell: Cell) -> str:
    """A heading in lower case, without accents or punctuation."""
    letters = cell_text(cell)[:200].casefold()
    if not letters.isascii():
        letters = "".join(one for one in unicodedata.normalize("NFKD", letters) if not unicodedata.combining(one))
    return " ".join(_WORDS.findall(letters))


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def is_date(cell: Cell) -> bool:
    return isinstance(cell, datetime.date | datetime.time | datetime.timedelta)


class NumberReader:
    """Reads a sheet's numbers. `1,500` and `1.500` are taken as its other numbers show that it writes decimals."""

    def __init__(self, sheet: Sheet, numeric_cells: Iterable[Cell], decimal_mark: str | None = None) -> None:
        marks = set(_DECIMALS.findall("\n".join(cell[:100] for cell in set(numeric_cells) if isinstance(cell, str))))
        self.decimal_mark = decimal_mark or (marks.pop() if len(marks) == 1 else None)
        # Commas between the cells go with decimal points; in any other file a point might mark thousands.
        self._point_is_decimal = sheet.delimiter == "," and "," not in marks

    def quantity(self, cell: Cell, kind: Kind, unit: Unit) -> float:
        if is_date(cell):
            raise UnreadableError(
                _("The spreadsheet has turned this into a date. Format the cell as text and retype it.")
            )
        if isinstance(cell, float | int) and not isinstance(cell, bool):
            return float(as_typed(unit.to_si(cell)))
        text = cell_text(cell).removeprefix("'")
        if _PLAIN.fullmatch(text):
            return float(as_typed(unit.to_si(float(text.replace(",", ".")))))
        self.check_plain(split_unit(text)[0])
        return parse_quantity(text, kind, unit, self.decimal_mark)

    def check_plain(self, number: str) -> None:
        if self.decimal_mark is None and could_be_thousands(number) and not (self._point_is_decimal and "." in number):
            raise AmbiguousError(ambiguity(number.lstrip("+-")))
