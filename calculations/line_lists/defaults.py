"""What applies to every line that does not say otherwise. The page and the command both fill in this form."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import Kind

from ..pages.forms.codes import add_code
from ..pages.forms.fields import TextField
from ..pages.forms.form import CaseForm, Place
from ..pages.forms.insulant import ProductField
from ..pages.forms.limits import add_series
from ..pages.forms.origins import Link, Visitor
from ..pages.forms.surroundings import USUAL_JACKET, jacket_choices
from ..pages.presentation.text import render
from ..reference.fuels import FUELS
from ..reference.jackets import JACKETS
from ..service import catalogue
from ..service.duty import read_duty
from ..service.requests import EconomicsRequest, ThicknessRequest, request_from
from ..solver import STANDARDS, Fault, InputError, Limits, Prices
from .columns import COLUMNS
from .requests import Shared

Defaults = dict[str, Any]
# The defaults are checked as part of a request for this line, whose layers stand for the hot and the cold insulation.
_ANY_LINE = {
    "element.type": "pipe",
    "element.outer_diameter_m": 0.1,
    "limits.heat_flux_w_m2": 100,
    **{f"layers.{index}.{name}": 0.05 for index in (0, 1) for name in ("thickness_m", "conductivity_w_mk")},
}


# Generic curves, which follow the temperature as no one conductivity does.
USUAL_INSULANTS = {"hot_product": "astm-c547-type-ii-iii", "cold_product": "astm-c534-elastomeric"}
PAGE_STARTS = {
    "max_surface": 50,
    "humidity": 0.8,
    "humidity_over": "water",
    "energy_price": 0.05,
    "cost_per_m2": 40,
    "cost_per_m3": 600,
    **USUAL_INSULANTS,
}


def defaults_form(query: Mapping[str, str], starts: Mapping[str, Any]) -> CaseForm:
    """Each field's name is the meaning of the column that overrides it."""
    form = CaseForm(EconomicsRequest, query, Visitor(), starts, Link({}))
    form.group("conditions", _("Conditions"))
    form.select("standard", "standard", _("Standard"), [(one.key, one.title) for one in STANDARDS.values()])
    jacket = form.select("jacket", None, _("Jacket"), jacket_choices(), USUAL_JACKET, wide=True)
    _add_columns(form, "conditions")
    if form.typed["emissivity"].strip():
        form.known["jacket"].in_report = False
    else:
        form.fix("emissivity", JACKETS[jacket].emissivity)
    form.group("limits", _("Limits"))
    _add_columns(form, "limits")
    add_series(form, group="limits")
    add_code(form, "pipe", "limits.code", _("Code"), _("Its legal minimum"), Place.REST, ducts_too=True)
    offers = cache(catalogue.offers)
    own = "", [("", _("None: use the conductivity"))]
    services = {"hot": _("Insulation for hot lines"), "cold": _("Insulation for cold lines")}
    for index, (service, title) in enumerate(services.items()):
        form.group(service, title)
        name = f"{service}_product"
        # A conductivity that is typed replaces the insulant that nobody chose.
        if (
            query.get(f"{service}_conductivity", "").strip()
            and query.get(name, USUAL_INSULANTS[name]) == USUAL_INSULANTS[name]
        ):
            form.query[name] = ""
        product = ProductField(_("Insulant"), None, form.units, own, offers=offers, required=False, wide=True)
        product.chosen = form.add(name, product)
        path, hint = f"layers.{index}.conductivity_w_mk", _("A constant, if no product is chosen")
        form.quantity(f"{service}_conductivity", path, _("Conductivity"), "conductivity", hint=hint, required=False)
    form.group("special", _("Traced lines, bare lines, and rows with no temperature"), folded=True)
    _add_columns(form, "special")
    over = [("ice", _("Over ice, as charts are")), ("water", _("Over water, as weather data are"))]
    form.select("humidity_over", "ambient.humidity_over", _("Humidity below freezing"), over, double=True)
    _add_audit(form)
    return form


