import math

import pytest

from materials.models import Product
from tests.support import ASTM, THESIS_PIPE, refused_fields

pytestmark = pytest.mark.usefixtures("catalogue")

HOT = THESIS_PIPE | {
    "fluid_c": 420,
    "layers": [{"thickness_m": None}],
    "limits": {"surface_c": 45, "heat_flow_w_m": 260},
}
COLD = HOT | {
    "standard": ASTM,
    "element": {"type": "cylindrical_tank", "outer_diameter_m": 2, "length_m": 3},
    "fluid_c": -45,
    "limits": {"surface_c": 17},
}


@pytest.mark.parametrize("duty", [HOT, COLD], ids=["hot", "cold"])
def test_each_ranked_thickness_is_the_single_calculations(post, duty):
    answer = post("recommend", duty).json()
    candidates = answer["candidates"]
    assert len(candidates) > 10
    assert len(candidates) + len(answer["excluded"]) == Product.objects.count()
    order = [(one["commercial_thickness_m"], abs(one["heat_flow_w"])) for one in candidates]
    assert order == sorted(order)
    for one in candidates:
        alone = post("thickness", duty | {"layers": [{"thickness_m": None, "product": one["product"]}]}).json()
        assert all(alone["layers"][0][name] == one[name] for name in ("thickness_m", "commercial_thickness_m"))
        assert alone["result"]["heat_flow_w"] == pytest.approx(one["heat_flow_w"])
        assert sorted({warning["code"] for warning in alone["warnings"]}) == one["warning_codes"]
        assert "service_temperature" not in one["warning_codes"]


@pytest.mark.parametrize(
    ("duty", "slug", "reason"),
    [
        (HOT, "paroc-pro-slab-350", "too_hot"),
        (COLD, "paroc-pro-slab-350", "too_cold"),
        (HOT, "paroc-pro-loose-wool-bl", "no_data"),
        (HOT, "isover-u-tech-pipe-section-mat-mt-7-0-g1-from-500-mm", "wrong_diameter"),
        (HOT, "knauf-power-tek-lw-std", "no_rating"),
        (HOT | {"suitable_forms_only": True}, "paroc-pro-slab-660", "unsuitable_form"),
        (HOT | {"limits": {"heat_flow_w_m": 50}}, "paroc-pro-slab-660", "limit_not_met"),
    ],
)
def test_it_says_why_a_product_was_left_out(post, duty, slug, reason):
    assert {one["product"]: one["reason"] for one in post("recommend", duty).json()["excluded"]}[slug] == reason


def test_mass_and_extension_are_reported(post):
    by_slug = {one["product"]: one for one in post("recommend", HOT).json()["candidates"]}
    section = by_slug["paroc-pro-100"]
    assert section["mass_kg_m"] == pytest.approx(
        100 * math.pi * ((0.162 + section["commercial_thickness_m"]) ** 2 - 0.162**2)
    )
    assert (section["extrapolated"], by_slug["paroc-pro-slab-660"]["extrapolated"]) == (True, False)
    assert by_slug["isover-tech-slab-mt-5-1"]["mass_kg_m"] is None


def test_a_retired_product_is_not_ranked_but_still_calculates(post):
    Product.objects.filter(slug="paroc-pro-slab-660").update(retired=True)
    assert b'"paroc-pro-slab-660"' not in post("recommend", HOT).content
    alone = post("thickness", HOT | {"layers": [{"thickness_m": None, "product": "paroc-pro-slab-660"}]}).json()
    assert [warning["code"] for warning in alone["warnings"]] == ["product_retired"]


def test_the_number_of_queries_does_not_grow_with_the_catalogue(post, django_assert_num_queries):
    with django_assert_num_queries(2):
        post("recommend", HOT)


def test_bad_requests(post):
    assert "manufacturer" in refused_fields(post("recommend", HOT | {"manufacturer": "Nobody"}))
    assert "layers" in refused_fields(post("recommend", HOT | {"layers": []}))
    assert "limits.surface_c" in refused_fields(post("recommend", HOT | {"limits": {"surface_c": 5}}))
