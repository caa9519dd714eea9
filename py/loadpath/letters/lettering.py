"""The letters of one sheet: how its numbers are written, typed and compared."""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from loadpath.letters.formulas import NO_ROOTS, Algebra, Formula, decimal, of_ratio
from loadpath.letters.numbers import Lettered, constant, formula_of, lettered
from loadpath.letters.omitting import without_formless
from loadpath.letters.parsing import Tree, parse
from loadpath.letters.polynomials import letter
from loadpath.letters.printing import Printer
from loadpath.letters.ratios import ratio
from loadpath.letters.values import Values, evaluated
from loadpath.problem.errors import Json, ProblemError, quoted
from loadpath.problem.units import UnitSystem
from loadpath.working.lettering import NO_FORM, Written

_FORMLESS = Written(False, NO_FORM)
_LONGEST_WRITTEN = 400
_ROUNDING = 0.006


class Letters:
    """`values` are those that the methods work with, in the order of a product."""

    def __init__(self, values: Values, units: UnitSystem) -> None:
        self.values, self.units = values, units
        self.algebra = Algebra(list(values.values()))
        self.printer = Printer(self.algebra, list(values))
        self.gains: Json = {}
        self.in_numbers: Json = {}
        self._written: dict[tuple[float, int], Written] = {}
        self._has_gaps = False

    def leaf(self, leaf: str | Fraction) -> Lettered:
        if leaf == math.pi:
            return lettered(math.pi, self.algebra, constant(math.pi))
        if isinstance(leaf, Fraction):
            return lettered(float(leaf), self.algebra, of_ratio(ratio(*leaf.as_integer_ratio())))
        monomial = letter(list(self.values).index(leaf))
        return lettered(self.values[leaf], self.algebra, of_ratio(ratio(1, 1, monomial)))

    def number(self, value: float, raw: object) -> float:
        """One of the problem's own. It may have been typed as 1/3 or as √2."""
        tree = parse(raw, self.values) if isinstance(raw, str) else None
        if tree and not any(tree.letters()) and math.isclose(evaluated(tree, {}), value):
            return tree.value(self.leaf)
        if float(short := f"{value:.10g}") == value:
            return self.leaf(Fraction(short))
        return lettered(value, self.algebra, constant(value) or decimal(value))

    def written(self, number: float, digits: int, over: str = "") -> Written:
        if (found := self._written.get((number, digits))) is None:
            found = self._written[number, digits] = self._print(formula_of(number), digits)
        if not over or found is _FORMLESS or not number:
            return found
        bottom = found.bottom
        if Written(False, bottom).is_sum:
            bottom = f"({bottom})"
        whole = len(bottom) - len(bottom.lstrip("0123456789"))
        return found._replace(bottom=bottom[:whole] + over + bottom[whole:])

    def _print(self, formula: Formula | None, digits: int) -> Written:
        try:
            found = formula and self.printer.written(formula, digits)
        except ArithmeticError:
            found = None
        if found and len(found.top + found.bottom) <= _LONGEST_WRITTEN:
            return found
        self._has_gaps = True
        return _FORMLESS

    def typed(self, number: float) -> str | float:
        found = self.written(number, 12)
        if found is _FORMLESS or not any(map(str.isalpha, found.text.replace("√", "r"))):
            return int(number) if number % 1 == 0 else float(number)
        if any(map(str.isalpha, found.bottom)) and found.text[-1] != ")":
            found = found._replace(bottom=f"({found.bottom})")
        text = "".join(
            each
            if each != " "
            else "*" * (found.text[at - 1].isdigit() and found.text[at + 1].isalpha())
            for at, each in enumerate(found.text)
        )
        # 2k would be two kips.
        if text.lstrip("−0123456789.").partition("/")[0] in (
            "k",
            "K",
            "t",
            "T",
            "m",
            "M",
            "n",
            "N",
        ):
            size = len(text) - len(text.lstrip("−0123456789."))
            text = text[:size] + "*" * text[:size][-1:].isdigit() + text[size:]
        return text.replace("‹", "").replace("›", "").replace("−", "-")

    def common_letters(self, numbers: Sequence[float]) -> float | None:
        formulas = [formula_of(number) for number in numbers if number]
        if not formulas or not all(each and each.parts.keys() <= {NO_ROOTS} for each in formulas):
            return None
        first, *rest = (part for each in formulas if each for part in each.parts.values())
        if first.factors or not all(map(first.is_like, rest)):
            return None
        shape = of_ratio(first._replace(top=1, bottom=1))
        return lettered(shape.at(self.algebra.values), self.algebra, shape)

    def verdict(self, typed: str, number: float, either_sign: bool, over: str) -> str:
        known = self.values | dict.fromkeys([over] * bool(over), 1.0)
        tree, formula = parse(typed, known), formula_of(number)
        if not tree or not formula:
            raise ProblemError(f"{quoted(typed)} is not a formula. Write one such as 3wL/8.")
        for name in (name for name in tree.letters() if name not in known):
            raise ProblemError(f"The problem has no letter {name}.")
        ratios = self._ratios(tree, formula, known)
        # A formula in whole numbers must be equal. One in decimals may be rounded.
        reach = _ROUNDING if "." in typed or formula.is_rough else 1e-9
        first = abs(ratios[0]) if either_sign else ratios[0]
        if not all(math.isclose(each, ratios[0], rel_tol=2 * reach) for each in ratios):
            return "This is a different formula. Check each term, and the power of each letter."
        if math.isclose(first, 1, rel_tol=reach):
            return ""
        if math.isclose(first, -1, rel_tol=reach):
            return "The size is right. Check the sign."
        return "The letters are right. Check the number that multiplies them."

    def _ratios(self, tree: Tree, formula: Formula, known: Values) -> list[float]:
        """Of the entry to the formula, as each letter in turn is changed."""
        ratios = []
        for changed, share in [("", 1), *((n, s) for n in self.values for s in (0.61, 1.37))]:
            values = {n: value * (share if n == changed else 1) for n, value in known.items()}
            wrote, right = evaluated(tree, values), formula.at(list(values.values()))
            if not math.isnan(right):
                ratios.append(wrote / right if right else math.nan if abs(wrote) > 1e-9 else 1.0)
        return ratios

    def finished(self, data: Any) -> Any:
        return without_formless(data) if self._has_gaps else data

    def keys(self) -> Json:
        return self.gains
