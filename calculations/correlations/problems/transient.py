"""Problems 3 to 6 and 18: bodies that heat up or cool down in a fluid."""

import contextlib
import math
from functools import partial

from scipy.optimize import brentq

from ...solver import Fault, InputError, Message, Notice
from ...solver.balance import bore_reynolds, inner_coefficient
from ...solver.fluids import ATMOSPHERE_PA, FITTED_C
from ...solver.numerics import Values
from ...solver.working import SILENT, formula, renamed
from ...solver.working import gettext_noop as _
from ..definition import CELSIUS, NOT_NEGATIVE, Domain, Given, Input, Quantity, Requirement
from ..properties import properties_of
from ..subjects.fins import H
from ..subjects.transient import WALL, WALL_FOUR_TERMS
from ..worked import Sweep, Work, WorkedProblem
from .inverse import solve_step

_HOUR_S = 3600
_TIME = Quantity("time", _("Time needed"), "hours")
_THETA = _("Dimensionless temperature")


@formula("Bi", "", _("Biot number"))
def biot(h: Values, L: Values, k: Values) -> Values:
    return h * L / k


@formula("Fo", "", _("Fourier number"))
def fourier(alpha: Values, t: Values, L: Values) -> Values:
    return alpha * t / L**2


@formula("alpha", "m²/s", _("Thermal diffusivity"))
def diffusivity(k: Values, rho: Values, c: Values) -> Values:
    return k / (rho * c)


@formula("L", "m", _("Half-thickness"))
def half(s: Values) -> Values:
    return s / 2


@formula("X", "", _("Dimensionless position"))
def position(r: Values, r_0: Values) -> Values:
    return r / r_0


@formula("theta", "", _THETA)
def dimensionless(T: Values, T_f: Values, T_i: Values) -> Values:
    return (T - T_f) / (T_i - T_f)


@formula("T", "°C", _("Temperature"))
def temperature(T_f: Values, theta: Values, T_i: Values) -> Values:
    return T_f + theta * (T_i - T_f)


@formula("theta", "", _("Product of the cylinder's solution and the wall's"))
def cylinder_and_wall(theta_c: Values, theta_w: Values) -> Values:
    return theta_c * theta_w


@formula("theta_m", "", _("Mean dimensionless temperature"))
def mean_of_product(f_c: Values, f_w: Values) -> Values:
    return (1 - f_c) * (1 - f_w)


@formula("theta", "", _("Product of the three walls' solutions"))
def three_walls(theta_1: Values, theta_2: Values, theta_3: Values) -> Values:
    return theta_1 * theta_2 * theta_3


@formula("D_h", "m", _("Hydraulic diameter"))
def channel_diameter(a: Values, b: Values) -> Values:
    return 2 * a * b / (a + b)


@formula("t", "s", _TIME.meaning)
def time_taken(Fo: Values, L: Values, alpha: Values) -> Values:
    return Fo * L**2 / alpha


@formula("T_m", "°C", _("Mean temperature"))
def mean_temperature(T_i: Values, f: Values, T_f: Values) -> Values:
    return T_i + f * (T_f - T_i)


_K = Input("k", _("Conductivity of the solid"), "conductivity", example=4.652)
_RHO = Input("rho", _("Density of the solid"), "density", example=1600.0)
_C = Input("c", _("Specific heat of the solid"), "specific_heat", example=837.4)
_INITIAL = Input("T_i", _("Initial temperature"), "temperature", CELSIUS, example=25.0)
_FLUID = Input("T_f", _("Temperature of the fluid"), "temperature", CELSIUS, example=100.0)
_MEAN = Quantity("mean", _("Mean temperature"), "temperature")

_CYLINDER = (
    Input("r_0", _("Radius of the cylinder"), "length", example=0.1),
    Input("r", _("Radius of the second point"), "length", NOT_NEGATIVE, example=0.05),
    _K,
    Input("alpha", _("Thermal diffusivity"), "diffusivity", example=8.333e-6),
    H.like(46.52),
    _INITIAL,
    _FLUID,
    Input("t", _("Time elapsed"), "seconds", example=1800.0),
)
_SHORT_CYLINDER = (Input("H", _("Length of the cylinder"), "length", example=0.15), *_CYLINDER)
_INSIDE = (Requirement("r", _("The point must lie within the cylinder."), lambda given: given.r <= given.r_0),)


def _numbers(work: Work, given: Given, size: float) -> dict[str, float]:
    return {"Bi": work.record(biot, given.h, size, given.k), "Fo": work.record(fourier, given.alpha, given.t, size)}


