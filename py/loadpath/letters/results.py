"""A sheet's results as formulas, each tried against the same problem solved in numbers."""

import math
from collections.abc import Iterator
from typing import Any

from loadpath.letters.lettering import Letters
from loadpath.letters.numbers import formula_of
from loadpath.letters.values import Values
from loadpath.problem.errors import Json, ProblemError

# Without these there is no answer at all.
_MAIN: tuple[str, ...] = (
    "reactions",
    "thrust",
    "horizontal_tension",
    "ordinates",
    "area",
    "critical_load",
)
_MAIN += ("collapse_factor", "buckling_factor")


def _numbers(data: Any) -> Iterator[float]:
    if isinstance(data, float):
        yield data
    elif isinstance(data, dict | list | tuple):
        for part in data.values() if isinstance(data, dict) else data:
            yield from _numbers(part)


def require_closed_form(results: Json, letters: Letters) -> None:
    if all(formula_of(number) for key in _MAIN for number in _numbers(results.get(key))):
        return
    if letters.algebra.is_spent:
        message = (
            "The formulas grow too long to read. Use fewer letters, such as L/3 in place of a."
        )
        raise ProblemError(message, code="too-large")
    message = "This problem has no closed form in letters. Give numbers in their place."
    raise ProblemError(message, code="not-applicable")


class Formulas:
    """`faults` counts those that do not give the `numbers`, and which are therefore left out."""

    def __init__(self, letters: Letters, values: Values) -> None:
        self._letters, self._values = letters, list(values.values())
        self._known: dict[float, tuple[float, str | None]] = {}
        self.count = self.faults = 0

    def of(self, results: Any, numbers: Any) -> Any:
        """In a list, None keeps the place of what is left out."""
        if isinstance(results, dict) and isinstance(numbers, dict):
            every = ((key, self.of(part, numbers.get(key))) for key, part in results.items())
            return {key: part for key, part in every if part is not None}
        if isinstance(results, list | tuple) and isinstance(numbers, list | tuple):
            return [*map(self.of, results, numbers)] if len(results) == len(numbers) else None
        if isinstance(results, bool) or not isinstance(results, int | float):
            return None
        value, text = self._formula(results)
        if text is None or not isinstance(numbers, int | float):
            return None
        self.count += 1
        if math.isclose(
            value, numbers, rel_tol=1e-6, abs_tol=1e-9 * abs(results) if value else 1e-7
        ):
            return text
        self.faults += 1
        return None

    def values_of(self, results: Any, numbers: Any) -> Any:
        """The numbers, with each that has a formula worked out from it."""
        if isinstance(results, dict) and isinstance(numbers, dict):
            return {key: self.values_of(results.get(key), part) for key, part in numbers.items()}
        if isinstance(results, list) and isinstance(numbers, list) and len(results) == len(numbers):
            return [*map(self.values_of, results, numbers)]
        value = self._formula(results)[0] if isinstance(results, float) else math.nan
        return numbers if math.isnan(value) else value

    def _formula(self, number: float) -> tuple[float, str | None]:
        if number not in self._known:
            self._known[number] = math.nan, None
            if formula := formula_of(number):
                text = None if formula.is_rough else self._letters.printer.python(formula)
                self._known[number] = formula.at(self._values), text
        return self._known[number]
