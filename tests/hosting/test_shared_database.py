import json
from concurrent.futures import ThreadPoolExecutor
from urllib.error import HTTPError

import psycopg
import pytest

from tests.line_lists.support import DATA, EXPECTED_MM, FIELDS, csv_rows, required_mm
from tests.server import PASSWORD, Visitor, create_admin, run, serving


def folders(tmp_path, *names):
    for name in names:
        (tmp_path / name).mkdir()
        yield tmp_path / name


def edit(visitor, server, name):
    visitor.log_in(server, "admin", PASSWORD)
    applying = visitor.preview_import(server, f"slug,name\ncryogel-z,{name}".encode())
    visitor.post(f"{server.url}/admin/materials/product/import/", applying)


def test_two_servers_and_their_two_workers_share_one_database(postgres, tmp_path):
    (environment, administration), (here, there) = postgres, folders(tmp_path, "a", "b")
    with serving(here, wait=False, **environment) as first, serving(there, wait=False, **environment) as second:
        servers = first.wait(), second.wait()
        assert sum("Added" in one.log.read_text() for one in servers) == 1

        visitor, content = Visitor(), (DATA / "plain.csv").read_bytes()
        for address in [visitor.start_line_list(first, content, FIELDS) for _list in range(6)]:
            visitor.wait_for(second.url + address, "Download CSV")
            assert required_mm(csv_rows(visitor.get(f"{second.url}{address}results.csv"))) == pytest.approx(
                EXPECTED_MM, abs=0.3
            )
        with psycopg.connect(environment["DATABASE_URL"]) as database:
            claims = database.execute(
                "SELECT jsonb_array_length(worker_ids) FROM django_tasks_database_dbtaskresult"
            ).fetchall()
            assert claims == [(1,)] * 6
            loaded = "SELECT count(DISTINCT product_id), count(*) - count(DISTINCT record) FROM materials_revision"
            assert database.execute(loaded).fetchone() == (len(json.loads(first.get("/api/v1/products"))), 0)

        create_admin(here, **environment)
        edit(visitor, first, "Edited once")
        assert all("Edited once" in one.get("/heat-flow/?layer1_product=cryogel-z") for one in servers)

        name = environment["DATABASE_URL"].rpartition("/")[2]
        administration.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        administration.execute(
            "SELECT pg_terminate_backend(pid, 2000) FROM pg_stat_activity WHERE datname = %s", [name]
        )
        with pytest.raises(HTTPError, match="503"):
            first.get("/healthz")
        administration.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")
        visitor.wait_for(second.url + visitor.start_line_list(first, content, FIELDS), "Download CSV")


def test_a_web_process_keeps_to_its_few_connections(postgres, tmp_path):
    environment, administration = postgres
    with serving(tmp_path, "--workers=1", "--no-worker", **environment) as server, ThreadPoolExecutor(12) as pool:
        assert all("130.26" in page for page in pool.map(server.get, ["/heat-flow/?fluid=300"] * 60))
        name = environment["DATABASE_URL"].rpartition("/")[2]
        (count,) = administration.execute("SELECT count(*) FROM pg_stat_activity WHERE datname = %s", [name]).fetchone()
    assert 1 <= count <= 2


def test_simultaneous_first_starts_on_sqlite_load_the_catalogue_once(tmp_path):
    with serving(tmp_path, "--no-worker", wait=False) as first, serving(tmp_path, "--no-worker", wait=False) as second:
        assert sum("Added" in one.log.read_text() for one in (first.wait(), second.wait())) == 1


@pytest.mark.parametrize("target", ["sqlite", "postgres"])
def test_a_backup_restores_the_catalogue_its_history_and_the_accounts(request, tmp_path, target):
    environment = request.getfixturevalue("postgres")[0] if target == "postgres" else {}
    (old, new), backup = folders(tmp_path, "old", "new"), tmp_path / "backup"
    with serving(old, "--no-worker") as server:
        create_admin(old)
        edit(Visitor(), server, "Édited")
        products = json.loads(server.get("/api/v1/products"))
        assert run(old, "backup", backup).returncode == 0

    assert f"Restored {len(products)} products and 1 accounts" in run(new, "restore", backup, **environment).stdout
    assert "--replace" in run(new, "restore", backup, **environment).stderr
    with serving(new, "--no-worker", **environment) as server:
        # The two kinds of database sort names differently.
        assert {one["slug"]: one for one in json.loads(server.get("/api/v1/products"))} == {
            one["slug"]: one for one in products
        }
        edit(Visitor(), server, "Edited again")
    counted = run(new, "shell", "-v0", "-c", "print(Revision.objects.filter(author='admin').count())", **environment)
    assert counted.stdout.strip() == "2"


def test_a_damaged_backup_changes_nothing(tmp_path):
    backup = tmp_path / "backup.json"
    create_admin(tmp_path)
    run(tmp_path, "backup", backup)
    whole = backup.read_text()
    for damaged, cause in (
        (whole[:-500], "not a whole backup"),
        (whole.replace(": 0.036", ": -1"), "Nothing was restored"),
    ):
        backup.write_text(damaged)
        assert cause in run(tmp_path, "restore", backup, "--replace").stderr
    run(tmp_path, "backup", backup)
    assert backup.read_text() == whole


def test_a_backup_overwrites_nothing_by_mistake(tmp_path):
    other = tmp_path / "notes.txt"
    other.write_text("Keep me")
    assert "no database" in run(tmp_path, "backup", tmp_path / "backup.json").stderr
    create_admin(tmp_path)
    assert "not a backup" in run(tmp_path, "backup", other).stderr
    assert other.read_text() == "Keep me"


# The products and their points are written by then, and only the history is still to come.
_KILLED_MID_IMPORT = """
import os, signal
from materials.importing import apply_changes, plan_import
Revision.objects.bulk_create = lambda *arguments: os.kill(os.getpid(), signal.SIGKILL)
sheet = b"slug,manufacturer,name,temperature_c,conductivity_w_mk\\ncryogel-z,Acme,Changed,1,1\\nnew,Acme,New,1,1"
apply_changes(plan_import(sheet).changes, "admin")
"""


@pytest.mark.parametrize("database", ["sqlite", "postgres"])
def test_a_kill_during_an_import_leaves_everything_as_it_was(request, tmp_path, database):
    environment = request.getfixturevalue("postgres")[0] if database == "postgres" else {}
    create_admin(tmp_path, **environment)
    run(tmp_path, "backup", tmp_path / "before", **environment)
    assert run(tmp_path, "shell", "-c", _KILLED_MID_IMPORT, **environment).returncode == -9
    run(tmp_path, "backup", tmp_path / "after", **environment)
    assert (tmp_path / "after").read_text() == (tmp_path / "before").read_text()
