"""A project's own page, its basis, its files and its revisions."""

import json
import time
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.text import slugify
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from thermal_calc import __version__
from thermal_calc.common.language import gettext as _
from thermal_calc.common.responses import download
from thermal_calc.common.storage import erase_deleted
from thermal_calc.common.tables import DataTable
from thermal_calc.common.units import SYSTEMS, UnitSystem

from ...models import IssuedRevision, Item, Project
from ...models.projects import new_edit_key, new_read_key
from ...service.catalogue import ProductRecord, with_own_products
from .. import store
from ..access import Access, for_editors, for_readers, remember
from ..basis import VALUES, Body
from ..basis_form import basis_form, query_for, read_basis
from ..files import entry_of, export, products_of
from ..report import Report, basis_rows, kind_titles
from ..results import Describer, Stamps, calculate, is_same, refresh

# For working out results while a page waits. What is left is said to be so, and the next visit goes on with it.
_SECONDS = 8


@for_readers
@require_safe
def project(request: HttpRequest, access: Access) -> HttpResponse:
    shown, items = access.project, list(store.live_items(access.project))
    waiting, describe, kinds = set(refresh(items, _SECONDS)), Describer(SYSTEMS[shown.units]), kind_titles()
    labels = {name: str(value.label) for name, value in VALUES.items() if name in shown.basis}
    rows = [
        {
            "id": str(item.pk),
            "name": item.name,
            "kind": kinds.get(item.case, item.case),
            "result": _("Not yet worked out again") if item in waiting else describe(item.result),
            "has_failed": "error" in item.result,
            "warnings": str(item.result.get("warnings") or ""),
            "overrides": ", ".join(labels[name] for name in item.overrides if name in labels),
        }
        for item in items
    ]
    changed = [[item.name, *describe.change(item.earlier_result, item.result)] for item in items if item.earlier_result]
    context = {
        "access": access,
        "rows": rows,
        "waiting": len(waiting),
        "changed": DataTable(
            _("The catalogue or the program has changed these results"),
            [_("Item"), _("Before"), _("Now")],
            changed,
            words=True,
        ),
        "basis": basis_rows(shown),
        "own_products": [ProductRecord.of(one).title for one in shown.products],
        "revisions": list(shown.revisions.defer("pdf", "xlsx", "frozen")),
        "deleted": list(
            shown.items.exclude(deleted_at=None).order_by("-deleted_at").only("name", "deleted_at", "project")
        ),
        "links": {
            name: request.build_absolute_uri(reverse("project", args=[key]))
            for name, key in (("edit", access.key), ("read", shown.read_key))
        },
    }
    return remember(request, render(request, "projects/project.html", context), key=access.key)


def _change_item(current: Project, verb: str, key: str) -> None:
    try:
        item = store.item_to_change(current, UUID(key))
    except ValueError:
        raise Http404 from None
    if verb in ("delete", "restore"):
        item.deleted_at = timezone.now() if verb == "delete" else None
        item.save(update_fields=["deleted_at"])
    elif item.deleted_at:
        raise store.ConflictError(_("Someone has deleted this item."))
    elif verb == "copy":
        store.copy(current, item)
    elif verb in ("up", "down"):
        place = store.live_items(current).filter(position__lt=item.position).count()
        store.move(current, item, place + (1 if verb == "down" else -1))


@for_editors
@require_POST
def change(request: HttpRequest, access: Access) -> HttpResponse:
    verb, _colon, key = request.POST.get("do", "").partition(":")
    with store.changing(access.project) as current:
        if key:
            _change_item(current, verb, key)
        elif verb == "rename":
            current.name = store.clean_name(request.POST.get("name", "")) or current.name
        elif verb == "new-edit-link":
            current.edit_key = new_edit_key()
        elif verb == "new-read-link":
            current.read_key = new_read_key()
        elif verb == "noted":
            current.items.update(earlier_result=None)
        elif verb == "empty":
            current.items.exclude(deleted_at=None).delete()
            erase_deleted()
        elif verb == "use-catalogue":
            with with_own_products(()):
                here = Stamps().products
            current.products = [one for one in current.products if one["slug"] not in here]
    place = {"delete": "#deleted", "new-edit-link": "#links", "new-read-link": "#links"}.get(
        verb, f"#item-{key}" if key else ""
    )
    return remember(request, redirect(reverse("project", args=[current.edit_key]) + place), key=current.edit_key)


@for_editors
@require_http_methods(["GET", "HEAD", "POST"])
def delete(request: HttpRequest, access: Access) -> HttpResponse:
    if request.method != "POST":
        return render(request, "projects/delete.html", {"access": access})
    access.project.delete()
    erase_deleted()
    return remember(request, redirect("projects"), without=(access.key, access.project.read_key))


