"""A matrix of figures in which each cell has a mark and may open a page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape
from typing import NamedTuple

from django.utils.safestring import SafeString, mark_safe

from .sheets.workbook import Sheet, Styled
from .tables import DataTable

# As many as fit across a page that lies on its side.
_COLUMNS_ON_PAPER = 16
# As in the style sheet. Colour only repeats what the mark says.
_TINTS = ("", "#dcebfa", "#fdeccb", "#dff3e4", "#ece1f7", "#d9f2f2", "#e8eaed", "#fbdedb")


class GridCell(NamedTuple):
    text: str
    # As shown, for a spreadsheet.
    value: float | None = None
    mark: str = ""
    tint: int = 0
    note: str = ""
    url: str = ""


@dataclass(frozen=True)
class Grid:
    key: str
    # A word or two, for a switch and a sheet's tab.
    title: str
    caption: str
    headings: Sequence[str]
    rows: Sequence[tuple[str, Sequence[GridCell]]]
    legend: Sequence[str] = ()

    def html_rows(self) -> SafeString:
        """Written here because the template engine is slow over thousands of cells."""
        rows = (
            f'<tr><th scope="row">{escape(name)}</th>{"".join(map(_html, cells))}</tr>' for name, cells in self.rows
        )
        return mark_safe("".join(rows))

    def on_paper(self) -> Iterator[DataTable]:
        for start in range(0, len(self.headings) - 1, _COLUMNS_ON_PAPER):
            part = slice(start, start + _COLUMNS_ON_PAPER)
            rows = [[name, *(f"{one.text} {one.mark}".strip() for one in cells[part])] for name, cells in self.rows]
            yield DataTable(self.caption, [self.headings[0], *self.headings[1:][part]], rows)

    def sheet(self, name: str = "") -> Sheet:
        rows: list[Sequence[str | Styled]] = [self.headings]
        rows += ([label, *map(_styled, cells)] for label, cells in self.rows)
        return Sheet(name or self.title, rows, title=self.caption, notes=self.legend, is_matrix=True)


def _html(cell: GridCell) -> str:
    content = escape(cell.text) + (f" <small>{escape(cell.mark)}</small>" if cell.mark else "")
    if cell.url:
        content = f'<a href="{escape(cell.url)}" title="{escape(cell.note)}">{content}</a>'
    return f'<td class="tint-{cell.tint}">{content}</td>'


def _styled(cell: GridCell) -> Styled:
    if cell.value is None:
        return Styled(f"{cell.text} {cell.mark}".strip(), fill=_TINTS[cell.tint])
    return Styled(cell.value, suffix=f" {cell.mark}".rstrip(), fill=_TINTS[cell.tint])
