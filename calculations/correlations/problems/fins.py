"""Problem 7: what annular fins add to the heat that a cylinder gives off."""

import numpy as np

from ...solver.numerics import Values
from ...solver.working import formula
from ...solver.working import gettext_noop as _
from ..definition import COUNT, Given, Input, Quantity, Requirement
from ..subjects.fins import INNER_RADIUS, OUTER_RADIUS, RADII_IN_ORDER, THICKNESS, H, K
from ..worked import Sweep, Work, WorkedProblem

_FINNED = Quantity("finned", _("Heat flow with fins"), "heat_flow")
_BARE = Quantity("bare", _("Heat flow without fins"), "heat_flow")
_GAIN = Quantity("gain", _("Gain from the fins"), "heat_flow")
_NUMBER = Input("N", _("Number of fins"), domain=COUNT, example=5)


@formula("A_b", "m²", _("Area between the fins"))
def exposed_area(r_1: Values, H: Values, N: Values, t: Values, pi: float = np.pi) -> Values:
    return 2 * pi * r_1 * (H - N * t)


@formula("q", "W", _FINNED.meaning)
def finned_flow(h: Values, N: Values, eta: Values, A: Values, A_b: Values, T_b: Values, T_f: Values) -> Values:
    return h * (N * eta * A + A_b) * (T_b - T_f)


@formula("q_0", "W", _BARE.meaning)
def bare_flow(h: Values, r_1: Values, H: Values, T_b: Values, T_f: Values, pi: float = np.pi) -> Values:
    return h * 2 * pi * r_1 * H * (T_b - T_f)


@formula("Delta_q", "W", _GAIN.meaning)
def gain(q: Values, q_0: Values) -> Values:
    return q - q_0


def _with_fins(work: Work, given: Given, count: float, thickness: float) -> float:
    sizes = {"r1": given.r1, "r2": given.r2, "t": thickness}
    efficiency = work.use("Ef_aletcircrectang", **sizes, h=given.h, k=given.k)
    area = work.use("Af_aletcircrectang", **sizes)
    between = work.record(exposed_area, given.r1, given.H, count, thickness)
    return work.record(finned_flow, given.h, count, efficiency, area, between, given.T_b, given.T_f)


def _finned_cylinder(work: Work, given: Given) -> None:
    finned = _with_fins(work.part(_FINNED.meaning), given, given.N, given.t)
    part = work.part(_GAIN.meaning)
    bare = part.record(bare_flow, given.h, given.r1, given.H, given.T_b, given.T_f)
    work.answer(_GAIN, part.record(gain, finned, bare))
    work.answer(_FINNED, finned)
    work.answer(_BARE, bare)
    for title, thickness, most in (
        (_("Heat flow against the number of fins"), given.t, 15),
        (_("The same, with the second thickness"), given.t_2, 25),
    ):
        counts = [count for count in range(5, most + 1) if count * thickness < given.H]
        if points := [(count, _with_fins(Work(), given, count, thickness)) for count in counts]:
            work.sweeps.append(Sweep(title, _NUMBER, _FINNED, points))


PROBLEMS = (
    WorkedProblem(
        7,
        _("Finned engine cylinder"),
        _(
            "An air-cooled engine cylinder carries annular fins. Find how much more heat it gives off than it would "
            "bare, and how the heat flow grows with the number of fins, for two thicknesses of fin."
        ),
        (
            Input("H", _("Length of the cylinder"), "length", example=0.15),
            INNER_RADIUS,
            OUTER_RADIUS,
            _NUMBER,
            THICKNESS.like(0.006),
            Input("t_2", _("Second thickness, for comparison"), "thickness", example=0.002),
            K,
            H,
            Input("T_b", _("Temperature of the cylinder"), "absolute_temperature", example=500.0),
            Input("T_f", _("Temperature of the fluid"), "absolute_temperature", example=300.0),
        ),
        _finned_cylinder,
        _(
            "The answer for five fins is missing from the copy consulted. Its tables run from 798.5 W to 1643 W for 6 "
            "to 15 fins of 6 mm, and from 664.6 W to 2380 W for 5 to 25 fins of 2 mm. For 13 fins of 2 mm, its 1361 W "
            "is a misprint for 1351 W."
        ),
        requires=(
            RADII_IN_ORDER,
            Requirement(
                "N", _("So many fins leave no gaps on this cylinder."), lambda given: given.N * given.t < given.H
            ),
        ),
    ),
)
