"""A table's rows as lines to calculate. A row that cannot be read says why, and disturbs no other."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from thermal_calc.common.numbers import UnreadableError
from thermal_calc.common.sheets.cells import NumberReader, cell_text, column_letters, simplified
from thermal_calc.common.sheets.reading import Cell, has_content
from thermal_calc.common.units import SI, find_unit, split_unit

from ..reference.pipe_sizes import PipeSize, mistaken_for
from .columns import COLUMNS
from .header import has_values
from .headings import headings_in
from .layout import Layout
from .results import Results
from .sizes import Size, read_size

OK, WARNING, SKIPPED, ERROR = STATUSES = ("ok", "warning", "skipped", "error")

_BLANKS = {"", "-", "--", "–", "—", "n/a", "na", "n.a.", "tbd"}
_TOTALS = {"total", "totals", "totales", "subtotal", "grand total", "total general", "sum", "suma"}
_AMBIENT = {"amb", "ambient", "ambiente", "ambiental", "atm", "t amb", "amb temp"}
AT_AMBIENT = object()
_NO_RESULTS = Results()


@dataclass(slots=True)
class Line:
    # As the spreadsheet shows it.
    number: int
    # In SI, by meaning. What the row leaves blank is absent.
    values: dict[str, Any]
    status: str = OK
    messages: list[str] = field(default_factory=list)
    nominal: PipeSize | None = None
    results: Results = _NO_RESULTS

    def flag(self, status: str, message: str) -> None:
        self.status = max(self.status, status, key=STATUSES.index)
        self.messages.append(message)

    @property
    def pending(self) -> bool:
        return self.status in (OK, WARNING)


def read_lines(layout: Layout) -> list[Line]:
    table = layout.table
    # A length that is merged over several rows is theirs together, and must be counted once.
    cells = {meaning: table.column(index, fill=meaning != "length") for meaning, index in layout.columns.items()}
    numeric = (cell for meaning, column in cells.items() if COLUMNS[meaning].kind for cell in column)
    numbers = NumberReader(table.sheet, numeric, layout.corrections.decimal_mark)
    lines = [Line(number, {}) for number, _row in table.rows]
    faults: dict[int, dict[str, str]] = {}
    for meaning, column in cells.items():
        # A long list repeats most of its cells, so each is read once.
        read = _reader(layout, meaning, numbers)
        known = {cell: _attempt(read, cell) for cell in set(column)}
        for place, cell in enumerate(column):
            value = known[cell]
            if isinstance(value, UnreadableError):
                faults.setdefault(place, {})[meaning] = str(value)
            elif value is not None:
                lines[place].values[meaning] = value
    width, header = len(table.headings), table.sheet.rows[table.header_row : table.header_row + table.header_rows]
    other_header = 0
    for place, (line, (number, row)) in enumerate(zip(lines, table.rows, strict=True)):
        repeated = row in header
        if len(faults.get(place, ())) > 1 and "temperature" in faults[place] and _is_header(row):
            repeated = _words(row) in map(_words, header)
            other_header = 0 if repeated else number
        if repeated:
            line.flag(SKIPPED, _("The header, repeated."))
        elif other_header:
            message = _("Row %(row)s starts a table with another header. Give that table a file of its own.")
            line.flag(ERROR, message % {"row": other_header})
        elif isinstance(row[0], str) and row[0].strip().lower().rstrip(":") in _TOTALS:
            line.flag(SKIPPED, _("A row of totals."))
        elif len(row) > width and has_content(row[width:]):
            line.flag(ERROR, _("The row has more cells than the header. Is there a decimal comma without quotes?"))
        else:
            _complete(line, layout, faults.get(place, {}))
            continue
        line.values = {"tag": line.values.get("tag", "")}
    return lines


def _is_header(row: list[Cell]) -> bool:
    return not has_values(row) and headings_in(row) > 1


def _words(row: list[Cell]) -> str:
    return " ".join(filter(None, map(simplified, row)))


def _attempt(read: Callable[[Cell], Any], cell: Cell) -> Any:
    if isinstance(cell, str) and cell.strip().lower() in _BLANKS:
        return None
    try:
        return read(cell)
    except UnreadableError as error:
        return error.with_traceback(None)


def _reader(layout: Layout, meaning: str, numbers: NumberReader) -> Callable[[Cell], Any]:
    if meaning == "tag":
        return cell_text
    if COLUMNS[meaning].choices:
        return lambda cell: layout.names.read(meaning, cell)
    if meaning == "size":
        return lambda cell: read_size(
            cell, layout.units["size"], dates_are_fractions=layout.corrections.dates_are_fractions
        )
    kind = COLUMNS[meaning].kind or "number"
    unit = find_unit(layout.units[meaning], kind) or SI.unit(kind)

    def quantity(cell: Cell) -> Any:
        try:
            value = numbers.quantity(cell, kind, unit)
        except UnreadableError:
            if meaning == "temperature" and simplified(cell) in _AMBIENT:
                return AT_AMBIENT
            if meaning == "diameter":
                with contextlib.suppress(UnreadableError):
                    return read_size(cell, "")
            raise
        if meaning == "diameter":
            return Size(value)
        # A spreadsheet stores 80 % as 0.8, and no line is designed for air at under 1 %.
        return value * 100 if meaning == "humidity" and value <= 0.01 and not split_unit(cell_text(cell))[1] else value

    return quantity


def _complete(line: Line, layout: Layout, faults: dict[str, str]) -> None:
    values = line.values
    nominal, outside = values.pop("size", None), values.pop("diameter", None)
    if outside:
        faults.pop("size", None)
        if outside.nominal is None and (mistaken := mistaken_for(outside.outer_diameter_m)):
            doubt = _("This was taken as the true outside diameter, though its number is that of %(size)s.")
            line.flag(WARNING, doubt % {"size": mistaken.name})
    if size := outside or nominal:
        values["diameter"], line.nominal = size.outer_diameter_m, size.nominal
    if values.get("temperature") is AT_AMBIENT:
        del values["temperature"]
        line.flag(SKIPPED, _("At ambient temperature, so it needs no insulation."))
        return
    if not faults and not size and "temperature" not in values:
        line.flag(SKIPPED, _("No size and no temperature."))
        return
    if not size and not faults.keys() & {"size", "diameter"}:
        faults["size" if "size" in layout.columns else "diameter"] = _("The cell is empty.")
    if "temperature" not in values:
        faults.setdefault("temperature", _("The cell is empty."))
    for meaning, cause in faults.items():
        line.flag(ERROR, f"{COLUMNS[meaning].label} ({column_letters(layout.columns[meaning])}{line.number}): {cause}")
