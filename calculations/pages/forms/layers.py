"""The layers of insulation, each with a constant, a table or a product from the catalogue."""

import re
from functools import cache

from thermal_calc.common.language import gettext as _

from ...service import catalogue
from ...service.requests import ByPath
from ...solver import ELEMENTS
from ...solver.model import TOO_MANY_LAYERS
from ...solver.working import MAX_LAYERS
from ..presentation.text import render
from .form import Button, CaseForm, Place
from .insulant import add_insulant, add_own_figures

LAYER_PARAMETER = re.compile(r"layer(\d{1,2})_(\w+)", re.ASCII)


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
    form.group("element")
    to_find = _layer_to_find(form, count) if finds_one else None
    offers = cache(catalogue.offers)
    group = None
    two_layers = _("With two thicknesses left empty, the inner layer keeps the outer within its service temperature.")
    for number in range(1, count + 1):
        title = _("Layer %(number)s, innermost") if number == 1 and count > 1 else _("Layer %(number)s")
        title = _("Insulation") if count == 1 else title % {"number": number}
        group = form.group(
            f"layer{number}", title, note=two_layers if sizing and number == 2 else "", place=Place.LAYERS
        )
        source = None if ranks and number == to_find else add_insulant(form, number, offers)
        _add_thickness(form, number, element, sizing, shown=number != to_find)
        if number == to_find:
            form.fix(f"layers.{number - 1}.thickness_m", None)
            group.note = _("Each product is tried here.") if ranks else _("This layer's thickness will be found.")
        if source:
            add_own_figures(form, number, source, protected=sizing and number > 1)
        if count > 1 or not (sizing or finds_one):
            group.buttons.append(Button(_("Remove layer %(number)s") % {"number": number}, f"remove-layer:{number}"))
    group = group or form.group("bare", _("Insulation"), note=_("None: the surface is bare."), place=Place.LAYERS)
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
    start = None if sizing and number == 1 else 0.05
    hint = _("Empty, to find it") if sizing else _("Of this layer alone")
    form.quantity(
        f"{name}_thickness",
        f"{path}.thickness_m",
        _("Thickness"),
        "thickness",
        f"d_{number}",
        start,
        hint=hint,
        required=not sizing,
        speaks_for=["layers"],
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
