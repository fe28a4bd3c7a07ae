import io
from dataclasses import replace
from types import SimpleNamespace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from python_calamine import CalamineWorkbook

from calculations.line_lists.results import Results
from calculations.pages.cases import CASES
from calculations.projects import results
from calculations.projects.revised_lists import compare
from materials.models import Revision
from materials.records import find_record, write_records
from tests.line_lists.test_pages import work
from tests.support import THESIS_LINK, THESIS_PIPE, figures, pdf_text, visible_text

from .support import CALCULATIONS, add_list, apply_basis, imported, names, preview_basis, rows, save_link, stored

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_any_calculation_is_saved_reopened_and_reported(client, case, units):
    page = client.get(f"/{case.path}", {"units": units})
    address = client.post(page.context["save_link"], {"name": "Mine", "new_name": "Job"})["Location"].partition("#")[0]
    (row,) = rows(client, address)
    assert (row["name"], row["has_failed"], bool(row["result"])) == ("Mine", False, True)
    assert figures(client.get(f"{address}items/{row['id']}/", follow=True)) == figures(page)
    report = pdf_text(client.get(f"{address}report.pdf").content).replace(" ", "")
    assert "".join(page.context["answer"].figures[0].number.split()) in report


def test_items_are_copied_reordered_renamed_deleted_and_brought_back(client):
    address = imported(client)
    main, branch = (row["id"] for row in rows(client, address))
    for action, expected in (
        (f"copy:{main}", ["Main", "Main (copy)", "Branch"]),
        (f"up:{branch}", ["Main", "Branch", "Main (copy)"]),
        (f"up:{main}", ["Main", "Branch", "Main (copy)"]),
        (f"delete:{branch}", ["Main", "Main (copy)"]),
        (f"down:{main}", ["Main (copy)", "Main"]),
        (f"restore:{branch}", ["Branch", "Main (copy)", "Main"]),
    ):
        client.post(f"{address}change/", {"do": action})
        assert names(client, address) == expected
    client.post(f"{address}items/{main}/settings/", {"name": "First", "place": "1", "version": "1"})
    assert names(client, address) == ["First", "Branch", "Main (copy)"]


def test_a_basis_shows_what_would_change_and_changes_only_what_follows_it(client, post):
    address = imported(client, [*CALCULATIONS, CALCULATIONS[0] | {"name": "Roof", "overrides": ["air_c"]}])
    before = rows(client, address)
    assert [row[0] for row in preview_basis(client, address, air_c="40").context["preview"].rows] == ["Main", "Branch"]
    assert rows(client, address) == before
    apply_basis(client, address, air_c="40")
    after = rows(client, address)
    expected_w = post("heat-flow", THESIS_PIPE | {"ambient": {"air_c": 40}}).json()["heat_flow_w"]
    assert f"{expected_w:.0f}\xa0W" in after[0]["result"]
    assert (after[2]["result"], after[2]["overrides"]) == (before[2]["result"], "Air temperature")
    assert not client.get(address).context["changed"].rows


def test_a_limit_or_a_code_reaches_the_items_that_it_suits_and_leaves_with_the_basis(client):
    cold = CALCULATIONS[1]["request"] | {"fluid_c": 5, "limits": {"heat_flow_w_m": 9}}
    address = imported(client, [*CALCULATIONS, {"name": "Cold", "case": "thickness", "request": cold}])
    apply_basis(client, address, surface_c="40", code="rite", code_location="outdoor")
    code = {"name": "rite", "location": "outdoor"}
    checked, hot, chilled = (item.request for item in stored(address).items.all())
    assert (checked["code"], hot["limits"], chilled["limits"]) == (
        code,
        {"surface_c": 40, "code": code},
        {"heat_flow_w_m": 9, "code": code},
    )
    apply_basis(client, address, surface_c="40")
    assert stored(address).items.all()[2].request["limits"] == {"heat_flow_w_m": 9}


def test_a_basis_is_applied_only_as_it_was_previewed(client):
    address = imported(client)
    token = preview_basis(client, address, air_c="40").context["previewed"]
    assert client.post(f"{address}basis/", {"air_c": "30", "action": "apply", "previewed": token}).context["again"]
    client.post(f"{address}change/", {"do": "rename", "name": "Other"})
    assert client.post(f"{address}basis/", {"air_c": "40", "action": "apply", "previewed": token}).status_code == 409
    assert stored(address).basis == {}
    assert list(preview_basis(client, address, air_c="900", efficiency="0").context["form"].errors) == [
        "air_c",
        "efficiency",
    ]


@pytest.mark.parametrize(("choice", "overrides", "air_c"), [("own", ["air_c"], 20), ("follow", [], 35)])
def test_what_is_saved_keeps_its_own_values_or_takes_the_basis(client, choice, overrides, air_c):
    address = imported(client, [], basis={"air_c": 35, "wind_m_s": 0})
    client.post(client.get(THESIS_LINK).context["save_link"], {"project": stored(address).pk, "basis": choice})
    item = stored(address).items.get()
    assert (item.overrides, item.request["ambient"]["air_c"]) == (overrides, air_c)


