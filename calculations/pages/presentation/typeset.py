"""A recorded step as three pieces of one equation: the formula, the formula with its numbers, and the result."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import NamedTuple

from ...solver.working import Constant, Expression, Formula, Operation, Step, Variable
from .notations import PlainText

DIGITS = 5
# The printed numbers, keyed into a calculator, give the printed result to within this fraction of it.
_REPRODUCIBLE = 1e-4

_SUM, _PRODUCT, _POWER, _ATOM = range(4)


@dataclass
class Equation:
    symbol: str
    formula: str
    substituted: str
    result: str


def typeset(step: Step, notation: PlainText, decimal_mark: str = ".") -> Equation:
    symbol, formula, blanks = _layouts(step.formula, notation, decimal_mark)
    # A difference of two close numbers needs more of their digits than usual.
    for digits in range(DIGITS, 18):
        numbers = [_number(value, digits, notation, decimal_mark) for value in step.arguments]
        if _gives_the_result(step, [one.rounded for one in numbers]):
            break
    substituted = blanks.format(*[one.as_operand for one in numbers])
    return Equation(symbol, formula, substituted, number(step.value, notation, decimal_mark))


def in_symbols(formula: Formula, notation: PlainText, decimal_mark: str = ".") -> str:
    symbol, written, _blanks = _layouts(formula, notation, decimal_mark)
    return notation.operation(symbol, "=", written) if symbol else written


def _gives_the_result(step: Step, arguments: list[float]) -> bool:
    try:
        return bool(abs(step.formula.shown(*arguments) - step.value) <= _REPRODUCIBLE * abs(step.value))
    except (ArithmeticError, TypeError):
        return False


def number(value: float, notation: PlainText, decimal_mark: str = ".", digits: int = DIGITS) -> str:
    return _number(value, digits, notation, decimal_mark).alone


class _Number(NamedTuple):
    rounded: float
    alone: str
    as_operand: str


# One step's result is the next one's operand, and each iteration repeats the given values.
@lru_cache(maxsize=1024)
def _number(value: float, digits: int, notation: PlainText, decimal_mark: str) -> _Number:
    text = f"{value + 0.0:.{digits}g}"
    mantissa, _e, exponent = text.removeprefix("-").partition("e")
    written = notation.number(mantissa.replace(".", decimal_mark), int(exponent) if exponent else None)
    if value < 0:
        written = notation.negative(written)
    return _Number(float(text), written, notation.brackets(written) if value < 0 or exponent else written)


def _operand_symbol(name: str, notation: PlainText) -> str:
    return notation.brackets(notation.symbol(name)) if "/" in name else notation.symbol(name)


@cache
def _layouts(formula: Formula, notation: PlainText, decimal_mark: str) -> tuple[str, str, str]:
    """The result's symbol, the formula in symbols, and the formula with a blank for each number."""
    symbols = [_operand_symbol(name, notation) for name in formula.symbols]
    blanks = [symbols[at] if name == "pi" else f"{{{at}}}" for at, name in enumerate(formula.symbols)]
    in_symbols, with_blanks = (
        _Layout(notation, names, decimal_mark).write(formula.expression) for names in (symbols, blanks)
    )
    return notation.symbol(formula.symbol) if formula.symbol else "", in_symbols, with_blanks


@dataclass(frozen=True)
class _Layout:
    notation: PlainText
    variables: Sequence[str]
    decimal_mark: str

    def write(self, expression: Expression, binding: int = _SUM) -> str:
        """In brackets, if it binds less tightly than its place needs."""
        written, strength = self._written(expression)
        return self.notation.brackets(written) if strength < binding else written

    def _written(self, expression: Expression) -> tuple[str, int]:
        notation = self.notation
        match expression:
            case Variable(position):
                return self.variables[position], _ATOM
            case Constant(value):
                strength = _SUM if value < 0 else _PRODUCT if "e" in f"{value:.10g}" else _ATOM
                return number(value, notation, self.decimal_mark, 10), strength
            case Operation("+" | "-" as operator, (left, right)):
                return notation.operation(self.write(left), operator, self.write(right, _PRODUCT)), _SUM
            case Operation("*", (left, right)):
                return notation.operation(self.write(left, _PRODUCT), "*", self.write(right, _PRODUCT)), _PRODUCT
            case Operation("/", (top, bottom)):
                over, under = (_SUM, _SUM) if notation.two_dimensional else (_PRODUCT, _POWER)
                return notation.fraction(self.write(top, over), self.write(bottom, under)), _PRODUCT
            case Operation("^", (base, exponent)):
                return notation.power(self.write(base, _ATOM), self._exponent(exponent)), _POWER
            case Operation("cbrt", (base,)):
                return notation.power(self.write(base, _ATOM), notation.ratio(1, 3)), _POWER
            case Operation("negative", (operand,)):
                return notation.negative(self.write(operand, _PRODUCT)), _PRODUCT
            case Operation(name, (argument,)):
                return notation.function(name, self.write(argument)), _ATOM
        raise TypeError(f"Cannot typeset {expression!r}.")

    def _exponent(self, exponent: Expression) -> str:
        if isinstance(exponent, Constant) and round(exponent.value, 1) != exponent.value:
            ratio = Fraction(exponent.value).limit_denominator(30)
            # Sources print 0.24 and 0.45, never 6/25 and 9/20.
            if float(ratio) == exponent.value and ratio.denominator not in (20, 25):
                return self.notation.ratio(ratio.numerator, ratio.denominator)
        return self.write(exponent, _SUM if self.notation.two_dimensional else _ATOM)
