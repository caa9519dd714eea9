"""The names of the results of load combinations and of a sized member."""

from collections.abc import Iterator

from loadpath.problem.units import FORCE, INERTIA, MOMENT, Dimension
from loadpath.working.results import UPWARD, Result
from loadpath.working.values import Unit


def extreme_names(path: str, noun: str, unit: Unit, offered: bool = False) -> Iterator[Result]:
    for key, word in (("max", "greatest"), ("min", "least")):
        words = f"{word} {noun}"
        yield Result(f"{path}{key}", f"The {words}", unit, choice=words.capitalize() * offered)
        yield Result(f"{path}{key}_combination", f"The case that gives the {words}", minor=True)
        yield Result(
            f"{path}{key}_factors/*", f"The factor on its load for the {words}", minor=True
        )


def member_names(
    path: str, name: str, tabulated: dict[Dimension, tuple[float, str]]
) -> Iterator[Result]:
    """`name` is empty for a lone beam. `tabulated` has the factor and unit of each section size."""
    of, lead = f" for {name}" * bool(name), f"{name}: " * bool(name)

    def offered(key: str, words: str, unit: Unit = "") -> Result:
        choice = lead + words if name else words[0].upper() + words[1:]
        return Result(path + key, f"The {words}{of}", unit, choice=choice)

    yield offered("shear", "design shear", FORCE)
    yield offered("moment", "design moment", MOMENT)
    for key, words, dimension in (
        ("required_S", "section modulus required", Dimension(length=3)),
        ("required_Z", "plastic modulus required", Dimension(length=3)),
        ("required_I", "second moment required", INERTIA),
    ):
        factor, unit = tabulated[dimension]
        yield offered(key, words, unit)._replace(factor=factor)
        checked = f"With the assumed shape’s weight, the {words}{of}"
        yield Result(f"{path}check/{key}", checked, unit, factor=factor, minor=True)
    yield offered("lightest/0", "lightest shape that passes")
    yield Result(f"{path}lightest", f"A shape that passes{of}", each="", minor=True)
    yield offered("check/passes", "assumed shape")._replace(signs=("adequate", "not adequate"))
    words = f"The unfactored reaction{of} under {{0}}"
    yield Result(f"{path}reactions/*", words, FORCE, UPWARD, each="at end {}", minor=True)
