from dataclasses import replace
from typing import Any

from django.contrib import admin, messages
from django.db import models
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.urls import URLPattern, path, reverse
from django.utils.translation import gettext_lazy as _

from thermal_calc.common.language import gettext
from thermal_calc.common.units import SI

from ..curves import conductivity_chart
from ..models import MOST_POINTS, ConductivityPoint, Form, Product, Revision
from ..records import find_record, read_records, write_records
from ..rules import curve_remarks
from . import history, transfer
from .forms import ManufacturerForm, NumberField, PointForm, PointFormSet, ProductForm

_NUMBERS: Any = {models.FloatField: {"form_class": NumberField}}


class ManufacturerAdmin(admin.ModelAdmin):
    form = ManufacturerForm
    search_fields = ["name"]


class PointInline(admin.TabularInline):
    model = ConductivityPoint
    form = PointForm
    formset = PointFormSet
    formfield_overrides = _NUMBERS
    extra = 2
    max_num = MOST_POINTS


class FormFilter(admin.SimpleListFilter):
    title = _("form")
    parameter_name = "form"

    def lookups(self, request: HttpRequest, model_admin: admin.ModelAdmin) -> Any:
        return Form.choices

    def queryset(self, request: HttpRequest, queryset: QuerySet) -> QuerySet:
        return queryset.filter(forms__icontains=f'"{self.value()}"') if self.value() in Form.values else queryset


class ProductAdmin(admin.ModelAdmin):
    form = ProductForm
    formfield_overrides = _NUMBERS
    inlines = [PointInline]
    list_display = ["name", "manufacturer", "family", "density_kg_m3", "min_service_c", "max_service_c", "offered"]
    list_filter = ["manufacturer", "family", FormFilter, "retired"]
    list_select_related = ["manufacturer"]
    search_fields = ["name", "slug", "manufacturer__name", "notes", "source"]
    actions = ["retire", "reinstate"]
    save_on_top = True
    fields = [
        "manufacturer",
        "name",
        "slug",
        "family",
        "forms",
        ("density_kg_m3", "density_max_kg_m3"),
        ("min_service_c", "max_service_c"),
        ("thicknesses_mm", "max_thickness_mm"),
        ("min_diameter_mm", "max_diameter_mm"),
        "source",
        "second_hand",
        "notes",
        ("retired", "version"),
    ]

    class Media:
        css = {"all": ["css/admin.css"]}

    def get_urls(self) -> list[URLPattern]:
        views = {"import": transfer.import_view, "export": transfer.export_view}
        own = [
            path(f"{name}/", self.admin_site.admin_view(view), {"model_admin": self}, name=f"materials_product_{name}")
            for name, view in views.items()
        ]
        return own + super().get_urls()

    def has_delete_permission(self, request: HttpRequest, obj: Product | None = None) -> bool:
        """A product is retired instead, so that links to it keep working."""
        return False

    def get_readonly_fields(self, request: HttpRequest, obj: Product | None = None) -> list[str]:
        return ["slug"] if obj else []

    def view_on_site(self, obj: Product) -> str:
        return reverse("product", args=[obj.slug])

    @admin.display(boolean=True, description=_("offered"), ordering="retired")
    def offered(self, product: Product) -> bool:
        return not product.retired

    def render_change_form(self, request: HttpRequest, context: dict[str, Any], *args: Any, **options: Any) -> Any:
        if (product := options.get("obj")) and (record := find_record(product.slug)):
            context |= {"chart": conductivity_chart([record], SI), "remarks": curve_remarks(record.points)}
        return super().render_change_form(request, context, *args, **options)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        """The points are written as one set, with the product's new version in its history."""
        (record,) = read_records(Product.objects.filter(pk=form.instance.pk))
        for formset in formsets:
            formset.save(commit=False)
            if formset.has_changed():
                record = replace(record, points=tuple(sorted(formset.points())))
        if record != history.latest_record(form.instance):
            write_records([record], Revision.Cause.EDIT, request.user.get_username())
        for remark in curve_remarks(record.points):
            messages.warning(request, f"{record.title}: {remark}")

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> HttpResponse:
        return history.history_view(request, self, object_id)

    @admin.action(description=_("Retire the selected products"), permissions=["change"])
    def retire(self, request: HttpRequest, products: QuerySet[Product]) -> None:
        self._set_retired(request, products, retired=True)

    @admin.action(description=_("Offer the selected products again"), permissions=["change"])
    def reinstate(self, request: HttpRequest, products: QuerySet[Product]) -> None:
        self._set_retired(request, products, retired=False)

    def _set_retired(self, request: HttpRequest, products: QuerySet[Product], *, retired: bool) -> None:
        records = [replace(record, retired=retired) for record in read_records(products.exclude(retired=retired))]
        write_records(records, Revision.Cause.EDIT, request.user.get_username())
        messages.success(request, gettext("Products changed: %(count)s.") % {"count": len(records)})
