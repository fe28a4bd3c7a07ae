"""What a result assumes or leaves out, where that is too common to warn of. Each line says which way it errs."""

from collections.abc import Iterator

from ..solver import Code, Message, Problem
from ..solver.codes import code_statements
from ..solver.fluids import MEDIA
from ..solver.working import gettext_noop as _
from .requests import (
    AirGapRequest,
    CoolingRequest,
    EconomicsRequest,
    ElementRequest,
    HeatTracingRequest,
    RecommendRequest,
    Request,
    TemperatureDropRequest,
    ThicknessRequest,
    ThicknessTableRequest,
)


def assumptions(request: Request, problem: Problem) -> list[Message]:
    """For a single case, with what is particular to its question first."""
    texts = list(_of_the_question(request, problem))
    if isinstance(request, ElementRequest):
        texts += [*_of_the_fluid(request, problem), *_of_the_element(problem), *_of_the_surroundings(problem)]
    limits = getattr(request, "limits", None)
    code = limits.code if limits else getattr(request, "code", None)
    return [*(code_statements(problem, code.as_input(Code)) if code else ()), *map(Message, texts)]


def _of_the_question(request: Request, problem: Problem) -> Iterator[str]:
    if isinstance(request, ThicknessRequest | EconomicsRequest | ThicknessTableRequest) and (limits := request.limits):
        if problem.exposed and problem.ambient.wind_m_s and (limits.surface_c is not None or limits.no_condensation):
            yield _(
                "The wind always blows. In a calm the surface is further from the air's temperature, so size for "
                "that too."
            )
        if limits.no_condensation:
            yield _("Only the outer surface is kept dry. Vapour that gets into the insulation is not checked.")
        if problem.bridges:
            yield _("The limits apply to the insulated run. Supports and bare fittings do not meet them.")
    if isinstance(request, RecommendRequest):
        yield _("Makers' figures come from different tests, so products within a tenth of each other are tied.")
    if isinstance(request, ThicknessTableRequest) and request.flat:
        yield _("The flat surface is a vertical wall, 3 m high, with no shell. A limit per metre does not apply to it.")
    if isinstance(request, EconomicsRequest | ThicknessTableRequest) and request.economics:
        yield _("The same temperatures hold in every hour, and the insulation needs no upkeep and does not age.")
        if request.economics.current_thickness_m:
            yield _("The existing layer is of the same material, and is replaced whole. Stripping it is not priced.")
    if isinstance(request, TemperatureDropRequest):
        yield _("The flow is steady, and the line has warmed through. At start-up the change is greater.")
        if request.pressure_drop:
            yield _(
                "The line is straight and level, with no traps. Bends and valves take more pressure: add their length."
            )
        if problem.bridges:
            yield _("Supports and fittings are spread evenly along the line.")
    if isinstance(request, CoolingRequest):
        yield _("The contents are well mixed. Next to the wall, and in any thin branch, they change sooner.")
        yield _(
            "The heat that the insulation stores, and the resistance of any ice, are left out. Both lengthen the time."
        )
    if isinstance(request, HeatTracingRequest):
        yield _("This is a heat requirement, by an energy balance. It chooses no cable, and is no design to IEEE 515.")
        if request.cable:
            yield _(
                "The cable's output is constant. A self-regulating one gives less as it warms. Its sheath is hotter "
                "than the pipe."
            )
            yield _(
                "Fittings take Thermon's allowances (second-hand), and their cable only makes up for their own loss."
            )
        if request.heat_up:
            yield _(
                "The heat-up has no safety factor, and warms the contents, the wall and half the insulation evenly."
            )
    if isinstance(request, AirGapRequest):
        yield _(
            "The gap is closed and has no spacers. A leak or a spacer can undo the saving, which has never been "
            "measured."
        )
        yield _("The pipe is horizontal, in still air, and the emissivities stay as they are. Foil dulls with age.")


def _of_the_fluid(request: ElementRequest, problem: Problem) -> Iterator[str]:
    substance = MEDIA[request.medium.type] if request.medium else None
    if problem.inner_h_w_m2k is None and not (substance and (substance.is_saturated or substance.is_gas)):
        yield _("The wall is at the fluid's temperature. With a gas or a viscous liquid, the real heat flow is lower.")
    elif problem.film_is_mean:
        yield _(
            "The inner film is a mean over the length. Temperature limits are judged at the inlet, where there is none."
        )
    if substance and substance.caveat:
        yield substance.caveat


def _of_the_element(problem: Problem) -> Iterator[str]:
    if problem.layers and problem.design is None:
        yield _("The insulation is dry, with tight joints and no spacers. As built, it often passes 10 to 30 % more.")
    elif problem.layers:
        yield _("The same allowances for joints, spacers and moisture apply to every layer, whatever its material.")
    if problem.element.is_line and problem.bridges is None and problem.layers and not problem.buried:
        yield _("Supports, flanges and valves are left out. Supports alone commonly add 15 to 25 %.")
    if problem.element.has_ends:
        yield _(
            "The tank is full, and clear of the ground. Its edges, legs and nozzles are left out, and add heat flow."
        )
        if problem.exposed and problem.method.ignores_tilt:
            yield _(
                "Its ends are taken as vertical walls. A hot underside or a cold roof is further from the air's "
                "temperature."
            )


def _of_the_surroundings(problem: Problem) -> Iterator[str]:
    ambient = problem.ambient
    if problem.buried:
        yield _(
            "The soil is uniform, its surface is at the ground's temperature, and no other pipe is near. Wet soil "
            "conducts more."
        )
    elif problem.exposed:
        yield _("The surroundings are at the air's temperature: no sun, night sky, rain or hot neighbours.")
        if problem.fluid_c < ambient.air_c and not problem.layers:
            yield _("Water or frost that forms on the surface is left out. Its latent heat adds to the gain.")
    if ambient.relative_humidity is not None and ambient.air_c < 0 and ambient.humidity_over == "ice":
        yield _("The humidity is over ice. A weather station's is over water, which is more humid.")
