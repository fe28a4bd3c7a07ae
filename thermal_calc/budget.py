"""Gives each request its budget of time and of turns."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

from calculations.solver.numerics import paced_by

from .common.language import gettext as _
from .common.turns import OverBudgetError, budgeted
from .errors import error_page

# A whole project is up to 500 calculations and their report.
_TIMES_LONGER_FOR_A_PROJECT = 15


class BudgetMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        with budgeted() as budget, paced_by(budget.check):
            if request.path_info.startswith("/projects/"):
                budget.seconds *= _TIMES_LONGER_FOR_A_PROJECT
            return self.get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, OverBudgetError):
            return None
        again = "" if request.path_info.startswith("/api/") else _("Reloading this page sends it again.")
        response = error_page(request, 503, _("It cannot be done just now"), f"{error} {again}".strip())
        response["Retry-After"] = error.retry_after
        return response
