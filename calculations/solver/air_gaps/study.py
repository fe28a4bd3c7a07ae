"""What a gap does: its heat flow, its saving over the same insulant laid on the pipe, and the best gap."""

from dataclasses import dataclass

import numpy as np

from ..balance.element import solve_element
from ..balance.face import FaceResult
from ..balance.warnings import face_notices, note_extensions
from ..model.given_data import record_layers
from ..model.problem import Problem
from ..numerics.arrays import Values, evolve, plain
from ..working.formulas import formula, renamed
from ..working.messages import Measure, Message, Notice, applicable
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder, Row
from .films import AirModel, real_air
from .model import AirGap, GapBalance, solve_gap, with_same_material

_SCAN_MM = (*range(1, 31), *range(32, 51, 2), 60, 70, 80, 100)
_HARMFUL = _(
    "This gap does harm: the same insulant laid directly on the pipe would let through {without}, against {with_gap} "
    "with the gap. A gap pays only if it is narrow and its faces are bright."
)


@formula("q_l", "W/m", _("Heat that crosses the gap this way"))
def gap_heat(U: Values, theta_p: Values, theta_i: Values) -> Values:
    return U * (theta_p - theta_i)


@formula("S", "", _("Saving over the same material with no gap"))
def saving(R_0: Values, R_g: Values, R_T: Values) -> Values:
    return 1 - R_0 / (R_g + R_T)


@formula("U", "W/m", _("Mean, round the face, of the conductivity's integral"))
def mean_potential(k_0: Values, s: Values, top: Values, bottom: Values) -> Values:
    return k_0 * (top + bottom) / 2 + s * (top**2 + top * bottom + bottom**2) / 6


@formula("q_l", "W/m", _("Heat flow with the top hotter than the bottom"))
def angular_heat_flow(U_i: Values, U_s: Values, D_e: Values, D: Values, pi: float = np.pi) -> Values:
    return 2 * pi * (U_i - U_s) / np.log(D_e / D)


def heat_flow_with_gradient(
    record: Recorder,
    line: tuple[float, float],
    lining_c: tuple[float, float],
    surface_c: tuple[float, float],
    diameters_m: tuple[float, float],
) -> float:
    """Exact for λ = k0 + b·θ, given as `line`, and faces whose temperature runs evenly from top to bottom."""
    potentials = [
        record(renamed(mean_potential, symbol, ("k_0", "b", "theta_top", "theta_bottom")), *line, *face)
        for symbol, face in (("U_i", lining_c), ("U_s", surface_c))
    ]
    return record(angular_heat_flow, *potentials, *reversed(diameters_m))


@dataclass(frozen=True)
class GapOption:
    gap_m: float
    heat_flow_w_m: float
    saving: float


@dataclass(frozen=True)
class AirGapResult:
    """A solved air gap. Heat flows are in W/m, temperatures in °C and gaps in m. A saving is a fraction."""

    heat_flow_w_m: float
    lining_c: float
    surface_c: float
    gap_convection_w_m: float
    gap_radiation_w_m: float
    same_material_heat_flow_w_m: float
    # Negative where the gap does harm.
    saving: float
    # With the same volume of insulant, from 1 to 100 mm. It is 0 if no gap saves anything.
    optimum_gap_m: float
    optimum_saving: float
    gaps: tuple[GapOption, ...]
    # None unless a difference between top and bottom was given.
    heat_flow_with_gradient_w_m: float | None
    # The pipe is too hot for the innermost layer, but the lining is not.
    protects_lining: bool
    insulation: Problem
    outer: FaceResult
    warnings: tuple[Notice, ...]


