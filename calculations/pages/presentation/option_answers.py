"""What the options add to an answer: the dew point, the medium, the bridges' shares, and R and U dry and wet."""

from django.utils.translation import gettext as _

from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

from ...service import Duty
from ...solver import HeatFlow, Problem, heat_flow
from .answer import Answer, Figure, Quantity, quantity_table

_NOTABLE_K = 0.1


def add_option_results(answer: Answer, duty: Duty, problem: Problem, result: HeatFlow, units: UnitSystem) -> None:
    if result.dew_point_c is not None and result.dew_margin_k is not None and problem.fluid_c < problem.ambient.air_c:
        dew_point = _("dew point %(temperature)s") % {"temperature": units.show(result.dew_point_c, "temperature")}
        answer.figures.append(
            Figure.of(_("Margin to the dew point"), result.dew_margin_k, "temperature_difference", units, dew_point)
        )
    inlet_c = result.body.inlet_surface_c
    if inlet_c is not None and abs(inlet_c - result.body.surface_c) > _NOTABLE_K:
        at_inlet = _("At the inlet, where the inner film has not yet formed, the surface is at %(temperature)s.")
        answer.remarks.append(at_inlet % {"temperature": units.show(inlet_c, "temperature")})
    if duty.fluid is not None:
        answer.tables.append(_medium_table(duty, units))
    if result.bridges:
        answer.tables.insert(0, _bridge_table(result, units))
    if problem.design is not None:
        answer.tables.insert(0, _design_table(problem, result, units))


def condensate_figures(condensate_kg_s: float | None, units: UnitSystem) -> list[Figure]:
    return [] if condensate_kg_s is None else [Figure.of(_("Condensate"), condensate_kg_s, "mass_flow", units)]


def _medium_table(duty: Duty, units: UnitSystem) -> DataTable:
    fluid = duty.fluid
    assert fluid is not None
    quantities: list[Quantity] = [
        (_("Temperature"), fluid.temperature_c, "temperature"),
        (_("Absolute pressure"), fluid.medium.pressure_pa, "pressure"),
        (_("Saturation temperature"), fluid.changes_at_c if fluid.substance.condenses else None, "temperature"),
        (_("Latent heat"), fluid.latent_heat_j_kg if fluid.substance.condenses else None, "latent_heat"),
        (_("Density"), fluid.density_kg_m3, "density"),
        (_("Specific heat"), fluid.specific_heat_j_kgk, "specific_heat"),
        (_("Inner film coefficient"), duty.problem.inner_h_w_m2k, "coefficient"),
    ]
    return quantity_table(_("The medium"), quantities, units)


def _bridge_table(result: HeatFlow, units: UnitSystem) -> DataTable:
    names = {"supports": _("Supports"), "flanges": _("Flanges"), "valves": _("Valves"), "other": _("Other fittings")}
    items = [(_("The insulated run"), result.body.heat_flow_w, 1.0 - sum(one.share or 0.0 for one in result.bridges))]
    items += [(names.get(one.name, one.name), one.heat_flow_w, one.share) for one in result.bridges if one.share]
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
