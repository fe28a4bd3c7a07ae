import re
from argparse import ArgumentParser
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from thermal_calc.common.files import write_whole
from thermal_calc.common.sheets.cells import column_letters
from thermal_calc.common.sheets.reading import check_size
from thermal_calc.common.sheets.sheet import SheetError
from thermal_calc.common.sheets.writing import as_csv, as_xlsx
from thermal_calc.common.tables import heading
from thermal_calc.common.units import SI, SYSTEMS, find_unit
from thermal_calc.database import prepare_database

from ...line_lists.audit_answer import audit_report
from ...line_lists.bill import bill_of, bill_rows
from ...line_lists.columns import COLUMNS, units_of
from ...line_lists.defaults import Defaults, defaults_form, read_defaults
from ...line_lists.reading.choices import AS_DEFAULT, Names, mapping_key, titles
from ...line_lists.reading.header import MOST_HEADER_ROWS, MOST_MB, Table, find_table, read_file
from ...line_lists.reading.layout import IGNORED, Corrections, Layout
from ...line_lists.reading.understanding import understand
from ...line_lists.sized_list import SizedList
from ...line_lists.summary import count_statuses
from ...pages.forms.form import CaseForm
from ...solver import CODES, STANDARDS

_CODE_FLAGS = {
    "code": f"a legal minimum: {', '.join(CODES)}",
    "code_location": "indoor (the default) or outdoor, where no column says",
    "code_continuous": "true, for RITE's 5 mm more",
    "code_service": "hot_water or refrigerant, under RITE",
    "code_class": "1 to 6, for EN 12828",
    "code_climate_zone": "0 to 8, for US ducts",
}
_AUDIT_FLAGS = {
    "energy_price": "per kWh",
    "hours": "in service each year (default: 8000)",
    "efficiency": "of the boiler, or a chiller's COP (default: 0.85)",
    "cost_per_m2": "of jacket",
    "cost_per_m3": "of insulant",
    "co2": "kg per kWh (default: 0.202, for natural gas)",
    "years": "for --propose economic (default: 15)",
    "discount_rate": "likewise, in %% (default: 8)",
    "currency": "a label (default: EUR)",
}


