"""The one balance: the surface temperature at which a face sheds just the heat that reaches it.

The unknown is the surface's share of the whole temperature difference, (θs − θa)/(θi − θa). It lies between 0 and 1
in hot and cold service alike, and at the solution it equals the surface film's share of the whole resistance.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..model.problem import Problem
from ..numerics.arrays import Computed, Mask, Values, case_count, evolve, some, spread, take, where
from ..numerics.roots import Root, fixed_point
from ..standards.base import COEFFICIENT, Validity
from ..standards.faces import Face
from ..working.formulas import formula, in_unit
from ..working.messages import Measure, Message
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Column, Recorder, Row, Term
from .stack import Conduction, Stack, build_stack
from .surface import Coefficient, Surface

_FIRST_SHARE = 0.1


@formula("q_s", "", _("Heat that the surface sheds at this temperature"))
def _shed(theta_s: Values, theta_a: Values, R_se: Values) -> Values:
    return (theta_s - theta_a) / R_se


@formula("Phi", "W", _("Heat flow through the whole face"))
def _whole_flow(flow: Values, extent: Values) -> Values:
    return flow * extent


@dataclass(frozen=True)
class FaceResult:
    """One solved face. Temperatures are in °C, and each other name ends in its unit. A loss is positive."""

    face: Face
    surface_c: Computed
    heat_flow_w: Computed
    # None where the face has no length.
    heat_flow_w_m: Computed | None
    # Per square metre of the outer surface.
    heat_flux_w_m2: Computed
    h_radiation_w_m2k: Computed
    # A given surface coefficient is reported here, whole.
    h_convection_w_m2k: Computed
    # From the first layer's inner face to the outer surface.
    interface_c: tuple[Computed, ...]
    thickness_m: tuple[Computed, ...]
    mean_conductivity_w_mk: tuple[Computed, ...]
    # From the fluid to the air, through the whole face.
    resistance_k_w: Computed
    regime: Computed
    # The balance has no root, and the surface is held at the temperature where its coefficient jumps.
    at_switch: bool | NDArray[np.bool_]
    validity: tuple[Validity, ...]
    # The same face with no inner film, where the film is a mean along a line.
    at_inlet: "FaceResult | None" = None

    @property
    def least_protected(self) -> "FaceResult":
        """Where the temperatures come nearest to the fluid's, which is where a limit on them is judged."""
        return self.at_inlet or self

    @property
    def inlet_surface_c(self) -> Computed | None:
        return self.at_inlet.surface_c if self.at_inlet else None

    @property
    def name(self) -> str:
        return self.face.name

    @property
    def per_metre_w(self) -> Computed:
        """`heat_flow_w_m`, for a face that is known to have a length."""
        assert self.heat_flow_w_m is not None
        return self.heat_flow_w_m


@dataclass
class _Pass:
    """One trip round the balance, from an assumed surface temperature."""

    h_w_m2k: Values
    film: Term
    conduction: Conduction
    total: Term

    @property
    def share(self) -> Values:
        return self.film.value / self.total.value


@dataclass
class _Balance:
    surface: Surface
    stack: Stack
    fluid_c: Values

    def surface_c(self, share: Values) -> Values:
        return self.surface.air_c + share * (self.fluid_c - self.surface.air_c)

    @property
    def switch_share(self) -> Values:
        switch_k, difference = self.surface.standard.switch_k, abs(self.fluid_c - self.surface.air_c)
        return switch_k(self.surface.face) / np.maximum(difference, 1e-9) if switch_k else None

    def resistances(self, record: Recorder, surface_c: Values, h_w_m2k: Values) -> _Pass:
        record = record.section(_("Resistances"))
        stack, surface = self.stack, Term("theta_s", surface_c)
        film = stack.film(record, Term("h", h_w_m2k))
        shed = None
        if stack.needs_flow:
            air = Term("theta_a", self.surface.air_c)
            shed = record.using(
                in_unit(_shed, stack.formulas.flow.unit), "q_s", theta_s=surface, theta_a=air, R_se=film
            )
        conduction = stack.conduct(record, Term("theta_i", self.fluid_c), surface, shed)
        terms = [*([stack.inside] if stack.inside else []), *conduction.resistances, film]
        total = record.total("R_T", stack.formulas.film.unit, _("Total resistance"), terms)
        return _Pass(h_w_m2k, film, conduction, total)

    def attempt(self, record: Recorder, share: Values) -> _Pass:
        surface_c = self.surface_c(share)
        record.given(_("Assumed surface temperature"), "theta_s", surface_c, "°C")
        return self.resistances(record, surface_c, self.surface.coefficient(record, surface_c).total_w_m2k)

    def outcome(self, record: Recorder, tried: _Pass) -> tuple[Term, Values]:
        """The heat flow that a pass gives, and the surface temperature that follows from it."""
        flow_formula, air = self.stack.formulas.flow, Term("theta_a", self.surface.air_c)
        flow = Term(flow_formula.symbol, record(flow_formula, self.fluid_c, air.value, tried.total.value))
        giving = self.surface.standard.surface_temperature
        return flow, record.using(giving, "theta_s", theta_a=air, flow=flow, R_se=tried.film).value


