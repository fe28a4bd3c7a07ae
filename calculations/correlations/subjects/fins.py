"""The efficiency and the area of straight, annular and pin fins."""

from collections.abc import Callable

import ht
import numpy as np
from scipy import special

from ...solver.numerics import Values
from ...solver.working import Formula, Recorder, formula
from ...solver.working import gettext_noop as _
from ..definition import Correlation, Given, Input, Quantity, Requirement, StatedRange

EFFICIENCY = Quantity("eta", _("Fin efficiency"))
_AREA = Quantity("A", _("Area of the fin"), "area")
_PARAMETER = _("Fin parameter")
_CORRECTED_LENGTH = _("Length, corrected for the tip")
_SHAPE = _("Auxiliary factor")


@formula("m", "1/m", _PARAMETER)
def plate_parameter(h: Values, k: Values, t: Values) -> Values:
    return np.sqrt(2 * h / (k * t))


@formula("m", "1/m", _PARAMETER)
def pin_parameter(h: Values, k: Values, D: Values) -> Values:
    return np.sqrt(4 * h / (k * D))


@formula("L_c", "m", _CORRECTED_LENGTH)
def plate_length(L: Values, t: Values) -> Values:
    return L + t / 2


@formula("L_c", "m", _CORRECTED_LENGTH)
def pin_length(L: Values, D: Values) -> Values:
    return L + D / 4


@formula("r_c", "m", _("Radius, corrected for the tip"))
def corrected_radius(r_2: Values, t: Values) -> Values:
    return r_2 + t / 2


@formula("eta", "", EFFICIENCY.meaning)
def uniform_efficiency(m: Values, L_c: Values) -> Values:
    return np.tanh(m * L_c) / (m * L_c)


@formula("eta", "", EFFICIENCY.meaning)
def triangular_efficiency(m: Values, L: Values) -> Values:
    return 1 / (m * L) * (special.i1(2 * m * L) / special.i0(2 * m * L))


@formula("eta", "", EFFICIENCY.meaning)
def parabolic_efficiency(m: Values, L: Values) -> Values:
    return 2 / (1 + np.sqrt(1 + 4 * (m * L) ** 2))


@formula("eta", "", EFFICIENCY.meaning)
def _annular_efficiency(m: Values, r_1: Values, r_c: Values) -> Values:
    inner, outer = m * r_1, m * r_c
    top = special.k1(inner) * special.i1(outer) - special.i1(inner) * special.k1(outer)
    bottom = special.i0(inner) * special.k1(outer) + special.k0(inner) * special.i1(outer)
    return 2 * r_1 / (m * (r_c**2 - r_1**2)) * (top / bottom)


# The library uses t, k and h only to form m, and these three give it back.
annular_efficiency = _annular_efficiency.computed_by(
    lambda m, r_1, r_c: ht.fin_efficiency_Kern_Kraus(2 * r_1, 2 * r_c, t_fin=2, k_fin=1, h=m**2)
)


@formula("eta", "", EFFICIENCY.meaning)
def _conical_efficiency(m: Values, L: Values) -> Values:
    return 2 / (m * L) * (special.i0(2 * m * L) / special.i1(2 * m * L) - 1 / (m * L))


# As written, the difference loses all its digits in a very short fin.
conical_efficiency = _conical_efficiency.computed_by(
    lambda m, L: 2 / (m * L) * (special.iv(2, 2 * m * L) / special.iv(1, 2 * m * L))
)


@formula("eta", "", EFFICIENCY.meaning)
def parabolic_pin_efficiency(m: Values, L: Values) -> Values:
    return 2 / (1 + np.sqrt(1 + 4 * (m * L) ** 2 / 9))


@formula("A", "m²", _AREA.meaning)
def rectangular_area(w: Values, L_c: Values) -> Values:
    return 2 * w * L_c


@formula("A", "m²", _AREA.meaning)
def triangular_area(w: Values, L: Values, t: Values) -> Values:
    return 2 * w * np.sqrt(L**2 + (t / 2) ** 2)


@formula("C", "", _SHAPE)
def parabolic_factor(t: Values, L: Values) -> Values:
    return np.sqrt(1 + (t / L) ** 2)


