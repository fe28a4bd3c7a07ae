from collections.abc import Mapping
from urllib.parse import urlencode

from django.urls import reverse

# Parts of the page that load on demand, each by a parameter of its own name.
PANELS = ("procedure", "compare")
# A form sends this, and no link has it: what the query then lacks is a field that has only now come into view.
EDITING = "editing"
# Parameters that say how to show a calculation, and are no input to it.
DISPLAY = frozenset({*PANELS, EDITING, "units", "format", "chart", "action", "working", "view"})


def link_to(name: str, query: Mapping[str, str]) -> str:
    return f"{reverse(name)}?{urlencode(query)}"
