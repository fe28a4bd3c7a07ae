"""Well-mixed contents at rest, cooling or warming, and then perhaps freezing."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..balance.element import HeatFlow, solve_element
from ..model.given_data import record_data
from ..model.problem import Problem
from ..numerics.arrays import Computed, Numbers, Values, as_given, case_count, every, plain, some, where
from ..sizing.thickness import SizedLayer
from ..working import ranges
from ..working.formulas import formula
from ..working.messages import Fault, Measure, Message, Notice, applicable, refuse, temperature
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder
from ..working.ranges import Range, check_choice, check_ranges
from .approach_to_air import (
    Path,
    PathAxis,
    decay_between,
    end_temperature,
    least_mass_flow,
    path_after,
    path_to,
    record_path,
    target_fault,
)
from .thickness_to_last import LastingRequirement, size_to_last

_HOURS = Range(1e-4, 1e6, "hours")
_TIME = Column(_("Time"), "t", "h")
_FROZEN_SOLID = _(
    "The contents are frozen solid after {hours}. They then get colder than the temperature shown, which this "
    "calculation does not follow."
)
_TOO_MUCH_ICE = _("Even {thickness} of insulation does not do it: that much ice forms within {best}.")
_SOIL_STORAGE = _(
    "The heat stored in the soil around the pipe is left out. After long service it slows the change greatly, by ten "
    "times or more on a bare pipe. So a time shown is a lower bound, and a thickness errs on the safe side."
)
_STARTS_TO_FREEZE = _(
    "The contents start to freeze after {hours}. They are taken to stay at {temperature} from then on."
)


@formula("C", "J/K", _("Heat capacity, less the cut for valves"))
def heat_capacity(m: Values, c_p: Values, C_w: Values, x: Values) -> Values:
    return (m * c_p + C_w) * (1 - x)


@formula("Delta_t", "h", _("Time that the contents take over this step"))
def segment_hours(C: Values, R_m: Values, Delta_n: Values) -> Values:
    return C * R_m * Delta_n / 3600


@formula("t_f", "h", _("Further time to freeze that fraction"))
def freezing_hours(phi: Values, m: Values, h_f: Values, x: Values, Phi: Values) -> Values:
    return phi * m * h_f * (1 - x) / (3600 * Phi)


@dataclass(frozen=True)
class Contents:
    """What the whole element holds, in kg and J/(kg·K). Its latent heat is in J/kg, and the wall's capacity in J/K."""

    mass_kg: Numbers
    specific_heat_j_kgk: Numbers
    latent_heat_j_kg: Numbers | None = None
    # With a latent heat and no freezing point, the contents freeze at the temperature that is asked about.
    freezes_at_c: Numbers | None = None
    wall_heat_capacity_j_k: Numbers = 0.0

    def faults(self) -> Iterator[Fault]:
        yield from check_ranges(
            self,
            mass_kg=Range(1e-9, 1e12, "mass"),
            specific_heat_j_kgk=ranges.SPECIFIC_HEAT,
            latent_heat_j_kg=Range(1, 1e8, "latent_heat"),
            freezes_at_c=ranges.FLUID,
            wall_heat_capacity_j_k=Range(0, 1e15, "heat_capacity"),
        )


