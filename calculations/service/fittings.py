"""Valves and flanges that are given by their kind, as the areas and lengths that the solver takes."""

from dataclasses import dataclass, replace

import numpy as np

from ..reference.fittings import PRESSURE_CLASSES, bare_area_m2, insulated_lengths_m, rule_of_thumb_m
from ..reference.pipe_sizes import nominal_dn
from ..solver import Bridges, Fault, Fitting, InputError, Measure, Message, Notice, Pipe, Problem
from ..solver.numerics import Values
from ..solver.working import applicable
from ..solver.working import gettext_noop as _
from .requests import parts

_BY_AREA = _("{area} each, bare, by ASTM C1129 for class {rating} (second-hand). Expect ±30 %.")
_BY_LENGTH = _(
    "{high} of insulated pipe each: the top of the {low} to {high} in ISO 12241:2008, table A.1 (second-hand)."
)
_BY_THUMB = _("{length} of bare pipe each, or {area}, by a rule of thumb.")
_OUTSIDE = _(
    "Fitting {number} is outside the tables, so a rule of thumb is used: {length} of bare pipe each. It may be out by "
    "half. Give an area or a length if you know one."
)


@dataclass(frozen=True)
class LookedUp:
    fitting: Fitting
    # Where its figure comes from, if not from the user.
    source: Message | None = None
    by_thumb: Notice | None = None
    # In an array, for the cases that go by length where the others go by area.
    twin: Fitting | None = None


def with_fittings(
    problem: Problem, given: parts.Bridges
) -> tuple[Problem, tuple[Notice, ...], tuple[Message | None, ...]]:
    """With any warnings, and the source of each fitting's figure."""
    found = [_look_up(problem, one, index) for index, one in enumerate(given.fittings)]
    bridges = Bridges(
        given.supports_fraction, (*(one.fitting for one in found), *(one.twin for one in found if one.twin))
    )
    notices = applicable(one.by_thumb for one in found if one.by_thumb)
    return replace(problem, bridges=bridges), notices, tuple(one.source for one in found)


def _look_up(problem: Problem, given: parts.Fitting, index: int) -> LookedUp:
    fitting, path = given.as_input(Fitting), f"bridges.fittings.{index}"
    if given.kind is not None and given.name == Fitting.name:
        fitting = replace(fitting, name=f"{given.kind}s")
    if given.kind is None or given.equivalent_length_m is not None or given.bare_area_m2 is not None:
        return LookedUp(fitting)
    if not isinstance(problem.element, Pipe):
        raise InputError(Fault(f"{path}.kind", Message(_("The tables are for pipes. Give an area or a length."))))
    if given.pressure_class not in PRESSURE_CLASSES:
        raise InputError(
            Fault(
                f"{path}.pressure_class",
                Message(_("Must be one of: {choices}."), choices=", ".join(map(str, PRESSURE_CLASSES))),
            )
        )
    diameter_m, dn = problem.element.outer_diameter_m, nominal_dn(problem.element.outer_diameter_m)
    length_m = rule_of_thumb_m(given.kind, insulated=given.insulated)
    twin = None
    area_m2: Values = np.pi * diameter_m * length_m
    if given.insulated:
        low_m, high_m = insulated_lengths_m(given.kind, dn, problem.fluid_c)
        # The table's metres are of insulated pipe, and mean nothing on a bare one.
        is_bare = sum(np.inf if one.thickness_m is None else one.thickness_m for one in problem.layers) == 0
        outside = np.isnan(high_m) | is_bare
        if not outside.any():
            source = Message(_BY_LENGTH, low=Measure(low_m[()], "length"), high=Measure(high_m[()], "length"))
            return LookedUp(replace(fitting, equivalent_length_m=high_m[()]), source)
        if not outside.all():
            twin = replace(fitting, count=fitting.count * ~outside, equivalent_length_m=np.nan_to_num(high_m))
            fitting = replace(fitting, count=fitting.count * outside)
    else:
        listed_m2 = bare_area_m2(given.kind, dn, given.pressure_class)
        outside = np.isnan(listed_m2)
        # A class above the table's is no smaller than the table's highest.
        area_m2 = np.fmin(listed_m2, np.where(outside, np.fmax(area_m2, bare_area_m2(given.kind, dn, 900)), np.inf))
    figures = {"area": Measure(area_m2, "area"), "length": Measure(area_m2 / (np.pi * diameter_m), "length")}
    source = Message(_BY_THUMB if outside.any() else _BY_AREA, rating=given.pressure_class, **figures)
    by_thumb = Notice("rule_of_thumb", Message(_OUTSIDE, number=index + 1, **figures), outside & (fitting.count > 0))
    return LookedUp(replace(fitting, bare_area_m2=area_m2), source, by_thumb, twin)
