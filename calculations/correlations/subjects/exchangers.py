"""Heat exchangers, by the log-mean temperature difference and by effectiveness."""

import math
from collections.abc import Callable

import ht
import numpy as np

from ...solver.numerics import Values
from ...solver.working import SILENT, Fault, Formula, InputError, Measure, Message, Recorder, formula, renamed
from ...solver.working import gettext_noop as _
from ..common_inputs import EXACT
from ..definition import CELSIUS, ZERO_TO_ONE, Correlation, Domain, Given, Input, Quantity, Requirement
from . import effectiveness as ntu

_LMTD = Quantity("LMTD", _("Log-mean temperature difference"), "temperature_difference", shown_as="Delta_T_lm")
_F = Quantity("F", _("Correction factor"))
_RATIO = _("Ratio of capacity rates, Cmin/Cmax")
# Below this, in effectiveness or in transfer units, the formulas lose their digits to rounding.
_LEAST = 1e-4


@formula("Delta_T", "K", _("Temperature difference"))
def difference(T_1: Values, T_2: Values) -> Values:
    return T_1 - T_2


@formula("Delta_T_lm", "K", _LMTD.meaning)
def _log_mean(Delta_T_1: Values, Delta_T_2: Values) -> Values:
    return (Delta_T_1 - Delta_T_2) / np.log(Delta_T_1 / Delta_T_2)


# Against a cold stream at zero, the hot stream's temperatures are the two differences.
log_mean = _log_mean.computed_by(lambda first, second: ht.LMTD(first, second, 0, 0))


@formula("Delta_T_lm", "K", _LMTD.meaning)
def equal_ends(Delta_T_1: Values, Delta_T_2: Values) -> Values:
    return (Delta_T_1 + Delta_T_2) / 2


@formula("c", "", _RATIO)
def capacity_ratio(Delta_T_min: Values, Delta_T_max: Values) -> Values:
    return Delta_T_min / Delta_T_max


@formula("epsilon", "", ntu.EFFECTIVENESS)
def effectiveness_reached(Delta_T_max: Values, T_hi: Values, T_ci: Values) -> Values:
    return Delta_T_max / (T_hi - T_ci)


@formula("F", "", _F.meaning)
def correction(Delta_T_max: Values, N: Values, Delta_T_lm: Values) -> Values:
    return Delta_T_max / (N * Delta_T_lm)


def _between(symbol: str, warmer: str, colder: str) -> Formula:
    return renamed(difference, symbol, (warmer, colder))


_PARALLEL_ENDS = (_between("Delta_T_1", "T_hi", "T_ci"), _between("Delta_T_2", "T_ho", "T_co"))
_COUNTER_ENDS = (_between("Delta_T_1", "T_hi", "T_co"), _between("Delta_T_2", "T_ho", "T_ci"))
_CHANGES = (_between("Delta_T_h", "T_hi", "T_ho"), _between("Delta_T_c", "T_co", "T_ci"))
_MEANS = ((log_mean, _("unequal differences")), (equal_ends, _("equal differences")))


def _temperature(name: str, meaning: str, example: float) -> Input:
    symbol = f"T_{name[1:]}"
    return Input(name, meaning, "temperature", CELSIUS, shown_as=symbol, example=example, other_names=(symbol,))


HOT_INLET = _temperature("Thi", _("Hot inlet"), 160.0)
HOT_OUTLET = _temperature("Tho", _("Hot outlet"), 100.0)
COLD_INLET = _temperature("Tci", _("Cold inlet"), 15.0)
COLD_OUTLET = _temperature("Tco", _("Cold outlet"), 85.0)
_TEMPERATURES = (HOT_OUTLET, COLD_OUTLET, HOT_INLET, COLD_INLET)

