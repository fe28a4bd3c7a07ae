"""Moist air at atmospheric pressure, by PsychroLib's ASHRAE formulas. Below 0 °C the dew point is the frost point."""

from collections.abc import Callable, Iterator

import numpy as np
import psychrolib

from ..numerics.arrays import Values, where
from ..working.formulas import formula
from ..working.messages import Fault, Message
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from ..working.ranges import AIR

psychrolib.SetUnitSystem(psychrolib.SI)

ATMOSPHERE_PA = 101_325.0
_COLDEST_C = -100.0


@formula("p_v", "Pa", _("Vapour pressure of the air"))
def vapour_pressure(phi: Values, p_a: Values) -> Values:
    return phi * p_a


@formula("phi_max", "", _("Highest relative humidity at which the surface stays dry"))
def humidity_ratio(p_s: Values, p_a: Values) -> Values:
    return p_s / p_a


def _for_each(function: Callable[[float], float], values: Values) -> Values:
    """PsychroLib takes one number at a time, and the cases of an array mostly share a few."""
    if not isinstance(values, np.ndarray):
        return function(float(values))
    distinct, places = np.unique(values, return_inverse=True)
    return np.array([function(value) for value in distinct.tolist()])[places]


def saturation_pressure_pa(temperature_c: Values) -> Values:
    return _for_each(psychrolib.GetSatVapPres, np.clip(temperature_c, _COLDEST_C, 200))


def humidity_faults(air_c: Values, humidity: Values) -> Iterator[Fault]:
    vapour_pa = humidity * saturation_pressure_pa(air_c)
    too_dry = Message(_("Air this dry has no dew point within the tables. Leave the humidity out."))
    yield Fault(
        "relative_humidity",
        too_dry,
        AIR.holds(air_c) & (humidity >= 0) & (vapour_pa < saturation_pressure_pa(_COLDEST_C + 1)),
    )
    too_wet = Message(_("Air at this temperature cannot be this humid at atmospheric pressure."))
    yield Fault("relative_humidity", too_wet, AIR.holds(air_c) & (humidity <= 1) & (vapour_pa > ATMOSPHERE_PA))


def dew_point_c(record: Recorder, air_c: Values, humidity: Values) -> Values:
    saturated_pa = saturation_pressure_pa(air_c)
    record.given(_("Saturation pressure at the air temperature, from the ASHRAE tables"), "p_a", saturated_pa, "Pa")
    vapour_pa = record(vapour_pressure, humidity, saturated_pa)
    found_c = _for_each(lambda pressure_pa: psychrolib.GetTDewPointFromVapPres(101.0, pressure_pa), vapour_pa)
    # The inversion is iterative, and must not leave saturated air a hair above its own dew point.
    found_c = where(humidity >= 1, air_c, np.minimum(found_c, air_c))
    record.given(_("Dew point: where the saturation pressure is that vapour pressure"), "theta_d", found_c, "°C")
    return found_c


def highest_humidity(record: Recorder, air_c: Values, surface_c: Values) -> Values:
    at_surface_pa = saturation_pressure_pa(np.minimum(surface_c, air_c))
    record.given(_("Saturation pressure at the coldest surface"), "p_s", at_surface_pa, "Pa")
    return record(humidity_ratio, at_surface_pa, saturation_pressure_pa(air_c))


def pressure_at_altitude_pa(altitude_m: float) -> float:
    """In the standard atmosphere."""
    return psychrolib.GetStandardAtmPressure(altitude_m)
