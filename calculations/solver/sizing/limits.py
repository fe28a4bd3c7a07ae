"""The limits that a thickness search must meet."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..balance.face import FaceResult
from ..codes.base import Code, Demand, Reading
from ..codes.registry import read_code
from ..model.problem import Problem
from ..numerics.arrays import Mask, Numbers, Values, evolve, some, where
from ..working import ranges
from ..working.messages import Fault, InputError, Kind, Measure, Message, Notice, applicable
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Recorder


@dataclass(frozen=True)
class Limit:
    """Holds while a face's `quantity` is no further from `origin` than `bound` is."""

    name: str
    title: str
    symbol: str
    quantity: str
    kind: Kind
    bound: Values
    # The air temperature for a surface limit. A heat flow has none: its size counts, loss or gain.
    origin: Values = None
    # For a service temperature, the layer whose inner face it applies to.
    layer: int | None = None
    only_if_laid: bool = False

    @property
    def field(self) -> str:
        return f"limits.{self.name}" if self.layer is None else f"layers.{self.layer}.{self.name}"

    def reached(self, face: FaceResult) -> Values:
        value = getattr(face if self.origin is None else face.least_protected, self.quantity)
        if self.layer is not None:
            return value[self.layer]
        return abs(value) if self.origin is None else value

    def breach(self, face: FaceResult) -> Notice:
        """For a thickness that was given, not sought."""
        template = _("{limit}: this thickness gives {reached}, against a limit of {bound}.")
        values = {"reached": Measure(self.reached(face), self.kind), "bound": Measure(self.bound, self.kind)}
        return Notice("limit_not_met", Message(template, limit=Message(self.title), **values), self.usage(face) > 1)

    def explain(self, record: Recorder, face: FaceResult) -> None:
        """Records how `reached` comes about, if the balance does not show it."""

    def usage(self, face: FaceResult) -> Values:
        """How much of what the limit allows is used: above 1, it fails."""
        if self.origin is None:
            return self.reached(face) / self.bound
        allowed = self.bound - self.origin
        # The input rules let nothing be allowed only where the fluid is at air temperature, and so nothing is used.
        usage = (self.reached(face) - self.origin) / where(allowed != 0, allowed, 1.0)
        # A layer that is not there needs no protecting.
        return usage * (face.thickness_m[self.layer] > 0) if self.only_if_laid and self.layer is not None else usage


@dataclass(frozen=True)
class CodeLimit(Limit):
    """Holds where a face has all that a code asks, and wherever the code does not apply."""

    demand: Demand | None = None
    applies: Mask = True

    @classmethod
    def of(cls, reading: Reading) -> "CodeLimit":
        title = _("Share of the code's minimum")
        return cls("code", title, "s", "", "fraction", 1.0, demand=reading.demand, applies=reading.applies)

    def reached(self, face: FaceResult) -> Values:
        whole = np.ones_like(face.surface_c)[()]
        return where(self.applies, whole * self.demand.share(face, SILENT), whole) if self.demand else whole

    def usage(self, face: FaceResult) -> Values:
        # Rounding must not fail the table's very thickness.
        return self.applies / np.maximum(self.reached(face) + 1e-9, 1e-6)

    def breach(self, face: FaceResult) -> Notice:
        template = _("This thickness gives only {reached} of what the code asks.")
        return Notice(
            "limit_not_met", Message(template, reached=Measure(self.reached(face), self.kind)), self.usage(face) > 1
        )

    def explain(self, record: Recorder, face: FaceResult) -> None:
        if record and self.demand and self.applies:
            self.demand.share(face, record)


