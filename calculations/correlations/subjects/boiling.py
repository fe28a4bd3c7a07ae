"""Film boiling and saturated flow boiling, listed with nucleate boiling and its critical flux."""

import fluids
import ht
import numpy as np
from scipy.optimize import brentq

from ...solver.numerics import Values
from ...solver.standards import astm_c680
from ...solver.working import SILENT, Recorder, formula, renamed
from ...solver.working import gettext_noop as _
from ..definition import NOT_NEGATIVE, ZERO_TO_ONE, Correlation, Domain, Given, Input, StatedRange, apply
from . import pool_boiling
from .phase_change import (
    BORE,
    COEFFICIENT,
    CP_L,
    CP_V,
    DIAMETER,
    GRAVITY,
    H_FG,
    HOTTER_SURFACE,
    K_L,
    LIGHTER_VAPOUR,
    LOCAL_H,
    MEAN_H,
    MU_L,
    PR_L,
    RHO_L,
    RHO_V,
    by_symbol,
    film_difference,
    respelled,
    with_film_difference,
)

_MU_V = Input("mu_v", _("Viscosity of the vapour"), "viscosity", example=1.2e-5)
_ENHANCEMENT = _("Enhancement of convection")


@formula("h_lv", "J/kg", _("Latent heat, with the superheat of the film"))
def film_latent_heat(h_fg: Values, c_pv: Values, Delta_T: Values) -> Values:
    return h_fg + 0.4 * c_pv * Delta_T


@formula("h_c", COEFFICIENT, _("Coefficient of the vapour film without radiation"))
def bromley(
    k_v: Values,
    rho_v: Values,
    rho_l: Values,
    h_lv: Values,
    mu_v: Values,
    D: Values,
    Delta_T: Values,
    g: float = GRAVITY,
) -> Values:
    return 0.62 * (k_v**3 * rho_v * (rho_l - rho_v) * g * h_lv / (mu_v * D * Delta_T)) ** (1 / 4)


@formula("epsilon_e", "", _("Effective emissivity"))
def effective_emissivity(epsilon: Values, alpha: Values) -> Values:
    return epsilon * alpha / (epsilon + alpha - epsilon * alpha)


film_radiation = renamed(astm_c680.radiation_coefficient.citing(""), "h_r", ("epsilon_e", "T_s", "T_sat"))


@formula("h", COEFFICIENT, _("Equation that the total coefficient satisfies"))
def film_total(h_c: Values, h: Values, h_r: Values) -> Values:
    return h_c * np.cbrt(h_c / h) + h_r


def _film_boiling(record: Recorder, given: Given) -> float:
    film = with_film_difference(record, given)
    h_c = apply(record, bromley, film, h_lv=apply(record, film_latent_heat, film))
    h_r = record(film_radiation, apply(record, effective_emissivity, film), film.T_s, film.T_sat)
    # As multiples of the larger part, the root lies between 1 and 2 whatever their size.
    larger = max(h_c, h_r)
    h = larger * brentq(lambda total: film_total(h_c / larger, total, h_r / larger) - total, 0.5, 2, xtol=1e-14)
    record.given(_("Total coefficient, by a root search"), "h", h, COEFFICIENT)
    return record(film_total, h_c, h, h_r)


@formula("Re_l", "", _("Reynolds number of the liquid"))
def liquid_reynolds(G: Values, x: Values, D: Values, mu_l: Values) -> Values:
    return G * (1 - x) * D / mu_l


@formula("X_tt", "", _("Martinelli parameter"))
def _martinelli(x: Values, rho_l: Values, rho_v: Values, mu_l: Values, mu_v: Values) -> Values:
    return ((1 - x) / x) ** 0.9 * (rho_v / rho_l) ** 0.5 * (mu_l / mu_v) ** 0.1


martinelli = _martinelli.computed_by(fluids.Lockhart_Martinelli_Xtt)


@formula("F", "", _ENHANCEMENT)
def enhancement(X_tt: Values) -> Values:
    return 2.35 * (1 / X_tt + 0.213) ** 0.736


@formula("Re_tp", "", _("Two-phase Reynolds number"))
def two_phase_reynolds(Re_l: Values, F: Values) -> Values:
    return Re_l * F**1.25


@formula("S", "", _("Suppression of nucleate boiling"))
def suppression(Re_tp: Values) -> Values:
    return 1 / (1 + 2.53e-6 * Re_tp**1.17)


@formula("h_l", COEFFICIENT, _("Coefficient of the liquid alone (Dittus, Boelter)"))
def _liquid_alone(k_l: Values, D: Values, Re_l: Values, Pr_l: Values) -> Values:
    return 0.023 * Re_l**0.8 * Pr_l**0.4 * k_l / D


liquid_alone = _liquid_alone.computed_by(lambda k_l, D, Re, Pr: ht.turbulent_Dittus_Boelter(Re, Pr) * k_l / D)


