"""Builds SVG as escaped text.

Colours are attributes, so that a drawing stands alone in a PDF. On a page the stylesheet overrides them by class.
"""

import re
from functools import lru_cache
from html import escape

from django.utils.safestring import SafeString, mark_safe

INK, MUTED, GRID, PAPER = "#1c2530", "#56616e", "#dde2e8", "#ffffff"
_NOT_XML = re.compile("[\x00-\x1f\ufffe\uffff]")


# Most are the same in every drawing.
@lru_cache(maxsize=2048, typed=True)
def _attribute(key: str, value: object) -> str:
    written = f"{value:.1f}" if isinstance(value, float) else _escape(str(value))
    return f' {key.rstrip("_").replace("_", "-")}="{written}"'


def _attributes(attributes: dict[str, object]) -> str:
    return "".join([_attribute(key, value) for key, value in attributes.items() if value is not None])


def _escape(content: str) -> str:
    return escape(_NOT_XML.sub("", content))


def element(name: str, *children: str, **attributes: object) -> str:
    """Children are markup already. In an attribute's name `_` stands for `-`, and a trailing one is dropped."""
    return f"<{name}{_attributes(attributes)}>{''.join(children)}</{name}>"


def text(content: str, x: float, y: float, *, muted: bool = False, anchor: str = "start", **attributes: object) -> str:
    colour = f'fill="{MUTED}" class="muted"' if muted else f'fill="{INK}" class="ink"'
    place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"'
    return f"<text {place} {colour}{_attributes(attributes)}>{_escape(content)}</text>"


def picture(width: int, height: int, description: str, *children: str) -> SafeString:
    attributes = {"xmlns": "http://www.w3.org/2000/svg", "viewBox": f"0 0 {width} {height}", "font_size": 13}
    return mark_safe(element("svg", *children, role="img", aria_label=description, **attributes))
