"""The film between a flowing fluid and the bore. One case at a time."""

import numpy as np

from ..fluids import air
from ..fluids.media import Fluid
from ..model.problem import Problem
from ..numerics.arrays import Values, evolve
from ..working import ranges
from ..working.formulas import formula
from ..working.messages import Fault, Measure, Message, Notice, applicable, refuse, temperature
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from .areas_and_volumes import bore

_LAMINAR_RE = 2300
_PRANDTL = air.prandtl.citing("")


@formula("u", "m/s", _("Mean velocity"))
def mean_velocity(mdot: Values, rho: Values, A_i: Values) -> Values:
    return mdot / (rho * A_i)


@formula("Re", "", _("Reynolds number"))
def bore_reynolds(rho: Values, u: Values, D_h: Values, mu: Values) -> Values:
    return rho * u * D_h / mu


@formula("f", "", _("Friction factor of a smooth tube (Petukhov)"))
def smooth_friction(Re: Values) -> Values:
    return 1 / (0.790 * np.log(Re) - 1.64) ** 2


@formula("Nu", "", _("Nusselt number in turbulent flow (Gnielinski)"))
def gnielinski(f: Values, Re: Values, Pr: Values) -> Values:
    return f / 8 * (Re - 1000) * Pr / (1 + 12.7 * np.sqrt(f / 8) * (Pr ** (2 / 3) - 1))


@formula("Gz", "", _("Graetz number of the whole length"))
def graetz(Re: Values, Pr: Values, D_h: Values, length: Values) -> Values:
    return Re * Pr * D_h / length


@formula("Nu", "", _("Mean Nusselt number in laminar flow, from the inlet (Hausen)"))
def hausen(Gz: Values) -> Values:
    return 3.66 + 0.0668 * Gz / (1 + 0.04 * Gz ** (2 / 3))


@formula("h_i", "W/(m²·K)", _("Inner film coefficient"))
def inner_coefficient(Nu: Values, k_f: Values, D_h: Values) -> Values:
    return Nu * k_f / D_h


_NO_FILM = _(
    "A gas has a weak inner film, which is left out here, so the heat flow is overestimated. Give the inner "
    "coefficient or, for a flow along a line, the velocity."
)
_BEYOND_GNIELINSKI = _(
    "Gnielinski's formula for the inner film is stated for Re from 3000 to 5·10⁶ and Pr from 0.5 to 2000, and is "
    "used here at Re {reynolds} and Pr {prandtl}."
)


_LAMINAR_LIQUID = _(
    "The flow is laminar (Re {reynolds}), so the inner film depends on the length. It is the mean over {length} from "
    "the inlet. Bends and buoyancy stir a liquid and raise the heat flow, at most to that with no film."
)
_TOO_FAST = _(
    "The fluid runs at {velocity}, where more than {usual} is unusual. Check the flow, the pressure and the bore."
)
# Customary, and well above what designers aim for.
_FASTEST_GAS_M_S, _FASTEST_LIQUID_M_S = 70.0, 7.0


def with_inner_film(
    record: Recorder, problem: Problem, fluid: Fluid, mass_flow_kg_s: float | None
) -> tuple[Problem, tuple[Notice, ...]]:
    """The problem with its fluid's film, unless it has a coefficient of its own, and any doubts about that film.

    The film is left out for a change of phase, and for anything that does not flow along a line.
    """
    if problem.inner_h_w_m2k is not None:
        return problem, ()
    velocity = fluid.medium.velocity_m_s
    if velocity is not None and (mass_flow_kg_s is not None or not problem.element.is_line):
        no_velocity = Message(_("A velocity suits only a pipe or duct with no mass flow given."))
        refuse([Fault("medium.velocity_m_s", no_velocity)])
    if fluid.substance.is_saturated or not problem.element.is_line or not (velocity or mass_flow_kg_s):
        record.note(_("The inner film is left out: it is negligible for condensing steam, and unknown without a flow."))
        has_weak_film = fluid.is_gas and not fluid.substance.is_saturated
        return problem, (Notice("no_inner_film", Message(_NO_FILM)),) if has_weak_film else ()
    if mass_flow_kg_s is not None:
        refuse([ranges.MASS_FLOW.check("mass_flow_kg_s", mass_flow_kg_s)])
    area_m2, diameter_m = bore(problem)
    record.given(_("Hydraulic diameter of the bore"), "D_h", diameter_m, "m")
    velocity = velocity or record(mean_velocity, mass_flow_kg_s, fluid.density_kg_m3, area_m2)
    re = record(bore_reynolds, fluid.density_kg_m3, velocity, diameter_m, fluid.viscosity_pa_s)
    pr = record(_PRANDTL, fluid.viscosity_pa_s, fluid.specific_heat_j_kgk, fluid.conductivity_w_mk)
    if re < _LAMINAR_RE:
        record.note(_("Re is below 2300, so the flow is laminar. Far from the inlet, Nu falls to 3.66."))
        length_m = vars(problem.element)["length_m"]
        nusselt = record(hausen, record(graetz, re, pr, diameter_m, length_m))
        message = Message(_LAMINAR_LIQUID, reynolds=Measure(round(re)), length=Measure(length_m, "length"))
        doubt = Notice("laminar_film", message, not fluid.is_gas and nusselt > 1.5 * 3.66)
    else:
        nusselt = max(3.66, record(gnielinski, record(smooth_friction, re), re, pr))
        message = Message(_BEYOND_GNIELINSKI, reynolds=Measure(re), prandtl=Measure(pr))
        doubt = Notice("correlation_range", message, not (3000 <= re <= 5e6 and 0.5 <= pr <= 2000))
    film = float(record(inner_coefficient, nusselt, fluid.conductivity_w_mk, diameter_m))
    # A turbulent gas's film is weak enough for the wall itself to even out its first few diameters.
    is_mean = bool(re < _LAMINAR_RE or not fluid.is_gas)
    return evolve(problem, inner_h_w_m2k=film, film_is_mean=is_mean), applicable([doubt])


def velocity_notices(fluid: Fluid, velocity_m_s: float | None) -> tuple[Notice, ...]:
    usual = _FASTEST_GAS_M_S if fluid.is_gas else _FASTEST_LIQUID_M_S
    if velocity_m_s is None or velocity_m_s <= usual:
        return ()
    message = Message(_TOO_FAST, velocity=Measure(velocity_m_s, "velocity"), usual=Measure(usual, "velocity"))
    return (Notice("high_velocity", message),)


def wall_notices(fluid: Fluid, problem: Problem, fluid_c: float, heat_flow_w_m: float | None) -> tuple[Notice, ...]:
    """Whether a moist gas wets the inner wall, at a place where it has this temperature and loses this much."""
    if fluid.dew_point_c is None:
        return ()
    wall_c = fluid_c
    if problem.inner_h_w_m2k is not None:
        area_m2, diameter_m = bore(problem)
        wall_c -= (heat_flow_w_m or 0.0) / float(problem.inner_h_w_m2k * 4 * area_m2 / diameter_m)
    template = _(
        "The inner wall, at {wall}, is below the gas's dew point of {dew_point}, so water will condense inside."
    )
    message = Message(template, wall=temperature(wall_c), dew_point=temperature(fluid.dew_point_c))
    return applicable([Notice("inner_condensation", message, wall_c < fluid.dew_point_c)])
