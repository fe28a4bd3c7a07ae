import re
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from thermal_calc.common.sheets.cells import column_letters
from thermal_calc.common.sheets.reading import SheetError, check_size
from thermal_calc.common.sheets.writing import as_csv, as_xlsx
from thermal_calc.common.tables import heading
from thermal_calc.common.units import SI, find_unit
from thermal_calc.database import prepare_database

from ...line_lists.batch import calculate
from ...line_lists.columns import COLUMNS, units_of
from ...line_lists.defaults import Defaults, defaults_form, read_defaults
from ...line_lists.header import MOST_HEADER_ROWS, MOST_MB, Table, find_table, read_file
from ...line_lists.headings import guess_meaning
from ...line_lists.layout import IGNORED, Corrections, Layout, understand
from ...line_lists.lines import read_lines
from ...line_lists.output import result_rows, typed_rows
from ...line_lists.summary import count_statuses
from ...solver import STANDARDS


def _default_flags() -> dict[str, str]:
    """With their help. Each is read as the page's field of the same name reads it."""
    flags = {"standard": f"{' or '.join(STANDARDS)}; the first is the default"}
    for name, column in COLUMNS.items():
        if column.kind and (default := column.default):
            value = "" if default.value is None else f" (default: {SI.convert(default.value, column.kind):g})"
            text = f"{heading(column.label, SI.symbol(column.kind))}. {default.hint}{value}"
            flags[name] = text.replace("%", "%%")
    flags["emissivity"] = "of the jacket (default: 0.44)"
    return flags | {"series": "commercial thicknesses: metric (the default), inch or elastomeric"}


class Command(BaseCommand):
    help = "Size or check every line of a line list, and write it back with the results."
    requires_system_checks = []

    def create_parser(self, prog_name: str, subcommand: str, **options: Any) -> Any:
        parser = super().create_parser(prog_name, "line-list", **options)
        # Or `--air -5,5` would be taken for two flags.
        parser._negative_number_matcher = re.compile(r"^-\d")
        return parser

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="CSV, tab-separated text, XLSX, XLS or ODS")
        parser.add_argument("-o", "--output", type=Path, required=True, help="a .csv or .xlsx file to write")
        defaults = parser.add_argument_group("defaults, for what the file lacks")
        for name, text in _default_flags().items():
            defaults.add_argument(f"--{name.replace('_', '-')}", help=text)
        for prefix, lines in (("", "all lines"), ("cold-", "cold lines, if they differ")):
            material = defaults.add_mutually_exclusive_group()
            material.add_argument(f"--{prefix}product", help=f"a catalogue slug, for {lines}")
            material.add_argument(f"--{prefix}conductivity", help=f"W/(m·K), for {lines}")
        layout = parser.add_argument_group("corrections, where the file is misunderstood")
        layout.add_argument("--sheet", default="", help="the sheet's name")
        layout.add_argument("--header-row", type=int, help="the header's first row, from 1")
        layout.add_argument("--header-rows", type=int, choices=range(1, MOST_HEADER_ROWS + 1), help="its height")
        layout.add_argument(
            "--column",
            action="append",
            default=[],
            metavar="MEANING=LETTER",
            help=f"MEANING is one of: {', '.join([*COLUMNS, IGNORED])}",
        )
        layout.add_argument(
            "--unit", action="append", default=[], metavar="MEANING=UNIT", help="such as size=NPS or temperature=°F"
        )
        layout.add_argument("--decimal-mark", choices=[".", ","], help="settles numbers such as 1,500")
        layout.add_argument(
            "--dates-are-fractions", action="store_true", help="read a size that became 2 January as 1/2"
        )

    def handle(self, *args: Any, file: Path, output: Path, **options: Any) -> None:
        if output.suffix.lower() not in (".csv", ".xlsx"):
            raise CommandError("--output must end in .csv or .xlsx.")
        if output.resolve() == file.resolve():
            raise CommandError("--output is the input file. Choose another name.")
        try:
            layout, defaults = self._read(file, options)
            lines = read_lines(layout)
            calculate(lines, defaults, SI, lambda share: None)
            if output.suffix.lower() == ".xlsx":
                output.write_bytes(as_xlsx(typed_rows(layout.table, lines), "Results"))
            else:
                output.write_bytes(as_csv(result_rows(layout.table, lines), for_excel=False))
        except SheetError as error:
            raise CommandError(str(error)) from error
        except OSError as error:
            raise CommandError(f"{error.filename}: {error.strerror}.") from error
        self._describe(layout, defaults)
        self._say(
            f"{len(lines)} rows: " + ", ".join(f"{count} {status}" for status, count in count_statuses(lines).items())
        )

    def _read(self, file: Path, options: dict[str, Any]) -> tuple[Layout, Defaults]:
        check_size(file.stat().st_size, MOST_MB)
        sheets = read_file(file.read_bytes())
        table = find_table(sheets, options["sheet"], options["header_row"], options["header_rows"])
        meanings = _meanings(table, options["column"])
        named = {
            *meanings.values(),
            *(guess.meaning for text in table.headings if (guess := guess_meaning(text))),
        }
        uses_catalogue = bool(options["product"] or options["cold_product"] or "product" in named)
        if uses_catalogue:
            prepare_database()
        defaults = _defaults(options)
        settled = options["decimal_mark"], options["dates_are_fractions"]
        layout = understand(sheets, table, Corrections(meanings, {}, *settled))
        if options["unit"]:
            layout = understand(sheets, table, Corrections(meanings, _units(layout, options["unit"]), *settled))
        if layout.questions:
            raise CommandError("\n".join(f"{question.text} ({question.flag})" for question in layout.questions))
        if not (
            layout.columns.keys() & {"product", "conductivity"}
            or any(name.startswith(("hot_", "cold_")) for name in defaults)
        ):
            raise CommandError("The file names no insulation. Give --product or --conductivity.")
        return layout, defaults

    def _describe(self, layout: Layout, defaults: Defaults) -> None:
        for meaning, index in layout.columns.items():
            self._say(f"Column {layout.called(index)}: {meaning} {layout.units[meaning]}".rstrip())
        for note in layout.notes:
            self._say(note)
        self._say(
            "Defaults: {standard}, air {air:g} °C, wind {wind:g} m/s, emissivity {emissivity:g}".format_map(defaults)
        )

    def _say(self, text: str) -> None:
        """A heading can hold anything, and a terminal may not have every character."""
        encoding = getattr(self.stdout, "encoding", None) or "utf-8"
        self.stdout.write("".join(filter(str.isprintable, text)).encode(encoding, "replace").decode(encoding))


