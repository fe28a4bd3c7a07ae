"""What every code is made of, and what comes of reading one for a problem."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ..balance.face import FaceResult
from ..model.problem import Problem
from ..numerics.arrays import Mask, SameForAllCases, Values
from ..working.formulas import formula
from ..working.messages import Message, Notice
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder


@dataclass(frozen=True)
class Code(SameForAllCases):
    """A legal minimum, by its key in `CODES`, with its options. `CODES[name].options` lists those that it takes."""

    name: str
    location: str = "indoor"
    continuous: bool = False
    service: str = ""
    position: str = ""
    insulation_class: int | None = None
    climate_zone: int | None = None
    edition: str = ""


class Demand(Protocol):
    def share(self, face: FaceResult, record: Recorder) -> Values:
        """How much of what the code asks this face has: from 1 up, it meets it."""


@dataclass(frozen=True)
class Reading:
    """A code, read for a problem. Each notice says which cases of an array it concerns."""

    clause: Message
    demand: Demand | None = None
    # Why the code asks for nothing.
    exempt: tuple[Notice, ...] = ()
    # Why its table has no answer for the duty.
    outside: tuple[Notice, ...] = ()
    # Why it has none for the insulant.
    unusable: tuple[Notice, ...] = ()
    doubts: tuple[Notice, ...] = ()

    @property
    def is_exempt(self) -> Mask:
        return any_of(self.exempt)

    @property
    def is_outside(self) -> Mask:
        return any_of(self.outside + self.unusable)

    @property
    def applies(self) -> Mask:
        return np.logical_not(self.is_exempt | self.is_outside)


# By option, each choice with its title. The first is the default, unless the option must be stated.
Options = Mapping[str, Mapping[Any, str]]


@dataclass(frozen=True)
class Rule:
    key: str
    title: str
    edition: str
    # Which of its tables are second-hand, and what it asks that is not checked.
    caveats: tuple[str, ...]
    # In W/(m·K): what its thicknesses are for, which stands in where there is no insulant.
    reference_w_mk: float
    # For a type of element, and a service.
    options: Callable[[str, str], Options]
    # Raises InputError if the problem lacks something that it needs.
    read: Callable[[Recorder, Problem, Code], Reading]


def any_of(notices: tuple[Notice, ...]) -> Mask:
    return np.any(np.broadcast_arrays(False, *(notice.applies for notice in notices)), axis=0)


def exempt(template: str, applies: Mask = True, **values: object) -> Notice:
    return Notice("code_not_required", Message(template, **values), applies)


def outside(template: str, applies: Mask = True, **values: object) -> Notice:
    return Notice("code_outside_table", Message(template, **values), applies)


def doubt(template: str, applies: Mask = True, **values: object) -> Notice:
    return Notice("code_condition", Message(template, **values), applies)


def is_duct(element: str, service: str) -> bool:
    """A round duct is a pipe to the solver, so its service says what it is."""
    return element == "duct" or service.endswith("duct")


def band(edges: tuple[float, ...], value: Values, *, edge_goes_up: bool = False) -> Values:
    """Which band a value lies in. It is rounded first, since 0.035 m is not quite 35 mm to a computer."""
    return np.searchsorted(edges, np.round(value, 4), side="right" if edge_goes_up else "left")


def indoor_doubts(problem: Problem, code: Code) -> tuple[Notice, ...]:
    template = _("There is wind, but the code was read for indoors. Outdoors it asks for more.")
    return (doubt(template, (problem.ambient.wind_m_s > 0) & (code.location == "indoor")),)


LOCATIONS = {"indoor": _("Indoors"), "outdoor": _("Outdoors")}
NO_SPECIAL_CASE = _("None")


@formula("d_ref", "m", _("With that addition or reduction"))
def _adjusted(d_ref: Values, Delta_d: Values) -> Values:
    return d_ref + Delta_d


@formula("d_min", "m", _("With that factor"))
def _scaled(f: Values, d_min: Values) -> Values:
    return f * d_min


def from_table(record: Recorder, thickness_m: Values) -> Values:
    record.given(_("Thickness in the table"), "d_ref", thickness_m, "m")
    return thickness_m


def added(record: Recorder, reason: str, thickness_m: Values, addition_m: Values) -> Values:
    record.given(reason, "Delta_d", addition_m, "m")
    return record(_adjusted, thickness_m, addition_m)


def scaled(record: Recorder, reason: str, thickness_m: Values, factor: float) -> Values:
    record.given(reason, "f", factor, "")
    return record(_scaled, factor, thickness_m)


def replaced(record: Recorder, reason: str, thickness_m: Values, other_m: float, applies: Mask = True) -> Values:
    if record and applies:
        record.given(reason, "d_ref", other_m, "m")
    return np.where(applies, other_m, thickness_m)[()]
