"""The shape of a formula, found by calling its function with symbols in place of numbers.

What is typeset is therefore the very arithmetic that gave the number, and the two cannot drift apart.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any


def _binary(operator: str, *, reflected: bool = False) -> Callable[["Expression", Any], "Expression"]:
    def apply(self: "Expression", other: Any) -> "Expression":
        operands = (self, as_expression(other))
        return Operation(operator, operands[::-1] if reflected else operands)

    return apply


class Expression:
    __add__, __radd__ = _binary("+"), _binary("+", reflected=True)
    __sub__, __rsub__ = _binary("-"), _binary("-", reflected=True)
    __mul__, __rmul__ = _binary("*"), _binary("*", reflected=True)
    __truediv__, __rtruediv__ = _binary("/"), _binary("/", reflected=True)
    __pow__, __rpow__ = _binary("^"), _binary("^", reflected=True)

    def __neg__(self) -> "Expression":
        return Operation("negative", (self,))

    def __abs__(self) -> "Expression":
        return Operation("abs", (self,))

    def __array_ufunc__(self, function: Any, method: str, *operands: Any) -> "Expression":
        return Operation(function.__name__, tuple(map(as_expression, operands)))


@dataclass(frozen=True)
class Variable(Expression):
    """A formula's argument, by position."""

    position: int


@dataclass(frozen=True)
class Constant(Expression):
    value: float


@dataclass(frozen=True)
class Operation(Expression):
    """One of `+ - * / ^`, `negative`, `abs`, or the name of a numpy function such as `log`."""

    operator: str
    operands: tuple[Expression, ...]


def as_expression(value: Any) -> Expression:
    return value if isinstance(value, Expression) else Constant(float(value))
