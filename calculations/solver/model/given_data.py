"""The opening of every procedure: the data, under the symbols that the steps use."""

from ..standards.base import COEFFICIENT
from ..working.formulas import renamed
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from .options import Design, design_conductivity, moisture_factor
from .problem import Problem

_CONDUCTIVITY = "W/(m·K)"


def record_data(record: Recorder, problem: Problem) -> Recorder:
    """Returns the section, for a case to add its own data to."""
    record = record.section(_("Data"))
    if not record:
        return record
    conductivity = problem.method.conductivity_symbol
    data = [
        *(
            (size.title, size.symbol, getattr(problem.element, name), "m")
            for name, size in problem.element.dimensions.items()
        ),
        (_("Fluid temperature"), "theta_i", problem.fluid_c, "°C"),
        (_("Ground temperature") if problem.buried else _("Air temperature"), "theta_a", problem.ambient.air_c, "°C"),
        (_("Wind speed"), "v", problem.ambient.wind_m_s, "m/s"),
        (_("Relative humidity"), "phi", problem.ambient.relative_humidity, ""),
        (_("Emissivity"), "epsilon", problem.emissivity, ""),
        (_("Surface coefficient, as given"), "h", problem.outer_h_w_m2k, COEFFICIENT),
        (_("Inner film coefficient"), "h_i", problem.inner_h_w_m2k, COEFFICIENT),
    ]
    if problem.shell is not None:
        data.append((_("Shell thickness"), "d_w", problem.shell.thickness_m, "m"))
        data.append((_("Shell conductivity"), f"{conductivity}_w", problem.shell.conductivity_w_mk, _CONDUCTIVITY))
    if problem.buried is not None:
        data.append((_("Depth of the axis"), "H", problem.buried.depth_m, "m"))
        data.append((_("Soil conductivity"), "lambda_E", problem.buried.soil_conductivity_w_mk, _CONDUCTIVITY))
    record.all_given(*data)
    if problem.design is not None:
        _record_design(record.section(_("From declared to design conductivity")), problem.design)
    record_layers(record, problem)
    return record


def record_layers(record: Recorder, problem: Problem) -> None:
    conductivity = problem.method.conductivity_symbol
    for number, layer in enumerate(problem.layers, start=1):
        title = _("Layer {number}: {name}") if layer.name else _("Layer {number}")
        section = record.section(title, number=number, name=layer.name)
        data = [
            (_("Thickness"), f"d_{number}", layer.thickness_m, "m"),
            (_("Thickness on the ends"), f"d_{number}", layer.end_thickness_m, "m"),
            (_("Conductivity"), f"{conductivity}_{number}", layer.conductivity_w_mk, _CONDUCTIVITY),
        ]
        section.all_given(*data)
        if layer.thickness_m is None:
            layer.sold_in.describe(section, number)
        if layer.conductivity_table is not None:
            problem.table_of(layer).describe(section)
        elif problem.design is not None:
            symbol = f"{conductivity}_{number}"
            section(
                renamed(design_conductivity, symbol, (f"{symbol},decl",)),
                layer.conductivity_w_mk,
                *problem.design.factors,
            )


def _record_design(record: Recorder, design: Design) -> None:
    record.given(_("Factor for joints"), "F", design.joint_factor, "")
    record.given(_("Addition for spacers"), "Delta_lambda", design.spacer_conductivity_w_mk, _CONDUCTIVITY)
    record(moisture_factor, design.moisture_coefficient, design.moisture_m3_m3)
    record.note(_("Each declared conductivity becomes λ·F·Fm + Δλ. A layer's table is shown with its design values."))
