"""The requests that the API's reference page shows. A test sends each of them."""

from typing import Any

HEAT_FLOW: dict[str, Any] = {
    "standard": "iso12241-2008",
    "element": {"type": "pipe", "outer_diameter_m": 0.324},
    "fluid_c": 300,
    "ambient": {"air_c": 20, "wind_m_s": 0},
    "emissivity": 0.44,
    "layers": [{"thickness_m": 0.2, "conductivity_w_mk": 0.062}],
}

THICKNESS = HEAT_FLOW | {"layers": [{"thickness_m": None, "conductivity_w_mk": 0.062}], "limits": {"surface_c": 50}}

THICKNESS_TABLE = THICKNESS | {
    "outer_diameters_m": [0.0337, 0.0603, 0.1143],
    "fluid_temperatures_c": [60, 100, 180],
    "limits": {"surface_c": 50, "code": {"name": "rite", "location": "indoor"}},
}
TEMPERATURE_DROP = HEAT_FLOW | {
    "element": {"type": "pipe", "outer_diameter_m": 0.324, "length_m": 100},
    "mass_flow_kg_s": 0.28,
    "specific_heat_j_kgk": 2100,
}

RECOMMEND = THICKNESS | {"layers": [{"thickness_m": None}]}

COOLING = HEAT_FLOW | {"fluid_c": 10, "ambient": {"air_c": -15}, "medium": {"type": "water"}, "until_c": 0}

HEAT_TRACING = HEAT_FLOW | {"fluid_c": 5, "ambient": {"air_c": -20, "wind_m_s": 9}, "cable": {"output_w_m": 10}}
ECONOMICS = HEAT_FLOW | {
    "layers": THICKNESS["layers"],
    "economics": {
        "hours_per_year": 8000,
        "energy_price_per_kwh": 0.05,
        "efficiency": 0.85,
        "years": 15,
        "discount_rate": 0.08,
        "price_growth": 0.03,
        "co2_kg_per_kwh": 0.202,
        "cost_per_m2": 40,
        "cost_per_m3": 600,
    },
}

CORRELATION = {"inputs": {"Re": 1e4, "Pr": 0.7}}

AIR_GAP = {
    "pipe_diameter_m": 0.1143,
    "gap_m": 0.013,
    "layers": [{"thickness_m": 0.04, "conductivity_w_mk": 0.045}],
    "pipe_c": 200,
    "air_c": 20,
    "pipe_emissivity": 0.1,
    "lining_emissivity": 0.1,
    "emissivity": 0.13,
}
