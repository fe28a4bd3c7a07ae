"""Problems 13 to 15: rectangles in perpendicular planes, by adding and subtracting pairs with a common edge.

They work with exchange areas, an area times its view factor, which add up and are the same both ways.
"""

from typing import NamedTuple

from ...solver.numerics import Values
from ...solver.working import Fault, InputError, Message, Term, formula
from ...solver.working import gettext_noop as _
from ..definition import NOT_NEGATIVE, Given, Requirement
from ..subjects.view_factor_parts import F12, length
from ..worked import Work, WorkedProblem

_BETWEEN_SURFACES = _("Exchange area between the two surfaces")
_BETWEEN_BANDS = _("Exchange area between the two bands")


class Band(NamedTuple):
    """The distances of a surface's edges from the line where the planes meet."""

    near: float
    far: float


@formula("G", "m²", _("Exchange area: the area times its view factor"))
def exchange_area(w: Values, length: Values, F: Values) -> Values:
    return w * length * F


@formula("K", "m²", _BETWEEN_BANDS)
def between_bands(G_22: Values, G_21: Values, G_12: Values, G_11: Values) -> Values:
    return G_22 - G_21 - G_12 + G_11


@formula("K", "m²", _BETWEEN_SURFACES)
def end_to_end(K_a: Values, K_b: Values, K_c: Values) -> Values:
    return (K_a - K_b - K_c) / 2


@formula("K", "m²", _BETWEEN_SURFACES)
def centred(K_a: Values, K_b: Values) -> Values:
    return K_a - K_b


@formula("l", "m", _("Length of both surfaces together"))
def whole_length(l_1: Values, l_2: Values) -> Values:
    return l_1 + l_2


@formula("l_a", "m", _("From an end of one surface to the far end of the other"))
def long_offset(l_1: Values, l_2: Values) -> Values:
    return (l_1 + l_2) / 2


@formula("l_b", "m", _("From an end of one surface to the near end of the other"))
def short_offset(l_1: Values, l_2: Values) -> Values:
    return abs(l_2 - l_1) / 2


@formula("F_12", "", F12.meaning)
def from_exchange(K: Values, w_2: Values, w_1: Values, l_1: Values) -> Values:
    return K / ((w_2 - w_1) * l_1)


def _bands(work: Work, symbol: str, first: Band, second: Band, run: float) -> float:
    """The exchange area of two bands that run along the same stretch of the line."""
    work = work.part(_BETWEEN_BANDS)
    areas = {}
    for i, w in ((2, first.far), (1, first.near)):
        for j, h in ((2, second.far), (1, second.near)):
            name = f"G_{i}{j}"
            if w and h and run:
                factor = Term("F", work.use("FFORMA3D9", w=w, l=run, h=h))
                areas[name] = work.record.using(
                    exchange_area, name, w=Term(f"w_{i}", w), length=Term("l", run), F=factor
                )
            else:
                areas[name] = Term(name, 0.0)
                work.record.given(_("A rectangle with no area exchanges nothing"), name, 0.0, "m²")
    return work.record.using(between_bands, symbol, **areas).value


def _view_factor(work: Work, exchange: float, first: Band, second: Band, l_1: float, l_2: float) -> float:
    # The exchange is a difference of terms up to this size, so it must stand well clear of their rounding.
    if exchange < 1e-10 * min(first.far, second.far) * (l_1 + l_2):
        lost = _("The surfaces are too small for their distance: the answer would be lost in rounding.")
        raise InputError(Fault("", Message(lost)))
    return work.record(from_exchange, exchange, first.far, first.near, l_1)


def centred_factor(work: Work, first: Band, second: Band, l_1: float, l_2: float) -> float:
    """From a surface to another whose middle is at the same point along the line."""
    long, short = work.record(long_offset, l_1, l_2), work.record(short_offset, l_1, l_2)
    areas = _bands(work, "K_a", first, second, long), _bands(work, "K_b", first, second, short)
    work.record.note(
        _(
            "Split the longer surface into the stretch beside the shorter one and two overhangs. By addition and "
            "reciprocity, their exchange areas add up to this difference."
        )
    )
    return _view_factor(work, work.record(centred, *areas), first, second, l_1, l_2)


