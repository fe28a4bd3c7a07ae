"""The products that come with the program.

Each file of `fixtures/catalogue` is loaded once in a database's life. An entry with a new slug adds a product. One with
a known slug corrects the fields that it names, unless an editor has touched that product. So neither a restart nor an
upgrade undoes an edit.
"""

import json
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from django.conf import settings
from django.db import transaction

from .models import LoadedRelease, Product, Revision
from .records import ProductRecord, read_records, write_records


def load_released_products(folder: Path | None = None) -> int:
    """Returns how many products were added."""
    added, loaded = 0, set(LoadedRelease.objects.values_list("name", flat=True))
    for path in sorted((folder or settings.RESOURCES / "fixtures" / "catalogue").glob("*.json")):
        if path.stem in loaded:
            continue
        with transaction.atomic():
            if LoadedRelease.objects.get_or_create(name=path.stem)[1]:
                before = Product.objects.count()
                write_records(list(_changes(json.loads(path.read_text(encoding="utf-8")))), Revision.Cause.RELEASE)
                added += Product.objects.count() - before
    return added


def _changes(entries: list[dict[str, Any]]) -> Iterator[ProductRecord]:
    existing = {record.slug: record for record in read_records()}
    for entry in entries:
        current = existing.get(entry["slug"])
        if current is None:
            yield ProductRecord.of(entry)
        elif _is_as_shipped(current) and (corrected := ProductRecord.of(asdict(current) | entry)) != current:
            yield corrected


def _is_as_shipped(product: ProductRecord) -> bool:
    """A change that left no history, such as its maker's new name, is an editor's too."""
    history = list(Revision.objects.filter(product__slug=product.slug))
    only_released = {revision.cause for revision in history} == {Revision.Cause.RELEASE}
    return only_released and ProductRecord.of(history[0].record) == product
