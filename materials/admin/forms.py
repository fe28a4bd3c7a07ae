from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from thermal_calc.common.numbers import UnreadableError, parse_number
from thermal_calc.common.sheets.cells import cell_text

from ..models import Form, Manufacturer, Product
from ..rules import point_faults, product_faults
from ..values import free_slug, thickness_list

_SAVED_SINCE = _(
    "This product was saved again after you opened it, so your changes were not. Copy what you need from below. "
    "Reload the page from its address to see the product as it is now."
)


class NumberField(forms.Field):
    """Takes a decimal comma or point, whatever the language."""

    def __init__(self, **options: Any) -> None:
        options["widget"] = forms.TextInput({"size": 12})
        super().__init__(**options)

    def prepare_value(self, value: Any) -> Any:
        return cell_text(value) if isinstance(value, float) else value

    def to_python(self, value: Any) -> float | None:
        if isinstance(value, float) or value is None:
            return value
        try:
            return parse_number(value) if value.strip() else None
        except UnreadableError as error:
            raise forms.ValidationError(str(error)) from error


class _ThicknessesField(forms.Field):
    def prepare_value(self, value: Any) -> Any:
        return " ".join(map(cell_text, value)) if isinstance(value, list) else value

    def to_python(self, value: Any) -> list[float]:
        try:
            return thickness_list(value or "")
        except UnreadableError as error:
            raise forms.ValidationError(str(error)) from error


class ManufacturerForm(forms.ModelForm):
    def clean_name(self) -> str:
        name = self.cleaned_data["name"]
        others = Manufacturer.objects.exclude(pk=self.instance.pk).values_list("name", flat=True)
        if name.casefold() in map(str.casefold, others):
            raise forms.ValidationError(_("There is already a manufacturer of this name."))
        return name


_CHECKBOXES = forms.MultipleChoiceField(
    label=_("Forms"), choices=Form.choices, widget=forms.CheckboxSelectMultiple, required=False
)


class ProductForm(forms.ModelForm):
    thicknesses_mm = _ThicknessesField(
        label=_("Commercial thicknesses, mm"),
        required=False,
        help_text=_("With spaces between them. Leave it empty for the usual series."),
        widget=forms.TextInput({"class": "vTextField"}),
    )
    # The revision that the editor began from.
    version = forms.CharField(widget=forms.HiddenInput, required=False)
    forms = _CHECKBOXES

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.initial["version"] = self._stored_version()
        if "slug" in self.fields:
            self.fields["slug"].required = False
            self.fields["slug"].help_text = _("Links use it, so it never changes. Leave it empty to have one made.")

    def _stored_version(self) -> str:
        return str(self.instance.revisions.values_list("pk", flat=True).first() or "") if self.instance.pk else ""

    def clean_slug(self) -> str:
        return self.cleaned_data["slug"].lower()

    def clean(self) -> None:
        super().clean()
        values = self.cleaned_data
        if values.get("version"):
            # The lock lasts until this one is saved, so of two editors who save at once the second sees the first.
            Product.objects.select_for_update().filter(pk=self.instance.pk).order_by().exists()
            if values["version"] != self._stored_version():
                self.add_error(None, _SAVED_SINCE)
        for field, cause in list(product_faults(values)):
            self.add_error(field, cause)
        if values.get("slug") == "" and "manufacturer" in values and "name" in values:
            taken = set(Product.objects.values_list("slug", flat=True))
            values["slug"] = free_slug(values["manufacturer"].name, values["name"], taken)


class PointForm(forms.ModelForm):
    def _get_validation_exclusions(self) -> set[str]:
        # Checked one by one against the database, two points could not trade temperatures. The set checks them all.
        return {"temperature_c", "conductivity_w_mk", "product"}


class PointFormSet(forms.BaseInlineFormSet):
    def _filled(self) -> list[tuple[forms.ModelForm, tuple[float, float]]]:
        read = ((form, getattr(form, "cleaned_data", {})) for form in self.forms)
        return [
            (form, (values["temperature_c"], values["conductivity_w_mk"]))
            for form, values in read
            if {"temperature_c", "conductivity_w_mk"} <= values.keys() and not values.get("DELETE")
        ]

    def points(self) -> list[tuple[float, float]]:
        return [point for _form, point in self._filled()]

    def clean(self) -> None:
        if any("id" in form.errors for form in self.forms):
            raise forms.ValidationError(_SAVED_SINCE)
        filled = self._filled()
        for position, field, cause in point_faults(self.points()):
            filled[position][0].add_error(field, cause)
