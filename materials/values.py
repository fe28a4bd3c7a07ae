"""Reading the values that an editor types, in the form or in a sheet."""

import re
from collections.abc import Callable, Collection

from django.utils.text import slugify

from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import UnreadableError, parse_number

from .models import Product, product_title


def thickness_list(text: str, read: Callable[[str], float] = parse_number) -> list[float]:
    """`20 25 30`, `20; 25; 30` or `20, 25, 30`. A comma with no space after it is a decimal comma."""
    parts = [part for part in re.split(r"[;\s|]+|,\s+", text.strip().rstrip(",")) if part]
    for part in parts:
        if (pair := re.fullmatch(r"(\d{2,3}),([1-9]\d[05]?)", part, re.ASCII)) and int(pair[1]) < int(pair[2]):
            message = _("“%(text)s” could be one thickness or two. Write a decimal point, or a space between them.")
            raise UnreadableError(message % {"text": part})
    return sorted(set(map(read, parts)))


def free_slug(manufacturer: str, name: str, taken: Collection[str]) -> str:
    room = (Product._meta.get_field("slug").max_length or 0) - 8
    base = slugify(product_title(manufacturer, name))[:room].strip("-") or "product"
    candidates = (base if number == 1 else f"{base}-{number}" for number in range(1, len(taken) + 2))
    return next(slug for slug in candidates if slug not in taken)
