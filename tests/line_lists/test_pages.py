import io
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import timezone
from django_tasks_db.models import DBTaskResult
from python_calamine import CalamineWorkbook

from calculations.line_lists import jobs
from calculations.models import LineList
from tests.support import figures, read_number, visible_text
from thermal_calc.logs import DiscreetFormatter

from .support import DATA, EXPECTED_MM, FIELDS, csv_rows, required_mm

pytestmark = pytest.mark.django_db
PLAIN = (DATA / "plain.csv").read_bytes()


def upload(client, content=PLAIN, name="plant.csv"):
    """Returns the list's address."""
    return client.post("/line-list/", {"file": SimpleUploadedFile(name, content)})["Location"].removesuffix("review/")


def start(client, address, **fields):
    shown = client.get(f"{address}review/").context
    place = {
        "shown_for": shown["shown_for"],
        "sheet": shown["layout"].table.sheet.name,
        "header_row": shown["header_row"],
    }
    return client.post(f"{address}review/", FIELDS | place | {"action": "run"} | fields)


def work():
    for queued in DBTaskResult.objects.order_by("enqueued_at"):
        queued.task.call(*queued.args_kwargs["args"])


def finished(client, content=PLAIN, **fields):
    address = upload(client, content)
    start(client, address, **fields)
    work()
    return address


def test_totals_and_links_to_single_calculations(client):
    address = finished(client, PLAIN + b"L-106,60.3,hot,5\n")
    page, rows = client.get(address), csv_rows(client.get(f"{address}results.csv").content)
    assert read_number(page.context["figures"][0].number) == pytest.approx(
        sum(float(row["heat_flow_w"] or 0) for row in rows), abs=0.05
    )
    listed, (bill, _basis) = page.context["listing"]["table"], page.context["tables"]
    assert list(client.get(listed.links[0]).context["form"].errors) == ["fluid"]
    worst = client.get(address, {"sort": "heat"}).context["listing"]["table"]
    assert worst.rows[0][0].startswith("L-105")
    assert figures(client.get(worst.links[0]))["Thickness"] == float(rows[4]["required_thickness_mm"])
    assert sum(read_number(row[4]) for row in bill.rows) == 100


def test_a_list_without_lengths_claims_no_total(client):
    page = client.get(finished(client, "Outside diameter (mm),Temperature (°C)\n60.3,150\n".encode()))
    assert page.context["figures"][0].number == "–"
    assert page.context["tables"][0].rows[0][4:] == ["–"] * 4


def test_every_row_can_be_found_by_search_status_and_page(client):
    content = "Line,OD (mm),Temp (C)\nDrain,60.3,AMB\nBad,60.3,hot\n" + "".join(
        f"P{one},60.3,99\n" for one in range(60)
    )
    address = finished(client, content.encode())

    def shown(**query):
        return [row[0].split()[0] for row in client.get(address, query).context["listing"]["table"].rows]

    assert shown()[:3] == ["Bad", "Drain", "P0"]
    assert (shown(q="dra"), shown(status="error"), shown(q="nothing")) == (["Drain"], ["Bad"], [])
    assert shown(sort="row", page=2) == [f"P{one}" for one in range(48, 60)]


def test_a_name_is_mapped_once_and_a_row_with_one_that_is_not_is_never_ok(client):
    address = upload(client, b"Line,DN,Temp (C),Insulation code\nA,50,150,PP\nB,50,150,Z9\nC,80,150,z9")
    (column,) = client.get(f"{address}review/").context["mappings"]
    assert [(one["text"], one["count"], one["is_open"]) for one in column["cells"]] == [
        ("Z9", 2, True),
        ("PP", 1, False),
    ]
    for mapping, expected in (({}, ["ok", "warning", "warning"]), ({column["cells"][0]["field"]: "touch"}, ["ok"] * 3)):
        start(client, address, **mapping)
        work()
        assert [row["status"] for row in csv_rows(client.get(f"{address}results.csv").content)] == expected


