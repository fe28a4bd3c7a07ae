import math

import pytest

from calculations.solver import CylindricalTank, Duct, Layer, Pipe, Wall
from calculations.solver.model.conductivity import ConductivityTable
from tests.support import codes

from .support import checked, least_mm, problem, table


def rite(*duty, **options):
    return least_mm(problem(*duty), "rite", **options)


@pytest.mark.parametrize("row", table("rite-pipes"), ids=lambda row: " ".join(row.values()))
def test_each_cell_holds_to_its_four_corners(row):
    diameters = float(row["od_over_mm"] or 6) + 0.01, float(row["od_upto_mm"] or 900)
    is_tap = row["service"] == "domestic_hot_water"
    temperatures = (55,) if is_tap else (float(row["fluid_over_c"]) + 0.01, float(row["fluid_upto_c"] or 19.9))
    options = {"location": row["location"], "service": "hot_water" if is_tap else ""}
    found = [rite(diameter, fluid_c, 0.04, **options) for diameter in diameters for fluid_c in temperatures]
    assert found == pytest.approx([float(row["thickness_mm"])] * len(found))


@pytest.mark.parametrize(
    ("fluid_c", "expected"),
    [(-10, "outside_table"), (20, "not_required"), (39.99, "not_required"), (40, 25), (180.01, "outside_table")],
)
def test_the_ends_of_the_tables(fluid_c, expected):
    assert rite(28, fluid_c, 0.04) == expected


@pytest.mark.parametrize(
    ("duty", "options", "expected"),
    [
        ((60.3, 80, 0.035), {}, 25.02),
        ((114.3, 80, 0.046), {"continuous": True}, 54.30),
        ((28, 7, 0.036), {"location": "outdoor"}, 37.10),
        ((Duct(0.6, 0.4), 15, 0.034), {"location": "outdoor"}, 42.50),
        ((300, 30, 0.04), {"service": "duct"}, 30),
        ((Duct(0.6, 0.4, 4.9), 15, 0.04), {"position": "final_branch"}, 13),
        ((Duct(0.6, 0.4, 5), 15, 0.04), {"position": "final_branch"}, 30),
        ((Wall(2, 2), 80, 0.05), {}, 50),
        ((CylindricalTank(0.1, 1), 80, 0.04), {}, 40),
        ((114.3, 120, 0.04), {"service": "hot_water"}, 55),
        ((25, 80, 0.04), {"position": "small_branch"}, 10),
        ((25.1, 80, 0.04), {"position": "small_branch"}, 25),
        ((Pipe(0.02, 10), 80, 0.04), {"position": "small_branch"}, 25),
        ((28, 80, 0.04), {"position": "connection"}, 15),
        ((28, 80, 0.04), {"position": "heated_space"}, "not_required"),
        ((28, 7, 0.04), {"position": "heated_space"}, 25),
        ((Pipe(0.02, 25), 5, 0.04), {"service": "refrigerant", "location": "outdoor"}, 20),
        ((Pipe(0.02, 25.1), 5, 0.04), {"service": "refrigerant", "location": "outdoor"}, 25),
    ],
)
def test_worked_checks(duty, options, expected):
    assert rite(*duty, **options) == pytest.approx(expected, abs=0.011)


@pytest.mark.parametrize(
    ("diameter", "indoors", "outdoors"),
    [
        (13, 10, 15),
        (13.1, 15, 20),
        (25.9, 15, 20),
        (26, 20, 25),
        (34.9, 20, 25),
        (35, 30, 40),
        (89.9, 30, 40),
        (90, 40, 50),
    ],
)
def test_refrigerant_lines(diameter, indoors, outdoors):
    found = [rite(diameter, -25, 0.04, service="refrigerant", location=one) for one in ("indoor", "outdoor")]
    assert found == pytest.approx([indoors, outdoors])


def test_a_section_of_25_mm_just_fails_and_the_tables_own_thickness_meets():
    """30.15·[(1 + 60/60.3)^0.875 − 1] is 25.025 mm."""
    short = checked(problem(60.3, 80, Layer(0.025, 0.035)), "rite")
    assert (short.verdict, short.shortfall_m) == ("fails", pytest.approx(0.000025, abs=1e-7))
    assert checked(problem(60.3, 80, Layer(0.03, 0.04)), "rite").verdict == "meets"


def test_layers_are_checked_together_by_their_resistances():
    left = math.log(1 + 60 / 60.3) / 0.04 - math.log(80.3 / 60.3) / 0.02
    expected = 10 + 80.3 / 2 * math.expm1(0.05 * left)
    assert rite(60.3, 80, Layer(0.01, 0.02), 0.05) == pytest.approx(expected, abs=0.011)


def test_the_conductivity_is_the_curves_at_10_degrees_and_an_extension_is_warned_of():
    layer = Layer(0.02, conductivity_table=ConductivityTable.of([(50, 0.039), (150, 0.049)]))
    found = checked(problem(60.3, 80, layer), "rite")
    assert (found.minimum_thickness_m, codes(found)) == (
        pytest.approx(0.025025, abs=1e-7),
        {"code_conductivity_extended"},
    )


def test_a_bare_pipe_fails_by_the_tables_own_thickness():
    found = checked(problem(60.3, 80), "rite")
    assert (found.verdict, found.shortfall_m, found.assumed_conductivity_w_mk) == ("fails", 0.03, 0.04)


def test_wind_indoors_is_doubted():
    assert codes(checked(problem(60.3, 80, 0.04, wind=3), "rite")) == {"code_condition"}
