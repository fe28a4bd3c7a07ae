"""Each item's headline figures. They are stored, and worked out again when something that they rest on changes."""

import hashlib
import json
import time
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager, suppress
from functools import cached_property
from math import isclose
from typing import Any

from django.db import DatabaseError

from thermal_calc import __version__
from thermal_calc.common.language import gettext as _
from thermal_calc.common.sheets.sheet import SheetError
from thermal_calc.common.units import Kind, UnitSystem

from ..api.calls import CALLS
from ..line_lists.defaults import PAGE_STARTS, defaults_form, read_defaults
from ..line_lists.reading.header import read_file
from ..line_lists.review import layout_from
from ..line_lists.sized_list import SizedList
from ..line_lists.summary import StoredRow, Summary, packed
from ..models import Item, Project
from ..pages.presentation.compliance import verdict_title
from ..service import catalogue
from ..service.catalogue import ProductRecord
from ..service.requests import Request
from ..solver import InputError

Result = dict[str, Any]
# In an item's `slugs`: a ranking rests on the whole catalogue.
EVERY_PRODUCT = "*"
# In its `stamp`. After an edit a new result is no surprise, and after an import it is.
EDITED, IMPORTED = "", "imported"
_DERIVED = ("result", "slugs", "stamp", "earlier_result")


def own_products(project: Project) -> AbstractContextManager[None]:
    return catalogue.with_own_products(map(ProductRecord.of, project.products))


def request_of(item: Item) -> Request:
    request: Request = CALLS[item.case].request_type.model_validate(item.request)
    return request


def body_of(request: Request) -> dict[str, Any]:
    return request.model_dump(by_alias=True, exclude_defaults=True, exclude={"procedure"})


def sized_list(item: Item, units: UnitSystem | None = None) -> SizedList:
    """Raises SheetError, if its settings no longer answer for its file."""
    posted = item.request["settings"]
    layout, form = (
        layout_from(read_file(bytes(item.upload), posted.get("encoding", "")), posted),
        defaults_form(posted, PAGE_STARTS),
    )
    if (defaults := read_defaults(form)) is None or layout.questions:
        raise SheetError(
            " ".join(
                [
                    *(one.text for one in layout.questions),
                    *(f"{label}: {cause}" for _name, label, cause in form.field_errors()),
                ]
            )
        )
    return SizedList.of(layout, form, defaults, units or form.units)


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, default=vars).encode()).hexdigest()[:16]


def _headline(answer: dict[str, Any], body: dict[str, Any]) -> Result:
    heat = answer.get("result") or answer.get("held") or answer
    sought = [index for index, layer in enumerate(body["layers"]) if layer["thickness_m"] is None]
    found = {name: answer.get(name) for name in ("required_w", "outlet_c", "hours", "final_c")}
    found["thickness_m"] = (
        [answer["layers"][index]["commercial_thickness_m"] for index in sought] if answer.get("layers") else None
    )
    if "commercial_thickness_m" in answer:
        found["thickness_m"] = [answer["commercial_thickness_m"]]
    found |= {
        "heat_flow_w": heat.get("heat_flow_w"),
        "heat_flow_w_m": answer.get("heat_flow_w_m"),
        "surface_c": answer.get("surface_c"),
    }
    if "faces" in heat:
        found["surface_c"] = max(
            (face["surface_c"] for face in heat["faces"]), key=lambda one: abs(one - body["ambient"]["air_c"])
        )
    # A table or a ranking changes if any of its thicknesses does.
    many = answer.get("candidates") or [cell for row in answer.get("cells", ()) for cell in row]
    if many or "candidates" in answer:
        thicknesses_m = [one.get("commercial_thickness_m") for one in many]
        solved = [one for one in thicknesses_m if one is not None]
        found |= {
            "from_m": min(solved, default=None),
            "to_m": max(solved, default=None),
            "digest": _digest(thicknesses_m),
        }
    found |= {"verdict": (answer.get("compliance") or {}).get("verdict")}
    found["warnings"] = len(answer.get("warnings", ())) + sum(
        bool(cell.get("warnings") or "error" in cell) for cell in many
    )
    return {name: value for name, value in found.items() if value is not None}


def list_result(summary: Summary, rows: Sequence[StoredRow]) -> Result:
    counts = summary["counts"]
    return {
        "lines": len(rows),
        **{name: summary[name] for name in ("loss_w", "gain_w") if summary[name]},
        "digest": _digest([(row.results.to_buy_m, row.results.proposed_thickness_m) for row in rows]),
        # Sums, which change with any row's, and can be compared with a tolerance.
        "required_sum_m": sum(row.results.required_thickness_m or 0 for row in rows),
        "surface_sum_c": sum(row.results.surface_c or 0 for row in rows),
        "warnings": counts["warning"] + counts["error"],
    }


