"""The form of a design basis. Every field may be left empty."""

from collections.abc import Iterable, Mapping

from thermal_calc.common.language import gettext as _
from thermal_calc.common.units import UnitSystem

from ..pages.forms.codes import add_code
from ..pages.forms.form import CaseForm, Place
from ..pages.forms.origins import Link, Visitor
from ..pages.forms.surroundings import jacket_choices
from ..reference.jackets import JACKETS
from ..service.duty import read_duty
from ..service.requests import EconomicsRequest, request_from
from ..solver import STANDARDS, Fault, InputError, Limits, Prices
from .basis import VALUES, Basis, Body, code_fields

# A basis is checked as part of this request.
_ANY_LINE = {
    "standard": next(iter(STANDARDS)),
    "element.type": "pipe",
    "element.outer_diameter_m": 0.1,
    "ambient.air_c": 20.0,
    "emissivity": 0.5,
    "layers.0.thickness_m": None,
    "layers.0.conductivity_w_mk": 0.05,
    "limits.heat_flux_w_m2": 100.0,
    **{
        f"economics.{name}": 1.0
        for name in ("hours_per_year", "energy_price_per_kwh", "efficiency", "years", "discount_rate")
    },
}


def query_for(basis: Body, units: UnitSystem) -> dict[str, str]:
    query = {
        name: units.to_field(basis[name], value.kind, exactly=True)
        for name, value in VALUES.items()
        if value.kind and name in basis
    }
    jacket = next((key for key, one in JACKETS.items() if one.emissivity == basis.get("emissivity")), "")
    query |= {"jacket": jacket, "emissivity": ""} if jacket else {}
    others = {"standard": basis.get("standard", ""), "no_condensation": "dry" * bool(basis.get("no_condensation"))}
    return query | others | code_fields(basis.get("code")) | {"units": units.key}


def basis_form(query: Mapping[str, str]) -> CaseForm:
    form, own = CaseForm(EconomicsRequest, query, Visitor(), {}, Link({})), ("", _("Each item's own"))

    def add(*names: str, hint: str = "") -> None:
        for name in names:
            value = VALUES[name]
            form.quantity(name, value.paths[0], str(value.label), value.kind or "number", hint=hint, required=False)

    form.group("conditions", _("Conditions"), note=_("What is left empty, each item states for itself."))
    form.select("standard", "standard", _("Standard"), [own, *((one.key, one.title) for one in STANDARDS.values())])
    add("air_c", "wind_m_s", "relative_humidity", hint=_("Not for tracing or buried pipes"))
    form.select("jacket", None, _("Jacket"), [own, *jacket_choices()], double=True)
    add("emissivity", hint=_("Optional: overrides the jacket's"))
    form.group("limits", _("Limits"))
    add("surface_c", hint=_("For hot lines"))
    add("heat_flow_w_m", "heat_flux_w_m2")
    form.select("no_condensation", None, _("Condensation"), [own, ("dry", _("Keep the surface dry"))])
    add_code(form, "pipe", "limits.code", _("Code"), _("Its legal minimum"), Place.REST, ducts_too=True)
    form.group("prices", _("Prices"))
    add(*(name for name, value in VALUES.items() if value.paths[0].startswith("economics.")))
    return form


def read_basis(form: CaseForm) -> Body | None:
    """None if the form has errors."""
    if not form.is_valid():
        return None
    stated = {name: form.cleaned_data[name] for name in VALUES}
    code = {
        path.rpartition(".")[2]: value
        for path, value in form.values().items()
        if path.startswith("limits.code.") and value is not None
    }
    if stated["emissivity"] is None and form.cleaned_data["jacket"]:
        stated["emissivity"] = JACKETS[form.cleaned_data["jacket"]].emissivity
    stated |= {"no_condensation": bool(stated["no_condensation"]) or None, "code": code or None}
    basis = as_stored(Basis.model_validate(stated))
    form.attach(basis_faults(basis))
    return None if form.errors else basis


def as_stored(basis: Basis) -> Body:
    return basis.model_dump(by_alias=True, exclude_defaults=True)


def basis_faults(basis: Body) -> Iterable[Fault]:
    """What a code or a dry surface needs differs from item to item, and each says so itself."""
    stated = {VALUES[name].paths[0]: value for name, value in basis.items() if VALUES[name].kind}
    # At the air's own temperature, a line contradicts no limit.
    request = request_from(EconomicsRequest, _ANY_LINE | stated | {"fluid_c": basis.get("air_c", 20.0)})
    assert request.limits is not None
    try:
        faults = list(request.limits.as_input(Limits).faults(read_duty(request).problem))
    except InputError as error:
        faults = [fault for fault in error.faults if fault.field != "fluid_c"]
    faults += (fault.within("economics") for fault in request.economics.as_input(Prices).faults())
    return [fault for fault in faults if fault.applies]
