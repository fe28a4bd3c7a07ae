import secrets
import zlib
from pathlib import PurePath
from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from thermal_calc.common.numbers import fixed
from thermal_calc.common.preferences import preferred_units
from thermal_calc.common.responses import download
from thermal_calc.common.sheets.reading import MOST_COLUMNS, SheetError, check_size
from thermal_calc.common.sheets.writing import as_xlsx
from thermal_calc.common.units import SYSTEMS

from ..models import LineList
from ..solver import STANDARDS
from . import jobs, samples
from .defaults import defaults_form, read_defaults
from .header import MOST_MB, MOST_ROWS, find_table, read_file
from .lines import read_lines
from .review import layout_from, review_context
from .summary import summary_figures, summary_tables

_OWNER = "line_list_owner"
_MOST_LISTS = 20
_STARTS = {"max_surface": 50, "humidity": 0.8, "hot_conductivity": 0.05, "cold_conductivity": 0.036}


def _own_lists(request: HttpRequest) -> QuerySet[LineList]:
    """Anyone else gets the same 404 as for a list that never existed."""
    fresh = LineList.objects.brief().filter(created_at__gte=timezone.now() - LineList.LIFETIME)
    return fresh.filter(owner=request.session.get(_OWNER, "nobody"))


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def upload(request: HttpRequest) -> HttpResponse:
    jobs.keep_house()
    context = {
        "lists": _own_lists(request),
        "most_mb": MOST_MB,
        "most_rows": fixed(MOST_ROWS, 0),
        "most_columns": MOST_COLUMNS,
    }
    if request.method != "POST":
        return render(request, "line_lists/upload.html", context)
    try:
        name, data = _uploaded(request)
        find_table(read_file(data)).rows  # noqa: B018 (reading them is what checks their number)
    except SheetError as error:
        context |= {"refusal": str(error), "pasted": request.POST.get("cells", "")}
        return render(request, "line_lists/upload.html", context, status=400)
    owner = request.session.setdefault(_OWNER, secrets.token_hex(16))
    return redirect("line-list-review", LineList.objects.create(owner=owner, name=name, upload=data).pk)


def _uploaded(request: HttpRequest) -> tuple[str, bytes]:
    if _own_lists(request).count() >= _MOST_LISTS:
        raise SheetError(_("You can keep %(most)s lists at a time. Delete one first.") % {"most": _MOST_LISTS})
    if file := request.FILES.get("file"):
        check_size(file.size or 0, MOST_MB)
        return (file.name or "")[:200], file.read()
    if not request.POST.get("cells", "").strip():
        raise SheetError(_("Choose a file, or paste some cells."))
    return _("Pasted cells"), request.POST["cells"].encode(errors="replace")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def review(request: HttpRequest, key: UUID) -> HttpResponse:
    line_list = get_object_or_404(_own_lists(request), pk=key)
    posted = line_list.settings.get("posted") or {"units": preferred_units(request).key}
    if request.method == "POST":
        posted = {
            name: request.POST.get(name, "")[:300].replace("\0", "") for name in request.POST if name.isidentifier()
        }
    form, action = defaults_form(posted, _STARTS), posted.pop("action", "")
    if units := SYSTEMS.get(action.removeprefix("units:")):
        posted |= form.whole_query(units)
        form = defaults_form(posted, _STARTS)
    sheets, refusal = read_file(bytes(line_list.upload)), None
    try:
        layout = layout_from(sheets, posted)
    except SheetError as error:
        layout, refusal = layout_from(sheets, {}), str(error)
    defaults = read_defaults(form)
    posted.pop("csrfmiddlewaretoken", None)
    if action == "run" and defaults and not layout.questions and not refusal:
        jobs.start(
            line_list, {"posted": posted, "defaults": defaults, "units": form.units.key, "language": get_language()}
        )
        return redirect("line-list-result", key)
    lines = [] if layout.questions else read_lines(layout)
    context = {"list": line_list, "form": form, "posted": posted, "refusal": refusal}
    return render(request, "line_lists/review.html", context | review_context(sheets, layout, lines, form.units))


@never_cache
@require_safe
def result(request: HttpRequest, key: UUID) -> HttpResponse:
    jobs.keep_house()
    line_list = get_object_or_404(_own_lists(request), pk=key)
    if line_list.state == LineList.State.UPLOADED:
        return redirect("line-list-review", key)
    if "HX-Request" in request.headers:
        if line_list.is_working:
            return render(request, "line_lists/progress.html", {"list": line_list})
        return HttpResponse(headers={"HX-Refresh": "true"})
    context: dict[str, object] = {"list": line_list}
    if line_list.state == LineList.State.DONE:
        summary, units = line_list.summary, SYSTEMS[line_list.settings["units"]]
        context |= {
            "figures": summary_figures(summary, units),
            "tables": summary_tables(summary, units),
            "notes": summary["notes"],
        }
        context["standard"] = STANDARDS[line_list.settings["defaults"]["standard"]].title
    return render(request, "line_lists/result.html", context)


@never_cache
@require_safe
def results_file(request: HttpRequest, key: UUID, file_format: str) -> HttpResponse:
    line_list = get_object_or_404(_own_lists(request), pk=key, state=LineList.State.DONE)
    if file_format not in ("csv", "xlsx"):
        raise Http404
    content = zlib.decompress(line_list.result_csv) if file_format == "csv" else bytes(line_list.result_xlsx)
    return download(content, f"{slugify(PurePath(line_list.name).stem)[:80] or 'lines'}-sized.{file_format}")


@require_POST
def delete(request: HttpRequest, key: UUID) -> HttpResponse:
    get_object_or_404(_own_lists(request), pk=key).delete()
    return redirect("line-list")


@require_safe
def sample(request: HttpRequest, name: str) -> HttpResponse:
    rows = samples.template_rows() if name == "template" else samples.example_rows()
    return download(as_xlsx(rows, "Lines"), f"line-list-{name}.xlsx")
