"""Free convection between two flat walls: horizontal, vertical or tilted."""

import numpy as np

from ...solver.numerics import Values
from ...solver.working import Recorder, formula, renamed
from ...solver.working import gettext_noop as _
from ..common_inputs import MEAN_NU, PR, RA
from ..definition import Correlation, Domain, Given, Input, StatedRange, apply
from .buoyancy import BELOW_RIGHT_ANGLE, NUSSELT, tilted_rayleigh

AT_MEAN_OF_WALLS = _("At the mean of the two walls' temperatures.")
RA_ON_GAP = RA.like(1e5, "Ra_L", meaning=_("Rayleigh number on the gap"))

_UP_TO_VERTICAL = Domain(0, 90)
_ASPECT = Input("H/L", _("Wall length over gap"), example=20)
_TILT = Input("a", _("Tilt from the horizontal"), "angle", example=45, other_names=("tilt", "angle"))
_CRITICAL_TILT = Input("a_c", _("Critical tilt"), "angle", example=70, domain=_UP_TO_VERTICAL, optional=True)

_CRITICAL_TILTS = {1: 25, 3: 53, 6: 60, 12: 67}
_CRITICAL_TILT_WHEN_LONG = 70.0
_ONSET_OF_CELLS, _ONSET_OF_PLUMES = 1708, 5830


@formula("Nu", "", NUSSELT)
def heated_from_below(Ra: Values, Pr: Values) -> Values:
    return 0.069 * np.cbrt(Ra) * Pr**0.074


@formula("Nu_1", "", _("With turbulent boundary layers"))
def turbulent_layers(Ra: Values) -> Values:
    return 0.0605 * np.cbrt(Ra)


@formula("Nu_2", "", _("From conduction to the transition"))
def transitional(Ra: Values) -> Values:
    return np.cbrt(1 + (0.104 * Ra**0.293 / (1 + (6310 / Ra) ** 1.36)) ** 3)


@formula("Nu_3", "", _("With laminar boundary layers"))
def laminar_layers(Ra: Values, H_over_L: Values) -> Values:
    return 0.242 * (Ra / H_over_L) ** 0.272


@formula("Nu", "", NUSSELT)
def heated_from_above(Nu_90: Values, a: Values, pi: float = np.pi) -> Values:
    return 1 + (Nu_90 - 1) * np.sin(pi * a / 180)


@formula("Nu", "", NUSSELT)
def steep(Nu_90: Values, a: Values, pi: float = np.pi) -> Values:
    return Nu_90 * np.sin(pi * a / 180) ** (1 / 4)


@formula("Nu", "", NUSSELT)
def short_and_shallow(Nu_0: Values, Nu_c: Values, a: Values, a_c: Values) -> Values:
    return Nu_0 * (Nu_c / Nu_0) ** (a / a_c)


@formula("Nu", "", NUSSELT)
def with_cells(Ra_a: Values, a: Values, pi: float = np.pi) -> Values:
    return 1 + 1.44 * (1 - 1708 / Ra_a) * (1 - 1708 * np.sin(1.8 * pi * a / 180) ** 1.6 / Ra_a)


@formula("Nu", "", NUSSELT)
def with_plumes(Nu_1: Values, Ra_a: Values) -> Values:
    return Nu_1 + np.cbrt(Ra_a / 5830) - 1


_WHEN_HORIZONTAL = renamed(heated_from_below, "Nu_0")
_AT_CRITICAL_TILT = renamed(steep, "Nu_c", ("Nu_90", "a_c"))
_CELLS_PART = renamed(with_cells, "Nu_1")
_CELLS = _("Ra·cos(a) is above 1708, so the fluid turns over in cells.")
_PLUMES = _("Ra·cos(a) is above 5830, which adds a term to that value.")
_CANDIDATES = (turbulent_layers, transitional, laminar_layers)
_VERTICAL_FORMULAS = tuple((one, _("A vertical cavity takes the largest of these three.")) for one in _CANDIDATES)
_VERTICAL_RANGES = (StatedRange("Ra", 1e2, 2e7), StatedRange("H/L", 5, 110))


def _conduction(record: Recorder, symbol: str = "Nu") -> float:
    record.given(_("Nusselt number of conduction alone"), symbol, 1.0, "")
    return 1.0


def _not_below_conduction(record: Recorder, nusselt: float, symbol: str = "Nu") -> float:
    if nusselt >= 1:
        return nusselt
    record.note(_("That is less than conduction alone carries, so conduction is taken."))
    return _conduction(record, symbol)


def _at_rest(record: Recorder, symbol: str = "Nu") -> float:
    record.note(_("The Rayleigh number is at most 1708, so no cells form and heat crosses by conduction."))
    return _conduction(record, symbol)


def _horizontal(record: Recorder, given: Given, symbol: str = "Nu") -> float:
    if given.Ra <= _ONSET_OF_CELLS:
        return _at_rest(record, symbol)
    return _not_below_conduction(record, apply(record, renamed(heated_from_below, symbol), given), symbol)


def _vertical(record: Recorder, given: Given, symbol: str = "Nu") -> float:
    largest = max(apply(record, one, given) for one in _CANDIDATES)
    record.given(_("The largest of the three, for the vertical cavity"), symbol, largest, "")
    return largest


def _critical_tilt(given: Given) -> float:
    if given.a_c is not None:
        return given.a_c
    if given.H_over_L is None:
        return _CRITICAL_TILT_WHEN_LONG
    aspects, tilts = zip(*_CRITICAL_TILTS.items(), strict=True)
    return float(np.interp(given.H_over_L, aspects, tilts, right=_CRITICAL_TILT_WHEN_LONG))


def _share_of_critical_tilt(given: Given) -> float:
    return given.a / _critical_tilt(given)


