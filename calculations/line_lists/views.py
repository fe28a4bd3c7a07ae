import secrets
import zlib
from pathlib import PurePath
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.text import slugify
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from thermal_calc.common.language import current_language
from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import fixed
from thermal_calc.common.preferences import preferred_units
from thermal_calc.common.responses import download
from thermal_calc.common.sheets.reading import check_size
from thermal_calc.common.sheets.sheet import MOST_COLUMNS, SheetError
from thermal_calc.common.sheets.writing import as_csv, as_xlsx
from thermal_calc.common.storage import erase_deleted
from thermal_calc.common.tables import DataTable
from thermal_calc.common.units import SYSTEMS, UnitSystem

from ..models import LineList
from ..solver import STANDARDS
from . import jobs, samples
from .audit_answer import audit_answer, audit_report
from .bill import Item, bill_rows, bill_table
from .defaults import PAGE_STARTS, defaults_form, read_defaults
from .listing import listing
from .reading.header import MOST_MB, MOST_ROWS, find_table, read_file
from .reading.layout import Layout
from .reading.lines import read_lines
from .review import layout_from, review_context
from .summary import StoredRow, Summary, from_version_1, summary_figures, unpacked

_OWNER = "line_list_owner"
_MOST_LISTS = 20
# Such a list takes a second or two. A row with a medium is solved alone, and costs as much as this many others.
_SMALL_ROWS, _ROWS_FOR_A_MEDIUM = 3000, 50


def own_lists(request: HttpRequest) -> QuerySet[LineList]:
    """Anyone else gets the same 404 as for a list that never existed."""
    fresh = LineList.objects.brief().filter(created_at__gte=timezone.now() - LineList.LIFETIME)
    return fresh.filter(owner=request.session.get(_OWNER, "nobody"))


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def upload(request: HttpRequest) -> HttpResponse:
    jobs.keep_house()
    context = {
        "lists": own_lists(request),
        "most_mb": MOST_MB,
        "most_rows": fixed(MOST_ROWS, 0),
        "most_columns": MOST_COLUMNS,
    }
    if request.method != "POST":
        return render(request, "line_lists/upload.html", context)
    try:
        return redirect("line-list-review", new_list(request, *uploaded(request), {}).pk)
    except SheetError as error:
        context |= {"refusal": str(error), "pasted": request.POST.get("cells", "")}
        return render(request, "line_lists/upload.html", context, status=400)


def new_list(request: HttpRequest, name: str, data: bytes, settings: dict[str, Any]) -> LineList:
    """Raises SheetError."""
    if own_lists(request).count() >= _MOST_LISTS:
        raise SheetError(_("You can keep %(most)s lists at a time. Delete one first.") % {"most": _MOST_LISTS})
    find_table(read_file(data)).rows  # noqa: B018 (reading them is what checks their number)
    owner = request.session.setdefault(_OWNER, secrets.token_hex(16))
    return LineList.objects.create(owner=owner, name=name, upload=data, settings=settings)


def uploaded(request: HttpRequest) -> tuple[str, bytes]:
    if file := request.FILES.get("file"):
        check_size(file.size or 0, MOST_MB)
        return (file.name or "")[:200], file.read()
    if not request.POST.get("cells", "").strip():
        raise SheetError(_("Choose a file, or paste some cells."))
    return _("Pasted cells"), request.POST["cells"].encode(errors="replace")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def review(request: HttpRequest, key: UUID) -> HttpResponse:
    line_list = get_object_or_404(own_lists(request), pk=key)
    with jobs.its_products(line_list):
        return _review(request, line_list)


def _review(request: HttpRequest, line_list: LineList) -> HttpResponse:
    posted = line_list.settings.get("posted") or {"units": preferred_units(request).key}
    if request.method == "POST":
        posted = {
            name: request.POST.get(name, "")[:300].replace("\0", "") for name in request.POST if name.isidentifier()
        }
    form, action = defaults_form(posted, PAGE_STARTS), posted.pop("action", "")
    if units := SYSTEMS.get(action.removeprefix("units:")):
        posted |= form.whole_query(units)
        form = defaults_form(posted, PAGE_STARTS)
    try:
        sheets, refusal = read_file(bytes(line_list.upload), posted.get("encoding", "")), None
        layout = layout_from(sheets, posted)
    except SheetError as error:
        sheets, refusal = read_file(bytes(line_list.upload)), str(error)
        layout = layout_from(sheets, {})
    defaults = read_defaults(form)
    posted.pop("csrfmiddlewaretoken", None)
    if action == "run" and defaults and not layout.questions and not refusal:
        settings = {"posted": posted, "defaults": defaults, "units": form.units.key, "language": current_language()}
        jobs.start(line_list, line_list.settings | settings | {"is_small": _is_small(layout)})
        return redirect("line-list-result", line_list.pk)
    lines = [] if layout.questions else read_lines(layout)
    context = {"list": line_list, "form": form, "posted": posted, "refusal": refusal}
    return render(request, "line_lists/review.html", context | review_context(sheets, layout, lines, form.units))


