"""What a standard provides, and the pieces that standards share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..numerics.arrays import Mask, SameForAllCases, Values, evolve
from ..working.formulas import Formula, formula, renamed
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from .faces import Face, Form

COEFFICIENT = "W/(m²·K)"
STEFAN_BOLTZMANN = 5.67e-8
GRAVITY = 9.81

LAYER = _("Resistance of the layer")
FILM = _("Resistance of the surface film")


@dataclass(frozen=True)
class ConductionFormulas(SameForAllCases):
    """How a standard writes conduction through one form of face: per metre, per square metre or whole.

    Formulas name their parameters by role, and get those they name: a layer's `inner` and `outer` size, its
    `thickness` and `conductivity`; a film's `size` and `coefficient`; the outermost size, `surface`; the heat `flow`.
    """

    layer: Formula
    film: Formula
    flow: Formula
    # The symbol of a size (D, r or P), and a size from the one beneath or above it. A flat face has no size.
    size_symbol: str = ""
    grow: Formula | None = None
    shrink: Formula | None = None
    # From the face's bare diameter or perimeter, if the size is something else.
    bare_size: Formula | None = None
    # From the flow to W/m² of outer surface, and to the flow per unit of the face's extent, where they differ from it.
    to_flux: Formula | None = None
    to_extent: Formula | None = None

    @cached_property
    def shape_term(self) -> Formula:
        unit = {"m²·K/W": "m", "m·K/W": "", "K/W": "1/m"}[self.layer.unit]
        title = _("Shape term of the layer: its resistance at a conductivity of 1")
        return Formula(self.layer.function, "G", unit, title, self.layer.equation)


@dataclass
class Air:
    """The surroundings of a face, and its surface temperature."""

    surface_c: Values
    air_c: Values
    wind_m_s: Values
    # In wind, use the wind formula alone.
    forced_only: bool


@dataclass
class Validity:
    """The stated range of a formula, and the value that it was used at."""

    equation: str
    quantity: str
    value: Values
    low: float
    high: float
    applies: Mask = True


@dataclass
class Convection:
    h_w_m2k: Values
    # Differs between any two formulas that the same face can switch between.
    regime: Values = 0
    validity: tuple[Validity, ...] = ()


def either(condition: Mask, if_true: Callable[[], Convection], if_false: Callable[[], Convection]) -> Convection:
    """A branch that each case takes for itself. A side that no case takes is not evaluated, and so not recorded."""
    if not isinstance(condition, np.ndarray):
        return if_true() if condition else if_false()
    if (taking := np.count_nonzero(condition)) in (0, condition.size):
        return if_true() if taking == condition.size else if_false()
    first, second = if_true(), if_false()
    validity = [evolve(check, applies=check.applies & condition) for check in first.validity]
    validity += [evolve(check, applies=check.applies & ~condition) for check in second.validity]
    return Convection(
        np.where(condition, first.h_w_m2k, second.h_w_m2k),
        np.where(condition, first.regime, second.regime),
        tuple(validity),
    )


@dataclass(frozen=True, eq=False)
class Standard(SameForAllCases):
    key: str
    title: str
    conductivity_symbol: str
    conduction: Mapping[Form, ConductionFormulas]
    radiation: Callable[[Recorder, Air, Values], Values]
    convection: Callable[[Recorder, Face, Air], Convection]
    total_coefficient: Formula
    surface_temperature: Formula
    unsupported_elements: tuple[str, ...] = ()
    # The difference between surface and air at which the convection formula may switch, if that is known beforehand.
    switch_k: Callable[[Face], Values] | None = None
    # It heeds `Air.forced_only` and a wall's length along the wind, so a form asks for them.
    has_wind_options: bool = False
    # Said beside a temperature drop, if the standard has no formula of its own for one.
    line_note: str = ""
    # It takes a horizontal plate for a vertical one.
    ignores_tilt: bool = False
    # What a spreadsheet may call it, besides its key and its title.
    other_names: tuple[str, ...] = ()

    @property
    def short_title(self) -> str:
        return self.title.split()[0]


@formula("T", "K", _("Absolute temperature"))
def kelvin(theta: Values) -> Values:
    return theta + 273.15


def absolute_temperatures(record: Recorder, air: Air) -> tuple[Values, Values]:
    surface_k = record(renamed(kelvin, "T_s", ("theta_s",)), air.surface_c)
    return surface_k, record(renamed(kelvin, "T_a", ("theta_a",)), air.air_c)


@formula("Delta_theta", "K", _("Difference between surface and air"))
def temperature_difference(theta_s: Values, theta_a: Values) -> Values:
    return abs(theta_s - theta_a)


@formula("q", "W/m²", _("Heat flow through the resistances in series"))
def series_flow(theta_i: Values, theta_a: Values, R_T: Values) -> Values:
    return (theta_i - theta_a) / R_T


@formula("theta_s", "°C", _("Surface temperature that this heat flow gives"))
def surface_temperature(theta_a: Values, flow: Values, R_se: Values) -> Values:
    return theta_a + flow * R_se


@formula("R", "m²·K/W", LAYER)
def flat_layer(thickness: Values, conductivity: Values) -> Values:
    return thickness / conductivity


@formula("R", "m²·K/W", FILM)
def flat_film(coefficient: Values) -> Values:
    return 1 / coefficient


@formula("h", COEFFICIENT, _("Surface coefficient"))
def total_coefficient(h_r: Values, h_cv: Values) -> Values:
    return h_r + h_cv
