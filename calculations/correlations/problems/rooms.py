"""A room with a sunlit wall: forced and free convection, conduction and radiation together."""

from scipy.optimize import brentq

from ...solver import Message, Notice
from ...solver.model import rectangle_area, rectangle_perimeter
from ...solver.numerics import Values
from ...solver.standards import GRAVITY, STEFAN_BOLTZMANN, astm_convection
from ...solver.working import Term, formula, renamed
from ...solver.working import gettext_noop as _
from ..definition import ZERO_TO_ONE, Domain, Given, Input, Quantity
from ..worked import Work, WorkedProblem
from .films import (
    AIR_TEMPERATURE,
    REYNOLDS,
    StillFluid,
    coefficient,
    convected,
    film_temperature,
    gas_expansion,
    impossible,
    looked_up,
)

_FLUX = Quantity("q", _("Heat flux through the wall"), "heat_flux")
_LOAD = Quantity("Phi", _("Heat to remove from the air"), "heat_flow")
_OUTER_FACE = Quantity("theta_1", _("Temperature of the outer face"), "temperature")
_INNER_FACE = Quantity("theta_2", _("Temperature of the inner face"), "temperature")

_TRANSITION_RE = 5e5
# No wall gets this hot in the sun, and the air's tables still hold here.
_HOTTEST_C = 700.0


@formula("q_r", "W/m²", _("Heat flux radiated to the other surfaces"))
def radiated(epsilon: Values, theta_2: Values, theta_r: Values, sigma: float = STEFAN_BOLTZMANN) -> Values:
    return epsilon * sigma * ((theta_2 + 273.15) ** 4 - (theta_r + 273.15) ** 4)


@formula("q", "W/m²", _FLUX.meaning)
def given_to_room(q_c: Values, q_r: Values) -> Values:
    return q_c + q_r


@formula("theta_1", "°C", _OUTER_FACE.meaning)
def outer_face(theta_2: Values, q: Values, d: Values, k: Values) -> Values:
    return theta_2 + q * d / k


@formula("q", "W/m²", _("Absorbed sunlight, less what the outside air takes"))
def taken_in(alpha: Values, G: Values, h: Values, theta_1: Values, theta_e: Values) -> Values:
    return alpha * G - h * (theta_1 - theta_e)


@formula("A", "m²", _("Area of the three inner walls"))
def inner_walls_area(L: Values, W: Values, H: Values) -> Values:
    return (2 * L + W) * H


@formula("Phi", "W", _("Heat given to the air"))
def given_to_air(q_c: Values, A: Values) -> Values:
    return q_c * A


_CONVECTED = renamed(convected, "q_c")


def _inner_face(work: Work, given: Given, air: StillFluid, inner: float) -> tuple[float, float, float]:
    """The flux to the room's air, the whole flux, and the outer face's temperature that it needs."""
    to_air = work.record(_CONVECTED, air.coefficient(work, "CLFE1", inner, given.H), inner, air.theta)
    flux = work.record(given_to_room, to_air, work.record(radiated, given.epsilon, inner, given.theta_r))
    return to_air, flux, work.record(outer_face, inner, flux, given.d, given.k)


def _outer_face(work: Work, given: Given, outer: float) -> float:
    theta = work.record(renamed(film_temperature, "theta_f", ("theta_1", "theta_e")), outer, given.theta_e)
    film = looked_up(work, "air", theta)
    reynolds = work.record(REYNOLDS, given.v, given.H, film.nu)
    nusselt = work.use("CFFE11" if reynolds > _TRANSITION_RE else "CFFE5", Re=reynolds, Pr=film.Pr)
    # Gr/Re² above 1.
    if GRAVITY * abs(outer - given.theta_e) * given.H / (theta + 273.15) > given.v**2:
        warning = _("The wind is so light that free convection outside matters too. This method leaves it out.")
        work.warnings.append(Notice("correlation_range", Message(warning)))
    return work.record(
        taken_in, given.alpha, given.G, coefficient(work, nusselt, film.k, given.H), outer, given.theta_e
    )


def _balanced_inner_face(given: Given, air: StillFluid) -> float:
    coldest = min(given.theta_a, given.theta_r, given.theta_e)

    def surplus(inner: float) -> float:
        _to_air, flux, outer = _inner_face(Work(), given, air, inner)
        # A trial far from the root can put the outer face beyond the air's tables. Holding it keeps the sign.
        return _outer_face(Work(), given, min(max(outer, coldest), _HOTTEST_C)) - flux

    if surplus(_HOTTEST_C) < 0:
        inner = brentq(surplus, coldest, _HOTTEST_C)
        if _inner_face(Work(), given, air, inner)[2] <= _HOTTEST_C:
            return inner
    impossible(_("With these data the wall would be hotter than this method allows."))


