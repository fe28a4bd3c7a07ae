"""A code as a limit and as a verdict. The tables themselves are tested with the solver."""

import pytest

from tests.support import ISO, refused_fields

# Its minimum for this pipe is 25.025 mm, which a search rounds up.
RITE = {"name": "rite"}
PIPE = {
    "standard": ISO,
    "element": {"type": "pipe", "outer_diameter_m": 0.0603},
    "fluid_c": 80,
    "ambient": {"air_c": 20},
    "emissivity": 0.9,
    "layers": [{"thickness_m": None, "conductivity_w_mk": 0.035}],
    "limits": {"code": RITE},
}


def warned(answer):
    return {warning["code"] for warning in answer["warnings"]}


@pytest.mark.parametrize(("surface_c", "governing"), [(40, "code"), (22, "surface_c")])
def test_the_strictest_governs(post, surface_c, governing):
    answer = post("thickness", PIPE | {"limits": {"code": RITE, "surface_c": surface_c}}).json()
    assert (answer["governing"], answer["layers"][0]["thickness_m"] == 0.02503) == (governing, governing == "code")
    assert (
        "Royal Decree 1027/2007 as amended in 2021: IT 1.2.4.2.1. This is a building code" in answer["assumptions"][0]
    )


def test_outside_the_table_it_refuses_unless_another_limit_can_answer(post):
    assert "180" in refused_fields(post("thickness", PIPE | {"fluid_c": 200}))["limits.code"]
    answer = post("thickness", PIPE | {"fluid_c": 200, "limits": {"code": RITE, "surface_c": 50}}).json()
    assert (answer["governing"], warned(answer)) == ("surface_c", {"code_outside_table"})


def test_where_it_asks_for_nothing_it_says_so(post):
    answer = post("thickness", PIPE | {"fluid_c": 30}).json()
    assert (answer["layers"][0]["commercial_thickness_m"], warned(answer)) == (0, {"code_not_required"})


@pytest.mark.parametrize(
    ("code", "field"),
    [
        ({"name": "title-24"}, "limits.code.name"),
        ({"name": "en-12828"}, "limits.code.class"),
        ({"name": "en-12828", "class": 7}, "limits.code.class"),
        ({"name": "geg"}, "shell"),
        ({"name": "iecc", "continuous": True}, "limits.code.continuous"),
        ({"name": "rite", "position": "riser"}, "limits.code.position"),
    ],
)
def test_what_a_code_lacks_or_has_no_use_for_is_named(post, code, field):
    assert list(refused_fields(post("thickness", PIPE | {"limits": {"code": code}}))) == [field]


def test_a_heat_flow_gets_a_verdict(post):
    body = {name: value for name, value in PIPE.items() if name != "limits"} | {"code": RITE}
    found = post("heat-flow", body | {"layers": [{"thickness_m": 0.02, "conductivity_w_mk": 0.04}]}).json()[
        "compliance"
    ]
    assert (found["verdict"], found["minimum_thickness_m"], found["shortfall_m"]) == ("fails", 0.03, 0.01)


def test_the_economic_thickness_is_never_below_it(post):
    prices = {"hours_per_year": 100, "energy_price_per_kwh": 0.01, "efficiency": 1, "years": 1, "discount_rate": 0}
    answer = post("economics", PIPE | {"economics": prices | {"cost_per_m3": 900}}).json()
    assert (answer["optimum_thickness_m"], answer["commercial_thickness_m"]) == (0.02503, 0.03)


def test_the_ranking_gives_each_product_its_own_minimum_and_leaves_out_those_beyond_the_table(post):
    duty = PIPE | {"limits": {"code": {"name": "dpr-412"}, "surface_c": 60}}
    ranking = post("recommend", duty | {"layers": [{"thickness_m": None}]}).json()
    for candidate in ranking["candidates"][::15]:
        single = post("thickness", duty | {"layers": [{"thickness_m": None, "product": candidate["product"]}]}).json()
        assert single["layers"][0]["thickness_m"] == candidate["thickness_m"]
    assert any("table ends at a conductivity" in one["message"] for one in ranking["excluded"])
