"""A specification's table: the thickness for each pipe size and temperature, solved as one array."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..solver import (
    Code,
    Fault,
    InputError,
    Limits,
    Message,
    Notice,
    Pipe,
    Prices,
    Problem,
    Recorder,
    Shell,
    ThicknessSeries,
    Wall,
    size_where_possible,
)
from ..solver.codes import suited_to
from ..solver.economics import Optima, economic_where_possible
from ..solver.model import ONE_TO_SIZE
from ..solver.numerics import Mask, Values
from ..solver.working import DIAMETER, FLUID, SILENT, refuse
from ..solver.working import gettext_noop as _
from . import catalogue
from .arrays import by_case, without_the_refused
from .duty import read_duty, read_layers
from .requests import EconomicsRequest, ElementRequest, ThicknessRequest, ThicknessTableRequest, parts
from .rigid_sections import with_real_thicknesses

MOST_SIZES, MOST_TEMPERATURES = 60, 40
FLAT = Wall(3.0, 1.0)

_PER_METRE_ALONE = Message(_("A limit per metre says nothing of a flat surface. Add one per unit of area."))


@dataclass
class Cell:
    """With an `error`, it has nothing else."""

    thickness_m: float = 0.0
    commercial_thickness_m: float = 0.0
    nominal_thickness_m: float | None = None
    governing: str = ""
    heat_flow_w_m: float | None = None
    heat_flux_w_m2: float = 0.0
    surface_c: float = 0.0
    warnings: list[Notice] = field(default_factory=list)
    error: Message | None = None


@dataclass(frozen=True)
class ThicknessTable:
    # By diameter, then by temperature. Any flat row is the last.
    cells: list[list[Cell]]
    # The first cell's, for what they all share.
    problem: Problem


def thickness_table(request: ThicknessTableRequest, record: Recorder = SILENT) -> ThicknessTable:
    """It records nothing: each cell's own calculation has the procedure."""
    refuse(_faults(request))
    diameters_m, temperatures_c = np.array(request.outer_diameters_m), np.array(request.fluid_temperatures_c)
    first = _first_problem(request)
    limits = request.limits.as_input(Limits) if request.limits else Limits()
    series = _series_of_each_size(first, diameters_m) if request.rigid_sections else None
    rows = np.repeat(np.arange(len(diameters_m)), len(temperatures_c))
    walls_m = np.array(request.wall_thicknesses_m or ())

    def pipes(cases: np.ndarray) -> Problem:
        assert isinstance(first.element, Pipe)
        row, layers, shell = rows[cases], first.layers, first.shell
        if series:
            layers = (replace(layers[0], sold_in=ThicknessSeries.for_each_case([series[one] for one in row])),)
        if request.shell:
            shell = Shell(walls_m[row] if len(walls_m) else request.shell.thickness_m, request.shell.conductivity_w_mk)
        element = replace(first.element, outer_diameter_m=diameters_m[row])
        return replace(
            first, element=element, fluid_c=temperatures_c[cases % len(temperatures_c)], layers=layers, shell=shell
        )

    found = _cells(request, len(rows), pipes, limits, is_whole=True)
    if series:
        for row, cell in zip(rows.tolist(), found, strict=True):
            cell.nominal_thickness_m = series[row].name_of(cell.commercial_thickness_m)
    cells = [found[start : start + len(temperatures_c)] for start in range(0, len(found), len(temperatures_c))]
    if request.flat:
        cells.append(_flat_row(request, first))
    return ThicknessTable(cells, _described(first, request))


