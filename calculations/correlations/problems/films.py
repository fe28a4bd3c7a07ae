"""The steps from a fluid and a surface to a convection coefficient, which several problems share."""

from dataclasses import dataclass
from typing import Any, NoReturn

from ...solver import Fault, InputError, Message
from ...solver.numerics import Values
from ...solver.standards import astm_convection as astm
from ...solver.standards import kelvin, temperature_difference
from ...solver.working import formula, renamed, temperature
from ...solver.working import gettext_noop as _
from ..definition import Domain
from ..properties import properties_of
from ..worked import Work

AIR_TEMPERATURE = Domain(-60, 200, includes_low=True)
LIQUID_WATER = Domain(0, 200)

# The solver's formulas, without the standard's equation numbers.
_RAYLEIGH, _COEFFICIENT, _EXPANSION = (one.citing("") for one in (astm.rayleigh, astm.coefficient, astm.expansion))
REYNOLDS = astm.reynolds.citing("")
_LAMINAR_IN_A_TUBE = 2300


@formula("theta_f", "°C", _("Film temperature"))
def film_temperature(theta_s: Values, theta_a: Values) -> Values:
    return (theta_s + theta_a) / 2


film_difference = formula("Delta_theta", "K", _("Difference between surface and fluid"))(
    temperature_difference.function
)


@formula("q", "W/m²", _("Heat flux by convection"))
def convected(h: Values, theta_s: Values, theta_a: Values) -> Values:
    return h * (theta_s - theta_a)


@dataclass(frozen=True)
class Film:
    """A fluid's properties, at the temperature that a correlation asks for."""

    nu: float
    k: float
    Pr: float


def impossible(template: str, name: str = "", **values: Any) -> NoReturn:
    """Refuse the data, at the datum `name` if one is to blame."""
    raise InputError(Fault(f"inputs.{name}" if name else "", Message(template, **values)))


def looked_up(work: Work, substance: str, theta: float) -> Film:
    try:
        found = properties_of(substance, theta)
    except InputError:
        impossible(
            _("These data need the fluid's properties at {theta}, outside its tables."), theta=temperature(theta)
        )
    film = Film(found.kinematic_viscosity_m2_s, found.conductivity_w_mk, found.prandtl)
    work.record.all_given(
        (_("Kinematic viscosity"), "nu", film.nu, "m²/s"),
        (_("Conductivity"), "k_f", film.k, "W/(m·K)"),
        (_("Prandtl number"), "Pr", film.Pr, ""),
    )
    return film


def gas_expansion(work: Work, theta: float, symbol: str) -> float:
    return work.record(_EXPANSION, work.record(renamed(kelvin, "T", (symbol,)), theta))


def coefficient(work: Work, nusselt: float, k: float, length: float) -> float:
    return work.record(renamed(_COEFFICIENT, "h"), nusselt, k, length)


def in_a_tube(work: Work, reynolds: float, prandtl: float, k: float, diameter: float, **others: float) -> float:
    if reynolds < _LAMINAR_IN_A_TUBE:
        impossible(_("With these data the flow in the tube is laminar, and this problem's method needs it turbulent."))
    return coefficient(work, work.use("CFFI14", Re=reynolds, Pr=prandtl, **others), k, diameter)


@dataclass(frozen=True)
class StillFluid:
    """Air or water around a surface. What is not stated is taken at the film temperature, β as for an ideal gas."""

    substance: str
    theta: float
    beta: float | None = None
    film: Film | None = None

    def coefficient(self, work: Work, name: str, surface: float, length: float, **others: str) -> float:
        """By the library's correlation `name`, which takes Ra."""
        difference = work.record(film_difference, surface, self.theta)
        if not difference:
            work.record.note(_("The surface is at the fluid's temperature, so there is no convection."))
            return 0.0
        film, beta = self.film, self.beta
        if film is None or beta is None:
            theta = work.record(film_temperature, surface, self.theta)
            film, beta = film or looked_up(work, self.substance, theta), beta or gas_expansion(work, theta, "theta_f")
        rayleigh = work.record(_RAYLEIGH, beta, difference, length, film.Pr, film.nu)
        return coefficient(work, work.use(name, Ra=rayleigh, **others), film.k, length)

    def flux(self, work: Work, name: str, surface: float, length: float, **others: str) -> float:
        """From the surface to the fluid."""
        return work.record(convected, self.coefficient(work, name, surface, length, **others), surface, self.theta)
