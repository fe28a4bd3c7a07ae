"""One row of a list, from its reading to its results."""

from dataclasses import dataclass, field
from typing import Any

from ..reference.pipe_sizes import PipeSize
from .results import Results

OK, WARNING, SKIPPED, ERROR = STATUSES = ("ok", "warning", "skipped", "error")
_NO_RESULTS = Results()


@dataclass(slots=True)
class Line:
    # As the spreadsheet shows it.
    number: int
    # In SI, by meaning. What the row leaves blank is absent.
    values: dict[str, Any]
    status: str = OK
    messages: list[str] = field(default_factory=list)
    nominal: PipeSize | None = None
    results: Results = _NO_RESULTS
    # It is calculated, but kept out of every total.
    is_hidden: bool = False

    def flag(self, status: str, message: str) -> None:
        self.status = max(self.status, status, key=STATUSES.index)
        if message not in self.messages:
            self.messages.append(message)

    @property
    def pending(self) -> bool:
        return self.status in (OK, WARNING)

    @property
    def counts(self) -> bool:
        return self.pending and not self.is_hidden
