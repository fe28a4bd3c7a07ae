import io

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from tests.support import figures, pdf_text, read_number, visible_text

# At RITE's own conductivity, so the cells are its table 1.2.4.2.1.
RITE = "/thickness-table/?from_size=DN25&to_size=DN100&temperatures=60;100;180;200&code=rite&layer1_conductivity=0.04"


def texts(grid):
    return {name: [cell.text for cell in cells] for name, cells in grid.rows}


def test_the_matrix_and_the_same_as_specifications_print_it(client):
    page = client.get(RITE)
    matrix, (specified,) = texts(page.context["view"]), page.context["answer"].grids
    assert (matrix["DN 25"], matrix["DN 100"], matrix["Flat"][0]) == (
        ["25", "25", "30", "×"],
        ["30", "40", "50", "×"],
        "40",
    )
    assert [heading.split()[0] for heading in specified.headings[1:]] == ["25", "30", "40", "50"]
    assert (texts(specified)["DN 25"], texts(specified)["DN 100"]) == (["100", "180", "", ""], ["", "60", "100", "180"])
    assert "C, the code" in visible_text(page)
    assert "× 1. DN 25, 200 °C, and 8 more: RITE's tables run" in visible_text(page)


@pytest.mark.parametrize(
    "query",
    [
        "units=us&from_size=DN15&to_size=DN25&schedule=80&temperatures=200 to 400 by "
        "200&surface_limit=110&rigid_sections=true&code=iecc",
        "pipe_series=en1057&from_size=en1057_15x0.7&to_size=en1057_22x0.9&temperatures=7, 60&code=geg&flat=false",
        "pipe_series=own&diameters=70 130&temperatures=5&humidity=80&condensation=dry",
        "pipe_series=own&diameters=70&temperatures=250&criterion=economic",
    ],
)
def test_each_cell_opens_its_own_calculation(client, query):
    page = client.get(f"/thickness-table/?{query}&layer1_conductivity=0.05&length=1")
    assert page.context["form"].errors == {}
    thickness, _heat, surface = page.context["answer"].views
    for (_name, cells), (_same, surfaces) in zip(thickness.rows, surface.rows, strict=True):
        for cell, at_surface in zip(cells, surfaces, strict=True):
            single = client.get(cell.url)
            if cell.value is None:
                assert single.context["answer"] is None
                continue
            assert single.context["link_notices"] == []
            assert read_number(single.context["answer"].figures[0].number) == cell.value
            units, body = single.context["form"].units, single.context["answer"].result.body
            assert units.convert(body.surface_c, "temperature") == pytest.approx(at_surface.value, abs=0.006)


def test_the_switch_is_kept_in_the_link(client):
    assert client.get(f"{RITE}&action=view:heat", follow=True).context["view"].key == "heat"


def test_the_downloads_hold_the_matrix_and_its_basis(client):
    spanish = {"Accept-Language": "es"}
    workbook = CalamineWorkbook.from_filelike(
        io.BytesIO(client.get(f"{RITE}&project==1%2B1&format=xlsx", headers=spanish).content)
    )
    assert workbook.get_sheet_by_name("Espesor").to_python()[3][:4] == ["DN 25", 25, 25, 30]
    assert ["Proyecto", "=1+1"] in workbook.get_sheet_by_index(4).to_python()
    report = client.get(f"{RITE}&format=pdf").content
    first = PdfReader(io.BytesIO(report)).pages[0].mediabox
    assert first.width > first.height
    for expected in ("DN 25 25 C 25 C 30 C × 1", "IT 1.2.4.2.1", "second-hand", "building code", "Air temperature"):
        assert expected in pdf_text(report)
    assert "certified" not in pdf_text(report)


@pytest.mark.parametrize(
    ("temperatures", "cause"),
    [
        ("1 to 41 by 1", "1 to 40"),
        ("1 to 1e9 by 1", "too many"),
        ("1 to 2 by 0", "too many"),
        ("60; hot", "not a number"),
    ],
)
def test_a_bad_list_is_refused_at_its_field(client, temperatures, cause):
    page = client.get("/thickness-table/", {"temperatures": temperatures, "surface_limit": 50})
    assert cause in page.context["form"].errors["temperatures"][0]


def test_a_code_shows_its_working_and_asks_for_what_it_lacks(client):
    link = "/heat-flow/?pipe_size=DN100&fluid=80&layer1_thickness=40&layer1_conductivity=0.046&code=rite"
    text = visible_text(client.get(f"{link}&code_continuous=true&procedure=1"))
    for expected in (
        "Fails by 14.3 mm; it needs 54.3 mm",
        "row 90 < D ≤ 140 mm, column 60 < θ ≤ 100 °C",
        "continuous running",
    ):
        assert expected in text.replace("\xa0", " ")
    assert list(client.get("/heat-flow/?code=en-12828").context["form"].errors) == ["code_class"]
    assert list(client.get("/heat-flow/?code=geg").context["form"].errors) == ["shell_thickness"]
    assert figures(client.get("/condensation/?code=rite&layer1_conductivity=0.04"))["Thickness"] == 40
