"""View factors between finite surfaces, listed after those between very long ones."""

import numpy as np

from ...solver.numerics import Values
from ...solver.working import Formula, Recorder, formula, renamed
from ...solver.working import gettext_noop as _
from ..common_inputs import EXACT
from ..definition import Correlation, Given, apply
from . import view_factors_2d
from .view_factor_parts import F12, VIEW_FACTOR, concentric, exact, length, work_through

_RATIO, _AUXILIARY = _("Ratio of lengths"), _("Auxiliary quantity")
_LOGARITHMS = _("Logarithmic part")
# Below this ratio of a side to the gap, the limit for narrow rectangles is right to five digits.
_NARROW = 0.003


def _ratio(symbol: str, top: str, bottom: str) -> Formula:
    return Formula(lambda over, under: over / under, symbol, "", _RATIO, symbols=(top, bottom))


@formula("p", "", _AUXILIARY)
def hypotenuse(X: Values) -> Values:
    return np.sqrt(1 + X**2)


_HYPOTENUSES = (hypotenuse, renamed(hypotenuse, "q", ("Y",)))
_SIDES_OVER_GAP = (_ratio("X", "a", "c"), _ratio("Y", "b", "c"))
_SIDES_OVER_DISTANCE = (_ratio("X", "L_1", "D"), _ratio("Y", "L_2", "D"))


@formula("B", "", _LOGARITHMS)
def parallel_logarithm(X: Values, Y: Values) -> Values:
    return np.log((1 + X**2) * (1 + Y**2) / (1 + X**2 + Y**2)) / 2


@formula("F_12", "", VIEW_FACTOR)
def parallel_rectangles(X: Values, Y: Values, p: Values, q: Values, B: Values, pi: float = np.pi) -> Values:
    terms = B + X * q * np.arctan(X / q) + Y * p * np.arctan(Y / p) - X * np.arctan(X) - Y * np.arctan(Y)
    return 2 / (pi * X * Y) * terms


@formula("F_12", "", VIEW_FACTOR)
def narrow_rectangles(X: Values, Y: Values, pi: float = np.pi) -> Values:
    return np.arctan(X) * np.arctan(Y) / pi


_PARALLEL = (
    *_HYPOTENUSES,
    parallel_logarithm.computed_by(lambda X, Y: np.log1p((X * Y) ** 2 / (1 + X**2 + Y**2)) / 2),
    parallel_rectangles,
)


def _parallel(record: Recorder, given: Given) -> float:
    known = work_through(record, _SIDES_OVER_GAP, given)
    if min(known.X, known.Y) < _NARROW:
        record.note(_("One side is so short beside the gap that the full formula would lose its digits."))
        return apply(record, narrow_rectangles, known)
    return min(work_through(record, _PARALLEL, known).F_12, 1.0)


@formula("S", "", _AUXILIARY)
def sum_of_squares(W: Values, H: Values) -> Values:
    return W**2 + H**2


@formula("A", "", _("Angular part"))
def corner_angles(W: Values, H: Values, S: Values) -> Values:
    return W * np.arctan(1 / W) + H * np.arctan(1 / H) - np.sqrt(S) * np.arctan(1 / np.sqrt(S))


def _corner_angles(W: float, H: float, S: float) -> float:
    (small, large), diagonal = sorted((W, H)), np.sqrt(S)
    excess = small**2 / (diagonal + large)
    beyond = diagonal * np.arctan(excess / (1 + large * diagonal)) - excess * np.arctan(1 / large)
    return small * np.arctan(1 / small) + beyond


@formula("B", "", _LOGARITHMS)
def corner_logarithms(W: Values, H: Values, S: Values) -> Values:
    return (
        np.log((1 + W**2) * (1 + H**2) / (1 + S))
        + W**2 * np.log(W**2 * (1 + S) / ((1 + W**2) * S))
        + H**2 * np.log(H**2 * (1 + S) / ((1 + H**2) * S))
    )


