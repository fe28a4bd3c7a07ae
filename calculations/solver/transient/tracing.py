"""An element that is heated: the power to hold it, to heat it up, and where a given power would take it.

It obeys C·dθ/dt = P − Φ(θ). One case at a time.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..balance.areas_and_volumes import layer_volume_m3
from ..balance.element import HeatFlow, solve_element
from ..model.problem import Problem
from ..numerics.arrays import Values, evolve
from ..working import ranges
from ..working.formulas import formula
from ..working.messages import Fault, Message, refuse, temperature
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder, Row
from ..working.ranges import Range, check_ranges
from .standstill import Contents

_STEPS = 20
_HALVINGS = 60


@formula("P", "W", _("Heat that the tracing must give"))
def required_power(F_s: Values, Phi: Values) -> Values:
    return F_s * Phi


@formula("C", "J/K", _("Heat capacity of the contents, the wall and half the insulation"))
def heated_capacity(m: Values, c_p: Values, C_w: Values, c_V: Values, V: Values) -> Values:
    return m * c_p + C_w + c_V * V / 2


@formula("Delta_t", "h", _("Time over this step, in which the loss is straight in the temperature"))
def step_hours(C: Values, Delta_theta: Values, P: Values, Phi_1: Values, Phi_2: Values) -> Values:
    return C * Delta_theta / (3600 * (Phi_2 - Phi_1)) * np.log((P - Phi_1) / (P - Phi_2))


@formula("t_m", "h", _("Time to melt the contents"))
def melting_hours(m: Values, h_f: Values, P: Values, Phi: Values) -> Values:
    return m * h_f / (3600 * (P - Phi))


@dataclass(frozen=True)
class HeatUp:
    from_c: float
    hours: float | None = None
    insulation_heat_capacity_j_m3k: float = 84_000

    def faults(self, problem: Problem) -> Iterator[Fault]:
        capacities = Range(0, 5e6, "volumetric_heat_capacity")
        yield from check_ranges(
            self, from_c=ranges.FLUID, hours=Range(0.01, 1e4, "hours"), insulation_heat_capacity_j_m3k=capacities
        )
        colder = Message(_("Must be below the temperature to hold, {held}."), held=temperature(problem.fluid_c))
        yield Fault("from_c", colder, self.from_c > problem.fluid_c - 0.01)


def _losses_w(problem: Problem, fluid_c: Values) -> Values:
    return solve_element(SILENT, evolve(problem, fluid_c=fluid_c, film_is_mean=False), checked=False).heat_flow_w


@dataclass(frozen=True)
class Heating:
    """From the start of a heat-up to the problem's own temperature, which `held` is the balance of."""

    problem: Problem
    held: HeatFlow
    heat_up: HeatUp
    contents: Contents

    def __post_init__(self) -> None:
        refuse(fault.within("heat_up") for fault in self.heat_up.faults(self.problem))
        refuse(fault.within("contents") for fault in self.contents.faults())

    @cached_property
    def _path(self) -> tuple[np.ndarray, np.ndarray]:
        temperatures_c = np.linspace(self.heat_up.from_c, float(self.problem.fluid_c), _STEPS + 1)
        return temperatures_c, _losses_w(self.problem, temperatures_c)

    @property
    def melts(self) -> bool:
        contents = self.contents
        if contents.latent_heat_j_kg is None or contents.freezes_at_c is None:
            return False
        return bool(self.heat_up.from_c < contents.freezes_at_c <= self.problem.fluid_c)

    def hours(self, record: Recorder, power_w: float) -> float | None:
        """None if the power does not exceed the loss at the end."""
        (temperatures_c, losses_w), contents = self._path, self.contents
        if power_w <= losses_w.max():
            return None
        volume_m3 = sum(layer_volume_m3(self.held.faces, index) for index in range(len(self.problem.layers)))
        heated = contents.mass_kg, contents.specific_heat_j_kgk, contents.wall_heat_capacity_j_k
        capacity = record(heated_capacity, *heated, self.heat_up.insulation_heat_capacity_j_m3k, volume_m3)
        rows, hours = [], 0.0
        for step in range(_STEPS):
            working = Recorder() if record else SILENT
            hours += float(
                working(
                    step_hours, capacity, temperatures_c[1] - temperatures_c[0], power_w, *losses_w[step : step + 2]
                )
            )
            rows.append(
                Row((step + 1, float(temperatures_c[step + 1]), float(losses_w[step + 1]), hours), working.entries)
            )
        columns = [
            Column(_("Step")),
            Column(_("Fluid temperature"), "theta", "°C"),
            Column(_("Heat flow"), "Phi", "W"),
            Column(_("Time"), "t", "h"),
        ]
        record.table(Message(_("Steps")), columns, rows)
        if self.melts:
            loss_w = np.interp(contents.freezes_at_c or 0.0, temperatures_c, losses_w)
            hours += float(record(melting_hours, contents.mass_kg, contents.latent_heat_j_kg, power_w, loss_w))
        return hours

    def power_w(self, record: Recorder, hours: float) -> float:
        def is_too_slow(power_w: float) -> bool:
            taken = self.hours(SILENT, power_w)
            return taken is None or taken > hours

        low = max(float(self._path[1].max()), 0.0)
        high = 2 * low + 1
        while is_too_slow(high):
            low, high = high, 2 * high
        for _halving in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if is_too_slow(middle) else (low, middle)
        record.given(_("Power at which the steps below add up to that time"), "P", high, "W")
        self.hours(record, high)
        return high


def left_on(record: Recorder, problem: Problem, power_w: float, air_c: float) -> tuple[Problem, HeatFlow] | None:
    """Where the element settles in still air with this power, and its balance there. None if that is out of range."""
    problem = evolve(problem, ambient=evolve(problem.ambient, air_c=air_c, wind_m_s=0.0, relative_humidity=None))
    low, high = air_c, ranges.FLUID.high
    for _round in range(4):
        temperatures_c = np.linspace(low, high, 64)
        sheds = np.flatnonzero(_losses_w(problem, temperatures_c) >= power_w)
        if not len(sheds):
            return None
        low, high = temperatures_c[max(sheds[0] - 1, 0)], temperatures_c[sheds[0]]
    settled = evolve(problem, fluid_c=float(high))
    record.given(_("Temperature at which the loss in still air equals the cable's power"), "theta_i", high, "°C")
    return settled, solve_element(record.section(_("Its balance"), folded=True), settled)
