"""A list's rows on its page: searched, filtered, sorted, and a page at a time."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any
from urllib.parse import urlencode

from django.core.paginator import Paginator

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import significant
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

from ..pages.presentation.answer import round_money
from .line import STATUSES
from .requests import Shared, page_of
from .summary import StoredRow, status_label

_PER_PAGE = 50


def _orders(*, is_audit: bool) -> dict[str, tuple[str, Callable[[StoredRow], Any]]]:
    orders: dict[str, tuple[str, Callable[[StoredRow], Any]]] = {
        "status": (_("Errors and warnings first"), lambda row: ("error", "warning", "skipped", "ok").index(row.status)),
        "row": (_("As in the file"), lambda row: row.number),
        "tag": (_("Line"), lambda row: row.values.get("tag", "").casefold()),
        "heat": (
            _("Greatest heat flow"),
            lambda row: (-abs(row.results.heat_flow_w or 0), -abs(row.results.heat_flow_w_m or 0)),
        ),
        "thickness": (_("Thickest"), lambda row: -(row.results.thickness_m or 0)),
        "surface": (
            _("Hottest surface"),
            lambda row: float("inf") if row.results.surface_c is None else -row.results.surface_c,
        ),
    }
    if is_audit:
        orders["payback"] = (_("Quickest payback"), by_payback)
    return orders


def by_payback(row: StoredRow) -> float:
    return float("inf") if row.results.payback_years is None else row.results.payback_years


def listing(
    rows: Sequence[StoredRow], query: Mapping[str, str], shared: Shared, units: UnitSystem, *, is_audit: bool
) -> dict[str, Any]:
    orders, search, status = _orders(is_audit=is_audit), query.get("q", "")[:100].strip(), query.get("status", "")
    order = query["sort"] if query.get("sort") in orders else "status"
    words = search.casefold().split()
    found = [row for row in rows if status in ("", row.status)]
    for word in words:
        found = [
            row
            for row in found
            if word in f"{row.values.get('tag', '')} {row.values.get('product', '')} {row.message}".casefold()
        ]
    page = Paginator(sorted(found, key=orders[order][1]), _PER_PAGE).get_page(query.get("page", "1")[:9])
    span = {"first": page.start_index(), "last": page.end_index(), "count": len(found)}
    caption = _("Rows %(first)s to %(last)s of %(count)s") % span if found else _("No row matches.")
    return {
        "table": rows_table(caption, list(page), shared, units),
        "search": search,
        "statuses": [
            (key, label, key == status)
            for key, label in (("", _("Any status")), *((one, status_label(one)) for one in STATUSES))
        ],
        "orders": [(key, label, key == order) for key, (label, _by) in orders.items()],
        "page": page,
        "query": urlencode({"q": search, "status": status, "sort": order}),
    }


def rows_table(caption: str, rows: Sequence[StoredRow], shared: Shared | None, units: UnitSystem) -> DataTable:
    """Only with the columns that these rows have. With `shared`, each row opens its calculation."""
    columns: list[tuple[str, str, Kind]] = [
        (_("Outside diameter"), "diameter", "diameter"),
        (_("Fluid"), "temperature", "temperature"),
        (_("Required"), "required_thickness_m", "thickness"),
        (_("Thickness"), "thickness_m", "thickness"),
        (_("Surface"), "surface_c", "temperature"),
        (_("Heat flow"), "heat_flow_w_m", "heat_flow_per_length"),
        (_("In all"), "heat_flow_w", "heat_flow"),
        (_("Tracing"), "tracing_w_m", "power_per_length"),
        (_("Proposed"), "proposed_thickness_m", "thickness"),
        (_("Saved each year"), "saving_per_year", "number"),
        (_("Payback, years"), "payback_years", "number"),
    ]
    facts = [row.values | row.results._asdict() for row in rows]
    columns = [one for one in columns if any(isinstance(each.get(one[1]), float | int) for each in facts)]

    def shown(value: object, name: str, kind: Kind) -> str:
        if not isinstance(value, float | int):
            return ""
        if kind == "number":
            return round_money(value) if name == "saving_per_year" else significant(value, 2)
        return units.number(value, kind) if kind == "diameter" else units.headline(value, kind)

    cells = [
        [row.name, status_label(row.status), *(shown(each.get(name), name, kind) for _label, name, kind in columns)]
        for row, each in zip(rows, facts, strict=True)
    ]
    headings = [_("Line"), _("Status"), *(heading(label, units.symbol(kind)) for label, _name, kind in columns)]
    links = [page_of(row.values, shared, units) for row in rows] if shared else ()
    return DataTable(caption, headings, cells, links=links, notes=[row.message for row in rows])
