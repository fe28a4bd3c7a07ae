"""ASTM C680's convection: natural, forced, and the two combined."""

from dataclasses import dataclass

import numpy as np

from ..fluids.air import FITTED_C, AirProperties, air_properties, viscosity
from ..numerics.arrays import Values
from ..working.formulas import Formula, formula, renamed
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from . import base
from .base import COEFFICIENT, Air, Convection, Validity, either
from .faces import Face

_NATURAL = _("Nusselt number, natural convection")
_FORCED = _("Nusselt number, forced convection")


@formula("T", "K", _("Film temperature"))
def film_temperature(theta_s: Values, theta_a: Values) -> Values:
    return (theta_s + theta_a) / 2 + 273.15


@formula("beta", "1/K", _("Expansion coefficient of the air"))
def expansion(T: Values) -> Values:
    return 1 / T


@formula("L", "m", _("Length of a horizontal plate"))
def plate_length(A: Values, P: Values) -> Values:
    return A / P


@formula("Ra", "", _("Rayleigh number"), "ASTM 25")
def rayleigh(beta: Values, Delta_theta: Values, L: Values, Pr: Values, nu: Values, g: float = base.GRAVITY) -> Values:
    return g * beta * Delta_theta * L**3 * Pr / nu**2


@formula("Re", "", _("Reynolds number"), "ASTM 26")
def reynolds(v: Values, L: Values, nu: Values) -> Values:
    return v * L / nu


@formula("h_c", COEFFICIENT, _("Convection coefficient"), "ASTM 29")
def coefficient(Nu: Values, k_f: Values, L: Values) -> Values:
    return Nu * k_f / L


@formula("Nu", "", _FORCED, "ASTM 30")
def plate_laminar(Re: Values, Pr: Values) -> Values:
    return 0.6774 * np.sqrt(Re) * np.cbrt(Pr) / (1 + (0.0468 / Pr) ** (2 / 3)) ** (1 / 4)


@formula("Nu", "", _FORCED, "ASTM 31")
def plate_turbulent(Re: Values, Pr: Values) -> Values:
    return (0.037 * Re**0.8 - 871) * np.cbrt(Pr)


@formula("Nu", "", _NATURAL, "ASTM 32")
def vertical_turbulent(Ra: Values, Pr: Values) -> Values:
    return (0.825 + 0.387 * Ra ** (1 / 6) / (1 + (0.492 / Pr) ** (9 / 16)) ** (8 / 27)) ** 2


@formula("Nu", "", _NATURAL, "ASTM 33")
def vertical_laminar(Ra: Values, Pr: Values) -> Values:
    return 0.68 + 0.670 * Ra ** (1 / 4) / (1 + (0.492 / Pr) ** (9 / 16)) ** (4 / 9)


@formula("Nu", "", _NATURAL, "ASTM 34")
def upward_laminar(Ra: Values) -> Values:
    return 0.54 * Ra ** (1 / 4)


@formula("Nu", "", _NATURAL, "ASTM 34")
def upward_turbulent(Ra: Values) -> Values:
    return 0.15 * np.cbrt(Ra)


@formula("Nu", "", _NATURAL, "ASTM 34")
def downward(Ra: Values) -> Values:
    return 0.27 * Ra ** (1 / 4)


@formula("Nu", "", _FORCED, "ASTM 35")
def cylinder_forced(Re: Values, Pr: Values) -> Values:
    laminar = 0.62 * np.sqrt(Re) * np.cbrt(Pr) / (1 + (0.4 / Pr) ** (2 / 3)) ** (1 / 4)
    return 0.3 + laminar * (1 + (Re / 282000) ** (5 / 8)) ** 0.8


@formula("Nu", "", _NATURAL, "ASTM 36")
def cylinder_natural(Ra: Values, Pr: Values) -> Values:
    return (0.60 + 0.387 * Ra ** (1 / 6) / (1 + (0.559 / Pr) ** (9 / 16)) ** (8 / 27)) ** 2


@formula("Nu", "", _FORCED, "ASTM 37")
def sphere_forced(Re: Values, Pr: Values, mu: Values, mu_s: Values) -> Values:
    return 2 + (0.4 * np.sqrt(Re) + 0.06 * Re ** (2 / 3)) * Pr**0.4 * (mu / mu_s) ** (1 / 4)


