"""The `thermal-calc` command, which is Django's `manage.py` under the project's name."""

import os
import sys

import django
from django.core.management import CommandError, execute_from_command_line

from . import __version__
from .environment import SettingError

# Django's checks import every page, which these have no use for.
_UNCHECKED = ("createsuperuser", "changepassword", "axes_reset")


def own_command(*arguments: str) -> list[str]:
    return [sys.executable, "-P", "-m", "thermal_calc", *arguments]


def _prepare_database() -> None:
    """An admin may be created before the first start."""
    django.setup()
    from .database import prepare_database

    prepare_database()


def main() -> None:
    if sys.argv[1:] in (["--version"], ["version"]):
        print(__version__)
        return
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "thermal_calc.settings")
    # A command is a module, whose name cannot have a hyphen.
    words = ["line_list" if word == "line-list" and at < 3 else word for at, word in enumerate(sys.argv)]
    if words[1:] and words[1] in _UNCHECKED:
        words.insert(2, "--skip-checks")
    try:
        if sys.argv[1:2] == ["createsuperuser"]:
            _prepare_database()
        execute_from_command_line(words)
    except (SettingError, CommandError) as error:
        sys.exit(str(error))
