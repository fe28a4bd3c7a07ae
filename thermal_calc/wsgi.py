import contextlib
import io
import os
from collections.abc import Callable, Iterable
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.urls import Resolver404, resolve

from .limits import most_bytes

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "thermal_calc.settings")

_django = get_wsgi_application()


def application(environ: dict[str, Any], start_response: Callable[..., Any]) -> Iterable[bytes]:
    """Under a path prefix, it makes no difference whether the proxy has already taken the prefix off."""
    path = environ.get("PATH_INFO", "")
    if settings.PREFIX and f"{path}/".startswith(f"{settings.PREFIX}/"):
        environ["PATH_INFO"] = path.removeprefix(settings.PREFIX) or "/"
    if "chunked" in environ.get("HTTP_TRANSFER_ENCODING", "").lower() and environ.get("wsgi.input_terminated"):
        _measure_body(environ)
    return _django(environ, start_response)


def _measure_body(environ: dict[str, Any]) -> None:
    """Django takes a body of no stated length for an empty one. A byte past the limit is enough to refuse it by."""
    path, page, body = environ["PATH_INFO"], None, b""
    with contextlib.suppress(Resolver404):
        page = resolve(path).url_name
    with contextlib.suppress(OSError):
        body = environ["wsgi.input"].read(most_bytes(environ["REQUEST_METHOD"], path, page) + 1)
    environ |= {"wsgi.input": io.BytesIO(body), "CONTENT_LENGTH": str(len(body))}
