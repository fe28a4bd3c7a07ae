"""Banks of tubes in cross flow. Their constants come from tables, or from the user for a bank that those leave out."""

import math

import numpy as np

from ...solver.numerics import Values
from ...solver.working import Recorder, formula
from ...solver.working import gettext_noop as _
from ..common_inputs import AT_FILM_TEMPERATURE, MEAN_NU, PR
from ..definition import COUNT, Correlation, Domain, Given, Input, Requirement, StatedRange, apply
from .forced_shared import BY_BAND, EXPONENT_OF_PR, prandtl_exponent

_IN_LINE, _STAGGERED, _OWN = "in-line", "staggered", "own-constants"

# (C1, m) for ten rows or more, by S_T/D and then by S_L/D.
_GRIMISON: dict[str, dict[float, dict[float, tuple[float, float]]]] = {
    _IN_LINE: {
        1.25: {1.25: (0.348, 0.592), 1.5: (0.367, 0.586), 2: (0.418, 0.570), 3: (0.290, 0.601)},
        1.5: {1.25: (0.275, 0.608), 1.5: (0.250, 0.620), 2: (0.299, 0.602), 3: (0.357, 0.584)},
        2: {1.25: (0.100, 0.704), 1.5: (0.101, 0.702), 2: (0.229, 0.632), 3: (0.374, 0.581)},
        3: {1.25: (0.0633, 0.752), 1.5: (0.0678, 0.744), 2: (0.198, 0.648), 3: (0.286, 0.608)},
    },
    _STAGGERED: {
        1.25: {1.25: (0.518, 0.556), 1.5: (0.451, 0.568), 2: (0.404, 0.572), 3: (0.310, 0.592)},
        1.5: {1: (0.497, 0.558), 1.25: (0.505, 0.554), 1.5: (0.460, 0.562), 2: (0.416, 0.568), 3: (0.356, 0.580)},
        2: {
            0.9: (0.446, 0.571), 1.125: (0.478, 0.565), 1.25: (0.519, 0.556), 1.5: (0.452, 0.568),
            2: (0.482, 0.556), 3: (0.440, 0.562),
        },
        3: {
            0.6: (0.213, 0.636), 0.9: (0.401, 0.581), 1.125: (0.518, 0.560), 1.25: (0.522, 0.562),
            1.5: (0.488, 0.568), 2: (0.449, 0.570), 3: (0.428, 0.574),
        },
    },
}  # fmt: skip
# From one row to ten.
_ROW_FACTORS = {
    _IN_LINE: (0.64, 0.80, 0.87, 0.90, 0.92, 0.94, 0.96, 0.98, 0.99, 1.0),
    _STAGGERED: (0.68, 0.75, 0.83, 0.89, 0.92, 0.95, 0.97, 0.98, 0.99, 1.0),
}
# A pitch over a diameter can miss the table's edge by a rounding error.
_PITCH_DIGITS = 9

_CONSTANT, _EXPONENT_OF_RE = _("Constant"), _("Exponent of the Reynolds number")
_AS_TYPED = _("The constants are your own, so the table and the pitches are not used.")

_RE_MAX = Input("Re_max", _("Reynolds number in the narrowest gap"), example=1e4, other_names=("Re", "Re_D"))
_LAYOUT = Input(
    "layout",
    _("Layout"),
    example=_STAGGERED,
    choices={_IN_LINE: _("In line"), _STAGGERED: _("Staggered"), _OWN: _("Other, with my own constants")},
    optional=True,
    default=_OWN,
    other_names=("arrangement",),
)
_ROWS = Input(
    "rows", _("Number of rows"), example=10, domain=COUNT, optional=True, other_names=("N", "N_L"), shown_as="N"
)
_OWN_M = Input(
    "m", _("Own exponent (other layout only)"), example=0.6, domain=Domain(0, 1), optional=True, starts_blank=True
)
_OWN_C = _("Own constant (other layout only)")


@formula("Nu", "", MEAN_NU.meaning)
def grimison(C_1: Values, C_2: Values, Re_max: Values, m: Values, Pr: Values) -> Values:
    return 1.13 * C_1 * C_2 * Re_max**m * np.cbrt(Pr)


