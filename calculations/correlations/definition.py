"""What a correlation is made of, and how any of them is checked and evaluated."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from types import SimpleNamespace
from typing import Any

import numpy as np

from ..solver.working import (
    SI_UNITS,
    SILENT,
    Fault,
    Formula,
    InputError,
    Kind,
    Measure,
    Message,
    Notice,
    Recorder,
    refuse,
)
from ..solver.working import gettext_noop as _

# The inputs by attribute. A ratio such as `L/D` is `L_over_D` there, as it is in a formula's parameters.
Given = SimpleNamespace

# No real input comes near this, and its powers still fit in a float.
_HUGE = 1e30


@dataclass(frozen=True)
class Domain:
    """Where a formula means anything. Outside it is an error, unlike outside a stated range."""

    low: float = 0.0
    high: float = _HUGE
    includes_low: bool = False
    includes_high: bool = True
    whole: bool = False

    def holds(self, value: float) -> bool:
        above = value >= self.low if self.includes_low else value > self.low
        below = value <= self.high if self.includes_high else value < self.high
        return above and below and not (self.whole and value % 1)

    def complaint(self, value: float, kind: Kind) -> Message:
        if value <= self.low and not self.holds(value):
            template = _("Must be at least {bound}.") if self.includes_low else _("Must be above {bound}.")
            return Message(template, bound=Measure(self.low, kind))
        if value >= self.high:
            template = _("Must be at most {bound}.") if self.includes_high else _("Must be below {bound}.")
            return Message(template, bound=Measure(self.high, kind))
        return Message(_("Must be a whole number."))


POSITIVE = Domain()
NOT_NEGATIVE = Domain(includes_low=True)
ZERO_TO_ONE = Domain(0, 1, includes_low=True)
COUNT = Domain(1, 1e6, includes_low=True, whole=True)
CELSIUS = Domain(-273.15)


@dataclass(frozen=True)
class Quantity:
    # As the API takes it. It is also the symbol, unless `shown_as` spells that differently.
    name: str
    meaning: str
    # A kind of quantity that both `SI_UNITS` and the site's units know.
    kind: Kind = "number"
    shown_as: str = field(default="", kw_only=True)

    @property
    def symbol(self) -> str:
        return self.shown_as or self.name

    @property
    def unit(self) -> str:
        return SI_UNITS[self.kind]


@dataclass(frozen=True)
class Input(Quantity):
    example: Any = field(kw_only=True)
    domain: Domain = POSITIVE
    # Their labels, by the keys that the API takes. An input with choices is not a number.
    choices: Mapping[str, str] = field(default_factory=dict)
    # An optional input that is left out takes this, which may be None.
    optional: bool = False
    default: Any = None
    other_names: tuple[str, ...] = ()
    # An alternative to inputs that the example uses, so its field is left empty.
    starts_blank: bool = False

    @property
    def prefilled(self) -> Any:
        return None if self.starts_blank else self.example

    @property
    def attribute(self) -> str:
        return self.name.replace("/", "_over_")

    @property
    def aliases(self) -> list[str]:
        return [
            name
            for name in dict.fromkeys((self.attribute, self.name.replace("/", "_"), *self.other_names))
            if name != self.name
        ]

    def like(self, example: Any, *other_names: str, **changes: Any) -> "Input":
        """The same input in another correlation."""
        return replace(self, example=example, other_names=(*self.other_names, *other_names), **changes)

    def read(self, value: Any) -> Any:
        """Raises InputError."""
        if value is None:
            complaint = None if self.optional else Message(_("Enter a value."))
            value = self.default
        elif self.choices:
            value = f"{value:g}" if isinstance(value, float) else str(value)
            value = next((key for key in self.choices if key.casefold() == value.casefold()), None)
            complaint = None if value else Message(_("Must be one of: {choices}."), choices=", ".join(self.choices))
        elif isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) <= 1e300:
            complaint = Message(_("Must be a finite number."))
        else:
            # A negative float to a fractional power is complex. numpy's is an invalid operation, which is caught.
            value = np.float64(value)
            complaint = None if self.domain.holds(value) else self.domain.complaint(value, self.kind)
        if complaint:
            raise InputError(Fault(f"inputs.{self.name}", complaint))
        return value


@dataclass(frozen=True)
class Requirement:
    """A condition between inputs without which the formula means nothing. Its error goes to the input `name`."""

    name: str
    message: str
    holds: Callable[[Given], bool]


@dataclass(frozen=True)
class StatedRange:
    """Outside it the value is still given, with a warning."""

    # An input's name, or how a combination of them is written, such as `Re·Pr`.
    quantity: str
    low: float = -math.inf
    high: float = math.inf
    # Needed for a combination. It returns None where the range does not apply.
    value: Callable[[Given], float | None] | None = None
    # When it applies, if not always.
    when: str = ""

    def notice(self, given: Given) -> Notice | None:
        value = self.value(given) if self.value else getattr(given, self.quantity.replace("/", "_over_"))
        if value is None or self.low <= value <= self.high:
            return None
        below = _("{quantity} is {value}, but the formula is stated only from {bound} up. It is extrapolated.")
        above = _("{quantity} is {value}, but the formula is stated only up to {bound}. It is extrapolated.")
        template, bound = (below, self.low) if value < self.low else (above, self.high)
        return Notice(
            "correlation_range", Message(template, quantity=self.quantity, value=Measure(value), bound=Measure(bound))
        )


@dataclass(frozen=True)
class Evaluation:
    value: float
    warnings: tuple[Notice, ...]


@dataclass(frozen=True)
class Correlation:
    # Both are public, in addresses and in the API.
    slug: str
    original_name: str
    title: str
    inputs: tuple[Input, ...]
    output: Quantity
    # What the page shows: each formula, alone or with the words that say when it applies.
    formulas: tuple[Formula | tuple[Formula, str], ...]
    # Its authors, or the kind of derivation.
    source: str
    # Evaluates the formulas through the recorder. Without it, the one formula takes the inputs that it names.
    calculate: Callable[[Recorder, Given], float] | None = None
    requires: tuple[Requirement, ...] = ()
    ranges: tuple[StatedRange, ...] = ()
    # The temperature at which to take properties, if it has any.
    properties_at: str = ""
    # What else a student must know. Where it differs from its source goes in `corrections`.
    note: str = ""
    # Set by the registry.
    subject: str = ""

    def read(self, values: Mapping[str, Any]) -> Given:
        """Raises InputError with every fault."""
        names = {name: one.name for one in self.inputs for name in (*one.aliases, one.name)}
        values = _with_ratios(values, names)
        unknown = Message(
            _("There is no such input. The inputs are: {names}."), names=", ".join(one.name for one in self.inputs)
        )
        faults = [Fault(f"inputs.{name}", unknown) for name in values if name not in names]
        stated = {names[name]: value for name, value in values.items() if name in names}
        if len(stated) + len(faults) < len(values):
            faults.append(Fault("inputs", Message(_("An input is given twice, under two of its names."))))
        given = Given()
        for one in self.inputs:
            try:
                setattr(given, one.attribute, one.read(stated.get(one.name)))
            except InputError as error:
                faults += error.faults
        refuse(faults)
        return given

    def evaluate(self, values: Mapping[str, Any], record: Recorder = SILENT) -> Evaluation:
        given = self.read(values)
        try:
            with np.errstate(all="ignore", invalid="raise"):
                refuse(self._unmet(given))
                value = float((self.calculate or self._only_formula)(record, given))
                warnings = tuple(filter(None, (stated.notice(given) for stated in self.ranges)))
        except InputError:
            raise
        except (ArithmeticError, ValueError):
            # Overflow, or a logarithm or a root of a negative number.
            value, warnings = math.nan, ()
        if not math.isfinite(value):
            raise InputError(Fault("inputs", Message(_("The formula has no finite value at these inputs."))))
        return Evaluation(value, warnings)

    def _unmet(self, given: Given) -> Iterator[Fault]:
        """Only the first, so that each requirement may rely on those before it."""
        for requirement in self.requires:
            if not requirement.holds(given):
                yield Fault(f"inputs.{requirement.name}", Message(requirement.message))
                return

    def _only_formula(self, record: Recorder, given: Given) -> float:
        ((formula, _when),) = self.shown_formulas()
        return apply(record, formula, given)

    def shown_formulas(self) -> list[tuple[Formula, str]]:
        return [entry if isinstance(entry, tuple) else (entry, "") for entry in self.formulas]


def _with_ratios(values: Mapping[str, Any], names: Mapping[str, str]) -> dict[str, Any]:
    """An input such as `L/D` may also come as `D/L`, or as its two parts."""
    positive = {name: value for name, value in values.items() if type(value) in (int, float) and 0 < value < 1e300}
    ratios, parts = {}, set()
    for name in (name for name in names if name.count("/") == 1 and name not in values):
        top, bottom = name.split("/")
        if top in positive and bottom in positive and not (top in names and bottom in names):
            ratios[name] = positive[top] / positive[bottom]
            parts |= {top, bottom} - names.keys()
        elif (inverse := f"{bottom}/{top}") in positive and inverse not in names:
            ratios[name] = 1 / positive[inverse]
            parts.add(inverse)
    return {name: value for name, value in values.items() if name not in parts} | ratios


def apply(record: Recorder, formula: Formula, given: Given, **others: float) -> float:
    """Evaluate a formula on the inputs, and the intermediate values, that its parameters name."""
    values = vars(given) | others
    return record(formula, *(values[name] for name in formula.inputs))