def solve_face(record: Recorder, problem: Problem, face: Face) -> FaceResult:
    count = case_count(problem)
    stack = build_stack(record.section(_("What does not depend on the surface temperature")), problem, face)
    balance = _Balance(Surface.of(problem, face), stack, problem.fluid_c)
    root = _find_share(record, balance, count)
    at_switch, switch_h = _settle_switches(record, balance, root, count)

    final = record.section(_("Final pass"))
    surface_c = balance.surface_c(root.x)
    final.given(_("Surface temperature"), "theta_s", surface_c, "°C")
    coefficient = balance.surface.coefficient(final, surface_c)
    if some(at_switch):
        final.given(_("Coefficient that balances at the switch, used in its place"), "h", switch_h, COEFFICIENT)
        coefficient = evolve(coefficient, total_w_m2k=where(at_switch, switch_h, coefficient.total_w_m2k))
    tried = balance.resistances(final, surface_c, coefficient.total_w_m2k)
    result = _report(final.section(_("Heat flow and temperatures")), balance, coefficient, tried, at_switch, count)
    if not problem.film_is_mean:
        return result
    working = record.section(_("The same balance at the inlet, where the inner film has not yet formed"), folded=True)
    return evolve(result, at_inlet=solve_face(working, problem.without_film(), face))


def _find_share(record: Recorder, balance: _Balance, count: int | None) -> Root:
    if not balance.stack.slabs and balance.stack.inside is None:
        record.note(_("Nothing lies between the fluid and the surface, so the surface is at the fluid's temperature."))
        whole = spread(np.float64(1), count)
        return Root(whole, spread(False, count), whole, whole)
    rows: list[Row] = []

    def update(state: _Balance, share: Values) -> Values:
        if not record:
            return state.attempt(SILENT, share).share
        working = Recorder()
        tried = state.attempt(working, share)
        flow, found_c = state.outcome(working.section(_("Heat flow and temperatures")), tried)
        cells = (state.surface_c(share), tried.h_w_m2k, tried.total.value, flow.value, found_c)
        rows.append(Row((len(rows) + 1, *map(float, cells)), working.entries))
        return tried.share

    root = fixed_point(update, balance, low=0.0, high=1.0, first=_FIRST_SHARE, count=count, jump=balance.switch_share)
    if record:
        _record_iterations(record.section(_("Finding the surface temperature"), searching=True), balance, rows)
    return root


def _record_iterations(record: Recorder, balance: _Balance, rows: list[Row]) -> None:
    record.note(
        _(
            "Assume a surface temperature, work out the heat flow, and see which surface temperature that gives. "
            "The first guess is a tenth of the way from the air to the fluid, and the second is the first one's "
            "outcome. Each later guess is interpolated from the last two, "
            "or else narrows the range that is left."
        )
    )
    formulas = balance.stack.formulas
    columns = [
        Column(_("Iteration")),
        Column(_("Assumed"), "theta_s", "°C"),
        Column(_("Coefficient"), "h", COEFFICIENT),
        Column(_("Resistance"), "R_T", formulas.film.unit),
        Column(_("Heat flow"), formulas.flow.symbol, formulas.flow.unit),
        Column(_("Found"), "theta_s", "°C"),
    ]
    record.table(Message(_("Iterations")), columns, rows)


