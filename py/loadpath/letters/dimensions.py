"""What each letter measures, from the fields in which it stands."""

from collections.abc import Collection
from fractions import Fraction
from typing import NamedTuple

from loadpath.letters.parsing import Powers
from loadpath.letters.polynomials import MOST_LETTERS
from loadpath.letters.reading import Spot, Typed
from loadpath.problem.errors import ProblemError
from loadpath.problem.units import (
    DIMENSION_NAMES,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    PRESSURE,
    RIGIDITY,
    Dimension,
)

# Where the fields leave it open, as for n and EI in nEI, a letter is what it usually is.
_USUAL = {"n": NUMBER, "α": NUMBER, "β": NUMBER, "EI": RIGIDITY, "E": PRESSURE, "w": LINE_LOAD}
_USUAL |= (
    dict.fromkeys("Llabh", LENGTH)
    | dict.fromkeys(["P", "W", "EA", "AE", "Np"], FORCE)
    | {"Mp": MOMENT}
)


class Letter(NamedTuple):
    """`home` is the field that settles what it measures. It may stand alone there."""

    name: str
    dimension: Dimension
    home: Spot
    stands_alone: bool

    @property
    def measures(self) -> str:
        return DIMENSION_NAMES.get(self.dimension, "a quantity")


def letters_of(formulas: Collection[Typed], has_numeric_lengths: bool) -> list[Letter]:
    """In the order of a product as books print it: plain numbers, loads, stiffnesses, lengths."""
    names = dict.fromkeys(name for _, tree in formulas for name in tree.letters())
    if len(names) > MOST_LETTERS:
        spot = next(spot for spot, tree in formulas if [*names][MOST_LETTERS] in tree.letters())
        raise ProblemError(f"Use at most {MOST_LETTERS} letters.", spot.path, "too-large")
    terms = [
        (term, spot) for spot, tree in formulas for term in sorted(tree.terms(), key=sorted) if term
    ]
    # A letter that cancels, as in a/a, is in no term.
    homes = {name: spot for spot, tree in formulas for name in tree.letters()}
    found = {
        name: Letter(name, _USUAL[name], homes[name], False)
        for name in names
        if name in ("EI", "EA", "AE")
    }
    while unknown := [name for name in names if name not in found]:
        solvable = [(term, spot) for term, spot in terms if len(dict(term).keys() - found) == 1]
        if solvable:
            term, spot = min(solvable, key=lambda each: len(each[0]))
            (name,) = dict(term).keys() - found
            dimension = _left_over(term, spot, found, dict(term)[name])
            found[name] = Letter(name, dimension, spot, len(term) == 1)
        else:
            name = next((name for name in _USUAL if name in unknown), unknown[0])
            found[name] = Letter(name, _USUAL.get(name, NUMBER), homes[name], False)
    for term, spot in terms:
        _check(term, spot, found, has_numeric_lengths)
    return sorted(found.values(), key=_place_in_product)


def _left_over(term: Powers, spot: Spot, found: dict[str, Letter], power: Fraction) -> Dimension:
    parts = (
        (whole - sum(p * found[name].dimension[axis] for name, p in term if name in found)) / power
        for axis, whole in enumerate(spot.declared.dimension)
    )
    return Dimension(*map(round, parts))


def _check(term: Powers, spot: Spot, found: dict[str, Letter], has_numeric_lengths: bool) -> None:
    over = _left_over(term, spot, found, Fraction(1, 60))
    # With lengths in numbers, the 4 in a moment of 4P may be a length.
    if has_numeric_lengths and spot.declared.dimension.force and spot.keys[-1] != "EI":
        over = over._replace(length=0)
    if over == NUMBER:
        return
    name, _, home, _ = letter = min(
        (found[name] for name, _ in term), key=lambda each: (each.home is spot, each.name)
    )
    wanted = DIMENSION_NAMES[spot.declared.dimension]
    clash = f"{name} is {letter.measures} in {home.words}, but {spot.words} needs {wanted}."
    if home is spot:
        clash = f"Every term in {spot.words} must be {wanted}."
    raise ProblemError(f"{clash} Use a different letter, or check the formula.", spot.path)


def _place_in_product(letter: Letter) -> tuple[int, bool, str]:
    name, dimension = letter.name, letter.dimension
    is_stiffness = name[0] in "EIAG" and dimension != LENGTH
    if dimension == NUMBER:
        rank = 0
    elif is_stiffness:
        rank = 2 if dimension.force else 3
    elif dimension.force:
        rank = 1
    else:
        rank = 6 if dimension == LENGTH and name[0] not in "Δδ" else 4 + (dimension.temperature > 0)
    return rank, name[0] in "Ll", name.casefold()
