"""Links that state every input, so that they depend on no starting value, and their US twins by `pint`."""

from functools import cache
from typing import NamedTuple

import pint

from calculations.pages.cases import BY_NAME
from tests.support import ASTM, ISO


@cache
def _registry():
    registry = pint.UnitRegistry(on_redefinition="ignore")
    # Plain `Btu` is ISO's rounded one there.
    registry.define("Btu = international_british_thermal_unit")
    registry.define("MMBtu = 1e6 * international_british_thermal_unit")
    return registry


def convert(value, si_unit, us_unit):
    if si_unit == us_unit:
        return value
    # Kelvins become °F only as a difference.
    target = "delta_degF" if (si_unit, us_unit) == ("K", "°F") else us_unit
    source, target = (f"1{unit}" if unit.startswith("/") else unit for unit in (si_unit, target))
    return _registry().Quantity(value, source).m_as(target)


US_UNITS = {
    "mm": "in",
    "m": "ft",
    "m²": "ft²",
    "°C": "°F",
    "K": "°F",
    "W/m": "Btu/(h·ft)",
    "W/m²": "Btu/(h·ft²)",
    "W/(m·K)": "Btu·in/(h·ft²·°F)",
    "W/(m²·K)": "Btu/(h·ft²·°F)",
    "kg": "lb",
    "kg/h": "lb/h",
    "kg/m³": "lb/ft³",
    "kJ/kg": "Btu/lb",
    "kJ/K": "Btu/°F",
    "kJ/(kg·K)": "Btu/(lb·°F)",
    "bar": "psi",
    "mPa·s": "cP",
    "/kWh": "/MMBtu",
    "kg/kWh": "lb/MMBtu",
    "/m²": "/ft²",
    "/m³": "/ft³",
}


class Amount(NamedTuple):
    value: float
    unit: str = ""
    us_unit: str = ""

    def stated_in(self, units):
        unit = self.unit if units == "si" else self.us_unit or US_UNITS.get(self.unit, self.unit)
        return Amount(convert(self.value, self.unit, unit), unit)


class Link(NamedTuple):
    case: str
    inputs: dict

    def get(self, client, units, **more):
        typed = {
            name: f"{given.stated_in(units).value:.10g}" if isinstance(given, Amount) else given
            for name, given in self.inputs.items()
        }
        response = client.get(f"/{BY_NAME[self.case].path}", typed | {"units": units} | more)
        assert response.status_code == 200, response.context["form"].errors
        return response


_PIPE = {
    "standard": ISO,
    "element": "pipe",
    "pipe_size": "",
    "diameter": Amount(168.3, "mm"),
    "length": Amount(35, "m"),
    "orientation": "horizontal",
}
_JACKET = {"jacket": "custom", "emissivity": Amount(0.35)}
_AIR = {"air": Amount(12, "°C"), "wind": Amount(3, "m/s", "mph"), **_JACKET}
_HOT = {"fluid": Amount(240, "°C"), **_AIR}


def _layer(number, thickness_mm, conductivity):
    return {
        "layers": str(number),
        f"layer{number}_thickness": Amount(thickness_mm, "mm") if thickness_mm else "",
        f"layer{number}_material": "constant",
        f"layer{number}_conductivity": Amount(conductivity, "W/(m·K)"),
    }


_TO_SIZE = _layer(1, None, 0.047) | {"series": "metric"}
_NO_LIMITS = {"max_heat_flux": "", "surface_limit": "", "condensation": ""}

