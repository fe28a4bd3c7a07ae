"""Conduction: the resistances between the fluid and the outer surface of one face."""

from dataclasses import dataclass
from itertools import accumulate

from ..model.conductivity import ConductivityTable
from ..model.problem import Problem
from ..numerics.arrays import Values
from ..standards.base import ConductionFormulas
from ..standards.faces import Face
from ..working.formulas import Formula, formula
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Recorder, Term


@formula("theta", "°C", _("Temperature after crossing this resistance"))
def temperature_after(before: Values, flow: Values, resistance: Values) -> Values:
    return before - flow * resistance


@dataclass
class Slab:
    """A layer in its place on a face. With a constant conductivity its resistance is known from the start."""

    number: int
    geometry: dict[str, Term]
    conductivity_symbol: str
    conductivity: Values = None
    resistance: Term | None = None
    table: ConductivityTable | None = None
    # The resistance at unit conductivity, by which a heat flow gives the integral of the curve across the layer.
    shape: Term | None = None


@dataclass
class Conduction:
    """Innermost first."""

    resistances: tuple[Term, ...]
    conductivities: tuple[Values, ...]


@dataclass
class Stack:
    formulas: ConductionFormulas
    # The outermost diameter, radius or perimeter.
    surface: Term
    # The inner film and the shell together, if there is either.
    inside: Term | None
    slabs: tuple[Slab, ...]

    @property
    def varies(self) -> bool:
        return any(slab.table for slab in self.slabs)

    def film(self, record: Recorder, coefficient: Term) -> Term:
        return record.using(
            self.formulas.film, "R_se", coefficient=coefficient, size=self.surface, surface=self.surface
        )

    def conduct(self, record: Recorder, fluid: Term, surface: Term, flow: Term | None) -> Conduction:
        """Each layer's resistance if `flow` leaves a surface at this temperature. `needs_flow` says if it is used.

        The faces are found from the outside in. The innermost layer spans whatever is left up to the fluid, which
        leaves the surface temperature as the only unknown.
        """
        resistances, conductivities = [], []
        outer = surface
        innermost_table = next((position for position, slab in enumerate(self.slabs) if slab.table), len(self.slabs))
        for position, slab in reversed(list(enumerate(self.slabs))):
            if slab.resistance is not None:
                conductivity, resistance = slab.conductivity, slab.resistance
                if position > innermost_table:
                    outer = record.using(
                        _temperature_before, f"theta_{position}", after=outer, flow=_given(flow), resistance=resistance
                    )
            else:
                working = record.section(_("Layer {number}"), number=slab.number)
                mean, outer = self._mean_conductivity(working, slab, fluid, outer, flow)
                conductivity = mean.value
                resistance = working.using(self.formulas.layer, f"R_{slab.number}", conductivity=mean, **slab.geometry)
            resistances.append(resistance)
            conductivities.append(conductivity)
        return Conduction(tuple(resistances[::-1]), tuple(conductivities[::-1]))

    @property
    def needs_flow(self) -> bool:
        return self.varies and (len(self.slabs) > 1 or self.inside is not None)

    def _mean_conductivity(
        self, record: Recorder, slab: Slab, fluid: Term, outer: Term, flow: Term | None
    ) -> tuple[Term, Term]:
        assert slab.table is not None
        inner_symbol = f"theta_{slab.number - 1}"
        if slab.shape is not None:
            return slab.table.march_inwards(
                record, slab.conductivity_symbol, inner_symbol, outer, _given(flow), slab.shape
            )
        inner = fluid
        if self.inside is not None:
            inner = record.using(
                temperature_after, inner_symbol, before=fluid, flow=_given(flow), resistance=self.inside
            )
        return slab.table.mean(record, slab.conductivity_symbol, inner, outer), inner

    def interfaces(self, record: Recorder, fluid: Term, flow: Term, conduction: Conduction) -> list[Values]:
        """The temperature of each layer's inner face."""
        if not self.slabs:
            return []
        face = fluid
        if self.inside is not None:
            face = record.using(temperature_after, "theta_0", before=fluid, flow=flow, resistance=self.inside)
        faces = [face.value]
        for number, resistance in enumerate(conduction.resistances[:-1], start=1):
            face = record.using(temperature_after, f"theta_{number}", before=face, flow=flow, resistance=resistance)
            faces.append(face.value)
        return faces


