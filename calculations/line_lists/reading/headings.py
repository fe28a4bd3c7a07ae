"""How a heading gives away its column's meaning and unit."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from thermal_calc.common.numbers import tidy
from thermal_calc.common.sheets.cells import simplified
from thermal_calc.common.sheets.sheet import Cell
from thermal_calc.common.units import KINDS, Kind, find_unit

from ..columns import COLUMNS, PRESSURE_UNITS
from ..results import is_result_heading
from .vocabulary import patterns

# Ranks of a temperature that is no operating one: the first may stand in for it, and the second only if the user says.
DESIGN, DOUBTFUL = 0, -1

# The first rule that fits wins: the meanings that the heading could have, their rank among columns of that meaning,
# what the heading must all hold, and what it must not. Each word is a key of the vocabulary, and `degrees`, `per_area`
# and `small_unit` stand for a unit. The cells choose between meanings, and with a `?` they may also choose none.
_RULES: tuple[tuple[str, int, str, str], ...] = (
    ("purpose ?", 0, "insulation required", "thickness|small_unit"),
    ("tracing ?", 0, "tracing required", "temperature|degrees|length|per_length"),
    ("", 0, "unrelated|required", ""),
    ("", 0, "measured surface|heat", ""),
    ("", 0, "pressure temperature|degrees|other_temperature|min|rating|type", ""),
    ("pressure", 0, "pressure design", ""),
    ("pressure", 3, "pressure steam", ""),
    ("pressure", 2, "pressure operating", ""),
    ("pressure", 1, "pressure", ""),
    ("max_surface", 1, "surface max", "heat"),
    ("max_heat_flux", 1, "heat max per_area", ""),
    ("max_heat_flow", 1, "heat max", "specific|tracing|temperature|degrees"),
    ("conductivity", 2, "conductivity insulation", ""),
    ("", 0, "conductivity fluid|pipe|wall|other_temperature", ""),
    ("conductivity", 1, "conductivity", ""),
    ("emissivity", 1, "emissivity", ""),
    ("humidity", 1, "humidity", ""),
    ("wind", 1, "wind", ""),
    ("hold", 2, "hold temperature|degrees|t|tracing", "max|other_temperature"),
    ("hold", 1, "tracing temperature|degrees", "max|other_temperature|fluid|steam|supply|design|air"),
    ("purpose tracing", 1, "tracing insulation", "thickness|temperature|degrees"),
    ("tracing", 1, "tracing", "temperature|degrees|length|size|number|flow|surface|per_length"),
    ("location ?", 1, "location", "temperature|degrees|air"),
    ("", 0, "surface|tracing|inside", "air"),
    ("", 0, "temperature|degrees other_temperature|insulation|jacket|wall|material|type|rating", ""),
    ("temperature", 3, "temperature|degrees supply", "design|min|max"),
    ("coldest_air", 1, "air min", "flow"),
    ("air", 1, "air", "flow|size|diameter|length|line|number|element"),
    ("temperature", 3, "temperature|degrees|t operating|fluid|steam", "design|min|max"),
    ("temperature", DOUBTFUL, "temperature|degrees|t min", "operating"),
    ("temperature", DESIGN, "temperature|degrees|t design", ""),
    ("temperature", 2, "temperature|degrees|t operating|fluid", ""),
    ("temperature", 2, "temperature", ""),
    ("temperature", 2, "degrees t|nothing_else", ""),
    ("temperature", DOUBTFUL, "degrees", ""),
    ("", 0, "valves|flanges size|rating|type|material|diameter|length|line|thickness|small_unit", "count"),
    ("valves", 1, "valves bare", ""),
    ("flanges", 1, "flanges bare", ""),
    ("insulated_valves", 1, "valves insulated", ""),
    ("insulated_flanges", 1, "flanges insulated", ""),
    ("valves", 1, "valves", "insulation"),
    ("flanges", 1, "flanges", "insulation"),
    ("", 0, "jacket thickness|small_unit|diameter|outside_diameter", ""),
    ("thickness", 2, "thickness insulation", ""),
    ("schedule", 1, "schedule", ""),
    ("wall", 1, "thickness wall|pipe", ""),
    ("thickness", 1, "thickness", ""),
    ("thickness", 1, "insulation small_unit", "diameter|d|outside_diameter|length"),
    ("diameter", 1, "outside_diameter", "insulation"),
    ("diameter", 1, "diameter|d outside", "insulation"),
    ("size", 2, "size", "insulation"),
    ("size", 2, "diameter|d nominal", ""),
    ("size", 1, "diameter", "insulation"),
    ("length", 1, "length", "bare"),
    ("width", 1, "width", "heat|per_length|per_area"),
    ("height", 1, "height", ""),
    ("jacket", 1, "jacket", ""),
    ("standard ?", 1, "standard", ""),
    ("orientation ?", 1, "orientation", ""),
    ("", 0, "insulation flow|diameter|outside_diameter|number", ""),
    ("product purpose", 2, "insulation material|product", ""),
    ("purpose", 2, "insulation purpose", ""),
    ("purpose product thickness", 1, "insulation", ""),
    ("purpose product thickness ?", 0, "perhaps_insulation", ""),
    ("pipe_material", 2, "material pipe|line|wall", "type"),
    ("pipe_material product ?", 1, "material", ""),
    ("product fluid", 1, "product", "flow"),
    ("purpose ?", 0, "purpose", ""),
    ("fluid", 1, "fluid", "flow"),
    ("element purpose ?", 0, "type", ""),
    ("tag", 2, "line", ""),
    ("element tag", 1, "element", ""),
    ("tag", 1, "number", ""),
)
_RULED = {meaning for meanings, *_rest in _RULES for meaning in meanings.split()}
_COMPILED = [
    (meanings.split(), rank, [set(one.split("|")) for one in has.split()], set(lacks.split("|")))
    for meanings, rank, has, lacks in _RULES
]
_QUALIFIERS = {
    "operating",
    "design",
    "min",
    "max",
    "nominal",
    "outside",
    "insulation",
    "outside_diameter",
    "size",
    "bare",
}
_JOINTS = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_YES_OR_NO = re.compile(r"\b(?:y|yes|j|ja|s|s[ií]|sim|o|oui) ?/ ?(?:n|no|nein|nee|non|n[aã]o)\b", re.IGNORECASE)
_PRESSURE = re.compile(r"\b(?!bare\b)(bar|psi|kpa|mpa|kgf? cm2) ?(g|a|e|u|abs|gauge|rel|man)?\b")


@dataclass(frozen=True)
class Guess:
    # The likeliest first.
    meanings: tuple[str, ...]
    rank: int
    # If no cell bears any of them out, it is none of them.
    needs_cells: bool = False

    @property
    def meaning(self) -> str:
        return self.meanings[0]


def _found(words: str) -> set[str]:
    return {key for key, pattern in patterns("headings").items() if pattern.search(words)}


@lru_cache(maxsize=4096)
def _split(word: str) -> str:
    """`optemp` as its two words."""
    halves = ((word[:cut], word[cut:]) for cut in range(2, len(word) - 1) if len(word) < 20)
    if not _found(word):
        for half in halves:
            if max(map(len, half)) > 2 and all(_found(one) - {"filler", "number"} for one in half):
                return " ".join(half)
    return word


def _words(heading: str) -> list[str]:
    return " ".join(map(_split, simplified(_JOINTS.sub(" ", _YES_OR_NO.sub("", heading[:200]))).split()[:20])).split()


@lru_cache(maxsize=4096)
def concepts(heading: str) -> frozenset[str]:
    words = _words(heading)
    found = _found(" ".join(words))
    by_unit = {
        "degrees": (
            _unit_of(heading, "temperature") in ("°C", "°F")
            and not re.search(r"[·*/]\s?[°º]|/\(", heading.replace("°C/°F", ""))
        )
        or "K" in _bracketed(heading),
        "conductivity": _unit_of(heading, "conductivity"),
        "per_area": _unit_of(heading, "heat_flux"),
        "per_length": _unit_of(heading, "heat_flow_per_length"),
        "small_unit": _unit_of(heading, "thickness") in ("mm", "cm", "in"),
        "pressure": _PRESSURE.search(simplified(heading)),
        "nothing_else": all("filler" in _found(word) for word in words),
    }
    # "hr" is an hour in a unit.
    return frozenset(
        (found - ({"humidity"} if "/" in heading and "%" not in heading else set()))
        | {key for key, has in by_unit.items() if has}
    )


def guess_meaning(heading: Cell) -> Guess | None:
    if not isinstance(heading, str) or is_result_heading(heading):
        return None
    held = concepts(heading)
    for meanings, rank, has, lacks in _COMPILED:
        if all(held & one for one in has) and not held & lacks:
            return Guess(tuple(one for one in meanings if one != "?"), rank, "?" in meanings) if meanings else None
    return _by_its_own_name(simplified(heading))


def _by_its_own_name(words: str) -> Guess | None:
    """So that a column needs no rule, to begin with."""
    for meaning, column in COLUMNS.items():
        if not column.only_if_chosen and f"{words} ".startswith(f"{simplified(meaning)} ") and meaning not in _RULED:
            return Guess((meaning,), 1)
    return None


def is_plainly_operating(heading: str) -> bool:
    """It has no word, such as "minimum" or "outlet", that could make it some other temperature."""
    plain = {"temperature", "t", "operating", "fluid", "max", "line", "pipe", "filler"}
    return "one_end" not in concepts(heading) and all(_found(word) & plain for word in _words(heading))


def headings_in(row: Sequence[Cell]) -> int:
    return len({guess.meaning for cell in row if (guess := guess_meaning(cell))})


def _bracketed(heading: str) -> list[str]:
    return re.findall(r"[(\[](.*)[)\]]", heading[:200]) + re.findall(r"[(\[]([^()\[\]]*)[)\]]", heading[:200])


def _unit_of(heading: str, kind: Kind) -> str:
    text = tidy(heading[:200])
    words = re.split(r"[\s_,]+", _JOINTS.sub(" ", text))
    # In `wind_m_s` and `conductivity_w_mk` the underscore stands for the stroke.
    endings = [joint.join(words[start:]) for start in range(max(len(words) - 4, 1), len(words)) for joint in " /"]
    anywhere = re.findall(r"(?:°|\bdeg\w*\.?)\s?[CF]\b|\"$", text, re.IGNORECASE)
    # Amid other words, "in" or a lone letter is seldom a unit.
    anywhere += [word for word in words if len(word) > 1 and word.lower() not in ("in", "of")]
    units = (find_unit(candidate, kind) for candidate in (*_bracketed(text), *endings, *anywhere) if candidate)
    return next((unit.symbol for unit in units if unit), "")


def pressure_unit(text: str) -> str:
    """As in `PRESSURE_UNITS`, or with no ending if it does not say whether it is gauge."""
    stated = _PRESSURE.search(simplified(re.sub(r"(?<=\d)(?=[a-zA-Z]{3})", " ", text)))
    if stated is None:
        return ""
    base = next(name for name in PRESSURE_UNITS if name.lower()[:2] == stated[1][:2])
    return base + ("" if not stated[2] else "a" if stated[2].startswith("a") else "g")


def unit_in(heading: str, meaning: str) -> str:
    """The unit that a heading states, or nothing."""
    if meaning == "pressure":
        return pressure_unit(heading)
    if meaning == "size":
        named = re.search(r"\b(dn|nps)\b", " ".join(_words(heading)))
        return named[1].upper() if named else {"mm": "mm", "in": "NPS"}.get(_unit_of(heading, "diameter"), "")
    kind = COLUMNS[meaning].kind
    return _unit_of(heading, kind) if kind else ""


def strange_unit(heading: str) -> str:
    """What looks like a unit, where `unit_in` found none."""
    return next((text for text in _bracketed(heading) if 0 < len(text) <= 12 and not concepts(text) & _QUALIFIERS), "")


def is_unit(text: str) -> bool:
    return any(one.kind and (unit := find_unit(text, one.kind)) and unit.symbol for one in COLUMNS.values())


def has_a_unit(heading: str) -> bool:
    return any(_unit_of(heading, kind) for kind in KINDS) or bool(pressure_unit(heading))


def is_subheading(cell: Cell) -> bool:
    """A unit, or a word such as "operating", that completes the heading above it."""
    if not isinstance(cell, str) or not cell.strip() or len(cell) > 60:
        return False
    return bool(is_unit(cell) or concepts(cell) & _QUALIFIERS or guess_meaning(cell))
