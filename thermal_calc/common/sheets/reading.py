"""A file's sheets as rows of cells. The format is told from the contents, since names and extensions often lie."""

import io
import pickle
import subprocess
import sys
import zipfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from ..language import gettext as _
from .decoding import decode
from .delimited import read_delimited
from .sheet import (
    HEADER_REACH,
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_UNPACKED_MB,
    Cell,
    Sheet,
    SheetError,
    has_content,
    too_many_cells,
    too_many_rows,
)

_MB = 1024 * 1024
_WORKBOOK_SECONDS = 25


def check_size(size: int, most_mb: int) -> None:
    if size > most_mb * _MB:
        raise SheetError(_("The file is larger than the limit of %(limit)s MB.") % {"limit": most_mb})


def read_sheets(
    data: bytes, headings_in: Callable[[Sequence[Cell]], int], most_rows: int, encoding: str = ""
) -> list[Sheet]:
    """`headings_in` counts the headings that the caller knows in a row, which is how a delimiter is recognised."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        sheets = _workbook(data)
    else:
        text, detected, doubt = decode(data, encoding)
        sheets = [replace(read_delimited(text, headings_in, most_rows), encoding=detected, encoding_doubt=doubt)]
    sheets = [sheet for sheet in sheets if any(map(has_content, sheet.rows))]
    if not sheets:
        raise SheetError(_("The file is empty."))
    for sheet in sheets:
        if len(sheet.rows) > most_rows + HEADER_REACH:
            raise too_many_rows(most_rows)
        if any(len(row) > MOST_COLUMNS and has_content(row[MOST_COLUMNS:]) for row in sheet.rows):
            raise SheetError(_("The sheet has more than the limit of %(limit)s columns.") % {"limit": MOST_COLUMNS})
    return sheets


def _workbook(data: bytes) -> list[Sheet]:
    damaged = SheetError(_("The file is damaged, or is not an XLSX, XLS or ODS workbook."))
    if data.startswith(b"PK"):
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                unpacked = sum(member.file_size for member in archive.infolist())
        except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError) as error:
            raise damaged from error
        if unpacked > MOST_UNPACKED_MB * _MB:
            raise SheetError(
                _("The workbook unpacks to more than the limit of %(limit)s MB.") % {"limit": MOST_UNPACKED_MB}
            )
    command = [sys.executable, "-P", str(Path(__file__).with_name("workbook_process.py")), str(MOST_CELLS)]
    try:
        finished = subprocess.run(command, input=data, capture_output=True, timeout=_WORKBOOK_SECONDS, check=False)
    except subprocess.TimeoutExpired as error:
        raise SheetError(_("The workbook took too long to read. Save the sheet as CSV.")) from error
    if finished.returncode:
        too_large = b"memory allocation" in finished.stderr or b"limit exceeded" in finished.stderr
        raise too_many_cells() if too_large else damaged
    outcome = pickle.loads(finished.stdout)
    if outcome == "password":
        raise SheetError(_("The workbook has a password. Save a copy without one."))
    if outcome == "too_large":
        raise too_many_cells()
    return [Sheet(**sheet) for sheet in outcome]
