"""Problems in letters, made from those in numbers."""

from fractions import Fraction

from loadpath.catalog import CALCULATORS
from loadpath.examples import load_example
from loadpath.letters.reading import number_at, rewritten
from loadpath.problem.common import VALUES
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, MOMENT, RIGIDITY, SYSTEMS
from tests.support import IN_NUMBERS

_LOADS = {FORCE: "P", LINE_LOAD: "P/L", MOMENT: "PL"}
_OWN = {"E": "E", "I": "I", "EI": "EI", "A": "A", "EA": "EA"}
_KEPT = {"b", "h", "alpha", "settlement", "settlements", "misfit", "lift", "heated_depth", "G"}
_KEPT |= {"kx", "ky", "kr", "end_springs", "joint_spring", "haunches", "tie_EA", "As"}


def in_letters(problem):
    """Every length a multiple of L, and every load a multiple of P."""
    units, firsts = SYSTEMS[problem.get("units", "kN-m")], {}

    kept = set() if problem["kind"] == "section" else _KEPT

    def change(spot):
        number, dimension = number_at(spot, units), spot.declared.dimension
        if not number or ("nodes" not in spot.keys and not kept.isdisjoint(spot.keys)):
            return spot.raw
        letters = _OWN.get(spot.declared.key) or {LENGTH: "L", **_LOADS}.get(dimension)
        if not letters or (dimension == RIGIDITY and spot.keys[-1].isdigit()):
            return spot.raw
        scale = firsts.setdefault(letters, abs(number)) if spot.declared.key in _OWN else 1
        return f"({Fraction(number / scale).limit_denominator(10_000)})*{letters}"

    return rewritten(CALCULATORS[problem["kind"]].form, problem, change)


EXAMPLES = {
    name: problem
    for name in IN_NUMBERS
    if VALUES in CALCULATORS[(problem := load_example(name))["kind"]].form.fields
    if not problem.get("combinations") and len(problem.get("members", ())) <= 40
}
