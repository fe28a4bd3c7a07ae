"""The request of each calculation. A form, a JSON body and a line list's rows all become one of these."""

from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from ...solver import STANDARDS
from ...solver.transient import NEW_STEEL_M
from .base import KeyOf, Number, Strict
from .parts import (
    Ambient,
    BoxTank,
    Bridges,
    Burial,
    Cable,
    Code,
    Contents,
    CylindricalTank,
    Design,
    Duct,
    HeatUp,
    Layer,
    Limits,
    Medium,
    Pipe,
    Prices,
    Shell,
    Sphere,
    Wall,
)


class Request(Strict):
    procedure: bool = False
    """Adds the steps to the answer."""


class ElementRequest(Request):
    """What every calculation of an insulated element states."""

    standard: Annotated[str, KeyOf(lambda: list(STANDARDS))]
    element: Wall | Pipe | Sphere | Duct | CylindricalTank | BoxTank = Field(discriminator="type")
    """Dimensions are those of the bare element, outside."""
    fluid_c: Number | None = None
    """Needed unless the medium is saturated steam."""
    ambient: Ambient
    emissivity: Number | None = None
    """Of the outer surface. Needed unless `outer_h_w_m2k` or `buried` is given."""
    layers: list[Layer]
    """Innermost first. Empty for a bare surface."""
    astm_convection: Literal["combined", "forced"] = "combined"
    outer_h_w_m2k: Number | None = None
    """A total surface coefficient, in place of the standard's."""
    inner_h_w_m2k: Number | None = None
    shell: Shell | None = None
    medium: Medium | None = None
    bridges: Bridges | None = None
    buried: Burial | None = None
    design: Design | None = None
    rigid_sections: bool = False
    """A pipe's thicknesses are nominal, and the real ones of ASTM C585's sections are used."""
    thickness_series: Literal["metric", "inch", "elastomeric"] = "metric"
    """The commercial thicknesses, where one is sought and the product lists none of its own."""


class HeatFlowRequest(ElementRequest):
    """Every layer has its thickness."""

    code: Code | None = None
    """Adds `compliance` to the answer."""


class ThicknessRequest(ElementRequest):
    limits: Limits


class TemperatureDropRequest(ElementRequest):
    """For a pipe or a duct. `fluid_c` is the temperature at the inlet."""

    mass_flow_kg_s: float | None = None
    """Without a flow, it finds the least that arrives at `required_outlet_c`."""
    volume_flow_m3_s: float | None = None
    """In place of that, at the inlet. It needs a medium."""
    specific_heat_j_kgk: float | None = None
    """Needed unless a medium supplies it."""
    required_outlet_c: float | None = None
    """Sizes the layer whose thickness is null."""
    pressure_drop: bool = False
    """Integrates friction too, for steam and gases. It needs `shell`, for the bore."""
    roughness_m: float = NEW_STEEL_M

    @property
    def finds_flow(self) -> bool:
        return self.mass_flow_kg_s is None and self.volume_flow_m3_s is None


class CoolingRequest(ElementRequest):
    """Give `until_c` for a time, `after_hours` for a temperature, or `until_c` and `required_hours` for a thickness."""

    contents: Contents | None = None
    until_c: float | None = None
    after_hours: float | None = None
    required_hours: float | None = None
    required_until: Literal["until_c", "frozen_fraction"] = "until_c"
    """What must not be reached within `required_hours`."""
    frozen_fraction: float = 0.25
    valve_cut: float = 0
    """The fraction by which valves shorten every time."""


class HeatTracingRequest(ElementRequest):
    """`fluid_c` is the temperature to hold, and `ambient` the coldest air with its wind."""

    safety_factor: Number = 1.1
    cable: Cable | None = None
    warmest_air_c: float | None = None
    """For the temperature that the cable would reach if left on, in still air. `air_c` by default."""
    heat_up: HeatUp | None = None
    contents: Contents | None = None
    """For `heat_up`."""


class EconomicsRequest(ElementRequest):
    limits: Limits | None = None
    economics: Prices


class ThicknessTableRequest(ElementRequest):
    """A pipe, with one layer to size. The two lists override its own diameter and temperature."""

    outer_diameters_m: list[float]
    """At most 60."""
    fluid_temperatures_c: list[float]
    """At most 40."""
    wall_thicknesses_m: list[float] | None = None
    """One for each diameter, in place of that of `shell`."""
    flat: bool = False
    """Adds a last row, for a vertical wall 3 m high."""
    limits: Limits | None = None
    economics: Prices | None = None
    """Gives the economic thickness, within any limits."""

    @model_validator(mode="before")
    @classmethod
    def _needs_no_diameter(cls, body: Any) -> Any:
        element = body.get("element") if isinstance(body, dict) else None
        if isinstance(element, dict) and element.get("type") == "pipe":
            return body | {"element": element | {"outer_diameter_m": 1.0}}
        return body


class RecommendRequest(ThicknessRequest):
    """The layer to fill is `{"thickness_m": null}`."""

    manufacturer: str | None = None
    """Only this maker's products."""
    suitable_forms_only: bool = False
    """Leave out products whose forms do not suit the element."""


class AirGapRequest(Request):
    """A horizontal pipe in still air, a closed gap, then the layers."""

    pipe_diameter_m: float
    gap_m: float
    layers: list[Layer]
    pipe_c: float
    air_c: float
    pipe_emissivity: float
    lining_emissivity: float
    emissivity: float
    pressure_pa: float | None = None
    """1 atm by default."""
    altitude_m: float | None = None
    """In place of the pressure."""
    eccentricity_m: float = 0
    lining_difference_k: float | None = None
    """How much hotter the lining's top is than its bottom. For a single layer."""
    surface_difference_k: float | None = None
