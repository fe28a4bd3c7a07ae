"""Forced convection inside tubes and ducts: the turbulent entries, and the whole subject in order."""

import fluids
import ht
import numpy as np

from ...solver.numerics import Values
from ...solver.working import Recorder, formula
from ...solver.working import gettext_noop as _
from ..common_inputs import MEAN_NU, PR
from ..definition import CELSIUS, Correlation, Given, Input, StatedRange, apply
from . import forced_laminar
from .forced_shared import AT_BULK_MEAN, AT_BULK_MEAN_AND_WALL, DARCY, NU, RE_D, RE_TO_CHECK, VISCOSITY_RATIO

_RE, _PR = RE_D.like(5e4), PR.like(5.0)
_LENGTH = Input("L/D", _("Length over diameter"), example=15.0)
_LENGTH_TO_CHECK = _LENGTH.like(100.0, meaning=_("Length over diameter, to check the range"), optional=True)

_NOT_LAMINAR, _TURBULENT, _LONG = StatedRange("Re", 2300), StatedRange("Re", 1e4), StatedRange("L/D", 60)

_DEVELOPED = _("Tube, fully developed turbulent flow")
_OTHER_SECTIONS = _("For a duct that is not round, use the hydraulic diameter, 4·A/P.")
_HEATED, _COOLED = _("The wall is hotter than the fluid."), _("The wall is no hotter than the fluid.")
_VERY_SHORT, _SHORT = _("The tube is at most 20 diameters long."), _("The tube is more than 20 diameters long.")


@formula("f", "", DARCY.meaning)
def blasius(Re: Values) -> Values:
    return 0.3164 / Re ** (1 / 4)


@formula("f", "", DARCY.meaning)
def mcadams(Re: Values) -> Values:
    return 0.184 / Re**0.2


@formula("Nu", "", NU.meaning)
def heated(Re: Values, Pr: Values) -> Values:
    return 0.023 * Re**0.8 * Pr**0.4


@formula("Nu", "", NU.meaning)
def cooled(Re: Values, Pr: Values) -> Values:
    return 0.023 * Re**0.8 * Pr**0.3


@formula("Nu", "", NU.meaning)
def sieder_tate(Re: Values, Pr: Values, mu_over_mu_s: Values) -> Values:
    return 0.027 * Re**0.8 * np.cbrt(Pr) * mu_over_mu_s**0.14


@formula("Nu", "", NU.meaning)
def colburn(Re: Values, Pr: Values) -> Values:
    return 0.023 * Re**0.8 * np.cbrt(Pr)


@formula("f", "", DARCY.meaning)
def analogy(St: Values, Pr: Values) -> Values:
    return 8 * St * Pr ** (2 / 3)


@formula("Nu", "", MEAN_NU.meaning)
def whitaker(Re: Values, Pr: Values, mu_over_mu_s: Values) -> Values:
    return 0.015 * Re**0.83 * Pr**0.42 * mu_over_mu_s**0.14


@formula("Nu", "", MEAN_NU.meaning)
def entry_region(Re: Values, Pr: Values, L_over_D: Values) -> Values:
    return 0.036 * Re**0.8 * np.cbrt(Pr) / L_over_D**0.055


@formula("Nu", "", MEAN_NU.meaning)
def very_short_tube(Nu_fd: Values, L_over_D: Values) -> Values:
    return Nu_fd * (1 + 1 / L_over_D**0.7)


@formula("Nu", "", MEAN_NU.meaning)
def short_tube(Nu_fd: Values, L_over_D: Values) -> Values:
    return Nu_fd * (1 + 6 / L_over_D)


_DITTUS_BOELTER = {
    _HEATED: heated.computed_by(lambda Re, Pr: ht.turbulent_Dittus_Boelter(Re, Pr, heating=True)),
    _COOLED: cooled.computed_by(lambda Re, Pr: ht.turbulent_Dittus_Boelter(Re, Pr, heating=False)),
}


def _dittus_boelter(record: Recorder, given: Given) -> float:
    reason = _HEATED if given.Ts > given.Tm else _COOLED
    record.note(reason)
    return apply(record, _DITTUS_BOELTER[reason], given)


def _temperature(subscript: str, meaning: str, example: float) -> Input:
    symbol = f"T_{subscript}"
    return Input(
        f"T{subscript}", meaning, "temperature", CELSIUS, example=example, other_names=(symbol,), shown_as=symbol
    )


def _difference_up_to(limit_k: float, when: str, phase: str) -> StatedRange:
    def difference(given: Given) -> float | None:
        # No common gas has a Prandtl number much above 1.
        stated = given.phase or ("liquid" if given.Pr > 1.2 else "gas")
        return abs(given.Ts - given.Tm) if stated == phase else None

    return StatedRange("|Ts − Tm| (K)", high=limit_k, value=difference, when=when)


def _short_tube(record: Recorder, given: Given) -> float:
    nusselt, reason = (very_short_tube, _VERY_SHORT) if given.L_over_D <= 20 else (short_tube, _SHORT)
    record.note(reason)
    return apply(record, nusselt, given)


