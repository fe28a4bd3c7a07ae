import datetime
import io
import zipfile

import pytest
from django.core.management import CommandError

from calculations.line_lists.reading.sizes import read_size
from thermal_calc.common.numbers import UnreadableError

from .support import DATA, EXPECTED_MM, FLAGS, SAMPLES, csv_rows, required_mm, run_command, workbook


@pytest.fixture
def sized(tmp_path):
    return lambda content, *flags: csv_rows(run_command(tmp_path, content, *FLAGS, *flags)[0])


@pytest.mark.parametrize("name", [*SAMPLES, "plain.xls", "plain.ods"])
def test_the_samples_give_their_stated_answers(sized, name):
    assert required_mm(sized((DATA / name).read_bytes())) == pytest.approx(EXPECTED_MM, abs=0.3)


def test_it_says_that_it_used_the_operating_temperature_and_counts_the_rows(tmp_path):
    written, printed = run_command(tmp_path, (DATA / "project-line-list.xlsx").read_bytes(), *FLAGS)
    assert "operating temperature" in printed
    assert "7 rows: 5 ok, 0 warning, 1 skipped, 1 error" in printed
    assert [row["status"] for row in csv_rows(written)] == ["ok", "ok", "skipped", "ok", "ok", "ok", "error"]


@pytest.mark.parametrize(
    "content",
    [
        "LINE\tOD\tTEMP\tLENGTH\n\tmm\t°C\tm\nA\t60.3\t151.5\t10".encode("utf-16"),
        'Plant 7, rev B\n\nTag,Size,Temperature,,Length\n,,Design [°C],Operating [°C],[m]\nA,2",200,151.5,10',
        "line,outer_diameter_m,temperature_k,length_mm\nA,0.0603,424.65,10000",
        "Line,NPS,Op. Temp (deg F),Length (ft)\nA,2,304.7,32.8084",
        "Line,Size,Temperature,Length\nA,50 mm,304.7 °F,1000 cm",
        "sep=;\nLÍNEA;DN;Tª DISEÑO (ºC);TEMP. TRABAJO (ºC);LONGITUD (m);Espesor de pared\nA;50;200;151,5;10;3,9".encode(
            "cp1252"
        ),
        "Línea;Diámetro (mm);Temperatura (°C);Longitud (mm)\nA;60,3;151,5;10.000",
        "Line,DN,NPS,Temperature (°C),Length (m),Product,Insulation thickness (mm)\nA,50,2,151.5,10,Steam,-",
        "Line,Size,Temperature,Length\nA,DN50,151.5,10",
        "Line,Size,Temperature (°C),Length (m),Flow (m3/hr),Fluid thermal conductivity\nA,DN50,151.5,10,3500,0.13",
        "Line,Size,Design temp (°C),Min. metal temp (°C),Length (m)\nA,DN50,151.5,-29,10",
        "Línea;DN;Tª operación (ºC);Longitud (m)\nA;50;151,5;10",
        "Line,Size,Deg F operating temp,Length ft approx\nA,DN50,304.7,32.8084",
        workbook([["Line", "OD (mm)", "Temperature (°C)", "Length (m)"], ["A", "60,3", " 151.5 ", "10"]]),
    ],
    ids=range(14),
)
def test_files_as_people_keep_them_give_what_a_clean_one_gives(db, sized, content):
    (clean,) = sized("Line,OD (mm),Temperature (°C),Length (m)\nA,60.3,151.5,10")
    (row,) = sized(content)
    assert (row["status"], row["required_thickness_mm"]) == ("ok", clean["required_thickness_mm"])
    assert float(row["heat_flow_w"]) == pytest.approx(float(clean["heat_flow_w"]), rel=1e-5)


@pytest.mark.parametrize(
    ("cell", "system", "millimetres"),
    [
        ("DN50", "", 60.3),
        ("dn 50", "NPS", 60.3),
        ("50 NB", "DN", 60.3),
        ("2''", "DN", 60.3),
        ('1-1/2"', "", 48.3),
        ("1½", "", 48.3),
        ('1.1/2"', "", 48.3),
        (0.75, "", 26.7),
        ("0,75", "", 26.7),
        ("6” (DN 150)", "", 168.3),
        ('DN150 / 6"', "", 168.3),
        ("NPS 10", "", 273),
        (10.0, "NPS", 273),
        (10.0, "DN", 17.1),
        ("76,1 mm", "", 76.1),
        ("2.375 in", "", 60.325),
        ("OD 50 mm", "", 50),
        ("Ø 114.3", "DN", 114.3),
    ],
)
def test_sizes(cell, system, millimetres):
    assert read_size(cell, system).outer_diameter_m == pytest.approx(millimetres / 1000)


@pytest.mark.parametrize(
    "cell", ["50", '2" (DN 80)', "DN55", '7"', "2-Jan", "01/02/2026", 46024.0, "DN", "2/3", "-2 in", True]
)
def test_sizes_that_are_not_guessed(cell):
    with pytest.raises(UnreadableError):
        read_size(cell, "")


