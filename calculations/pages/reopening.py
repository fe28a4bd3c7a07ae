"""The page that shows a request: the reverse of what a form does."""

from thermal_calc.common.units import SI, UnitSystem

from ..service.requests import ByPath, Request, values_by_path
from .cases.base import case_for
from .links.addresses import link_to


def page_for(request: Request, units: UnitSystem = SI) -> str:
    """Its link gives the same request again, less any input that has no effect, such as the wind on a buried pipe."""
    return page_for_values(type(request), values_by_path(request), units)


def page_for_values(request_type: type[Request], values: ByPath, units: UnitSystem, **typed: str) -> str:
    """For a request that may be incomplete. The page asks for what it lacks."""
    case = case_for(request_type, values)
    return link_to(case.name, case.form_of_values(values, {"units": units.key, **typed}).link_query())