@dataclass(frozen=True)
class Standstill:
    """What to ask of contents at rest, in °C and hours.

    Give `until_c` for a time, `after_hours` for a temperature, or `until_c` and `required_hours` for a thickness.
    """

    contents: Contents
    until_c: Numbers | None = None
    after_hours: Numbers | None = None
    required_hours: Numbers | None = None
    frozen_fraction: Numbers = 0.25
    # The fraction by which valves and narrow fittings shorten every time.
    valve_cut: Numbers = 0.0
    # What must not be reached within `required_hours`: until_c or frozen_fraction.
    required_until: str = "until_c"

    @property
    def freezing_c(self) -> Numbers | None:
        contents = self.contents
        if contents.freezes_at_c is None and contents.latent_heat_j_kg is not None:
            return self.until_c
        return contents.freezes_at_c

    def capacity_j_k(self, record: Recorder = SILENT) -> Computed:
        contents = self.contents
        return record(
            heat_capacity,
            contents.mass_kg,
            contents.specific_heat_j_kgk,
            contents.wall_heat_capacity_j_k,
            self.valve_cut,
        )

    def requirement(self) -> LastingRequirement:
        need = LastingRequirement(
            "required_hours", self.until_c, self.required_hours, self.capacity_j_k() / 3600, "hours", _TIME
        )
        if self.required_until == "until_c":
            return need
        contents = self.contents
        latent = freezing_hours(self.frozen_fraction, contents.mass_kg, contents.latent_heat_j_kg, self.valve_cut, 1)
        return replace(need, latent=latent, unreachable=_TOO_MUCH_ICE)

    need = requirement  # Its name in release 1.0.

    def faults(self, problem: Problem) -> Iterator[Fault]:
        yield from (fault.within("contents") for fault in self.contents.faults())
        fractions = {"frozen_fraction": Range(0.001, 1, "fraction"), "valve_cut": Range(0, 0.9, "fraction")}
        yield from check_ranges(self, after_hours=_HOURS, required_hours=_HOURS, **fractions)
        if (self.until_c is None) == (self.after_hours is None):
            yield Fault("until_c", Message(_("Give either a temperature to reach or a time to wait.")))
        elif self.until_c is not None:
            yield from self._target_faults(problem, self.until_c)
        elif self.required_hours is not None:
            yield Fault("required_hours", Message(_("A required time needs the temperature that must not be reached.")))
        elif self.freezing_c is None and self.contents.latent_heat_j_kg is not None:
            yield Fault("contents.freezes_at_c", Message(_("Give the temperature at which the contents freeze.")))
        yield from check_choice("required_until", self.required_until, ("until_c", "frozen_fraction"))
        if self.required_until == "frozen_fraction" and self.required_hours is not None:
            no_ice = Message(
                _("To allow some ice, the contents need a latent heat, and must cool to their freezing point.")
            )
            does_not_freeze = self.contents.latent_heat_j_kg is None or self.until_c != self.freezing_c
            yield Fault("required_until", no_ice, does_not_freeze)
        if self.contents.freezes_at_c is not None:
            frozen = Message(_("The contents are already frozen at this temperature."))
            yield Fault("fluid_c", frozen, problem.fluid_c < self.contents.freezes_at_c)

    def _target_faults(self, problem: Problem, until_c: Numbers) -> Iterator[Fault]:
        unreachable, freezing_c = target_fault("until_c", problem, until_c), self.freezing_c
        if freezing_c is not None:
            values = {"freezing": temperature(freezing_c), "air": temperature(problem.ambient.air_c)}
            too_mild = (until_c == freezing_c) & (problem.ambient.air_c >= freezing_c)
            if some(too_mild):
                template = _("The contents freeze at {freezing}, so they cannot freeze in air at {air}.")
                unreachable = Fault("until_c", Message(template, **values), too_mild)
            template = _("The contents stay at {freezing} while they freeze. Give that temperature, or a higher one.")
            yield Fault("until_c", Message(template, **values), until_c < freezing_c)
        yield unreachable


@dataclass(frozen=True)
class Moment:
    """The contents after some hours: their temperature in °C, and the heat flow in W."""

    hours: Computed
    fluid_c: Computed
    heat_flow_w: Computed


@dataclass(frozen=True)
class Cooling:
    """Contents at rest, solved: the time in hours, and the temperature in °C that they then have."""

    hours: Computed
    final_c: Computed
    # They count from the start of freezing. Without it they are None, or NaN for such a case among others.
    further_hours_to_quarter_frozen: Computed | None
    further_hours_to_frozen_fraction: Computed | None
    profile: tuple[Moment, ...]
    # With the commercial thickness, if one was sought.
    problem: Problem
    start: HeatFlow
    warnings: tuple[Notice, ...]
    layers: tuple[SizedLayer, ...] | None
    # For a line that is asked about a temperature: the flow, entering as the contents start, that just arrives at it.
    least_flow_kg_s: Computed | None = None


