"""Problem 12: nucleate boiling."""

import numpy as np

from ...solver.numerics import Values
from ...solver.working import Fault, InputError, Message, formula
from ...solver.working import gettext_noop as _
from ..definition import Given, Input, Quantity
from ..subjects.phase_change import CP_L, H_FG, HOTTER_SURFACE, LIGHTER_VAPOUR, MU_L, PR_L, RHO_L, RHO_V, T_S, T_SAT
from ..subjects.pool_boiling import C_SF, CRITICAL_FLUX, EXCESS, EXPONENT, FLUX, SIGMA
from ..worked import Work, WorkedProblem

_POWER = Quantity("Q", _("Heating power"), "heat_flow")
_EVAPORATION = Quantity("mdot", _("Rate of evaporation"), "mass_flow")
_SATURATED = (RHO_L, RHO_V, H_FG, SIGMA)
_NUCLEATE = (*_SATURATED, MU_L, CP_L, PR_L, C_SF, EXPONENT)


@formula("Delta_T_e", "K", EXCESS.meaning)
def excess(T_s: Values, T_sat: Values) -> Values:
    return T_s - T_sat


@formula("Q", "W", _POWER.meaning)
def power(q: Values, D: Values, pi: float = np.pi) -> Values:
    return q * pi * D**2 / 4


@formula("mdot", "kg/s", _EVAPORATION.meaning)
def evaporation(Q: Values, h_fg: Values) -> Values:
    return Q / h_fg


def _pan(work: Work, given: Given) -> None:
    def values(inputs: tuple[Input, ...]) -> dict[str, float]:
        return {one.name: getattr(given, one.attribute) for one in inputs}

    flux = work.use("EBULLICION1", dTe=work.record(excess, given.Ts, given.Tsat), **values(_NUCLEATE))
    heat = work.record(power, flux, given.D)
    evaporated = work.record(evaporation, heat, given.h_fg)
    critical = work.use("EBULLICION2", **values(_SATURATED))
    if flux > critical:
        burnout = _("The flux would exceed the critical flux, so boiling is not nucleate at this temperature.")
        raise InputError(Fault("inputs.Ts", Message(burnout)))
    work.record.note(_("The flux is below the critical flux, so boiling is nucleate, as assumed."))
    for quantity, value in ((_POWER, heat), (_EVAPORATION, evaporated), (FLUX, flux), (CRITICAL_FLUX, critical)):
        work.answer(quantity, value)


PROBLEMS = (
    WorkedProblem(
        12,
        _("Boiling in a copper pan"),
        _(
            "Water boils in a pan whose round base, of polished copper, is held at a steady temperature. Find the "
            "power that this takes, the rate of evaporation and the critical heat flux."
        ),
        (
            T_S.like(118.0),
            T_SAT,
            Input("D", _("Diameter"), "diameter", example=0.3),
            *_NUCLEATE,
        ),
        _pan,
        _(
            "The source prints a flux of 798 552 W/m², a power of 56 446 W, an evaporation of 0.02501 kg/s and a "
            "critical flux of 1.106 MW/m². The last digits differ here because it rounds gravity to 9.81 m/s²."
        ),
        requires=(LIGHTER_VAPOUR, HOTTER_SURFACE),
    ),
)
