"""Spain's RITE, IT 1.2.4.2, as amended in 2021.

The rules are from the law's text. Its tables are from the 2007 text and from two current programs, which agree in all
but two cells (cold, up to 35 mm, over 0 to 10 °C); there the current, thicker values are taken. The refrigerant table
has one source.
"""

import numpy as np

from ..model.problem import Problem
from ..numerics.arrays import Values
from ..working.messages import Fault, InputError, Message, Notice, temperature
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
    doubt,
    exempt,
    from_table,
    indoor_doubts,
    is_duct,
    outside,
    replaced,
)
from .thicknesses import by_resistance, for_each_layer

_REFERENCE_W_MK, _RATING_C = 0.040, 10.0

# Thicknesses in mm. A row or column ends at its edge, and includes it.
_ROWS_MM, _HOT_COLUMNS_C, _COLD_COLUMNS_C = (35, 60, 90, 140), (60, 100), (0, 10)
_HOT_FROM_C, _HOT_TO_C, _COLD_ABOVE_C = 40, 180, -10
_HOT = {
    "indoor": ((25, 25, 30), (30, 30, 40), (30, 30, 40), (30, 40, 50), (35, 40, 50)),
    "outdoor": ((35, 35, 40), (40, 40, 50), (40, 40, 50), (40, 50, 60), (45, 50, 60)),
}
_COLD = {
    "indoor": ((30, 25, 20), (40, 30, 20), (40, 30, 30), (50, 40, 30), (50, 40, 30)),
    "outdoor": ((50, 45, 40), (60, 50, 40), (60, 50, 50), (70, 60, 50), (70, 60, 50)),
}
_HOT_WATER = {"indoor": (30, 35, 35, 45, 45), "outdoor": (40, 45, 45, 55, 55)}
# As printed it leaves exactly 26, 35 and 90 mm in no row. They take the thicker.
_REFRIGERANT_ROWS_MM = (13.0001, 26, 35, 90)
_REFRIGERANT = {"indoor": (10, 15, 20, 30, 40), "outdoor": (15, 20, 25, 40, 50)}
_DUCTS = {"indoor": 30, "outdoor": 50}

_ROW_NAMES = ("D ≤ 35 mm", "35 < D ≤ 60 mm", "60 < D ≤ 90 mm", "90 < D ≤ 140 mm", "D > 140 mm")
_REFRIGERANT_ROW_NAMES = ("D ≤ 13 mm", "13 < D < 26 mm", "26 ≤ D < 35 mm", "35 ≤ D < 90 mm", "D ≥ 90 mm")
_HOT_NAMES = ("40 ≤ θ ≤ 60 °C", "60 < θ ≤ 100 °C", "100 < θ ≤ 180 °C")
_COLD_NAMES = ("−10 < θ ≤ 0 °C", "0 < θ ≤ 10 °C", "θ > 10 °C")
_TABLE_NUMBERS = {(True, "indoor"): 1, (True, "outdoor"): 2, (False, "indoor"): 3, (False, "outdoor"): 4}


def _options(element: str, service: str) -> Options:
    services = {
        "": _("Heating or cooling"),
        "hot_water": _("Domestic hot water"),
        "refrigerant": _("Refrigerant, in air conditioning"),
        "duct": _("A round supply duct"),
    }
    running = {False: _("Seasonal"), True: _("Continuous: 5 mm more")}
    if is_duct(element, service):
        last = {"": NO_SPECIAL_CASE, "final_branch": _("A last branch under 5 m, with no room")}
        positions = {} if element == "wall" else last
    else:
        positions = {"": NO_SPECIAL_CASE, "heated_space": _("A hot line in a heated room")}
        if element == "pipe":
            positions["small_branch"] = _("A small branch, embedded or in trunking")
            positions["connection"] = _("A domestic unit's connection, or a tight bend")
    of_equipment = {key: services[key] for key in ("", "hot_water")}
    by_element = {"pipe": services, "duct": {}, "wall": of_equipment | {"duct": _("A supply duct's side")}}
    offered = by_element.get(element, of_equipment)
    has_hours = not is_duct(element, service) and service != "refrigerant"
    return {
        "service": offered,
        "location": LOCATIONS,
        "continuous": running if has_hours else {},
        "position": positions,
    }


def _read(record: Recorder, problem: Problem, code: Code) -> Reading:
    exemptions: tuple[Notice, ...] = ()
    beyond: tuple[Notice, ...] = ()
    if (code.position, code.location) == ("heated_space", "outdoor"):
        raise InputError(Fault("code.position", Message(_("A heated room is not outdoors."))))
    doubts = indoor_doubts(problem, code)
    if is_duct(problem.element.type, code.service):
        clause, table_m = "IT 1.2.4.2.2", from_table(record, _DUCTS[code.location] / 1000)
    elif code.service == "refrigerant":
        clause, table_m = "IT 1.2.4.2.1", _refrigerant_m(record, problem, code)
        next_size = _("Over 25 m outdoors, RITE also asks for the next size on sale above that of a shorter line.")
        doubts += (doubt(next_size, _is_long_outdoors(problem, code)),)
    else:
        clause, (exemptions, beyond) = "IT 1.2.4.2.1", _scope(problem, code)
        table_m = _pipe_m(record, problem, code)
    table_m, unmet_conditions = _in_position(record, problem, code, table_m)
    exemptions += (exempt(_("With that reduction, RITE asks for no insulation."), table_m < 1e-6),)
    applies = np.logical_not(any_of(exemptions + beyond))
    demand, extended = for_each_layer(record, problem, _RATING_C, by_resistance(table_m, _REFERENCE_W_MK), applies)
    return Reading(Message(clause), demand, exemptions, beyond, doubts=doubts + unmet_conditions + extended)