@pytest.mark.parametrize(
    ("content", "cause", "answer"),
    [
        ("Size,Temp (°C)\n2,151.5", "no unit", ["--unit", "size=nps"]),
        ("OD,Temp (°C)\n60.3,151.5", "no unit", ["--unit", "diameter=mm"]),
        ("Diameter (mm),Temp (°C)\n50,151.5", "nominal sizes or outside", ["--column", "size=A"]),
        ('Size,Temp\n2",304.7', "no unit", ["--unit", "temperature=F"]),
        ("Size,Temp (°R)\nDN50,151.5", "no unit", ["--unit", "temperature=°C"]),
        ("Size,Min temp (°C),Max temp (°C)\nDN50,5,151.5", "More than one column", ["--column", "temperature=C"]),
        ("Size,Design temp (°C),Op. temp min (°C)\nDN50,151.5,5", "More than one", ["--column", "temperature=B"]),
        ("Size,Sch,Thk (mm),Temp (°C)\nDN50,40,3.91,151.5", "pipe's wall", ["--column", "ignore=C"]),
        ("All temperatures in °F\n\nSize,Temp\nDN50,304.7", "no unit", ["--unit", "temperature=F"]),
        ("Size,Hotness (°C)\nDN50,151.5", "No column gives the fluid", ["--column", "temperature=b"]),
    ],
)
def test_what_is_truly_ambiguous_is_asked_and_can_be_answered(sized, content, cause, answer):
    with pytest.raises(CommandError, match=cause):
        sized(content)
    assert required_mm(sized(content, *answer)) == pytest.approx([26.4], abs=0.3)


def test_a_half_that_became_a_date_fails_its_row_until_it_is_explained(sized):
    content = workbook(
        [["Size (in)", "Temp (°C)"], [datetime.date(2026, 1, 2), 95], [datetime.date(2002, 1, 1), 184], [2, 151.5]]
    )
    assert ["date" in row["message"] for row in sized(content)] == [True, True, False]
    assert required_mm(sized(content, "--dates-are-fractions")) == pytest.approx([9.4, 31.7, 26.4], abs=0.3)


def test_a_number_that_the_file_does_not_settle_fails_its_row(sized):
    content = "Size;Temp (°C);Length (m)\nDN50;150;1,500\nDN50;150;2"
    assert ["could mean" in row["message"] for row in sized(content)] == [True, False]
    first, second = sized(content, "--decimal-mark", ",")
    assert float(first["heat_flow_w"]) == pytest.approx(0.75 * float(second["heat_flow_w"]), rel=1e-4)


def test_a_cell_merged_down_speaks_for_each_row(sized):
    content = workbook([["Size", "Temp (°C)"], ["DN50"], ["DN50"]], lambda sheet: sheet.merge_range("B2:B3", 151.5))
    assert required_mm(sized(content)) == pytest.approx([26.4, 26.4], abs=0.3)


def test_a_merged_length_counts_once(sized):
    rows = [["Size", "Temp (°C)", "Length (m)"], ["DN50", 150], ["DN50", 150]]
    first, second = sized(workbook(rows, lambda sheet: sheet.merge_range("C2:C3", 40)))
    assert (float(first["heat_flow_w"]), second["heat_flow_w"]) == (
        pytest.approx(40 * float(first["heat_flow_w_m"])),
        "",
    )


def test_a_cell_with_a_spreadsheet_error_fails_its_row(sized):
    rows = [["Size", "Temp (°C)", "Air (°C)"], ["DN50", 150], ["DN50", 150]]
    first, second = sized(workbook(rows, lambda sheet: sheet.write_formula("C2", "=NA()", None, "#N/A")))
    assert (first["status"], first["Air (°C)"], second["status"]) == ("error", "#N/A", "ok")


def test_rows_under_another_header_are_not_read_with_the_first_ones_units(sized):
    rows = sized("DN,Temp (C)\n50,150\ndn,temp (c)\n50,150\nNPS,Temp (F)\n8,400\nDN,Temp (C)\n50,150")
    assert [row["status"] for row in rows] == ["ok", "skipped", "ok", "error", "error", "skipped", "ok"]


def test_a_section_title_is_not_part_of_the_header(sized):
    rows = sized("Line,Size,Temp (°C)\nINSTRUMENT AIR,,\n101,DN50,151.5")
    assert (rows[0]["status"], required_mm(rows)) == ("skipped", pytest.approx([26.4], abs=0.3))


def test_a_list_that_is_sized_again_keeps_one_set_of_results(tmp_path):
    once, _printed = run_command(tmp_path, (DATA / "plain.csv").read_bytes(), *FLAGS)
    assert run_command(tmp_path, once, *FLAGS)[0] == once


def _zip_bomb():
    output = io.BytesIO()
    with (
        zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/x.xml", "w") as member,
    ):
        for _megabyte in range(251):
            member.write(bytes(1024**2))
    return output.getvalue()


HEADER = "Size,Temp (°C)\n"


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: HEADER + "DN50,1\n" * 100_001, "100.000 rows"),
        (lambda: "Size,Temp (°C)" + ",x" * 199 + "\nDN50,99", "200 columns"),
        (lambda: b"x" * (20 * 1024**2 + 1), "20 MB"),
        (_zip_bomb, "unpacks"),
        (lambda: workbook([["Size", "Temp"]], lambda sheet: sheet.write("XFD1048576", 1)), "cells"),
        (lambda: workbook([["Size", "Temp"]], lambda sheet: sheet.write("CZ90000", 1)), "cells"),
        (lambda: HEADER, "no rows"),
    ],
    ids=range(7),
)
def test_past_a_limit_or_beyond_repair_it_refuses_with_the_cause(sized, make, cause):
    with pytest.raises(CommandError, match=cause):
        sized(make())
