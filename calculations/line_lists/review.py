"""The review page's form: from what it posts to a layout, and from a layout to what it shows."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import shorten
from thermal_calc.common.sheets.cells import cell_text, column_letters, is_date
from thermal_calc.common.sheets.decoding import OFFERED
from thermal_calc.common.sheets.sheet import MOST_COLUMNS, Sheet
from thermal_calc.common.tables import DataTable
from thermal_calc.common.units import UnitSystem

from .columns import COLUMNS, units_of
from .line import OK, Line
from .reading.cell_readers import AT_AMBIENT
from .reading.choices import AS_DEFAULT, mapping_key, titles
from .reading.header import MOST_HEADER_ROWS, Table, find_table
from .reading.layout import IGNORED, Corrections, Layout
from .reading.understanding import understand

Posted = Mapping[str, str]

_PREVIEWED = 8
# Of one column, and in all. Each is a field of the form, and a form may have a thousand.
_MOST_NAMES, _MOST_NAMES_IN_ALL = 100, 400


def place_of(table: Table) -> str:
    return f"{table.header_row + 1}:{table.header_rows}:{table.sheet.name}"


def _whole_number(text: str | None, most: int) -> int | None:
    return min(int(text), most) if text and text.isascii() and text.isdigit() and len(text) < 8 and int(text) else None


def layout_from(sheets: list[Sheet], posted: Posted) -> Layout:
    """Raises SheetError. A new sheet or header makes what was said of the old one's columns void."""
    row, height, sheet_name = [*posted.get("shown_for", "").split(":", 2), "", ""][:3]
    chosen = posted.get("sheet", "")
    same_sheet = chosen == sheet_name
    same_row = same_sheet and posted.get("header_row") == row
    header_row = _whole_number(posted.get("header_row"), 10**6) if same_sheet else None
    keeps_height = same_row or (same_sheet and posted.get("header_rows") != height)
    table = find_table(
        sheets, chosen, header_row, _whole_number(posted.get("header_rows"), MOST_HEADER_ROWS) if keeps_height else None
    )
    columns = range(MOST_COLUMNS if posted.get("shown_for") == place_of(table) else 0)
    corrections = Corrections(
        {index: posted[f"meaning{index}"] for index in columns if posted.get(f"meaning{index}")},
        {index: posted[f"unit{index}"] for index in columns if posted.get(f"unit{index}")},
        {"point": ".", "comma": ","}.get(posted.get("decimal_mark", "")),
        bool(posted.get("dates_are_fractions")),
        {name: key for name, key in posted.items() if name.startswith("map_") and key},
        has_default_temperature=bool(posted.get("temperature", "").strip()),
    )
    return understand(sheets, table, corrections)


def review_context(sheets: list[Sheet], layout: Layout, lines: list[Line], units: UnitSystem) -> dict[str, Any]:
    table = layout.table
    return {
        "layout": layout,
        "shown_for": place_of(table),
        "sheets": [sheet.name for sheet in sheets if sheet.name],
        "header_row": table.header_row + 1,
        "heights": range(1, MOST_HEADER_ROWS + 1),
        "columns": [
            _column(layout, index) for index, heading in enumerate(table.headings) if heading or layout.distinct(index)
        ],
        "has_dates": "size" in layout.columns and any(map(is_date, layout.distinct(layout.columns["size"]))),
        "mappings": _mappings(layout),
        "encodings": OFFERED if table.sheet.delimiter else (),
        "row_count": len(table.rows),
        "troubled": [line for line in lines if line.status == "error"][:5],
        "troubled_count": sum(line.status == "error" for line in lines),
        "preview": _preview(layout, lines[:_PREVIEWED], units) if lines else None,
    }