def test_the_pages_own_insulant_is_a_curve_and_downloads_are_in_its_units(client):
    address = finished(client, b"DN,Temp (C)\n100,400", units="us", air="77", max_surface="122", hot_conductivity="")
    (row,) = csv_rows(client.get(f"{address}results.csv").content)
    single = "/thickness/surface-temperature/?pipe_size=DN100&fluid=400&air=25&emissivity=0.13"
    single += "&layer1_product=astm-c547-type-ii-iii"
    assert float(row["required_thickness_in"]) * 25.4 == pytest.approx(
        figures(client.get(single))["Thickness"], abs=0.02
    )
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(client.get(f"{address}results.xlsx").content))
    assert workbook.sheet_names == ["Results", "Design basis", "Totals", "Bill of quantities"]
    assert ["Conditions: Air temperature", "77 °F"] in workbook.get_sheet_by_name("Design basis").to_python()


def test_a_small_list_and_a_large_one_wait_in_different_queues(client):
    for rows in (1, 3001):
        start(client, upload(client, b"DN,Temp (C)" + b"\n50,150" * rows))
    assert [one.queue_name for one in DBTaskResult.objects.order_by("enqueued_at")] == ["small", "default"]


def test_the_page_asks_and_takes_the_answer(client):
    address = client.post("/line-list/", {"cells": "Size\tTemp (°C)\n2\t151,5"})["Location"].removesuffix("review/")
    assert "have no unit" in visible_text(start(client, address))
    start(client, address, unit0="NPS")
    work()
    assert required_mm(csv_rows(client.get(f"{address}results.csv").content)) == pytest.approx(EXPECTED_MM[:1], abs=0.3)


def test_a_bad_default_keeps_what_was_typed(client):
    form = start(client, upload(client), air="900", wind="3,5").context["form"]
    assert (list(form.errors), form.data["wind"]) == (["air"], "3,5")


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_example_is_understood_in_either_language(client, language):
    client.cookies["django_language"] = language
    address = finished(client, client.get("/line-list/example.xlsx").content)
    statuses = [row["status"] for row in csv_rows(client.get(f"{address}results.csv").content)]
    assert statuses == ["ok", "ok", "ok", "warning", "ok", "skipped"]


def test_only_the_uploading_session_reaches_a_list_until_it_is_deleted(client, admin_client):
    address, stranger = finished(client), Client()
    upload(stranger)
    for other in (Client(), stranger, admin_client):
        assert {other.get(address + page).status_code for page in ("", "review/", "results.csv", "results.xlsx")} == {
            404
        }
        assert other.post(f"{address}delete/").status_code == 404
    assert "no-store" in client.get(address)["Cache-Control"]
    client.post(f"{address}delete/")
    assert (client.get(address).status_code, LineList.objects.count()) == (404, 1)


def test_a_list_expires_after_a_day(client):
    address = finished(client)
    LineList.objects.update(created_at=timezone.now() - timedelta(hours=24, seconds=1))
    assert client.get(f"{address}results.csv").status_code == 404
    jobs.keep_house()
    assert not LineList.objects.exists()


def _worker_dies():
    LineList.objects.update(state="running", heard_at=timezone.now() - jobs.SILENCE * 2)


def test_a_job_whose_worker_died_is_run_again(client):
    address = upload(client)
    start(client, address)
    _worker_dies()
    assert "interrupted" in visible_text(client.get(address))
    work()
    assert LineList.objects.get().state == "done"


def test_the_second_time_it_says_that_it_failed(client):
    address = upload(client)
    start(client, address)
    for _time in range(2):
        _worker_dies()
        page = client.get(address)
    assert "could not be sized" in visible_text(page)


def test_a_failure_logs_nothing_of_the_list(client, monkeypatch, caplog):
    monkeypatch.setattr(jobs, "packed", lambda rows: float(rows[0].values["tag"]))
    caplog.handler.setFormatter(DiscreetFormatter())
    finished(client)
    assert LineList.objects.get().state == "failed"
    assert ("ValueError" in caplog.text, "L-101" in caplog.text) == (True, False)


def test_markup_in_a_list_stays_text(client):
    address = upload(client, b"Line<b>x,Size,Temp (C)\n<b>x,<b>x,<b>x\n<b>x,DN50,99", name="<b>x.csv")
    pages = [
        client.get(f"{address}review/"),
        start(client, address),
        work(),
        client.get(address),
        client.get("/line-list/"),
    ]
    assert not [page for page in pages if page and b"<b>x" in page.content]
