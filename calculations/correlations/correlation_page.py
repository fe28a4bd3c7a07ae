"""Any correlation as a case of the one calculation page: evaluate it, solve it for an input, or sweep an input."""

import math
from functools import partial
from typing import Any

from django.utils.safestring import mark_safe

from thermal_calc.common.charts import Chart, Series
from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import decimal_mark, significant
from thermal_calc.common.tables import heading

from ..pages.cases.base import Case, Enquiry
from ..pages.forms.form import CaseForm
from ..pages.presentation.answer import Answer, warning_texts
from ..pages.presentation.notations import MATHML, PLAIN_TEXT
from ..pages.presentation.studies import converted
from ..pages.presentation.typeset import in_symbols
from ..solver import Fault, InputError, Message
from ..solver.working import Range, gettext_noop, refuse
from .definition import Correlation, Input, Quantity, StatedRange
from .exploring import MOST_ROOTS, solve_for, sweep
from .fields import add_input, add_properties_panel, figure, properties_tables
from .omitted import omitted_on
from .requests import ExplorationRequest

_POINTS = Range(2, 200, "number")


def case_for(correlation: Correlation) -> Case[ExplorationRequest]:
    return Case(
        name=correlation.slug,
        path="",
        title=_(correlation.title),
        summary=f"{_(correlation.subject)} · {_(correlation.source)} · {correlation.original_name}",
        question="",
        request_type=ExplorationRequest,
        omitted=omitted_on(correlation.slug),
        add_fields=partial(_add_fields, correlation),
        answer=partial(_answer, correlation),
        introduction="correlations/about.html",
        about=_about(correlation),
        has_standards=False,
    )


def _about(correlation: Correlation) -> dict[str, Any]:
    formulas = [
        {
            "math": mark_safe(in_symbols(formula, MATHML, decimal_mark())),
            "title": _(formula.title),
            "when": when and _(when),
        }
        for formula, when in correlation.shown_formulas()
    ]
    return {
        "formulas": formulas,
        "symbols": [
            (one.symbol, heading(_(one.meaning), one.unit)) for one in (correlation.output, *correlation.inputs)
        ],
        "ranges": [_range_text(stated) for stated in correlation.ranges],
        "properties_at": correlation.properties_at and _(correlation.properties_at),
        "source": _(correlation.source),
        "note": correlation.note and _(correlation.note),
    }


def _range_text(stated: StatedRange) -> str:
    low, high = (None if math.isinf(bound) else significant(bound) for bound in (stated.low, stated.high))
    text = f"{stated.quantity} ≥ {low}" if high is None else " ≤ ".join(filter(None, (low, stated.quantity, high)))
    return f"{text} ({_(stated.when)})" if stated.when else text


def _numeric(correlation: Correlation) -> dict[str, Input]:
    return {one.attribute: one for one in correlation.inputs if not one.choices}


def _add_fields(correlation: Correlation, form: CaseForm) -> None:
    form.group("question", _("Question"))
    modes = [("evaluate", _("Evaluate it")), ("solve", _("Solve for an input")), ("sweep", _("Sweep an input"))]
    mode, numeric = form.select("mode", "mode", _("What to do"), modes, wide=True), _numeric(correlation)
    choices = [(name, f"{PLAIN_TEXT.symbol(one.symbol)}: {_(one.meaning)}") for name, one in numeric.items()]
    varied = numeric[form.select("vary", "vary", _("Which input"), choices, shown=mode != "evaluate", wide=True)]
    output = correlation.output
    if mode == "solve":
        example = correlation.evaluate({one.name: one.prefilled for one in correlation.inputs}).value
        label, rounded = _("Target: %(quantity)s") % {"quantity": _(output.meaning)}, float(f"{example:.3g}")
        form.quantity("target", "target", label, output.kind, output.symbol, rounded, usual=(0, math.inf))
    if mode == "sweep":
        # Named after the input, so that choosing another does not inherit this one's ends.
        ends = sorted(
            end if varied.domain.holds(end) else varied.example for end in (varied.example / 2, varied.example * 2)
        )
        for name, label, end in zip(("from", "to"), (_("From"), _("To")), ends, strict=True):
            form.quantity(
                f"{name}_{varied.attribute}",
                f"sweep_{name}",
                label,
                varied.kind,
                varied.symbol,
                end,
                usual=(0, math.inf),
            )
        form.quantity("points", "points", _("Points"), "number", "", 21)
    form.group("inputs", _("Inputs"))
    for one in correlation.inputs:
        add_input(form, one, shown=mode == "evaluate" or one is not varied)
    add_properties_panel(form)


