import json
import time
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.db import OperationalError
from django.db.models import F
from django.test import Client

from materials.models import Product
from tests.support import THESIS_PIPE, visible_text


def test_api_calls_past_the_limit_get_429_until_the_minute_is_over(settings, monkeypatch):
    settings.API_CALLS_PER_MINUTE, client = 2, Client(REMOTE_ADDR="192.0.2.10")

    def call(forwarded="198.51.100.1"):
        return client.post(
            "/api/v1/heat-flow", THESIS_PIPE, content_type="application/json", headers={"X-Forwarded-For": forwarded}
        )

    # With no proxy declared, a forwarded address is not believed.
    *allowed, refused = (call(f"198.51.100.{number}") for number in range(3))
    assert ([one.status_code for one in allowed], refused.status_code) == ([200, 200], 429)
    assert "2 calls a minute" in refused.json()["errors"][0]["message"]
    later = time.time() + int(refused["Retry-After"]) + 1
    monkeypatch.setattr(time, "time", lambda: later)
    assert call().status_code == 200


def test_reports_and_uploads_share_a_limit_that_leaves_pages_alone(db, settings):
    settings.FILES_PER_MINUTE, client = 2, Client(REMOTE_ADDR="2001:db8::1")
    assert client.get("/heat-flow/?format=pdf").status_code == 200
    assert client.post("/line-list/", {"cells": "a\tb"}).status_code == 302
    assert client.get("/heat-flow/?format=pdf", REMOTE_ADDR="2001:db8::2").status_code == 429
    assert client.get("/heat-flow/").status_code == 200


def test_a_json_body_has_a_limit(post):
    body = json.dumps(THESIS_PIPE)
    assert post("heat-flow", body.ljust(256 * 1024)).status_code == 200
    refused = post("heat-flow", body.ljust(256 * 1024 + 1))
    assert (refused.status_code, "256 kB" in refused.json()["errors"][0]["message"]) == (413, True)


def test_five_failed_logins_lock_that_name_out_at_that_address(editor, client):
    def log_in(password, **extra):
        return client.post("/admin/login/", {"username": "edith", "password": password}, **extra).status_code

    assert [log_in("wrong") for _attempt in range(5)] == [200, 200, 200, 200, 429]
    assert log_in("a-test-password") == 429
    assert log_in("a-test-password", REMOTE_ADDR="192.0.2.7") == 302


def test_tries_during_a_lockout_do_not_lengthen_it(editor, client):
    def log_in(password, minutes_later=0):
        AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=minutes_later))
        return client.post("/admin/login/", {"username": "edith", "password": password}).status_code

    assert [log_in("wrong") for _attempt in range(5)][-1] == 429
    assert [log_in("a-test-password", 7), log_in("wrong", 7), log_in("a-test-password", 2)] == [429, 429, 302]


@pytest.mark.parametrize("address", ["product/?family=%00", "product/?q=a%00", "manufacturer/?name=%00"])
def test_a_nul_in_an_admins_address_is_refused(editor_client, address):
    assert editor_client.get(f"/admin/materials/{address}").status_code == 400


def test_the_health_check_follows_the_database(db, client, monkeypatch):
    assert client.get("/healthz").status_code == 200

    def fail():
        raise OperationalError

    monkeypatch.setattr(Product.objects, "exists", fail)
    assert client.get("/healthz").status_code == 503


@pytest.mark.django_db
def test_error_pages_say_what_to_do(monkeypatch):
    client = Client(raise_request_exception=False, enforce_csrf_checks=True)
    monkeypatch.setattr("materials.views.read_records", lambda: 1 / 0)
    for response, status, advice in (
        (client.get("/nowhere/"), 404, "Check the address"),
        (client.get("/line-list/00000000-0000-0000-0000-000000000000/"), 404, "24 hours"),
        (client.post("/line-list/"), 403, "reload the page"),
        (client.get("/materials/"), 500, "try it again"),
    ):
        assert (response.status_code, advice in visible_text(response)) == (status, True)
    assert list(client.get("/api/v1/nowhere").json()) == ["errors"]
