from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError

from materials.models import ConductivityPoint, Product, Revision
from materials.records import find_record, read_records, write_records
from materials.rules import curve_remarks
from materials.values import thickness_list
from tests.support import visible_text
from thermal_calc.common.numbers import UnreadableError

PRODUCTS = "/admin/materials/product/"
SLUG = "paroc-pro-100"


def address(page="change"):
    return f"{PRODUCTS}{Product.objects.get(slug=SLUG).pk}/{page}/"


def filled_form(client):
    page = client.get(address())
    (inline,) = page.context["inline_admin_formsets"]
    forms = [page.context["adminform"].form, inline.formset.management_form, *inline.formset.forms]
    return {bound.html_name: bound.value() for form in forms for bound in form if bound.value() is not None}


def save(client, **changes):
    return client.post(address(), filled_form(client) | changes, follow=True)


def test_an_edit_is_in_the_history_and_can_be_undone(editor_client):
    before = find_record(SLUG)
    save(
        editor_client,
        name="Renamed",
        slug="other",
        thicknesses_mm="20; 30, 42,5",
        **{"points-0-conductivity_w_mk": "0,0415"},
    )
    after = find_record(SLUG)
    assert (after.name, after.points[0][1], after.thicknesses_mm) == ("Renamed", 0.0415, (20, 30, 42.5))
    history = visible_text(editor_client.get(address("history")))
    assert "edith" in history
    assert f"Conductivity at 50 °C {before.points[0][1]:g} 0.0415" in history

    editor_client.post(address("history"), {"revision": Revision.objects.filter(product__slug=SLUG).last().pk})
    assert find_record(SLUG) == before
    assert Revision.objects.filter(product__slug=SLUG).count() == 3


def test_saving_untouched_changes_nothing(editor_client):
    before = find_record(SLUG)
    assert save(editor_client).redirect_chain
    assert (find_record(SLUG), Revision.objects.filter(product__slug=SLUG).count()) == (before, 1)


def test_points_can_trade_temperatures_and_be_deleted(editor_client):
    first, second, _third, *rest = find_record(SLUG).points
    save(
        editor_client,
        **{"points-0-temperature_c": second[0], "points-1-temperature_c": first[0], "points-2-DELETE": "on"},
    )
    assert find_record(SLUG).points == ((first[0], second[1]), (second[0], first[1]), *rest)


def test_a_form_opened_before_another_save_is_refused(editor_client):
    stale = filled_form(editor_client)
    save(editor_client, name="First")
    assert "Reload the page" in visible_text(editor_client.post(address(), stale | {"name": "Second"}))


def test_a_new_product_gets_a_slug_of_its_own(editor_client):
    maker = Product.objects.get(slug=SLUG).manufacturer_id
    points = {
        "points-TOTAL_FORMS": 1,
        "points-INITIAL_FORMS": 0,
        "points-0-temperature_c": 0,
        "points-0-conductivity_w_mk": 0.03,
    }
    editor_client.post(f"{PRODUCTS}add/", {"manufacturer": maker, "name": "PAROC Pro 100", "family": "other"} | points)
    assert find_record(f"{SLUG}-2").points == ((0, 0.03),)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"points-1-temperature_c": "50"}, "already has a point"),
        ({"points-1-conductivity_w_mk": "0"}, "between 0.00001 and 500"),
        ({"points-1-conductivity_w_mk": "nan"}, "not a number"),
        ({"min_service_c": "700"}, "must be below the maximum"),
        ({"density_max_kg_m3": "5"}, "lower density"),
        ({"thicknesses_mm": "20 0"}, "between 1 and 1000"),
    ],
)
def test_impossible_data_is_refused(editor_client, changes, cause):
    before = find_record(SLUG)
    assert cause in visible_text(save(editor_client, **changes))
    assert find_record(SLUG) == before


