"""What a worked problem is made of. Its steps are the library's, so each links to the page of its correlation."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..solver import Fault, InputError, Message, Notice, Recorder
from ..solver.working import SILENT
from ..solver.working import gettext_noop as _
from . import registry
from .definition import Correlation, Given, Input, Quantity, Requirement


@dataclass(frozen=True)
class Sweep:
    """A table and a chart of one answer against one datum."""

    title: str
    across: Quantity
    up: Quantity
    points: Sequence[tuple[float, float]]


@dataclass
class Work:
    """A problem's solution, as it is worked out. One that is made with no arguments records nothing."""

    record: Recorder = SILENT
    answers: dict[str, tuple[Quantity, float]] = field(default_factory=dict)
    sweeps: list[Sweep] = field(default_factory=list)
    used: list[tuple[Correlation, dict[str, Any]]] = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)

    def part(self, title: str) -> "Work":
        """The same work, under a heading of the procedure."""
        return Work(self.record.section(title), self.answers, self.sweeps, self.used, self.warnings)

    def use(self, name: str, **inputs: Any) -> float:
        """Evaluate one of the library's correlations, by its slug or original name."""
        correlation = registry.find(name)
        if correlation is None:
            raise KeyError(name)
        title, named = Message(correlation.title), correlation.original_name
        try:
            found = correlation.evaluate(inputs, self.record.section("{title} ({name})", title=title, name=named))
        except InputError as error:
            fault = error.faults[0]
            template = _("These data take {name} outside its domain, at its input {input}. {cause}")
            raise InputError(
                Fault("", Message(template, name=named, input=fault.field.rpartition(".")[2], cause=fault.message))
            ) from error
        self.used.append((correlation, inputs))
        self.warnings += (
            Notice(one.code, Message("{name}: {warning}", name=named, warning=one.message)) for one in found.warnings
        )
        return found.value

    def answer(self, quantity: Quantity, value: float) -> None:
        self.answers[quantity.name] = (quantity, float(value))


@dataclass(frozen=True)
class WorkedProblem:
    number: int
    title: str
    # The situation and what is asked, without the numbers, since those can be edited.
    statement: str
    data: tuple[Input, ...]
    solve: Callable[[Work, Given], None]
    # What the source prints for the original data and, where that is wrong, the slip behind it.
    printed: str
    printed_is_wrong: bool = False
    requires: tuple[Requirement, ...] = ()

    def work(self, values: Mapping[str, Any] | None = None, record: Recorder = SILENT) -> Work:
        """With the original data where `values` has none. Raises InputError."""
        work = Work(record)

        def calculate(_record: Recorder, given: Given) -> float:
            data = record.section(_("Data"))
            data.all_given(
                *(
                    (one.meaning, one.symbol, getattr(given, one.attribute), one.unit)
                    for one in self.data
                    if not one.choices
                )
            )
            self.solve(work, given)
            # Not finite if any of them is not.
            return sum(value for _quantity, value in work.answers.values()) + sum(
                y for one in work.sweeps for _x, y in one.points
            )

        # A problem's data obey the same rules as a correlation's inputs.
        checked = Correlation("", "", self.title, self.data, Quantity("", ""), (), "", calculate, self.requires)
        checked.evaluate({one.name: one.example for one in self.data} | dict(values or {}))
        return work
