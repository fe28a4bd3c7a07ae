"""Air at 1 atm and saturated liquid water, as the solver already knows them."""

from dataclasses import dataclass

from ..solver.fluids import Medium, fluid_of
from ..solver.working import SILENT


@dataclass(frozen=True)
class Properties:
    density_kg_m3: float
    viscosity_pa_s: float
    conductivity_w_mk: float
    specific_heat_j_kgk: float
    expansion_per_k: float

    @property
    def kinematic_viscosity_m2_s(self) -> float:
        return self.viscosity_pa_s / self.density_kg_m3

    @property
    def prandtl(self) -> float:
        return self.viscosity_pa_s * self.specific_heat_j_kgk / self.conductivity_w_mk


def properties_of(substance: str, temperature_c: float) -> Properties:
    """`substance` is air or water. Raises InputError, for `fluid_c`, outside its tables."""
    medium = Medium(substance)
    fluid = fluid_of(SILENT, medium, temperature_c)
    expansion = 1 / (temperature_c + 273.15)
    if substance == "water":
        colder, warmer = max(temperature_c - 0.5, 0.01), min(temperature_c + 0.5, 350.0)
        denser, lighter = (fluid_of(SILENT, medium, theta).density_kg_m3 for theta in (colder, warmer))
        expansion = (denser - lighter) / (fluid.density_kg_m3 * (warmer - colder))
    return Properties(
        fluid.density_kg_m3, fluid.viscosity_pa_s, fluid.conductivity_w_mk, fluid.specific_heat_j_kgk, expansion
    )