@formula("A", "m²", _AREA.meaning)
def _parabolic_area(w: Values, C: Values, L: Values, t: Values) -> Values:
    return w * (C * L + L**2 / t * np.log(t / L + C))


# The same logarithm, in the form that keeps its digits in a very thin fin.
parabolic_area = _parabolic_area.computed_by(lambda w, C, L, t: w * (C * L + L**2 / t * np.arcsinh(t / L)))


@formula("A", "m²", _AREA.meaning)
def annular_area(r_c: Values, r_1: Values, pi: float = np.pi) -> Values:
    return 2 * pi * (r_c**2 - r_1**2)


@formula("A", "m²", _AREA.meaning)
def pin_area(D: Values, L_c: Values, pi: float = np.pi) -> Values:
    return pi * D * L_c


@formula("A", "m²", _AREA.meaning)
def conical_area(D: Values, L: Values, pi: float = np.pi) -> Values:
    return pi * D / 2 * np.sqrt(L**2 + (D / 2) ** 2)


@formula("a", "", _SHAPE)
def parabolic_pin_a(D: Values, L: Values) -> Values:
    return 1 + 2 * (D / L) ** 2


@formula("b", "", _SHAPE)
def parabolic_pin_b(D: Values, L: Values) -> Values:
    return np.sqrt(1 + (D / L) ** 2)


@formula("A", "m²", _AREA.meaning)
def parabolic_pin_area(L: Values, D: Values, a: Values, b: Values, pi: float = np.pi) -> Values:
    return pi * L**3 / (8 * D) * (a * b - L / (2 * D) * np.log(2 * D * b / L + a))


H = Input("h", _("Convection coefficient"), "coefficient", example=50.0)
K = Input("k", _("Conductivity of the fin"), "conductivity", example=186.0)
THICKNESS = Input("t", _("Thickness at the base"), "thickness", example=0.002)
INNER_RADIUS = Input("r1", _("Inner radius"), "diameter", shown_as="r_1", example=0.025, other_names=("r_1",))
OUTER_RADIUS = Input("r2", _("Outer radius"), "diameter", shown_as="r_2", example=0.045, other_names=("r_2",))
_L = Input("L", _("Length from base to tip"), "thickness", example=0.04)
_WIDTH = Input("w", _("Width along the base"), "length", example=0.1)
_D = Input("D", _("Diameter at the base"), "diameter", example=0.005)

_STRAIGHT, _ANNULAR, _PIN = (_L, THICKNESS), (OUTER_RADIUS, INNER_RADIUS, THICKNESS), (_L, _D)

RADII_IN_ORDER = Requirement("r2", _("The outer radius must exceed the inner one."), lambda given: given.r2 > given.r1)
# Past this, the two terms of the parabolic pin's area cancel to within rounding.
_NOT_A_HAIR = Requirement(
    "L", _("The length must be at most 1000 times the diameter."), lambda given: given.L <= 1000 * given.D
)

# A section has one temperature only while the Biot number across it is small.
_THIN_PLATE = StatedRange("h·t/(2·k)", high=0.1, value=lambda given: given.h * given.t / (2 * given.k))
_THIN_PIN = StatedRange("h·D/(2·k)", high=0.1, value=lambda given: given.h * given.D / (2 * given.k))

_HOW_TO_USE = _(
    "The fin gives off η·h·A·(T − T∞), where T is the temperature of its base. Conduction is steady and along the fin "
    "only, and h is uniform."
)
_WITH_TIP = _("The tip is included, through the same correction as in the efficiency.")


def _in_turn(inputs: tuple[Input, ...], steps: tuple[Formula, ...]) -> Callable[[Recorder, Given], float]:
    """Each formula takes, by their symbols, the inputs and the results of those before it."""

    def calculate(record: Recorder, given: Given) -> float:
        known = {one.symbol: getattr(given, one.attribute) for one in inputs}
        for step in steps:
            known[step.symbol] = record(step, *(known[name] for name in step.inputs))
        return known[steps[-1].symbol]

    return calculate


