"""A `structure` problem being written by a quick form, and how it is then solved."""

from collections.abc import Iterator, Sequence
from itertools import count
from string import ascii_uppercase
from typing import Any

from loadpath.calculators.structure import calculator
from loadpath.calculators.structure.cases import CASES_SECTION
from loadpath.calculators.structure.cut import CUT
from loadpath.methods.options import JACK
from loadpath.problem.common import ASK, COMMON, DIGITS, LETTERS
from loadpath.problem.errors import Json, ProblemError
from loadpath.problem.exact import Exact
from loadpath.problem.fields import Field
from loadpath.problem.forms import Form, Given, Section
from loadpath.problem.quantities import tidied
from loadpath.working.sheet import Sheet
from loadpath.writeup import form

# These mean the same in a quick form as in the full one, so they pass through as typed.
_SHARED = [*Form(calculator.METHOD_SECTION, CASES_SECTION).fields, JACK, CUT, ASK, DIGITS]


PLASTIC = {"method": ["plastic"]}


def quick_form(*sections: Section, strengths: Sequence[Field[Any]] = ()) -> Form:
    return Form(
        *sections,
        calculator.METHOD_SECTION,
        Section("Strength", strengths),
        CASES_SECTION,
        LETTERS,
        *COMMON,
    )


def letters() -> Iterator[str]:
    """A to Z, then A2 to Z2, and so on."""
    for lap in count(1):
        for letter in ascii_uppercase:
            yield letter if lap == 1 else f"{letter}{lap}"


def plain(value: float) -> float:
    """As a student would type it: 6, and not 6.0 or 6.000000000000001."""
    value = tidied(value)
    return (
        int(value)
        if value % 1 == 0 and abs(value) < 1e15 and not isinstance(value, Exact)
        else value
    )


class Draft:
    def __init__(self) -> None:
        self.defaults: Json = {}
        self.nodes: dict[str, list[float]] = {}
        self.members: dict[str, Json] = {}
        self.hinges: list[str] = []
        self.supports: Json = {}
        self.loads: list[Json] = []

    def node(self, name: str, x: float, y: float) -> str:
        self.nodes[name] = [plain(x), plain(y)]
        return name

    def member(self, start: str, end: str, section: Json | None = None) -> str:
        name = start + end
        # A student's own names can run together: A with BC, and AB with C.
        while name in self.members:
            name += "′"
        self.members[name] = {"from": start, "to": end} | (section or {})
        return name

    def problem(self, given: Given) -> Json:
        parts = {
            "defaults": self.defaults,
            "nodes": self.nodes,
            "members": self.members,
            "hinges": self.hinges,
            "supports": self.supports,
            "loads": self.loads,
        }
        written = {key: part for key, part in parts.items() if part}
        return {"kind": "structure"} | written | given.as_typed(_SHARED)

    def solve(self, given: Given, sheet: Sheet) -> None:
        problem = self.problem(given)
        sheet.offer("Open in the full editor", problem)
        begun = len(sheet.warnings)
        try:
            calculator.work(calculator.FORM.read(problem, sheet.units), sheet)
        except ProblemError as error:
            error.field = _own_field(error.field, given)
            raise
        for warning in sheet.warnings[begun:]:
            if warning["field"].partition("/")[0] in ("defaults", "members", "supports"):
                warning["field"] = _own_field(warning["field"], given)


def _own_field(path: str, given: Given) -> str:
    """The quick form's field for a path in the full problem, or none."""
    first, _, rest = path.partition("/")
    if any(first == shared.key for shared in _SHARED):
        return path
    return rest if first == form.DEFAULTS.key and rest in given.values else ""
