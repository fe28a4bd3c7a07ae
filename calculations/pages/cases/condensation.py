from django.utils.translation import gettext_lazy

from thermal_calc.common.language import gettext as _

from ...service.requests import HeatFlowRequest, ThicknessRequest
from ..forms.element import add_element
from ..forms.form import CaseForm, Place
from ..forms.layers import add_layers
from ..forms.limits import add_code_limit, add_dew_margin, add_series
from ..forms.options import add_design
from ..forms.surroundings import add_conditions, add_more
from ..presentation.answer import Answer, Figure
from . import questions
from .base import Case, Enquiry
from .examples import SIZED, example
from .handover import Handover
from .heat_flow import heat_flow_answer
from .thickness import is_only_against_condensation, thickness_answer


def _add_fields(form: CaseForm) -> None:
    standard, element = add_element(form)
    add_conditions(form, _("Fluid temperature"), needs_humidity=True)
    form.group(
        "limits",
        _("Limits"),
        note=_("Or give every thickness, to see only the highest humidity that it stands."),
        place=Place.QUESTION,
    )
    add_dew_margin(form, shown=True)
    add_code_limit(form, element)
    add_series(form)
    add_layers(form, element, sizing=True)
    add_more(form, standard, element)
    add_design(form)


def _as_asked(request: ThicknessRequest) -> ThicknessRequest | HeatFlowRequest:
    if any(layer.thickness_m is None for layer in request.layers):
        return request
    return HeatFlowRequest(**{name: value for name, value in request if name != "limits"}, code=request.limits.code)


def _answer(asked: Enquiry[ThicknessRequest]) -> Answer:
    request = _as_asked(asked.request)
    if isinstance(request, HeatFlowRequest):
        answer = heat_flow_answer(Enquiry(asked.form, request, asked.units, asked.record))
    else:
        answer = thickness_answer(asked)
    assert answer.problem is not None
    assert answer.result is not None
    if answer.problem.fluid_c >= answer.problem.ambient.air_c:
        answer.remarks.insert(0, _("The fluid is not colder than the air, so its surface stays dry at any humidity."))
    elif answer.result.highest_relative_humidity is not None:
        stands = _("that it stands with no margin")
        answer.figures.insert(
            -1,
            Figure.of(_("Highest humidity"), answer.result.highest_relative_humidity, "fraction", asked.units, stands),
        )
        answer.remarks.append(
            _("A bright jacket takes in little radiation, so it runs colder and needs more insulation: see the table.")
        )
    return answer


CONDENSATION = Case(
    name="condensation",
    path="condensation/",
    title=gettext_lazy("Thickness against condensation"),
    summary=gettext_lazy(
        "The thickness that keeps a cold surface dry, and the highest humidity that a thickness stands."
    ),
    question=questions.HOW_THICK,
    request_type=ThicknessRequest,
    add_fields=_add_fields,
    answer=_answer,
    as_asked=_as_asked,
    suits=is_only_against_condensation,
    ignores=("medium", "laid"),
    starts=example(
        SIZED | {"humidity": "80", "jacket": "non_metallic", "layer1_product": "generic-nitrile-rubber-90"},
        si={"fluid": "5", "air": "25"},
        us={"fluid": "40", "air": "80"},
    ),
    short_title=gettext_lazy("Condensation"),
    takes_over=Handover.against_condensation,
)
