"""Forced convection over plates, cylinders, spheres and tube banks."""

from bisect import bisect_right

import ht
import numpy as np

from ...solver.numerics import Values
from ...solver.standards import astm_convection
from ...solver.working import Formula, Recorder, formula
from ...solver.working import gettext_noop as _
from ..common_inputs import AT_FILM_TEMPERATURE, MEAN_NU, PR
from ..definition import Correlation, Given, Input, StatedRange, apply
from . import forced_plates, tube_banks
from .forced_shared import AT_FREE_STREAM_AND_SURFACE, BY_BAND, EXPONENT_OF_PR, RE_D, VISCOSITY_RATIO, prandtl_exponent

_CYLINDER = _("Cylinder in cross flow")


def _hilpert_band(C: float, m: float) -> Formula:
    @formula("Nu", "", MEAN_NU.meaning)
    def written(Re: Values, Pr: Values) -> Values:
        return C * Re**m * np.cbrt(Pr)

    return written


_HILPERT = (
    (_hilpert_band(0.989, 0.330), "Re < 4"),
    (_hilpert_band(0.911, 0.385), "4 ≤ Re < 40"),
    (_hilpert_band(0.683, 0.466), "40 ≤ Re < 4000"),
    (_hilpert_band(0.193, 0.618), "4000 ≤ Re < 4·10⁴"),
    (_hilpert_band(0.027, 0.805), "Re ≥ 4·10⁴"),
)


def _hilpert(record: Recorder, given: Given) -> float:
    nusselt, band = _HILPERT[bisect_right((4, 40, 4000, 4e4), given.Re)]
    record.note(BY_BAND, band=band)
    return apply(record, nusselt, given)


def _zukauskas_band(C: float, m: float) -> Formula:
    @formula("Nu", "", MEAN_NU.meaning)
    def written(Re: Values, Pr: Values, n: Values, Pr_over_Pr_s: Values) -> Values:
        return C * Re**m * Pr**n * Pr_over_Pr_s ** (1 / 4)

    return written.computed_by(lambda Re, Pr, _n, ratio: ht.Nu_cylinder_Zukauskas(Re, Pr, Pr / ratio))


_ZUKAUSKAS = (
    (_zukauskas_band(0.75, 0.4), "Re ≤ 40"),
    (_zukauskas_band(0.51, 0.5), "40 < Re < 1000"),
    (_zukauskas_band(0.26, 0.6), "1000 ≤ Re < 2·10⁵"),
    (_zukauskas_band(0.076, 0.7), "Re ≥ 2·10⁵"),
)


def _zukauskas(record: Recorder, given: Given) -> float:
    # The bands end just where the library's do.
    nusselt, band = _ZUKAUSKAS[(given.Re > 40) + bisect_right((1e3, 2e5), given.Re)]
    record.note(BY_BAND, band=band)
    n = prandtl_exponent(given.Pr)
    record.given(EXPONENT_OF_PR, "n", n, "")
    return apply(record, nusselt, given, n=n)


def _sphere(record: Recorder, given: Given) -> float:
    # The solver's formula takes both viscosities, but only their ratio counts.
    return apply(record, astm_convection.sphere_forced, given, mu=given.mu_over_mu_s, mu_s=1.0)


CORRELATIONS = (
    *forced_plates.CORRELATIONS,
    Correlation(
        "cylinder-hilpert",
        "CFFE13",
        _CYLINDER,
        (RE_D, PR),
        MEAN_NU,
        _HILPERT,
        "Hilpert",
        _hilpert,
        ranges=(StatedRange("Re", 0.4, 4e5), StatedRange("Pr", 0.7)),
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "cylinder-zukauskas",
        "CFFE14",
        _CYLINDER,
        (
            RE_D,
            PR.like(5.0),
            Input("Pr/Pr_s", _("Fluid's Pr over that at the surface"), example=1.5, other_names=("Pr_ratio",)),
        ),
        MEAN_NU,
        _ZUKAUSKAS,
        "Zukauskas",
        _zukauskas,
        ranges=(StatedRange("Re", 1, 1e6), StatedRange("Pr", 0.7, 500)),
        properties_at=AT_FREE_STREAM_AND_SURFACE,
        note=_("The exponent n is 0.37 up to Pr = 10, and 0.36 above."),
    ),
    Correlation(
        "cylinder-churchill-bernstein",
        "CFFE15",
        _CYLINDER,
        (RE_D, PR),
        MEAN_NU,
        (astm_convection.cylinder_forced,),
        "Churchill, Bernstein",
        ranges=(StatedRange("Re·Pr", 0.2, value=lambda given: given.Re * given.Pr),),
        properties_at=AT_FILM_TEMPERATURE,
    ),
    Correlation(
        "sphere-whitaker",
        "CFFE16",
        _("Sphere in a stream"),
        (RE_D, PR.like(5.0), VISCOSITY_RATIO),
        MEAN_NU,
        (astm_convection.sphere_forced,),
        "Whitaker",
        _sphere,
        ranges=(StatedRange("Re", 3.5, 7.6e4), StatedRange("Pr", 0.71, 300), StatedRange("mu/mu_s", 1, 3.2)),
        properties_at=AT_FREE_STREAM_AND_SURFACE,
    ),
    *tube_banks.CORRELATIONS,
)
