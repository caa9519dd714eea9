"""Formulas as a book prints them, and as Python would read them."""

import math
from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import combinations

from loadpath.letters.formulas import (
    NO_ROOTS,
    ZERO,
    Algebra,
    Formula,
    Roots,
    decimal,
    is_prime,
    negated,
    under,
)
from loadpath.letters.polynomials import PI, Polynomial, multiplied, powers, value_at
from loadpath.letters.ratios import UNITY, Factor, Ratio, shared, times
from loadpath.render.numbers import SUPERSCRIPT, format_number
from loadpath.working.lettering import Written

_SUBSCRIPTED = ("Mp", "Np", "fy")
_LONGEST_WHOLE = 99_999
_LONGEST_BARE_FRACTION = 999
_USUAL_DENOMINATOR = 64


def symbol(name: str) -> str:
    """P1 is P with a subscript."""
    letters = name[0] if name in _SUBSCRIPTED else name.rstrip("0123456789")
    return letters + f"‹{name[len(letters) :]}›" * (letters != name)


class Printer:
    """`names` are in the order of a product, such as Pa²L. A sum starts with its powers of L."""

    def __init__(self, algebra: Algebra, names: Sequence[str]) -> None:
        self._algebra, self._names = algebra, dict(enumerate(names)) | {PI: "pi"}
        # Where the problem has lengths or loads in numbers, 2.5 is not to become 5/2.
        self.keeps_decimals = True
        self._leading = sorted(range(len(names)), key=lambda index: names[index][0] not in "Ll")
        self._leading.append(PI)
        self._symbols = dict(enumerate(map(symbol, names))) | {PI: "π"}

    def written(self, formula: Formula, digits: int) -> Written:
        if not formula.parts:
            return Written(False, "0")
        value = formula.at(self._algebra.values)
        size = negated(formula) if value < 0 else formula
        exact = None if formula.is_rough else self._exact(size)
        if not formula.has_letters:
            (roots, part), *others = size.parts.items()
            is_short = (
                not (roots or others) and part.is_number and float(f"{value:.{digits}g}") == value
            )
            is_short = is_short and (self.keeps_decimals or part.bottom > _USUAL_DENOMINATOR)
            if is_short or not exact or part.bottom > _LONGEST_BARE_FRACTION:
                return Written(value < 0, format_number(abs(value), digits))
        return Written(value < 0, *(exact or self._in_decimals(size, digits)))

    def sum(self, polynomial: Polynomial, scale: float = 0, digits: int = 0) -> str:
        """With a `scale`, its coefficients are decimals."""
        return _joined(
            (
                coefficient,
                _product(
                    format_number(abs(coefficient) * scale, digits)
                    if scale
                    else str(abs(coefficient)),
                    [self._letters(monomial)],
                ),
            )
            for monomial, coefficient in self._in_order(polynomial)
        )

    def _in_order(self, polynomial: Polynomial) -> list[tuple[int, int]]:
        def place(term: tuple[int, int]) -> list[int]:
            held = dict(powers(term[0]))
            return [-held.get(index, 0) for index in self._leading]

        return sorted(polynomial.items(), key=place)

    def _letters(self, monomial: int, side: int = 1) -> str:
        return "".join(
            _raised(self._symbols[i], side * p)
            for i, p in sorted(powers(monomial), key=lambda each: each[0] != PI)
            if side * p > 0
        )

    def _exact(self, formula: Formula) -> tuple[str, str] | None:
        """None if its numbers are too long to read."""
        parts = {roots: self._algebra.lowest(part) for roots, part in formula.parts.items()}
        common, roots = reduce(shared, parts.values()), frozenset.intersection(*parts)
        rest = {
            each - roots: self._algebra.beyond(part, common)
            for each, part in parts.items()
            if len(parts) > 1
        }
        polynomials = [*rest.values(), *(factor.polynomial for factor in common.factors)]
        numbers = [*common[:2], *(c for polynomial in polynomials for c in polynomial.values())]
        if max(map(abs, numbers)) > _LONGEST_WHOLE:
            return None
        bracket = f"({self._mixed(rest)})" if rest else ""
        # 1/√2 and not √2/2.
        primes = frozenset(filter(is_prime, roots))
        lowered = {each for each in roots - primes if _divides(each, common)}
        lowered |= (
            primes if math.prod(under(each).top for each in primes) == common.bottom else set()
        )
        for radicand in lowered:
            common = times(common, under(radicand))
        above, below = (self._side(common, side) for side in (1, -1))
        leads = not any(each.keys() - {0} or not all(map(is_prime, r)) for r, each in rest.items())
        above.insert(0 if leads else len(above), bracket)
        top = self._rooted(str(common.top), above, roots - lowered)
        bottom = self._rooted(str(common.bottom), below, frozenset(lowered))
        return top, "" if bottom == "1" else bottom

    def _mixed(self, parts: dict[Roots, Polynomial]) -> str:
        terms = []
        for roots, polynomial in sorted(
            parts.items(), key=lambda part: (len(part[0]), self._root(part[0]))
        ):
            for monomial, size in self._in_order(polynomial):
                terms.append((size, self._rooted(str(abs(size)), [self._letters(monomial)], roots)))
        return _joined(terms)

    def _side(self, whole: Ratio, side: int) -> list[str]:
        factors = [(f.polynomial, side * p) for f, p in whole.factors.items() if side * p > 0]
        # Books keep a difference of squares whole.
        for one, other in combinations(factors, 2):
            both = multiplied(one[0], other[0])
            if len(both) == len(one[0]) == len(other[0]) == 2 and one[1] == other[1]:
                factors = [*(each for each in factors if each not in (one, other)), (both, one[1])]
        sums = (_raised(f"({self.sum(polynomial)})", power) for polynomial, power in factors)
        return [
            self._letters(whole.monomial, side),
            *sorted(sums, key=lambda text: (len(text), text)),
        ]

    def _rooted(self, number: str, items: list[str], roots: Roots) -> str:
        if not roots:
            return _product(number, items)
        if all(map(is_prime, roots)):
            rest = "".join(items)
            return _product(number, [self._root(roots), " " * rest[:1].isalpha(), rest])
        return _product(number, [*items, self._root(roots)])

    def _root(self, roots: Roots) -> str:
        inside = reduce(times, map(under, roots), UNITY)
        text = _product(str(inside.top), self._side(inside, 1))
        return f"√{text}" if text.isdigit() or len(text) == 1 else f"√({text})"

    def _in_decimals(self, formula: Formula, digits: int) -> tuple[str, str]:
        algebra, total = self._algebra, ZERO
        for roots, part in formula.parts.items():
            primes = frozenset(filter(is_prime, roots))
            size = decimal(math.sqrt(math.prod(under(each).top for each in primes)))
            total = algebra.sum(total, algebra.product(Formula({roots - primes: part}), size))
        if len(total.parts) > 1:
            terms = (self.written(Formula({r: p}, True), digits) for r, p in total.parts.items())
            return _joined(
                (1 - 2 * each.is_negative, each._replace(is_negative=False).text) for each in terms
            ), ""
        ((roots, part),) = total.parts.items()
        number, sums = part.top / part.bottom, dict[int, list[str]]({1: [], -1: []})
        alone = [factor for factor, power in part.factors.items() if power > 0]
        for factor, power in part.factors.items():
            if alone == [factor] and power == 1:
                continue
            scale = 1 / min(map(abs, factor.polynomial.values()))
            number /= scale**power
            text = f"({self.sum(factor.polynomial, scale, digits)})"
            sums[1 if power > 0 else -1].append(_raised(text, abs(power)))
        if len(alone) == 1 and part.factors[alone[0]] == 1:
            sums[1], number = [f"({self.sum(alone[0].polynomial, number, digits)})"], 1
        above = [self._letters(part.monomial), *sums[1], self._root(roots) if roots else ""]
        below = _product("1", [self._letters(part.monomial, -1), *sums[-1]])
        return _product(format_number(number, digits), above), "" if below == "1" else below

    def inequality(self, factor: Factor, holds: bool = True) -> str:
        """That the factor is positive, with the least of its letters as the subject."""
        greater, less = (
            {m: sign * c for m, c in factor.polynomial.items() if sign * c > 0} for sign in (1, -1)
        )
        subject, other = sorted(
            (greater, less), key=lambda side: (len(side), not max(side), max(side))
        )
        sign = ">" if (subject is greater) == holds else "<"
        if len(subject) > 1:
            return f"{self.sum(subject)} {sign} {self.sum(other)}"
        ((monomial, size),) = subject.items()
        bound = Written(False, self.sum(other), str(size) * (size > 1))
        if not max(other):
            bound = Written(False, format_number(value_at(other, ()) / size, 6))
        return f"{self.sum({monomial: 1})} {sign} {bound.text}"

    def python(self, formula: Formula) -> str:
        terms = []
        for roots, part in sorted(formula.parts.items(), key=lambda each: self._root(each[0])):
            lowest = self._algebra.lowest(part)
            above, below = (self._python_items(lowest, side) for side in (1, -1))
            if roots != NO_ROOTS:
                inside = reduce(times, map(under, roots), UNITY)
                above.append(f"sqrt({'*'.join(self._python_items(inside, 1))})")
            bottom = f"({'*'.join(below)})" if len(below) > 1 else "".join(below)
            terms.append((part.top, ("*".join(above) or "1") + f"/{bottom}" * bool(bottom)))
        return _joined(terms).replace("−", "-") or "0"

    def _python_items(self, whole: Ratio, side: int) -> list[str]:
        number = abs(whole.top) if side > 0 else whole.bottom
        items = [(self._names[index], power) for index, power in powers(whole.monomial)]
        for factor, power in whole.factors.items():
            terms = (
                (c, "*".join(self._python_items(Ratio(c, 1, m, {}), 1)) or "1")
                for m, c in self._in_order(factor.polynomial)
            )
            items.append((f"({_joined(terms)})", power))
        raised = [text + f"**{side * p}" * (side * p > 1) for text, p in items if side * p > 0]
        return [str(number)] * (number > 1) + raised


