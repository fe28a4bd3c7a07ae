"""Two problems on a lagged horizontal pipe, with forced convection inside and free convection outside."""

import numpy as np
from scipy.optimize import brentq

from ...solver.model import insulated_diameter
from ...solver.numerics import Values
from ...solver.standards import astm_c680, iso_12241, kelvin
from ...solver.working import formula, renamed
from ...solver.working import gettext_noop as _
from ..definition import ZERO_TO_ONE, Domain, Given, Input, Quantity, Requirement
from ..worked import Work, WorkedProblem
from .films import (
    AIR_TEMPERATURE,
    LIQUID_WATER,
    REYNOLDS,
    Film,
    StillFluid,
    gas_expansion,
    impossible,
    in_a_tube,
    looked_up,
)

_VELOCITY = Input("v", _("Velocity"), "velocity", example=1)
_PIPE = (
    Input("D_1", _("Pipe's inside diameter"), "diameter", example=0.050),
    Input("D_2", _("Pipe's outside diameter"), "diameter", example=0.056),
)
_AIR = Input("theta_a", _("Air temperature"), "temperature", example=20, domain=AIR_TEMPERATURE)
_HAS_A_WALL = Requirement("D_2", _("Must be larger than the inner diameter."), lambda given: given.D_2 > given.D_1)
_IN_THE_AIR = _("Convection in the air")

_LAYER = iso_12241.cylinder_layer.citing("")
_INNER_FILM = renamed(iso_12241.cylinder_film.citing(""), "R_i", ("h", "D_1"))
_RADIATION = astm_c680.radiation_coefficient.citing("")
_THICKEST_ICE_M = 5.0
# From its own freezing point to that of water.
_COLD_AMMONIA = Domain(-77.7, 0, includes_high=False)
_ICE_THICKNESS = Quantity("d_ice", _("Thickness of the ice"), "thickness")


@formula("q_l", "W/m", _("Heat flow per metre"))
def lost(h: Values, D_3: Values, theta_s: Values, theta_a: Values, pi: float = np.pi) -> Values:
    return h * pi * D_3 * (theta_s - theta_a)


@formula("theta_p", "°C", _("Temperature of the pipe"))
def pipe_temperature(theta_w: Values, q_l: Values, R_i: Values) -> Values:
    return theta_w - q_l * R_i


@formula("k", "W/(m·K)", _("Conductivity of the insulation"))
def lagging_conductivity(
    q_l: Values, D_3: Values, D_2: Values, theta_p: Values, theta_s: Values, pi: float = np.pi
) -> Values:
    return q_l * np.log(D_3 / D_2) / (2 * pi * (theta_p - theta_s))


@formula("h", "W/(m²·K)", _("Convection and radiation together"))
def with_radiation(h_c: Values, h_r: Values) -> Values:
    return h_c + h_r


def _inner_resistance(work: Work, given: Given, film: Film) -> float:
    reynolds = work.record(REYNOLDS, given.v, given.D_1, film.nu)
    return work.record(_INNER_FILM, in_a_tube(work, reynolds, film.Pr, film.k, given.D_1), given.D_1)


def _inferred(work: Work, given: Given, h: float, inner_resistance: float) -> tuple[float, float]:
    loss = work.record(lost, h, given.D_3, given.theta_s, given.theta_a)
    pipe = work.record(pipe_temperature, given.theta_w, loss, inner_resistance)
    if pipe <= given.theta_s:
        impossible(_("The water cannot keep the surface this warm, whatever the lagging."), "theta_s")
    return work.record(lagging_conductivity, loss, given.D_3, given.D_2, pipe, given.theta_s), loss


def _lagging(work: Work, given: Given) -> None:
    inside = work.part(_("Convection inside the tube"))
    resistance = _inner_resistance(inside, given, looked_up(inside, "water", given.theta_w))
    h = StillFluid("air", given.theta_a).coefficient(work.part(_IN_THE_AIR), "CLFE14", given.theta_s, given.D_3)
    k, loss = _inferred(work.part(_("Heat balance")), given, h, resistance)
    work.answer(Quantity("k", _("Conductivity of the insulation"), "conductivity"), k)
    work.answer(Quantity("q_l", _("Heat loss per metre"), "heat_flow_per_length"), loss)

    real = work.part(_("The same balance with radiation"))
    surface = real.record(renamed(kelvin, "T_s", ("theta_s",)), given.theta_s)
    room = real.record(renamed(kelvin, "T_a", ("theta_a",)), given.theta_a)
    both = real.record(with_radiation, h, real.record(_RADIATION, given.epsilon, surface, room))
    k, _loss = _inferred(real, given, both, resistance)
    work.answer(Quantity("k_r", _("Conductivity if radiation is counted"), "conductivity"), k)


@formula("q_l", "W/m", _("Heat that the air gives to the ice at 0 °C"))
def gained(h: Values, D_4: Values, theta_a: Values, pi: float = np.pi) -> Values:
    return h * pi * D_4 * theta_a


@formula("q_l", "W/m", _("Heat that passes from the ice at 0 °C to the ammonia"))
def conducted(theta_i: Values, R_i: Values, R_ins: Values, R_ice: Values) -> Values:
    return -theta_i / (R_i + R_ins + R_ice)


