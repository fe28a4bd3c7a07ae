"""What stands beside a result: its charts, the bare element's loss, and how it moves with wind and emissivity."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from thermal_calc.common.charts import Chart, Mark, Series
from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import significant
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

from ...solver import HeatFlow, Problem, heat_flow
from ...solver.balance import faces_of, solve_face, temperature_through_layers
from ...solver.model import BARE_STEEL
from ...solver.numerics import Mask, Values
from ...solver.sizing import Limit
from ...solver.working import SILENT
from .text import render

_WINDS = {"si": (0, 2, 5, 10), "us": (0, 5, 10, 20)}
_EMISSIVITIES = (0.05, 0.9)
_SWEEP_STEPS = {"si": (2, 5, 10, 20, 50, 100, 500), "us": (0.125, 0.25, 0.5, 1, 2, 4, 20)}
_SWEEP_POINTS = 24


@dataclass(frozen=True)
class Outcome:
    """One of a case's answers, for an array of variants."""

    label: str
    kind: Kind
    values: Values
    # Where there is an answer.
    found: Mask = True


def quoted_heat(problem: Problem, result: HeatFlow) -> Outcome:
    """The size of the heat flow, on the basis that this element is usually quoted on."""
    if problem.element.is_line:
        return Outcome(_("Heat flow"), "heat_flow_per_length", abs(result.body.per_metre_w))
    if problem.element.type == "wall":
        return Outcome(_("Heat flux"), "heat_flux", abs(result.body.heat_flux_w_m2))
    return Outcome(_("Heat flow"), "heat_flow", abs(result.heat_flow_w))


def heat_outcomes(problem: Problem, result: HeatFlow) -> list[Outcome]:
    surface = Outcome(_("Surface temperature"), "temperature", result.worst_surface_c(problem.ambient.air_c))
    whole = [Outcome(_("With supports and fittings"), "heat_flow", abs(result.heat_flow_w))] if result.bridges else []
    return [quoted_heat(problem, result), *whole, surface]


def bare_loss(problem: Problem, result: HeatFlow, units: UnitSystem) -> list[str]:
    """Both ways: a bright jacket's emissivity would flatter the bare steel beneath it."""
    if not (result.heat_flow_w and any(result.body.thickness_m)):
        return []
    bare = problem.stripped(np.array([problem.emissivity or 0.0, BARE_STEEL]))
    heat = quoted_heat(problem, heat_flow(bare))
    same, steel = (units.brief(value, heat.kind) for value in heat.values.tolist())
    if same == steel:
        return [_("Without insulation, the heat flow would be %(heat)s.") % {"heat": same}]
    both = _(
        "Without insulation, the heat flow would be %(same)s with this finish, or "
        "%(steel)s from bare steel (ε %(value)s)."
    )
    return [both % {"same": same, "steel": steel, "value": significant(BARE_STEEL)}]


def sensitivity(problem: Problem, outcomes: Callable[[Problem], list[Outcome]], units: UnitSystem) -> list[DataTable]:
    """The case's own answer with one of the two least certain inputs changed at a time."""
    if not problem.exposed:
        return []
    wind, emissivity = float(problem.ambient.wind_m_s), problem.emissivity
    variants = {_("As entered"): (wind, emissivity)}
    for speed in map(units.unit("wind_speed").to_si, _WINDS[units.key]):
        if abs(speed - wind) > 1e-3:
            name = _("Wind of %(speed)s") % {"speed": units.show(speed, "wind_speed")} if speed else _("Still air")
            variants[name] = (speed, emissivity)
    for other, name in zip(
        _EMISSIVITIES, (_("Bright jacket, ε %(value)s"), _("Dark jacket, ε %(value)s")), strict=True
    ):
        if other != emissivity:
            variants[name % {"value": significant(other)}] = (wind, other)
    winds, emissivities = np.array(list(variants.values()), dtype=float).T
    found = outcomes(problem.in_weather(winds, emissivities))
    columns = [
        [
            units.number(value, one.kind) if exists else _("out of reach")
            for value, exists in zip(one.values.tolist(), np.broadcast_to(one.found, len(winds)), strict=True)
        ]
        for one in found
    ]
    headings = [_("Conditions"), *(heading(one.label, units.symbol(one.kind)) for one in found)]
    return [
        DataTable(_("How it moves with wind and emissivity"), headings, list(zip(variants, *columns, strict=True)), 0)
    ]


