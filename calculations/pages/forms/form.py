"""A case's form, built field by field from the query that it is to show."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum, auto
from typing import Any

from django import forms

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import UnreadableError
from thermal_calc.common.units import SI, SYSTEMS, Kind, UnitSystem

from ...service.requests import ByPath, Request, default_at, field_at
from ...solver import Fault
from ..presentation.text import render
from .fields import CaseField, Choices, FlagField, QuantityField, SelectField
from .origins import Link, Origin, Reopened, Unstated, Visitor

Query = dict[str, str]


@dataclass(frozen=True)
class Button:
    """Submits the form with an action for `actions.apply_actions`."""

    label: str
    action: str


class Place(IntEnum):
    """Where a group stands in the form. What every user must give comes first."""

    ELEMENT = auto()
    LAYERS = auto()
    QUESTION = auto()
    SURROUNDINGS = auto()
    REST = auto()


@dataclass
class Group:
    key: str
    title: str
    folded: bool = False
    note: str = ""
    place: Place = Place.REST
    fields: dict[str, CaseField] = field(default_factory=dict)
    buttons: list[Button] = field(default_factory=list)
    # A folded group opens when it holds an error, or something other than its starting values.
    open: bool = False


class CaseForm(forms.Form):
    """A parameter that the query lacks is the origin's to supply. One that is there but blank stays blank.

    `starts` are the starting values that differ from the fields' own, and `link` is what links to this page mean.
    """

    def __init__(
        self,
        request_type: type[Request],
        query: Mapping[str, str],
        origin: Origin,
        starts: Mapping[str, Any],
        link: Link,
    ) -> None:
        self.typed: Query = {}
        super().__init__(self.typed, auto_id="%s")
        self.request_type, self.query, self.origin, self.starts = request_type, dict(query), origin, starts
        self.units = SYSTEMS.get(query.get("units", SI.key), SI)
        self.groups: list[Group] = []
        # Hidden parameters: those that give the form its shape, and what was typed into fields that are out of view.
        self.hidden: Query = {"units": self.units.key}
        # Values that follow from a choice, such as a nominal size's diameter, by their paths.
        self.fixed: dict[str, Any] = {}
        self.complaints: list[str] = []
        self.advice: dict[str, str] = {}
        # Every field that the form has, in view or not.
        self.known: dict[str, CaseField] = {}
        # Fields in view that the query left to the origin, less those in a fold that then change nothing.
        self.assumed: list[str] = []
        # Parameters that links have, which no field stands for.
        self.link_only: set[str] = set()
        self.is_untouched = True
        self._link = link
        self._blank_when_omitted: set[str] = set()
        if query.get("units", SI.key) not in SYSTEMS:
            self.complaints.append(_("The link's units must be “si” or “us”. Choose them above the form."))

    def group(
        self, key: str, title: str = "", *, folded: bool = False, note: str = "", place: Place = Place.REST
    ) -> Group:
        """Fields go to this group from now on. It is made if it is new."""
        if not any(group.key == key for group in self.groups):
            self.groups.append(Group(key, title, folded, note, place))
            self.groups.sort(key=lambda group: group.place)
        self._filling = next(group for group in self.groups if group.key == key)
        return self._filling

    def add(
        self, name: str, new_field: CaseField, start: Any = None, *, shown: bool = True, circumstance: str = ""
    ) -> str:
        """Add a field to the latest group, and return its text. One that is not `shown` only keeps what was typed."""
        path = new_field.path
        request_default = default_at(self.request_type, path) if path else None
        key = f"{name}, {circumstance}" if circumstance else name
        start = self.starts.get(key, start)
        # A default of the request's is no example, and is not rounded.
        starting_text = new_field.text_for(start) if start == request_default else new_field.starting_text(start)
        unstated = Unstated(key, path, starting_text, request_default)
        supplied = self.origin.value_of(unstated)
        text = self.query[name] if name in self.query else self._written(new_field, supplied)
        is_starting_value = text.replace(",", ".") == starting_text.replace(",", ".")
        self.is_untouched &= is_starting_value
        self.known[name] = new_field
        if not shown:
            if name in self.query and not is_starting_value:
                self.hidden[name] = text
            return text
        group = self._filling
        self.fields[name] = group.fields[name] = new_field
        self.typed[name] = text
        group.open |= not is_starting_value
        if self._link.value_of(unstated) in (None, ""):
            self._blank_when_omitted.add(name)
        if text and name not in self.query and not (group.folded and supplied == request_default):
            self.assumed.append(name)
        return text

    def _written(self, new_field: CaseField, value: Any) -> str:
        return new_field.text_for(value, exactly=isinstance(self.origin, Reopened))

    def quantity(
        self,
        name: str,
        path: str | None,
        label: str,
        kind: Kind,
        symbol: str = "",
        start: float | None = None,
        *,
        shown: bool = True,
        circumstance: str = "",
        overridable: bool = False,
        **options: Any,
    ) -> str:
        """An `overridable` value is one that a request may state even where the form does not usually ask for it.

        It then has a name of its own, since under the usual one a link only keeps what was typed out of view.
        """
        usual = QuantityField(label, path, kind, self.units, symbol, **options)
        text = self.add(name, usual, start, shown=shown, circumstance=circumstance)
        if overridable and path and not shown and self.states(f"{name}_override", path):
            self.add(f"{name}_override", QuantityField(label, path, kind, self.units, symbol, required=False))
        return text

    def select(
        self,
        name: str,
        path: str | None,
        label: str,
        choices: Choices,
        start: str | None = None,
        *,
        shown: bool = True,
        **options: Any,
    ) -> str:
        """Returns the choice that should shape the rest of the form: the first, if the query's is not one of them."""
        first = choices[0][0]
        select = SelectField(label, path, choices, required=bool(first), **options)
        text = self.add(name, select, first if start is None else start, shown=shown)
        return text if text in dict(choices) else first

    def flag(
        self, name: str, path: str, label: str, meanings: tuple[str, str], start: bool, *, shown: bool, **options: Any
    ) -> bool:
        """`meanings` are those of false and of true."""
        text = self.add(name, FlagField(label, path, meanings, **options), start, shown=shown)
        return shown and text == "true"

    def forget_unless(self, name: str, choices: Choices) -> None:
        """For a list that depends on another: what was chosen from an earlier one is no error of the visitor's."""
        if isinstance(self.origin, Visitor) and self.query.get(name) not in dict(choices):
            self.query.pop(name, None)

    def so_far(self, name: str) -> Any:
        """The value of a field in view, for shaping the fields after it. None if it is blank or unreadable."""
        try:
            return self.known[name].to_python(self.typed[name]) if name in self.typed else None
        except forms.ValidationError:
            return None

    def fix(self, path: str, value: Any) -> None:
        field_at(self.request_type, path)
        self.fixed[path] = value

    def infer(self, name: str, from_values: Callable[[ByPath], str]) -> str:
        """The text of a parameter that shapes the form. A request that is reopened has it only by implication."""
        if isinstance(self.origin, Reopened) and name not in self.query:
            self.query[name] = from_values(self.origin.values)
        return self.query.get(name, "")

    def states(self, name: str, path: str) -> bool:
        """For a field too rare to offer, which is in view only once a link or a request has it."""
        return name in self.query or self.reopens(path)

    def reopens(self, path: str) -> bool:
        """It shows a request that has this value."""
        return isinstance(self.origin, Reopened) and self.origin.values.get(path) is not None

    def clean(self) -> None:
        for name, each in self.case_fields().items():
            value = self.cleaned_data.get(name)
            if value is not None and (doubt := each.advice(self.typed[name], value)):
                self.advice[name] = doubt
        if self.complaints:
            raise forms.ValidationError(self.complaints)

    def values(self) -> dict[str, Any]:
        """Of a valid form, by their paths in its request."""
        return {
            each.path: self.cleaned_data[name] for name, each in self.case_fields().items() if each.path
        } | self.fixed

    def attach(self, faults: Iterable[Fault]) -> None:
        """Show each of the solver's faults at the field that it is about."""
        for fault in faults:
            self.add_error(self._field_about(fault.field), render(fault.message, self.units))

    def _field_about(self, path: str) -> str | None:
        """The field for that input, or else the first one inside it, or else the first one beside it."""
        fields, parent = self.case_fields(), path.rpartition(".")[0]
        paths = {name: each.path for name, each in fields.items() if each.path}
        own = [name for name, each in fields.items() if path in (each.path, *each.speaks_for)]
        inside = [name for name, place in paths.items() if place.startswith(f"{path}.")]
        beside = [name for name, place in paths.items() if f"{place}.".startswith(f"{parent}.")]
        return next(iter(own + inside + beside), None)

    def add_error(self, field: str | None, error: Any) -> None:
        super().add_error(field, error)
        for group in self.groups:
            group.open |= field in group.fields

    def doubts(self) -> list[str]:
        """The advice again, to stand beside the result that rests on it."""
        return [f"{self.fields[name].label}: {doubt}" for name, doubt in self.advice.items()]

    def field_errors(self) -> list[tuple[str, str, str]]:
        """Each error with its field's name and label, in the form's order."""
        return [
            (name, f"{group.title}: {each.label}", str(error))
            for group in self.groups
            for name, each in group.fields.items()
            for error in self.errors.get(name, ())
        ]

    def whole_query(self, units: UnitSystem | None = None) -> Query:
        """With the blanks too, so that a form that is built from it does not fill them in."""
        query = self.typed | self.hidden
        if units is None:
            return query
        return {name: self._converted(name, text, units) for name, text in query.items()} | {"units": units.key}

    def _converted(self, name: str, text: str, units: UnitSystem) -> str:
        try:
            return self.known[name].convert(text.strip(), units) if name in self.known and text.strip() else text
        except UnreadableError:
            return text  # And so it keeps its error.

    def link_query(self) -> Query:
        """Every input that counts. Only a blank that goes without saying is left out."""
        query: Query = {}
        for name, text in self.whole_query().items():
            if text or name not in self._blank_when_omitted:
                query |= self.known[name].in_link(name, text) if name in self.fields else {name: text}
        return query

    def case_fields(self) -> dict[str, CaseField]:
        return {name: self.known[name] for name in self.fields}


def has_part(values: ByPath, part: str) -> bool:
    return any(path.startswith(f"{part}.") for path in values)