def _scope(problem: Problem, code: Code) -> tuple[tuple[Notice, ...], tuple[Notice, ...]]:
    fluid_c = np.round(problem.fluid_c, 3)
    is_hot = (fluid_c >= _HOT_FROM_C) | (code.service == "hot_water")
    is_cold = np.logical_not(is_hot) & (fluid_c < problem.ambient.air_c)
    mild = _("RITE asks for no insulation on a fluid that is under {hot} and no colder than the air.")
    in_a_room = is_hot & (code.position == "heated_space")
    ends = _("RITE's tables run from above {low} to {high}, and this fluid is at {fluid}.")
    span = {"low": temperature(_COLD_ABOVE_C), "high": temperature(_HOT_TO_C), "fluid": temperature(problem.fluid_c)}
    return (
        exempt(mild, np.logical_not(is_hot | is_cold), hot=temperature(_HOT_FROM_C)),
        exempt(_("RITE asks for no insulation on a hot line in a heated room."), in_a_room),
    ), (outside(ends, np.logical_not(in_a_room) & ((fluid_c > _HOT_TO_C) | (fluid_c <= _COLD_ABOVE_C)), **span),)


def _pipe_m(record: Recorder, problem: Problem, code: Code) -> Values:
    is_pipe, fluid_c = problem.element.type == "pipe", np.round(problem.fluid_c, 3)
    row = band(_ROWS_MM, problem.element.narrowest_m * 1000) if is_pipe else len(_ROWS_MM)
    is_hot = (fluid_c >= _HOT_FROM_C) | (code.service == "hot_water")
    hot_column, cold_column = band(_HOT_COLUMNS_C, fluid_c), band(_COLD_COLUMNS_C, fluid_c)
    hot_mm, cold_mm = np.array(_HOT[code.location])[row, hot_column], np.array(_COLD[code.location])[row, cold_column]
    if record:
        if not is_pipe:
            record.note(_("Vessels and equipment take the row of the largest pipes."))
        record.note(
            _("Table {table}, row {row}, column {column}."),
            table=f"1.2.4.2.{_TABLE_NUMBERS[bool(is_hot), code.location]}",
            row=_ROW_NAMES[row],
            column=_HOT_NAMES[hot_column] if is_hot else _COLD_NAMES[cold_column],
        )
    table_m = from_table(record, np.where(is_hot, hot_mm, cold_mm)[()] / 1000)
    if code.continuous or code.service == "hot_water":
        table_m = added(record, _("Addition for continuous running"), table_m, 0.005)
    if code.service == "hot_water":
        table_m = np.maximum(table_m, np.array(_HOT_WATER[code.location])[row] / 1000)
        record.given(_("The greater of that and the hot-water table, 1.2.4.2"), "d_ref", table_m, "m")
    return table_m


def _refrigerant_m(record: Recorder, problem: Problem, code: Code) -> Values:
    row = band(_REFRIGERANT_ROWS_MM, problem.element.narrowest_m * 1000, edge_goes_up=True)
    if record:
        record.note(_("The table of refrigerant lines, row {row}."), row=_REFRIGERANT_ROW_NAMES[row])
    table_m = from_table(record, np.array(_REFRIGERANT[code.location])[row] / 1000)
    return added(record, _("Addition for more than 25 m outdoors"), table_m, 0.005 * _is_long_outdoors(problem, code))


def _is_long_outdoors(problem: Problem, code: Code) -> Values:
    return (vars(problem.element)["length_m"] > 25) & (code.location == "outdoor")


def _in_position(record: Recorder, problem: Problem, code: Code, table_m: Values) -> tuple[Values, tuple[Notice, ...]]:
    """A reduction is taken only where the element's own size and length allow it."""
    length_m: Values = vars(problem.element).get("length_m")
    if code.position == "connection":
        reduced_m = added(record, _("Reduction for a connection or a tight bend"), table_m, -0.010)
        return reduced_m, ()
    if code.position == "small_branch":
        is_small = np.round(problem.element.narrowest_m * 1000, 4) <= 25
        fits = is_small & (length_m < 10) & (code.location == "indoor")
        refused = _("RITE's 10 mm is for an indoor branch of at most 25 mm and under 10 m long, so it was not used.")
        notice = doubt(refused, np.logical_not(fits))
        return replaced(record, _("For a small branch"), table_m, 0.010, fits), (notice,)
    if code.position == "final_branch":
        notice = doubt(_("RITE's 13 mm is for a branch under 5 m long, so it was not used."), length_m >= 5)
        return replaced(record, _("For a last branch"), table_m, 0.013, length_m < 5), (notice,)
    return table_m, ()


RITE = Rule(
    key="rite",
    title=_("RITE (Spain)"),
    edition=_("RITE, Royal Decree 1027/2007 as amended in 2021"),
    caveats=(
        _(
            "Its tables are second-hand: from its 2007 text and two current programs. The refrigerant table has one "
            "source."
        ),
        _(
            "Above 70 kW it also requires this ISO 12241 calculation. Its other rules are not checked: a loss of at "
            "most 4 % of the power carried, 60 °C where it can be touched, and a dry surface and a vapour barrier on "
            "cold "
            "lines."
        ),
    ),
    reference_w_mk=_REFERENCE_W_MK,
    options=_options,
    read=_read,
)
