"""Ratios of polynomials, kept as products of their factors. Only a sum has to multiply out."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from loadpath.letters.polynomials import (
    PI,
    Polynomial,
    added,
    common_factor,
    divided,
    far_value,
    lesser,
    multiplied,
    powers,
    primitive,
    some_factor,
    value_at,
)

_MOST_TERMS = 150
# In products of two terms, for one problem.
_MOST_WORK = 600_000
_HIGHEST_POWER = 60


def _has_letters(monomial: int) -> bool:
    return bool(monomial) and powers(monomial)[0][0] != PI


class TooLongError(ArithmeticError):
    """The formula has outgrown what anyone could read."""


class Factor:
    """It has no number or letter to take out, and is positive at the ring's values."""

    def __init__(self, polynomial: Polynomial, far: int) -> None:
        self.polynomial, self.far, self._hash = polynomial, far, hash(far)
        # Its own factors, once they have been looked for. It may be its only one.
        self.parts: list[Factor] | None = None

    def __hash__(self) -> int:
        """Not its address, so that a set of factors has one order in every run."""
        return self._hash

    @cached_property
    def is_positive(self) -> bool:
        """Whatever the letters are."""
        return min(self.polynomial.values()) > 0 or not any(map(_has_letters, self.polynomial))


Factors = dict[Factor, int]


class Ratio(NamedTuple):
    """top/bottom times a monomial and some factors. Their powers may be negative."""

    top: int
    bottom: int
    monomial: int
    factors: Factors

    @property
    def is_number(self) -> bool:
        return not (self.monomial or self.factors)

    @property
    def has_letters(self) -> bool:
        inner = (monomial for factor in self.factors for monomial in factor.polynomial)
        return any(map(_has_letters, (self.monomial, *inner)))

    def is_like(self, other: "Ratio") -> bool:
        return self.monomial == other.monomial and self.factors == other.factors

    def at(self, values: Sequence[float]) -> float:
        value = self.top / self.bottom * value_at({self.monomial: 1}, values)
        for factor, power in self.factors.items():
            value *= value_at(factor.polynomial, values) ** power
        return value


UNITY = Ratio(1, 1, 0, {})


