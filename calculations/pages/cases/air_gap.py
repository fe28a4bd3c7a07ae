from django.utils.translation import gettext_lazy

from thermal_calc.common.charts import Chart, Mark, Series
from thermal_calc.common.language import gettext as _
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

from ... import service
from ...service.requests import AirGapRequest
from ...solver import AirGap, AirGapResult
from ..forms.form import CaseForm, Place
from ..forms.layers import add_layers
from ..forms.pipe_size import add_pipe_size
from ..forms.surroundings import add_jacket
from ..forms.trade_fields import PressureField
from ..presentation.answer import Answer, Drawing, Figure, Quantity, quantity_table, warning_texts
from ..presentation.section_drawing import Band, layer_bands, section_drawing
from ..presentation.studies import converted
from . import questions
from .base import Case, Enquiry
from .examples import example
from .handover import Handover


def _add_fields(form: CaseForm) -> None:
    form.group("element", _("The pipe and the gap"), place=Place.ELEMENT)
    add_pipe_size(form, "pipe_diameter_m", 0.1143)
    form.quantity("pipe", "pipe_c", _("Pipe temperature"), "temperature", "theta_p", 200, hint=_("At its surface"))
    form.quantity("gap", "gap_m", _("Gap"), "thickness", "s", 0.013, hint=_("From the pipe to the lining"))
    form.group("faces", _("The faces of the gap"), place=Place.QUESTION)
    form.quantity(
        "pipe_emissivity",
        "pipe_emissivity",
        _("Emissivity of the pipe"),
        "number",
        "epsilon_p",
        0.1,
        hint=_("About 0.1 under foil"),
    )
    hint = _("The insulation's inner face")
    form.quantity(
        "lining_emissivity", "lining_emissivity", _("Emissivity of the lining"), "number", "epsilon_l", 0.1, hint=hint
    )
    form.quantity(
        "eccentricity", "eccentricity_m", _("Eccentricity"), "thickness", "e", 0, hint=_("Between the two axes")
    )

    form.group("conditions", _("Conditions"), place=Place.SURROUNDINGS)
    form.quantity("air", "air_c", _("Air temperature"), "temperature", "theta_a", 20, hint=_("Still air"))
    ways = [("altitude", _("Altitude")), ("pressure", _("Absolute pressure"))]
    # A request with neither is at sea level.
    if form.infer("air_by", lambda values: "altitude" if values["pressure_pa"] is None else "pressure") == "altitude":
        form.infer("altitude", lambda values: form.units.to_field(values["altitude_m"] or 0, "length", exactly=True))
    by_altitude = form.select("air_by", None, _("Air pressure from"), ways) == "altitude"
    form.quantity(
        "altitude", "altitude_m", _("Altitude"), "length", "", 0, hint=_("Above sea level"), shown=by_altitude
    )
    form.add(
        "pressure",
        PressureField(_("Absolute pressure"), "pressure_pa", "pressure", form.units, "p"),
        1e5,
        shown=not by_altitude,
    )
    add_jacket(form)
    add_layers(form, "pipe")

    form.group(
        "gradient",
        _("A top hotter than the bottom"),
        folded=True,
        note=_("By how much, on each face of a single layer."),
    )
    for name, label in (("lining", _("On the lining")), ("surface", _("On the outer surface"))):
        form.quantity(f"{name}_difference", f"{name}_difference_k", label, "temperature_difference", required=False)


