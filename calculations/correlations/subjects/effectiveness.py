"""An exchanger's effectiveness from its number of transfer units, and the reverse, for each arrangement."""

from collections.abc import Callable
from functools import partial

import ht
import numpy as np

from ...solver.numerics import Values
from ...solver.working import SILENT, Formula, Recorder, formula, renamed
from ...solver.working import gettext_noop as _

EFFECTIVENESS = _("Effectiveness")
TRANSFER_UNITS = _("Number of transfer units")
_OF_ONE_SHELL = _("Effectiveness of each shell")
_AUXILIARY = _("Auxiliary factor")

SHELL_AND_TUBE = "shell_and_tube"
ARRANGEMENTS = {
    "parallel": _("Parallel flow"),
    "counterflow": _("Counterflow"),
    SHELL_AND_TUBE: _("Shell and tube"),
    "cross_unmixed": _("Cross flow, both streams unmixed"),
    "cross_cmax_mixed": _("Cross flow, Cmax stream mixed"),
    "cross_cmin_mixed": _("Cross flow, Cmin stream mixed"),
}

# Several formulas are 0/0 at c = 0 or c = 1. This near either, the limit is more accurate than they are.
NEAR = 1e-6


def _by_ht(symbol: str, title: str, library: Callable[..., Values], subtype: str) -> Callable[..., Formula]:
    return lambda written: formula(symbol, "", title)(written).computed_by(partial(library, subtype=subtype))


_effectiveness_by_ht = partial(_by_ht, "epsilon", EFFECTIVENESS, ht.effectiveness_from_NTU)
_units_by_ht = partial(_by_ht, "N", TRANSFER_UNITS, ht.NTU_from_effectiveness)


@_effectiveness_by_ht("parallel")
def parallel(N: Values, c: Values) -> Values:
    return (1 - np.exp(-N * (1 + c))) / (1 + c)


@_effectiveness_by_ht("counterflow")
def counterflow(N: Values, c: Values) -> Values:
    return (1 - np.exp(-N * (1 - c))) / (1 - c * np.exp(-N * (1 - c)))


@_effectiveness_by_ht("S&T")
def one_shell(N: Values, c: Values) -> Values:
    return 2 / (1 + c + np.sqrt(1 + c**2) / np.tanh(N * np.sqrt(1 + c**2) / 2))


@_effectiveness_by_ht("crossflow approximate")
def cross_unmixed(N: Values, c: Values) -> Values:
    return 1 - np.exp(N**0.22 / c * (np.exp(-c * N**0.78) - 1))


@_effectiveness_by_ht("crossflow, mixed Cmax")
def cross_cmax_mixed(N: Values, c: Values) -> Values:
    return (1 - np.exp(-c * (1 - np.exp(-N)))) / c


@_effectiveness_by_ht("crossflow, mixed Cmin")
def cross_cmin_mixed(N: Values, c: Values) -> Values:
    return 1 - np.exp(-(1 - np.exp(-c * N)) / c)


@formula("epsilon", "", EFFECTIVENESS)
def one_stream_constant(N: Values) -> Values:
    return 1 - np.exp(-N)


@formula("epsilon", "", EFFECTIVENESS)
def balanced_counterflow(N: Values) -> Values:
    return N / (1 + N)


@formula("N_1", "", _("Transfer units of each shell"))
def units_per_shell(N: Values, n: Values) -> Values:
    return N / n


@formula("Z", "", _AUXILIARY)
def compounded(c: Values, epsilon_1: Values, n: Values) -> Values:
    return ((1 - c * epsilon_1) / (1 - epsilon_1)) ** n


@formula("epsilon", "", EFFECTIVENESS)
def several_shells(Z: Values, c: Values) -> Values:
    return (Z - 1) / (Z - c)


@formula("epsilon", "", EFFECTIVENESS)
def balanced_shells(n: Values, epsilon_1: Values) -> Values:
    return n * epsilon_1 / (1 + (n - 1) * epsilon_1)


@_units_by_ht("parallel")
def parallel_units(epsilon: Values, c: Values) -> Values:
    return -np.log(1 - epsilon * (1 + c)) / (1 + c)


@_units_by_ht("counterflow")
def counterflow_units(epsilon: Values, c: Values) -> Values:
    return np.log((1 - c * epsilon) / (1 - epsilon)) / (1 - c)


@_units_by_ht("crossflow, mixed Cmax")
def cross_cmax_mixed_units(epsilon: Values, c: Values) -> Values:
    return -np.log(1 + np.log(1 - c * epsilon) / c)


@_units_by_ht("crossflow, mixed Cmin")
def cross_cmin_mixed_units(epsilon: Values, c: Values) -> Values:
    return -np.log(1 + c * np.log(1 - epsilon)) / c


@formula("N", "", TRANSFER_UNITS)
def one_stream_constant_units(epsilon: Values) -> Values:
    return -np.log(1 - epsilon)


@formula("N", "", TRANSFER_UNITS)
def balanced_counterflow_units(epsilon: Values) -> Values:
    return epsilon / (1 - epsilon)


