"""Every product of the catalogue sized for one duty, in one array, and ranked."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..reference.families import FAMILIES
from ..solver import Fault, InputError, Limits, Measure, Message, Notice, Problem, Recorder, Sizing, size_where_possible
from ..solver.balance import layer_volume_m3
from ..solver.model import ONE_TO_SIZE
from ..solver.numerics import take
from ..solver.working import SILENT, refuse, temperature
from ..solver.working import gettext_noop as _
from . import catalogue
from .catalogue import Form, ProductRecord
from .duty import read_duty
from .requests import RecommendRequest, parts

# A table that covers no part of a layer, and ends further than this from its mean, says nothing about it.
_MOST_GAP_K = 50
_NEAR_RATING = 0.9
_WRAPS = {Form.MAT, Form.WIRED_MAT, Form.LAMELLA_MAT, Form.ROLL}
_SUITABLE_FORMS = {
    "pipe": _WRAPS | {Form.PIPE_SECTION, Form.SEGMENT},
    "sphere": _WRAPS | {Form.SEGMENT},
    **dict.fromkeys(("wall", "duct", "cylindrical_tank", "box_tank"), _WRAPS | {Form.SLAB}),
}


@dataclass(frozen=True)
class Candidate:
    product: str
    name: str
    family: str
    thickness_m: float
    commercial_thickness_m: float
    end_commercial_thickness_m: float | None
    heat_flow_w: float
    heat_flow_w_m: float | None
    surface_c: float
    mass_kg: float | None
    mass_kg_m: float | None
    warning_codes: list[str]
    near_rating: bool

    @property
    def extrapolated(self) -> bool:
        return "conductivity_extrapolated" in self.warning_codes


@dataclass(frozen=True)
class Excluded:
    product: str
    name: str
    reason: str
    message: Message


@dataclass(frozen=True)
class Ranking:
    problem: Problem
    candidates: list[Candidate]
    excluded: list[Excluded]
    products: dict[str, ProductRecord]

    # What the code has to say of the duty.
    warnings: tuple[Notice, ...] = ()

    @property
    def is_cold(self) -> bool:
        return bool(catalogue.draws_in_vapour(self.problem))


def rank_products(request: RecommendRequest, record: Recorder = SILENT) -> Ranking:
    """It records nothing: each product's own calculation has the procedure."""
    problem, index = _with_a_place_for_products(request)
    limits = request.limits.as_input(Limits)
    refuse(limits.faults(problem))
    # With no layers, a code speaks of the duty alone.
    notices, unanswered = limits.code_findings(SILENT, replace(problem, layers=()))
    refuse(unanswered)
    rated, excluded = [], []
    offered = _offered(request.manufacturer)
    for product in offered:
        if reason := _ruled_out(product, problem, suitable_forms_only=request.suitable_forms_only):
            excluded.append(Excluded(product.slug, product.title, reason[0], Message(reason[1])))
        else:
            rated.append(product)
    candidates = []
    if rated:
        layer = catalogue.layer_for_each(rated, problem.layers[index].sold_in)
        each = problem.with_layer(index, layer)
        for judged in _judge(rated, size_where_possible(each, limits), index):
            if isinstance(judged, Candidate):
                candidates.append(judged)
            else:
                excluded.append(judged)
    candidates.sort(key=lambda one: (one.commercial_thickness_m, abs(one.heat_flow_w), one.product))
    excluded.sort(key=lambda one: (one.reason, one.name))
    return Ranking(problem, candidates, excluded, {product.slug: product for product in offered}, notices)


def _with_a_place_for_products(request: RecommendRequest) -> tuple[Problem, int]:
    layers = list(request.layers)
    empty = [index for index, layer in enumerate(layers) if layer.thickness_m is None]
    if len(empty) != 1:
        raise InputError(Fault("layers", ONE_TO_SIZE))
    (index,) = empty
    supplied = Message(_("Leave this out: each product supplies it."))
    refuse(Fault(f"layers.{index}.{name}", supplied, value is not None) for name, value in layers[index])
    # Any material will do to have the rest of the input checked.
    layers[index] = parts.Layer(thickness_m=None, conductivity_w_mk=1.0)
    return read_duty(request.model_copy(update={"layers": layers})).problem, index


def _offered(manufacturer: str | None) -> list[ProductRecord]:
    products = catalogue.products()
    if not manufacturer:
        return products
    if chosen := [product for product in products if product.manufacturer.casefold() == manufacturer.casefold()]:
        return chosen
    raise InputError(Fault("manufacturer", Message(_("The catalogue has no products of this maker."))))


