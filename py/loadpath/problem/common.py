"""What every problem has: a format version, units, a title and a precision."""

from loadpath.problem.errors import Json, ProblemError, quoted
from loadpath.problem.fields import Choice, Count, Option, Text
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


def check_format(version: object) -> None:
    if version is not True and version in (FORMAT, str(FORMAT), None):
        return
    if isinstance(version, int) and version > FORMAT:
        raise ProblemError("This problem needs a newer Loadpath. Update, then open it.", "format")
    raise ProblemError(f"The format must be {FORMAT}, not {quoted(version)}.", "format")
