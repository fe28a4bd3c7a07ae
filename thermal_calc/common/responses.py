from collections.abc import Iterable
from itertools import islice

from django.http import HttpResponse, HttpResponseRedirect, JsonResponse
from django.utils.encoding import iri_to_uri
from django.utils.http import content_disposition_header

_MOST_ERRORS = 50
_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "json": "application/json",
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def download(content: bytes, filename: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=filename) or ""
    return HttpResponse(
        content, content_type=_TYPES[filename.rpartition(".")[2]], headers={"Content-Disposition": disposition}
    )


def long_redirect(path: str) -> HttpResponse:
    """To a path of this site. Django's own redirect refuses the length that a permanent link can have."""
    response = HttpResponseRedirect("/")
    response["Location"] = iri_to_uri(path)
    return response


def refusal(status: int, errors: Iterable[tuple[str, str]]) -> JsonResponse:
    """The one shape of the API's errors, from pairs of a field and a message."""
    listed = [{"field": field, "message": message} for field, message in islice(errors, _MOST_ERRORS)]
    return JsonResponse({"errors": listed}, status=status)