def _explain(work: Work) -> None:
    work.record.note(
        _(
            "Each band is a rectangle that reaches from the line to its far edge, less one that reaches to its near "
            "edge. The subscripts of G name the edge taken on each surface: 1 for the near one and 2 for the far one."
        )
    )


def _side_by_side(work: Work, given: Given) -> None:
    _explain(work)
    bands = Band(given.w1, given.w2), Band(given.h1, given.h2)
    work.answer(F12, _view_factor(work, _bands(work, "K", *bands, given.l1), *bands, given.l1, given.l1))


def _staggered(work: Work, given: Given) -> None:
    _explain(work)
    bands = Band(given.w1, given.w2), Band(given.h1, given.h2)
    runs = {"K_a": work.record(whole_length, given.l1, given.l2), "K_b": given.l1, "K_c": given.l2}
    areas = [_bands(work, symbol, *bands, run) for symbol, run in runs.items()]
    work.record.note(
        _(
            "The bands along the whole length hold two pairs that are side by side and two that are staggered. By "
            "reciprocity, the two staggered pairs have the same exchange area."
        )
    )
    work.answer(F12, _view_factor(work, work.record(end_to_end, *areas), *bands, given.l1, given.l2))


def _patch_and_wall(work: Work, given: Given) -> None:
    _explain(work)
    work.answer(F12, centred_factor(work, Band(given.w1, given.w2), Band(0, given.h2), given.l1, given.l2))


_W1 = length("w1", _("Near edge of surface 1"), 2.0, NOT_NEGATIVE)
_W2 = length("w2", _("Far edge of surface 1"), 3.0)
_H1 = length("h1", _("Near edge of surface 2"), 4.0, NOT_NEGATIVE)
_H2 = length("h2", _("Far edge of surface 2"), 5.0)
_L1 = length("l1", _("Length of surface 1"), 1.0)
_L2 = length("l2", _("Length of surface 2"), 3.0)
_EDGES_IN_ORDER = _("The far edge must lie beyond the near edge.")
_FIRST_HAS_WIDTH = Requirement("w2", _EDGES_IN_ORDER, lambda given: given.w2 > given.w1)
_SECOND_HAS_WIDTH = Requirement("h2", _EDGES_IN_ORDER, lambda given: given.h2 > given.h1)
_NOT_PRINTED = _(
    "The answer and the figure are missing from the copy of the source that was used. The geometry is inferred from "
    "its equations."
)

PROBLEMS = (
    WorkedProblem(
        13,
        _("Perpendicular rectangles, side by side"),
        _(
            "Rectangle 1 lies on a floor and rectangle 2 on a wall. Both run along the same stretch of the line where "
            "floor and wall meet, and their edges are measured from that line. Find the view factor from 1 to 2."
        ),
        (_W1, _W2, _H1, _H2, _L1.like(2.0, meaning=_("Length of each surface"))),
        _side_by_side,
        _NOT_PRINTED,
        requires=(_FIRST_HAS_WIDTH, _SECOND_HAS_WIDTH),
    ),
    WorkedProblem(
        14,
        _("Perpendicular rectangles, staggered"),
        _(
            "Rectangle 1 lies on a floor and rectangle 2 on a wall. Along the line where floor and wall meet, the "
            "second begins where the first ends. Their edges are measured from that line. Find the view factor from 1 "
            "to 2."
        ),
        (_W1.like(3.0), _W2.like(4.0), _H1.like(3.0), _H2.like(4.0), _L1, _L2),
        _staggered,
        _NOT_PRINTED,
        requires=(_FIRST_HAS_WIDTH, _SECOND_HAS_WIDTH),
    ),
    WorkedProblem(
        15,
        _("A patch of floor and a wall"),
        _(
            "Surface 2 is a whole wall. Surface 1 is a rectangle on the floor, centred in front of it, with its edges "
            "measured from the foot of the wall. Find the view factor from 1 to 2."
        ),
        (_W1.like(1.0), _W2.like(2.0), _L1, _H2.like(3.0, meaning=_("Height of the wall")), _L2),
        _patch_and_wall,
        _("The source quotes 0.1914 for this factor in problem 17."),
        requires=(_FIRST_HAS_WIDTH,),
    ),
)
