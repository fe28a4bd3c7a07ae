"""The answer to a thickness search."""

from collections.abc import Sequence

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import UnitSystem

from ...service import Duty
from ...solver import CODES, Limits, Problem, SizedLayer, Sizing
from ...solver.sizing import exact_thicknesses
from ...solver.transient import LastingRequirement, size_to_last
from ...solver.working import SILENT
from . import studies
from .answer import Answer, Figure, thickness_figure
from .heat_answer import element_answer, heat_figures


def sizing_answer(duty: Duty, limits: Limits, sizing: Sizing, units: UnitSystem) -> Answer:
    figures = thickness_figures(duty.problem, sizing.layers, sizing.end_layers, units)
    figures += heat_figures(sizing.problem, sizing.result, units)
    answer = element_answer(duty, sizing.problem, sizing.result, figures, sizing.warnings, units)

    outer = duty.problem.unsized[-1]
    exact_m = sizing.layers[outer].thickness_m
    answer.charts += studies.thickness_charts(sizing.problem, outer, units, limits.stated(duty.problem), exact_m)
    answer.tables[:0] = studies.sensitivity(duty.problem, lambda variants: _outcomes(variants, limits), units)

    sized = [layers[index] for layers in (sizing.layers, sizing.end_layers) if layers for index in duty.problem.unsized]
    stated = limits.stated(duty.problem)
    if not any(layer.thickness_m for layer in sized):
        answer.remarks.append(_("The limits are met without this insulation."))
        return answer
    if sizing.governing in ("max_service_c", "min_service_c"):
        answer.remarks.append(_("The rating of an outer layer governs: the limits alone would need less."))
    elif limits.code and sizing.governing == "code":
        answer.remarks.append(_("The code governs: %(code)s.") % {"code": _(CODES[limits.code.name].title)})
    elif len(stated) > 1:
        governing = next(limit for limit in stated if limit.name == sizing.governing)
        bound = units.show(governing.bound, governing.kind, trim=True)
        answer.remarks.append(
            _("The limit that governs: %(limit)s, %(bound)s.") % {"limit": _(governing.title).lower(), "bound": bound}
        )
    if sizing.leanest_pair_m:
        answer.remarks.append(_("The pair to buy is the thinnest in all that passes."))
        if sizing.leanest_pair_m[0] < sizing.layers[duty.problem.unsized[0]].commercial_thickness_m:
            inner, outer_layer = (units.show(thickness_m, "thickness") for thickness_m in sizing.leanest_pair_m)
            leanest = _("If the inner material is the dearer, %(inner)s of it under %(outer)s passes too.")
            answer.remarks.append(leanest % {"inner": inner, "outer": outer_layer})
    answer.remarks += studies.bare_loss(sizing.problem, sizing.result, units)
    return answer


def _outcomes(variants: Problem, limits: Limits) -> list[studies.Outcome]:
    exact, reached = exact_thicknesses(variants, limits)
    parts = (
        [(_("Thickness"), False), (_("On the ends"), True)] if variants.element.has_ends else [(_("Thickness"), False)]
    )
    return [
        studies.Outcome(
            f"{label} {index + 1}" if len(exact.layers) > 1 else label,
            "thickness",
            exact.layers[index].thickness_on(end=on_ends),
            reached,
        )
        for label, on_ends in parts
        for index in variants.unsized
    ]


def lasting_outcomes(variants: Problem, need: LastingRequirement) -> list[studies.Outcome]:
    held = size_to_last(SILENT, variants, need)
    return [
        studies.Outcome(_("Thickness"), "thickness", held.layers[variants.unsized[0]].thickness_m, ~held.unmet.applies)
    ]


def thickness_figures(
    asked: Problem, layers: Sequence[SizedLayer] | None, end_layers: Sequence[SizedLayer] | None, units: UnitSystem
) -> list[Figure]:
    figures = []
    for index, layer in enumerate(layers or ()):
        if index not in asked.unsized:
            continue
        label = _("Layer %(number)s") % {"number": index + 1} if len(asked.layers) > 1 else _("Thickness")
        if end_layers is None:
            figures.append(_thickness_figure(label, layer, units))
        else:
            figures.append(_thickness_figure(_("%(layer)s, body") % {"layer": label}, layer, units))
            figures.append(_thickness_figure(_("%(layer)s, ends") % {"layer": label}, end_layers[index], units))
    return figures


def _thickness_figure(label: str, layer: SizedLayer, units: UnitSystem) -> Figure:
    return thickness_figure(label, layer.commercial_thickness_m, layer.thickness_m, units, layer.nominal_thickness_m)