@formula("Nu", "", _NATURAL, "ASTM 38")
def sphere_natural(Ra: Values, Pr: Values) -> Values:
    return 2 + 0.589 * Ra ** (1 / 4) / (1 + (0.469 / Pr) ** (9 / 16)) ** (4 / 9)


@formula("h_0", COEFFICIENT, _("The part of the coefficient that conduction alone gives"))
def conduction_part(delta: Values, k_f: Values, L: Values) -> Values:
    return delta * k_f / L


@formula("h_c", COEFFICIENT, _("Natural and forced convection combined"))
def combined(h_n: Values, h_0n: Values, h_f: Values, h_0f: Values, j: Values) -> Values:
    # Rounding can leave a difference just below zero, which a fractional power would refuse.
    return h_0n + (abs(h_n - h_0n) ** j + abs(h_f - h_0f) ** j) ** (1 / j)


@dataclass
class _Mode:
    """Natural or forced convection on one face: what turns a Nusselt number into its coefficient."""

    record: Recorder
    symbol: str
    air: AirProperties
    length_m: Values

    def by(
        self, reason: str, nusselt: Formula, *arguments: Values, regime: int = 0, valid: Validity | None = None
    ) -> Convection:
        self.record.note(reason)
        number = self.record(nusselt, *arguments)
        h = self.record(renamed(coefficient, self.symbol), number, self.air.conductivity_w_mk, self.length_m)
        return Convection(h, regime, (valid,) if valid else ())

    def conduction(self, record: Recorder, symbol: str, delta: float) -> Values:
        return record(renamed(conduction_part, symbol), delta, self.air.conductivity_w_mk, self.length_m)


def convection(record: Recorder, face: Face, air: Air) -> Convection:
    def in_still_air() -> Convection:
        record.note(_("There is no wind, so convection is natural."))
        return _natural(record, "h_c", face, air, film)[0]

    at_film = record.section(_("Air at the film temperature"))
    film = air_properties(at_film, at_film(film_temperature, air.surface_c, air.air_c))
    found = either(air.wind_m_s > 0, lambda: _in_wind(record, face, air, film), in_still_air)
    fitted = Validity("ASTM C680", "(θs + θa)/2 (°C)", film.temperature_k - 273.15, *FITTED_C)
    return Convection(found.h_w_m2k, found.regime, (*found.validity, fitted))


def _in_wind(record: Recorder, face: Face, air: Air, film: AirProperties) -> Convection:
    if air.forced_only:
        record.note(_("There is wind, and the wind formula alone was asked for."))
        return _forced(record, "h_c", face, air, film)[0]
    record.note(_("There is wind, so natural and forced convection are both found, then combined."))
    natural, natural_mode = _natural(record, "h_n", face, air, film)
    forced, forced_mode = _forced(record, "h_f", face, air, film)
    if face.orientation == "vertical":
        exponent, delta = 3.0, 0.0
    else:
        exponent, delta = {"flat": (3.5, 0.0), "cylinder": (4.0, 0.3), "sphere": (4.0, 2.0)}[face.form]
    record = record.section(_("Both modes together"))
    record.note(
        _(
            "Each mode's Nusselt number has a floor, δ, which conduction alone would give. It is taken off both, and "
            "counted once. What remains of each is raised to the power j and summed, so the stronger mode dominates."
        )
    )
    record.given(_("Floor of the Nusselt number, for this kind of surface"), "delta", delta, "")
    record.given(_("Blending exponent, for this kind of surface"), "j", exponent, "")
    natural_floor = natural_mode.conduction(record, "h_0n", delta)
    forced_floor = forced_mode.conduction(record, "h_0f", delta)
    h = record(combined, natural.h_w_m2k, natural_floor, forced.h_w_m2k, forced_floor, exponent)
    return Convection(h, natural.regime + forced.regime, natural.validity + forced.validity)


