"""The bill of quantities: what to buy, by product, size and thickness."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import fixed
from thermal_calc.common.sheets.writing import Row
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

from ..service import catalogue
from ..solver import ELEMENTS
from .line import Line
from .results import OutputColumn

_MOST_SHOWN = 1000


class Item(NamedTuple):
    """In SI. A stored list holds them in this order, so a new one goes last."""

    product: str
    conductivity_w_mk: float | None
    outer_diameter_m: float | None
    # Its nominal size, or what it is if no pipe.
    size: str
    thickness_m: float
    lines: int
    length_m: float | None
    jacket_m2: float | None = None
    volume_m3: float | None = None
    mass_kg: float | None = None


_AMOUNTS = (
    OutputColumn("outer_diameter_m", "outer_diameter", "diameter"),
    OutputColumn("thickness_m", "thickness", "thickness"),
    OutputColumn("length_m", "length", "length"),
    OutputColumn("jacket_m2", "jacket", "area"),
    OutputColumn("volume_m3", "volume", "volume", 5),
    OutputColumn("mass_kg", "mass", "mass"),
)


def bill_of(lines: Sequence[Line], *, is_audit: bool) -> list[Item]:
    """Of an audit, it holds only the new work. A line with no length is counted, and adds no amount."""
    alike = defaultdict(list)
    for line in lines:
        values, found = line.values, line.results
        thickness_m = (found.jacket_m2 and found.proposed_thickness_m) if is_audit else found.thickness_m
        if line.counts and thickness_m:
            element = values.get("element", "pipe")
            size = (line.nominal.name if line.nominal else "") if element == "pipe" else element
            alike[
                values.get("product", ""), values.get("conductivity"), values.get("diameter"), size, thickness_m
            ].append(line)
    named = any(key[0] for key in alike)
    densities = {one.slug: one.mean_density_kg_m3 for one in catalogue.products(retired_too=True)} if named else {}
    items = []
    for key, own in alike.items():
        length_m = sum(line.values.get("length", 0.0) for line in own if line.results.heat_flow_w_m is not None)
        area_m2, volume_m3 = (
            sum(getattr(line.results, name) or 0.0 for line in own) for name in ("jacket_m2", "volume_m3")
        )
        amounts = (length_m, area_m2, volume_m3, volume_m3 * (densities.get(key[0]) or 0))
        items.append(Item(*key, len(own), *(amount or None for amount in amounts)))
    return sorted(
        items,
        key=lambda one: (one.product, one.conductivity_w_mk or 0, one.outer_diameter_m or 0, one.size, one.thickness_m),
    )


def _insulant(item: Item, units: UnitSystem) -> str:
    return item.product or f"λ {units.show(item.conductivity_w_mk or 0, 'conductivity')}"


def bill_rows(items: Sequence[Item], units: UnitSystem) -> Iterator[Row]:
    yield ["product", *(one.heading(units) for one in _AMOUNTS), "size", "lines"]
    for item in items:
        amounts = ((getattr(item, one.field), one) for one in _AMOUNTS)
        yield [
            _insulant(item, units),
            *(value and round(units.convert(value, one.kind), one.decimals) for value, one in amounts),
            item.size,
            item.lines,
        ]


def bill_table(items: Sequence[Item], units: UnitSystem, *, is_audit: bool) -> DataTable:
    titles = {one.slug: one.title for one in catalogue.products(retired_too=True)}
    amounts: tuple[tuple[str, Kind, int], ...] = (
        (_("Length"), "length", 1),
        (_("Jacket"), "area", 1),
        (_("Volume"), "volume", 3),
        (_("Mass"), "mass", 0),
    )

    def size(item: Item) -> str:
        diameter = units.show(item.outer_diameter_m, "diameter") if item.outer_diameter_m else ""
        return f"{_(ELEMENTS[item.size].title)} {diameter}".strip() if item.size in ELEMENTS else item.size or diameter

    rows = [
        [
            titles.get(item.product) or _insulant(item, units),
            size(item),
            units.number(item.thickness_m, "thickness"),
            str(item.lines),
            *(
                fixed(units.convert(value, kind), decimals, trim=True) if value else "–"
                for value, (_label, kind, decimals) in zip(item[-4:], amounts, strict=True)
            ),
        ]
        for item in items[:_MOST_SHOWN]
    ]
    caption = _("Bill of quantities, for the proposed work") if is_audit else _("Bill of quantities")
    caption += f" ({len(rows)} / {len(items)})" * (len(rows) < len(items))
    headings = [_("Product"), _("Size"), heading(_("Thickness"), units.symbol("thickness")), _("Lines")]
    return DataTable(
        caption,
        [*headings, *(heading(label, units.symbol(kind)) for label, kind, _decimals in amounts)],
        rows,
        folded=len(rows) > 12,
    )
