import numpy as np
from django.utils.translation import gettext_lazy

from thermal_calc.common.charts import Chart, Mark, Series
from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import significant
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import UnitSystem

from ... import service
from ...service.requests import EconomicsRequest
from ...solver import Economics, Prices, Problem, economic_thickness
from ...solver.numerics import take
from ..forms.element import add_element
from ..forms.form import CaseForm
from ..forms.layers import add_layers
from ..forms.limits import add_limits
from ..forms.options import add_options
from ..forms.prices import add_prices
from ..forms.surroundings import add_conditions, add_more
from ..presentation import studies
from ..presentation.answer import Answer, Figure, duration, round_money, thickness_figure
from ..presentation.heat_answer import element_answer
from . import questions
from .base import Case, Enquiry
from .examples import SIZED, US_PRICES, example
from .handover import Handover


def _add_fields(form: CaseForm) -> None:
    standard, element = add_element(form)
    add_conditions(form, _("Fluid temperature"))
    add_layers(form, element, sizing=True)
    add_prices(form, element)
    add_limits(form, element, optional=True)
    add_more(form, standard, element)
    add_options(form, element, bridges=False)


def _money(amount: float) -> str:
    return significant(amount, 4, trim=not amount)


def _answer(asked: Enquiry[EconomicsRequest]) -> Answer:
    solved, units, currency = (
        service.economics(asked.request, asked.record),
        asked.units,
        asked.form.cleaned_data["currency"],
    )
    duty, found = solved.duty, solved.result
    now, chosen = found.current, found.chosen
    co2 = _("and %(mass)s of CO₂") % {"mass": units.brief(now.co2_kg_per_year - chosen.co2_kg_per_year, "mass")}
    saved = now.energy_cost_per_year - chosen.energy_cost_per_year
    nominal_m = found.problem.layers[duty.problem.unsized[0]].sold_in.name_of(found.commercial_thickness_m)
    figures = [
        thickness_figure(
            _("Economic thickness"), found.commercial_thickness_m, found.optimum_thickness_m, units, nominal_m
        ),
        Figure(_("Saved each year"), round_money(saved), currency, co2, (_money(saved), currency)),
    ]
    if chosen.payback_years is not None:
        outlay = _("on %(amount)s %(currency)s") % {"amount": round_money(chosen.investment), "currency": currency}
        in_full = significant(chosen.payback_years, 3), _("years")
        figures.append(Figure(_("Payback"), *duration(chosen.payback_years), outlay, in_full))
    answer = element_answer(duty, found.problem, found.result, figures, found.warnings, units)
    if chosen is now:
        answer.remarks.append(_("At these prices, leaving it as it is costs least."))
    if found.least_thickness_m and found.optimum_thickness_m <= found.least_thickness_m:
        answer.remarks.append(_("The limits decide: cost alone would choose a thinner layer."))
    answer.remarks.append(_("Savings are against the element as it is now."))
    answer.charts.insert(0, _chart(found, currency, units))

    def outcomes(variants: Problem) -> list[studies.Outcome]:
        prices = asked.request.economics.as_input(Prices)
        optima = [
            economic_thickness(take(variants, case), prices).optimum_thickness_m
            for case in range(np.size(variants.ambient.wind_m_s))
        ]
        return [studies.Outcome(_("Economic thickness, before any limit"), "thickness", np.array(optima))]

    answer.tables[:0] = [_table(found, currency, units), *studies.sensitivity(duty.problem, outcomes, units)]
    return answer


def _chart(found: Economics, currency: str, units: UnitSystem) -> Chart:
    x = [units.convert(option.thickness_m, "thickness") for option in found.options]
    series = [
        Series(_("Present cost"), x, [option.present_cost for option in found.options], dots=len(x) < 4),
        Series(_("Investment"), x, [option.investment for option in found.options]),
        Series(_("Energy"), x, [option.present_cost - option.investment for option in found.options]),
    ]
    marks = [Mark(_("economic"), x=units.convert(found.optimum_thickness_m, "thickness"))]
    if found.least_thickness_m:
        marks.append(Mark(_("least allowed"), x=units.convert(found.least_thickness_m, "thickness")))
    across = heading(_("Thickness"), units.symbol("thickness"))
    return Chart("cost", _("Cost against thickness"), across, heading(_("Present cost"), currency), series, marks)


def _table(found: Economics, currency: str, units: UnitSystem) -> DataTable:
    options, rows = (found.current, *found.options), []
    for option in options:
        name = units.number(option.thickness_m, "thickness")
        name = (
            _("%(thickness)s, now") % {"thickness": name}
            if option is found.current
            else name + " *" * (not option.meets_limits)
        )
        yearly = (
            units.number(option.energy_kwh_per_year, "energy"),
            _money(option.energy_cost_per_year),
            units.number(option.co2_kg_per_year, "mass"),
        )
        years = "" if option.payback_years is None else significant(option.payback_years, 3)
        rows.append([name, *yearly, _money(option.investment), years, _money(option.present_cost)])
    headings = [
        heading(_("Thickness"), units.symbol("thickness")),
        heading(_("Energy a year"), units.symbol("energy")),
        heading(_("Energy cost a year"), currency),
        heading(_("CO₂ a year"), units.symbol("mass")),
        heading(_("Investment"), currency),
        heading(_("Payback"), _("years")),
        heading(_("Present cost"), currency),
    ]
    fail = not all(option.meets_limits for option in options)
    caption = _("Each thickness on sale (* does not meet the limits)") if fail else _("Each thickness on sale")
    return DataTable(caption, headings, rows, highlighted=options.index(found.chosen))


ECONOMICS = Case(
    name="economics",
    path="economics/",
    title=gettext_lazy("Economic thickness, cost and CO₂"),
    summary=gettext_lazy(
        "What each thickness costs and saves, its payback, and the one that costs least over the years."
    ),
    question=questions.WHAT_IT_COSTS,
    request_type=EconomicsRequest,
    add_fields=_add_fields,
    answer=_answer,
    starts=example(
        SIZED,
        {"length": "100"},
        US_PRICES,
    ),
    short_title=gettext_lazy("Cost"),
    takes_over=Handover.priced,
)
