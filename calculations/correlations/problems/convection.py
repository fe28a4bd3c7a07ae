"""Convection problems: water heated in a tube, the two lagged pipes, and an insulated tank."""

import ht
import numpy as np
from scipy.optimize import brentq

from ...solver.numerics import Values
from ...solver.working import formula
from ...solver.working import gettext_noop as _
from ..common_inputs import PR
from ..definition import CELSIUS, Given, Input, Quantity, Requirement
from ..worked import Sweep, Work, WorkedProblem
from .films import AIR_TEMPERATURE, LIQUID_WATER, StillFluid, impossible, in_a_tube
from .lagged_pipes import ICE_ON_A_LINE, LAGGING_CONDUCTIVITY

_MASS_FLOW = Input("mdot", _("Mass flow"), "mass_flow", example=3)
_LENGTH = Quantity("L", _("Length of the tube"), "length")
_TURBULENT_RE = 1e4


@formula("Phi", "W", _("Heat that the water takes up"))
def taken_up(mdot: Values, c_p: Values, theta_in: Values, theta_out: Values) -> Values:
    return mdot * c_p * (theta_out - theta_in)


@formula("Delta_theta_lm", "K", _("Log-mean temperature difference"))
def _written_log_mean(theta_s: Values, theta_in: Values, theta_out: Values) -> Values:
    return (theta_out - theta_in) / np.log((theta_s - theta_in) / (theta_s - theta_out))


log_mean = _written_log_mean.computed_by(lambda wall, inlet, outlet: ht.LMTD(wall, wall, inlet, outlet))


@formula("Re", "", _("Reynolds number"))
def tube_reynolds(mdot: Values, D: Values, mu: Values, pi: float = np.pi) -> Values:
    return 4 * mdot / (pi * D * mu)


@formula("L", "m", _LENGTH.meaning)
def tube_length(Phi: Values, h: Values, D: Values, Delta_theta_lm: Values, pi: float = np.pi) -> Values:
    return Phi / (h * pi * D * Delta_theta_lm)


def _size_tube(work: Work, given: Given, mass_flow: float, **checked: float) -> tuple[float, float]:
    film = work.part(_("Convection inside the tube"))
    h = in_a_tube(film, film.record(tube_reynolds, mass_flow, given.D, given.mu), given.Pr, given.k, given.D, **checked)
    record = work.part(_("Heat balance")).record
    heat = record(taken_up, mass_flow, given.c_p, given.theta_in, given.theta_out)
    difference = record(log_mean, given.theta_s, given.theta_in, given.theta_out)
    return record(tube_length, heat, h, given.D, difference), h


def _heated_tube(work: Work, given: Given) -> None:
    # The correlation's range needs the length, which is known only after a first pass.
    length, _h = _size_tube(Work(), given, given.mdot)
    length, h = _size_tube(work, given, given.mdot, L_over_D=length / given.D)
    work.answer(_LENGTH, length)
    work.answer(Quantity("h", _("Convection coefficient"), "coefficient"), h)
    flows = [given.mdot * thirds / 3 for thirds in range(1, 11)]
    turbulent = [flow for flow in flows if tube_reynolds(flow, given.D, given.mu) >= _TURBULENT_RE]
    if turbulent:
        points = [(flow, _size_tube(Work(), given, flow)[0]) for flow in turbulent]
        work.sweeps.append(Sweep(_("Length against mass flow"), _MASS_FLOW, _LENGTH, points))


_INNER_FACE = Quantity("theta_1", _("Temperature of the inner face"), "temperature")
_OUTER_FACE = Quantity("theta_2", _("Temperature of the outer face"), "temperature")


@formula("q", "W/m²", _("Heat flux from the water"))
def from_water(h: Values, theta_w: Values, theta_1: Values) -> Values:
    return h * (theta_w - theta_1)


@formula("theta_2", "°C", _OUTER_FACE.meaning)
def outer_face(theta_1: Values, q: Values, d: Values, k: Values) -> Values:
    return theta_1 - q * d / k