def _cylinder(bare_ends: int, work: Work, given: Given) -> None:
    radial = _numbers(work.part(_("As a long cylinder")), given, given.r_0)
    if bare_ends:
        part = work.part(_("As a plane wall"))
        if bare_ends == 1:
            part.record.note(_("The insulated end acts as the mid-plane of a wall twice as thick: L = H and X = 0.5."))
            axial, middle = _numbers(part, given, given.H), 0.5
        else:
            axial, middle = _numbers(part, given, part.record(renamed(half, "L", ("H",)), given.H)), 0.0
        of_wall = part.use("heislerplaca", **axial, X=middle)
    for name, title, radius in (("axis", _("On the axis"), 0.0), ("point", _("At the second point"), given.r)):
        part = work.part(title)
        theta = part.use("heislercilindro", **radial, X=part.record(position, radius, given.r_0))
        if bare_ends:
            theta = part.record(cylinder_and_wall, theta, of_wall)
        work.answer(Quantity(name, title, "temperature"), part.record(temperature, given.T_f, theta, given.T_i))
    if bare_ends == 2:
        part = work.part(_MEAN.meaning)
        fractions = part.use("grobercilindro", **radial), part.use("groberplaca", **axial)
        part.record.note(_("Here f stands for Q/Q₀, of the cylinder and of the wall."))
        work.answer(_MEAN, part.record(temperature, given.T_f, part.record(mean_of_product, *fractions), given.T_i))


_WALLS = {"1": ("heislerplaca", WALL), "4": ("heislerplacaexacta", WALL_FOUR_TERMS)}
_SWEPT_CONDUCTIVITIES = (0.2326, 0.4652, 0.6978, 1.163, 2.326, 11.63, 23.26, 46.52, 69.78, 93.04)


def _cooling_hours(work: Work, given: Given, k: float) -> float:
    name, series = _WALLS[given.terms]
    alpha = work.record(diffusivity, k, given.rho, given.c)
    target = work.record(dimensionless, given.T, given.T_f, given.T_i)
    # The largest face lies across the shortest side.
    walls = list(zip(sorted((given.s_1, given.s_2, given.s_3)), (1.0, 0.0, 0.0), strict=True))

    def inputs(steps: Work, side: float, X: float, t: float) -> dict[str, float]:
        return _numbers(steps, Given(h=given.h, k=k, alpha=alpha, t=t), steps.record(half, side)) | {"X": X}

    def gap(t: float) -> float:
        # By the bare series, since the search passes through times so early that the library refuses them.
        return math.prod(series.temperature(SILENT, Given(**inputs(Work(), *wall, t))) for wall in walls) - target

    if not gap(0.0) > 0:
        raise InputError(Fault("inputs.T", Message(_("This is reached too soon for so few terms of the series."))))
    late = 1.0
    while gap(late) > 0:
        late *= 10
    t = brentq(gap, 0, late)
    work.record.given(_("Time at which the product of three walls gives this θ"), "t", t, "s")
    thetas = []
    for title, wall in zip((_("Shortest side"), _("Middle side"), _("Longest side")), walls, strict=True):
        part = work.part(title)
        thetas.append(part.use(name, **inputs(part, *wall, t)))
    work.part(_("Check")).record(three_walls, *thetas)
    return t / _HOUR_S


def _brick(work: Work, given: Given) -> None:
    work.answer(_TIME, _cooling_hours(work, given, given.k))
    points, extrapolated = [], False
    for k in _SWEPT_CONDUCTIVITIES:
        trial = Work()
        with contextlib.suppress(ValueError):
            points.append((k, _cooling_hours(trial, given, k)))
            extrapolated |= bool(trial.warnings)
    if extrapolated:
        beyond = _("At some conductivities in the chart, Fo is below the range that the series is stated for.")
        work.warnings.append(Notice("correlation_range", Message(beyond)))
    if points:
        work.sweeps.append(Sweep(_("Time against conductivity"), _K, _TIME, points))


def _channel_coefficient(work: Work, given: Given) -> float:
    gas = properties_of("air", given.T_f)
    density = gas.density_kg_m3 * given.p / ATMOSPHERE_PA
    work.record.all_given(
        (_("Density"), "rho", density, "kg/m³"),
        (_("Dynamic viscosity"), "mu", gas.viscosity_pa_s, "Pa·s"),
        (_("Conductivity"), "k_f", gas.conductivity_w_mk, "W/(m·K)"),
        (_("Prandtl number"), "Pr", gas.prandtl, ""),
    )
    diameter = work.record(channel_diameter, given.a, given.b)
    reynolds = work.record(bore_reynolds, density, given.u, diameter, gas.viscosity_pa_s)
    nusselt = work.use("CFFI14", Re=reynolds, Pr=gas.prandtl)
    return work.record(renamed(inner_coefficient, "h"), nusselt, gas.conductivity_w_mk, diameter)


