import pytest

from calculations.solver import Burial, Duct, InputError, Pipe, Shell, Sphere
from tests.support import codes

from .support import INCH, K, celsius, checked, least_mm, problem, table

# The first and last outside diameter of each column, in inches: steel and then copper.
COLUMNS = {
    "": (0.405, 1.05, 0.875),
    "1": (1.315, 1.66, 1.125, 1.375),
    "1.5": (1.9, 4.0, 1.625, 3.625),
    "4": (4.5, 6.625, 4.125, 6.125),
    "8": (8.625, 24, 8.125),
}
ROWS = {
    ">350": (350.5, 900),
    "251-350": (250.5, 350),
    "201-250": (200.5, 250),
    "141-200": (140.5, 200),
    "105-140": (105, 140),
    "40-60": (40, 60),
    "<40": (-40, 39.5),
}


def inches(diameter_in, fluid_f, k, name="ashrae-90.1", more=None, **options):
    found = least_mm(problem(diameter_in * INCH, celsius(fluid_f), k * K, **more or {}), name, **options)
    return found if isinstance(found, str) else found / INCH


@pytest.mark.parametrize(
    "row", table("ashrae-iecc-pipes"), ids=lambda row: f"{row['fluid_f_as_printed']} {row['nps_from']}"
)
def test_each_cell_holds_to_its_edges_and_across_its_range_of_conductivity(row):
    found = [
        inches(diameter, fluid_f, float(row[k]), name)
        for diameter in COLUMNS[row["nps_from"]]
        for fluid_f, k, name in zip(
            ROWS[row["fluid_f_as_printed"]] * 2,
            ("k_low_ashrae", "k_high", "k_high", "k_low_iecc"),
            ("ashrae-90.1",) * 2 + ("iecc",) * 2,
            strict=True,
        )
    ]
    assert found == pytest.approx([float(row["thickness_in"])] * len(found))


@pytest.mark.parametrize(("k", "expected"), [(0.160, 1.647), (0.289, 3.819), (0.305, 4.5), (0.389, 6.304)])
def test_outside_the_range_it_converts_from_the_upper_end(k, expected):
    assert inches(4.5, 300, k) == pytest.approx(expected, abs=0.001)


def test_the_two_codes_ranges_differ_in_one_row():
    assert inches(4.5, 120, 0.215, "iecc") == pytest.approx(1.5)
    assert inches(4.5, 120, 0.215) == pytest.approx(2.25 * ((1 + 3 / 4.5) ** (0.215 / 0.28) - 1), abs=0.001)


BURIED = {"buried": Burial(1, 1.5)}


@pytest.mark.parametrize(
    ("pipe", "options", "expected"),
    [
        ((1.315, 180, 0.27), {"position": "partition"}, 1),
        ((1.315, 300, 0.3), {"position": "partition"}, 3),
        ((1.9, 180, 0.27), {"position": "partition"}, 2),
        ((4.5, 300, 0.3), {"more": BURIED}, 3),
        ((4.5, 180, 0.27), {"more": BURIED}, 1),
        ((4.5, 180, 0.27), {"more": BURIED, "edition": "2019"}, 1.5),
        ((4.5, 45, 0.25), {"more": BURIED}, "not_required"),
        ((4.5, 60.5, 0.25, "iecc"), {}, "not_required"),
        ((4.5, 104.5, 0.25, "iecc"), {}, "not_required"),
        # EN 1057's 42 mm is a size larger than the steel pipe of that diameter.
        ((42 / INCH, 180, 0.27), {"more": {"shell": Shell(0.0012, 380)}}, 2),
    ],
)
def test_reductions_and_exemptions(pipe, options, expected):
    assert inches(*pipe, **options) == pytest.approx(expected)


def test_a_diameter_between_two_columns_takes_the_larger_and_says_so():
    found = checked(problem(45, celsius(180), 0.27 * K), "iecc")
    assert (found.minimum_thickness_m, codes(found)) == (pytest.approx(0.0508), {"code_nominal_size"})
    assert codes(checked(problem(76.1, celsius(180), 0.27 * K), "iecc")) == set()
    assert least_mm(problem(Sphere(2), 90, 0.04), "iecc") == "outside_table"


def r_value(name, duct=None, fluid_c=5, **options):
    found = least_mm(problem(duct or Duct(0.5, 0.5, 9), fluid_c, 0.27 * K), name, **options)
    return 0 if found == "not_required" else found / INCH / 0.27


@pytest.mark.parametrize("row", table("us-ducts"), ids=lambda row: " ".join(row.values()))
def test_each_row_of_ducts_holds_in_its_first_and_last_zone(row):
    name = "iecc" if row["code"].startswith("IECC") else "ashrae-90.1"
    service = {"heating only": "heating_duct", "cooling only": "cooling_duct"}.get(row["service"], "")
    places = {
        "r_outdoors": {"location": "outdoor"},
        "r_unconditioned": {},
        "r_indirectly_conditioned": {"position": "indirect"},
    }
    for zone in (row["zone_from"], row["zone_to"]):
        for column, place in places.items():
            if row[column]:
                found = r_value(name, climate_zone=int(zone), service=service, **place)
                assert found == pytest.approx(float(row[column]), abs=0.002)


def test_the_ducts_exceptions():
    outdoors = {"climate_zone": 3, "location": "outdoor"}
    assert r_value("iecc", Pipe(0.3), service="duct", **outdoors) * 0.27 == pytest.approx(2.16, abs=0.001)
    assert [r_value("iecc", fluid_c=20 + rise / 1.8, **outdoors) > 0 for rise in (15, 15.1)] == [False, True]
    run_outs = [r_value("ashrae-90.1", Duct(1, 1, length), position="run_out", **outdoors) for length in (3, 3.048)]
    assert run_outs == pytest.approx([3.5, 8], abs=0.002)
    assert r_value("ashrae-90.1", climate_zone=3, position="indirect_return") == 0
    with pytest.raises(InputError, match="climate_zone: This code needs it"):
        r_value("iecc")
