from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from django.utils.safestring import SafeString, mark_safe


@dataclass(frozen=True)
class DataTable:
    """Text ready to show, for `templates/parts/table.html` and the report. A row's first cell names it."""

    caption: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]
    highlighted: int | None = None
    # An address for each row's name.
    links: Sequence[str] = ()
    # Its cells are sentences, not numbers.
    words: bool = False
    # On a page it waits behind its caption.
    folded: bool = False
    # A remark on each row, which stands beneath it.
    notes: Sequence[str] = ()

    def html_rows(self) -> SafeString:
        """Written here because a page can hold hundreds of cells, and the template engine is slow over each."""
        rows = []
        for number, (name, *cells) in enumerate(self.rows):
            chosen = ' class="chosen"' if number == self.highlighted else ""
            written = "".join(f"<td>{escape(cell)}</td>" for cell in cells)
            label = f'<a href="{escape(self.links[number])}">{escape(name)}</a>' if self.links else escape(name)
            rows.append(f'<tr{chosen}><th scope="row">{label}</th>{written}</tr>')
            if self.notes and self.notes[number]:
                rows.append(f'<tr class="remark"><td colspan="{len(cells) + 1}">{escape(self.notes[number])}</td></tr>')
        return mark_safe("".join(rows))


def heading(label: object, unit: str) -> str:
    return f"{label} ({unit})" if unit else str(label)