def _ice(work: Work, given: Given) -> None:
    inner = _inner_resistance(
        work.part(_("Convection inside the tube")), given, Film(given.nu_i, given.k_i, given.Pr_i)
    )
    record = work.part(_("Insulation")).record
    lagged = record(renamed(insulated_diameter, "D_3", ("D_2",)), given.D_2, given.d)
    insulation = record(renamed(_LAYER, "R_ins", ("D_3", "D_2", "k")), lagged, given.D_2, given.k)

    def flows(work: Work, thickness: float) -> tuple[float, float]:
        ice = work.part(_("Ice"))
        ice.record.note(_("The thickness is varied until the heat from the air equals the heat to the ammonia."))
        ice.record.given(_ICE_THICKNESS.meaning, "d_ice", thickness, "m")
        iced = ice.record(renamed(iso_12241.diameter_over, "D_4", ("D_3", "d_ice")), lagged, thickness)
        layer = ice.record(renamed(_LAYER, "R_ice", ("D_4", "D_3", "k_ice")), iced, lagged, given.k_ice)
        passed = ice.record(conducted, given.theta_i, inner, insulation, layer)
        outside = work.part(_IN_THE_AIR)
        beta = gas_expansion(outside, given.theta_a, "theta_a")
        air = StillFluid("air", given.theta_a, beta, Film(given.nu_a, given.k_a, given.Pr_a))
        return passed, outside.record(gained, air.coefficient(outside, "CLFE14", 0, iced), iced, given.theta_a)

    def freezing(thickness: float) -> float:
        passed, from_air = flows(Work(), thickness)
        return passed - from_air

    if freezing(0) <= 0:
        impossible(_("With these data no ice forms: the insulation's surface stays above freezing."))
    if freezing(_THICKEST_ICE_M) > 0:
        impossible(_("With these data the ice would grow to many metres."))
    thickness = brentq(freezing, 0, _THICKEST_ICE_M)
    work.answer(_ICE_THICKNESS, thickness)
    work.answer(Quantity("q_l", _("Heat gain per metre"), "heat_flow_per_length"), flows(work, thickness)[0])


LAGGING_CONDUCTIVITY = WorkedProblem(
    9,
    _("Conductivity of pipe lagging"),
    _(
        "Hot water flows through a lagged horizontal pipe in still air, and the temperature of the lagging's surface "
        "is measured. Ignoring radiation and the steel, find the conductivity of the lagging. Then see how much "
        "radiation would change it."
    ),
    (
        Input("theta_w", _("Water temperature"), "temperature", example=90, domain=LIQUID_WATER),
        _VELOCITY,
        *_PIPE,
        Input("D_3", _("Diameter over the insulation"), "diameter", example=0.096),
        Input("theta_s", _("Surface temperature"), "temperature", example=35, domain=AIR_TEMPERATURE),
        _AIR,
        Input("epsilon", _("Emissivity"), example=0.9, domain=ZERO_TO_ONE),
    ),
    _lagging,
    _(
        "The source prints 0.04203 W/(m·K), which is 37 percent too high. It applies the 55 K between water and "
        "surface to a chain of resistances that also includes the outer film. With its own properties the right "
        "value is 0.03057 W/(m·K). The case with radiation is not in the source."
    ),
    printed_is_wrong=True,
    requires=(
        _HAS_A_WALL,
        Requirement("D_3", _("Must be larger than the pipe's outside diameter."), lambda given: given.D_3 > given.D_2),
        Requirement(
            "theta_s",
            _("Must be between the air's temperature and the water's."),
            lambda given: given.theta_a < given.theta_s < given.theta_w,
        ),
    ),
)

ICE_ON_A_LINE = WorkedProblem(
    10,
    _("Ice on an ammonia line"),
    _(
        "Cold liquid ammonia flows through a thinly insulated horizontal pipe in a room. Ice builds up on it until "
        "the ice's surface is at the freezing point. Ignoring radiation, latent heat and the steel, find the final "
        "thickness of the ice."
    ),
    (
        Input("theta_i", _("Ammonia temperature"), "temperature", example=-50, domain=_COLD_AMMONIA),
        _VELOCITY.like(0.5),
        *_PIPE,
        Input("d", _("Insulation thickness"), "thickness", example=0.010),
        Input("k", _("Conductivity of the insulation"), "conductivity", example=0.0535),
        Input("k_ice", _("Conductivity of the ice"), "conductivity", example=1.9),
        _AIR.like(20, domain=Domain(0, AIR_TEMPERATURE.high)),
        Input("nu_i", _("Kinematic viscosity of the ammonia"), "diffusivity", example=4.35e-7),
        Input("k_i", _("Conductivity of the ammonia"), "conductivity", example=0.547),
        Input("Pr_i", _("Prandtl number of the ammonia"), example=2.60),
        Input("nu_a", _("Kinematic viscosity of the air"), "diffusivity", example=1.419e-5),
        Input("k_a", _("Conductivity of the air"), "conductivity", example=0.02487),
        Input("Pr_a", _("Prandtl number of the air"), example=0.716),
    ),
    _ice,
    _(
        "The answer is missing from the available copy of the source. An independent calculation gives 58.8 mm, or "
        "59.9 mm with the 2.2097 W/(m·K) that the source's solution takes for the ice. Its printed balance has lost "
        "the brackets of both film resistances, and solved that way gives about 77 mm, which is wrong."
    ),
    requires=(_HAS_A_WALL,),
)
