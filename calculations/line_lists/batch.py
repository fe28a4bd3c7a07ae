"""Calculates lines in arrays, through the same request as a single calculation."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from django.utils.translation import gettext as _

from thermal_calc.common.units import UnitSystem

from .. import service
from ..pages.presentation.text import render
from ..reference.jackets import JACKETS
from ..service.requests import HeatFlowRequest, ThicknessRequest, request_from
from ..solver import Fault, HeatFlow, InputError, Limits, Notice
from ..solver.numerics import take
from ..solver.sizing import Limit
from .columns import COLUMNS, column_at
from .defaults import Defaults
from .lines import ERROR, SKIPPED, WARNING, Line
from .requests import by_path, has_limits
from .results import Results

# Large enough that numpy's overhead does not count, and small enough to keep memory low and progress smooth.
_BATCH = 4000


class _Kind(NamedTuple):
    """What lines must share to go in one array: the same names, and numbers in the same columns."""

    names: tuple[tuple[str, str], ...]
    numbers: tuple[str, ...]

    @property
    def batch_size(self) -> int:
        # A medium's properties are looked up one case at a time.
        return 1 if "medium" in dict(self.names) else _BATCH


def calculate(lines: list[Line], defaults: Defaults, units: UnitSystem, progress: Callable[[float], None]) -> None:
    """Fills in each line's defaults, results and status."""
    kinds: dict[_Kind, list[Line]] = defaultdict(list)
    shared = {name: defaults[name] for name in COLUMNS if name in defaults}
    in_request = [name for name, column in COLUMNS.items() if column.path]
    for line in lines:
        _fill(line, shared, defaults)
        if line.pending:
            _check(line)
        if line.pending:
            kinds[_kind_of(line, in_request)].append(line)
    done, total = 0, sum(map(len, kinds.values()))
    for kind, alike in kinds.items():
        for start in range(0, len(alike), kind.batch_size):
            batch = alike[start : start + kind.batch_size]
            _Batch(kind, defaults["thickness_series"], units, batch).run()
            done += len(batch)
            progress(done / total)


def _fill(line: Line, shared: Defaults, defaults: Defaults) -> None:
    own = line.values
    if "jacket" in own:
        own.setdefault("emissivity", JACKETS[own["jacket"]].emissivity)
    values = line.values = shared | own
    cold = values.get("temperature", np.inf) < values["air"]
    # A hot line is dry in any air, and a cold one is safe to touch.
    values.pop("max_surface" if cold else "humidity", None)
    if "conductivity" in own:
        values.pop("product", None)
    elif "product" not in own:
        product, conductivity = ("cold_product", "cold_conductivity") if cold else ("hot_product", "hot_conductivity")
        if product in defaults:
            values["product"] = defaults[product]
        elif conductivity in defaults:
            values["conductivity"] = defaults[conductivity]


def _check(line: Line) -> None:
    values = line.values
    cold = values["temperature"] < values["air"]
    if values["temperature"] == values["air"]:
        line.flag(SKIPPED, _("At ambient temperature, so it needs no insulation."))
    elif "product" not in values and "conductivity" not in values:
        for_cold = _("No product or conductivity is given for cold lines.")
        line.flag(ERROR, for_cold if cold else _("No product or conductivity is given for hot lines."))
    elif "velocity" in values and "medium" not in values:
        line.flag(ERROR, _("A velocity needs its medium."))
    elif "thickness" not in values and not has_limits(values):
        for_cold = _("A cold line needs a humidity or a heat-flow limit to be sized.")
        for_hot = _("A hot line needs a surface temperature or a heat-flow limit to be sized.")
        line.flag(ERROR, for_cold if cold else for_hot)


def _kind_of(line: Line, in_request: list[str]) -> _Kind:
    values = line.values
    stated = [name for name in in_request if name in values]
    return _Kind(
        tuple([(name, values[name]) for name in stated if type(values[name]) is str]),
        tuple([name for name in stated if type(values[name]) is not str]),
    )


@dataclass
class _Batch:
    kind: _Kind
    series: str
    units: UnitSystem
    lines: list[Line]

    def run(self) -> None:
        """The solver says which cases it refuses, so those are set aside and the rest tried again."""
        while self.lines:
            try:
                self._solve()
            except InputError as error:
                self._flag(ERROR, error.faults)
                self.lines = [line for line in self.lines if line.pending]
            else:
                return

    def _values(self) -> dict[str, Any]:
        columns = {name: [float(line.values[name]) for line in self.lines] for name in self.kind.numbers}
        numbers = {name: cells[0] if self.kind.batch_size == 1 else np.array(cells) for name, cells in columns.items()}
        return dict(self.kind.names) | numbers

    def _solve(self) -> None:
        values = self._values()
        is_checked, required = "thickness" in values, None
        limits: tuple[Limit, ...] = ()
        if has_limits(values):
            request = request_from(ThicknessRequest, by_path(ThicknessRequest, values, self.series))
            sized = service.thickness_where_possible(request)
            sizing, limits = sized.result, request.limits.as_input(Limits).stated(sized.duty.problem)
            required = np.where(sizing.is_met, sizing.layers[0].thickness_m, np.array(None))
            result, notices = sizing.result, [*sized.duty.notices, *sizing.warnings]
        if is_checked:
            checked = service.heat_flow(request_from(HeatFlowRequest, by_path(HeatFlowRequest, values, self.series)))
            result = checked.result
            notices = [*(limit.breach(result.body) for limit in limits), *checked.duty.notices, *result.warnings]
        if limits:
            self._flag(WARNING if is_checked else ERROR, sizing.unmet)
        self._flag(WARNING, notices)
        self._keep(required, result)

    def _flag(self, status: str, findings: Iterable[Fault | Notice]) -> None:
        for finding in findings:
            column = column_at(finding.field) if isinstance(finding, Fault) else None
            prefix = f"{column.label}: " if column else ""
            for case in np.flatnonzero(np.broadcast_to(finding.applies, len(self.lines))).tolist():
                if status == ERROR or self.lines[case].pending:
                    self.lines[case].flag(status, prefix + render(take(finding.message, case), self.units))

    def _keep(self, required_m: Any, result: HeatFlow) -> None:
        body = result.body
        whole_w = result.heat_flow_w if "length" in self.kind.numbers else None
        found = (required_m, body.thickness_m[0], body.surface_c, body.heat_flow_w_m, whole_w)
        columns = (np.broadcast_to(np.array(values), len(self.lines)).tolist() for values in found)
        for line, *results in zip(self.lines, *columns, strict=True):
            if line.pending:
                line.results = Results(*results)
