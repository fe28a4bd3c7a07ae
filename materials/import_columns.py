"""The columns of a catalogue sheet: how each is recognised, and how its cells are read."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache
from typing import Any

from django.conf import settings
from django.db.models import TextChoices

from thermal_calc.common.language import gettext as _
from thermal_calc.common.language import in_language
from thermal_calc.common.numbers import UnreadableError, parse_number, shorten
from thermal_calc.common.sheets.cells import NumberReader, cell_text, is_date, simplified
from thermal_calc.common.sheets.sheet import Cell
from thermal_calc.common.units import SI, Kind

from .exporting import POINT_COLUMNS, PRODUCT_COLUMNS
from .models import Family, Form, Product
from .values import thickness_list

NUMERIC_COLUMNS: dict[str, Kind] = {
    "temperature_c": "temperature",
    "conductivity_w_mk": "conductivity",
    "density_kg_m3": "density",
    "density_max_kg_m3": "density",
    "min_service_c": "temperature",
    "max_service_c": "temperature",
    "min_diameter_mm": "number",
    "max_diameter_mm": "number",
    "max_thickness_mm": "number",
}
_HEADINGS = {simplified(name): name for name in (*PRODUCT_COLUMNS, *POINT_COLUMNS)}
_YES, _NO = {"yes", "y", "true", "1", "x", "si", "verdadero"}, {"no", "n", "false", "0", "falso"}


def column_named(cell: Cell) -> str | None:
    return _HEADINGS.get(simplified(cell))


def headings_in(row: Sequence[Cell]) -> int:
    return sum(column_named(cell) is not None for cell in row)


def read_cell(column: str, cell: Cell, numbers: NumberReader) -> Any:
    """Raises UnreadableError."""
    if kind := NUMERIC_COLUMNS.get(column):
        is_stored_number = isinstance(cell, float)
        return cell if is_stored_number else numbers.quantity(cell, kind, SI.unit(kind))
    text = cell_text(cell)
    if column == "thicknesses_mm":
        return thickness_list(text, lambda part: parse_number(part, numbers.decimal_mark))
    if column == "family":
        return _choice(Family, text)
    if column == "forms":
        return _forms(text)
    if column in ("second_hand", "retired"):
        if simplified(text) not in _YES | _NO:
            raise UnreadableError(_("“%(text)s” is neither yes nor no.") % {"text": shorten(text)})
        return simplified(text) in _YES
    if is_date(cell):
        raise UnreadableError(_("The spreadsheet has turned this into a date. Format the cell as text and retype it."))
    return _text(column, text)


def _text(column: str, text: str) -> str:
    text = unicodedata.normalize("NFC", text)
    longest = getattr(Product._meta.get_field(column), "max_length", None) or 100
    if len(text) > longest or "\0" in text:
        raise UnreadableError(_("Must be text of at most %(most)s characters.") % {"most": longest})
    if column == "slug" and not re.fullmatch(r"[-\w]+", text, re.ASCII):
        raise UnreadableError(_("A slug has only letters, digits, hyphens and underscores."))
    return text.lower() if column == "slug" else text


@cache
def _spellings(choices: type[TextChoices]) -> dict[str, str]:
    spellings = {simplified(value): value for value in choices.values}
    for language, _name in settings.LANGUAGES:
        with in_language(language):
            spellings |= {simplified(str(label)): value for value, label in choices.choices}
    return spellings


def _choice(choices: type[TextChoices], text: str) -> str:
    if value := _spellings(choices).get(simplified(text)):
        return value
    message = _("“%(text)s” is not one of: %(choices)s.")
    raise UnreadableError(message % {"text": shorten(text), "choices": ", ".join(choices.values)})


def _forms(text: str) -> list[str]:
    forms = []
    for part in filter(str.strip, re.split("[;,|]", text)):
        names = [part] if simplified(part) in _spellings(Form) else part.split()
        forms += [_choice(Form, name) for name in names]
    return forms
