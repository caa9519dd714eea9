"""The inequalities between letters on which a sheet rests."""

import math
import random
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from loadpath.letters.formulas import Algebra, Formula, negated, of_ratio, under
from loadpath.letters.numbers import formula_of
from loadpath.letters.polynomials import powers
from loadpath.letters.printing import Printer
from loadpath.letters.ratios import Factor
from loadpath.working.lettering import Premise

_SAMPLES = 160
_MOST_PEAK_CONDITIONS = 3
_LONGEST = 32
_KINDS = ("extent", "order", "peak")


class Assumption(NamedTuple):
    """With no `text`, it is too long to be of use."""

    kind: str
    text: str = ""
    opposite: str = ""


def assumptions(
    premises: Iterable[Premise], algebra: Algebra, printer: Printer
) -> list[Assumption]:
    """One that follows from those before it is left out, as far as trial values can tell."""
    every, found, samples = list(premises), list[Assumption](), None
    seen: set[Factor] = set()
    for kind in _KINDS:
        values = (premise.value for premise in every if premise.kind == kind and premise.value)
        for factor, formula in _doubts(values, algebra, seen):
            samples = _samples(algebra) if samples is None else samples
            within = [each for each in samples if formula and formula.at(each) > 0]
            # Trial values could miss a thin region, which an order of points cannot afford.
            is_sure = kind != "peak" and factor is not None and _degree(factor) == 1
            if formula and len(within) == len(samples) and not is_sure:
                continue
            samples = within if formula else samples
            texts = _texts(factor, formula, printer)
            count = sum(each.kind == "peak" for each in found)
            if kind == "peak" and (
                count == _MOST_PEAK_CONDITIONS or not 0 < len(texts[0]) <= _LONGEST
            ):
                return [*(each for each in found if each.kind != "peak"), Assumption(kind)]
            found.append(Assumption(kind, *texts))
    return found


def _texts(factor: Factor | None, formula: Formula | None, printer: Printer) -> tuple[str, str]:
    if factor:
        return printer.inequality(factor), printer.inequality(factor, False)
    return (f"{printer.written(formula, 4).text} > 0" if formula else ""), ""


def _doubts(
    values: Iterable[float], algebra: Algebra, seen: set[Factor]
) -> Iterator[tuple[Factor | None, Formula | None]]:
    """Whatever could change sign, the simplest first. It is positive at the letters' values."""
    factors: dict[Factor, None] = {}
    others: list[Formula | None] = []
    for value in values:
        if (formula := formula_of(value)) is None:
            others.append(None)
        elif len(formula.parts) == 1:
            (part,) = formula.parts.values()
            every = algebra.factored(part).factors
            factors |= {f: None for f, power in every.items() if power % 2 and not f.is_positive}
        elif formula.has_letters and not all(
            map(formula.parts[min(formula.parts, key=len)].is_like, formula.parts.values())
        ):
            others.append(formula if value > 0 else negated(formula))
    fresh = sorted(
        (f for f in factors if f not in seen), key=lambda f: (_degree(f), len(f.polynomial))
    )
    seen.update(fresh)
    yield from ((factor, of_ratio(under(factor))) for factor in fresh)
    yield from ((None, formula) for formula in others)


def _degree(factor: Factor) -> int:
    return max(sum(power for _, power in powers(monomial)) for monomial in factor.polynomial)


def _samples(algebra: Algebra) -> list[list[float]]:
    dice = random.Random(3)
    return [
        [value * math.exp(dice.gauss(0, 0.3 + index % 4 * 0.6)) for value in algebra.values]
        for index in range(_SAMPLES)
    ]
