"""Saving a calculation or a list: to a project as a new item, or over the item that it was opened from."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods

from thermal_calc.common.language import gettext as _
from thermal_calc.common.responses import long_redirect
from thermal_calc.common.units import SYSTEMS

from ...api.calls import CALLS
from ...line_lists.summary import unpacked
from ...line_lists.views import own_lists
from ...models import Item, LineList, Project
from ...pages.cases import BY_NAME
from ...pages.links.addresses import link_to
from .. import store
from ..access import Access, for_editors, private, remember, remembered, sign_in_first
from ..basis import VALUES, differing, following
from ..results import EDITED, body_of, own_products
from ..revised_lists import changes_table, compare
from .items import basis_choices, whole_number

_LABELS = ("units", "project", "tag", "author", "currency", "view")
_CONTENT = ("case", "request", "labels", "upload", "rows")


def _from_page(request: HttpRequest, name: str) -> Item | None:
    """None if its form has errors."""
    case = BY_NAME.get(name)
    if case is None or not case.takes_over:
        raise Http404
    form = case.form({key: text.replace("\0", "") for key, text in request.GET.dict().items()})
    if not form.is_valid():
        return None
    asked, typed = case.as_asked(case.request(form)), form.whole_query()
    call = next(key for key, one in CALLS.items() if one.request_type is type(asked))
    labels = {key: store.clean_name(typed[key]) for key in _LABELS if typed.get(key)}
    return Item(name=labels.get("tag") or str(case.title), case=call, request=body_of(asked), labels=labels)


@private
@require_http_methods(["GET", "HEAD", "POST"])
def save_calculation(request: HttpRequest, case: str) -> HttpResponse:
    draft = _from_page(request, case)
    return _save_as_new(request, draft) if draft else long_redirect(link_to(case, request.GET.dict()))


@for_editors
@require_http_methods(["GET", "HEAD", "POST"])
def save_over_item(request: HttpRequest, access: Access, item: UUID, version: int, case: str) -> HttpResponse:
    draft = _from_page(request, case)
    if draft is None:
        return long_redirect(f"{request.path.removesuffix('save/')}?{request.GET.urlencode()}")
    return _save_over(request, access, item, version, draft)


@private
@require_http_methods(["GET", "HEAD", "POST"])
def save_list(request: HttpRequest, key: UUID) -> HttpResponse:
    source = get_object_or_404(own_lists(request), pk=key, state=LineList.State.DONE)
    posted = {
        name: text
        for name, text in source.settings["posted"].items()
        if text or not name.startswith(("map_", "meaning", "unit"))
    }
    stated = {"file_name": source.name, "settings": posted, "headings": source.summary.get("headings", [])}
    draft = Item(
        name=source.name,
        case=Item.LINE_LIST,
        request=stated,
        labels={"units": source.settings["units"]},
        upload=bytes(source.upload),
        rows=bytes(source.rows),
    )
    origin = source.settings.get("origin", {})
    access = next(
        (one for one in remembered(request) if one.may_edit and str(one.project.pk) == origin.get("project")), None
    )
    if access is None:
        return _save_as_new(request, draft)
    earlier = access.project.items.filter(pk=origin["item"]).first()
    if earlier and earlier.rows:
        # A name that this revision happens to lack keeps its mapping for the next.
        mapped = {
            name: text
            for name, text in earlier.request["settings"].items()
            if name.startswith("map_") and name not in source.settings["posted"]
        }
        stated["settings"] = mapped | posted
        is_a_rerun = bytes(earlier.upload) == draft.upload and earlier.changes
        draft.changes = earlier.changes if is_a_rerun else compare(unpacked(earlier.rows), unpacked(source.rows))
    with own_products(access.project):
        return _save_over(request, access, UUID(origin["item"]), origin["version"], draft)


def _followed(draft: Item, project: Project, overrides: list[str]) -> Item:
    draft.overrides = overrides
    draft.request, draft.stamp = following(draft.case, draft.request, overrides, project.basis), EDITED
    return draft


def _save_as_new(request: HttpRequest, draft: Item) -> HttpResponse:
    editable, refusal = [one for one in remembered(request) if one.may_edit], None
    chosen = next((one for one in editable if str(one.project.pk) == request.POST.get("project")), None)
    if request.method == "POST":
        if chosen is None and (detour := sign_in_first(request)):
            return detour
        draft.name = store.clean_name(request.POST.get("name", "")) or draft.name
        try:
            if chosen is None and request.POST.get("project"):
                raise store.ConflictError(_("The project has been deleted, or its link replaced."))
            with (
                store.changing(chosen.project)
                if chosen
                else store.creating(request.POST.get("new_name", ""), draft.labels.get("units", "si")) as project
            ):
                own = (
                    [] if request.POST.get("basis") == "follow" else differing(draft.case, draft.request, project.basis)
                )
                store.add(project, _followed(draft, project, own))
            return remember(
                request, redirect(f"{Access(project, project.edit_key).url}#item-{draft.pk}"), key=project.edit_key
            )
        except store.RefusedError as error:
            refusal = error
    choices = [
        {
            "project": one.project,
            "differs": [str(VALUES[name].label) for name in differing(draft.case, draft.request, one.project.basis)],
        }
        for one in editable[:30]
    ]
    context = {
        "draft": draft,
        "choices": choices,
        "any_differs": any(one["differs"] for one in choices),
        "new_name": request.POST.get("new_name", draft.labels.get("project", ""))[:200],
        "refusal": refusal,
    }
    return render(request, "projects/save.html", context, status=refusal.status if refusal else 200)


def _save_over(request: HttpRequest, access: Access, key: UUID, version: int, draft: Item) -> HttpResponse:
    project, refusal = access.project, None
    earlier = project.items.defer("upload", "rows", "summary").filter(pk=key).first()
    overrides = [*(earlier.overrides if earlier else ()), *differing(draft.case, draft.request, project.basis)]
    draft.name = earlier.name if earlier else draft.name
    if request.method == "POST":
        overrides = [name for name in VALUES if name in request.POST.getlist("override")]
        draft.name = store.clean_name(request.POST.get("name", "")) or draft.name
        try:
            return _commit(
                request, access, key, whole_number(request.POST.get("replace", "")) or version, draft, overrides
            )
        except store.RefusedError as error:
            refusal = error
    context: dict[str, Any] = {
        "access": access,
        "item": earlier,
        "name": draft.name,
        "values": basis_choices(draft.case, draft.request, access, overrides),
        "changes": changes_table(draft.changes, SYSTEMS[project.units]) if draft.changes else None,
        "refusal": refusal,
        "is_conflict": isinstance(refusal, store.ConflictError),
    }
    return render(request, "projects/save_over.html", context, status=refusal.status if refusal else 200)


def _commit(
    request: HttpRequest, access: Access, key: UUID, version: int, draft: Item, overrides: list[str]
) -> HttpResponse:
    with store.changing(access.project) as project:
        if "as_new" in request.POST:
            saved = store.add(project, _followed(draft, project, overrides))
        else:
            saved = store.item_to_change(project, key, version)
            for name in (*_CONTENT, "name", "changes"):
                setattr(saved, name, getattr(draft, name))
            store.save_edited(_followed(saved, project, overrides))
    return redirect(f"{access.url}items/{saved.pk}/" if saved.is_list else f"{access.url}#item-{saved.pk}")
