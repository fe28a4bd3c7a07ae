"""Every chart in US units holds what its SI twin does, converted by `pint` between the units that the axes name."""

import csv
import io
import re

import numpy as np
import pytest

from calculations.correlations.fields import field_name
from calculations.correlations.problems import PROBLEMS
from calculations.correlations.registry import CORRELATIONS
from calculations.solver import heat_flow
from thermal_calc.common.units import SI

from .whole_links import LINKS, convert

# The charts of each link. Those against thickness are drawn at round numbers of each system's own unit.
CHARTS = {
    "pipe with every option": {"layers", "heat", "surface"},
    "tank": {"layers", "heat", "surface"},
    "air gap": {"saving"},
    "duct for a heat flow": {"layers", "heat", "flux", "surface"},
    "wall for a surface": {"layers", "flux", "surface"},
    "condensation": {"layers", "heat", "surface"},
    "recommend": set(),
    "thickness table": set(),
    "buried line": {"layers", "line"},
    "cooling": {"layers", "time"},
    "tracing": {"layers"},
    "economics": {"layers", "cost"},
}
AGAINST_THICKNESS = {"heat", "flux", "surface"}
QUANTITY_IN = {"W/m": "heat_flow_w_m", "W": "heat_flow_w", "W/m²": "heat_flux_w_m2", "°C": "surface_c"}
METRIC = re.compile(r"\b(m|mm|W|kg|kJ|K|N|bar)[²³]?\b|°C")


def downloaded(response):
    assert response["Content-Type"].startswith("text/csv"), response.context["form"].errors
    headings, *rows = csv.reader(io.StringIO(response.content.decode("utf-8-sig")))
    return headings, rows


def unit_of(heading):
    found = re.search(r" \((\S+)\)$", heading)
    return found[1] if found else ""


def columns(rows):
    return np.array([[np.nan if cell in ("", None) else float(cell) for cell in row] for row in rows]).T


def assert_converted(si, us):
    (si_headings, si_rows), (us_headings, us_rows) = si, us
    assert len(si_rows) > 1
    for si_heading, us_heading, given, found in zip(
        si_headings, us_headings, columns(si_rows), columns(us_rows), strict=True
    ):
        assert not METRIC.search(unit_of(us_heading))
        expected = convert(given, unit_of(si_heading), unit_of(us_heading))
        # A file keeps eight digits, of which adding 32 can cancel some.
        floor = 1e-5 if unit_of(us_heading) == "°F" else 1e-12
        assert found == pytest.approx(expected, rel=1e-6, abs=floor, nan_ok=True), us_heading


def solved_at(problem, thickness_m, unit):
    """The SI rows of a chart against the outermost layer's thickness."""
    outer = len(problem.layers) - 1
    faces = heat_flow(problem.with_thickness(outer, thickness_m).with_thickness(outer, None, end=True)).faces
    values = np.array([getattr(face, QUANTITY_IN[unit]) for face in faces])
    return np.vstack([1000 * thickness_m, values if unit == "°C" else abs(values)]).T


@pytest.mark.parametrize("name", LINKS)
def test_the_charts_of_each_case(client, name):
    link = LINKS[name]
    in_si, in_us = (link.get(client, units).context["answer"] for units in ("si", "us"))
    assert {chart.key for chart in in_us.charts} >= CHARTS[name]
    for si_chart, us_chart in zip(in_si.charts, in_us.charts, strict=True):
        si, us = (downloaded(link.get(client, units, format="csv", chart=us_chart.key)) for units in ("si", "us"))
        if us_chart.key in AGAINST_THICKNESS:
            unit, si_rows = unit_of(si_chart.y_label), columns(si[1]).T
            assert si_rows == pytest.approx(solved_at(in_si.problem, si_rows[:, 0] / 1000, unit), rel=1e-6)
            si = si[0], solved_at(in_si.problem, columns(us[1])[0] * 0.0254, unit)
        assert_converted(si, us)
        # The limits and the chosen thickness are drawn across the chart, and are not in its file.
        for si_mark, us_mark in zip(si_chart.marks, us_chart.marks, strict=True):
            axis = "y" if si_mark.x is None else "x"
            units = (unit_of(getattr(chart, f"{axis}_label")) for chart in (si_chart, us_chart))
            assert getattr(us_mark, axis) == pytest.approx(convert(getattr(si_mark, axis), *units))


def with_unit(value, one):
    """Typed so, it means the same in both systems."""
    if value is None or one.choices:
        return value or ""
    return f"{SI.to_field(value, one.kind)} {SI.symbol(one.kind)}".strip()


def assert_downloads_agree(client, address, inputs, **query):
    query |= {field_name(one): with_unit(one.prefilled, one) for one in inputs} | {"format": "csv"}
    assert_converted(*(downloaded(client.get(address, query | {"units": units})) for units in ("si", "us")))


def test_the_sweep_of_each_correlation(client, subtests):
    for correlation in CORRELATIONS:
        numeric = [one for one in correlation.inputs if not one.choices and one.prefilled]
        varied = next((one for one in numeric if one.kind != "number"), numeric[0])
        nearby = (varied.example * 0.99, varied.example + 1)
        ends = {"from": varied.example, "to": next(end for end in nearby if varied.domain.holds(end))}
        sweep = {f"{name}_{varied.attribute}": with_unit(end, varied) for name, end in ends.items()}
        query = {"mode": "sweep", "vary": varied.attribute, "points": 2, "chart": "sweep", **sweep}
        with subtests.test(correlation.slug):
            assert_downloads_agree(client, f"/correlations/{correlation.slug}/", correlation.inputs, **query)


def test_the_sweeps_of_the_worked_problems(client):
    sweeps = [(problem, place + 1) for problem in PROBLEMS.values() for place in range(len(problem.work().sweeps))]
    assert sweeps
    for problem, number in sweeps:
        address = f"/correlations/problems/{problem.number}/"
        assert_downloads_agree(client, address, problem.data, chart=f"sweep{number}")


@pytest.mark.parametrize(
    "address", ["/materials/paroc-pro-100/?", "/materials/?compare=paroc-pro-100&compare=ap-armaflex&"]
)
def test_the_catalogues_curves(client, address):
    assert_converted(*(client.get(f"{address}units={units}").context["chart"].data() for units in ("si", "us")))
