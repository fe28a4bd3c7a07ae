"""Each way of writing a cell gives what the plain way does, and is `ok` only if nothing was chosen for the user."""

import pytest
from django.core.management import CommandError

from .support import FLAGS, csv_rows, run_command, workbook

RESULTS = ("required_thickness_mm", "commercial_thickness_mm", "surface_c", "heat_flow_w_m", "heat_flow_w")


@pytest.fixture
def sized(catalogue, tmp_path):
    return lambda content, *flags: csv_rows(run_command(tmp_path, content, *FLAGS, "--humidity", "80", *flags)[0])


def figures(row):
    return [row[name] for name in RESULTS]


@pytest.mark.parametrize(
    ("heading", "cell", "plain", "status"),
    [
        *(
            ("Insulation thickness (mm)", cell, "90", "ok")
            for cell in ("50+40", "50 + 40 mm", "2x45", "2 × 30 + 30", "90 (50+40)", "90 mm (3.5 in)")
        ),
        *(("Insulation thickness (in)", cell, "1.5", "ok") for cell in ("11/2", "1+1/2", '1½"', "1.5 in / 38 mm")),
        *(("Insulation thickness (mm)", cell, "0", "warning") for cell in ("NONE", "nil", "Bare", "sin aislar")),
        *(("Insulation thickness (mm)", cell, "", "ok") for cell in ("---", "N/A", "TBD", "n.a.", "?")),
        *(
            ("Insulation thickness (mm)", cell, "40", "warning")
            for cell in ("40/50", "40-50", "50 to 40", "45±5", "40 (2 in)")
        ),
        *(
            ("Temp (°C)", cell, "200", "warning")
            for cell in ("150/200", "150-200", "150 ~ 200", "180 +/- 20", "<200", "200 max", "302 to 392 °F")
        ),
        *(("Temp (°C)", cell, "-20", "warning") for cell in ("-20/5", "-5 - -20", "-20 a 40")),
        ("Temp (°C)", "200 (392 °F)", "200", "ok"),
        *(("Size", cell, '4"', "warning") for cell in ('4"x3"', '2"/4"', "DN80/100", "DN100x80", '2" & 4"')),
        ("Size", "114.3x3.6", '4"', "ok"),
        ("Size", '11/4"', "DN32", "ok"),
        ("Length (m)", "10-12", "12", "warning"),
    ],
)
def test_a_cell(sized, heading, cell, plain, status):
    row = {"Size": "DN50", "Temp (°C)": "150"}
    written, expected = sized(
        "\n".join(map(";".join, [row | {heading: ""}, *((row | {heading: one}).values() for one in (cell, plain))]))
    )
    assert (figures(written), written["status"]) == (figures(expected), status)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Air (°C)", "#REF!"),
        ("Air (°C)", "=B2"),
        ("Air (°C)", "-5/32"),
        ("Wind (m/s)", "calm?!"),
        ("Insulation (mm)", "see note 3"),
        ("Jacket", "#N/A"),
    ],
)
def test_a_cell_that_cannot_be_read_takes_no_default(sized, heading, cell):
    (row,) = sized(f"Size;Temp (°C);{heading}\nDN50;150;{cell}")
    assert (row["status"], "C2" in row["message"]) == ("error", True)


@pytest.mark.parametrize(
    ("material", "heading", "cell", "millimetres"),
    [
        ("Copper", "Size (mm)", "15", 15),
        ("Cu", "NPS", "3/4", 22.225),
        ("Copper", "NPS", "1-1/8", 28.575),
        ("Cobre", "DN", "20", 22),
        ("HDPE", "Size (mm)", "63", 63),
        ("PP-R", "DN", "50", 63),
        ("PVC", "NPS", "2", 60.3),
        ("SS304", "Size (mm)", "50", 60.3),
    ],
)
def test_copper_and_plastics_have_their_own_sizes(sized, material, heading, cell, millimetres):
    (row,) = sized(f"Pipe material;{heading};Temp (°C)\n{material};{cell};70")
    assert figures(row) == figures(sized(f"OD (mm);Temp (°C)\n{millimetres};70", "--decimal-mark", ".")[0])


