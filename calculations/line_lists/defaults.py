"""What applies to every line that does not say otherwise. The page and the command both fill in this form."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from django.utils.translation import gettext as _

from ..pages.forms.form import CaseForm
from ..pages.forms.insulant import ProductField
from ..pages.forms.limits import add_series
from ..pages.forms.origins import Link, Visitor
from ..pages.forms.surroundings import USUAL_JACKET, jacket_choices
from ..pages.presentation.text import render
from ..reference.jackets import JACKETS
from ..service import catalogue
from ..service.duty import read_duty
from ..service.requests import ThicknessRequest, request_from
from ..solver import STANDARDS, Fault, InputError, Limits
from .columns import COLUMNS

Defaults = dict[str, Any]
# The defaults are checked as part of a request for this line, whose layers stand for the hot and the cold insulation.
_ANY_LINE = {
    "element.type": "pipe",
    "element.outer_diameter_m": 0.1,
    "limits.heat_flux_w_m2": 100,
    **{f"layers.{index}.{name}": 0.05 for index in (0, 1) for name in ("thickness_m", "conductivity_w_mk")},
}


def defaults_form(query: Mapping[str, str], starts: Mapping[str, Any]) -> CaseForm:
    """Each field's name is the meaning of the column that overrides it."""
    form = CaseForm(ThicknessRequest, query, Visitor(), starts, Link({}))
    form.group("conditions", _("Conditions"))
    form.select("standard", "standard", _("Standard"), [(one.key, one.title) for one in STANDARDS.values()])
    jacket = form.select("jacket", None, _("Jacket"), jacket_choices(), USUAL_JACKET, wide=True)
    _add_columns(form, "conditions")
    if not form.typed["emissivity"].strip():
        form.fix("emissivity", JACKETS[jacket].emissivity)
    form.group("limits", _("Limits"))
    _add_columns(form, "limits")
    add_series(form, group="limits")
    offers = cache(catalogue.offers)
    own = "", [("", _("None: use the conductivity"))]
    services = {"hot": _("Insulation for hot lines"), "cold": _("Insulation for cold lines")}
    for index, (service, title) in enumerate(services.items()):
        form.group(service, title)
        product = ProductField(_("Insulant"), None, form.units, own, offers=offers, required=False, wide=True)
        product.chosen = form.add(f"{service}_product", product)
        path, hint = f"layers.{index}.conductivity_w_mk", _("If no product is chosen")
        form.quantity(f"{service}_conductivity", path, _("Conductivity"), "conductivity", hint=hint, required=False)
    return form


def _add_columns(form: CaseForm, group: str) -> None:
    for name, column in COLUMNS.items():
        if column.kind and (default := column.default) and default.group == group:
            options: dict[str, Any] = {
                "hint": default.hint,
                "required": default.value is not None,
                "usual": default.usual,
            }
            form.quantity(name, column.path, str(column.label), column.kind, start=default.value, **options)


def read_defaults(form: CaseForm) -> Defaults | None:
    """None if the form has errors."""
    if form.is_valid():
        form.attach(fault for fault in _faults(form) if fault.applies)
        for name in ("hot_product", "cold_product"):
            _check_product(form, name)
    if form.errors:
        return None
    stated = {name: value for name, value in form.cleaned_data.items() if name not in ("jacket", "series")}
    return {name: value for name, value in (stated | form.fixed).items() if value is not None}


def _check_product(form: CaseForm, name: str) -> None:
    try:
        if form.cleaned_data.get(name):
            catalogue.usable_product(form.cleaned_data[name], name)
    except InputError as error:
        form.add_error(name, render(error.faults[0].message))


def _faults(form: CaseForm) -> Iterable[Fault]:
    stated = {path: value for path, value in form.values().items() if value is not None}
    # At the air's own temperature, a line contradicts no limit.
    request = request_from(ThicknessRequest, _ANY_LINE | stated | {"fluid_c": stated["ambient.air_c"]})
    try:
        return request.limits.as_input(Limits).faults(read_duty(request).problem)
    except InputError as error:
        return [fault for fault in error.faults if fault.field != "fluid_c"]
