"""Nucleate boiling and the critical heat flux at which it ends."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

import ht
import numpy as np

from ...solver.numerics import Values
from ...solver.working import SILENT, Formula, Recorder, formula
from ...solver.working import gettext_noop as _
from ..definition import NOT_NEGATIVE, Correlation, Given, Input, Quantity, Requirement, StatedRange, apply
from .boiling_surfaces import IN_POOLS, IN_TUBES, Surface
from .phase_change import CP_L, GRAVITY, H_FG, LIGHTER_VAPOUR, MU_L, PR_L, RHO_L, RHO_V, by_symbol, respelled

FLUX = Quantity("q", _("Heat flux"), "heat_flux")
CRITICAL_FLUX = Quantity("q_max", _("Critical heat flux"), "heat_flux")
EXCESS = respelled(
    "dTe", _("Excess of the surface over saturation"), "temperature_difference", example=10.0, domain=NOT_NEGATIVE
)
SIGMA = Input("sigma", _("Surface tension"), "surface_tension", example=0.0589)
C_SF = Input("C_sf", _("Constant of the liquid and surface"), example=0.013, other_names=("Csf",))
EXPONENT = Input("n", _("Exponent of the Prandtl number"), example=1.0)
AT_SATURATION = _("At the saturation temperature.")

_AS_ENTERED = "given"
_HEATER_FACTOR = _("Factor for the heater")
_LARGE_SPHERE = 4.26


@formula("q", "W/m²", FLUX.meaning)
def _rohsenow(
    mu_l: Values,
    h_fg: Values,
    rho_l: Values,
    rho_v: Values,
    sigma: Values,
    c_pl: Values,
    Delta_T_e: Values,
    C_sf: Values,
    Pr_l: Values,
    n: Values,
    g: float = GRAVITY,
) -> Values:
    return mu_l * h_fg * np.sqrt(g * (rho_l - rho_v) / sigma) * (c_pl * Delta_T_e / (C_sf * h_fg * Pr_l**n)) ** 3


# `ht` gives the coefficient, and takes the conductivity in place of the Prandtl number.
rohsenow = _rohsenow.computed_by(
    lambda mu_l, h_fg, rho_l, rho_v, sigma, c_pl, excess, C_sf, Pr_l, n: (
        excess * ht.Rohsenow(rho_l, rho_v, mu_l, c_pl * mu_l / Pr_l, c_pl, h_fg, sigma, Te=excess, Csf=C_sf, n=n)
    )
)


@formula("K", "", _("Constant of the critical flux"))
def zuber_constant(rho_v: Values, rho_l: Values, pi: float = np.pi) -> Values:
    return pi / 24 * np.sqrt(1 + rho_v / rho_l)


@formula("K", "", zuber_constant.title)
def heater_constant(F: Values) -> Values:
    return 0.131 * F


@formula("q_max", "W/m²", CRITICAL_FLUX.meaning)
def _critical_flux(sigma: Values, h_fg: Values, rho_l: Values, rho_v: Values, K: Values, g: float = GRAVITY) -> Values:
    return K * h_fg * np.sqrt(rho_v) * (sigma * g * (rho_l - rho_v)) ** (1 / 4)


critical_flux = _critical_flux.computed_by(ht.Zuber)


@formula("L_r", "", _("Size of the heater over the capillary length"))
def reduced_size(L: Values, rho_l: Values, rho_v: Values, sigma: Values, g: float = GRAVITY) -> Values:
    return L * np.sqrt(g * (rho_l - rho_v) / sigma)


@formula("F", "", _HEATER_FACTOR)
def cylinder_factor(L_r: Values) -> Values:
    return 0.89 + 2.27 * np.exp(-3.44 * np.sqrt(L_r))


@formula("F", "", _HEATER_FACTOR)
def small_sphere_factor(L_r: Values) -> Values:
    return 1.734 / np.sqrt(L_r)


_HEATERS = {
    "plate": _("Large plate facing up: L is its width"),
    "cylinder": _("Horizontal cylinder: L is its radius"),
    "sphere": _("Sphere: L is its radius"),
    "body": _("Other large body: L is its volume over its area"),
}
_FACTORS = {
    "plate": (Formula(lambda: 1.14, "F", "", _HEATER_FACTOR), _("Large plate")),
    "cylinder": (cylinder_factor, _("Horizontal cylinder")),
    "sphere": (small_sphere_factor, _("Sphere of reduced size below 4.26")),
    "large_sphere": (Formula(lambda: 0.84, "F", "", _HEATER_FACTOR), _("Sphere of reduced size 4.26 or more")),
    "body": (Formula(lambda: 0.9, "F", "", _HEATER_FACTOR), _("Other large body")),
}


def _nucleate(table: Mapping[str, Surface], record: Recorder, given: Given) -> float:
    known = by_symbol(given)
    if surface := table.get(given.surface):
        known.C_sf, known.n = surface.C_sf, surface.n
        record.note(surface.label)
        record.all_given((C_SF.meaning, "C_sf", surface.C_sf, ""), (EXPONENT.meaning, "n", surface.n, ""))
    return apply(record, rohsenow, known)


def _infinite_heater(record: Recorder, given: Given) -> float:
    return apply(record, critical_flux, given, K=apply(record, zuber_constant, given))


def _finite_heater(record: Recorder, given: Given) -> float:
    size = apply(record, reduced_size, given)
    factor, when = _FACTORS["large_sphere" if given.geometry == "sphere" and size >= _LARGE_SPHERE else given.geometry]
    record.note(when)
    if factor.inputs:
        value = record(factor, size)
    else:
        value = factor()
        record.given(factor.title, factor.symbol, value, factor.unit)
    return apply(record, critical_flux, given, K=record(heater_constant, value))


def _least_size(geometry: str, least: float) -> StatedRange:
    return StatedRange(
        "L_r",
        least,
        value=lambda given: apply(SILENT, reduced_size, given) if given.geometry == geometry else None,
        when=_HEATERS[geometry],
    )


def _from_one_place(name: str) -> Requirement:
    return Requirement(
        name,
        _("Enter this or choose a surface from the table, but not both."),
        lambda given: (getattr(given, name) is not None) == (given.surface == _AS_ENTERED),
    )


def _nucleate_entry(
    slug: str, name: str, title: str, table: Mapping[str, Surface], note: str, *ranges: StatedRange
) -> Correlation:
    choices = {_AS_ENTERED: _("None: the constants are entered")} | {key: one.label for key, one in table.items()}
    surface = Input(
        "surface", _("Surface from the table"), example=_AS_ENTERED, choices=choices, optional=True, default=_AS_ENTERED
    )
    constants = (replace(one, optional=True) for one in (C_SF, EXPONENT))
    return Correlation(
        slug,
        name,
        title,
        (EXCESS, surface, *constants, RHO_L, RHO_V, MU_L, CP_L, PR_L, H_FG, SIGMA),
        FLUX,
        (rohsenow,),
        "Rohsenow",
        partial(_nucleate, table),
        (LIGHTER_VAPOUR, _from_one_place("C_sf"), _from_one_place("n")),
        ranges,
        AT_SATURATION,
        note,
    )


_BELOW_CRITICAL = StatedRange(
    "q/q_max",
    high=1,
    value=lambda given: _nucleate(IN_POOLS, SILENT, given) / _infinite_heater(SILENT, given),
    when=_("with Zuber's critical flux"),
)

NUCLEATE = _nucleate_entry(
    "nucleate-boiling",
    "EBULLICION1",
    _("Nucleate pool boiling"),
    IN_POOLS,
    _(
        "The flux may be out by a factor of two. The exponent is 1 for water and 1.7 for other liquids. A surface "
        "from the table sets only the two constants: the properties must still be those of its liquid."
    ),
    _BELOW_CRITICAL,
)
NUCLEATE_AGAIN = _nucleate_entry(
    "nucleate-boiling-repeated",
    "EBULLICION5",
    _("Nucleate pool boiling, second listing"),
    IN_POOLS,
    _("This is the same as EBULLICION1."),
    _BELOW_CRITICAL,
)
SUBCOOLED = _nucleate_entry(
    "subcooled-flow-boiling",
    "EBULLICION6",
    _("Subcooled flow boiling in a tube, boiling part"),
    IN_TUBES,
    _(
        "For the total flux, add that of forced convection of the liquid alone. The exponent is 1 for water and 1.7 "
        "for other liquids. A surface from the table sets only the two constants: the properties must still be those "
        "of its liquid."
    ),
)
INFINITE_HEATER = Correlation(
    "critical-flux-infinite",
    "EBULLICION2",
    _("Critical heat flux on an infinite surface"),
    (RHO_V, RHO_L, H_FG, SIGMA),
    CRITICAL_FLUX,
    (zuber_constant, critical_flux),
    "Zuber",
    _infinite_heater,
    (LIGHTER_VAPOUR,),
    properties_at=AT_SATURATION,
    note=_("The heater must be much larger than the bubbles. For large plates, newer books take K as 0.149."),
)
FINITE_HEATER = Correlation(
    "critical-flux-finite",
    "EBULLICION3",
    _("Critical heat flux on a finite heater"),
    (
        Input("L", _("Size of the heater"), "length", example=0.003),
        Input("geometry", _("Heater"), example="cylinder", choices=_HEATERS),
        RHO_L,
        RHO_V,
        H_FG,
        SIGMA,
    ),
    CRITICAL_FLUX,
    (reduced_size, *_FACTORS.values(), heater_constant, critical_flux),
    "Lienhard, Dhir",
    _finite_heater,
    (LIGHTER_VAPOUR,),
    (_least_size("plate", 2.7), _least_size("cylinder", 0.15), _least_size("sphere", 0.15), _least_size("body", 4)),
    AT_SATURATION,
)