def _answer(correlation: Correlation, asked: Enquiry[ExplorationRequest]) -> Answer:
    values, mode = asked.request.inputs, asked.request.mode
    answer = Answer(_(correlation.source), [], tables=properties_tables(asked))
    if mode == "evaluate":
        found = correlation.evaluate(values, asked.record)
        answer.figures.append(figure(correlation.output, found.value, asked.units))
        answer.warnings += warning_texts(found.warnings, asked.units)
    else:
        (_solve if mode == "solve" else _sweep)(
            correlation, values, _numeric(correlation)[asked.request.vary], asked, answer
        )
    return answer


def _solve(
    correlation: Correlation, values: dict[str, Any], unknown: Input, asked: Enquiry[ExplorationRequest], answer: Answer
) -> None:
    roots = solve_for(correlation, values, unknown, asked.request.target)
    if not roots:
        raise InputError(Fault("target", Message(gettext_noop("There is no root: no value of that input gives this."))))
    if len(roots) > MOST_ROOTS:
        many = gettext_noop("There is no single root: a whole range of values of that input gives this.")
        raise InputError(Fault("target", Message(many)))
    for number, root in enumerate(roots, start=1):
        record = asked.record.section(gettext_noop("Check of root {number}"), number=number)
        warnings = warning_texts(correlation.evaluate(values | {unknown.name: root}, record).warnings, asked.units)
        answer.figures.append(figure(unknown, root, asked.units, _("outside the stated range") if warnings else ""))
        answer.warnings += warnings
    if len(roots) > 1:
        answer.warnings.insert(
            0, _("There are %(count)s roots. The situation must say which one applies.") % {"count": len(roots)}
        )


def _sweep(
    correlation: Correlation, values: dict[str, Any], varied: Input, asked: Enquiry[ExplorationRequest], answer: Answer
) -> None:
    request, units = asked.request, asked.units
    ends = {"sweep_from": request.sweep_from, "sweep_to": request.sweep_to}
    outside = (
        Fault(name, varied.domain.complaint(end, varied.kind))
        for name, end in ends.items()
        if not varied.domain.holds(end)
    )
    refuse([*outside, _POINTS.check("points", request.points)])
    pairs = sweep(correlation, values, varied, request.sweep_from, request.sweep_to, int(request.points))
    if not pairs:
        correlation.evaluate(values | {varied.name: request.sweep_from})
    x, y = zip(*pairs, strict=True)
    for end, value in (pairs[0], pairs[-1]):
        at = f"{PLAIN_TEXT.symbol(varied.symbol)} = {units.show(end, varied.kind, trim=True)}"
        record = asked.record.section("{point}", point=at)
        answer.warnings += warning_texts(correlation.evaluate(values | {varied.name: end}, record).warnings, units)
        answer.figures.append(figure(correlation.output, value, units, at))
    if len(pairs) < int(request.points) and not varied.domain.whole:
        answer.remarks.append(_("Points at which the formula has no value are left out."))

    def axis(quantity: Quantity) -> str:
        return heading(PLAIN_TEXT.symbol(quantity.symbol), units.symbol(quantity.kind))

    series = Series(
        axis(correlation.output),
        converted(x, varied.kind, units),
        converted(y, correlation.output.kind, units),
        dots=True,
    )
    answer.charts.append(
        Chart("sweep", _(correlation.output.meaning), axis(varied), axis(correlation.output), [series])
    )
