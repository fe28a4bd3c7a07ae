"""A line's values as a request: many lines at once for the solver, or one for its page."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypedDict

from thermal_calc.common.units import UnitSystem

from ..pages.reopening import page_for_values
from ..service.requests import ElementRequest, HeatFlowRequest, ThicknessRequest, has_path
from ..solver import Code
from ..solver.codes import suited_to
from .columns import COLUMNS, FITTINGS

ByMeaning = Mapping[str, Any]

# The values that `duties` derives, beside those that have a column.
_DERIVED = {
    "element": "element.type",
    "side_a": "element.side_a_m",
    "side_b": "element.side_b_m",
    "wall": "shell.thickness_m",
    "wall_conductivity": "shell.conductivity_w_mk",
    "min_service": "layers.0.min_service_c",
    "max_service": "layers.0.max_service_c",
    "safety_factor": "safety_factor",
}
_LIES = {"pipe": "horizontal", "wall": "vertical"}
LIMITS = ("max_surface", "humidity", "max_heat_flow", "max_heat_flux", "code")


class Shared(TypedDict, total=False):
    """What every line of a list has alike."""

    series: str
    humidity_over: str
    # The options of the code, by their names in the request.
    code: dict[str, Any]


def paths() -> dict[str, str]:
    return {name: column.path for name, column in COLUMNS.items() if column.path} | _DERIVED


def has_limits(values: ByMeaning) -> bool:
    return not values.keys().isdisjoint(LIMITS)


def by_path(request_type: type[ElementRequest], values: ByMeaning, shared: Shared) -> dict[str, Any]:
    """A request that seeks a thickness leaves the line's own out, and any other its limits."""
    element, known = values.get("element", "pipe"), paths()
    stated: dict[str, Any] = {"element.type": element, "thickness_series": shared["series"]}
    stated |= {"element.length_m": 1.0} if element in ("pipe", "duct") else {}
    stated |= {"element.orientation": _LIES[element]} if element in _LIES else {}
    stated |= {known[name]: value for name, value in values.items() if name in known}
    if "humidity" in values:
        stated |= {"limits.no_condensation": True, "ambient.humidity_over": shared.get("humidity_over", "ice")}
    if "code" in values:
        own = {name: values[name] for name in ("location", "service") if name in values}
        code = vars(suited_to(replace(Code(values["code"], **shared["code"]), **own), element))
        stated |= {f"{parent}.{name}": value for name, value in code.items() for parent in ("code", "limits.code")}
    for index, name in enumerate(name for name in FITTINGS if name in values):
        kind, insulated = FITTINGS[name]
        fitting = {"name": f"{kind}s", "kind": kind, "insulated": insulated, "count": values[name]}
        stated |= {f"bridges.fittings.{index}.{field}": value for field, value in fitting.items()}
    if has_path(request_type, "limits"):
        stated["layers.0.thickness_m"] = None
    elif "bare_emissivity" in values:
        stated["emissivity"] = values["bare_emissivity"]
    return {path: value for path, value in stated.items() if has_path(request_type, path)}


def page_of(values: ByMeaning, shared: Shared, units: UnitSystem) -> str:
    """What could not be read is left blank, so that the page asks for it."""
    request_type = HeatFlowRequest if "thickness" in values else ThicknessRequest
    return page_for_values(request_type, by_path(request_type, values, shared), units, tag=values.get("tag", "")[:200])
