"""Numbers as people type them, and as they like to read them."""

import math
import re
import unicodedata
from functools import cache

from django.utils.formats import get_format

from .language import current_language
from .language import gettext as _

_LONGEST = 60
_GROUP_SPACE = "\u202f"
_VULGAR_FRACTION = re.compile("[¼-¾⅐-⅞]")
_FRACTION = re.compile(r"(?:(\d+)[ -]+)?(\d+) ?/ ?(\d+)", re.ASCII)
_DECIMAL = re.compile(r"([\d.,' ]*\d[.,]?)(e[+-]?\d{1,3})?", re.ASCII | re.IGNORECASE)
_GROUPED = re.compile(r"([1-9]\d{0,2}(?:([.,' ])\d{3})(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?", re.ASCII)
_UNGROUPED = re.compile(r"\d*[.,]?\d*", re.ASCII)
_WITH_A_POINT = re.compile(r"(?<![\d.,])\d+\.\d+(?![\d.,])", re.ASCII)
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}", re.ASCII)


class UnreadableError(ValueError):
    """The text says why, in the reader's language."""


class AmbiguousError(UnreadableError):
    pass


def tidy(text: str) -> str:
    """One spelling for the many kinds of space, dash, quote and fraction that keyboards and spreadsheets produce."""
    if not text.isascii():
        text = _VULGAR_FRACTION.sub(lambda match: f" {match[0]}", text).replace("º", "°").replace("˚", "°")
        # A raised digit is an exponent, and must not join the number before it.
        text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹])", "^", text)
        text = unicodedata.normalize("NFKC", text).translate(_SPELLINGS)
    return " ".join(text.split())


_SPELLINGS = str.maketrans(
    {**dict.fromkeys("−–—‐‑", "-"), **dict.fromkeys("“”„", '"'), **dict.fromkeys("‘’′´", "'"), "⁄": "/"}
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", None)
)


def parse_number(text: str, decimal_mark: str | None = None, *, fractions: bool = False) -> float:
    """Read `0,05`, `1 500`, `1.234,5` or `2e-3`, and with `fractions` the `1 1/2` or `1½` of inches and feet.

    `1,500` could be either of two numbers, and is refused unless `decimal_mark` settles it. A lone point is a decimal
    point, except that `decimal_mark=","` makes `1.500` fifteen hundred.
    """
    typed = tidy(text)
    sign = -1 if typed.startswith("-") else 1
    body = typed[1:].lstrip() if typed.startswith(("-", "+")) else typed
    value = math.nan
    if len(body) <= _LONGEST:
        if fraction := _FRACTION.fullmatch(body):
            whole, top, bottom = (int(part or 0) for part in fraction.groups())
            # "150/200" and "2/4" are two values each, and "11/2" is "1 1/2" with its space lost.
            if not (fractions and bottom in (2, 4, 8, 16, 32, 64) and top % 2 and top < bottom):
                message = _("“%(text)s” is not one number. Fractions are read only for inches and feet, as in 1 1/2.")
                raise UnreadableError(message % {"text": shorten(typed)})
            value = whole + top / bottom
        elif (decimal := _DECIMAL.fullmatch(body)) and (digits := _plain_digits(decimal[1], decimal_mark)):
            value = float(digits + (decimal[2] or ""))
    if not math.isfinite(value):
        raise UnreadableError(_("“%(text)s” is not a number.") % {"text": shorten(typed)})
    return sign * value + 0.0


def _plain_digits(digits: str, decimal_mark: str | None) -> str | None:
    if doubtful := _THOUSANDS_OR_DECIMALS.fullmatch(digits):
        mark = doubtful[1]
        if mark == "," and decimal_mark is None:
            raise AmbiguousError(ambiguity(digits))
        return digits.replace(mark, "." if mark == (decimal_mark or ".") else "")
    if _UNGROUPED.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or ''}"
    return None


def could_be_thousands(text: str) -> bool:
    return bool(_THOUSANDS_OR_DECIMALS.fullmatch(text.lstrip("+-")))


def ambiguity(digits: str) -> str:
    whole, decimals = re.split("[.,]", digits)
    readings = {"text": digits, "large": whole + decimals, "small": f"{float(f'{whole}.{decimals}'):g}"}
    return _("“%(text)s” could mean %(large)s or %(small)s. Type it as one of those.") % readings


def shorten(text: str) -> str:
    return text if len(text) <= 40 else f"{text[:39]}…"


def as_typed(value: float) -> str:
    """For a field or a link: the same in every language, and free of rounding noise."""
    return f"{value + 0.0:.12g}"


def decimal_mark() -> str:
    return _decimal_mark_of(current_language())


@cache
def _decimal_mark_of(code: str | None) -> str:
    return str(get_format("DECIMAL_SEPARATOR", code))


def with_own_mark(text: str) -> str:
    """A field's numbers with the reader's decimal mark, except any that could then be taken for thousands."""
    if decimal_mark() == ".":
        return text
    return _WITH_A_POINT.sub(
        lambda found: found[0] if could_be_thousands(found[0]) else found[0].replace(".", ","), text
    )


def fixed(value: float, decimals: int, *, trim: bool = False, mark: str = "") -> str:
    """With the reader's decimal mark. Thousands are set apart by a space, which no reader can take for one.

    Looking the mark up costs more than the rest, so whoever writes many numbers passes it in.
    """
    rounded = round(value, decimals) + 0.0
    text = f"{rounded:,.{decimals}f}" if abs(rounded) >= 10_000 else f"{rounded:.{decimals}f}"
    if trim and decimals:
        text = text.rstrip("0").rstrip(".")
    text = text.replace(",", _GROUP_SPACE).replace("-", "−")
    return text.replace(".", mark or decimal_mark()) if "." in text else text


def significant(value: float, digits: int = 4, *, trim: bool = True, mark: str = "") -> str:
    if math.isinf(value):
        return "∞"
    if not value:
        return "0"
    # Most figures need neither groups nor a power of ten, and a page writes hundreds.
    if trim and abs(value) < 9_999 and "e" not in (text := f"{value:.{digits}g}"):
        text = text.replace("-", "−")
        return text.replace(".", mark or decimal_mark()) if "." in text else text
    magnitude = math.floor(math.log10(abs(value)))
    if -5 <= magnitude < 7:
        return fixed(value, max(digits - 1 - magnitude, 0), trim=trim, mark=mark)
    mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
    raised = str(int(exponent)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return f"{fixed(float(mantissa), digits - 1, trim=True, mark=mark)}·10{raised}"
