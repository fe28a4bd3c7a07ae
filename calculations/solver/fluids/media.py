"""The registry of media, and a medium at its temperature. One case at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..numerics.arrays import SameForAllCases
from ..working import ranges
from ..working.messages import Fault, InputError, Message, refuse, temperature
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from ..working.ranges import Range, check_choice, check_ranges
from .air import DryAir
from .flue_gas import FlueGas
from .given import GivenProperties
from .heat_transfer_liquids import EthyleneGlycol, PropyleneGlycol, ThermalOil
from .liquefied_gases import LiquefiedGas
from .substance import Medium, Substance
from .water_and_steam import SaturatedSteam, SuperheatedSteam, Water

MEDIA: dict[str, Substance] = {
    substance.key: substance
    for substance in (
        Water(),
        SaturatedSteam(),
        SuperheatedSteam(),
        DryAir(),
        FlueGas(),
        EthyleneGlycol(),
        PropyleneGlycol(),
        ThermalOil(),
        LiquefiedGas(),
        GivenProperties(),
    )
}

NO_TEMPERATURE = Fault("fluid_c", Message(_("Give the fluid's temperature.")))


@dataclass(frozen=True)
class Fluid(SameForAllCases):
    """A medium at its temperature."""

    medium: Medium
    temperature_c: float
    density_kg_m3: float
    viscosity_pa_s: float
    conductivity_w_mk: float
    specific_heat_j_kgk: float
    # Where it freezes or condenses as it cools, and the heat that it then gives up.
    changes_at_c: float | None = None
    latent_heat_j_kg: float | None = None

    @property
    def substance(self) -> Substance:
        return MEDIA[self.medium.type]

    @property
    def is_gas(self) -> bool:
        """A medium that is given by its properties does not say, but no liquid is this light."""
        return self.substance.is_gas or (self.substance.phase_change(self.medium) is None and self.density_kg_m3 < 60)

    @property
    def dew_point_c(self) -> float | None:
        return self.substance.dew_point_c(self.medium)

    def check_reaches(self, temperature_c: float, field: str) -> None:
        """Raises InputError if its properties are not known at a temperature that it would come to."""
        if self.substance.is_fitted and not (fitted := self.substance.range_of(self.medium)).holds(temperature_c):
            template = _("The fluid would be at {reached}, and its properties are known only from {low} to {high}.")
            ends = {"low": temperature(fitted.low), "high": temperature(fitted.high)}
            raise InputError(Fault(field, Message(template, reached=temperature(temperature_c), **ends)))

    def mean_specific_heat(self, end_c: float) -> float:
        """From its own temperature to another, short of any change of phase."""
        if self.changes_at_c is not None:
            end_c = max(end_c, self.changes_at_c)
        if abs(end_c - self.temperature_c) < 0.1:
            return self.specific_heat_j_kgk
        return self.substance.mean_specific_heat(self.medium, self.temperature_c, end_c)


def fluid_of(record: Recorder, medium: Medium, fluid_c: float | None) -> Fluid:
    refuse(fault.within("medium") for fault in check_choice("type", medium.type, tuple(MEDIA)))
    substance = MEDIA[medium.type]
    medium = replace(medium, name=medium.name and substance.key_of(medium.name))
    refuse(fault.within("medium") for fault in _medium_faults(medium))
    refuse(fault.within("medium") for fault in substance.faults(medium))
    if fluid_c is not None:
        refuse(substance.temperature_faults(medium, fluid_c))
    change = substance.phase_change(medium)
    if substance.is_saturated and change:
        fluid_c = change.temperature_c
    if fluid_c is None:
        raise InputError(NO_TEMPERATURE)
    fluid = Fluid(medium, fluid_c, *substance.properties(medium, fluid_c), *(change or (None, None)))
    _record_properties(record, fluid)
    return fluid


def _medium_faults(medium: Medium) -> Iterator[Fault]:
    substance = MEDIA[medium.type]
    if medium.name is not None and substance.names:
        yield from check_choice("name", medium.name, tuple(substance.names))
    yield from check_ranges(
        medium,
        pressure_pa=substance.pressures,
        velocity_m_s=Range(0.001, 300, "velocity"),
        density_kg_m3=Range(0.001, 25_000, "density"),
        viscosity_pa_s=Range(1e-7, 1e4, "viscosity"),
        conductivity_w_mk=ranges.CONDUCTIVITY,
        specific_heat_j_kgk=ranges.SPECIFIC_HEAT,
        mass_fraction=Range(0.01, 0.6, "fraction"),
        dryness=Range(0.5, 1, "fraction"),
    )
    used = ("type", "velocity_m_s", *substance.needs, *substance.may_use)
    for name, value in vars(medium).items():
        if value is None and name in substance.needs:
            yield Fault(name, Message(_("This medium needs it.")))
        elif value is not None and name not in used:
            yield Fault(name, Message(_("This medium does not use it. Leave it out.")))


def _record_properties(record: Recorder, fluid: Fluid) -> None:
    if fluid.substance.source:
        record.note(fluid.substance.source)
    if fluid.substance.condenses or fluid.substance.boils:
        record.given(_("Absolute pressure"), "p", fluid.medium.pressure_pa, "Pa")
        record.given(_("Saturation temperature"), "theta_sat", fluid.changes_at_c, "°C")
        record.given(_("Latent heat"), "h_fg", fluid.latent_heat_j_kg, "J/kg")
        record.all_given((_("Dryness"), "x", fluid.medium.dryness, ""))
    record.given(_("Density"), "rho", fluid.density_kg_m3, "kg/m³")
    record.given(_("Dynamic viscosity"), "mu", fluid.viscosity_pa_s, "Pa·s")
    record.given(_("Conductivity"), "k_f", fluid.conductivity_w_mk, "W/(m·K)")
    record.given(_("Specific heat"), "c_p", fluid.specific_heat_j_kgk, "J/(kg·K)")