def _column(layout: Layout, index: int) -> dict[str, Any]:
    """The first choice of each list is what was detected, and posts nothing, so that its notes go on being shown."""
    meaning = next((name for name, column in layout.columns.items() if column == index), None)
    chosen_meaning, chosen_unit = layout.corrections.meanings.get(index, ""), layout.corrections.units.get(index, "")
    detected = str(COLUMNS[meaning].label) if meaning else _("Not used")
    meanings = [("", _("Detect it") if chosen_meaning else detected), (IGNORED, _("Leave it out"))]
    meanings += [(name, str(one.label)) for name, one in COLUMNS.items()]
    known = units_of(meaning) if meaning else []
    unit_choices = [
        ("", _("Detect it") if chosen_unit in known else layout.units.get(meaning or "") or _("Not stated"))
    ]
    return {
        "index": index,
        "letter": column_letters(index),
        "heading": layout.table.headings[index],
        "examples": "; ".join(
            shorten(cell_text(row[index]))
            for _number, row in layout.table.rows[:3]
            if index < len(row) and row[index] != ""
        ),
        "meanings": [(value, label, value == chosen_meaning) for value, label in meanings],
        "units": [
            (value, label, value == chosen_unit) for value, label in (*unit_choices, *zip(known, known, strict=True))
        ]
        if known
        else [],
    }


def _mappings(layout: Layout) -> list[dict[str, Any]]:
    """For each column of names, its distinct cells: first those that are not mapped, then the commonest."""
    names, columns, room = layout.names, [], _MOST_NAMES_IN_ALL
    for meaning, index in layout.columns.items():
        if not COLUMNS[meaning].choices:
            continue
        known, cells = titles(meaning), dict[str, dict[str, Any]]()
        for cell, count in layout.distinct(index).most_common(10 * _MOST_NAMES):
            chosen, proposal = names.chosen(meaning, cell), names.proposal(meaning, cell)
            first = ("", _("Detect it") if chosen else known.get(proposal, proposal) if proposal else _("Not mapped"))
            entry = {
                "text": shorten(cell_text(cell)),
                "count": 0,
                "is_open": not (chosen or proposal),
                "first": first,
                "chosen": chosen,
            }
            cells.setdefault(mapping_key(meaning, cell), entry)["count"] += count
        shown = sorted(cells.items(), key=lambda item: not item[1]["is_open"])[: min(_MOST_NAMES, room)]
        room -= len(shown)
        for field, entry in shown:
            choices: tuple[Any, ...] = (entry["first"], (AS_DEFAULT, _("The default")), *known.items())
            entry |= {"field": field, "choices": [(key, title, key == entry["chosen"]) for key, title in choices]}
        if shown:
            label = f"{COLUMNS[meaning].label}: {layout.called(index)}"
            columns.append(
                {"label": label, "cells": [entry for _field, entry in shown], "more": len(cells) - len(shown)}
            )
    return columns


def _preview(layout: Layout, lines: list[Line], units: UnitSystem) -> DataTable:
    meanings = [
        name
        for name in COLUMNS
        if name == "diameter" or (name in layout.columns and any(name in line.values for line in lines))
    ]

    named = cache(titles)

    def shown(line: Line, meaning: str) -> str:
        value, kind = line.values.get(meaning), COLUMNS[meaning].kind
        if value is None:
            return ""
        if meaning == "diameter" and line.nominal:
            return f"{units.show(value, 'diameter')} ({line.nominal.name})"
        if kind and isinstance(value, float | int):
            return units.show(value, kind, trim=True)
        if COLUMNS[meaning].choices:
            return named(meaning).get(value, value)
        return _("Ambient") if value is AT_AMBIENT else shorten(getattr(value, "text", None) or cell_text(value))

    rows = [[str(line.number), *(shown(line, meaning) for meaning in meanings)] for line in lines]
    remarks = ["" if line.status == OK else " ".join(line.messages) for line in lines]
    labels = [str(COLUMNS[name].label) for name in meanings]
    return DataTable(_("The first rows, as they were read"), [_("Row"), *labels], rows, words=True, notes=remarks)
