"""What a result page shows, as text in the reader's language and units. Every case fills in the same structure."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import SupportsFloat

from django.utils.safestring import SafeString

from thermal_calc.common.charts import Chart
from thermal_calc.common.grids import Grid
from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import significant
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import SI, Kind, UnitSystem

from ...solver import HeatFlow, Notice, Problem
from .text import render

# A label, a value in SI or None, and its kind.
Quantity = tuple[str, SupportsFloat | None, Kind]


@dataclass(frozen=True)
class Figure:
    label: str
    number: str
    unit: str = ""
    note: str = ""
    # The number and its unit with all their digits, where the headline is rounded. For a thickness, the exact one.
    in_full: tuple[str, str] | None = None

    @classmethod
    def of(cls, label: str, value: SupportsFloat, kind: Kind, units: UnitSystem, note: str = "") -> "Figure":
        unit = units.symbol(kind)
        return cls(label, units.headline(value, kind), unit, note, (units.number(value, kind), unit))

    @property
    def full_number(self) -> str:
        return self.in_full[0] if self.in_full else self.number

    @property
    def full_unit(self) -> str:
        return self.in_full[1] if self.in_full else self.unit

    def __str__(self) -> str:
        return f"{self.label}: {self.number} {self.unit}".rstrip()


@dataclass(frozen=True)
class Drawing:
    title: str
    svg: SafeString


@dataclass(frozen=True)
class Link:
    label: str
    url: str


@dataclass(frozen=True)
class Fold:
    title: str
    # What it comes to, and a line about it.
    headline: str
    detail: str
    note: str
    table: DataTable
    warning: str = ""


@dataclass(frozen=True)
class Folds:
    caption: str
    items: list[Fold]


@dataclass
class Answer:
    # The standard and its edition, or whatever else the numbers rest on.
    method: str
    figures: list[Figure]
    warnings: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    # Rows that each open to a table of their own.
    folds: Folds | None = None
    # Views of one matrix, of which a page shows one, and then those that are always shown.
    views: list[Grid] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    tables: list[DataTable] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    # The same duty, on the other pages that it fits.
    handovers: list[Link] = field(default_factory=list)
    # The element that the figures are about, for the comparison of standards and the report's conductivity tables.
    problem: Problem | None = None
    result: HeatFlow | None = None


def chosen_view(answer: Answer, key: str | None) -> Grid | None:
    return next((one for one in answer.views if one.key == key), answer.views[0] if answer.views else None)


def warning_texts(notices: Iterable[Notice], units: UnitSystem) -> list[str]:
    return list(dict.fromkeys(render(notice.message, units) for notice in notices))


def quantity_table(caption: str, quantities: Iterable[Quantity], units: UnitSystem) -> DataTable:
    """From labels, values and their kinds. One whose value is None is left out."""
    rows = [
        [heading(label, units.symbol(kind)), units.number(value, kind)]
        for label, value, kind in quantities
        if value is not None
    ]
    return DataTable(caption, [_("Quantity"), _("Value")], rows)


def thickness_figure(
    label: str, to_buy_m: float, exact_m: float, units: UnitSystem, nominal_m: float | None = None
) -> Figure:
    """The thickness to buy leads, since the other figures belong to it."""
    note = (
        _("exact: %(thickness)s") % {"thickness": units.brief(exact_m, "thickness")}
        if exact_m or to_buy_m
        else _("none needed")
    )
    if nominal_m and nominal_m != to_buy_m:
        note = _("nominal, really %(thickness)s; %(exact)s") % {
            "thickness": units.brief(to_buy_m, "thickness"),
            "exact": note,
        }
    unit, number = units.symbol("thickness"), units.number(nominal_m or to_buy_m, "thickness")
    if units.key == "us" and round((nominal_m or to_buy_m) / 0.003175, 4) % 1:
        # It is made in millimetres.
        number, note = units.headline(to_buy_m, "thickness"), f"{SI.show(to_buy_m, 'thickness')}; {note}"
    return Figure(label, number, unit, note, (units.number(exact_m, "thickness"), unit))


def figures_in_full(figures: Iterable[Figure]) -> DataTable:
    rows = [[heading(one.label, one.full_unit), one.full_number] for one in figures if one.in_full]
    return DataTable(_("The figures above, unrounded"), [_("Quantity"), _("Value")], rows, folded=True)


def duration(years: float) -> tuple[str, str]:
    """A number and its unit, in the unit that people would use."""
    if years >= 2:
        return significant(float(f"{years:.2g}"), 2), _("years")
    for unit, in_a_year, least in ((_("months"), 12, 3), (_("weeks"), 52.18, 2), (_("days"), 365.25, 2)):
        if years * in_a_year >= least:
            return str(round(years * in_a_year)), unit
    return "< 2", _("days")


def round_money(amount: float) -> str:
    return significant(float(f"{amount:.3g}"), 3)
