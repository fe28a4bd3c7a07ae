from django.utils.translation import gettext_lazy

from thermal_calc.common.language import gettext as _

from ... import service
from ...service import catalogue
from ...service.requests import RecommendRequest
from ..forms.element import add_element
from ..forms.form import CaseForm, Place
from ..forms.layers import add_layers, thicknesses_in
from ..forms.limits import add_limits
from ..forms.options import add_options
from ..forms.surroundings import add_conditions, add_more
from ..links.addresses import link_to
from ..presentation.answer import Answer
from ..presentation.ranking_answer import ranking_answer
from . import questions
from .base import Case, Enquiry
from .examples import example
from .handover import Handover
from .thickness import FOR_HEAT_FLOW, FOR_SURFACE_TEMPERATURE


def _add_fields(form: CaseForm) -> None:
    standard, element = add_element(form)
    add_conditions(form, _("Fluid temperature"))
    add_limits(form, element)
    form.group("products", _("Products"), place=Place.QUESTION)
    makers = catalogue.manufacturers()
    as_spelt = {name.casefold(): name for name in makers}
    form.infer("manufacturer", lambda values: as_spelt.get((values["manufacturer"] or "").casefold(), ""))
    form.select("manufacturer", "manufacturer", _("Maker"), [("", _("All makers")), *zip(makers, makers, strict=True)])
    form.infer("forms", lambda values: "suitable" if values["suitable_forms_only"] else "all")
    forms = form.select("forms", None, _("Forms"), [("suitable", _("Suited to the element")), ("all", _("All forms"))])
    form.fix("suitable_forms_only", forms == "suitable")
    form.infer("other_layers", lambda values: "given" if len(thicknesses_in(values)) > 1 else "")
    choices = [("", _("None")), ("given", _("Given below"))]
    if form.select("other_layers", None, _("Other layers"), choices, shown=bool(form.query.get("other_layers"))):
        add_layers(form, element, finds_one=True, ranks=True)
    else:
        form.fix("layers.0.thickness_m", None)
    add_more(form, standard, element)
    add_options(form, element)


def _answer(asked: Enquiry[RecommendRequest]) -> Answer:
    return ranking_answer(service.rank_products(asked.request), _calculation_link(asked), asked.units)


def _calculation_link(asked: Enquiry[RecommendRequest]) -> str:
    """Wants only a product's slug at its end."""
    page = FOR_HEAT_FLOW if asked.request.limits.surface_c is None else FOR_SURFACE_TEMPERATURE
    thicknesses = [layer.thickness_m for layer in asked.request.layers]
    ranked = f"layer{thicknesses.index(None) + 1}"
    own = {"layers": str(len(thicknesses)), f"{ranked}_thickness": "", f"{ranked}_product": "any"}
    query = page.form_for_visitor(asked.form.whole_query() | own).link_query()
    del query[f"{ranked}_product"]
    return link_to(page.name, query | {f"{ranked}_product": ""})


RECOMMEND = Case(
    name="recommend",
    path="recommend/",
    title=gettext_lazy("Which product, and how thick?"),
    summary=gettext_lazy("Every product of every maker, sized for one duty and ranked."),
    question=questions.HOW_THICK,
    request_type=RecommendRequest,
    add_fields=_add_fields,
    answer=_answer,
    starts=example(si={"surface_limit": "40"}, us={"surface_limit": "110"}),
    short_title=gettext_lazy("Every product"),
    takes_over=Handover.for_every_product,
    has_procedure=False,
    has_standards=False,
)
