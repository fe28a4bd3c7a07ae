"""Limits on the size of a request, and on how many the same client may make."""

import ipaddress
import math
import sqlite3
import threading
import time
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.crypto import salted_hmac
from django.utils.deprecation import MiddlewareMixin

from .common.language import gettext as _
from .common.numbers import fixed
from .errors import error_page

_WINDOW_SECONDS = 60
_MB = 1024 * 1024
# The largest body of each page that takes a file, in MB.
_UPLOAD_PAGES = {"line-list": 64, "materials_product_import": 64, "project-revise": 64, "project-import": 150}
# Posting to these may create a project, or a report.
_CREATING_PAGES = ("projects", "project-save", "project-save-list", "project-issue")
_REPORT_PAGES = ("project-draft", "project-file", "project-list-file")
_MOST_FORM_BYTES = 1024 * 1024


def client_address(request: HttpRequest) -> str:
    """Each proxy appends the address that it saw. Whatever comes before those is the client's own invention."""
    forwarded = request.headers.get("X-Forwarded-For", "").split(",")
    if 0 < settings.PROXIES <= len(forwarded):
        try:
            return str(ipaddress.ip_address(forwarded[-settings.PROXIES].strip()))
        except ValueError:
            pass
    return request.META.get("REMOTE_ADDR", "")


class _Counters:
    """In a file of their own: every process of a server sees them, and counting never waits on the real database.

    While that file cannot be written, each process counts for itself in memory.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._connections: dict[str, sqlite3.Connection] = {}

    def count(self, key: str, now: float) -> tuple[int, float]:
        """How many requests this makes in the current window, and when the window began."""
        with self._lock:
            try:
                return self._count_in(str(settings.DATA_FOLDER / "request-counts.sqlite3"), key, now)
            except sqlite3.Error:
                return self._count_in(":memory:", key, now)

    def _count_in(self, place: str, key: str, now: float) -> tuple[int, float]:
        if place not in self._connections:
            opened = sqlite3.connect(place, timeout=10, check_same_thread=False)
            opened.execute("PRAGMA synchronous=OFF")
            opened.execute("CREATE TABLE IF NOT EXISTS counts (key TEXT PRIMARY KEY, count, since)")
            self._connections[place] = opened
        with self._connections[place] as database:
            database.execute(
                "DELETE FROM counts WHERE since NOT BETWEEN ? AND ?", (now - _WINDOW_SECONDS, now + _WINDOW_SECONDS)
            )
            database.execute(
                "INSERT INTO counts VALUES (?, 1, ?) ON CONFLICT (key) DO UPDATE SET count = count + 1", (key, now)
            )
            return database.execute("SELECT count, since FROM counts WHERE key = ?", (key,)).fetchone()


_counters = _Counters()


def _seconds_to_wait(request: HttpRequest, kind: str, allowed: int) -> int:
    address, now = client_address(request), time.time()
    if ":" in address and "." not in address:
        # One subscriber has a whole IPv6 network.
        address = str(ipaddress.ip_network(f"{address.partition('%')[0]}/64", strict=False))
    count, since = _counters.count(salted_hmac(kind, address).hexdigest(), now)
    return max(math.ceil(since + _WINDOW_SECONDS - now), 1) if count > allowed else 0


def _makes_a_file(request: HttpRequest, page: str | None) -> bool:
    is_report = (
        request.GET.get("format") in ("pdf", "xlsx")
        or page in _REPORT_PAGES
        or request.path_info.endswith("/results.pdf")
    )
    return is_report or (
        request.method == "POST" and page in _CREATING_PAGES and not _saves_to_a_project(request, page)
    )


def _saves_to_a_project(request: HttpRequest, page: str | None) -> bool:
    return page != "projects" and page != "project-issue" and bool(request.POST.get("project"))


def most_bytes(method: str, path: str, page: str | None) -> int:
    """The largest body that this page takes."""
    if path.startswith("/api/"):
        return settings.MOST_JSON_BYTES
    return _UPLOAD_PAGES[page] * _MB if method == "POST" and page in _UPLOAD_PAGES else _MOST_FORM_BYTES


class LimitsMiddleware(MiddlewareMixin):
    """It comes before the CSRF check, so that it can refuse a body without reading it."""

    def process_view(self, request: HttpRequest, *_view: Any) -> HttpResponse | None:
        is_api = request.path_info.startswith("/api/")
        page = request.resolver_match.url_name if request.resolver_match else None
        is_upload = request.method == "POST" and page in _UPLOAD_PAGES
        most = most_bytes(request.method or "", request.path_info, page)
        length = request.META.get("CONTENT_LENGTH") or ""
        if length.isdecimal() and int(length) > most:
            advice = (
                _("The upload page states the limit.")
                if is_upload
                else _("The limit is %(size)s kB.") % {"size": fixed(most / 1024, 0)}
            )
            return error_page(request, 413, _("The request is too large"), advice)
        if request.path_info.startswith("/admin/") and "%00" in request.get_full_path():
            # Its filters go straight into a query, and PostgreSQL refuses one that holds a NUL.
            return error_page(request, 400, _("The request cannot be used"), _("The address holds a NUL character."))

        if is_api:
            kind, allowed, rule = "api", settings.API_CALLS_PER_MINUTE, _("The limit is %(most)s calls a minute.")
        elif is_upload or _makes_a_file(request, page):
            kind, allowed, rule = (
                "files",
                settings.FILES_PER_MINUTE,
                _("The limit is %(most)s reports, uploads or new projects a minute."),
            )
        else:
            return None
        if not allowed or not (seconds := _seconds_to_wait(request, kind, allowed)):
            return None
        wait = _("Try again in %(seconds)s seconds.") % {"seconds": seconds}
        response = error_page(request, 429, _("Too many requests"), " ".join([rule % {"most": allowed}, wait]))
        response["Retry-After"] = seconds
        return response
