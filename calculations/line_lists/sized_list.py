"""A list from its layout to everything that comes back. The page's job, the command and projects all use this."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from thermal_calc import __version__
from thermal_calc.common.language import gettext as _
from thermal_calc.common.sheets.cells import cell_text
from thermal_calc.common.sheets.workbook import Sheet, as_workbook
from thermal_calc.common.sheets.writing import Row, as_csv
from thermal_calc.common.units import UnitSystem

from ..pages.forms.form import CaseForm
from ..pages.report import figure_cell, stated_inputs
from ..solver import STANDARDS
from ..solver.codes import CODES
from .audit_answer import audit_answer
from .bill import bill_rows
from .calculating import calculate
from .columns import COLUMNS
from .defaults import Defaults
from .line import Line
from .output import result_rows, typed_rows
from .reading.choices import titles
from .reading.layout import Layout
from .reading.lines import read_lines
from .summary import StoredRow, Summary, stored_rows, summarise, summary_figures

_MOST_MAPPINGS = 60
# Passes each row on, to report how far the writing has come.
Watcher = Callable[[Iterable[Row]], Iterable[Row]]


@dataclass(frozen=True)
class SizedList:
    layout: Layout
    form: CaseForm
    defaults: Defaults
    units: UnitSystem
    lines: list[Line]

    @classmethod
    def of(
        cls,
        layout: Layout,
        form: CaseForm,
        defaults: Defaults,
        units: UnitSystem,
        progress: Callable[[float], None] = lambda share: None,
    ) -> "SizedList":
        lines = read_lines(layout)
        progress(0)
        calculate(lines, defaults, units, progress)
        return cls(layout, form, defaults, units, lines)

    @property
    def is_audit(self) -> bool:
        return bool(self.defaults.get("audit"))

    @cached_property
    def summary(self) -> Summary:
        return summarise(self.lines, self.defaults) | {
            "notes": self.layout.notes,
            "headings": self.layout.table.headings,
            "standard": STANDARDS[self.defaults["standard"]].title,
            "inputs": list(stated_inputs(self.form)),
            "basis": list(self._basis()),
        }

    @cached_property
    def rows(self) -> list[StoredRow]:
        return stored_rows(self.lines)

    def _basis(self) -> Iterator[tuple[str, str]]:
        yield _("Program"), f"Thermal Calc {__version__}"
        yield from (
            (f"{group['title']}: {label}", text)
            for group in stated_inputs(self.form)
            for label, text in group["values"]
        )
        for meaning, index in self.layout.columns.items():
            read_as = f"{COLUMNS[meaning].label} {self.layout.units[meaning]}".strip()
            yield _("Column %(column)s") % {"column": self.layout.called(index)}, read_as
        yield from ((_("Read as"), text) for text in self.mappings())
        yield from ((_("What this assumes"), text) for text in self.assumptions())

    def mappings(self) -> Iterator[str]:
        """Each name that was not a choice's own."""
        names = self.layout.names
        for meaning, index in self.layout.columns.items():
            cells = (
                [
                    cell
                    for cell in self.layout.distinct(index)
                    if not names.by_own_name(meaning, cell) or names.chosen(meaning, cell)
                ]
                if COLUMNS[meaning].choices
                else []
            )
            known = titles(meaning) if cells else {}
            for cell in cells[:_MOST_MAPPINGS]:
                key = names.chosen(meaning, cell) or names.proposal(meaning, cell)
                title = known.get(key or "", _("The default") if key else _("Not mapped"))
                yield f"{COLUMNS[meaning].label} “{cell_text(cell)[:60]}”: {title}"

    def assumptions(self) -> list[str]:
        assumed = [
            _("Each line has one layer, dry and with tight joints, and its wall is at the fluid's temperature."),
            _("A pipe is horizontal and of steel unless its row says otherwise. Supports are left out."),
        ]
        if rule := CODES.get(self.defaults.get("code", "")):
            assumed += [
                f"{_(rule.edition)}. {_('This is a building code, which may not bind a process plant.')}",
                *map(_, rule.caveats),
            ]
        return assumed

    def as_csv(self, watch: Watcher = iter, *, for_excel: bool = True) -> bytes:
        return as_csv(
            watch(result_rows(self.layout.table, self.lines, self.units, is_audit=self.is_audit)), for_excel=for_excel
        )

    def results_sheet(self, name: str = "Results", watch: Watcher = iter) -> Sheet:
        return Sheet(name, watch(typed_rows(self.layout.table, self.lines, self.units, is_audit=self.is_audit)))

    def as_workbook(self, watch: Watcher = iter) -> bytes:
        summary, header = self.summary, (_("Item"), _("Value"))
        figures = summary_figures(summary, self.units) + (
            audit_answer(self.rows, summary, self.units).figures if self.is_audit else []
        )
        totals = [
            (*header, _("Unit"), _("Remark")),
            *((one.label, figure_cell(one.full_number), one.full_unit, one.note) for one in figures),
        ]
        basis = [header, *summary["basis"], *((_("Remark"), note) for note in summary["notes"])]
        sheets = (
            self.results_sheet(watch=watch),
            Sheet(_("Design basis"), basis, widths=(45, 90)),
            Sheet(_("Totals"), totals, widths=(28, 16, 14, 50)),
            Sheet(_("Bill of quantities"), bill_rows(summary["quantities"], self.units)),
        )
        return as_workbook(sheets, letter_paper=self.units.key == "us")
