"""Laminar flow in tubes and ducts."""

import fluids
import ht
import numpy as np

from ...solver.numerics import Values
from ...solver.working import Formula, Message, Recorder, formula
from ...solver.working import gettext_noop as _
from ..common_inputs import LOCAL_NU, MEAN_NU, PR
from ..definition import Correlation, Domain, Given, Input, Quantity, Requirement, StatedRange, apply
from .forced_shared import AT_BULK_MEAN, AT_BULK_MEAN_AND_WALL, DARCY, NU, RE_D, RE_TO_CHECK, VISCOSITY_RATIO

_GZ_X = Input("Gz", _("Graetz number, Re·Pr·D/x"), example=200.0, other_names=("Gz_x",))
_GZ_L = Input("Gz", _("Graetz number, Re·Pr·D/L"), example=50.0, other_names=("Gz_L",))
_ENTRY_LENGTH = Quantity("x", _("Thermal entry length"), "length")

_LAMINAR = StatedRange("Re", high=2300)
_NEAR_THE_ENTRY = (StatedRange("Gz", 100), _LAMINAR)
_PROFILE_DEVELOPED = _("The velocity profile is already developed where the heating or cooling starts.")

_SHAPES = {
    "circle": _("Circle"),
    "rectangle": _("Rectangle"),
    "triangle": _("Equilateral triangle"),
    "plates": _("Parallel plates"),
}


@formula("x", "m", _ENTRY_LENGTH.meaning)
def entry_length(D: Values, Re: Values, Pr: Values) -> Values:
    return 0.0575 * D * Re * Pr


@formula("Nu", "", LOCAL_NU.meaning)
def leveque(Gz: Values) -> Values:
    return 1.077 * np.cbrt(Gz)


@formula("Nu", "", LOCAL_NU.meaning)
def leveque_flux(Gz: Values) -> Values:
    return 1.30 * np.cbrt(Gz)


@formula("Nu", "", MEAN_NU.meaning)
def hausen(Gz: Values) -> Values:
    return 3.66 + 0.0668 * Gz / (1 + 0.04 * Gz ** (2 / 3))


@formula("Nu", "", MEAN_NU.meaning)
def sieder_tate(Gz: Values, mu_over_mu_s: Values) -> Values:
    return 1.86 * np.cbrt(Gz) * mu_over_mu_s**0.14


@formula("Nu", "", LOCAL_NU.meaning)
def kays(Gz: Values) -> Values:
    return 4.36 + 0.036 * Gz / (1 + 0.0011 * Gz)


@formula("f", "", DARCY.meaning)
def friction(Re: Values) -> Values:
    return 64 / Re


@formula("alpha", "", _("Short side over long side"))
def aspect(a_over_b: Values) -> Values:
    return 1 / a_over_b


@formula("Nu", "", NU.meaning)
def rectangle_flux(alpha: Values) -> Values:
    return 8.235 * (1 - 2.0421 * alpha + 3.0853 * alpha**2 - 2.4765 * alpha**3 + 1.0578 * alpha**4 - 0.1861 * alpha**5)


@formula("Nu", "", NU.meaning)
def rectangle_isothermal(alpha: Values) -> Values:
    return 7.541 * (1 - 2.610 * alpha + 4.970 * alpha**2 - 5.119 * alpha**3 + 2.702 * alpha**4 - 0.548 * alpha**5)


def _constant(nusselt: float) -> Formula:
    return Formula(lambda: nusselt, "Nu", "", NU.meaning)


def _duct(slug: str, name: str, title: str, rectangle: Formula, others: dict[str, float], note: str) -> Correlation:
    def calculate(record: Recorder, given: Given) -> float:
        record.note(_("Cross-section: {shape}."), shape=Message(_SHAPES[given.shape]))
        if given.shape == "rectangle":
            return record(rectangle, apply(record, aspect, given))
        record.given(NU.meaning, "Nu", others[given.shape], "")
        return others[given.shape]

    sides = Input(
        "a/b",
        _("Rectangle's long side over short side"),
        example=2.0,
        domain=Domain(1, includes_low=True),
        optional=True,
        other_names=("ratio", "side_ratio", "aspect_ratio"),
    )
    return Correlation(
        slug,
        name,
        title,
        (Input("shape", _("Cross-section"), example="rectangle", choices=_SHAPES), sides, RE_TO_CHECK),
        Quantity("Nu", _("Nusselt number on the hydraulic diameter")),
        (
            *((_constant(nusselt), _SHAPES[shape]) for shape, nusselt in others.items()),
            *((one, _SHAPES["rectangle"]) for one in (aspect, rectangle)),
        ),
        "Kays, Shah, London",
        calculate,
        requires=(
            Requirement(
                "a/b", _("Enter a value."), lambda given: given.shape != "rectangle" or given.a_over_b is not None
            ),
        ),
        ranges=(_LAMINAR,),
        properties_at=AT_BULK_MEAN,
        note=note,
    )


