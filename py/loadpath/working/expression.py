"""Expressions that give a formula, its substituted numbers and its value from one tree."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping

from loadpath.problem.exact import applied, first_exact, sqrt
from loadpath.working.values import derived


class Expr:
    value: float

    def again(self, swaps: "Swaps") -> float:
        """The arithmetic done again, with some parts exchanged for other numbers."""
        return swaps[self] if self in swaps else self._redone(swaps)

    def _redone(self, swaps: "Swaps") -> float:
        return float(self.value)

    def giving(self, number: float) -> "Expr":
        """As the arithmetic of a number that is in use already, so that the two are one value."""
        self.value = number
        return self

    def inner(self) -> list["Expr"]:
        return [part for part in vars(self).values() if isinstance(part, Expr)]

    def parts(self) -> Iterator["Expr"]:
        """Itself, and all that is inside it."""
        yield self
        for part in self.inner():
            yield from part.parts()

    def terms(self) -> list["Term"]:
        return list(dict.fromkeys(part for part in self.parts() if isinstance(part, Term)))

    def __add__(self, other: "Expr | float") -> "Expr":
        return Sum([*addends_of(self), (1, expr(other))])

    def __radd__(self, other: float) -> "Expr":
        return expr(other) + self

    def __sub__(self, other: "Expr | float") -> "Expr":
        return Sum([*addends_of(self), (-1, expr(other))])

    def __rsub__(self, other: float) -> "Expr":
        return expr(other) - self

    def __neg__(self) -> "Expr":
        return Sum([(-1, self)])

    def __mul__(self, other: "Expr | float") -> "Expr":
        return Product(self, expr(other))

    def __rmul__(self, other: float) -> "Expr":
        return Product(expr(other), self)

    def __truediv__(self, other: "Expr | float") -> "Expr":
        return Quotient(self, expr(other))

    def __rtruediv__(self, other: float) -> "Expr":
        return Quotient(expr(other), self)

    def __pow__(self, other: "Expr | float") -> "Expr":
        return Power(self, expr(other))


Swaps = Mapping[Expr, float]


class Term(Expr):
    """A number, with the symbol that stands for it in formulas. It has at least `digits`."""

    def __init__(self, symbol: str, value: float, digits: int = 0) -> None:
        self.symbol = symbol
        self.value = value
        self.digits = digits


class Verbatim(Expr):
    """Printed the same in the formula and the substitution: π, the 2/3 of a power, a variable."""

    def __init__(self, text: str, value: float = 1) -> None:
        self.text = text
        self.value = value


class Unknown(Verbatim):
    """A symbol in an equation that is still to be solved. `value` is what it turns out to be."""


class Named(Expr):
    """A symbol in the formula that is written out in the substitution, such as a Σ."""

    def __init__(self, symbol: str, inside: Expr) -> None:
        self.symbol = symbol
        self.inside = inside
        self.value = inside.value

    def _redone(self, swaps: Swaps) -> float:
        return self.inside.again(swaps)


class Sum(Expr):
    def __init__(self, addends: list[tuple[int, Expr]]) -> None:
        self.addends = addends
        self.value = settled_sum([sign * addend.value for sign, addend in addends])

    def inner(self) -> list[Expr]:
        return [addend for _, addend in self.addends]

    def _redone(self, swaps: Swaps) -> float:
        return settled_sum([sign * addend.again(swaps) for sign, addend in self.addends])


class Product(Expr):
    def __init__(self, left: Expr, right: Expr) -> None:
        self.left, self.right = left, right
        self.value = left.value * right.value

    def _redone(self, swaps: Swaps) -> float:
        return self.left.again(swaps) * self.right.again(swaps)


class Quotient(Expr):
    def __init__(self, top: Expr, bottom: Expr) -> None:
        self.top, self.bottom = top, bottom
        self.value = top.value / bottom.value

    def _redone(self, swaps: Swaps) -> float:
        return self.top.again(swaps) / self.bottom.again(swaps)


class Power(Expr):
    def __init__(self, base: Expr, exponent: Expr) -> None:
        self.base, self.exponent = base, exponent
        pair = base.value, exponent.value
        self.value = derived(pair[0] ** pair[1] if first_exact(pair) else math.pow(*pair), pair)

    def _redone(self, swaps: Swaps) -> float:
        return math.pow(self.base.again(swaps), self.exponent.again(swaps))


class Root(Expr):
    def __init__(self, inside: Expr) -> None:
        self.inside = inside
        self.value = derived(sqrt(inside.value), [inside.value])

    def _redone(self, swaps: Swaps) -> float:
        return math.sqrt(self.inside.again(swaps))


_FUNCTIONS: dict[str, Callable[..., float]] = {
    "min": min,
    "max": max,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}


class Call(Expr):
    """A named function. Angles are in degrees."""

    def __init__(self, name: str, *arguments: Expr | float) -> None:
        self.name = name
        self.arguments = [expr(argument) for argument in arguments]
        values = [argument.value for argument in self.arguments]
        self.value = derived(applied(_FUNCTIONS[name], *values), values)

    def inner(self) -> list[Expr]:
        return self.arguments

    def _redone(self, swaps: Swaps) -> float:
        return _FUNCTIONS[self.name](*(argument.again(swaps) for argument in self.arguments))


class Symbols(Expr):
    """Symbols side by side with no sign between them, and no value: Σ∫ mM/EI dx."""

    value = 1.0

    def __init__(self, *symbols: Expr | str) -> None:
        self.symbols = [Verbatim(each) if isinstance(each, str) else each for each in symbols]


PI = Verbatim("π", math.pi)


def expr(value: Expr | float) -> Expr:
    return value if isinstance(value, Expr) else Term("", value)


def evaluated(expression: Expr, swaps: Swaps) -> float:
    """NaN, which is near nothing, where the exchanged numbers give no value."""
    try:
        return expression.again(swaps)
    except (ArithmeticError, ValueError):
        return math.nan


def total(addends: Iterable[Expr | float]) -> Expr:
    """A sum as it is written by hand: 5 − 3, not 5 + (−3)."""
    signed = [
        (1, addend) if isinstance(addend, Expr) else (-1 if addend < 0 else 1, expr(abs(addend)))
        for addend in addends
    ]
    if len(signed) == 1 and signed[0][0] > 0:
        return signed[0][1]
    return Sum(signed) if signed else expr(0)


def settled_sum(values: list[float]) -> float:
    """A sum in which what cancels is exactly zero, not rounding noise."""
    value = math.fsum(values)
    if not value or abs(value) <= 1e-10 * max(map(math.fabs, values)):
        return derived(0.0, values)
    counted = [each for each in values if each]
    if len(counted) == 1:
        return counted[0] + 0.0
    return derived(sum(counted) if first_exact(counted) else value, values)


def signed_sum(addends: Iterable[tuple[float, Expr]]) -> Expr:
    """Each addend is added or taken away by the sign of its number, and left out if that is 0."""
    signed = [(1 if sign > 0 else -1, addend) for sign, addend in addends if sign]
    if len(signed) == 1 and signed[0][0] > 0:
        return signed[0][1]
    return Sum(signed) if signed else expr(0)


def linear(terms: Iterable[tuple[float, Expr | None]], digits: int = 0) -> Expr:
    """Coefficients times symbols, as written by hand: 2 a − b + 5. None stands for a constant."""

    def addend(size: float, symbol: Expr | None) -> Expr:
        if symbol is None:
            return Term("", size, digits)
        return symbol if math.isclose(size, 1) else Term("", size, digits) * symbol

    return signed_sum((factor, addend(abs(factor), symbol)) for factor, symbol in terms)


def series(coefficients: Iterable[float], variable: str = "x", digits: int = 0) -> Expr:
    """A polynomial, whose coefficients run from the constant upward."""
    x = Verbatim(variable)
    powers = (
        (c, x**power if power > 1 else x if power else None) for power, c in enumerate(coefficients)
    )
    return linear(powers, digits)


def addends_of(expression: Expr) -> list[tuple[int, Expr]]:
    return expression.addends if isinstance(expression, Sum) else [(1, expression)]
