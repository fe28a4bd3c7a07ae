"""The sheet readers on damaged and senseless files. Seeded and quick; FUZZ_FACTOR lengthens it."""

import contextlib
import csv
import io
import json

from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.line_lists.defaults import defaults_form, read_defaults
from calculations.line_lists.reading.header import read_file
from calculations.line_lists.reading.lines import read_lines
from calculations.line_lists.review import layout_from, review_context
from calculations.line_lists.sized_list import SizedList
from calculations.line_lists.summary import packed, unpacked
from calculations.line_lists.views import results_context
from materials.importing import apply_changes, plan_import
from tests.support import FUZZ_FACTOR
from thermal_calc.common.sheets.sheet import SheetError
from thermal_calc.common.units import SI

from .support import DATA

DEFAULTS = {"hot_conductivity": "0.05", "cold_conductivity": "0.036", "max_surface": "50", "humidity": "80"}
DEFAULTS |= {"code": "rite", "audit": "limits", "energy_price": "0.05", "cost_per_m2": "40"}
_CELLS = (
    st.text("0123456789.,/-+e\"' ½°DN()", max_size=7)
    | st.text(max_size=4)
    | st.sampled_from(
        [
            "SAT",
            "ET",
            "N",
            "Cu",
            "tank",
            "duct",
            "wall",
            "50+40",
            "4, 6",
            "600x400",
            "1±2",
            '"',
            "",
            "DN50",
            '2"',
            "60.3",
            "150",
            "-20",
            "0",
            "1e308",
            "1e-320",
            "1,500",
            "AMB",
            "ISO",
            "v",
            "cryogel-z",
            "slab",
            "yes",
            "mm",
            "=A1",
            "9" * 400,
        ]
    )
)
_LINE_HEADINGS = [
    "Insulation",
    "Tracing",
    "Hold temp (°C)",
    "Steam pressure (barg)",
    "Pipe material",
    "Valves",
    "Element",
    "Width (mm)",
    "Height (mm)",
    "Line",
    "Size",
    "DN",
    "OD (mm)",
    "Diameter",
    "Temp",
    "Length (ft)",
    "Thickness",
    "Humidity",
    "Air",
    "Wind",
    "Product",
    "Jacket",
    "Standard",
    "Orientation",
    "Emissivity",
    "Conductivity",
    "Max heat loss",
    "",
]
_PRODUCT_HEADINGS = [
    "manufacturer",
    "name",
    "family",
    "forms",
    "retired",
    "notes",
    "thicknesses_mm",
    "min_service_c",
    "max_service_c",
    "density_kg_m3",
    "density_max_kg_m3",
    "min_diameter_mm",
]


@st.composite
def files(draw, always, sometimes):
    header = [*always, *draw(st.lists(st.sampled_from(sometimes), max_size=4, unique=True))]
    rows = draw(st.lists(st.lists(_CELLS, min_size=max(len(header) - 1, 0), max_size=len(header)), max_size=5))
    text = io.StringIO()
    csv.writer(text, delimiter=draw(st.sampled_from(",;\t")), escapechar="\\").writerows([header, *rows])
    return text.getvalue().encode(draw(st.sampled_from(["utf-8", "utf-16", "cp1252"])), "replace")


@st.composite
def damaged(draw, names):
    data = bytearray((DATA / draw(st.sampled_from(names))).read_bytes())
    for _change in range(draw(st.integers(1, 4))):
        place = draw(st.integers(0, len(data) - 1))
        data[place : place + draw(st.integers(0, 1))] = draw(st.binary(max_size=1))
    return bytes(data)


def go_through(data):
    with contextlib.suppress(SheetError):
        sheets = read_file(data)
        layout = layout_from(sheets, {})
        lines = [] if layout.questions else read_lines(layout)
        review_context(sheets, layout, lines, SI)
        if lines:
            form = defaults_form(DEFAULTS, {})
            sized = SizedList.of(layout, form, read_defaults(form), SI)
            assert all(line.messages or line.results.surface_c is not None for line in sized.lines)
            assert len(list(csv.reader(io.StringIO(sized.as_csv().decode(), newline="")))) == len(lines) + 1
            sized.as_workbook()
            results_context(json.loads(json.dumps(sized.summary)), unpacked(packed(sized.rows)), {}, SI)


@settings(max_examples=250 * FUZZ_FACTOR)
@given(
    data=files(["NPS", "Operating temp (°C)"], _LINE_HEADINGS)
    | files([], _LINE_HEADINGS).filter(bool)
    | damaged(["plain.csv", "spanish-excel.csv"])
)
def test_any_line_list_is_refused_or_gets_a_result_for_every_row(catalogue, data):
    go_through(data)


@settings(max_examples=20 * FUZZ_FACTOR)
@given(data=damaged(["project-line-list.xlsx", "plain.xls", "plain.ods"]))
def test_so_is_a_damaged_workbook(db, data):
    go_through(data)


@settings(max_examples=150 * FUZZ_FACTOR)
@given(data=files(["slug", "manufacturer", "name", "temperature_c", "conductivity_w_mk"], _PRODUCT_HEADINGS[2:]))
def test_a_catalogue_file_that_shows_no_error_can_be_applied(db, data):
    with contextlib.suppress(SheetError):
        plan = plan_import(data)
        if not plan.errors:
            assert all(change.differences for change in plan.changes)
            apply_changes(plan.changes, "editor")
            assert plan_import(data).changes == []
