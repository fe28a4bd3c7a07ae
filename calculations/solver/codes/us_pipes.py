"""The pipe tables of ASHRAE 90.1 (6.8.3-1 and -2) and of the IECC, whose 35 thicknesses are the same.

They are in inch-pound units, from one third party's transcription of several documents that agree.
"""

from typing import NamedTuple

import numpy as np
from fluids.piping import schedule_lookup

from ..model.problem import Problem
from ..numerics.arrays import Values, some, where
from ..working.messages import Message, Notice
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from .base import Code, Reading, added, any_of, band, doubt, exempt, from_table
from .thicknesses import equivalent, for_each_layer

INCH_M = 0.0254
# A Btu·in/(h·ft²·°F), in W/(m·K).
K_W_MK = 0.1442279


class _Row(NamedTuple):
    name: str
    rating_f: float
    # The range of conductivities for which the thickness stands as it is.
    lowest_k: float
    highest_k: float
    inches: tuple[float, ...]


_ROWS = (
    _Row("< 40 °F", 50, 0.20, 0.26, (0.5, 1, 1, 1, 1.5)),
    _Row("40–60 °F", 75, 0.21, 0.27, (0.5, 0.5, 1, 1, 1)),
    _Row("105–140 °F", 100, 0.22, 0.28, (1, 1, 1.5, 1.5, 1.5)),
    _Row("141–200 °F", 125, 0.25, 0.29, (1.5, 1.5, 2, 2, 2)),
    _Row("201–250 °F", 150, 0.27, 0.30, (2.5, 2.5, 2.5, 3, 3)),
    _Row("251–350 °F", 200, 0.29, 0.32, (3, 4, 4.5, 4.5, 4.5)),
    _Row("> 350 °F", 250, 0.32, 0.34, (4.5, 5, 5, 5, 5)),
)
# The rows are printed in whole degrees. What lies between two goes in the more demanding.
_ROW_ENDS_F, _COOLING_TO_F, _HEATING_FROM_F = (39.99, 60, 140, 200, 250, 350), 60, 105
_MILDEST_HEATING, _ITS_LOWEST_K_IN_THE_IECC = 2, 0.21
_COLUMNS_FROM_NPS = (1, 1.5, 4, 8)
_COLUMN_NAMES = ("NPS < 1", "1 ≤ NPS < 1½", "1½ ≤ NPS < 4", "4 ≤ NPS < 8", "NPS ≥ 8")

# Nominal sizes by their outside diameters in m. A copper tube measures ⅛ in more than it is called.
_STEEL = {mm / 1000: nps for nps, mm in zip(schedule_lookup["STD"][0], schedule_lookup["STD"][2], strict=True)}
_COPPER = {
    (nps + 0.125) * INCH_M: nps for nps in (0.25, 0.375, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8, 10)
}
# EN's steel tubes differ from ASME's by up to this much.
_SAME_SIZE = 0.01
_COPPER_FROM_W_MK = 200


def fahrenheit(celsius: Values) -> Values:
    return np.round(celsius * 1.8 + 32, 2)


def celsius(degrees_f: Values) -> Values:
    return (degrees_f - 32) / 1.8


def _column_among(sizes: dict[float, float], diameter_m: Values) -> tuple[Values, Values]:
    """That of the size which matches, or else of the next one up, and whether the one below would differ."""
    diameters, nominal = np.array(sorted(sizes.items())).T
    columns = band(_COLUMNS_FROM_NPS, nominal, edge_goes_up=True)
    above = np.minimum(np.searchsorted(diameters, diameter_m / (1 + _SAME_SIZE)), len(diameters) - 1)
    below = np.maximum(np.searchsorted(diameters, diameter_m / (1 - _SAME_SIZE), side="right") - 1, 0)
    # Copper's 1½ is thinner than steel's 1¼, so the columns do not rise with the diameter.
    return np.maximum(columns[above], columns[below]), columns[above] != columns[below]


def _column(problem: Problem) -> tuple[Values, Notice]:
    diameter_m = problem.element.narrowest_m
    is_copper = problem.shell is not None and problem.shell.conductivity_w_mk > _COPPER_FROM_W_MK
    column, unsure = (
        np.where(is_copper, of_copper, of_any)[()]
        for of_copper, of_any in zip(
            _column_among(_COPPER, diameter_m), _column_among(_STEEL | _COPPER, diameter_m), strict=True
        )
    )
    template = _(
        "The code goes by nominal size, and this is no standard diameter. The larger size beside it was taken."
    )
    return column, Notice("code_nominal_size", Message(template), unsure)


def read_pipe(record: Recorder, problem: Problem, code: Code, clause: Message) -> Reading:
    fluid_f = fahrenheit(problem.fluid_c)
    row, (column, size_doubt), is_heating = band(_ROW_ENDS_F, fluid_f), _column(problem), fluid_f >= _HEATING_FROM_F
    mild = np.logical_not(is_heating) & (fluid_f > _COOLING_TO_F)
    exemptions = (
        exempt(_("The code has no minimum for a fluid between 60 and 105 °F."), mild),
        exempt(
            _("A buried cooling pipe needs no insulation."), (fluid_f <= _COOLING_TO_F) & (problem.buried is not None)
        ),
    )
    if record:
        record.note(_("Row {row}, column {column}."), row=_ROWS[row].name, column=_COLUMN_NAMES[column])
    table_m = from_table(record, np.array([one.inches for one in _ROWS])[row, column] * INCH_M)
    doubts = [size_doubt]
    if problem.buried is not None:
        floor_m = (1.5 if code.edition == "2019" else 1.0) * INCH_M
        less_m = np.clip(table_m - floor_m, 0, 1.5 * INCH_M) * is_heating
        table_m = added(record, _("Reduction for a buried heating pipe"), table_m, -less_m)
    elif code.position == "partition":
        fits = is_heating & (column < 2)
        table_m = added(record, _("Reduction in a partition"), table_m, -np.clip(table_m - INCH_M, 0, INCH_M) * fits)
        template = _("The reduction in a partition is for heating pipes under NPS 1½, so it was not taken.")
        doubts.append(doubt(template, np.logical_not(fits)))
    rating_f, lowest_k, highest_k = (np.array(values)[row] for values in list(zip(*_ROWS, strict=True))[1:4])
    if code.name == "iecc":
        lowest_k = where(row == _MILDEST_HEATING, _ITS_LOWEST_K_IN_THE_IECC, lowest_k)
    record.given(
        _("Lowest conductivity for which the table's thickness stands"), "lambda_a", lowest_k * K_W_MK, "W/(m·K)"
    )
    record.given(_("Highest, from which any other is converted"), "lambda_ref", highest_k * K_W_MK, "W/(m·K)")

    def convert(working: Recorder, diameter_m: Values, own_w_mk: Values) -> Values:
        own_k = np.round(own_w_mk / K_W_MK, 4)
        stands = (own_k >= lowest_k) & (own_k <= highest_k)
        if not some(np.logical_not(stands)):
            working.note(_("That is within the range, so the thickness stands."))
            return table_m
        return where(stands, table_m, equivalent(working, diameter_m, table_m, own_w_mk, highest_k * K_W_MK))

    demand, extended = for_each_layer(record, problem, celsius(rating_f), convert, np.logical_not(any_of(exemptions)))
    return Reading(clause, demand, exemptions, doubts=(*doubts, *extended))
