"""The input of an air-gap calculation, and its balance: the lining's temperature at which gap and insulation agree."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..balance.element import faces_of
from ..balance.face import FaceResult, solve_face
from ..fluids.humidity import ATMOSPHERE_PA
from ..model.elements import Pipe, insulated_diameter
from ..model.problem import Ambient, Layer, Problem, layer_faults
from ..numerics.arrays import Computed, Values, case_count, evolve
from ..numerics.roots import fixed_point
from ..standards.base import kelvin
from ..working import ranges
from ..working.formulas import formula, renamed
from ..working.messages import Fault, Message, refuse
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder, Row
from ..working.ranges import Range, check_ranges
from . import films
from .films import AirModel

_DIFFERENCE = Range(0, 500, "temperature_difference")


@dataclass(frozen=True)
class AirGap:
    """A horizontal pipe in still air, a closed gap, then the layers. Raises InputError unless it all makes sense.

    Lengths are in m, temperatures in °C and the absolute pressure in Pa. `emissivity` is the outer surface's.
    """

    pipe_diameter_m: float
    gap_m: float
    layers: tuple[Layer, ...]
    pipe_c: float
    air_c: float
    pipe_emissivity: float
    lining_emissivity: float
    emissivity: float
    pressure_pa: float = ATMOSPHERE_PA
    # Between the axes of the pipe and the lining.
    eccentricity_m: float = 0.0
    # How much hotter the top of the lining, and of the outer surface, is than its bottom.
    lining_difference_k: float | None = None
    surface_difference_k: float | None = None

    def __post_init__(self) -> None:
        refuse(self._faults())

    def _faults(self) -> Iterator[Fault]:
        yield from check_ranges(
            self,
            pipe_diameter_m=Range(0.001, 20, "diameter"),
            gap_m=Range(0.0005, 1, "thickness"),
            pipe_c=ranges.FLUID,
            air_c=ranges.AIR,
            pipe_emissivity=ranges.EMISSIVITY,
            lining_emissivity=ranges.EMISSIVITY,
            emissivity=ranges.EMISSIVITY,
            pressure_pa=Range(1e4, 1e6, "pressure"),
            eccentricity_m=Range(0, 1, "thickness"),
            lining_difference_k=_DIFFERENCE,
            surface_difference_k=_DIFFERENCE,
        )
        touches = Message(_("Must be less than the gap, or the pipe touches the lining."))
        yield Fault("eccentricity_m", touches, (self.gap_m > 0) & (self.eccentricity_m >= 0.9999 * self.gap_m))
        yield from layer_faults(self.layers, has_ends=False)
        yield Fault("layers", Message(_("A gap needs a layer of insulation over it.")), not self.layers)
        for index, layer in enumerate(self.layers):
            thin = layer.thickness_m is None or 0 <= layer.thickness_m < 1e-5
            yield Fault(f"layers.{index}.thickness_m", Message(_("Give this layer's thickness.")), thin)
        for name in ("lining_difference_k", "surface_difference_k"):
            one_layer = Message(_("The closed form for this holds for one layer only."))
            yield Fault(name, one_layer, getattr(self, name) is not None and len(self.layers) > 1)

    @property
    def lining_diameter_m(self) -> Computed:
        return insulated_diameter(self.pipe_diameter_m, self.gap_m)

    def insulation(self, model: AirModel) -> Problem:
        """What lies outside the gap, as an ordinary problem whose fluid is the lining."""
        element, ambient = Pipe(self.lining_diameter_m), Ambient(self.air_c)
        return evolve(
            Problem("iso12241-2008", element, self.pipe_c, ambient, self.emissivity),
            layers=self.layers,
            own_method=films.outside(model),
        )


@formula("theta_i", "°C", _("Lining temperature at which gap and insulation carry the same heat"))
def lining_temperature(theta_a: Values, theta_p: Values, R_T: Values, R_g: Values) -> Values:
    return theta_a + (theta_p - theta_a) * R_T / (R_T + R_g)


@formula("R_g", "m·K/W", _("Resistance of the gap"))
def gap_resistance(U_cv: Values, U_r: Values) -> Values:
    return 1 / (U_cv + U_r)


@formula("theta_b", "°C", _("Check: the air temperature at which both films carry the same heat"))
def bulk_temperature(theta_i: Values, theta_p: Values, Nu_i: Values, Nu_o: Values) -> Values:
    return theta_i + (theta_p - theta_i) * Nu_i / (Nu_i + Nu_o)


@dataclass(frozen=True)
class GapBalance:
    lining_c: Values
    convection_w_mk: Values
    radiation_w_mk: Values
    resistance_mk_w: Values
    outer: FaceResult


def _films(record: Recorder, gap: AirGap, model: AirModel, lining_c: Values, bulk_c: Values) -> tuple[Values, ...]:
    """Each film's Nusselt number, then each film's conductivity."""
    at_pipe = record.section(_("The film on the pipe"))
    inner, rayleigh = films.film(
        at_pipe, model, ("theta_p", gap.pipe_c), ("theta_b", bulk_c), ("D_p", gap.pipe_diameter_m)
    )
    on_pipe = at_pipe(films.inner_nusselt, at_pipe(films.inner_term, rayleigh, inner.prandtl))
    at_lining = record.section(_("The film on the lining"))
    outer, rayleigh = films.film(
        at_lining, model, ("theta_b", bulk_c), ("theta_i", lining_c), ("D", gap.lining_diameter_m)
    )
    laminar = at_lining(films.outer_laminar_term, at_lining(films.prandtl_term, outer.prandtl), rayleigh)
    on_lining = at_lining(films.outer_nusselt, at_lining(films.outer_term, laminar, rayleigh))
    return on_pipe, on_lining, inner.conductivity_w_mk, outer.conductivity_w_mk


def bulk_share(gap: AirGap, model: AirModel, lining_c: Values) -> Values:
    """How far from the lining's temperature to the pipe's the air in the gap is."""

    def update(state: tuple[AirGap, Values], share: Values) -> Values:
        cases, at_lining = state
        on_pipe, on_lining, *_rest = _films(
            SILENT, cases, model, at_lining, at_lining + share * (cases.pipe_c - at_lining)
        )
        return on_pipe / (on_pipe + on_lining)

    return fixed_point(update, (gap, lining_c), low=0.0, high=1.0, first=0.3, count=case_count(gap)).x


def _attempt(record: Recorder, gap: AirGap, model: AirModel, insulation: Problem, share: Values) -> GapBalance:
    lining_c, pipe_m, lining_m = (
        gap.air_c + share * (gap.pipe_c - gap.air_c),
        gap.pipe_diameter_m,
        gap.lining_diameter_m,
    )
    bulk_c = lining_c + bulk_share(gap, model, lining_c) * (gap.pipe_c - lining_c)
    across = record.section(_("Across the gap"))
    across.given(_("Lining temperature"), "theta_i", lining_c, "°C")
    across.given(_("Air in the gap, found by iteration"), "theta_b", bulk_c, "°C")
    on_pipe, on_lining, *conductivities = _films(across, gap, model, lining_c, bulk_c)
    both = across.section(_("Both films, and radiation"))
    both(bulk_temperature, lining_c, gap.pipe_c, on_pipe, on_lining)
    conducting = both(films.conductive_nusselt, pipe_m, lining_m, gap.eccentricity_m)
    nusselt = both(films.gap_nusselt, both(films.convective_nusselt, on_pipe, on_lining), conducting)
    convection = both(films.convective_conductance, *conductivities, nusselt)
    emissivity = 0.0
    if min(gap.pipe_emissivity, gap.lining_emissivity) > 1e-9:
        emissivity = both(films.effective_emissivity, gap.pipe_emissivity, gap.lining_emissivity, pipe_m, lining_m)
    absolute = (
        both(renamed(kelvin, f"T_{name}", (f"theta_{name}",)), theta)
        for name, theta in (("p", gap.pipe_c), ("i", lining_c))
    )
    radiation = both(films.radiative_conductance, emissivity, pipe_m, *absolute)
    resistance = both(gap_resistance, convection, radiation)

    beyond, lined = record.section(_("From the lining to the air")), evolve(insulation, fluid_c=lining_c)
    outer = solve_face(beyond, lined, faces_of(lined, beyond)[0])
    record(lining_temperature, gap.air_c, gap.pipe_c, outer.resistance_k_w, resistance)
    return GapBalance(lining_c, convection, radiation, resistance, outer)


def solve_gap(record: Recorder, gap: AirGap, model: AirModel) -> GapBalance:
    """`gap_m`, the eccentricity and the thicknesses may be arrays."""
    rows: list[Row] = []

    def update(state: tuple[AirGap, Problem], share: Values) -> Values:
        tried = _attempt(SILENT, state[0], model, state[1], share)
        found = tried.outer.resistance_k_w / (tried.outer.resistance_k_w + tried.resistance_mk_w)
        if record:
            resistances = tried.outer.resistance_k_w, tried.resistance_mk_w
            cells = tried.lining_c, *resistances, lining_temperature(gap.air_c, gap.pipe_c, *resistances)
            rows.append(Row((len(rows) + 1, *map(float, cells))))
        return found

    insulation = gap.insulation(model)
    share = fixed_point(update, (gap, insulation), low=0.0, high=1.0, first=0.7, count=case_count(gap)).x
    finding = record.section(_("Finding the lining's temperature"), searching=True)
    finding.note(_("Assume it, work out both resistances as below, and see which temperature they give."))
    columns = [Column(_("Iteration")), Column(_("Assumed"), "theta_i", "°C"), Column(_("Insulation"), "R_T", "m·K/W")]
    finding.table(
        Message(_("Iterations")),
        [*columns, Column(_("Gap"), "R_g", "m·K/W"), Column(_("Found"), "theta_i", "°C")],
        rows,
    )
    return _attempt(record, gap, model, insulation, share)


def with_same_material(gap: AirGap, gap_m: Values) -> AirGap:
    """Another gap, with each layer keeping its volume and the pipe its share of eccentricity. 0 is no gap at all."""
    old, new, layers = gap.lining_diameter_m, insulated_diameter(gap.pipe_diameter_m, gap_m), []
    for layer in gap.layers:
        over = insulated_diameter(old, layer.thickness_m)
        same_volume = np.sqrt(new**2 + over**2 - old**2)
        layers.append(evolve(layer, thickness_m=(same_volume - new) / 2))
        old, new = over, same_volume
    return evolve(gap, gap_m=gap_m, layers=tuple(layers), eccentricity_m=gap.eccentricity_m / gap.gap_m * gap_m)
