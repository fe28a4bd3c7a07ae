"""What a link to a correlation or a problem means by leaving a parameter out. Never change a released value."""

import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

_EVERY_PAGE = {"mode": "evaluate", "points": 21}


@cache
def _released() -> dict[str, dict[str, Any]]:
    return json.loads(Path(__file__).with_name("omitted.json").read_text(encoding="utf-8"))


def omitted_on(page: str) -> Mapping[str, Any]:
    return _EVERY_PAGE | _released().get(page, {})