@pytest.mark.parametrize(
    ("heading", "cell", "status"),
    [
        ("Pressure (bara)", "11.01325", "ok"),
        ("Pressure (psig)", "145.0377", "ok"),
        ("Pressure", "10 barg", "ok"),
        ("Pressure (bar)", "10", "warning"),
    ],
)
def test_steam_by_its_pressure(sized, heading, cell, status):
    """Steam tables give 184.12 °C at 10 bar gauge."""
    steam, oil = sized(f"DN;Fluid;{heading};Temp (°C)\n100;LP steam;{cell};\n100;Oil;{cell};")
    expected = float(sized("DN;Temp (°C)\n100;184.12")[0]["required_thickness_mm"])
    assert (float(steam["required_thickness_mm"]), steam["status"]) == (pytest.approx(expected, abs=0.011), status)
    assert oil["status"] == "error"


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1252", "Tubería de vapor, nº 3; Kühlwasser"),
        ("cp1250", "Přívod páry, kondenzát, chladicí věž"),
        ("cp1250", "Rurociąg pary świeżej, wysokie ciśnienie"),
        ("cp1251", "Пар низкого давления"),
        ("cp1253", "Ατμός χαμηλής πίεσης"),
        ("cp1254", "Düşük basınçlı buhar hattı"),
        ("cp850", "Línea de recirculación"),
        ("mac_roman", "Línea de recirculación"),
    ],
)
def test_a_code_page_is_told_from_its_words(sized, encoding, text):
    (row,) = sized(f"Note\tDN\tTemp (°C)\n{text}\t50\t150".encode(encoding))
    assert (row["Note"], row["status"]) == (text, "ok")


def test_one_that_cannot_be_told_is_asked_for(sized):
    content = "Note,DN,Temp (C)\n低圧蒸気の配管と保温材の厚さ,50,150".encode("cp932")
    with pytest.raises(CommandError, match="--encoding"):
        sized(content)
    assert sized(content, "--encoding", "cp932")[0]["Note"].startswith("低圧")


@pytest.mark.parametrize("delimiter", ",;\t")
def test_ditto_marks_repeat_the_cell_above_and_a_stray_quotation_mark_loses_no_row(sized, delimiter):
    rows = ['A|2"|150|x', 'B|"|"|"', 'C|"|200|"open', 'D|3"|"|y']
    found = sized("\n".join(["Line|Size|Temp (°C)|Note", *rows]).replace("|", delimiter))
    plain = sized('Line,Size,Temp (°C)\nA,2",150\nB,2",150\nC,2",200\nD,3",200')
    assert list(map(figures, found)) == list(map(figures, plain))


def test_empty_rows_at_the_end_do_not_count_toward_the_limit(sized):
    assert len(sized("Size,Temp (°C)\nDN50,150\n" + ",\n" * 200_000)) == 1


def test_a_formula_that_a_library_left_at_zero_was_never_calculated(sized):
    rows = [["Size", "Temp (°C)", "Air (°C)"], ["DN50", 150, 40], ["DN50", 150]]
    _first, second = sized(workbook(rows, lambda sheet: sheet.write_formula("C3", "=C2")))
    assert (second["status"], "never calculated" in second["message"]) == ("error", True)


@pytest.mark.parametrize("others", ["Min. temp (°C),Insulation max temp (°C)", "Test temp (°C),Flash point (°C)"])
def test_other_temperatures_are_named_and_not_used(tmp_path, others):
    written, printed = run_command(tmp_path, f"DN,{others},Operating (°C)\n50,-10,650,151.5", *FLAGS)
    assert float(csv_rows(written)[0]["required_thickness_mm"]) == pytest.approx(26.4, abs=0.3)
    assert all(heading in printed.partition("are not used")[2] for heading in others.split(","))


def test_a_pressure_in_psig_puts_a_bare_temperature_in_doubt(sized):
    with pytest.raises(CommandError, match="--unit 'temperature="):
        sized("DN,Temp,Design pressure (psig)\n50,350,150")
