"""A calculated list's totals, worst lines and rows that need attention. It is stored as JSON, in SI."""

import heapq
from collections import Counter, defaultdict
from typing import Any

from django.utils.translation import gettext as _

from thermal_calc.common.numbers import fixed
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

from ..pages.presentation.answer import Figure
from ..reference.pipe_sizes import BY_KEY
from ..service import catalogue
from .lines import ERROR, OK, SKIPPED, STATUSES, WARNING, Line
from .requests import page_of
from .results import Results

Summary = dict[str, Any]

_WORST, _MOST_LISTED, _MOST_QUANTITIES = 10, 200, 1000


def count_statuses(lines: list[Line]) -> dict[str, int]:
    counts = Counter(line.status for line in lines)
    return {status: counts[status] for status in STATUSES}


def summarise(lines: list[Line], series: str) -> Summary:
    solved = [line for line in lines if line.pending]
    whole = [line.results.heat_flow_w for line in solved if line.results.heat_flow_w is not None]
    totals: dict[tuple, list[float]] = defaultdict(lambda: [0, 0.0])
    for line in solved:
        values = line.values
        total = totals[
            values.get("product", ""),
            values.get("conductivity"),
            values["diameter"],
            line.nominal.name if line.nominal else "",
            line.results.thickness_m,
        ]
        total[0] += 1
        total[1] += values.get("length", 0.0)

    def heat(line: Line) -> float:
        return abs((line.results.heat_flow_w if whole else line.results.heat_flow_w_m) or 0)

    worst = heapq.nlargest(_WORST, solved, key=heat)
    attention = sorted(
        (line for line in lines if line.status != OK), key=lambda line: (ERROR, WARNING, SKIPPED).index(line.status)
    )
    return {
        "counts": count_statuses(lines),
        "loss_w": sum(heat for heat in whole if heat > 0),
        "gain_w": -sum(heat for heat in whole if heat < 0),
        "without_length": len(solved) - len(whole),
        "quantities": [
            [*key, *total]
            for key, total in sorted(totals.items(), key=lambda item: (item[0][0], item[0][1] or 0, item[0][2:]))
        ],
        "worst": [_listed(line, series) for line in worst],
        "attention": [_listed(line, series) for line in attention[:_MOST_LISTED]],
    }


def _listed(line: Line, series: str) -> dict[str, Any]:
    return {
        "number": line.number,
        "values": line.values | {"series": series},
        "results": line.results,
        "status": line.status,
        "message": " ".join(line.messages),
    }


def single_calculation(stored: dict[str, Any], units: UnitSystem) -> str:
    values = dict(stored)
    series = values.pop("series")
    # As a summary of version 1 has it.
    if size := values.pop("pipe_size", None):
        values["diameter"] = BY_KEY[size].outer_diameter_m
    return page_of(values, series, units)


def status_label(status: str) -> str:
    return {OK: _("OK"), WARNING: _("Warning"), SKIPPED: _("Skipped"), ERROR: _("Error")}[status]


def summary_figures(summary: Summary, units: UnitSystem) -> list[Figure]:
    unknown = (
        _("leaving out %(count)s with no length") % {"count": summary["without_length"]}
        if summary["without_length"]
        else ""
    )
    figures = []
    if summary["loss_w"]:
        figures.append(
            Figure(_("Heat loss"), units.number(summary["loss_w"], "heat_flow"), units.symbol("heat_flow"), unknown)
        )
    elif unknown and not summary["gain_w"]:
        figures.append(Figure(_("Heat loss"), "–", note=_("a total needs the lengths of the lines")))
    if summary["gain_w"]:
        figures.append(
            Figure(_("Heat gain"), units.number(summary["gain_w"], "heat_flow"), units.symbol("heat_flow"), unknown)
        )
    return figures + [Figure(status_label(status), str(summary["counts"][status])) for status in STATUSES]


def summary_tables(summary: Summary, units: UnitSystem) -> list[DataTable]:
    def name(line: dict[str, Any]) -> str:
        row = _("Row %(number)s") % {"number": line["number"]}
        return f"{line['values']['tag']} ({row.lower()})" if line["values"].get("tag") else row

    def links(lines: list[dict[str, Any]]) -> list[str]:
        return [single_calculation(line["values"], units) for line in lines]

    attention, worst = summary["attention"], summary["worst"]
    caption = _("Rows that need attention")
    if sum(summary["counts"].values()) - summary["counts"][OK] > len(attention):
        caption = _("The first %(count)s rows that need attention. The download has them all") % {
            "count": len(attention)
        }
    rows = [[name(line), status_label(line["status"]), line["message"]] for line in attention]
    tables = [DataTable(caption, [_("Line"), _("Status"), _("Why")], rows, links=links(attention), words=True)]

    kinds: tuple[Kind, ...] = ("thickness", "thickness", "temperature", "heat_flow_per_length", "heat_flow")
    labels = (_("Required"), _("Thickness"), _("Surface temperature"), _("Heat flow per length"), _("Heat flow"))
    rows = [
        [
            name(line),
            *(
                "" if value is None else units.number(value, kind)
                for value, kind in zip(Results(*line["results"]), kinds, strict=True)
            ),
        ]
        for line in worst
    ]
    headings = [_("Line"), *(heading(label, units.symbol(kind)) for label, kind in zip(labels, kinds, strict=True))]
    tables.append(DataTable(_("The lines with the greatest heat flow"), headings, rows, links=links(worst)))
    return [table for table in (*tables, _quantity_table(summary, units)) if table.rows]


def _quantity_table(summary: Summary, units: UnitSystem) -> DataTable:
    titles = {one.slug: one.title for one in catalogue.products(retired_too=True)}
    rows = [
        [
            titles.get(slug, slug) if slug else f"λ {units.show(conductivity, 'conductivity')}",
            nominal or units.show(diameter_m, "diameter"),
            units.number(thickness_m, "thickness"),
            str(count),
            fixed(units.convert(length_m, "length"), 1, trim=True) if length_m else "–",
        ]
        for slug, conductivity, diameter_m, nominal, thickness_m, count, length_m in summary["quantities"][
            :_MOST_QUANTITIES
        ]
    ]
    caption = _("Length by product, size and thickness")
    if len(rows) < len(summary["quantities"]):
        caption += f" ({len(rows)} / {len(summary['quantities'])})"
    headings = [
        _("Product"),
        _("Pipe size"),
        heading(_("Thickness"), units.symbol("thickness")),
        _("Lines"),
        heading(_("Length"), units.symbol("length")),
    ]
    return DataTable(caption, headings, rows)
