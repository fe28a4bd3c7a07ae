"""From a table to its layout: the meanings, then the units, and what is missing or left unused."""

import re
from collections.abc import Iterator

from thermal_calc.common.language import gettext as _
from thermal_calc.common.sheets.cells import cell_text
from thermal_calc.common.sheets.sheet import HEADER_REACH, Sheet
from thermal_calc.common.units import SI, find_unit, split_unit

from ..columns import COLUMNS, units_of
from ..results import is_result_heading
from .choices import Names, proposed
from .header import Table, best_table
from .headings import concepts, has_a_unit, strange_unit, unit_in
from .layout import IGNORED, Corrections, Layout, Question, is_bare_number
from .meanings import assign_meanings, holds_numbers
from .sizes import stated_system

_FAHRENHEIT = re.compile(r"[°º]\s?F\b|\bdeg\w*\.? ?F\b|fahrenheit|\d ?F$", re.IGNORECASE)
_OTHER_US_UNITS = re.compile(r"(?<![a-z])(psi[ga]?|lbs?|gpm|cfm|btu|ft|feet|mph)(?![a-z])", re.IGNORECASE)
# Only some rows need these, so a doubt about their units is those rows' alone.
_ON_DEMAND = ("wall",)


def understand(sheets: list[Sheet], table: Table, corrections: Corrections, names: Names | None = None) -> Layout:
    layout = Layout(table, corrections, names or Names(corrections.mappings))
    _about_the_file(layout, sheets)
    assign_meanings(layout)
    for meaning, index in layout.columns.items():
        chosen = corrections.units.get(index, "")
        layout.units[meaning] = chosen if chosen in units_of(meaning) else unit_in(table.headings[index], meaning)
    if "size" in layout.columns:
        _settle_sizes(layout)
    _settle_units(layout)
    layout.questions[:0] = _missing(layout)
    _name_the_unused(layout)
    layout.unheeded = [index for index in range(len(table.headings)) if _is_unheeded(layout, index)]
    return layout


def _about_the_file(layout: Layout, sheets: list[Sheet]) -> None:
    own = layout.table.sheet
    tables = (best_table(sheet) for sheet in sheets if sheet is not own)
    if others := [one.sheet.name for one in tables if one.fit[0] == 2 or one.headings == layout.table.headings]:
        note = _("Only the sheet “%(sheet)s” is read. These look like line lists too: %(others)s.")
        layout.notes.append(note % {"sheet": own.name, "others": ", ".join(others)})
    if own.encoding_doubt:
        layout.questions.append(Question(own.encoding_doubt, f"--encoding {own.encoding}"))
    elif own.encoding:
        layout.notes.append(_("The text was read in the code page %(name)s.") % {"name": own.encoding})


def _settle_sizes(layout: Layout) -> None:
    index = layout.columns["size"]
    if layout.units["size"]:
        return
    systems = {cell: stated_system(cell) for cell in layout.distinct(index)}
    stated = set(systems.values()) - {""}
    if not any(is_bare_number(cell) for cell, system in systems.items() if not system):
        return
    if len(stated) == 1:
        layout.units["size"] = stated.pop()
        note = _("Sizes with no unit in column %(column)s are taken as %(system)s, like the others.")
        layout.notes.append(note % {"column": layout.called(index), "system": layout.units["size"]})
    elif not stated and "diameter" not in layout.columns:
        text = _("The sizes in column %(column)s have no unit: they could be DN or NPS (inches). Choose one.")
        layout.questions.append(Question(text % {"column": layout.called(index)}, "--unit size=DN | --unit size=NPS"))


def _might_be_us(layout: Layout) -> bool:
    """Inches alone are a weak sign, since pipes are sold in them everywhere."""
    table, stated = layout.table, set(layout.units.values())
    if "size" in layout.columns:
        stated |= {stated_system(cell) for cell in layout.distinct(layout.columns["size"])}
    texts = [cell_text(cell)[:500] for row in table.sheet.rows[: table.header_row][:HEADER_REACH] for cell in row]
    texts += [*table.headings, *table.sheet.format_texts]
    for meaning, index in layout.columns.items():
        if kind := COLUMNS[meaning].kind:
            written = {split_unit(cell)[1] for cell in layout.distinct(index) if isinstance(cell, str)}
            stated |= {unit.symbol for text in written if text and (unit := find_unit(text, kind))}
    has_fahrenheit = "°F" in stated or any(map(_FAHRENHEIT.search, texts))
    has_others = bool(stated & {"ft", "mph"}) or any(
        map(_OTHER_US_UNITS.search, (*table.headings, *table.sheet.format_texts))
    )
    return has_fahrenheit or has_others or (bool(stated & {"NPS", "in"}) and not stated & {"°C", "m", "mm"})


