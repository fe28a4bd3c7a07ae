"""The public catalogue."""

from typing import Any
from urllib.parse import urlencode

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_safe

from thermal_calc.common.charts import MOST_SERIES
from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import UnreadableError
from thermal_calc.common.preferences import units_for
from thermal_calc.common.tables import heading
from thermal_calc.common.units import Kind, UnitSystem

from .curves import conductivity_chart
from .models import Family, Form
from .records import ProductRecord, find_record, read_records


class FilterForm(forms.Form):
    def __init__(self, query: Any, makers: set[str], units: UnitSystem) -> None:
        super().__init__(query, label_suffix="")
        self.units = units
        self.fields["search"] = forms.CharField(label=_("Search"), required=False)
        for name, label, choices in (
            ("manufacturer", _("Maker"), [(maker, maker) for maker in sorted(makers, key=str.casefold)]),
            ("form", _("Form"), Form.choices),
            ("family", _("Material"), Family.choices),
        ):
            self.fields[name] = forms.ChoiceField(label=label, choices=[("", _("Any")), *choices], required=False)
        label = heading(_("Rated for"), units.symbol("temperature"))
        self.fields["temperature"] = forms.CharField(label=label, required=False)

    def clean_temperature(self) -> float | None:
        text = self.cleaned_data["temperature"]
        try:
            return self.units.from_field(text, "temperature") if text else None
        except UnreadableError as error:
            raise forms.ValidationError(str(error)) from error

    def admits(self, product: ProductRecord) -> bool:
        wanted, highest = self.cleaned_data, product.max_service_c
        temperature = wanted["temperature"]
        return (
            product.matches(wanted["search"])
            and wanted["manufacturer"] in ("", product.manufacturer)
            and wanted["family"] in ("", product.family)
            and wanted["form"] in ("", *product.forms)
            and (temperature is None or (highest is not None and product.lowest_service_c <= temperature <= highest))
        )


@require_safe
def product_list(request: HttpRequest) -> HttpResponse:
    units, everything = units_for(request), read_records()
    offered = [product for product in everything if not product.retired]
    filters = FilterForm(request.GET, {product.manufacturer for product in offered}, units)
    ticked = set(request.GET.getlist("compare"))
    compared = [product for product in everything if product.slug in ticked and product.points]
    matching = [product for product in offered if filters.admits(product)] if filters.is_valid() else []
    # What is being compared stays listed, and ticked, whatever the filters say.
    listed = compared + [product for product in matching if product.slug not in ticked or not product.points]
    context = {
        "filters": filters,
        "units": units,
        "count": len(matching),
        "rows": [{"product": one, "ticked": one.slug in ticked, **_facts(one, units)} for one in listed],
        "chart": conductivity_chart(compared[:MOST_SERIES], units),
        "most_compared": MOST_SERIES,
        "too_many": len(compared) > MOST_SERIES,
    }
    return render(request, "materials/list.html", context)


@require_safe
def product_page(request: HttpRequest, slug: str) -> HttpResponse:
    product, units = find_record(slug), units_for(request)
    if product is None:
        raise Http404
    context = {
        "product": product,
        "units": units,
        "chart": conductivity_chart([product], units),
        "thicknesses": "; ".join(units.show(mm / 1000, "thickness") for mm in product.thicknesses_mm),
        "use": f"{reverse('heat-flow')}?{urlencode(_example_duty(product, units))}",
        **_facts(product, units),
    }
    return render(request, "materials/product.html", context)


def _facts(product: ProductRecord, units: UnitSystem) -> dict[str, str]:
    def shown(value: float | None, kind: Kind) -> str:
        return "" if value is None else units.show(value, kind, trim=True)

    densities = [shown(product.density_kg_m3, "density"), shown(product.density_max_kg_m3, "density")]
    return {
        "density": " – ".join(filter(None, densities)),
        "lowest": shown(product.min_service_c, "temperature"),
        "highest": shown(product.max_service_c, "temperature"),
    }


def _example_duty(product: ProductRecord, units: UnitSystem) -> dict[str, str]:
    """At a temperature that the product's data cover, so that its first calculation is a sensible one."""
    temperatures = [theta for theta, _value in product.points] or [100.0]
    highest = min(temperatures[-1], 300, 300 if product.max_service_c is None else product.max_service_c)
    fluid_c = highest if highest > 40 else max(temperatures[0], product.lowest_service_c, -40)
    fluid, thickness = str(round(units.convert(fluid_c, "temperature") - 0.49)), "2" if units.key == "us" else "50"
    duty = {"units": units.key, "fluid": fluid, "layer1_thickness": thickness, "layer1_product": product.slug}
    # As a form would send it: the page fills in the rest, and goes on to the link that holds every input.
    return duty | {"editing": "1"}
