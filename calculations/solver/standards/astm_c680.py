"""ASTM C680, with the equations and their numbers as Alonso Martín (2022) gives them. See docs/method.md.

Every resistance is per square metre of the outer surface.
"""

import numpy as np

from ..numerics.arrays import Values
from ..working.formulas import Formula, formula, renamed
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from . import base
from .astm_convection import convection
from .base import COEFFICIENT, FILM, LAYER, Air, ConductionFormulas, Standard


@formula("r", "m", _("Bare radius"))
def radius(D: Values) -> Values:
    return D / 2


@formula("r", "m", _("Radius over the layer"))
def radius_over(inner: Values, thickness: Values) -> Values:
    return inner + thickness


@formula("r", "m", _("Inside radius"))
def radius_under(outer: Values, thickness: Values) -> Values:
    return outer - thickness


@formula("R", "m²·K/W", LAYER, "ASTM 14")
def cylinder_layer(surface: Values, outer: Values, inner: Values, conductivity: Values) -> Values:
    return surface * np.log(outer / inner) / conductivity


@formula("R", "m²·K/W", FILM)
def cylinder_film(surface: Values, coefficient: Values, size: Values) -> Values:
    return surface / (coefficient * size)


@formula("q_l", "W/m", _("Heat flow per metre"), "ASTM 15")
def cylinder_flow(surface: Values, flow: Values, pi: float = np.pi) -> Values:
    return 2 * pi * surface * flow


@formula("R", "m²·K/W", LAYER, "ASTM 17")
def sphere_layer(surface: Values, outer: Values, inner: Values, conductivity: Values) -> Values:
    return surface**2 * (outer - inner) / (conductivity * outer * inner)


@formula("R", "m²·K/W", FILM)
def sphere_film(surface: Values, coefficient: Values, size: Values) -> Values:
    return surface**2 / (coefficient * size**2)


@formula("Phi", "W", _("Heat flow through the whole face"))
def sphere_flow(surface: Values, flow: Values, pi: float = np.pi) -> Values:
    return 4 * pi * surface**2 * flow


@formula("h_r", COEFFICIENT, _("Radiation coefficient"), "ASTM 23")
def radiation_coefficient(epsilon: Values, T_s: Values, T_a: Values, sigma: float = base.STEFAN_BOLTZMANN) -> Values:
    return epsilon * sigma * (T_s**2 + T_a**2) * (T_s + T_a)


def _radiation(record: Recorder, air: Air, emissivity: Values) -> Values:
    return record(radiation_coefficient, emissivity, *base.absolute_temperatures(record, air))


_FLOW = base.series_flow.citing("ASTM 10")


def _round(layer: Formula, film: Formula, to_extent: Formula) -> ConductionFormulas:
    return ConductionFormulas(layer, film, _FLOW, "r", radius_over, radius_under, radius, to_extent=to_extent)


ASTM_C680 = Standard(
    key="astm-c680",
    title="ASTM C680",
    conductivity_symbol="k",
    conduction={
        "flat": ConductionFormulas(base.flat_layer.citing("ASTM 8"), base.flat_film, _FLOW),
        "cylinder": _round(cylinder_layer, cylinder_film, cylinder_flow),
        "sphere": _round(sphere_layer, sphere_film, sphere_flow),
    },
    radiation=_radiation,
    convection=convection,
    total_coefficient=renamed(base.total_coefficient.citing("ASTM 22"), "h", ("h_r", "h_c")),
    surface_temperature=base.surface_temperature.citing("ASTM 11"),
    unsupported_elements=("duct", "box_tank"),
    has_wind_options=True,
    line_note=_("ASTM C680 has no clause for this. ISO 12241's formula is used, with ASTM's surface coefficient."),
    other_names=("ASTM", "ASTM C 680", "C680"),
)
