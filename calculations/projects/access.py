"""Who may do what. Whoever has a key has the project, and a browser remembers the keys that it has opened."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.cache import add_never_cache_headers

from thermal_calc.common.language import gettext as _
from thermal_calc.errors import error_page

from ..models import Project
from . import store
from .results import own_products

View = Callable[..., HttpResponse]
KEY = r"[er]-[0-9a-f]{32}"
_COOKIE, _MOST_REMEMBERED = "projects", 100


@dataclass(frozen=True)
class Access:
    project: Project
    key: str

    @property
    def may_edit(self) -> bool:
        return self.key == self.project.edit_key

    @property
    def url(self) -> str:
        return reverse("project", args=[self.key])


def find(key: str) -> Access | None:
    project = store.unexpired().filter(Q(edit_key=key) | Q(read_key=key)).first() if re.fullmatch(KEY, key) else None
    return Access(project, key) if project else None


def remembered(request: HttpRequest) -> list[Access]:
    """The latest to be opened comes first. A key that has been replaced opens nothing."""
    keys = _keys(request)
    projects = store.unexpired().filter(Q(edit_key__in=keys) | Q(read_key__in=keys)).defer("products") if keys else ()
    found = [Access(one, one.edit_key if one.edit_key in keys else one.read_key) for one in projects]
    return sorted(found, key=lambda access: keys.index(access.key))


def _keys(request: HttpRequest) -> list[str]:
    return re.findall(KEY, request.COOKIES.get(_COOKIE, ""))[:_MOST_REMEMBERED]


def remember(
    request: HttpRequest, response: HttpResponse, *, key: str = "", without: tuple[str, ...] = ()
) -> HttpResponse:
    keys = dict.fromkeys(one for one in (key, *_keys(request)) if one and one not in without)
    response.set_cookie(
        _COOKIE,
        ".".join(list(keys)[:_MOST_REMEMBERED]),
        max_age=400 * 24 * 3600,
        path=reverse("projects"),
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


def sign_in_first(request: HttpRequest) -> HttpResponse | None:
    """Where the host lets only its users create projects."""
    if settings.PROJECTS_NEED_SIGN_IN and not request.user.is_authenticated:
        return redirect_to_login(request.get_full_path(), reverse("sign-in"))
    return None


def private(view: View) -> View:
    """No cache keeps its page, and no search engine lists it."""

    @wraps(view)
    def guarded(request: HttpRequest, *arguments: Any, **named: Any) -> HttpResponse:
        request.is_private = True  # type: ignore[attr-defined]
        try:
            response = view(request, *arguments, **named)
        except store.RefusedError as error:
            response = error_page(request, error.status, _("Nothing was changed"), str(error))
        add_never_cache_headers(response)
        response["X-Robots-Tag"] = "noindex, nofollow"
        return response

    return guarded


def for_readers(view: View, *, must_edit: bool = False) -> View:
    """It gets an `Access` in place of the key. A stranger gets the same 404 as for a project that never existed."""

    @private
    @wraps(view)
    def opened(request: HttpRequest, key: str, **named: Any) -> HttpResponse:
        if (access := find(key)) is None:
            raise Http404
        if must_edit and not access.may_edit:
            return error_page(request, 403, _("Not allowed"), _("This link is for reading only."))
        with own_products(access.project):
            return view(request, access, **named)

    return opened


def for_editors(view: View) -> View:
    return for_readers(view, must_edit=True)