def _default_flags() -> dict[str, str]:
    """With their help. Each is read as the page's field of the same name reads it."""
    flags = {"standard": f"{' or '.join(STANDARDS)}; the first is the default"}
    for name, column in COLUMNS.items():
        if column.kind and (default := column.default):
            value = "" if default.value is None else f" (default: {SI.convert(default.value, column.kind):g})"
            text = f"{heading(column.label, SI.symbol(column.kind))}. {default.hint}{value}"
            flags[name] = text.replace("%", "%%")
    flags["emissivity"] = "of the jacket (default: 0.44)"
    return flags | {
        "series": "commercial thicknesses: metric, inch or elastomeric (default: as --units)",
        "humidity_over": "below 0 °C: ice (the default) or water",
        **_CODE_FLAGS,
    }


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
        parser.add_argument(
            "--units", choices=list(SYSTEMS), default="si", help="of the output. Flags are in SI, or state a unit"
        )
        parser.add_argument("--quantities", type=Path, metavar="FILE", help="a .csv or .xlsx file for the bill")
        defaults = parser.add_argument_group("defaults, for what the file lacks")
        for name, text in _default_flags().items():
            defaults.add_argument(f"--{name.replace('_', '-')}", help=text)
        for prefix, lines in (("", "all lines"), ("cold-", "cold lines, if they differ")):
            material = defaults.add_mutually_exclusive_group()
            material.add_argument(f"--{prefix}product", help=f"a catalogue slug, for {lines}")
            material.add_argument(f"--{prefix}conductivity", help=f"W/(m·K), for {lines}")
        audit = parser.add_argument_group("an audit: each line as it is, against as proposed")
        audit.add_argument("--audit", action="store_true", help="needs --energy-price, and a cost")
        audit.add_argument("--propose", choices=["limits", "economic"], default="limits", help="default: limits")
        audit.add_argument("--report", type=Path, metavar="FILE", help="a .pdf file for the audit")
        for name, text in _AUDIT_FLAGS.items():
            audit.add_argument(f"--{name.replace('_', '-')}", help=text)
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
        layout.add_argument(
            "--map",
            action="append",
            default=[],
            metavar="MEANING:CELL=VALUE",
            help="such as purpose:HC=heat_conservation",
        )
        layout.add_argument("--encoding", default="", help="of a text file, such as cp1251")
        layout.add_argument("--decimal-mark", choices=[".", ","], help="settles numbers such as 1,500")
        layout.add_argument(
            "--dates-are-fractions", action="store_true", help="read a size that became 2 January as 1/2"
        )

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        _check_outputs(file, options)
        units = SYSTEMS[options["units"]]
        try:
            sized = SizedList.of(*self._read(file, options), units)
            for path, content in _outputs(sized, file, options):
                write_whole(path, content)
        except SheetError as error:
            raise CommandError(str(error)) from error
        except OSError as error:
            raise CommandError(f"{error.filename}: {error.strerror}.") from error
        self._describe(sized)

    def _read(self, file: Path, options: dict[str, Any]) -> tuple[Layout, CaseForm, Defaults]:
        check_size(file.stat().st_size, MOST_MB)
        sheets = read_file(file.read_bytes(), options["encoding"])
        table = find_table(sheets, options["sheet"], options["header_row"], options["header_rows"])
        # A list that names no product needs no database.
        prepare = cache(prepare_database)
        if options["product"] or options["cold_product"]:
            prepare()
        form, defaults = _defaults(options)
        names = Names(_mappings(options["map"], Names({}, prepare)), prepare)
        corrections = Corrections(
            _meanings(table, options["column"]),
            {},
            options["decimal_mark"],
            options["dates_are_fractions"],
            has_default_temperature="temperature" in defaults,
        )
        layout = understand(sheets, table, corrections, names)
        if options["unit"]:
            layout = understand(sheets, table, replace(corrections, units=_units(layout, options["unit"])), names)
        if layout.questions:
            raise CommandError("\n".join(f"{question.text} ({question.flag})" for question in layout.questions))
        has_default = any(name.startswith(("hot_", "cold_")) for name in defaults)
        if not (has_default or layout.columns.keys() & {"product", "conductivity"}):
            raise CommandError("The file names no insulation. Give --product or --conductivity.")
        return layout, form, defaults

    def _describe(self, sized: SizedList) -> None:
        layout, defaults = sized.layout, sized.defaults
        for meaning, index in layout.columns.items():
            self._say(f"Column {layout.called(index)}: {meaning} {layout.units[meaning]}".rstrip())
        for text in (*sized.mappings(), *layout.notes, *sized.assumptions()):
            self._say(text)
        conditions = "{standard}, air {air:g} °C, wind {wind:g} m/s, emissivity {emissivity:g}".format_map(defaults)
        self._say(f"Defaults: {conditions}, and {defaults['bare_emissivity']:g} when bare")
        if sized.is_audit:
            self._say(
                "Audit: {hours:g} h a year, efficiency {efficiency:g}, {co2:g} kg of CO₂ per kWh".format_map(defaults)
            )
        counts = ", ".join(f"{count} {status}" for status, count in count_statuses(sized.lines).items())
        self._say(f"{len(sized.lines)} rows: {counts}")

    def _say(self, text: str) -> None:
        """A heading can hold anything, and a terminal may not have every character."""
        encoding = getattr(self.stdout, "encoding", None) or "utf-8"
        self.stdout.write("".join(filter(str.isprintable, text)).encode(encoding, "replace").decode(encoding))


