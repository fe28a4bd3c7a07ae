"""Film condensation on plates, outside tubes and inside them."""

import math
from dataclasses import replace
from functools import partial

from ...solver.working import SILENT, Formula, Recorder
from ...solver.working import gettext_noop as _
from ..common_inputs import MEAN_NU
from ..definition import CELSIUS, COUNT, Correlation, Domain, Given, Input, Requirement, StatedRange, apply
from .condensation_formulas import (
    akers,
    chato,
    chato_latent_heat,
    column_mean,
    equivalent_reynolds,
    horizontal_scale,
    jakob,
    laminar_mean,
    plate_local,
    plate_scale,
    rohsenow_latent_heat,
    tube_local,
    tube_scale,
    turbulent_mean,
    with_superheat,
)
from .phase_change import (
    BORE,
    CP_L,
    CP_V,
    DIAMETER,
    H_FG,
    K_L,
    LIGHTER_VAPOUR,
    LOCAL_H,
    MEAN_H,
    MU_L,
    PR_L,
    RHO_L,
    RHO_V,
    T_S,
    T_SAT,
    film_difference,
    respelled,
    with_film_difference,
)


def _film(record: Recorder, given: Given, latent_heat: Formula = rohsenow_latent_heat) -> Given:
    """The inputs by symbol, with `Delta_T` and `h_lv`."""
    film = with_film_difference(record, given)
    film.h_lv = apply(record, latent_heat, film)
    if _is_superheated(given):
        film.h_lv = apply(record, with_superheat, film)
    return film


def _is_superheated(given: Given) -> bool:
    return given.Tv is not None and given.Tv > given.Tsat


def _local(coefficient: Formula, record: Recorder, given: Given) -> float:
    return apply(record, coefficient, _film(record, given))


def _mean(scale: Formula, coefficient: Formula, record: Recorder, given: Given) -> float:
    return apply(record, coefficient, given, h_0=apply(record, scale, given))


def _column(record: Recorder, given: Given) -> float:
    film = _film(record, given)
    return apply(record, column_mean, film, Ja=apply(record, jakob, film), h_D=apply(record, horizontal_scale, film))


def _slow_vapour(record: Recorder, given: Given) -> float:
    return record(chato, apply(record, horizontal_scale, _film(record, given, chato_latent_heat)))


def _fast_vapour(record: Recorder, given: Given) -> float:
    return record(akers, apply(record, equivalent_reynolds, given), given.Pr_l)


def _film_reynolds(given: Given, mean_coefficient: float, wetted_path: float) -> float:
    """From the heat balance, unless a larger one is given, so that a turbulent film never passes unnoticed."""
    film = _film(SILENT, given)
    return max(given.Re or 0, 4 * mean_coefficient * wetted_path * film.Delta_T / (film.mu_l * film.h_lv))


_LIQUID = (RHO_L, RHO_V, K_L, MU_L)
_FILM = (
    T_S,
    T_SAT,
    *_LIQUID,
    H_FG,
    CP_L,
    respelled(
        "Tv", _("Vapour temperature, if superheated"), "temperature", example=100.0, domain=CELSIUS, optional=True
    ),
    replace(CP_V, optional=True),
)
_ANGLE = Input(
    "a",
    _("Angle from the vertical"),
    "angle",
    example=30.0,
    domain=Domain(0, 90, includes_low=True, includes_high=False),
    other_names=("angle",),
)
_POSITION = Input("x", _("Distance from the top edge"), "length", example=0.5)
_RE = Input("Re", _("Reynolds number of the film"), example=400.0)
_RE_V = Input("Re_v", _("Reynolds number of the vapour"), example=1e5)

