"""The film between a flowing fluid and the bore. One case at a time."""

import numpy as np

from ..fluids import air
from ..fluids.media import Fluid
from ..model.problem import Problem
from ..numerics.arrays import Values, evolve
from ..working import ranges
from ..working.formulas import formula
from ..working.messages import Fault, Measure, Message, Notice, refuse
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


def with_inner_film(
    record: Recorder, problem: Problem, fluid: Fluid, mass_flow_kg_s: float | None
) -> tuple[Problem, tuple[Notice, ...]]:
    """The problem with its fluid's film, unless it has a coefficient of its own, and any doubts about that film."""
    if problem.inner_h_w_m2k is not None:
        return problem, ()
    film, doubts = _film(record, problem, fluid, mass_flow_kg_s)
    return evolve(problem, inner_h_w_m2k=film), doubts


def _film(
    record: Recorder, problem: Problem, fluid: Fluid, mass_flow_kg_s: float | None
) -> tuple[float | None, tuple[Notice, ...]]:
    """None where the film is left out: condensing steam, and anything that does not flow along a line."""
    velocity = fluid.medium.velocity_m_s
    if velocity is not None and (mass_flow_kg_s is not None or not problem.element.is_line):
        refuse(
            [Fault("medium.velocity_m_s", Message(_("A velocity suits only a pipe or duct with no mass flow given.")))]
        )
    if fluid.substance.is_saturated or not problem.element.is_line or not (velocity or mass_flow_kg_s):
        record.note(_("The inner film is left out: it is negligible for condensing steam, and unknown without a flow."))
        has_weak_film = fluid.substance.is_gas and not fluid.substance.is_saturated
        return None, (Notice("no_inner_film", Message(_NO_FILM)),) if has_weak_film else ()
    if mass_flow_kg_s is not None:
        refuse([ranges.MASS_FLOW.check("mass_flow_kg_s", mass_flow_kg_s)])
    area_m2, diameter_m = bore(problem)
    record.given(_("Hydraulic diameter of the bore"), "D_h", diameter_m, "m")
    velocity = velocity or record(mean_velocity, mass_flow_kg_s, fluid.density_kg_m3, area_m2)
    re = record(bore_reynolds, fluid.density_kg_m3, velocity, diameter_m, fluid.viscosity_pa_s)
    pr = record(_PRANDTL, fluid.viscosity_pa_s, fluid.specific_heat_j_kgk, fluid.conductivity_w_mk)
    nusselt, notices = 3.66, []
    if re < _LAMINAR_RE:
        record.note(_("Re is below 2300, so the flow is laminar. Fully developed in a round tube, it has Nu = 3.66."))
    else:
        nusselt = max(nusselt, record(gnielinski, record(smooth_friction, re), re, pr))
        if not (3000 <= re <= 5e6 and 0.5 <= pr <= 2000):
            notices.append(
                Notice("correlation_range", Message(_BEYOND_GNIELINSKI, reynolds=Measure(re), prandtl=Measure(pr)))
            )
    return float(record(inner_coefficient, nusselt, fluid.conductivity_w_mk, diameter_m)), tuple(notices)
