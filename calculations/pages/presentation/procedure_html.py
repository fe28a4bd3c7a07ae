"""The procedure as HTML. It runs to hundreds of steps, too many for the template engine to write quickly."""

import html
from collections.abc import Iterable
from functools import lru_cache

from django.utils.safestring import SafeString, mark_safe

from thermal_calc.common.numbers import decimal_mark

from ...solver.working import Entry
from .notations import MATHML
from .procedure import Block, cell_text, procedure_blocks

# The same titles and units come again and again.
escape = lru_cache(maxsize=1024)(html.escape)
_EQUALS = '<mo form="infix">=</mo>'


def procedure_html(entries: Iterable[Entry]) -> SafeString:
    return mark_safe(_blocks(procedure_blocks(entries, MATHML, decimal_mark()), level=3))


def _blocks(blocks: list[Block], level: int) -> str:
    return "".join(_WRITERS[block["type"]](block, level) for block in blocks)


def _math(*parts: str) -> str:
    return f'<math displaystyle="true">{"".join(parts)}</math>'


def _result(block: Block) -> str:
    return f'<span class="value">{_math(_EQUALS, block["result"])} {escape(block["unit"])}</span>'


def _step(block: Block, level: int) -> str:
    cited = f' <span class="cited">{escape(block["equation"])}</span>' if block["equation"] else ""
    formula = _math(block["symbol"], _EQUALS if block["symbol"] else "", block["formula"])
    working = f"{formula}{_math(_EQUALS, block['substituted'])}{_result(block)}"
    return f'<div class="step"><p>{escape(block["title"])}{cited}</p><div class="working">{working}</div></div>'


def _given(block: Block, level: int) -> str:
    working = _math(block["symbol"]) + _result(block)
    return f'<div class="given"><p>{escape(block["title"])}</p><div class="working">{working}</div></div>'


def _note(block: Block, level: int) -> str:
    return f'<p class="reason">{escape(block["text"])}</p>'


def _section(block: Block, level: int) -> str:
    title = f"<h{min(level, 6)}>{escape(block['title'])}</h{min(level, 6)}>"
    inner = _blocks(block["entries"], level + 1)
    if block["folded"]:
        return f'<details class="part"><summary>{title}</summary>{inner}</details>'
    return f'<div class="part">{title}{inner}</div>'


def _heading(column: Block) -> str:
    symbol = f"<math>{column['symbol']}</math> " if column["symbol"] else ""
    return f"{escape(column['title'])}<small>{symbol}{escape(column['unit'])}</small>"


def _table(block: Block, level: int) -> str:
    if any(row["entries"] for row in block["rows"]):
        return _table_that_opens(block, level)
    head = "".join(f'<th scope="col">{_heading(column)}</th>' for column in block["columns"])
    mark = decimal_mark()
    cells = ("".join(f"<td>{escape(cell_text(cell, mark))}</td>" for cell in row["cells"]) for row in block["rows"])
    body = "".join(f"<tr>{row}</tr>" for row in cells)
    caption = f"<caption>{escape(block['title'])}</caption>"
    return f"<table>{caption}<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


def _table_that_opens(block: Block, level: int) -> str:
    """A table's row cannot be a disclosure, so these are laid out as one, and each cell names its column."""
    head = "".join(f"<span>{_heading(column)}</span>" for column in block["columns"])
    labels = [f'<span class="unseen">{escape(column["title"])} </span>' for column in block["columns"]]
    rows, mark = [], decimal_mark()
    for row in block["rows"]:
        cells = "".join(
            f"<span>{label}{escape(cell_text(cell, mark))} </span>"
            for label, cell in zip(labels, row["cells"], strict=True)
        )
        rows.append(f"<details><summary>{cells}</summary>{_blocks(row['entries'], level)}</details>")
    title = f'<p class="caption">{escape(block["title"])}</p>'
    return f'<div class="iterations">{title}<div class="head" aria-hidden="true">{head}</div>{"".join(rows)}</div>'


_WRITERS = {"step": _step, "given": _given, "note": _note, "section": _section, "table": _table}
