"""From a request to the solver's problem: with its products looked up, and its medium's temperature and film."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..solver import SERIES, ConductivityTable, Fault, InputError, Layer, Message, Notice, Problem, Recorder
from ..solver.balance import velocity_notices, with_inner_film
from ..solver.fluids import NO_TEMPERATURE, Fluid, Medium, fluid_of
from ..solver.model import ONE_CONDUCTIVITY, TOO_MANY_LAYERS
from ..solver.working import MAX_LAYERS, SILENT
from ..solver.working import gettext_noop as _
from . import catalogue
from .catalogue import ProductUse
from .fittings import with_fittings
from .requests import ElementRequest, parts
from .rigid_sections import with_real_thicknesses

GIVE_OR_CHOOSE_A_MEDIUM = Message(_("Give this, or choose a medium that supplies it."))


@dataclass(frozen=True)
class Duty:
    """A problem, with its medium and any warnings about its products and inner film."""

    problem: Problem
    notices: tuple[Notice, ...]
    fluid: Fluid | None
    # For each fitting, where its figure comes from, if not from the user.
    fitting_sources: tuple[Message | None, ...] = ()

    def warned(self, *notices: Notice) -> "Duty":
        return replace(self, notices=self.notices + notices)


def read_duty(request: ElementRequest, record: Recorder = SILENT, mass_flow_kg_s: float | None = None) -> Duty:
    layers, products = read_layers(request.layers, request.thickness_series)
    record = record.section(_("The medium"))
    fluid = read_fluid(request, record)
    fluid_c = fluid.temperature_c if fluid else request.fluid_c
    if fluid_c is None:
        raise InputError(NO_TEMPERATURE)
    problem = request.as_input(Problem, layers=layers, fluid_c=fluid_c, bridges=None)
    notices = catalogue.notices_about(products, problem)
    sources: tuple[Message | None, ...] = ()
    if request.rigid_sections:
        problem, doubts = with_real_thicknesses(problem)
        notices += doubts
    if request.bridges is not None:
        problem, doubts, sources = with_fittings(problem, request.bridges)
        notices += doubts
    if fluid is not None:
        problem, doubts = with_inner_film(record, problem, fluid, mass_flow_kg_s)
        notices += doubts + velocity_notices(fluid, fluid.medium.velocity_m_s)
    return Duty(problem, notices, fluid, sources)


def read_fluid(request: ElementRequest, record: Recorder = SILENT) -> Fluid | None:
    if request.medium is None:
        return None
    return fluid_of(
        record, request.medium.as_input(Medium), None if request.fluid_c is None else float(request.fluid_c)
    )


def read_layers(given: Sequence[parts.Layer], series: str = "metric") -> tuple[tuple[Layer, ...], list[ProductUse]]:
    """With the products that they name."""
    if len(given) > MAX_LAYERS:
        raise InputError(Fault("layers", TOO_MANY_LAYERS))
    read = [_read_layer(layer, f"layers.{index}", series) for index, layer in enumerate(given)]
    return tuple(layer for layer, _product in read), [use for _layer, uses in read for use in uses]


def _read_layer(given: parts.Layer, path: str, series: str) -> tuple[Layer, list[ProductUse]]:
    sources = (given.conductivity_w_mk, given.conductivity_table, given.product)
    if sum(source is not None for source in sources) != 1:
        raise InputError(Fault(path, ONE_CONDUCTIVITY))
    table = None if given.conductivity_table is None else ConductivityTable.of(given.conductivity_table)
    layer = given.as_input(Layer, thickness_m=given.thickness_m, conductivity_table=table, sold_in=SERIES[series])
    if given.product is None:
        return layer, []
    if not isinstance(given.product, str):
        return catalogue.made_of_each(layer, given.product, f"{path}.product")
    product = catalogue.usable_product(given.product, f"{path}.product")
    return catalogue.made_of(layer, product), [ProductUse(product)]
