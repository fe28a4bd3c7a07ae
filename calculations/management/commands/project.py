from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError

from thermal_calc.common.files import write_whole
from thermal_calc.common.language import in_language
from thermal_calc.common.units import SYSTEMS
from thermal_calc.database import prepare_database

from ...models import Item
from ...projects.files import MOST_FILE_MB, read
from ...projects.report import Report
from ...projects.results import IMPORTED, Describer, calculate, is_same, own_products
from ...projects.store import RefusedError


class Command(BaseCommand):
    help = "Recalculate a project's file, and write its report. Nothing is stored."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="as a project's page exports it")
        parser.add_argument("-o", "--output", type=Path, required=True, help="a .pdf or .xlsx file to write")
        parser.add_argument("--language", choices=list(dict(settings.LANGUAGES)), default="en", help="of the report")

    def handle(self, *args: Any, file: Path, output: Path, language: str, **options: Any) -> None:
        if output.suffix.lower() not in (".pdf", ".xlsx"):
            raise CommandError("--output must end in .pdf or .xlsx.")
        if output.resolve() == file.resolve():
            raise CommandError("--output is the input file. Choose another name.")
        try:
            if file.stat().st_size > MOST_FILE_MB * 1024**2:
                raise CommandError(f"The file is larger than the limit of {MOST_FILE_MB} MB.")
            prepare_database()
            project, items, _revisions = read(file.read_bytes())
            with own_products(project):
                for item in items:
                    self._recalculate(item, Describer(SYSTEMS[project.units]))
                with in_language(language):
                    report = Report(project, items)
                    write_whole(output, report.pdf() if output.suffix.lower() == ".pdf" else report.workbook())
        except RefusedError as error:
            raise CommandError(str(error)) from error
        except OSError as error:
            raise CommandError(f"{error.filename}: {error.strerror}.") from error
        if failed := [item.name for item in items if "error" in item.result]:
            raise CommandError(f"The report is written, but these have no result: {', '.join(failed)}.")

    def _recalculate(self, item: Item, describe: Describer) -> None:
        before = item.result
        if item.stamp == IMPORTED:
            calculate(item)
        now = item.result.get("error") or describe(item.result)
        if not is_same(before, item.result):
            now += f" (it was {describe.change(before, item.result)[0]})"
        encoding = getattr(self.stdout, "encoding", None) or "utf-8"
        self.stdout.write(f"{item.name}: {now}".encode(encoding, "replace").decode(encoding))