def _add_audit(form: CaseForm) -> None:
    note = _("It compares each line as it is with what is proposed. The prices filled in are only examples.")
    form.group("audit", _("Audit: savings and payback"), folded=True, note=note)
    choices = [
        ("", _("No audit")),
        ("limits", _("Propose what meets the limits")),
        ("economic", _("Propose the economic thickness")),
    ]
    kind = form.select("audit", None, _("Audit"), choices, double=True)
    form.add(
        "currency",
        TextField(_("Currency"), longest=8, hint=_("Only a label"), wide=False, required=False),
        "USD" if form.units.key == "us" else "EUR",
        shown=bool(kind),
    )

    def price(
        name: str, field: str, label: str, unit: Kind, start: float | None, hint: str, shown: bool = True
    ) -> None:
        form.quantity(name, f"economics.{field}", label, unit, "", start, hint=hint, shown=bool(kind) and shown)

    price(
        "energy_price", "energy_price_per_kwh", _("Energy price"), "energy_price", None, _("Of the fuel or electricity")
    )
    price("hours", "hours_per_year", _("Hours in a year"), "hours", 8000, _("In service"))
    price("efficiency", "efficiency", _("Efficiency or COP"), "number", 0.85, _("Of the boiler or chiller"))
    price(
        "co2",
        "co2_kg_per_kwh",
        _("CO₂ factor"),
        "emission_factor",
        FUELS["natural_gas"][1],
        _("As filled in, natural gas"),
    )
    price("cost_per_m2", "cost_per_m2", _("Price by area"), "price_per_area", 0, _("Jacket and labour"))
    price("cost_per_m3", "cost_per_m3", _("Price by volume"), "price_per_volume", 0, _("The insulant"))
    price("years", "years", _("Years"), "number", 15, _("Over which costs are counted"), kind == "economic")
    price("discount_rate", "discount_rate", _("Discount rate"), "fraction", 0.08, _("A year"), kind == "economic")


def _add_columns(form: CaseForm, group: str) -> None:
    for name, column in COLUMNS.items():
        if column.kind and (default := column.default) and default.group == group:
            options: dict[str, Any] = {
                "hint": default.hint,
                "required": default.value is not None,
                "usual": column.usual,
            }
            form.quantity(name, column.path, str(column.label), column.kind, start=default.value, **options)


def read_defaults(form: CaseForm) -> Defaults | None:
    """None if the form has errors."""
    if form.is_valid():
        form.attach(fault for fault in _faults(form) if fault.applies)
        for name, column in COLUMNS.items():
            value, accepted = form.cleaned_data.get(name), column.default and column.default.accepted
            if value is not None and accepted and not accepted.holds(value):
                form.add_error(name, render(accepted.check(name, value).message, form.units))
        for name in USUAL_INSULANTS:
            _check_product(form, name)
    if form.errors:
        return None
    stated = {name: value for name, value in form.cleaned_data.items() if name not in ("jacket", "series")}
    defaults = {name: value for name, value in (stated | form.fixed).items() if value is not None}
    options = {name: value for name, value in _within(form, "limits.code").items() if name != "name"}
    return defaults | {"code_options": options, "prices": _prices(form)}


def _within(form: CaseForm, part: str) -> dict[str, Any]:
    own = (
        (path.removeprefix(f"{part}."), value) for path, value in form.values().items() if path.startswith(f"{part}.")
    )
    return {name: value for name, value in own if value is not None}


def _prices(form: CaseForm) -> dict[str, Any]:
    """A proposal to the limits has no use for the years or the rate."""
    return {"years": 1.0, "discount_rate": 0.0, "bare_emissivity": form.cleaned_data["bare_emissivity"]} | _within(
        form, "economics"
    )


def shared_by_lines(defaults: Defaults) -> Shared:
    return Shared(
        series=defaults["thickness_series"], humidity_over=defaults["humidity_over"], code=defaults["code_options"]
    )


def _check_product(form: CaseForm, name: str) -> None:
    try:
        if form.cleaned_data.get(name):
            catalogue.usable_product(form.cleaned_data[name], name)
    except InputError as error:
        form.add_error(name, render(error.faults[0].message))


def _faults(form: CaseForm) -> Iterable[Fault]:
    if form.cleaned_data["audit"]:
        yield from (
            fault.within("economics") for fault in Prices(**_prices(form)).faults() if fault.field != "bare_emissivity"
        )
    # What a code needs differs from row to row, and each says so itself.
    stated = {
        path: value
        for path, value in form.values().items()
        if value is not None and not path.startswith(("economics.", "limits.code."))
    }
    # At the air's own temperature, a line contradicts no limit.
    request = request_from(ThicknessRequest, _ANY_LINE | stated | {"fluid_c": stated["ambient.air_c"]})
    try:
        yield from request.limits.as_input(Limits).faults(read_duty(request).problem)
    except InputError as error:
        yield from (fault for fault in error.faults if fault.field != "fluid_c")