def _natural(record: Recorder, symbol: str, face: Face, air: Air, film: AirProperties) -> tuple[Convection, _Mode]:
    record = record.section(_("Natural convection"))
    vertical = face.orientation == "vertical"
    if face.form == "flat" and not vertical:
        length = record(plate_length, face.area_m2, face.perimeter_m)
    elif vertical:
        length = face.span_m if face.form == "flat" else face.length_m
        record.given(_("Height of the surface"), "L", length, "m")
    else:
        length = face.span_m
        record.given(_("Diameter over the insulation"), "L", length, "m")
    difference = record(base.temperature_difference, air.surface_c, air.air_c)
    beta, pr = record(expansion, film.temperature_k), film.prandtl
    ra = record(rayleigh, beta, difference, length, pr, film.kinematic_viscosity_m2_s)
    mode = _Mode(record, symbol, film, length)

    if vertical:
        found = either(
            ra < 1e9,
            lambda: mode.by(_("The surface is vertical and Ra is below 10⁹: laminar."), vertical_laminar, ra, pr),
            lambda: mode.by(
                _("The surface is vertical and Ra is at least 10⁹: turbulent."), vertical_turbulent, ra, pr, regime=1
            ),
        )
    elif face.form == "flat":
        rises = (air.surface_c > air.air_c) == (face.orientation == "facing_up")
        found = either(rises, lambda: _heat_flowing_up(mode, ra), lambda: _heat_flowing_down(mode, ra))
    elif face.form == "cylinder":
        valid = Validity("ASTM 36", "Ra", ra, 0, 1e12)
        found = mode.by(_("One formula covers a horizontal cylinder."), cylinder_natural, ra, pr, valid=valid)
    else:
        reason = _("One formula covers a sphere. Air's Pr can lie just under its stated bound, which is accepted.")
        found = mode.by(reason, sphere_natural, ra, pr, valid=Validity("ASTM 38", "Ra", ra, 0, 1e11))
    return found, mode


def _heat_flowing_up(mode: _Mode, ra: Values) -> Convection:
    valid = Validity("ASTM 34", "Ra", ra, 1e4, 1e11)
    laminar = _("Heat flows upwards at a horizontal plate and Ra is below 10⁷: laminar.")
    turbulent = _("Heat flows upwards at a horizontal plate and Ra is at least 10⁷: turbulent.")
    return either(
        ra < 1e7,
        lambda: mode.by(laminar, upward_laminar, ra, valid=valid),
        lambda: mode.by(turbulent, upward_turbulent, ra, regime=1, valid=valid),
    )


def _heat_flowing_down(mode: _Mode, ra: Values) -> Convection:
    reason = _("Heat flows downwards at a horizontal plate, so the air next to it is stable.")
    return mode.by(reason, downward, ra, valid=Validity("ASTM 34", "Ra", ra, 1e5, 1e10))


def _forced(record: Recorder, symbol: str, face: Face, air: Air, film: AirProperties) -> tuple[Convection, _Mode]:
    record = record.section(_("Forced convection"))
    properties = film
    if face.form == "sphere":
        record.note(_("A sphere in wind takes the air's properties at the air temperature."))
        properties = air_properties(record, record(renamed(base.kelvin, "T", ("theta_a",)), air.air_c))
    length = face.wind_length_m if face.form == "flat" else face.span_m
    record.given(_("Length along the wind"), "L", length, "m")
    re, pr = record(reynolds, air.wind_m_s, length, properties.kinematic_viscosity_m2_s), properties.prandtl
    mode = _Mode(record, symbol, properties, length)

    if face.form == "flat":
        valid = Validity("ASTM 31", "Re", re, 5e5, 1e8)
        turbulent = _("Re is at least 5·10⁵ on a plate: turbulent.")
        found = either(
            re < 5e5,
            lambda: mode.by(_("Re is below 5·10⁵ on a plate: laminar."), plate_laminar, re, pr),
            lambda: mode.by(turbulent, plate_turbulent, re, pr, regime=2, valid=valid),
        )
    elif face.form == "cylinder":
        valid = Validity("ASTM 35", "Re·Pr", re * pr, 0.2, np.inf)
        found = mode.by(_("One formula covers any cylinder in wind."), cylinder_forced, re, pr, valid=valid)
    else:
        surface_k = record(renamed(base.kelvin, "T_s", ("theta_s",)), air.surface_c)
        at_surface = record(renamed(viscosity, "mu_s", ("T_s",)), surface_k)
        reason = _("Air lies just outside this formula's stated bounds on Pr and on μ/μs, which is accepted.")
        valid = Validity("ASTM 37", "Re", re, 3.5, 7.6e4)
        found = mode.by(reason, sphere_forced, re, pr, properties.viscosity_pa_s, at_surface, valid=valid)
    return found, mode
