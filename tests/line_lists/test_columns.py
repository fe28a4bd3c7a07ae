import math

import pytest

from calculations.line_lists.columns import COLUMNS, Column, Default
from calculations.service.requests import ThicknessRequest, has_path

from .support import csv_rows, run_command


def test_every_column_has_a_place_in_the_request():
    assert [
        name for name, column in COLUMNS.items() if column.path and not has_path(ThicknessRequest, column.path)
    ] == []


def test_one_declaration_gives_a_column_its_heading_its_units_and_its_flag(monkeypatch, tmp_path):
    column = Column("Surface coefficient", "outer_h_w_m2k", "coefficient", default=Default("conditions", "Optional"))
    monkeypatch.setitem(COLUMNS, "outer_h", column)
    sheet = "Line,OD (mm),Temperature (°C),Thickness (mm),Outer h (kcal/(h·m²·°C))\nA,100,120,50,10\nB,100,120,50,\n"
    rows = csv_rows(run_command(tmp_path, sheet, "--conductivity", "0.05", "--outer-h", "5")[0])
    closed_forms = [100 / (math.log(2) / (2 * math.pi * 0.05) + 1 / (h * math.pi * 0.2)) for h in (11.63, 5)]
    assert [float(row["heat_flow_w_m"]) for row in rows] == pytest.approx(closed_forms, abs=1e-4)