def cooling(problem: Problem, asked: Standstill, record: Recorder = SILENT) -> Cooling:
    """How contents at rest cool, warm or freeze, in hours and °C. `problem.fluid_c` is their start."""
    refuse(asked.faults(problem))
    _record_contents(record_data(record, problem).section(_("Contents")), asked)
    layers = None
    warnings = applicable([Notice("soil_storage", Message(_SOIL_STORAGE), problem.buried is not None)])
    if asked.required_hours is not None:
        sized = size_to_last(record.section(_("Sizing the layer")), problem, asked.requirement())
        refuse([sized.unmet])
        problem, layers, warnings = sized.problem, sized.layers, warnings + sized.warnings
    problem.require_thicknesses()
    count, start = case_count(problem, asked), solve_element(record.section(_("The balance at the start")), problem)

    working = record.section(_("The contents over time"))
    capacity_j_k = asked.capacity_j_k(working)
    if asked.after_hours is not None:
        path = path_after(problem, 3600 * asked.after_hours / capacity_j_k, start.resistance_k_w, asked.freezing_c)
    else:
        path = path_to(problem, working(decay_between, problem.fluid_c, problem.ambient.air_c, asked.until_c))
    record_path(working, problem, path, PathAxis(segment_hours, (capacity_j_k,), _TIME))
    profile = as_given(_profile(path, capacity_j_k), count)
    last, warnings = profile[-1], warnings + path.warnings(count)

    hours: Values = last.hours
    final_c: Values = asked.until_c
    if asked.until_c is None:
        hours, final_c = asked.after_hours, end_temperature(working, problem, as_given(path.decay, count), "theta_end")
        profile = (*profile, Moment(hours + 0 * final_c, final_c, last.heat_flow_w))
    else:
        working.given(_("Time to that temperature"), "t", hours, "h")
    freezes = asked.freezing_c is not None and (abs(final_c - asked.freezing_c) < 1e-4) & (last.heat_flow_w > 0)
    if asked.until_c is None and some(freezes):
        message = Message(_STARTS_TO_FREEZE, hours=Measure(last.hours, "hours"), temperature=temperature(final_c))
        warnings += applicable([Notice("phase_change", message, freezes)])
    further: tuple[Values, Values] = (None, None)
    if asked.contents.latent_heat_j_kg is not None and some(freezes):
        further = _freezing(record.section(_("Freezing")), asked, where(freezes, last.heat_flow_w, np.nan))
        solid_hours = last.hours + 4 * further[0]
        message = Message(_FROZEN_SOLID, hours=Measure(solid_hours, "hours"))
        warnings += applicable([Notice("frozen_solid", message, hours > solid_hours)])
    least_flow = None
    if problem.element.is_line and asked.until_c is not None and every(path.decay > 0):
        progress = as_given(path.progress_k_w[:, -1], count)
        least_flow = record.section(_("The least flow"))(least_mass_flow, asked.contents.specific_heat_j_kgk, progress)
    return plain(Cooling(hours, final_c, *further, profile, problem, start, warnings, layers, least_flow))


def _profile(path: Path, capacity_j_k: Values) -> tuple[Moment, ...]:
    columns = (path.at_segment_ends(values).T for values in (path.fluid_c, path.stations.heat_flow_w))
    return tuple(Moment(*values) for values in zip(path.progress_k_w.T * capacity_j_k / 3600, *columns, strict=True))


def _freezing(record: Recorder, asked: Standstill, heat_flow_w: Values) -> tuple[Values, Values]:
    record.given(_("Heat flow at the freezing point, from the last step's balance"), "Phi", heat_flow_w, "W")
    given = asked.contents.mass_kg, asked.contents.latent_heat_j_kg, asked.valve_cut, heat_flow_w
    return freezing_hours(0.25, *given), record(freezing_hours, asked.frozen_fraction, *given)


def _record_contents(record: Recorder, asked: Standstill) -> None:
    contents = asked.contents
    record.all_given(
        (_("Mass"), "m", contents.mass_kg, "kg"),
        (_("Specific heat"), "c_p", contents.specific_heat_j_kgk, "J/(kg·K)"),
        (_("Latent heat"), "h_f", contents.latent_heat_j_kg, "J/kg"),
        (_("Heat capacity of the wall"), "C_w", contents.wall_heat_capacity_j_k, "J/K"),
        (_("Cut for valves"), "x", asked.valve_cut, ""),
        (_("Final temperature"), "theta_end", asked.until_c, "°C"),
        (_("Time"), "t", asked.after_hours, "h"),
        (_("Required time"), "t", asked.required_hours, "h"),
        (_("Ice allowed"), "phi", asked.frozen_fraction if asked.required_until == "frozen_fraction" else None, ""),
    )
