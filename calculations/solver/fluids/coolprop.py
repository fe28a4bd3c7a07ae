"""CoolProp, which is imported only once a fluid needs it."""

import ctypes
import os
import threading
from collections.abc import Callable
from functools import cache
from typing import Any

_importing = threading.Lock()


def look_up(*arguments: Any) -> Any:
    """The library's `PropsSI`."""
    with _importing:
        function = _imported()
    return function(*arguments)


@cache
def _imported() -> Callable[..., Any]:
    """This setting makes the import ten times quicker. The library announces it from C, on standard output."""
    os.environ.setdefault("COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY", "1")
    output, nowhere = os.dup(1), os.open(os.devnull, os.O_WRONLY)
    os.dup2(nowhere, 1)
    try:
        from CoolProp.CoolProp import PropsSI

        PropsSI("molar_mass", "Water")
        ctypes.CDLL(None).fflush(None)
    finally:
        os.dup2(output, 1)
        os.close(output)
        os.close(nowhere)
    return PropsSI
