"""Parameters that a page does not know. A misspelt one must not pass in silence, since its default then stands in."""

import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import shorten

_MOST_NAMED = 5
# What mail programs, advertisements and social sites add to a link.
_TRACKING = re.compile(
    r"(utm|mtm|pk|mc|gad|hsa|vero|oly)_\w+|_(ga|gl|hs\w+|ke|kx)|\w*clid|[gw]braid|msclkid|igshid|igsh|srsltid|mkt_tok"
    r"|li_fat_id|trk|ref|ref_src|si",
    re.IGNORECASE,
)


def is_tracking(name: str) -> bool:
    return bool(_TRACKING.fullmatch(name))


def unknown_notices(unknown: Iterable[str], known: Mapping[str, str]) -> list[str]:
    """`known` gives the parameter that each spelling stands for: its own name, or what the API calls it."""
    names = [name for name in unknown if name and not is_tracking(name)]
    notices = []
    for name in names[:_MOST_NAMED]:
        notice = _("This page has no input “%(name)s”, so the link's value for it was not used.") % {
            "name": shorten(name)
        }
        if nearest := get_close_matches(name[:60].lower(), known, n=1, cutoff=0.5):
            notice += " " + _("Did you mean “%(name)s”?") % {"name": known[nearest[0]]}
        notices.append(notice)
    if len(names) > _MOST_NAMED:
        notices.append(_("Other unknown parameters: %(count)s.") % {"count": len(names) - _MOST_NAMED})
    return notices
