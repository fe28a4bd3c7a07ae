"""The typed requests. They are also the API's schema, so their names and defaults are public."""

from .cases import (
    AirGapRequest,
    CoolingRequest,
    EconomicsRequest,
    ElementRequest,
    HeatFlowRequest,
    HeatTracingRequest,
    RecommendRequest,
    Request,
    TemperatureDropRequest,
    ThicknessRequest,
    ThicknessTableRequest,
)
from .paths import ByPath, default_at, field_at, has_path, request_from, values_by_path

__all__ = [
    "AirGapRequest",
    "ByPath",
    "CoolingRequest",
    "EconomicsRequest",
    "ElementRequest",
    "HeatFlowRequest",
    "HeatTracingRequest",
    "RecommendRequest",
    "Request",
    "TemperatureDropRequest",
    "ThicknessRequest",
    "ThicknessTableRequest",
    "default_at",
    "field_at",
    "has_path",
    "request_from",
    "values_by_path",
]