_CONDENSES = (
    LIGHTER_VAPOUR,
    Requirement("Ts", _("The surface must be below the saturation temperature."), lambda given: given.Ts < given.Tsat),
    Requirement(
        "Tv",
        _("The vapour cannot be below the saturation temperature. Leave this out if it is saturated."),
        lambda given: given.Tv is None or given.Tv >= given.Tsat,
    ),
    Requirement(
        "cp_v",
        _("Superheated vapour needs its specific heat."),
        lambda given: given.cp_v is not None or not _is_superheated(given),
    ),
)
_SUPERHEAT = (with_superheat, _("If the vapour is superheated"))
_TRANSITION_RE = 1800
_PROPERTIES_AT = _(
    "The liquid's at the mean of the surface and saturation temperatures. The vapour's and the latent heat at "
    "saturation."
)


def _local_entry(slug: str, name: str, title: str, coefficient: Formula, note: str, *tilt: Input) -> Correlation:
    def reynolds(given: Given) -> float:
        return _film_reynolds(given, 4 / 3 * _local(coefficient, SILENT, given), given.x)

    return Correlation(
        slug,
        name,
        title,
        (_POSITION, *tilt, *_FILM, _RE.like(240.0, optional=True)),
        LOCAL_H,
        (film_difference, rohsenow_latent_heat, _SUPERHEAT, coefficient),
        "Nusselt, Rohsenow",
        partial(_local, coefficient),
        _CONDENSES,
        (StatedRange("Re", high=_TRANSITION_RE, value=reynolds),),
        _PROPERTIES_AT,
        note,
    )


def _laminar_entry(slug: str, name: str, title: str, scale: Formula, note: str, *tilt: Input) -> Correlation:
    return Correlation(
        slug,
        name,
        title,
        (_RE, *tilt, *_LIQUID, Input("Pr", PR_L.meaning, example=1.76, optional=True, other_names=("Pr_l",))),
        MEAN_H,
        (scale, laminar_mean),
        "Nusselt, McAdams",
        partial(_mean, scale, laminar_mean),
        (LIGHTER_VAPOUR,),
        (StatedRange("Re", high=_TRANSITION_RE), StatedRange("Pr", 0.01)),
        _PROPERTIES_AT,
        note,
    )


def _turbulent_entry(slug: str, name: str, title: str, scale: Formula, note: str, *tilt: Input) -> Correlation:
    return Correlation(
        slug,
        name,
        title,
        (_RE.like(4000.0), *tilt, *_LIQUID),
        MEAN_H,
        (scale, turbulent_mean),
        "Kirkbride",
        partial(_mean, scale, turbulent_mean),
        (LIGHTER_VAPOUR,),
        (StatedRange("Re", _TRANSITION_RE),),
        _PROPERTIES_AT,
        note,
    )


