"""Free convection on vertical, horizontal and inclined plates."""

from collections.abc import Mapping
from functools import partial

import numpy as np

from ...solver.numerics import Values
from ...solver.standards import astm_convection as astm
from ...solver.working import SILENT, Formula, Recorder, formula, renamed
from ...solver.working import gettext_noop as _
from ..common_inputs import AT_FILM_TEMPERATURE, LOCAL_NU, MEAN_NU, PR, RA
from ..definition import Correlation, Given, Input, Quantity, Requirement, StatedRange, apply
from .buoyancy import BELOW_RIGHT_ANGLE, NUSSELT, Regime, by_regime, power_law, shown, tilted_rayleigh

_RA_ON_HEIGHT = RA.like(1e7, "Ra_L", meaning=_("Rayleigh number on the height"))
_RA_ON_SLOPE = RA.like(1e7, "Ra_L", meaning=_("Rayleigh number on the sloping length"))
_RA_ON_AREA = RA.like(1e7, "Ra_L", meaning=_("Rayleigh number on area/perimeter"))
_ANGLE = Input("a", _("Angle from the vertical"), "angle", example=30, domain=BELOW_RIGHT_ANGLE, other_names=("angle",))
_ORIENTATION = Input(
    "orientation",
    _("Orientation"),
    example="A",
    choices={"A": _("Hot face up, or cold face down"), "B": _("Hot face down, or cold face up")},
)

_CYLINDERS_TOO = _("It also serves for a vertical cylinder whose height over diameter is at most 0.025 times Gr^(1/4).")
_NEAR_THE_SURFACE = _(
    "A quarter of the way from the surface's mean temperature to the fluid's. Take β at the fluid's temperature."
)
_NEAR_THE_SLOPE = _(
    "A quarter of the way from the surface's mean temperature to the fluid's. Take β three quarters of the way."
)

_VERTICAL = (
    Regime(power_law(0.59, 1 / 4), _("Laminar: the Rayleigh number is below 10⁹."), 1e9),
    Regime(power_law(0.10, 1 / 3), _("Turbulent: the Rayleigh number is at least 10⁹.")),
)
_INCLINED = tuple(Regime(renamed(one.formula, "Nu", ("Ra_a",)), one.when, one.below) for one in _VERTICAL)
_STABLE = _("Hot face down, or cold face up.")
_HORIZONTAL = {
    "A": (
        Regime(astm.upward_laminar, _("Hot face up, or cold face down, with Ra below 2·10⁷."), 2e7),
        Regime(astm.upward_turbulent, _("Hot face up, or cold face down, with Ra at least 2·10⁷.")),
    ),
    "B": (Regime(astm.downward, _STABLE),),
}
_HORIZONTAL_FLUX = {
    "A": (
        Regime(power_law(0.13, 1 / 3), _("Hot face up, or cold face down, with Ra below 2·10⁸."), 2e8),
        Regime(power_law(0.16, 1 / 3), _("Hot face up, or cold face down, with Ra at least 2·10⁸.")),
    ),
    "B": (Regime(power_law(0.58, 1 / 5), _STABLE),),
}


def _by_orientation(regimes: Mapping[str, tuple[Regime, ...]], record: Recorder, given: Given) -> float:
    return by_regime(record, regimes[given.orientation], given.Ra)


def _range_facing(orientation: str, low: float, high: float) -> StatedRange:
    return StatedRange(
        "Ra",
        low,
        high,
        value=lambda given: given.Ra if given.orientation == orientation else None,
        when=_ORIENTATION.choices[orientation],
    )


@formula("Ra_q", "", _("Rayleigh number on the heat flux"))
def flux_rayleigh(Gr_q: Values, Pr: Values) -> Values:
    return Gr_q * Pr


def _flux_law(factor: float, exponent: float) -> Formula:
    return renamed(power_law(factor, exponent), "Nu", ("Ra_q",))


_FLUX_TURBULENT = 2e13
_VERTICAL_FLUX = {
    "mean": (
        Regime(_flux_law(0.75, 1 / 5), _("Mean value, laminar: Gr*·Pr is below 2·10¹³."), _FLUX_TURBULENT),
        Regime(_flux_law(0.645, 0.22), _("Mean value, turbulent: Gr*·Pr is at least 2·10¹³.")),
    ),
    "local": (
        Regime(_flux_law(0.60, 1 / 5), _("Local value, laminar: Gr*·Pr is below 2·10¹³."), _FLUX_TURBULENT),
        Regime(_flux_law(0.568, 0.22), _("Local value, turbulent: Gr*·Pr is at least 2·10¹³.")),
    ),
}


def _vertical_flux(record: Recorder, given: Given) -> float:
    return by_regime(record, _VERTICAL_FLUX[given.value], record(flux_rayleigh, given.Gr_star, given.Pr))


def _flux_rayleigh_if(turbulent: bool, given: Given) -> float | None:
    rayleigh = flux_rayleigh(given.Gr_star, given.Pr)
    return rayleigh if (rayleigh >= _FLUX_TURBULENT) == turbulent else None