@formula("h_b", COEFFICIENT, _("Coefficient of nucleate boiling (Forster, Zuber)"))
def _forster_zuber(
    rho_l: Values,
    rho_v: Values,
    mu_l: Values,
    k_l: Values,
    c_pl: Values,
    h_fg: Values,
    sigma: Values,
    Delta_p_sat: Values,
    Delta_T_e: Values,
) -> Values:
    above = 0.00122 * k_l**0.79 * c_pl**0.45 * rho_l**0.49 * Delta_T_e**0.24 * Delta_p_sat**0.75
    return above / (sigma**0.5 * mu_l**0.29 * h_fg**0.24 * rho_v**0.24)


forster_zuber = _forster_zuber.computed_by(ht.Forster_Zuber)


@formula("h", COEFFICIENT, LOCAL_H.meaning)
def chen(F: Values, h_l: Values, S: Values, h_b: Values) -> Values:
    return F * h_l + S * h_b


def _two_phase_flow(record: Recorder, given: Given) -> Given:
    """The inputs by symbol, with `Re_l`, `X_tt`, `F` and `Re_tp`."""
    flow = by_symbol(given)
    flow.Re_l, flow.X_tt = apply(record, liquid_reynolds, flow), apply(record, martinelli, flow)
    if flow.X_tt < 10:
        flow.F = record(enhancement, flow.X_tt)
    else:
        record.note(_("The Martinelli parameter is 10 or more: there is too little vapour to help convection."))
        flow.F = 1.0
        record.given(_ENHANCEMENT, "F", flow.F, "")
    flow.Re_tp = apply(record, two_phase_reynolds, flow)
    return flow


def _flow_boiling(record: Recorder, given: Given) -> float:
    flow = _two_phase_flow(record, given)
    S, h_l, h_b = (apply(record, step, flow) for step in (suppression, liquid_alone, forster_zuber))
    return record(chen, flow.F, h_l, S, h_b)


_FILM_BOILING = Correlation(
    "film-boiling-tube",
    "EBULLICION4",
    _("Film boiling on a horizontal tube, with radiation"),
    (
        respelled("Ts", _("Surface temperature"), "absolute_temperature", example=773.15),
        respelled("Tsat", _("Saturation temperature"), "absolute_temperature", example=373.15),
        DIAMETER.like(0.006),
        respelled("eps", _("Emissivity of the tube"), "number", example=0.8, domain=ZERO_TO_ONE),
        Input("alpha", _("Absorptivity of the liquid"), example=1.0, domain=Domain(0, 1)),
        RHO_L,
        H_FG,
        RHO_V.like(0.384),
        _MU_V.like(2.03e-5),
        Input("k_v", _("Conductivity of the vapour"), "conductivity", example=0.0435),
        CP_V.like(2012.0),
    ),
    MEAN_H,
    (film_difference, film_latent_heat, bromley, effective_emissivity, film_radiation, film_total),
    "Bromley",
    _film_boiling,
    (LIGHTER_VAPOUR, HOTTER_SURFACE),
    properties_at=_(
        "The vapour's at the mean of the surface and saturation temperatures. The liquid's and the latent heat at "
        "saturation."
    ),
    note=_(
        "The vapour film must be stable: in water at 1 atm, that takes a surface some 120 K or more above saturation. "
        "Here σ is the Stefan-Boltzmann constant. Some books have 0.8 for the 0.4."
    ),
)
_FLOW_BOILING = Correlation(
    "saturated-flow-boiling",
    "EBULLICION7",
    _("Saturated flow boiling in a tube"),
    (
        Input("G", _("Mass flux"), "mass_flux", example=200.0),
        Input("x", _("Vapour quality"), example=0.05, domain=Domain(0, 1, includes_high=False)),
        BORE,
        pool_boiling.EXCESS,
        respelled(
            "dPsat",
            _("Excess of saturation pressure at the surface"),
            "pressure",
            example=42_000.0,
            domain=NOT_NEGATIVE,
        ),
        RHO_L,
        RHO_V,
        MU_L,
        _MU_V,
        K_L,
        CP_L,
        PR_L,
        H_FG,
        pool_boiling.SIGMA,
    ),
    LOCAL_H,
    (
        liquid_reynolds,
        martinelli,
        (enhancement, _("If the Martinelli parameter is below 10. Otherwise F is 1")),
        two_phase_reynolds,
        suppression,
        liquid_alone,
        forster_zuber,
        chen,
    ),
    "Chen",
    _flow_boiling,
    (LIGHTER_VAPOUR,),
    (
        StatedRange("1/X_tt", high=80, value=lambda given: 1 / apply(SILENT, martinelli, given)),
        StatedRange("Re_tp", high=1e6, value=lambda given: _two_phase_flow(SILENT, given).Re_tp),
    ),
    pool_boiling.AT_SATURATION,
    _(
        "It holds only while the wall is wet. The excess of pressure is the saturation pressure at the surface's "
        "temperature less that of the fluid. F and S are the usual fits to Chen's charts."
    ),
)

CORRELATIONS = (
    pool_boiling.NUCLEATE,
    pool_boiling.INFINITE_HEATER,
    pool_boiling.FINITE_HEATER,
    _FILM_BOILING,
    pool_boiling.NUCLEATE_AGAIN,
    pool_boiling.SUBCOOLED,
    _FLOW_BOILING,
)
