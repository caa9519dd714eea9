"""Polynomials in several letters, with whole coefficients.

A monomial is one integer, with `BITS` for the power of each letter, so that a product is a sum.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations

Polynomial = dict[int, int]

BITS = 10
MOST_LETTERS = 8
# π is one more letter, after the problem's own.
PI = MOST_LETTERS
_FIELD = (1 << BITS) - 1
# The top bit of each power is spare. It shows a borrow, and lets a power be negative.
_HALF = 1 << (BITS - 1)
_SPARE = sum(_HALF << (BITS * index) for index in range(PI + 1))
# At this point a common factor has a huge value, and a chance one does not.
_FAR_POINT = [pow(3 + 2 * index, 61, 2**61 - 1) | 1 << 60 for index in range(PI + 1)]
_CHANCE = 1 << 36
_SMALL_PAIRS = [(a, b) for a in range(1, 9) for b in range(-8, 9) if b and math.gcd(a, b) == 1]
ONE: Polynomial = {0: 1}


def letter(index: int) -> int:
    return 1 << (BITS * index)


@cache
def powers(monomial: int) -> tuple[tuple[int, int], ...]:
    """Each letter's index and its power, which may be negative."""
    every = (((monomial + _SPARE) >> (BITS * i) & _FIELD) - _HALF for i in range(PI + 1))
    return tuple((index, power) for index, power in enumerate(every) if power)


def lesser(first: int, second: int) -> int:
    """The monomial with the lower power of each letter."""
    return second + sum(p << (BITS * i) for i, p in powers(first - second) if p < 0)


def added(first: Polynomial, second: Polynomial) -> Polynomial:
    total = dict(first)
    for monomial, coefficient in second.items():
        if value := total.get(monomial, 0) + coefficient:
            total[monomial] = value
        else:
            del total[monomial]
    return total


def multiplied(first: Polynomial, second: Polynomial) -> Polynomial:
    product: Polynomial = {}
    for one, a in first.items():
        for other, b in second.items():
            product[one + other] = product.get(one + other, 0) + a * b
    return {monomial: value for monomial, value in product.items() if value}


def divided(top: Polynomial, bottom: Polynomial) -> Polynomial | None:
    """None if there is a remainder."""
    lead, rest, quotient = max(bottom), dict(top), {}
    while rest:
        monomial = max(rest)
        times, remainder = divmod(rest[monomial], bottom[lead])
        if remainder or (monomial + _SPARE - lead) & _SPARE != _SPARE:
            return None
        quotient[shift := monomial - lead] = times
        for other, coefficient in bottom.items():
            if value := rest.get(other + shift, 0) - times * coefficient:
                rest[other + shift] = value
            else:
                del rest[other + shift]
    return quotient


def value_at(polynomial: Polynomial, values: Sequence[float]) -> float:
    total = 0.0
    for monomial, coefficient in polynomial.items():
        term = float(coefficient)
        for index, power in powers(monomial):
            term *= (math.pi if index == PI else values[index]) ** power
        total += term
    return total


@cache
def _far_monomial(monomial: int) -> int:
    return math.prod(_FAR_POINT[index] ** power for index, power in powers(monomial))


def far_value(polynomial: Polynomial) -> int:
    """A factor's divides the whole's, which rules most divisions out at once."""
    return sum(coefficient * _far_monomial(m) for m, coefficient in polynomial.items())


def primitive(polynomial: Polynomial) -> tuple[int, int, Polynomial]:
    """The whole number and the monomial that every term has, and what is left."""
    content, common = math.gcd(*polynomial.values()), next(iter(polynomial))
    for monomial in polynomial:
        common = common and lesser(monomial, common)
    return content, common, {m - common: c // content for m, c in polynomial.items()}


def _by_power(polynomial: Polynomial, index: int) -> dict[int, Polynomial]:
    parts: dict[int, Polynomial] = {}
    for monomial, coefficient in polynomial.items():
        power = monomial >> (BITS * index) & _FIELD
        parts.setdefault(power, {})[monomial - power * letter(index)] = coefficient
    return parts


def common_factor(first: Polynomial, second: Polynomial) -> Polynomial | None:
    """Their greatest, unless it is only a number or a monomial."""
    if math.gcd(far_value(first), far_value(second)) < _CHANCE:
        return None
    found = primitive(_gcd(first, second))[2]
    return found if len(found) > 1 else None


def _gcd(first: Polynomial, second: Polynomial) -> Polynomial:
    """Put a large number for one letter, and read the answer's digits. Division proves it."""
    content = math.gcd(*first.values(), *second.values())
    if not (top := max(*first, *second)):
        return {0: content}
    index = (top.bit_length() - 1) // BITS
    pair = [{m: c // content for m, c in each.items()} for each in (first, second)]
    base = 2 * max(abs(c) for each in pair for c in each.values()) + 29
    for _ in range(6):
        guess = _from_digits(_gcd(*(_with_number(each, index, base) for each in pair)), index, base)
        if all(divided(each, guess) for each in pair):
            return {m: c * content for m, c in guess.items()}
        base = base * 31 + 7
    return {0: content}


def _with_number(polynomial: Polynomial, index: int, number: int) -> Polynomial:
    total: Polynomial = {}
    for power, part in _by_power(polynomial, index).items():
        total = added(total, {m: c * number**power for m, c in part.items()})
    return total


def _from_digits(polynomial: Polynomial, index: int, base: int) -> Polynomial:
    found: Polynomial = {}
    for monomial, number in polynomial.items():
        while number:
            number, digit = divmod(number + base // 2, base)
            if digit := digit - base // 2:
                found[monomial] = digit
            monomial += letter(index)
    content = math.gcd(*found.values())
    return {monomial: c // content for monomial, c in found.items()}


def some_factor(polynomial: Polynomial) -> Polynomial | None:
    """One that lacks a letter, or is repeated, or is a small sum of two letters such as 3L − 4a."""
    letters = sorted({index for monomial in polynomial for index, _ in powers(monomial)})
    split = [_by_power(polynomial, index) for index in letters]
    for parts in sorted(split, key=max):
        content: Polynomial | None = min(parts.values(), key=len)
        for part in parts.values():
            content = common_factor(content, part) if content and len(content) > 1 else None
        if content:
            return content
        if max(parts) == 1:
            return None
    first = letter(letters[0])
    slope = {m + (n - 1) * first: n * c for n in split[0] if n for m, c in split[0][n].items()}
    far = far_value(polynomial)
    fits = (each for each in _small_sums(letters) if not far % far_value(each))
    return common_factor(polynomial, slope) or next(
        (each for each in fits if len(divided(polynomial, each) or ()) > 1), None
    )


def _small_sums(letters: list[int]) -> Iterator[Polynomial]:
    for first, second in combinations([*map(letter, letters), 0], 2):
        for a, b in _SMALL_PAIRS:
            yield {first: a, second: b}
