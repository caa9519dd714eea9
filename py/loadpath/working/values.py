"""The numbers of the working, which keep their meaning until they are rendered."""

import math
from collections.abc import Callable, Iterable
from typing import Any, Literal, NamedTuple, TypeGuard

from loadpath.problem.units import NUMBER, Dimension

# A `given` or `code` value is data. A `result` is found where it stands, and a student is asked
# for it there. An `intermediate` value is a result said again, or a number on the way to one.
Role = Literal["given", "code", "intermediate", "result"]
# A dimension in the problem's units, or the text of a fixed unit.
Unit = Dimension | str
# The words that follow a positive and a negative size, in place of a sign.
Signs = tuple[str, str]
# For a size whose sense the sentence gives in its own way, or leaves out.
SIZE: Signs = ("", "")
BENDING: Signs = (" sagging", " hogging")


def _tracing(
    operation: Callable[[float, Any], Any],
    neutral: tuple[float, ...] = (),
    wiping: float | None = None,
) -> Any:
    """A `neutral` operand changes no more than the sign. A `wiping` one leaves nothing of it."""

    def traced(self: "Worked", other: Any) -> Any:
        number = operation(self, other)
        if type(number) is not float or (type(other) is not Worked and other == wiping):
            return number
        result = Worked(number)
        if type(other) is Worked:
            result.sources, result.repeats = (self, other), False
        else:
            result.sources, result.repeats = (self,), other in neutral
        return result

    return traced


class Worked(float):
    """A number that was worked out, as against data. Arithmetic on it remembers its `sources`.

    It `repeats` its one source if it is that same value, whatever its sign. Only a number in
    letters can be data as well, and then its sources are None.
    Arithmetic on it is slow, so a long calculation that prints nothing takes `float()` of it.
    """

    __slots__ = ("repeats", "sources")
    sources: tuple["Worked", ...] | None
    repeats: bool

    __add__ = __radd__ = _tracing(float.__add__, (0,))
    __sub__ = _tracing(float.__sub__, (0,))
    __rsub__ = _tracing(float.__rsub__, (0,))
    __mul__ = __rmul__ = _tracing(float.__mul__, (1, -1), 0)
    __truediv__ = _tracing(float.__truediv__, (1, -1))
    __rtruediv__ = _tracing(float.__rtruediv__)
    __pow__ = _tracing(float.__pow__)

    def __neg__(self) -> float:
        result = Worked(-float(self))
        result.sources, result.repeats = (self,), True
        return result

    def __abs__(self) -> float:
        return -self if math.copysign(1, self) < 0 else self

    @property
    def original(self) -> "Worked":
        while self.repeats and self.sources:
            self = self.sources[0]
        return self

    def anew(self) -> "Worked":
        return Worked(self)


def is_worked(number: object) -> TypeGuard[Worked]:
    return isinstance(number, Worked) and number.sources is not None


def worked(number: float) -> float:
    """Marks a number that a solver found, or that was worked out from data alone."""
    if not isinstance(number, Worked):
        result = Worked(number)
    elif number.sources is None:
        result = number.anew()
    else:
        return number
    result.sources, result.repeats = (), False
    return result


def derived(number: float, operands: Iterable[float]) -> float:
    """For the result of a function that keeps no sources, such as a square root."""
    sources = [each for each in operands if isinstance(each, Worked) and each.sources is not None]
    if not sources:
        return number
    result = number.anew() if isinstance(number, Worked) else Worked(number)
    result.sources, result.repeats = tuple(sources), False
    return result


class Value(NamedTuple):
    """A number as it stands in a line, a sentence, a table cell or a figure's label.

    A result has a `name`, from which `Ledger` makes its `id`. With `signs`, its size is printed.
    `digits` takes the place of the problem's own. An `exact` value is a count, or part of a name.
    """

    number: float
    unit: Unit = NUMBER
    role: Role = "given"
    name: str = ""
    signs: Signs | None = None
    digits: int = 0
    exact: bool = False
    id: str = ""


class Verdict(NamedTuple):
    """Words that would give a result away, such as “tension” beside a bar's force."""

    words: str


def value_of(number: float, unit: Unit = NUMBER) -> Value:
    return Value(number, unit, "intermediate" if is_worked(number) else "given")
