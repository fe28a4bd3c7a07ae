"""A table's rows as lines. A row that cannot be read says why, and disturbs no other."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import UnreadableError, shorten
from thermal_calc.common.sheets.cells import NumberReader, cell_text, column_letters, simplified
from thermal_calc.common.sheets.sheet import Cell, has_content
from thermal_calc.common.turns import take_turn

from ...reference.pipe_sizes import mistaken_for
from ..columns import COLUMNS, FITTINGS
from ..line import ERROR, SKIPPED, WARNING, Line
from .amounts import is_blank
from .cell_readers import AT_AMBIENT, SATURATED, Doubted, reader_for, steam_temperature_c
from .choices import proposed
from .header import has_values, is_ditto
from .headings import concepts, headings_in
from .layout import Layout
from .sizes import Size, read_sides, read_size
from .vocabulary import mentions, says

# Merged over several rows, each of these is theirs together, and must be counted once.
_SUMMED = ("length", *FITTINGS)
_CODE_LETTERS = 3
Faults = dict[str, str]


def read_lines(layout: Layout) -> list[Line]:
    table = layout.table
    cells = {meaning: table.column(index, merged=meaning not in _SUMMED) for meaning, index in layout.columns.items()}
    numeric = (cell for meaning, column in cells.items() if COLUMNS[meaning].kind for cell in column)
    numbers = NumberReader(table.sheet, numeric, layout.corrections.decimal_mark)
    lines = [Line(number, {}, is_hidden=number - 1 in table.sheet.hidden_rows) for number, _row in table.rows]
    faults: dict[int, Faults] = {}
    doubts: dict[int, Faults] = {}
    for meaning, column in cells.items():
        # A long list repeats most of its cells, so each is read once.
        read = reader_for(layout, meaning, numbers)
        take_turn()
        known = {cell: _attempt(read, cell, meaning) for cell in set(column)}
        for place, cell in enumerate(column):
            value = known[cell]
            if type(value) is Doubted:
                doubts.setdefault(place, {})[meaning], value = value.doubt, value.value
            if isinstance(value, UnreadableError):
                faults.setdefault(place, {})[meaning] = str(value)
            elif value is not None:
                lines[place].values[meaning] = value

    for index in layout.unheeded:
        text = _("Column %(column)s says yes, and is not used. Give it a meaning, or leave it out.")
        says_yes = {cell for cell in layout.distinct(index) if proposed("purpose", cell) == "any"}
        for line, cell in zip(lines, table.column(index), strict=True):
            if cell in says_yes:
                line.flag(WARNING, text % {"column": layout.called(index)})

    width, header = len(table.headings), table.sheet.rows[table.header_row : table.header_row + table.header_rows]
    completer, other_header = _Completer(layout, numbers), 0
    for place, (line, (number, row)) in enumerate(zip(lines, table.rows, strict=True)):
        repeated = row in header
        if "temperature" in faults.get(place, ()) and _is_header(row):
            repeated = _words(row) in map(_words, header)
            other_header = 0 if repeated else number
        if repeated:
            line.flag(SKIPPED, _("The header, repeated."))
        elif other_header:
            message = _("Row %(row)s starts a table with another header. Give that table a file of its own.")
            line.flag(ERROR, message % {"row": other_header})
        elif isinstance(row[0], str) and says("totals", row[0].strip().lower().rstrip(":")):
            line.flag(SKIPPED, _("A row of totals."))
        elif len(row) > width and has_content(row[width:]):
            line.flag(ERROR, _("The row has more cells than the header. Is there a decimal comma without quotes?"))
        else:
            completer.complete(line, faults.get(place, {}), doubts.get(place, {}))
            continue
        line.values = {"tag": line.values.get("tag", "")}
    return lines


def _is_header(row: list[Cell]) -> bool:
    return not has_values(row) and headings_in(row) > 1


def _words(row: list[Cell]) -> str:
    return " ".join(filter(None, map(simplified, row)))


def _attempt(read: Callable[[Cell], Any], cell: Cell, meaning: str) -> Any:
    if meaning == "tag":
        return cell_text(cell) or None
    if meaning == "tracing" and says("undecided", simplified(cell)):
        return Doubted(None, _("It is not decided yet, so the line was taken as not traced."))
    if is_blank(cell):
        return None
    text = {"text": shorten(cell_text(cell))}
    if text["text"].startswith("="):
        return UnreadableError(
            _("“%(text)s” is a formula that was never calculated. Open the file, and save it again.") % text
        )
    if text["text"].startswith(("#", "Err:")):
        return UnreadableError(_("“%(text)s” is a spreadsheet's error.") % text)
    if is_ditto(cell):
        return UnreadableError(_("A ditto mark has no cell above it."))
    try:
        return read(cell)
    except UnreadableError as error:
        return error.with_traceback(None)


class _Completer:
    """Reads the cells whose meaning rests on others of their row."""

    def __init__(self, layout: Layout, numbers: NumberReader) -> None:
        self.layout = layout
        self.steam_c = cache(partial(steam_temperature_c, numbers, layout.units.get("pressure", "")))
        self.size = cache(partial(read_size, dates_are_fractions=layout.corrections.dates_are_fractions))
        self.mistaken_for = cache(mistaken_for)
        pressure = layout.columns.get("pressure")
        self.all_steam = pressure is not None and "steam" in concepts(layout.table.headings[pressure])

    def complete(self, line: Line, faults: Faults, doubts: Faults) -> None:
        values = line.values
        self._size(line, faults, doubts)
        self._steam(line, faults, doubts)
        faults.pop("fluid", None)
        has_size = "diameter" in values or "width" in values
        if not faults and not has_size and "temperature" not in values:
            line.flag(SKIPPED, _("No size and no temperature."))
            return
        if values.get("temperature") is AT_AMBIENT:
            # It is sized only if it is traced, and whatever else is wrong with it does not matter otherwise.
            may_be_traced = line.status == WARNING or any(
                name in found for name in ("tracing", "hold", "purpose") for found in (values, faults, doubts)
            )
            if not may_be_traced:
                del values["temperature"]
                line.flag(SKIPPED, _("At ambient temperature, so it needs no insulation."))
                return
        if not has_size and not faults.keys() & {"size", "diameter", "width"}:
            faults[next(name for name in ("size", "diameter", "width") if name in self.layout.columns)] = _(
                "The cell is empty."
            )
        has_temperature = values.keys() & {"temperature", "hold"} or self.layout.corrections.has_default_temperature
        if not has_temperature and "temperature" not in faults:
            faults["temperature"] = _("The cell is empty.")
        for status, found in ((WARNING, doubts), (ERROR, faults)):
            for meaning, cause in found.items():
                column = self.layout.columns.get(meaning)
                place = "" if column is None else f" ({column_letters(column)}{line.number})"
                line.flag(status, f"{COLUMNS[meaning].label}{place}: {cause}")
        if line.is_hidden:
            line.flag(WARNING, _("The row is hidden in the spreadsheet, so it is kept out of the totals."))

    def _size(self, line: Line, faults: Faults, doubts: Faults) -> None:
        values, system = line.values, self.layout.units.get("size", "")
        cell, size = values.pop("size", None), values.pop("diameter", None)
        shape, material = values.get("element", "pipe"), values.get("pipe_material", "")
        if size:
            faults.pop("size", None)
            is_steel = shape == "pipe" and material in ("", "carbon_steel", "stainless_steel")
            if is_steel and size.nominal is None and (mistaken := self.mistaken_for(size.outer_diameter_m)):
                doubt = _("This was taken as the true outside diameter, though its number is that of %(size)s.")
                line.flag(WARNING, doubt % {"size": mistaken.name})
        elif cell is not None:
            try:
                if shape == "duct" and (sides := read_sides(cell, system)):
                    values["width"], values["height"] = sides
                else:
                    # A round duct or a vessel measures what it is called.
                    size = self.size(cell, system, material) if shape == "pipe" else _as_stated(cell, system)
            except UnreadableError as error:
                faults["size"] = str(error)
        if size:
            values["diameter"], line.nominal = size.outer_diameter_m, size.nominal
            if size.wall_m:
                values["wall"] = size.wall_m
            if size.is_largest:
                doubts["size"] = _("The cell gives more than one size, so the largest was taken.")

    def _steam(self, line: Line, faults: Faults, doubts: Faults) -> None:
        values = line.values
        cell, fluid, unread = (
            values.pop("pressure", None),
            simplified(values.pop("fluid", "")),
            faults.pop("pressure", None),
        )
        is_stated = values.get("temperature") is SATURATED
        is_steam = mentions("steam", fluid) if fluid else self.all_steam
        is_implied = "temperature" not in values and "temperature" not in faults and is_steam
        if not (is_stated or (is_implied and (cell is not None or unread))):
            return
        values.pop("temperature", None)
        is_water = is_steam or self.all_steam or not fluid or mentions("water", fluid)
        # A plant's own code for a service, such as HS, may well be steam.
        if not is_water and (len(fluid) > _CODE_LETTERS or not fluid.isalpha() or says("liquefied", fluid)):
            faults["temperature"] = _("A saturation temperature is found only for steam. Give this fluid's.")
            return
        if cell is None:
            faults["temperature"] = unread or _("Saturated steam needs its pressure.")
            return
        try:
            values["temperature"], doubt = self.steam_c(cell)
        except UnreadableError as error:
            faults["temperature"] = str(error)
            return
        if not is_stated and mentions("not_saturated", fluid):
            doubt = _("It has no temperature, so it was taken as saturated steam, which its name belies.")
        elif not is_water:
            doubt = _("It is saturated, and was taken to be steam.")
        if doubt:
            doubts["pressure"] = doubt


def _as_stated(cell: Cell, system: str) -> Size:
    text = cell_text(cell).lower().removeprefix("dn").removeprefix("ø").strip()
    return read_size(f"od {text}", "mm" if system == "DN" or cell_text(cell).lower().startswith("dn") else system)
