"""Cells that name something, such as a product, a purpose or a jacket. Each distinct one is mapped once."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cache

from django.conf import settings

from thermal_calc.common.language import gettext as _
from thermal_calc.common.language import in_language
from thermal_calc.common.numbers import UnreadableError, shorten
from thermal_calc.common.sheets.cells import cell_text, simplified
from thermal_calc.common.sheets.sheet import Cell

from ...service import catalogue
from ..columns import COLUMNS
from .vocabulary import patterns, says

# The user's word that a name says nothing, so that the default applies.
AS_DEFAULT = "default"
# A code of up to this many letters counts only at the start of a cell.
_CODE_LETTERS = 3
_HAS_A_THICKNESS = re.compile(r"\d ?(mm|cm|in)\b")


class UnmappedError(UnreadableError):
    pass


def mapping_key(meaning: str, cell: Cell) -> str:
    """The name of its field on the review page. It is the same in every revision of a list."""
    words = (simplified(cell) or cell_text(cell)).encode(errors="replace")
    return f"map_{meaning}_{hashlib.sha256(words).hexdigest()[:12]}"


def titles(meaning: str) -> dict[str, str]:
    if meaning == "product":
        offered = sorted(catalogue.products(), key=lambda one: (one.manufacturer != catalogue.GENERIC, one.title))
        return {one.slug: one.title for one in offered if one.points}
    choices = COLUMNS[meaning].choices
    return {key: str(names[0]) for key, names in choices().items()} if choices else {}


def _own_names(meaning: str) -> dict[str, set[str]]:
    """Each of a choice's own names, in any of the site's languages, with the keys that it could mean."""
    if meaning == "product":
        return catalogue.slugs_by_name(simplified)
    found, choices = defaultdict(set), COLUMNS[meaning].choices
    for language, _name in settings.LANGUAGES:
        with in_language(language):
            for key, names in (choices() if choices else {}).items():
                for name in (key, *names):
                    found[simplified(str(name))].add(key)
    return found


def proposed(meaning: str, cell: Cell) -> str | None:
    """By the vocabulary. A cell gets no proposal if that would lose anything that it says."""
    words = simplified(cell)
    found = [
        (one.start(), one.end(), key) for key, pattern in patterns(meaning).items() for one in pattern.finditer(words)
    ]
    # "Stainless steel" is not also steel.
    spans = [
        (start, end, key)
        for start, end, key in found
        if not any(a <= start and end <= b and b - a > end - start for a, b, _key in found)
    ]
    may_lead = meaning in ("jacket", "pipe_material", "product")
    keys = {
        key
        for start, end, key in spans
        if end - start > _CODE_LETTERS or (start == 0 and (may_lead or end == len(words)))
    }
    keys |= {key for start, _end, key in spans if keys and start == 0}
    is_negated = meaning in ("purpose", "tracing") and " " in words and says("negation", words.split()[0])
    loses_a_figure = (
        re.search(r"\d", words) if meaning == "purpose" else meaning == "product" and _HAS_A_THICKNESS.search(words)
    )
    if len(keys) != 1 or loses_a_figure or (is_negated and not keys & {"no", "none"}):
        return None
    key = keys.pop()
    return None if meaning in ("product", "jacket") and _says_more(words, patterns(meaning)[key]) else key


def _says_more(words: str, name: re.Pattern[str]) -> bool:
    """As in "mineral wool, wet" or "mineral oil"."""
    harmless = (patterns("headings")[key] for key in ("insulation", "jacket", "pipe", "material", "filler"))
    for pattern in (name, patterns("cells")["beside_a_name"], *harmless):
        words = pattern.sub("", words)
    return any(not word[0].isdigit() for word in words.split())


class Names:
    """Reads the catalogue only if a column asks about a product, and calls `before_the_catalogue` first."""

    def __init__(self, mappings: Mapping[str, str], before_the_catalogue: Callable[[], object] = lambda: None) -> None:
        self.mappings, self._prepare = mappings, before_the_catalogue
        self._spellings = cache(self._read_spellings)

    def _read_spellings(self, meaning: str) -> dict[str, set[str]]:
        if meaning == "product":
            self._prepare()
        return _own_names(meaning)

    def by_own_name(self, meaning: str, cell: Cell) -> set[str]:
        return self._spellings(meaning).get(simplified(cell), set())

    def proposal(self, meaning: str, cell: Cell) -> str | None:
        own = self.by_own_name(meaning, cell)
        if own:
            return min(own) if len(own) == 1 else None
        key = proposed(meaning, cell)
        return key if key and self.by_own_name(meaning, key) else None

    def chosen(self, meaning: str, cell: Cell) -> str | None:
        key = self.mappings.get(mapping_key(meaning, cell), "")
        return key if key == AS_DEFAULT or key in self.by_own_name(meaning, key) else None

    def knows(self, meaning: str, cell: Cell) -> bool:
        return bool(self.chosen(meaning, cell) or self.by_own_name(meaning, cell) or self.proposal(meaning, cell))

    def read(self, meaning: str, cell: Cell) -> str | None:
        if key := self.chosen(meaning, cell) or self.proposal(meaning, cell):
            return None if key == AS_DEFAULT else key
        if several := self.by_own_name(meaning, cell):
            message = _("Several products have this name. Give one's slug: %(slugs)s.")
            raise UnreadableError(message % {"slugs": ", ".join(sorted(several))})
        text = shorten(cell_text(cell))
        if meaning == "product":
            raise UnmappedError(_("The catalogue has no product “{slug}”.").format(slug=text))
        raise UnmappedError(
            _("“%(text)s” is not one of: %(choices)s.") % {"text": text, "choices": ", ".join(titles(meaning))}
        )
