"""Lets whoever runs a long calculation pause it or stop it. Left alone, nothing does."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_pacer: ContextVar[Callable[[], None] | None] = ContextVar("pacer", default=None)


@contextmanager
def paced_by(pacer: Callable[[], None]) -> Iterator[None]:
    """It is called before each root search. It may wait, or raise."""
    before = _pacer.set(pacer)
    try:
        yield
    finally:
        _pacer.reset(before)


def pace() -> None:
    if pacer := _pacer.get():
        pacer()
