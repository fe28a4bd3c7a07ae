"""A wall, a long cylinder or a sphere, at one temperature throughout, that is suddenly put in a fluid at another."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import special
from scipy.optimize import brentq

from ...solver.numerics import Values
from ...solver.working import SILENT, Formula, Recorder, formula, renamed, summation
from ...solver.working import gettext_noop as _
from ..common_inputs import EXACT
from ..definition import ZERO_TO_ONE, Correlation, Domain, Given, Input, Quantity, Requirement, StatedRange, apply

_ROOT_EQUATION = _("Equation that the root satisfies")
_COEFFICIENT = _("Coefficient of the term")
_TEMPERATURE = _("Dimensionless temperature")
_MEAN = _("Mean dimensionless temperature")
_FRACTION = _("Fraction of the greatest possible heat")


@formula("Bi", "", _ROOT_EQUATION)
def wall_biot(zeta: Values) -> Values:
    return zeta * np.tan(zeta)


@formula("C", "", _COEFFICIENT)
def wall_coefficient(zeta: Values) -> Values:
    return 2 * np.sin(zeta) / (zeta + np.sin(zeta) * np.cos(zeta))


@formula("Bi", "", _ROOT_EQUATION)
def cylinder_biot(zeta: Values) -> Values:
    return zeta * special.j1(zeta) / special.j0(zeta)


@formula("C", "", _COEFFICIENT)
def cylinder_coefficient(zeta: Values) -> Values:
    return 2 * special.j1(zeta) / (zeta * (special.j0(zeta) ** 2 + special.j1(zeta) ** 2))


@formula("Bi", "", _ROOT_EQUATION)
def sphere_biot(zeta: Values) -> Values:
    return 1 - zeta / np.tan(zeta)


@formula("C", "", _COEFFICIENT)
def sphere_coefficient(zeta: Values) -> Values:
    return 2 * (np.sin(zeta) - zeta * np.cos(zeta)) / (zeta - np.sin(zeta) * np.cos(zeta))


@formula("theta_0", "", _("Dimensionless temperature at the centre"))
def at_centre(C: Values, zeta: Values, Fo: Values) -> Values:
    return C * np.exp(-(zeta**2) * Fo)


@formula("theta", "", _TEMPERATURE)
def wall_profile(theta_0: Values, zeta: Values, X: Values) -> Values:
    return theta_0 * np.cos(zeta * X)


@formula("theta", "", _TEMPERATURE)
def cylinder_profile(theta_0: Values, zeta: Values, X: Values) -> Values:
    return theta_0 * special.j0(zeta * X)


@formula("theta", "", _TEMPERATURE)
def sphere_profile(theta_0: Values, zeta: Values, X: Values) -> Values:
    return theta_0 * (np.sin(zeta * X) / (zeta * X))


@formula("theta_m", "", _MEAN)
def wall_mean(theta_0: Values, zeta: Values) -> Values:
    return theta_0 * np.sin(zeta) / zeta


@formula("theta_m", "", _MEAN)
def cylinder_mean(theta_0: Values, zeta: Values) -> Values:
    return 2 * theta_0 * special.j1(zeta) / zeta


@formula("theta_m", "", _MEAN)
def sphere_mean(theta_0: Values, zeta: Values) -> Values:
    return 3 * theta_0 * (np.sin(zeta) - zeta * np.cos(zeta)) / zeta**3


@formula("Q/Q_0", "", _FRACTION)
def heat_fraction(theta_m: Values) -> Values:
    return 1 - theta_m


@lru_cache(maxsize=256)
def _root(biot: Formula, Bi: float, low: float, high: float) -> float:
    """The equation rises from zero at `low` to a pole at `high`, so the search keeps just inside both."""
    return brentq(lambda zeta: biot(zeta) - Bi, low + 1e-9, high - 1e-12, xtol=1e-18, rtol=1e-15, maxiter=200)


@dataclass(frozen=True)
class Series:
    """A body's series solution, cut short."""

    biot: Formula
    coefficient: Formula
    profile: Formula
    mean: Formula
    # Where each root lies, for as many terms as are kept.
    intervals: tuple[tuple[float, float], ...]

    def temperature(self, record: Recorder, given: Given) -> float:
        return self._sum(record, given, self.profile)

    def heat(self, record: Recorder, given: Given) -> float:
        return record(heat_fraction, self._sum(record, given, self.mean))

    def formulas(self, last: Formula) -> tuple[Formula | tuple[Formula, str], ...]:
        steps = (self.biot, self.coefficient, at_centre, last)
        if len(self.intervals) == 1:
            return steps
        return (*((step, _("for each root")) for step in steps), self._total(last))

    def _total(self, last: Formula) -> Formula:
        terms = tuple(f"theta_{number}" for number in range(1, len(self.intervals) + 1))
        return summation(last.symbol, "", _("Sum of the terms"), "", terms)

    def _sum(self, record: Recorder, given: Given, last: Formula) -> float:
        if len(self.intervals) == 1:
            return self._term(record, given, last, self.intervals[0])
        terms = [
            self._term(record.section(_("Term {number}"), number=at), given, renamed(last, f"theta_{at}"), interval)
            for at, interval in enumerate(self.intervals, start=1)
        ]
        return record(self._total(last), *terms)

    def _term(self, record: Recorder, given: Given, last: Formula, interval: tuple[float, float]) -> float:
        zeta = _root(self.biot, given.Bi, *interval)
        record.given(_("Root, found numerically"), "zeta", zeta, "")
        record(self.biot, zeta)
        theta_0 = record(at_centre, record(self.coefficient, zeta), zeta, given.Fo)
        if last is sphere_profile and given.X == 0:
            record.note(_("X is zero, so this is the temperature that is wanted."))
            return theta_0
        return apply(record, last, given, theta_0=theta_0, zeta=zeta)


