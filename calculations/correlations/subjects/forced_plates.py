"""Forced convection along a flat plate."""

import numpy as np

from ...solver.numerics import Values
from ...solver.standards import astm_convection
from ...solver.working import formula
from ...solver.working import gettext_noop as _
from ..common_inputs import AT_FILM_TEMPERATURE, LOCAL_NU, MEAN_NU, PR, RE
from ..definition import Correlation, Quantity, Requirement, StatedRange
from .forced_shared import AT_FREE_STREAM_AND_SURFACE, VISCOSITY_RATIO

_TRANSITION_RE = 5e5

_RE_X = RE.like(1e5, "Re_x", meaning=_("Reynolds number on the distance from the edge"))
_RE_L = RE.like(1e5, "Re_L", meaning=_("Reynolds number on the length"))
_LOCAL_CF = Quantity("Cf", _("Local friction coefficient"), shown_as="C_f")
_MEAN_CF = Quantity("Cf", _("Mean friction coefficient"), shown_as="C_f")

_LAMINAR = StatedRange("Re", high=_TRANSITION_RE)
_LAMINAR_HEAT = (_LAMINAR, StatedRange("Pr", 0.6))
_TURBULENT = StatedRange("Re", _TRANSITION_RE, 1e8)
_TURBULENT_HEAT = (_TURBULENT, StatedRange("Pr", 0.6, 60))
_WHITAKER_PR = StatedRange("Pr", 0.7, 380)

_STILL_LAMINAR = _("At so low a Reynolds number the whole plate is laminar. Use a formula for a laminar plate.")
_IF_TRIPPED = _("It also holds below Re = 5·10⁵ if a rough edge or a wire has made the layer turbulent.")


@formula("C_f", "", _LOCAL_CF.meaning)
def laminar_local_friction(Re: Values) -> Values:
    return 0.664 / np.sqrt(Re)


@formula("Nu", "", LOCAL_NU.meaning)
def laminar_local(Re: Values, Pr: Values) -> Values:
    return 0.332 * np.sqrt(Re) * np.cbrt(Pr)


@formula("Nu", "", LOCAL_NU.meaning)
def laminar_local_flux(Re: Values, Pr: Values) -> Values:
    return 0.453 * np.sqrt(Re) * np.cbrt(Pr)


@formula("C_f", "", _MEAN_CF.meaning)
def laminar_mean_friction(Re: Values) -> Values:
    return 1.328 / np.sqrt(Re)


@formula("Nu", "", MEAN_NU.meaning)
def laminar_mean(Re: Values, Pr: Values) -> Values:
    return 0.664 * np.sqrt(Re) * np.cbrt(Pr)


@formula("Nu", "", MEAN_NU.meaning)
def laminar_mean_flux(Re: Values, Pr: Values) -> Values:
    return 0.6795 * np.sqrt(Re) * np.cbrt(Pr)


@formula("C_f", "", _LOCAL_CF.meaning)
def turbulent_local_friction(Re: Values) -> Values:
    return 0.0592 / Re**0.2


@formula("Nu", "", LOCAL_NU.meaning)
def turbulent_local(Re: Values, Pr: Values) -> Values:
    return 0.0296 * Re**0.8 * np.cbrt(Pr)


@formula("Nu", "", LOCAL_NU.meaning)
def whitaker_local(Re: Values, Pr: Values) -> Values:
    return 0.029 * Re**0.8 * Pr**0.43


@formula("C_f", "", _MEAN_CF.meaning)
def mixed_friction(Re: Values) -> Values:
    return 0.074 / Re**0.2 - 1742 / Re


@formula("Nu", "", MEAN_NU.meaning)
def whitaker_mixed(Re: Values, Pr: Values, mu_over_mu_s: Values) -> Values:
    return (0.036 * Re**0.8 - 331) * Pr**0.43 * mu_over_mu_s ** (1 / 4)


