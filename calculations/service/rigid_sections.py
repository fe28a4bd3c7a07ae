"""Layers at the real thicknesses of ASTM C585's sections, in place of their nominal ones."""

from dataclasses import replace

from ..reference.rigid_sections import real_thicknesses_m
from ..solver import SERIES, Fault, InputError, Message, Notice, Pipe, Problem, ThicknessSeries
from ..solver.working import gettext_noop as _

# 50 mm is taken for the 2 in that it stands for.
_NEAR_M = 0.0009
_NOT_LISTED = _("ASTM C585 has no section of this size for layer {number}, so its nominal thickness is used.")


def with_real_thicknesses(problem: Problem) -> tuple[Problem, tuple[Notice, ...]]:
    """A layer's outside is the next one's pipe. A layer to size gets the real thicknesses as its series."""
    if not isinstance(problem.element, Pipe):
        raise InputError(Fault("rigid_sections", Message(_("ASTM C585's sections are for pipes."))))
    if problem.unsized not in ([], [len(problem.layers) - 1]):
        raise InputError(
            Fault("rigid_sections", Message(_("With ASTM C585's sections, only the outermost layer can be sized.")))
        )
    diameter_m, layers, notices = float(problem.element.outer_diameter_m), [], []
    for number, layer in enumerate(problem.layers, start=1):
        # Blankets and flexible foams come in thicknesses of their own, which are real.
        is_rigid = layer.sold_in in SERIES.values() and layer.sold_in != SERIES["elastomeric"]
        real = real_thicknesses_m(diameter_m) if is_rigid else {}
        if layer.thickness_m is None:
            is_listed = bool(real)
            layer = replace(layer, sold_in=series_of(real)) if real else layer
        else:
            matching = [value for nominal, value in real.items() if abs(nominal - float(layer.thickness_m)) < _NEAR_M]
            is_listed = bool(matching)
            layer = replace(layer, thickness_m=matching[0]) if matching else layer
            diameter_m += 2 * float(layer.thickness_on(end=False))
        if not is_listed:
            notices.append(Notice("nominal_thickness", Message(_NOT_LISTED, number=number)))
        layers.append(layer)
    return replace(problem, layers=tuple(layers)), tuple(notices)


def series_of(real: dict[float, float]) -> ThicknessSeries:
    """Outside the table, the inch series at its nominal thicknesses."""
    nominal = (round(thickness_m, 4) for thickness_m in SERIES["inch"].up_to(1.016)[1:].tolist())
    by_name, reached = {}, 0.0
    for name in nominal:
        if real.get(name, name) > reached:
            by_name[name] = reached = real.get(name, name)
    return ThicknessSeries.nominal(by_name, _("the real thicknesses of ASTM C585's sections"))
