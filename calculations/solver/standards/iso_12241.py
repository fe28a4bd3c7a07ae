"""ISO 12241:2008, with the equations and their numbers as Alonso Martín (2022) gives them. See docs/method.md."""

import numpy as np

from ..numerics.arrays import Values
from ..working.formulas import Formula, formula, renamed
from ..working.messages import Measure
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from . import base
from .base import COEFFICIENT, FILM, LAYER, Air, ConductionFormulas, Convection, Standard, Validity, either
from .faces import Face

_STILL_SWITCH = 10
_LAMINAR = _("Convection coefficient, laminar")
_TURBULENT = _("Convection coefficient, turbulent")
_REGIME = _("Test of the flow regime")
_FLUX = _("Heat flux at the outer surface")


@formula("D", "m", _("Diameter over the layer"))
def diameter_over(inner: Values, thickness: Values) -> Values:
    return inner + 2 * thickness


@formula("D", "m", _("Inside diameter"))
def diameter_under(outer: Values, thickness: Values) -> Values:
    return outer - 2 * thickness


@formula("P", "m", _("Perimeter over the layer"))
def perimeter_over(inner: Values, thickness: Values) -> Values:
    return inner + 8 * thickness


@formula("P", "m", _("Inside perimeter"))
def perimeter_under(outer: Values, thickness: Values) -> Values:
    return outer - 8 * thickness


@formula("R", "m·K/W", LAYER, "ISO 7")
def cylinder_layer(outer: Values, inner: Values, conductivity: Values, pi: float = np.pi) -> Values:
    return np.log(outer / inner) / (2 * pi * conductivity)


@formula("R", "m·K/W", FILM, "ISO 33")
def cylinder_film(coefficient: Values, size: Values, pi: float = np.pi) -> Values:
    return 1 / (coefficient * pi * size)


@formula("q", "W/m²", _FLUX)
def cylinder_flux(flow: Values, surface: Values, pi: float = np.pi) -> Values:
    return flow / (pi * surface)


@formula("R", "K/W", LAYER, "ISO 11")
def sphere_layer(outer: Values, inner: Values, conductivity: Values, pi: float = np.pi) -> Values:
    return (1 / inner - 1 / outer) / (2 * pi * conductivity)


@formula("R", "K/W", FILM, "ISO 34")
def sphere_film(coefficient: Values, size: Values, pi: float = np.pi) -> Values:
    return 1 / (coefficient * pi * size**2)


@formula("q", "W/m²", _FLUX)
def sphere_flux(flow: Values, surface: Values, pi: float = np.pi) -> Values:
    return flow / (pi * surface**2)


@formula("R", "m·K/W", LAYER, "ISO 15")
def duct_layer(thickness: Values, conductivity: Values, outer: Values, inner: Values) -> Values:
    return 2 * thickness / (conductivity * (outer + inner))


@formula("R", "m·K/W", FILM)
def duct_film(coefficient: Values, size: Values) -> Values:
    return 1 / (coefficient * size)


@formula("q", "W/m²", _FLUX)
def duct_flux(flow: Values, surface: Values) -> Values:
    return flow / surface


@formula("a_r", "K³", _("Temperature factor, in the form that also holds at equal temperatures"), "ISO 19")
def temperature_factor(T_s: Values, T_a: Values) -> Values:
    return (T_s**2 + T_a**2) * (T_s + T_a)


@formula("C_r", "W/(m²·K⁴)", _("Radiation constant of the surface"), "ISO 21")
def radiation_constant(epsilon: Values, sigma: float = base.STEFAN_BOLTZMANN) -> Values:
    return epsilon * sigma


@formula("h_r", COEFFICIENT, _("Radiation coefficient"), "ISO 18")
def radiation_coefficient(a_r: Values, C_r: Values) -> Values:
    return a_r * C_r


@formula("", "m³·K", _REGIME)
def still_air_test(H: Values, Delta_theta: Values) -> Values:
    return H**3 * Delta_theta


@formula("h_cv", COEFFICIENT, _LAMINAR, "ISO 22")
def still_laminar(H: Values, Delta_theta: Values) -> Values:
    return 1.32 * (Delta_theta / H) ** (1 / 4)


@formula("h_cv", COEFFICIENT, _TURBULENT, "ISO 23")
def still_turbulent(Delta_theta: Values) -> Values:
    return 1.74 * np.cbrt(Delta_theta)


@formula("h_cv", COEFFICIENT, _LAMINAR, "ISO 24")
def still_pipe_laminar(D_e: Values, Delta_theta: Values) -> Values:
    return 1.25 * (Delta_theta / D_e) ** (1 / 4)


@formula("h_cv", COEFFICIENT, _TURBULENT, "ISO 25")
def still_pipe_turbulent(Delta_theta: Values) -> Values:
    return 1.21 * np.cbrt(Delta_theta)


@formula("", "m²/s", _REGIME)
def wind_test(H: Values, v: Values) -> Values:
    return v * H


@formula("h_cv", COEFFICIENT, _LAMINAR, "ISO 26")
def wind_laminar(H: Values, v: Values) -> Values:
    return 3.96 * np.sqrt(v / H)