def ratio(top: int, bottom: int = 1, monomial: int = 0, factors: Factors = UNITY.factors) -> Ratio:
    common = math.gcd(top, bottom)
    return tuple.__new__(Ratio, (top // common, bottom // common, monomial, factors))


def _merged(pairs: Iterable[tuple[Factor, int]]) -> Factors:
    factors: Factors = {}
    for factor, power in pairs:
        factors[factor] = factors.get(factor, 0) + power
    return {factor: power for factor, power in factors.items() if power}


def times(first: Ratio, second: Ratio) -> Ratio:
    (a, b, one, mine), (c, d, other, theirs) = first, second
    factors = _merged([*mine.items(), *theirs.items()]) if mine and theirs else mine or theirs
    return ratio(a * c, b * d, one + other, factors)


def shared(first: Ratio, second: Ratio) -> Ratio:
    """What can be taken out of their sum, to leave whole polynomials."""
    mine, theirs = first.factors, second.factors
    factors = {
        factor: power
        for factor in mine | theirs
        if (power := min(mine.get(factor, 0), theirs.get(factor, 0)))
    }
    top, bottom = math.gcd(first.top, second.top), math.lcm(first.bottom, second.bottom)
    return Ratio(top, bottom, lesser(first.monomial, second.monomial), factors)


class Ring:
    """The factors of one problem. `values` are those of its letters, and settle every sign."""

    def __init__(self, values: Sequence[float]) -> None:
        self.values = values
        self.is_spent = False
        self._factors: dict[int, Factor] = {}
        self._primes: list[Factor] = []
        self._work = 0

    def plus(self, first: Ratio, second: Ratio) -> Ratio | None:
        """None is zero."""
        (a, b, monomial, factors), (c, d, other, theirs) = first, second
        if monomial == other and factors == theirs:
            return ratio(top, b * d, monomial, factors) if (top := a * d + c * b) else None
        common = shared(first, second)
        if not (total := added(self.beyond(first, common), self.beyond(second, common))):
            return None
        content, monomial, rest = primitive(total)
        pairs, far = list(common.factors.items()), far_value(rest)
        for factor, power in common.factors.items():
            for _ in range(-power):
                if far % factor.far or not (quotient := divided(rest, factor.polynomial)):
                    break
                rest, far = quotient, far // factor.far
                pairs.append((factor, 1))
        sign = rest[0] if len(rest) == 1 else 1
        if len(rest) > 1:
            sign, factor = self._factor(rest, far)
            pairs.append((factor, 1))
        top = sign * content * common.top
        return ratio(top, common.bottom, common.monomial + monomial, _merged(pairs))

    def beyond(self, whole: Ratio, common: Ratio) -> Polynomial:
        """The whole over what is common, multiplied out."""
        size = whole.top // common.top * (common.bottom // whole.bottom)
        product = {whole.monomial - common.monomial: size}
        for factor in whole.factors | common.factors:
            for _ in range(whole.factors.get(factor, 0) - common.factors.get(factor, 0)):
                self._work += len(product) * len(factor.polynomial)
                if self._work > _MOST_WORK or len(product) > 8 * _MOST_TERMS:
                    raise self._too_long()
                product = multiplied(product, factor.polynomial)
        return product

    def inverse(self, whole: Ratio) -> Ratio:
        top, bottom, monomial, factors = self.factored(whole)
        sign = 1 if top > 0 else -1
        return Ratio(sign * bottom, sign * top, -monomial, {f: -p for f, p in factors.items()})

    def factored(self, whole: Ratio) -> Ratio:
        if not whole.factors:
            return whole
        pairs = [(part, p) for factor, p in whole.factors.items() for part in self._parts(factor)]
        return whole._replace(factors=_merged(pairs))

    def lowest(self, whole: Ratio) -> Ratio:
        """With nothing left that divides both above and below the line."""
        factors = (whole := self.factored(whole)).factors
        above, below = ([f for f, p in factors.items() if sign * p > 0] for sign in (1, -1))
        for pair in ((one, other) for one in above for other in below):
            if math.gcd(pair[0].far, pair[1].far).bit_length() > 32 and (
                common := common_factor(pair[0].polynomial, pair[1].polynomial)
            ):
                for factor in pair:
                    self._split(factor, common)
                return self.lowest(whole)
        return whole

    def _factor(self, polynomial: Polynomial, far: int) -> tuple[int, Factor]:
        highest = max(power for _, power in powers(max(polynomial)))
        if len(polynomial) > _MOST_TERMS or highest > _HIGHEST_POWER:
            raise self._too_long()
        if known := self._factors.get(abs(far)):
            sign = far // known.far
            if known.polynomial == {m: sign * c for m, c in polynomial.items()}:
                return sign, known
        sign = 1 if value_at(polynomial, self.values) > 0 else -1
        factor = Factor({m: sign * c for m, c in polynomial.items()}, sign * far)
        self._factors[abs(far)] = factor
        return sign, factor

    def _parts(self, factor: Factor) -> list[Factor]:
        if factor.parts is None:
            polynomial = factor.polynomial
            known = (each.polynomial for each in self._primes if not factor.far % each.far)
            part = next((each for each in known if divided(polynomial, each)), None)
            factor.parts = [factor]
            if part := part or some_factor(polynomial):
                self._split(factor, part)
            else:
                self._primes.append(factor)
        if factor.parts == [factor]:
            return factor.parts
        return [each for part in factor.parts for each in self._parts(part)]

    def _split(self, factor: Factor, part: Polynomial) -> None:
        if (rest := divided(factor.polynomial, part)) and len(rest) > 1:
            factor.parts = [self._factor(each, far_value(each))[1] for each in (part, rest)]

    def _too_long(self) -> TooLongError:
        self.is_spent = True
        return TooLongError()
