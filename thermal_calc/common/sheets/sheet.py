"""A sheet of cells, and the limits on any file of them."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from ..language import gettext as _
from ..numbers import fixed

Cell = str | float | int | bool | datetime.date | datetime.time | datetime.timedelta
# Top left and bottom right, each as a row and a column from 0.
Merge = tuple[tuple[int, int], tuple[int, int]]

MOST_COLUMNS = 200
MOST_CELLS = 5_000_000
MOST_UNPACKED_MB = 250
# How far down a header is looked for.
HEADER_REACH = 50


class SheetError(ValueError):
    """The text says why the file cannot be read, in the reader's language."""


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: list[list[Cell]]
    merges: Sequence[Merge] = ()
    hidden: bool = False
    # Of delimited text.
    delimiter: str = ""
    # From 0.
    hidden_rows: frozenset[int] = frozenset()
    # What the workbook's number formats add to a number, which may be its unit.
    format_texts: Sequence[str] = ()
    # A code page that was detected, other than the usual ones. With a doubt, the user must confirm it.
    encoding: str = ""
    encoding_doubt: str = ""


def too_many_rows(most_rows: int) -> SheetError:
    return SheetError(_("The sheet has more than the limit of %(limit)s rows.") % {"limit": fixed(most_rows, 0)})


def has_content(row: Sequence[Cell]) -> bool:
    for cell in row:  # noqa: SIM110 (a generator costs more than the test, on every row of a long list)
        if not isinstance(cell, str) or cell.strip():
            return True
    return False


def too_many_cells() -> SheetError:
    message = _("The file spans more than the limit of %(limit)s cells. Delete anything far below or beside the table.")
    return SheetError(message % {"limit": fixed(MOST_CELLS, 0)})