def _check_outputs(file: Path, options: dict[str, Any]) -> None:
    taken = {file.resolve()}
    for name, endings in (("output", (".csv", ".xlsx")), ("quantities", (".csv", ".xlsx")), ("report", (".pdf",))):
        if (path := options[name]) is None:
            continue
        if path.suffix.lower() not in endings:
            raise CommandError(f"--{name} must end in {' or '.join(endings)}.")
        if path.resolve() in taken:
            raise CommandError(f"--{name} is the input file, or another output. Choose another name.")
        taken.add(path.resolve())
    if options["audit"] and not (options["cost_per_m2"] or options["cost_per_m3"]):
        raise CommandError("--audit needs --cost-per-m2 or --cost-per-m3, for the investment.")
    stray = [name for name in ("report", *_AUDIT_FLAGS) if options[name] and not options["audit"]]
    if stray:
        raise CommandError(f"--{stray[0].replace('_', '-')} needs --audit.")


def _outputs(sized: SizedList, file: Path, options: dict[str, Any]) -> list[tuple[Path, bytes]]:
    """All are made before any is written."""
    output, quantities = options["output"], options["quantities"]
    outputs = [(output, sized.as_workbook() if output.suffix.lower() == ".xlsx" else sized.as_csv(for_excel=False))]
    if quantities:
        rows = bill_rows(bill_of(sized.lines, is_audit=sized.is_audit), sized.units)
        is_workbook = quantities.suffix.lower() == ".xlsx"
        outputs.append((quantities, as_xlsx(rows, "Quantities") if is_workbook else as_csv(rows, for_excel=False)))
    if options["report"]:
        outputs.append((options["report"], audit_report(file.name, sized.rows, sized.summary, sized.units)))
    return outputs


def _mappings(flags: list[str], names: Names) -> dict[str, str]:
    mappings = {}
    for flag in flags:
        (meaning, _colon, cell), value = flag.rpartition("=")[0].partition(":"), flag.rpartition("=")[2]
        if meaning not in COLUMNS or not COLUMNS[meaning].choices or not cell:
            offered = ", ".join(name for name, column in COLUMNS.items() if column.choices)
            raise CommandError(f"--map {flag}: give MEANING:CELL=VALUE, where MEANING is one of {offered}.")
        key = value if value == AS_DEFAULT else names.proposal(meaning, value)
        if key is None:
            offered = "a catalogue slug" if meaning == "product" else f"one of {', '.join(titles(meaning))}"
            raise CommandError(f"--map {flag}: the value must be {offered}, or {AS_DEFAULT}.")
        mappings[mapping_key(meaning, cell)] = key
    return mappings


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
        spelt = {known.lower(): known for known in units_of(meaning)}
        units[layout.columns[meaning]] = unit.symbol if unit else spelt.get(text.lower(), "")
        if units[layout.columns[meaning]] not in units_of(meaning):
            raise CommandError(f"--unit {meaning}={text}: use one of {', '.join(units_of(meaning))}.")
    return units


def _defaults(options: dict[str, Any]) -> tuple[CaseForm, Defaults]:
    flags = {name: name for name in (*_default_flags(), *_AUDIT_FLAGS)} | {
        "hot_product": "product",
        "hot_conductivity": "conductivity",
    }
    cold = "cold_" if options["cold_product"] or options["cold_conductivity"] else ""
    flags |= {"cold_product": f"{cold}product", "cold_conductivity": f"{cold}conductivity"}
    query = {field: options[flag] for field, flag in flags.items() if options[flag] is not None}
    query |= {"audit": options["propose"]} if options["audit"] else {}
    query.setdefault("series", "inch" if options["units"] == "us" else "")
    form = defaults_form(query, {})
    for name in _CODE_FLAGS:
        if name in query and form.typed.get(name) != query[name]:
            raise CommandError(f"--{name.replace('_', '-')}: this code has no such option, or no such choice.")
    if (defaults := read_defaults(form)) is None:
        causes = (f"--{flags[field].replace('_', '-')}: {errors[0]}" for field, errors in form.errors.items())
        raise CommandError("\n".join(dict.fromkeys(causes)))
    return form, defaults
