"""A product as plain data, whole with its points. Fixtures, history, import, export and the calculations all use it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, fields
from functools import cache
from typing import Any, NamedTuple

from django.db import connection, transaction
from django.db.models import Exists, OuterRef, QuerySet

from .models import ConductivityPoint, Family, Form, Manufacturer, Product, Revision, product_title

Points = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class ProductRecord:
    """Stored in the history as JSON, so a new field needs a default and no field may be renamed."""

    slug: str
    manufacturer: str
    name: str
    family: str = Family.OTHER.value
    forms: tuple[str, ...] = ()
    density_kg_m3: float | None = None
    density_max_kg_m3: float | None = None
    min_service_c: float | None = None
    max_service_c: float | None = None
    thicknesses_mm: tuple[float, ...] = ()
    min_diameter_mm: float | None = None
    max_diameter_mm: float | None = None
    source: str = ""
    second_hand: bool = False
    notes: str = ""
    retired: bool = False
    points: Points = ()
    max_thickness_mm: float | None = None

    @classmethod
    def of(cls, values: Mapping[str, Any]) -> "ProductRecord":
        """In one order and one set of types, so that equal products make equal records."""
        ordered = {
            "forms": tuple(form for form in _FORM_ORDER if form in values.get("forms", ())),
            "thicknesses_mm": tuple(sorted({float(mm) for mm in values.get("thicknesses_mm", ())})),
            "points": tuple(sorted((float(theta), float(value)) for theta, value in values.get("points", ()))),
            "notes": values.get("notes", "").replace("\r\n", "\n"),
        }
        return cls(**{**values, **ordered})

    @property
    def title(self) -> str:
        return product_title(self.manufacturer, self.name)

    @property
    def family_label(self) -> str:
        return str(Family(self.family).label)

    @property
    def form_labels(self) -> list[str]:
        return [str(Form(form).label) for form in self.forms]

    @property
    def lowest_service_c(self) -> float:
        """With no stated minimum, a product is trusted down to 0 °C or its lowest point, whichever is lower."""
        if self.min_service_c is not None:
            return self.min_service_c
        return min(0.0, self.points[0][0]) if self.points else 0.0

    @property
    def mean_density_kg_m3(self) -> float | None:
        return self.density_kg_m3 and (self.density_kg_m3 + (self.density_max_kg_m3 or self.density_kg_m3)) / 2

    def suits_diameter(self, diameter_m: Any) -> Any:
        """For one diameter or an array. A flat surface's is infinite."""
        below = self.max_diameter_mm is None or diameter_m < self.max_diameter_mm / 1000
        return (diameter_m >= (self.min_diameter_mm or 0) / 1000) & below

    def matches(self, search: str) -> bool:
        text = " ".join([self.title, self.slug, self.family_label, *self.form_labels]).casefold()
        return all(word in text for word in search.casefold().split())


_BATCH = 500
_FORM_ORDER = tuple(Form.values)
_COLUMNS = [field.name for field in fields(ProductRecord) if field.name not in ("manufacturer", "points")]


def read_records(products: QuerySet[Product] | None = None) -> list[ProductRecord]:
    """Two queries, however many products there are."""
    products = Product.objects.all() if products is None else products
    columns = [*_COLUMNS, "manufacturer__name"]
    rows = {row[0]: row for row in products.values_list(*columns)}
    points = defaultdict(list)
    stored = ConductivityPoint.objects.filter(product__in=products.order_by()).order_by()
    for slug, *point in stored.values_list("product__slug", "temperature_c", "conductivity_w_mk"):
        points[slug].append(point)
    names = [*_COLUMNS, "manufacturer"]
    return [
        ProductRecord.of({**dict(zip(names, row, strict=True)), "points": points[slug]}) for slug, row in rows.items()
    ]


class Offer(NamedTuple):
    """As much of a product as it takes to choose it."""

    slug: str
    manufacturer: str
    name: str
    family: str
    density_kg_m3: float | None
    min_service_c: float | None
    max_service_c: float | None
    retired: bool


@cache
def _offers_query() -> tuple[str, tuple[Any, ...]]:
    columns = ["manufacturer__name" if name == "manufacturer" else name for name in Offer._fields]
    has_data = Exists(ConductivityPoint.objects.filter(product=OuterRef("pk")))
    return Product.objects.filter(has_data).values_list(*columns).query.sql_with_params()


def read_offers() -> list[Offer]:
    """Those with data. Every calculation's page lists them, and building the query costs more than running it."""
    with connection.cursor() as cursor:
        cursor.execute(*_offers_query())
        return list(map(Offer._make, cursor.fetchall()))


def find_record(slug: str) -> ProductRecord | None:
    # PostgreSQL refuses a NUL in a query, and no slug has one.
    found = read_records(Product.objects.filter(slug=slug)) if slug.isprintable() else []
    return found[0] if found else None


@transaction.atomic
def write_records(records: Sequence[ProductRecord], cause: Revision.Cause, author: str = "") -> None:
    """Create or replace each product, and add it to the history."""
    makers = {name: Manufacturer.objects.get_or_create(name=name)[0] for name in {one.manufacturer for one in records}}
    products = [
        Product(manufacturer=makers[record.manufacturer], **{column: getattr(record, column) for column in _COLUMNS})
        for record in records
    ]
    changing = ["manufacturer", *(column for column in _COLUMNS if column != "slug")]
    Product.objects.bulk_create(products, _BATCH, update_conflicts=True, update_fields=changing, unique_fields=["slug"])
    for start in range(0, len(products), _BATCH):
        ConductivityPoint.objects.filter(product__in=products[start : start + _BATCH]).delete()
    written = list(zip(products, records, strict=True))
    points = [
        ConductivityPoint(product=product, temperature_c=theta, conductivity_w_mk=value)
        for product, record in written
        for theta, value in record.points
    ]
    ConductivityPoint.objects.bulk_create(points, _BATCH)
    revisions = [
        Revision(product=product, cause=cause, author=author, record=asdict(record)) for product, record in written
    ]
    Revision.objects.bulk_create(revisions, _BATCH)
