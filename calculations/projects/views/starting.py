"""This browser's projects, and starting or importing one."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from thermal_calc.common.language import gettext as _
from thermal_calc.common.preferences import preferred_units

from .. import store
from ..access import private, remember, remembered, sign_in_first
from ..files import MOST_FILE_MB, import_file


def _page(request: HttpRequest, refusal: store.RefusedError | None = None) -> HttpResponse:
    context = {
        "projects": remembered(request),
        "refusal": refusal,
        "name": request.POST.get("name", "")[:200],
        "limits": {"items": store.MOST_ITEMS, "mb": store.MOST_MB, "days": settings.PROJECT_DAYS},
        "needs_sign_in": sign_in_first(request) is not None,
    }
    return render(request, "projects/list.html", context, status=refusal.status if refusal else 200)


@private
@require_http_methods(["GET", "HEAD", "POST"])
def projects(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return _page(request)
    if forgotten := request.POST.get("forget"):
        keys = [
            (one.project.edit_key, one.project.read_key)
            for one in remembered(request)
            if str(one.project.pk) == forgotten
        ]
        return remember(request, redirect("projects"), without=keys[0] if keys else ())
    if detour := sign_in_first(request):
        return detour
    try:
        with store.creating(request.POST.get("name", ""), preferred_units(request).key) as project:
            pass
    except store.RefusedError as error:
        return _page(request, error)
    return remember(request, redirect("project", project.edit_key), key=project.edit_key)


@private
@require_http_methods(["GET", "HEAD", "POST"])
def import_project(request: HttpRequest) -> HttpResponse:
    if detour := sign_in_first(request):
        return detour
    if request.method != "POST":
        return _page(request)
    try:
        if (file := request.FILES.get("file")) is None:
            raise store.RefusedError(_("Choose a file."))
        if (file.size or 0) > MOST_FILE_MB * 1024**2:
            raise store.FullError(_("The file is larger than the limit of %(limit)s MB.") % {"limit": MOST_FILE_MB})
        project = import_file(file.read())
    except store.RefusedError as error:
        return _page(request, error)
    return remember(request, redirect("project", project.edit_key), key=project.edit_key)
