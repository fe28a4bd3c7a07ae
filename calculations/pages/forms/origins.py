"""Where a form's values come from. Each origin has its own answer for a parameter that the query lacks."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from ...service.requests import ByPath


class Unstated(NamedTuple):
    """A field that the query says nothing of."""

    # Its name, with any circumstance that its meaning depends on.
    key: str
    path: str | None
    # The text that a new calculation starts from, and what the request means by leaving the field out.
    start: str
    request_default: Any


class Origin(Protocol):
    def value_of(self, field: Unstated) -> Any: ...


class Visitor:
    """Someone at the form. A field that comes into view has its starting value, which any release may change."""

    def value_of(self, field: Unstated) -> Any:
        return field.start


@dataclass(frozen=True)
class Link:
    """A link means the same in every release."""

    omitted: Mapping[str, Any]

    def value_of(self, field: Unstated) -> Any:
        return self.omitted.get(field.key, field.request_default)


@dataclass(frozen=True)
class Reopened:
    """A request that is being turned back into its page."""

    values: ByPath

    def value_of(self, field: Unstated) -> Any:
        if field.path is None:
            return field.start
        # A part that the request lacks, such as its bridges, has no defaults either.
        lacks_the_part = self.values.get(field.path.partition(".")[0], True) is None
        return self.values.get(field.path, None if lacks_the_part else field.request_default)