@dataclass(frozen=True)
class Limits:
    """What a thickness must achieve: a most loss or gain in W/m or in W/m² of outer surface, a surface temperature in
    °C, a dry surface with a margin in K, or a legal minimum. Give one or more.
    """

    heat_flow_w_m: Numbers | None = None
    heat_flux_w_m2: Numbers | None = None
    # A maximum in hot service, a minimum in cold service.
    surface_c: Numbers | None = None
    # The surface stays at or above the dew point plus the margin. A hot surface always passes.
    no_condensation: bool = False
    dew_margin_k: Numbers = 0.0
    code: Code | None = None

    def stated(self, problem: Problem) -> tuple[Limit, ...]:
        possible = (
            Limit(
                "heat_flow_w_m",
                _("Heat flow per metre"),
                "q_l",
                "heat_flow_w_m",
                "heat_flow_per_length",
                self.heat_flow_w_m,
            ),
            Limit("heat_flux_w_m2", _("Heat flux"), "q", "heat_flux_w_m2", "heat_flux", self.heat_flux_w_m2),
            Limit(
                "surface_c",
                _("Surface temperature"),
                "theta_s",
                "surface_c",
                "temperature",
                self.surface_c,
                problem.ambient.air_c,
            ),
        )
        stated = tuple(limit for limit in possible if limit.bound is not None)
        if self.code is not None:
            stated += (CodeLimit.of(read_code(SILENT, problem, self.code, "limits")),)
        if not self.no_condensation:
            return stated
        air_c = problem.ambient.air_c
        driest_c = np.minimum(self._driest_c(problem), air_c - 1e-9)
        return (
            *stated,
            Limit("no_condensation", _("Dry surface"), "theta_s", "surface_c", "temperature", driest_c, air_c),
        )

    def _driest_c(self, problem: Problem) -> Values:
        return problem.ambient.moist.dew_point_c() + self.dew_margin_k

    def _dew_faults(self, problem: Problem) -> Iterator[Fault]:
        if problem.ambient.relative_humidity is None:
            yield Fault("ambient.relative_humidity", Message(_("Give the humidity, to keep the surface dry.")))
            return
        cold, saturated = problem.fluid_c < problem.ambient.air_c, problem.ambient.moist.is_saturated
        always_wet = Message(_("In saturated air any surface colder than the air is wet. No thickness can prevent it."))
        yield Fault("limits.no_condensation", always_wet, cold & saturated)
        too_wide = Message(
            _("The dew point plus this margin reaches the air temperature, which a cold surface cannot.")
        )
        beyond = cold & np.logical_not(saturated) & (self._driest_c(problem) > problem.ambient.air_c - 1e-9)
        yield Fault("limits.dew_margin_k", too_wide, beyond)

    @property
    def any_stated(self) -> bool:
        return self._any_besides_a_code or self.code is not None

    @property
    def _any_besides_a_code(self) -> bool:
        return self.no_condensation or any(
            bound is not None for bound in (self.heat_flow_w_m, self.heat_flux_w_m2, self.surface_c)
        )

    def code_findings(self, record: Recorder, problem: Problem) -> tuple[tuple[Notice, ...], tuple[Fault, ...]]:
        """Warnings, and the cases that cannot be sized. Where its table ends, any other limits still can be met."""
        if self.code is None:
            return (), ()
        reading = read_code(record, problem, self.code, "limits")
        unanswered = reading.unusable + (() if self._any_besides_a_code else reading.outside)
        template = _("{reason} The thickness follows from the other limits alone.")
        unchecked = (
            evolve(one, message=Message(template, reason=one.message))
            for one in reading.outside
            if self._any_besides_a_code
        )
        faults = tuple(Fault("limits.code", one.message, one.applies) for one in applicable(unanswered))
        return applicable([*reading.exempt, *unchecked, *reading.doubts]), faults

    def faults(self, problem: Problem) -> Iterator[Fault]:
        """With their whole paths, since one of them is the air's."""
        yield from (fault.within("limits") for fault in self._own_faults(problem))
        if self.no_condensation:
            yield from self._dew_faults(problem)
        if self.code is not None:
            try:
                read_code(SILENT, problem, self.code, "limits")
            except InputError as error:
                yield from error.faults

    def _own_faults(self, problem: Problem) -> Iterator[Fault]:
        yield ranges.Range(0, 50, "temperature_difference").check("dew_margin_k", self.dew_margin_k)
        if not self.any_stated:
            yield Fault("", Message(_("Give at least one limit.")))
        yield from ranges.check_ranges(
            self, heat_flow_w_m=ranges.HEAT_FLOW_PER_LENGTH, heat_flux_w_m2=ranges.HEAT_FLUX, surface_c=ranges.FLUID
        )
        if self.heat_flow_w_m is not None and not problem.element.is_line:
            yield Fault(
                "heat_flow_w_m", Message(_("A limit per metre suits pipes and ducts. Give one per unit of area."))
            )
        if self.surface_c is not None:
            yield from _beyond_the_air("surface_c", self.surface_c, self.surface_c, problem)


def _beyond_the_air(field: str, highest_c: Values, lowest_c: Values, problem: Problem) -> Iterator[Fault]:
    air_c = problem.ambient.air_c
    hot = _("A hot surface is always warmer than the air. Give a limit above {air}.")
    cold = _("A cold surface is always colder than the air. Give a limit below {air}.")
    for template, sign, bound in ((hot, 1, highest_c), (cold, -1, lowest_c)):
        if bound is not None:
            impossible = (np.sign(problem.fluid_c - air_c) == sign) & (sign * (bound - air_c) < 1e-9)
            yield Fault(field, Message(template, air=Measure(air_c, "temperature")), impossible)


def service_limit(problem: Problem, index: int) -> Limit:
    """Keeps a layer's inner face below its maximum in hot service, and above its minimum in cold service."""
    layer, air_c = problem.layers[index], problem.ambient.air_c
    cold = problem.fluid_c < air_c
    lowest, highest = (air_c if rating is None else rating for rating in (layer.min_service_c, layer.max_service_c))
    name = "min_service_c" if some(cold) else "max_service_c"
    title = _("Inner face of the outer layer")
    return Limit(
        name, title, f"theta_{index}", "interface_c", "temperature", where(cold, lowest, highest), air_c, index
    )


def protections(problem: Problem, index: int) -> tuple[Limit, ...]:
    """The ratings of the given layers that lie outside this one, up to the next that is to be sized.

    A rating that the air itself breaks cannot be met by any thickness, so it is left to a warning.
    """
    limits, fluid_c, air_c = [], problem.fluid_c, problem.ambient.air_c
    for outer in range(index + 1, len(problem.layers)):
        if outer in problem.unsized:
            break
        limit = service_limit(problem, outer)
        matters = (limit.bound - air_c) * (fluid_c - limit.bound) > 0
        if some(matters):
            bound = where(matters, limit.bound, np.inf)
            limits.append(evolve(limit, bound=bound, title=_("Rating of an outer layer"), only_if_laid=True))
    return tuple(limits)


def service_faults(problem: Problem, index: int) -> Iterator[Fault]:
    layer, difference = problem.layers[index], problem.fluid_c - problem.ambient.air_c
    needed = Message(_("To size two layers, the outer one needs this service temperature: the inner one protects it."))
    for name, rating, in_use in (
        ("max_service_c", layer.max_service_c, difference > 0),
        ("min_service_c", layer.min_service_c, difference < 0),
    ):
        yield Fault(f"layers.{index}.{name}", needed, in_use & (rating is None))
    yield from _beyond_the_air(f"layers.{index}.max_service_c", layer.max_service_c, None, problem)
    yield from _beyond_the_air(f"layers.{index}.min_service_c", None, layer.min_service_c, problem)