@formula("Z", "", _AUXILIARY)
def shared_out(c: Values, epsilon: Values, n: Values) -> Values:
    return ((1 - c * epsilon) / (1 - epsilon)) ** (1 / n)


@formula("epsilon_1", "", _OF_ONE_SHELL)
def each_shell(Z: Values, c: Values) -> Values:
    return (Z - 1) / (Z - c)


@formula("epsilon_1", "", _OF_ONE_SHELL)
def each_balanced_shell(epsilon: Values, n: Values) -> Values:
    return epsilon / (n - (n - 1) * epsilon)


@formula("E", "", _AUXILIARY)
def shell_factor(epsilon_1: Values, c: Values) -> Values:
    return (2 / epsilon_1 - 1 - c) / np.sqrt(1 + c**2)


# Not by `ht`, which divides by zero here at c = 1.
@formula("N", "", TRANSFER_UNITS)
def shell_units(n: Values, E: Values, c: Values) -> Values:
    return n / np.sqrt(1 + c**2) * np.log((E + 1) / (E - 1))


_EFFECTIVENESS = {
    "parallel": parallel,
    "counterflow": counterflow,
    SHELL_AND_TUBE: one_shell,
    "cross_unmixed": cross_unmixed,
    "cross_cmax_mixed": cross_cmax_mixed,
    "cross_cmin_mixed": cross_cmin_mixed,
}
_UNITS = {
    "parallel": parallel_units,
    "counterflow": counterflow_units,
    "cross_cmax_mixed": cross_cmax_mixed_units,
    "cross_cmin_mixed": cross_cmin_mixed_units,
}
_ONE_OF_SEVERAL = renamed(one_shell, "epsilon_1", ("N_1",))

_ANY_AT_ZERO = _("Any arrangement, c = 0")
_BALANCED_COUNTERFLOW = _("Counterflow, c = 1")
_SEVERAL = _("Several shells")
_SEVERAL_UNBALANCED = _("Several shells, c below 1")
_SEVERAL_BALANCED = _("Several shells, c = 1")
_AT_ZERO = _("c is zero: one stream keeps its temperature, so the arrangement makes no difference.")
_AT_ONE = _("c is 1, so the formula is replaced by its limit.")

EFFECTIVENESS_FORMULAS = (
    *((one, ARRANGEMENTS[key]) for key, one in _EFFECTIVENESS.items()),
    (one_stream_constant, _ANY_AT_ZERO),
    (balanced_counterflow, _BALANCED_COUNTERFLOW),
    (units_per_shell, _SEVERAL),
    (_ONE_OF_SEVERAL, _SEVERAL),
    (compounded, _SEVERAL_UNBALANCED),
    (several_shells, _SEVERAL_UNBALANCED),
    (balanced_shells, _SEVERAL_BALANCED),
)
SHELL_UNITS_FORMULAS = (
    (shared_out, _SEVERAL_UNBALANCED),
    (each_shell, _SEVERAL_UNBALANCED),
    (each_balanced_shell, _SEVERAL_BALANCED),
    (shell_factor, _("Shell and tube; with one shell, ε₁ = ε")),
    (shell_units, ARRANGEMENTS[SHELL_AND_TUBE]),
)
UNITS_FORMULAS = (
    *((one, ARRANGEMENTS[key]) for key, one in _UNITS.items()),
    (one_stream_constant_units, _ANY_AT_ZERO),
    (balanced_counterflow_units, _BALANCED_COUNTERFLOW),
    *SHELL_UNITS_FORMULAS,
)


def effectiveness(record: Recorder, arrangement: str, N: float, c: float, n: float) -> float:
    if c < NEAR:
        record.note(_AT_ZERO)
        return record(one_stream_constant, N)
    if arrangement == "counterflow" and c > 1 - NEAR:
        record.note(_AT_ONE)
        return record(balanced_counterflow, N)
    if arrangement != SHELL_AND_TUBE or n == 1:
        return record(_EFFECTIVENESS[arrangement], N, c)
    each = record(_ONE_OF_SEVERAL, record(units_per_shell, N, n), c)
    if c > 1 - NEAR:
        record.note(_AT_ONE)
        return record(balanced_shells, n, each)
    return record(several_shells, record(compounded, c, each, n), c)


def greatest_effectiveness(arrangement: str, c: float, n: float) -> float:
    """That of an endless exchanger."""
    return effectiveness(SILENT, arrangement, 1e30, c, n)


def transfer_units(record: Recorder, arrangement: str, epsilon: float, c: float, n: float) -> float:
    """For an effectiveness below the greatest."""
    if c < NEAR:
        record.note(_AT_ZERO)
        return record(one_stream_constant_units, epsilon)
    if arrangement == "counterflow" and c > 1 - NEAR:
        record.note(_AT_ONE)
        return record(balanced_counterflow_units, epsilon)
    if arrangement != SHELL_AND_TUBE:
        return record(_UNITS[arrangement], epsilon, c)
    if n == 1:
        each = epsilon
    elif c > 1 - NEAR:
        record.note(_AT_ONE)
        each = record(each_balanced_shell, epsilon, n)
    else:
        each = record(each_shell, record(shared_out, c, epsilon, n), c)
    return record(shell_units, n, record(shell_factor, each, c), c)
