import json
import tempfile
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.contrib.auth.models import Group, User
from django.core.management import BaseCommand, CommandError, call_command
from django.core.serializers.base import DeserializationError
from django.db import IntegrityError, transaction

from calculations.models import Project
from materials.models import LoadedRelease, Manufacturer, Product, Revision
from materials.releases import load_released_products

from ...database import prepare_database


class Command(BaseCommand):
    help = "Replace the catalogue, its history, the accounts and the projects from a backup: all, or nothing."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--replace", action="store_true", help="even if this database has accounts, edits or projects of its own"
        )

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        content = _read_backup(file)
        prepare_database()
        if not replace and (
            User.objects.exists()
            or Project.objects.exists()
            or Revision.objects.exclude(cause=Revision.Cause.RELEASE).exists()
        ):
            raise CommandError(
                "This database has accounts, edits or projects, which restoring would lose. Add --replace to go on."
            )
        try:
            # Django tells a dump's format by its name, which a backup is free to have any of.
            with transaction.atomic(), tempfile.NamedTemporaryFile(suffix=".json") as named:
                named.write(content)
                named.flush()
                for model in (Project, Revision, Product, Manufacturer, LoadedRelease, User, Group):
                    model.objects.all().delete()
                call_command("loaddata", named.name, verbosity=0)
                load_released_products()
        except (DeserializationError, IntegrityError) as error:
            raise CommandError(f"Nothing was restored: {error}") from error
        self.stdout.write(f"Restored {Product.objects.count()} products and {User.objects.count()} accounts.")
        self.stdout.write(f"Restored {Project.objects.count()} projects.")


def _read_backup(file: Path) -> bytes:
    try:
        content = file.read_bytes()
        if any(entry["model"] == "materials.loadedrelease" for entry in json.loads(content)):
            return content
    except OSError as error:
        raise CommandError(f"{file}: {error.strerror}.") from error
    except (ValueError, TypeError, KeyError):
        pass
    raise CommandError(f"{file} is not a whole backup of Thermal Calc.")
