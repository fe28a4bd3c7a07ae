"""A row is `ok` only if everything in it that bears on the answer was understood."""

import io

import pytest
import xlsxwriter
from django.core.management import CommandError

from calculations.line_lists.reading.choices import proposed
from calculations.line_lists.reading.headings import guess_meaning

from .support import csv_rows, run_command

FLAGS = "--air 25 --emissivity 0.13 --conductivity 0.05 --max-surface 50 --humidity 80"


@pytest.fixture
def sized(catalogue, tmp_path):
    return lambda *rows: csv_rows(run_command(tmp_path, "\n".join(rows), *FLAGS.split())[0])


@pytest.mark.parametrize(
    ("heading", "meaning"),
    [
        ("Bare valves", "valves"),
        ("No. of bare flanges", "flanges"),
        ("Bare length (m)", None),
        ("Pressure bar(e)", "pressure"),
        *((heading, "tracing") for heading in ("Heat traced (Y/N)", "Tracing Yes/No", "Begleitheizung (J/N)")),
        *((heading, "tracing") for heading in ("Traceado (S/N)", "Traçage (O/N)", "Tracing required")),
        ("Insulation (Y/N)", "purpose"),
        ("Insulation required", "purpose"),
        ("Required insulation (mm)", None),
        ("Max surface temp measured (C)", None),
        ("Heat loss (W/m)", None),
    ],
)
def test_a_heading(heading, meaning):
    guess = guess_meaning(heading)
    assert (guess and guess.meaning) == meaning


@pytest.mark.parametrize(
    "cell",
    [
        "Mineral wool (wet)",
        "Not mineral wool",
        "ohne Mineralwolle",
        "Mineral wool + PIR",
        "Mineral oil",
        "Agua mineral",
    ],
)
def test_a_name_with_more_to_it_is_left_unmapped(cell):
    assert proposed("product", cell) is None


@pytest.mark.parametrize(
    ("meaning", "cell", "key"),
    [
        ("product", "Mineral wool pipe sections, 100 kg/m3", "astm-c547-type-ii-iii"),
        ("product", "Coquilla de lana de roca", "astm-c547-type-ii-iii"),
        ("jacket", "Aluminium cladding 0.8 mm", "aluminium_oxidised"),
        ("jacket", "Polished aluminium", "aluminium_bright"),
    ],
)
def test_harmless_words_do_not_stop_a_proposal(meaning, cell, key):
    assert proposed(meaning, cell) == key


@pytest.mark.parametrize(
    ("heading", "yes", "no"), [("Personnel protection", "Y", "N"), ("HT", "Y", "N"), ("Tracing", "TBD", "N")]
)
def test_a_yes_or_an_open_point_that_is_not_used_is_said(sized, heading, yes, no):
    rows = sized(f"DN,Temp (C),{heading}", f"50,40,{yes}", f"50,AMB,{yes}", f"50,40,{no}")
    assert [row["status"] for row in rows] == ["warning", "skipped", "ok"]
    assert "needs no insulation" not in rows[1]["message"]


def test_only_water_is_saturated_at_steams_temperature(sized):
    fluids = ("Steam", "Condensate", "HS", "Ammonia", "LN2", "LNG")
    rows = sized("DN,Fluid,Pressure (barg),Temp (C)", *(f"50,{fluid},2,SAT" for fluid in fluids))
    assert [row["status"] for row in rows] == ["ok", "ok", "warning", "error", "error", "error"]


def test_a_rows_own_conductivity_keeps_its_products_rating(sized):
    rows = sized("DN,Temp (C),Insulation material,Conductivity (W/mK)", "50,400,PIR,0.03", "50,90,PIR,0.03")
    assert [row["status"] for row in rows] == ["warning", "ok"]


def test_ducts_and_vessels_stand_among_pipes(sized):
    rows = sized(
        "Type,Size,Height (m),Diameter (m),Temp (C)", "Tank,,6,4,150", "Pipe,DN100,,,150", "Duct,600x400,,,150"
    )
    assert "error" not in [row["status"] for row in rows]


def book(*cells, number_format=""):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ["Line", "DN", "Temp"])
        sheet.write_row(1, 0, cells, workbook.add_format({"num_format": number_format}))
    return content.getvalue()


def test_us_units_in_a_number_format_bring_a_question(catalogue, tmp_path):
    assert csv_rows(run_command(tmp_path, book("A", 50, 300), *FLAGS.split())[0])[0]["status"] == "ok"
    with pytest.raises(CommandError, match="no unit"):
        run_command(tmp_path, book("A", 50, 300, number_format='0" °F"'), *FLAGS.split())