def _settle_units(layout: Layout) -> None:
    """Without a unit, metric is assumed only where the sheet shows no sign of US units, and never for a dimension."""
    unsettled = [meaning for meaning in layout.columns if COLUMNS[meaning].kind and not layout.units[meaning]]
    might_be_us = bool(unsettled) and _might_be_us(layout)
    for meaning in unsettled:
        kind, index = COLUMNS[meaning].kind or "number", layout.columns[meaning]
        usual, column = SI.symbol(kind), {"column": layout.called(index)}
        is_doubtful = (
            might_be_us or meaning in ("diameter", "width", "height") or strange_unit(layout.table.headings[index])
        )
        if kind in ("number", "fraction"):
            layout.units[meaning] = usual
        elif not any(re.search(r"\d\)?$", cell_text(cell)) for cell in layout.distinct(index)):
            continue
        elif is_doubtful and meaning in _ON_DEMAND:
            del layout.columns[meaning], layout.units[meaning]
        elif is_doubtful:
            text = _("Column %(column)s has no unit that is known. Choose one.") % column
            layout.questions.append(Question(text, f"--unit '{meaning}={usual}'"))
        else:
            layout.units[meaning] = usual
            layout.notes.append(
                _("Column %(column)s states no unit, so %(unit)s is assumed.") % (column | {"unit": usual})
            )


def _missing(layout: Layout) -> Iterator[Question]:
    if not layout.table.rows:
        yield Question(_("There are no rows under the header."), "--header-row N")
    asked, columns = " ".join(question.flag for question in layout.questions), layout.columns
    if not columns.keys() & {"size", "diameter", "width"} and "size=" not in asked and "diameter=" not in asked:
        yield Question(_("No column gives the pipe's size or outside diameter. Choose one."), "--column size=LETTER")
    by_pressure = "pressure" in columns and (
        "fluid" in columns or "steam" in concepts(layout.table.headings[columns["pressure"]])
    )
    has_temperature = (
        columns.keys() & {"temperature", "hold"} or by_pressure or layout.corrections.has_default_temperature
    )
    if not has_temperature and "temperature=" not in asked:
        text = _("No column gives the fluid's temperature. Choose one, or give a temperature for every row.")
        yield Question(text, "--column temperature=LETTER | --temperature DEGREES")


def _is_unheeded(layout: Layout, index: int) -> bool:
    """Such as "Personnel protection", with a Y or an N on each row."""
    heading = layout.table.headings[index]
    if index in layout.columns.values() or layout.corrections.meanings.get(index) == IGNORED:
        return False
    is_a_purpose = len(heading) > 1 and proposed("purpose", heading) not in (None, "none", "code", "any")
    return bool(is_a_purpose or concepts(heading) & {"tracing", "insulation"}) and all(
        proposed("purpose", cell) in ("any", "none") for cell in layout.distinct(index)
    )


def _name_the_unused(layout: Layout) -> None:
    used = set(layout.columns.values())
    # These are read only for steam, plastics or a code that goes by the bore.
    seldom = {layout.columns[meaning] for meaning in ("pressure", "wall", "schedule") if meaning in layout.columns}
    unused = [
        layout.called(index)
        for index, heading in enumerate(layout.table.headings)
        if index not in used and layout.corrections.meanings.get(index) != IGNORED and not is_result_heading(heading)
        if has_a_unit(heading) or strange_unit(heading) or holds_numbers(layout, index)
    ]
    if unused and not layout.questions:
        layout.notes.append(
            _("These columns hold numbers or a unit, and are not used: %(columns)s.") % {"columns": ", ".join(unused)}
        )
    if seldom:
        note = _(
            "These are used only where a row needs them, for steam with no temperature, a plastic's wall or a code's "
            "bore: %(columns)s."
        )
        layout.notes.append(note % {"columns": ", ".join(map(layout.called, sorted(seldom)))})
