"""The one control that chooses a layer's insulant, and the fields for one of the user's own."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from django.utils.functional import lazy

from thermal_calc.common.language import current_language
from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import fixed
from thermal_calc.common.units import UnitSystem

from ...service import catalogue
from ...service.catalogue import Offer
from ...service.requests import ByPath
from .fields import Choices, SelectField, TableField
from .form import CaseForm
from .trade_fields import ConductivityField, RValueField

# Marks a choice that is no product. No slug has it.
_OWN = "~"
_STARTING_TABLE = ((50, 0.040), (100, 0.046), (200, 0.062), (300, 0.083))
_USUAL_W_MK = (0.004, 6)


def _rating(temperature_c: float, units: UnitSystem) -> str:
    return f"{fixed(units.convert(temperature_c, 'temperature'), 0)} {units.symbol('temperature')}"


def product_label(product: Offer, units: UnitSystem) -> str:
    """Names repeat in the catalogue; the density and the rating tell their products apart."""
    family = catalogue.family_label(product.family).lower()
    details = [] if family.split()[0] in product.name.lower() else [family]
    if product.density_kg_m3 and "kg/m" not in product.name:
        details.append(units.show(product.density_kg_m3, "density"))
    if product.max_service_c is not None:
        details.append(_("to %(temperature)s") % {"temperature": _rating(product.max_service_c, units)})
    return " · ".join([product.name, ", ".join(details)]) if details else product.name


@lru_cache(maxsize=16)
def _by_maker(offers: tuple[Offer, ...], units: UnitSystem, language: str | None) -> list[tuple[str, Choices]]:
    """Generic materials first."""
    groups: dict[str, list[tuple[str, str]]] = {catalogue.GENERIC: []}
    for one in offers:
        groups.setdefault(one.manufacturer, []).append((one.slug, product_label(one, units)))
    return [
        (_("Generic materials") if maker == catalogue.GENERIC else maker, choices)
        for maker, choices in groups.items()
        if choices
    ]


class ProductField(SelectField):
    """It reads the catalogue only to show itself. What is wrong with a slug is the service's to say."""

    searchable = True

    def __init__(
        self, label: str, path: str | None, units: UnitSystem, others: tuple[str, Choices], **options: Any
    ) -> None:
        self.offers: Callable[[], Sequence[Offer]] = options.pop("offers", catalogue.offers)
        super().__init__(label, path, others[1], **options)
        self.units, self.others, self.chosen = units, others, ""

    def grouped(self) -> Sequence[tuple[str, Choices]]:
        offered = tuple(one for one in self.offers() if not one.retired or one.slug == self.chosen)
        return [*_by_maker(offered, self.units, current_language()), self.others]

    def read(self, text: str) -> Any:
        return text

    def as_read(self, value: Any) -> str:
        offer = self._offer(value)
        return f"{offer.manufacturer} · {product_label(offer, self.units)}" if offer else value

    def _offer(self, slug: str) -> Offer | None:
        return next((one for one in self.offers() if one.slug == slug), None)

    def rating(self) -> str:
        offer = self._offer(self.chosen)
        if offer is None:
            return _("Type to search")
        ends = {"low": offer.min_service_c, "high": offer.max_service_c}
        shown = {end: _rating(value, self.units) for end, value in ends.items() if value is not None}
        if "high" not in shown:
            return _("No stated rating. Type to search")
        return (
            _("Rated %(low)s to %(high)s. Type to search")
            if "low" in shown
            else _("Rated up to %(high)s. Type to search")
        ) % shown


_lazy_rating = lazy(ProductField.rating, str)


class _InsulantField(ProductField):
    def clean(self, value: Any) -> Any:
        """One of the user's own is a choice, though it names no product."""
        self.validate(value)
        return self.to_python(value)

    def read(self, text: str) -> str | None:
        if not text.startswith(_OWN):
            return text
        SelectField.read(self, text)
        return None

    def in_link(self, name: str, text: str) -> dict[str, str]:
        if text and not text.startswith(_OWN):
            return {name: text}
        return {name.replace("_product", "_material"): text.removeprefix(_OWN) or "product"}