def test_the_second_of_two_editors_gets_a_conflict_and_loses_nothing(client):
    address = imported(client)
    first, second = (save_link(client, address, 0, fluid=fluid) for fluid in (100, 200))
    assert client.post(first).status_code == 302
    refused = client.post(second, {"name": "Mine"})
    assert (refused.status_code, "Someone has changed this item" in visible_text(refused)) == (409, True)
    client.post(second, {"name": "Mine", "as_new": "1"})
    assert [item.request["fluid_c"] for item in stored(address).items.all()] == [100, 300, 200]
    client.post(second, {"replace": refused.context["item"].version})
    assert stored(address).items.first().request["fluid_c"] == 200


def test_a_lists_next_revision_keeps_its_corrections_and_shows_what_differs(client):
    address = imported(client, [])
    item = add_list(client, address)
    revised = b"Rev,Ins. code,Tag,Length (m),Temp (C),Bore\n2,W7,A,12,150,50\n2,PP,B,20,400,100\n2,w7,D,5,90,80"
    review = client.post(f"{item}revise/", {"file": SimpleUploadedFile("rev2.csv", revised)})["Location"]
    shown = client.get(review).context
    assert shown["layout"].questions == []
    client.post(review, shown["posted"] | {"action": "run", "cold_product": "cryogel-z"})
    work()
    client.post(f"/projects/save/list/{review.split('/')[2]}/")
    page = client.get(item).context
    assert [row[:2] for row in page["changes"].rows] == [
        ["B", "Needs another thickness"],
        ["D", "New"],
        ["C", "Gone"],
        ["A", "Changed, at the same thickness"],
    ]
    assert [row[1] for row in page["listing"]["table"].rows] == ["OK"] * 3
    # No row is cold, but the list cannot be opened without its default for one.
    assert "cryogel-z" in stored(address).items.get().slugs
    assert [row[0] for row in preview_basis(client, address, air_c="40").context["preview"].rows] == ["Lines"]


def test_segments_under_one_tag_are_told_apart():
    def rows(*diameters_m):
        return [
            SimpleNamespace(values={"tag": "A", "diameter": one}, status="ok", results=Results(to_buy_m=one / 2))
            for one in diameters_m
        ]

    assert compare(rows(0.06, 0.1, 0.2), rows(0.1, 0.2))["lines"] == [["A", "gone", 0.03, None]]


def test_an_issued_revision_stays_as_it_was_and_the_project_says_what_has_changed(client, monkeypatch):
    address = imported(client, basis={"air_c": 20})
    add_list(client, address)
    client.post(f"{address}issue/", {"label": "A", "author": "R. Ibarra"})
    issued = client.get(f"{address}revisions/1.pdf").content
    text = pdf_text(issued)
    for expected in (
        "Boiler house",
        "Revision A",
        "Checked and signed",
        "Air temperature 20",
        "2. Branch",
        "3. Lines",
        "0.092",
    ):
        assert expected in text
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(client.get(f"{address}revisions/1.xlsx").content))
    assert workbook.sheet_names[:5] == ["Cover", "Design basis", "Summary", "Calculations", "3. Lines"]
    assert client.post(f"{address}issue/", {"label": "A"}).status_code == 409

    product = find_record("paroc-pro-100")
    write_records(
        [replace(product, points=tuple((theta, 2 * value) for theta, value in product.points))], Revision.Cause.IMPORT
    )
    assert [row[0] for row in client.get(address).context["changed"].rows] == ["Branch"]
    assert client.get(f"{address}revisions/1.pdf").content == issued
    assert [300, 0.092] in stored(address).revisions.get().frozen["products"][0]["points"]
    client.post(f"{address}change/", {"do": "noted"})
    assert not client.get(address).context["changed"].rows

    stored(address).items.filter(name="Main").update(result={"heat_flow_w": 99.0})
    monkeypatch.setattr(results, "__version__", "9.0")
    assert [row[0] for row in client.get(address).context["changed"].rows] == ["Main"]


def test_it_opens_with_as_many_queries_however_many_items_it_has(client):
    counts = []
    for copies in (1, 20):
        address = imported(client, CALCULATIONS * copies)
        with CaptureQueriesContext(connection) as queries:
            client.get(address)
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_markup_in_a_name_stays_text(client):
    markup = '<b>x #panic("x")'
    address = imported(client, [CALCULATIONS[0] | {"name": markup}], name=markup)
    for page in ("/projects/", address, f"{address}basis/", save_link(client, address, 0)):
        assert b"<b>x" not in client.get(page).content
    assert markup in pdf_text(client.get(f"{address}report.pdf").content)