def _answer(asked: Enquiry[AirGapRequest]) -> Answer:
    solved, units = service.air_gap(asked.request, asked.record), asked.units
    gap, found = solved.gap, solved.result
    direct = _("%(heat)s with no gap") % {
        "heat": units.brief(abs(found.same_material_heat_flow_w_m), "heat_flow_per_length")
    }
    at_best = (
        _("which saves %(share)s") % {"share": units.show(found.optimum_saving, "fraction")}
        if found.optimum_gap_m
        else _("no gap saves anything")
    )
    figures = [
        Figure.of(
            _("Heat gain") if found.heat_flow_w_m < 0 else _("Heat loss"),
            abs(found.heat_flow_w_m),
            "heat_flow_per_length",
            units,
            direct,
        ),
        Figure.of(_("Saving"), found.saving, "fraction", units, _("with the same insulant")),
        Figure.of(_("Best gap"), found.optimum_gap_m, "thickness", units, at_best),
    ]
    answer = Answer(
        found.insulation.method.title,
        figures,
        warning_texts(solved.warnings, units),
        problem=found.insulation,
    )
    if found.protects_lining:
        temperatures = {"lining": found.lining_c, "limit": gap.layers[0].max_service_c or 0}
        protects = _(
            "The pipe is too hot for layer 1, but the gap holds its lining at %(lining)s, within its %(limit)s."
        )
        answer.remarks.append(
            protects % {name: units.show(value, "temperature", trim=True) for name, value in temperatures.items()}
        )
    bands = [
        Band(gap.gap_m, f"{_('Gap')}, {units.show(gap.gap_m, 'thickness')}", found.lining_c, "gap"),
        *layer_bands(found.outer, units),
    ]
    drawing = section_drawing(bands, (gap.pipe_diameter_m / 2,) * 2, True, gap.pipe_c, (_("Air"), gap.air_c), units)
    answer.drawings.append(Drawing(_("Section, to scale"), drawing))
    answer.charts.append(_chart(gap, found, units))
    answer.tables.append(_table(found, units))
    return answer


def _chart(gap: AirGap, found: AirGapResult, units: UnitSystem) -> Chart:
    shown = [one for one in found.gaps if one.gap_m <= max(0.05, 1.5 * gap.gap_m, 1.5 * found.optimum_gap_m)]
    series = Series(
        _("Saving"), converted([one.gap_m for one in shown], "thickness", units), [100 * one.saving for one in shown]
    )
    marks = [Mark(_("yours"), x=units.convert(gap.gap_m, "thickness")), Mark("", y=0.0)]
    if found.optimum_gap_m:
        marks.append(Mark(_("best"), x=units.convert(found.optimum_gap_m, "thickness")))
    across = heading(_("Gap"), units.symbol("thickness"))
    return Chart(
        "saving",
        _("Saving against the gap, with the same insulant"),
        across,
        heading(_("Saving"), "%"),
        [series],
        marks,
    )


def _table(found: AirGapResult, units: UnitSystem) -> DataTable:
    heat: Kind = "heat_flow_per_length"
    quantities: list[Quantity] = [
        (_("Lining temperature"), found.lining_c, "temperature"),
        (_("Surface temperature"), found.surface_c, "temperature"),
        (_("Heat flow"), found.heat_flow_w_m, heat),
        (_("Across the gap by convection and conduction"), found.gap_convection_w_m, heat),
        (_("Across the gap by radiation"), found.gap_radiation_w_m, heat),
        (_("The same insulant, laid on the pipe"), found.same_material_heat_flow_w_m, heat),
        (_("Heat flow with the top hotter than the bottom"), found.heat_flow_with_gradient_w_m, heat),
    ]
    return quantity_table(_("Temperatures and heat flows"), quantities, units)


AIR_GAP = Case(
    name="air-gap",
    path="air-gap/",
    title=gettext_lazy("Insulation over an air gap"),
    summary=gettext_lazy("What a closed gap between a pipe and its insulation saves or costs, and the best gap."),
    question=questions.HOW_MUCH_HEAT,
    request_type=AirGapRequest,
    add_fields=_add_fields,
    answer=_answer,
    starts=example(
        both={"jacket": "aluminium_oxidised"},
        si={"layer1_thickness": "40"},
        us={"pipe": "400", "gap": "0.5", "layer1_thickness": "1.5"},
    ),
    short_title=gettext_lazy("Air gap"),
    takes_over=Handover.over_a_gap,
    has_standards=False,
)
