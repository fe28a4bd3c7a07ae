from django.utils.translation import gettext_lazy

from thermal_calc.common.language import gettext

from ... import service
from ...service.requests import HeatFlowRequest
from ...solver import Problem, heat_flow
from ..forms.codes import add_code
from ..forms.element import add_element
from ..forms.form import CaseForm, Place
from ..forms.layers import add_layers
from ..forms.options import add_options
from ..forms.surroundings import add_conditions, add_more
from ..links.addresses import link_to
from ..presentation import studies
from ..presentation.answer import Answer, Link
from ..presentation.compliance import add_compliance
from ..presentation.heat_answer import element_answer, heat_figures
from ..presentation.option_answers import phase_figures
from . import questions
from .base import Case, Enquiry
from .examples import THESIS_PIPE, example
from .handover import Handover


def _add_fields(form: CaseForm) -> None:
    standard, element = add_element(form)
    add_conditions(form, gettext("Fluid temperature"))
    add_code(form, element, "code", gettext("Code"), gettext("To check against"), Place.SURROUNDINGS)
    add_layers(form, element)
    add_more(form, standard, element)
    add_options(form, element)


def heat_flow_answer(asked: Enquiry[HeatFlowRequest]) -> Answer:
    solved, units = service.heat_flow(asked.request, asked.record), asked.units
    duty, result = solved.duty, solved.result
    figures = heat_figures(duty.problem, result, units) + phase_figures(solved, units)
    answer = element_answer(duty, duty.problem, result, figures, result.warnings, units)
    if solved.compliance and asked.request.code:
        add_compliance(answer, asked.request.code.name, solved.compliance, units)
    if duty.problem.layers:
        answer.remarks += studies.bare_loss(duty.problem, result, units)
        answer.charts += studies.thickness_charts(duty.problem, len(duty.problem.layers) - 1, units)
    answer.tables[:0] = studies.sensitivity(duty.problem, _outcomes, units)
    return answer


def _answer(asked: Enquiry[HeatFlowRequest]) -> Answer:
    answer = heat_flow_answer(asked)
    if asked.form.is_untouched:
        answer.links.append(Link(gettext("The thesis's pipe"), link_to("heat-flow", THESIS_PIPE)))
    return answer


def _outcomes(variants: Problem) -> list[studies.Outcome]:
    return studies.heat_outcomes(variants, heat_flow(variants))


HEAT_FLOW = Case(
    name="heat-flow",
    path="heat-flow/",
    title=gettext_lazy("Heat flow and surface temperature"),
    summary=gettext_lazy("The loss or gain of a pipe, duct, wall or tank, bare or with up to ten layers."),
    question=questions.HOW_MUCH_HEAT,
    request_type=HeatFlowRequest,
    add_fields=_add_fields,
    answer=_answer,
    starts=example(),
    short_title=gettext_lazy("Heat flow"),
    takes_over=Handover.as_it_is,
)
