"""Texts in the reader's language. A page asks for hundreds, and Django is slow to find the language and each text."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache

from django.utils import translation

_held: ContextVar[str | None] = ContextVar("language", default=None)


@contextmanager
def in_language(code: str | None = None) -> Iterator[None]:
    """Django's `override`, which also keeps the language at hand. With no code, it keeps the present one."""
    code = code or current_language()
    before = _held.set(code)
    try:
        with translation.override(code):
            yield
    finally:
        _held.reset(before)


def current_language() -> str | None:
    return _held.get() or translation.get_language()


def gettext(message: str) -> str:
    return _translated(current_language(), message)


@lru_cache(maxsize=8192, typed=True)
def _translated(code: str | None, message: str) -> str:
    # What is remembered outlives the request, so it must not depend on which language happens to be active.
    with translation.override(code):
        return translation.gettext(message)
