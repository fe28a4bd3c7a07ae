"""What a row means, its audit and its bill. In wind and with no radiation the balance is a closed form."""

import re
from math import pi
from urllib.parse import urlsplit

import pytest
from django.core.management import CommandError
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from calculations.line_lists.defaults import PAGE_STARTS, defaults_form, read_defaults
from calculations.line_lists.reading.header import read_file
from calculations.line_lists.requests import page_of
from calculations.line_lists.review import layout_from
from calculations.line_lists.sized_list import SizedList
from calculations.service import catalogue as products
from tests.support import ISO, pdf_text
from thermal_calc.common.units import SI

from .support import csv_rows, run_command, workbook
from .test_limits import CONDITIONS, balance, mm_for_heat_flow, mm_for_surface

PRICES = "--audit --hours 6000 --energy-price 0.04 --efficiency 0.8 --cost-per-m2 30 --cost-per-m3 500"


@pytest.fixture
def sized(catalogue, tmp_path):
    def run(headings, *rows, flags=""):
        content = "\n".join([f"OD (mm),{headings}", *(f"114.3,{row}" for row in rows)])
        return csv_rows(run_command(tmp_path, content, *f"{CONDITIONS} --bare-emissivity 0 {flags}".split())[0])

    return run


def test_a_purpose_chooses_its_criterion(sized):
    rows = sized(
        "Temp (°C),Insulation", "250,PP", "250,H", "250,N", "250,Acoustic", flags="--max-surface 40 --max-heat-flow 60"
    )
    assert [float(row["required_thickness_mm"]) for row in rows[:2]] == pytest.approx(
        [mm_for_surface(250, 40), mm_for_heat_flow(250, 60)], abs=0.011
    )
    assert float(rows[2]["heat_flow_w_m"]) == pytest.approx(balance(250, 0)[0])
    assert [row["status"] for row in rows] == ["ok", "ok", "ok", "warning"]
    assert "out of scope" in rows[3]["message"]


def test_a_flag_maps_a_code_and_a_wrong_one_is_refused(sized):
    table = "Temp (°C),Insulation type", "250,K7"
    assert sized(*table, flags="--max-surface 40")[0]["status"] == "warning"
    assert sized(*table, flags="--max-surface 40 --map purpose:k7=touch")[0]["status"] == "ok"
    with pytest.raises(CommandError, match="heat_conservation"):
        sized(*table, flags="--map purpose:K7=warmth")


def test_a_code_reads_each_rows_location(sized):
    """RITE's tables 1.2.4.2.1 and 2."""
    rows = sized("Temp (°C),Location", "80,Indoor", "80,Outdoor", "200,Indoor", flags="--code rite")
    assert [row["required_thickness_mm"] for row in rows] == ["40", "50", ""]


def test_a_traced_line_is_never_told_that_it_needs_nothing(sized):
    rows = sized(
        "Temp (°C),Tracing,Hold temp (°C)", "AMB,Y,10", "AMB,Y,", "AMB,N,", flags="--max-surface 50 --coldest-air -15"
    )
    assert [row["status"] for row in rows] == ["warning", "error", "skipped"]
    assert float(rows[0]["tracing_w_m"]) == pytest.approx(1.1 * balance(50, 0.02)[0], abs=1e-3)


def test_an_audit_leaves_a_sound_line_alone_and_prices_the_rest(sized, tmp_path):
    flags = f"--max-heat-flow 95 {PRICES} --quantities {tmp_path}/bill.csv --report {tmp_path}/audit.pdf"
    bare, thin, sound, unknown = sized(
        "Temp (°C),Length (m),Insulation (mm)", "250,10,0", "250,10,20", "250,10,60", "250,10,", flags=flags
    )
    assert 40 < mm_for_heat_flow(250, 95) < 50
    area_m2, volume_m3 = pi * 0.2143 * 10, pi * (0.2143**2 - 0.1143**2) / 4 * 10
    for row, has_m in ((bare, 0), (thin, 0.02)):
        watts = 10 * (balance(250, has_m)[0] - balance(250, 0.05)[0])
        kwh, cost = watts * 6 / 0.8, 30 * area_m2 + 500 * volume_m3
        names = ("proposed_thickness_mm", "saving_w", "saving_per_year", "co2_saved_kg", "investment", "payback_years")
        expected = [50, watts, kwh * 0.04, kwh * 0.202, cost, cost / (kwh * 0.04)]
        assert [float(row[name]) for name in names] == pytest.approx(expected, rel=1e-4, abs=1e-4)
    assert [sound[name] for name in names] == ["60", "0", "0", "0", "0", ""]
    assert (unknown["saving_w"], unknown["status"]) == ("", "warning")
    (billed,) = csv_rows((tmp_path / "bill.csv").read_bytes())
    assert [float(billed[name]) for name in ("thickness_mm", "length_m", "jacket_m2", "volume_m3")] == pytest.approx(
        [50, 20, 2 * area_m2, 2 * volume_m3], rel=1e-4
    )
    assert "Lines that need work: 2. Sound, and left alone: 1." in pdf_text((tmp_path / "audit.pdf").read_bytes())


