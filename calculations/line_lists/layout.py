"""What each column of a table is taken to mean, what was assumed, and what only the user can settle."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from thermal_calc.common.sheets.cells import cell_text, column_letters
from thermal_calc.common.sheets.reading import HEADER_REACH, Sheet
from thermal_calc.common.units import SI, split_unit

from .choices import Names
from .columns import COLUMNS, units_of
from .header import Table, best_table
from .headings import (
    Guess,
    guess_meaning,
    is_plainly_operating,
    names_insulation,
    names_schedule,
    strange_unit,
    unit_in,
)
from .sizes import is_bare_nominal_number, stated_system

IGNORED = "ignore"
_FAHRENHEIT = re.compile(r"[°º]\s?F\b|\bdeg\w*\.? ?F\b|fahrenheit", re.IGNORECASE)


@dataclass(frozen=True)
class Corrections:
    """The user's own word on columns, by index: a meaning or IGNORED, and a unit."""

    meanings: Mapping[int, str] = field(default_factory=dict)
    units: Mapping[int, str] = field(default_factory=dict)
    decimal_mark: str | None = None
    dates_are_fractions: bool = False


@dataclass(frozen=True)
class Question:
    text: str
    # The same, answered on the command line.
    flag: str


@dataclass
class Layout:
    table: Table
    corrections: Corrections
    names: Names = field(default_factory=Names)
    # By meaning.
    columns: dict[str, int] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    # No row is calculated until these are answered.
    questions: list[Question] = field(default_factory=list)

    def called(self, index: int) -> str:
        return f"{column_letters(index)} “{self.table.headings[index]}”"

    def distinct(self, index: int) -> set:
        return {cell for cell in self.table.column(index) if cell != ""}


def understand(sheets: list[Sheet], table: Table, corrections: Corrections) -> Layout:
    layout = Layout(table, corrections)
    others = [sheet.name for sheet in sheets if sheet is not table.sheet and best_table(sheet).fit[0] == 2]
    if others:
        note = _("Only the sheet “%(sheet)s” is read. These look like line lists too: %(others)s.")
        layout.notes.append(note % {"sheet": table.sheet.name, "others": ", ".join(others)})
    _assign_meanings(layout)
    for meaning, index in layout.columns.items():
        chosen = corrections.units.get(index, "")
        layout.units[meaning] = chosen if chosen in units_of(meaning) else unit_in(table.headings[index], meaning)
    if "size" in layout.columns:
        _settle_sizes(layout)
    _settle_units(layout)
    layout.questions[:0] = _missing(layout)
    return layout


def _candidates(layout: Layout) -> dict[str, list[tuple[Guess, int]]]:
    candidates = defaultdict(list)
    for index, heading in enumerate(layout.table.headings):
        chosen = layout.corrections.meanings.get(index)
        guess = guess_meaning(heading) if chosen is None else Guess(chosen, 9) if chosen in COLUMNS else None
        if guess is None:
            continue
        # "Product" is as often the fluid, and "standard" the piping code. What the cells say decides.
        if (
            chosen is None
            and COLUMNS[guess.meaning].choices
            and not any(layout.names.knows(guess.meaning, cell) for cell in layout.distinct(index))
        ):
            note = _(
                "Column %(column)s is not used: none of its cells is a known “%(meaning)s”, so the default applies. "
                "To use it, choose its meaning; each row then says what it accepts."
            )
            layout.notes.append(note % {"column": layout.called(index), "meaning": COLUMNS[guess.meaning].label})
        else:
            candidates[guess.meaning].append((guess, index))
    return candidates


def _assign_meanings(layout: Layout) -> None:
    for meaning, found in _candidates(layout).items():
        best, index = max(found, key=lambda candidate: candidate[0].rank)
        rivals = [other for guess, other in found if guess.rank == best.rank]
        if (meaning, best.rank) == ("temperature", 2) and not is_plainly_operating(layout.table.headings[index]):
            rivals += [other for guess, other in found if guess.is_design_temperature]
        label = str(COLUMNS[meaning].label)
        # A size that is given both as DN and as NPS says the same thing twice.
        says_it_twice = meaning == "size" and {unit_in(layout.table.headings[one], meaning) for one in rivals} == {
            "DN",
            "NPS",
        }
        if len(rivals) > 1 and meaning != "tag" and not says_it_twice:
            text = _("More than one column could be “%(meaning)s”: %(columns)s. Choose one.")
            layout.questions.append(
                Question(
                    text % {"meaning": label, "columns": ", ".join(map(layout.called, rivals))},
                    f"--column {meaning}={column_letters(index)}",
                )
            )
            continue
        layout.columns[meaning] = index
        if best.is_design_temperature:
            note = _("There is no operating temperature, so the design temperature, column %(column)s, is used.")
            layout.notes.append(note % {"column": layout.called(index)})
        elif any(guess.is_design_temperature for guess, _index in found):
            note = _("Lines are sized on the operating temperature, column %(column)s, not on the design temperature.")
            layout.notes.append(note % {"column": layout.called(index)})
        if best.is_any_diameter:
            _nominal_or_outside(layout, index)
        if (meaning, best.rank) == ("thickness", 1) and not names_insulation(layout.table.headings[index]):
            _insulation_or_wall(layout, index)


