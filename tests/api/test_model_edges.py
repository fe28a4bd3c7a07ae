"""Where a model stops holding. Unless a test names another source, its values are the reference calculation's."""

import math

import ht
import pytest
from scipy.optimize import brentq

from tests.support import ASTM, ISO, figures, pdf_text, refused_fields, request_of, visible_text


def pipe(diameter_m, fluid_c, air_c, emissivity, *layers, length_m=1, **more):
    element = {"type": "pipe", "outer_diameter_m": diameter_m, "length_m": length_m}
    body = {"standard": ISO, "element": element, "fluid_c": fluid_c, "ambient": {"air_c": air_c}}
    return body | {"emissivity": emissivity, "layers": list(layers)} | more


def layer(thickness_m, material):
    return {"thickness_m": thickness_m, "product" if isinstance(material, str) else "conductivity_w_mk": material}


def warned(answer):
    return {warning["code"]: warning["message"] for warning in answer["warnings"]}


OIL = {
    "type": "given",
    "density_kg_m3": 900,
    "viscosity_pa_s": 0.1,
    "conductivity_w_mk": 0.12,
    "specific_heat_j_kgk": 2000,
    "velocity_m_s": 1,
}


def test_a_laminar_film_is_hausens_and_never_lowers_the_thickness_for_touch(post):
    bare = post("heat-flow", pipe(0.1683, 150, 25, 0.8, length_m=10, medium=OIL)).json()
    nusselt = ht.laminar_entry_thermal_Hausen(900 * 0.1683 / 0.1, 0.1 * 2000 / 0.12, 10, 0.1683)
    assert bare["inner_h_w_m2k"] == pytest.approx(nusselt * 0.12 / 0.1683)
    assert (bare["faces"][0]["surface_c"], bare["faces"][0]["inlet_surface_c"]) == (pytest.approx(120, abs=1), 150)
    body = pipe(0.1683, 150, 25, 0.8, layer(None, 0.045), length_m=10, medium=OIL, limits={"surface_c": 60})
    assert post("thickness", body).json()["layers"][0]["thickness_m"] == pytest.approx(0.01056, abs=1e-5)


def test_nor_against_condensation_though_it_still_counts_for_a_heat_flow_limit(post):
    cold = pipe(0.1683, 2, 28, 0.8, layer(None, 0.036), length_m=50, ambient={"air_c": 28, "relative_humidity": 0.85})

    def thickness_m(limits, **more):
        return post("thickness", cold | {"limits": limits} | more).json()["layers"][0]["thickness_m"]

    assert thickness_m({"no_condensation": True}, medium=OIL) == thickness_m({"no_condensation": True})
    assert thickness_m({"heat_flow_w_m": 20}, medium=OIL) < thickness_m({"heat_flow_w_m": 20})


FREEZING = (
    "/cooling/?find=thickness&diameter=60.3&shell_thickness=3.9&shell_conductivity=50&fluid=5&air=-10&required_time=8"
)


def test_freezing_is_sized_for_no_ice_or_for_some(client, post):
    no_ice = client.get(f"{FREEZING}&frozen_fraction=25&layer1_conductivity=0.035")
    assert "allows no ice at all" in visible_text(no_ice)
    body = request_of(no_ice).model_dump()
    assert post("cooling", body).json()["layers"][0]["thickness_m"] == pytest.approx(0.126, abs=5e-4)
    some_ice = post("cooling", body | {"required_until": "frozen_fraction"}).json()
    assert some_ice["layers"][0]["thickness_m"] == pytest.approx(0.0036, abs=1e-4)
    assert some_ice["hours"] + some_ice["further_hours_to_frozen_fraction"] > 8
    copper = pipe(
        0.022, 7, -6, 0.9, layer(None, 0.035), medium={"type": "water"}, required_hours=12, frozen_fraction=0.5
    )
    copper |= {"shell": {"thickness_m": 0.0009, "conductivity_w_mk": 380}, "required_until": "frozen_fraction"}
    assert post("cooling", copper).json()["layers"][0]["thickness_m"] == pytest.approx(0.012, abs=5e-4)
    assert "required_until" in refused_fields(post("cooling", copper | {"until_c": 2}))


def test_a_walls_material_gives_its_heat_capacity_and_a_missing_wall_is_warned_of(post):
    body = pipe(0.06, 20, -10, None, layer(0.03, 0.04), outer_h_w_m2k=10, until_c=5, length_m=3)
    assert "no_wall" in warned(post("cooling", body | {"medium": {"type": "water"}}).json())
    contents = {"mass_kg": 6, "specific_heat_j_kgk": 4000, "wall_material": "carbon_steel"}
    assert "contents.wall_material" in refused_fields(post("cooling", body | {"contents": contents}))
    answer = post(
        "cooling", body | {"contents": contents, "shell": {"thickness_m": 0.005, "conductivity_w_mk": 50}}
    ).json()
    capacity = 6 * 4000 + 7800 * 450 * 3 * math.pi / 4 * (0.06**2 - 0.05**2)
    resistance = (math.log(1.2) / 100 + math.log(2) / 0.08 + 1 / 1.2) / math.pi / 3
    assert answer["hours"] == pytest.approx(capacity * resistance * math.log(2) / 3600)


