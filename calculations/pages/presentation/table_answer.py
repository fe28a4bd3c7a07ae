"""A thickness table, in each of its views and as specifications print it."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from thermal_calc.common.grids import Grid, GridCell
from thermal_calc.common.language import gettext as _
from thermal_calc.common.tables import heading
from thermal_calc.common.units import Kind, UnitSystem

from ...service.thickness_table import Cell, ThicknessTable
from ...solver import Message
from .answer import Answer, Figure
from .text import render

_REFUSED_TINT = 7


def _marks() -> dict[str, tuple[str, int, str]]:
    """For what governs: its letter, its tint and its meaning."""
    letters = _("C (code), S (surface), H (heat), E (economic), D (dry), R (rating)")
    code, surface, heat, cost, dry, rating = (part[0] for part in letters.split(", "))
    of_heat, of_rating = (heat, 3, _("the heat flow")), (rating, 6, _("an outer layer's rating"))
    return {
        "code": (code, 1, _("the code")),
        "surface_c": (surface, 2, _("the surface temperature")),
        "heat_flow_w_m": of_heat,
        "heat_flux_w_m2": of_heat,
        "economic": (cost, 4, _("the least cost")),
        "no_condensation": (dry, 5, _("a dry surface")),
        "max_service_c": of_rating,
        "min_service_c": of_rating,
    }


def _to_buy_m(cell: Cell) -> float:
    return cell.nominal_thickness_m or cell.commercial_thickness_m


@dataclass(frozen=True)
class _Layout:
    table: ThicknessTable
    names: Sequence[str]
    temperatures_c: Sequence[float]
    units: UnitSystem

    def each(self) -> Iterator[tuple[str, Cell]]:
        """With where it is."""
        columns = [self.units.show(one, "temperature", trim=True) for one in self.temperatures_c]
        for name, row in zip(self.names, self.table.cells, strict=True):
            for column, cell in zip(columns, row, strict=True):
                yield f"{name}, {column}", cell

    def summarised(self, findings: Sequence[tuple[str, Message]]) -> dict[str, str]:
        """A line for each kind, by its template, with the first cell's own figures."""
        counts, lines = Counter(message.template for _place, message in findings), dict[str, str]()
        for place, message in findings:
            if message.template not in lines:
                others = counts[message.template] - 1
                where = _("%(cell)s, and %(count)s more") % {"cell": place, "count": others} if others else place
                lines[message.template] = f"{where}: {render(message, self.units)}"
        return lines


def table_answer(
    table: ThicknessTable,
    names: Sequence[str],
    temperatures_c: Sequence[float],
    links: Sequence[Sequence[str]],
    units: UnitSystem,
) -> Answer:
    layout, marks = _Layout(table, names, temperatures_c, units), _marks()
    cells = [cell for _place, cell in layout.each()]
    refusals = layout.summarised([(place, cell.error) for place, cell in layout.each() if cell.error])
    warnings = layout.summarised([(place, one.message) for place, cell in layout.each() for one in cell.warnings])
    numbers = {template: str(number) for number, template in enumerate(refusals, start=1)}
    governing = dict.fromkeys(marks[cell.governing] for cell in cells if not cell.error and cell.thickness_m)
    legend = [
        _("What governs: %(marks)s.") % {"marks": "; ".join(f"{mark}, {text}" for mark, _tint, text in governing)}
    ] * bool(governing)
    legend += [_("* has a warning.")] * bool(warnings)
    legend += [f"× {numbers[template]}. {line}" for template, line in refusals.items()]
    # Every view shares these.
    blanks = [
        [_blank(cell, url, marks, numbers, units) for cell, url in zip(row, urls, strict=True)]
        for row, urls in zip(table.cells, links, strict=True)
    ]

    def view(key: str, title: str, caption: str, figure: Callable[[Cell], tuple[float, Kind]]) -> Grid:
        headings = [_("Size"), *(units.show(one, "temperature", trim=True) for one in temperatures_c)]
        rows = [
            (
                name,
                [
                    blank if cell.error else _filled(blank, *figure(cell), units)
                    for cell, blank in zip(row, each, strict=True)
                ],
            )
            for name, row, each in zip(names, table.cells, blanks, strict=True)
        ]
        return Grid(key, title, caption, headings, rows, legend)

    per = {"line": units.symbol("heat_flow_per_length"), "flat": units.symbol("heat_flux")}
    answer = Answer(
        table.problem.method.title,
        _figures(cells, units),
        [f"* {line}" for line in warnings.values()],
        problem=table.problem,
    )
    answer.views = [
        view(
            "thickness",
            _("Thickness"),
            heading(_("Thickness to buy"), units.symbol("thickness")),
            lambda cell: (_to_buy_m(cell), "thickness"),
        ),
        view("heat", _("Heat flow"), _("Heat flow at that thickness (%(line)s; if flat, %(flat)s)") % per, _heat),
        view(
            "surface",
            _("Surface"),
            heading(_("Surface temperature at that thickness"), units.symbol("temperature")),
            lambda cell: (cell.surface_c, "temperature"),
        ),
    ]
    answer.grids = [grid for side in (1, -1) if (grid := _as_specified(layout, side))]
    return answer


