"""What every problem has: a format version, units, a title and a precision."""

from collections.abc import Mapping

from loadpath.problem.errors import Json, ProblemError, quoted
from loadpath.problem.fields import Choice, Count, Field, Option, Place, Text
from loadpath.problem.forms import Section, Several
from loadpath.problem.units import SYSTEMS

FORMAT = 1

UNITS = Choice(
    "units",
    "Units",
    options=[Option(name, f"{units.force}, {units.length}") for name, units in SYSTEMS.items()],
    default="kN-m",
)
TITLE = Text("title", "Title")
DIGITS = Count("digits", "Significant figures", 3, 8, default=4)


class _Ask(Several):
    def details(self) -> Json:
        return {"type": "ask"}


ASK = _Ask(
    "ask",
    "What does the question ask for?",
    entry=Text("", "Result"),
    longest=40,
    help="The answer then gives only that, and the working shows the steps that lead to it.",
)
# The sections that every form ends with.
COMMON = (Section("Question", [ASK]), Section("Title and precision", [TITLE, DIGITS], folded=True))


class _Values(Field[Mapping[str, object]]):
    """What each letter measures is known only from the rest of the problem."""

    def read(self, raw: object, place: Place) -> Mapping[str, object]:
        if not isinstance(raw, Mapping):
            raise place.error('Give each letter and its value, such as {"L": 6}.')
        return raw

    def details(self) -> Json:
        return {"type": "letters"}


VALUES = _Values(
    "values", "Values of the letters", help="Fill in all of them to see the numbers too."
)
ASSUME = Several(
    "assume", "Assume", entry=Text("", "Assumption"), longest=8, help="Such as a > L/2."
)
# The page shows it only for a problem in letters.
LETTERS = Section("Letters", [VALUES, ASSUME])


def check_format(version: object) -> None:
    if version is not True and version in (FORMAT, str(FORMAT), None):
        return
    if isinstance(version, int) and version > FORMAT:
        raise ProblemError("This problem needs a newer Loadpath. Update, then open it.", "format")
    raise ProblemError(f"The format must be {FORMAT}, not {quoted(version)}.", "format")
