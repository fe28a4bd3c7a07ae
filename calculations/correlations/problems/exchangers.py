"""Problems 20 and 21: sizing an exchanger, by each of the two methods."""

import numpy as np

from ...solver import Fault, Message
from ...solver.balance import inner_coefficient
from ...solver.numerics import Values
from ...solver.working import formula, renamed
from ...solver.working import gettext_noop as _
from ..common_inputs import PR
from ..definition import COUNT, Given, Input, Quantity, Requirement
from ..subjects.effectiveness import SHELL_AND_TUBE
from ..subjects.exchangers import COLD_INLET, COLD_OUTLET, HOT_INLET, HOT_OUTLET, NO_CROSSING, duty
from ..worked import Sweep, Work, WorkedProblem
from .inverse import solve_step

_HEAT_FLOW = Quantity("heat_flow", _("Heat flow"), "heat_flow")
_HOT_FLOW = Quantity("hot_flow", _("Flow of the hot stream"), "mass_flow")
_LENGTH = Quantity("length", _("Length of each tube"), "length")
_AREA = Quantity("area", _("Area of the exchanger"), "area")
_OVERALL = Input("U", _("Overall coefficient"), "coefficient", example=100.0)
_WATER_FLOW = Input("mdot_c", _("Flow of water"), "mass_flow", example=2.5)
_WATER_HEAT = Input("c_c", _("Specific heat of the water"), "specific_heat", example=4181.0)
_HOT_HEAT = Input("c_h", _("Specific heat of the hot stream"), "specific_heat", example=2350.0)


@formula("q", "W", _HEAT_FLOW.meaning)
def heat_taken(mdot_c: Values, c_c: Values, T_co: Values, T_ci: Values) -> Values:
    return mdot_c * c_c * (T_co - T_ci)


@formula("mdot_h", "kg/s", _HOT_FLOW.meaning)
def hot_flow(q: Values, c_h: Values, T_hi: Values, T_ho: Values) -> Values:
    return q / (c_h * (T_hi - T_ho))


@formula("Re", "", _("Reynolds number"))
def tube_reynolds(mdot_c: Values, N_t: Values, D: Values, mu: Values, pi: float = np.pi) -> Values:
    return 4 * mdot_c / (N_t * pi * D * mu)


@formula("U", "W/(m²·K)", _OVERALL.meaning)
def thin_wall_coefficient(h_i: Values, h_o: Values) -> Values:
    return 1 / (1 / h_i + 1 / h_o)


@formula("A", "m²", _AREA.meaning)
def area_by_difference(q: Values, U: Values, F: Values, Delta_T_lm: Values) -> Values:
    return q / (U * F * Delta_T_lm)


@formula("L", "m", _LENGTH.meaning)
def tube_length(A: Values, N_t: Values, D: Values, pi: float = np.pi) -> Values:
    return A / (N_t * pi * D)


@formula("C_min", "W/K", _("Smaller capacity rate"))
def smaller_capacity(q: Values, Delta_T_max: Values) -> Values:
    return q / Delta_T_max


@formula("A", "m²", _AREA.meaning)
def area_by_units(N: Values, C_min: Values, U: Values) -> Values:
    return N * C_min / U


def _balance(work: Work, given: Given) -> tuple[float, float]:
    """The heat flow, and the hot stream's mass flow."""
    record = work.part(_("Energy balance")).record
    heat = record(heat_taken, given.mdot_c, given.c_c, given.Tco, given.Tci)
    return heat, record(hot_flow, heat, given.c_h, given.Thi, given.Tho)


def _tubes(work: Work, given: Given, heat: float, slenderness: float | None) -> tuple[float, float]:
    """Their length, and the overall coefficient."""
    part = work.part(_OVERALL.meaning)
    reynolds = part.record(tube_reynolds, given.mdot_c, given.N_t, given.D, given.mu)
    nusselt = part.use("CFFI14", Re=reynolds, Pr=given.Pr, L_over_D=slenderness)
    inner = part.record(renamed(inner_coefficient, "h_i", ("Nu", "k", "D")), nusselt, given.k, given.D)
    overall = part.record(thin_wall_coefficient, inner, given.h_o)
    part = work.part(_LENGTH.meaning)
    ends = {name: getattr(given, name) for name in ("Thi", "Tho", "Tci", "Tco")}
    difference = part.use("DTLM_FC", **ends)
    factor = part.use("FactordecorreccionDTLM", **ends, type=SHELL_AND_TUBE)
    area = part.record(area_by_difference, heat, overall, factor, difference)
    return part.record(tube_length, area, given.N_t, given.D), overall


