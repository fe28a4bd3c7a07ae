"""The accepted range of every number that the solver takes."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..numerics.arrays import Values, every
from .messages import Fault, Kind, Measure, Message
from .messages import gettext_noop as _


@dataclass(frozen=True)
class Range:
    low: float
    high: float
    kind: Kind

    def holds(self, value: Values) -> Any:
        return (value >= self.low) & (value <= self.high)

    def check(self, field: str, value: Values) -> Fault:
        low, high = Measure(self.low, self.kind), Measure(self.high, self.kind)
        message = Message(_("Must be between {low} and {high}."), low=low, high=high)
        return Fault(field, message, np.logical_not(self.holds(value)))


FLUID = Range(-273, 1800, "temperature")
AIR = Range(-90, 200, "temperature")
MATERIAL_TEMPERATURE = Range(-273.15, 3000, "temperature")
HUMIDITY = Range(0, 1, "fraction")
WIND = Range(0, 100, "wind_speed")
EMISSIVITY = Range(0, 1, "number")
CONDUCTIVITY = Range(0.00001, 500, "conductivity")
THICKNESS = Range(0, 5, "thickness")
DIAMETER = Range(0.001, 200, "diameter")
SIDE = Range(0.001, 1000, "length")
LINE_LENGTH = Range(0.001, 1e6, "length")
COEFFICIENT = Range(0.01, 1e9, "coefficient")
MASS_FLOW = Range(1e-6, 1e5, "mass_flow")
SPECIFIC_HEAT = Range(10, 1e5, "specific_heat")
HEAT_FLOW_PER_LENGTH = Range(0.001, 1e9, "heat_flow_per_length")
HEAT_FLUX = Range(0.001, 1e9, "heat_flux")

MAX_LAYERS = 10
MAX_TABLE_POINTS = 100


def check_ranges(owner: object, **ranges: Range) -> Iterator[Fault]:
    """Check the named attributes. One that is None was left out, and passes."""
    for field, accepted in ranges.items():
        value = getattr(owner, field)
        if value is not None and not every(accepted.holds(value)):
            yield accepted.check(field, value)


def check_choice(field: str, value: str, choices: tuple[str, ...]) -> Iterator[Fault]:
    if value not in choices:
        yield Fault(field, Message(_("Must be one of: {choices}."), choices=", ".join(choices)))