def _heated_from_above(record: Recorder, given: Given) -> float:
    return record(heated_from_above, _vertical(record, given, "Nu_90"), given.a)


def _steep(record: Recorder, given: Given) -> float:
    return _not_below_conduction(record, record(steep, _vertical(record, given, "Nu_90"), given.a))


def _short_and_shallow(record: Recorder, given: Given) -> float:
    critical = _critical_tilt(given)
    record.given(_CRITICAL_TILT.meaning, "a_c", critical, "°")
    flat = _horizontal(record, given, "Nu_0")
    tilted = record(_AT_CRITICAL_TILT, _vertical(record, given, "Nu_90"), critical)
    return _not_below_conduction(record, record(short_and_shallow, flat, tilted, given.a, critical))


def _long_and_shallow(record: Recorder, given: Given) -> float:
    rayleigh = apply(record, tilted_rayleigh, given)
    if rayleigh <= _ONSET_OF_CELLS:
        return _at_rest(record)
    record.note(_CELLS)
    if rayleigh <= _ONSET_OF_PLUMES:
        return record(with_cells, rayleigh, given.a)
    cells = record(_CELLS_PART, rayleigh, given.a)
    record.note(_PLUMES)
    return record(with_plumes, cells, rayleigh)


_BELOW_CRITICAL_TILT = StatedRange("a/a_c", high=1, value=_share_of_critical_tilt)

CORRELATIONS = (
    Correlation(
        "cavity-horizontal",
        "CLFI1",
        _("Horizontal layer heated from below"),
        (RA_ON_GAP.like(1e6), PR),
        MEAN_NU,
        (heated_from_below,),
        "Globe, Dropkin",
        _horizontal,
        ranges=(StatedRange("Ra", 3e5, 7e9),),
        properties_at=AT_MEAN_OF_WALLS,
        note=_("Up to Ra = 1708 the fluid stays at rest and Nu is 1. It is never taken as less than that."),
    ),
    Correlation(
        "cavity-vertical",
        "CLFI2",
        _("Vertical cavity"),
        (RA_ON_GAP, _ASPECT),
        MEAN_NU,
        _VERTICAL_FORMULAS,
        "ElSherbiny, Raithby, Hollands",
        _vertical,
        ranges=_VERTICAL_RANGES,
        properties_at=AT_MEAN_OF_WALLS,
        note=_("It was fitted to air."),
    ),
    Correlation(
        "cavity-tilted-heated-above",
        "CLFI3",
        _("Tilted cavity heated from above"),
        (RA_ON_GAP, _ASPECT, _TILT.like(135, domain=Domain(90, 180, includes_low=True))),
        MEAN_NU,
        (*_VERTICAL_FORMULAS, heated_from_above),
        "Arnold, Catton, Edwards",
        _heated_from_above,
        ranges=_VERTICAL_RANGES,
        properties_at=AT_MEAN_OF_WALLS,
        note=_("The cavity is vertical at 90°, and at 180° its hot wall is on top."),
    ),
    Correlation(
        "cavity-tilted-steep",
        "CLFI4",
        _("Tilted cavity heated from below, beyond the critical tilt"),
        (RA_ON_GAP, _ASPECT, _TILT.like(80, domain=_UP_TO_VERTICAL), _CRITICAL_TILT),
        MEAN_NU,
        (*_VERTICAL_FORMULAS, steep),
        "Ayyaswamy, Catton",
        _steep,
        ranges=(*_VERTICAL_RANGES, StatedRange("a/a_c", 1, value=_share_of_critical_tilt)),
        properties_at=AT_MEAN_OF_WALLS,
        note=_(
            "Leave the critical tilt empty to interpolate it: 25°, 53°, 60° and 67° at H/L = 1, 3, 6 and 12, and 70° "
            "beyond. Nu is never taken as less than 1."
        ),
    ),
    Correlation(
        "cavity-tilted-short",
        "CLFI5",
        _("Short tilted cavity heated from below, under the critical tilt"),
        (
            RA_ON_GAP.like(1e6),
            _ASPECT.like(6),
            _TILT.like(30, domain=BELOW_RIGHT_ANGLE),
            _CRITICAL_TILT.like(60),
            PR,
        ),
        MEAN_NU,
        (_WHEN_HORIZONTAL, *_VERTICAL_FORMULAS, _AT_CRITICAL_TILT, short_and_shallow),
        "Catton",
        _short_and_shallow,
        ranges=(StatedRange("Ra", 3e5, 2e7), StatedRange("H/L", high=10), _BELOW_CRITICAL_TILT),
        properties_at=AT_MEAN_OF_WALLS,
        note=_(
            "Leave the critical tilt empty to interpolate it: 25°, 53°, 60° and 67° at H/L = 1, 3, 6 and 12, and 70° "
            "beyond. Below H/L = 5 the vertical cavity's value is extrapolated."
        ),
    ),
    Correlation(
        "cavity-tilted-long",
        "CLFI6",
        _("Long tilted cavity heated from below, under the critical tilt"),
        (RA_ON_GAP, _ASPECT.like(20, optional=True), _TILT.like(45, domain=BELOW_RIGHT_ANGLE), _CRITICAL_TILT),
        MEAN_NU,
        (tilted_rayleigh, (_CELLS_PART, _CELLS), (with_plumes, _PLUMES)),
        "Hollands, Unny, Raithby, Konicek",
        _long_and_shallow,
        ranges=(StatedRange("H/L", 10), _BELOW_CRITICAL_TILT),
        properties_at=AT_MEAN_OF_WALLS,
        note=_("It was fitted to air. Up to Ra·cos(a) = 1708, Nu is 1. The critical tilt is 70° for H/L over 12."),
    ),
)
