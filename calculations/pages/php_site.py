"""The addresses of the PHP calculator that this site replaces. See docs/php-calculator.md."""

from collections.abc import Mapping
from contextlib import suppress

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import path
from django.views.decorators.csrf import csrf_exempt

from thermal_calc.common.numbers import UnreadableError, as_typed, parse_number
from thermal_calc.common.responses import long_redirect

from .cases import BY_NAME
from .links.addresses import link_to

Old = Mapping[str, str]

_STANDARDS = {"ISO": "iso12241-2008", "ASTM": "astm-c680"}
_PAGES = {
    "qT": "heat-flow",
    "qlim": "thickness-heat-flow",
    "Tlim": "thickness-surface-temperature",
    "varT": "temperature-drop",
}
# Each old element, with our name for it and the old name of each of its dimensions, all in metres.
_ELEMENTS = {
    "pared": ("wall", {"height": "H", "width": "L"}),
    "tuberia": ("pipe", {"diameter": "De_tub", "length": "l_tub"}),
    "tanque_esferico": ("sphere", {"tank_diameter": "De_tesf"}),
    "conducto": ("duct", {"side_a": "a1", "side_b": "b1", "length": "l1"}),
    "tanque_cubico": ("box_tank", {"side_a": "a2", "side_b": "b2", "tank_length": "l2"}),
    "tanque_cilindrico": ("cylindrical_tank", {"tank_diameter": "De_tcil", "tank_length": "l_tcil"}),
}
_IN_MILLIMETRES = ("diameter", "side_a", "side_b", "layer1_thickness")
_SAME_UNITS = {
    "fluid": "T_fluido",
    "air": "T_ambiente",
    "emissivity": "emisividad",
    "layer1_conductivity": "conductividad",
}


def home(request: HttpRequest) -> HttpResponse:
    return redirect("home")


def form(request: HttpRequest, standard: str, page: str) -> HttpResponse:
    return redirect(BY_NAME[_PAGES[page]].link_for({"standard": _STANDARDS[standard]}))


@csrf_exempt
def result(request: HttpRequest, standard: str, page: str) -> HttpResponse:
    old = {name: source.get(name, "").strip()[:100] for source in (request.GET, request.POST) for name in source}
    if not old.keys() & {"elemento", *_SAME_UNITS.values()}:
        return form(request, standard, page)
    # What the old link lacks is sent blank, so that the form asks for it instead of answering for an example.
    query = {"standard": _STANDARDS[standard], **_element(old, standard), **_air(old, standard), "jacket": "custom"}
    query |= {name: old.get(old_name, "") for name, old_name in _SAME_UNITS.items()} | _own_inputs(old, page, query)
    query |= {name: _as_millimetres(query[name]) for name in _IN_MILLIMETRES if name in query}
    if old.get("procedimiento", "") not in ("", "0"):
        query["procedure"] = "1"
    return long_redirect(link_to(_PAGES[page], query | {"units": "si"}))


def _as_millimetres(metres: str) -> str:
    with suppress(UnreadableError):
        return as_typed(parse_number(metres) * 1000)
    # With its unit, so that it is still right once the user has mended it.
    return f"{metres} m" if metres else ""


def _element(old: Old, standard: str) -> dict[str, str]:
    name = old.get("elemento") or "tuberia"
    element, dimensions = _ELEMENTS.get(name, (name, {}))
    query = {"element": element} | {new: old.get(old_name, "") for new, old_name in dimensions.items()}
    if query.get("length") == "":
        query["length"] = "1"
    orientation = old.get("orientacion", "")
    if orientation and element in ("pipe", "cylindrical_tank"):
        query["orientation" if element == "pipe" else "tank_orientation"] = orientation
    if element == "wall" and standard == "ASTM":
        if query["height"] != query["width"]:
            # The ASTM forms may have had these two letters the other way round.
            query |= {"height": "", "width": ""}
        if orientation == "horizontal":
            query["wall_orientation"] = _flat_wall(old)
    return query


def _flat_wall(old: Old) -> str:
    """The old form asked which way the heat flows; ours asks which way the surface faces."""
    with suppress(UnreadableError, KeyError):
        hot = parse_number(old["T_fluido"]) >= parse_number(old["T_ambiente"])
        return "facing_up" if {"arriba": True, "abajo": False}[old["flujo"]] == hot else "facing_down"
    return ""


def _air(old: Old, standard: str) -> dict[str, str]:
    setting = old.get("localizacion" if standard == "ISO" else "conveccion")
    if setting in ("interior", "natural"):
        return {"wind": "0"}
    return {"wind": old.get("v_aire") or "0"} | ({"astm_convection": "forced"} if setting == "forzada" else {})


def _own_inputs(old: Old, page: str, query: Old) -> dict[str, str]:
    """Only `espesor` is known for certain. The other names are those of the PHP functions' arguments."""
    if page == "qlim":
        return {"max_heat_flow" if query["element"] in ("pipe", "duct") else "max_heat_flux": old.get("q_lim", "")}
    if page == "Tlim":
        return {"surface_limit": old.get("T_lim") or old.get("theta_lim", "")}
    flow = {"mass_flow": old.get("m_dot", ""), "specific_heat": old.get("c_p", "")} if page == "varT" else {}
    return {"layer1_thickness": old.get("espesor", ""), **flow}


urlpatterns = [
    path("", home),
    path("principal.php", home),
    *(
        path(f"{prefix}_{standard}_{page}.php", view, {"standard": standard, "page": page})
        for prefix, view in (("form", form), ("calc", result))
        for standard in _STANDARDS
        for page in _PAGES
        if (standard, page) != ("ASTM", "varT")
    ),
]
