"""What a link means by leaving a parameter out, in SI. Released links rest on these values: never change one.

A parameter that is not here means what its request means by leaving it out, so a new input needs no entry. Where the
meaning depends on another choice, the name has that circumstance after it.
"""

from collections.abc import Mapping
from typing import Any

_LAYERS = range(1, 11)
_FITTINGS = range(1, 21)

_EVERY_PAGE = {
    "standard": "iso12241-2008",
    "element": "pipe",
    "diameter": 0.324,
    "tank_diameter": 2.0,
    "side_a": 0.8,
    "side_b": 0.5,
    "height": 3.0,
    "width": 4.0,
    "length": 1.0,
    "tank_length": 4.0,
    "orientation": "horizontal",
    "wall_orientation": "vertical",
    "tank_orientation": "vertical",
    "fluid": 300,
    "air": 20,
    "wind": 0,
    "jacket": "galvanised_dirty",
    "emissivity": 0.9,
    **{f"layer{number}_thickness": 0.2 if number == 1 else 0.05 for number in _LAYERS},
    **{f"layer{number}_conductivity": 0.062 if number == 1 else 0.04 for number in _LAYERS},
    **{f"layer{number}_product": "~constant" for number in _LAYERS},
    **{f"layer{number}_table": ((50, 0.040), (100, 0.046), (200, 0.062), (300, 0.083)) for number in _LAYERS},
    "dew_margin": 0,
    "astm_convection": "combined",
    "pressure, needed": 1e6,
    "pressure_basis": "gauge",
    "medium_density": 850,
    "medium_viscosity": 0.002,
    "medium_conductivity": 0.12,
    "medium_specific_heat": 2100,
    "supports": None,
    **{f"fitting{number}_count": 1 for number in _FITTINGS},
    **{f"fitting{number}_emissivity": 0.8 for number in _FITTINGS},
    "depth": 1,
    "soil_conductivity": 1.75,
    "joint_factor": 1,
    "spacers": 0,
    "moisture": 0,
    "moisture_coefficient": 4,
}

_SIZED = {"layer1_thickness": None}

_PRICES = {
    "currency": "EUR",
    "energy_price": 0.05,
    "hours": 8000,
    "efficiency": 0.85,
    "fuel": "natural_gas",
    "co2": None,
    "years": 15,
    "discount_rate": 0.08,
    "price_growth": 0.03,
    "pricing": "size",
    "cost_per_area": 40,
    "cost_per_volume": 600,
    "quotes": ((0.1, 150), (0.2, 290)),
    "current_thickness": 0,
    "bare_emissivity": 0.8,
}

_BY_PAGE: dict[str, Mapping[str, Any]] = {
    "thickness-heat-flow": _SIZED | {"max_heat_flow": 150, "max_heat_flux, not a line": 90},
    "thickness-surface-temperature": _SIZED | {"surface_limit": 50},
    "condensation": _SIZED
    | {
        "diameter": 0.1143,
        "fluid": 5,
        "air": 25,
        "humidity": 0.8,
        "jacket": "non_metallic",
        "layer1_conductivity": 0.036,
    },
    "thickness-table": _SIZED
    | _PRICES
    | {"pipe_series": "steel", "from_size": "DN15", "to_size": "DN300", "flat": True, "criterion": "limits"}
    | {"temperatures": (100, 150, 200, 250, 300, 350)},
    "recommend": {"surface_limit": 35, "forms": "suitable"},
    "temperature-drop": {
        "length": 100,
        "mass_flow": 1000 / 3600,
        "specific_heat": 2100,
        "find": "outlet",
        "required_outlet": 275,
    },
    "cooling": {
        "diameter": 0.1143,
        "fluid": 10,
        "air": -15,
        "layer1_thickness": 0.05,
        "layer1_conductivity": 0.036,
        "find": "time",
        "until": 0,
        "after": 4,
        "required_time": 12,
        "contents": "water",
        "mass": 8,
        "specific_heat": 2100,
        "wall_capacity": 0,
        "valve_cut": 0,
        "frozen_fraction": 0.25,
    },
    "heat-tracing": {
        "fluid": 5,
        "air": -15,
        "layer1_thickness": 0.05,
        "layer1_conductivity": 0.036,
        "contents": "water",
    },
    "economics": _SIZED | _PRICES | {"length": 100},
    "air-gap": {
        "diameter": 0.1143,
        "gap": 0.013,
        "pipe_emissivity": 0.1,
        "lining_emissivity": 0.1,
        "eccentricity": 0,
        "pipe": 200,
        "air_by": "altitude",
        "altitude": 0,
        "pressure": 101_325,
        "jacket": "aluminium_oxidised",
        "layer1_thickness": 0.04,
        "layer1_conductivity": 0.045,
    },
}


def omitted_on(page: str) -> Mapping[str, Any]:
    return {**_EVERY_PAGE, **_BY_PAGE.get(page, {})}
