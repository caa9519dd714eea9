"""The one error that a problem can raise."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import Any, Literal

from loadpath.problem.spelling import literal

Json = dict[str, Any]
ErrorCode = Literal["invalid", "unstable", "not-applicable", "too-large"]


class ProblemError(Exception):
    """A problem that cannot be solved.

    `message` is written for a student. `field` is a path into the problem, such as `loads/2/at`,
    and is empty when no one field is at fault.
    """

    def __init__(self, message: str, field: str = "", code: ErrorCode = "invalid") -> None:
        super().__init__(message, field, code)
        self.message = message
        self.field = field
        self.code = code

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message


class UnknownKeyError(ProblemError):
    """The page offers to remove such a key, since its forms have no field for it."""


class MissingError(ProblemError):
    """The field is empty. A question may not need it."""


class ExplainedError(ProblemError):
    """The page shows `working` under the message: how a mechanism moves, for instance."""

    working: Json


def quoted(value: object) -> str:
    """A user's value, cut short enough to stand in a message."""
    if isinstance(value, list | tuple):
        return "a list"
    if isinstance(value, dict):
        return "an object"
    if isinstance(value, int) and abs(value) > 10**40:
        return "a huge number"
    text = literal(str(value)[:400])
    return f"“{text if len(text) <= 40 else text[:39] + '…'}”"


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_folded = {name.casefold(): name for name in known}
    matches = get_close_matches(word[:80].casefold(), by_folded, 1, cutoff)
    return by_folded[matches[0]] if matches else None
