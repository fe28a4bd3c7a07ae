"""The difference between two versions of a product, in words. The history and an import's preview both show it."""

from dataclasses import dataclass, fields
from typing import Any

from django.utils.text import capfirst

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import significant

from .models import Product
from .records import ProductRecord


@dataclass(frozen=True)
class Difference:
    label: str
    before: str
    after: str


def field_label(name: str) -> str:
    return capfirst(str(getattr(Product._meta.get_field(name), "verbose_name", name)))


def differences(before: ProductRecord | None, after: ProductRecord) -> list[Difference]:
    before = before or ProductRecord(after.slug, "", "", family="")
    found = [
        Difference(field_label(name), _shown(before, name), _shown(after, name))
        for name in (field.name for field in fields(ProductRecord))
        if name != "points" and getattr(before, name) != getattr(after, name)
    ]
    old, new = dict(before.points), dict(after.points)
    for theta in sorted(old | new):
        if old.get(theta) != new.get(theta):
            label = _("Conductivity at %(temperature)s °C") % {"temperature": _value(theta)}
            found.append(Difference(label, _value(old.get(theta)), _value(new.get(theta))))
    return found


def _shown(record: ProductRecord, name: str) -> str:
    if name == "family" and record.family:
        return record.family_label
    return _value(record.form_labels if name == "forms" else getattr(record, name))


def _value(value: Any) -> str:
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, float | int):
        return significant(value, 10)
    if isinstance(value, list | tuple):
        return "; ".join(map(_value, value)) or "—"
    return value or "—"