TUBES = (
    Correlation(
        "tube-laminar-entry-length",
        "CFFI1",
        _("Tube, laminar: thermal entry length"),
        (RE_D.like(1e3), PR, Input("D", _("Inside diameter"), "diameter", example=0.025)),
        _ENTRY_LENGTH,
        (entry_length,),
        "Langhaar",
        ranges=(_LAMINAR,),
        properties_at=AT_BULK_MEAN,
        note=_("Many textbooks use 0.05 in place of 0.0575."),
    ),
    Correlation(
        "tube-laminar-entry-local",
        "CFFI2",
        _("Isothermal tube, laminar entry: local value"),
        (_GZ_X, RE_TO_CHECK),
        LOCAL_NU,
        (leveque,),
        "Lévêque",
        ranges=_NEAR_THE_ENTRY,
        properties_at=AT_BULK_MEAN,
        note=_PROFILE_DEVELOPED,
    ),
    Correlation(
        "tube-laminar-entry-local-flux",
        "CFFI3",
        _("Tube with uniform flux, laminar entry: local value"),
        (_GZ_X, RE_TO_CHECK),
        LOCAL_NU,
        (leveque_flux,),
        "Lévêque",
        ranges=_NEAR_THE_ENTRY,
        properties_at=AT_BULK_MEAN,
        note=_PROFILE_DEVELOPED,
    ),
    Correlation(
        "tube-laminar-hausen",
        "CFFI4",
        _("Isothermal tube, laminar thermal entry: mean value"),
        (_GZ_L, RE_TO_CHECK),
        MEAN_NU,
        # The library takes the factors of Gz apart, and uses only their product.
        (hausen.computed_by(lambda Gz: ht.laminar_entry_thermal_Hausen(Gz, 1, 1, 1)),),
        "Hausen",
        ranges=(_LAMINAR,),
        properties_at=AT_BULK_MEAN,
        note=_("The velocity profile is already developed where the heating or cooling starts."),
    ),
    Correlation(
        "tube-laminar-sieder-tate",
        "CFFI5",
        _("Isothermal tube, laminar combined entry: mean value"),
        (
            _GZ_L,
            VISCOSITY_RATIO,
            PR.like(5.0, meaning=_("Prandtl number, to check the range"), optional=True),
            RE_TO_CHECK,
        ),
        MEAN_NU,
        (sieder_tate.computed_by(lambda Gz, ratio: ht.laminar_entry_Seider_Tate(Gz, 1, 1, 1, ratio, 1)),),
        "Sieder, Tate",
        ranges=(
            StatedRange("Nu", 2 * 1.86, value=lambda given: sieder_tate(given.Gz, given.mu_over_mu_s)),
            StatedRange("mu/mu_s", 0.0044, 9.75),
            StatedRange("Pr", 0.48, 16700),
            _LAMINAR,
        ),
        properties_at=AT_BULK_MEAN_AND_WALL,
        note=_(
            "The velocity and temperature profiles develop together. If it gives less than 3.72, most of the tube "
            "is fully developed: use Nu = 3.66."
        ),
    ),
    Correlation(
        "tube-laminar-kays",
        "CFFI6",
        _("Tube with uniform flux, laminar combined entry: local value"),
        (_GZ_X, RE_TO_CHECK),
        LOCAL_NU,
        (kays,),
        "Kays",
        # None is published, but it levels off at 37 while the true value goes on rising.
        ranges=(StatedRange("Gz", high=1e4), _LAMINAR),
        properties_at=AT_BULK_MEAN,
        note=_(
            "It is usually quoted as a local value for gases, with Pr near 0.7. The constants are unconfirmed. Above "
            "Gz = 10⁴ it levels off and gives too little."
        ),
    ),
    Correlation(
        "tube-laminar-friction",
        "CFFI7",
        _("Tube, fully developed laminar flow: friction"),
        (RE_D.like(1e3),),
        DARCY,
        (friction.computed_by(fluids.friction_laminar),),
        "Hagen, Poiseuille",
        ranges=(_LAMINAR,),
        properties_at=AT_BULK_MEAN,
    ),
)
DUCTS = (
    _duct(
        "duct-laminar-flux",
        "CFFI19qs",
        _("Duct with uniform flux, fully developed laminar flow"),
        rectangle_flux.computed_by(ht.Nu_laminar_rectangular_Shan_London),
        {"circle": 4.36, "triangle": 3.11, "plates": 8.235},
        _("The hydraulic diameter is 4·A/P."),
    ),
    _duct(
        "duct-laminar-isothermal",
        "CFFI19Ts",
        _("Isothermal duct, fully developed laminar flow"),
        rectangle_isothermal,
        {"circle": 3.66, "triangle": 2.47, "plates": 7.541},
        _("The hydraulic diameter is 4·A/P."),
    ),
)