def _corner_logarithms(W: float, H: float, S: float) -> float:
    return (
        np.log1p((W * H) ** 2 / (1 + S))
        - W**2 * np.log1p((H / W) ** 2 / (1 + S))
        - H**2 * np.log1p((W / H) ** 2 / (1 + S))
    )


@formula("F_12", "", VIEW_FACTOR)
def perpendicular_rectangles(A: Values, B: Values, W: Values, pi: float = np.pi) -> Values:
    return (A + B / 4) / (pi * W)


@formula("X", "", _AUXILIARY)
def disc_parameter(h: Values, r_1: Values, r_2: Values) -> Values:
    return 1 + (h**2 + r_2**2) / r_1**2


@formula("F_12", "", VIEW_FACTOR)
def discs(X: Values, r_1: Values, r_2: Values) -> Values:
    return (X - np.sqrt(X**2 - 4 * (r_2 / r_1) ** 2)) / 2


@formula("F_12", "", VIEW_FACTOR)
def discs_rearranged(X: Values, r_1: Values, r_2: Values) -> Values:
    return 2 * (r_2 / r_1) ** 2 / (X + np.sqrt(X**2 - 4 * (r_2 / r_1) ** 2))


def _discs(record: Recorder, given: Given) -> float:
    known = work_through(record, (disc_parameter,), given)
    if 1000 * known.r_2 / known.r_1 < known.X:
        record.note(_("The usual form would subtract two nearly equal numbers, so it is rearranged."))
        return min(apply(record, discs_rearranged, known), 1.0)
    return min(apply(record, discs, known), 1.0)


@formula("F_21", "", VIEW_FACTOR)
def outer_to_inner(r_1: Values, r_2: Values) -> Values:
    return (r_1 / r_2) ** 2


@formula("F_22", "", VIEW_FACTOR)
def outer_to_itself(r_1: Values, r_2: Values) -> Values:
    return 1 - (r_1 / r_2) ** 2


@formula("F_12", "", VIEW_FACTOR)
def element_to_parallel(X: Values, Y: Values, p: Values, q: Values, pi: float = np.pi) -> Values:
    return (X / p * np.arctan(Y / p) + Y / q * np.arctan(X / q)) / (2 * pi)


@formula("F_12", "", VIEW_FACTOR)
def element_to_perpendicular(L: Values, H: Values, D: Values, pi: float = np.pi) -> Values:
    s = np.sqrt(D**2 + H**2)
    return (np.arctan(L / D) - D / s * np.arctan(L / s)) / (2 * pi)


def _element_to_perpendicular(L: float, H: float, D: float) -> float:
    s = np.hypot(D, H)
    excess = H**2 / (s + D)
    return (np.arctan(L * excess / (D * s + L**2)) + excess / s * np.arctan(L / s)) / (2 * np.pi)


@formula("F_12", "", VIEW_FACTOR)
def sphere_to_rectangle(X: Values, Y: Values, pi: float = np.pi) -> Values:
    return np.arcsin(X * Y / np.sqrt(1 + X**2 + Y**2 + X**2 * Y**2)) / (4 * pi)


_ONE_SIDE, _OTHER_SIDE = _("One side of the rectangle"), _("Other side of the rectangle")
_DISTANCE = length("D", _("Distance to the corner"), 1.0)
_FACING_A_CORNER = (_DISTANCE, length("L1", _ONE_SIDE, 2.0), length("L2", _OTHER_SIDE, 1.5))

