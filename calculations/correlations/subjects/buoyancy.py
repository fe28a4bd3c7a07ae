"""What free convection outside bodies and inside enclosures share."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from ...solver.numerics import Values
from ...solver.working import Formula, Recorder, formula
from ...solver.working import gettext_noop as _
from ..common_inputs import RA
from ..definition import Domain

NUSSELT = _("Nusselt number, natural convection")
RA_ON_DIAMETER = RA.like(1e6, "Ra_D", meaning=_("Rayleigh number on the diameter"))
BELOW_RIGHT_ANGLE = Domain(0, 90, includes_low=True, includes_high=False)


@cache
def power_law(factor: float, exponent: float) -> Formula:
    return Formula(lambda Ra: factor * Ra**exponent, "Nu", "", NUSSELT)


@formula("Ra_a", "", _("Rayleigh number with the part of gravity that drives the flow"))
def tilted_rayleigh(Ra: Values, a: Values, pi: float = np.pi) -> Values:
    return Ra * np.cos(pi * a / 180)


@dataclass(frozen=True)
class Regime:
    formula: Formula
    when: str
    below: float = np.inf


def by_regime(record: Recorder, regimes: tuple[Regime, ...], rayleigh: float) -> float:
    """By the first regime whose limit the Rayleigh number has not reached."""
    regime = next((one for one in regimes if rayleigh < one.below), regimes[-1])
    record.note(regime.when)
    return record(regime.formula, rayleigh)


def shown(*regimes: Regime) -> tuple[tuple[Formula, str], ...]:
    return tuple((one.formula, one.when) for one in regimes)
