from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from django.utils.safestring import SafeString, mark_safe

_LONGEST_TAG = 24


@dataclass(frozen=True)
class DataTable:
    """Text ready to show, for a page and the report. A row's first cell names it."""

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

    def html(self) -> SafeString:
        """Written here because a page can hold hundreds of cells, and the template engine is slow over each."""
        caption, kind = escape(self.caption), ' class="words"' if self.words else ""
        head = "".join([f'<th scope="col">{escape(heading)}</th>' for heading in self.headings])
        written = (
            f'<div class="scroll" role="group" tabindex="0" aria-label="{caption}"><table{kind}>'
            f"<caption>{caption}</caption><thead><tr>{head}</tr></thead><tbody>{self._rows()}</tbody></table></div>"
        )
        if self.folded:
            written = f'<details class="folded-table"><summary>{caption}</summary>{written}</details>'
        return mark_safe(written)

    def _rows(self) -> str:
        rows = []
        for number, (name, *cells) in enumerate(self.rows):
            chosen = ' class="chosen"' if number == self.highlighted else ""
            written = "".join([f"<td>{escape(cell)}</td>" for cell in cells])
            label = f'<a href="{escape(self.links[number])}">{escape(name)}</a>' if self.links else escape(name)
            # A tag such as S-101 should not break at its hyphen.
            whole = ' class="whole"' if "-" in name and " " not in name and len(name) <= _LONGEST_TAG else ""
            rows.append(f'<tr{chosen}><th scope="row"{whole}>{label}</th>{written}</tr>')
            if self.notes and self.notes[number]:
                rows.append(f'<tr class="remark"><td colspan="{len(cells) + 1}">{escape(self.notes[number])}</td></tr>')
        return "".join(rows)


def heading(label: object, unit: str) -> str:
    return f"{label} ({unit})" if unit else str(label)
