"""A project's design basis, and how an item follows it. An item always holds the values that it uses."""

import copy
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from math import isclose
from typing import Annotated, Any

from django.utils.functional import Promise
from django.utils.translation import gettext_lazy

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import SYSTEMS, Kind, UnitSystem

from ..api.calls import CALLS
from ..line_lists.defaults import PAGE_STARTS, defaults_form, read_defaults
from ..models import Item
from ..service.requests import has_path, parts
from ..service.requests.base import KeyOf, Strict
from ..solver import CODES, ELEMENTS, STANDARDS, Code
from ..solver.codes import suited_to

Body = dict[str, Any]


class Basis(Strict):
    """What it leaves out, each item states for itself."""

    standard: Annotated[str, KeyOf(lambda: list(STANDARDS))] | None = None
    air_c: float | None = None
    wind_m_s: float | None = None
    relative_humidity: float | None = None
    emissivity: float | None = None
    surface_c: float | None = None
    heat_flow_w_m: float | None = None
    heat_flux_w_m2: float | None = None
    no_condensation: bool | None = None
    code: parts.Code | None = None
    energy_price_per_kwh: float | None = None
    hours_per_year: float | None = None
    efficiency: float | None = None
    co2_kg_per_kwh: float | None = None
    years: float | None = None
    discount_rate: float | None = None
    cost_per_m2: float | None = None
    cost_per_m3: float | None = None


def _in_the_air(body: Body) -> bool:
    return not body.get("buried")


def _in_the_usual_air(body: Body) -> bool:
    """Tracing is for the coldest air of all."""
    return _in_the_air(body) and body.get("case") != "heat-tracing"


def _side(body: Body) -> set[bool]:
    """Whether it is hot. A table may be both, and a fluid with no temperature is saturated."""
    is_cryogen = (body.get("medium") or {}).get("type") == "liquefied_gas"
    temperatures_c = body.get("fluid_temperatures_c") or [body.get("fluid_c")]
    return {not is_cryogen if one is None else one > body["ambient"]["air_c"] for one in temperatures_c}


def _is_priced(body: Body) -> bool:
    return bool(body.get("economics"))


@dataclass(frozen=True)
class Value:
    label: Promise
    kind: Kind | None
    # Where a request may have it.
    paths: tuple[str, ...]
    # Its field in a line list's defaults.
    in_a_list: str = ""
    suits: Callable[[Body], bool] = lambda body: True
    # An item may do without it, and so loses it when the basis does.
    is_optional: bool = False


def _price(label: Promise, kind: Kind, name: str, in_a_list: str) -> dict[str, Value]:
    return {name: Value(label, kind, (f"economics.{name}",), in_a_list, _is_priced)}


VALUES = {
    "standard": Value(gettext_lazy("Standard"), None, ("standard",), "standard"),
    "air_c": Value(
        gettext_lazy("Air temperature"), "temperature", ("ambient.air_c", "air_c"), "air", _in_the_usual_air
    ),
    "wind_m_s": Value(gettext_lazy("Wind speed"), "wind_speed", ("ambient.wind_m_s",), "wind", _in_the_usual_air),
    "relative_humidity": Value(
        gettext_lazy("Humidity"), "fraction", ("ambient.relative_humidity",), "humidity", _in_the_usual_air
    ),
    "emissivity": Value(
        gettext_lazy("Jacket's emissivity"),
        "number",
        ("emissivity",),
        "emissivity",
        lambda body: _in_the_air(body) and bool(body["layers"]),
    ),
    "surface_c": Value(
        gettext_lazy("Highest surface temperature"),
        "temperature",
        ("limits.surface_c",),
        "max_surface",
        lambda body: True in _side(body),
        is_optional=True,
    ),
    "heat_flow_w_m": Value(
        gettext_lazy("Highest heat flow"),
        "heat_flow_per_length",
        ("limits.heat_flow_w_m",),
        "max_heat_flow",
        lambda body: ELEMENTS[body["element"]["type"]].is_line,
        is_optional=True,
    ),
    "heat_flux_w_m2": Value(
        gettext_lazy("Highest heat flux"), "heat_flux", ("limits.heat_flux_w_m2",), "max_heat_flux", is_optional=True
    ),
    "no_condensation": Value(
        gettext_lazy("Condensation"),
        None,
        ("limits.no_condensation",),
        "",
        lambda body: _in_the_air(body) and False in _side(body),
        is_optional=True,
    ),
    "code": Value(gettext_lazy("Code"), None, ("limits.code", "code"), "code", is_optional=True),
    **_price(gettext_lazy("Energy price"), "energy_price", "energy_price_per_kwh", "energy_price"),
    **_price(gettext_lazy("Hours in a year"), "hours", "hours_per_year", "hours"),
    **_price(gettext_lazy("Efficiency or COP"), "number", "efficiency", "efficiency"),
    **_price(gettext_lazy("CO₂ factor"), "emission_factor", "co2_kg_per_kwh", "co2"),
    **_price(gettext_lazy("Years"), "number", "years", "years"),
    **_price(gettext_lazy("Discount rate"), "fraction", "discount_rate", "discount_rate"),
    **_price(gettext_lazy("Price by area"), "price_per_area", "cost_per_m2", "cost_per_m2"),
    **_price(gettext_lazy("Price by volume"), "price_per_volume", "cost_per_m3", "cost_per_m3"),
}