def temperature_chart(
    key: str, title: str, across: str, kind: Kind, points: Sequence[tuple[float, float]], units: UnitSystem
) -> Chart:
    """The fluid's temperature against a distance or a time."""
    places, temperatures = zip(*points, strict=True)
    series = Series(_("Fluid"), converted(places, kind, units), converted(temperatures, "temperature", units))
    up = heading(_("Fluid temperature"), units.symbol("temperature"))
    return Chart(key, title, heading(across, units.symbol(kind)), up, [series])


def layer_chart(problem: Problem, result: HeatFlow, units: UnitSystem) -> Chart:
    depths, temperatures = temperature_through_layers(problem, result.body)
    boundaries = [Mark("", x=units.convert(depth, "thickness")) for depth in accumulate(result.body.thickness_m[:-1])]
    series = Series(
        _("Temperature"), converted(depths, "thickness", units), converted(temperatures, "temperature", units)
    )
    across = heading(_("Distance from the bare surface"), units.symbol("thickness"))
    up = heading(_("Temperature"), units.symbol("temperature"))
    return Chart("layers", _("Temperature through the layers"), across, up, [series], boundaries)


def thickness_charts(
    problem: Problem, index: int, units: UnitSystem, limits: Sequence[Limit] = (), exact_m: float | None = None
) -> list[Chart]:
    """Heat flow and surface temperature as one layer's thickness varies, on the body and on any ends alike."""
    chosen_m = float(problem.layers[index].thickness_on(end=False))
    thickness_m = _sweep(chosen_m, units)
    thickness_m = thickness_m[thickness_m < chosen_m + problem.room_m]
    swept = problem.with_thickness(index, thickness_m).with_thickness(index, None, end=True)
    faces = [solve_face(SILENT, swept, face) for face in faces_of(swept)]
    name = _("Thickness of layer %(number)s") % {"number": index + 1} if len(problem.layers) > 1 else _("Thickness")
    across, x = heading(name, units.symbol("thickness")), converted(thickness_m, "thickness", units)
    chosen = [Mark(units.show(chosen_m, "thickness"), x=units.convert(chosen_m, "thickness"))]
    if exact_m not in (None, chosen_m):
        chosen.append(Mark(_("exact"), x=units.convert(exact_m or 0.0, "thickness")))

    def chart(key: str, title: str, label: str, quantity: str, kind: Kind) -> Chart:
        signed = quantity == "surface_c"
        series = [
            Series(render(face.face.title), x, converted(each if signed else abs(each), kind, units))
            for face, each in (
                (face, getattr(face.least_protected if signed and limits else face, quantity)) for face in faces
            )
        ]
        bounds = [
            Mark(
                _("limit %(value)s") % {"value": units.show(limit.bound, kind, trim=True)},
                y=units.convert(limit.bound, kind),
            )
            for limit in limits
            if limit.quantity == quantity
        ]
        return Chart(key, title, across, heading(label, units.symbol(kind)), series, [*chosen, *bounds])

    charts, limited = [], {limit.quantity for limit in limits}
    if problem.element.is_line:
        charts.append(
            chart("heat", _("Heat flow against thickness"), _("Heat flow"), "heat_flow_w_m", "heat_flow_per_length")
        )
    if "heat_flux_w_m2" in limited or problem.element.type == "wall":
        charts.append(chart("flux", _("Heat flux against thickness"), _("Heat flux"), "heat_flux_w_m2", "heat_flux"))
    if not charts:
        charts.append(chart("heat", _("Heat flow against thickness"), _("Heat flow"), "heat_flow_w", "heat_flow"))
    title = _("Surface temperature against thickness")
    return [*charts, chart("surface", title, _("Surface temperature"), "surface_c", "temperature")]


def _sweep(chosen_m: float, units: UnitSystem) -> np.ndarray:
    """Round thicknesses up to about twice the chosen one. The thinnest are left out: they would dwarf the rest."""
    unit, steps = units.unit("thickness"), _SWEEP_STEPS[units.key]
    reach = 2 * unit.from_si(chosen_m)
    step = next((step for step in steps if step * _SWEEP_POINTS >= reach), steps[-1])
    last = max(int(np.ceil(reach / step)), 12)
    rounded = np.arange(max(last // 8, 1), last + 1) * step * unit.scale
    return np.sort(np.append(rounded[abs(rounded - chosen_m) > 1e-9], chosen_m))


def converted(values: Values, kind: Kind, units: UnitSystem) -> list[float]:
    unit = units.unit(kind)
    return (np.asarray(values, dtype=float) / unit.scale + unit.zero).tolist()
