"""Heavy requests take turns, so that they cannot hold up the light ones.

No list says which requests are heavy: any is, once it has used its share of the processor. Each process runs one at a
time and lets a few more wait. The rest are refused, and so is one that outlasts its time.
"""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from django.conf import settings
from django.db import connection

from .language import gettext as _

# Several times what a usual page takes.
_LIGHT_SECONDS = 0.15
_TURN_SECONDS = 0.25
_FIRST_WAIT_SECONDS = 3.0
_RETRY_SECONDS = 5

_turn, _counting = threading.Lock(), threading.Lock()
_admitted: set["Budget"] = set()


class OverBudgetError(Exception):
    """The text says why, and what to do, in the reader's language."""

    retry_after = _RETRY_SECONDS


class Budget:
    """One request's."""

    def __init__(self) -> None:
        self.seconds: float = settings.HEAVY_SECONDS
        self._started = 0.0
        self._light_until: float | None = None
        self._turn_ends: float | None = None

    def check(self, *, is_heavy: bool = False) -> None:
        """Between two steps of the work. It may wait for a turn, or raise OverBudgetError."""
        if self._light_until is None:
            # It counts from here, so that a library's import on first use makes no page heavy.
            self._light_until = time.thread_time() + _LIGHT_SECONDS
        if self._turn_ends is None:
            if is_heavy or time.thread_time() > self._light_until:
                self._join()
        elif time.monotonic() > self._turn_ends:
            self._give_way()

    def _join(self) -> None:
        with _counting:
            if len(_admitted) >= settings.HEAVY_REQUESTS:
                raise _busy()
            _admitted.add(self)
        self._started = time.monotonic()
        self._take_turn(_FIRST_WAIT_SECONDS)

    def _give_way(self) -> None:
        seconds_left = self._started + self.seconds - time.monotonic()
        if seconds_left <= 0:
            message = _("It was stopped at the limit of %(seconds)s seconds. Make it simpler, or try again later.")
            raise OverBudgetError(message % {"seconds": f"{self.seconds:.0f}"})
        self._turn_ends = None
        _turn.release()
        # A lock has no queue, so without this pause the same thread would take it straight back.
        time.sleep(0.001)
        self._take_turn(seconds_left)

    def _take_turn(self, patience_s: float) -> None:
        if connection.vendor == "postgresql" and not connection.in_atomic_block:
            # There are few connections, and light requests need them meanwhile.
            connection.close()
        if not _turn.acquire(timeout=patience_s):
            raise _busy()
        self._turn_ends = time.monotonic() + _TURN_SECONDS

    def end(self) -> None:
        if self._turn_ends is not None:
            _turn.release()
        with _counting:
            _admitted.discard(self)


def _busy() -> OverBudgetError:
    message = _("The server is busy with other long calculations. Try again in %(seconds)s seconds.")
    return OverBudgetError(message % {"seconds": _RETRY_SECONDS})


_current: ContextVar[Budget | None] = ContextVar("budget", default=None)


@contextmanager
def budgeted() -> Iterator[Budget]:
    budget = Budget()
    before = _current.set(budget)
    try:
        yield budget
    finally:
        _current.reset(before)
        budget.end()


def take_turn(*, is_heavy: bool = False) -> None:
    """For long work outside the solver, which asks for itself. A command or a background job has no budget."""
    if budget := _current.get():
        budget.check(is_heavy=is_heavy)
