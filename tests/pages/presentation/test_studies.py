import csv
import io
import math

import pytest

from calculations.solver import ConductivityTable, Layer, Pipe, Wall, heat_flow
from calculations.solver.balance.profile import temperature_through_layers
from tests.support import THESIS_LINK, figures, read_number, thesis_pipe, visible_text


def test_the_profile_is_logarithmic_in_a_pipe():
    problem = thesis_pipe(element=Pipe(0.1))
    body = heat_flow(problem).body
    for depth, temperature in zip(*temperature_through_layers(problem, body), strict=True):
        assert temperature == pytest.approx(
            300 - body.heat_flow_w_m * math.log(1 + depth / 0.05) / (2 * math.pi * 0.062)
        )


def test_the_profile_follows_the_kirchhoff_transform_with_a_linear_conductivity():
    table = ConductivityTable.of([(0, 0.03), (400, 0.11)])
    problem = thesis_pipe(element=Wall(1, 1), layers=(Layer(0.1, conductivity_table=table),))
    body = heat_flow(problem).body
    for depth, theta in zip(*temperature_through_layers(problem, body), strict=True):
        assert 0.03 * (300 - theta) + 1e-4 * (300**2 - theta**2) == pytest.approx(body.heat_flux_w_m2 * depth, abs=1e-6)


def test_a_charts_csv_holds_what_single_calculations_give(client):
    response = client.get("/thickness/heat-flow/?format=csv&chart=heat")
    header, *rows = csv.reader(io.StringIO(response.content.decode("utf-8-sig")))
    assert header == ["Thickness (mm)", "Heat flow (W/m)"]
    for thickness_mm, heat in rows:
        assert heat_flow(thesis_pipe(layers=(Layer(float(thickness_mm) / 1000, 0.062),))).heat_flow_w == pytest.approx(
            float(heat)
        )
    assert client.get("/heat-flow/?format=csv&chart=none").status_code == 404


def test_the_limit_and_the_chosen_thickness_are_marked(client):
    answer = client.get("/thickness/heat-flow/?max_heat_flow=150").context["answer"]
    marks = next(chart for chart in answer.charts if chart.key == "heat").marks
    assert {mark.y for mark in marks} == {None, 150}
    assert [mark.x for mark in marks[:2]] == pytest.approx([180, read_number(answer.figures[0].full_number)])


@pytest.mark.parametrize("path", ["/heat-flow/", "/thickness/surface-temperature/", "/temperature-drop/"])
def test_each_variant_is_what_its_own_page_gives(client, path):
    rows = {
        name: read_number(first)
        for name, first, *_rest in client.get(path, {"wind": 0}).context["answer"].tables[0].rows
    }
    for name, query in (
        ("As entered", {"wind": 0}),
        ("Wind of 5\u00a0m/s", {"wind": 5}),
        ("Bright jacket, ε 0.05", {"emissivity": 0.05}),
    ):
        assert rows[name] == next(iter(figures(client.get(path, query)).values()))


def test_the_bare_loss_stands_beside_the_result(client):
    for jacket in ("galvanised_dirty", "steel"):
        bare = client.get("/heat-flow/", {"layers": 0, "jacket": jacket}).context["answer"].figures[0].number
        assert f"{bare} W/m" in visible_text(client.get(THESIS_LINK))


def test_both_standards_side_by_side(client):
    comparison = client.get("/heat-flow/?compare=1").context["comparison"]
    # Alonso Martín (2022), table 2.
    assert comparison.table.rows[1] == ["Surface temperature (°C)", "31.15", "30.08"]
    assert "convection coefficient explains" in comparison.explanation
    assert "equation 29" in client.get("/heat-flow/?compare=1&wind=10").context["comparison"].explanation
    assert (
        "does not cover this element: Rectangular duct"
        in client.get("/heat-flow/?compare=1&element=duct").context["comparison"].explanation
    )
