"""Problems 16 and 17, which are radiation networks, listed after those on view factors."""

import numpy as np

from ...solver.numerics import Values
from ...solver.standards import STEFAN_BOLTZMANN
from ...solver.working import SILENT, Recorder, formula, renamed
from ...solver.working import gettext_noop as _
from ..definition import Domain, Given, Input, Quantity, Requirement, apply
from ..subjects.view_factor_parts import work_through
from ..worked import Work, WorkedProblem
from . import rectangles

_ALONE = Quantity("q_a", _("Power without the reflector"), "heat_flow_per_length")
_REFLECTED = Quantity("q_b", _("Power with the reflector"), "heat_flow_per_length")
_FLOOR = Quantity("T_3", _("Temperature of the floor and roof"), "absolute_temperature")
_FRONT = Quantity("T_4", _("Temperature of the front wall"), "absolute_temperature")
_BACK_LOSS = Quantity("Q_1", _("Heat lost by the back wall"), "heat_flow")
_OPENING_LOSS = Quantity("Q_5", _("Heat lost through the opening"), "heat_flow")


@formula("E", "W/m²", _("Black-body emissive power"))
def emissive_power(T: Values, sigma: float = STEFAN_BOLTZMANN) -> Values:
    return sigma * T**4


def _emissive_power(record: Recorder, surface: int, kelvin: float) -> float:
    return record(renamed(emissive_power, f"E_{surface}", (f"T_{surface}",)), kelvin)


@formula("A_1", "m²/m", _("Area of the rod per unit length"))
def rod_area(D_1: Values, pi: float = np.pi) -> Values:
    return pi * D_1


@formula("q_a", "W/m", _ALONE.meaning)
def rod_alone(epsilon: Values, A_1: Values, E_1: Values, E_3: Values) -> Values:
    return epsilon * A_1 * (E_1 - E_3)


@formula("R_1", "1/m", _("Resistance of the rod's surface"))
def surface_resistance(epsilon: Values, A_1: Values) -> Values:
    return (1 - epsilon) / (epsilon * A_1)


@formula("R_13", "1/m", _("Resistance from the rod to the room, and equally to the reflector"))
def half_view_resistance(A_1: Values) -> Values:
    return 1 / (0.5 * A_1)


@formula("R_23", "1/m", _("Resistance from the reflector to the room"))
def opening_resistance(D_2: Values, D_1: Values) -> Values:
    return 1 / (D_2 - D_1)


@formula("R", "1/m", _("Resistance of the whole network"))
def network_resistance(R_1: Values, R_13: Values, R_23: Values) -> Values:
    return R_1 + 1 / (1 / R_13 + 1 / (R_13 + R_23))


@formula("q_b", "W/m", _REFLECTED.meaning)
def rod_with_reflector(E_1: Values, E_3: Values, R: Values) -> Values:
    return (E_1 - E_3) / R


def _rod(work: Work, given: Given) -> None:
    record = work.part(_("The rod alone")).record
    record.note(_("The room is so large that it acts as a black body, whatever the emissivity of its walls."))
    powers = _emissive_power(record, 1, given.T_1), _emissive_power(record, 3, given.T_3)
    area = record(rod_area, given.D_1)
    work.answer(_ALONE, record(rod_alone, given.epsilon, area, *powers))

    record = work.part(_("The rod and the reflector")).record
    record.note(
        _(
            "The reflector gives back all that it receives, so the path through it is in parallel with the direct one. "
            "It is taken to see the room through the whole opening on either side of the rod."
        )
    )
    resistance = record(
        network_resistance,
        record(surface_resistance, given.epsilon, area),
        record(half_view_resistance, area),
        record(opening_resistance, given.D_2, given.D_1),
    )
    work.answer(_REFLECTED, record(rod_with_reflector, *powers, resistance))


@formula("F_a", "", _("View factor between adjacent faces of the cube"))
def adjacent_faces(F_o: Values) -> Values:
    return (1 - F_o) / 4


