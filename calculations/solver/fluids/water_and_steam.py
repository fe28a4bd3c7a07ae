"""Water and steam, by IAPWS-IF97.

The library answers a state outside its tables with a sentinel such as −9999, so every state is checked before it is
looked up.
"""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import replace

import seuif97

from ..numerics.arrays import Values
from ..working.formulas import formula
from ..working.messages import Fault, Message, temperature
from ..working.messages import gettext_noop as _
from ..working.ranges import Range
from .coolprop import look_up
from .substance import Gas, GasState, Medium, PhaseChange, Properties, Substance

FUSION_OF_ICE_J_KG = 333_400.0

# The library's numbers for the properties. It works in MPa and kJ.
_TEMPERATURE, _DENSITY, _ENTHALPY, _SPECIFIC_HEAT, _VISCOSITY, _CONDUCTIVITY = 1, 2, 4, 8, 24, 26
_LIQUID, _VAPOUR = 0, 1
_TRIPLE_POINT_C, _HOTTEST_STEAM_C = 0.01, 800
_MOST_NEWTON_STEPS = 12
# The library leaves out the rise of the conductivity towards the critical point. Above this boiling point that
# passes 0.5 %, so CoolProp supplies it.
_ENHANCED_FROM_C = 225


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
    key = "water"
    title = _("Water")
    caveat = _("The water is pure, and has enough pressure to stay liquid.")
    temperatures = Range(0, 350, "temperature")

    def _look_up(self, medium: Medium, temperature_c: float, wanted: int) -> float:
        if wanted == _CONDUCTIVITY and temperature_c > _ENHANCED_FROM_C:
            return look_up("L", "T", temperature_c + 273.15, "Q", _LIQUID, "IF97::Water")
        return seuif97.tx(max(temperature_c, _TRIPLE_POINT_C), _LIQUID, wanted)

    def phase_change(self, medium: Medium) -> PhaseChange:
        return PhaseChange(0.0, FUSION_OF_ICE_J_KG)


class _Steam(_FromTheTables, Gas):
    needs = ("pressure_pa",)
    pressures = Range(1e3, 20e6, "pressure")
    condenses = True

    def _look_up(self, medium: Medium, temperature_c: float, wanted: int) -> float:
        boiling_c = self.phase_change(medium).temperature_c
        if wanted == _CONDUCTIVITY and boiling_c > _ENHANCED_FROM_C:
            state = ("Q", _VAPOUR) if temperature_c < boiling_c + 0.1 else ("T", temperature_c + 273.15)
            return look_up("L", "P", medium.pressure_pa, *state, "IF97::Water")
        if temperature_c < boiling_c + 1e-3:
            return seuif97.px(_megapascals(medium), _VAPOUR, wanted)
        return seuif97.pt(_megapascals(medium), temperature_c, wanted)

    def phase_change(self, medium: Medium) -> PhaseChange:
        return PhaseChange(seuif97.px(_megapascals(medium), _VAPOUR, _TEMPERATURE), _latent_heat_j_kg(medium))

    def enthalpy_j_kg(self, medium: Medium, temperature_c: float) -> float:
        wetness = 1 - (medium.dryness or 1)
        return 1000 * self._look_up(medium, temperature_c, _ENTHALPY) - wetness * _latent_heat_j_kg(medium)

    def state(self, medium: Medium, pressure_pa: float, enthalpy_j_kg: float) -> GasState:
        """Wet steam is taken as one even mixture, with its vapour's viscosity."""
        medium, megapascals = replace(medium, pressure_pa=pressure_pa, dryness=None), pressure_pa / 1e6
        boiling_c, latent_j_kg = self.phase_change(medium).temperature_c, _latent_heat_j_kg(medium)
        superheat_j_kg = enthalpy_j_kg - 1000 * seuif97.px(megapascals, _VAPOUR, _ENTHALPY)
        if superheat_j_kg <= 0:
            dryness = 1 + superheat_j_kg / latent_j_kg
            viscosity = seuif97.px(megapascals, _VAPOUR, _VISCOSITY)
            return GasState(boiling_c, _wet_density(megapascals, max(dryness, 0)), viscosity, dryness)
        temperature_c = boiling_c
        for _step in range(_MOST_NEWTON_STEPS):
            here_kj, specific_heat_kj = (
                self._look_up(medium, temperature_c, one) for one in (_ENTHALPY, _SPECIFIC_HEAT)
            )
            change = (enthalpy_j_kg / 1000 - here_kj) / specific_heat_kj
            temperature_c = min(max(temperature_c + change, boiling_c), _HOTTEST_STEAM_C)
            if abs(change) < 1e-6:
                break
        return GasState(temperature_c, *(self._look_up(medium, temperature_c, one) for one in (_DENSITY, _VISCOSITY)))


def _latent_heat_j_kg(medium: Medium) -> float:
    liquid, vapour = (seuif97.px(_megapascals(medium), quality, _ENTHALPY) for quality in (_LIQUID, _VAPOUR))
    return 1000 * (vapour - liquid)


def _wet_density(megapascals: float, dryness: float) -> float:
    liquid, vapour = (seuif97.px(megapascals, quality, _DENSITY) for quality in (_LIQUID, _VAPOUR))
    return 1 / (dryness / vapour + (1 - dryness) / liquid)


def _megapascals(medium: Medium) -> float:
    assert medium.pressure_pa is not None
    return medium.pressure_pa / 1e6


class SaturatedSteam(_Steam):
    key = "saturated_steam"
    title = _("Saturated steam")
    may_use = ("dryness",)
    is_saturated = True

    def properties(self, medium: Medium, temperature_c: float) -> Properties:
        vapour = super().properties(medium, temperature_c)
        return vapour._replace(density_kg_m3=_wet_density(_megapascals(medium), medium.dryness or 1))


class SuperheatedSteam(_Steam):
    key = "superheated_steam"
    title = _("Superheated steam")
    caveat = _("No steam condenses until all of it reaches saturation. On a cold wall, some does so sooner.")
    temperatures = Range(0, _HOTTEST_STEAM_C, "temperature")

    def temperature_faults(self, medium: Medium, temperature_c: float) -> Iterator[Fault]:
        yield from super().temperature_faults(medium, temperature_c)
        boiling_c = self.phase_change(medium).temperature_c
        template = _("Steam at this pressure is superheated only above {boiling}.")
        yield Fault("fluid_c", Message(template, boiling=temperature(boiling_c)), temperature_c <= boiling_c)