def _ruled_out(product: ProductRecord, problem: Problem, *, suitable_forms_only: bool) -> tuple[str, str] | None:
    if not product.points:
        return "no_data", _("No conductivity data.")
    if product.max_service_c is None:
        return "no_rating", _("No stated maximum service temperature.")
    if not catalogue.suits_diameter(product, problem.element):
        return "wrong_diameter", _("Its data are for other diameters.")
    # A product that states no form is not held against it.
    if suitable_forms_only and product.forms and _SUITABLE_FORMS[problem.element.type].isdisjoint(product.forms):
        return "unsuitable_form", _("Not made in a form that suits this element.")
    return None


def _judge(products: list[ProductRecord], sizing: Sizing, index: int) -> Iterator[Candidate | Excluded]:
    result, layer = sizing.result, sizing.layers[index]
    hottest = np.max([face.interface_c[index : index + 2] for face in result.faces], axis=(0, 1)).tolist()
    coldest = np.min([face.interface_c[index : index + 2] for face in result.faces], axis=(0, 1)).tolist()
    thickest_m = np.max([face.thickness_m[index] for face in result.faces], axis=0).tolist()
    is_cold = np.any(catalogue.draws_in_vapour(sizing.problem))
    coldest_inner = np.min([face.interface_c[index] for face in result.faces], axis=0).tolist()
    surface_c = result.worst_surface_c(sizing.problem.ambient.air_c).tolist()
    volume_m3, length_m = layer_volume_m3(result.faces, index).tolist(), result.body.face.length_m
    is_line = sizing.problem.element.is_line
    warned = [(notice.code, np.broadcast_to(notice.applies, len(products)).tolist()) for notice in sizing.warnings]

    for case, product in enumerate(products):
        reason = _outside_its_rating(product, hottest[case], coldest_inner[case]) or next(
            (("limit_not_met", take(fault.message, case)) for fault in sizing.unmet if take(fault.applies, case)), None
        )
        reason = reason or _outside_its_data(product, coldest[case], hottest[case], thickest_m[case])
        if reason:
            yield Excluded(product.slug, product.title, *reason)
            continue
        codes = {code for code, applies in warned if applies[case]}
        if is_cold and FAMILIES[product.family].vapour_open:
            codes.add("vapour_barrier")
        mass_kg = None if product.mean_density_kg_m3 is None else product.mean_density_kg_m3 * volume_m3[case]
        yield Candidate(
            product=product.slug,
            name=product.title,
            family=product.family,
            thickness_m=float(layer.thickness_m[case]),
            commercial_thickness_m=float(layer.commercial_thickness_m[case]),
            end_commercial_thickness_m=float(sizing.end_layers[index].commercial_thickness_m[case])
            if sizing.end_layers
            else None,
            heat_flow_w=float(result.heat_flow_w[case]),
            heat_flow_w_m=float(result.body.per_metre_w[case]) if is_line else None,
            surface_c=surface_c[case],
            mass_kg=mass_kg,
            mass_kg_m=mass_kg / length_m if is_line and mass_kg is not None else None,
            warning_codes=sorted(codes),
            near_rating=_is_near_its_rating(product, hottest[case], coldest_inner[case]),
        )


def _outside_its_rating(product: ProductRecord, hottest_c: float, coldest_c: float) -> tuple[str, Message] | None:
    if product.max_service_c is not None and hottest_c > product.max_service_c:
        return "too_hot", Message(
            _("Too hot: it is rated up to {limit}."), limit=Measure(product.max_service_c, "temperature")
        )
    if coldest_c < product.lowest_service_c:
        limit = Measure(product.lowest_service_c, "temperature")
        return "too_cold", Message(_("Too cold: it is known to stand only {limit}."), limit=limit)
    return None


def _outside_its_data(
    product: ProductRecord, low_c: float, high_c: float, thickness_m: float
) -> tuple[str, Message] | None:
    (first_c, _first), (last_c, _last) = product.points[0], product.points[-1]
    mean_c, overlaps = (low_c + high_c) / 2, first_c <= high_c and low_c <= last_c
    if len(product.points) > 1 and not overlaps and max(first_c - mean_c, mean_c - last_c) > _MOST_GAP_K:
        template = _("Its data, from {low} to {high}, come nowhere near this duty.")
        return "data_too_far", Message(template, low=temperature(first_c), high=temperature(last_c))
    if product.max_thickness_mm is not None and thickness_m > product.max_thickness_mm / 1000 + 1e-6:
        limit, needed = Measure(product.max_thickness_mm / 1000, "thickness"), Measure(thickness_m, "thickness")
        return "too_thick", Message(
            _("Its data hold only up to {limit}, and it needs {needed}."), limit=limit, needed=needed
        )
    return None


def _is_near_its_rating(product: ProductRecord, hottest_c: float, coldest_c: float) -> bool:
    """Within a tenth of it, in °C, as specifications put their margins."""
    lowest, highest = product.min_service_c or 0, product.max_service_c or 0
    return (highest > 0 and hottest_c >= _NEAR_RATING * highest) or (lowest < 0 and coldest_c <= _NEAR_RATING * lowest)
