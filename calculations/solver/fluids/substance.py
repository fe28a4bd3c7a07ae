"""What a user says of the medium, and what each entry in the registry of media provides."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..working import ranges
from ..working.messages import Fault, Message, temperature
from ..working.messages import gettext_noop as _
from ..working.ranges import Range

_NEWTON_STEPS, _COLDEST_GAS_C = 4, -200.0


@dataclass(frozen=True)
class Medium:
    # A key of `MEDIA`.
    type: str
    # Absolute.
    pressure_pa: float | None = None
    # For the inner film, where the case has no mass flow.
    velocity_m_s: float | None = None
    density_kg_m3: float | None = None
    viscosity_pa_s: float | None = None
    conductivity_w_mk: float | None = None
    specific_heat_j_kgk: float | None = None
    # The share of saturated steam that is vapour, by mass.
    dryness: float | None = None
    # Of a glycol in water.
    mass_fraction: float | None = None
    # One of its substance's `names`.
    name: str | None = None


class Properties(NamedTuple):
    density_kg_m3: float
    viscosity_pa_s: float
    conductivity_w_mk: float
    specific_heat_j_kgk: float


class PhaseChange(NamedTuple):
    """Where a fluid freezes or condenses as it cools, and the heat that it then gives up."""

    temperature_c: float
    # None where it sets gradually.
    latent_heat_j_kg: float | None


class Substance(ABC):
    """One type of medium. A form shows the fields of `Medium` that it needs or may use, and no others."""

    key: str
    title: str
    # Where its properties come from, for the procedure.
    source = ""
    # What a result with it assumes.
    caveat = ""
    needs: tuple[str, ...] = ()
    may_use: tuple[str, ...] = ()
    # The title of each `name` that it takes, and what else each may be called.
    names: Mapping[str, str] = {}
    other_names: Mapping[str, str] = {}
    temperatures = ranges.FLUID
    pressures = Range(1e3, 1e7, "pressure")
    # Beyond its range it may be solid, and there is no model of that.
    is_fitted = False
    is_gas = False
    # It turns to liquid as it cools, where the others freeze or stay as they are.
    condenses = False
    # It is at its change of phase, so its pressure sets its temperature and its inner film is negligible.
    is_saturated = False
    # It turns to vapour as it gains heat.
    boils = False

    @abstractmethod
    def properties(self, medium: Medium, temperature_c: float) -> Properties: ...

    def phase_change(self, medium: Medium) -> PhaseChange | None:
        return None

    def dew_point_c(self, medium: Medium) -> float | None:
        """Of the water that a gas holds."""
        return None

    def faults(self, medium: Medium) -> Iterable[Fault]:
        """Of a medium that has all that it needs."""
        return ()

    def key_of(self, name: str) -> str:
        """For a name however it is spelt. An unknown one stays as it is."""
        spellings = {
            _letters(text): key for text, key in ({key: key for key in self.names} | dict(self.other_names)).items()
        }
        return spellings.get(_letters(name), name)

    def mean_specific_heat(self, medium: Medium, start_c: float, end_c: float) -> float:
        return self.properties(medium, (start_c + end_c) / 2).specific_heat_j_kgk

    def range_of(self, medium: Medium) -> Range:
        return self.temperatures

    def temperature_faults(self, medium: Medium, temperature_c: float) -> Iterator[Fault]:
        if self.is_saturated and (change := self.phase_change(medium)):
            template = _("At this pressure it is at {boiling}. Leave its temperature out.")
            message = Message(template, boiling=temperature(change.temperature_c))
            yield Fault("fluid_c", message, abs(temperature_c - change.temperature_c) > 0.5)
            return
        outside = self.range_of(medium).check("fluid_c", temperature_c)
        message = Message(_("This is outside the medium's tables. {rule}"), rule=outside.message)
        yield Fault("fluid_c", message, outside.applies)


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))


class GasState(NamedTuple):
    temperature_c: float
    density_kg_m3: float
    viscosity_pa_s: float
    # Only in wet steam. It is below 0 once all has condensed.
    dryness: float | None = None


class Gas(Substance):
    """A medium that expands as friction takes its pressure. Enthalpies may be from any zero."""

    is_gas = True

    @abstractmethod
    def enthalpy_j_kg(self, medium: Medium, temperature_c: float) -> float: ...

    @abstractmethod
    def state(self, medium: Medium, pressure_pa: float, enthalpy_j_kg: float) -> GasState:
        """At another pressure than the medium's own."""


class IdealGas(Gas):
    """At 1 atm, unless it has a pressure."""

    may_use = ("pressure_pa",)

    def enthalpy_j_kg(self, medium: Medium, temperature_c: float) -> float:
        # Gauss's two points are exact for a cubic specific heat.
        at_points = (self.properties(medium, temperature_c * (0.5 + side / 12**0.5)) for side in (-1, 1))
        return temperature_c * sum(one.specific_heat_j_kgk for one in at_points) / 2

    def state(self, medium: Medium, pressure_pa: float, enthalpy_j_kg: float) -> GasState:
        medium, temperature_c = replace(medium, pressure_pa=pressure_pa), 0.0
        for _step in range(_NEWTON_STEPS):
            here = self.properties(medium, temperature_c)
            temperature_c += (enthalpy_j_kg - self.enthalpy_j_kg(medium, temperature_c)) / here.specific_heat_j_kgk
            temperature_c = min(max(temperature_c, _COLDEST_GAS_C), self.temperatures.high + 100)
        return GasState(temperature_c, *self.properties(medium, temperature_c)[:2])
