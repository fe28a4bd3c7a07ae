from functools import partial

from django.utils.translation import gettext_lazy

from thermal_calc.common.language import gettext as _

from ... import service
from ...service.requests import ByPath, ThicknessRequest
from ...solver import Limits
from ..forms.element import add_element
from ..forms.form import CaseForm, has_part
from ..forms.layers import add_layers
from ..forms.limits import add_limits
from ..forms.options import add_options
from ..forms.surroundings import add_conditions, add_more
from ..presentation.answer import Answer
from ..presentation.option_answers import phase_figures
from ..presentation.sizing_answer import sizing_answer
from . import questions
from .base import Case, Enquiry
from .examples import SIZED, example
from .handover import Handover


def _add_fields(form: CaseForm, *, heat_first: bool = False) -> None:
    standard, element = add_element(form)
    add_conditions(form, _("Fluid temperature"))
    add_limits(form, element, heat_first=heat_first)
    add_layers(form, element, sizing=True)
    add_more(form, standard, element)
    add_options(form, element)


def thickness_answer(asked: Enquiry[ThicknessRequest]) -> Answer:
    solved, limits = service.thickness(asked.request, asked.record), asked.request.limits.as_input(Limits)
    answer = sizing_answer(solved.duty, limits, solved.result, asked.units)
    answer.figures += phase_figures(solved, asked.units)
    return answer


def is_only_against_condensation(values: ByPath) -> bool:
    """And has none of the options that the condensation page lacks."""
    others = ("limits.heat_flow_w_m", "limits.heat_flux_w_m2", "limits.surface_c")
    has_more = any(values.get(path) is not None for path in others)
    has_options = any(has_part(values, part) for part in ("medium", "bridges", "buried"))
    return bool(values.get("limits.no_condensation")) and not (has_more or has_options)


def _is_for_the_surface(values: ByPath) -> bool:
    return values.get("limits.surface_c") is not None


FOR_HEAT_FLOW = Case(
    name="thickness-heat-flow",
    path="thickness/heat-flow/",
    title=gettext_lazy("Thickness for a heat-flow limit"),
    summary=gettext_lazy("The least thickness that keeps the loss or gain within a limit, and the next one on sale."),
    question=questions.HOW_THICK,
    request_type=ThicknessRequest,
    add_fields=partial(_add_fields, heat_first=True),
    answer=thickness_answer,
    starts=example(
        SIZED,
        {"max_heat_flow": "60", "max_heat_flux, not a line": "90"},
        {"max_heat_flow": "60", "max_heat_flux, not a line": "30"},
    ),
    short_title=gettext_lazy("Thickness for a heat flow"),
    takes_over=Handover.for_a_heat_flow,
    suits=lambda values: not (_is_for_the_surface(values) or is_only_against_condensation(values)),
)

FOR_SURFACE_TEMPERATURE = Case(
    name="thickness-surface-temperature",
    path="thickness/surface-temperature/",
    title=gettext_lazy("Thickness for a surface temperature"),
    summary=gettext_lazy("The least thickness that keeps a hot surface safe to touch, or a cold one warm enough."),
    question=questions.HOW_THICK,
    request_type=ThicknessRequest,
    add_fields=_add_fields,
    answer=thickness_answer,
    starts=example(SIZED, {"surface_limit": "50"}, {"surface_limit": "120"}),
    short_title=gettext_lazy("Thickness for touch"),
    takes_over=Handover.for_a_surface_temperature,
    suits=_is_for_the_surface,
)
