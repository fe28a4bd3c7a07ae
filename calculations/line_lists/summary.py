"""What is kept of a calculated list: its totals, and its rows. Both are stored as JSON, in SI."""

import json
import zlib
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import Kind, UnitSystem

from ..pages.presentation.answer import Figure
from ..reference.pipe_sizes import BY_KEY
from .bill import bill_of
from .defaults import Defaults, shared_by_lines
from .line import ERROR, OK, SKIPPED, STATUSES, WARNING, Line
from .results import Results

Summary = dict[str, Any]


class StoredRow(NamedTuple):
    number: int
    status: str
    message: str
    results: Results
    values: dict[str, Any]
    is_hidden: bool = False

    @property
    def counts(self) -> bool:
        return self.status in (OK, WARNING) and not self.is_hidden

    @property
    def name(self) -> str:
        row = _("Row %(number)s") % {"number": self.number}
        return f"{self.values['tag']} ({row.lower()})" if self.values.get("tag") else row


def stored_rows(lines: Sequence[Line]) -> list[StoredRow]:
    return [
        StoredRow(one.number, one.status, " ".join(one.messages), one.results, one.values, one.is_hidden)
        for one in lines
    ]


def packed(rows: Sequence[StoredRow]) -> bytes:
    return zlib.compress(json.dumps(rows, separators=(",", ":")).encode(), 1)


def unpacked(data: bytes | memoryview) -> list[StoredRow]:
    rows = json.loads(zlib.decompress(data))
    return [
        StoredRow(number, status, message, Results(*results), *rest) for number, status, message, results, *rest in rows
    ]


def from_version_1(summary: Summary) -> tuple[Summary, list[StoredRow]]:
    """Such a list kept only its worst rows, and those that needed attention."""
    rows, series = {}, "metric"
    for one in (*summary["attention"], *summary["worst"]):
        values = dict(one["values"])
        series = values.pop("series")
        if size := values.pop("pipe_size", None):
            values["diameter"] = BY_KEY[size].outer_diameter_m
        rows[one["number"]] = StoredRow(one["number"], one["status"], one["message"], Results(*one["results"]), values)
    is_whole = len(rows) == sum(summary["counts"].values())
    notes = [
        *summary["notes"],
        *([] if is_whole else [_("Only some rows are listed here. Run the list again to see them all.")]),
    ]
    return summary | {"shared": {"series": series}, "notes": notes, "basis": [], "audit": ""}, list(rows.values())


def count_statuses(lines: Sequence[Line]) -> dict[str, int]:
    counts = Counter(line.status for line in lines)
    return {status: counts[status] for status in STATUSES}


def summarise(lines: Sequence[Line], defaults: Defaults) -> Summary:
    solved = [line for line in lines if line.counts]
    whole = [line.results.heat_flow_w for line in solved if line.results.heat_flow_w is not None]
    tracing_w = (
        line.results.tracing_w or (line.results.tracing_w_m or 0) * line.values.get("length", 0) for line in solved
    )
    return {
        "counts": count_statuses(lines),
        "loss_w": sum(heat for heat in whole if heat > 0),
        "gain_w": -sum(heat for heat in whole if heat < 0),
        "tracing_w": sum(tracing_w),
        "without_length": len(solved) - len(whole),
        "quantities": bill_of(lines, is_audit=bool(defaults.get("audit"))),
        "shared": shared_by_lines(defaults),
        "audit": defaults.get("audit", ""),
        "currency": defaults.get("currency", ""),
    }


def status_label(status: str) -> str:
    return {OK: _("OK"), WARNING: _("Warning"), SKIPPED: _("Skipped"), ERROR: _("Error")}[status]


def summary_figures(summary: Summary, units: UnitSystem) -> list[Figure]:
    unknown = (
        _("leaving out %(count)s with no length") % {"count": summary["without_length"]}
        if summary["without_length"]
        else ""
    )
    totals: tuple[tuple[str, str, Kind], ...] = (
        (_("Heat loss"), "loss_w", "heat_flow"),
        (_("Heat gain"), "gain_w", "heat_flow"),
        (_("Tracing"), "tracing_w", "power"),
    )
    figures = [
        Figure(label, units.number(summary[name], kind), units.symbol(kind), unknown)
        for label, name, kind in totals
        if summary.get(name)
    ]
    if unknown and not figures:
        figures.append(Figure(_("Heat loss"), "–", note=_("a total needs the lengths of the lines")))
    return figures + [Figure(status_label(status), str(summary["counts"][status])) for status in STATUSES]