_SLOPE_LAMINAR = renamed(power_law(0.56, 1 / 4), "Nu", ("Ra_a",))
_TRANSITION_GRASHOF = {15: 5e9, 30: 1e9, 60: 1e8, 75: 1e6}


@formula("Ra_c", "", _("Rayleigh number at the transition"))
def transition_rayleigh(Gr_c: Values, Pr: Values) -> Values:
    return Gr_c * Pr


@formula("Nu", "", NUSSELT)
def slope_turbulent(Ra: Values, Ra_c: Values, a: Values, pi: float = np.pi) -> Values:
    return 0.14 * (np.cbrt(Ra) - np.cbrt(Ra_c)) + 0.56 * (Ra_c * np.cos(pi * a / 180)) ** (1 / 4)


def _transition_grashof(given: Given) -> float:
    return float(np.interp(given.a, list(_TRANSITION_GRASHOF), list(_TRANSITION_GRASHOF.values())))


def _share_of_transition(given: Given) -> float | None:
    return None if given.Pr is None else given.Ra / given.Pr / _transition_grashof(given)


def _slope_laminar(record: Recorder, given: Given) -> float:
    return record(_SLOPE_LAMINAR, apply(record, tilted_rayleigh, given))


def _slope_turbulent(record: Recorder, given: Given) -> float:
    grashof = _transition_grashof(given)
    record.given(_("Grashof number at the transition, from the table"), "Gr_c", grashof, "")
    return apply(record, slope_turbulent, given, Ra_c=record(transition_rayleigh, grashof, given.Pr))


def _tilted_range(low: float, high: float = np.inf) -> StatedRange:
    return StatedRange("Ra·cos(a)", low, high, value=lambda given: tilted_rayleigh(given.Ra, given.a))


# Some texts bound Ra and others Ra·cos(a), so each end takes the stricter of the two.
_SLOPE_RANGES = (_tilted_range(1e5), StatedRange("Ra", high=1e11), StatedRange("a", high=88))

