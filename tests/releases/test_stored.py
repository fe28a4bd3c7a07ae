"""What users stored with a release opens, whole: its database, its backup and its catalogue sheets."""

import io
import json
import re
import sqlite3
from collections import defaultdict
from contextlib import closing
from datetime import UTC, datetime, timedelta
from email import message_from_string
from urllib.error import HTTPError
from urllib.request import Request
from urllib.response import addinfourl

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.server import PASSWORD, Visitor, run, serving

from .reading import PRODUCTS, admin_address, cells, results, row_links, submit, text_of
from .record_stored import DATABASE, EDITED, ENVIRONMENT, IMPORTED, RESTORED, RETIRED, SI_SETTINGS
from .recorded import assert_same_results, recorded_file, recorded_json

LISTS = recorded_json("line-lists.json")
UNITS = {"finished": "si", "queued": "us"}
TOUCHED = {EDITED, RETIRED, RESTORED, IMPORTED}
# Columns of the release's own tables, so no later change can rename them here.
EXPIRING = {
    "calculations_linelist": ("created_at", "heard_at"),
    "django_tasks_database_dbtaskresult": ("enqueued_at", "started_at", "finished_at"),
    "django_session": ("expire_date",),
}


@pytest.fixture(scope="module")
def upgraded(tmp_path_factory):
    """The release's database, as if its server had been stopped ten minutes ago."""
    data = tmp_path_factory.mktemp("upgraded")
    (data / DATABASE).write_bytes(recorded_file(DATABASE))
    since = datetime.now(UTC) - datetime.fromisoformat(LISTS["recorded_at"]) - timedelta(minutes=10)
    with closing(sqlite3.connect(data / DATABASE)) as database, database:
        for table, columns in EXPIRING.items():
            for column in columns:
                database.execute(
                    f"UPDATE {table} SET {column} = datetime({column}, ?)", [f"{since.total_seconds():.0f} seconds"]
                )
    with serving(data, "--workers=1", **ENVIRONMENT) as server:
        yield server


@pytest.fixture(scope="module")
def restored(tmp_path_factory):
    data = tmp_path_factory.mktemp("restored")
    (data / "released.json").write_bytes(recorded_file("backup.json"))
    done = run(data, "restore", data / "released.json")
    assert done.returncode == 0, done.stderr
    with serving(data, "--workers=1", "--no-worker") as server:
        yield server


@pytest.fixture(scope="module", params=["upgraded", "restored"])
def site(request):
    """A server, its editor, and what it held before any test changed it: a new backup and a new export."""
    server, editor = request.getfixturevalue(request.param), Visitor()
    data = server.log.parent
    done = run(data, "backup", data / "now.json")
    assert done.returncode == 0, done.stderr
    editor.log_in(server, "editor", PASSWORD)
    exported = editor.get(f"{server.url}{PRODUCTS}export/?format=csv")
    return server, editor, json.loads((data / "now.json").read_bytes()), exported


@pytest.fixture
def owner(upgraded):
    """The browser that uploaded the lists, with the cookie that the release gave it."""
    visitor = Visitor()
    headers = message_from_string(f"Set-Cookie: sessionid={LISTS['sessionid']}; Path=/")
    visitor.cookies.extract_cookies(addinfourl(io.BytesIO(), headers, upgraded.url), Request(upgraded.url))
    return visitor


def entries(backup, model):
    return {entry["pk"]: entry["fields"] for entry in backup if entry["model"] == model}


def histories(backup):
    products, found = entries(backup, "materials.product"), defaultdict(list)
    for _key, one in sorted(entries(backup, "materials.revision").items()):
        found[products[one["product"]]["slug"]].append(
            one["record"] | {name: one[name] for name in ("made_at", "author", "cause")}
        )
    return found


def products_in(sheet):
    """Each product's rows, in the released columns."""
    (headings, *rows), released = cells(sheet), cells(recorded_file("catalogue.csv"))[0]
    assert headings[: len(released)] == released
    found = defaultdict(list)
    for row in rows:
        found[row[0]].append(row[: len(released)])
    return found


def assert_shows(page, numbers):
    text = text_of(page)
    assert [one for one in numbers if f" {' '.join(one.split())} " not in text] == []