def _settle_switches(record: Recorder, balance: _Balance, root: Root, count: int | None) -> tuple[Mask, Values]:
    """Where the bracket closed on a jump of the coefficient, and the coefficient within the jump that balances."""
    if not some(root.squeezed):
        return root.squeezed, None
    if count is None:
        return _balance_within_jump(record, balance, root, None)
    cases = np.flatnonzero(root.squeezed)
    at_switch, switch_h = np.zeros(count, dtype=bool), np.zeros(count)
    at_switch[cases], switch_h[cases] = _balance_within_jump(SILENT, *take((balance, root), cases), len(cases))
    return at_switch, switch_h


def _balance_within_jump(record: Recorder, balance: _Balance, root: Root, count: int | None) -> tuple[Mask, Values]:
    below, above = (balance.surface.coefficient(SILENT, balance.surface_c(end)) for end in (root.low, root.high))
    jumps = below.convection.regime != above.convection.regime

    def update(state: tuple[_Balance, Values], h_w_m2k: Values) -> Values:
        held, share = state
        tried = held.resistances(SILENT, held.surface_c(share), h_w_m2k)
        return h_w_m2k * tried.share / share

    low, high = np.minimum(below.total_w_m2k, above.total_w_m2k), np.maximum(below.total_w_m2k, above.total_w_m2k)
    settled = fixed_point(update, (balance, root.x), low=low, high=high, first=(low + high) / 2, count=count).x
    if record and jumps:
        record.note(
            _(
                "At {temperature} the flow regime switches, and the coefficient jumps from {below} to {above}. "
                "One is too small to balance and the other too large, so the surface stays at the switch and sheds "
                "the heat that is conducted to it. That amounts to a coefficient of {settled}."
            ),
            temperature=Measure(balance.surface_c(root.x), "temperature"),
            below=Measure(below.total_w_m2k, "coefficient"),
            above=Measure(above.total_w_m2k, "coefficient"),
            settled=Measure(settled, "coefficient"),
        )
    return jumps, settled


def _report(
    record: Recorder, balance: _Balance, coefficient: Coefficient, tried: _Pass, at_switch: Mask, count: int | None
) -> FaceResult:
    stack, face, formulas = balance.stack, balance.surface.face, balance.stack.formulas
    flow, surface_c = balance.outcome(record, tried)
    # Rounding must not carry a bare surface past the fluid's own temperature.
    surface_c = where(tried.share < 1, surface_c, balance.fluid_c)
    interfaces = stack.interfaces(record, Term("theta_i", balance.fluid_c), flow, tried.conduction)

    def totals(working: Recorder, flow: Term) -> tuple[Term, Term]:
        per_extent = flow
        if formulas.to_extent is not None:
            per_extent = working.using(formulas.to_extent, formulas.to_extent.symbol, flow=flow, surface=stack.surface)
        if face.extent is None:
            return per_extent, per_extent
        return per_extent, working.using(_whole_flow, "Phi", flow=per_extent, extent=face.extent)

    flux = flow if formulas.to_flux is None else record.using(formulas.to_flux, "q", flow=flow, surface=stack.surface)
    per_extent, whole = totals(record, flow)
    conductance = totals(SILENT, Term("", 1 / tried.total.value))[1].value
    return FaceResult(
        face=face,
        surface_c=spread(surface_c, count),
        heat_flow_w=spread(whole.value, count),
        heat_flow_w_m=None if face.length_m is None else spread(per_extent.value, count),
        heat_flux_w_m2=spread(flux.value, count),
        h_radiation_w_m2k=spread(coefficient.radiation_w_m2k, count),
        h_convection_w_m2k=spread(coefficient.total_w_m2k - coefficient.radiation_w_m2k, count),
        interface_c=tuple(spread(value, count) for value in (*interfaces, surface_c)),
        thickness_m=tuple(spread(slab.geometry["thickness"].value, count) for slab in stack.slabs),
        mean_conductivity_w_mk=tuple(spread(value, count) for value in tried.conduction.conductivities),
        resistance_k_w=spread(1 / conductance, count),
        regime=spread(coefficient.convection.regime, count),
        at_switch=spread(at_switch, count),
        validity=coefficient.convection.validity,
    )
