"""What programs can rely on in the Python names, the commands and the OpenAPI, as plain data."""

import dataclasses
import dis
import inspect
from collections.abc import Mapping
from functools import cached_property
from itertools import count

from django.core.management import BaseCommand, get_commands, load_command_class

COMMANDS = ("serve", "worker", "line-list", "backup", "restore")


def _default(value):
    """An object's repr shows its internals, which may change."""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return repr(float(value))
    return repr(value) if value is None or isinstance(value, bool | str | tuple) else "an object"


def _parameters(function):
    return [
        {"name": one.name, "kind": one.kind.name.lower()}
        | ({} if one.default is one.empty else {"default": _default(one.default)})
        for one in inspect.signature(function).parameters.values()
        if one.name != "self"
    ]


def python_name(thing, exported):
    if isinstance(thing, Mapping):
        return {"keys": list(thing)}
    if not inspect.isclass(thing):
        return {"parameters": _parameters(thing)}
    fields = [field.name for field in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
    # An attribute that `__init__` sets is on no class.
    assigned = [
        step.argval
        for base in thing.__mro__
        if inspect.isfunction(base.__init__)
        for step in dis.get_instructions(base.__init__)
        if step.opname == "STORE_ATTR"
    ]
    names = {name for name in (*dir(thing), *fields, *assigned) if name[0] != "_" and not hasattr(Exception, name)}
    methods = {name for name in names - set(fields) if inspect.isroutine(getattr(thing, name, None))}
    # It has `__get__` alone, as a built-in method has, but is read like a field.
    methods -= {name for name in methods if isinstance(getattr(thing, name), cached_property)}
    return {
        "parameters": _parameters(thing),
        "bases": [
            base.__name__ for base in thing.__mro__[1:-1] if base.__name__ in exported or base.__module__ == "builtins"
        ],
        "fields": sorted(names - methods),
        "methods": {name: _parameters(getattr(thing, name)) for name in sorted(methods)},
    }


def command_arguments(command):
    """By flag, or by position. Those that Django gives every command are left out."""
    module = command.replace("-", "_")
    parser = load_command_class(get_commands()[module], module).create_parser("thermal-calc", module)
    djangos = {flag for action in BaseCommand().create_parser("", "")._actions for flag in action.option_strings}
    found, positions = {}, count(1)
    for action in parser._actions:
        for name in sorted(set(action.option_strings or [f"argument {next(positions)}"]) - djangos):
            found[name] = {
                "takes_value": action.nargs != 0,
                "required": action.required,
                "choices": action.choices and list(action.choices),
                # The number of workers follows the machine.
                "default": None if name == "--workers" else action.default or None,
            }
    return found


def without_wording(part):
    """An OpenAPI document, less its descriptions and examples."""
    if isinstance(part, list):
        return [without_wording(one) for one in part]
    if not isinstance(part, dict):
        return part
    return {
        key: {name: without_wording(one) for name, one in value.items()}
        if key == "properties"
        else without_wording(value)
        for key, value in part.items()
        if key not in ("title", "summary", "description", "example", "x-example-path")
    }