@pytest.mark.parametrize(
    "write",
    [
        lambda product: ConductivityPoint.objects.create(product=product, temperature_c=50, conductivity_w_mk=0.1),
        lambda product: product.points.update(conductivity_w_mk=0),
        lambda product: Product.objects.filter(pk=product.pk).update(min_service_c=700),
    ],
)
def test_the_database_refuses_it_too(catalogue, write):
    with pytest.raises(IntegrityError):
        write(Product.objects.get(slug=SLUG))


@pytest.mark.parametrize(
    "slug", [SLUG, "paroc-pro-120", "paroc-pro-140", "paroc-pro-dl1-layer-dl1", "paroc-pro-dl1-layer-dl2"]
)
def test_the_misprints_at_350_are_pointed_out(catalogue, slug):
    corrected = find_record(slug).points
    (remark,) = curve_remarks(tuple((350 if theta == 300 else theta, value) for theta, value in corrected))
    assert "350 °C" in remark
    assert curve_remarks(corrected) == []


def test_two_editors_of_a_product_with_no_points_lose_nothing(editor_client):
    write_records([replace(find_record(SLUG), points=())], Revision.Cause.IMPORT)
    first, second = filled_form(editor_client), filled_form(editor_client)
    assert editor_client.post(address(), first | {"notes": "The first editor's"}).status_code == 302
    refused = editor_client.post(address(), second | {"name": "The second editor's"})
    assert "saved again after you opened it" in visible_text(refused)
    assert refused.context["adminform"].form["name"].value() == "The second editor's"
    assert find_record(SLUG).notes == "The first editor's"


def test_wavy_foams_are_left_alone_and_an_odd_point_is_still_saved(editor_client):
    assert not any(curve_remarks(one.points) for one in read_records() if one.family == "polyurethane")
    assert "off the curve" in visible_text(save(editor_client, **{"points-5-temperature_c": "350"}))
    assert find_record(SLUG).points[-1] == (350, 0.092)


def test_products_are_retired_and_never_deleted(catalogue, admin_client):
    assert admin_client.post(address("delete"), {"post": "yes"}).status_code == 403
    admin_client.post(PRODUCTS, {"action": "retire", "_selected_action": Product.objects.get(slug=SLUG).pk})
    assert "retired" in admin_client.get("/heat-flow/", {"layer1_product": SLUG}).context["answer"].warnings[0]
    assert SLUG not in {one["slug"] for one in admin_client.get("/api/v1/products").json()}


def test_search_and_filters(editor_client):
    found = editor_client.get(PRODUCTS, {"q": "paroc 80", "form": "mat"}).context["cl"].result_list
    assert {product.slug for product in found} == {"paroc-pro-mat-80", "paroc-pro-loose-mat-80"}


def test_editors_can_do_nothing_else(editor, editor_client):
    assert {name.partition(".")[0] for name in editor.get_all_permissions()} == {"materials"}
    assert editor_client.get("/admin/auth/user/").status_code == 403


@pytest.mark.parametrize("who", ["anonymous", "ordinary", "staff"])
def test_others_cannot_write(editor_client, client, django_user_model, who):
    if who != "anonymous":
        client.force_login(django_user_model.objects.create_user(who, is_staff=who == "staff"))
    before = read_records()
    for path, data in [
        (address(), filled_form(editor_client) | {"name": "Defaced"}),
        (address("history"), {"revision": Revision.objects.get(product__slug=SLUG).pk}),
        (f"{PRODUCTS}import/", {"file": SimpleUploadedFile("a.csv", f"slug,name\n{SLUG},Defaced".encode())}),
        (f"{PRODUCTS}export/", {}),
    ]:
        response = client.post(path, data)
        assert response.status_code == 403 or "/admin/login/" in response.url
    assert read_records() == before


def test_conductivities_in_milliwatts_are_remarked_on():
    assert "mW" in curve_remarks(((50, 40), (100, 46)))[0]


def test_a_comma_between_two_thicknesses_is_not_a_decimal_comma():
    assert thickness_list("12,5 19,05 30, 40") == [12.5, 19.05, 30, 40]
    with pytest.raises(UnreadableError, match="one thickness or two"):
        thickness_list("30,40")
