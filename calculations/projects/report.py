"""One report of a whole project: its cover, its basis, a summary, and then each item."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from thermal_calc import __version__
from thermal_calc.common.language import gettext as _
from thermal_calc.common.sheets.sheet import SheetError
from thermal_calc.common.sheets.workbook import Sheet, as_workbook
from thermal_calc.common.tables import DataTable
from thermal_calc.common.units import SYSTEMS, UnitSystem

from ..line_lists.audit_answer import audit_answer
from ..line_lists.bill import bill_rows, bill_table
from ..line_lists.listing import rows_table
from ..line_lists.sized_list import SizedList
from ..line_lists.summary import summary_figures
from ..models import Item, Project
from ..pages.answering import answer_of
from ..pages.cases.base import Case, case_for
from ..pages.forms.form import CaseForm
from ..pages.presentation.answer import Answer
from ..pages.report import Part, answer_part, calculation_part, compile_report, dated, figure_cell, stated_basis
from ..service.requests import values_by_path
from .basis import VALUES, compared, shown
from .results import Describer, request_of, sized_list

# Past these a report is for looking things up in. The workbook has every row.
_MOST_ILLUSTRATED, _MOST_PRINTED_ROWS = 40, 1000


def page_of(item: Item, units: str | None = None) -> tuple[Case, CaseForm]:
    request = request_of(item)
    values = values_by_path(request)
    case = case_for(type(request), values)
    return case, case.form_of_values(values, item.labels | ({"units": units} if units else {}))


def kind_titles() -> dict[str, str]:
    return {
        "heat-flow": _("Heat flow"),
        "thickness": _("Thickness"),
        "thickness-table": _("Thickness table"),
        "temperature-drop": _("Temperature drop"),
        "cooling": _("Cooling at rest"),
        "heat-tracing": _("Heat tracing"),
        "economics": _("Economic thickness"),
        "recommend": _("Every product"),
        "air-gap": _("Air gap"),
        Item.LINE_LIST: _("Line list"),
    }


def basis_rows(project: Project) -> list[tuple[str, str]]:
    units = SYSTEMS[project.units]
    return [
        (str(value.label), shown(name, project.basis[name], units))
        for name, value in VALUES.items()
        if name in project.basis
    ]


def overridden(item: Item, project: Project) -> list[str]:
    """Each value in which it departs from the basis, with its own."""
    if not item.overrides:
        return []
    units, own = SYSTEMS[project.units], compared(item.case, item.request, project.basis)
    return [
        f"{VALUES[name].label}: {shown(name, value, units)}" for name, value, _same in own if name in item.overrides
    ]


@dataclass(frozen=True)
class _Worked:
    """An item as its page would show it."""

    title: str
    departures: list[str]
    answer: Answer
    form: CaseForm | None = None
    sized: SizedList | None = None


@dataclass(frozen=True)
class Report:
    """The items' results must be up to date, and the project's own products in force. With no revision, a draft."""

    project: Project
    items: Sequence[Item]
    revision: str = ""
    author: str = ""

    @property
    def units(self) -> UnitSystem:
        return SYSTEMS[self.project.units]

    @cached_property
    def _facts(self) -> list[tuple[str, str]]:
        by = [(_("Author"), self.author)] if self.author else []
        return [
            (_("Revision"), self.revision or _("Draft, not issued")),
            *by,
            dated(),
            (_("Program"), f"Thermal Calc {__version__}"),
        ]

    @cached_property
    def _worked(self) -> list[_Worked]:
        return [self._work(f"{number}. {item.name}", item) for number, item in enumerate(self.items, start=1)]

    def _work(self, title: str, item: Item) -> _Worked:
        departures = overridden(item, self.project)
        if item.is_list:
            try:
                sized = sized_list(item, self.units)
            except SheetError as error:
                return _Worked(title, departures, Answer("", [], [str(error)]))
            summary = sized.summary
            answer = (
                audit_answer(sized.rows, summary, self.units) if sized.is_audit else Answer(summary["standard"], [])
            )
            answer.figures[:0], answer.remarks[:0] = summary_figures(summary, self.units), summary["notes"]
            answer.assumptions += [*sized.assumptions(), *sized.mappings()]
            return _Worked(title, departures, answer, sized=sized)
        case, form = page_of(item, self.project.units)
        found = answer_of(case, form)
        errors = [*(f"{label}: {cause}" for _name, label, cause in form.field_errors()), *form.non_field_errors()]
        return _Worked(
            title,
            departures,
            found or Answer("", [], [_("This item has no result."), *map(str, errors)]),
            form if found else None,
        )

    def _summary(self) -> DataTable:
        describe, kinds = Describer(self.units), kind_titles()
        rows = [
            [
                one.title,
                kinds.get(item.case, item.case),
                describe(item.result),
                "; ".join(one.departures),
                str(item.result.get("warnings") or ""),
            ]
            for item, one in zip(self.items, self._worked, strict=True)
        ]
        return DataTable(
            _("Summary"),
            [_("Item"), _("Calculation"), _("Result"), _("Departs from the basis"), _("Warnings")],
            rows,
            words=True,
        )

    def _basis(self) -> DataTable:
        rows = basis_rows(self.project) or [(_("None is stated"), _("Each item states its own conditions."))]
        return DataTable(_("Design basis"), [_("Quantity"), _("Value")], rows, words=True)

    def pdf(self) -> bytes:
        cover = answer_part(self.project.name, self._facts, Answer("", []), []) | {"cover": True, "signed": True}
        overview = answer_part(_("Basis and summary"), [], Answer("", [], tables=[self._basis(), self._summary()]), [])
        return compile_report([cover, overview | {"details_first": True}, *map(self._part, self._worked)], self.units)

    def _part(self, one: _Worked) -> Part:
        facts = [(_("Departs from the basis"), "; ".join(one.departures))] if one.departures else []
        if one.form:
            part = calculation_part(one.title, one.form, one.answer)
            is_long = len(self.items) > _MOST_ILLUSTRATED
            return part | {"facts": [*part["facts"][:-1], *facts]} | ({"pictures": []} if is_long else {})
        if one.sized is None:
            return answer_part(one.title, facts, one.answer, [])
        rows, summary = one.sized.rows, one.sized.summary
        caption = (
            _("Every row")
            if len(rows) <= _MOST_PRINTED_ROWS
            else _("The first %(count)s rows. The workbook has them all") % {"count": _MOST_PRINTED_ROWS}
        )
        tables = [
            bill_table(summary["quantities"], self.units, is_audit=one.sized.is_audit),
            rows_table(caption, rows[:_MOST_PRINTED_ROWS], None, self.units),
        ]
        answer = replace(one.answer, tables=[*one.answer.tables, *tables])
        return answer_part(one.title, [(_("Method"), answer.method), *facts], answer, summary["inputs"]) | {
            "landscape": True
        }

    def workbook(self) -> bytes:
        cover = [(_("Project"), self.project.name), *self._facts, (_("Checked and signed"), "")]
        basis, summary = self._basis(), self._summary()
        sheets = [
            Sheet(_("Cover"), cover, widths=(28, 70)),
            Sheet(_("Design basis"), [basis.headings, *basis.rows], widths=(40, 60)),
            Sheet(_("Summary"), [summary.headings, *summary.rows], widths=(36, 22, 60, 40, 12)),
            Sheet(_("Calculations"), self._calculation_rows(), widths=(32, 45, 70, 16)),
        ]
        for one in self._worked:
            sheets += (
                grid.sheet(f"{one.title.split()[0]} {grid.title}")
                for grid in (*one.answer.views[:1], *one.answer.grids)
            )
            if one.sized:
                bill = bill_rows(one.sized.summary["quantities"], self.units)
                sheets += [
                    one.sized.results_sheet(one.title),
                    Sheet(f"{one.title.split()[0]} {_('Bill of quantities')}", bill),
                ]
        return as_workbook(sheets, letter_paper=self.units.key == "us")

    def _calculation_rows(self) -> Iterator[Sequence[str | float]]:
        yield _("Item"), _("Quantity"), _("Value"), _("Unit")
        for one in self._worked:
            yield from (
                (one.title, figure.label, figure_cell(figure.number), figure.unit) for figure in one.answer.figures
            )
            if one.form:
                rows = stated_basis(one.form, one.answer)
            else:
                rows = [
                    *((_("Warning."), text) for text in one.answer.warnings),
                    *(one.sized.summary["basis"] if one.sized else ()),
                ]
            yield from ((one.title, label, text) for label, text in rows)
