from collections.abc import Mapping
from dataclasses import replace
from itertools import groupby
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.text import slugify
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import replace_url

from thermal_calc.common.language import in_language
from thermal_calc.common.preferences import UNITS_COOKIE, remember, units_for
from thermal_calc.common.responses import download, long_redirect
from thermal_calc.common.sheets.writing import as_csv
from thermal_calc.common.turns import OverBudgetError

from ..solver import STANDARDS, InputError, Recorder
from ..solver.working import SILENT
from .answering import answer_of
from .cases import CASES
from .cases.base import Case, Enquiry, handovers
from .cases.examples import THESIS_PIPE
from .forms.actions import apply_actions
from .forms.form import CaseForm
from .forms.link_notices import link_notices
from .links.addresses import EDITING, link_to, query_text
from .presentation.answer import Answer, chosen_view, figures_in_full
from .presentation.comparison import Comparison, compare, comparison_title
from .presentation.procedure_html import procedure_html
from .presentation.text import render as in_words
from .report import render_report, render_workbook


@require_safe
@vary_on_headers("Cookie")
def home(request: HttpRequest) -> HttpResponse:
    questions = [(question, list(cases)) for question, cases in groupby(CASES, lambda case: case.question)]
    units = units_for(request)
    context = {"questions": questions, "units": units.key, "thesis": link_to("heat-flow", THESIS_PIPE)}
    response = render(request, "home.html", context)
    if "units" in request.GET:
        remember(response, UNITS_COOKIE, units.key)
    return response


@require_safe
@vary_on_headers("HX-Request", "Cookie")
@in_language()
def calculation(request: HttpRequest, case: Case, frame: Mapping[str, Any] | None = None) -> HttpResponse:
    """The page of any case, its report or a chart's values. A project shows it at its own address, in a `frame`."""
    query = {name: request.GET.get(name, "") for name in request.GET} or {"units": units_for(request).key}
    actions = request.GET.getlist("action")
    form = apply_actions(case.form(query), actions, case.form_for_visitor)
    link = f"{request.path}?{query_text(form.link_query())}"
    if (actions or EDITING in query) and "HX-Request" not in request.headers:
        # What a form sends is no permanent link, and must not stay in the address bar as if it were one.
        verb, _colon, panel = (actions or [""])[-1].partition(":")
        response = long_redirect(f"{link}#{panel}" if verb == "show" and panel in form.hidden else link)
    else:
        response = _respond(request, case, form, link, frame or {})
    if any(action.startswith("units:") for action in actions):
        remember(response, UNITS_COOKIE, form.units.key)
    return response


def _respond(request: HttpRequest, case: Case, form: CaseForm, link: str, frame: Mapping[str, Any]) -> HttpResponse:
    # A project's address is a secret, so it is never what a report prints.
    query = link.partition("?")[2]
    public = f"{reverse(case.name)}?{query}" if frame else link
    save_at = case.takes_over and (frame.get("save_at") or reverse("project-save", args=[case.name]))
    wanted = request.GET.get("format")
    record = Recorder() if case.has_procedure and ("procedure" in form.hidden or wanted == "pdf") else SILENT
    notices = link_notices(form, request.GET)
    context = {
        "case": case,
        "form": form,
        "answer": None,
        "link": link,
        "public_link": public,
        "frame": frame,
        "save_link": save_at and f"{save_at}?{query}",
        "link_notices": notices,
    }
    try:
        if answer := answer_of(case, form, record):
            if file := _file(request, case, form, replace(answer, remarks=notices + answer.remarks), record, public):
                return file
            context |= _shown(case, form, answer, record)
    except OverBudgetError as error:
        response = _page(request, context | {"over_budget": str(error)}, 503)
        response["Retry-After"] = error.retry_after
        return response
    # A script that asked for a file must not mistake the form and its errors for one.
    return _page(request, context, 422 if wanted in ("pdf", "csv", "xlsx") else 200)


def _page(request: HttpRequest, context: dict[str, Any], status: int) -> HttpResponse:
    if "HX-Request" in request.headers:
        return replace_url(render(request, "calculations/calculator.html", context, status=status), context["link"])
    return render(request, "calculations/page.html", context, status=status)


def _file(
    request: HttpRequest, case: Case, form: CaseForm, answer: Answer, record: Recorder, public: str
) -> HttpResponse | None:
    """None unless the address asks for one that this answer has."""
    wanted, title, name = request.GET.get("format"), str(case.title), slugify(f"{case.name} {form.typed['tag']}")[:80]
    if wanted == "pdf":
        every_step = request.GET.get("working") == "1"
        report = render_report(
            title, form, answer, record.entries, request.build_absolute_uri(public), every_step=every_step
        )
        return download(report, f"{name}.pdf")
    if wanted == "xlsx" and answer.views:
        return download(render_workbook(title, form, answer, request.build_absolute_uri(public)), f"{name}.xlsx")
    return _chart_values(answer, request.GET.get("chart")) if wanted == "csv" else None


def _shown(case: Case, form: CaseForm, answer: Answer, record: Recorder) -> dict[str, Any]:
    if answer.problem and case.takes_over and not answer.views:
        answer.handovers = handovers(case, form, answer.problem)
        answer.tables += [table for table in [figures_in_full(answer.figures)] if table.rows]
    return {
        "answer": answer,
        "view": chosen_view(answer, form.hidden.get("view")),
        "procedure": procedure_html(record.entries) if record else None,
        "comparison": _comparison(case, form) if case.has_standards and "compare" in form.hidden else None,
        "comparison_title": comparison_title(),
    }


def _comparison(case: Case, form: CaseForm) -> Comparison:
    asked, answers, refusals = case.request(form), [], []
    for standard in STANDARDS.values():
        try:
            answers.append(
                case.answer(Enquiry(form, asked.model_copy(update={"standard": standard.key}), form.units, SILENT))
            )
        except InputError as error:
            refusals.append(in_words(error.faults[0].message, form.units))
    return compare(answers, refusals, form.units)


def _chart_values(answer: Answer, key: str | None) -> HttpResponse:
    for chart in answer.charts:
        if key in (None, chart.key):
            headings, rows = chart.data()
            rounded = ([None if value is None else float(f"{value:.8g}") for value in row] for row in rows)
            return download(as_csv([headings, *rounded]), f"{chart.key}.csv")
    raise Http404
