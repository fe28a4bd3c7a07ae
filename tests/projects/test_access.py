import logging
from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from calculations.models import Item, Project
from calculations.projects import store, urls
from calculations.projects.views import project as project_views
from tests.support import THESIS_LINK, pdf_text, visible_text
from thermal_calc.logs import DiscreetFormatter

from .support import CALCULATIONS, add_list, imported, importing, names, project_file, rows, stored

pytestmark = pytest.mark.django_db
CALCULATOR = "items/{calculation}/1/heat-flow/"
QUERY = THESIS_LINK.partition("/?")[2]
# By the route's name: its address, the methods that it takes, and whether a reader may use it.
VIEWS = {
    "project": ("", "GET", True),
    "project-file": ("project.json", "GET", True),
    "project-draft": ("report.xlsx", "GET", True),
    "project-issued": ("revisions/1.pdf", "GET", True),
    "project-item": ("items/{list}/", "GET", True),
    "project-list-file": ("items/{list}/results.csv", "GET", True),
    "project-calculator": (f"{CALCULATOR}?{QUERY}", "GET", True),
    "project-save-item": (f"{CALCULATOR}save/?{QUERY}", "GET POST", False),
    "project-item-settings": ("items/{list}/settings/", "GET POST", False),
    "project-revise": ("items/{list}/revise/", "POST", False),
    "project-basis": ("basis/", "GET POST", False),
    "project-issue": ("issue/", "POST", False),
    "project-change": ("change/", "POST", False),
    "project-delete": ("delete/", "GET POST", False),
}


def test_every_view_of_a_project_is_listed():
    routes = (one for one in (*urls._of_a_project, *urls._of_an_item) if hasattr(one, "name"))
    assert {one.name for one in routes} == VIEWS.keys()


def test_every_view_as_a_stranger_a_reader_and_an_editor(client, admin_client):
    address = imported(client)
    add_list(client, address)
    client.post(f"{address}issue/")
    project, (calculation, _other, listed) = stored(address), rows(client, address)
    other = imported(client, [])
    posted = {"same_file": "1", "version": "1"}
    for path, methods, is_open in VIEWS.values():
        place = path.format(calculation=calculation["id"], list=listed["id"])
        for method in methods.split():

            def ask(who, key, place=place, method=method):
                return (
                    who.get(f"/projects/{key}/{place}")
                    if method == "GET"
                    else who.post(f"/projects/{key}/{place}", posted)
                )

            for key in (f"e-{'0' * 32}", project.pk, project.edit_key[:-1], project.read_key.replace("r-", "e-")):
                assert ask(admin_client, key).status_code == 404
            version = stored(address).version
            read = ask(Client(), project.read_key)
            assert (read.status_code, stored(address).version) == (200 if is_open else 403, version), place
            assert project.edit_key.encode() not in read.content
            if place.startswith("items/") and "save" not in place:
                assert ask(client, other.split("/")[2]).status_code == 404
            edited = ask(client, project.edit_key)
            assert edited.status_code in (200, 302), place
            assert ("noindex" in edited["X-Robots-Tag"], "no-store" in edited["Cache-Control"]) == (True, True)
            assert edited["Referrer-Policy"] == "same-origin"
    assert not Project.objects.filter(pk=project.pk).exists()


def test_a_browser_lists_its_own_and_a_replaced_link_opens_nothing(client):
    address, reader = imported(client), Client()
    assert Client().get("/projects/").context["projects"] == []
    old = f"/projects/{stored(address).read_key}/"
    reader.get(old)
    assert [one.may_edit for one in reader.get("/projects/").context["projects"]] == [False]
    assert reader.post(reader.get(THESIS_LINK).context["save_link"], {"project": stored(address).pk}).status_code == 409
    client.post(f"{address}change/", {"do": "new-read-link"})
    new = client.post(f"{address}change/", {"do": "new-edit-link"})["Location"]
    assert [reader.get(one).status_code for one in (old, address, new)] == [404, 404, 200]
    assert [one.url for one in client.get("/projects/").context["projects"]] == [new.partition("#")[0]]


def test_no_key_is_in_a_report_a_file_or_a_log(client, monkeypatch, caplog):
    address = imported(client)
    project = stored(address)
    calculator = client.get(f"{address}items/{rows(client, address)[0]['id']}/")["Location"]
    texts = [
        pdf_text(client.get(one).content).replace(" ", "")
        for one in (f"{address}report.pdf", f"{calculator}&format=pdf")
    ]
    texts.append(client.get(f"{address}project.json").content.decode())
    monkeypatch.setattr(project_views, "refresh", None)
    caplog.handler.setFormatter(DiscreetFormatter())
    with caplog.at_level(logging.ERROR):
        assert Client(raise_request_exception=False).get(address).status_code == 500
    assert "/projects/KEY/" in caplog.text
    assert not [text for text in (*texts, caplog.text) if project.edit_key in text or project.read_key in text]


def test_a_host_can_let_only_its_users_create(client, settings, django_user_model):
    address = imported(client)
    settings.PROJECTS_NEED_SIGN_IN = True
    saving = client.get(THESIS_LINK).context["save_link"]
    for response in (client.post("/projects/"), importing(client, project_file()), client.post(saving)):
        assert response["Location"].startswith("/sign-in/?next=")
    assert client.post(saving, {"project": stored(address).pk})["Location"].startswith(address)
    django_user_model.objects.create_user("ana", password="a-test-password")
    client.post("/sign-in/", {"username": "ana", "password": "a-test-password"})
    client.post("/projects/", {"name": "Hers"})
    assert Project.objects.count() == 2


def test_it_is_kept_unless_the_host_sets_an_expiry_which_its_page_shows(client, settings):
    address = imported(client)
    client.post(f"{address}change/", {"do": f"delete:{rows(client, address)[0]['id']}"})
    long_ago = timezone.now() - timedelta(days=89)
    Project.objects.update(changed_at=long_ago)
    Item.objects.exclude(deleted_at=None).update(deleted_at=long_ago)
    store.keep_house()
    assert (names(client, address), Item.objects.count()) == (["Branch"], 1)
    settings.PROJECT_DAYS = 90
    assert f"deletes the project on {timezone.now() + timedelta(days=1):%Y-%m-%d}" in visible_text(client.get(address))
    settings.PROJECT_DAYS = 88
    assert client.get(address).status_code == 404
    store.keep_house()
    assert not Project.objects.exists()


@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [("MOST_ITEMS", 2, "2 items"), ("MOST_MB", 0.007, "MB"), ("ALL_PROJECTS_MB", 0.007, "used up")],
)
def test_past_a_limit_it_refuses_and_still_lets_a_project_shrink(client, monkeypatch, settings, limit, value, cause):
    address = imported(client)
    if limit == "ALL_PROJECTS_MB":
        settings.ALL_PROJECTS_MB = value
    else:
        monkeypatch.setattr(store, limit, value)
    key = rows(client, address)[0]["id"]
    for refused in (
        client.post(f"{address}change/", {"do": f"copy:{key}"}),
        importing(client, project_file(CALCULATIONS * 2)),
    ):
        assert (refused.status_code, cause in visible_text(refused)) == (413, True)
    assert (Project.objects.count(), Item.objects.count()) == (1, 2)
    assert client.post(f"{address}change/", {"do": f"delete:{key}"}).status_code == 302


def test_creating_has_a_rate(client, settings):
    settings.FILES_PER_MINUTE = 2
    statuses = [client.post("/projects/", REMOTE_ADDR="192.0.2.16").status_code for _project in range(3)]
    assert statuses == [302, 302, 429]
