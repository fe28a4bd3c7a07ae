import io
from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from python_calamine import CalamineWorkbook

from materials.importing import plan_import
from materials.models import Product, Revision
from materials.records import ProductRecord, find_record, read_records, write_records
from tests.support import visible_text

IMPORT, EXPORT = "/admin/materials/product/import/", "/admin/materials/product/export/"
CLEAN = """\
slug,manufacturer,name,family,forms,max_service_c,temperature_c,conductivity_w_mk
,Ñandú,Lámina 80,stone_wool,slab wired_mat,1250,50,0.04
,,,,,,100.5,0.046
"""
SPANISH = CLEAN.replace(",", ";").replace(".", ",")
EXPECTED = ProductRecord(
    "nandu-lamina-80",
    "Ñandú",
    "Lámina 80",
    "stone_wool",
    ("slab", "wired_mat"),
    max_service_c=1250,
    points=((50, 0.04), (100.5, 0.046)),
)


def upload(client, data):
    return client.post(IMPORT, {"file": SimpleUploadedFile("catalogue.csv", data)})


def apply(client, preview):
    return client.post(IMPORT, {"preview": preview.context["key"]}, follow=True)


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_export_then_import_changes_nothing_and_formulas_stay_text(editor_client, file_format):
    awkward = replace(
        EXPECTED, name="=1+1", source="'@x", notes='- a, "b"\n+c', thicknesses_mm=(12.7, 20.125), density_kg_m3=1.125
    )
    write_records([awkward], Revision.Cause.EDIT)
    exported = editor_client.get(EXPORT, {"format": file_format}).content
    plan = plan_import(exported)
    assert (plan.errors, plan.changes, plan.unchanged) == ([], [], 134)
    if file_format == "csv":
        assert b",'=1+1," in exported
    else:
        assert any(
            "=1+1" in row
            for row in CalamineWorkbook.from_filelike(io.BytesIO(exported)).get_sheet_by_index(0).to_python()
        )


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode(),
        SPANISH.encode("cp1252"),
        SPANISH.replace("1250", "1.250").encode("utf-8-sig"),
        SPANISH.replace(";", "\t").encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        ("Catálogo, 2026\n\n" + SPANISH.replace("\n", "\r\n;;;\r\n")).encode("cp1252"),
        CLEAN.replace("max_service_c", " MAX SERVICE (°C) ").replace("stone_wool", "Stone Wool").encode(),
    ],
)
def test_files_as_people_save_them(db, data):
    plan = plan_import(data)
    assert (plan.errors, [change.after for change in plan.changes]) == ([], [EXPECTED])


def test_a_preview_changes_nothing_until_it_is_applied(editor_client):
    before = find_record("cryogel-z")
    preview = upload(editor_client, b"slug,max_service_c\nCryogel-Z,130\n")
    assert "125 130" in visible_text(preview)
    assert find_record("cryogel-z") == before
    apply(editor_client, preview)
    assert find_record("cryogel-z") == replace(before, max_service_c=130)
    assert Revision.objects.first().author == "edith"


def test_importing_a_new_product_twice_makes_it_once(editor_client):
    apply(editor_client, upload(editor_client, CLEAN.encode()))
    assert (find_record(EXPECTED.slug), plan_import(CLEAN.encode()).changes) == (EXPECTED, [])


def test_every_error_is_placed_and_nothing_is_imported(editor_client):
    before = read_records()
    rows = [
        ",,,,,,100.5,0.05",
        ",,,,,,200,zero",
        ",,,,,900,,",
        "x,Acme,X,cork,,,10,-1",
        "y,,,,,,10,",
        ",ISOVER,TECH Loose Wool,,,,,",
        "x,,,,,,20,0,04",
    ]
    preview = upload(editor_client, (CLEAN + "\n".join(rows)).encode())
    assert [(error.row, error.column.split()[0]) for error in preview.context["errors"]] == [
        (4, "G"), (5, "H"), (6, "F"), (7, "D"), (7, "H"), (8, "A"), (8, "H"), (9, "A"), (10, "H"), (10, "I"),
    ]  # fmt: skip
    assert "out of date" in visible_text(apply(editor_client, preview))
    assert read_records() == before


def test_an_ambiguous_number_is_not_guessed(catalogue):
    (error,) = plan_import(b"slug;max_service_c\ncryogel-z;1.250").errors
    assert "1250 or 1.25" in error.cause


def test_a_preview_is_not_applied_over_someone_elses_change(editor_client):
    preview = upload(editor_client, b"slug,name\ncryogel-z,Mine\npyrogel-xte,Mine too")
    Product.objects.filter(slug="cryogel-z").update(notes="Theirs")
    assert "out of date" in visible_text(apply(editor_client, preview))
    assert not Product.objects.filter(name__in=["Mine", "Mine too"]).exists()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"x" * (5 * 1024**2 + 1), "5 MB"),
        (b"\n", "empty"),
        (b"a,b\n1,2", "No header"),
        (b"PK\x03\x04junk", "damaged"),
        (b"\x89PNG\r\n\x1a\n\0\0\x81", "not a workbook"),
    ],
    ids=range(5),
)
def test_unusable_files_are_refused_with_the_cause(editor_client, data, cause):
    assert cause in upload(editor_client, data).context["refusal"]