@for_editors
@require_http_methods(["GET", "HEAD", "POST"])
def basis(request: HttpRequest, access: Access) -> HttpResponse:
    """A basis is applied only as it was last previewed, to the project as it was then."""
    shown = access.project
    posted = request.POST.dict() if request.method == "POST" else query_for(shown.basis, SYSTEMS[shown.units])
    form, action = basis_form(posted), posted.get("action", "")
    if units := SYSTEMS.get(action.removeprefix("units:")):
        form = basis_form(form.whole_query(units))
    wanted, context, status = read_basis(form), {"access": access, "form": form}, 200
    token = f"{shown.version} {json.dumps(wanted, sort_keys=True)}"
    if wanted is not None and action == "apply" and posted.get("previewed") == token:
        with store.changing(shown, seen=shown.version) as current:
            store.apply_basis(current, wanted)
            current.units = form.units.key
        return redirect(access.url)
    if wanted is not None and action in ("preview", "apply"):
        is_stale = action == "apply" and not posted.get("previewed", "").startswith(f"{shown.version} ")
        context |= _preview(shown, wanted, form.units) | {"previewed": token, "again": action == "apply"}
        status = 409 if is_stale else 200
    return render(request, "projects/basis.html", context, status=status)


def _preview(shown: Project, wanted: Body, units: UnitSystem) -> dict[str, Any]:
    refresh(store.live_items(shown), _SECONDS)
    deadline, describe, rows, untried = time.monotonic() + _SECONDS, Describer(units), [], 0
    for item in (one for one in store.under_basis(shown, wanted) if one.deleted_at is None):
        before = item.result
        if time.monotonic() > deadline:
            untried += 1
            continue
        calculate(item)
        if not is_same(before, item.result):
            rows.append([item.name, *describe.change(before, item.result)])
    table = DataTable(_("These results would change"), [_("Item"), _("Now"), _("With this basis")], rows, words=True)
    return {"preview": table, "untried": untried}


def _up_to_date(shown: Project) -> list[Item]:
    items = list(store.live_items(shown))
    refresh(items)
    return items


def _file_name(shown: Project, ending: str, revision: str = "") -> str:
    return f"{slugify(f'{shown.name[:80]} {revision}') or 'project'}.{ending}"


@for_readers
@require_safe
def project_file(request: HttpRequest, access: Access) -> HttpResponse:
    return download(export(access.project, _up_to_date(access.project)), _file_name(access.project, "json"))


@for_readers
@require_safe
def draft(request: HttpRequest, access: Access, ending: str) -> HttpResponse:
    report = Report(access.project, _up_to_date(access.project))
    return download(
        report.pdf() if ending == "pdf" else report.workbook(), _file_name(access.project, ending, _("draft"))
    )


@for_editors
@require_POST
def issue(request: HttpRequest, access: Access) -> HttpResponse:
    shown, items = access.project, _up_to_date(access.project)
    number = shown.revisions.count() + 1
    label, author = (
        store.clean_name(request.POST.get("label", ""), 40) or str(number),
        store.clean_name(request.POST.get("author", "")),
    )
    if shown.revisions.filter(label=label).exists():
        raise store.ConflictError(_("Revision “%(label)s” has been issued already.") % {"label": label})
    if failed := [item.name for item in items if "error" in item.result]:
        raise store.RefusedError(
            _("These items have no result. Mend or delete them first: %(names)s.") % {"names": ", ".join(failed[:10])}
        )
    report = Report(shown, items, label, author)
    frozen = {
        "basis": shown.basis,
        "calculations": [entry_of(item, with_its_file=False) for item in items],
        "products": products_of(shown, items),
    }
    revision = IssuedRevision(
        number=number,
        label=label,
        author=author,
        program=__version__,
        frozen=frozen,
        pdf=report.pdf(),
        xlsx=report.workbook(),
    )
    # The report takes a while, and must be of the project as it is when the revision is stored.
    with store.changing(shown, seen=shown.version) as current:
        revision.project = current
        revision.weighed().save()
        current.items.update(earlier_result=None)
    return redirect(f"{access.url}#revisions")


@for_readers
@require_safe
def issued(request: HttpRequest, access: Access, number: str, ending: str) -> HttpResponse:
    revision = get_object_or_404(access.project.revisions.only("label", "project", ending), number=int(number))
    return download(bytes(getattr(revision, ending)), _file_name(access.project, ending, revision.label))
