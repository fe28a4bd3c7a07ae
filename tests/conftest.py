import inspect

import pytest
from django.test import Client
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

from materials.releases import load_released_products

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
# Hypothesis also draws on the constants of whichever modules are loaded, which would undo the seed. No public setting
# turns that off, as of 6.177.
providers._get_local_constants = lambda: providers._local_constants


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as a failure")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        asked_for = inspect.signature(item.function).parameters.keys()
        # Every page reads the catalogue, which is no reason to try each on both kinds of database.
        only_reads = "client" in item.fixturenames and not asked_for & {"db", "catalogue", "editor", "editor_client"}
        if ({"db", "live_server"} & set(item.fixturenames) and not only_reads) or item.get_closest_marker("django_db"):
            item.add_marker("database")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome, report.longrepr = "failed", f"Skipping is not allowed: {report.longrepr[-1]}"
    return report


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        load_released_products()


@pytest.fixture
def catalogue(db):
    """It is loaded once, and again only after a test that commits has emptied the database."""
    load_released_products()


@pytest.fixture
def client(catalogue):
    return Client()


@pytest.fixture
def post(client):
    return lambda endpoint, body: client.post(f"/api/v1/{endpoint}", body, content_type="application/json")


@pytest.fixture
def editor(catalogue, django_user_model):
    user = django_user_model.objects.create_user("edith", password="a-test-password", is_staff=True)
    user.groups.add(user.groups.model.objects.get(name="Catalogue editors"))
    return user


@pytest.fixture
def editor_client(editor):
    client = Client()
    client.force_login(editor)
    return client
