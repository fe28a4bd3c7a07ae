"""A project as one JSON file. docs/projects.md describes format 1, which every later version must read."""

import base64
import binascii
import json
from dataclasses import asdict
from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import AwareDatetime, BaseModel, ConfigDict, Field, ValidationError

from thermal_calc import __version__
from thermal_calc.common.language import gettext as _

from ..api.calls import CALLS
from ..api.errors import plainly
from ..models import IssuedRevision, Item, Project
from ..service.catalogue import Family, ProductRecord
from ..service.requests.base import KeyOf
from . import store
from .basis import VALUES, Basis, differing, following
from .basis_form import as_stored, basis_faults
from .results import EDITED, IMPORTED, Stamps, body_of, calculate, own_products
from .store import RefusedError

FORMAT = 1
# A file holds its lists and reports as text, which makes them a third larger.
MOST_FILE_MB = 140

Short = Annotated[str, Field(max_length=200)]
Text = Annotated[str, Field(max_length=20_000)]


class _Part(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class _Result(_Part):
    """As it was where the file was made."""

    thickness_m: list[float] | None = None
    from_m: float | None = None
    to_m: float | None = None
    required_w: float | None = None
    outlet_c: float | None = None
    final_c: float | None = None
    hours: float | None = None
    heat_flow_w: float | None = None
    heat_flow_w_m: float | None = None
    loss_w: float | None = None
    gain_w: float | None = None
    surface_c: float | None = None
    lines: int | None = None
    required_sum_m: float | None = None
    surface_sum_c: float | None = None
    verdict: Literal["meets", "fails", "not_required", "outside_table"] | None = None
    digest: Short | None = None
    warnings: int | None = None
    error: Text | None = None


class _List(_Part):
    file_name: Short
    settings: dict[Short, Annotated[str, Field(max_length=300)]] = Field(max_length=5000)
    headings: list[Text] = []
    file_base64: str


class _Changes(_Part):
    counts: dict[Literal["new", "gone", "changed", "thickness"], int]
    lines: list[tuple[Text, Literal["new", "gone", "changed", "thickness"], float | None, float | None]]


class _Calculation(_Part):
    name: Short = ""
    case: Annotated[str, KeyOf(lambda: [*CALLS, Item.LINE_LIST])]
    request: dict[str, Any]
    labels: dict[Literal["units", "project", "tag", "author", "currency", "view"], Short] = {}
    overrides: list[Annotated[str, KeyOf(lambda: list(VALUES))]] | None = None
    result: _Result | None = None
    changes: _Changes | None = None


class _Product(_Part):
    slug: Annotated[str, Field(pattern=r"^[-\w]{1,200}$")]
    manufacturer: Short
    name: Short
    family: Annotated[str, KeyOf(lambda: list(Family.values))] = "other"
    forms: list[Short] = []
    density_kg_m3: Annotated[float, Field(gt=0, le=30_000)] | None = None
    density_max_kg_m3: Annotated[float, Field(gt=0, le=30_000)] | None = None
    min_service_c: Annotated[float, Field(ge=-273.15, le=3000)] | None = None
    max_service_c: Annotated[float, Field(ge=-273.15, le=3000)] | None = None
    thicknesses_mm: list[Annotated[float, Field(ge=0.1, le=5000)]] = Field([], max_length=200)
    min_diameter_mm: float | None = None
    max_diameter_mm: float | None = None
    max_thickness_mm: float | None = None
    source: Text = ""
    second_hand: bool = False
    notes: Text = ""
    retired: bool = False
    points: list[tuple[float, float]] = Field([], max_length=100)


class _Revision(_Part):
    label: Annotated[str, Field(max_length=40)]
    author: Short = ""
    issued_at: AwareDatetime
    program: Annotated[str, Field(max_length=40)]
    frozen: dict[str, Any]
    pdf_base64: str
    xlsx_base64: str


class _File(_Part):
    format: Literal[1]
    program: Short = ""
    name: Short
    units: Literal["si", "us"] = "si"
    basis: Basis = Basis()
    calculations: list[_Calculation]
    products: list[_Product] = Field([], max_length=2000)
    revisions: list[_Revision] = []


def _text(content: bytes | memoryview) -> str:
    return base64.b64encode(content).decode()


def entry_of(item: Item, *, with_its_file: bool = True) -> dict[str, Any]:
    request = item.request | ({"file_base64": _text(item.upload)} if item.is_list and with_its_file else {})
    entry = {
        "name": item.name,
        "case": item.case,
        "request": request,
        "labels": item.labels,
        "overrides": item.overrides,
    }
    return (
        entry | {"result": item.result or None} | ({"changes": item.changes} if item.is_list and item.changes else {})
    )


def products_of(project: Project, items: list[Item]) -> list[dict[str, Any]]:
    """Those that it uses, and its own, which must be in force."""
    slugs = [*(slug for item in items for slug in item.slugs), *(one["slug"] for one in project.products)]
    return [asdict(one) for one in Stamps().used(slugs)]


def export(project: Project, items: list[Item]) -> bytes:
    """It holds neither of the project's keys."""
    revisions = [
        {
            **{name: getattr(one, name) for name in ("label", "author", "issued_at", "program", "frozen")},
            "pdf_base64": _text(one.pdf),
            "xlsx_base64": _text(one.xlsx),
        }
        for one in project.revisions.all()
    ]
    content = {
        "format": FORMAT,
        "program": f"Thermal Calc {__version__}",
        "name": project.name,
        "units": project.units,
        "basis": project.basis,
        "calculations": [entry_of(item) for item in items],
        "products": products_of(project, items),
        "revisions": revisions,
    }
    return json.dumps(content, ensure_ascii=False, indent=1, default=datetime.isoformat).encode()


def _damaged(place: str, cause: object) -> RefusedError:
    return RefusedError(_("The file is damaged at %(place)s: %(cause)s") % {"place": place or "/", "cause": cause})


def _invalid(error: ValidationError, place: str = "") -> RefusedError:
    first = error.errors()[0]
    return _damaged(".".join(filter(None, [place, *(str(part)[:60] for part in first["loc"])])), plainly(first))


def _refuse_constant(name: str) -> None:
    raise ValueError(f"{name} is no number")


def _parse(data: bytes) -> _File:
    try:
        content = json.loads(data, parse_constant=_refuse_constant)
        # Neither a NUL nor half a surrogate can be stored.
        if b"\\u0000" in json.dumps(content, ensure_ascii=False, allow_nan=False).encode().replace(b"\\\\", b""):
            raise ValueError("it holds a NUL")
    except (ValueError, RecursionError) as error:
        raise RefusedError(
            _("The file is damaged, or is not JSON: %(cause)s.") % {"cause": str(error)[:200]}
        ) from error
    version = content.get("format") if isinstance(content, dict) else None
    if type(version) is not int or version < 1:
        raise RefusedError(_("This is not a project's file: it states no format."))
    if version > FORMAT:
        message = _(
            "The file is in format %(found)s, which is newer than this version's %(known)s. Upgrade Thermal Calc."
        )
        raise RefusedError(message % {"found": str(version)[:20], "known": FORMAT})
    if isinstance(listed := content.get("calculations"), list) and len(listed) > store.MOST_ITEMS:
        raise store.FullError(_("A project can hold %(most)s items.") % {"most": store.MOST_ITEMS})
    try:
        return _File.model_validate(content)
    except ValidationError as error:
        raise _invalid(error) from error


def _bytes(text: str, place: str) -> bytes:
    try:
        return base64.b64decode(text, validate=True)
    except (binascii.Error, ValueError) as error:
        raise _damaged(place, error) from error


def _item(entry: _Calculation, place: str, basis: dict[str, Any]) -> Item:
    item = Item(name=store.clean_name(entry.name) or entry.case, case=entry.case, labels=entry.labels)
    try:
        if item.is_list:
            stated = _List.model_validate(entry.request)
            item.request, item.upload = (
                stated.model_dump(exclude={"file_base64"}),
                _bytes(stated.file_base64, f"{place}.request"),
            )
            item.changes = entry.changes.model_dump(mode="json") if entry.changes else {}
        else:
            item.request = body_of(CALLS[entry.case].request_type.model_validate(entry.request))
    except ValidationError as error:
        raise _invalid(error, f"{place}.request") from error
    item.overrides = differing(item.case, item.request, basis) if entry.overrides is None else entry.overrides
    item.request = following(item.case, item.request, item.overrides, basis)
    item.result, item.stamp = (entry.result.model_dump(exclude_none=True), IMPORTED) if entry.result else ({}, EDITED)
    return item


def read(data: bytes) -> tuple[Project, list[Item], list[IssuedRevision]]:
    """Nothing is saved. Raises RefusedError."""
    file = _parse(data)
    project = Project(name=store.clean_name(file.name) or _("Untitled"), units=file.units, basis=as_stored(file.basis))
    for fault in basis_faults(project.basis):
        raise _damaged("basis", f"{fault.field}: {fault.message}")
    here, brought = Stamps().products, (ProductRecord.of(one.model_dump()) for one in file.products)
    project.products = [asdict(one) for one in brought if here.get(one.slug) != one]
    with own_products(project):
        items = [_item(entry, f"calculations.{index}", project.basis) for index, entry in enumerate(file.calculations)]
        stamps = Stamps()
        for index, item in enumerate(items):
            # An entry with a result has been calculated before, and is kept even if this version refuses it.
            if item.stamp == EDITED:
                calculate(item)
                item.stamp = stamps.of(item)
                if "error" in item.result:
                    raise _damaged(f"calculations.{index} (“{item.name}”)", item.result["error"])
    revisions = [
        IssuedRevision(
            number=number,
            **one.model_dump(exclude={"pdf_base64", "xlsx_base64"}),
            pdf=_bytes(one.pdf_base64, f"revisions.{number - 1}"),
            xlsx=_bytes(one.xlsx_base64, f"revisions.{number - 1}"),
        )
        for number, one in enumerate(file.revisions, start=1)
    ]
    return project, items, revisions


def import_file(data: bytes) -> Project:
    """As a new project, whole or not at all."""
    draft, items, revisions = read(data)
    with store.creating(draft.name, draft.units) as project:
        project.basis, project.products = draft.basis, draft.products
        for position, item in enumerate(items):
            item.project, item.position = project, position
        for revision in revisions:
            revision.project = project
        Item.objects.bulk_create(map(Item.weighed, items), batch_size=50)
        IssuedRevision.objects.bulk_create(map(IssuedRevision.weighed, revisions), batch_size=10)
    return project
