"""What a request means by leaving a value out is public, so each default is stated here afresh."""

import copy
from typing import NamedTuple, get_args

import pytest
from pydantic import BaseModel

from calculations.api.calls import CALLS
from tests.support import ASTM, ISO

PIPE = {
    "standard": ISO,
    "element": {"type": "pipe", "outer_diameter_m": 0.2},
    "fluid_c": 180,
    "ambient": {"air_c": 20},
    "emissivity": 0.3,
    "layers": [{"thickness_m": 0.06, "conductivity_w_mk": 0.05}],
}
DUCT = PIPE | {"element": {"type": "duct", "side_a_m": 0.5, "side_b_m": 0.3}}
TANK = PIPE | {"element": {"type": "cylindrical_tank", "outer_diameter_m": 2, "length_m": 5}}
WALL = PIPE | {"standard": ASTM, "element": {"type": "wall", "height_m": 2, "width_m": 3}}
WINDY = WALL | {"ambient": {"air_c": 20, "wind_m_s": 1}}
AIR_LINE = PIPE | {"medium": {"type": "air", "velocity_m_s": 15}}
VALVE = PIPE | {"bridges": {"fittings": [{"bare_area_m2": 0.5}]}}
DESIGN, WET = PIPE | {"design": {}}, PIPE | {"design": {"moisture_m3_m3": 0.05}}
UNSIZED = PIPE | {"layers": [{"thickness_m": None, "conductivity_w_mk": 0.05}]}
SIZING = UNSIZED | {"limits": {"surface_c": 40}}
CHILLED = UNSIZED | {"fluid_c": -20, "ambient": {"air_c": 20, "relative_humidity": 0.8}, "limits": {"surface_c": 10}}
DRY = CHILLED | {"limits": {"no_condensation": True}}
CODED = UNSIZED | {"limits": {"code": {"name": "rite"}}}
BURIED_IN_THE_US = UNSIZED | {
    "fluid_c": 80,
    "buried": {"depth_m": 1, "soil_conductivity_w_mk": 1},
    "limits": {"code": {"name": "ashrae-90.1"}},
}
TABLE = SIZING | {"outer_diameters_m": [0.1], "fluid_temperatures_c": [90]}
RANKING = SIZING | {"layers": [{"thickness_m": None}]}
WAX = PIPE | {"contents": {"mass_kg": 25, "specific_heat_j_kgk": 2100, "latent_heat_j_kg": 2e5}, "until_c": 55}
RATES = {"hours_per_year": 8000, "energy_price_per_kwh": 0.05, "efficiency": 0.9, "years": 10, "discount_rate": 0.07}
BY_AREA, BY_VOLUME = (UNSIZED | {"economics": RATES | {name: 300}} for name in ("cost_per_m2", "cost_per_m3"))
GAP = {
    "pipe_diameter_m": 0.2,
    "gap_m": 0.02,
    "layers": PIPE["layers"],
    "pipe_c": 180,
    "air_c": 20,
    "pipe_emissivity": 0.1,
    "lining_emissivity": 0.1,
    "emissivity": 0.3,
}
# With a constant conductivity, what the top loses more the bottom loses less.
UNEVEN = GAP | {"layers": [{"thickness_m": 0.06, "conductivity_table": [[0, 0.03], [200, 0.07]]}]}
FROSTY = DRY | {"fluid_c": -40, "ambient": {"air_c": -10, "relative_humidity": 0.8}}
LISTED = PIPE | {"bridges": {"fittings": [{"kind": "valve"}]}}
NOMINAL = PIPE | {
    "element": {"type": "pipe", "outer_diameter_m": 0.0603},
    "layers": [{"thickness_m": 0.0508, "conductivity_w_mk": 0.05}],
}
SHELLED = {"shell": {"thickness_m": 0.004, "conductivity_w_mk": 50}}
GAS = PIPE | SHELLED | {"medium": {"type": "air"}, "mass_flow_kg_s": 0.9}
WET_STEAM = GAS | {"medium": {"type": "saturated_steam", "pressure_pa": 1e6}, "fluid_c": None}
SETTING = WAX | UNSIZED | {"required_hours": 9}
TRACED = PIPE | {"cable": {"output_w_m": 200}}
SUPPORTED = PIPE | {"cable": {"output_w_m": 200, "supports": 2}}
HEATED = PIPE | {"heat_up": {"from_c": 20, "hours": 5}, "contents": {"mass_kg": 9, "specific_heat_j_kgk": 2000}}