def test_the_least_flow_against_freezing_is_the_exponentials(client, post):
    body = pipe(0.06, 10, -10, None, layer(0.03, 0.04), outer_h_w_m2k=10, length_m=200)
    least = 200 / (4200 * (math.log(2) / 0.08 + 1 / 1.2) / math.pi * math.log(2))
    line = post(
        "temperature-drop", body | {"mass_flow_kg_s": None, "specific_heat_j_kgk": 4200, "required_outlet_c": 0}
    ).json()
    assert (line["mass_flow_kg_s"], line["outlet_c"]) == pytest.approx((least, 0), abs=1e-8)
    at_rest = post("cooling", body | {"contents": {"mass_kg": 1, "specific_heat_j_kgk": 4200}, "until_c": 0}).json()
    assert at_rest["least_flow_kg_s"] == pytest.approx(least)
    assert "Least flow" in figures(
        client.get("/temperature-drop/?find=flow&medium=water&fluid=8&air=-15&required_outlet=0")
    )


def test_a_buried_pipe_at_rest_is_warned_to_be_a_lower_bound(client):
    link = "/cooling/?laid=buried&depth=1.2&soil_conductivity=1.5&diameter=323.9&layers=0&contents=given&mass=62"
    assert "lower bound" in visible_text(client.get(f"{link}&specific_heat=2&fluid=60&air=5&until=30"))


def test_an_outer_layer_is_kept_within_its_rating_by_every_search(post):
    stack = layer(None, "rockwool-prorox-ps-960"), layer(0.05, "generic-polyurethane-35-50")
    body = pipe(0.1143, 250, 20, 0.13, *stack)
    answer = post("thickness", body | {"limits": {"surface_c": 50}}).json()
    assert (answer["layers"][0]["thickness_m"], answer["governing"]) == (
        pytest.approx(0.1024, abs=1e-4),
        "max_service_c",
    )
    prices = {
        "hours_per_year": 100,
        "energy_price_per_kwh": 0.01,
        "efficiency": 1,
        "years": 1,
        "discount_rate": 0,
        "cost_per_m3": 900,
    }
    for endpoint, more in (
        ("temperature-drop", {"mass_flow_kg_s": 1, "specific_heat_j_kgk": 2000, "required_outlet_c": 200}),
        ("cooling", {"contents": {"mass_kg": 9, "specific_heat_j_kgk": 2000}, "until_c": 100, "required_hours": 1}),
        ("economics", {"economics": prices}),
    ):
        answer = post(endpoint, body | more).json()
        found_m = answer["optimum_thickness_m"] if endpoint == "economics" else answer["layers"][0]["thickness_m"]
        assert found_m == pytest.approx(0.1024, abs=1e-4)
        assert warned(answer).keys() == {"outer_layer_governs"}


def test_a_layer_that_is_needless_under_another_is_said_to_be(post):
    body = pipe(0.0337, 400, 20, 0.13, layer(None, "astm-c610-perlite"), layer(0.03, "pyrogel-xte"))
    message = warned(post("thickness", body | {"limits": {"heat_flow_w_m": 68}}).json())["critical_radius"]
    assert "passes without layer 1, at 65.6 W/m" in message
    assert "bare" not in message


def test_two_layers_on_a_furnace_wall(post):
    body = pipe(1, 900, 25, 0.3, layer(None, "generic-ceramic-fibre-96"), layer(None, "paroc-pro-slab-450"))
    body |= {"element": {"type": "wall", "height_m": 4, "width_m": 1}, "limits": {"surface_c": 60}}
    answer = post("thickness", body).json()
    assert sum(one["commercial_thickness_m"] for one in answer["layers"]) <= 0.42
    assert answer["leanest_pair_m"] == [0.3, 0.12]
    assert "service_temperature" not in warned(answer)


def test_humidity_below_freezing_is_over_ice_in_old_links_and_over_water_in_new_calculations(client, post):
    link = "/condensation/?air=-10&humidity=80&fluid=-40"
    old, body = (
        request_of(client.get(address, follow=True)).model_dump() for address in (link, f"{link}&humidity_over=water")
    )
    assert post("thickness", old).json()["layers"][0]["thickness_m"] == pytest.approx(0.048, abs=5e-4)
    # By Murphy and Koop (2005), saturation at −10 °C is at 286.45 Pa over water and 259.89 Pa over ice.
    the_same = old | {"ambient": old["ambient"] | {"relative_humidity": 0.8 * 286.45 / 259.89}}
    over_water, over_ice = (post("thickness", one).json()["layers"][0]["thickness_m"] for one in (body, the_same))
    assert over_water == pytest.approx(over_ice, abs=3e-4)
    assert request_of(client.get(f"{link}&editing=1", follow=True)).ambient.humidity_over == "water"
    assert "over ice" in visible_text(client.get(link))
    assert "humidity_over" not in client.get("/condensation/").context["form"].fields
    frosting = body | {"ambient": body["ambient"] | {"relative_humidity": 0.95}}
    assert "saturated air" in refused_fields(post("thickness", frosting))["limits.no_condensation"]


