"""The parts that requests share. What their values may be is the solver's to say."""

from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from ... import solver
from ...reference.wall_materials import WALL_MATERIALS
from ...solver import fluids, transient
from ...solver.model import BARE_STEEL
from .base import KeyOf, Name, Number, Pair, Part, Strict


class Wall(Part):
    type: Literal["wall"]
    height_m: Number
    width_m: Number
    orientation: Literal["vertical", "facing_up", "facing_down"] = "vertical"
    wind_length_m: Number | None = None
    """The length along the wind under ASTM. The height by default."""

    solver_type = solver.Wall


class Pipe(Part):
    type: Literal["pipe"]
    outer_diameter_m: Number
    length_m: Number = 1
    orientation: Literal["horizontal", "vertical"] = "horizontal"

    solver_type = solver.Pipe


class Sphere(Part):
    type: Literal["sphere"]
    outer_diameter_m: Number

    solver_type = solver.Sphere


class Duct(Part):
    type: Literal["duct"]
    side_a_m: Number
    side_b_m: Number
    length_m: Number = 1

    solver_type = solver.Duct


class CylindricalTank(Part):
    type: Literal["cylindrical_tank"]
    outer_diameter_m: Number
    length_m: Number
    orientation: Literal["vertical", "horizontal"] = "vertical"

    solver_type = solver.CylindricalTank


class BoxTank(Part):
    type: Literal["box_tank"]
    side_a_m: Number
    side_b_m: Number
    length_m: Number

    solver_type = solver.BoxTank


class Ambient(Part):
    air_c: Number
    wind_m_s: Number = 0
    """0 is still air."""
    relative_humidity: Number | None = None
    """0 to 1. Adds the dew point to the answer."""
    humidity_over: Literal["ice", "water"] = "ice"
    """What a humidity below 0 °C refers to. Weather data are over water."""

    solver_type = solver.Ambient


class Medium(Part):
    """Supplies the specific heat, the inner film and, for steam, the condensate. `given` needs all four properties."""

    type: Annotated[str, KeyOf(lambda: list(fluids.MEDIA))]
    pressure_pa: float | None = None
    """Absolute. Steam needs it; air takes 1 atm without it."""
    velocity_m_s: float | None = None
    """For the inner film, where there is no mass flow."""
    density_kg_m3: float | None = None
    viscosity_pa_s: float | None = None
    conductivity_w_mk: float | None = None
    specific_heat_j_kgk: float | None = None
    dryness: float | None = None
    """Of saturated steam at the inlet. 1 by default."""
    mass_fraction: float | None = None
    """Of a glycol in water, by mass."""
    name: str | None = Field(None, max_length=100)
    """Of a thermal oil or a liquefied gas. A wrong one is answered with the list."""

    solver_type = fluids.Medium


class Fitting(Strict):
    """Give its `kind`, for the tables' figure, or one of `equivalent_length_m` and `bare_area_m2` for each fitting."""

    name: str = Field("fitting", max_length=100)
    count: Number = 1
    equivalent_length_m: Number | None = None
    bare_area_m2: Number | None = None
    emissivity: Number = BARE_STEEL
    """Of the bare area."""
    kind: Literal["valve", "flange"] | None = None
    insulated: bool = False
    pressure_class: int = 150
    """ASME's, for a bare one."""


class Bridges(Strict):
    """For a pipe or a duct."""

    supports_fraction: Number = 0
    fittings: list[Fitting] = []


class Burial(Part):
    """For a horizontal pipe. `ambient.air_c` is then the ground's temperature."""

    depth_m: Number
    """Of the axis."""
    soil_conductivity_w_mk: Number

    solver_type = solver.Burial


class Design(Part):
    """Every layer's conductivity becomes λ·F·exp(f·ψ) + Δλ."""

    joint_factor: float = 1
    spacer_conductivity_w_mk: float = 0
    moisture_m3_m3: float = 0
    moisture_coefficient: float = 4

    solver_type = solver.Design


class Shell(Part):
    """The element's own wall, lying inside its stated dimensions."""

    thickness_m: Number
    conductivity_w_mk: Number

    solver_type = solver.Shell


