"""What each column of a table is taken to mean, what was assumed, and what only the user can settle."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

from thermal_calc.common.sheets.cells import cell_text, column_letters
from thermal_calc.common.sheets.sheet import Cell
from thermal_calc.common.units import split_unit

from .amounts import is_blank
from .choices import Names
from .header import Table

IGNORED = "ignore"


@dataclass(frozen=True)
class Corrections:
    """The user's own word on columns, by index: a meaning or IGNORED, and a unit."""

    meanings: Mapping[int, str] = field(default_factory=dict)
    units: Mapping[int, str] = field(default_factory=dict)
    decimal_mark: str | None = None
    dates_are_fractions: bool = False
    # By `choices.mapping_key`.
    mappings: Mapping[str, str] = field(default_factory=dict)
    has_default_temperature: bool = False


@dataclass(frozen=True)
class Question:
    text: str
    # The same, answered on the command line.
    flag: str


@dataclass
class Layout:
    table: Table
    corrections: Corrections
    names: Names
    # By meaning.
    columns: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    # Unused columns whose yes says that a row is to be insulated or traced.
    unheeded: list[int] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # No row is calculated until these are answered.
    questions: list[Question] = field(default_factory=list)

    def called(self, index: int) -> str:
        return f"{column_letters(index)} “{self.table.headings[index]}”"

    def __post_init__(self) -> None:
        self.distinct = cache(self._distinct)

    def _distinct(self, index: int) -> Counter[Cell]:
        """How often each cell that says something stands in a column."""
        return Counter({cell: count for cell, count in Counter(self.table.column(index)).items() if not is_blank(cell)})


def is_bare_number(cell: Cell) -> bool:
    number, unit = split_unit(cell_text(cell)) if isinstance(cell, str | float | int) else ("", "")
    return not unit and number[-1:].isdigit()