@pytest.mark.parametrize(
    ("standard", "orientation", "expected"),
    [(ISO, "facing_down", True), (ISO, "vertical", False), (ASTM, "facing_up", False)],
)
def test_a_horizontal_wall_under_iso_is_warned_of(post, standard, orientation, expected):
    wall = {"type": "wall", "height_m": 2, "width_m": 2, "orientation": orientation}
    body = pipe(1, 200, 20, 0.1, layer(0.1, 0.05), element=wall, standard=standard)
    assert ("orientation_ignored" in warned(post("heat-flow", body).json())) == expected


@pytest.mark.parametrize(
    ("product", "fluid_c", "humidity", "expected"),
    [
        ("paroc-pro-100", 6, 0.8, True),
        ("paroc-pro-100", 15, 0.3, False),
        ("paroc-pro-100", 15, None, True),
        ("foamglas-one", 6, 0.8, False),
    ],
)
def test_a_vapour_open_insulant_on_a_cold_element(post, product, fluid_c, humidity, expected):
    body = pipe(0.1, fluid_c, 25, 0.9, layer(0.05, product), ambient={"air_c": 25, "relative_humidity": humidity})
    assert ("vapour_barrier" in warned(post("heat-flow", body).json())) == expected


@pytest.mark.parametrize(("factor", "expected"), [(0.202, True), (0.15, False)])
def test_a_chiller_whose_co2_is_a_fuels(post, factor, expected):
    prices = {"hours_per_year": 4000, "energy_price_per_kwh": 0.2, "efficiency": 3, "years": 9, "discount_rate": 0.05}
    body = pipe(0.1, 5, 25, 0.9, layer(None, 0.036), economics=prices | {"co2_kg_per_kwh": factor, "cost_per_m3": 600})
    assert ("chiller_co2" in warned(post("economics", body).json())) == expected


def test_a_products_family_gives_its_series_and_its_table_has_a_scope(post):
    body = pipe(0.1, 70, 20, 0.9, layer(None, "pyrogel-xte"), limits={"surface_c": 36})
    (sized,) = post("thickness", body).json()["layers"]
    assert sized["commercial_thickness_m"] == math.ceil(sized["thickness_m"] / 0.005) * 0.005 < 0.02
    assert "thickness_scope" in warned(post("heat-flow", pipe(0.1, 5, 20, 0.9, layer(0.04, "ap-armaflex"))).json())
    ranking = post("recommend", body | {"layers": [{"thickness_m": None}], "limits": {"heat_flow_w_m": 15}}).json()
    assert {one["product"]: one["reason"] for one in ranking["excluded"]}["ap-armaflex"] == "too_thick"


@pytest.mark.parametrize(("depth_m", "conductivity", "on_sale"), [(0.5, 0.2, True), (0.16, 0.04, False)])
def test_a_buried_pipe_is_sized_where_the_last_of_the_room_does_harm_or_fits_nothing_on_sale(
    post, depth_m, conductivity, on_sale
):
    def loss_w_m(thickness_m):
        outside = 0.1 + 2 * thickness_m
        return 2 * math.pi * 80 / (math.log(outside / 0.1) / conductivity + math.acosh(2 * depth_m / outside) / 0.3)

    limit = loss_w_m(0.15 if on_sale else 0.104)
    buried = {"depth_m": depth_m, "soil_conductivity_w_mk": 0.3}
    body = pipe(0.1, 90, 10, None, layer(None, conductivity), buried=buried, limits={"heat_flow_w_m": limit})
    answer = post("thickness", body).json()
    expected_m = brentq(lambda thickness_m: loss_w_m(thickness_m) - limit, 0, 0.2 if on_sale else 0.106)
    assert answer["layers"][0]["thickness_m"] == pytest.approx(expected_m, abs=2e-5)
    assert ("not_on_sale" not in warned(answer)) == on_sale


def test_assumptions_stand_beside_the_result_in_the_report_and_in_the_api(client, post):
    page = client.get("/thickness/surface-temperature/?wind=4&standard=astm-c680&procedure=1")
    assert "The wind always blows" in visible_text(page)
    assert "The wind always blows" in pdf_text(client.get(f"{page.context['link']}&format=pdf").content, 2)
    assert "The wind always blows" in post("thickness", request_of(page).model_dump()).json()["assumptions"][0]
    for explained in ("has a floor, δ", "raised to the power j", "rounded up to the metric series"):
        assert explained in visible_text(page)