@formula("G_12", "m²", _("Exchange area of the back wall with the side walls, and equally with the floor and roof"))
def back_to_pair(L: Values, F_a: Values) -> Values:
    return 2 * L**2 * F_a


@formula("G_23", "m²", _("Exchange area of the side walls with the floor and roof"))
def pair_to_pair(L: Values, F_a: Values) -> Values:
    return 4 * L**2 * F_a


@formula("G_25", "m²", _("Exchange area of the opening with the side walls, and equally with the floor and roof"))
def opening_to_pair(b: Values, F_s: Values) -> Values:
    return 2 * b**2 * F_s


@formula("G_15", "m²", _("Exchange area of the opening with the back wall"))
def opening_to_back(b: Values, F_s: Values) -> Values:
    return b**2 * (1 - 4 * F_s)


@formula("G_24", "m²", _("Exchange area of the front wall with the side walls, and equally with the floor and roof"))
def front_to_pair(G_12: Values, G_25: Values) -> Values:
    return G_12 - G_25


@formula("G_14", "m²", _("Exchange area of the front wall with the back wall"))
def front_to_back(L: Values, F_o: Values, G_15: Values) -> Values:
    return L**2 * F_o - G_15


@formula("E_3", "W/m²", _("Balance of the floor and roof"))
def floor_balance(
    G_12: Values, G_23: Values, G_24: Values, G_25: Values, E_1: Values, E_2: Values, E_4: Values, E_5: Values
) -> Values:
    return (G_12 * E_1 + G_23 * E_2 + G_24 * E_4 + G_25 * E_5) / (G_12 + G_23 + G_24 + G_25)


@formula("E_4", "W/m²", _("Balance of the front wall"))
def front_balance(G_14: Values, G_24: Values, E_1: Values, E_2: Values, E_3: Values) -> Values:
    return (G_14 * E_1 + G_24 * (E_2 + E_3)) / (G_14 + 2 * G_24)


@formula("T", "K", _("Temperature"))
def black_temperature(E: Values, sigma: float = STEFAN_BOLTZMANN) -> Values:
    return (E / sigma) ** (1 / 4)


@formula("Q_1", "W", _BACK_LOSS.meaning)
def back_loss(
    G_12: Values, G_14: Values, G_15: Values, E_1: Values, E_2: Values, E_3: Values, E_4: Values, E_5: Values
) -> Values:
    return G_12 * (2 * E_1 - E_2 - E_3) + G_14 * (E_1 - E_4) + G_15 * (E_1 - E_5)


@formula("Q_5", "W", _OPENING_LOSS.meaning)
def opening_loss(G_15: Values, G_25: Values, E_1: Values, E_2: Values, E_3: Values, E_5: Values) -> Values:
    return G_15 * (E_1 - E_5) + G_25 * (E_2 + E_3 - 2 * E_5)


def _exchange_areas(work: Work, given: Given) -> Given:
    L, b = given.L, given.b
    opening = work.part(_("From the opening to one side wall, as in problem 15"))
    F_s = rectangles.centred_factor(opening, rectangles.Band((L - b) / 2, (L + b) / 2), rectangles.Band(0, L), b, L)
    work = work.part(_("Exchange areas"))
    known = Given(L=L, b=b, F_s=F_s, F_o=work.use("FFORMA3D8", a=L, b=L, c=L))
    work.record.given(_("View factor between opposite faces of the cube"), "F_o", known.F_o, "")
    work.record.given(_("View factor from the opening to one side wall"), "F_s", F_s, "")
    steps = (adjacent_faces, back_to_pair, pair_to_pair, opening_to_pair, opening_to_back, front_to_pair, front_to_back)
    return work_through(work.record, steps, known)