CORRELATIONS = (
    Correlation(
        "plate-laminar-local-friction",
        "CFFE1",
        _("Flat plate, laminar: local friction"),
        (_RE_X,),
        _LOCAL_CF,
        (laminar_local_friction,),
        "Blasius",
        ranges=(_LAMINAR,),
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "plate-laminar-local",
        "CFFE2",
        _("Isothermal flat plate, laminar: local value"),
        (_RE_X, PR),
        LOCAL_NU,
        (laminar_local,),
        "Pohlhausen",
        ranges=_LAMINAR_HEAT,
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "plate-laminar-local-flux",
        "CFFE3",
        _("Flat plate with uniform flux, laminar: local value"),
        (_RE_X, PR),
        LOCAL_NU,
        (laminar_local_flux,),
        "Kays, Crawford",
        ranges=_LAMINAR_HEAT,
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "plate-laminar-mean-friction",
        "CFFE4",
        _("Flat plate, laminar: mean friction"),
        (_RE_L,),
        _MEAN_CF,
        (laminar_mean_friction,),
        "Blasius",
        ranges=(_LAMINAR,),
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "plate-laminar-mean",
        "CFFE5",
        _("Isothermal flat plate, laminar: mean value"),
        (_RE_L, PR),
        MEAN_NU,
        (laminar_mean,),
        "Pohlhausen",
        ranges=_LAMINAR_HEAT,
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "plate-laminar-mean-flux",
        "CFFE6",
        _("Flat plate with uniform flux, laminar: mean value"),
        (_RE_L, PR),
        MEAN_NU,
        (laminar_mean_flux,),
        "Kays, Crawford",
        ranges=_LAMINAR_HEAT,
        properties_at=AT_FILM_TEMPERATURE,
        note=_("Its coefficient is the flux over the mean temperature difference between the plate and the fluid."),
    ),
    Correlation(
        "plate-turbulent-local-friction",
        "CFFE7",
        _("Flat plate, turbulent: local friction"),
        (_RE_X.like(1e6),),
        _LOCAL_CF,
        (turbulent_local_friction,),
        "Prandtl, Schlichting",
        ranges=(_TURBULENT,),
        properties_at=AT_FILM_TEMPERATURE,
        note=_IF_TRIPPED,
    ),
    Correlation(
        "plate-turbulent-local",
        "CFFE8",
        _("Isothermal flat plate, turbulent: local value"),
        (_RE_X.like(1e6), PR),
        LOCAL_NU,
        (turbulent_local,),
        "Colburn",
        ranges=_TURBULENT_HEAT,
        properties_at=AT_FILM_TEMPERATURE,
        note=_IF_TRIPPED,
    ),
    Correlation(
        "plate-turbulent-local-whitaker",
        "CFFE9",
        _("Flat plate, turbulent: local value for gases and liquids"),
        (_RE_X.like(1e6), PR.like(5.0)),
        LOCAL_NU,
        (whitaker_local,),
        "Whitaker",
        ranges=(StatedRange("Re", 1e5, 5.5e6), _WHITAKER_PR),
        properties_at=_("At the free stream's temperature."),
    ),
    Correlation(
        "plate-mixed-friction",
        "CFFE10",
        _("Flat plate, laminar then turbulent: mean friction"),
        (_RE_L.like(1e7),),
        _MEAN_CF,
        (mixed_friction,),
        "Prandtl, Schlichting",
        requires=(Requirement("Re", _STILL_LAMINAR, lambda given: mixed_friction(given.Re) > 0),),
        ranges=(_TURBULENT,),
        properties_at=AT_FILM_TEMPERATURE,
        note=_("The layer turns turbulent at Re = 5·10⁵. Below that this formula gives too little: use CFFE4."),
    ),
    Correlation(
        "plate-mixed-mean",
        "CFFE11",
        _("Isothermal flat plate, laminar then turbulent: mean value"),
        (_RE_L.like(1e6), PR),
        MEAN_NU,
        (astm_convection.plate_turbulent,),
        "Pohlhausen, Colburn",
        requires=(Requirement("Re", _STILL_LAMINAR, lambda given: astm_convection.plate_turbulent(given.Re, 1.0) > 0),),
        ranges=_TURBULENT_HEAT,
        properties_at=AT_FILM_TEMPERATURE,
        note=_("The layer turns turbulent at Re = 5·10⁵. Below that this formula gives too little: use CFFE5."),
    ),
    Correlation(
        "plate-mixed-mean-whitaker",
        "CFFE12",
        _("Flat plate, laminar then turbulent: mean value for gases and liquids"),
        (_RE_L.like(1e6), PR.like(5.0), VISCOSITY_RATIO),
        MEAN_NU,
        (whitaker_mixed,),
        "Whitaker",
        requires=(Requirement("Re", _STILL_LAMINAR, lambda given: whitaker_mixed(given.Re, 1.0, 1.0) > 0),),
        # At the original's lower bound of 1e5 it gives a seventh of the laminar value, so the warning starts sooner.
        ranges=(StatedRange("Re", 2e5, 5.5e6), _WHITAKER_PR, StatedRange("mu/mu_s", 0.26, 3.5)),
        properties_at=AT_FREE_STREAM_AND_SURFACE,
        note=_(
            "The constant 331 puts the transition near Re = 2·10⁵. Below that this formula gives too little: use CFFE5."
        ),
    ),
)