TRANSFER_UNITS = Input(
    "N", ntu.TRANSFER_UNITS, example=1.5, domain=Domain(_LEAST, includes_low=True), other_names=("NTU",)
)
_EFFECTIVENESS = Input(
    "e",
    ntu.EFFECTIVENESS,
    shown_as="epsilon",
    example=0.6,
    domain=Domain(_LEAST, 1, includes_low=True, includes_high=False),
    other_names=("epsilon", "effectiveness"),
)
_C = Input("c", _RATIO, example=0.5, domain=ZERO_TO_ONE, other_names=("Cr", "Cmin/Cmax"))
_SHELLS = Input(
    "n",
    _("Shell passes, if shell and tube"),
    example=1,
    domain=Domain(1, 20, includes_low=True, whole=True),
    optional=True,
    default=1,
    other_names=("shells",),
)


def _arrangement(example: str, *without: str) -> Input:
    choices = {key: label for key, label in ntu.ARRANGEMENTS.items() if key not in without}
    return Input("type", _("Arrangement"), example=example, choices=choices, other_names=("arrangement",))


def _differences(record: Recorder, given: Given, formulas: tuple[Formula, ...]) -> list[float]:
    known = {one.symbol: getattr(given, one.name) for one in _TEMPERATURES}
    return [record(one, *(known[symbol] for symbol in one.symbols)) for one in formulas]


def _mean_difference(ends: tuple[Formula, ...]) -> Callable[[Recorder, Given], float]:
    def calculate(record: Recorder, given: Given) -> float:
        first, second = _differences(record, given, ends)
        if math.isclose(first, second, rel_tol=ntu.NEAR):
            record.note(_("The difference is the same at both ends, and so all along the exchanger."))
            return record(equal_ends, first, second)
        return record(log_mean, first, second)

    return calculate


def duty(record: Recorder, given: Given) -> tuple[float, float, float]:
    """From the four temperatures: the greater of the streams' changes, the effectiveness and the capacity ratio."""
    smaller, greater = sorted(_differences(record, given, _CHANGES))
    record.note(_("The stream whose temperature changes more is the one with the smaller capacity rate."))
    reached = record(effectiveness_reached, greater, given.Thi, given.Tci)
    return greater, reached, record(capacity_ratio, smaller, greater)


def _is_within_reach(given: Given) -> bool:
    _change, reached, c = duty(SILENT, given)
    return reached < ntu.greatest_effectiveness(given.type, c, given.n)


def _correction(record: Recorder, given: Given) -> float:
    change, reached, c = duty(record, given)
    if c < ntu.NEAR or reached < _LEAST:
        record.note(
            _("A stream keeps practically the same temperature, so the arrangement makes no difference: F = 1.")
        )
        return 1.0
    units = ntu.transfer_units(record, given.type, reached, c, given.n)
    return record(correction, change, units, _mean_difference(_COUNTER_ENDS)(record, given))


def _transfer_units(record: Recorder, given: Given) -> float:
    greatest = ntu.greatest_effectiveness(given.type, given.c, given.n)
    if given.e >= greatest:
        template = _("Must be below {bound}, which this arrangement reaches only with an endless area.")
        raise InputError(Fault("inputs.e", Message(template, bound=Measure(greatest))))
    return ntu.transfer_units(record, given.type, given.e, given.c, given.n)


_DIRECTIONS = (
    Requirement("Tho", _("The hot stream cannot leave warmer than it enters."), lambda given: given.Tho <= given.Thi),
    Requirement("Tco", _("The cold stream cannot leave colder than it enters."), lambda given: given.Tco >= given.Tci),
)
_PARALLEL_IS_POSSIBLE = Requirement(
    "Tco", _("In parallel flow the cold outlet must be below the hot outlet."), lambda given: given.Tco < given.Tho
)
NO_CROSSING = (
    Requirement("Tco", _("The cold outlet must be below the hot inlet."), lambda given: given.Tco < given.Thi),
    Requirement("Tho", _("The hot outlet must be above the cold inlet."), lambda given: given.Tho > given.Tci),
)
_SOME_CHANGE = Requirement(
    "Tho",
    _("At least one stream must change temperature."),
    lambda given: given.Tho < given.Thi or given.Tco > given.Tci,
)
_WITHIN_REACH = Requirement(
    "type", _("This arrangement cannot reach these temperatures, whatever its area."), _is_within_reach
)