def _chosen_in(values: ByPath, path: str) -> str:
    own = "constant" if values.get(f"{path}.conductivity_table") is None else "table"
    return values.get(f"{path}.product") or _OWN + own


def _read_link(form: CaseForm, name: str) -> None:
    """A link names the kind of source apart from the product, and may leave the kind to be guessed."""
    query, control = form.query, f"{name}_product"
    form.link_only |= {f"{name}_material", f"{name}_search"}
    if query.get(control, "").startswith(_OWN):
        return
    own = (("table", "table"), ("constant", "conductivity"), ("resistance", "resistance"))
    guessed = (
        "product" if control in query else next((source for source, part in own if f"{name}_{part}" in query), None)
    )
    source = query.get(f"{name}_material", guessed)
    if source is not None:
        query[control] = query.get(control, "") if source == "product" else _OWN + source


def add_insulant(form: CaseForm, number: int, offers: Callable[[], Sequence[Offer]]) -> str:
    """Returns the source of its conductivity: product, constant, table or resistance."""
    name, path = f"layer{number}", f"layers.{number - 1}"
    form.infer(f"{name}_product", lambda values: _chosen_in(values, path))
    _read_link(form, name)
    own = [("constant", _("My own conductivity")), ("table", _("My own table")), ("resistance", _("My own R-value"))]
    others = _("My own figures"), [(_OWN + source, label) for source, label in own]
    field = _InsulantField(_("Insulant"), f"{path}.product", form.units, others, offers=offers, double=True)
    field.chosen = form.add(f"{name}_product", field, form.starts.get("layer1_product", f"{_OWN}constant"))
    field.help_text = _lazy_rating(field)
    return field.chosen.removeprefix(_OWN) if field.chosen.startswith(_OWN) else "product"


def add_own_figures(form: CaseForm, number: int, source: str, *, protected: bool) -> None:
    name, path, units = f"layer{number}", f"layers.{number - 1}", form.units
    constant = ConductivityField(
        _("Conductivity"),
        f"{path}.conductivity_w_mk",
        "conductivity",
        units,
        f"lambda_{number}",
        hint=_("At the layer's mean temperature"),
        usual=_USUAL_W_MK,
    )
    rated = RValueField(
        _("R-value"),
        f"{path}.conductivity_w_mk",
        "conductivity",
        units,
        hint=_("Laid flat, at this thickness"),
        usual=_USUAL_W_MK,
    )
    constant.thickness_m = rated.thickness_m = form.so_far(f"{name}_thickness")
    form.add(f"{name}_conductivity", constant, 0.04, shown=source == "constant")
    form.add(f"{name}_resistance", rated, "R-4/in", shown=source == "resistance")
    hint = _("A point on each line: %(temperature)s; %(conductivity)s") % {
        kind: units.symbol(kind) for kind in ("temperature", "conductivity")
    }
    table = TableField(
        _("Conductivity table"), f"{path}.conductivity_table", ("temperature", "conductivity"), units, hint=hint
    )
    # The report prints it as a table of its own.
    table.in_report = False
    form.add(
        f"{name}_table",
        table,
        _STARTING_TABLE if units.key == "si" else "100; 0.26\n200; 0.31\n400; 0.43\n600; 0.6",
        shown=source == "table",
    )
    for end, label, shown in (("max", _("Rated up to"), True), ("min", _("Rated down to"), protected)):
        options: dict[str, Any] = {"hint": _("Optional service temperature"), "required": False, "overridable": True}
        form.quantity(
            f"{name}_{end}_service",
            f"{path}.{end}_service_c",
            label,
            "temperature",
            shown=shown and source != "product",
            **options,
        )
