"""A formula: one function for numbers and arrays alike, with its symbol, unit, title and equation number."""

import inspect
from collections.abc import Callable
from functools import cache, cached_property, reduce
from operator import add

from ..numerics.arrays import Values
from .expressions import Expression, Variable, as_expression

# Symbols that make poor identifiers, by the parameter that stands for each.
_LOOK_ALIKES = {"length": "l", "invested": "I"}


class Formula:
    """Symbols are spelled as identifiers: `theta_s` is θ with the subscript s, `Delta_theta` is Δθ, and
    `L_over_D` is L/D.

    The function's parameters are the symbols of its arguments. Those with defaults are constants, such as `pi`.
    """

    def __init__(
        self,
        function: Callable[..., Values],
        symbol: str,
        unit: str,
        title: str,
        equation: str = "",
        symbols: tuple[str, ...] | None = None,
        shown: Callable[..., Values] | None = None,
    ) -> None:
        self.function = function
        self.symbol = symbol
        self.unit = unit
        self.title = title
        self.equation = equation
        self.shown = shown or function
        self.parameters = tuple(inspect.signature(self.shown).parameters)
        self.symbols = symbols or tuple(_LOOK_ALIKES.get(name, name.replace("_over_", "/")) for name in self.parameters)
        self.constants: tuple[float, ...] = self.shown.__defaults__ or ()
        self.inputs = self.parameters[: len(self.parameters) - len(self.constants)]

    def __call__(self, *arguments: Values) -> Values:
        return self.function(*arguments)

    @cached_property
    def expression(self) -> Expression:
        return as_expression(self.shown(*map(Variable, range(len(self.symbols)))))

    def citing(self, equation: str, unit: str | None = None) -> "Formula":
        """The same arithmetic, as another clause or standard numbers it."""
        return Formula(self.function, self.symbol, unit or self.unit, self.title, equation, self.symbols, self.shown)

    def computed_by(self, library: Callable[..., Values]) -> "Formula":
        """Shown as written, but evaluated by a library's function, which takes the same inputs."""
        return Formula(library, self.symbol, self.unit, self.title, self.equation, self.symbols, self.shown)


def formula(symbol: str, unit: str, title: str, equation: str = "") -> Callable[[Callable[..., Values]], Formula]:
    return lambda function: Formula(function, symbol, unit, title, equation)


@cache
def renamed(original: Formula, symbol: str, inputs: tuple[str, ...] = ()) -> Formula:
    """A formula under other symbols, such as those of one particular layer."""
    symbols = inputs + original.symbols[len(inputs) :]
    return Formula(original.function, symbol, original.unit, original.title, original.equation, symbols, original.shown)


@cache
def in_unit(original: Formula, unit: str) -> Formula:
    """For a formula whose unit depends on whether the face is reckoned per metre, per square metre or whole."""
    return original.citing(original.equation, unit)


@cache
def summation(symbol: str, unit: str, title: str, equation: str, terms: tuple[str, ...]) -> Formula:
    return Formula(lambda *values: reduce(add, values), symbol, unit, title, equation, terms)