CORRELATIONS = (
    _local_entry(
        "condensation-plate-local",
        "CCONDENFE1",
        _("Laminar film on a vertical or inclined plate, local"),
        plate_local,
        _(
            "Re is 4Γ/μ, with Γ the flow of condensate per unit of width. The heat balance also gives it, so it can "
            "be left out."
        ),
        _ANGLE,
    ),
    _laminar_entry(
        "condensation-plate-laminar",
        "CCONDENFE2",
        _("Laminar film on a vertical or inclined plate, mean"),
        plate_scale,
        _(
            "Re is 4Γ/μ, with Γ the flow of condensate per unit of width at the lower edge. The constant is a fifth "
            "above the 1.47 of a smooth film, to allow for ripples."
        ),
        _ANGLE,
    ),
    _turbulent_entry(
        "condensation-plate-turbulent",
        "CCONDENFE3",
        _("Turbulent film on a vertical or inclined plate"),
        plate_scale,
        _(
            "Re is 4Γ/μ, with Γ the flow of condensate per unit of width at the lower edge. Many books have 0.0077 "
            "for the constant."
        ),
        _ANGLE,
    ),
    _local_entry(
        "condensation-vertical-tube-local",
        "CCONDENFE4",
        _("Laminar film on a vertical tube, local"),
        tube_local,
        _(
            "The film must be much thinner than the tube. Re is 4Γ/μ, with Γ the flow of condensate per unit of "
            "perimeter. The heat balance also gives it, so it can be left out."
        ),
    ),
    _laminar_entry(
        "condensation-vertical-tube-laminar",
        "CCONDENFE5",
        _("Laminar film on a vertical tube, mean"),
        tube_scale,
        _(
            "The film must be much thinner than the tube. Re is 4Γ/μ, with Γ the flow of condensate per unit of "
            "perimeter at the lower end. The constant is a fifth above the 1.47 of a smooth film, to allow for ripples."
        ),
    ),
    _turbulent_entry(
        "condensation-vertical-tube-turbulent",
        "CCONDENFE6",
        _("Turbulent film on a vertical tube"),
        tube_scale,
        _(
            "The film must be much thinner than the tube. Re is 4Γ/μ, with Γ the flow of condensate per unit of "
            "perimeter at the lower end. Many books have 0.0077 for the constant."
        ),
    ),
    Correlation(
        "condensation-horizontal-tubes",
        "CCONDENFE7",
        _("Film on a column of horizontal tubes"),
        (
            DIAMETER,
            Input("N", _("Tubes in the column"), example=4, domain=COUNT),
            *_FILM,
            _RE.like(180.0, optional=True),
        ),
        MEAN_H,
        (film_difference, rohsenow_latent_heat, _SUPERHEAT, jakob, horizontal_scale, column_mean),
        "Nusselt, Chen",
        _column,
        _CONDENSES,
        (
            StatedRange(
                "Re",
                high=2 * _TRANSITION_RE,
                value=lambda given: _film_reynolds(given, _column(SILENT, given), math.pi * given.D * given.N),
            ),
            StatedRange(
                "(N − 1)·Ja", high=2, value=lambda given: (given.N - 1) * apply(SILENT, jakob, _film(SILENT, given))
            ),
        ),
        _PROPERTIES_AT,
        _(
            "Re is 4Γ/μ, with Γ the flow of condensate that leaves the lowest tube per unit of length. The heat "
            "balance also gives it, so it can be left out."
        ),
    ),
    Correlation(
        "condensation-in-tube-slow",
        "CCONDENFI8",
        _("Condensation inside a horizontal tube, slow vapour"),
        (BORE, *_FILM, _RE_V.like(2e4, "Re", optional=True)),
        MEAN_H,
        (film_difference, chato_latent_heat, _SUPERHEAT, horizontal_scale, chato),
        "Chato",
        _slow_vapour,
        _CONDENSES,
        (StatedRange("Re_v", high=35_000),),
        _PROPERTIES_AT,
        _("The Reynolds number is at the inlet, with the vapour's own density and viscosity."),
    ),
    Correlation(
        "condensation-in-tube-fast",
        "CCONDENFI9",
        _("Condensation inside a horizontal tube, fast vapour"),
        (
            _RE_V,
            Input("Re_l", _("Reynolds number of the liquid"), example=1e4),
            Input("mu_v/mu_l", _("Viscosity ratio, vapour to liquid"), example=0.043),
            RHO_L,
            RHO_V,
            PR_L,
        ),
        MEAN_NU,
        (equivalent_reynolds, akers),
        "Akers, Deans, Crosser",
        _fast_vapour,
        (LIGHTER_VAPOUR,),
        (
            StatedRange("Re_l", 5000),
            StatedRange("Re_v", 20_000),
            StatedRange("Re_e", 50_000, value=lambda given: apply(SILENT, equivalent_reynolds, given)),
        ),
        _PROPERTIES_AT,
        _(
            "Each Reynolds number is 4ṁ/(πDμ), with that phase's own flow and viscosity. Nu is on the bore and the "
            "liquid's conductivity. Below an equivalent Reynolds number of 50 000 the authors use another formula, "
            "which gives more."
        ),
    ),
)
