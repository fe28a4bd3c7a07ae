"""Every refusal in one shape: {"errors": [{"field": ..., "message": ...}]}."""

from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, JsonResponse
from ninja import NinjaAPI
from ninja.errors import HttpError, ValidationError

from thermal_calc.common.responses import refusal

from ..solver import ELEMENTS, InputError

_PLAINER = {
    "missing": "This field is required.",
    "extra_forbidden": "There is no such field.",
    "finite_number": "Must be a finite number.",
    "float_type": "Must be a number.",
    "model_type": "Must be an object.",
    "model_attributes_type": "Must be an object.",
    "union_tag_invalid": f"Must be one of: {', '.join(ELEMENTS)}.",
    "union_tag_not_found": "This field is required.",
}


def plainly(error: Mapping[str, Any]) -> str:
    return _PLAINER.get(error["type"], f"{error['msg']}.")


def _field_path(error: dict[str, Any]) -> str:
    # A location starts with where the value came from and, for a body, the name of the view's parameter.
    source, *parts = error["loc"]
    parts = parts[1:] if source == "body" else parts
    if parts[:1] == ["element"]:
        # Pydantic names the member of the union that it tried.
        parts = ["element", "type"] if error["type"].startswith("union_tag") else ["element", *parts[2:]]
    return ".".join(map(str, parts))


def install(api: NinjaAPI) -> None:
    @api.exception_handler(ValidationError)
    def wrong_shape(request: HttpRequest, error: ValidationError) -> JsonResponse:
        if request.method == "POST" and not request.body:
            return refusal(400, [("", "The body is empty. Send a JSON object.")])
        return refusal(422, ((_field_path(one), plainly(one)) for one in error.errors))

    @api.exception_handler(InputError)
    def wrong_values(request: HttpRequest, error: InputError) -> JsonResponse:
        return refusal(422, ((fault.field, str(fault.message)) for fault in error.faults))

    @api.exception_handler(HttpError)
    def unreadable(request: HttpRequest, error: HttpError) -> JsonResponse:
        if error.status_code == 400 and error.__cause__:
            return refusal(400, [("", f"The body is not valid JSON: {error.__cause__}")])
        return refusal(error.status_code, [("", str(error))])
