"""Gives each column its meaning, from its heading and the evidence of its cells."""

from collections import defaultdict
from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

from thermal_calc.common.language import gettext as _
from thermal_calc.common.sheets.cells import cell_text, column_letters
from thermal_calc.common.sheets.sheet import Cell

from ..columns import COLUMNS, FITTINGS
from .amounts import is_blank
from .headings import DESIGN, DOUBTFUL, Guess, concepts, guess_meaning, is_plainly_operating, unit_in
from .layout import IGNORED, Layout, Question, is_bare_number
from .sizes import is_bare_nominal_number, stated_system

_CHOSEN, _SAMPLE = 9, 200
# Of several such columns, the first will do.
_NEVER_ASKED = ("tag", "fluid", "schedule", "wall", "location")


class Candidate(NamedTuple):
    rank: int
    column: int


def assign_meanings(layout: Layout) -> None:
    candidates = defaultdict(list)
    for index, heading in enumerate(layout.table.headings):
        chosen = layout.corrections.meanings.get(index)
        if chosen in COLUMNS:
            candidates[chosen].append(Candidate(_CHOSEN, index))
        elif chosen is None and (guess := guess_meaning(heading)) and (meaning := _borne_out(layout, guess, index)):
            candidates[meaning].append(Candidate(_rank(layout, meaning, guess, index), index))
    for meaning, found in candidates.items():
        _choose(layout, meaning, found)


def _share(layout: Layout, index: int, fits: Callable[[Cell], bool]) -> float:
    sample = dict(islice(layout.distinct(index).items(), _SAMPLE))
    return sum(count for cell, count in sample.items() if fits(cell)) / (sum(sample.values()) or 1)


def _starts_with_a_digit(cell: Cell) -> bool:
    return cell_text(cell).lstrip("-+")[:1].isdigit()


def holds_numbers(layout: Layout, index: int) -> bool:
    return _share(layout, index, is_bare_number) >= 0.5


def _borne_out(layout: Layout, guess: Guess, index: int) -> str | None:
    """ "Product" is as often the fluid, and "insulation" a purpose, a material or a thickness. The cells decide."""

    def evidence(meaning: str) -> float:
        if COLUMNS[meaning].choices:
            return _share(layout, index, lambda cell: layout.names.knows(meaning, cell))
        return _share(layout, index, _starts_with_a_digit) if COLUMNS[meaning].kind else 1e-9

    if guess.meaning in FITTINGS:
        return guess.meaning if holds_numbers(layout, index) else None
    if len(guess.meanings) == 1 and not guess.needs_cells:
        return guess.meaning
    shares = {meaning: evidence(meaning) for meaning in guess.meanings}
    best = max(shares, key=shares.__getitem__)
    # A heading as loose as "type" needs most of its cells behind it.
    if not guess.needs_cells or shares[best] > (0.6 if guess.rank == 0 else 0):
        return best
    if guess.rank and layout.distinct(index):
        note = _(
            "Column %(column)s is not used: none of its cells is a known “%(meaning)s”, so the default applies. "
            "To use it, choose its meaning; each row then says what it accepts."
        )
        layout.notes.append(note % {"column": layout.called(index), "meaning": COLUMNS[guess.meaning].label})
    return None


def _rank(layout: Layout, meaning: str, guess: Guess, index: int) -> int:
    cells = layout.distinct(index)
    if meaning == "tag":
        return guess.rank + 3 * (len(cells) > 0.6 * cells.total())
    if meaning == "fluid":
        return guess.rank + ("type" not in concepts(layout.table.headings[index]))
    # Of two columns, one that is empty is no rival. A temperature keeps its rank, which says what it is.
    return guess.rank if cells or meaning in ("temperature", "size", "thickness") else guess.rank - 3


def _choose(layout: Layout, meaning: str, found: list[Candidate]) -> None:
    headings = layout.table.headings
    rank, index = max(found, key=lambda one: one.rank)
    rivals = [other for its_rank, other in found if its_rank == rank]
    if meaning == "temperature":
        if rank == DOUBTFUL:
            return
        if rank == 2 and not is_plainly_operating(headings[index]):
            rivals += [other for its_rank, other in found if its_rank == DESIGN]
        elif rank == 2 and concepts(headings[index]) & {"max", "operating"} == {"max"}:
            # A cold line would need the minimum.
            rivals += [
                other for its_rank, other in found if its_rank == DOUBTFUL and "min" in concepts(headings[other])
            ]
    # A size that is given both as DN and as NPS says the same thing twice.
    is_twice = meaning == "size" and len({unit_in(headings[one], meaning) for one in rivals} - {""}) == len(rivals)
    if len(rivals) > 1 and meaning == "pressure":
        return
    if len(rivals) > 1 and meaning not in _NEVER_ASKED and not is_twice and layout.distinct(index):
        text = _("More than one column could be “%(meaning)s”: %(columns)s. Choose one.")
        named = {"meaning": COLUMNS[meaning].label, "columns": ", ".join(map(layout.called, rivals))}
        layout.questions.append(Question(text % named, f"--column {meaning}={column_letters(index)}"))
        return
    layout.columns[meaning] = index
    if meaning == "temperature":
        _say_which_temperature(layout, rank, index, has_design=any(one.rank == DESIGN for one in found))
    elif (meaning, rank) == ("size", 1):
        _nominal_or_outside(layout, index)
    elif meaning == "size":
        _diameter_beside_size(layout, index, [one.column for one in found if one.rank == 1])
    elif (meaning, rank) == ("thickness", 1) and "insulation" not in concepts(headings[index]):
        _insulation_or_wall(layout, index)
    elif meaning in ("valves", "flanges"):
        note = _("Column %(column)s is taken to count bare fittings of class 150, whose loss is added to the line's.")
        layout.notes.append(note % {"column": layout.called(index)})


def _say_which_temperature(layout: Layout, rank: int, index: int, *, has_design: bool) -> None:
    if rank == DESIGN:
        note = _("There is no operating temperature, so the design temperature, column %(column)s, is used.")
    elif has_design or (rank == 2 and not is_plainly_operating(layout.table.headings[index])):
        note = _("Lines are sized on the operating temperature, column %(column)s, not on the design temperature.")
    else:
        return
    layout.notes.append(note % {"column": layout.called(index)})


def _insulation_or_wall(layout: Layout, index: int) -> None:
    column, letter = {"column": layout.called(index)}, column_letters(index)
    if any("schedule" in concepts(heading) for heading in layout.table.headings):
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


def _diameter_beside_size(layout: Layout, size: int, diameters: list[int]) -> None:
    """One that is filled only on rows with no size, such as vessels, is their outside diameter."""
    for index in diameters:
        pairs = zip(layout.table.column(size), layout.table.column(index), strict=True)
        if unit_in(layout.table.headings[index], "diameter") and all(any(map(is_blank, pair)) for pair in pairs):
            layout.columns.setdefault("diameter", index)