class Default(NamedTuple):
    endpoint: str
    body: dict
    # Of the field's owner in the body.
    path: str
    documented: object
    other: object


DEFAULTS = {
    "Pipe.length_m": Default("heat-flow", PIPE, "element", 1, 2),
    "Pipe.orientation": Default("heat-flow", PIPE, "element", "horizontal", "vertical"),
    "Duct.length_m": Default("heat-flow", DUCT, "element", 1, 2),
    "CylindricalTank.orientation": Default("heat-flow", TANK, "element", "vertical", "horizontal"),
    "Wall.orientation": Default("heat-flow", WALL, "element", "vertical", "facing_up"),
    "Wall.wind_length_m": Default("heat-flow", WINDY, "element", 2, 3),
    "Ambient.wind_m_s": Default("heat-flow", PIPE, "ambient", 0, 1),
    "Layer.end_thickness_m": Default("heat-flow", TANK, "layers.0", 0.06, 0.03),
    "Medium.pressure_pa": Default("heat-flow", AIR_LINE, "medium", 101_325, 100_000),
    "ElementRequest.astm_convection": Default("heat-flow", WINDY, "", "combined", "forced"),
    "ElementRequest.thickness_series": Default("thickness", SIZING, "", "metric", "inch"),
    "Bridges.supports_fraction": Default("heat-flow", VALVE, "bridges", 0, 0.15),
    "Bridges.fittings": Default("heat-flow", PIPE | {"bridges": {}}, "bridges", [], [{"equivalent_length_m": 1}]),
    "Fitting.count": Default("heat-flow", VALVE, "bridges.fittings.0", 1, 2),
    "Fitting.emissivity": Default("heat-flow", VALVE, "bridges.fittings.0", 0.8, 0.9),
    "Design.joint_factor": Default("heat-flow", DESIGN, "design", 1, 1.1),
    "Design.spacer_conductivity_w_mk": Default("heat-flow", DESIGN, "design", 0, 0.01),
    "Design.moisture_m3_m3": Default("heat-flow", DESIGN, "design", 0, 0.05),
    "Design.moisture_coefficient": Default("heat-flow", WET, "design", 4, 6),
    "Limits.no_condensation": Default("thickness", CHILLED, "limits", False, True),
    "Limits.dew_margin_k": Default("thickness", DRY, "limits", 0, 0.42),
    "RecommendRequest.suitable_forms_only": Default("recommend", RANKING, "", False, True),
    "CoolingRequest.frozen_fraction": Default("cooling", WAX, "", 0.25, 0.5),
    "CoolingRequest.valve_cut": Default("cooling", WAX, "", 0, 0.25),
    "Contents.freezes_at_c": Default("cooling", WAX, "contents", 55, 40),
    "Contents.wall_heat_capacity_j_k": Default("cooling", WAX, "contents", 0, 5000),
    "Prices.price_growth": Default("economics", BY_VOLUME, "economics", 0, 0.03),
    "Prices.co2_kg_per_kwh": Default("economics", BY_VOLUME, "economics", 0, 0.2),
    "Prices.cost_per_m2": Default("economics", BY_VOLUME, "economics", 0, 40),
    "Prices.cost_per_m3": Default("economics", BY_AREA, "economics", 0, 600),
    "Prices.current_thickness_m": Default("economics", BY_VOLUME, "economics", 0, 0.02),
    "Prices.bare_emissivity": Default("economics", BY_VOLUME, "economics", 0.3, 0.8),
    "AirGapRequest.pressure_pa": Default("air-gap", GAP, "", 101_325, 100_000),
    "AirGapRequest.altitude_m": Default("air-gap", GAP, "", 0, 500),
    "AirGapRequest.eccentricity_m": Default("air-gap", GAP, "", 0, 0.01),
    "AirGapRequest.lining_difference_k": Default("air-gap", UNEVEN | {"surface_difference_k": 4}, "", 0, 20),
    "AirGapRequest.surface_difference_k": Default("air-gap", UNEVEN | {"lining_difference_k": 20}, "", 0, 4),
    "Ambient.humidity_over": Default("thickness", FROSTY, "ambient", "ice", "water"),
    "Fitting.insulated": Default("heat-flow", LISTED, "bridges.fittings.0", False, True),
    "Fitting.pressure_class": Default("heat-flow", LISTED, "bridges.fittings.0", 150, 300),
    "ElementRequest.rigid_sections": Default("heat-flow", NOMINAL, "", False, True),
    "Medium.dryness": Default("temperature-drop", WET_STEAM, "medium", 1, 0.9),
    "TemperatureDropRequest.pressure_drop": Default("temperature-drop", GAS, "", False, True),
    "TemperatureDropRequest.roughness_m": Default("temperature-drop", GAS | {"pressure_drop": True}, "", 4.5e-5, 1e-3),
    "CoolingRequest.required_until": Default("cooling", SETTING, "", "until_c", "frozen_fraction"),
    "HeatTracingRequest.safety_factor": Default("heat-tracing", PIPE, "", 1.1, 1.2),
    "HeatTracingRequest.warmest_air_c": Default("heat-tracing", TRACED, "", 20, 40),
    "HeatUp.insulation_heat_capacity_j_m3k": Default("heat-tracing", HEATED, "heat_up", 84_000, 0),
    "Code.location": Default("thickness", CODED, "limits.code", "indoor", "outdoor"),
    "Code.continuous": Default("thickness", CODED, "limits.code", False, True),
    "Code.service": Default("thickness", CODED, "limits.code", "", "duct"),
    "Code.position": Default("thickness", CODED, "limits.code", "", "connection"),
    "Code.edition": Default("thickness", BURIED_IN_THE_US, "limits.code", "", "2019"),
    "ThicknessTableRequest.flat": Default("thickness-table", TABLE, "", False, True),
    "Cable.support_allowance_m": Default("heat-tracing", SUPPORTED, "cable", 0.3, 1),
    **{
        f"Cable.{name}": Default("heat-tracing", TRACED, "cable", 0, 2)
        for name in (
            "flanged_valves",
            "screwed_valves",
            "butterfly_valves",
            "flanged_pumps",
            "screwed_pumps",
            "flanges",
            "supports",
            "extra_m",
        )
    },
}
BEAR_ON_NO_NUMBER = {"Request.procedure", "Fitting.name"}


