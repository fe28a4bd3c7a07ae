"""Cells that name something, such as a product, a jacket or a standard."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache

from django.conf import settings
from django.utils import translation
from django.utils.functional import Promise
from django.utils.translation import gettext as _

from thermal_calc.common.numbers import UnreadableError, shorten
from thermal_calc.common.sheets.cells import cell_text, simplified
from thermal_calc.common.sheets.reading import Cell

from ..service import catalogue
from .columns import COLUMNS


def _choices(meaning: str) -> Mapping[str, Iterable[str | Promise]]:
    choices = COLUMNS[meaning].choices
    return choices() if choices else {}


def _spellings(meaning: str) -> dict[str, set[str]]:
    """Each way of naming a choice, in any of the site's languages, with the keys that it could mean."""
    if meaning == "product":
        return catalogue.slugs_by_name(simplified)
    found = defaultdict(set)
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            for key, names in _choices(meaning).items():
                for name in (key, *names):
                    found[simplified(str(name))].add(key)
    return found


class Names:
    """Reads the catalogue only if a column asks about a product."""

    def __init__(self) -> None:
        self._spellings = cache(_spellings)

    def _matches(self, meaning: str, cell: Cell) -> set[str]:
        return self._spellings(meaning).get(simplified(cell), set())

    def knows(self, meaning: str, cell: Cell) -> bool:
        return bool(self._matches(meaning, cell))

    def read(self, meaning: str, cell: Cell) -> str:
        matches, text = self._matches(meaning, cell), shorten(cell_text(cell))
        if len(matches) == 1:
            return next(iter(matches))
        if matches:
            raise UnreadableError(
                _("Several products have this name. Give one's slug: %(slugs)s.")
                % {"slugs": ", ".join(sorted(matches))}
            )
        if meaning == "product":
            raise UnreadableError(_("The catalogue has no product “{slug}”.").format(slug=text))
        known = _choices(meaning)
        raise UnreadableError(_("“%(text)s” is not one of: %(choices)s.") % {"text": text, "choices": ", ".join(known)})
