"""What the solver has to say, as data: the site translates it and puts its quantities in the reader's units."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from ..numerics.arrays import Numbers, Values, plain, some, take

Kind = Literal[
    "number",
    "temperature",
    "temperature_difference",
    "thickness",
    "diameter",
    "length",
    "area",
    "wind_speed",
    "conductivity",
    "coefficient",
    "heat_flow",
    "heat_flow_per_length",
    "heat_flux",
    "mass_flow",
    "specific_heat",
    "fraction",
    "hours",
    "mass",
    "density",
    "velocity",
    "pressure",
    "viscosity",
    "latent_heat",
    "heat_capacity",
    "volumetric_heat_capacity",
    "absolute_temperature",
    "angle",
    "seconds",
    "diffusivity",
    "surface_tension",
    "mass_flux",
    "expansion",
    "wavelength_temperature",
    "conductance",
    "energy_price",
    "emission_factor",
    "price_per_area",
    "price_per_volume",
]

SI_UNITS: dict[Kind, str] = {
    "number": "",
    "temperature": "°C",
    "temperature_difference": "K",
    "thickness": "m",
    "diameter": "m",
    "length": "m",
    "area": "m²",
    "wind_speed": "m/s",
    "conductivity": "W/(m·K)",
    "coefficient": "W/(m²·K)",
    "heat_flow": "W",
    "heat_flow_per_length": "W/m",
    "heat_flux": "W/m²",
    "mass_flow": "kg/s",
    "specific_heat": "J/(kg·K)",
    "fraction": "",
    "hours": "h",
    "mass": "kg",
    "density": "kg/m³",
    "velocity": "m/s",
    "pressure": "Pa",
    "viscosity": "Pa·s",
    "latent_heat": "J/kg",
    "heat_capacity": "J/K",
    "volumetric_heat_capacity": "J/(m³·K)",
    "absolute_temperature": "K",
    "angle": "°",
    "seconds": "s",
    "diffusivity": "m²/s",
    "surface_tension": "N/m",
    "mass_flux": "kg/(m²·s)",
    "expansion": "1/K",
    "wavelength_temperature": "µm·K",
    "conductance": "W/K",
    "energy_price": "/kWh",
    "emission_factor": "kg/kWh",
    "price_per_area": "/m²",
    "price_per_volume": "/m³",
}
# Kinds as release 1.0 named them.
_RENAMED: dict[str, Kind] = {"speed": "wind_speed"}


def gettext_noop(text: str) -> str:
    """Mark a text for the translation catalogue."""
    return text


@dataclass(frozen=True)
class Measure:
    """A value in SI, and the kind of quantity that it is: a key of `SI_UNITS`."""

    value: Numbers
    kind: Kind = "number"

    def __str__(self) -> str:
        return f"{self.value:.5g} {SI_UNITS[_RENAMED.get(self.kind, self.kind)]}".rstrip()


def temperature(value_c: Values) -> Measure:
    return Measure(value_c, "temperature")


@dataclass(frozen=True, init=False)
class Message:
    """A sentence with `{placeholders}`. A value is a Measure, another Message, or something to show as it is."""

    template: str
    values: dict[str, Any]

    def __init__(self, template: str, /, **values: Any) -> None:
        self.__dict__.update(template=template, values=values)

    def __str__(self) -> str:
        return self.template.format_map({name: str(value) for name, value in self.values.items()})


@dataclass(frozen=True)
class Notice:
    """A warning. In an array of cases, `applies` says which of them it concerns."""

    code: str
    message: Message
    applies: bool | np.bool_ | NDArray[np.bool_] = True


@dataclass(frozen=True)
class Fault:
    """Why an input is refused. `field` is its path, such as `layers.0.thickness_m`."""

    field: str
    message: Message
    applies: bool | np.bool_ | NDArray[np.bool_] = True

    def within(self, parent: str) -> "Fault":
        return Fault(f"{parent}.{self.field}" if self.field else parent, self.message, self.applies)


class InputError(ValueError):
    """Input that is out of range or impossible, with every fault that was found."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = faults
        first_cases = (take(fault, int(np.argmax(fault.applies))) for fault in faults)
        super().__init__(" ".join(f"{fault.field}: {fault.message}" for fault in first_cases))


def refuse(faults: Iterable[Fault]) -> None:
    """Raise InputError if any of these faults applies to any case."""
    found = [fault for fault in faults if some(fault.applies)]
    if found:
        raise InputError(*found)


def applicable(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    return tuple(plain(notice) for notice in notices if some(notice.applies))