@formula("theta", "°C", _("Temperature of the layer's inner face"))
def _temperature_before(after: Values, flow: Values, resistance: Values) -> Values:
    return after + flow * resistance


def _given(flow: Term | None) -> Term:
    assert flow is not None
    return flow


def build_stack(record: Recorder, problem: Problem, face: Face) -> Stack:
    standard = problem.method
    formulas = standard.conduction[face.form]
    thicknesses = [
        Term(f"d_{number}", layer.thickness_on(end=face.is_end)) for number, layer in enumerate(problem.layers, start=1)
    ]
    sizes = _sizes(record, formulas, face, thicknesses)
    slabs = []
    for position, layer in enumerate(problem.layers):
        number = position + 1
        geometry = {
            "inner": sizes[position],
            "outer": sizes[number],
            "thickness": thicknesses[position],
            "surface": sizes[-1],
        }
        symbol = f"{standard.conductivity_symbol}_{number}"
        resistance = shape = constant = table = None
        if layer.conductivity_table is None:
            constant = problem.design.constant(layer.conductivity_w_mk) if problem.design else layer.conductivity_w_mk
            conductivity = Term(symbol, constant)
            resistance = record.using(formulas.layer, f"R_{number}", conductivity=conductivity, **geometry)
        else:
            table = problem.table_of(layer)
        if table is not None and position:
            unit = Term(standard.conductivity_symbol, 1.0)
            shape = record.using(formulas.shape_term, f"G_{number}", conductivity=unit, **geometry)
        slabs.append(Slab(number, geometry, symbol, constant, resistance, table, shape))
    return Stack(formulas, sizes[-1], _inside(record, problem, formulas, sizes[0], sizes[-1]), tuple(slabs))


def _sizes(record: Recorder, formulas: ConductionFormulas, face: Face, thicknesses: list[Term]) -> list[Term]:
    """The diameter, radius or perimeter of each face of each layer."""
    if formulas.grow is None:
        return [Term("", 0.0)] * (len(thicknesses) + 1)
    grow: Formula = formulas.grow
    symbols = [formulas.size_symbol, *(f"{formulas.size_symbol}_{number}" for number in range(1, len(thicknesses) + 1))]
    symbols[-1] = f"{formulas.size_symbol}_e"
    bare = Term(symbols[0], face.bare_m)
    if formulas.bare_size is not None:
        bare = record.using(formulas.bare_size, symbols[0], D=Term("D", face.bare_m))

    def over(inner: Term, position: int) -> Term:
        already_shown = formulas.bare_size is None and len(thicknesses) == 1
        working = SILENT if already_shown else record
        return working.using(grow, symbols[position + 1], inner=inner, thickness=thicknesses[position])

    return list(accumulate(range(len(thicknesses)), over, initial=bare))


def _inside(record: Recorder, problem: Problem, formulas: ConductionFormulas, bare: Term, surface: Term) -> Term | None:
    terms, bore = [], bare
    if problem.shell is not None:
        record = record.section(_("The element's own wall"))
        thickness = Term("d_w", problem.shell.thickness_m)
        if formulas.shrink is not None:
            bore = record.using(formulas.shrink, f"{formulas.size_symbol}_i", outer=bare, thickness=thickness)
        conductivity = Term(f"{problem.method.conductivity_symbol}_w", problem.shell.conductivity_w_mk)
        geometry = {"inner": bore, "outer": bare, "thickness": thickness, "surface": surface}
        terms.append(record.using(formulas.layer, "R_w", conductivity=conductivity, **geometry))
    if problem.inner_h_w_m2k is not None:
        coefficient = Term("h_i", problem.inner_h_w_m2k)
        terms.append(record.using(formulas.film, "R_si", coefficient=coefficient, size=bore, surface=surface))
    if len(terms) < 2:
        return terms[0] if terms else None
    return record.total("R_0", formulas.film.unit, _("Resistance between the fluid and the insulation"), terms)
