"""A cell that gives a pipe's size, in any of the ways that line lists do."""

import datetime
import re
from dataclasses import dataclass, replace

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import AmbiguousError, UnreadableError, parse_number, shorten, tidy
from thermal_calc.common.sheets.cells import cell_text, is_date
from thermal_calc.common.sheets.sheet import Cell
from thermal_calc.common.units import find_unit, split_unit

from ...reference.pipe_sizes import BY_DN, BY_NPS, PIPE_SIZES, PipeSize
from .amounts import with_its_space

_MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|ene|abr|ago|dic"
_DATE_TEXT = re.compile(rf"\d+[-/ ]({_MONTHS})|({_MONTHS})\w*[-/ ]\d|\d+/\d+/\d\d|\d+-\d+-\d\d|4\d{{4}}$")
_MARKS = {"dn": "DN", "nps": "NPS", "od": "OD", "ø": "", "nb": ""}
_MARK = re.compile(r"^(dn|nps|od|ø|nb)[ .:=-]*|\s*(dn|nps|od|nb)$")
_MATERIAL = re.compile(r"^(cu|pvc|pe|pp|ppr|pex)(?=[ \d])|(?<=[ \d])(cu)$")
_WITH_WALL = re.compile(r"(?:ø ?|od ?)?(\d+(?:[.,]\d+)?) ?[x×] ?(\d+(?:[.,]\d+)?) ?(?:mm)?")
_SIDES = re.compile(r"([\d.,]+) ?(\"|in|mm)? ?[x×] ?([\d.,]+) ?(\"|in|mm)?")
_BETWEEN_SIZES = re.compile(
    r" ?(?:[x×&;+]|, | and | to | y ) ?|(?<=[\"\d]),(?=\d+\")|(?<=\")[/-](?=\d)|(?<=\d)[/-](?=(?:dn)? ?\d\d)"
)
# The outside diameters in mm that go by each DN, in EN 1057's copper and in metric plastics.
_COPPER_BY_DN = {
    10: 12,
    12: 15,
    15: 18,
    20: 22,
    25: 28,
    32: 35,
    40: 42,
    50: 54,
    65: 76.1,
    80: 88.9,
    100: 108,
    125: 133,
    150: 159,
}
_PLASTIC_BY_DN = {
    10: 16,
    15: 20,
    20: 25,
    25: 32,
    32: 40,
    40: 50,
    50: 63,
    65: 75,
    80: 90,
    100: 110,
    125: 140,
    150: 160,
    200: 225,
}
_STEELS = ("", "carbon_steel", "stainless_steel")
_FRACTIONS_AS_DATES = {frozenset(pair): pair[0] / pair[1] for pair in ((1, 2), (1, 4), (3, 4), (1, 8), (3, 8))}


class DateError(AmbiguousError):
    pass


class NoUnitError(AmbiguousError):
    pass


@dataclass(frozen=True)
class Size:
    outer_diameter_m: float
    nominal: PipeSize | None = None
    wall_m: float | None = None
    # The cell gave more than one, and this is the largest.
    is_largest: bool = False


@dataclass(frozen=True)
class _Written:
    number: float
    # DN, NPS or OD if the cell says so, and mm or in likewise.
    mark: str
    unit: str
    is_fraction: bool

    @property
    def system(self) -> str:
        by_unit = {"mm": "DN", "in": "NPS"}.get(self.unit, "NPS" if self.is_fraction else "")
        return self.mark if self.mark in ("DN", "NPS") else by_unit


def _written(text: str) -> _Written:
    mark = ""
    if marked := _MARK.search(text):
        mark, text = _MARKS[marked[1] or marked[2]], _MARK.sub("", text)
    number, unit_text = split_unit(with_its_space(re.sub(r"^(\d)\.(?=\d/\d)", r"\1 ", text)))
    unit = find_unit(unit_text, "diameter") if unit_text else None
    if unit_text and (unit is None or unit.symbol not in ("mm", "in")):
        raise UnreadableError
    # No pipe is thousands of anything across, so either mark is a decimal one.
    value = parse_number(number.replace(",", "."), fractions=True)
    return _Written(value, mark, unit.symbol if unit else "", value % 1 != 0 and (value in BY_NPS or "/" in number))


def _parts(cell: Cell) -> list[_Written]:
    """`6" (DN 150)` and `DN50 / 2"` say it twice."""
    text = tidy(cell_text(cell)[:80]).lower().removeprefix("'")
    if is_date(cell) or _DATE_TEXT.match(text):
        raise DateError(
            _("“%(text)s” is a date. The spreadsheet has probably made it from a size such as 1/2.")
            % {"text": shorten(cell_text(cell))}
        )
    try:
        pieces = [piece.strip() for piece in re.split(r"[()\[\]]| / | - |(?<=\") (?=dn)|/(?=dn)", text)]
        parts = [_written(piece) for piece in pieces if piece]
    except UnreadableError:
        parts = []
    if not parts:
        raise UnreadableError(_("“%(text)s” is not one pipe size.") % {"text": shorten(cell_text(cell))})
    return parts


def stated_system(cell: Cell) -> str:
    """DN or NPS, if the cell itself shows which."""
    try:
        systems = {part.system for part in _parts(cell)} - {""}
    except UnreadableError:
        return ""
    return systems.pop() if len(systems) == 1 else ""