def _shell_and_tube(work: Work, given: Given) -> None:
    heat, flow = _balance(work, given)
    # The length comes last, but the tubes' correlation needs it to check its range.
    length, _overall = _tubes(Work(), given, heat, None)
    length, overall = _tubes(work, given, heat, length / given.D)
    for quantity, value in ((_LENGTH, length), (_HOT_FLOW, flow), (_HEAT_FLOW, heat), (_OVERALL, overall)):
        work.answer(quantity, value)


def _cross_flow(work: Work, given: Given) -> None:
    heat, flow = _balance(work, given)
    part = work.part(_AREA.meaning)
    change, reached, c = duty(part.record, given)
    part.record.note(_("N is found numerically, as the value that gives this effectiveness."))
    failure = Fault("inputs.Tco", Message(_("No number of transfer units gives these temperatures.")))
    units = solve_step(part, "EFICIENCIA", "N", reached, failure, c=c, type="cross_unmixed")
    area = part.record(area_by_units, units, part.record(smaller_capacity, heat, change), given.U)
    for quantity, value in ((_AREA, area), (_HOT_FLOW, flow), (_HEAT_FLOW, heat)):
        work.answer(quantity, value)
    # The temperatures fix N, so the area is in proportion to the flow.
    points = [(given.mdot_c * quarters / 4, area * quarters / 4) for quarters in range(1, 11)]
    work.sweeps.append(Sweep(_("Area against the flow of water"), _WATER_FLOW, _AREA, points))


_HEAT_PASSES = (
    Requirement("Tho", _("The hot stream must leave colder than it enters."), lambda given: given.Tho < given.Thi),
    Requirement("Tco", _("The cold stream must leave warmer than it enters."), lambda given: given.Tco > given.Tci),
    *NO_CROSSING,
)

PROBLEMS = (
    WorkedProblem(
        20,
        _("Shell-and-tube exchanger"),
        _(
            "Oil in a single shell heats water that flows through thin-walled tubes, each of which makes an even "
            "number of passes. Find the flow of oil and the length of each tube."
        ),
        (
            _WATER_FLOW,
            COLD_INLET,
            COLD_OUTLET,
            HOT_INLET,
            HOT_OUTLET,
            Input("N_t", _("Number of tubes"), domain=COUNT, example=10),
            Input("D", _("Diameter of the tubes"), "diameter", example=0.025),
            Input("h_o", _("Coefficient outside the tubes"), "coefficient", example=400.0),
            _HOT_HEAT,
            _WATER_HEAT,
            Input("mu", _("Viscosity of the water"), "viscosity", example=5.48e-4),
            Input("k", _("Conductivity of the water"), "conductivity", example=0.643),
            PR.like(3.56),
        ),
        _shell_and_tube,
        _("5.189 kg/s of oil and tubes of 37.91 m, with U = 350.2 W/(m²·K) and F = 0.8785."),
        requires=_HEAT_PASSES,
    ),
    WorkedProblem(
        21,
        _("Cross-flow exchanger"),
        _(
            "Hot gas heats pressurised water in a cross-flow exchanger in which neither stream is mixed. Find the "
            "area, and how it depends on the flow of water if the four temperatures stay the same."
        ),
        (
            _WATER_FLOW.like(1.0),
            COLD_INLET.like(35.0),
            COLD_OUTLET.like(125.0),
            HOT_INLET.like(300.0),
            HOT_OUTLET.like(100.0),
            _OVERALL,
            _HOT_HEAT.like(1000.0),
            _WATER_HEAT.like(4197.0),
        ),
        _cross_flow,
        _(
            "38.22 m², with N = 2.024, and from 9.556 m² at 0.25 kg/s to 95.56 m² at 2.5 kg/s. Its formula for two "
            "unmixed streams is approximate: the exact solution gives 39.30 m²."
        ),
        requires=_HEAT_PASSES,
    ),
)
