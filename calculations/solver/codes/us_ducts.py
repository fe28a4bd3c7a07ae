"""The duct tables of ASHRAE 90.1-2019 (6.8.2) and of the IECC. Both are second-hand."""

import numpy as np

from ..model.problem import Problem
from ..numerics.arrays import Values
from ..working.formulas import formula
from ..working.messages import Message, Notice
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from .base import Code, Reading, any_of, doubt, exempt, indoor_doubts
from .thicknesses import for_each_layer
from .us_pipes import celsius

# An h·ft²·°F/Btu, in m²·K/W.
_R_M2K_W = 0.1761102
_RATING_F, _RUN_OUT_R, _RUN_OUT_M = 75, 3.5, 3.048

# By service, then by the last climate zone of each row: R outdoors, in unconditioned space, and in indirectly
# conditioned space. The IECC has the first two of the first service.
_TABLE: dict[str, dict[int, tuple[float, float, float]]] = {
    "duct": {4: (8, 6, 1.9), 8: (12, 6, 1.9)},
    "heating_duct": {1: (0, 0, 0), 4: (6, 6, 1.9), 8: (12, 6, 1.9)},
    "cooling_duct": {6: (8, 6, 1.9), 8: (1.9, 1.9, 1.9)},
}
_COLUMN_NAMES = (_("outdoors"), _("in unconditioned space"), _("in indirectly conditioned space"))


@formula("d_min", "m", _("Installed thickness of this insulant with that resistance"))
def _of_resistance(R_ref: Values, lambda_c: Values) -> Values:
    return R_ref * lambda_c


def read_duct(record: Recorder, problem: Problem, code: Code, clause: Message) -> Reading:
    assert code.climate_zone is not None
    column = 0 if code.location == "outdoor" else 2 if code.position.startswith("indirect") else 1
    listed = next(row for last, row in _TABLE[code.service or "duct"].items() if code.climate_zone <= last)[column]
    record.note(
        _("Climate zone {zone}, {place}: R-{value}."),
        zone=code.climate_zone,
        place=Message(_COLUMN_NAMES[column]),
        value=listed,
    )
    is_mild = np.round(np.abs(problem.fluid_c - problem.ambient.air_c) * 1.8, 2) <= 15
    exemptions = (
        exempt(
            _("The code asks for no insulation on this duct here."),
            listed == 0 or (column == 2 and code.position == "indirect_return"),
        ),
        exempt(_("The IECC exempts a duct within 15 °F of its surroundings."), is_mild & (code.name == "iecc")),
    )
    r_value: Values = listed
    doubts: tuple[Notice, ...] = indoor_doubts(problem, code)
    if code.position == "run_out":
        is_short = vars(problem.element)["length_m"] < _RUN_OUT_M
        r_value = np.where(is_short, min(listed, _RUN_OUT_R), listed)[()]
        doubts += (doubt(_("R-3.5 is for a run-out under 10 ft long, so it was not used."), np.logical_not(is_short)),)
    record.given(_("Resistance to install, without films"), "R_ref", r_value * _R_M2K_W, "m²·K/W")

    def convert(working: Recorder, diameter_m: Values, own_w_mk: Values) -> Values:
        return working(_of_resistance, r_value * _R_M2K_W, own_w_mk)

    demand, extended = for_each_layer(record, problem, celsius(_RATING_F), convert, np.logical_not(any_of(exemptions)))
    return Reading(clause, demand, exemptions, doubts=doubts + extended)
