import json
from dataclasses import replace

import pytest

from calculations.solver.working import ranges
from materials import models
from materials.models import ConductivityPoint, Product, Revision
from materials.records import find_record, write_records
from materials.releases import load_released_products


def test_the_thesis_catalogue_is_whole(catalogue):
    from_thesis = Product.objects.filter(source__contains="Alonso")
    assert from_thesis.count() == 99
    assert ConductivityPoint.objects.filter(product__in=from_thesis).count() == 713


@pytest.mark.parametrize(
    ("slug", "present", "absent_c", "printed"),
    [
        ("paroc-pro-wired-mat-660", (660, 0.213), None, "0.213"),
        ("paroc-pro-wired-mat-680-80", None, 660, "0.213"),
        ("paroc-pro-100", (300, 0.092), 350, "350"),
        ("paroc-pro-dl1-layer-dl2", (300, 0.092), 350, "350"),
        ("paroc-pro-120", (300, 0.085), 350, "350"),
        ("paroc-pro-140", (300, 0.085), 350, "350"),
        ("paroc-pro-dl1-layer-dl1", (300, 0.085), 350, "350"),
        ("isover-tech-loose-wool-stone", (250, 0.073), 400, "400"),
    ],
)
def test_misprints_are_corrected_and_the_note_keeps_what_was_printed(catalogue, slug, present, absent_c, printed):
    product = find_record(slug)
    assert present is None or present in product.points
    assert absent_c not in dict(product.points)
    assert printed in product.notes


def test_a_restart_keeps_an_admins_edit(catalogue):
    Product.objects.filter(slug="paroc-pro-100").update(name="Edited")
    ConductivityPoint.objects.filter(product__slug="paroc-pro-100").delete()
    assert load_released_products() == 0
    assert (find_record("paroc-pro-100").name, find_record("paroc-pro-100").points) == ("Edited", ())


def test_a_later_release_adds_its_products_and_corrects_only_those_that_no_editor_touched(catalogue, tmp_path):
    Product.objects.filter(slug="paroc-pro-100").update(name="Edited")
    write_records([find_record("paroc-pro-120")], Revision.Cause.RESTORE, "edith")
    untouched = find_record("paroc-pro-140")
    later = [
        {"slug": slug, "manufacturer": "PAROC", "name": "From the release", "points": [[10, 0.03]]}
        for slug in ("paroc-pro-100", "paroc-pro-120", "paroc-pro-140", "new")
    ]
    (tmp_path / "0099-later.json").write_text(json.dumps(later))
    assert [load_released_products(tmp_path), load_released_products(tmp_path)] == [1, 0]
    assert (find_record("paroc-pro-100").name, find_record("new").points) == ("Edited", ((10, 0.03),))
    assert find_record("paroc-pro-120").name == "PAROC Pro 120"
    assert find_record("paroc-pro-140") == replace(untouched, name="From the release", points=((10, 0.03),))
    history = Revision.objects.filter(product__slug="paroc-pro-140")
    assert [one.record["name"] for one in history] == ["From the release", untouched.name]


def test_whatever_the_catalogue_accepts_the_solver_accepts():
    assert (ranges.MATERIAL_TEMPERATURE.low, ranges.MATERIAL_TEMPERATURE.high) == (models.LOWEST_C, models.HIGHEST_C)
    assert (ranges.CONDUCTIVITY.low, ranges.CONDUCTIVITY.high) == (models.LEAST_CONDUCTIVITY, models.MOST_CONDUCTIVITY)
    assert ranges.MAX_TABLE_POINTS == models.MOST_POINTS