def _from_surface(
    work: Work, air: StillFluid, symbol: str, surface: float, area: float, length: float, orientation: str = ""
) -> Term:
    """A surface is vertical unless it has an orientation."""
    name, others = ("CLFE5", {"orientation": orientation}) if orientation else ("CLFE1", {})
    flux = work.record(_CONVECTED, air.coefficient(work, name, surface, length, **others), surface, air.theta)
    return Term(symbol, work.record(renamed(given_to_air, symbol), flux, area))


def _from_other_surfaces(work: Work, given: Given, air: StillFluid) -> list[Term]:
    walls = work.part(_("Inner walls"))
    area = walls.record(inner_walls_area, given.L, given.W, given.H)
    from_walls = _from_surface(walls, air, "Phi_2", given.theta_r, area, given.H)
    floor = work.part(_("Floor"))
    area = floor.record(renamed(rectangle_area, "A", ("L", "W")), given.L, given.W)
    perimeter = floor.record(renamed(rectangle_perimeter, "P", ("L", "W")), given.L, given.W)
    length = floor.record(renamed(astm_convection.plate_length, "L_c"), area, perimeter)
    up, down = ("A", "B") if given.theta_r > given.theta_a else ("B", "A")
    return [
        from_walls,
        _from_surface(floor, air, "Phi_3", given.theta_r, area, length, up),
        _from_surface(work.part(_("Ceiling")), air, "Phi_4", given.theta_r, area, length, down),
    ]


def _sunlit_room(work: Work, given: Given) -> None:
    inside = work.part(_("Inner face of the sunlit wall"))
    air = StillFluid("air", given.theta_a, gas_expansion(inside, given.theta_a, "theta_a"))
    inner = _balanced_inner_face(given, air)
    inside.record.note(_("The inner face's temperature is varied until both faces give the same flux."))
    inside.record.given(_INNER_FACE.meaning, "theta_2", inner, "°C")
    to_air, flux, outer = _inner_face(inside, given, air, inner)
    area = inside.record(renamed(rectangle_area, "A", ("W", "H")), given.W, given.H)
    sunlit = Term("Phi_1", inside.record(renamed(given_to_air, "Phi_1"), to_air, area))
    _outer_face(work.part(_("Outer face of the sunlit wall")), given, outer)
    heats = [sunlit, *_from_other_surfaces(work, given, air)]
    load = work.part(_("Heat balance")).record.total("Phi", "W", _LOAD.meaning, heats)
    for quantity, value in ((_FLUX, flux), (_LOAD, load.value), (_OUTER_FACE, outer), (_INNER_FACE, inner)):
        work.answer(quantity, value)


PROBLEMS = (
    WorkedProblem(
        19,
        _("Room with a sunlit wall"),
        _(
            "A room's one outer wall absorbs sunlight while outside air rises along it. The room's air and its other "
            "surfaces are at known temperatures, and long-wave radiation counts only indoors. Find the heat flux "
            "through the wall and the heat to remove from the room's air."
        ),
        (
            Input("L", _("Length of the room"), "length", example=10),
            Input("W", _("Width of the sunlit wall"), "length", example=4),
            Input("H", _("Height"), "length", example=5),
            Input("d", _("Wall thickness"), "thickness", example=0.10),
            Input("k", _("Conductivity of the wall"), "conductivity", example=1),
            Input("G", _("Sunlight on the wall"), "heat_flux", example=500, domain=Domain(0, 2000, includes_low=True)),
            Input("alpha", _("Solar absorptivity"), example=0.4, domain=ZERO_TO_ONE),
            Input("epsilon", _("Emissivity"), example=0.8, domain=ZERO_TO_ONE),
            Input("theta_a", _("Room air temperature"), "temperature", example=25, domain=AIR_TEMPERATURE),
            Input("theta_r", _("Temperature of the other surfaces"), "temperature", example=30, domain=AIR_TEMPERATURE),
            Input("theta_e", _("Outside air temperature"), "temperature", example=40, domain=AIR_TEMPERATURE),
            Input("v", _("Wind speed"), "wind_speed", example=5),
        ),
        _sunlit_room,
        _(
            "The source prints 75.63 W/m², 21 percent too low, and 3186 W, 11 percent too high. In its balance of the "
            "inner face it subtracts 25 °C from the room air's temperature, which gives zero, so convection drops "
            "out. It should subtract the air's temperature from the face's, which gives about 96 W/m² and 2870 W."
        ),
        printed_is_wrong=True,
    ),
)