def _insulated_tank(work: Work, given: Given) -> None:
    water, air = StillFluid("water", given.theta_w, given.beta), StillFluid("air", given.theta_a)

    def inside(work: Work, inner: float) -> tuple[float, float]:
        flux = work.record(from_water, water.coefficient(work, "CLFE1", inner, given.H), given.theta_w, inner)
        return flux, work.record(outer_face, inner, flux, given.d, given.k)

    def surplus(inner: float) -> float:
        flux, outer = inside(Work(), inner)
        return flux - air.flux(Work(), "CLFE1", max(outer, given.theta_a), given.H)

    coldest = max(given.theta_a, 0)
    if surplus(coldest) <= 0:
        impossible(_("With these data the water would freeze on the wall."))
    inner = brentq(surplus, coldest, given.theta_w)
    wet = work.part(_("From the water through the insulation"))
    wet.record.note(_("The inner face's temperature is varied until the air takes the flux that the water gives."))
    wet.record.given(_INNER_FACE.meaning, "theta_1", inner, "°C")
    _flux, outer = inside(wet, inner)
    flux = air.flux(work.part(_("Convection in the air")), "CLFE1", outer, given.H)
    work.answer(Quantity("q", _("Heat loss per unit area"), "heat_flux"), flux)
    work.answer(_INNER_FACE, inner)
    work.answer(_OUTER_FACE, outer)


PROBLEMS = (
    WorkedProblem(
        8,
        _("Water heated in a tube"),
        _(
            "Water is heated as it flows through a tube whose wall is at one temperature. Find the convection "
            "coefficient and the length that the tube needs."
        ),
        (
            _MASS_FLOW,
            Input("theta_in", _("Inlet temperature"), "temperature", example=10, domain=LIQUID_WATER),
            Input("theta_out", _("Outlet temperature"), "temperature", example=66, domain=LIQUID_WATER),
            Input("theta_s", _("Wall temperature"), "temperature", example=82, domain=CELSIUS),
            Input("D", _("Inside diameter"), "diameter", example=0.05),
            Input("c_p", _("Specific heat"), "specific_heat", example=4179),
            Input("mu", _("Dynamic viscosity"), "viscosity", example=6.531e-4),
            Input("k", _("Conductivity"), "conductivity", example=0.6286),
            PR.like(4.34),
        ),
        _heated_tube,
        _(
            "The source prints 19.00 m, which is 15 percent short, as is its whole sweep from 1 to 10 kg/s. It uses "
            "the arithmetic mean difference, 44 K, where a wall at one temperature needs the log mean, 37.23 K. The "
            "right length is 22.45 m."
        ),
        printed_is_wrong=True,
        requires=(
            Requirement(
                "theta_out", _("Must be above the inlet temperature."), lambda given: given.theta_out > given.theta_in
            ),
            Requirement(
                "theta_s", _("Must be above the outlet temperature."), lambda given: given.theta_s > given.theta_out
            ),
        ),
    ),
    LAGGING_CONDUCTIVITY,
    ICE_ON_A_LINE,
    WorkedProblem(
        11,
        _("Insulated hot-water tank"),
        _(
            "The insulated vertical wall of a tank has still hot water on one side and still air on the other. "
            "Ignoring radiation and the steel, find the heat loss per unit area."
        ),
        (
            Input("H", _("Height"), "length", example=3),
            Input("theta_w", _("Water temperature"), "temperature", example=75, domain=LIQUID_WATER),
            Input("theta_a", _("Air temperature"), "temperature", example=5, domain=AIR_TEMPERATURE),
            Input("d", _("Insulation thickness"), "thickness", example=0.03),
            Input("k", _("Conductivity of the insulation"), "conductivity", example=0.0349),
            Input("beta", _("Expansion coefficient of the water"), "expansion", example=6.19e-4),
        ),
        _insulated_tank,
        _(
            "The answer is missing from the available copy of the source. An independent calculation gives "
            "59.6 W/m², with the faces at 74.7 and 23.5 °C."
        ),
        requires=(
            Requirement(
                "theta_w", _("Must be above the air temperature."), lambda given: given.theta_w > given.theta_a
            ),
        ),
    ),
)
