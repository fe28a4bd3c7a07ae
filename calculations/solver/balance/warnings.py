"""The warnings that go with a solved face, and with its element."""

from collections.abc import Iterator

import numpy as np

from ..model.elements import BoxTank
from ..model.problem import Layer, Problem
from ..numerics.arrays import Mask, Values, evolve, some, where
from ..working.messages import Measure, Message, Notice, temperature
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Recorder
from .face import FaceResult
from .surface import Surface

# A table is extended silently this far: most start at 50 °C, above the outer face of an ordinary layer.
_EXTENSION_MARGIN_K = 50

_OUT_OF_RANGE = _(
    "{equation} is stated for {quantity} from {low} to {high}, and is used here at {value}. "
    "The surface coefficient is extrapolated, so allow a margin."
)
_SWITCH = _(
    "The surface sits where the standard's convection formula switches from laminar to turbulent, and neither "
    "formula balances. The result is taken at the switch, {temperature}; the real surface may differ by a few degrees."
)
_LIGHT_WIND = _(
    "In so light a wind the wind formula gives less convection ({windy}) than still air does ({still}). "
    "The result follows the standard. Check it with no wind too, and use the worse of the two."
)
_EXTRAPOLATED = _(
    "Layer {number} reaches {temperature}, but its conductivity data only cover {low} to {high}. "
    "The curve was extended; ask the maker for data at this temperature."
)
_TOO_HOT = _(
    "Layer {number} reaches {temperature}, above its maximum service temperature of {limit}. "
    "Choose another material, or protect it with a layer that stands the heat."
)
_TOO_COLD = _(
    "Layer {number} reaches {temperature}, below the lowest temperature that it is known to stand, {limit}. "
    "Choose a material rated for this cold."
)


_TOO_THICK = _(
    "Layer {number} is {thickness} thick, but its conductivity data hold only up to {limit}. "
    "A thicker grade may conduct more: ask the maker."
)
_AS_IF_VERTICAL = _(
    "{standard} has no formula for a horizontal surface, so this wall is calculated as if it were vertical. In still "
    "air, a hot surface that faces down, or a cold one that faces up, is further from the air's temperature than "
    "shown, and can need twice the thickness. Compare with ASTM C680."
)
_EDGES = _(
    "The insulation is thick for a tank of this size, and its edges are left out. The real heat flow is higher, by "
    "some {share}."
)
# The conduction shape factor of an edge, for each metre of it (Langmuir).
_EDGE_SHAPE, _NOTABLE_SHARE = 0.54, 0.1


def element_notices(problem: Problem, body: FaceResult) -> Iterator[Notice]:
    element, face = problem.element, body.face
    if face.form == "flat" and face.orientation != "vertical" and problem.exposed and problem.method.ignores_tilt:
        yield Notice("orientation_ignored", Message(_AS_IF_VERTICAL, standard=problem.method.title))
    if isinstance(element, BoxTank):
        # A round tank's ends reach over the body's insulation, which makes up for its edges.
        area_m2 = face.bare_m * face.length_m + 2 * element.side_a_m * element.side_b_m
        share = (
            _EDGE_SHAPE
            * 2
            * face.bare_m
            * sum(body.thickness_m)
            / (area_m2 + 4 * sum(body.thickness_m) * face.length_m)
        )
        yield Notice(
            "tank_edges", Message(_EDGES, share=Measure(np.round(share, 2), "fraction")), share > _NOTABLE_SHARE
        )


def face_notices(problem: Problem, result: FaceResult) -> Iterator[Notice]:
    for notice in _notices(problem, result):
        if problem.element.has_ends:
            located = Message("{face}: {warning}", face=result.face.title, warning=notice.message)
            notice = evolve(notice, message=located)
        yield notice


