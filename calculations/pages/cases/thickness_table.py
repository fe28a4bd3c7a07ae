from urllib.parse import urlencode

from django.utils.translation import gettext_lazy

from thermal_calc.common.language import gettext as _

from ... import service
from ...service.requests import ThicknessTableRequest, values_by_path
from ...service.thickness_table import cell_request
from ..forms.element import add_standard
from ..forms.form import CaseForm, Place, has_part
from ..forms.layers import add_layers
from ..forms.limits import add_limits
from ..forms.options import add_burial, add_design
from ..forms.prices import add_prices
from ..forms.surroundings import add_air, add_more
from ..forms.table_axes import add_axes, chosen_sizes
from ..links.addresses import link_to
from ..presentation.answer import Answer
from ..presentation.table_answer import table_answer
from . import questions
from .base import Case, Enquiry, case_for
from .examples import SIZED, US_PRICES, example
from .handover import Handover


def _add_fields(form: CaseForm) -> None:
    add_axes(form)
    standard = add_standard(form, "pipe")
    add_air(form)
    form.group("limits", _("What decides"), place=Place.QUESTION)
    form.infer("criterion", lambda values: "economic" if has_part(values, "economics") else "limits")
    criteria = [("limits", _("The least that meets the limits")), ("economic", _("The least cost, within any limits"))]
    by_cost = form.select("criterion", None, _("Thickness"), criteria, wide=True, speaks_for=["limits"]) == "economic"
    add_limits(form, "pipe")
    add_layers(form, "pipe", finds_one=True)
    if by_cost:
        add_prices(form, "pipe", takes_quotes=False)
    add_more(form, standard, "pipe")
    form.quantity(
        "length", "element.length_m", _("Length"), "length", "l", 1, hint=_("For vertical pipes, and some codes")
    )
    add_burial(form, "pipe")
    add_design(form)


def _answer(asked: Enquiry[ThicknessTableRequest]) -> Answer:
    request, units = asked.request, asked.units
    table, sizes = service.thickness_table(request), chosen_sizes(asked.form)
    names = [size.name for size in sizes] or [units.show(one, "diameter") for one in request.outer_diameters_m]
    pipes = [{"pipe_size": size.key} for size in sizes] or [
        {"diameter": units.to_field(one, "diameter")} for one in request.outer_diameters_m
    ]
    for pipe, wall_m in zip(pipes, request.wall_thicknesses_m or (), strict=False):
        pipe["shell_thickness"] = units.to_field(wall_m, "thickness")
    # The cells of a row differ only in their temperature, but for hot and cold ones, whose limits may.
    sides = [bool(one > request.ambient.air_c) for one in request.fluid_temperatures_c]
    leaving = {"pipe_size", "diameter", *pipes[0]}
    shared = {side: _link(asked, 0, sides.index(side), leaving) for side in set(sides)}
    rows = [{side: f"{link}&{urlencode(pipe)}" for side, link in shared.items()} for pipe in pipes]
    if request.flat:
        names.append(_("Flat"))
        rows.append({side: _link(asked, None, sides.index(side), set()) for side in shared})
    columns = [urlencode({"fluid": units.to_field(one, "temperature")}) for one in request.fluid_temperatures_c]
    links = [[f"{row[side]}&{column}" for side, column in zip(sides, columns, strict=True)] for row in rows]
    return table_answer(table, names, request.fluid_temperatures_c, links, units)


def _link(asked: Enquiry[ThicknessTableRequest], row: int | None, column: int, leaving: set[str]) -> str:
    """To a cell's own calculation, less what differs from cell to cell. Building each one's form would be slow."""
    single = cell_request(asked.request, row, column)
    values = values_by_path(single)
    case = case_for(type(single), values)
    typed = {name: asked.form.typed[name] for name in ("currency", "project", "author") if asked.form.typed.get(name)}
    query = case.form_of_values(values, {"units": asked.units.key, **typed}).link_query()
    return link_to(case.name, {name: text for name, text in query.items() if name not in {"fluid", *leaving}})


THICKNESS_TABLE = Case(
    name="thickness-table",
    path="thickness-table/",
    title=gettext_lazy("Thickness table"),
    summary=gettext_lazy("A specification's table by pipe size and temperature, to limits, a code or the least cost."),
    question=questions.HOW_THICK,
    request_type=ThicknessTableRequest,
    add_fields=_add_fields,
    answer=_answer,
    starts=example(
        SIZED | {"length": "1"},
        si={"temperatures": "100; 150; 200; 250; 300; 350", "surface_limit": "50"},
        us={
            "temperatures": "200; 300; 400; 500; 600; 700",
            "surface_limit": "120",
            "length": "10",
            "diameters": "1.315; 2.375; 4.5",
            **US_PRICES,
        },
    ),
    short_title=gettext_lazy("Every size"),
    takes_over=Handover.for_every_size,
    ignores=("medium", "pipe_size"),
    has_procedure=False,
    has_standards=False,
)
