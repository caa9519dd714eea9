"""Exact formulas: sums of ratios, each times some square roots. No root stays below a line."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from loadpath.letters.polynomials import letter, powers
from loadpath.letters.ratios import UNITY, Factor, Ratio, Ring, TooLongError, ratio, times

# What stands under a root: a prime, a factor, or the letter whose index is ~n.
Radicand = int | Factor
Roots = frozenset[Radicand]
NO_ROOTS: Roots = frozenset()

_MOST_PARTS = 16
_PRIMES = [n for n in range(2, 1000) if all(n % d for d in range(2, math.isqrt(n) + 1))]


class Formula(NamedTuple):
    """If it `is_rough`, its numbers are decimals and it is not exact."""

    parts: dict[Roots, Ratio]
    is_rough: bool = False

    @property
    def has_letters(self) -> bool:
        return any(
            part.has_letters or any(under(each).has_letters for each in roots)
            for roots, part in self.parts.items()
        )

    def at(self, values: Sequence[float]) -> float:
        """NaN where it is undefined."""
        try:
            return math.fsum(
                part.at(values) * math.prod(math.sqrt(under(each).at(values)) for each in roots)
                for roots, part in self.parts.items()
            )
        except (ArithmeticError, ValueError):
            return math.nan


ZERO = Formula({})


def is_prime(radicand: Radicand) -> bool:
    return isinstance(radicand, int) and radicand > 0


def under(radicand: Radicand) -> Ratio:
    if isinstance(radicand, Factor):
        return Ratio(1, 1, 0, {radicand: 1})
    return ratio(radicand) if radicand > 0 else ratio(1, 1, letter(~radicand))


def of_ratio(whole: Ratio, is_rough: bool = False) -> Formula:
    return Formula({NO_ROOTS: whole} if whole.top else {}, is_rough)


def decimal(number: float) -> Formula:
    return of_ratio(ratio(*number.as_integer_ratio()), True)


def negated(formula: Formula) -> Formula:
    parts = {roots: Ratio(-a, b, m, f) for roots, (a, b, m, f) in formula.parts.items()}
    return Formula(parts, formula.is_rough)


class Algebra(Ring):
    def sum(self, first: Formula, second: Formula) -> Formula:
        parts = dict(first.parts)
        for roots, part in second.parts.items():
            self._add(parts, roots, part)
        return tuple.__new__(Formula, (parts, first.is_rough or second.is_rough))

    def difference(self, first: Formula, second: Formula) -> Formula:
        return self.sum(first, negated(second))

    def product(self, first: Formula, second: Formula) -> Formula:
        parts: dict[Roots, Ratio] = {}
        for mine, one in first.parts.items():
            for theirs, other in second.parts.items():
                part, roots = times(one, other), mine or theirs
                if mine and theirs:
                    roots = mine ^ theirs
                    for radicand in mine & theirs:
                        part = times(part, under(radicand))
                self._add(parts, roots, part)
        return tuple.__new__(Formula, (parts, first.is_rough or second.is_rough))

    def _add(self, parts: dict[Roots, Ratio], roots: Roots, part: Ratio) -> None:
        if roots not in parts:
            parts[roots] = part
            if len(parts) > _MOST_PARTS:
                self.is_spent = True
                raise TooLongError
        elif total := self.plus(parts[roots], part):
            parts[roots] = total
        else:
            del parts[roots]

    def quotient(self, top: Formula, bottom: Formula) -> Formula:
        """Each root leaves the bottom by its conjugate."""
        while roots := max(bottom.parts, key=len, default=NO_ROOTS):
            radicand = next(iter(roots))
            flipped = negated(bottom).parts
            parts = {r: flipped[r] if radicand in r else p for r, p in bottom.parts.items()}
            top, bottom = (self.product(each, Formula(parts)) for each in (top, bottom))
        if not bottom.parts:
            raise ZeroDivisionError
        return self.product(
            top, Formula({NO_ROOTS: self.inverse(bottom.parts[NO_ROOTS])}, bottom.is_rough)
        )

    def power(self, base: Formula, exponent: Formula) -> Formula | None:
        share = exponent.parts.get(NO_ROOTS, Ratio(0, 1, 0, {}))
        if (
            len(exponent.parts) > 1
            or not share.is_number
            or share.bottom > 2
            or abs(share.top) > 12
        ):
            return None
        if (each := self.root(base) if share.bottom == 2 else base) is None:
            return None
        result = of_ratio(UNITY)
        for _ in range(abs(share.top)):
            result = self.product(result, each)
        return result if share.top >= 0 else self.quotient(of_ratio(UNITY), result)

    def root(self, formula: Formula) -> Formula | None:
        """A root of roots has no exact form here, but may be a decimal multiple."""
        if not formula.parts:
            return ZERO
        if formula.is_rough or set(formula.parts) != {NO_ROOTS}:
            shape = next(iter(formula.parts.values()))._replace(top=1, bottom=1)
            size = self.quotient(formula, of_ratio(shape))
            letters = None if size.has_letters else self.root(of_ratio(shape))
            return letters and self.product(letters, decimal(math.sqrt(size.at(()))))
        top, bottom, monomial, factors = self.lowest(formula.parts[NO_ROOTS])
        if top < 0:
            return None

        every: list[tuple[Radicand, int]] = [*_prime_powers(top * bottom), *factors.items()]
        every += [(~index, power) for index, power in powers(monomial)]
        outside = ratio(1, bottom)
        for radicand, power in every:
            each = under(radicand) if power > 0 else self.inverse(under(radicand))
            for _ in range(abs(power // 2)):
                outside = times(outside, each)
        return Formula({frozenset(each for each, power in every if power % 2): outside})

    def zero_of(self, share: float, terms: list[Formula]) -> Formula | None:
        """The zero near `share`, inside (0, 1), of a polynomial with these coefficients."""
        while not terms[0].parts:
            terms = terms[1:]
        while not (divided := self._deflated(terms, of_ratio(UNITY)))[0].parts:
            terms = divided[1:]
        near = Fraction(share).limit_denominator(1000)
        fraction = of_ratio(ratio(near.numerator, near.denominator))
        if abs(near - share) < 1e-9 and not self._deflated(terms, fraction)[0].parts:
            return fraction._replace(is_rough=any(term.is_rough for term in terms))
        while not terms[-1].parts:
            terms = terms[:-1]
        *lower, _ = (self.quotient(term, terms[-1]) for term in terms)
        if len(lower) == 1:
            return negated(lower[0])
        if len(lower) == 2:
            middle = self.product(lower[1], of_ratio(ratio(-1, 2)))
            if reach := self.root(self.difference(self.product(middle, middle), lower[0])):
                return self.sum(middle, reach if share > middle.at(self.values) else negated(reach))
        return None if any(term.has_letters for term in lower) else decimal(share)

    def _deflated(self, terms: list[Formula], at: Formula) -> list[Formula]:
        """The remainder on division by t − at, and then the quotient's coefficients."""
        found = [terms[-1]]
        for term in terms[-2::-1]:
            found.append(self.sum(term, self.product(found[-1], at)))
        return found[::-1]


def _prime_powers(number: int) -> Iterator[tuple[int, int]]:
    """Whatever has no small factor is taken as one prime."""
    for prime in _PRIMES:
        if prime * prime > number:
            break
        power = 0
        while not number % prime:
            number, power = number // prime, power + 1
        if power:
            yield prime, power
    if number > 1:
        root = math.isqrt(number)
        yield (root, 2) if root * root == number else (number, 1)
