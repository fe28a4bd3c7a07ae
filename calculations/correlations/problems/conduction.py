"""Steady conduction through an insulated pipe. The site's own solver works these, so they check it too."""

from collections.abc import Callable
from functools import wraps

import numpy as np

from ...solver import (
    Ambient,
    Fault,
    InputError,
    Layer,
    Limits,
    Message,
    Pipe,
    Problem,
    Shell,
    heat_flow,
    size_insulation,
)
from ...solver.numerics import Values
from ...solver.working import Kind, formula
from ...solver.working import gettext_noop as _
from ..definition import CELSIUS, Domain, Given, Input, Quantity, Requirement
from ..worked import Sweep, Work, WorkedProblem

# With both film coefficients given, the standard decides only the symbols and the equation numbers.
_STANDARD = "iso12241-2008"
_SWEEP_POINTS = 10

# The datum behind each of the solver's fields.
_DATA = {
    "element.outer_diameter_m": "D",
    "shell.conductivity_w_mk": "lambda_w",
    "fluid_c": "theta_i",
    "inner_h_w_m2k": "h_i",
    "ambient.air_c": "theta_a",
    "outer_h_w_m2k": "h",
    "layers.0.conductivity_w_mk": "lambda_1",
    "layers.0.thickness_m": "d_max",
    "limits.surface_c": "theta_max",
}
# These fields only follow from a datum, so the solver's complaint must say what it is about.
_DERIVED = {
    "shell.thickness_m": ("D_i", _("The pipe's wall would be too thick. {cause}")),
    "limits.heat_flow_w_m": ("n", _("The loss that this asks for is out of reach. {cause}")),
}

_BARE_LOSS = Quantity("q_bare", _("Loss from the bare pipe"), "heat_flow_per_length")
_BARE = _("The bare pipe")
_REQUIRES = (
    Requirement("D_i", _("Must be less than the outside diameter."), lambda given: given.D_i < given.D),
    Requirement("theta_i", _("The fluid must be hotter than the air."), lambda given: given.theta_i > given.theta_a),
)


@formula("d_w", "m", _("Shell thickness"))
def wall_thickness(D: Values, D_i: Values) -> Values:
    return (D - D_i) / 2


@formula("q_max", "W/m", _("Loss allowed"))
def allowed_loss(q_l: Values, n: Values) -> Values:
    return q_l / n


@formula("r_c", "m", _("Critical radius of the insulation"))
def critical_radius(lambda_1: Values, h: Values) -> Values:
    return lambda_1 / h


def _pipe_data(**examples: float) -> tuple[Input, ...]:
    described: tuple[tuple[str, str, Kind], ...] = (
        ("D_i", _("Inside diameter"), "diameter"),
        ("D", _("Outside diameter"), "diameter"),
        ("lambda_w", _("Conductivity of the pipe"), "conductivity"),
        ("theta_i", _("Fluid temperature"), "temperature"),
        ("h_i", _("Inner film coefficient"), "coefficient"),
        ("theta_a", _("Air temperature"), "temperature"),
        ("h", _("Outer surface coefficient"), "coefficient"),
        ("lambda_1", _("Conductivity of the insulation"), "conductivity"),
    )
    return tuple(
        Input(name, meaning, kind, CELSIUS if kind == "temperature" else Domain(), example=examples[name])
        for name, meaning, kind in described
    )


def _at_its_datum(fault: Fault) -> Fault:
    if fault.field in _DERIVED:
        name, template = _DERIVED[fault.field]
        return Fault(f"inputs.{name}", Message(template, cause=fault.message))
    return Fault(f"inputs.{_DATA[fault.field]}" if fault.field in _DATA else "", fault.message)


def _blaming_the_data(solve: Callable[[Work, Given], None]) -> Callable[[Work, Given], None]:
    @wraps(solve)
    def checked(work: Work, given: Given) -> None:
        try:
            solve(work, given)
        except InputError as error:
            raise InputError(*map(_at_its_datum, error.faults)) from error

    return checked


def _pipe(given: Given, *thicknesses_m: Values) -> Problem:
    """One metre of it: bare, or with a layer whose thickness is given or is None, to be sized."""
    return Problem(
        _STANDARD,
        Pipe(given.D),
        given.theta_i,
        Ambient(given.theta_a),
        layers=tuple(Layer(thickness_m, given.lambda_1) for thickness_m in thicknesses_m),
        outer_h_w_m2k=given.h,
        inner_h_w_m2k=given.h_i,
        shell=Shell(wall_thickness(given.D, given.D_i), given.lambda_w),
    )


