"""The figures, drawings and tables of a solved element, which every case shows in some form."""

from collections.abc import Iterable

from thermal_calc.common.language import gettext as _
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

from ...service import Duty
from ...solver import FaceResult, HeatFlow, Notice, Problem
from .answer import Answer, Drawing, Figure, warning_texts
from .option_answers import add_option_results
from .section_drawing import face_drawing
from .studies import layer_chart
from .text import render


def element_answer(
    duty: Duty, problem: Problem, result: HeatFlow, figures: list[Figure], notices: Iterable[Notice], units: UnitSystem
) -> Answer:
    """`problem` is the duty's, with any thickness that was sought."""
    faces = result.faces
    drawings = [Drawing(_("Section, to scale"), face_drawing(problem, result.body, units))]
    if len(faces) > 1:
        drawings = [Drawing(render(face.face.title), face_drawing(problem, face, units)) for face in faces]
    tables = [_surface_table(problem, faces, units)]
    charts = []
    if problem.layers:
        tables.append(_layer_table(problem, faces, units))
    if any(result.body.thickness_m):
        charts.append(layer_chart(problem, result, units))
    answer = Answer(
        problem.method.title,
        figures,
        warning_texts((*duty.notices, *notices), units),
        drawings=drawings,
        charts=charts,
        tables=tables,
        problem=problem,
        result=result,
    )
    if problem.exposed and problem.ambient.relative_humidity is None and problem.fluid_c < problem.ambient.air_c:
        answer.remarks.append(_("The surface is colder than the air. Give the humidity to check for condensation."))
    add_option_results(answer, duty, problem, result, units)
    return answer


def heat_figures(problem: Problem, result: HeatFlow, units: UnitSystem) -> list[Figure]:
    """The heat flow as this element is usually quoted, and the surface temperature."""
    label = _("Heat gain") if result.heat_flow_w < 0 else _("Heat loss")
    whole = _("%(heat)s in all") % {"heat": units.brief(abs(result.heat_flow_w), "heat_flow")}
    if result.bridges:
        whole = _("%(heat)s with supports and fittings") % {"heat": units.brief(abs(result.heat_flow_w), "heat_flow")}
    if problem.element.is_line:
        heat = Figure.of(label, abs(result.body.per_metre_w), "heat_flow_per_length", units, whole)
    elif problem.element.type == "wall":
        heat = Figure.of(label, abs(result.body.heat_flux_w_m2), "heat_flux", units, whole)
    else:
        heat = Figure.of(label, abs(result.heat_flow_w), "heat_flow", units)
    worst = worst_face(problem, result)
    where = _("the worst face: %(face)s") % {"face": render(worst.face.title).lower()} if len(result.faces) > 1 else ""
    return [heat, Figure.of(_("Surface temperature"), worst.surface_c, "temperature", units, where)]


def worst_face(problem: Problem, result: HeatFlow) -> FaceResult:
    return max(result.faces, key=lambda face: abs(face.surface_c - float(problem.ambient.air_c)))


def _surface_table(problem: Problem, faces: tuple[FaceResult, ...], units: UnitSystem) -> DataTable:
    quantities: list[tuple[str, str, Kind]] = [
        (_("Surface temperature"), "surface_c", "temperature"),
        (_("Heat flow"), "heat_flow_w", "heat_flow"),
        (_("Heat flow per length"), "heat_flow_w_m", "heat_flow_per_length"),
        (_("Heat flux"), "heat_flux_w_m2", "heat_flux"),
    ]
    if problem.exposed:
        quantities.append((_("Radiation coefficient"), "h_radiation_w_m2k", "coefficient"))
        quantities.append((_("Convection coefficient"), "h_convection_w_m2k", "coefficient"))
    else:
        label = _("The soil, as a surface coefficient") if problem.buried else _("Surface coefficient, as given")
        quantities.append((label, "h_convection_w_m2k", "coefficient"))
    rows = []
    for label, name, kind in quantities:
        values = [getattr(face, name) for face in faces]
        if values[0] is not None:
            cells = ["" if value is None else units.number(value, kind) for value in values]
            rows.append([heading(label, units.symbol(kind)), *cells])
    names = [render(face.face.title) for face in faces] if len(faces) > 1 else [_("Value")]
    return DataTable(_("At the outer surface"), [_("Quantity"), *names], rows)


def _layer_table(problem: Problem, faces: tuple[FaceResult, ...], units: UnitSystem) -> DataTable:
    columns: list[tuple[str, Kind]] = [
        (_("Thickness"), "thickness"),
        (_("Mean conductivity"), "conductivity"),
        (_("Inner face"), "temperature"),
        (_("Outer face"), "temperature"),
    ]
    rows = []
    for face in faces:
        for position, layer in enumerate(problem.layers):
            name = f"{position + 1}. {layer.name}" if layer.name else str(position + 1)
            values = (
                face.thickness_m[position],
                face.mean_conductivity_w_mk[position],
                *face.interface_c[position : position + 2],
            )
            cells = [units.number(value, kind) for value, (_label, kind) in zip(values, columns, strict=True)]
            rows.append([f"{render(face.face.title)}: {name}" if len(faces) > 1 else name, *cells])
    headings = [heading(label, units.symbol(kind)) for label, kind in columns]
    return DataTable(_("Layers, from the inside"), [_("Layer"), *headings], rows)
