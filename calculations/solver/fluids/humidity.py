"""Moist air at atmospheric pressure, by the ASHRAE Handbook, Fundamentals, chapter 1, equations 3, 5 and 6.

Below 0 °C the dew point is the frost point. PsychroLib has these formulas too, but keeps its units in a global that any
other caller can change, and has no supercooled water.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Mask, Values, some, where
from ..working.formulas import formula
from ..working.messages import Fault, Message
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Recorder
from ..working.ranges import AIR

ATMOSPHERE_PA = 101_325.0
HUMIDITY_OVER = ("ice", "water")
_COLDEST_C, _TRIPLE_POINT_C = -100.0, 0.01
_NEWTON_STEPS = 4


@formula("p_v", "Pa", _("Vapour pressure of the air"))
def vapour_pressure(phi: Values, p_a: Values) -> Values:
    return phi * p_a


@formula("phi_max", "", _("Highest relative humidity at which the surface stays dry"))
def humidity_ratio(p_s: Values, p_a: Values) -> Values:
    return p_s / p_a


def _log_saturation(kelvin: Values, over_ice: Mask) -> Values:
    powers = -4.8640239e-2 * kelvin + 4.1764768e-5 * kelvin**2 - 1.4452093e-8 * kelvin**3
    water = -5.8002206e3 / kelvin + 1.3914993 + powers + 6.5459673 * np.log(kelvin)
    if not some(over_ice):
        return water
    powers = -9.677843e-3 * kelvin + 6.2215701e-7 * kelvin**2 + 2.0747825e-9 * kelvin**3 - 9.484024e-13 * kelvin**4
    return where(over_ice, -5.6745359e3 / kelvin + 6.3925247 + powers + 4.1635019 * np.log(kelvin), water)


def saturation_pressure_pa(temperature_c: Values, over: str = "ice") -> Values:
    """`over` matters only below 0 °C."""
    held_c = np.minimum(np.maximum(temperature_c, _COLDEST_C), 200)
    return np.exp(_log_saturation(held_c + 273.15, (held_c <= _TRIPLE_POINT_C) & (over == "ice")))


def saturation_temperature_c(pressure_pa: Values) -> Values:
    """By Newton's method in 1/T, against which ln p is nearly straight."""
    over_ice, target, inverse = pressure_pa <= _TRIPLE_POINT_PA, np.log(pressure_pa), 1 / 273.16
    for _step in range(_NEWTON_STEPS):
        here, nearby = (_log_saturation(1 / (inverse + nudge), over_ice) for nudge in (0, 1e-8))
        inverse = inverse + (target - here) * 1e-8 / (nearby - here)
    return 1 / inverse - 273.15


_TRIPLE_POINT_PA, _DRIEST_PA = (saturation_pressure_pa(theta) for theta in (_TRIPLE_POINT_C, _COLDEST_C + 1))


@dataclass(frozen=True)
class MoistAir:
    air_c: Values
    humidity: Values
    over: str

    @property
    def saturated_pa(self) -> Values:
        return saturation_pressure_pa(self.air_c, self.over)

    @property
    def is_saturated(self) -> Mask:
        """Air that is not saturated over water may still be so over ice."""
        return self.humidity * self.saturated_pa >= saturation_pressure_pa(self.air_c)

    def faults(self) -> Iterator[Fault]:
        vapour_pa, valid = self.humidity * self.saturated_pa, AIR.holds(self.air_c)
        too_dry = Message(_("Air this dry has no dew point within the tables. Leave the humidity out."))
        yield Fault("relative_humidity", too_dry, valid & (self.humidity >= 0) & (vapour_pa < _DRIEST_PA))
        too_wet = Message(_("Air at this temperature cannot be this humid at atmospheric pressure."))
        yield Fault("relative_humidity", too_wet, valid & (self.humidity <= 1) & (vapour_pa > ATMOSPHERE_PA))

    def dew_point_c(self, record: Recorder = SILENT) -> Values:
        saturated_pa = self.saturated_pa
        if record and self.air_c < 0:
            over_ice = _("The air is below 0 °C, and its humidity is taken over ice.")
            record.note(
                over_ice if self.over == "ice" else _("The air is below 0 °C, and its humidity is taken over water.")
            )
        record.given(_("Saturation pressure at the air temperature, from the ASHRAE tables"), "p_a", saturated_pa, "Pa")
        vapour_pa = record(vapour_pressure, self.humidity, saturated_pa)
        # The inversion is iterative, and must not leave saturated air a hair from its own dew point.
        found_c = where(
            vapour_pa == saturation_pressure_pa(self.air_c), self.air_c, saturation_temperature_c(vapour_pa)
        )
        record.given(_("Dew point: where the saturation pressure is that vapour pressure"), "theta_d", found_c, "°C")
        return found_c

    def highest_humidity(self, record: Recorder, surface_c: Values) -> Values:
        at_surface_pa = np.minimum(saturation_pressure_pa(surface_c), self.saturated_pa)
        record.given(_("Saturation pressure at the coldest surface"), "p_s", at_surface_pa, "Pa")
        return record(humidity_ratio, at_surface_pa, self.saturated_pa)


def pressure_at_altitude_pa(altitude_m: float) -> float:
    """In the standard atmosphere."""
    return ATMOSPHERE_PA * (1 - 2.25577e-5 * altitude_m) ** 5.2559
