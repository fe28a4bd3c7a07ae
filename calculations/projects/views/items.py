"""An item's own pages: its calculator or its list, and its name and overrides."""

from pathlib import PurePath
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.text import slugify
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from thermal_calc.common.responses import download, long_redirect
from thermal_calc.common.sheets.sheet import SheetError
from thermal_calc.common.units import SYSTEMS

from ...line_lists.audit_answer import audit_report
from ...line_lists.reading.header import read_file
from ...line_lists.summary import unpacked
from ...line_lists.views import new_list, results_context, uploaded
from ...models import Item
from ...pages.cases import BY_NAME
from ...pages.views import calculation
from .. import store
from ..access import Access, for_editors, for_readers
from ..basis import VALUES, compared, following, shown
from ..report import overridden, page_of
from ..results import refresh, sized_list
from ..revised_lists import carried_over, changes_table


def _live(access: Access, item: UUID) -> Item:
    return get_object_or_404(store.live_items(access.project), pk=item)


def _header(access: Access, item: Item) -> dict[str, Any]:
    project = access.project
    follows = [
        str(VALUES[name].label)
        for name, *_rest in compared(item.case, item.request, project.basis)
        if name not in item.overrides
    ]
    own = [one["slug"] for one in project.products if one["slug"] in item.slugs]
    return {
        "access": access,
        "item": item,
        "following": {"follows": follows, "overrides": overridden(item, project), "own_products": own},
    }


@for_readers
@require_safe
def open_item(request: HttpRequest, access: Access, item: UUID) -> HttpResponse:
    found = _live(access, item)
    if found.is_list:
        return _list_page(request, access, found)
    case, form = page_of(found)
    address = reverse("project-calculator", args=[access.key, found.pk, found.version, case.name])
    return long_redirect(f"{address}?{urlencode(form.link_query())}")


@for_readers
def calculator(request: HttpRequest, access: Access, item: UUID, version: int, case: str) -> HttpResponse:
    """The address holds the version that was opened, which a save must still find."""
    if case not in BY_NAME or not BY_NAME[case].takes_over:
        raise Http404
    # It opens even if the item has since been deleted, so that what was typed can be saved as a new one.
    frame = _header(access, get_object_or_404(access.project.items.defer("upload", "rows"), pk=item))
    if access.may_edit:
        frame["save_at"] = reverse("project-save-item", args=[access.key, item, version, case])
    return calculation(request, BY_NAME[case], frame)


def _list_page(request: HttpRequest, access: Access, item: Item, refusal: str = "") -> HttpResponse:
    refresh([item])
    context, units = (
        _header(access, item) | {"refusal": refusal or item.result.get("error")},
        SYSTEMS[access.project.units],
    )
    if "error" not in item.result:
        context |= results_context(item.summary, unpacked(item.rows), request.GET.dict(), units)
        context["changes"] = changes_table(item.changes, units) if item.changes else None
    return render(request, "projects/line_list.html", context, status=400 if refusal else 200)


@for_readers
@require_safe
def list_file(request: HttpRequest, access: Access, item: UUID, ending: str) -> HttpResponse:
    found, units = _live(access, item), SYSTEMS[access.project.units]
    if not found.is_list or ending not in ("csv", "xlsx", "pdf"):
        raise Http404
    try:
        sized = sized_list(found, units)
    except SheetError as error:
        raise store.RefusedError(str(error)) from error
    if ending == "pdf" and not sized.is_audit:
        raise Http404
    write = {
        "csv": sized.as_csv,
        "xlsx": sized.as_workbook,
        "pdf": lambda: audit_report(found.name, sized.rows, sized.summary, units),
    }
    return download(write[ending](), f"{slugify(PurePath(found.name).stem)[:80] or 'lines'}-sized.{ending}")


@for_editors
@require_POST
def revise_list(request: HttpRequest, access: Access, item: UUID) -> HttpResponse:
    """Its file, or the next revision of it, goes through the usual review, and the project changes only on saving."""
    found = _live(access, item)
    if not found.is_list:
        raise Http404
    posted, name, data = found.request["settings"], found.request["file_name"], bytes(found.upload)
    try:
        if "same_file" not in request.POST:
            name, data = uploaded(request)
            posted = carried_over({**posted, "encoding": ""}, found.request.get("headings", []), read_file(data))
        origin = {
            "project": str(access.project.pk),
            "item": str(found.pk),
            "version": found.version,
            "name": found.name,
        }
        return redirect(
            "line-list-review",
            new_list(request, name, data, {"posted": posted, "origin": origin, "products": access.project.products}).pk,
        )
    except SheetError as error:
        return _list_page(request, access, found, str(error))


@for_editors
@require_http_methods(["GET", "HEAD", "POST"])
def item_settings(request: HttpRequest, access: Access, item: UUID) -> HttpResponse:
    found, refusal = _live(access, item), None
    name, overrides = found.name, found.overrides
    if request.method == "POST":
        name, overrides = (
            store.clean_name(request.POST.get("name", "")),
            [one for one in VALUES if one in request.POST.getlist("override")],
        )
        try:
            with store.changing(access.project) as current:
                edited = store.item_to_change(current, item, whole_number(request.POST.get("version", "")))
                edited.name, edited.overrides = name or edited.name, overrides
                edited.request, before = (
                    following(edited.case, edited.request, overrides, current.basis),
                    edited.request,
                )
                store.save_edited(edited, keeps_result=edited.request == before)
                if place := whole_number(request.POST.get("place", "")):
                    store.move(current, edited, place - 1)
            return redirect(f"{access.url}#item-{item}")
        except store.RefusedError as error:
            refusal = error
    context = {
        "access": access,
        "item": found,
        "name": name,
        "place": store.live_items(access.project).filter(position__lte=found.position).count(),
        "values": basis_choices(found.case, found.request, access, overrides),
        "refusal": refusal,
    }
    return render(request, "projects/item_settings.html", context, status=refusal.status if refusal else 200)


def whole_number(text: str) -> int:
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 9 else 0


def basis_choices(case: str, request: dict[str, Any], access: Access, overrides: list[str]) -> list[dict[str, Any]]:
    basis, units = access.project.basis, SYSTEMS[access.project.units]
    return [
        {
            "name": name,
            "label": VALUES[name].label,
            "basis": shown(name, basis[name], units),
            "own": shown(name, own, units),
            "overrides": name in overrides,
            "differs": not is_same,
        }
        for name, own, is_same in compared(case, request, basis)
    ]