_AT_MEAN = _("Each stream's specific heat at the mean of its inlet and outlet temperatures.")

CORRELATIONS = (
    Correlation(
        "lmtd-parallel-flow",
        "DTLM_FP",
        _("Log-mean temperature difference in parallel flow"),
        _TEMPERATURES,
        _LMTD,
        (*_PARALLEL_ENDS, *_MEANS),
        EXACT,
        _mean_difference(_PARALLEL_ENDS),
        (*_DIRECTIONS, _PARALLEL_IS_POSSIBLE),
        note=_("The heat flow is U·A times this difference, if U and the specific heats are constant."),
    ),
    Correlation(
        "lmtd-counterflow",
        "DTLM_FC",
        _("Log-mean temperature difference in counterflow"),
        _TEMPERATURES,
        _LMTD,
        (*_COUNTER_ENDS, *_MEANS),
        EXACT,
        _mean_difference(_COUNTER_ENDS),
        (*_DIRECTIONS, *NO_CROSSING),
        note=_("The heat flow is U·A times this difference, if U and the specific heats are constant."),
    ),
    Correlation(
        "exchanger-effectiveness",
        "EFICIENCIA",
        _("Effectiveness from the number of transfer units"),
        (TRANSFER_UNITS, _C, _arrangement("counterflow"), _SHELLS),
        Quantity("e", ntu.EFFECTIVENESS, shown_as="epsilon"),
        ntu.EFFECTIVENESS_FORMULAS,
        "Kays, London",
        lambda record, given: ntu.effectiveness(record, given.type, given.N, given.c, given.n),
        properties_at=_AT_MEAN,
        note=_(
            "N = U·A/Cmin for the whole exchanger, and a stream's capacity rate C is its mass flow times its specific "
            "heat. Each shell has an even number of tube passes. The formula for two unmixed streams is approximate."
        ),
    ),
    Correlation(
        "exchanger-ntu",
        "NTU_epsilon",
        _("Number of transfer units from the effectiveness"),
        (_EFFECTIVENESS, _C, _arrangement("counterflow", "cross_unmixed"), _SHELLS),
        Quantity("N", ntu.TRANSFER_UNITS),
        ntu.UNITS_FORMULAS,
        "Kays, London",
        _transfer_units,
        properties_at=_AT_MEAN,
        note=_(
            "N = U·A/Cmin for the whole exchanger, and a stream's capacity rate C is its mass flow times its specific "
            "heat. Each shell has an even number of tube passes. For two unmixed streams, solve EFICIENCIA for N."
        ),
    ),
    Correlation(
        "lmtd-correction-factor",
        "FactordecorreccionDTLM",
        _("Correction factor for the log-mean temperature difference"),
        (*_TEMPERATURES, _arrangement(ntu.SHELL_AND_TUBE, "parallel", "counterflow", "cross_unmixed"), _SHELLS),
        _F,
        (
            *_CHANGES,
            (effectiveness_reached, _("ΔTmax is the greater of the two changes")),
            (capacity_ratio, _("ΔTmin is the smaller")),
            *ntu.SHELL_UNITS_FORMULAS,
            (ntu.cross_cmax_mixed_units, ntu.ARRANGEMENTS["cross_cmax_mixed"]),
            (ntu.cross_cmin_mixed_units, ntu.ARRANGEMENTS["cross_cmin_mixed"]),
            *_COUNTER_ENDS,
            *_MEANS,
            correction,
        ),
        "Bowman, Mueller, Nagle",
        _correction,
        (*_DIRECTIONS, *NO_CROSSING, _SOME_CHANGE, _WITHIN_REACH),
        note=_(
            "F multiplies the log-mean difference of counterflow. Below about 0.75 it falls steeply, and another "
            "arrangement is better. The Cmin stream is the one whose temperature changes more."
        ),
    ),
)