def cell_request(request: ThicknessTableRequest, row: int | None, column: int) -> ThicknessRequest | EconomicsRequest:
    """The single calculation that a cell stands for. The flat row has no number."""
    shared: dict[str, Any] = {name: value for name, value in request if name in ElementRequest.model_fields}
    shared |= {"fluid_c": request.fluid_temperatures_c[column], "limits": request.limits}
    if row is None:
        wall = parts.Wall(type="wall", height_m=FLAT.height_m, width_m=FLAT.width_m)
        shared |= {"element": wall, "shell": None, "rigid_sections": False, "limits": _flat_limits(request)}
    else:
        shared["element"] = request.element.model_copy(update={"outer_diameter_m": request.outer_diameters_m[row]})
        if request.shell and request.wall_thicknesses_m:
            shared["shell"] = request.shell.model_copy(update={"thickness_m": request.wall_thicknesses_m[row]})
    if _is_for_the_other_side(request, shared["fluid_c"]):
        shared["limits"] = shared["limits"].model_copy(update={"surface_c": None})
    if request.economics:
        return EconomicsRequest(**shared, economics=request.economics)
    return ThicknessRequest(**shared)


def _flat_limits(request: ThicknessTableRequest) -> parts.Limits:
    limits = request.limits or parts.Limits()
    code = limits.code and parts.Code(**vars(suited_to(limits.code.as_input(Code), FLAT.type)))
    return limits.model_copy(update={"heat_flow_w_m": None, "code": code})


def _faults(request: ThicknessTableRequest) -> Iterator[Fault]:
    count = _("Give from 1 to {most} values.")
    for name, values, most, accepted in (
        ("outer_diameters_m", request.outer_diameters_m, MOST_SIZES, DIAMETER),
        ("fluid_temperatures_c", request.fluid_temperatures_c, MOST_TEMPERATURES, FLUID),
    ):
        yield Fault(name, Message(count, most=most), not 0 < len(values) <= most)
        out_of_range = accepted.check(name, np.array(values))
        yield replace(out_of_range, applies=bool(np.any(out_of_range.applies)))
    if request.wall_thicknesses_m is not None:
        is_one_each = len(request.wall_thicknesses_m) == len(request.outer_diameters_m)
        yield Fault("wall_thicknesses_m", Message(_("Give one for each diameter.")), not is_one_each)
        yield Fault("shell", Message(_("Give the shell too, for its conductivity.")), request.shell is None)
    yield Fault("element.type", Message(_("A thickness table is for pipes.")), request.element.type != "pipe")
    yield Fault("layers", ONE_TO_SIZE, [layer.thickness_m for layer in request.layers].count(None) != 1)
    for name in ("medium", "bridges"):
        yield Fault(
            name, Message(_("A thickness table takes none. Leave this out.")), getattr(request, name) is not None
        )
    one_layer = Message(_("In a table, ASTM C585's sections are for a single layer."))
    yield Fault("rigid_sections", one_layer, request.rigid_sections and len(request.layers) > 1)
    yield Fault("flat", Message(_("A flat surface cannot be buried.")), request.flat and request.buried is not None)
    is_asked = request.economics or (request.limits and request.limits.as_input(Limits).any_stated)
    yield Fault("limits", Message(_("Give at least one limit.")), not is_asked)


def _first_problem(request: ThicknessTableRequest) -> Problem:
    """Of the thinnest pipe, with no shell, so that a fault here is the whole table's."""
    element = request.element.model_copy(update={"outer_diameter_m": min(request.outer_diameters_m)})
    alone = {"element": element, "fluid_c": request.fluid_temperatures_c[0], "shell": None, "rigid_sections": False}
    return read_duty(request.model_copy(update=alone)).problem


def _described(first: Problem, request: ThicknessTableRequest) -> Problem:
    """With a shell where the table has one, since a code may need it to name its clause."""
    return replace(first, shell=Shell(0.0, request.shell.conductivity_w_mk)) if request.shell else first


def _series_of_each_size(first: Problem, diameters_m: np.ndarray) -> list[ThicknessSeries]:
    each = (replace(first, element=Pipe(diameter_m), buried=None) for diameter_m in diameters_m.tolist())
    return [with_real_thicknesses(problem)[0].layers[0].sold_in for problem in each]