def _heat(cell: Cell) -> tuple[float, Kind]:
    if cell.heat_flow_w_m is None:
        return abs(cell.heat_flux_w_m2), "heat_flux"
    return abs(cell.heat_flow_w_m), "heat_flow_per_length"


def _blank(
    cell: Cell, url: str, marks: dict[str, tuple[str, int, str]], numbers: dict[str, str], units: UnitSystem
) -> GridCell:
    if cell.error:
        return GridCell("×", None, numbers[cell.error.template], _REFUSED_TINT, render(cell.error, units), url)
    mark, tint, meaning = marks[cell.governing] if cell.thickness_m else ("", 0, "")
    return GridCell("", None, mark + "*" * bool(cell.warnings), tint, meaning, url)


def _filled(blank: GridCell, value: float, kind: Kind, units: UnitSystem) -> GridCell:
    return GridCell(units.headline(value, kind), round(units.convert(value, kind), 2), *blank[2:])


def _figures(cells: Sequence[Cell], units: UnitSystem) -> list[Figure]:
    sized = [_to_buy_m(cell) for cell in cells if not cell.error]
    unmet = _("%(count)s have no answer") % {"count": len(cells) - len(sized)} if len(sized) < len(cells) else ""
    figures = [Figure(_("Cells"), str(len(cells)), note=unmet)]
    if sized:
        figures[:0] = (
            Figure.of(label, thickness_m, "thickness", units)
            for label, thickness_m in ((_("Thinnest"), min(sized)), (_("Thickest"), max(sized)))
        )
    return figures


def _as_specified(layout: _Layout, side: int) -> Grid | None:
    """The hot side or the cold. A thickness serves up to a temperature only if it serves every milder one too."""
    units, air_c = layout.units, float(layout.table.problem.ambient.air_c)
    order = sorted((side * one, place) for place, one in enumerate(layout.temperatures_c) if side * (one - air_c) > 0)
    rows = [[(side * signed, row[place]) for signed, place in order] for row in layout.table.cells]
    thicknesses_m = sorted({_to_buy_m(cell) for row in rows for _at, cell in row if not cell.error})
    if not thicknesses_m:
        return None

    def reach(row: list[tuple[float, Cell]]) -> list[GridCell]:
        served, needed_m = dict[float, float](), 0.0
        for at_c, cell in row:
            if cell.error:
                break
            needed_m = max(needed_m, _to_buy_m(cell))
            served[needed_m] = at_c
        return [
            GridCell(
                units.number(served[one], "temperature", trim=True), round(units.convert(served[one], "temperature"), 2)
            )
            if one in served
            else GridCell("")
            for one in thicknesses_m
        ]

    if side > 0:
        key, title, caption = "hot", _("Highest temperatures"), _("The highest temperature that each thickness serves")
    else:
        key, title, caption = "cold", _("Lowest temperatures"), _("The lowest temperature that each thickness serves")
    return Grid(
        key,
        title,
        heading(caption, units.symbol("temperature")),
        [_("Size"), *(units.brief(one, "thickness") if one else _("Bare") for one in thicknesses_m)],
        [(name, reach(row)) for name, row in zip(layout.names, rows, strict=True)],
        [_("Only the table's own temperatures were tried. A blank is a thickness that this size does not need.")],
    )