@formula("Nu", "", MEAN_NU.meaning)
def zukauskas(C: Values, Re_max: Values, m: Values, Pr: Values, n: Values, Pr_s: Values) -> Values:
    return C * Re_max**m * Pr**n * (Pr / Pr_s) ** (1 / 4)


@formula("C", "", _CONSTANT)
def staggered_constant(S_T_over_S_L: Values) -> Values:
    return 0.35 * S_T_over_S_L**0.2


def _needed(name: str, *layouts: str) -> Requirement:
    message = _("Enter a value, or choose a layout from the table.") if _OWN in layouts else _("Enter a value.")
    attribute = name.replace("/", "_over_")
    return Requirement(name, message, lambda given: given.layout not in layouts or vars(given)[attribute] is not None)


def _only_without_the_table(name: str) -> Requirement:
    message = _("Enter this or choose a layout from the table, but not both.")
    return Requirement(name, message, lambda given: given.layout == _OWN or vars(given)[name] is None)


def _columns(given: Given) -> dict[float, dict[float, tuple[float, float]]]:
    """The column of Grimison's table for this S_T/D, or the two beside it. Outside the table there is none."""
    table, across = _GRIMISON[given.layout], round(given.S_T_over_D, _PITCH_DIGITS)
    below, above = [pitch for pitch in table if pitch <= across], [pitch for pitch in table if pitch >= across]
    return {pitch: table[pitch] for pitch in (below[-1], above[0])} if below and above else {}


def _has_row(given: Given) -> bool:
    along = round(given.S_L_over_D, _PITCH_DIGITS)
    return all(min(column) <= along <= max(column) for column in _columns(given).values())


def _interpolated(given: Given) -> tuple[float, float]:
    """Linear in m and in ln C1, which keeps Nu between its neighbours' at any Re. Linear in C1 does not."""
    columns, along = _columns(given), given.S_L_over_D

    def read(cells: list[list[float]]) -> float:
        in_each = [np.interp(along, list(column), row) for column, row in zip(columns.values(), cells, strict=True)]
        return float(np.interp(given.S_T_over_D, list(columns), in_each))

    logarithms = [[math.log(C1) for C1, _m in column.values()] for column in columns.values()]
    return math.exp(read(logarithms)), read([[m for _C1, m in column.values()] for column in columns.values()])


def _grimison(record: Recorder, given: Given) -> float:
    if given.layout == _OWN:
        record.note(_AS_TYPED)
        C1, m, C2 = given.C1, given.m, given.C2 or 1.0
    else:
        record.note(_("The constants are from Grimison's table. Between its pitches, m and ln C₁ are interpolated."))
        C1, m = _interpolated(given)
        C2 = _ROW_FACTORS[given.layout][min(int(given.rows), 10) - 1]
    record.all_given((_CONSTANT, "C_1", C1, ""), (_EXPONENT_OF_RE, "m", m, ""), (_("Row factor"), "C_2", C2, ""))
    return apply(record, grimison, given, C_1=C1, m=m, C_2=C2)


def _zukauskas_constants(record: Recorder, given: Given) -> tuple[float, float, float]:
    """C, m and n."""
    in_line, n = given.layout == _IN_LINE, 0.36
    if given.layout == _OWN:
        record.note(_AS_TYPED)
        C, m = given.C, given.m
    elif given.Re_max < 100:
        record.note(BY_BAND, band="Re < 100")
        C, m = 0.80 if in_line else 0.90, 0.40
    elif given.Re_max < 1e3:
        record.note(_("From Re = 100 to 1000, each tube is taken as a single cylinder."))
        C, m, n = 0.51, 0.5, prandtl_exponent(given.Pr)
    elif given.Re_max < 2e5:
        record.note(BY_BAND, band="1000 ≤ Re < 2·10⁵")
        if in_line:
            C, m = 0.27, 0.63
        else:
            C, m = apply(record, staggered_constant, given) if given.S_T_over_S_L <= 2 else 0.40, 0.60
    else:
        record.note(BY_BAND, band="Re ≥ 2·10⁵")
        C, m = 0.021 if in_line else 0.022, 0.84
    return C, m, n


