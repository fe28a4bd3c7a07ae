"""The import and export pages."""

import secrets
from dataclasses import asdict
from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from thermal_calc.common.language import gettext as _
from thermal_calc.common.responses import download
from thermal_calc.common.sheets.decoding import OFFERED
from thermal_calc.common.sheets.reading import check_size
from thermal_calc.common.sheets.sheet import SheetError

from ..exporting import export_products
from ..importing import MOST_MB, Change, StaleImportError, apply_changes, plan_import
from ..models import Product
from ..records import ProductRecord, read_records

_PREVIEWED = "catalogue_import"
_MOST_SHOWN = 300


def export_view(request: HttpRequest, model_admin: admin.ModelAdmin) -> HttpResponse:
    if not model_admin.has_view_or_change_permission(request):
        raise PermissionDenied
    file_format = "xlsx" if request.GET.get("format") == "xlsx" else "csv"
    return download(export_products(read_records(), file_format), f"catalogue.{file_format}")


def import_view(request: HttpRequest, model_admin: admin.ModelAdmin) -> HttpResponse:
    if not (model_admin.has_add_permission(request) and model_admin.has_change_permission(request)):
        raise PermissionDenied
    context = {
        "title": _("Import products"),
        "opts": Product._meta,
        "most_mb": MOST_MB,
        "most_shown": _MOST_SHOWN,
        "encodings": OFFERED,
    }
    try:
        if "preview" in request.POST:
            count = _apply(request)
            messages.success(request, _("Products imported: %(count)s.") % {"count": count})
            return redirect("admin:materials_product_changelist")
        if request.method == "POST":
            context |= _preview(request)
    except SheetError as error:
        context["refusal"] = str(error)
    except StaleImportError:
        context["refusal"] = _("Nothing was imported, because the preview is out of date. Upload the file again.")
    return render(
        request, "admin/materials/product/import.html", model_admin.admin_site.each_context(request) | context
    )


def _preview(request: HttpRequest) -> dict[str, Any]:
    upload = request.FILES.get("file")
    if upload is None:
        raise SheetError(_("Choose a file."))
    check_size(upload.size or 0, MOST_MB)
    plan = plan_import(upload.read(), request.POST.get("encoding", ""))
    # What is applied is what was shown: the changes wait in the session, and the form carries only their key.
    key = secrets.token_hex(8)
    request.session[_PREVIEWED] = {} if plan.errors else {key: [asdict(change) for change in plan.changes]}
    new = sum(change.before is None for change in plan.changes)
    return {
        "plan": plan,
        "key": key,
        "new": new,
        "changed": len(plan.changes) - new,
        "errors": plan.errors[:_MOST_SHOWN],
        "changes": plan.changes[:_MOST_SHOWN],
    }


def _apply(request: HttpRequest) -> int:
    stored = request.session.pop(_PREVIEWED, {}).get(request.POST["preview"])
    if stored is None:
        raise StaleImportError
    changes = [
        Change(one["before"] and ProductRecord.of(one["before"]), ProductRecord.of(one["after"])) for one in stored
    ]
    apply_changes(changes, request.user.get_username())
    return len(changes)
