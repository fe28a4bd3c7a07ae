"""The cases with known answers, and what this installation computes for each."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.conf import settings

from ..api.calls import CALLS
from ..pages.reopening import page_for
from ..service.requests import ByPath, values_by_path


def validation_cases() -> Iterator[tuple[str, dict[str, Any]]]:
    for path in sorted((settings.RESOURCES / "fixtures" / "validation").glob("*.jsonl")):
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), start=1):
            yield f"{path.stem}-{number}", json.loads(line)


def at_path(answer: Any, path: str) -> Any:
    """Two paths with a minus between them give their difference."""
    whole, minus, less = path.partition("-")
    if minus:
        return at_path(answer, whole) - at_path(answer, less)
    for part in path.split("."):
        answer = answer[int(part)] if part.isdigit() else answer[part]
    return answer


@dataclass(frozen=True)
class Check:
    source: str
    request: dict[str, Any]
    values: ByPath
    link: str
    path: str
    expected: float
    tolerance: float
    computed: float

    @property
    def agrees(self) -> bool:
        return abs(self.computed - self.expected) <= self.tolerance

    @property
    def is_published(self) -> bool:
        return not self.source.startswith("reference calculation")


@cache
def checks() -> tuple[Check, ...]:
    """Through the API's own functions. The code cannot change while a process lives, so once is enough."""
    found = []
    for _name, case in validation_cases():
        call = CALLS[case["endpoint"]]
        request = call.request_type(**case["request"])
        answer, link = call.answer(request).model_dump(), page_for(request)
        values = values_by_path(request)
        for path, (expected, tolerance) in case["expect"].items():
            found.append(
                Check(case["source"], case["request"], values, link, path, expected, tolerance, at_path(answer, path))
            )
    return tuple(found)
