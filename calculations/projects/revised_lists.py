"""A line list's next revision: it takes over the last one's corrections, and says which lines differ."""

from collections import Counter, defaultdict, deque
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from thermal_calc.common.language import gettext as _
from thermal_calc.common.sheets.cells import simplified
from thermal_calc.common.sheets.sheet import Sheet
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import UnitSystem

from ..line_lists.reading.header import Table, find_table
from ..line_lists.review import place_of
from ..line_lists.summary import StoredRow

_MOST_LISTED = 500
_KINDS = ("thickness", "new", "gone", "changed")
_OF_THE_OLD_TABLE = ("meaning", "unit", "shown_for", "sheet", "header_row")
Changes = dict[str, Any]


def carried_over(posted: Mapping[str, str], old_headings: Sequence[str], sheets: list[Sheet]) -> dict[str, str]:
    """What was said of a column goes with its heading, wherever that now stands."""
    table = _table(posted, old_headings, sheets)
    kept = {name: text for name, text in posted.items() if name == "units" or not name.startswith(_OF_THE_OLD_TABLE)}
    old = dict(zip(_numbered(old_headings), range(len(old_headings)), strict=True))
    for index, key in enumerate(_numbered(table.headings)):
        for field in ("meaning", "unit"):
            if text := posted.get(f"{field}{old.get(key)}"):
                kept[f"{field}{index}"] = text
    where = {"sheet": table.sheet.name, "header_row": str(table.header_row + 1), "header_rows": str(table.header_rows)}
    return kept | where | {"shown_for": place_of(table)}


def _table(posted: Mapping[str, str], old_headings: Sequence[str], sheets: list[Sheet]) -> Table:
    """The one that is detected, unless the place that was chosen before has more of the old headings."""
    sheet = next((one for one in sheets if one.name == posted.get("sheet")), None)
    tables = [find_table(sheets, sheet.name if sheet else "")]
    row, height = (
        int(text) if (text := posted.get(name, "")).isdecimal() else 0 for name in ("header_row", "header_rows")
    )
    if 0 < row <= len(tables[0].sheet.rows) and 0 < height <= 3:
        tables.append(Table(tables[0].sheet, row - 1, height))
    return max(tables, key=lambda table: len(set(_numbered(table.headings)) & set(_numbered(old_headings))))


def _numbered(names: Sequence[str]) -> list[tuple[str, int]]:
    """A name may come twice."""
    seen, keys = Counter[str](), []
    for name in map(simplified, names):
        seen[name] += 1
        keys.append((name, seen[name]))
    return keys


def _lines(rows: Sequence[StoredRow]) -> list[StoredRow]:
    return [row for row in rows if row.values.keys() - {"tag"} and (row.values.get("tag") or row.status != "skipped")]


def _paired(old: list[StoredRow], new: list[StoredRow]) -> list[tuple[StoredRow | None, StoredRow | None]]:
    """One tag may cover several segments, so rows pair off by the closest likeness first."""
    likenesses: tuple[Callable[[Mapping[str, Any]], object], ...] = (
        lambda values: (values.get("tag"), values.get("diameter"), values.get("temperature"), values.get("length")),
        lambda values: (values.get("tag"), values.get("diameter"), values.get("temperature")),
        lambda values: values.get("tag") and (values["tag"], values.get("diameter")),
        lambda values: values.get("tag"),
    )
    pairs: list[tuple[StoredRow | None, StoredRow | None]] = []
    for likeness in likenesses:
        waiting, unmatched = defaultdict[object, deque[StoredRow]](deque), []
        for row in old:
            waiting[likeness(row.values)].append(row)
        for row in new:
            if (key := likeness(row.values)) and waiting[key]:
                pairs.append((waiting[key].popleft(), row))
            else:
                unmatched.append(row)
        old, new = [row for rows in waiting.values() for row in rows], unmatched
    return [*pairs, *((row, None) for row in old), *((None, row) for row in new)]


def _needed_m(row: StoredRow | None) -> float | None:
    if row is None:
        return None
    return row.results.thickness_m if row.results.to_buy_m is None else row.results.to_buy_m


def compare(old_rows: Sequence[StoredRow], new_rows: Sequence[StoredRow]) -> Changes:
    lines = []
    for before, after in _paired(_lines(old_rows), _lines(new_rows)):
        if before and after:
            kind = "thickness" if _needed_m(before) != _needed_m(after) else "changed" * (before.values != after.values)
        else:
            kind = "new" if after else "gone"
        if kind and (row := after or before):
            lines.append([row.values.get("tag") or row.name, kind, _needed_m(before), _needed_m(after)])
    counts = Counter(line[1] for line in lines)
    lines.sort(key=lambda line: _KINDS.index(line[1]))
    return {"counts": {kind: counts[kind] for kind in _KINDS}, "lines": lines[:_MOST_LISTED]}


def changes_table(changes: Changes, units: UnitSystem) -> DataTable:
    titles = {
        "thickness": _("Needs another thickness"),
        "new": _("New"),
        "gone": _("Gone"),
        "changed": _("Changed, at the same thickness"),
    }
    counts = "; ".join(f"{titles[kind].lower()}: {changes['counts'].get(kind, 0)}" for kind in _KINDS)
    rows = [
        [name, titles[kind], *("" if one is None else units.number(one, "thickness") for one in thicknesses_m)]
        for name, kind, *thicknesses_m in changes["lines"]
    ]
    headings = [
        _("Line"),
        _("Change"),
        *(heading(label, units.symbol("thickness")) for label in (_("Before"), _("Now"))),
    ]
    return DataTable(f"{_('Against the revision before')} ({counts})", headings, rows, words=True)
