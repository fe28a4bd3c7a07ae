import errno
import os
import re
import resource
import tempfile
from html import unescape
from pathlib import Path
from urllib.error import HTTPError

import pytest
from django.core.management import CommandError
from django.db import connection

from calculations.line_lists import jobs
from calculations.models import LineList
from tests.line_lists.support import FIELDS, FLAGS, run_command, workbook
from tests.server import Visitor, serving
from thermal_calc.common.sheets.workbook import Sheet, as_workbook

LIST = b"Line,DN,Temp (C)\nA-SECRET-TAG,100,200\n"


def children_of(pid):
    return list(map(int, Path(f"/proc/{pid}/task/{pid}/children").read_text().split()))


def test_while_no_file_can_grow_calculations_go_on_and_the_rest_say_why_not(tmp_path):
    """A limit on the size of files stands in for a full disk."""
    with serving(tmp_path, "--workers=1", "--no-worker") as server:
        visitor, (worker,) = Visitor(), children_of(server.process.pid)
        resource.prlimit(worker, resource.RLIMIT_FSIZE, (0, resource.RLIM_INFINITY))
        assert "paroc-pro-100" in server.get("/api/v1/products")
        assert visitor.get(f"{server.url}/heat-flow/?format=pdf").startswith(b"%PDF")
        table = unescape(re.search(r'href="([^"]+format=xlsx)"', server.get("/thickness-table/"))[1])
        assert visitor.get(server.url + table).startswith(b"PK")
        assert server.get("/healthz").startswith("degraded")
        for path, file in (("/line-list/", LIST), ("/projects/", None)):
            with pytest.raises(HTTPError) as refused:
                visitor.post(server.url + path, {}, file)
            assert (refused.value.code, b"disk is full" in refused.value.read()) == (507, True)

        resource.prlimit(worker, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))
        assert server.get("/healthz") == "ok\n"
        assert "/review/" in visitor.post(f"{server.url}/line-list/", {}, LIST)[0]


def test_a_deleted_list_is_in_no_file(tmp_path):
    def holding_it():
        return [one.name for one in tmp_path.iterdir() if b"A-SECRET-TAG" in one.read_bytes()]

    with serving(tmp_path, "--workers=1", "--no-worker") as server:
        visitor = Visitor()
        review, _page = visitor.post(f"{server.url}/line-list/", {}, LIST)
        assert holding_it()
        visitor.post(review.replace("/review/", "/delete/"), {}, form_at=review)
        assert not holding_it()


def test_a_workbook_is_written_without_a_temporary_file(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "nowhere"))
    assert as_workbook([Sheet("Lines", [["Tag"], ["A"]])]).startswith(b"PK")


def test_a_failed_run_leaves_the_earlier_result(catalogue, tmp_path, monkeypatch):
    def full(_descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    earlier, _printed = run_command(tmp_path, LIST, *FLAGS)
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(CommandError, match="No space"):
        run_command(tmp_path, LIST.replace(b"200", b"300"), *FLAGS)
    assert (tmp_path / "out.csv").read_bytes() == earlier
    assert {one.name for one in tmp_path.iterdir()} == {"in", "out.csv"}


@pytest.mark.django_db
def test_a_nul_in_a_cell_spoils_only_its_row(catalogue):
    rows = [["Line", "DN", "Temp (°C)", "Jacket", "Odd\0 (m)"], ["A\0", 100, 200, "Al\0x"], ["B", 100, "2\0" + "0"]]
    line_list = LineList.objects.create(owner="me", name="list", upload=workbook(rows))
    jobs.start(line_list, {"posted": FIELDS, "language": "en", "units": "si"})
    jobs.size_line_list.call(str(line_list.pk), 1)
    line_list.refresh_from_db()
    assert line_list.state == LineList.State.DONE, connection.vendor
    assert (line_list.summary["counts"]["warning"], line_list.summary["counts"]["error"]) == (1, 1)