def _loss(work: Work, problem: Problem) -> float:
    solved = heat_flow(problem, work.record)
    work.warnings += solved.warnings
    return solved.body.per_metre_w


def _bare_loss(work: Work, given: Given) -> float:
    work = work.part(_BARE)
    work.record(wall_thickness, given.D, given.D_i)
    loss = _loss(work, _pipe(given))
    work.answer(_BARE_LOSS, loss)
    return loss


def _thickness(work: Work, given: Given, limits: Limits) -> float:
    sizing = size_insulation(_pipe(given, None), limits, work.record)
    work.warnings += sizing.warnings
    return sizing.layers[0].thickness_m


@_blaming_the_data
def _steam_pipe(work: Work, given: Given) -> None:
    bare = _bare_loss(work, given)

    part = work.part(_("The thickness that cuts the loss"))
    limits = Limits(heat_flow_w_m=part.record(allowed_loss, bare, given.n))
    work.answer(Quantity("d_loss", _("Thickness that cuts the loss"), "thickness"), _thickness(part, given, limits))

    part = work.part(_("The thickness that cools the surface"))
    thickness_m = _thickness(part, given, Limits(surface_c=given.theta_max))
    work.answer(Quantity("d_surface", _("Thickness that cools the surface"), "thickness"), thickness_m)
    loss = _loss(work.part(_("The loss at that exact thickness")), _pipe(given, thickness_m))
    work.answer(Quantity("q_surface", _("Loss with the surface cooled"), "heat_flow_per_length"), loss)


@_blaming_the_data
def _loss_against_thickness(work: Work, given: Given) -> None:
    _bare_loss(work, given)
    loss = _loss(work.part(_("The thickest layer")), _pipe(given, given.d_max))
    work.answer(Quantity("q_thickest", _("Loss with the thickest layer"), "heat_flow_per_length"), loss)

    record = work.part(_("Critical radius of the insulation")).record
    radius_m = record(critical_radius, given.lambda_1, given.h)
    record.note(
        _("It is larger than the pipe's radius, so the loss rises until the insulation reaches it.")
        if radius_m > given.D / 2
        else _("It is no larger than the pipe's radius, so any insulation lowers the loss.")
    )
    work.answer(Quantity("r_c", _("Critical radius of the insulation"), "thickness"), radius_m)

    thicknesses_m = np.linspace(0, given.d_max, _SWEEP_POINTS)
    losses = heat_flow(_pipe(given, thicknesses_m)).body.per_metre_w
    work.sweeps.append(
        Sweep(
            _("Loss against insulation thickness"),
            Quantity("d", _("Thickness"), "thickness"),
            Quantity("q_l", _("Heat flow per metre"), "heat_flow_per_length"),
            list(zip(thicknesses_m.tolist(), losses.tolist(), strict=True)),
        )
    )


PROBLEMS = (
    WorkedProblem(
        1,
        _("Insulating a steam pipe"),
        _(
            "A steel pipe carries steam through a room. Find its loss per metre when bare, the thickness of rock wool "
            "that divides that loss by a given factor, and the thickness that keeps the surface down to a given "
            "temperature."
        ),
        (
            *_pipe_data(
                D_i=0.15, D=0.17, lambda_w=17.445, theta_i=274.0, h_i=2326.0, theta_a=21.0, h=11.63, lambda_1=0.055824
            ),
            Input("n", _("Factor to divide the loss by"), example=3.0, domain=Domain(1)),
            Input("theta_max", _("Highest surface temperature"), "temperature", CELSIUS, example=50.0),
        ),
        _steam_pipe,
        _(
            "The source prints 1334 kcal/(h·m) for the bare pipe and 444.7 for a third of that, which are 1551 and "
            "517.2 W/m. Both thicknesses are missing from the copy consulted, so they have no printed check."
        ),
        requires=_REQUIRES,
    ),
    WorkedProblem(
        2,
        _("Loss against insulation thickness"),
        _(
            "A pipe carries a hot fluid through cooler air. Find how its loss per metre changes as insulation is added "
            "in equal steps, and whether a thin layer could raise it."
        ),
        (
            *_pipe_data(
                D_i=0.05, D=0.07, lambda_w=17.5, theta_i=300.0, h_i=2330.0, theta_a=20.0, h=11.63, lambda_1=0.06
            ),
            Input("d_max", _("Thickest layer"), "thickness", example=0.027),
        ),
        _loss_against_thickness,
        _(
            "From 0 to 27 mm in steps of 3 mm, the source prints 705.7, 479.4, 368.8, 303.1, 259.5, 228.5, 205.2, "
            "187.1, 172.5 and 160.6. It labels them as joules, but they are W/m."
        ),
        requires=_REQUIRES,
    ),
)