class Layer(Strict):
    """Give one of `conductivity_w_mk`, `conductivity_table` and `product`."""

    thickness_m: Number | None
    """Null asks a thickness search to size the layer."""
    conductivity_w_mk: Number | None = None
    conductivity_table: list[Pair] | None = None
    """Pairs of °C and W/(m·K)."""
    product: Name | None = None
    """A slug from the product list."""
    min_service_c: Number | None = None
    max_service_c: Number | None = None
    end_thickness_m: Number | None = None
    """On a tank's ends, if it differs."""


class Code(Part):
    """A legal minimum. An option that the code lacks for this element is refused, with those that it has."""

    model_config = ConfigDict(validate_by_name=True)

    name: Annotated[str, KeyOf(lambda: list(solver.CODES))]
    location: Literal["indoor", "outdoor"] = "indoor"
    """For RITE, GEG and US ducts."""
    continuous: bool = False
    """RITE adds 5 mm."""
    service: str = Field("", max_length=40)
    """`hot_water` or `refrigerant` under RITE. `duct` for a round duct. `heating_duct` or `cooling_duct` under ASHRAE.
    """
    position: str = Field("", max_length=40)
    """One for which the code allows less, such as `small_branch`, `partition`, `penetration` or `riser`."""
    insulation_class: int | None = Field(None, alias="class")
    """1 to 6, for EN 12828."""
    climate_zone: int | None = None
    """0 to 8, for US ducts."""
    edition: str = Field("", max_length=40)
    """`2019` for that edition of ASHRAE 90.1, in place of 2022's."""

    solver_type = solver.Code


class Limits(Part):
    """Give one or more."""

    heat_flow_w_m: Number | None = None
    """Most loss or gain per metre, for pipes and ducts."""
    heat_flux_w_m2: Number | None = None
    """Most loss or gain per m² of outer surface."""
    surface_c: Number | None = None
    """A maximum in hot service, a minimum in cold service."""
    no_condensation: bool = False
    """The surface stays at or above the dew point plus the margin."""
    dew_margin_k: Number = 0
    code: Code | None = None

    solver_type = solver.Limits


class Contents(Strict):
    """Of the whole element. A medium that fills it supplies what is left out."""

    mass_kg: float | None = None
    specific_heat_j_kgk: float | None = None
    latent_heat_j_kg: float | None = None
    freezes_at_c: float | None = None
    """`until_c` by default, if there is a latent heat."""
    wall_heat_capacity_j_k: float = 0
    wall_material: Annotated[str, KeyOf(lambda: list(WALL_MATERIALS))] | None = None
    """In place of that: with `shell`, it gives the wall's heat capacity."""


class Cable(Strict):
    """A heating cable, and the fittings that take extra lengths of it."""

    output_w_m: float
    """At the temperature to hold."""
    flanged_valves: float = 0
    screwed_valves: float = 0
    """Or welded."""
    butterfly_valves: float = 0
    flanged_pumps: float = 0
    screwed_pumps: float = 0
    flanges: float = 0
    supports: float = 0
    support_allowance_m: float = 0.3
    extra_m: float = 0
    """For connections, and whatever else."""


class HeatUp(Part):
    """With `hours` it finds the power, and otherwise the time that the cable takes."""

    from_c: float
    hours: float | None = None
    insulation_heat_capacity_j_m3k: float = 84_000
    """That of mineral wool at 100 kg/m³."""

    solver_type = transient.HeatUp


class Prices(Part):
    """In any one currency."""

    hours_per_year: float
    energy_price_per_kwh: float
    efficiency: float
    """A boiler's efficiency, or a chiller's COP."""
    years: float
    discount_rate: float
    price_growth: float = 0
    co2_kg_per_kwh: float = 0
    cost_per_m2: float = 0
    """Of outer surface."""
    cost_per_m3: float = 0
    quotes: list[Pair] | None = None
    """In place of those two: pairs of a thickness in m and its price, per m of a line, per m² of a wall, or whole."""
    current_thickness_m: float = 0
    """What savings are measured against."""
    bare_emissivity: float | None = None
    """Of the element with no insulation. `emissivity` by default."""

    solver_type = solver.Prices