def _notices(problem: Problem, result: FaceResult) -> Iterator[Notice]:
    flows = problem.fluid_c != problem.ambient.air_c
    for check in result.validity:
        message = Message(
            _OUT_OF_RANGE,
            equation=check.equation,
            quantity=check.quantity,
            low=Measure(check.low),
            high=Measure(check.high),
            value=Measure(check.value),
        )
        outside = (check.value < check.low) | (check.value > check.high)
        yield Notice("correlation_range", message, check.applies & outside & flows)
    yield Notice("regime_switch", Message(_SWITCH, temperature=temperature(result.surface_c)), result.at_switch)
    windy = problem.ambient.wind_m_s > 0
    if problem.exposed and some(windy):
        yield _light_wind(problem, result, windy & flows)
    for position, layer in enumerate(problem.layers):
        yield from _layer_notices(position, layer, result.least_protected)


def _light_wind(problem: Problem, result: FaceResult, windy: Mask) -> Notice:
    calm = evolve(Surface.of(problem, result.face), wind_m_s=0.0)
    still = calm.coefficient(SILENT, result.surface_c).convection.h_w_m2k
    found = result.h_convection_w_m2k
    message = Message(_LIGHT_WIND, windy=Measure(found, "coefficient"), still=Measure(still, "coefficient"))
    # Combined convection can only equal still air's, never fall below it, but for rounding or a switch.
    return Notice("light_wind", message, windy & (found < 0.999 * still) & np.logical_not(result.at_switch))


def _extremes(position: int, result: FaceResult) -> tuple[Values, Values]:
    faces = result.interface_c[position : position + 2]
    return np.minimum(*faces), np.maximum(*faces)


def _layer_notices(position: int, layer: Layer, result: FaceResult) -> Iterator[Notice]:
    number, present = position + 1, result.thickness_m[position] > 0
    if layer.conductivity_table is not None:
        coldest, hottest = _extremes(position, result)
        low, high = layer.conductivity_table.span_c
        beyond = np.maximum(low - coldest, hottest - high)
        furthest = temperature(where(hottest - high > low - coldest, hottest, coldest))
        message = Message(
            _EXTRAPOLATED, number=number, temperature=furthest, low=temperature(low), high=temperature(high)
        )
        yield Notice("conductivity_extrapolated", message, present & (beyond > _EXTENSION_MARGIN_K))
    if layer.data_up_to_m is not None:
        thickness, limit = Measure(result.thickness_m[position], "thickness"), Measure(layer.data_up_to_m, "thickness")
        message = Message(_TOO_THICK, number=number, thickness=thickness, limit=limit)
        yield Notice("thickness_scope", message, result.thickness_m[position] > layer.data_up_to_m + 1e-6)
    if layer.max_service_c is not None:
        hottest = _extremes(position, result)[1]
        message = Message(
            _TOO_HOT, number=number, temperature=temperature(hottest), limit=temperature(layer.max_service_c)
        )
        yield Notice("service_temperature", message, present & (hottest > layer.max_service_c))
    if layer.min_service_c is not None:
        inner = result.interface_c[position]
        message = Message(
            _TOO_COLD, number=number, temperature=temperature(inner), limit=temperature(layer.min_service_c)
        )
        yield Notice("service_temperature", message, present & (inner < layer.min_service_c))


def note_extensions(record: Recorder, problem: Problem, result: FaceResult) -> None:
    """The procedure owns up to any extension of a table, however slight."""
    for position, layer in enumerate(problem.layers):
        if layer.conductivity_table is None:
            continue
        (coldest, hottest), (low, high) = _extremes(position, result), layer.conductivity_table.span_c
        if coldest < low or hottest > high:
            record.note(
                _(
                    "Layer {number} lies between {coldest} and {hottest}. Its table covers {low} to {high}, so it was "
                    "extended along its end segment, to no less than half the end value."
                ),
                number=position + 1,
                coldest=temperature(coldest),
                hottest=temperature(hottest),
                low=temperature(low),
                high=temperature(high),
            )
