"""One page's duty, as each other page would take it. A method gives None where the duty does not fit."""

from dataclasses import dataclass

from ...reference.pipe_series import WALLED_PIPES
from ...solver import Pipe, Problem
from ...solver.fluids import MEDIA, Substance
from ..forms.form import CaseForm, Query

# The groups that describe a duty, and not one page's question about it.
_DUTY = (
    "element",
    "code",
    "layer",
    "bare",
    "limits",
    "conditions",
    "more",
    "medium",
    "bridges",
    "burial",
    "design",
    "report",
)
_LIMITS = ("surface_limit", "touch", "max_heat_flow", "max_heat_flux", "condensation", "code")


@dataclass(frozen=True)
class Handover:
    # With every thickness that the page found.
    query: Query
    problem: Problem

    @classmethod
    def of(cls, form: CaseForm, problem: Problem) -> "Handover":
        query = {
            name: form.typed[name] for group in form.groups if group.key.startswith(_DUTY) for name in group.fields
        }
        query |= {name: form.hidden[name] for name in ("units", "layers") if name in form.hidden}
        query.pop("sized_layer", None)
        for number, layer in enumerate(problem.layers, start=1):
            for name, thickness_m in (("thickness", layer.thickness_m), ("end_thickness", layer.end_thickness_m)):
                if thickness_m is not None and not query.get(f"layer{number}_{name}"):
                    to_buy_m = layer.sold_in.name_of(float(thickness_m)) or float(thickness_m)
                    query[f"layer{number}_{name}"] = form.units.to_field(to_buy_m, "thickness")
        # What other pages call the same things.
        renamed = {"pipe": "fluid", "contents_medium": "medium"}
        query = {renamed.get(name, name): text for name, text in query.items()}
        if form.typed.get("contents") == "water":
            query["medium"] = "water"
        if form.fixed.get("limits.no_condensation"):
            query["condensation"] = "dry"
        return cls(query, problem)

    @property
    def _substance(self) -> Substance | None:
        return MEDIA.get(self.query.get("medium", ""))

    @property
    def _is_hot(self) -> bool:
        return bool(self.problem.fluid_c > self.problem.ambient.air_c)

    def _without(self, *names: str) -> Query:
        return {name: text for name, text in self.query.items() if name not in names}

    def _to_size(self) -> Query:
        """With the outermost layer to be found, and no limit but the duty's own."""
        count = max(len(self.problem.layers), 1)
        unsized = {"layers": str(count), f"layer{count}_thickness": "", f"layer{count}_end_thickness": ""}
        return dict.fromkeys(_LIMITS, "") | self.query | unsized

    def _with_a_limit(self, *names: str) -> Query:
        """Where the duty has none of these, the page supplies its own."""
        query = self._to_size()
        return (
            query
            if any(query[name] for name in names)
            else {name: text for name, text in query.items() if name not in names}
        )

    def as_it_is(self) -> Query:
        return self.query

    def for_a_heat_flow(self) -> Query:
        return self._with_a_limit("max_heat_flow", "max_heat_flux")

    def for_a_surface_temperature(self) -> Query | None:
        # That page starts from 60 °C or less.
        could_burn = self.problem.ambient.air_c < 45 and self.problem.fluid_c > 60 and self.problem.buried is None
        return self._with_a_limit("surface_limit", "touch") if could_burn or self.query.get("surface_limit") else None

    def against_condensation(self) -> Query | None:
        if self._is_hot or self.problem.buried or self._substance or self.problem.bridges:
            return None
        return {name: text for name, text in self._to_size().items() if text or name != "humidity"}

    def for_every_product(self) -> Query:
        query = self._to_size()
        if not any(query[name] for name in _LIMITS):
            query = self.for_a_surface_temperature() or query | {
                "max_heat_flux": "30" if query["units"] == "si" else "10"
            }
        return {name: text for name, text in query.items() if not name.startswith("layer")}

    def for_every_size(self) -> Query | None:
        if not isinstance(self.problem.element, Pipe) or self._substance or self.problem.bridges:
            return None
        query = self.for_every_product() | {
            name: text for name, text in self._to_size().items() if name.startswith("layer")
        }
        walled = WALLED_PIPES.get(self.query.get("pipe_size", ""))
        return query | {"pipe_series": walled.series if walled else "steel", "temperatures": self.query["fluid"]}

    def along_a_line(self) -> Query | None:
        fits = self.problem.element.is_line and not (self._substance and self._substance.boils)
        return self.query if fits else None

    def at_rest(self) -> Query | None:
        substance, problem = self._substance, self.problem
        if problem.element.type == "wall" or (substance and (substance.condenses or substance.boils)):
            return None
        contents = (
            {"contents": "medium", "contents_medium": substance.key}
            if substance
            else {"contents": "water" if 0 <= problem.fluid_c <= 100 else "given"}
        )
        return self.query | contents | {"find": "temperature"}

    def traced(self) -> Query | None:
        return self.query if self._is_hot and not (self._substance and self._substance.is_saturated) else None

    def priced(self) -> Query | None:
        return None if self.problem.bridges else self._to_size()

    def over_a_gap(self) -> Query | None:
        problem = self.problem
        is_plain = (
            not (problem.ambient.wind_m_s or problem.buried or problem.bridges or problem.design)
            and "fluid" in self.query
        )
        lies = isinstance(problem.element, Pipe) and problem.element.orientation == "horizontal"
        if not (is_plain and lies and problem.layers and all(layer.thickness_m for layer in problem.layers)):
            return None
        return self._without("pressure") | {"pipe": self.query["fluid"]}
