"""The formulas of film condensation."""

import ht
import numpy as np

from ...solver.numerics import Values
from ...solver.working import formula
from ...solver.working import gettext_noop as _
from ..common_inputs import MEAN_NU
from .phase_change import COEFFICIENT, GRAVITY, LOCAL_H, MEAN_H

_LATENT_HEAT = _("Latent heat, with the subcooling of the film")
_FILM_SCALE = _("Scale of the film's coefficient")


@formula("h_lv", "J/kg", _LATENT_HEAT)
def rohsenow_latent_heat(h_fg: Values, c_pl: Values, Delta_T: Values) -> Values:
    return h_fg + 0.68 * c_pl * Delta_T


@formula("h_lv", "J/kg", _LATENT_HEAT)
def chato_latent_heat(h_fg: Values, c_pl: Values, Delta_T: Values) -> Values:
    return h_fg + 3 * c_pl * Delta_T / 8


@formula("h_lv", "J/kg", _("The same, with the superheat of the vapour"))
def with_superheat(h_lv: Values, c_pv: Values, T_v: Values, T_sat: Values) -> Values:
    return h_lv + c_pv * (T_v - T_sat)


def _nusselt_local(
    rho_l: float, rho_v: float, h_lv: float, k_l: float, mu_l: float, Delta_T: float, x: float, a: float = 0
) -> float:
    # `ht` gives the mean from the top edge down to x, and takes its angle from the horizontal.
    return 0.75 * ht.Nusselt_laminar(Delta_T, 0, rho_v, rho_l, k_l, mu_l, h_lv, x, 90 - a)


@formula("h", COEFFICIENT, LOCAL_H.meaning)
def _plate_local(
    rho_l: Values,
    rho_v: Values,
    h_lv: Values,
    k_l: Values,
    mu_l: Values,
    Delta_T: Values,
    x: Values,
    a: Values,
    g: float = GRAVITY,
    pi: float = np.pi,
) -> Values:
    return (g * np.cos(pi * a / 180) * rho_l * (rho_l - rho_v) * h_lv * k_l**3 / (4 * mu_l * Delta_T * x)) ** (1 / 4)


@formula("h", COEFFICIENT, LOCAL_H.meaning)
def _tube_local(
    rho_l: Values,
    rho_v: Values,
    h_lv: Values,
    k_l: Values,
    mu_l: Values,
    Delta_T: Values,
    x: Values,
    g: float = GRAVITY,
) -> Values:
    return (g * rho_l * (rho_l - rho_v) * h_lv * k_l**3 / (4 * mu_l * Delta_T * x)) ** (1 / 4)


plate_local, tube_local = (written.computed_by(_nusselt_local) for written in (_plate_local, _tube_local))


@formula("h_0", COEFFICIENT, _FILM_SCALE)
def plate_scale(
    a: Values, rho_l: Values, rho_v: Values, k_l: Values, mu_l: Values, g: float = GRAVITY, pi: float = np.pi
) -> Values:
    return np.cbrt(g * np.cos(pi * a / 180) * rho_l * (rho_l - rho_v) * k_l**3 / mu_l**2)


@formula("h_0", COEFFICIENT, _FILM_SCALE)
def tube_scale(rho_l: Values, rho_v: Values, k_l: Values, mu_l: Values, g: float = GRAVITY) -> Values:
    return np.cbrt(g * rho_l * (rho_l - rho_v) * k_l**3 / mu_l**2)


@formula("h", COEFFICIENT, MEAN_H.meaning)
def laminar_mean(Re: Values, h_0: Values) -> Values:
    return 1.76 * h_0 / np.cbrt(Re)


@formula("h", COEFFICIENT, MEAN_H.meaning)
def turbulent_mean(Re: Values, h_0: Values) -> Values:
    return 0.0076 * Re**0.4 * h_0


@formula("h_D", COEFFICIENT, _("Scale of the coefficient on a horizontal tube"))
def horizontal_scale(
    rho_l: Values,
    rho_v: Values,
    h_lv: Values,
    k_l: Values,
    mu_l: Values,
    Delta_T: Values,
    D: Values,
    g: float = GRAVITY,
) -> Values:
    return (g * rho_l * (rho_l - rho_v) * h_lv * k_l**3 / (mu_l * Delta_T * D)) ** (1 / 4)


@formula("Ja", "", _("Jakob number"))
def jakob(c_pl: Values, Delta_T: Values, h_fg: Values) -> Values:
    return c_pl * Delta_T / h_fg


@formula("h", COEFFICIENT, MEAN_H.meaning)
def column_mean(Ja: Values, N: Values, h_D: Values) -> Values:
    return 0.725 * (1 + 0.2 * Ja * (N - 1)) * h_D / N ** (1 / 4)


@formula("h", COEFFICIENT, MEAN_H.meaning)
def chato(h_D: Values) -> Values:
    return 0.555 * h_D


@formula("Re_e", "", _("Equivalent Reynolds number"))
def equivalent_reynolds(Re_l: Values, Re_v: Values, mu_v_over_mu_l: Values, rho_l: Values, rho_v: Values) -> Values:
    return Re_l + Re_v * mu_v_over_mu_l * np.sqrt(rho_l / rho_v)


@formula("Nu", "", MEAN_NU.meaning)
def akers(Re_e: Values, Pr_l: Values) -> Values:
    return 0.0265 * Re_e**0.8 * np.cbrt(Pr_l)
