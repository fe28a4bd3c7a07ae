from typing import Any

from django.conf import settings
from django.db import Error
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.templatetags.static import static
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache

from materials.models import Product

from . import __version__
from .common.preferences import remember
from .common.responses import long_redirect
from .common.storage import why_nothing_can_be_stored


def site_context(request: HttpRequest) -> dict[str, Any]:
    return {"version": __version__, "languages": settings.LANGUAGES}


@never_cache
def choose_language(request: HttpRequest, code: str) -> HttpResponse:
    if code not in dict(settings.LANGUAGES):
        raise Http404
    back = request.GET.get("next", "")
    # Django's check refuses a long address, and a query cannot lead anywhere else.
    is_ours = back.startswith("/") and url_has_allowed_host_and_scheme(back.partition("?")[0], allowed_hosts=None)
    response = long_redirect(back if is_ours else reverse("home"))
    remember(response, settings.LANGUAGE_COOKIE_NAME, code)
    return response


def icon(request: HttpRequest) -> HttpResponse:
    """For the administration site, whose pages name no icon."""
    return redirect(static("icon.svg"))


@never_cache
def health(request: HttpRequest) -> HttpResponse:
    try:
        Product.objects.exists()
    except Error:
        return HttpResponse("database unavailable\n", status=503, content_type="text/plain")
    if cause := why_nothing_can_be_stored():
        # Still 200: calculations go on, and a balancer that took the site out for this would stop them.
        return HttpResponse(f"degraded: nothing can be stored. {cause}\n", content_type="text/plain")
    return HttpResponse("ok\n", content_type="text/plain")
