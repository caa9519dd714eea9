"""What the page says of a form in letters, whether or not it can be solved yet."""

import math
from collections.abc import Mapping

from loadpath.letters.lettering import Letters
from loadpath.letters.printing import symbol
from loadpath.letters.reading import number_at
from loadpath.letters.solving import InLetters
from loadpath.letters.values import Values, evaluated, likely_values
from loadpath.problem.common import VALUES
from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.fields import Series
from loadpath.problem.units import LENGTH
from loadpath.working.lettering import NO_FORM

_PLACES = {"nodes", "at", "over"}


def _values(problem: InLetters) -> Values:
    try:
        return next(iter(problem.trials()))
    except ProblemError:
        return likely_values(problem.letters, problem.units)


def described(problem: InLetters) -> list[Json]:
    return [
        {
            "name": each.name,
            "symbol": symbol(each.name),
            "unit": problem.units.label(each.dimension),
        }
        for each in problem.letters
    ]


def readings(problem: InLetters) -> dict[str, str]:
    """By field, but for a letter that stands alone."""
    letters, found = Letters(_values(problem), problem.units), dict[str, list[tuple[str, str]]]()
    for spot, tree in problem.formulas.values():
        try:
            text = letters.written(tree.value(letters.leaf), 4).text
        except ArithmeticError:
            text = NO_FORM
        in_list = isinstance(spot.declared, Series) and spot.keys[-1].isdigit()
        found.setdefault("/".join(spot.keys[: -1 if in_list else None]), []).append(
            (spot.raw, text)
        )
    return {
        path: f"Read in letters as {', '.join(dict.fromkeys(text for _, text in pairs))}."
        for path, pairs in found.items()
        if all(NO_FORM not in text for _, text in pairs)
        and not all(raw.strip("- ") in letters.values for raw, _ in pairs)
    }


def drawable(problem: InLetters) -> tuple[Json, Letters, Json]:
    """The problem with its formulas, its letters, and what the editor needs to place it.

    If one letter gives every length, its simple fractions fall on the grid.
    """
    places = [tree for spot, tree in problem.formulas.values() if _PLACES & {*spot.keys}]
    values, lengths = _values(problem), sorted({name for tree in places for name in tree.letters()})
    if len(lengths) == 1 and not problem.problem.get(VALUES.key):
        values[lengths[0]] = 6.0 * 10 ** round(math.log10(values[lengths[0]] / 6))
    placing = {
        "lengths": [
            [spot.raw, value]
            for spot in problem.spots
            if spot.declared.dimension == LENGTH and isinstance(spot.raw, str)
            for typed in [problem.formulas.get(spot.keys)]
            if (value := evaluated(typed.tree, values) if typed else number_at(spot, problem.units))
            is not None
            and math.isfinite(value)
        ],
        "letters": [[name, values[name]] for name in lengths],
    }
    letters = Letters(values, problem.units)
    return problem.in_letters(letters), letters, placing


def with_units(problem: InLetters) -> Mapping[str, object]:
    """The letters' values with their units, so that a change of units leaves them as they are."""
    raw = problem.problem.get(VALUES.key)
    values = dict(raw) if isinstance(raw, Mapping) else {}
    for name, dimension, _, _ in problem.letters:
        if isinstance(values.get(name), int | float) and (unit := problem.units.label(dimension)):
            values[name] = f"{values[name]} {unit}"
    return values