CORRELATIONS = (
    *forced_laminar.TUBES,
    Correlation(
        "tube-friction-blasius",
        "CFFI10",
        _("Smooth tube, turbulent: friction at low Re"),
        (RE_D.like(5e3),),
        DARCY,
        (blasius.computed_by(fluids.Blasius),),
        "Blasius",
        ranges=(StatedRange("Re", 2300, 1e4),),
        properties_at=AT_BULK_MEAN,
        note=_("Some textbooks use it up to Re = 2·10⁴."),
    ),
    Correlation(
        "tube-friction-mcadams",
        "CFFI11",
        _("Smooth tube, turbulent: friction at high Re"),
        (_RE,),
        DARCY,
        (mcadams,),
        "McAdams",
        ranges=(StatedRange("Re", 1e4, 1e5),),
        properties_at=AT_BULK_MEAN,
        note=_("Some textbooks use it only from Re = 2·10⁴."),
    ),
    Correlation(
        "tube-dittus-boelter",
        "CFFI12",
        _DEVELOPED,
        (
            _RE,
            _PR,
            _temperature("s", _("Wall temperature"), 40.0),
            _temperature("m", _("Bulk mean temperature"), 36.0),
            Input(
                "phase",
                _("Fluid, to check the range"),
                example="liquid",
                choices={"liquid": _("Liquid"), "gas": _("Gas")},
                optional=True,
                other_names=("fluid",),
            ),
            _LENGTH_TO_CHECK,
        ),
        NU,
        tuple((nusselt, when) for when, nusselt in _DITTUS_BOELTER.items()),
        "Dittus, Boelter",
        _dittus_boelter,
        ranges=(
            _TURBULENT,
            StatedRange("Pr", 0.6, 100),
            _LONG,
            _difference_up_to(5, _("liquids"), "liquid"),
            # What is too much for a gas is too much for any fluid.
            _difference_up_to(50, _("gases"), "gas"),
        ),
        properties_at=AT_BULK_MEAN,
        note=_(
            "For a duct that is not round, use the hydraulic diameter, 4·A/P. For larger temperature differences, use "
            "CFFI13."
        ),
    ),
    Correlation(
        "tube-sieder-tate",
        "CFFI13",
        _("Tube, fully developed turbulent flow, with a large temperature difference"),
        (_RE, _PR, VISCOSITY_RATIO, _LENGTH_TO_CHECK),
        NU,
        (sieder_tate.computed_by(lambda Re, Pr, ratio: ht.turbulent_Sieder_Tate(Re, Pr, ratio, 1)),),
        "Sieder, Tate",
        ranges=(_TURBULENT, StatedRange("Pr", 0.6, 16700), _LONG),
        properties_at=AT_BULK_MEAN_AND_WALL,
        note=_OTHER_SECTIONS,
    ),
    Correlation(
        "tube-colburn",
        "CFFI14",
        _DEVELOPED,
        (_RE, _PR, _LENGTH_TO_CHECK),
        NU,
        (colburn.computed_by(ht.turbulent_Colburn),),
        "Colburn",
        ranges=(_TURBULENT, StatedRange("Pr", 0.6, 160), _LONG),
        properties_at=AT_BULK_MEAN,
        note=_OTHER_SECTIONS,
    ),
    Correlation(
        "tube-chilton-colburn",
        "CFFI15",
        _("Tube, turbulent: analogy between friction and heat transfer"),
        (Input("St", _("Stanton number, Nu/(Re·Pr)"), example=9e-4), _PR, _LENGTH_TO_CHECK, RE_TO_CHECK.like(5e4)),
        DARCY,
        (analogy,),
        "Chilton, Colburn",
        ranges=(_LONG, _NOT_LAMINAR),
        properties_at=AT_BULK_MEAN,
        note=_("Solve it for St to estimate heat transfer from a known friction factor, in a rough tube too."),
    ),
    Correlation(
        "tube-whitaker",
        "CFFI16",
        _DEVELOPED,
        (_RE, _PR, VISCOSITY_RATIO, _LENGTH_TO_CHECK),
        MEAN_NU,
        (whitaker,),
        "Whitaker",
        ranges=(StatedRange("Re", 4000), StatedRange("Pr", 0.46, 592), _LONG),
        properties_at=AT_BULK_MEAN_AND_WALL,
        note=_("For a duct that is not round, use the hydraulic diameter, 4·A/P."),
    ),
    Correlation(
        "tube-turbulent-entry",
        "CFFI17",
        _("Tube, turbulent entry: mean value"),
        (_RE, _PR, _LENGTH),
        MEAN_NU,
        (entry_region,),
        "Nusselt",
        ranges=(_TURBULENT, StatedRange("L/D", 10, 400)),
        properties_at=AT_BULK_MEAN,
        note=_OTHER_SECTIONS,
    ),
    Correlation(
        "tube-short-correction",
        "CFFI18",
        _("Short tube, turbulent: correction for the entry"),
        (Input("Nu_fd", _("Fully developed Nusselt number"), example=200.0), _LENGTH, RE_TO_CHECK.like(5e4)),
        MEAN_NU,
        ((very_short_tube, _VERY_SHORT), (short_tube, _SHORT)),
        "McAdams",
        _short_tube,
        ranges=(StatedRange("L/D", 2, 60), _NOT_LAMINAR),
        properties_at=AT_BULK_MEAN,
        note=_("The two formulas do not meet: at 20 diameters the factor jumps from 1.12 to 1.30."),
    ),
    *forced_laminar.DUCTS,
)
