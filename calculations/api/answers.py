"""The shape of each answer. Fields are read from the solver's results by name."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict

Sentences = list[Annotated[str, BeforeValidator(str)]]


class AnswerPart(BaseModel):
    model_config = ConfigDict(from_attributes=True, allow_inf_nan=False, use_attribute_docstrings=True)


class Error(AnswerPart):
    field: str
    """The path to the input, such as `layers.0.thickness_m`."""
    message: str


class Errors(AnswerPart):
    errors: list[Error]


class Warning(AnswerPart):
    code: str
    message: Annotated[str, BeforeValidator(str)]


class Calculated(AnswerPart):
    standard: str = ""
    """The standard and its edition."""
    warnings: list[Warning]
    assumptions: Sentences = []
    """What the result assumes or leaves out."""
    fluid_c: float = 0
    """As given, or saturated steam's own."""
    inner_h_w_m2k: float | None = None
    """As given, or as the medium supplies it."""
    dew_point_c: float | None = None
    """If the humidity was given."""
    condensate_kg_s: float | None = None
    """If the medium is steam."""
    boil_off_kg_day: float | None = None
    """If it is a liquefied gas."""
    medium_dew_point_c: float | None = None
    """If it is flue gas."""
    procedure: list[dict[str, Any]] | None = None
    """If asked for: nested entries, each of the `type` section, given, step, note or table."""


class Face(AnswerPart):
    name: str
    surface_c: float
    heat_flow_w: float
    heat_flow_w_m: float | None
    """Null where the face has no length."""
    heat_flux_w_m2: float
    """Per m² of outer surface."""
    h_radiation_w_m2k: float
    h_convection_w_m2k: float
    """A given surface coefficient is reported here, whole."""
    interface_c: list[float]
    """From the first layer's inner face to the outer surface."""
    mean_conductivity_w_mk: list[float]
    inlet_surface_c: float | None = None
    """Where a computed inner film has not yet formed. Limits on temperature are judged there."""


class Bridge(AnswerPart):
    name: str
    heat_flow_w: float
    share: float
    """Of the line's whole heat flow."""


class HeatFlow(AnswerPart):
    heat_flow_w: float
    """Positive for a loss, negative for a gain. It includes any bridges."""
    resistance_k_w: float
    """From the fluid to the air, through the whole element."""
    bridges: list[Bridge]
    dew_point_c: float | None = None
    dew_margin_k: float | None
    """Of the coldest surface, above the dew point."""
    highest_relative_humidity: float | None
    """At which the surface stays dry."""
    faces: list[Face]
    """The body, then a tank's top (or one end) and its bottom (or the other end)."""
    warnings: list[Warning]


class Compliance(AnswerPart):
    verdict: Literal["meets", "fails", "not_required", "outside_table"]
    minimum_thickness_m: float | None
    """Of all the layers, with the inner ones as they are. Null outside the table, or past 1 m."""
    shortfall_m: float | None
    reason: Annotated[str, BeforeValidator(str)] | None
    """Why it is not required, or is outside the table."""
    assumed_conductivity_w_mk: float | None
    """For a bare element: the minimum is of such an insulant."""
    best_class: int | None
    """That it meets, under EN 12828."""


class HeatFlowAnswer(Calculated, HeatFlow):
    compliance: Compliance | None = None
    """With `code`. The edition and the clause are the first of the `assumptions`."""
    dry_resistance_k_w: float | None = None
    """With `design`: the same without its moisture."""


class SizedLayer(AnswerPart):
    thickness_m: float
    """The least from which the limits go on holding, to 0.01 mm."""
    commercial_thickness_m: float
    nominal_thickness_m: float | None
    """With `rigid_sections`: what that real thickness is sold as."""


class ThicknessAnswer(Calculated):
    layers: list[SizedLayer]
    end_layers: list[SizedLayer] | None
    """For a tank's ends."""
    leanest_pair_m: list[float] | None
    """With two layers to size: the pair on sale with the least of the inner one. `layers` has the thinnest in all."""
    governing: str
    """The limit that decided, or `max_service_c` or `min_service_c` for an outer layer's rating."""
    result: HeatFlow
    """At the commercial thickness."""


class TableCell(AnswerPart):
    thickness_m: float
    commercial_thickness_m: float
    nominal_thickness_m: float | None
    governing: str
    """As for one thickness, or `economic`."""
    heat_flow_w_m: float | None
    """This and the rest are at the commercial thickness."""
    heat_flux_w_m2: float
    surface_c: float
    warnings: list[Warning]


class RefusedCell(AnswerPart):
    error: Annotated[str, BeforeValidator(str)]


class ThicknessTableAnswer(AnswerPart):
    cells: list[list[TableCell | RefusedCell]]
    """By diameter, then by temperature, in the request's order. With `flat`, that row is the last."""
    standard: str
    assumptions: Sentences = []


class Candidate(AnswerPart):
    product: str
    """Its slug."""
    name: str
    family: str
    thickness_m: float
    commercial_thickness_m: float
    end_commercial_thickness_m: float | None
    """On a tank's ends."""
    heat_flow_w: float
    """This and the rest are at the commercial thickness."""
    heat_flow_w_m: float | None
    surface_c: float
    """Of the worst face."""
    mass_kg: float | None
    """Null where the density is not known."""
    mass_kg_m: float | None
    extrapolated: bool
    """It rests on a table extended by more than 50 K."""
    warning_codes: list[str]
    near_rating: bool
    """It works within a tenth of its service temperature."""