def air_gap(gap: AirGap, record: Recorder = SILENT, model: AirModel | None = None) -> AirGapResult:
    """The heat flow in W/m through insulation over a gap, what the gap saves, and the best gap in m."""
    model = model or real_air(gap.pressure_pa)
    _record_data(record.section(_("Data")), gap, gap.insulation(model))
    solved = solve_gap(record, gap, model)
    insulation, outer = evolve(gap.insulation(model), fluid_c=float(solved.lining_c)), solved.outer
    note_extensions(record, insulation, outer)
    split = record.section(_("Convection and radiation in the gap"))
    by_convection = split(renamed(gap_heat, "q_cv", ("U_cv",)), solved.convection_w_mk, gap.pipe_c, solved.lining_c)
    by_radiation = split(renamed(gap_heat, "q_r", ("U_r",)), solved.radiation_w_mk, gap.pipe_c, solved.lining_c)

    comparing = record.section(_("The same insulant, laid on the pipe"))
    direct = with_same_material(gap, 0.0)
    for number, layer in enumerate(direct.layers, start=1):
        comparing.given(_("Thickness of the same volume"), f"d_{number}", layer.thickness_m, "m")
    without = solve_element(comparing.section(_("Its balance"), folded=True), direct.insulation(model), checked=False)
    saved = comparing(saving, without.resistance_k_w, solved.resistance_mk_w, outer.resistance_k_w)
    scanned, best = _best_gap(record.section(_("The best gap"), searching=True), gap, model, without.resistance_k_w)

    # The pipe is 1 m long, so its watts are watts per metre.
    heats = {"without": without.heat_flow_w, "with_gap": outer.heat_flow_w}
    harm = Message(_HARMFUL, **{name: Measure(abs(heat), "heat_flow_per_length") for name, heat in heats.items()})
    rating = gap.layers[0].max_service_c
    return plain(
        AirGapResult(
            heat_flow_w_m=outer.heat_flow_w,
            lining_c=solved.lining_c,
            surface_c=outer.surface_c,
            gap_convection_w_m=by_convection,
            gap_radiation_w_m=by_radiation,
            same_material_heat_flow_w_m=without.heat_flow_w,
            saving=saved,
            optimum_gap_m=best.gap_m if best.saving > 0 else 0.0,
            optimum_saving=max(best.saving, 0.0),
            gaps=scanned,
            heat_flow_with_gradient_w_m=_with_gradient(record.section(_("A hotter top")), gap, solved),
            protects_lining=rating is not None and bool(solved.lining_c <= rating < gap.pipe_c),
            insulation=insulation,
            outer=outer,
            warnings=applicable(
                [Notice("gap_harmful", harm, saved < 0 and gap.pipe_c != gap.air_c), *face_notices(insulation, outer)]
            ),
        )
    )


def _best_gap(
    record: Recorder, gap: AirGap, model: AirModel, direct_k_w: float
) -> tuple[tuple[GapOption, ...], GapOption]:
    def options(millimetres: np.ndarray) -> list[GapOption]:
        solved = solve_gap(SILENT, with_same_material(gap, millimetres / 1000), model)
        saved = saving(direct_k_w, solved.resistance_mk_w, solved.outer.resistance_k_w)
        return [
            GapOption(*values)
            for values in np.column_stack([millimetres / 1000, solved.outer.heat_flow_w, saved]).tolist()
        ]

    scanned = options(np.array(_SCAN_MM, dtype=float))
    near = max(range(len(scanned)), key=lambda place: scanned[place].saving)
    low, high = _SCAN_MM[max(near - 1, 0)], _SCAN_MM[min(near + 1, len(_SCAN_MM) - 1)]
    best = max(options(np.arange(10 * low, 10 * high + 1) / 10), key=lambda option: option.saving)
    record.note(_("Each row is a whole balance, with the same volume of insulant. The best is then sought to 0.1 mm."))
    columns = [Column(_("Gap"), "s", "m"), Column(_("Heat flow"), "q_l", "W/m"), Column(_("Saving"), "S")]
    record.table(Message(_("Trials")), columns, [Row(tuple(vars(option).values())) for option in scanned])
    record.given(_("The gap that saves most"), "s", best.gap_m, "m")
    return tuple(scanned), best


def _with_gradient(record: Recorder, gap: AirGap, solved: GapBalance) -> float | None:
    if gap.lining_difference_k is None and gap.surface_difference_k is None:
        return None
    (layer,), faces_c = gap.layers, (solved.lining_c, solved.outer.surface_c)
    slope = 0.0
    if layer.conductivity_table is not None and abs(faces_c[0] - faces_c[1]) > 1e-3:
        inner, outer = map(layer.conductivity_table.at, faces_c)
        slope = (inner - outer) / (faces_c[0] - faces_c[1])
    record.note(_("The conductivity is taken as the straight line k0 + b·θ that has the layer's mean and its slope."))
    line = solved.outer.mean_conductivity_w_mk[0] - slope * sum(faces_c) / 2, slope
    halves = (gap.lining_difference_k or 0) / 2, (gap.surface_difference_k or 0) / 2
    lining_c, surface_c = ((mean + half, mean - half) for mean, half in zip(faces_c, halves, strict=True))
    return heat_flow_with_gradient(record, line, lining_c, surface_c, (gap.lining_diameter_m, solved.outer.face.span_m))


def _record_data(record: Recorder, gap: AirGap, insulation: Problem) -> None:
    record.all_given(
        (_("Pipe diameter"), "D_p", gap.pipe_diameter_m, "m"),
        (_("Gap"), "s", gap.gap_m, "m"),
        (_("Diameter of the lining"), "D", gap.lining_diameter_m, "m"),
        (_("Eccentricity"), "e", gap.eccentricity_m, "m"),
        (_("Pipe temperature"), "theta_p", gap.pipe_c, "°C"),
        (_("Air temperature"), "theta_a", gap.air_c, "°C"),
        (_("Absolute pressure"), "p", gap.pressure_pa, "Pa"),
        (_("Emissivity of the pipe"), "epsilon_p", gap.pipe_emissivity, ""),
        (_("Emissivity of the lining"), "epsilon_l", gap.lining_emissivity, ""),
        (_("Emissivity"), "epsilon", gap.emissivity, ""),
    )
    if record:
        record_layers(record, insulation)
