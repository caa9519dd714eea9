"""Polynomials as coefficients, from the constant upward."""

import math
from collections.abc import Sequence
from itertools import zip_longest

from loadpath.problem.exact import first_exact

Polynomial = Sequence[float]

# What is left of terms that cancel to within this share of their size is rounding.
_CANCELLED = 1e-11


def value_at(polynomial: Polynomial, x: float) -> float:
    value = size = 0.0
    for coefficient in reversed(polynomial):
        value = value * x + coefficient
        size = size * x + abs(coefficient)
    return value if abs(value) > _CANCELLED * size else 0.0


def net(first: float, second: float) -> float:
    """The sum, or exactly 0 if the two cancel."""
    value = first + second
    return value if abs(value) > _CANCELLED * (abs(first) + abs(second)) else 0.0


def trimmed(polynomial: Polynomial) -> list[float]:
    coefficients = list(polynomial)
    while coefficients and not coefficients[-1]:
        coefficients.pop()
    return coefficients


def derivative(polynomial: Polynomial) -> list[float]:
    return [power * polynomial[power] for power in range(1, len(polynomial))]


def integral(polynomial: Polynomial, constant: float = 0.0, factor: float = 1.0) -> list[float]:
    result = [constant]
    for coefficient in polynomial:
        result.append(factor * coefficient / len(result))
    return result


def added(first: Polynomial, second: Polynomial, factor: float = 1.0) -> list[float]:
    """`first` plus `factor` times `second`."""
    return [net(a, factor * b) for a, b in zip_longest(first, second, fillvalue=0.0)]


def multiplied(first: Polynomial, second: Polynomial) -> list[float]:
    product = [0.0] * max(len(first) + len(second) - 1, 0)
    for i, a in enumerate(first):
        for j, b in enumerate(second):
            product[i + j] += a * b
    return product


def shifted(polynomial: Polynomial, by: float) -> list[float]:
    """The coefficients of p(x + by)."""
    result: list[float] = []
    for coefficient in reversed(polynomial):
        result = added([coefficient, *result], result, by)
    return result


def crossings(polynomial: Polynomial, length: float) -> list[float]:
    """Where the polynomial changes sign, strictly between 0 and `length`, in order."""
    if polynomial and not polynomial[-1]:
        polynomial = trimmed(polynomial)
    if len(polynomial) < 2:
        return []
    if len(polynomial) > 2 and (exact := first_exact([*polynomial, length])):
        found = crossings([*map(float, polynomial)], float(length))
        return [exact.as_root(root, polynomial, length) for root in found]
    if len(polynomial) == 2:
        roots = [-polynomial[0] / polynomial[1]]
    elif len(polynomial) == 3:
        roots = _quadratic_roots(*polynomial)
    else:
        # Plain numbers for the search, whatever kind the coefficients are.
        polynomial, length = [*map(float, polynomial)], float(length)
        roots, low, below = [], 0.0, polynomial[0]
        for high in [*crossings(derivative(polynomial), length), length]:
            if above := value_at(polynomial, high):
                if below and (below < 0) != (above < 0):
                    roots.append(_root_between(polynomial, low, high, below < 0))
                low, below = high, above
    while roots and roots[-1] >= (1 - 1e-9) * length:
        roots.pop()
    while roots and not roots[0] > 1e-9 * length:
        roots.pop(0)
    return roots


def _quadratic_roots(c: float, b: float, a: float) -> list[float]:
    """A double root is no crossing, and is left out."""
    discriminant = b * b - 4 * a * c
    if discriminant <= _CANCELLED * b * b:
        return []
    half = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    first, second = half / a, c / half
    return [first, second] if first < second else [second, first]


def _root_between(polynomial: Polynomial, low: float, high: float, rising: bool) -> float:
    """Newton's method, halving the bracket whenever a step would leave it."""
    x, close, falling_powers = (low + high) / 2, 1e-13 * high, polynomial[::-1]
    for _ in range(100):
        value = gradient = 0.0
        for coefficient in falling_powers:
            gradient = gradient * x + value
            value = value * x + coefficient
        step = value / gradient if gradient else math.inf
        if abs(step) <= close or high - low <= close:
            break
        low, high = (x, high) if (value < 0) == rising else (low, x)
        x = x - step if low < x - step < high else (low + high) / 2
    return x
