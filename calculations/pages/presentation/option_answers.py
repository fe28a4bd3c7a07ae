"""What the options add to an answer: the dew point, the medium, the bridges' shares, and R and U dry and wet."""

from typing import Any

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import significant
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

from ...service import Duty, Solved
from ...solver import HeatFlow, Problem, heat_flow
from ...solver.balance import inside_volume_m3
from .answer import Answer, Figure, Quantity, quantity_table
from .text import render

_NOTABLE_K = 0.1


def add_option_results(answer: Answer, duty: Duty, problem: Problem, result: HeatFlow, units: UnitSystem) -> None:
    if result.dew_point_c is not None and result.dew_margin_k is not None and problem.fluid_c < problem.ambient.air_c:
        dew_point = _("dew point %(temperature)s") % {"temperature": units.brief(result.dew_point_c, "temperature")}
        answer.figures.append(
            Figure.of(_("Margin to the dew point"), result.dew_margin_k, "temperature_difference", units, dew_point)
        )
    inlet_c = result.body.inlet_surface_c
    if inlet_c is not None and abs(inlet_c - result.body.surface_c) > _NOTABLE_K:
        at_inlet = _("At the inlet, where the inner film has not yet formed, the surface is at %(temperature)s.")
        answer.remarks.append(at_inlet % {"temperature": units.brief(inlet_c, "temperature")})
    if duty.fluid is not None:
        answer.tables.append(_medium_table(duty, units))
    if result.bridges:
        answer.tables.insert(0, _bridge_table(result, units))
        sourced = zip(result.bridges[1:], duty.fitting_sources, strict=True)
        answer.remarks += [f"{_bridge_name(one.name)}: {render(source, units)}" for one, source in sourced if source]
    if problem.design is not None:
        answer.tables.insert(0, _design_table(problem, result, units))


def phase_figures(solved: Solved[Any], units: UnitSystem) -> list[Figure]:
    """What condenses, or what boils off."""
    if solved.condensate_kg_s is not None:
        return [Figure.of(_("Condensate"), solved.condensate_kg_s, "mass_flow", units)]
    if solved.boil_off_kg_day is None or solved.duty.fluid is None:
        return []
    note = ""
    if volume_m3 := inside_volume_m3(solved.duty.problem):
        share = solved.boil_off_kg_day / (volume_m3 * solved.duty.fluid.density_kg_m3)
        note = _("%(share)s %% of a full load a day") % {"share": significant(100 * share, 3)}
    return [Figure.of(_("Boil-off"), solved.boil_off_kg_day, "mass_per_day", units, note)]


def _medium_table(duty: Duty, units: UnitSystem) -> DataTable:
    fluid = duty.fluid
    assert fluid is not None
    changes_phase = fluid.substance.condenses or fluid.substance.boils
    quantities: list[Quantity] = [
        (_("Temperature"), fluid.temperature_c, "temperature"),
        (_("Absolute pressure"), fluid.medium.pressure_pa, "pressure"),
        (_("Saturation temperature"), fluid.changes_at_c if changes_phase else None, "temperature"),
        (_("Latent heat"), fluid.latent_heat_j_kg if changes_phase else None, "latent_heat"),
        (_("Freezing point"), None if changes_phase else fluid.changes_at_c, "temperature"),
        (_("Dew point"), fluid.dew_point_c, "temperature"),
        (_("Density"), fluid.density_kg_m3, "density"),
        (_("Specific heat"), fluid.specific_heat_j_kgk, "specific_heat"),
        (_("Inner film coefficient"), duty.problem.inner_h_w_m2k, "coefficient"),
    ]
    return quantity_table(_("The medium"), quantities, units)


def _bridge_name(name: str) -> str:
    known = {"supports": _("Supports"), "flanges": _("Flanges"), "valves": _("Valves"), "other": _("Other fittings")}
    return known.get(name, name)


def _bridge_table(result: HeatFlow, units: UnitSystem) -> DataTable:
    items = [(_("The insulated run"), result.body.heat_flow_w, 1.0 - sum(one.share or 0.0 for one in result.bridges))]
    items += [(_bridge_name(one.name), one.heat_flow_w, one.share) for one in result.bridges if one.share]
    items.append((_("Total"), result.heat_flow_w, 1.0))
    rows = [[name, units.number(heat_w, "heat_flow"), units.number(share, "fraction")] for name, heat_w, share in items]
    headings = [_("Item"), heading(_("Heat flow"), units.symbol("heat_flow")), heading(_("Share"), "%")]
    return DataTable(_("Where the heat goes"), headings, rows, highlighted=len(rows) - 1)


def _design_table(problem: Problem, result: HeatFlow, units: UnitSystem) -> DataTable:
    face = result.body.face
    extent = 1.0
    kinds: tuple[Kind, ...] = ("resistance", "conductance")
    if problem.element.is_line:
        extent, kinds = face.length_m, ("resistance_of_length", "conductance_per_length")
    elif problem.element.type == "wall":
        extent, kinds = face.area_m2, ("resistance_of_area", "coefficient")
    states = {
        _("As declared"): heat_flow(problem.as_declared()),
        _("Design, dry"): heat_flow(problem.dried()),
        _("Design, wet"): result,
    }
    rows = []
    for name, state in states.items():
        resistance = state.resistance_k_w * extent
        rows.append(
            [
                name,
                units.number(resistance, kinds[0]),
                units.number(1 / resistance, kinds[1]),
                units.number(state.heat_flow_w, "heat_flow"),
            ]
        )
    headings = [heading(label, units.symbol(kind)) for label, kind in zip(("R", "U"), kinds, strict=True)]
    return DataTable(
        _("From the fluid to the air, dry and wet"),
        [_("Conductivity"), *headings, heading(_("Heat flow"), units.symbol("heat_flow"))],
        rows,
        highlighted=2,
    )
