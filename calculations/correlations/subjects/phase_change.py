"""What condensation and boiling share. The examples are saturated water and steam at 1 atm."""

from typing import Any

import fluids.constants

from ...solver.numerics import Values
from ...solver.working import Kind, Recorder, formula
from ...solver.working import gettext_noop as _
from ..definition import CELSIUS, Given, Input, Quantity, Requirement, apply

# The value that `ht` uses, so that the printed steps give its results.
GRAVITY: float = fluids.constants.g
COEFFICIENT = "W/(m²·K)"

# The symbols of the inputs whose names would typeset badly.
_SYMBOLS = {
    "Ts": "T_s",
    "Tsat": "T_sat",
    "Tv": "T_v",
    "cp_l": "c_pl",
    "cp_v": "c_pv",
    "dTe": "Delta_T_e",
    "dPsat": "Delta_p_sat",
    "eps": "epsilon",
}


def respelled(name: str, meaning: str, kind: Kind, **options: Any) -> Input:
    """An input that is shown, and also accepted, under its usual symbol."""
    return Input(name, meaning, kind, shown_as=_SYMBOLS[name], other_names=(_SYMBOLS[name],), **options)


def by_symbol(given: Given) -> Given:
    """The inputs under the names that the formulas' parameters have."""
    return Given(**{_SYMBOLS.get(name, name): value for name, value in vars(given).items()})


T_S = respelled("Ts", _("Surface temperature"), "temperature", example=90.0, domain=CELSIUS)
T_SAT = respelled("Tsat", _("Saturation temperature"), "temperature", example=100.0, domain=CELSIUS)
RHO_L = Input("rho_l", _("Density of the liquid"), "density", example=957.9)
RHO_V = Input("rho_v", _("Density of the vapour"), "density", example=0.5955)
MU_L = Input("mu_l", _("Viscosity of the liquid"), "viscosity", example=2.79e-4)
K_L = Input("k_l", _("Conductivity of the liquid"), "conductivity", example=0.68)
PR_L = Input("Pr_l", _("Prandtl number of the liquid"), example=1.76, other_names=("Pr",))
H_FG = Input("h_fg", _("Latent heat"), "latent_heat", example=2.257e6)
CP_L = respelled("cp_l", _("Specific heat of the liquid"), "specific_heat", example=4217.0)
CP_V = respelled("cp_v", _("Specific heat of the vapour"), "specific_heat", example=2029.0)
DIAMETER = Input("D", _("Outer diameter"), "diameter", example=0.025)
BORE = DIAMETER.like(0.025, meaning=_("Inner diameter"))

MEAN_H = Quantity("h", _("Mean heat transfer coefficient"), "coefficient")
LOCAL_H = Quantity("h", _("Local heat transfer coefficient"), "coefficient")

LIGHTER_VAPOUR = Requirement(
    "rho_v", _("The vapour must be less dense than the liquid."), lambda given: given.rho_v < given.rho_l
)
HOTTER_SURFACE = Requirement(
    "Ts", _("The surface must be above the saturation temperature."), lambda given: given.Ts > given.Tsat
)


@formula("Delta_T", "K", _("Temperature difference across the film"))
def film_difference(T_s: Values, T_sat: Values) -> Values:
    return abs(T_s - T_sat)


def with_film_difference(record: Recorder, given: Given) -> Given:
    """The inputs by symbol, and `Delta_T`."""
    known = by_symbol(given)
    known.Delta_T = apply(record, film_difference, known)
    return known
