import contextlib
import json
import os
import re
import signal
import threading
import time
from html import unescape
from http.client import HTTPException

import pytest

from tests.projects.support import CALCULATIONS, project_file
from tests.server import Visitor, run, serving


def content(visitor, server, path):
    return json.loads(visitor.get(f"{server.url}{path}project.json"))


def imported(visitor, server, file):
    return visitor.post(f"{server.url}/projects/import/", {}, file)[0].removeprefix(server.url)


@pytest.mark.parametrize("target", ["sqlite", "postgres"])
def test_a_backup_holds_projects_with_their_links_and_revisions(request, tmp_path, target):
    environment = request.getfixturevalue("postgres")[0] if target == "postgres" else {}
    visitor, old, new = Visitor(), tmp_path / "old", tmp_path / "new"
    old.mkdir()
    new.mkdir()
    with serving(old, "--no-worker") as server:
        path = imported(visitor, server, project_file())
        visitor.post(f"{server.url}{path}issue/", {}, form_at=server.url + path)
        before = content(visitor, server, path)
    assert run(old, "backup", tmp_path / "first").returncode == 0
    assert "Restored 1 projects" in run(new, "restore", tmp_path / "first", **environment).stdout
    assert run(new, "backup", tmp_path / "second", **environment).returncode == 0
    assert run(new, "restore", tmp_path / "second", "--replace", **environment).returncode == 0
    with serving(new, "--no-worker", **environment) as server:
        after = content(visitor, server, path)
    # A backup keeps times to the millisecond.
    for one in (before, after):
        one["revisions"][0]["issued_at"] = one["revisions"][0]["issued_at"][:23]
    assert after == before


def test_a_server_that_is_killed_during_a_save_leaves_the_old_state_or_the_new(tmp_path):
    """A basis rewrites every item, over and over, until the server dies."""
    visitor, applied = Visitor(), []
    with serving(tmp_path, "--no-worker", "--workers=1") as server:
        entries = [CALCULATIONS[0] | {"result": {}, "overrides": []}] * 60
        path = imported(visitor, server, project_file(entries, basis={"air_c": 1}))
        address = f"{server.url}{path}basis/"

        def keep_saving():
            with contextlib.suppress(OSError, HTTPException):
                for air_c in range(2, 90):
                    page = visitor.post(address, {"air_c": air_c, "action": "preview"})[1]
                    token = unescape(re.search(r'name="previewed" value="([^"]*)"', page)[1])
                    applied.append(air_c)
                    visitor.post(address, {"air_c": air_c, "action": "apply", "previewed": token})

        saver = threading.Thread(target=keep_saving)
        saver.start()
        while len(applied) < 2 and saver.is_alive():
            time.sleep(0.001)
        time.sleep(0.04)
        os.killpg(server.process.pid, signal.SIGKILL)
        saver.join()
    with serving(tmp_path, "--no-worker") as server:
        found = content(visitor, server, path)
    assert found["basis"]["air_c"] in applied[-2:]
    assert [one["request"]["ambient"]["air_c"] for one in found["calculations"]] == [found["basis"]["air_c"]] * 60