def _heat_store(work: Work, given: Given) -> None:
    h = _channel_coefficient(work.part(_("Air in the channels")), given)
    part = work.part(_TIME.meaning)
    size = part.record(half, given.s)
    Bi = part.record(biot, h, size, given.k)
    part.record.note(_("Fo is found numerically, as the value at which Q/Q₀ is the fraction wanted."))
    too_soon = Fault("inputs.f", Message(_("This is reached too soon for so few terms of the series.")))
    Fo = solve_step(part, "groberplaca", "Fo", given.f, too_soon, Bi=Bi)
    alpha = part.record(diffusivity, given.k, given.rho, given.c)
    work.answer(_TIME, part.record(time_taken, Fo, size, alpha) / _HOUR_S)
    work.answer(_MEAN, work.part(_MEAN.meaning).record(mean_temperature, given.T_i, given.f, given.T_f))
    for name, title, X in (("centre", _("At the centre"), 0.0), ("surface", _("At the surface"), 1.0)):
        part = work.part(title)
        theta = part.use("heislerplaca", Bi=Bi, Fo=Fo, X=X)
        work.answer(Quantity(name, title, "temperature"), part.record(temperature, given.T_f, theta, given.T_i))
    work.answer(H, h)


PROBLEMS = (
    WorkedProblem(
        3,
        _("Cylinder with insulated ends"),
        _(
            "A cylinder at a uniform temperature is put in a fluid. Both ends are insulated, so heat flows only along "
            "the radius. Find its temperature after a time, on the axis and at a second point."
        ),
        _CYLINDER,
        partial(_cylinder, 0),
        _(
            "The answer is missing from the copy consulted. Problems 4 and 5 print θ = 0.1134 and 0.1025 for this "
            "cylinder, which mean 91.5 °C and 92.3 °C."
        ),
        requires=_INSIDE,
    ),
    WorkedProblem(
        4,
        _("Cylinder with one end bare"),
        _(
            "A short cylinder at a uniform temperature is put in a fluid, with one end insulated. Find its "
            "temperature at mid-length after a time, on the axis and at a second point."
        ),
        _SHORT_CYLINDER,
        partial(_cylinder, 1),
        _("95.5 °C on the axis and 95.93 °C at the second point."),
        requires=_INSIDE,
    ),
    WorkedProblem(
        5,
        _("Cylinder with both ends bare"),
        _(
            "A short, bare cylinder at a uniform temperature is put in a fluid. Find its temperature at mid-length "
            "after a time, on the axis and at a second point, and its mean temperature."
        ),
        _SHORT_CYLINDER,
        partial(_cylinder, 2),
        _("98.09 °C on the axis, 98.28 °C at the second point, and a mean of 98.59 °C."),
        requires=_INSIDE,
    ),
    WorkedProblem(
        6,
        _("Cooling brick"),
        _(
            "A brick leaves the kiln and cools in air on all six faces. Find when the centre of its largest face "
            "reaches a given temperature, and how that time depends on the brick's conductivity."
        ),
        (
            Input("s_1", _("Thickness"), "length", example=0.057),
            Input("s_2", _("Width"), "length", example=0.09),
            Input("s_3", _("Length"), "length", example=0.205),
            _K.like(0.6978),
            _RHO,
            _C,
            H.like(23.26),
            _INITIAL.like(1425.0),
            _FLUID.like(35.0),
            Input("T", _("Temperature to reach"), "temperature", CELSIUS, example=70.0),
            Input("terms", _("Terms of the series"), example="1", choices={"1": _("One"), "4": _("Four")}),
        ),
        _brick,
        _(
            "1.321 h, and from 1.965 h to 0.8825 h as the conductivity rises. It uses one term, although Fo along the "
            "longest side is below 0.3 for the original brick. Four terms give times up to 1.4 per cent less."
        ),
        requires=(
            Requirement(
                "T",
                _("Must lie between the initial temperature and the fluid's."),
                lambda given: min(given.T_i, given.T_f) < given.T < max(given.T_i, given.T_f),
            ),
        ),
    ),
    WorkedProblem(
        18,
        _("Sensible heat store"),
        _(
            "Hot air runs through rectangular channels between thick slabs, and is taken to keep its temperature. "
            "Find how long the slabs take to store a fraction of their capacity, and their temperature then."
        ),
        (
            Input("s", _("Thickness of a slab"), "length", example=0.5),
            _K.like(29.075),
            _RHO.like(5000.0),
            _C.like(460.5),
            _INITIAL,
            Input("a", _("Gap between slabs"), "length", example=0.1),
            Input("b", _("Width of a channel"), "length", example=1.0),
            _FLUID.like(600.0, domain=Domain(*FITTED_C, includes_low=True)),
            Input("p", _("Absolute pressure"), "pressure", Domain(1e3, 1e7, includes_low=True), example=1e5),
            Input("u", _("Velocity of the air"), "velocity", Domain(0, 300), example=20.0),
            Input("f", _("Fraction of the capacity"), "fraction", Domain(0, 1, includes_high=False), example=0.75),
        ),
        _heat_store,
        _(
            "7.695 h, with h = 31.42 W/(m²·K), Bi = 0.2701 and Fo = 5.596. The small difference comes from the "
            "properties of air. It does not give the temperature."
        ),
    ),
)
