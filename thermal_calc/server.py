"""Gunicorn, as `serve` runs it."""

import gc
import logging
from collections.abc import Callable, Iterable
from typing import Any

from django.conf import settings
from django.urls import get_resolver
from django.utils.module_loading import import_string
from gunicorn.app.base import BaseApplication
from gunicorn.http import message
from gunicorn.util import close_graceful

from .logs import DiscreetFormatter

# A permanent link holds its whole input, and ten conductivity tables make a long one.
_LONGEST_ADDRESS = 65_536
# Besides those that heavy requests may hold.
_THREADS_FOR_LIGHT_REQUESTS = 6
# Gunicorn skips an unread body of up to twice this to keep a connection, and past that drops it unannounced.
_SKIPPED_BYTES = 32 * 1024
_MOST_DISCARDED_BYTES = 256 * 1024 * 1024


class Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, **options: Any) -> None:
        # Gunicorn's own choice is 8 kB or no limit at all.
        message.MAX_REQUEST_LINE = _LONGEST_ADDRESS
        self.options = options | {
            "threads": settings.HEAVY_REQUESTS + _THREADS_FOR_LIGHT_REQUESTS,
            "preload_app": True,
            "loglevel": "warning",
            "limit_request_line": _LONGEST_ADDRESS,
            "limit_request_field_size": _LONGEST_ADDRESS,
            "control_socket_disable": True,
            "graceful_timeout": 5,
            # Django decides which forwarded headers to believe.
            "forwarded_allow_ips": "",
            "on_starting": _log_discreetly,
            "post_request": _let_the_client_finish,
        }
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        # Importing the views before the workers fork spares each of them a slow first page.
        get_resolver().check()
        site = import_string(settings.WSGI_APPLICATION)
        # Otherwise a full collection walks all that was imported, and holds some page up for several times its own.
        gc.freeze()

        def application(environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
            return site(environ, _closing_after_a_refusal(environ, start_response))

        return application


def _closing_after_a_refusal(environ: dict[str, Any], start_response: Any) -> Callable[..., Any]:
    """A refusal may leave the body unread. Gunicorn ignores a Connection header, so its response is told instead."""

    def start(status: str, *rest: Any) -> Any:
        if int(status[:3]) >= 400 and int(environ.get("CONTENT_LENGTH") or 0) > _SKIPPED_BYTES:
            start_response.__self__.force_close()
            environ["thermal_calc.refused"] = True
        return start_response(status, *rest)

    return start


def _let_the_client_finish(_worker: Any, _request: Any, environ: dict[str, Any], _response: Any) -> None:
    """Many clients read nothing until they have sent everything, and would see a reset in place of the refusal."""
    if environ.get("thermal_calc.refused"):
        close_graceful(environ["gunicorn.socket"].dup(), max_drain=_MOST_DISCARDED_BYTES)


def _log_discreetly(_arbiter: Any) -> None:
    for handler in logging.getLogger("gunicorn.error").handlers:
        handler.setFormatter(DiscreetFormatter("%(asctime)s %(levelname)s %(message)s"))
