"""Each limit, as a flag and as a column, against a balance that is solved here from ISO 12241's equations.

In wind and with no radiation the surface coefficient depends on the diameter alone, so the balance is a closed form.
"""

from math import exp, log, pi

import pytest
from scipy.optimize import brentq

from .support import csv_rows, run_command

DIAMETER_M, LENGTH_M, AIR_C, WIND_M_S, CONDUCTIVITY = 0.1143, 12, 25, 2, 0.04
CONDITIONS = f"--standard iso12241-2008 --air {AIR_C} --wind {WIND_M_S} --emissivity 0 --conductivity {CONDUCTIVITY}"
SOLD_MM = (20, 25, *range(30, 100, 10), *range(100, 400, 20))
BTU_H_FT = 1055.05585262 / 3600 / 0.3048


def balance(fluid_c, thickness_m):
    """W/m and the surface's °C, by ISO 6, 7, 29, 33 and 48."""
    outer_m = DIAMETER_M + 2 * thickness_m
    film = 1 / (8.9 * WIND_M_S**0.9 / outer_m**0.1 * pi * outer_m)
    per_metre = (fluid_c - AIR_C) / (log(outer_m / DIAMETER_M) / (2 * pi * CONDUCTIVITY) + film)
    return per_metre, AIR_C + per_metre * film


def mm_for_heat_flow(fluid_c, limit_w_m):
    return 1000 * brentq(lambda thickness_m: abs(balance(fluid_c, thickness_m)[0]) - limit_w_m, 0, 1)


def mm_for_surface(fluid_c, surface_c):
    return 1000 * brentq(lambda thickness_m: balance(fluid_c, thickness_m)[1] - surface_c, 0, 1)


def mm_for_humidity(fluid_c, humidity):
    def saturation_pa(celsius):
        """Hyland and Wexler's, over water: ASHRAE Handbook, Fundamentals, chapter 1, equation 6."""
        k = celsius + 273.15
        powers = -5.8002206e3 / k + 1.3914993 - 4.8640239e-2 * k + 4.1764768e-5 * k**2 - 1.4452093e-8 * k**3
        return exp(powers + 6.5459673 * log(k))

    dew_point_c = brentq(lambda celsius: saturation_pa(celsius) - humidity * saturation_pa(AIR_C), 1, AIR_C)
    return mm_for_surface(fluid_c, dew_point_c)


def results(folder, fluid_c, flags="", heading="Note", cells=("",)):
    lines = [f"OD (mm),Temp (°C),Length (m),{heading}", *(f"114.3,{fluid_c},{LENGTH_M},{cell}" for cell in cells)]
    return csv_rows(run_command(folder, "\n".join(lines), *f"{CONDITIONS} {flags}".split())[0])


def assert_sized(row, fluid_c, exact_mm):
    assert row["status"] == "ok", row["message"]
    # The search answers in steps of 0.01 mm, on the safe side.
    assert -1e-4 <= float(row["required_thickness_mm"]) - exact_mm <= 0.0101
    assert_at(row, fluid_c, next(sold for sold in SOLD_MM if sold >= exact_mm))


def assert_at(row, fluid_c, thickness_mm):
    per_metre, surface_c = balance(fluid_c, thickness_mm / 1000)
    found = [float(row[name]) for name in ("commercial_thickness_mm", "surface_c", "heat_flow_w_m", "heat_flow_w")]
    assert found == pytest.approx([thickness_mm, surface_c, per_metre, per_metre * LENGTH_M], abs=0.00051)


# A fluid, the limit's flag and heading, how thick it makes the line, and a strict and a lax value of it.
LIMITS = pytest.mark.parametrize(
    ("fluid_c", "flag", "heading", "exact_mm", "strict", "lax"),
    [
        (250, "--max-heat-flow", "Max heat loss (W/m)", mm_for_heat_flow, 60, 95),
        (-40, "--max-heat-flow", "Max heat loss (W/m)", mm_for_heat_flow, 15, 28),
        (250, "--max-surface", "Max surface temp (°C)", mm_for_surface, 29, 36),
        (-40, "--humidity", "Humidity (%)", lambda fluid_c, percent: mm_for_humidity(fluid_c, percent / 100), 93, 85),
    ],
    ids=["heat loss", "heat gain", "surface", "humidity"],
)


@LIMITS
def test_a_flag_sizes_the_rows_that_leave_its_column_blank(tmp_path, fluid_c, flag, heading, exact_mm, strict, lax):
    (alone,) = results(tmp_path, fluid_c, f"{flag} {strict}")
    blank, own = results(tmp_path, fluid_c, f"{flag} {strict}", heading, ["", lax])
    assert_sized(alone, fluid_c, exact_mm(fluid_c, strict))
    assert_sized(blank, fluid_c, exact_mm(fluid_c, strict))
    assert_sized(own, fluid_c, exact_mm(fluid_c, lax))


@LIMITS
def test_a_column_needs_no_flag(tmp_path, fluid_c, flag, heading, exact_mm, strict, lax):
    for row, limit in zip(results(tmp_path, fluid_c, "", heading, [strict, lax]), (strict, lax), strict=True):
        assert_sized(row, fluid_c, exact_mm(fluid_c, limit))


@LIMITS
def test_a_given_thickness_is_checked_against_it(tmp_path, fluid_c, flag, heading, exact_mm, strict, lax):
    needed_mm = exact_mm(fluid_c, strict)
    given_mm = [round(needed_mm - 0.1, 2), round(needed_mm + 0.1, 2)]
    rows = results(tmp_path, fluid_c, f"{flag} {strict}", "Insulation (mm)", given_mm)
    assert [row["status"] for row in rows] == ["warning", "ok"]
    for row, thickness_mm in zip(rows, given_mm, strict=True):
        assert float(row["required_thickness_mm"]) == pytest.approx(needed_mm + 0.005, abs=0.0051)
        assert_at(row, fluid_c, thickness_mm)


@pytest.mark.parametrize(
    ("fluid_c", "heading", "cell", "exact_mm"),
    [
        (250, "Max heat loss (Btu/h·ft)", 70, mm_for_heat_flow(250, 70 * BTU_H_FT)),
        (250, "Max surface temp (°F)", 86, mm_for_surface(250, 30)),
        (-40, "Humidity", 0.9, mm_for_humidity(-40, 0.9)),
    ],
)
def test_a_column_in_other_units(tmp_path, fluid_c, heading, cell, exact_mm):
    assert_sized(*results(tmp_path, fluid_c, "", heading, [cell]), fluid_c, exact_mm)


@pytest.mark.parametrize(
    ("fluid_c", "limit_w_m", "exact_mm"),
    [
        (250, 50, mm_for_heat_flow(250, 50)),
        (250, 150, mm_for_surface(250, 30)),
        (-40, 15, mm_for_heat_flow(-40, 15)),
        (-40, 60, mm_for_humidity(-40, 0.9)),
    ],
)
def test_of_the_limits_that_suit_a_line_the_strictest_decides(tmp_path, fluid_c, limit_w_m, exact_mm):
    (row,) = results(tmp_path, fluid_c, f"--max-heat-flow {limit_w_m} --max-surface 30 --humidity 90")
    assert_sized(row, fluid_c, exact_mm)