def shown(name: str, value: Any, units: UnitSystem) -> str:
    if value is None or value is False:
        return _("None")
    if kind := VALUES[name].kind:
        return units.show(value, kind, trim=True)
    if name == "code":
        rule, code = CODES[value["name"]], _code(value)
        options = rule.options("duct", "") | rule.options("pipe", code.service)  # type: ignore[operator]
        chosen = (choices.get(getattr(code, option)) for option, choices in options.items() if getattr(code, option))
        return ", ".join([_(rule.title), *map(_, filter(None, chosen))])
    return STANDARDS[value].title if name == "standard" else _("Keep the surface dry")


def _code(stated: Mapping[str, Any]) -> Code:
    return parts.Code(**stated).as_input(Code)


def _stated(code: Code) -> dict[str, Any]:
    return parts.Code(**vars(code)).model_dump(by_alias=True, exclude_defaults=True)


class _OfCalculation:
    def __init__(self, case: str, request: Body) -> None:
        self.case, self.request = case, copy.deepcopy(request)

    def _path(self, name: str) -> list[str]:
        return next(
            (path.split(".") for path in VALUES[name].paths if has_path(CALLS[self.case].request_type, path)), []
        )

    def takes(self, name: str) -> bool:
        return bool(self._path(name)) and VALUES[name].suits(self.request | {"case": self.case})

    def suited(self, name: str, value: Any) -> Any:
        return _stated(suited_to(_code(value), self.request["element"]["type"])) if name == "code" and value else value

    def get(self, name: str) -> Any:
        found: Any = self.request
        for step in self._path(name):
            found = (found or {}).get(step)
        return 0.0 if found is None and name in ("wind_m_s", "co2_kg_per_kwh", "cost_per_m2", "cost_per_m3") else found

    def set(self, name: str, value: Any) -> None:
        *parents, last = self._path(name)
        branch = self.request
        for parent in parents:
            branch = branch.setdefault(parent, {})
        branch.pop(last, None)
        branch |= {} if value is None else {last: value}
        # The economic thickness needs no limits, and takes an empty set of them for a slip.
        if self.request.get("limits") == {} and self.request.get("economics"):
            del self.request["limits"]


class _OfList:
    def __init__(self, request: Body) -> None:
        self.request = copy.deepcopy(request)
        self.posted = self.request["settings"]
        self.units = SYSTEMS.get(self.posted.get("units"), SYSTEMS["si"])
        self.defaults = read_defaults(defaults_form(self.posted, PAGE_STARTS)) or {}

    def takes(self, name: str) -> bool:
        field = VALUES[name].in_a_list
        return bool(field) and (VALUES[name].suits is not _is_priced or field in self.defaults)

    def suited(self, name: str, value: Any) -> Any:
        return value

    def get(self, name: str) -> Any:
        value = self.defaults.get(VALUES[name].in_a_list)
        return _stated(Code(value, **self.defaults["code_options"])) if name == "code" and value else value

    def set(self, name: str, value: Any) -> None:
        field, kind = VALUES[name].in_a_list, VALUES[name].kind
        if name == "code":
            for old in [one for one in self.posted if one.startswith("code_")]:
                del self.posted[old]
            self.posted |= code_fields(value)
        else:
            self.posted[field] = (
                "" if value is None else self.units.to_field(value, kind, exactly=True) if kind else value
            )


def code_fields(stated: Mapping[str, Any] | None) -> dict[str, str]:
    """As a form has them."""
    options = {f"code_{name}": str(value).lower() for name, value in (stated or {}).items() if name != "name"}
    return options | {"code": stated["name"] if stated else ""}


def _follower(case: str, request: Body) -> _OfCalculation | _OfList:
    return _OfList(request) if case == Item.LINE_LIST else _OfCalculation(case, request)


def _is_same(own: Any, other: Any) -> bool:
    if isinstance(own, float | int) and isinstance(other, float | int):
        # As near as a field in US units can hold it.
        return isclose(own, other, rel_tol=2e-6, abs_tol=1e-9)
    return bool((own or None) == (other or None))


def compared(case: str, request: Body, basis: Body) -> Iterator[tuple[str, Any, bool]]:
    """Each value of the basis that bears on the item, with the item's own, and whether the two are the same."""
    item = _follower(case, request)
    for name in (one for one in VALUES if one in basis and item.takes(one)):
        yield name, item.get(name), _is_same(item.get(name), item.suited(name, basis[name]))


def differing(case: str, request: Body, basis: Body) -> list[str]:
    return [name for name, _own, is_same in compared(case, request, basis) if not is_same] if basis else []


def following(case: str, request: Body, overrides: list[str], basis: Body, earlier: Body | None = None) -> Body:
    """The request with the basis written in. What the `earlier` basis had, and this has not, goes if it can."""
    item = _follower(case, request)
    for name, value in VALUES.items():
        is_dropped = value.is_optional and name in (earlier or {})
        if name not in overrides and (name in basis or is_dropped) and item.takes(name):
            wanted = item.suited(name, basis.get(name))
            if not _is_same(item.get(name), wanted):
                item.set(name, wanted)
    return item.request
