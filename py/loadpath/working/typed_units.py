"""A product of values, substituted in the units in which the student typed them."""

import math

from loadpath.problem.positions import Converted
from loadpath.working.expression import (
    Expr,
    Named,
    Power,
    Product,
    Quotient,
    Symbols,
    Term,
    Verbatim,
)
from loadpath.working.numbers import rank


def in_typed_units(expression: Expr) -> Expr | None:
    """With one factor at the end for the conversion. None for a sum, which needs one unit."""
    if not typed_in(expression) or not expression.value:
        return None
    if not (typed := _typed(expression)):
        return None
    factor = rank(float(expression.value) / float(typed.value))
    if math.isclose(factor, 1):
        return typed
    return typed * Term("", factor, 5) if factor > 1 else typed / Term("", rank(1 / factor), 5)


def typed_in(expression: Expr) -> list[Converted]:
    values = (term.value for term in expression.terms() if term.symbol)
    return [value for value in values if isinstance(value, Converted) and value.written]


def _typed(part: Expr) -> Expr | None:
    if not typed_in(part):
        return part
    match part:
        case Term(value=Converted(written=(number, unit))):
            return Symbols(Term("", number), Verbatim(unit)).giving(number)
        case Named():
            return _typed(part.inside)
        case Power() if not typed_in(part.exponent) and (base := _typed(part.base)):
            return base**part.exponent
        case Product() | Quotient():
            first, second = map(_typed, part.inner())
            return type(part)(first, second) if first and second else None
    return None
