"""Error pages that say what to do next. Under the API they come in its own shape."""

import sys
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from .common.language import gettext as _
from .common.responses import refusal
from .common.storage import is_out_of_room


def error_page(request: HttpRequest, status: int, title: str, advice: str) -> HttpResponse:
    if request.path_info.startswith("/api/"):
        return refusal(status, [("", f"{title}. {advice}")])
    return render(request, "error.html", {"title": title, "advice": advice}, status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    advice = _(
        "It is malformed or too large, or names a host that this site does not serve. "
        "An admin can add one to THERMAL_CALC_HOSTS."
    )
    return error_page(request, 400, _("The request cannot be used"), advice)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_page(request, 403, _("Not allowed"), _("Your account may not do this. Ask an admin."))


def form_expired(request: HttpRequest, reason: str = "") -> HttpResponse:
    advice = _("Nothing was changed. Go back, reload the page and send it again. The site needs cookies for this.")
    return error_page(request, 403, _("The form has expired"), advice)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    advice = _("Check the address.")
    if request.path_info.startswith("/line-list/"):
        advice = _("A line list opens only in the browser that uploaded it, and is deleted after 24 hours.")
    elif request.path_info.startswith("/projects/"):
        advice = _("Check the address. A project's link stops working when it is replaced, or the project is deleted.")
    return error_page(request, 404, _("There is nothing here"), advice)


def locked_out(request: HttpRequest, *_details: Any) -> HttpResponse:
    return error_page(request, 429, _("Too many failed logins"), _("Wait 15 minutes before you try again."))


def server_error(request: HttpRequest) -> HttpResponse:
    if is_out_of_room(sys.exception()):
        advice = _(
            "The server's disk is full or read-only, so nothing was changed. Calculations and their reports still "
            "work. Tell the site's admin, then reload this page to send it again."
        )
        return error_page(request, 507, _("Nothing can be stored at present"), advice)
    advice = _(
        "The fault is ours, and it has been logged. A calculation's input is all in its address, so try it again."
    )
    return error_page(request, 500, _("Something went wrong"), advice)