CORRELATIONS = (
    *view_factors_2d.CORRELATIONS,
    Correlation(
        "view-parallel-rectangles",
        "FFORMA3D8",
        _("Aligned parallel rectangles"),
        (length("c", _("Gap"), 1.0), length("a", _ONE_SIDE, 2.0), length("b", _OTHER_SIDE, 1.5)),
        F12,
        (*_SIDES_OVER_GAP, *_PARALLEL, (narrow_rectangles, _("Its limit, used if X or Y is below 0.003"))),
        EXACT,
        _parallel,
        note=_(
            "Two equal, diffuse rectangles of sides a and b face each other squarely across a gap c, like the floor "
            "and ceiling of a room. The factor is the same both ways."
        ),
    ),
    exact(
        "view-perpendicular-rectangles",
        "FFORMA3D9",
        _("Perpendicular rectangles with a common edge"),
        (
            length("h", _("Width of surface 2"), 2.0),
            length("w", _("Width of surface 1"), 2.0),
            length("l", _("Length of the common edge"), 5.0),
        ),
        (
            _ratio("W", "w", "l"),
            _ratio("H", "h", "l"),
            sum_of_squares,
            corner_angles.computed_by(_corner_angles),
            corner_logarithms.computed_by(_corner_logarithms),
            perpendicular_rectangles,
        ),
        _(
            "Two diffuse rectangles share a whole edge of length l and meet at a right angle. Surface 1 is like a "
            "floor that reaches w from that edge, and surface 2 like a wall of height h."
        ),
    ),
    Correlation(
        "view-coaxial-discs",
        "FFORMA3D10",
        _("Coaxial parallel discs"),
        (
            length("h", _("Gap"), 1.0),
            length("r1", _("Radius of disc 1"), 0.5),
            length("r2", _("Radius of disc 2"), 0.8),
        ),
        F12,
        (disc_parameter, discs, (discs_rearranged, _("The same, used if the subtraction would lose digits"))),
        EXACT,
        _discs,
        note=_(
            "Two diffuse discs face each other across a gap h, with their centres on one axis at right angles to both. "
            "Radiation leaves disc 1 and reaches disc 2."
        ),
    ),
    concentric(
        "view-concentric-spheres",
        "FFORMA3D11",
        _("Concentric spheres"),
        outer_to_inner,
        outer_to_itself,
        _(
            "Surface 1 is the outside of a sphere, and surface 2 the inside of a spherical shell around it with the "
            "same centre. Both are diffuse."
        ),
    ),
    exact(
        "view-element-to-parallel-rectangle",
        "FFORMA3D12",
        _("Small area to a parallel rectangle"),
        _FACING_A_CORNER,
        (*_SIDES_OVER_DISTANCE, *_HYPOTENUSES, element_to_parallel),
        _(
            "Surface 1 is a small, diffuse patch of a floor. Surface 2 is a rectangle on the ceiling, with one corner "
            "right above the patch at a height D. For any other position, add or subtract rectangles that have a "
            "corner there."
        ),
    ),
    exact(
        "view-element-to-perpendicular-rectangle",
        "FFORMA3D13",
        _("Small area to a perpendicular rectangle"),
        (_DISTANCE, length("L", _("Base of the rectangle"), 2.0), length("H", _("Height of the rectangle"), 1.5)),
        (element_to_perpendicular.computed_by(_element_to_perpendicular),),
        _(
            "Surface 1 is a small, diffuse patch of a floor. Surface 2 is a wall of base L and height H that stands on "
            "that floor. The patch lies a distance D straight out from one of the wall's lower corners. For any other "
            "position, add or subtract rectangles that have a corner there."
        ),
    ),
    exact(
        "view-sphere-to-rectangle",
        "FFORMA3D14",
        _("Small sphere to a rectangle"),
        _FACING_A_CORNER,
        (
            *_SIDES_OVER_DISTANCE,
            sphere_to_rectangle.computed_by(lambda X, Y: np.arctan(X * Y / np.sqrt(1 + X**2 + Y**2)) / (4 * np.pi)),
        ),
        _(
            "Surface 1 is a small, diffuse sphere. Surface 2 is a rectangle on the ceiling, with one corner a height "
            "D right above the sphere's centre. For any other position, add or subtract rectangles that have a corner "
            "there."
        ),
    ),
)