def read_size(cell: Cell, system: str, material: str = "", *, dates_are_fractions: bool = False) -> Size:
    """`system` is the column's: DN, NPS, mm or nothing. Raises UnreadableError."""
    if dates_are_fractions and isinstance(cell, datetime.date) and (nps := _fraction_behind(cell)):
        cell, system = nps, "NPS"
    text = tidy(cell_text(cell)[:80]).lower()
    if named := _MATERIAL.search(text):
        text, material = _MATERIAL.sub("", text).strip(), "copper" if "cu" in named.groups() else "pvc"
        cell, system = text, system or "mm"
    if walled := _WITH_WALL.fullmatch(text):
        diameter_mm, wall_mm = (float(number.replace(",", ".")) for number in walled.groups())
        is_reducer = system == "NPS" or (wall_mm in BY_DN and diameter_mm in BY_DN)
        if wall_mm < diameter_mm / 4 and diameter_mm >= 6 and not is_reducer:
            return Size(diameter_mm / 1000, wall_m=wall_mm / 1000)
    try:
        return _one_size(cell, system, material)
    except UnreadableError as error:
        pieces = _BETWEEN_SIZES.split(text)
        if isinstance(error, AmbiguousError) or len(pieces) < 2:
            raise
        try:
            shared = next(filter(None, map(stated_system, pieces)), system)
            sizes = [_one_size(piece, shared, material) for piece in pieces]
        except UnreadableError:
            raise error from None
        return replace(max(sizes, key=lambda size: size.outer_diameter_m), is_largest=True)


def read_sides(cell: Cell, system: str) -> tuple[float, float] | None:
    """Of a duct, in m, from `600x400`."""
    sides = _SIDES.fullmatch(tidy(cell_text(cell)[:80]).lower())
    unit = sides and (sides[4] or sides[2] or {"NPS": "in", "DN": "mm"}.get(system, system))
    if not sides:
        return None
    a, b = (parse_number(sides[group]) for group in (1, 3))
    # No duct is 100 inches each way.
    unit = unit or "mm" * (min(a, b) >= 100)
    scale = 0.001 if unit == "mm" else 0.0254
    return (a * scale, b * scale) if unit else None


def _one_size(cell: Cell, system: str, material: str) -> Size:
    parts = _parts(cell)
    sizes = [_size(part, system, material, cell) for part in parts if part.system or part.mark or len(parts) == 1]
    if not sizes or any(abs(size.outer_diameter_m / sizes[0].outer_diameter_m - 1) > 0.005 for size in sizes):
        raise UnreadableError(_("“%(text)s” is not one pipe size.") % {"text": shorten(cell_text(cell))})
    return sizes[0]


def _not_of_steel_mm(written: _Written, system: str, material: str) -> float | None:
    """None where the size is as a steel pipe's, as inch plastics are."""
    if system == "NPS":
        # Refrigeration tube goes by its outside diameter, which is an odd number of eighths.
        is_true = written.mark == "OD" or (written.number > 0.7 and written.number * 8 % 2 == 1)
        return (written.number + (0 if is_true else 0.125)) * 25.4 if material == "copper" else None
    if written.mark == "DN" or (system == "DN" and not written.mark and not written.unit):
        by_dn = _COPPER_BY_DN if material == "copper" else _PLASTIC_BY_DN
        # Plastics' standards also call the outside diameter DN, so this may err on the large side.
        return by_dn.get(round(written.number), written.number)
    return written.number


def _fraction_behind(date: datetime.date) -> float | None:
    """`1/2` becomes a day of this year, in either order; `1-1/2` becomes one of 2002."""
    if date.year in (2002, 2004) and 1 in (date.month, date.day):
        nps = max(date.month, date.day) + 1 / (date.year - 2000)
        return nps if nps in BY_NPS else None
    return _FRACTIONS_AS_DATES.get(frozenset((date.month, date.day)))


def _size(written: _Written, column_system: str, material: str, cell: Cell) -> Size:
    system, text = written.system or column_system, shorten(cell_text(cell))
    if not system:
        raise NoUnitError(_("“%(text)s” has no unit: it could be DN, NPS or an outside diameter.") % {"text": text})
    if material not in _STEELS and written.number > 0 and (own_mm := _not_of_steel_mm(written, system, material)):
        return Size(round(own_mm / 1000, 9))
    system = "DN" if system == "mm" else system
    nominal = (BY_DN if system == "DN" else BY_NPS).get(written.number)
    if nominal and written.mark != "OD":
        return Size(nominal.outer_diameter_m, nominal)
    diameter_m = round(written.number * (0.001 if system == "DN" else 0.0254), 9)
    is_tabulated = any(abs(size.outer_diameter_m - diameter_m) < 3e-4 for size in PIPE_SIZES)
    # No nominal size in millimetres has decimals.
    has_decimals = system == "DN" and written.number % 1 != 0 and written.number > 6
    if written.mark == "OD" or (not written.mark and (is_tabulated or has_decimals)):
        return Size(diameter_m)
    raise UnreadableError(_("“%(text)s” is not a standard %(system)s size.") % {"text": text, "system": system})


def is_bare_nominal_number(cell: Cell, system: str) -> bool:
    """It reads as a nominal size, but could as well be a true diameter."""
    try:
        (part, *others) = _parts(cell)
    except UnreadableError:
        return False
    table = BY_DN if (part.system or system) in ("DN", "mm") else BY_NPS
    return not others and not part.mark and part.unit != "in" and not part.is_fraction and part.number in table
