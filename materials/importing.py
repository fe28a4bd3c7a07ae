"""An import: read a sheet into the changes that it would make, then apply all of them or none."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

from django.db import transaction

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import UnreadableError, shorten
from thermal_calc.common.sheets.cells import NumberReader, cell_text, column_letters
from thermal_calc.common.sheets.reading import check_size, read_sheets
from thermal_calc.common.sheets.sheet import HEADER_REACH, Sheet, SheetError, has_content
from thermal_calc.common.sheets.writing import unguarded

from .changes import Difference, differences
from .exporting import POINT_COLUMNS
from .import_columns import NUMERIC_COLUMNS, column_named, headings_in, read_cell
from .models import Manufacturer, Product, Revision
from .records import ProductRecord, read_records, write_records
from .rules import curve_remarks, point_faults, product_faults
from .values import free_slug

MOST_MB = 5
_MOST_ROWS = 100_000


@dataclass(frozen=True, order=True)
class CellError:
    row: int
    column: str
    cause: str


@dataclass(frozen=True)
class Change:
    before: ProductRecord | None
    after: ProductRecord

    @property
    def differences(self) -> list[Difference]:
        return differences(self.before, self.after)

    @property
    def remarks(self) -> list[str]:
        return curve_remarks(self.after.points)


@dataclass
class Plan:
    changes: list[Change] = field(default_factory=list)
    unchanged: int = 0
    errors: list[CellError] = field(default_factory=list)
    ignored_columns: list[str] = field(default_factory=list)
    ignored_sheets: list[str] = field(default_factory=list)
    # A code page that had to be detected.
    encoding: str = ""


class StaleImportError(Exception):
    """A product was changed by someone else between the preview and now."""


def plan_import(data: bytes, encoding: str = "") -> Plan:
    """Raises SheetError. A column that the sheet lacks, and a product that it lacks, are left as they are."""
    check_size(len(data), MOST_MB)
    sheets = read_sheets(data, headings_in, _MOST_ROWS, encoding)
    if sheets[0].encoding_doubt:
        raise SheetError(sheets[0].encoding_doubt)
    places = [(sheet, number) for sheet in sheets for number in range(min(len(sheet.rows), HEADER_REACH))]
    chosen, header_index = max(places, key=lambda place: headings_in(place[0].rows[place[1]]))
    plan = _Reader(chosen, header_index).plan()
    plan.encoding = chosen.encoding
    plan.ignored_sheets = [sheet.name for sheet in sheets if sheet is not chosen]
    return plan


@transaction.atomic
def apply_changes(changes: list[Change], author: str) -> None:
    list(Product.objects.select_for_update().order_by("pk").values_list("pk"))
    current = {record.slug: record for record in read_records()}
    if any(current.get(change.after.slug) != change.before for change in changes):
        raise StaleImportError
    write_records([change.after for change in changes], Revision.Cause.IMPORT, author)


@dataclass
class _Draft:
    """What the rows say about one product, with the row that each thing came from."""

    first_row: int
    values: dict[str, Any] = field(default_factory=dict)
    rows: dict[str, int] = field(default_factory=dict)
    points: list[tuple[float, float]] = field(default_factory=list)
    point_rows: list[int] = field(default_factory=list)


class _Reader:
    def __init__(self, sheet: Sheet, header_index: int) -> None:
        self.result = Plan()
        self.columns = self._find_columns(sheet, header_index)
        self.rows = [(number, row) for number, row in enumerate(sheet.rows, start=1) if number > header_index + 1]
        self.is_text_file = bool(sheet.delimiter)
        self.width = len(sheet.rows[header_index])
        numeric = [index for name, index in self.columns.items() if name in NUMERIC_COLUMNS]
        self.numbers = NumberReader(
            sheet, (row[index] for _number, row in self.rows for index in numeric if index < len(row))
        )
        self.existing = {record.slug: record for record in read_records()}
        self.slugs = {slug.lower(): slug for slug in self.existing}
        self.makers = {name.casefold(): name for name in Manufacturer.objects.values_list("name", flat=True)}
        self.named = defaultdict(list)
        for record in self.existing.values():
            self.named[record.manufacturer.casefold(), record.name.casefold()].append(record.slug)

    def _find_columns(self, sheet: Sheet, header_index: int) -> dict[str, int]:
        columns: dict[str, int] = {}
        for index, cell in enumerate(sheet.rows[header_index]):
            name = column_named(cell)
            if name in columns:
                raise SheetError(_("The column “%(name)s” appears twice.") % {"name": name})
            if name:
                columns[name] = index
            elif cell_text(cell):
                self.result.ignored_columns.append(shorten(cell_text(cell)))
        if "slug" not in columns and not {"manufacturer", "name"} <= columns.keys():
            raise SheetError(_("No header was found. It needs the column “slug”, or both “manufacturer” and “name”."))
        if len(columns.keys() & set(POINT_COLUMNS)) == 1:
            raise SheetError(_("The columns “temperature_c” and “conductivity_w_mk” go together, and one is missing."))
        return columns

    def plan(self) -> Plan:
        drafts: dict[str, _Draft] = {}
        slug = None
        for number, values in self._read_rows():
            slug = self._identify(number, values, slug)
            if slug is not None:
                self._merge(drafts.setdefault(slug, _Draft(number)), number, values)
        for slug, draft in drafts.items():
            self._finish(slug, draft)
        self.result.errors.sort()
        return self.result

    def _fail(self, row: int, column: str, cause: str) -> None:
        where = f"{column_letters(self.columns[column])} ({column})" if column in self.columns else column
        self.result.errors.append(CellError(row, where, cause))

    def _read_rows(self) -> Iterator[tuple[int, dict[str, Any]]]:
        """The filled cells of each row. One that could not be read has been reported, and is None."""
        for number, row in self.rows:
            if not has_content(row) or headings_in(row[:3]) == min(3, self.width):
                continue
            if has_content(row[self.width :]):
                cause = _("The row has more cells than the header. Is there a decimal comma without quotes?")
                self._fail(number, column_letters(self.width), cause)
            values = {}
            for column, index in self.columns.items():
                try:
                    if index < len(row) and cell_text(row[index]):
                        cell = unguarded(str(row[index])) if self.is_text_file else row[index]
                        values[column] = read_cell(column, cell, self.numbers)
                except UnreadableError as error:
                    values[column] = None
                    self._fail(number, column, str(error))
            yield number, values

    def _identify(self, number: int, values: dict[str, Any], above: str | None) -> str | None:
        if maker := values.get("manufacturer"):
            maker = values["manufacturer"] = self.makers.setdefault(maker.casefold(), maker)
        if "slug" in values:
            slug = values.pop("slug")
            return slug and self.slugs.setdefault(slug, slug)
        if "name" not in values and above is not None:
            return above
        if not (maker and values.get("name")):
            self._fail(number, "slug", _("Give a slug, or both a manufacturer and a name."))
            return None
        known = self.named[maker.casefold(), values["name"].casefold()]
        if len(known) > 1:
            self._fail(
                number,
                "slug",
                _("Several products have this name. Give one's slug: %(slugs)s.") % {"slugs": ", ".join(known)},
            )
            return None
        if not known:
            known.append(free_slug(maker, values["name"], self.slugs))
            self.slugs[known[0]] = known[0]
        return known[0]

    def _merge(self, draft: _Draft, number: int, values: dict[str, Any]) -> None:
        point = {column: values.pop(column) for column in POINT_COLUMNS if column in values}
        if len(point) == 1:
            (missing,) = set(POINT_COLUMNS) - point.keys()
            self._fail(number, missing, _("A point needs both a temperature and a conductivity."))
        elif point and None not in point.values():
            draft.points.append((point["temperature_c"], point["conductivity_w_mk"]))
            draft.point_rows.append(number)
        for column, value in values.items():
            first_row = draft.rows.setdefault(column, number)
            if value is not None and draft.values.setdefault(column, value) != value:
                self._fail(number, column, _("Row %(row)s gives this product a different value.") % {"row": first_row})

    def _finish(self, slug: str, draft: _Draft) -> None:
        before = self.existing.get(slug)
        kept = {name: value for name, value in asdict(before).items() if name not in self.columns} if before else {}
        values = kept | draft.values | {"slug": slug}
        if "temperature_c" in self.columns:
            values["points"] = draft.points
        missing = [column for column in ("manufacturer", "name") if column not in values]
        faults = [(column, _("A product needs this.")) for column in missing if column not in draft.rows]
        if len(faults) == 2:
            unknown = _("No product has this slug. To add one, give its manufacturer and name too.")
            faults = [("slug", unknown)]
        for column, cause in (*faults, *product_faults(values)):
            self._fail(draft.rows.get(column, draft.first_row), column, cause)
        for position, column, cause in point_faults(draft.points):
            self._fail(draft.point_rows[position], column, cause)
        if missing:
            return
        if (after := ProductRecord.of(values)) == before:
            self.result.unchanged += 1
        else:
            self.result.changes.append(Change(before, after))
