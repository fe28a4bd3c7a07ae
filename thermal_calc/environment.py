"""Reads settings from the environment. A value is taken as it is written, and one that cannot be used names itself."""

import os
import re
import warnings
from typing import Any, NoReturn

import environ

_YES, _NO = {"true", "on", "ok", "y", "yes"}, {"false", "off", "n", "no", ""}
_HOST = re.compile(r"\*|[a-z0-9._-]+|\[[0-9a-f:.]+\]", re.IGNORECASE)
_DATABASE_ENGINES = ("django.db.backends.sqlite3", "django.db.backends.postgresql")


class SettingError(Exception):
    """It is no ImproperlyConfigured, which Django's commands put aside until they fail in some other way."""


def _refuse(name: str, rule: str) -> NoReturn:
    raise SettingError(f"{name} is “{text(name)}”, but must be {rule}.")


def text(name: str) -> str:
    return os.environ.get(name, "").strip()


def flag(name: str) -> bool:
    word = text(name).lower()
    if word.isdecimal():
        return int(word) != 0
    return word in _YES if word in _YES | _NO else _refuse(name, "1 or 0")


def whole_number(name: str, default: int, *, least: int = 0) -> int:
    digits = text(name) or str(default)
    if not (digits.isdecimal() and len(digits) < 10 and int(digits) >= least):
        _refuse(name, f"a whole number, {least} or more")
    return int(digits)


def hosts(name: str) -> list[str]:
    listed = text(name).replace(",", " ").split()
    if not all(map(_HOST.fullmatch, listed)):
        _refuse(name, "host names with commas between them, and no scheme, port or path")
    return listed


def path_prefix(name: str) -> str:
    """With a slash before it and none after, or else empty."""
    if re.search(r"[\s?#]|//", text(name).strip("/")):
        _refuse(name, "a path such as /insu/")
    return f"/{text(name).strip('/')}".rstrip("/")


def database(name: str) -> dict[str, Any]:
    """Empty if it is not set. The error does not quote it, since it holds a password."""
    if not text(name):
        return {}
    try:
        with warnings.catch_warnings(action="ignore"):
            config = dict(environ.Env.db_url_config(text(name)))
    except ValueError:
        config = {}
    if config.get("ENGINE") not in _DATABASE_ENGINES:
        raise SettingError(f"{name} must be like postgres://user:password@host/name, with any odd character %-encoded.")
    return config
