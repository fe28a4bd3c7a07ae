import stat
from urllib.error import HTTPError
from urllib.parse import urlencode

import pytest

from tests.server import serving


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
