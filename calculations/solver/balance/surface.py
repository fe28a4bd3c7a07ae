"""The outer surface of a face: how readily it sheds heat at a given temperature."""

from dataclasses import dataclass

import numpy as np

from ..model.options import Burial
from ..model.problem import Problem
from ..numerics.arrays import Values
from ..standards.base import Air, Convection, Standard
from ..standards.faces import Face
from ..working.formulas import formula
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder

# A surface that cannot radiate, at the temperature of still air, has no coefficient at all. No heat flows there
# whatever the resistance, so this only keeps 1/h finite.
_LEAST_COEFFICIENT = 1e-12


@formula("R_E", "m·K/W", _("Resistance of the soil"))
def soil_resistance(H: Values, D_e: Values, lambda_E: Values, pi: float = np.pi) -> Values:
    return np.arccosh(2 * H / D_e) / (2 * pi * lambda_E)


@formula("h", "W/(m²·K)", _("The soil as a surface coefficient, in place of the outer film"))
def soil_coefficient(R_E: Values, D_e: Values, pi: float = np.pi) -> Values:
    return 1 / (R_E * pi * D_e)


@dataclass
class Coefficient:
    total_w_m2k: Values
    radiation_w_m2k: Values
    convection: Convection


@dataclass
class Surface:
    standard: Standard
    face: Face
    air_c: Values
    wind_m_s: Values
    emissivity: Values
    forced_only: bool
    given_w_m2k: Values
    buried: Burial | None

    @classmethod
    def of(cls, problem: Problem, face: Face) -> "Surface":
        return cls(
            problem.method,
            face,
            problem.ambient.air_c,
            problem.ambient.wind_m_s,
            problem.emissivity,
            problem.astm_convection == "forced",
            problem.outer_h_w_m2k,
            problem.buried,
        )

    def coefficient(self, record: Recorder, surface_c: Values) -> Coefficient:
        if self.given_w_m2k is not None:
            record.given(_("Surface coefficient, as given"), "h", self.given_w_m2k, "W/(m²·K)")
            return Coefficient(self.given_w_m2k, 0.0, Convection(self.given_w_m2k))
        if self.buried is not None:
            # A search may try insulation that breaks the ground. Its answer is refused if it does.
            depth_m = np.maximum(self.buried.depth_m, 0.500001 * self.face.span_m)
            resistance = record(soil_resistance, depth_m, self.face.span_m, self.buried.soil_conductivity_w_mk)
            equivalent = record(soil_coefficient, resistance, self.face.span_m)
            return Coefficient(equivalent, 0.0, Convection(equivalent))
        air = Air(surface_c, self.air_c, self.wind_m_s, self.forced_only)
        radiation = self.standard.radiation(record.section(_("Radiation")), air, self.emissivity)
        convection = self.standard.convection(record.section(_("Convection")), self.face, air)
        total = record(self.standard.total_coefficient, radiation, convection.h_w_m2k)
        return Coefficient(np.maximum(total, _LEAST_COEFFICIENT), radiation, convection)