@never_cache
@require_safe
def result(request: HttpRequest, key: UUID) -> HttpResponse:
    jobs.keep_house()
    line_list = get_object_or_404(own_lists(request), pk=key)
    if line_list.state == LineList.State.UPLOADED:
        return redirect("line-list-review", key)
    if "HX-Request" in request.headers:
        if line_list.is_working:
            return render(request, "line_lists/progress.html", {"list": line_list})
        return HttpResponse(headers={"HX-Refresh": "true"})
    context: dict[str, object] = {"list": line_list}
    if line_list.state == LineList.State.DONE:
        (summary, rows), units = stored_results(line_list), SYSTEMS[line_list.settings["units"]]
        context |= results_context(summary, rows, request.GET.dict(), units)
        context["standard"] = STANDARDS[line_list.settings["defaults"]["standard"]].title
    return render(request, "line_lists/result.html", context)


@never_cache
@require_safe
def results_file(request: HttpRequest, key: UUID, file_format: str) -> HttpResponse:
    line_list = get_object_or_404(own_lists(request), pk=key, state=LineList.State.DONE)
    stem, units = slugify(PurePath(line_list.name).stem)[:80] or "lines", SYSTEMS[line_list.settings["units"]]
    if file_format == "pdf" and line_list.summary.get("audit"):
        return download(
            audit_report(line_list.name, unpacked(line_list.rows), line_list.summary, units), f"{stem}-audit.pdf"
        )
    if file_format not in ("csv", "xlsx"):
        raise Http404
    content = zlib.decompress(line_list.result_csv) if file_format == "csv" else bytes(line_list.result_xlsx)
    return download(content, f"{stem}-sized.{file_format}")


@never_cache
@require_safe
def quantities_file(request: HttpRequest, key: UUID) -> HttpResponse:
    line_list = get_object_or_404(own_lists(request), pk=key, state=LineList.State.DONE)
    items = [Item(*item) for item in line_list.summary["quantities"]]
    return download(as_csv(bill_rows(items, SYSTEMS[line_list.settings["units"]])), "quantities.csv")


def _is_small(layout: Layout) -> bool:
    return len(layout.table.rows) * (_ROWS_FOR_A_MEDIUM if "medium" in layout.columns else 1) <= _SMALL_ROWS


def stored_results(line_list: LineList) -> tuple[Summary, list[StoredRow]]:
    return (line_list.summary, unpacked(line_list.rows)) if line_list.rows else from_version_1(line_list.summary)


def results_context(
    summary: Summary, rows: list[StoredRow], query: dict[str, Any], units: UnitSystem
) -> dict[str, object]:
    is_audit = bool(summary["audit"])
    basis = DataTable(_("Design basis"), [_("Item"), _("Value")], summary["basis"], words=True, folded=True)
    bill = bill_table([Item(*item) for item in summary["quantities"]], units, is_audit=is_audit)
    return {
        "figures": summary_figures(summary, units),
        "notes": summary["notes"],
        "audit": audit_answer(rows, summary, units) if is_audit else None,
        "listing": listing(rows, query, summary["shared"], units, is_audit=is_audit),
        "tables": [table for table in (bill, basis) if table.rows],
    }


@require_POST
def delete(request: HttpRequest, key: UUID) -> HttpResponse:
    get_object_or_404(own_lists(request), pk=key).delete()
    erase_deleted()
    return redirect("line-list")


@require_safe
def sample(request: HttpRequest, name: str) -> HttpResponse:
    rows = samples.template_rows() if name == "template" else samples.example_rows()
    return download(as_xlsx(rows, "Lines"), f"line-list-{name}.xlsx")
