"""The layers of insulation, each with a constant, a table or a product from the catalogue."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

from django.utils.translation import gettext as _

from thermal_calc.common.units import UnitSystem

from ...service import catalogue
from ...service.requests import ByPath
from ...solver import ELEMENTS
from ...solver.model import TOO_MANY_LAYERS
from ...solver.working import MAX_LAYERS
from ..presentation.text import render
from .fields import CaseField, SelectField, TableField
from .form import Button, CaseForm, Group

LAYER_PARAMETER = re.compile(r"layer(\d{1,2})_(\w+)", re.ASCII)
_MOST_MATCHES = 8
_STARTING_TABLE = ((50, 0.040), (100, 0.046), (200, 0.062), (300, 0.083))


class _SearchField(CaseField):
    control = "search"
    wide = True
    in_report = False


class _ProductField(SelectField):
    def read(self, text: str) -> str:
        # The catalogue says what is wrong with a slug, in the same words as for the API.
        return text


def add_layers(
    form: CaseForm, element: str, *, sizing: bool = False, finds_one: bool = False, ranks: bool = False
) -> None:
    """When `sizing`, the user leaves empty what is to be found. Otherwise the page may find one layer's thickness,
    and if it `ranks`, supply that layer's material too.
    """
    count = _layer_count(form)
    form.hidden["layers"] = str(count)
    if count == 0:
        form.fix("layers", [])
    to_find = _layer_to_find(form, count) if finds_one else None
    products = cache(lambda: catalogue.products(retired_too=True))
    group = None
    two_layers = _("With two thicknesses left empty, the inner layer keeps the outer within its service temperature.")
    for number in range(1, count + 1):
        title = _("Layer %(number)s, innermost") if number == 1 and count > 1 else _("Layer %(number)s")
        group = form.group(
            f"layer{number}", title % {"number": number}, note=two_layers if sizing and number == 2 else ""
        )
        _add_thickness(form, number, element, sizing, shown=number != to_find)
        if number == to_find:
            form.fix(f"layers.{number - 1}.thickness_m", None)
            group.note = _("Each product is tried here.") if ranks else _("This layer's thickness will be found.")
        if not (ranks and number == to_find):
            _add_material(form, group, number, products, protected=sizing and number > 1)
        if count > 1 or not (sizing or finds_one):
            group.buttons.append(Button(_("Remove layer %(number)s") % {"number": number}, f"remove-layer:{number}"))
    group = group or form.group("bare", _("Insulation"), note=_("None: the surface is bare."))
    if count < MAX_LAYERS:
        group.buttons.insert(0, Button(_("Add a layer"), "add-layer"))


def thicknesses_in(values: ByPath) -> list[float | None]:
    return [values[path] for index in range(MAX_LAYERS) if (path := f"layers.{index}.thickness_m") in values]


def _layer_to_find(form: CaseForm, count: int) -> int:
    """The outermost, unless another is chosen."""

    def other_than_outermost(values: ByPath) -> str:
        inner = thicknesses_in(values)[:-1]
        return str(inner.index(None) + 1) if None in inner else ""

    form.infer("sized_layer", other_than_outermost)
    choices = [("", _("The outermost")), *((str(number), str(number)) for number in range(1, count))]
    chosen = form.select("sized_layer", None, _("Layer to size"), choices, shown=count > 1)
    return int(chosen or count)


def _layer_count(form: CaseForm) -> int:
    named = [int(match[1]) for name in form.query if (match := LAYER_PARAMETER.fullmatch(name))]
    form.infer("layers", lambda values: str(len(thicknesses_in(values))))
    stated = form.query.get("layers", str(max([1, *named])))
    if stated in map(str, range(MAX_LAYERS + 1)):
        return int(stated)
    form.complaints.append(render(TOO_MANY_LAYERS))
    return min(max(named, default=1), MAX_LAYERS)


def _add_thickness(form: CaseForm, number: int, element: str, sizing: bool, *, shown: bool) -> None:
    name, path = f"layer{number}", f"layers.{number - 1}"
    start = 0.05 if number > 1 else None if sizing else 0.2
    hint = _("Leave empty to have it found") if sizing else _("Of this layer alone")
    form.quantity(
        f"{name}_thickness",
        f"{path}.thickness_m",
        _("Thickness"),
        "thickness",
        f"d_{number}",
        start,
        hint=hint,
        required=not sizing,
        shown=shown,
    )
    form.quantity(
        f"{name}_end_thickness",
        f"{path}.end_thickness_m",
        _("On the ends"),
        "thickness",
        hint=_("The same, if left empty"),
        required=False,
        shown=shown and ELEMENTS[element].has_ends and not sizing,
        overridable=ELEMENTS[element].has_ends,
    )


def _source_in(values: ByPath, path: str) -> str:
    if values.get(f"{path}.product") is not None:
        return "product"
    return "constant" if values.get(f"{path}.conductivity_table") is None else "table"


def _add_material(
    form: CaseForm, group: Group, number: int, products: Callable[[], list[catalogue.ProductRecord]], *, protected: bool
) -> None:
    name, path, units = f"layer{number}", f"layers.{number - 1}", form.units
    choices = [("constant", _("A constant")), ("table", _("A table")), ("product", _("A product"))]
    form.infer(f"{name}_material", lambda values: _source_in(values, path))
    # A link may name a product or a table without saying which kind it is.
    for source, part in (("product", "product"), ("table", "table"), ("constant", "conductivity")):
        if f"{name}_{part}" in form.query:
            form.query.setdefault(f"{name}_material", source)
    material = form.select(f"{name}_material", None, _("Conductivity from"), choices)

    form.quantity(
        f"{name}_conductivity",
        f"{path}.conductivity_w_mk",
        _("Conductivity"),
        "conductivity",
        f"lambda_{number}",
        0.062 if number == 1 else 0.04,
        hint=_("At the layer's mean temperature"),
        usual=(0.004, 6),
        shown=material == "constant",
    )
    hint = _("A point on each line: %(temperature)s; %(conductivity)s") % {
        kind: units.symbol(kind) for kind in ("temperature", "conductivity")
    }
    table = TableField(
        _("Conductivity table"), f"{path}.conductivity_table", ("temperature", "conductivity"), units, hint=hint
    )
    # The report prints it as a table of its own.
    table.in_report = False
    form.add(f"{name}_table", table, _STARTING_TABLE, shown=material == "table")
    for end, label, shown in (("max", _("Rated up to"), True), ("min", _("Rated down to"), protected)):
        options: dict[str, Any] = {"hint": _("Optional service temperature"), "required": False, "overridable": True}
        shown = shown and material != "product"
        form.quantity(f"{name}_{end}_service", f"{path}.{end}_service_c", label, "temperature", shown=shown, **options)
    _add_picker(form, group, number, products() if material == "product" else None)


def _add_picker(form: CaseForm, group: Group, number: int, products: list[catalogue.ProductRecord] | None) -> None:
    name, shown = f"layer{number}_product", products is not None
    path = f"layers.{number - 1}.product"
    chosen = form.infer(name, lambda values: values.get(path) or "")
    offered = [one for one in products or [] if one.points and (not one.retired or one.slug == chosen)]
    choices = [("", _("Choose or search…")), *((one.slug, product_label(one, form.units)) for one in offered)]
    form.add(name, _ProductField(_("Product"), path, choices, wide=True), shown=shown)
    search_field = _SearchField(_("Search the catalogue"), hint=_("By maker, name, material or form"), required=False)
    search = form.add(f"layer{number}_search", search_field, shown=shown).strip()
    if shown and search:
        found = [one for one in offered if one.matches(search)]
        group.matches = [
            Button(product_label(one, form.units), f"pick:{number}:{one.slug}") for one in found[:_MOST_MATCHES]
        ]
        if len(found) > _MOST_MATCHES:
            search_field.help_text = _("%(count)s products match. Add a word to narrow them.") % {"count": len(found)}
        elif not found:
            search_field.help_text = _("No product matches.")


def product_label(product: catalogue.ProductRecord, units: UnitSystem) -> str:
    """Names repeat in the catalogue; the density and the rating tell their products apart."""
    details = []
    if product.density_kg_m3:
        details.append(units.show(product.density_kg_m3, "density"))
    if product.max_service_c is not None:
        details.append(
            _("to %(temperature)s") % {"temperature": units.show(product.max_service_c, "temperature", trim=True)}
        )
    return f"{product.title} ({', '.join(details)})" if details else product.title
