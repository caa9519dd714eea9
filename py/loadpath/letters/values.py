"""Values for the letters: the student's own, and likely ones for the rest."""

import math
import random
import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise

from loadpath.letters.dimensions import Letter
from loadpath.letters.parsing import Tree, parse
from loadpath.letters.reading import Typed
from loadpath.problem.common import ASSUME, VALUES
from loadpath.problem.errors import ProblemError, quoted
from loadpath.problem.fields import POSITIVE, Place, Quantity, is_blank
from loadpath.problem.spelling import normalised
from loadpath.problem.units import (
    AREA,
    EXPANSION,
    FORCE,
    INERTIA,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    PRESSURE,
    RIGIDITY,
    TEMPERATURE,
    UnitSystem,
)

Values = dict[str, float]

# In kN and m. No two are in a simple ratio, so that no two points fall together.
_LENGTHS = {"L": 6, "l": 5.3, "H": 4.7, "h": 3.7, "a": 2.3, "b": 1.7, "c": 1.1, "d": 1.3, "e": 0.7}
_BY_DIMENSION = {LENGTH: 2.9, FORCE: 23, MOMENT: 31, LINE_LOAD: 10, PRESSURE: 2e8, RIGIDITY: 2e4}
_BY_DIMENSION |= {INERTIA: 1e-4, AREA: 2e-3, TEMPERATURE: 20, EXPANSION: 1.2e-5}
_BY_KEY: Values = {"kx": 1500, "ky": 1500, "kr": 9000, "end_springs": 9000, "joint_spring": 9000}
_BY_KEY |= {"EA": 4e5, "tie_EA": 4e5, "G": 8e7, "nu": 0.3, "sag_ratio": 0.1, "unit_weight": 25}
_BY_KEY |= dict.fromkeys(["settlement", "settlements", "misfit", "lift"], 0.01)
_BY_KEY |= {"b": 0.3, "h": 0.45, "heated_depth": 0.45, "horizontal_tension": 90, "sag": 0.7}
_BY_KEY |= dict.fromkeys(["t", "tw"], 0.011) | {"tf": 0.017, "d": 0.4, "e": 0.02, "c": 0.1}
_TWINS = (1, 0.73, 1.3, 0.59, 1.7, 0.43, 1.9, 0.37)
_MOST_DRAWS = 600


def own_values(
    problem: Mapping[str, object], letters: Sequence[Letter], units: UnitSystem
) -> Values:
    raw = problem.get(VALUES.key)
    place, typed = Place(units, VALUES.key), raw if isinstance(raw, Mapping) else {}
    return {
        name: float(Quantity(name, name, dimension, POSITIVE).read(typed[name], place.inside(name)))
        for name, dimension, _, _ in letters
        if not is_blank(typed.get(name))
    }


def likely_values(letters: Sequence[Letter], units: UnitSystem) -> Values:
    values, taken = {}, Counter[float]()
    for name, dimension, home, stands_alone in letters:
        size = _BY_DIMENSION.get(dimension, 1.9)
        size = _LENGTHS.get(name[0], size) if dimension == LENGTH else size
        size = _BY_KEY["EA"] if name in ("EA", "AE") else size
        if stands_alone:
            keys = (key for key in home.keys[::-1] if key in _BY_KEY and "nodes" not in home.keys)
            size = _BY_KEY.get(next(keys, ""), size)
        size = 2.5e5 if dimension == PRESSURE and home.keys[-1] == "fy" else size
        values[name] = _round(size * _TWINS[taken[size]] / units.size(dimension))
        taken[size] += 1
    return values


def _round(value: float) -> float:
    return float(f"{value:.2g}")


def assumed(texts: Sequence[str], names: Collection[str]) -> list[Tree]:
    """What must be positive, for each inequality such as a < L/2 or b < a < L."""
    positive = []
    for index, text in enumerate(texts):
        path = f"{ASSUME.key}/{index}"
        parts = re.split("([<>≤≥])=?", normalised(text))
        try:
            sides = [parse(side, names) for side in parts[::2]]
        except ProblemError as error:
            raise ProblemError(error.message, path) from None
        trees = [side for side in sides if side]
        if len(sides) < 2 or len(trees) < len(sides):
            raise ProblemError(f"Write {quoted(text)} as an inequality, such as a < L/2.", path)
        for name in (name for tree in trees for name in tree.letters() if name not in names):
            raise ProblemError(f"The problem has no letter {name}.", path)
        for sign, pair in zip(parts[1::2], pairwise(trees), strict=True):
            positive.append(Tree("-", pair if sign in ">≥" else pair[::-1]))
    return positive


def evaluated(tree: Tree, values: Values) -> float:
    """NaN where it is undefined."""
    try:
        return tree.value(lambda leaf: values[leaf] if isinstance(leaf, str) else float(leaf))
    except ArithmeticError:
        return math.nan


def trials(
    likely: Values, own: Values, positive: Sequence[Tree], formulas: Collection[Typed]
) -> Iterator[Values]:
    """Values that meet the assumptions, the likeliest first."""
    wanted = [*positive, *(tree for spot, tree in formulas if spot.declared.bounds.positive)]
    dice, first, found = random.Random(1), likely | own, False
    for draw in range(_MOST_DRAWS if len(own) < len(likely) else 1):
        reach = min(draw / 8, 1 + draw / 150)
        values = {
            name: _round(size * math.exp(dice.uniform(-reach, reach)))
            for name, size in likely.items()
        } | own
        if all(evaluated(tree, values) > 0 for tree in wanted):
            found = True
            yield values
    if not found:
        if not all(evaluated(tree, first) > 0 for tree in positive):
            message = "No values of the letters meet all of these. Change one, or a letter's value."
            raise ProblemError(message, ASSUME.key)
        yield first


def nudged(values: Values, positive: Sequence[Tree]) -> Iterator[Values]:
    """Near these, and in no simple ratio: whatever cancels there cancels for all values."""
    dice = random.Random(2)
    for draw in range(60):
        near = {
            name: size * (1 + dice.uniform(-1, 1) / (100 + 20 * draw))
            for name, size in values.items()
        }
        if all(evaluated(tree, near) > 0 for tree in positive):
            yield near
