"""How a heading gives away its column's meaning and unit, in English or Spanish."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from thermal_calc.common.numbers import tidy
from thermal_calc.common.sheets.cells import simplified
from thermal_calc.common.sheets.reading import Cell
from thermal_calc.common.units import find_unit

from .columns import COLUMNS
from .results import RESULT_COLUMNS

_TEMPERATURE = r"temp\w*|t|ta|to|top"
_OPERATING = r"op|oper\w*|working|normal|service|servicio|trabajo|process|proceso|fluid|fluido"
_DESIGN = r"design|des|dis|diseno|proyecto"
_LIMIT = r"max\w*|limit\w*|allow\w*|admisible"
_INSULATION = r"ins|insul\w*|aisl\w*|calorifug\w*|lagging"
_THICKNESS = r"thick\w*|thk|thck|espesor|esp"
_CONDUCTIVITY = r"conductivi\w*|lambda|λ"
_DIAMETER = r"diam\w*|dia|ø|d"
_OUTSIDE = r"outer|outside|external|ext|exterior|externo"

# The first rule that fits wins: a meaning, its rank among columns of that meaning, words that the heading must all
# have, and words that it must not. A meaning of None leaves the column alone.
_RULES: list[tuple[str | None, int, tuple[str, ...], str]] = [
    (None, 0, (r"press\w*|presion|test|prueba|hydro\w*|schedule|sch|weight|peso|equiv\w*|required|commercial",), ""),
    ("max_surface", 1, (r"surface|superfici\w*|touch|contacto", _LIMIT), ""),
    ("max_heat_flow", 1, (r"heat|loss|perdidas?|calor", _LIMIT), ""),
    ("conductivity", 2, (_CONDUCTIVITY, _INSULATION), ""),
    (None, 0, (_CONDUCTIVITY, r"fluid|fluido|pipe|tub\w*|wall|pared|steel|acero|metal|soil|suelo|terreno"), ""),
    ("conductivity", 1, (_CONDUCTIVITY,), ""),
    ("emissivity", 1, (r"emm?iss?ivi\w*|ε",), ""),
    ("humidity", 1, (r"humidity|humedad|rh|^hr",), ""),
    ("wind", 1, (r"wind|viento",), ""),
    (None, 0, (r"surface|superfici\w*|trac\w*|traceado|inner|inside|internal|interior|interno",), ""),
    (None, 0, (_TEMPERATURE, r"metal|mdmt|steam ?out|upset|regen\w*|flash|pour|boil\w*|freez\w*|dew|rocio"), ""),
    ("air", 1, (r"amb|ambient\w*|air|aire",), r"flow|caudal|speed|velocidad|velocity|density|densidad"),
    ("temperature", 3, (_TEMPERATURE, _OPERATING), rf"{_DESIGN}|min\w*|max\w*"),
    ("temperature", 0, (_TEMPERATURE, _DESIGN), ""),
    ("temperature", 2, (_TEMPERATURE, _OPERATING), ""),
    ("temperature", 2, (r"temp\w*|t [cfk]|t o[cf]",), ""),
    ("thickness", 2, (_THICKNESS, _INSULATION), ""),
    ("thickness", 1, (_THICKNESS,), r"wall|pared|pipe|tub\w*|jacket|chapa|cladding|revest\w*|corros\w*"),
    ("thickness", 1, (_INSULATION, r"mm|cm|in|inch\w*|pulg\w*"), rf"{_DIAMETER}|od"),
    ("diameter", 1, (r"od|o d|dext|øe",), _INSULATION),
    ("diameter", 1, (_DIAMETER, _OUTSIDE), _INSULATION),
    ("size", 2, (r"dn|nps|nb|nd|n b|size|tamano",), r"valve|valvula"),
    ("size", 2, (rf"{_DIAMETER}|bore", r"nom\w*"), ""),
    ("size", 1, (r"diam\w*|dia|ø",), _INSULATION),
    ("length", 1, (r"length|len|longitud|long|largo|l m|l ft",), ""),
    ("jacket", 1, (r"jacket\w*|cladding|revestimiento|chapa",), _THICKNESS),
    ("standard", 1, (r"standard|norma",), ""),
    ("orientation", 1, (r"orientation|orientacion",), ""),
    ("product", 1, (rf"{_INSULATION}|product|producto|material",), ""),
    ("tag", 2, (r"line|linea|tag",), r"list|lista|class|clase"),
    ("tag", 1, (r"no|n|id|item|name|nombre|ref\w*",), ""),
]


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{pattern})\b")


_COMPILED = [
    (meaning, rank, [_words(one) for one in has], lacks and _words(lacks)) for meaning, rank, has, lacks in _RULES
]
_RULED = {meaning for meaning, *_rest in _RULES}
_QUALIFIERS = _words(
    f"{_OPERATING}|{_DESIGN}|{_LIMIT}|min\\w*|nom\\w*|{_OUTSIDE}|{_INSULATION}|od|dn|nps|nb|approx|aprox"
)


@dataclass(frozen=True)
class Guess:
    meaning: str
    rank: int

    @property
    def is_design_temperature(self) -> bool:
        return (self.meaning, self.rank) == ("temperature", 0)

    @property
    def is_any_diameter(self) -> bool:
        """Headed just "diameter", which may be nominal or outside."""
        return (self.meaning, self.rank) == ("size", 1)


def guess_meaning(heading: Cell) -> Guess | None:
    if heading in RESULT_COLUMNS:
        return None
    words = simplified(heading)
    for meaning, rank, has, lacks in _COMPILED:
        if all(pattern.search(words) for pattern in has) and not (lacks and lacks.search(words)):
            return Guess(meaning, rank) if meaning else None
    return _by_its_own_name(words)


def _by_its_own_name(words: str) -> Guess | None:
    """So that a column needs no rule, to begin with."""
    for meaning, column in COLUMNS.items():
        if not column.only_if_chosen and f"{words} ".startswith(f"{simplified(meaning)} ") and meaning not in _RULED:
            return Guess(meaning, 1)
    return None


_OPERATING_WORD = _words(rf"{_TEMPERATURE}|{_OPERATING}|max\w*|de|of|in|en|deg\w*|o?[cfk]")
_NAMES_INSULATION, _NAMES_SCHEDULE = _words(_INSULATION), _words("sch|schedule")


def is_plainly_operating(heading: str) -> bool:
    """It has no word, such as "minimum" or "outlet", that could make it some other temperature."""
    return all(map(_OPERATING_WORD.fullmatch, simplified(heading).split()))


def names_insulation(heading: str) -> bool:
    return bool(_NAMES_INSULATION.search(simplified(heading)))


def names_schedule(heading: str) -> bool:
    return bool(_NAMES_SCHEDULE.search(simplified(heading)))


def headings_in(row: Sequence[Cell]) -> int:
    return len({guess.meaning for cell in row if isinstance(cell, str) and (guess := guess_meaning(cell))})


def _bracketed(heading: str) -> list[str]:
    return re.findall(r"[(\[](.*)[)\]]", heading) + re.findall(r"[(\[]([^()\[\]]*)[)\]]", heading)


def unit_in(heading: str, meaning: str) -> str:
    """The unit that a heading states, or nothing."""
    text = tidy(heading[:200])
    if meaning == "size" and (named := re.search(r"\b(dn|nps)\b", simplified(text))):
        return named[1].upper()
    kind = "diameter" if meaning == "size" else COLUMNS[meaning].kind
    if kind is None:
        return ""
    words = re.split(r"[\s_,]+", text)
    # In `wind_m_s` and `conductivity_w_mk` the underscore stands for the stroke.
    endings = [joint.join(words[start:]) for start in range(max(len(words) - 4, 1), len(words)) for joint in " /"]
    anywhere = re.findall(r"(?:°|\bdeg\w*\.?)\s?[CF]\b|\"$", text, re.IGNORECASE)
    # Amid other words, "in" or a lone letter is seldom a unit.
    anywhere += [word for word in words if len(word) > 1 and word.lower() not in ("in", "of")]
    for candidate in (*_bracketed(text), *endings, *anywhere):
        if candidate and (unit := find_unit(candidate, kind)):
            return {"mm": "DN", "in": "NPS"}.get(unit.symbol, "") if meaning == "size" else unit.symbol
    return ""


def strange_unit(heading: str) -> str:
    """What looks like a unit, where `unit_in` found none."""
    return next(
        (text for text in _bracketed(heading) if 0 < len(text) <= 12 and not _QUALIFIERS.search(simplified(text))), ""
    )


def is_unit(text: str) -> bool:
    return any(one.kind and (unit := find_unit(text, one.kind)) and unit.symbol for one in COLUMNS.values())


def is_subheading(cell: Cell) -> bool:
    """A unit, or a word such as "operating", that completes the heading above it."""
    if not isinstance(cell, str) or not cell.strip() or len(cell) > 60:
        return False
    return bool(is_unit(cell) or _QUALIFIERS.search(simplified(cell)) or guess_meaning(cell))
