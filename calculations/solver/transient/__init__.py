"""A fluid whose temperature changes: along a line, or at rest."""

from .approach_to_air import target_fault
from .friction import NEW_STEEL_M, GasLine
from .gas_line import ALL_CHANGES_PHASE, friction_notices, gas_temperature_drop
from .line import least_flow_kg_s, outlet_requirement, outlets
from .thickness_to_last import LastingRequirement, size_to_last
from .tracing import Heating, HeatUp, left_on, required_power

__all__ = [
    "ALL_CHANGES_PHASE",
    "NEW_STEEL_M",
    "GasLine",
    "HeatUp",
    "Heating",
    "LastingRequirement",
    "friction_notices",
    "gas_temperature_drop",
    "least_flow_kg_s",
    "left_on",
    "outlet_requirement",
    "outlets",
    "required_power",
    "size_to_last",
    "target_fault",
]