def _divides(radicand: int | Factor, whole: Ratio) -> bool:
    """Whether it stands below the line."""
    if isinstance(radicand, Factor):
        return whole.factors.get(radicand, 0) < 0
    return dict(powers(whole.monomial)).get(~radicand, 0) < 0


def _raised(text: str, power: int) -> str:
    if power > 1 and text[:2] in ("EI", "EA", "AE"):
        text = f"({text})"
    return text + str(power).translate(SUPERSCRIPT) * (power > 1)


def _product(number: str, items: list[str]) -> str:
    """One sum, standing alone, has no brackets."""
    items = [item for item in items if item]
    if number != "1" or not items:
        return number + " " * ("×" in number and bool(items)) + "".join(items)
    is_sum = len(items) == 1 and items[0][0] == "(" and items[0][-1] == ")" and " " in items[0]
    return items[0][1:-1] if is_sum else "".join(items)


def _joined(terms: Iterable[tuple[int, str]]) -> str:
    """Each has its sign and its size. A positive one goes first."""
    every = list(terms)
    first = next((index for index, (sign, _) in enumerate(every) if sign > 0), 0)
    every[:0] = [every.pop(first)] if every else []
    text = "".join(f" {'+' if sign > 0 else '−'} {size}" for sign, size in every)
    return text[3:] if text[:2] == " +" else text.replace(" − ", "−", 1)
