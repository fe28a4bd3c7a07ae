"""Solves lines in arrays, through the same requests as single calculations."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from thermal_calc.common.units import UnitSystem

from ..pages.presentation.text import render_each
from ..service.requests import ElementRequest, request_from
from ..solver import Fault, InputError, Notice
from ..solver.numerics import Values
from .columns import COLUMNS, FITTINGS, column_at
from .line import ERROR, Line
from .requests import LIMITS, ByMeaning, Shared, by_path, paths
from .results import Results

Asked = TypeVar("Asked", bound=ElementRequest)
Result = TypeVar("Result")

# Large enough that numpy's overhead does not count, and small enough to keep memory low and progress smooth.
_MOST_LINES = 8000
# A line that lacks one of these takes a value that changes nothing, and so can share an array with those that have it.
_NEUTRAL = {"length": 1.0, "max_heat_flow": 1e9, "max_heat_flux": 1e9, **dict.fromkeys(FITTINGS, 0.0)}


@dataclass
class Batch:
    """Lines with the same names, such as their standard, and with numbers in the same places."""

    lines: list[Line]
    rows: list[ByMeaning]
    names: dict[str, str]
    shared: Shared
    units: UnitSystem

    def request(self, request_type: type[Asked], **more: Any) -> Asked:
        wanted = {*paths(), *FITTINGS, "bare_emissivity"} & set().union(*self.rows) - self.names.keys()
        columns = {name: [row.get(name, _NEUTRAL.get(name)) for row in self.rows] for name in wanted}
        # A medium's properties are looked up for one case.
        values = {name: cells[0] if "medium" in self.names else np.array(cells) for name, cells in columns.items()}
        stated = by_path(request_type, self.names | values, self.shared)
        # A list judges a code as a limit, and needs no verdict.
        return request_from(
            request_type, {path: value for path, value in stated.items() if not path.startswith("code.")} | more
        )

    def solved(self, run: Callable[[], Result], status: str = ERROR) -> Result | None:
        """The solver says which cases it refuses, so those are set aside and the rest tried again."""
        while self.lines:
            try:
                return run()
            except InputError as error:
                self.flag(status, error.faults)
                refused = np.any([np.broadcast_to(fault.applies, len(self.lines)) for fault in error.faults], axis=0)
                kept = np.flatnonzero(~refused).tolist()
                self.lines, self.rows = [self.lines[one] for one in kept], [self.rows[one] for one in kept]
        return None

    def flag(self, status: str, findings: Iterable[Fault | Notice], among: Values = True) -> None:
        for finding in findings:
            column = column_at(finding.field) if isinstance(finding, Fault) else None
            prefix = f"{column.label}: " if column else ""
            cases = np.flatnonzero(np.broadcast_to(finding.applies & among, len(self.lines)))
            for case, text in zip(cases.tolist(), render_each(finding.message, cases, self.units), strict=True):
                if status == ERROR or self.lines[case].pending:
                    self.lines[case].flag(status, prefix + text)

    def has(self, name: str) -> np.ndarray:
        return np.array([name in row for row in self.rows])

    def keep(self, **results: Values) -> None:
        """NaN and None are no result."""
        columns = (np.broadcast_to(np.array(values, dtype=float), len(self.lines)) for values in results.values())
        listed = (np.where(np.isnan(column), np.array(None), column).tolist() for column in columns)
        # Whole columns are swapped, which is several times quicker than replacing each line's fields.
        table = dict(zip(Results._fields, zip(*(line.results for line in self.lines), strict=True), strict=True))
        table |= dict(zip(results, listed, strict=True))
        for line, found in zip(self.lines, map(Results._make, zip(*table.values(), strict=True)), strict=True):
            line.results = found


@dataclass(frozen=True)
class Batches:
    shared: Shared
    units: UnitSystem
    # Told of each batch's lines, once they are done.
    done: Callable[[int], None]

    def of(self, lines: Sequence[Line], values_of: Callable[[Line], ByMeaning] | None = None) -> Iterator[Batch]:
        named = [name for name, column in COLUMNS.items() if column.path and column.choices and name != "product"]
        named += ["element", "code", "location", "service"]
        numbers = {*paths(), "bare_emissivity"} - _NEUTRAL.keys()
        kinds: dict[tuple, list[tuple[Line, ByMeaning]]] = defaultdict(list)
        for line in lines:
            if line.pending:
                row = values_of(line) if values_of else line.values
                # Where a code's table ends, it matters whether there is any other limit.
                has_only_a_code = "code" in row and row.keys().isdisjoint(LIMITS[:-1])
                kinds[tuple(map(row.get, named)), frozenset(row.keys() & numbers), has_only_a_code].append((line, row))
        for (given, *_rest), alike in kinds.items():
            names = {name: text for name, text in zip(named, given, strict=True) if text is not None}
            most = 1 if "medium" in names else _MOST_LINES
            for start in range(0, len(alike), most):
                own, rows = zip(*alike[start : start + most], strict=True)
                yield Batch(list(own), list(rows), names, self.shared, self.units)
                self.done(len(own))