def _meanings(table: Table, flags: list[str]) -> dict[int, str]:
    letters = {column_letters(index): index for index in range(len(table.headings))}
    meanings = {}
    for meaning, _equals, letter in (flag.partition("=") for flag in flags):
        if meaning not in (*COLUMNS, IGNORED) or letter.upper() not in letters:
            raise CommandError(
                f"--column {meaning}={letter}: give a meaning from --help and one of the file's columns."
            )
        meanings[letters[letter.upper()]] = meaning
    return meanings


def _units(layout: Layout, flags: list[str]) -> dict[int, str]:
    units = {}
    for meaning, _equals, text in (flag.partition("=") for flag in flags):
        if meaning not in layout.columns:
            raise CommandError(f"--unit {meaning}={text}: no column has that meaning.")
        unit = find_unit(text, COLUMNS[meaning].kind or "number")
        units[layout.columns[meaning]] = unit.symbol if unit else text.upper()
        if units[layout.columns[meaning]] not in units_of(meaning):
            raise CommandError(f"--unit {meaning}={text}: use one of {', '.join(units_of(meaning))}.")
    return units


def _defaults(options: dict[str, Any]) -> Defaults:
    flags = {name: name for name in _default_flags()} | {"hot_product": "product", "hot_conductivity": "conductivity"}
    cold = "cold_" if options["cold_product"] or options["cold_conductivity"] else ""
    flags |= {"cold_product": f"{cold}product", "cold_conductivity": f"{cold}conductivity"}
    query = {field: options[flag] for field, flag in flags.items() if options[flag] is not None}
    form = defaults_form(query, {})
    if (defaults := read_defaults(form)) is None:
        causes = (f"--{flags[field].replace('_', '-')}: {errors[0]}" for field, errors in form.errors.items())
        raise CommandError("\n".join(dict.fromkeys(causes)))
    return defaults