_WALL_INTERVALS = tuple((n * np.pi, (n + 0.5) * np.pi) for n in range(4))
WALL = Series(wall_biot, wall_coefficient, wall_profile, wall_mean, _WALL_INTERVALS[:1])
WALL_FOUR_TERMS = Series(wall_biot, wall_coefficient, wall_profile, wall_mean, _WALL_INTERVALS)
CYLINDER = Series(
    cylinder_biot, cylinder_coefficient, cylinder_profile, cylinder_mean, ((0, special.jn_zeros(0, 1)[0]),)
)
SPHERE = Series(sphere_biot, sphere_coefficient, sphere_profile, sphere_mean, ((0, np.pi),))

FO = Input("Fo", _("Fourier number"), example=0.5)
# Beyond these the root is so near an end of its interval that rounding spoils the result.
BI = Input("Bi", _("Biot number"), example=1.0, domain=Domain(1e-6, 1e9, includes_low=True))
_X = Input("X", _("Position: 0 at the centre, 1 at the surface"), example=0.5, domain=ZERO_TO_ONE)

_PROPERTIES = _("They are taken as constant. The conductivity in Bi is the solid's.")


def _range(series: Series) -> tuple[StatedRange]:
    return (StatedRange("Fo", 0.3 if len(series.intervals) == 1 else 0.03),)


def _temperature(slug: str, name: str, title: str, series: Series, source: str, note: str) -> Correlation:
    overshoot = Requirement(
        "Fo",
        _("Fo is too small for so few terms of the series: they give θ above 1, which is impossible."),
        lambda given: series.temperature(SILENT, given) <= 1,
    )
    return Correlation(
        slug,
        name,
        title,
        (FO, BI, _X.like(0.5, "x/L" if series.profile is wall_profile else "r/r0")),
        Quantity("theta", _TEMPERATURE),
        series.formulas(series.profile),
        source,
        series.temperature,
        (overshoot,),
        _range(series),
        _PROPERTIES,
        note,
    )


def _heat(slug: str, name: str, title: str, series: Series, source: str, note: str) -> Correlation:
    return Correlation(
        slug,
        name,
        title,
        (FO, BI),
        Quantity("Q/Q0", _FRACTION, shown_as="Q/Q_0"),
        (*series.formulas(series.mean), heat_fraction),
        source,
        series.heat,
        ranges=_range(series),
        properties_at=_PROPERTIES,
        note=note,
    )


_WALL_TEMPERATURE = _(
    "θ = (T − T∞)/(Tᵢ − T∞), Bi = h·L/k, Fo = α·t/L² and X = x/L. L is half the thickness, or all of it if one face "
    "is insulated."
)
_WALL_HEAT = _(
    "Q₀ = ρ·c·V·(Tᵢ − T∞), Bi = h·L/k and Fo = α·t/L². L is half the thickness, or all of it if one face is insulated."
)

CORRELATIONS = (
    _temperature(
        "wall-temperature", "heislerplaca", _("Plane wall: temperature, one term"), WALL, "Heisler", _WALL_TEMPERATURE
    ),
    _heat("wall-heat", "groberplaca", _("Plane wall: heat exchanged, one term"), WALL, "Gröber", _WALL_HEAT),
    _temperature(
        "wall-temperature-series",
        "heislerplacaexacta",
        _("Plane wall: temperature, four terms"),
        WALL_FOUR_TERMS,
        EXACT,
        _WALL_TEMPERATURE,
    ),
    _heat(
        "wall-heat-series",
        "groberplacaexacta",
        _("Plane wall: heat exchanged, four terms"),
        WALL_FOUR_TERMS,
        EXACT,
        _WALL_HEAT,
    ),
    _temperature(
        "cylinder-temperature",
        "heislercilindro",
        _("Long cylinder: temperature, one term"),
        CYLINDER,
        "Heisler",
        _("θ = (T − T∞)/(Tᵢ − T∞), Bi = h·r₀/k, Fo = α·t/r₀² and X = r/r₀, where r₀ is the outer radius."),
    ),
    _heat(
        "cylinder-heat",
        "grobercilindro",
        _("Long cylinder: heat exchanged, one term"),
        CYLINDER,
        "Gröber",
        _("Q₀ = ρ·c·V·(Tᵢ − T∞), Bi = h·r₀/k and Fo = α·t/r₀², where r₀ is the outer radius."),
    ),
    _temperature(
        "sphere-temperature",
        "heisleresfera",
        _("Sphere: temperature, one term"),
        SPHERE,
        "Heisler",
        _(
            "θ = (T − T∞)/(Tᵢ − T∞), Bi = h·r₀/k, Fo = α·t/r₀² and X = r/r₀, where r₀ is the outer radius. At the "
            "centre θ = θ₀."
        ),
    ),
    _heat(
        "sphere-heat",
        "groberesfera",
        _("Sphere: heat exchanged, one term"),
        SPHERE,
        "Gröber",
        _("Q₀ = ρ·c·V·(Tᵢ − T∞), Bi = h·r₀/k and Fo = α·t/r₀², where r₀ is the outer radius."),
    ),
)