LINKS = {
    "pipe with every option": Link(
        "heat-flow",
        _PIPE
        | _HOT
        | _layer(1, 45, 0.071)
        | _layer(2, 30, 0.047)
        | {
            "layer2_max_service": Amount(230, "°C"),
            "shell_thickness": Amount(7.1, "mm"),
            "shell_conductivity": Amount(48, "W/(m·K)"),
            "inner_h": Amount(850, "W/(m²·K)"),
            "supports": Amount(17, "%"),
            "fitting1": "valves",
            "fitting1_count": Amount(3),
            "fitting1_area": Amount(0.6, "m²"),
            "fitting1_emissivity": Amount(0.7),
            "fitting2": "flanges",
            "fitting2_count": Amount(5),
            "fitting2_length": Amount(1.4, "m"),
            "fitting2_emissivity": Amount(0.6),
            "conductivity_basis": "design",
            "joint_factor": Amount(1.05),
            "spacers": Amount(0.004, "W/(m·K)"),
            "moisture": Amount(2, "%"),
            "moisture_coefficient": Amount(2.5),
        },
    ),
    "tank": Link(
        "heat-flow",
        {
            "standard": ASTM,
            "element": "cylindrical_tank",
            "tank_diameter": Amount(2.4, "m"),
            "tank_length": Amount(5.5, "m"),
            "tank_orientation": "vertical",
            "astm_convection": "forced",
            "layer1_end_thickness": Amount(60, "mm"),
        }
        | _HOT
        | _layer(1, 80, 0.047),
    ),
    "air gap": Link(
        "air-gap",
        {
            "pipe_size": "",
            "diameter": Amount(168.3, "mm"),
            "gap": Amount(11, "mm"),
            "eccentricity": Amount(2, "mm"),
            "pipe_emissivity": Amount(0.15),
            "lining_emissivity": Amount(0.08),
            "pipe": Amount(180, "°C"),
            "air": Amount(12, "°C"),
            "air_by": "pressure",
            "pressure": Amount(0.92, "bar"),
            "lining_difference": Amount(9, "K"),
            "surface_difference": Amount(4, "K"),
        }
        | _JACKET
        | _layer(1, 45, 0.047),
    ),
    "duct for a heat flow": Link(
        "thickness-heat-flow",
        {
            "standard": ISO,
            "element": "duct",
            "side_a": Amount(650, "mm"),
            "side_b": Amount(420, "mm"),
            "length": Amount(35, "m"),
            "outer_h": Amount(14, "W/(m²·K)"),
        }
        | _HOT
        | _TO_SIZE
        | _NO_LIMITS
        | {"max_heat_flow": Amount(380, "W/m"), "max_heat_flux": Amount(140, "W/m²")},
    ),
    "wall for a surface": Link(
        "thickness-surface-temperature",
        {
            "standard": ASTM,
            "element": "wall",
            "height": Amount(2.6, "m"),
            "width": Amount(4.5, "m"),
            "wall_orientation": "facing_up",
            "wind_length": Amount(1.5, "m"),
            "astm_convection": "combined",
        }
        | _HOT
        | _TO_SIZE
        | _NO_LIMITS
        | {"surface_limit": Amount(33, "°C")},
    ),
    "condensation": Link(
        "condensation",
        _PIPE
        | _AIR
        | _TO_SIZE
        | {"fluid": Amount(-25, "°C"), "humidity": Amount(85, "%"), "dew_margin": Amount(0.5, "K")},
    ),
    "recommend": Link(
        "recommend",
        _PIPE
        | _HOT
        | _NO_LIMITS
        | {"max_heat_flow": Amount(110, "W/m"), "series": "metric", "manufacturer": "", "forms": "all"},
    ),
    "buried line": Link(
        "temperature-drop",
        _PIPE
        | _layer(1, 45, 0.047)
        | {
            "fluid": Amount(140, "°C"),
            "air": Amount(12, "°C"),
            "find": "outlet",
            "mass_flow": Amount(5400, "kg/h"),
            "medium": "given",
            "medium_density": Amount(870, "kg/m³"),
            "medium_viscosity": Amount(1.3, "mPa·s"),
            "medium_conductivity": Amount(0.13, "W/(m·K)"),
            "medium_specific_heat": Amount(2.2, "kJ/(kg·K)"),
            "laid": "buried",
            "depth": Amount(1.3, "m"),
            "soil_conductivity": Amount(1.6, "W/(m·K)"),
        },
    ),
    "cooling": Link(
        "cooling",
        _PIPE
        | _AIR
        | _layer(1, 45, 0.047)
        | {
            "fluid": Amount(70, "°C"),
            "find": "time",
            "until": Amount(28, "°C"),
            "contents": "given",
            "mass": Amount(620, "kg"),
            "specific_heat": Amount(2.3, "kJ/(kg·K)"),
            "latent_heat": Amount(190, "kJ/kg"),
            "wall_capacity": Amount(450, "kJ/K"),
            "valve_cut": Amount(15, "%"),
            "frozen_fraction": Amount(30, "%"),
        },
    ),
    "thickness table": Link(
        "thickness-table",
        {
            "pipe_series": "steel",
            "from_size": "DN25",
            "to_size": "DN50",
            "temperatures": "90 °C; 150 °C",
            "code": "rite",
        }
        | {
            "air": Amount(12, "°C"),
            "layer1_conductivity": Amount(0.047, "W/(m·K)"),
            "max_heat_flux": Amount(70, "W/m²"),
        },
    ),
    "tracing": Link(
        "heat-tracing",
        _PIPE
        | _HOT
        | _layer(1, 45, 0.047)
        | {
            "safety_factor": Amount(1.2),
            "cable_output": Amount(60, "W/m", "W/ft"),
            "warmest_air": Amount(30, "°C"),
            "cable_flanges": Amount(3),
        },
    ),
    "economics": Link(
        "economics",
        _PIPE
        | _HOT
        | _TO_SIZE
        | _NO_LIMITS
        | {
            "max_heat_flow": Amount(190, "W/m"),
            "currency": "CHF",
            "energy_price": Amount(0.07, "/kWh"),
            "hours": Amount(6500, "h"),
            "efficiency": Amount(0.9),
            "fuel": "other",
            "co2": Amount(0.31, "kg/kWh"),
            "years": Amount(12),
            "discount_rate": Amount(6, "%"),
            "price_growth": Amount(2, "%"),
            "pricing": "size",
            "cost_per_area": Amount(55, "/m²"),
            "cost_per_volume": Amount(720, "/m³"),
            "current_thickness": Amount(10, "mm"),
            "bare_emissivity": Amount(0.75),
        },
    ),
}