def test_bare_valves_add_their_loss_and_an_audit_covers_them(sized, post):
    (row,) = sized(
        "Temp (°C),Length (m),Insulation (mm),No. of valves", "250,10,60,3", flags=f"--max-heat-flow 95 {PRICES}"
    )
    body = {
        "standard": ISO,
        "element": {"type": "pipe", "outer_diameter_m": 0.1143, "length_m": 10},
        "fluid_c": 250,
        "ambient": {"air_c": 25, "wind_m_s": 2},
        "emissivity": 0,
        "layers": [{"thickness_m": 0.06, "conductivity_w_mk": 0.04}],
    }
    bare_w, covered_w = (
        post(
            "heat-flow", body | {"bridges": {"fittings": [{"kind": "valve", "count": 3, "insulated": insulated}]}}
        ).json()["heat_flow_w"]
        for insulated in (False, True)
    )
    assert [float(row[name]) for name in ("heat_flow_w", "saving_w")] == pytest.approx(
        [bare_w, bare_w - covered_w], abs=1e-3
    )
    assert (row["proposed_thickness_mm"], float(row["investment"]) > 0) == ("60", True)


def test_the_economic_proposal_is_the_cheapest_on_sale(sized):
    (row,) = sized(
        "Temp (°C),Length (m),Insulation (mm)",
        "250,1,0",
        flags=f"{PRICES} --propose economic --years 5 --discount-rate 0",
    )

    def present_cost(mm):
        outer_m = 0.1143 + mm / 500
        return (
            30 * pi * outer_m
            + 500 * pi * (outer_m**2 - 0.1143**2) / 4
            + 5 * balance(250, mm / 1000)[0] * 6 / 0.8 * 0.04
        )

    assert float(row["proposed_thickness_mm"]) == min((*range(30, 100, 10), *range(100, 300, 20)), key=present_cost)


def test_the_bill_gives_a_products_mass_and_leaves_out_hidden_and_bare_rows(catalogue, tmp_path):
    rows = [["OD (mm)", "Temp (°C)", "Length (m)", "Insulation (mm)"], *([100, 90, 10, mm] for mm in (50, 50, 0, 50))]
    content = workbook(rows, lambda sheet: sheet.set_row(4, options={"hidden": True}))
    run_command(tmp_path, content, "--product", "paroc-pro-100", "--quantities", str(tmp_path / "bill.csv"))
    (billed,) = csv_rows((tmp_path / "bill.csv").read_bytes())
    assert (billed["product"], float(billed["mass_kg"])) == (
        "paroc-pro-100",
        pytest.approx(100 * 20 * pi * 0.03 / 4, abs=1e-3),
    )


HEADINGS = "Element,Diameter (m),Width (m),Height (m),Length (m),Temp (°C),Insulation (mm),Product,"
HEADINGS += "Standard,Wind (m/s),Max heat flux (W/m²),Valves,Insulated flanges,Insulation code"
SHAPES = (
    "pipe,0.0603,,,7",
    "pipe,0.3239,,,",
    "pipe,0.0213,,,3",
    "duct,,0.6,0.4,9",
    "duct,0.4,,,9",
    "wall,,3,2,",
    "tank,2,,4,",
    "tank,,2,3,4",
    "sphere,5,,,",
)


@settings(max_examples=6, phases=[Phase.generate])
@given(random=st.randoms(use_true_random=True))
def test_a_row_equals_its_own_page(client, random):
    slugs, pick = [one.slug for one in products.products() if one.points], random.choice
    cells = (
        SHAPES,
        (-15, 6, 45, 90, 170, 380),
        ("", "", 0, 40),
        slugs,
        (ISO, ISO, "astm-c680"),
        (0, 3),
        ("", 90),
        ("", 2),
        ("", 4),
        ("", "H", "PP", "N"),
    )
    content = "\n".join([HEADINGS, *(",".join(str(pick(one)) for one in cells) for _row in range(30))])
    form = defaults_form(
        {"code": pick(["", "rite", "iecc"]), "code_climate_zone": "4", "max_heat_flow": pick(["", "80"])}, PAGE_STARTS
    )
    sized = SizedList.of(layout_from(read_file(content.encode()), {}), form, read_defaults(form), SI)
    solved = [line for line in sized.lines if line.pending]
    assert len(solved) > 15
    for line in solved:
        link = page_of(line.values, sized.summary["shared"], SI)
        page = client.get(link).context
        assert page["answer"], (line, page["form"].errors)
        result, problem, found = page["answer"].result, page["answer"].problem, line.results
        assert (found.thickness_m, found.surface_c) == pytest.approx(
            (result.body.thickness_m[0], result.worst_surface_c(problem.ambient.air_c))
        ), line
        assert found.heat_flow_w in (None, pytest.approx(result.heat_flow_w))
        if urlsplit(link).path != "/heat-flow/":
            # A row numbers its fittings among all that the list has columns for.
            said = {re.sub(r"Fitting \d", "", text) for text in (*line.messages, *page["form"].doubts())}
            assert {re.sub(r"Fitting \d", "", text) for text in page["answer"].warnings} <= said
