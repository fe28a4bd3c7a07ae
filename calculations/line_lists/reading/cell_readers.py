"""How the cells of each kind of column are read."""

import contextlib
import re
from collections.abc import Callable
from typing import Any, NamedTuple

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import UnreadableError, significant, tidy
from thermal_calc.common.sheets.cells import NumberReader, cell_text, simplified
from thermal_calc.common.sheets.sheet import Cell
from thermal_calc.common.units import SI, Unit, find_unit, split_unit

from ...pages.forms.fields import unusual, usual_range
from ...pages.presentation.text import render
from ...solver import InputError
from ...solver.fluids import ATMOSPHERE_PA, Medium, fluid_of
from ...solver.working import SILENT
from ..columns import COLUMNS, PRESSURE_UNITS
from .amounts import AmountReader, Several, is_ambient, took_the_worse
from .choices import UnmappedError
from .headings import pressure_unit
from .layout import Layout
from .sizes import Size, read_size
from .vocabulary import says

# Temperatures that the rest of the row settles. So does `Several`.
AT_AMBIENT, SATURATED = "ambient", "saturated"
# Where one of these is not known, nothing can stand in for it.
_NO_DEFAULT = ("standard", "orientation", "medium", "element")


class Doubted(NamedTuple):
    """A value that the row may use, but not with the status `ok`. With None, it takes the default."""

    value: Any
    doubt: str


def reader_for(layout: Layout, meaning: str, numbers: NumberReader) -> Callable[[Cell], Any]:
    """Each raises UnreadableError."""
    if COLUMNS[meaning].choices:
        return _name_reader(layout, meaning)
    if kind := COLUMNS[meaning].kind:
        amounts = AmountReader(numbers, kind, find_unit(layout.units[meaning], kind) or SI.unit(kind))
        return lambda cell: _amount(meaning, amounts, cell)
    return lambda cell: cell


def _name_reader(layout: Layout, meaning: str) -> Callable[[Cell], Any]:
    names, cells = layout.names, layout.distinct(layout.columns[meaning])
    # Among the catalogue's own names, one that is not is a slip.
    is_strict = meaning in _NO_DEFAULT or (
        meaning == "product" and any(names.by_own_name(meaning, cell) for cell in cells)
    )

    def read(cell: Cell) -> Any:
        try:
            return names.read(meaning, cell)
        except UnmappedError as error:
            if meaning in ("product", "jacket") and says("bare", simplified(cell)):
                return "none" if meaning == "product" else None
            if is_strict:
                raise
            return Doubted(None, f"{error} {_('The default was used. Map it to what it means.')}")

    return read


def _amount(meaning: str, amounts: AmountReader, cell: Cell) -> Any:
    column = COLUMNS[meaning]
    try:
        value = amounts.read(cell)
    except UnreadableError:
        if meaning in ("temperature", "air") and is_ambient(cell):
            return AT_AMBIENT if meaning == "temperature" else None
        if meaning == "temperature" and says("saturated", simplified(cell)):
            return SATURATED
        if meaning == "diameter":
            with contextlib.suppress(UnreadableError):
                return read_size(cell, "")
        # No valves, or no tracing.
        if column.path is None and says("bare", simplified(cell)):
            return None
        raise
    if isinstance(value, Several):
        return value if meaning == "temperature" else _worse(meaning, amounts, value)
    if meaning == "humidity" and value <= 0.01 and not split_unit(cell_text(cell))[1]:
        # A spreadsheet stores 80 % as 0.8, and no line is designed for air at under 1 %.
        value *= 100
    unit = amounts.unit_of(cell)
    doubt = unusual(value, column.usual or usual_range(amounts.kind, in_inches=unit.symbol == "in"), unit)
    read = Size(value) if meaning == "diameter" else value
    return Doubted(read, doubt) if doubt else read


def _worse(meaning: str, amounts: AmountReader, several: Several) -> Doubted:
    choose = max if meaning == "diameter" else COLUMNS[meaning].worse
    if choose is None:
        raise UnreadableError(_("“%(text)s” is not one number.") % {"text": several.text})
    value = choose(several.values)
    taken = f"{significant(amounts.unit.from_si(value))} {amounts.unit.symbol}"
    return Doubted(Size(value) if meaning == "diameter" else value, took_the_worse(several, taken))


def steam_temperature_c(numbers: NumberReader, column_unit: str, cell: Cell) -> tuple[float, str]:
    """At which steam of this pressure condenses, and any doubt about it."""
    text = tidy(cell_text(cell))
    unit = pressure_unit(text)
    number = re.sub(r"\s*[a-zA-Z].*", "", text) if unit else cell
    # A cell may state the unit, and the heading whether it is gauge.
    unit = column_unit if not unit or (unit in PRESSURE_UNITS and column_unit.startswith(unit)) else unit
    if not unit:
        raise UnreadableError(_("Saturated steam needs its pressure, and that column has no unit. Choose one."))
    is_unstated = unit in PRESSURE_UNITS
    scale = PRESSURE_UNITS[unit if is_unstated else unit[:-1]]
    pressure_pa = numbers.quantity(number, "number", Unit("")) * scale
    try:
        steam = Medium("saturated_steam", pressure_pa + (ATMOSPHERE_PA if is_unstated or unit.endswith("g") else 0))
        temperature_c = fluid_of(SILENT, steam, None).temperature_c
    except InputError as error:
        raise UnreadableError(f"{COLUMNS['pressure'].label}: {render(error.faults[0].message, SI)}") from error
    return temperature_c, _(
        "It does not say whether it is gauge or absolute. Gauge, the hotter, was taken."
    ) * is_unstated
