"""Any worked problem as a case of the one calculation page."""

from functools import partial
from urllib.parse import urlencode

from django.urls import reverse

from thermal_calc.common.charts import Chart, Series
from thermal_calc.common.language import gettext as _
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import UnitSystem

from ..pages.cases.base import Case, Enquiry
from ..pages.forms.form import CaseForm
from ..pages.presentation.answer import Answer, warning_texts
from ..pages.presentation.studies import converted
from .fields import add_input, add_properties_panel, figure, properties_tables, query_for
from .omitted import omitted_on
from .requests import ProblemRequest
from .worked import Sweep, Work, WorkedProblem


def case_for(problem: WorkedProblem) -> Case[ProblemRequest]:
    return Case(
        name=f"problem-{problem.number}",
        path="",
        title=f"{problem.number}. {_(problem.title)}",
        summary=_(problem.statement),
        question="",
        request_type=ProblemRequest,
        omitted=omitted_on(f"problem-{problem.number}"),
        add_fields=partial(_add_fields, problem),
        answer=partial(_answer, problem),
        introduction="correlations/printed.html",
        about={"printed": _(problem.printed), "is_wrong": problem.printed_is_wrong},
        has_standards=False,
    )


def _add_fields(problem: WorkedProblem, form: CaseForm) -> None:
    form.group("data", _("Data"))
    for one in problem.data:
        add_input(form, one)
    add_properties_panel(form)


def _answer(problem: WorkedProblem, asked: Enquiry[ProblemRequest]) -> Answer:
    work, units = problem.work(asked.request.inputs, asked.record), asked.units
    return Answer(
        _("Gómez Sánchez, problem %(number)s") % {"number": problem.number},
        [figure(quantity, value, units) for quantity, value in work.answers.values()],
        warning_texts(work.warnings, units),
        charts=[_chart(f"sweep{number}", one, units) for number, one in enumerate(work.sweeps, start=1)],
        tables=[*_library_steps(work, units), *properties_tables(asked)],
    )


def _chart(key: str, sweep: Sweep, units: UnitSystem) -> Chart:
    x, y = zip(*sweep.points, strict=True)
    across, up = (heading(_(one.meaning), units.symbol(one.kind)) for one in (sweep.across, sweep.up))
    series = Series(up, converted(x, sweep.across.kind, units), converted(y, sweep.up.kind, units), dots=True)
    return Chart(key, _(sweep.title), across, up, [series])


def _library_steps(work: Work, units: UnitSystem) -> list[DataTable]:
    """Each opens its correlation's page with this problem's numbers filled in."""
    rows, links = [], []
    for correlation, inputs in work.used:
        value = figure(correlation.output, correlation.evaluate(inputs).value, units)
        rows.append([f"{_(correlation.title)} ({correlation.original_name})", str(value)])
        query = urlencode(query_for(correlation.inputs, inputs, units))
        links.append(f"{reverse('correlation', args=[correlation.slug])}?{query}")
    return (
        [DataTable(_("Steps from the library"), [_("Correlation"), _("Value")], rows, links=links, words=True)]
        if rows
        else []
    )
