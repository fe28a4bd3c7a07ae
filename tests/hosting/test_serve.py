import http.client
import json
import re
import socket
import stat
import subprocess
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlencode

import pytest

from tests.server import opener, serving
from tests.support import THESIS_PIPE


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("data")) as running:
        yield running


def test_a_first_start_serves_pages_styles_and_the_catalogue(server):
    assert "130.26" in server.get("/heat-flow/?fluid=300")
    assert "--accent" in server.get("/static/css/site.css")
    assert "paroc-pro-slab-350" in server.get("/api/v1/products")


def test_it_prints_its_address_and_how_to_create_an_admin(server):
    assert server.url in server.log.read_text()
    assert "createsuperuser" in server.log.read_text()


def test_the_key_is_private_and_debugging_is_off(server):
    assert stat.S_IMODE((server.log.parent / "secret-key").stat().st_mode) == 0o600
    with pytest.raises(HTTPError) as missing:
        server.get("/nowhere/")
    assert b"URLconf" not in missing.value.read()


def test_a_link_with_ten_full_tables_fits_but_an_endless_one_is_refused(server):
    table = "\r\n".join(f"{theta}.25; 0.0{400 + theta}" for theta in range(0, 500, 5))
    assert "Heat loss" in server.get("/heat-flow/?" + urlencode({f"layer{n}_table": table for n in range(1, 11)}))
    with pytest.raises(HTTPError, match=r"400|414"):
        server.get("/heat-flow/?fluid=" + "1" * 70_000)


def call(server, body):
    connection = http.client.HTTPConnection(server.url.removeprefix("http://"), timeout=30)
    connection.request("POST", "/api/v1/heat-flow", body, {"Content-Type": "application/json"})
    response = connection.getresponse()
    return response.status, response.getheader("Connection"), json.loads(response.read())


def test_a_chunked_body_is_read(server):
    body = json.dumps(THESIS_PIPE).encode()
    status, _connection, answer = call(server, iter([body[:20], body[20:]]))
    # Alonso Martín (2022), table 1.
    assert (status, answer["heat_flow_w"]) == (200, pytest.approx(130.26, abs=0.01))


@pytest.mark.parametrize(
    "body", [b" " * 300_000, b" " * 20_000_000, [b" " * 100_000] * 30], ids=["just", "far", "chunked"]
)
def test_a_body_that_is_too_large_gets_its_refusal_and_word_that_the_connection_ends(server, body):
    assert call(server, body)[:2] == (413, "close")


def test_switching_language_keeps_a_long_link(server):
    link = "/heat-flow/?" + urlencode({"layer1_table": "\n".join(f"{theta}.000001 0.0400001" for theta in range(100))})
    with opener.open(f"{server.url}/language/es/?{urlencode({'next': link})}") as response:
        assert (len(link) > 2048, response.url) == (True, server.url + link)


def test_the_images_health_check_ignores_a_proxy(server):
    dockerfile = (Path(__file__).parents[2] / "Dockerfile").read_text()
    check = json.loads(re.search(r"HEALTHCHECK .*\n +CMD (.*)", dockerfile)[1])[-1]
    proxied = check.replace("http://127.0.0.1:8000", server.url)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        proxy = {"http_proxy": f"http://127.0.0.1:{silent.getsockname()[1]}"}
        assert subprocess.run([sys.executable, "-c", proxied], env=proxy).returncode == 0