CORRELATIONS = (
    Correlation(
        "vertical-plate-power-law",
        "CLFE1",
        _("Vertical isothermal plate, power law"),
        (_RA_ON_HEIGHT,),
        MEAN_NU,
        shown(*_VERTICAL),
        "McAdams; Warner, Arpaci",
        lambda record, given: by_regime(record, _VERTICAL, given.Ra),
        ranges=(StatedRange("Ra", 1e4, 1e13),),
        properties_at=AT_FILM_TEMPERATURE,
        note=_(
            "Nu drops from 104.9 to 100 at Ra = 10⁹, so a value between those comes from two Rayleigh numbers. "
            "It also serves for a vertical cylinder whose height over diameter is at most 0.025 times Gr^(1/4)."
        ),
    ),
    Correlation(
        "vertical-plate-laminar",
        "CLFE2",
        _("Vertical isothermal plate, laminar"),
        (_RA_ON_HEIGHT, PR),
        MEAN_NU,
        (astm.vertical_laminar,),
        "Churchill, Chu",
        ranges=(StatedRange("Ra", 0.1, 1e9),),
        properties_at=AT_FILM_TEMPERATURE,
        note=_CYLINDERS_TOO,
    ),
    Correlation(
        "vertical-plate-churchill-chu",
        "CLFE3",
        _("Vertical isothermal plate, laminar or turbulent"),
        (_RA_ON_HEIGHT.like(1e9), PR),
        MEAN_NU,
        (astm.vertical_turbulent,),
        "Churchill, Chu",
        ranges=(StatedRange("Ra", 0.1, 1e12),),
        properties_at=AT_FILM_TEMPERATURE,
        note=_("It also serves for a vertical cylinder whose height over diameter is at most 0.025 times Gr^(1/4)."),
    ),
    Correlation(
        "vertical-plate-uniform-flux",
        "CLFE4",
        _("Vertical plate, uniform heat flux"),
        (
            Input(
                "Gr_star",
                _("Modified Grashof number, Gr*"),
                example=1e9,
                shown_as="Gr_q",
                other_names=("Gr*", "Gr_q"),
            ),
            PR,
            Input(
                "value",
                _("Value wanted"),
                example="mean",
                choices={"mean": MEAN_NU.meaning, "local": LOCAL_NU.meaning},
            ),
        ),
        Quantity("Nu", _("Nusselt number")),
        (flux_rayleigh, *shown(*_VERTICAL_FLUX["mean"], *_VERTICAL_FLUX["local"])),
        "Vliet, Liu",
        _vertical_flux,
        ranges=(
            StatedRange("Gr*·Pr", 1e5, 1e11, partial(_flux_rayleigh_if, False), _("Laminar flow")),
            StatedRange("Gr*·Pr", _FLUX_TURBULENT, 1e16, partial(_flux_rayleigh_if, True), _("Turbulent flow")),
        ),
        properties_at=AT_FILM_TEMPERATURE,
        note=_(
            "Gr* is g·β·q·L⁴/(k·ν²), where L is the plate's height or, for the local value, the distance from its "
            "leading edge. No formula is stated for Gr*·Pr between 10¹¹ and 2·10¹³. The laminar one is extended "
            "there, with a warning; the turbulent one would give 40 to 75 percent more."
        ),
    ),
    Correlation(
        "horizontal-plate-isothermal",
        "CLFE5",
        _("Horizontal isothermal plate"),
        (_RA_ON_AREA.like(1e6), _ORIENTATION),
        MEAN_NU,
        shown(*_HORIZONTAL["A"], *_HORIZONTAL["B"]),
        "McAdams; Lloyd, Moran",
        partial(_by_orientation, _HORIZONTAL),
        ranges=(_range_facing("A", 1e5, 3e10), _range_facing("B", 3e5, 3e10)),
        properties_at=AT_FILM_TEMPERATURE,
        note=_("Incropera and ASTM C680 change formula at Ra = 10⁷ instead of 2·10⁷."),
    ),
    Correlation(
        "horizontal-plate-uniform-flux",
        "CLFE6",
        _("Horizontal plate, uniform heat flux"),
        (_RA_ON_AREA, _ORIENTATION),
        MEAN_NU,
        shown(*_HORIZONTAL_FLUX["A"], *_HORIZONTAL_FLUX["B"]),
        "Fujii, Imura",
        partial(_by_orientation, _HORIZONTAL_FLUX),
        ranges=(_range_facing("A", -np.inf, 1e11), _range_facing("B", 1e6, 1e11)),
        properties_at=_NEAR_THE_SURFACE,
        note=_(
            "Nu jumps by 23 percent at Ra = 2·10⁸. Some references give 0.13 and 0.16 in the opposite order, and "
            "this has not been checked against the authors' paper, so allow for that much doubt."
        ),
    ),
    Correlation(
        "inclined-plate-isothermal",
        "CLFE7",
        _("Inclined isothermal plate, hot face down or cold face up"),
        (_RA_ON_SLOPE, _ANGLE),
        MEAN_NU,
        (tilted_rayleigh, *shown(*_INCLINED)),
        "Rich",
        lambda record, given: by_regime(record, _INCLINED, apply(record, tilted_rayleigh, given)),
        ranges=(_tilted_range(1e4, 1e13), StatedRange("a", high=60)),
        properties_at=AT_FILM_TEMPERATURE,
        note=_("This is the vertical plate's power law at Ra·cos(a)."),
    ),
    Correlation(
        "inclined-plate-flux-down",
        "CLFE8",
        _("Inclined plate, uniform heat flux, hot face down"),
        (_RA_ON_SLOPE, _ANGLE),
        MEAN_NU,
        (tilted_rayleigh, _SLOPE_LAMINAR),
        "Fujii, Imura",
        _slope_laminar,
        ranges=_SLOPE_RANGES,
        properties_at=_NEAR_THE_SLOPE,
        note=_("For a hot face up, use CLFE9 or CLFE10."),
    ),
    Correlation(
        "inclined-plate-flux-up-laminar",
        "CLFE9",
        _("Inclined plate, uniform heat flux, hot face up, below the transition"),
        (_RA_ON_SLOPE, _ANGLE, PR.like(0.7, optional=True)),
        MEAN_NU,
        (tilted_rayleigh, _SLOPE_LAMINAR),
        "Fujii, Imura",
        _slope_laminar,
        ranges=(*_SLOPE_RANGES, StatedRange("Gr/Gr_c", high=1, value=_share_of_transition)),
        properties_at=_NEAR_THE_SLOPE,
        note=_(
            "Give Pr to check that Gr = Ra/Pr is below the transition; above it, use CLFE10. The transition Gr_c is "
            "5·10⁹ at 15°, 10⁹ at 30°, 10⁸ at 60° and 10⁶ at 75°, linear between those and constant beyond them."
        ),
    ),
    Correlation(
        "inclined-plate-flux-up-turbulent",
        "CLFE10",
        _("Inclined plate, uniform heat flux, hot face up, above the transition"),
        (_RA_ON_SLOPE.like(1e10), _ANGLE, PR),
        MEAN_NU,
        (transition_rayleigh, slope_turbulent),
        "Fujii, Imura",
        _slope_turbulent,
        requires=(
            Requirement(
                "Ra",
                _("Ra/Pr is below the transition at this angle. Use CLFE9."),
                lambda given: _slope_turbulent(SILENT, given) > 0,
            ),
        ),
        ranges=(
            StatedRange("Ra", high=1e11),
            StatedRange("Gr/Gr_c", 1, value=_share_of_transition),
            StatedRange("a", 15, 75),
        ),
        properties_at=_NEAR_THE_SLOPE,
        note=_(
            "The form is the one attributed to Holman, not checked against a copy; other texts have 0.145 for 0.14. "
            "The transition Gr_c is 5·10⁹ at 15°, 10⁹ at 30°, 10⁸ at 60° and 10⁶ at 75°, linear between those and "
            "constant beyond them."
        ),
    ),
)
