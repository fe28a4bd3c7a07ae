"""Who changed what in a product, and the way back to any earlier version."""

from itertools import zip_longest

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from thermal_calc.common.language import gettext as _

from ..changes import differences
from ..models import Product, Revision
from ..records import ProductRecord, write_records


def latest_record(product: Product) -> ProductRecord | None:
    revision = product.revisions.first()
    return ProductRecord.of(revision.record) if revision else None


def history_view(request: HttpRequest, model_admin: admin.ModelAdmin, object_id: str) -> HttpResponse:
    if not model_admin.has_view_or_change_permission(request):
        raise PermissionDenied
    product = model_admin.get_object(request, object_id)
    if product is None:
        raise Http404
    revisions = list(product.revisions.all())
    records = [ProductRecord.of(revision.record) for revision in revisions]
    may_restore = model_admin.has_change_permission(request, product)
    if request.method == "POST":
        if not may_restore:
            raise PermissionDenied
        by_key = {str(revision.pk): record for revision, record in zip(revisions, records, strict=True)}
        if request.POST.get("revision") not in by_key:
            raise Http404
        write_records([by_key[request.POST["revision"]]], Revision.Cause.RESTORE, request.user.get_username())
        messages.success(request, _("That version was restored. The one it replaced is still in the history."))
        return redirect(request.path)
    versions = [
        {"revision": revision, "differences": differences(earlier, record) if earlier else None}
        for revision, record, earlier in zip_longest(revisions, records, records[1:])
    ]
    context = {
        "title": _("History of %(product)s") % {"product": product},
        "opts": Product._meta,
        "product": product,
        "versions": versions,
        "may_restore": may_restore,
    }
    return render(
        request, "admin/materials/product/history.html", model_admin.admin_site.each_context(request) | context
    )
