"""Against C. A. Herrera Cáceres, *Transmisión de calor en cavidades anulares aisladas* (UNAM, 1985).

The two files in `data` are its computed tables and its measurements, with each repair to the scan in the note column.
"""

import csv
from pathlib import Path

import numpy as np
import pytest

from calculations.solver import AirGap, ConductivityTable, Layer, air_gap
from calculations.solver.air_gaps import model
from calculations.solver.air_gaps.films import FilmAir, real_air
from calculations.solver.air_gaps.study import heat_flow_with_gradient
from calculations.solver.balance.element import solve_element
from calculations.solver.working.procedure import SILENT
from tests.support import codes, refused_fields, visible_text


def rows(name):
    with (Path(__file__).parent / "data" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def thesis_air(_record, kelvin):
    return FilmAir(1.77e-4 * kelvin**0.876233, 1.24998 * kelvin**-0.09962, 4.083e18 * kelvin**-4.4357)


def glass_fibre(theta):
    return 0.01032 * np.exp(0.0039646 * (theta + 273.15))


GLASS_FIBRE = ConductivityTable.of((theta, glass_fibre(theta)) for theta in range(0, 400, 5))


def as_in(row, emissivities, **material):
    pipe, lining, outer = (float(row[f"d{number}_mm"]) / 1000 for number in (1, 2, 3))
    layers = (Layer((outer - lining) / 2, **material),)
    return AirGap(pipe, (lining - pipe) / 2, layers, float(row["t1_c"]), float(row["t4_c"]), *emissivities)


def with_conductivity_at_the_mean(solve):
    """As the thesis takes it."""
    conductivity = 0.04
    for _turn in range(6):
        face = solve(conductivity)
        conductivity = glass_fibre(sum(face.interface_c) / 2)
    return face


def thesis_face(row, emissivities):
    return with_conductivity_at_the_mean(
        lambda k: model.solve_gap(SILENT, as_in(row, emissivities, conductivity_w_mk=k), thesis_air).outer
    )


@pytest.mark.parametrize("row", rows("air-gap-theory.csv"), ids=lambda row: row["id"])
def test_the_computed_tables_with_the_thesis_air_and_with_real_air(row, monkeypatch):
    emissivities = [float(row[name]) for name in ("e1", "e2", "e3")]
    heat, direct, lining_c, surface_c = (float(row[name]) for name in ("q_w_m", "qe_w_m", "t2_c", "t3_c"))
    real = model.solve_gap(SILENT, as_in(row, emissivities, conductivity_table=GLASS_FIBRE), real_air(78_000)).outer
    assert real.heat_flow_w_m == pytest.approx(heat, rel=0.09)
    assert real.interface_c == pytest.approx((lining_c, surface_c), abs=6)

    if row["bulk"] == "mean":
        monkeypatch.setattr(model, "bulk_share", lambda *_arguments: 0.5)
    face = thesis_face(row, emissivities)
    assert (face.heat_flow_w_m, *face.interface_c) == pytest.approx((heat, lining_c, surface_c), abs=1)
    without = with_conductivity_at_the_mean(
        lambda k: (
            solve_element(
                SILENT,
                model.with_same_material(as_in(row, emissivities, conductivity_w_mk=k), 0.0).insulation(thesis_air),
            ).body
        )
    )
    assert without.heat_flow_w_m == pytest.approx(direct, abs=1)


def test_the_measured_temperatures_but_not_the_heater_power():
    measured = [row for row in rows("air-gap-experiments.csv") if row["d3_mm"] and row["insulant"] == "glass fibre"]
    assert len(measured) == 34
    for row in measured:
        face = thesis_face(row, (0.075, 0.075, 0.2))
        assert face.interface_c[0] == pytest.approx(float(row["t2_c"]), abs=13 if "3.13" in row["source_tables"] else 5)
        assert face.surface_c == pytest.approx(float(row["t3_c"]), abs=8)
        assert 0.55 < face.heat_flow_w_m / float(row["power_w_m"]) < 0.9


@pytest.mark.parametrize(
    ("diameter_mm", "thickness_mm", "pipe_c", "emissivity", "best_mm", "percent"),
    [
        (25.4, 25.4, 200, 0.1, 7.8, 16),
        (114.3, 50.8, 200, 0.1, 13.2, 12),
        (114.3, 29.45, 300, 0.05, 14.2, 30),
        (500, 50.8, 200, 0.1, 20.3, 20),
        (114.3, 50.8, 200, 0.9, 1, 1),
    ],
)
def test_the_best_gap_at_sea_level_against_the_reference_calculation(
    diameter_mm, thickness_mm, pipe_c, emissivity, best_mm, percent
):
    lining_mm = diameter_mm + 40
    outer_mm = (lining_mm**2 + (diameter_mm + 2 * thickness_mm) ** 2 - diameter_mm**2) ** 0.5
    layers = (Layer((outer_mm - lining_mm) / 2000, conductivity_table=GLASS_FIBRE),)
    found = air_gap(AirGap(diameter_mm / 1000, 0.02, layers, pipe_c, 20, emissivity, emissivity, 0.1))
    assert found.optimum_gap_m * 1000 == pytest.approx(best_mm, abs=2)
    assert found.optimum_saving * 100 == pytest.approx(percent, abs=1.5)
    assert ("gap_harmful" in codes(found)) == (diameter_mm == 25.4 or emissivity == 0.9)
    assert found.gap_convection_w_m + found.gap_radiation_w_m == pytest.approx(found.heat_flow_w_m)


@pytest.mark.parametrize(
    ("lining_c", "surface_c", "exact"),
    [((119, 94), (51, 39), 51.78), ((146, 114), (55, 40), 73.22), ((205, 158), (70, 53), 120.27)],
)
def test_a_hotter_top_against_the_reference_calculation(lining_c, surface_c, exact):
    line = 0.02823, 0.02823 * 0.0060202
    assert heat_flow_with_gradient(SILENT, line, lining_c, surface_c, (0.1413, 0.1921)) == pytest.approx(
        exact, rel=0.001
    )


BODY = {
    "pipe_diameter_m": 0.1143,
    "gap_m": 0.0254,
    "layers": [{"thickness_m": 0.03175, "conductivity_table": GLASS_FIBRE.points}],
    "pipe_c": 200,
    "air_c": 20,
    "pipe_emissivity": 0.1,
    "lining_emissivity": 0.1,
    "emissivity": 0.2,
}


def test_the_api_against_the_reference_calculation(post):
    answer = post("air-gap", BODY).json()
    # The reference takes its air from CoolProp, whose conductivity differs from these fits by up to 1 %.
    assert (answer["heat_flow_w_m"], answer["same_material_heat_flow_w_m"]) == pytest.approx((86.99, 91.52), rel=0.01)
    assert (answer["lining_c"], answer["surface_c"]) == pytest.approx((143.53, 41.84), abs=0.5)
    assert post("air-gap", BODY | {"altitude_m": 2000}).json()["heat_flow_w_m"] == pytest.approx(
        post("air-gap", BODY | {"pressure_pa": 79_495}).json()["heat_flow_w_m"], rel=1e-5
    )


@pytest.mark.parametrize(
    "changes",
    [
        {"pipe_c": 20},
        {"pipe_c": -273, "pipe_emissivity": 0, "lining_emissivity": 0, "emissivity": 0},
        {"pipe_c": 1800, "gap_m": 1, "pipe_diameter_m": 20, "pressure_pa": 1e6},
        {"pipe_diameter_m": 20, "gap_m": 0.0005, "eccentricity_m": 0.00049},
    ],
    ids=str,
)
def test_extremes_stay_between_the_pipe_and_the_air(post, changes):
    answer = post("air-gap", BODY | changes | {"procedure": True}).json()
    temperatures = [(BODY | changes)["pipe_c"], answer["lining_c"], answer["surface_c"], 20]
    assert temperatures in (sorted(temperatures), sorted(temperatures, reverse=True))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"eccentricity_m": 0.03}, "eccentricity_m"),
        ({"layers": []}, "layers"),
        ({"gap_m": 0}, "gap_m"),
        ({"altitude_m": 1, "pressure_pa": 9e4}, "altitude_m"),
    ],
)
def test_bad_input(post, changes, field):
    assert list(refused_fields(post("air-gap", BODY | changes))) == [field]


def test_the_page_says_when_a_gap_harms_and_when_it_protects(client):
    assert "This gap does harm" in visible_text(client.get("/air-gap/?pipe_emissivity=0.9&lining_emissivity=0.9"))
    assert "the gap holds its lining" in visible_text(
        client.get("/air-gap/?layer1_max_service=180&lining_difference=30")
    )
