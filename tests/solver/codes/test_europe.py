"""GEG, DPR 412/93 and the classes of EN 12828."""

import math

import pytest

from calculations.solver import Duct, InputError, Layer, Shell, Wall, heat_flow

from .support import checked, least_mm, problem, table


def geg(diameter, bore, fluid_c, conductivity=0.035, **options):
    return least_mm(
        problem(diameter, fluid_c, conductivity, shell=Shell((diameter - bore) / 2000, 50)), "geg", **options
    )


@pytest.mark.parametrize("row", table("geg-pipes"), ids=lambda row: row["clause"])
def test_each_row_of_geg_holds_to_both_its_ends(row):
    for bore in (float(row["bore_over_mm"] or 8) + 0.01, float(row["bore_upto_mm"] or 500)):
        expected = float(row["thickness_mm"] or bore)
        assert geg(bore + 4, bore, 70 if row["service"] == "hot" else 6) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("pipe", "options", "expected"),
    [
        ((21.3, 16, 70, 0.040), {}, 25.74),
        ((21.3, 16, 70, 0.025), {}, 12.01),
        ((60.3, 53.1, 70, 0.040), {}, 66.75),
        ((21.3, 16, 70), {"location": "outdoor"}, 40),
        ((21.3, 16, 70), {"position": "penetration"}, 10),
        ((21.3, 16, 70), {"position": "between_users"}, 10),
        ((21.3, 16, 70), {"position": "floor_between_users"}, 6),
        ((21.3, 16, 70), {"position": "own_rooms"}, "not_required"),
        ((21.3, 16, 70), {"position": "stub"}, "not_required"),
        ((21.3, 16, 6), {"position": "stub"}, 9),
        ((21.3, 16, 6), {"location": "outdoor"}, 9),
    ],
)
def test_gegs_worked_checks(pipe, options, expected):
    assert geg(*pipe, **options) == pytest.approx(expected, abs=0.011)


def test_geg_asks_for_the_bore_and_has_nothing_for_a_wall():
    with pytest.raises(InputError, match="shell: GEG goes by the bore"):
        checked(problem(21.3, 70, 0.04), "geg")
    assert least_mm(problem(Wall(1, 1), 70, 0.04), "geg") == "outside_table"


@pytest.mark.parametrize("row", table("italy-dpr412"), ids=lambda row: row["lambda_40c_w_mk"])
def test_each_cell_of_the_decree_holds_across_its_column(row):
    conductivity, *thicknesses = map(float, row.values())
    spans = ((6, 19.99), (20, 39), (39.01, 59), (59.01, 79), (79.01, 99), (99.01, 600))
    found = [least_mm(problem(diameter, 80, conductivity), "dpr-412") for span in spans for diameter in span]
    assert found == pytest.approx([thickness for thickness in thicknesses for _end in range(2)])


@pytest.mark.parametrize(
    ("duty", "options", "expected"),
    [
        ((60.3, 80, 0.035), {}, 41),
        ((60.3, 80, 0.035), {"position": "riser"}, 20.5),
        ((60.3, 80, 0.035), {"position": "embedded"}, 12.3),
        ((33.7, 80, 0.039), {}, 29),
        ((33.7, 80, 0.02), {}, 19),
        ((33.7, 80, 0.0501), {}, "outside_table"),
        ((33.7, 7, 0.04), {}, "outside_table"),
        ((Duct(0.5, 0.5), 40, 0.04), {}, 30),
        ((400, 40, 0.04), {"service": "duct"}, 30),
    ],
)
def test_the_decrees_worked_checks(duty, options, expected):
    assert least_mm(problem(*duty), "dpr-412", **options) == pytest.approx(expected)


def in_class(element, number, film=9):
    return least_mm(problem(element, 60, 0.04, outer_h_w_m2k=film), "en-12828", insulation_class=number)


def test_the_thickness_of_each_class():
    classes = range(1, 7)
    assert [in_class(60.3, one) for one in classes] == pytest.approx([20.1, 26.2, 34.8, 47.5, 67.2, 99.6], abs=0.06)
    flat = [in_class(Wall(1, 1), one) for one in classes]
    assert flat == pytest.approx([29.7, 41.0, 56.2, 77.2, 109.8, 177.4], abs=0.06)
    assert [in_class(60.3, 4, film) for film in (5, 25)] == pytest.approx([43.6, 50.5], abs=0.06)


@pytest.mark.parametrize(("diameter", "most_w_mk"), [(400, 1.5 * 0.4 + 0.16), (401, 0.49 * math.pi * 0.401)])
def test_past_400_mm_the_limit_is_per_area_of_bare_surface(diameter, most_w_mk):
    outer = diameter + 2 * in_class(diameter, 4)
    resistance = math.log(outer / diameter) / (2 * math.pi * 0.04) + 1000 / (9 * math.pi * outer)
    assert 1 / resistance == pytest.approx(most_w_mk, rel=2e-4)


def test_the_best_class_that_is_met_is_reported():
    found = checked(problem(60.3, 60, Layer(0.04, 0.04), outer_h_w_m2k=9), "en-12828", insulation_class=4)
    assert (found.verdict, found.best_class) == ("fails", 3)


@pytest.mark.parametrize(("diameter", "published"), [(14, 0.12), (22, 0.15), (35, 0.19), (54, 0.25), (64, 0.28)])
def test_transmittances_in_a_french_guide_to_hot_water_loops(diameter, published):
    duty = problem(diameter, 60, Layer(0.03, 0.035)).in_weather(0, 0.13)
    assert heat_flow(duty).heat_flow_w / 40 == pytest.approx(published, abs=0.0051)
