"""What engineers type. The conversions are by the units' definitions."""

import pytest

from tests.support import figures, request_of, visible_text

PSI = 6894.757293


def test_three_quarter_inch_copper(client):
    link = "/heat-flow/?units=us&pipe_size=copper-l_3_4&fluid=112.5&air=55&emissivity=0.94"
    page = client.get(f"{link}&layer1_thickness=0.5&layer1_conductivity=0.26")
    assert request_of(page).element.outer_diameter_m == pytest.approx(0.875 * 0.0254)
    assert request_of(page).shell.model_dump() == {
        "thickness_m": pytest.approx(0.045 * 0.0254),
        "conductivity_w_mk": 380,
    }
    # The reference calculation's value.
    assert figures(page)["Heat loss"] == pytest.approx(8.40, abs=0.01)


def test_a_plastic_wall_by_its_size_or_its_sdr_and_a_conductivity_left_from_another_pipe(client):
    by_size = request_of(client.get("/heat-flow/?pipe_size=ppr-pn20_63&fluid=60")).shell
    by_ratio = request_of(client.get("/heat-flow/?diameter=63&shell_thickness=SDR 6&shell_conductivity=0.22")).shell
    assert (
        by_size.model_dump()
        == pytest.approx(by_ratio.model_dump())
        == {"thickness_m": 0.0105, "conductivity_w_mk": 0.22}
    )
    assert (
        "unusually large"
        in client.get("/heat-flow/?pipe_size=ppr-pn20_63&shell_conductivity=50").context["answer"].warnings[0]
    )


@pytest.mark.parametrize(
    ("typed", "basis", "pascals"),
    [
        ("150 psig", "absolute", 150 * PSI + 101_325),
        ("16.5 barg", "gauge", 1_751_325),
        ("6 bar(a)", "gauge", 6e5),
        ("90 PSIA", "gauge", 90 * PSI),
    ],
)
def test_a_pressure_that_says_what_it_is_measured_from(client, typed, basis, pascals):
    page = client.get("/heat-flow/", {"medium": "saturated_steam", "pressure": typed, "pressure_basis": basis})
    switched = client.get(page.context["link"] + "&action=units:us", follow=True)
    assert [request_of(one).medium.pressure_pa for one in (page, switched)] == pytest.approx([pascals] * 2, rel=1e-5)


@pytest.mark.parametrize(
    ("typed", "m3_s"), [("4 L/s", 0.004), ("36 m³/h", 0.01), ("100 gpm", 0.00630902), ("10 cfm", 0.00471947)]
)
def test_a_flow_by_volume_needs_a_medium(client, post, typed, m3_s):
    page = client.get("/temperature-drop/", {"medium": "water", "fluid": 80, "mass_flow": typed})
    # Water at 80 °C has 971.8 kg/m³.
    assert post("temperature-drop", request_of(page).model_dump()).json()["mass_flow_kg_s"] == pytest.approx(
        m3_s * 971.8, rel=1e-4
    )
    assert (
        "needs a medium"
        in client.get("/temperature-drop/", {"mass_flow": typed}).context["form"].errors["mass_flow"][0]
    )


def test_watts_per_foot_and_therms(client):
    assert request_of(client.get("/thickness/heat-flow/?max_heat_flow=30 W/ft")).limits.heat_flow_w_m == pytest.approx(
        30 / 0.3048
    )
    for typed in ("1.2 /therm", "$1.2/therm", "12 per MMBtu"):
        assert request_of(
            client.get("/economics/", {"energy_price": typed})
        ).economics.energy_price_per_kwh == pytest.approx(1.2 / 29.30711)


@pytest.mark.parametrize(
    "typed",
    [
        "layer1_conductivity=R-13",
        "layer1_resistance=13",
        "layer1_resistance=RSI 2.28943",
        "layer1_conductivity=R-3.71429/in",
    ],
)
def test_r_values(client, typed):
    page = client.get(f"/heat-flow/?units=us&element=wall&fluid=170&air=40&layer1_thickness=3.5&outer_h=1e8&{typed}")
    assert figures(page)["Heat loss"] == pytest.approx(130 / 13, abs=0.002)


def test_an_r_value_with_no_thickness_says_what_to_type(client):
    assert (
        "R-4/in"
        in client.get("/thickness/heat-flow/?layer1_conductivity=R-13").context["form"].errors["layer1_conductivity"][0]
    )


def test_multilayer_vacuum_insulation_and_a_thickness_of_38_inches(client):
    link = "/heat-flow/?element=wall&fluid=-196&air=20&layer1_thickness=25&layer1_conductivity=0.00005&outer_h=1e8"
    assert figures(client.get(link))["Heat gain"] == pytest.approx(216 * 0.00005 / 0.025)
    assert "38 in is unusually large" in visible_text(client.get("/heat-flow/?units=us&layer1_thickness=38"))


@pytest.mark.parametrize(("jacket", "limit_c"), [("aluminium_bright", 57.3), ("painted_metal", 61.8), ("pvc", 73.0)])
def test_a_touch_limit_by_jacket_and_contact_time(client, jacket, limit_c):
    """Interpolated at 5 s between the published thresholds at 4 and 10 s."""
    page = client.get("/thickness/surface-temperature/", {"touch": 5, "jacket": jacket})
    assert request_of(page).limits.surface_c == limit_c
    assert "ISO 13732-1" in visible_text(page)


def test_four_valves_need_no_area_and_show_their_source(client):
    page = client.get("/heat-flow/?pipe_size=DN150&fitting1=valves&fitting1_count=4")
    assert "Valves: 0.653 m² each, bare, by ASTM C1129 for class 150 (second-hand). Expect ±30 %." in visible_text(page)
    assert "C1129" not in visible_text(client.get("/heat-flow/?pipe_size=DN150&fitting1=valves&fitting1_area=0.5"))