def _flat_row(request: ThicknessTableRequest, first: Problem) -> list[Cell]:
    temperatures_c, limits = np.array(request.fluid_temperatures_c), _flat_limits(request).as_input(Limits)
    if not (limits.any_stated or request.economics):
        return [Cell(error=_PER_METRE_ALONE) for _temperature in temperatures_c]
    return _cells(
        request, len(temperatures_c), lambda cases: replace(first, element=FLAT, fluid_c=temperatures_c[cases]), limits
    )


def _cells(
    request: ThicknessTableRequest,
    count: int,
    problem_of: Callable[[np.ndarray], Problem],
    limits: Limits,
    *,
    is_whole: bool = False,
) -> list[Cell]:
    """If these cells are the `whole` table, a fault that no size or temperature would mend refuses it."""

    def run(cases: np.ndarray) -> Optima:
        try:
            problem = problem_of(cases)
            return _solve(problem, _on_its_own_side(limits, request, problem.fluid_c), request)
        except InputError as error:
            general.extend(fault for fault in error.faults if np.ndim(fault.applies) == 0)
            raise

    general: list[Fault] = []
    cases, solved, refused = without_the_refused(count, run)
    refuse(general if is_whole else ())
    cells = [Cell() for _case in range(count)]
    if solved is not None:
        body = solved.result.body
        columns = {
            "thickness_m": solved.optimum_thickness_m,
            "commercial_thickness_m": solved.commercial_thickness_m,
            "governing": solved.governing,
            "heat_flow_w_m": body.heat_flow_w_m,
            "heat_flux_w_m2": body.heat_flux_w_m2,
            "surface_c": body.surface_c,
        }
        listed = (np.broadcast_to(np.array(values), len(cases)).tolist() for values in columns.values())
        for case, *values in zip(cases.tolist(), *listed, strict=True):
            cells[case] = Cell(**dict(zip(columns, values, strict=True)))
        refused += by_case(solved.unmet, cases)
        for case, notice in by_case(solved.warnings, cases):
            cells[case].warnings.append(notice)
            if notice.code == "service_temperature":
                refused.append((case, Fault("layers", notice.message)))
    for case, fault in reversed(refused):
        cells[case] = Cell(error=fault.message)
    return cells


def _solve(problem: Problem, limits: Limits, request: ThicknessTableRequest) -> Optima:
    notices = catalogue.notices_about(read_layers(request.layers)[1], problem)
    if request.economics:
        prices = request.economics.as_input(Prices)
        found = economic_where_possible(problem, prices, limits, prices.current_thickness_m)
        return replace(found, warnings=notices + found.warnings)
    sizing = size_where_possible(problem, limits)
    layer = sizing.layers[problem.unsized[0]]
    thicknesses = layer.thickness_m, layer.commercial_thickness_m
    return Optima(
        *thicknesses,
        np.asarray(sizing.governing),
        sizing.problem,
        sizing.result,
        notices + sizing.warnings,
        sizing.unmet,
    )


def _is_for_the_other_side(request: ThicknessTableRequest, fluid_c: Values) -> Mask:
    """A table may be both hot and cold. A limit for touch then says nothing of its cold cells, if they have another."""
    limits, air_c = request.limits, request.ambient.air_c
    if limits is None or limits.surface_c is None:
        return False
    has_another = replace(limits.as_input(Limits), surface_c=None).any_stated or request.economics is not None
    serves_some = np.any((np.array(request.fluid_temperatures_c) - air_c) * (limits.surface_c - air_c) > 0)
    return has_another & serves_some & ((fluid_c - air_c) * (limits.surface_c - air_c) < 0)


def _on_its_own_side(limits: Limits, request: ThicknessTableRequest, fluid_c: Values) -> Limits:
    """Where it does not apply, the limit lies beyond the fluid's own temperature, which no surface passes."""
    is_other = _is_for_the_other_side(request, fluid_c)
    return (
        replace(
            limits,
            surface_c=np.where(is_other, fluid_c - np.sign(request.ambient.air_c - fluid_c), limits.surface_c or 0.0),
        )
        if np.any(is_other)
        else limits
    )