def test_the_accounts_keep_their_passwords_and_rights(site):
    server, editor, _backup, _exported = site
    admin = Visitor()
    admin.log_in(server, "admin", PASSWORD)
    assert " editor " in text_of(admin.get(f"{server.url}/admin/auth/user/"))
    assert editor.preview_import(server, f"slug,name\n{EDITED},Another".encode())
    with pytest.raises(HTTPError, match="403"):
        editor.get(f"{server.url}/admin/auth/user/")


def test_every_product_keeps_its_history(site):
    _server, _editor, backup, _exported = site
    now = histories(backup)
    for slug, versions in histories(recorded_json("backup.json")).items():
        # A later version may correct a product that it supplied, but none that an editor has changed.
        assert len(now[slug]) == len(versions) if slug in TOUCHED else len(now[slug]) >= len(versions), slug
        for before, after in zip(versions, now[slug], strict=False):
            assert {name: after.get(name) for name in before} == before


def test_every_product_is_as_it_was_unless_its_history_says_otherwise(site):
    _server, _editor, backup, exported = site
    before, after = histories(recorded_json("backup.json")), histories(backup)
    now = products_in(exported)
    for slug, rows in products_in(recorded_file("catalogue.csv")).items():
        corrected = slug not in TOUCHED and len(after[slug]) > len(before[slug])
        assert slug in now
        assert corrected or now[slug] == rows, slug


def test_a_retired_product_stays_retired_and_its_links_open(site):
    server, *_rest = site
    offered = {one["slug"] for one in json.loads(server.get("/api/v1/products"))}
    assert TOUCHED - offered == {RETIRED}
    assert "Cryogel" in server.get(f"/materials/{RETIRED}/")


def test_a_version_from_the_old_history_can_be_restored(site):
    server, editor, _backup, _exported = site
    history = f"{admin_address(editor, server, RESTORED)}history/"
    page = editor.get(history)
    assert "A mistaken name" in text_of(page)
    editor.post(history, {"revision": re.search(r'name="revision" value="(\d+)"', page.decode())[1]})
    assert "A mistaken name" in server.get(f"/materials/{RESTORED}/")


@pytest.mark.parametrize("state", ["finished", "queued"])
def test_a_line_list_gives_its_page_its_links_and_its_downloads(upgraded, owner, state):
    recorded = LISTS[state]
    address = upgraded.url + recorded["address"]
    assert recorded["address"] in owner.get(f"{upgraded.url}/line-list/").decode()
    owner.wait_for(address, "results.csv")
    page = owner.get(address)
    assert_shows(page, recorded["figures"])
    links = row_links(page)
    for tag, figures in recorded["links"].items():
        assert_shows(owner.get(upgraded.url + links[tag]), figures)
    for file_format in ("csv", "xlsx"):
        assert_same_results(
            recorded["results"], results(owner.get(f"{address}results.{file_format}")), units=UNITS[state]
        )


def test_a_line_list_stays_private(upgraded):
    with pytest.raises(HTTPError, match="404"):
        upgraded.get(LISTS["finished"]["address"])


@pytest.mark.parametrize(
    ("state", "changes", "same_as"), [("uploaded", SI_SETTINGS, "finished"), ("queued", {"action": "run"}, "queued")]
)
def test_a_line_list_can_be_sized_from_its_stored_file_and_settings(upgraded, owner, state, changes, same_as):
    address = upgraded.url + LISTS[state]["address"]
    assert submit(owner, f"{address}review/", changes) == address
    owner.wait_for(address, "results.csv")
    assert_same_results(LISTS[same_as]["results"], results(owner.get(f"{address}results.csv")), units=UNITS[same_as])


@pytest.mark.parametrize("name", ["catalogue.csv", "catalogue.xlsx"])
def test_a_released_catalogue_sheet_imports_whole(editor_client, name):
    preview = editor_client.post(f"{PRODUCTS}import/", {"file": SimpleUploadedFile(name, recorded_file(name))})
    key = re.search(r'name="preview" value="(\w+)"', preview.content.decode())
    assert key, text_of(preview.content)
    editor_client.post(f"{PRODUCTS}import/", {"preview": key[1]})
    now = products_in(editor_client.get(f"{PRODUCTS}export/?format=csv").getvalue())
    released = products_in(recorded_file("catalogue.csv"))
    assert {slug: now[slug] for slug in released} == released
