"""Italy's DPR 412/93, Allegato B, from the decree. Two other copies agree with it in every cell."""

import numpy as np

from ..model.problem import Problem
from ..numerics.arrays import Values
from ..working.formulas import formula
from ..working.messages import Measure, Message
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from .base import NO_SPECIAL_CASE, Code, Options, Reading, Rule, band, is_duct, outside, scaled
from .thicknesses import declared_w_mk, for_each_layer

_CLAUSE, _RATING_C = Message("Allegato B"), 40.0

# Thicknesses in mm, by the conductivity in W/(m·K) and then the outside diameter.
_TABLE = {
    0.030: (13, 19, 26, 33, 37, 40),
    0.032: (14, 21, 29, 36, 40, 44),
    0.034: (15, 23, 31, 39, 44, 48),
    0.036: (17, 25, 34, 43, 47, 52),
    0.038: (18, 28, 37, 46, 51, 56),
    0.040: (20, 30, 40, 50, 55, 60),
    0.042: (22, 32, 43, 54, 59, 64),
    0.044: (24, 35, 46, 58, 63, 69),
    0.046: (26, 38, 50, 62, 68, 74),
    0.048: (28, 41, 54, 66, 72, 79),
    0.050: (30, 44, 58, 71, 77, 84),
}
# The printed columns leave gaps, such as from 39 to 40 mm, which take the thicker.
_COLUMNS_MM = (19.9999, 39, 59, 79, 99)
_COLUMN_NAMES = ("D < 20 mm", "20–39 mm", "40–59 mm", "60–79 mm", "80–99 mm", "D > 100 mm")
_DUCT_COLUMN = 1
_CONDUCTIVITIES, _THICKNESSES_M = np.array(list(_TABLE)), np.array(list(_TABLE.values())) / 1000

_FACTORS = {
    "riser": (_("A riser inside the building's insulation: × 0.5"), 0.5),
    "embedded": (_("In a structure between heated rooms: × 0.3"), 0.3),
}


@formula("d_min", "m", _("Interpolated between the two rows around that conductivity"))
def _between_rows(lambda_c: Values, lambda_a: Values, lambda_b: Values, d_a: Values, d_b: Values) -> Values:
    return d_a + (d_b - d_a) * (lambda_c - lambda_a) / (lambda_b - lambda_a)


def _options(element: str, service: str) -> Options:
    if element != "pipe":
        return {}
    positions = {"": NO_SPECIAL_CASE, **{key: title for key, (title, _factor) in _FACTORS.items()}}
    return {
        "service": {"": _("Heating"), "duct": _("A round warm-air duct")},
        "position": {} if is_duct(element, service) else positions,
    }


def _read(record: Recorder, problem: Problem, code: Code) -> Reading:
    if not problem.element.is_line:
        return Reading(_CLAUSE, outside=(outside(_("The decree's table is for pipes and ducts.")),))
    column = _DUCT_COLUMN
    if not is_duct(problem.element.type, code.service):
        column = band(_COLUMNS_MM, problem.element.narrowest_m * 1000)
    if record:
        record.note(_("Column {column}. Below its first row, that row is used."), column=_COLUMN_NAMES[column])

    def convert(working: Recorder, diameter_m: Values, own_w_mk: Values) -> Values:
        within = np.clip(own_w_mk, _CONDUCTIVITIES[0], _CONDUCTIVITIES[-1])
        row = np.maximum(np.searchsorted(_CONDUCTIVITIES, within), 1)
        around = (
            *(_CONDUCTIVITIES[one] for one in (row - 1, row)),
            *(_THICKNESSES_M[one, column] for one in (row - 1, row)),
        )
        table_m = working(_between_rows, within, *around)
        return (
            scaled(working, _FACTORS[code.position][0], table_m, _FACTORS[code.position][1])
            if code.position
            else table_m
        )

    is_hot = problem.fluid_c > problem.ambient.air_c
    demand, extended = for_each_layer(record, problem, _RATING_C, convert, is_hot)
    too_poor = _("The decree's table ends at a conductivity of {most}, and layer {number} has {own} at 40 °C.")
    most = Measure(_CONDUCTIVITIES[-1], "conductivity")
    unusable = tuple(
        outside(
            too_poor, is_hot & (own > most.value + 1e-9), most=most, number=number, own=Measure(own, "conductivity")
        )
        for number, own in enumerate((declared_w_mk(layer, _RATING_C) for layer in problem.layers), start=1)
    )
    not_hot = outside(_("The decree's table is for hot fluids."), np.logical_not(is_hot))
    return Reading(_CLAUSE, demand, outside=(not_hot,), unusable=unusable, doubts=extended)


DPR_412 = Rule(
    key="dpr-412",
    title=_("DPR 412/93 (Italy)"),
    edition=_("Presidential Decree 412 of 1993"),
    caveats=(_("Its table is from the decree's own text. Regional rules and later decrees were not checked."),),
    reference_w_mk=0.040,
    options=_options,
    read=_read,
)
