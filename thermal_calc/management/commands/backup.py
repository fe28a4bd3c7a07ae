import os
import tempfile
from argparse import ArgumentParser
from pathlib import Path
from typing import Any, TextIO

from django.core.management import BaseCommand, CommandError, call_command
from django.db import connection, transaction

from ...database import database_exists, prepare_database

_OPENING = b'[{"model": '
_KEPT = (
    "auth.group",
    "auth.user",
    "materials",
    "calculations.project",
    "calculations.item",
    "calculations.issuedrevision",
)


def _may_be_replaced(file: Path) -> bool:
    if not file.exists():
        return True
    with file.open("rb") as existing:
        return existing.read(len(_OPENING)) in (b"", _OPENING)


def _dump(file: TextIO) -> None:
    with transaction.atomic(), connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            # One moment's view of every table, even while an import commits.
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        call_command("dumpdata", *_KEPT, natural_foreign=True, stdout=file)


class Command(BaseCommand):
    help = "Write the catalogue, its history, the accounts and the projects to one file, from either kind of database."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        # Run with the wrong settings, as from cron, it must not put a new database's contents over a good backup.
        if not database_exists():
            raise CommandError("There is no database here yet. Check THERMAL_CALC_DATA or DATABASE_URL.")
        prepare_database()
        try:
            if not _may_be_replaced(file):
                raise CommandError(f"{file} exists and is not a backup, so it is left alone.")
            # It holds password hashes and projects' keys, so it is private. It replaces an older one only once whole.
            with tempfile.TemporaryDirectory(dir=file.parent) as folder:
                draft = Path(folder) / "backup"
                draft.touch(0o600)
                with draft.open("w", encoding="utf-8") as dump:
                    _dump(dump)
                    dump.flush()
                    os.fsync(dump.fileno())
                draft.replace(file)
        except OSError as error:
            raise CommandError(f"{file}: {error.strerror}.") from error
        self.stdout.write(f"Wrote {file}")
