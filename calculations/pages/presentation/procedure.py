"""The recorded procedure as plain data in the reader's language. The page, the API and the report all show this."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from thermal_calc.common.language import gettext
from thermal_calc.common.numbers import significant

from ...solver.working import Column, Datum, Entry, Message, Row, Section, Step, Table
from .notations import PlainText
from .text import render
from .typeset import number, typeset

Block = dict[str, Any]


def procedure_blocks(entries: Iterable[Entry], notation: PlainText, decimal_mark: str = ".") -> list[Block]:
    def blocks(entries: Iterable[Entry]) -> list[Block]:
        written = map(block, entries)
        return [one for one in written if one["type"] != "section" or one["entries"]]

    def block(entry: Entry) -> Block:
        match entry:
            case Step(formula):
                named = {"title": gettext(formula.title), "equation": formula.equation}
                equation = vars(typeset(entry, notation, decimal_mark))
                return {"type": "step", **named, **equation, "value": entry.value, "unit": formula.unit}
            case Datum(title, symbol, value, unit):
                written = {"symbol": notation.symbol(symbol), "result": number(value, notation, decimal_mark, 7)}
                return {"type": "given", "title": gettext(title), **written, "value": value, "unit": unit}
            case Section(title, inner, folded, searching):
                return {
                    "type": "section",
                    "title": render(title),
                    "folded": folded,
                    "searching": searching,
                    "entries": blocks(inner),
                }
            case Table(title, columns, rows):
                body = {
                    "columns": [column_block(column) for column in columns],
                    "rows": [row_block(row) for row in rows],
                }
                return {"type": "table", "title": render(title), **body}
            case Message():
                return {"type": "note", "text": render(entry)}

    def column_block(column: Column) -> Block:
        symbol = notation.symbol(column.symbol) if column.symbol else ""
        return {"title": gettext(column.title), "symbol": symbol, "unit": column.unit}

    def row_block(row: Row) -> Block:
        cells = [render(cell) if isinstance(cell, Message) else cell for cell in row.cells]
        return {"cells": cells, "entries": blocks(row.working)}

    # `typeset` tries each formula on rounded numbers, of which numpy need not warn.
    with np.errstate(all="ignore"):
        return blocks(entries)


def cell_text(cell: float | str, mark: str = "") -> str:
    return cell if isinstance(cell, str) else significant(cell, 6, mark=mark)
