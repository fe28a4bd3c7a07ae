"""A standard or a medium that is registered works everywhere, with no other change."""

import math
from dataclasses import replace

import ht
import pytest

from calculations.solver import STANDARDS
from calculations.solver.fluids import MEDIA, Properties, Substance
from calculations.solver.standards.base import Convection
from tests.line_lists.support import csv_rows, run_command
from tests.support import ISO, THESIS_PIPE, visible_text

# With no radiation and h = 10, a pipe has a closed form.
BY_THE_NEW_STANDARD_W_M = 280 / (math.log(724 / 324) / (2 * math.pi * 0.062) + 1 / (10 * math.pi * 0.724))
LINK = "/heat-flow/?diameter=324&fluid=300&air=20&emissivity=0&layer1_thickness=200&layer1_conductivity=0.062"
SHEET = "Line,OD (mm),Temperature (°C),Thickness (mm),Standard,Fluid,Speed (m/s)\n"
FLAGS = ["--conductivity", "0.062", "--emissivity", "0", "--air", "20"]


class Treacle(Substance):
    key, title = "treacle", "Treacle"

    def properties(self, medium, temperature_c):
        return Properties(1400, 0.001, 0.3, 2500)


@pytest.fixture(autouse=True)
def _registered(monkeypatch):
    steady = replace(
        STANDARDS[ISO],
        key="flat-10",
        title="FLAT 10",
        other_names=(),
        switch_k=None,
        convection=lambda *_: Convection(10.0),
    )
    monkeypatch.setitem(STANDARDS, steady.key, steady)
    monkeypatch.setitem(MEDIA, Treacle.key, Treacle())


def test_a_third_standard(client, post, tmp_path):
    page = client.get(f"{LINK}&standard=flat-10&compare=1&procedure=1")
    assert page.context["answer"].result.heat_flow_w == pytest.approx(BY_THE_NEW_STANDARD_W_M, abs=1e-3)
    assert page.context["comparison"].table.headings[1:] == ["ISO 12241:2008", "ASTM C680", "FLAT 10"]
    answer = post("heat-flow", THESIS_PIPE | {"standard": "flat-10", "emissivity": 0}).json()
    assert (answer["standard"], answer["heat_flow_w"]) == ("FLAT 10", pytest.approx(BY_THE_NEW_STANDARD_W_M, abs=1e-3))
    assert "flat-10" in client.get("/api/v1/openapi.json").content.decode()
    (row,) = csv_rows(run_command(tmp_path, f"{SHEET}A,324,300,200,Flat 10,,", *FLAGS)[0])
    assert float(row["heat_flow_w_m"]) == pytest.approx(BY_THE_NEW_STANDARD_W_M, abs=1e-3)


def test_another_medium(client, post, tmp_path):
    reynolds, prandtl = 1400 * 0.02 * 0.324 / 0.001, 0.001 * 2500 / 0.3
    friction = (0.790 * math.log(reynolds) - 1.64) ** -2
    film = ht.turbulent_Gnielinski(reynolds, prandtl, friction) * 0.3 / 0.324
    expected = 280 / (280 / BY_THE_NEW_STANDARD_W_M + 1 / (film * math.pi * 0.324))
    page = client.get(f"{LINK}&standard=flat-10&medium=treacle&velocity=0.02")
    assert "Treacle" in visible_text(page)
    assert page.context["answer"].result.heat_flow_w == pytest.approx(expected, abs=1e-3)
    body = THESIS_PIPE | {"standard": "flat-10", "emissivity": 0, "medium": {"type": "treacle", "velocity_m_s": 0.02}}
    assert post("heat-flow", body).json()["heat_flow_w"] == pytest.approx(expected, abs=1e-3)
    columns = ["--column", "medium=F", "--column", "velocity=G"]
    (row,) = csv_rows(run_command(tmp_path, f"{SHEET}A,324,300,200,flat-10,Treacle,0.02", *FLAGS, *columns)[0])
    assert float(row["heat_flow_w_m"]) == pytest.approx(expected, abs=1e-3)
