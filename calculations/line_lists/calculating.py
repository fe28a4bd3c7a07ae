"""Sizes each line, checks those that have a thickness, and finds the tracing loads."""

from collections.abc import Callable

import numpy as np

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import UnitSystem

from .. import service
from ..service.requests import HeatFlowRequest, HeatTracingRequest, ThicknessRequest
from ..solver import ELEMENTS, HeatFlow, Limits, Problem
from ..solver.balance import layer_volume_m3, outer_area_m2
from ..solver.numerics import Values
from .audit import audit
from .batch import Batch, Batches
from .defaults import Defaults, shared_by_lines
from .duties import Duties
from .line import ERROR, WARNING, Line
from .requests import ByMeaning, has_limits
from .results import Results

_OF_A_PRODUCT = ("vapour_barrier", "wrong_diameter", "product_retired", "no_service_rating")


def calculate(lines: list[Line], defaults: Defaults, units: UnitSystem, progress: Callable[[float], None]) -> None:
    """Fills in each line's defaults, results and status."""
    duties, solved = Duties(defaults, units), 0
    for line in lines:
        duties.settle(line)

    def done(count: int) -> None:
        nonlocal solved
        solved += count
        progress(solved / (solved + len(lines)))

    batches = Batches(shared_by_lines(defaults), units, done)
    given = [line for line in lines if "thickness" in line.values]
    for batch in batches.of([line for line in lines if has_limits(line.values)]):
        _size(batch, defaults["bare_emissivity"])
    for batch in batches.of([line for line in lines if "thickness" in line.values]):
        _check(batch)
    for batch in batches.of([line for line in lines if "hold" in line.values], _in_the_cold):
        _trace(batch)
    for line in lines:
        if not line.pending:
            line.results = Results()
        elif line.results.thickness_m == 0 and _calls_for_insulation(line.values):
            line.flag(WARNING, _("Its purpose calls for insulation, and it has none, or the limits ask for none."))
    if defaults.get("audit"):
        audit(lines, given, defaults, batches)


def _calls_for_insulation(values: ByMeaning) -> bool:
    return "hold" in values or values.get("purpose", "none") != "none"


def _size(batch: Batch, bare_emissivity: float) -> None:
    solved = batch.solved(lambda: service.thickness_where_possible(batch.request(ThicknessRequest)))
    if solved is None:
        return
    sizing, is_given = solved.result, batch.has("thickness")
    layers = [sizing.layers[0], *(sizing.end_layers or ())]
    # A tank gets one thickness all over, that of the face that needs most.
    exact_m, to_buy_m = (
        np.max([getattr(one, name) for one in layers], axis=0) for name in ("thickness_m", "commercial_thickness_m")
    )
    is_redone = ~is_given & ((to_buy_m == 0) | (len(layers) > 1))
    batch.flag(ERROR, sizing.unmet, ~is_given)
    batch.flag(WARNING, sizing.unmet, is_given)
    of_the_search = sizing.warnings[: len(sizing.warnings) - len(sizing.result.warnings)]
    batch.flag(WARNING, (one for one in of_the_search if one.code.startswith("code_")))
    batch.flag(WARNING, of_the_search, ~is_given)
    batch.flag(WARNING, (*solved.duty.notices, *sizing.result.warnings), ~(is_given | is_redone))
    found = {"required_thickness_m": exact_m, "to_buy_m": to_buy_m}
    batch.keep(
        **{name: np.where(sizing.is_met, value, np.nan) for name, value in found.items()},
        **_steady(batch, sizing.problem, sizing.result),
    )
    thinnest_m = np.broadcast_to(sizing.problem.layers[0].sold_in.above(0 * to_buy_m), len(batch.lines))
    for case in np.flatnonzero(is_redone).tolist():
        line = batch.lines[case]
        values, thickness_m = line.values, line.results.to_buy_m
        if thickness_m == 0 and "hold" in values:
            line.flag(WARNING, _("It is traced, and the limits ask for no insulation. The thinnest on sale was taken."))
            thickness_m = float(thinnest_m[case])
        if thickness_m is not None and line.pending:
            values |= {"thickness": thickness_m} | (
                {} if thickness_m else {"bare_emissivity": values.get("bare_emissivity", bare_emissivity)}
            )


def _check(batch: Batch) -> None:
    solved = batch.solved(lambda: service.heat_flow(batch.request(HeatFlowRequest)))
    if solved is None:
        return
    problem, result = solved.duty.problem, solved.result
    if any(map(has_limits, batch.rows)):
        limits = batch.request(ThicknessRequest).limits.as_input(Limits).stated(problem)
        # A line that needs no insulation has been warned of its bare surface already.
        is_own = np.array(
            [
                row["thickness"] != 0 or line.results.to_buy_m != 0 or not line.messages
                for line, row in zip(batch.lines, batch.rows, strict=True)
            ]
        )
        batch.flag(WARNING, (limit.breach(face) for limit in limits for face in result.faces), is_own)
    is_insulated = result.body.thickness_m[0] > 0
    # What is said of an insulant does not concern a bare line.
    batch.flag(WARNING, (one for one in solved.duty.notices if one.code in _OF_A_PRODUCT), is_insulated)
    batch.flag(WARNING, (*(one for one in solved.duty.notices if one.code not in _OF_A_PRODUCT), *result.warnings))
    batch.keep(**_steady(batch, problem, result))


def _steady(batch: Batch, problem: Problem, result: HeatFlow) -> dict[str, Values]:
    whole = np.where(batch.has("length") | (not problem.element.is_line), 1.0, np.nan)
    fittings = problem.bridges.fittings if problem.bridges else ()
    return {
        "thickness_m": result.body.thickness_m[0],
        "surface_c": result.worst_surface_c(problem.ambient.air_c),
        "heat_flow_w_m": result.body.heat_flow_w_m if problem.element.is_line else None,
        "heat_flow_w": whole * result.heat_flow_w,
        "jacket_m2": whole * outer_area_m2(result.faces),
        "volume_m3": whole * layer_volume_m3(result.faces, 0),
        "bare_fittings_m2": sum(
            one.count * one.bare_area_m2 for one in fittings if not one.insulated and one.bare_area_m2 is not None
        ),
    }


def _in_the_cold(line: Line) -> ByMeaning:
    values = {name: value for name, value in line.values.items() if name != "humidity"}
    return values | {"temperature": values["hold"], "air": values["coldest_air"], "thickness": line.results.thickness_m}


def _trace(batch: Batch) -> None:
    if (solved := batch.solved(lambda: service.power_to_hold(batch.request(HeatTracingRequest)))) is not None:
        _duty, held, required_w = solved
        if ELEMENTS[batch.names.get("element", "pipe")].is_line:
            batch.keep(tracing_w_m=required_w / held.body.face.length_m)
        else:
            batch.keep(tracing_w=required_w)