def _efficiency(
    slug: str, name: str, title: str, sizes: tuple[Input, ...], source: str, *formulas: Formula
) -> Correlation:
    parameter, thin = (pin_parameter, _THIN_PIN) if sizes is _PIN else (plate_parameter, _THIN_PLATE)
    inputs, steps = (*sizes, H, K), (parameter, *formulas)
    requires = (RADII_IN_ORDER,) if sizes is _ANNULAR else ()
    calculate = _in_turn(inputs, steps)
    return Correlation(
        slug, name, title, inputs, EFFICIENCY, steps, source, calculate, requires, (thin,), "", _HOW_TO_USE
    )


def _area(
    slug: str,
    name: str,
    title: str,
    sizes: tuple[Input, ...],
    *steps: Formula,
    requires: tuple[Requirement, ...] = (),
    note: str = "",
) -> Correlation:
    inputs = (*sizes, _WIDTH) if sizes is _STRAIGHT else sizes
    return Correlation(
        slug, name, title, inputs, _AREA, steps, _("Geometry"), _in_turn(inputs, steps), requires, note=note
    )


CORRELATIONS = (
    _efficiency(
        "rectangular-fin-efficiency",
        "Ef_aletrectrectang",
        _("Straight rectangular fin: efficiency"),
        _STRAIGHT,
        "Harper, Brown",
        plate_length,
        uniform_efficiency,
    ),
    _area(
        "rectangular-fin-area",
        "Af_aletrectrectang",
        _("Straight rectangular fin: area"),
        _STRAIGHT,
        plate_length,
        rectangular_area,
        note=_WITH_TIP,
    ),
    _efficiency(
        "triangular-fin-efficiency",
        "Ef_aletrecttriang",
        _("Straight triangular fin: efficiency"),
        _STRAIGHT,
        "Gardner",
        triangular_efficiency,
    ),
    _area(
        "triangular-fin-area",
        "Af_aletrecttriang",
        _("Straight triangular fin: area"),
        _STRAIGHT,
        triangular_area,
    ),
    _efficiency(
        "parabolic-fin-efficiency",
        "Ef_aletrectparabolic",
        _("Straight concave parabolic fin: efficiency"),
        _STRAIGHT,
        "Gardner",
        parabolic_efficiency,
    ),
    _area(
        "parabolic-fin-area",
        "Af_aletrectparabolic",
        _("Straight concave parabolic fin: area"),
        _STRAIGHT,
        parabolic_factor,
        parabolic_area,
    ),
    _efficiency(
        "annular-fin-efficiency",
        "Ef_aletcircrectang",
        _("Annular fin of uniform thickness: efficiency"),
        _ANNULAR,
        "Gardner, Kern, Kraus",
        corrected_radius,
        annular_efficiency,
    ),
    _area(
        "annular-fin-area",
        "Af_aletcircrectang",
        _("Annular fin of uniform thickness: area"),
        _ANNULAR,
        corrected_radius,
        annular_area,
        requires=(RADII_IN_ORDER,),
        note=_WITH_TIP,
    ),
    _efficiency(
        "cylindrical-pin-efficiency",
        "Ef_aleta_de_punta_rectang",
        _("Cylindrical pin fin: efficiency"),
        _PIN,
        "Harper, Brown",
        pin_length,
        uniform_efficiency,
    ),
    _area(
        "cylindrical-pin-area",
        "Af_aleta_de_punta_rectang",
        _("Cylindrical pin fin: area"),
        _PIN,
        pin_length,
        pin_area,
        note=_WITH_TIP,
    ),
    _efficiency(
        "conical-pin-efficiency",
        "Ef_aleta_de_punta_triang",
        _("Conical pin fin: efficiency"),
        _PIN,
        "Gardner",
        conical_efficiency,
    ),
    _area("conical-pin-area", "Af_aleta_de_punta_triang", _("Conical pin fin: area"), _PIN, conical_area),
    _efficiency(
        "parabolic-pin-efficiency",
        "Ef_aleta_de_punta_parabolic",
        _("Concave parabolic pin fin: efficiency"),
        _PIN,
        "Gardner",
        parabolic_pin_efficiency,
    ),
    _area(
        "parabolic-pin-area",
        "Af_aleta_de_punta_parabolic",
        _("Concave parabolic pin fin: area"),
        _PIN,
        parabolic_pin_a,
        parabolic_pin_b,
        parabolic_pin_area,
        requires=(_NOT_A_HAIR,),
    ),
)
