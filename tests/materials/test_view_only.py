"""Someone who may only view the catalogue changes nothing, at any address of its admin."""

import re
from dataclasses import replace

import pytest
from django.apps import apps
from django.contrib import admin
from django.contrib.auth.models import Permission
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import URLResolver, get_resolver

from materials.models import Manufacturer, Product, Revision
from materials.records import find_record, write_records

SLUG = "paroc-pro-100"


def routes(patterns, prefix=""):
    for entry in patterns:
        if isinstance(entry, URLResolver):
            yield from routes(entry.url_patterns, f"{prefix}{entry.pattern}")
        else:
            yield f"{prefix}{entry.pattern}"


ROUTES = [route for route in routes(get_resolver().url_patterns) if route.startswith("admin/materials/")]
# Where a superuser's POST writes. A product cannot be deleted by anyone.
WRITING = {
    *(f"admin/materials/{model}/{page}" for model in ("manufacturer", "product") for page in ("", "add/")),
    *(f"admin/materials/manufacturer/<path:object_id>/{page}/" for page in ("change", "delete")),
    *(f"admin/materials/product/<path:object_id>/{page}/" for page in ("change", "history")),
    "admin/materials/product/import/",
}


@pytest.fixture
def targets(catalogue):
    """A product that has an earlier version to restore, and a maker that nothing keeps from being deleted."""
    write_records([replace(find_record(SLUG), name="Renamed")], Revision.Cause.EDIT, "edith")
    return {"product": Product.objects.get(slug=SLUG), "manufacturer": Manufacturer.objects.create(name="Unused")}


def database():
    """All but the sessions, which hold messages and previews."""
    models = (one for one in apps.get_models(include_auto_created=True) if one._meta.app_label != "sessions")
    return {model._meta.label: list(model._base_manager.order_by("pk").values_list()) for model in models}


def upload():
    return {"file": SimpleUploadedFile("a.csv", f"slug,name\n{SLUG},Defaced".encode())}


def submissions(client, route, targets):
    """What the page's forms would send. The client is still allowed to open them."""
    model = route.split("/")[2]
    target, product = targets.get(model), targets["product"]
    yield {}
    yield {"post": "yes"}
    yield {"revision": product.revisions.last().pk}
    if target is not None:
        for action in ("delete_selected", *admin.site.get_model_admin(type(target)).actions):
            yield {"action": action, "_selected_action": target.pk, "post": "yes"}
    if route.endswith(("/add/", "/change/")):
        page = client.get(address(route, targets)).context
        forms = [page["adminform"].form]
        for inline in page["inline_admin_formsets"]:
            forms += [inline.formset.management_form, *inline.formset.forms]
        filled = {bound.html_name: bound.value() for form in forms for bound in form if bound.value() is not None}
        point = {"points-0-temperature_c": 0, "points-0-conductivity_w_mk": 0.03}
        yield filled | point | {"name": "Defaced", "manufacturer": product.manufacturer_id, "family": "other"}
    if route.endswith("/import/"):
        yield {"preview": client.post(address(route, targets), upload()).context["key"]}
        yield upload()


def address(route, targets):
    return "/" + re.sub(r"<[^>]+>", lambda _match: str(targets[route.split("/")[2]].pk), route)


@pytest.fixture
def superuser(catalogue, django_user_model):
    user, client = django_user_model.objects.create_superuser("vera"), Client()
    client.force_login(user)
    return user, client


def test_the_addresses_were_found():
    assert set(ROUTES) > WRITING


@pytest.mark.parametrize("route", ROUTES)
def test_a_viewer_changes_nothing_even_with_a_form_opened_while_they_could_edit(superuser, targets, route):
    user, client = superuser
    sent = list(submissions(client, route, targets))
    user.is_superuser = False
    user.save()
    user.user_permissions.set(Permission.objects.filter(content_type__app_label="materials", codename__regex="^view_"))
    assert client.get("/admin/materials/").status_code == 200

    before = database()
    assert client.get(address(route, targets)).status_code in (200, 302, 403)
    for data in sent:
        assert client.post(address(route, targets), data).status_code in (200, 302, 403), data
    assert database() == before


@pytest.mark.parametrize("route", sorted(WRITING))
def test_the_same_submissions_do_write_for_a_superuser(superuser, targets, route):
    """Or the test above could pass only because they are malformed."""
    _user, client = superuser
    sent, before = list(submissions(client, route, targets)), database()
    for data in sent:
        client.post(address(route, targets), data)
    assert database() != before
