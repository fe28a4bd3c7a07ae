"""What a result page shows, as text in the reader's language and units. Every case fills in the same structure."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import SupportsFloat

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from thermal_calc.common.charts import Chart
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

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

    @classmethod
    def of(cls, label: str, value: SupportsFloat, kind: Kind, units: UnitSystem, note: str = "") -> "Figure":
        return cls(label, units.number(value, kind), units.symbol(kind), note)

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
    drawings: list[Drawing] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    tables: list[DataTable] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    # The element that the figures are about, for the comparison of standards and the report's conductivity tables.
    problem: Problem | None = None
    result: HeatFlow | None = None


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
