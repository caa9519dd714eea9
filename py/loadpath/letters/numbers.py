"""Numbers that carry a formula. A method takes its decisions by their values, as it always does.

Arithmetic only notes what was done. The algebra follows when a formula is wanted, so the many
numbers that serve for tolerances and drawing cost none.
"""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any

from loadpath.letters.formulas import ZERO, Algebra, Formula, decimal, negated, of_ratio
from loadpath.letters.polynomials import PI, letter
from loadpath.letters.ratios import ratio
from loadpath.problem.exact import Exact
from loadpath.working.values import Worked, is_worked

# Gives a formula from the algebra and the operands' formulas, or None if there is none.
Rule = Callable[..., Formula | None]

_MULTIPLES_OF_PI = ((1, 1, 1), (1, 1, 2), (1, 2, 1), (2, 1, 1), (1, 4, 2), (4, 1, 2))
_LONGEST_CONSTANT = 5
_LARGEST_DENOMINATOR = 10_000


@lru_cache(maxsize=512)
def constant(number: float) -> Formula | None:
    """A plain number is exact only if it is, to its last bit, a short decimal or fraction.

    That is how a constant is written in a method or by a student. The letters' values are chosen
    so that nothing which has lost its letters can be one.
    """
    if not math.isfinite(number):
        return None
    for top, bottom, power in _MULTIPLES_OF_PI:
        if number == top * math.pi**power / bottom:
            return of_ratio(ratio(top, bottom, power * letter(PI)))
    short = f"{number:.{_LONGEST_CONSTANT}g}"
    near = (
        Fraction(short)
        if float(short) == number
        else Fraction(number).limit_denominator(_LARGEST_DENOMINATOR)
    )
    fits = float(near) == number and (float(short) == number or abs(number) < 1e3)
    return of_ratio(ratio(near.numerator, near.denominator)) if fits else None


def _same(_: Algebra, formula: Formula) -> Formula:
    return formula


def _negated(_: Algebra, formula: Formula) -> Formula:
    return negated(formula)


def _arithmetic(
    operation: Callable[[float, Any], Any],
    rule: Rule,
    neutral: tuple[float, ...] = (),
    wiping: tuple[float, ...] = (),
    reflected: bool = False,
) -> Any:
    """As for `Worked`: a `neutral` operand changes only the sign, and a `wiping` one leaves 0."""

    def noted(self: "Lettered", other: Any) -> Any:
        number = operation(self, other)
        if type(number) is not float or (type(other) is not Lettered and other in wiping):
            return number
        result = Lettered(number)
        result.algebra, result.repeats = self.algebra, False
        result.origin = (rule, other, self) if reflected else (rule, self, other)
        if isinstance(other, Worked) and other.sources is not None:
            mine = self.sources is not None
            result.sources = (self, other) if mine else (other,)
            result.repeats = not mine and self in neutral and (reflected or number == other)
        elif self.sources is None:
            result.sources = None
        else:
            result.sources, result.repeats = (self,), other in neutral
        return result

    return noted


class Lettered(Worked, Exact):
    """`origin` is its formula, or else the rule and the operands that will give it."""

    __slots__ = ("algebra", "origin")
    algebra: Algebra
    origin: Any

    __add__ = __radd__ = _arithmetic(float.__add__, Algebra.sum, (0,))
    __sub__ = _arithmetic(float.__sub__, Algebra.difference, (0,))
    __rsub__ = _arithmetic(float.__rsub__, Algebra.difference, (0,), reflected=True)
    __mul__ = __rmul__ = _arithmetic(float.__mul__, Algebra.product, (1, -1), (0,))
    __truediv__ = _arithmetic(float.__truediv__, Algebra.quotient, (1, -1), (math.inf,))
    __rtruediv__ = _arithmetic(float.__rtruediv__, Algebra.quotient, (), (0,), reflected=True)
    __pow__ = _arithmetic(float.__pow__, Algebra.power)

    def __neg__(self) -> float:
        result = lettered(-float(self), self.algebra, (_negated, self))
        if self.sources is not None:
            result.sources, result.repeats = (self,), True
        return result

    def __reduce__(self) -> Any:
        return float, (float(self),)

    def __deepcopy__(self, _: object) -> "Lettered":
        return self

    def has_letters(self) -> bool:
        formula = formula_of(self)
        return formula is None or formula.has_letters

    def untraced(self, is_rough: bool) -> "Lettered":
        rule = (lambda _, formula: formula._replace(is_rough=True)) if is_rough else _same
        return lettered(self, self.algebra, (rule, self))

    def standing_for(self, number: float) -> float:
        return lettered(number, self.algebra, (_same, self))

    def anew(self) -> Worked:
        return self.untraced(False)

    def as_function(self, number: float, arguments: Sequence[float]) -> float:
        def rule(_: Algebra, *formulas: Formula) -> Formula | None:
            return None if any(each.has_letters for each in formulas) else decimal(number)

        result = lettered(number, self.algebra, (rule, *arguments))
        result.sources = tuple(filter(is_worked, arguments)) or None
        return result

    def as_root(self, root: float, polynomial: Sequence[float], length: float) -> float:
        share = root / float(length)

        def rule(algebra: Algebra, *terms: Formula) -> Formula | None:
            return algebra.zero_of(share, list(terms))

        terms = [coefficient * length**power for power, coefficient in enumerate(polynomial)]
        place: float = lettered(share, self.algebra, (rule, *terms)) * length
        return place


def lettered(number: float, algebra: Algebra, origin: object) -> Lettered:
    """As data, which nobody has worked out."""
    result = Lettered(number)
    result.algebra, result.origin, result.sources, result.repeats = algebra, origin, None, False
    return result


def formula_of(number: float) -> Formula | None:
    """None if it has no closed form, or one that is too long."""
    if type(number) is not Lettered:
        return constant(float(number)) if number else ZERO
    # A chain of arithmetic may be longer than Python's stack.
    waiting = [number]
    while waiting:
        top = waiting[-1]
        if type(top.origin) is not tuple:
            waiting.pop()
            continue
        formulas = []
        for operand in top.origin[1:]:
            if type(operand) is not Lettered:
                formulas.append(constant(float(operand)))
            elif type(operand.origin) is tuple:
                waiting.append(operand)
            else:
                formulas.append(operand.origin)
        if waiting[-1] is top:
            try:
                top.origin = None if None in formulas else top.origin[0](top.algebra, *formulas)
            except (ArithmeticError, ValueError, IndexError):
                top.origin = None
    found: Formula | None = number.origin
    return found
