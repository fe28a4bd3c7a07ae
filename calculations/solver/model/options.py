"""Optional parts of a problem: thermal bridges, burial, and the step from declared to design conductivity."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Numbers, SameForAllCases, Values
from ..working import ranges
from ..working.formulas import formula
from ..working.messages import Fault, Message
from ..working.messages import gettext_noop as _
from ..working.ranges import Range, check_ranges
from .conductivity import ConductivityTable

MAX_FITTINGS = 20

# The emissivity that the ASHRAE Handbook gives for it.
BARE_STEEL = 0.8


@dataclass(frozen=True)
class Fitting:
    """`count` like fittings. Each loses as much as `equivalent_length_m` metres of the insulated line, or as
    `bare_area_m2` square metres of bare surface with this emissivity.
    """

    name: str = "fitting"
    count: Numbers = 1
    equivalent_length_m: Numbers | None = None
    bare_area_m2: Numbers | None = None
    emissivity: Numbers = BARE_STEEL
    # It is insulated. An area then only stands for its loss, and is no surface to warn of.
    insulated: bool = False

    def faults(self) -> Iterator[Fault]:
        yield from check_ranges(
            self,
            count=Range(0, 100_000, "number"),
            equivalent_length_m=Range(0, 1000, "length"),
            bare_area_m2=Range(0, 1000, "area"),
            emissivity=ranges.EMISSIVITY,
        )
        if (self.equivalent_length_m is None) == (self.bare_area_m2 is None):
            yield Fault("equivalent_length_m", Message(_("Give either an equivalent length or a bare area.")))


@dataclass(frozen=True)
class Bridges:
    """What a line loses besides its insulated run. Supports add a fraction, such as 0.15, of that run's own heat flow
    in W.
    """

    supports_fraction: Numbers = 0.0
    fittings: tuple[Fitting, ...] = ()

    def faults(self) -> Iterator[Fault]:
        yield from check_ranges(self, supports_fraction=Range(0, 2, "fraction"))
        if len(self.fittings) > MAX_FITTINGS:
            yield Fault("fittings", Message(_("There can be at most {most} kinds of fitting."), most=MAX_FITTINGS))
        for index, fitting in enumerate(self.fittings[:MAX_FITTINGS]):
            yield from (fault.within(f"fittings.{index}") for fault in fitting.faults())


@dataclass(frozen=True)
class Burial:
    """A pipe's axis lies `depth_m` metres down, in soil that conducts in W/(m·K).

    The ambient temperature is then the undisturbed ground's.
    """

    depth_m: Numbers
    soil_conductivity_w_mk: Numbers

    def faults(self) -> Iterator[Fault]:
        yield from check_ranges(self, depth_m=ranges.SIDE, soil_conductivity_w_mk=ranges.CONDUCTIVITY)


@formula("F_m", "", _("Moisture factor"))
def moisture_factor(f: Values, psi: Values) -> Values:
    return np.exp(f * psi)


@formula("lambda_d", "W/(m·K)", _("Design conductivity"))
def design_conductivity(declared: Values, F: Values, F_m: Values, Delta_lambda: Values) -> Values:
    return declared * F * F_m + Delta_lambda


@dataclass(frozen=True)
class Design(SameForAllCases):
    """Makes every layer's conductivity λ·F·exp(f·ψ) + Δλ. The defaults change nothing.

    F is the joint factor, Δλ the spacers' conductivity in W/(m·K), ψ the water in m³ per m³, and f its coefficient.
    """

    joint_factor: float = 1.0
    spacer_conductivity_w_mk: float = 0.0
    moisture_m3_m3: float = 0.0
    moisture_coefficient: float = 4.0

    def faults(self) -> Iterator[Fault]:
        yield from check_ranges(
            self,
            joint_factor=Range(0.5, 5, "number"),
            spacer_conductivity_w_mk=Range(0, 1, "conductivity"),
            moisture_m3_m3=Range(0, 0.5, "fraction"),
            moisture_coefficient=Range(0, 20, "number"),
        )

    @property
    def factors(self) -> tuple[float, float, float]:
        wet = float(moisture_factor(self.moisture_coefficient, self.moisture_m3_m3))
        return self.joint_factor, wet, self.spacer_conductivity_w_mk

    def constant(self, declared: Values) -> Values:
        return design_conductivity(declared, *self.factors)

    def table(self, declared: ConductivityTable) -> ConductivityTable:
        return declared.converted(self, self.constant)
