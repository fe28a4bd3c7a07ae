"""The calculations' one window on the catalogue."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from materials.models import Family, Form, Manufacturer, Product
from materials.records import Offer, ProductRecord, find_record, read_offers, read_records

from ..reference.families import FAMILIES
from ..solver import (
    ConductivityTable,
    Element,
    Fault,
    InputError,
    Layer,
    Message,
    Notice,
    Problem,
    ThicknessSeries,
)
from ..solver.numerics import Mask, take
from ..solver.working import applicable, refuse
from ..solver.working import gettext_noop as _

__all__ = ["Family", "Form", "Offer", "ProductRecord"]
# The maker of the materials that have none.
GENERIC = "Generic"
# In an array, this stands for a rating that is not stated. No fluid is so hot.
_UNRATED_C = 3000.0
_own: ContextVar[dict[str, ProductRecord]] = ContextVar("own_products")


def manufacturers() -> list[str]:
    listed = Manufacturer.objects.filter(products__retired=False).distinct().values_list("name", flat=True)
    return list(dict.fromkeys([*listed, *(one.manufacturer for one in _own.get({}).values())]))


def products(*, retired_too: bool = False) -> list[ProductRecord]:
    return _with_own(
        read_records(None if retired_too else Product.objects.filter(retired=False)), retired_too=retired_too
    )


@contextmanager
def with_own_products(records: Iterable[ProductRecord]) -> Iterator[None]:
    """Within it these stand in the catalogue, in place of any with the same slugs. Nobody else sees them."""
    before = _own.set({one.slug: one for one in records})
    try:
        yield
    finally:
        _own.reset(before)


def _with_own(records: list[ProductRecord], *, retired_too: bool = True) -> list[ProductRecord]:
    own = _own.get({})
    return [
        *(one for one in records if one.slug not in own),
        *(one for one in own.values() if retired_too or not one.retired),
    ]


def family_label(family: str) -> str:
    return str(Family(family).label)


def offers() -> list[Offer]:
    own = _own.get({})
    brought = (Offer._make(getattr(one, name) for name in Offer._fields) for one in own.values() if one.points)
    return [*(one for one in read_offers() if one.slug not in own), *brought]


def slugs_by_name(simplify: Callable[[str], str]) -> dict[str, set[str]]:
    """Each way of naming a product, with the products that it could mean. A slug means only its own."""
    known, found = products(retired_too=True), defaultdict(set)
    for product in known:
        for name in (product.name, product.title):
            found[simplify(name)].add(product.slug)
    return found | {simplify(product.slug): {product.slug} for product in known}


def usable_product(slug: str, field: str) -> ProductRecord:
    product = _own.get({}).get(slug) or find_record(slug)
    if message := _why_unusable(slug, product):
        raise InputError(Fault(field, message))
    assert product is not None
    return product


def _why_unusable(slug: str, product: ProductRecord | None) -> Message | None:
    if product is None:
        return Message(_("The catalogue has no product “{slug}”."), slug=slug[:120])
    return None if product.points else Message(_("{name} has no conductivity data."), name=product.title)


@dataclass(frozen=True)
class ProductUse:
    """A product, and the cases of an array that are made of it."""

    product: ProductRecord
    cases: Mask = True


def made_of_each(layer: Layer, slugs: np.ndarray, field: str) -> tuple[Layer, list[ProductUse]]:
    """For an array with a product for each case."""
    distinct, places = np.unique(slugs, return_inverse=True)
    known = {one.slug: one for one in _with_own(read_records(Product.objects.filter(slug__in=distinct.tolist())))}
    reasons = (_why_unusable(slug, known.get(slug)) for slug in distinct.tolist())
    refuse(Fault(field, reason, places == place) for place, reason in enumerate(reasons) if reason)
    used = [known[slug] for slug in distinct.tolist()]
    scope_m = np.array([one.max_thickness_mm / 1000 if one.max_thickness_mm else np.inf for one in used])
    each = take(replace(layer_for_each(used, layer.sold_in), data_up_to_m=scope_m), places)
    return replace(each, thickness_m=layer.thickness_m), [
        ProductUse(one, places == place) for place, one in enumerate(used)
    ]


def made_of(layer: Layer, product: ProductRecord) -> Layer:
    """The layer keeps any rating of its own, and its series unless the product or its family has its own."""
    return replace(
        layer,
        name=product.title,
        source=product.source,
        conductivity_table=ConductivityTable.of(product.points),
        min_service_c=product.lowest_service_c if layer.min_service_c is None else layer.min_service_c,
        max_service_c=product.max_service_c if layer.max_service_c is None else layer.max_service_c,
        sold_in=_sold_in(product, layer.sold_in),
        data_up_to_m=product.max_thickness_mm and product.max_thickness_mm / 1000,
    )


def layer_for_each(rated: Sequence[ProductRecord], usual: ThicknessSeries) -> Layer:
    """A layer to size, as an array with a case for each product. Each must have data."""
    return Layer(
        None,
        conductivity_table=ConductivityTable.for_each_case([ConductivityTable.of(one.points) for one in rated]),
        min_service_c=np.array([one.lowest_service_c for one in rated]),
        max_service_c=np.array([_UNRATED_C if one.max_service_c is None else one.max_service_c for one in rated]),
        sold_in=ThicknessSeries.for_each_case([_sold_in(one, usual) for one in rated]),
    )


def _sold_in(product: ProductRecord, usual: ThicknessSeries) -> ThicknessSeries:
    if product.thicknesses_mm:
        return ThicknessSeries.of(mm / 1000 for mm in product.thicknesses_mm)
    return FAMILIES[product.family].sold_in or usual


def suits_diameter(product: ProductRecord, element: Element) -> Any:
    return product.suits_diameter(getattr(element, "outer_diameter_m", np.inf))


def draws_in_vapour(problem: Problem) -> Any:
    """The element is below the dew point or, with no humidity to go by, colder than the air."""
    air = problem.ambient
    return problem.fluid_c < (air.air_c if air.relative_humidity is None else air.moist.dew_point_c())


def notices_about(uses: Iterable[ProductUse], problem: Problem) -> tuple[Notice, ...]:
    is_damp = draws_in_vapour(problem)
    return applicable(
        replace(notice, applies=notice.applies & use.cases)
        for use in uses
        for notice in _notices(use.product, problem, is_damp)
    )


def _notices(product: ProductRecord, problem: Problem, is_damp: Mask) -> list[Notice]:
    other_diameters = Message(_("The data of {name} are for other diameters. See its notes."), name=product.title)
    notices = [Notice("wrong_diameter", other_diameters, np.logical_not(suits_diameter(product, problem.element)))]
    if FAMILIES[product.family].vapour_open:
        template = _(
            "{name} is open to vapour, which will pass through it and condense on the cold element, however dry the "
            "surface. It needs an unbroken vapour barrier outside it. A closed-cell material is safer."
        )
        notices.append(Notice("vapour_barrier", Message(template, name=product.title), is_damp))
    if product.retired:
        template = _(
            "{name} has been retired from the catalogue. Its last data were used; check that it is still sold."
        )
        notices.append(Notice("product_retired", Message(template, name=product.title)))
    if product.max_service_c is None:
        template = _("{name} has no stated maximum service temperature, so that was not checked. Ask the maker.")
        notices.append(Notice("no_service_rating", Message(template, name=product.title)))
    return notices
