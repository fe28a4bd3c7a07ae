"""A line's values as a request: many lines at once for the solver, or one for its page."""

from collections.abc import Mapping
from typing import Any

from thermal_calc.common.units import UnitSystem

from ..pages.reopening import page_for_values
from ..service.requests import HeatFlowRequest, ThicknessRequest, has_path
from .columns import COLUMNS

ByMeaning = Mapping[str, Any]
LineRequest = type[HeatFlowRequest] | type[ThicknessRequest]
_UNLESS_STATED: dict[str, Any] = {"element.orientation": "horizontal", "element.length_m": 1.0}


def has_limits(values: ByMeaning) -> bool:
    return "humidity" in values or any((COLUMNS[name].path or "").startswith("limits.") for name in values)


def by_path(request_type: LineRequest, values: ByMeaning, series: str) -> dict[str, Any]:
    """A thickness request leaves the line's own thickness out, and a heat-flow request its limits."""
    stated = _UNLESS_STATED | {path: value for name, value in values.items() if (path := COLUMNS[name].path)}
    stated |= {"element.type": "pipe", "thickness_series": series, "limits.no_condensation": "humidity" in values}
    if request_type is ThicknessRequest:
        stated["layers.0.thickness_m"] = None
    return {path: value for path, value in stated.items() if has_path(request_type, path)}


def page_of(values: ByMeaning, series: str, units: UnitSystem) -> str:
    """What could not be read is left blank, so that the page asks for it."""
    request_type = HeatFlowRequest if "thickness" in values else ThicknessRequest
    return page_for_values(request_type, by_path(request_type, values, series), units, tag=values.get("tag", "")[:200])
