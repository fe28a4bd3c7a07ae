"""What a correlation's page and a worked problem's page share: their fields, and the properties panel."""

from collections.abc import Mapping
from typing import Any

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import significant
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind, UnitSystem

from ..pages.cases.base import Enquiry
from ..pages.forms.form import CaseForm
from ..pages.presentation.answer import Figure
from ..solver import Fault, InputError
from .definition import Input, Quantity
from .properties import properties_of

# Anything is usual in a textbook.
_ANY_SIZE = (0.0, float("inf"))


def field_name(one: Input) -> str:
    """Apart from the page's own parameters, such as `units`, whatever an input is called."""
    return f"in_{one.attribute}"


def add_input(form: CaseForm, one: Input, *, shown: bool = True) -> None:
    name, path = field_name(one), f"inputs.{one.name}"
    if one.choices:
        choices = [(key, _(label)) for key, label in one.choices.items()]
        form.select(name, path, _(one.meaning), choices, one.example, shown=shown, wide=True)
    else:
        options: dict[str, Any] = {"shown": shown, "required": not one.optional, "usual": _ANY_SIZE}
        form.quantity(
            name,
            path,
            _(one.meaning),
            one.kind,
            one.symbol,
            one.prefilled,
            hint=_("Optional") if one.optional else "",
            **options,
        )


def query_for(inputs: tuple[Input, ...], values: Mapping[str, Any], units: UnitSystem) -> dict[str, str]:
    def typed(one: Input) -> str:
        value = values.get(one.name, values.get(one.attribute, one.default))
        return "" if value is None else str(value) if one.choices else units.to_field(value, one.kind)

    return {field_name(one): typed(one) for one in inputs} | {"mode": "evaluate", "units": units.key}


def figure(quantity: Quantity, value: float, units: UnitSystem, note: str = "") -> Figure:
    number = significant(units.convert(value, quantity.kind), 5)
    return Figure(_(quantity.meaning), number, units.symbol(quantity.kind), note)


def add_properties_panel(form: CaseForm) -> None:
    form.group("properties", _("Properties of air and water"), folded=True)
    form.quantity(
        "properties_at",
        "properties_at_c",
        _("Temperature"),
        "temperature",
        hint=_("They appear under the result"),
        required=False,
    )


def properties_tables(asked: Enquiry[Any]) -> list[DataTable]:
    temperature_c, units, found = asked.request.properties_at_c, asked.units, {}
    if temperature_c is None:
        return []
    for substance, title in (("water", _("Liquid water")), ("air", _("Air at 1 atm"))):
        try:
            found[title] = properties_of(substance, temperature_c)
        except InputError as error:
            # Air's tables reach further than water's both ways.
            if substance == "air":
                raise InputError(Fault("properties_at_c", error.faults[0].message)) from error
    listed: tuple[tuple[str, str, Kind], ...] = (
        (_("Density"), "density_kg_m3", "density"),
        (_("Specific heat"), "specific_heat_j_kgk", "specific_heat"),
        (_("Conductivity"), "conductivity_w_mk", "conductivity"),
        (_("Dynamic viscosity"), "viscosity_pa_s", "viscosity"),
        (_("Kinematic viscosity"), "kinematic_viscosity_m2_s", "diffusivity"),
        (_("Expansion coefficient"), "expansion_per_k", "expansion"),
        (_("Prandtl number"), "prandtl", "number"),
    )
    rows = [
        [
            heading(label, units.symbol(kind)),
            *(significant(units.convert(getattr(one, name), kind)) for one in found.values()),
        ]
        for label, name, kind in listed
    ]
    caption = _("Properties at %(temperature)s") % {"temperature": units.show(temperature_c, "temperature", trim=True)}
    return [DataTable(caption, [_("Quantity"), *found], rows)]