def stating(body, path, field, value):
    changed = owner = copy.deepcopy(body)
    for step in filter(None, path.split(".")):
        owner = owner[int(step) if step.isdigit() else step]
    assert field not in owner
    owner[field] = value
    return changed


def numbers(response):
    def within(part):
        if isinstance(part, dict | list):
            return [number for one in (part.values() if isinstance(part, dict) else part) for number in within(one)]
        return [part] if isinstance(part, int | float) else []

    assert response.status_code == 200, response.content
    return within(response.json())


@pytest.mark.parametrize("name", DEFAULTS)
def test_leaving_it_out_means_the_documented_value_and_no_other(post, name):
    endpoint, body, path, documented, other = DEFAULTS[name]
    field, left_out = name.partition(".")[2], numbers(post(endpoint, body))
    assert numbers(post(endpoint, stating(body, path, field, documented))) == left_out
    assert numbers(post(endpoint, stating(body, path, field, other))) != pytest.approx(left_out)


def fields_with_a_default(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for name, field in annotation.model_fields.items():
            if not field.is_required() and field.get_default(call_default_factory=True) is not None:
                owner = next(one for one in annotation.__mro__ if name in one.__annotations__)
                yield f"{owner.__name__}.{name}"
            yield from fields_with_a_default(field.annotation)
    for argument in get_args(annotation):
        yield from fields_with_a_default(argument)


def test_every_default_of_every_request_is_listed():
    found = {name for call in CALLS.values() for name in fields_with_a_default(call.request_type)}
    assert found - DEFAULTS.keys() == BEAR_ON_NO_NUMBER
