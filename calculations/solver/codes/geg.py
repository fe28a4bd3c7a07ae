"""Germany's Gebäudeenergiegesetz, Anlage 8, from the law's text of January 2026."""

import numpy as np

from ..balance.areas_and_volumes import bore
from ..model.problem import Problem
from ..numerics.arrays import Values, where
from ..working.formulas import formula
from ..working.messages import Fault, InputError, Message
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from .base import (
    LOCATIONS,
    NO_SPECIAL_CASE,
    Code,
    Options,
    Reading,
    Rule,
    added,
    any_of,
    band,
    exempt,
    from_table,
    indoor_doubts,
    outside,
)
from .thicknesses import equivalent, for_each_layer

_REFERENCE_W_MK, _FILM_W_M2K = 0.035, 10.0
_CLAUSE = Message(_("§§ 69 and 70, Anlage 8"))

# A row ends at its bore, in mm, and includes it. In the third hot one, the thickness equals the bore.
_HOT_ROWS_MM, _HOT_MM, _HOT_RATING_C = (22, 35, 100), (20, 30, np.nan, 100), 40.0
_COLD_ROWS_MM, _COLD_MM, _COLD_RATING_C = (22,), (9, 19), 10.0
_HOT_NAMES = ("1 a aa: Dᵢ ≤ 22 mm", "1 a bb: 22 < Dᵢ ≤ 35 mm", "1 a cc: 35 < Dᵢ ≤ 100 mm", "1 a dd: Dᵢ > 100 mm")
_COLD_NAMES = ("2 a: Dᵢ ≤ 22 mm", "2 b: Dᵢ > 22 mm")

_POSITIONS = {
    "": NO_SPECIAL_CASE,
    "penetration": _("Through a wall or floor, at a crossing, joint or manifold: half"),
    "between_users": _("In a wall or floor between different users: half"),
    "floor_between_users": _("In the floor's build-up between different users: 6 mm"),
    "own_rooms": _("In one user's heated rooms, with a shut-off: none"),
    "stub": _("A hot-water stub of at most 3 litres, in a heated room: none"),
}


@formula("R_ref", "m·K/W", _("Resistance of the table's layer, with a film of 10 W/(m²·K)"))
def _with_film(D: Values, d_ref: Values, lambda_ref: Values, h: Values, pi: float = np.pi) -> Values:
    return np.log(1 + 2 * d_ref / D) / (2 * pi * lambda_ref) + 1 / (pi * h * (D + 2 * d_ref))


def _equal_loss_m(diameter_m: Values, resistance: Values, own_w_mk: Values) -> Values:
    """By substitution from above, which comes down on the thicker of the two roots."""
    outer_m: Values = np.inf
    for _step in range(80):
        exponent = 2 * np.pi * own_w_mk * (resistance - 1 / (np.pi * _FILM_W_M2K * outer_m))
        outer_m = diameter_m * np.exp(np.clip(exponent, 0, 50))
    return (outer_m - diameter_m) / 2


def _options(element: str, service: str) -> Options:
    return {"location": LOCATIONS, "position": _POSITIONS} if element == "pipe" else {}


def _read(record: Recorder, problem: Problem, code: Code) -> Reading:
    if problem.element.type != "pipe":
        return Reading(_CLAUSE, outside=(outside(_("GEG's table is for pipes.")),))
    if problem.shell is None:
        raise InputError(Fault("shell", Message(_("GEG goes by the bore. Give the pipe's wall, or its schedule."))))
    if code.position and code.location == "outdoor":
        raise InputError(Fault("code.position", Message(_("GEG's reductions are for pipes indoors."))))
    is_hot = problem.fluid_c > problem.ambient.air_c
    exemptions = (
        exempt(_("The fluid is at the air's temperature."), problem.fluid_c == problem.ambient.air_c),
        exempt(
            _("GEG asks for no insulation on a hot pipe in this position."),
            is_hot & (code.position in ("own_rooms", "stub")),
        ),
    )
    table_m = _table_m(record, problem, code, is_hot)

    def convert(working: Recorder, diameter_m: Values, own_w_mk: Values) -> Values:
        by_resistance_m = equivalent(working, diameter_m, table_m, own_w_mk, _REFERENCE_W_MK)
        resistance = working(_with_film, diameter_m, table_m, _REFERENCE_W_MK, _FILM_W_M2K)
        by_loss_m = _equal_loss_m(diameter_m, resistance, own_w_mk)
        working.given(_("Thickness of this insulant with that resistance"), "d_min", by_loss_m, "m")
        # Only a poorer insulant than the table's needs more for an equal loss.
        greater_m = where(own_w_mk > _REFERENCE_W_MK, np.maximum(by_resistance_m, by_loss_m), by_resistance_m)
        working.given(_("The greater of the two"), "d_min", greater_m, "m")
        return greater_m

    rating_c = where(is_hot, _HOT_RATING_C, _COLD_RATING_C)
    demand, extended = for_each_layer(record, problem, rating_c, convert, np.logical_not(any_of(exemptions)))
    return Reading(_CLAUSE, demand, exemptions, doubts=indoor_doubts(problem, code) + extended)


def _table_m(record: Recorder, problem: Problem, code: Code, is_hot: Values) -> Values:
    bore_mm = bore(problem)[1] * 1000
    hot_row, cold_row = band(_HOT_ROWS_MM, bore_mm), band(_COLD_ROWS_MM, bore_mm)
    hot_mm = np.where(hot_row == 2, bore_mm, np.array(_HOT_MM)[hot_row])
    if record:
        record.given(_("Bore"), "D_i", bore_mm / 1000, "m")
        record.note(_("Row {row}."), row=(_HOT_NAMES[hot_row] if is_hot else _COLD_NAMES[cold_row]))
    table_m = from_table(record, np.where(is_hot, hot_mm, np.array(_COLD_MM)[cold_row])[()] / 1000)
    # These are for hot pipes alone.
    if code.location == "outdoor":
        return added(record, _("Doubled, on a hot pipe against outside air"), table_m, table_m * is_hot)
    if code.position in ("penetration", "between_users"):
        return added(record, _("Halved, on a hot pipe in this position"), table_m, -table_m / 2 * is_hot)
    if code.position == "floor_between_users":
        return added(record, _("Reduced to 6 mm, on a hot pipe in this position"), table_m, (0.006 - table_m) * is_hot)
    return table_m


GEG = Rule(
    key="geg",
    title=_("GEG (Germany)"),
    edition=_("Gebäudeenergiegesetz, text of January 2026"),
    caveats=(
        _(
            "Its table is from the law's own text. The law gives no formula for another conductivity, so the greater "
            "of equal resistance and equal loss is taken."
        ),
        _("It covers valves too, and leaves out the energy of production processes."),
    ),
    reference_w_mk=_REFERENCE_W_MK,
    options=_options,
    read=_read,
)
