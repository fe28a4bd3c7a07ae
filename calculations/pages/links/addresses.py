from collections.abc import Mapping
from functools import lru_cache
from urllib.parse import quote_plus

from django.urls import reverse

# Parts of the page that load on demand, each by a parameter of its own name.
PANELS = ("procedure", "compare")
# A form sends this, and no link has it: what the query then lacks is a field that has only now come into view.
EDITING = "editing"
# Parameters that say how to show a calculation, and are no input to it.
DISPLAY = frozenset({*PANELS, EDITING, "units", "format", "chart", "action", "working", "view"})


# A page writes a dozen links, from much the same words.
_quoted = lru_cache(maxsize=512)(quote_plus)


def query_text(query: Mapping[str, str]) -> str:
    return "&".join([f"{_quoted(name)}={_quoted(str(text))}" for name, text in query.items()])


def link_to(name: str, query: Mapping[str, str]) -> str:
    return f"{reverse(name)}?{query_text(query)}"