def _insulation_or_wall(layout: Layout, index: int) -> None:
    column, letter = {"column": layout.called(index)}, column_letters(index)
    if any(map(names_schedule, layout.table.headings)):
        text = _("Column %(column)s could be the thickness of the pipe's wall or of its insulation. Say which.")
        layout.questions.append(Question(text % column, f"--column thickness={letter} | --column {IGNORED}={letter}"))
        del layout.columns["thickness"]
    else:
        layout.notes.append(
            _("Column %(column)s is taken as the insulation's thickness, not the pipe wall's.") % column
        )


def _nominal_or_outside(layout: Layout, index: int) -> None:
    system, cells = unit_in(layout.table.headings[index], "size"), layout.distinct(index)
    if any(is_bare_nominal_number(cell, system) for cell in cells) or not (system or any(map(stated_system, cells))):
        if system or not unit_in(layout.table.headings[index], "diameter"):
            letter = column_letters(index)
            text = _("Column %(column)s could hold nominal sizes or outside diameters. Say which, and its unit.")
            layout.questions.append(
                Question(
                    text % {"column": layout.called(index)}, f"--column size={letter} | --column diameter={letter}"
                )
            )
            del layout.columns["size"]
            return
    elif any(stated_system(cell) for cell in cells):
        return
    layout.columns.setdefault("diameter", layout.columns.pop("size"))


def _settle_sizes(layout: Layout) -> None:
    index = layout.columns["size"]
    if layout.units["size"]:
        return
    systems = {cell: stated_system(cell) for cell in layout.distinct(index)}
    stated = set(systems.values()) - {""}
    if not any(_is_bare_number(cell) for cell, system in systems.items() if not system):
        return
    if len(stated) == 1:
        layout.units["size"] = stated.pop()
        note = _("Sizes with no unit in column %(column)s are taken as %(system)s, like the others.")
        layout.notes.append(note % {"column": layout.called(index), "system": layout.units["size"]})
    elif not stated and "diameter" not in layout.columns:
        text = _("The sizes in column %(column)s have no unit: they could be DN or NPS (inches). Choose one.")
        layout.questions.append(Question(text % {"column": layout.called(index)}, "--unit size=DN | --unit size=NPS"))


def _is_bare_number(cell: object) -> bool:
    number, unit = split_unit(cell_text(cell)) if isinstance(cell, str | float | int) else ("", "")
    return not unit and number[-1:].isdigit()


def _settle_units(layout: Layout) -> None:
    """Without a unit, metric is assumed only where the sheet shows no sign of US units, and never for a diameter."""
    stated = set(layout.units.values())
    if "size" in layout.columns:
        stated |= {stated_system(cell) for cell in layout.distinct(layout.columns["size"])}
    titles = layout.table.sheet.rows[: layout.table.header_row][:HEADER_REACH]
    stated |= {"°F" for row in titles for cell in row if _FAHRENHEIT.search(cell_text(cell)[:500])}
    might_be_us = bool(stated & {"°F", "ft", "mph"}) or (bool(stated & {"NPS", "in"}) and not stated & {"°C", "m"})
    for meaning, index in layout.columns.items():
        kind = COLUMNS[meaning].kind
        if kind is None or layout.units[meaning]:
            continue
        usual = SI.symbol(kind)
        if kind in ("number", "fraction"):
            layout.units[meaning] = usual
        elif not any(map(_is_bare_number, layout.distinct(index))):
            continue
        elif might_be_us or meaning == "diameter" or strange_unit(layout.table.headings[index]):
            text = _("Column %(column)s has no unit that is known. Choose one.") % {"column": layout.called(index)}
            layout.questions.append(Question(text, f"--unit '{meaning}={usual}'"))
        else:
            layout.units[meaning] = usual
            layout.notes.append(
                _("Column %(column)s states no unit, so %(unit)s is assumed.")
                % {"column": layout.called(index), "unit": usual}
            )


def _missing(layout: Layout) -> Iterator[Question]:
    if not layout.table.rows:
        yield Question(_("There are no rows under the header."), "--header-row N")
    asked = " ".join(question.flag for question in layout.questions)
    if not layout.columns.keys() & {"size", "diameter"} and "size=" not in asked and "diameter=" not in asked:
        yield Question(_("No column gives the pipe's size or outside diameter. Choose one."), "--column size=LETTER")
    if "temperature" not in layout.columns and "temperature=" not in asked:
        yield Question(_("No column gives the fluid's temperature. Choose one."), "--column temperature=LETTER")
