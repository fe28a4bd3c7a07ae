"""A fluid whose temperature changes: along a line, or at rest."""

from .approach_to_air import target_fault
from .friction import NEW_STEEL_M, GasLine
from .gas_line import ALL_CHANGES_PHASE, friction_notices, gas_temperature_drop
from .line import least_flow_kg_s, outlet_requirement
from .thickness_to_last import LastingRequirement, size_to_last

__all__ = [
    "ALL_CHANGES_PHASE",
    "NEW_STEEL_M",
    "GasLine",
    "LastingRequirement",
    "friction_notices",
    "gas_temperature_drop",
    "least_flow_kg_s",
    "outlet_requirement",
    "size_to_last",
    "target_fault",
]
