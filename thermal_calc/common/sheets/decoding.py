"""A text file's characters. Unicode marks itself; an older code page has to be told from the words that it gives."""

import codecs
import re
import unicodedata
from typing import NamedTuple

from ..language import gettext as _
from .sheet import SheetError

_WESTERN = ("áéíóúüñ", "áâãàçéêíóôõúü", "àâæçéèêëîïôœùûüÿ", "äöüß", "àèéìòóù", "éëïöüè", "åäöé", "æøåé", "àçèéíïòóúü")
_RUSSIAN = ("абвгдежзийклмнопрстуфхцчшщъыьэюяёіїєґ",)
# The likeliest first, each with the letters of the languages that use it.
CODE_PAGES = {
    "cp1252": _WESTERN,
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýžäľĺôŕ", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
    "cp1251": _RUSSIAN,
    "cp1254": ("çğıöşüâîûi̇",),
    "cp1253": ("αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ",),
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
    "cp866": _RUSSIAN,
}
OFFERED = ("utf-8", *CODE_PAGES, "cp1257", "cp1255", "cp1256", "cp932", "gbk", "big5", "cp949")

_WORD = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f])+")
# Signs that stand where lists put them.
_IN_PLACE = re.compile(
    r"[°º˚]\s?[CFK]\b|\d\s?[°º]|[Nn]\.?[°º]|[A-Za-z]\.?ª|(?<=[mtnd])[²³]|[Øø⌀](?![a-z])|µ(?=[mS])|(?<![A-Za-z])[¼½¾€£§©®¿«»]|¡(?![CFK]\b)|[·×±–—‘’“”„…•№\xa0]"
)
_SAMPLE = 200_000


class Decoded(NamedTuple):
    text: str
    # The code page, if it had to be detected and is not Windows-1252.
    detected: str = ""
    doubt: str = ""


def decode(data: bytes, encoding: str = "") -> Decoded:
    if encoding:
        try:
            return Decoded(_checked(data.decode(encoding)))
        except (LookupError, ValueError) as error:
            raise SheetError(_("The file is not text in the encoding “%(name)s”.") % {"name": encoding[:40]}) from error
    try:
        return Decoded(_checked(data.decode(_unicode_form(data))))
    except ValueError:
        pass
    if 0 in data.rstrip(b"\0") or data.startswith(b"%PDF"):
        raise SheetError(_("The file is not a workbook, nor text."))
    return _by_its_words(data)


def _unicode_form(data: bytes) -> str:
    start = data[:400]
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if start.count(0) > len(start) / 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return "utf-8"


def _checked(text: str) -> str:
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text or text.startswith("%PDF"):
        raise ValueError
    return text


def _oddness(text: str, alphabets: tuple[str, ...]) -> float:
    """The share of the words beyond ASCII that no one language would have. Of Western lists, many mix two."""
    words = {word for word in _WORD.findall(_IN_PLACE.sub(" ", text)) if not word.isascii()}
    if not words:
        return 0.0

    def is_odd(word: str, letters: str) -> bool:
        foreign = [letter for letter in word.lower() if not letter.isascii()]
        is_latin = "LATIN" in unicodedata.name(letters[0])
        is_mixed = len(foreign) > max(0.7 * len(word), 1) if is_latin else len(foreign) < len(word)
        changes_case = not (word.islower() or word.isupper() or word.istitle())
        return is_mixed or changes_case or not set(foreign) <= set(letters)

    return min(sum(is_odd(word, letters) for word in words) for letters in alphabets) / len(words)


def _by_its_words(data: bytes) -> Decoded:
    sample = b"\n".join(line for line in data[: 20 * _SAMPLE].splitlines() if not line.isascii())[:_SAMPLE]
    texts = {name: sample.decode(name, "replace") for name in CODE_PAGES}
    oddness = {name: _oddness(text, CODE_PAGES[name]) for name, text in texts.items()}
    best, doubt = min(oddness, key=lambda name: round(oddness[name], 1)), ""
    if oddness[best] > 0.05 and _oddness(texts["cp1252"], ("".join(_WESTERN),)) <= 0.25:
        best = "cp1252"
    elif oddness[best] > 0.25:
        from charset_normalizer import from_bytes

        found = from_bytes(sample).best()
        best = found.encoding if found else "cp1252"
        doubt = _("The file's code page could not be told. It may be %(name)s. Choose it, or save the file as UTF-8.")
    text = data.decode(best, "replace").rstrip("\x1a\0")
    return Decoded(text, "" if best == "cp1252" and not doubt else best, doubt and doubt % {"name": best})