def _zukauskas(record: Recorder, given: Given) -> float:
    C, m, n = _zukauskas_constants(record, given)
    record.all_given((_CONSTANT, "C", C, ""), (_EXPONENT_OF_RE, "m", m, ""), (EXPONENT_OF_PR, "n", n, ""))
    return apply(record, zukauskas, given, C=C, m=m, n=n)


CORRELATIONS = (
    Correlation(
        "tube-bank-grimison",
        "CFFE17",
        _("Bank of tubes in cross flow"),
        (
            _RE_MAX,
            PR,
            _LAYOUT,
            Input("S_T/D", _("Pitch across the flow over diameter"), example=2.0, optional=True),
            Input("S_L/D", _("Pitch along the flow over diameter"), example=2.0, optional=True),
            _ROWS.like(10, default=10),
            Input("C1", _OWN_C, example=0.482, optional=True, starts_blank=True, other_names=("C_1",), shown_as="C_1"),
            _OWN_M.like(0.556),
            Input(
                "C2",
                _("Own row factor (other layout only)"),
                example=1.0,
                domain=Domain(0, 1),
                optional=True,
                starts_blank=True,
                other_names=("C_2",),
                shown_as="C_2",
            ),
        ),
        MEAN_NU,
        (grimison,),
        "Grimison",
        _grimison,
        requires=(
            _needed("C1", _OWN),
            _needed("m", _OWN),
            *map(_only_without_the_table, ("C1", "m", "C2")),
            Requirement(
                "C2",
                _("Enter a value, or choose a layout from the table."),
                lambda given: given.layout != _OWN or given.rows >= 10 or given.C2 is not None,
            ),
            _needed("S_T/D", _IN_LINE, _STAGGERED),
            _needed("S_L/D", _IN_LINE, _STAGGERED),
            Requirement(
                "S_T/D",
                _("The table covers pitches across the flow from 1.25 to 3 diameters."),
                lambda given: given.layout == _OWN or bool(_columns(given)),
            ),
            Requirement(
                "S_L/D",
                _(
                    "The table covers pitches along the flow from 1.25 to 3 diameters. Staggered banks start at 1 "
                    "from S_T/D = 1.5, at 0.9 from S_T/D = 2, and at 0.6 for S_T/D = 3."
                ),
                lambda given: given.layout == _OWN or _has_row(given),
            ),
        ),
        ranges=(StatedRange("Re_max", 2000, 4e4), StatedRange("Pr", 0.7)),
        properties_at=AT_FILM_TEMPERATURE,
        note=_(
            "Re is on the tube's diameter and the highest velocity between tubes. The layout and the pitches give C₁ "
            "and m, and the number of rows gives C₂. It is 1 from ten rows, or if the number is left out."
        ),
    ),
    Correlation(
        "tube-bank-zukauskas",
        "CFFE18",
        _("Deep bank of tubes in cross flow"),
        (
            _RE_MAX,
            PR.like(5.0),
            Input("Pr_s", _("Prandtl number at the surface"), example=3.0),
            _LAYOUT,
            Input("S_T/S_L", _("Pitch across the flow over pitch along it"), example=1.0, optional=True),
            _ROWS.like(20, meaning=_("Number of rows, to check the range")),
            Input("C", _OWN_C, example=0.35, optional=True, starts_blank=True),
            _OWN_M,
        ),
        MEAN_NU,
        (zukauskas, (staggered_constant, _("Staggered, with Re from 1000 to 2·10⁵ and a pitch ratio up to 2"))),
        "Zukauskas",
        _zukauskas,
        requires=(
            _needed("C", _OWN),
            _needed("m", _OWN),
            *map(_only_without_the_table, ("C", "m")),
            _needed("S_T/S_L", _STAGGERED),
        ),
        ranges=(StatedRange("Re_max", 1000, 2e6), StatedRange("Pr", 0.7, 500), StatedRange("rows", 20)),
        properties_at=_("At the mean of the inlet and outlet temperatures, but the one marked s at the surface's."),
        note=_(
            "Re is on the tube's diameter and the highest velocity between tubes, and n is 0.36. From Re = 1000, C "
            "and m are 0.27 and 0.63 in line; staggered, m is 0.6, and C is 0.4 for a pitch ratio above 2. From "
            "2·10⁵, m is 0.84, and C is 0.021 in line or 0.022 staggered."
        ),
    ),
)
