"""Steam or a gas along a line, with friction and the heat loss integrated together. One case at a time.

With G the mass flux and v the specific volume, friction lowers the thrust p + G²·v, and the heat loss lowers the total
enthalpy h + (G·v)²/2. Those two are integrated, and the pressure and temperature follow from them at each place.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..balance.areas_and_volumes import bore
from ..balance.element import HeatFlow, solve_element
from ..balance.inner_film import bore_reynolds
from ..fluids.humidity import ATMOSPHERE_PA
from ..fluids.media import Fluid
from ..fluids.substance import Gas, GasState
from ..model.problem import Problem
from ..numerics.arrays import Values, evolve
from ..working.formulas import formula
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Recorder

NEW_STEEL_M = 4.5e-5
STATIONS = 21
_LAMINAR_RE = 2300
# Of ρ·u² to the pressure. It is about Mach 0.8, from where a flow chokes within a few diameters.
_CHOKING = 0.9
# An explicit method needs about this many steps for each length over which the gas nears the air's temperature.
_STIFF = 30


@formula("f", "", _("Friction factor in laminar flow"))
def laminar_friction(Re: Values) -> Values:
    return 64 / Re


@formula("f", "", _("Friction factor: Colebrook's equation, repeated until it returns its own f"))
def colebrook(k_s: Values, D_h: Values, Re: Values, f: Values) -> Values:
    return 1 / (2 * np.log10(k_s / (3.7 * D_h) + 2.51 / (Re * np.sqrt(f)))) ** 2


@formula("Delta_p", "Pa/m", _("Pressure lost to friction in each metre (Darcy and Weisbach)"))
def friction_gradient(f: Values, rho: Values, u: Values, D_h: Values) -> Values:
    return f * rho * u**2 / (2 * D_h)


class Place(NamedTuple):
    distance_m: float
    pressure_pa: float
    gas: GasState
    velocity_m_s: float
    total_enthalpy_j_kg: float


@dataclass(frozen=True)
class March:
    places: list[Place]
    # It ends short of the outlet if either happens.
    chokes: bool = False
    all_condenses: bool = False


@dataclass(frozen=True)
class GasLine:
    problem: Problem
    fluid: Fluid
    mass_flow_kg_s: float
    roughness_m: float = NEW_STEEL_M
    # The problem's inner film is the vapour's, and a far better one takes its place once the vapour condenses.
    film_ends: bool = False

    @cached_property
    def gas(self) -> Gas:
        assert isinstance(self.fluid.substance, Gas)
        return self.fluid.substance

    @cached_property
    def length_m(self) -> float:
        return vars(self.problem.element)["length_m"]

    @cached_property
    def diameter_m(self) -> float:
        return bore(self.problem)[1]

    @cached_property
    def mass_flux(self) -> float:
        return self.mass_flow_kg_s / bore(self.problem)[0]

    @property
    def inlet_pressure_pa(self) -> float:
        return self.fluid.medium.pressure_pa or ATMOSPHERE_PA

    def balance(self, fluid_c: np.ndarray, *, wet: bool, checked: bool = False) -> HeatFlow:
        problem = self.problem.without_film() if wet and self.film_ends else self.problem
        return solve_element(SILENT, evolve(problem, fluid_c=fluid_c), checked=checked)

    def friction_pa_m(self, record: Recorder, gas: GasState, velocity_m_s: float) -> float:
        re = record(bore_reynolds, gas.density_kg_m3, velocity_m_s, self.diameter_m, gas.viscosity_pa_s)
        if re < _LAMINAR_RE:
            factor = record(laminar_friction, re)
        else:
            # The library's explicit solution of the same equation, so that the recorded step is its last repetition.
            from fluids.friction import Clamond

            factor = record(
                colebrook, self.roughness_m, self.diameter_m, re, Clamond(re, self.roughness_m / self.diameter_m)
            )
        return record(friction_gradient, factor, gas.density_kg_m3, velocity_m_s, self.diameter_m)

    def march(self) -> March:
        from scipy.integrate import solve_ivp

        velocity = self.mass_flux / self.fluid.density_kg_m3
        enthalpy = self.gas.enthalpy_j_kg(self.fluid.medium, self.fluid.temperature_c)
        inlet = Place(
            0.0,
            self.inlet_pressure_pa,
            self._state(self.inlet_pressure_pa, enthalpy),
            velocity,
            enthalpy + velocity**2 / 2,
        )
        if self._to_choking(inlet) <= 0:
            return March([inlet], chokes=True)
        decays = self.length_m / (
            self.mass_flow_kg_s * self.fluid.specific_heat_j_kgk * self._resistance_mk_w(inlet.gas)
        )
        solved = solve_ivp(
            self._slopes,
            (0, self.length_m),
            [inlet.pressure_pa + self.mass_flux * velocity, inlet.total_enthalpy_j_kg],
            method="Radau" if decays > _STIFF and not self.gas.condenses else "RK45",
            dense_output=True,
            events=[self._ending(self._to_choking), self._ending(self._to_all_condensed)],
            rtol=1e-7,
            atol=[1e-3, 1e-2],
        )
        distances_m = np.linspace(0, solved.t[-1], STATIONS)[1:]
        places = [inlet, *map(self._place, distances_m.tolist(), solved.sol(distances_m).T)]
        condensed = len(solved.t_events[1]) > 0
        return March(places, chokes=solved.status != 0 and not condensed, all_condenses=condensed)

    def _slopes(self, distance_m: float, carried: np.ndarray) -> list[float]:
        place = self._place(distance_m, carried)
        loss_w_m = (place.gas.temperature_c - float(self.problem.ambient.air_c)) / self._resistance_mk_w(place.gas)
        return [-self.friction_pa_m(SILENT, place.gas, place.velocity_m_s), -loss_w_m / self.mass_flow_kg_s]

    def _ending(self, margin: Callable[[Place], float]) -> Callable[[float, np.ndarray], float]:
        def event(distance_m: float, carried: np.ndarray) -> float:
            return margin(self._place(distance_m, carried))

        event.terminal = True  # type: ignore[attr-defined]
        return event

    def _to_choking(self, place: Place) -> float:
        in_the_tables = place.pressure_pa / self.gas.pressures.low - 0.999
        return min(_CHOKING - self.mass_flux * place.velocity_m_s / place.pressure_pa, in_the_tables)

    def _to_all_condensed(self, place: Place) -> float:
        return 1.0 if place.gas.dryness is None else place.gas.dryness

    def _state(self, pressure_pa: float, enthalpy_j_kg: float) -> GasState:
        return self.gas.state(self.fluid.medium, pressure_pa, enthalpy_j_kg)

    def _place(self, distance_m: float, carried: np.ndarray) -> Place:
        """A trial step may overshoot a choke. It then gets the state just past one, which ends the march there."""
        thrust_pa, total_j_kg = max(float(carried[0]), 0.0), float(carried[1])
        velocity, fastest, lowest_pa = 0.0, thrust_pa / (2 * self.mass_flux), 0.9 * self.gas.pressures.low
        while True:
            pressure_pa = max(thrust_pa - self.mass_flux * velocity, lowest_pa)
            gas = self._state(pressure_pa, total_j_kg - velocity**2 / 2)
            previous, velocity = velocity, min(self.mass_flux / gas.density_kg_m3, fastest)
            if velocity - previous <= 1e-9 * velocity:
                return Place(distance_m, pressure_pa, gas, self.mass_flux / gas.density_kg_m3, total_j_kg)

    def _resistance_mk_w(self, gas: GasState) -> float:
        temperatures_c, dry, wet = self._resistances
        return float(np.interp(gas.temperature_c, temperatures_c, dry if gas.dryness is None else wet))

    @cached_property
    def _resistances(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """For a metre of line, from the inlet's temperature to the air's."""
        grid_c = np.sort(np.linspace(self.fluid.temperature_c, float(self.problem.ambient.air_c), 4 * STATIONS))
        dry: Values = self.balance(grid_c, wet=False).resistance_k_w * self.length_m
        wet: Values = self.balance(grid_c, wet=True).resistance_k_w * self.length_m if self.film_ends else dry
        return grid_c, dry, wet
