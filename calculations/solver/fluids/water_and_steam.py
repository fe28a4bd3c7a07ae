"""Water and steam, by IAPWS-IF97.

The library answers a state outside its tables with a sentinel such as −9999, so every state is checked before it is
looked up.
"""

from abc import abstractmethod
from collections.abc import Iterator

import seuif97

from ..numerics.arrays import Values
from ..working.formulas import formula
from ..working.messages import Fault, Message, temperature
from ..working.messages import gettext_noop as _
from ..working.ranges import Range
from .substance import Medium, PhaseChange, Properties, Substance

FUSION_OF_ICE_J_KG = 333_400.0

# The library's numbers for the properties. It works in MPa and kJ.
_TEMPERATURE, _DENSITY, _ENTHALPY, _SPECIFIC_HEAT, _VISCOSITY, _CONDUCTIVITY = 1, 2, 4, 8, 24, 26
_LIQUID, _VAPOUR = 0, 1
_TRIPLE_POINT_C = 0.01


@formula("mdot_c", "kg/s", _("Condensate"))
def condensate(Phi: Values, h_fg: Values) -> Values:
    return Phi / h_fg


class _FromTheTables(Substance):
    source = _("Properties of water and steam are from the IAPWS-IF97 tables.")

    @abstractmethod
    def _look_up(self, medium: Medium, temperature_c: float, wanted: int) -> float: ...

    def properties(self, medium: Medium, temperature_c: float) -> Properties:
        density, viscosity, conductivity, specific_heat_kj = (
            self._look_up(medium, temperature_c, wanted)
            for wanted in (_DENSITY, _VISCOSITY, _CONDUCTIVITY, _SPECIFIC_HEAT)
        )
        return Properties(density, viscosity, conductivity, 1000 * specific_heat_kj)

    def mean_specific_heat(self, medium: Medium, start_c: float, end_c: float) -> float:
        start, end = (self._look_up(medium, theta, _ENTHALPY) for theta in (start_c, end_c))
        return 1000 * (start - end) / (start_c - end_c)


class Water(_FromTheTables):
    """It is taken to have enough pressure to stay liquid."""

    key = "water"
    title = _("Water")
    temperatures = Range(0, 350, "temperature")

    def _look_up(self, medium: Medium, temperature_c: float, wanted: int) -> float:
        return seuif97.tx(max(temperature_c, _TRIPLE_POINT_C), _LIQUID, wanted)

    def phase_change(self, medium: Medium) -> PhaseChange:
        return PhaseChange(0.0, FUSION_OF_ICE_J_KG)


class _Steam(_FromTheTables):
    needs = ("pressure_pa",)
    pressures = Range(1e3, 20e6, "pressure")
    is_gas = condenses = True

    def _look_up(self, medium: Medium, temperature_c: float, wanted: int) -> float:
        if temperature_c < self.phase_change(medium).temperature_c + 1e-3:
            return seuif97.px(_megapascals(medium), _VAPOUR, wanted)
        return seuif97.pt(_megapascals(medium), temperature_c, wanted)

    def phase_change(self, medium: Medium) -> PhaseChange:
        liquid, vapour = (seuif97.px(_megapascals(medium), quality, _ENTHALPY) for quality in (_LIQUID, _VAPOUR))
        return PhaseChange(seuif97.px(_megapascals(medium), _VAPOUR, _TEMPERATURE), 1000 * (vapour - liquid))


def _megapascals(medium: Medium) -> float:
    assert medium.pressure_pa is not None
    return medium.pressure_pa / 1e6


class SaturatedSteam(_Steam):
    key = "saturated_steam"
    title = _("Saturated steam")
    is_saturated = True

    def temperature_faults(self, medium: Medium, temperature_c: float) -> Iterator[Fault]:
        boiling_c = self.phase_change(medium).temperature_c
        template = _("Saturated steam at this pressure is at {boiling}. Leave its temperature out.")
        yield Fault("fluid_c", Message(template, boiling=temperature(boiling_c)), abs(temperature_c - boiling_c) > 0.5)


class SuperheatedSteam(_Steam):
    key = "superheated_steam"
    title = _("Superheated steam")
    temperatures = Range(0, 800, "temperature")

    def temperature_faults(self, medium: Medium, temperature_c: float) -> Iterator[Fault]:
        yield from super().temperature_faults(medium, temperature_c)
        boiling_c = self.phase_change(medium).temperature_c
        template = _("Steam at this pressure is superheated only above {boiling}.")
        yield Fault("fluid_c", Message(template, boiling=temperature(boiling_c)), temperature_c <= boiling_c)
