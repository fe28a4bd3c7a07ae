import math
import subprocess
import sys

import pytest
from CoolProp.CoolProp import PropsSI

from calculations.solver.fluids import Medium, fluid_of
from calculations.solver.working import SILENT
from tests.support import ASTM, refused_fields

from .test_model_edges import layer, pipe, warned

INCH = 0.0254


def test_the_list_of_pipe_sizes(client):
    sizes = {
        (one["series"], one["size"]): (one["outer_diameter_m"], one["wall_m"])
        for one in client.get("/api/v1/pipe-sizes").json()
    }
    assert sizes["Copper ASTM B88 Type L", "3/4"] == pytest.approx((0.875 * INCH, 0.045 * INCH))
    assert sizes["Steel EN 10255 medium", "DN 150"][0] == 0.1651
    assert sizes["Steel ASME B36, schedule 40", "DN 100 · NPS 4"] == pytest.approx((0.1143, 0.00602))
    assert all(0 < 2 * wall < diameter for diameter, wall in sizes.values())


def test_a_plastic_wall_has_its_closed_form(post):
    body = pipe(0.063, 60, 20, None, outer_h_w_m2k=1e9, shell={"thickness_m": 0.0105, "conductivity_w_mk": 0.22})
    assert post("heat-flow", body).json()["resistance_k_w"] == pytest.approx(0.2933, abs=1e-4)


@pytest.mark.parametrize(
    ("diameter_in", "nominal_in", "outside_in"), [(3.5, 2, 7.625), (2.375, 2, 6.625), (1.66, 1, 3.5), (5, 1, 7.625)]
)
def test_a_rigid_section_has_astm_c585s_outside_diameter(post, diameter_in, nominal_in, outside_in):
    body = pipe(
        diameter_in * INCH, 120, 20, None, layer(nominal_in * INCH, 0.04), outer_h_w_m2k=1e9, rigid_sections=True
    )
    expected = 100 * 2 * math.pi * 0.04 / math.log(outside_in / diameter_in)
    assert post("heat-flow", body).json()["heat_flow_w"] == pytest.approx(expected, rel=1e-4)


def test_sections_nest_and_each_step_on_sale_is_tested_at_its_real_thickness(post):
    body = pipe(
        2.375 * INCH, 120, 20, None, layer(2 * INCH, 0.04), layer(INCH, 0.04), outer_h_w_m2k=1e9, rigid_sections=True
    )
    assert post("heat-flow", body).json()["heat_flow_w"] == pytest.approx(
        8 * math.pi / math.log(8.625 / 2.375), rel=1e-4
    )
    # It needs 52.5 mm, which a nominal 2 in section has, at 54.0 mm.
    limit = 8 * math.pi / math.log(1 + 0.105 / (2.375 * INCH))
    sizing = body | {"layers": [layer(None, 0.04)], "limits": {"heat_flow_w_m": limit}}
    (sized,) = post("thickness", sizing).json()["layers"]
    assert (sized["nominal_thickness_m"], sized["commercial_thickness_m"]) == pytest.approx((0.0508, 0.053975))
    assert "nominal_thickness" in warned(
        post("heat-flow", body | {"element": {"type": "pipe", "outer_diameter_m": 0.5}}).json()
    )


def fitting_w(post, body, **fitting):
    answer = post("heat-flow", body | {"bridges": {"fittings": [fitting]}}).json()
    return answer["bridges"][1]["heat_flow_w"], answer


def test_a_bare_valve_goes_by_its_area_whatever_the_lines_insulation(post):
    """The reference calculation: NPS 6, class 150, at 400 °F in air at 65 °F."""
    for thickness_m in (0.025, 0.2):
        body = pipe(0.1683, 204.44, 18.33, 0.9, layer(thickness_m, 0.05), standard=ASTM)
        assert fitting_w(post, body, kind="valve")[0] == pytest.approx(2215, abs=3)


@pytest.mark.parametrize(
    ("kind", "diameter_m", "fluid_c", "metres"),
    [
        ("valve", 0.1143, 250, 6),
        ("flange", 0.1143, 250, 1.2),
        ("flange", 0.1143, 100, 1),
        ("flange", 0.1143, 101, 1.2),
        ("valve", 0.273, 450, 11.5),
        ("valve", 0.0603, 50, 5),
    ],
)
def test_an_insulated_one_goes_by_the_upper_length_of_iso_12241(post, kind, diameter_m, fluid_c, metres):
    heat_w, answer = fitting_w(post, pipe(diameter_m, fluid_c, 20, 0.3, layer(0.06, 0.05)), kind=kind, insulated=True)
    assert (heat_w / answer["faces"][0]["heat_flow_w_m"], warned(answer)) == (pytest.approx(metres), {})


def test_the_worked_line_with_supports_valves_and_flanges(post):
    fittings = [{"kind": "valve", "count": 2, "insulated": True}, {"kind": "flange", "count": 4, "insulated": True}]
    body = pipe(
        0.1143, 250, 20, 0.3, layer(0.06, 0.05), length_m=50, bridges={"supports_fraction": 0.15, "fittings": fittings}
    )
    answer = post("heat-flow", body).json()
    assert answer["heat_flow_w"] / answer["faces"][0]["heat_flow_w_m"] == pytest.approx(57.5 + 2 * 6 + 4 * 1.2)