class Excluded(AnswerPart):
    product: str
    reason: Literal[
        "no_data",
        "no_rating",
        "wrong_diameter",
        "unsuitable_form",
        "too_hot",
        "too_cold",
        "limit_not_met",
        "data_too_far",
        "too_thick",
    ]
    message: Annotated[str, BeforeValidator(str)]


class RecommendAnswer(AnswerPart):
    candidates: list[Candidate]
    """By commercial thickness, then by heat flow."""
    excluded: list[Excluded]
    warnings: list[Warning] = []
    assumptions: Sentences = []


class Station(AnswerPart):
    distance_m: float
    fluid_c: float
    surface_c: float
    heat_flow_w_m: float
    pressure_pa: float | None = None


class TemperatureDropAnswer(Calculated):
    outlet_c: float
    """Integrated along the line."""
    outlet_standard_c: float
    """By ISO equation 54, with the inlet's transmittance."""
    drop_k: float
    heat_flow_w: float
    profile: list[Station]
    layers: list[SizedLayer] | None
    """With `required_outlet_c`. The rest is then at the commercial thickness."""
    mass_flow_kg_s: float
    """As given, or the least that serves."""
    velocity_m_s: float | None
    """The highest along the line. It needs a medium."""
    outlet_pressure_pa: float | None
    """Absolute. With `pressure_drop`."""
    outlet_dryness: float | None
    """With `pressure_drop`, if the steam is wet there."""


class Moment(AnswerPart):
    hours: float
    fluid_c: float
    heat_flow_w: float


class CoolingAnswer(Calculated):
    hours: float
    final_c: float
    further_hours_to_quarter_frozen: float | None
    """From the start of freezing. Null unless the contents reach it."""
    further_hours_to_frozen_fraction: float | None
    profile: list[Moment]
    layers: list[SizedLayer] | None
    """With `required_hours`. The rest is then at the commercial thickness."""
    least_flow_kg_s: float | None
    """For a line, with `until_c`: the flow, entering at `fluid_c`, that stays short of it to the outlet."""


class HeatTracingAnswer(Calculated):
    required_w: float
    """With the safety factor, and any supports and fittings."""
    required_w_m: float | None
    held: HeatFlow
    """The balance at the temperature to hold."""
    cable_runs: int | None
    cable_length_m: float | None
    left_on_c: float | None
    heat_up_hours: float | None
    heat_up_w: float | None
    """With `heat_up.hours`, and no safety factor."""
    heat_up_w_m: float | None


class PipeSize(AnswerPart):
    series: str
    size: str
    outer_diameter_m: float
    wall_m: float


class Option(AnswerPart):
    thickness_m: float
    heat_flow_w: float
    energy_kwh_per_year: float
    energy_cost_per_year: float
    co2_kg_per_year: float
    investment: float
    present_cost: float
    payback_years: float | None
    """Null where it saves nothing."""
    meets_limits: bool


class EconomicsAnswer(Calculated):
    optimum_thickness_m: float
    """Of least present cost, within the limits. 0 if the element is bare and no insulation pays."""
    commercial_thickness_m: float
    """The cheapest on sale that meets the limits. It may lie either side of the optimum."""
    least_thickness_m: float
    """That the limits allow."""
    present_value_factor: float
    current: Option
    options: list[Option]
    result: HeatFlow
    """At the commercial thickness."""


class Product(AnswerPart):
    slug: str
    manufacturer: str
    name: str
    family: str
    forms: list[str]
    density_kg_m3: float | None
    density_max_kg_m3: float | None
    min_service_c: float | None
    max_service_c: float | None
    min_diameter_m: float | None
    max_diameter_m: float | None
    max_thickness_m: float | None
    commercial_thicknesses_m: list[float]
    """Empty if it is sold in the usual series."""
    conductivity_table: list[list[float]]
    """Pairs of °C and W/(m·K)."""
    source: str
    second_hand: bool
    notes: str
    retired: bool


class Quantity(AnswerPart):
    name: str
    meaning: str
    unit: str


class CorrelationInput(Quantity):
    example: float | str
    optional: bool
    choices: Annotated[list[str], BeforeValidator(list)]
    aliases: list[str]


class Correlation(AnswerPart):
    slug: str
    original_name: str
    subject: str
    title: str
    source: str
    inputs: list[CorrelationInput]
    output: Quantity


class CorrelationAnswer(AnswerPart):
    value: float
    unit: str
    warnings: list[Warning]
    procedure: list[dict[str, Any]] | None


class GapOption(AnswerPart):
    gap_m: float
    heat_flow_w_m: float
    saving: float


class AirGapAnswer(AnswerPart):
    heat_flow_w_m: float
    lining_c: float
    surface_c: float
    gap_convection_w_m: float
    gap_radiation_w_m: float
    same_material_heat_flow_w_m: float
    """With the same volume of insulant laid on the pipe."""
    saving: float
    """A fraction; negative where the gap does harm."""
    optimum_gap_m: float
    """With that same volume. 0 if no gap saves anything."""
    optimum_saving: float
    gaps: list[GapOption]
    heat_flow_with_gradient_w_m: float | None
    protects_lining: bool
    """The pipe is above the first layer's service temperature, but the lining is not."""
    warnings: list[Warning]
    procedure: list[dict[str, Any]] | None
    assumptions: Sentences = []