@formula("h_cv", COEFFICIENT, _TURBULENT, "ISO 27")
def wind_turbulent(H: Values, v: Values) -> Values:
    return 5.76 * (v**4 / H) ** (1 / 5)


@formula("h_cv", COEFFICIENT, _LAMINAR, "ISO 28")
def wind_pipe_laminar(D_e: Values, v: Values) -> Values:
    return 8.1e-3 / D_e + 3.14 * np.sqrt(v / D_e)


@formula("h_cv", COEFFICIENT, _TURBULENT, "ISO 29")
def wind_pipe_turbulent(D_e: Values, v: Values) -> Values:
    return 8.9 * v**0.9 / D_e**0.1


def _radiation(record: Recorder, air: Air, emissivity: Values) -> Values:
    factor = record(temperature_factor, *base.absolute_temperatures(record, air))
    return record(radiation_coefficient, factor, record(radiation_constant, emissivity))


def _convection(record: Recorder, face: Face, air: Air) -> Convection:
    return either(air.wind_m_s > 0, lambda: _in_wind(record, face, air), lambda: _in_still_air(record, face, air))


def _for_span(original: Formula, face: Face) -> Formula:
    """The standard's H is whichever length the face shows to the air."""
    symbol = {"flat": "H", "duct": "P_e"}.get(face.form, "D_e")
    return renamed(original, original.symbol, (symbol,))


def _regime(record: Recorder, turbulent: bool, switch: float, chosen: Formula, *arguments: Values) -> Convection:
    if record and turbulent:
        record.note(_("This is above {switch}, so the flow is turbulent."), switch=Measure(switch))
    elif record:
        record.note(_("This is at most {switch}, so the flow is laminar."), switch=Measure(switch))
    return Convection(record(chosen, *arguments), int(turbulent))


def _in_still_air(record: Recorder, face: Face, air: Air) -> Convection:
    difference = record(base.temperature_difference, air.surface_c, air.air_c)
    if face.form == "sphere":
        record.note(_("A sphere in still air always takes the turbulent formula."))
        found = Convection(record(still_turbulent, difference))
    else:
        if face.form == "cylinder" and face.orientation == "horizontal":
            record.note(_("There is no wind, and the surface is a horizontal cylinder."))
            laminar, turbulent = still_pipe_laminar, still_pipe_turbulent
        else:
            record.note(_("There is no wind. Walls, ducts and vertical cylinders share these formulas."))
            laminar, turbulent = _for_span(still_laminar, face), still_turbulent
        found = either(
            record(_for_span(still_air_test, face), face.span_m, difference) <= _STILL_SWITCH,
            lambda: _regime(record, False, _STILL_SWITCH, laminar, face.span_m, difference),
            lambda: _regime(record, True, _STILL_SWITCH, turbulent, difference),
        )
    return Convection(found.h_w_m2k, found.regime, (Validity("ISO 22–25", "Δθ (K)", difference, 0, 100),))


def _in_wind(record: Recorder, face: Face, air: Air) -> Convection:
    if face.form == "cylinder":
        record.note(_("There is wind, and the surface is a cylinder."))
        switch, laminar, turbulent = 8.55e-3, wind_pipe_laminar, wind_pipe_turbulent
    else:
        record.note(_("There is wind. Walls, ducts and spheres share these formulas."))
        switch, laminar, turbulent = 8.0, _for_span(wind_laminar, face), _for_span(wind_turbulent, face)
    return either(
        record(_for_span(wind_test, face), face.span_m, air.wind_m_s) <= switch,
        lambda: _regime(record, False, switch, laminar, face.span_m, air.wind_m_s),
        lambda: _regime(record, True, switch, turbulent, face.span_m, air.wind_m_s),
    )


def _flow(symbol: str, unit: str, equation: str) -> Formula:
    return renamed(base.series_flow.citing(equation, unit), symbol)


ISO_12241 = Standard(
    key="iso12241-2008",
    title="ISO 12241:2008",
    conductivity_symbol="lambda",
    conduction={
        "flat": ConductionFormulas(
            base.flat_layer.citing("ISO 5"), base.flat_film.citing("ISO 32"), _flow("q", "W/m²", "ISO 3")
        ),
        "cylinder": ConductionFormulas(
            cylinder_layer,
            cylinder_film,
            _flow("q_l", "W/m", "ISO 6"),
            "D",
            diameter_over,
            diameter_under,
            to_flux=cylinder_flux,
        ),
        "sphere": ConductionFormulas(
            sphere_layer,
            sphere_film,
            _flow("Phi", "W", "ISO 10"),
            "D",
            diameter_over,
            diameter_under,
            to_flux=sphere_flux,
        ),
        "duct": ConductionFormulas(
            duct_layer,
            duct_film,
            _flow("q_l", "W/m", "ISO 14"),
            "P",
            perimeter_over,
            perimeter_under,
            to_flux=duct_flux,
        ),
    },
    radiation=_radiation,
    convection=_convection,
    total_coefficient=base.total_coefficient.citing("ISO 17"),
    surface_temperature=base.surface_temperature.citing("ISO 48"),
    switch_k=lambda face: _STILL_SWITCH / still_air_test(face.span_m, 1),
    ignores_tilt=True,
    other_names=("ISO", "ISO 12241", "ISO12241", "EN ISO 12241"),
)