def keep_list(item: Item, summary: Summary, rows: Sequence[StoredRow]) -> None:
    item.summary, item.rows, item.result = summary, packed(rows), list_result(summary, rows)
    item.weighed()
    # A default or a mapping that no row takes is needed all the same, to open the list again.
    settings = item.request["settings"]
    named = {text for name, text in settings.items() if text and (name.endswith("_product") or "map_product" in name)}
    item.slugs = sorted(named | {row.values["product"] for row in rows if "product" in row.values})


def calculate(item: Item) -> None:
    """Sets its result and its slugs, and saves nothing. Its project's own products must be in force."""
    try:
        if item.is_list:
            sized = sized_list(item)
            keep_list(item, sized.summary, sized.rows)
            return
        named = sorted({layer["product"] for layer in item.request["layers"] if layer.get("product")})
        item.slugs = [EVERY_PRODUCT] if item.case == "recommend" else named
        item.result = _headline(CALLS[item.case].answer(request_of(item)).model_dump(), item.request)
    except (InputError, SheetError) as error:
        item.result = {"error": str(error)[:500]}


def is_same(before: Result, after: Result) -> bool:
    """As far as anyone would see. A new kind of warning is no new result."""

    def agree(one: Any, other: Any) -> bool:
        if isinstance(one, float | int) and isinstance(other, float | int):
            return isclose(one, other, rel_tol=1e-5, abs_tol=1e-7)
        return bool(one == other)

    if "error" in before or "error" in after:
        return ("error" in before) == ("error" in after)
    return all(agree(before.get(name), after.get(name)) for name in (before.keys() | after.keys()) - {"warnings"})


class Stamps:
    """Digests of what results rest on, from one reading of the catalogue."""

    def __init__(self) -> None:
        self._known: dict[tuple[str, ...], str] = {}

    @cached_property
    def products(self) -> dict[str, ProductRecord]:
        return {one.slug: one for one in catalogue.products(retired_too=True)}

    def used(self, slugs: Iterable[str]) -> list[ProductRecord]:
        wanted = set(slugs)
        return (
            [self.products[slug] for slug in sorted(self.products) if slug in wanted or EVERY_PRODUCT in wanted]
            if wanted
            else []
        )

    def of(self, item: Item) -> str:
        slugs = tuple(item.slugs)
        if slugs not in self._known:
            self._known[slugs] = f"{__version__} {_digest(self.used(slugs))}"
        return self._known[slugs]


def refresh(items: Iterable[Item], seconds: float = float("inf")) -> list[Item]:
    """Works out again those that are out of date. Returns any that there was no time for."""
    stamps, deadline, left = Stamps(), time.monotonic() + seconds, []
    for item in items:
        if item.stamp == stamps.of(item):
            continue
        if time.monotonic() > deadline:
            left.append(item)
            continue
        before = item.earlier_result or item.result
        calculate(item)
        item.earlier_result = None if item.stamp == EDITED or not before or is_same(before, item.result) else before
        item.stamp = stamps.of(item)
        names = (*_DERIVED, "summary", "rows", "size") if item.is_list else _DERIVED
        # An edit that came meanwhile wins. A full disk costs only the time to work it out again.
        with suppress(DatabaseError):
            Item.objects.filter(pk=item.pk, version=item.version).update(
                **{name: getattr(item, name) for name in names}
            )
    return left


class Describer:
    """A result in words. It looks each label up once, since a project may have hundreds."""

    def __init__(self, units: UnitSystem) -> None:
        self.units = units
        self.figures: tuple[tuple[str, str, Kind], ...] = (
            ("from_m", _("thinnest"), "thickness"),
            ("to_m", _("thickest"), "thickness"),
            ("required_w", _("tracing"), "power"),
            ("outlet_c", _("outlet"), "temperature"),
            ("final_c", _("reaches"), "temperature"),
            ("hours", _("after"), "hours"),
            ("heat_flow_w", _("heat flow"), "heat_flow"),
            ("heat_flow_w_m", _("heat flow"), "heat_flow_per_length"),
            ("loss_w", _("loss"), "heat_flow"),
            ("gain_w", _("gain"), "heat_flow"),
            ("surface_c", _("surface"), "temperature"),
        )

    def __call__(self, result: Result, *, in_full: bool = False) -> str:
        if "error" in result:
            return _("No result. Open it to see why.")
        show = self.units.show if in_full else self.units.brief
        parts = [" + ".join(show(one, "thickness") for one in result["thickness_m"])] if "thickness_m" in result else []
        parts += [_("%(count)s rows") % {"count": result["lines"]}] if "lines" in result else []
        parts += (f"{label} {show(result[name], kind)}" for name, label, kind in self.figures if name in result)
        parts += [f"{_('Code')}: {verdict_title(result['verdict']).lower()}"] if "verdict" in result else []
        return "; ".join(parts)

    def change(self, before: Result, after: Result) -> tuple[str, str]:
        """With more digits, if it takes them to show it."""
        was, now = self(before), self(after)
        if was == now:
            was, now = self(before, in_full=True), self(after, in_full=True)
        return was, now if was != now else f"{now}; {_('other figures within it')}"
