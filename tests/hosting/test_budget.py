"""No test here is timed: a budget is spent by making it nothing."""

import threading
from contextlib import contextmanager

import pytest

from tests.support import THESIS_PIPE, visible_text
from thermal_calc.common import turns


@contextmanager
def a_heavy_request():
    """It holds the turn, in a thread of its own."""
    holding, done = threading.Event(), threading.Event()

    def work():
        with turns.budgeted():
            turns.take_turn(is_heavy=True)
            holding.set()
            done.wait()

    thread = threading.Thread(target=work)
    thread.start()
    holding.wait()
    try:
        yield
    finally:
        done.set()
        thread.join()


@pytest.fixture
def everything_is_heavy(monkeypatch):
    monkeypatch.setattr(turns, "_LIGHT_SECONDS", -1)


@pytest.mark.parametrize("places", [1, 2], ids=["no place to wait", "too long a wait"])
def test_a_busy_server_refuses_heavy_work_and_keeps_the_form(
    client, post, settings, monkeypatch, everything_is_heavy, places
):
    settings.HEAVY_REQUESTS = places
    monkeypatch.setattr(turns, "_FIRST_WAIT_SECONDS", 0.01)
    with a_heavy_request():
        page, live = client.get("/heat-flow/?fluid=287"), client.get("/heat-flow/?fluid=287", HTTP_HX_REQUEST="true")
        call, upload = post("heat-flow", THESIS_PIPE), client.get("/recommend/?format=pdf")
        assert client.get("/healthz").status_code == 200
    for refused in (page, live, call, upload):
        assert (refused.status_code, int(refused["Retry-After"]) > 0) == (503, True)
    for refused in (page, live):
        assert ("busy" in visible_text(refused), b'value="287"' in refused.content) == (True, True)
    assert "busy" in call.json()["errors"][0]["message"]
    assert client.get("/heat-flow/?fluid=287").status_code == 200


def test_light_work_never_waits(client, settings, monkeypatch):
    settings.HEAVY_REQUESTS = 1
    monkeypatch.setattr(turns, "_LIGHT_SECONDS", 1e6)
    with a_heavy_request():
        assert client.get("/heat-flow/").status_code == 200
        assert client.get("/heat-flow/?format=pdf").status_code == 503


def test_work_that_outlasts_its_time_is_stopped_and_gives_up_its_turn(
    client, settings, monkeypatch, everything_is_heavy
):
    monkeypatch.setattr(turns, "_TURN_SECONDS", -1)
    settings.HEAVY_REQUESTS, settings.HEAVY_SECONDS = 1, 0
    refused = client.get("/thickness/surface-temperature/")
    assert (refused.status_code, "limit of 0 seconds" in visible_text(refused)) == (503, True)
    settings.HEAVY_SECONDS = 1000
    assert client.get("/thickness/surface-temperature/").status_code == 200
