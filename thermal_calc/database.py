import fcntl
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import OperationalError, connection

from materials.releases import load_released_products

from .secret_key import unusable_folder

# Any number that nothing else in the database uses.
_PREPARATION_LOCK = 12_241_680


@contextmanager
def _one_at_a_time() -> Iterator[None]:
    if connection.vendor != "postgresql":
        try:
            lock = (settings.DATA_FOLDER / "preparing.lock").open("w")
        except OSError as error:
            raise CommandError(unusable_folder(settings.DATA_FOLDER, error)) from error
        with lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_PREPARATION_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_PREPARATION_LOCK])


@contextmanager
def _explaining_failure() -> Iterator[None]:
    try:
        yield
    except OperationalError as error:
        raise CommandError(f"The database cannot be used: {error}") from error


def database_exists() -> bool:
    with _explaining_failure():
        return bool(connection.introspection.table_names())


def prepare_database() -> int:
    """Bring the tables and the catalogue up to date, even if others start too. Returns how many products it added."""
    with _explaining_failure(), _one_at_a_time():
        call_command("migrate", interactive=False, verbosity=0)
        return load_released_products()


def pool_connections() -> None:
    """For a web process, whose many threads would otherwise each keep a connection to PostgreSQL."""
    if connection.vendor == "postgresql":
        pool = {"min_size": 0, "max_size": settings.DATABASE_CONNECTIONS, "max_idle": 60, "timeout": 8}
        connection.settings_dict["OPTIONS"]["pool"] = pool
        connection.settings_dict["CONN_MAX_AGE"] = 0