@pytest.mark.parametrize(
    ("diameter_m", "fluid_c", "layers", "fitting", "bare_metres"),
    [
        (0.0213, 150, [layer(0.03, 0.04)], {"kind": "valve"}, 1),
        (0.508, 150, [layer(0.03, 0.04)], {"kind": "flange"}, 0.5),
        (0.1143, 5, [layer(0.03, 0.04)], {"kind": "valve", "insulated": True}, 0.17),
        (0.1143, 150, [], {"kind": "valve", "insulated": True}, 0.17),
    ],
)
def test_outside_the_tables_the_rule_of_thumb_is_used_and_said(post, diameter_m, fluid_c, layers, fitting, bare_metres):
    heat_w, answer = fitting_w(post, pipe(diameter_m, fluid_c, 20, 0.8, *layers), **fitting)
    bare_w_m = post("heat-flow", pipe(diameter_m, fluid_c, 20, 0.8)).json()["heat_flow_w"]
    assert (heat_w, "rule_of_thumb" in warned(answer)) == (pytest.approx(bare_metres * bare_w_m), True)


@pytest.mark.parametrize(
    ("medium", "fluid_c", "expected", "freezes_c"),
    [
        (Medium("ethylene_glycol", mass_fraction=0.3), 20, (1038.0, 3718, 2.166e-3, 0.4649), -14.6),
        (Medium("propylene_glycol", mass_fraction=0.4), 0, (1042.4, 3642, 11.879e-3, 0.3878), -20.6),
        (Medium("thermal_oil", name="T66"), 200, (885.1, 2194.6, None, 0.1056), None),
        (Medium("flue_gas"), 200, (0.7155, 1138.3, 2.351e-5, 0.03608), None),
    ],
)
def test_properties_against_the_reference_calculation(medium, fluid_c, expected, freezes_c):
    fluid = fluid_of(SILENT, medium, fluid_c)
    found = (
        fluid.density_kg_m3,
        fluid.specific_heat_j_kgk,
        fluid.viscosity_pa_s,
        fluid.conductivity_w_mk,
    )
    for value, published in zip(found, expected, strict=True):
        assert published is None or value == pytest.approx(published, rel=1e-3)
    assert fluid.changes_at_c == freezes_c


@pytest.mark.parametrize("bar", [10, 40, 180])
def test_steams_conductivity_rises_towards_the_critical_point(bar):
    ours = fluid_of(SILENT, Medium("saturated_steam", bar * 1e5), None).conductivity_w_mk
    assert ours == pytest.approx(PropsSI("L", "P", bar * 1e5, "Q", 1, "Water"), rel=0.015)


def test_boil_off(post):
    nitrogen = {"type": "liquefied_gas", "name": "nitrogen", "pressure_pa": 101_325}
    answer = post("heat-flow", pipe(0.1, None, 20, 0.9, layer(0.1, 0.02), medium=nitrogen)).json()
    assert (answer["fluid_c"], -100 * answer["boil_off_kg_day"] / answer["heat_flow_w"]) == pytest.approx(
        (-195.80, 43.38), abs=0.01
    )


def test_flue_gas_is_warned_of_where_the_inner_wall_is_wet_though_the_gas_is_not(post):
    body = pipe(0.2, 120, 0, 0.9, length_m=5, medium={"type": "flue_gas"}, mass_flow_kg_s=0.1)
    bare, lagged = (post("temperature-drop", body | {"layers": layers}).json() for layers in ([], [layer(0.05, 0.04)]))
    assert (bare["medium_dew_point_c"], bare["outlet_c"] > 80) == (pytest.approx(56.5, abs=0.1), True)
    assert ("inner_condensation" in warned(bare), "inner_condensation" in warned(lagged)) == (True, False)


def test_a_glycol_has_a_freezing_point_and_no_frozen_fraction(post):
    body = pipe(0.05, 10, -25, 0.9, layer(0.03, 0.04), medium={"type": "ethylene_glycol", "mass_fraction": 0.3})
    assert post("cooling", body | {"until_c": -14.6}).json()["further_hours_to_frozen_fraction"] is None
    assert "until_c" in refused_fields(post("cooling", body | {"until_c": -20}))


@pytest.mark.parametrize(
    ("medium", "fluid_c", "field"),
    [
        ({"type": "thermal_oil", "name": "Therminol 66"}, 400, "fluid_c"),
        ({"type": "thermal_oil", "name": "olive"}, 100, "medium.name"),
        ({"type": "thermal_oil", "name": ""}, 100, "medium.name"),
        ({"type": "propylene_glycol", "mass_fraction": 40}, 0, "medium.mass_fraction"),
        ({"type": "propylene_glycol", "mass_fraction": 0.2}, -15, "fluid_c"),
        ({"type": "liquefied_gas", "name": "CO2", "pressure_pa": 1e5}, None, "medium.pressure_pa"),
        ({"type": "liquefied_gas", "name": "hydrogen", "pressure_pa": 2e6}, None, "medium.pressure_pa"),
        ({"type": "liquefied_gas", "name": "methane", "pressure_pa": 1e5}, -100, "fluid_c"),
    ],
)
def test_a_fluid_outside_its_data_is_refused(post, medium, fluid_c, field):
    assert list(refused_fields(post("heat-flow", pipe(0.1, fluid_c, 20, 0.9, medium=medium)))) == [field]


def test_coolprop_is_imported_only_when_needed_and_prints_nothing():
    script = """
import os, sys, django
os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()
import calculations.urls
from calculations.solver.fluids import Medium, fluid_of
from calculations.solver.working import SILENT
fluid_of(SILENT, Medium("saturated_steam", 1e6), None)
print("CoolProp" in sys.modules, flush=True)
fluid_of(SILENT, Medium("flue_gas"), 200)
"""
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "False\n"
    )