def _cavity(work: Work, given: Given) -> None:
    work.record.note(
        _(
            "Surface 1 is the back wall, 2 the side walls, 3 the floor and roof, 4 the front wall and 5 the opening, "
            "which acts as a black surface at the temperature of the surroundings."
        )
    )
    known = _exchange_areas(work, given)
    record = work.part(_("Radiation balance")).record
    known.E_1, known.E_2, known.E_5 = (_emissive_power(record, at, getattr(given, f"T_{at}")) for at in (1, 2, 5))

    def after_one_pass(E_4: float) -> float:
        return apply(SILENT, front_balance, known, E_3=apply(SILENT, floor_balance, known, E_4=E_4))

    # The balances are linear, so two trials fix the line whose fixed point satisfies both.
    trial = max(known.E_1, known.E_2, known.E_5)
    known.E_4 = after_one_pass(0) / (1 - (after_one_pass(trial) - after_one_pass(0)) / trial)
    record.note(_("A reradiating surface emits all that it receives. That gives two linear equations."))
    record.given(_("Solution of the two balances"), "E_4", known.E_4, "W/m²")
    known = work_through(record, (floor_balance, front_balance, back_loss, opening_loss), known)
    work.answer(_BACK_LOSS, known.Q_1)
    work.answer(_OPENING_LOSS, known.Q_5)
    work.answer(_FRONT, record(renamed(black_temperature, "T_4", ("E_4",)), known.E_4))
    work.answer(_FLOOR, record(renamed(black_temperature, "T_3", ("E_3",)), known.E_3))


PROBLEMS = (
    *rectangles.PROBLEMS,
    WorkedProblem(
        16,
        _("Radiant rod and reflector"),
        _(
            "A long, hot rod radiates in a large room. Find the power that it takes per unit length, first alone and "
            "then on the axis of an insulated reflector in the shape of half a cylinder."
        ),
        (
            Input("T_1", _("Temperature of the rod"), "absolute_temperature", example=1166.7),
            Input("T_3", _("Temperature of the room"), "absolute_temperature", example=288.9),
            Input("epsilon", _("Emissivity of the rod"), example=0.7, domain=Domain(0, 1)),
            Input("D_1", _("Diameter of the rod"), "diameter", example=0.0508),
            Input("D_2", _("Diameter of the reflector"), "diameter", example=0.4572),
        ),
        _rod,
        _(
            "The answers are missing from the copy of the source that was used. Its method, which is followed here, "
            "ignores that the rod shades part of the opening. With the original data, that would lower the second "
            "answer by 4 parts in 1000."
        ),
        requires=(
            Requirement("T_1", _("The rod must be hotter than the room."), lambda given: given.T_1 > given.T_3),
            Requirement("D_2", _("The reflector must be wider than the rod."), lambda given: given.D_2 > given.D_1),
        ),
    ),
    WorkedProblem(
        17,
        _("Solar cavity receiver, cooling"),
        _(
            "A solar receiver is a hollow cube with a square opening in the middle of its front. No sunlight enters. "
            "The back and side walls are black and at known temperatures. The floor, roof and front wall reradiate. "
            "Find their temperatures, and the heat lost by the back wall and through the opening."
        ),
        (
            Input("L", _("Side of the cube"), "length", example=3.0),
            Input("b", _("Side of the opening"), "length", example=1.0),
            Input("T_1", _("Temperature of the back wall"), "absolute_temperature", example=873.0),
            Input("T_2", _("Temperature of the side walls"), "absolute_temperature", example=673.0),
            Input("T_5", _("Temperature of the surroundings"), "absolute_temperature", example=283.0),
        ),
        _cavity,
        _(
            "The source prints 755.1 K for the front wall, 752.5 K for the floor and roof, 160 151 W from the back "
            "wall and 18 765 W through the opening. These are right, but its equations give 0.1914 as the factor from "
            "the opening to the back wall. That is the factor to each side wall, and the back wall's is 0.2345."
        ),
        requires=(
            # With a margin, since the front wall's exchange areas are differences that vanish with it.
            Requirement(
                "b",
                _("The opening must be smaller than the front of the cube."),
                lambda given: given.b < 0.999999 * given.L,
            ),
        ),
    ),
)
