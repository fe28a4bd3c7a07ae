"""Form fields. They only read what was typed; whether a value makes sense is the solver's to say."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import (
    UnreadableError,
    as_typed,
    could_be_thousands,
    decimal_mark,
    shorten,
    significant,
)
from thermal_calc.common.units import Kind, Unit, UnitSystem, split_unit

Choices = Sequence[tuple[str, str]]


# In SI. Outside these a value is more often in the wrong unit than real.
_USUAL = {"thickness": (0.001, 1.0), "diameter": (0.004, 12.0), "wind_speed": (0, 35), "specific_heat": (100, 20_000)}
# A number of millimetres, typed into a field of inches, can be less than a metre.
_USUAL_IN_INCHES = (0.001, 0.5)


def usual_range(kind: Kind, *, in_inches: bool) -> tuple[float, float] | None:
    return _USUAL_IN_INCHES if kind == "thickness" and in_inches else _USUAL.get(kind)


def unusual(value: float, usual: tuple[float, float] | None, unit: Unit) -> str | None:
    if not usual or value <= 0 or usual[0] <= value <= usual[1]:
        return None
    small = _("%(value)s is unusually small. Check its unit.")
    doubt = small if value < usual[0] else _("%(value)s is unusually large. Check its unit.")
    return doubt % {"value": f"{significant(unit.from_si(value))} {unit.symbol}".rstrip()}


def _thousands_advice(texts: list[str]) -> str | None:
    """A link means the same to everyone, so a point is always decimal. A reader who groups by points is told so."""
    for number in (split_unit(text)[0] for text in texts):
        if could_be_thousands(number) and decimal_mark() == ",":
            readings = {"text": number, "small": significant(float(number), 6), "large": number.replace(".", "")}
            return _("“%(text)s” was read as %(small)s. If you meant %(large)s, leave out the point.") % readings
    return None


class CaseField(forms.Field):
    """`path` is the field's place in the request. A field without one only shapes the form or the page.

    It also shows the faults of the paths that it `speaks_for`, which have no field of their own.
    """

    control = "text"
    default_error_messages = {"required": gettext_lazy("Enter a value.")}
    symbol = unit = ""
    # Takes a whole row of the form.
    wide = False
    # Takes two thirds of one.
    double = False
    has_numbers = False
    in_report = True

    def __init__(
        self,
        label: str,
        path: str | None = None,
        *,
        hint: str = "",
        required: bool = True,
        speaks_for: Sequence[str] = (),
    ) -> None:
        super().__init__(label=label, help_text=hint, required=required)
        self.path = path
        self.speaks_for = speaks_for

    def to_python(self, value: Any) -> Any:
        text = (value or "").strip()
        try:
            return self.read(text) if text else None
        except UnreadableError as error:
            raise forms.ValidationError(str(error)) from error

    def read(self, text: str) -> Any:
        return text

    def advice(self, text: str, value: Any) -> str | None:
        """A doubt about a value that is allowed, but may not be what was meant."""
        return None

    def text_for(self, value: Any, *, exactly: bool = False) -> str:
        """Unless `exactly`, a number is written as shortly as will do."""
        if isinstance(value, str):
            return value
        return "" if value is None else self.write(value, exactly=exactly)

    def starting_text(self, start: Any) -> str:
        return self.text_for(start)

    def write(self, value: Any, *, exactly: bool) -> str:
        return str(value)

    def as_read(self, value: Any) -> str:
        """What the calculation took, for a reader."""
        return str(value)

    def in_link(self, name: str, text: str) -> dict[str, str]:
        """The parameters that stand for this text."""
        return {name: text}

    def convert(self, text: str, units: UnitSystem) -> str:
        """The same input, as it would be typed in other units."""
        return text


class QuantityField(CaseField):
    has_numbers = True

    def __init__(
        self,
        label: str,
        path: str | None,
        kind: Kind,
        units: UnitSystem,
        symbol: str = "",
        *,
        usual: tuple[float, float] | None = None,
        **options: Any,
    ) -> None:
        super().__init__(label, path, **options)
        self.usual = usual or usual_range(kind, in_inches=units.key == "us")
        self.kind, self.units, self.symbol, self.unit = kind, units, symbol, units.symbol(kind)

    def read(self, text: str) -> float:
        return self.units.from_field(text, self.kind)

    def starting_text(self, start: Any) -> str:
        """An example is round in any units."""
        if self.units.key == "si" or not isinstance(start, float | int) or self.kind in ("number", "fraction", "hours"):
            return self.text_for(start)
        shown = self.units.convert(start, self.kind)
        return as_typed(round(shown) if self.kind == "temperature" else float(f"{shown:.2g}"))

    def advice(self, text: str, value: float) -> str | None:
        return unusual(value, self.usual, self.units.unit(self.kind)) or _thousands_advice([text])

    def as_read(self, value: float) -> str:
        return f"{self.units.to_field(value, self.kind).replace('.', decimal_mark())} {self.unit}".rstrip()

    def write(self, value: float, *, exactly: bool) -> str:
        text = self.units.to_field(value, self.kind, exactly=exactly)
        # A fourth decimal shows a reader who groups by points that these are not thousands.
        return f"{text}0" if could_be_thousands(text) and decimal_mark() == "," else text

    def convert(self, text: str, units: UnitSystem) -> str:
        return units.to_field(self.read(text), self.kind)


class TableField(CaseField):
    """Pairs of numbers, one pair on each line."""

    control = "textarea"
    has_numbers = True
    wide = True

    def __init__(self, label: str, path: str, kinds: tuple[Kind, Kind], units: UnitSystem, **options: Any) -> None:
        super().__init__(label, path, **options)
        self.kinds, self.units = kinds, units

    def read(self, text: str) -> list[list[float]]:
        rows = []
        for number, line in enumerate(text.splitlines(), start=1):
            try:
                if line.strip():
                    rows.append(
                        [self.units.from_field(*pair) for pair in zip(_two_cells(line), self.kinds, strict=True)]
                    )
            except UnreadableError as error:
                raise UnreadableError(_("Line %(number)s: %(cause)s") % {"number": number, "cause": error}) from error
        return rows

    def advice(self, text: str, value: Any) -> str | None:
        return _thousands_advice([cell for line in text.splitlines() if line.strip() for cell in _two_cells(line)])

    def write(self, value: Sequence[Sequence[float]], *, exactly: bool) -> str:
        return self._written(value, self.units, exactly=exactly)

    def as_read(self, value: Sequence[Sequence[float]]) -> str:
        rows = (map(partial(self.units.show, trim=True), row, self.kinds) for row in value)
        return "; ".join(map(": ".join, rows))

    def convert(self, text: str, units: UnitSystem) -> str:
        return self._written(self.read(text), units)

    def _written(self, rows: Sequence[Sequence[float]], units: UnitSystem, *, exactly: bool = False) -> str:
        return "\n".join("; ".join(map(partial(units.to_field, exactly=exactly), row, self.kinds)) for row in rows)


def _two_cells(line: str) -> list[str]:
    # A bare comma parts the numbers only where a decimal point shows that it is not itself the decimal mark.
    for separator in (r"[;\t]", r",\s+", r"\s+", r",(?=[^,]*\.)"):
        cells = [cell for cell in re.split(separator, line.strip()) if cell.strip()]
        if len(cells) == 2:
            return cells
    raise UnreadableError(_("“%(text)s” is not two numbers with a semicolon between them.") % {"text": shorten(line)})


class SelectField(CaseField):
    control = "select"
    # With a script, typing searches its choices.
    searchable = False

    def __init__(
        self,
        label: str,
        path: str | None,
        choices: Choices,
        *,
        wide: bool = False,
        double: bool = False,
        **options: Any,
    ) -> None:
        super().__init__(label, path, **options)
        self.choices, self.wide, self.double = choices, wide, double

    def grouped(self) -> Sequence[tuple[str, Choices]]:
        """Its choices under their headings, for showing."""
        return [("", self.choices)]

    def read(self, text: str) -> Any:
        if text not in dict(self.choices):
            raise UnreadableError(_("“%(text)s” is not one of the choices.") % {"text": shorten(text)})
        return text

    def as_read(self, value: Any) -> str:
        return dict(self.choices).get(self.text_for(value), value)


class FlagField(SelectField):
    """A checkbox sends nothing when it is clear, which a link could not tell from a parameter left out."""

    def __init__(self, label: str, path: str, meanings: tuple[str, str], **options: Any) -> None:
        super().__init__(label, path, list(zip(("false", "true"), meanings, strict=True)), **options)

    def read(self, text: str) -> bool:
        return super().read(text) == "true"

    def write(self, value: bool, *, exactly: bool) -> str:
        return "true" if value else "false"


class WholeNumberSelect(SelectField):
    def read(self, text: str) -> int:
        return int(super().read(text))


class OptionSelect(SelectField):
    """Its choices stand for values of any type."""

    def __init__(
        self, label: str, path: str, values: Mapping[Any, str], *, asked: bool = False, **options: Any
    ) -> None:
        self.values = {self.text_for(value): value for value in values}
        choices = [(self.text_for(value), title) for value, title in values.items()]
        super().__init__(label, path, [("", _("Choose")), *choices] if asked else choices, required=asked, **options)

    def read(self, text: str) -> Any:
        return self.values[super().read(text)]

    def write(self, value: Any, *, exactly: bool) -> str:
        return str(value).lower()


class TextField(CaseField):
    def __init__(
        self, label: str, path: str | None = None, *, longest: int = 200, wide: bool = True, **options: Any
    ) -> None:
        super().__init__(label, path, **options)
        self.longest, self.wide = longest, wide

    def read(self, text: str) -> str:
        if len(text) > self.longest:
            raise UnreadableError(_("Must be text of at most %(most)s characters.") % {"most": self.longest})
        return text
