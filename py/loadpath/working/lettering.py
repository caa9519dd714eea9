"""What a sheet in letters offers to those who print it, mark it or say what it assumes."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, Protocol

from loadpath.problem.errors import Json
from loadpath.problem.units import UnitSystem

# It stands for a value with no closed form, until `finished` takes it out.
NO_FORM = "\ue002"


class Premise(NamedTuple):
    """The working holds while this value keeps its sign.

    Without an `extent` there is no such structure. An `order` is that of two points along it, and
    a `peak` decides where something is greatest.
    """

    kind: Literal["extent", "order", "peak"]
    value: float


class Written(NamedTuple):
    """A formula as its sign, and what stands above and below its line."""

    is_negative: bool
    top: str
    bottom: str = ""

    @property
    def text(self) -> str:
        top = f"({self.top})" if self.is_sum and (self.bottom or self.is_negative) else self.top
        # 3/4L could be read as three quarters of L.
        is_unclear = self.top.isdigit() and self.bottom[:1].isdigit() and not self.bottom.isdigit()
        is_long = " " in self.bottom.replace("√", " ")[1:]
        bottom = f"({self.bottom})" if is_unclear or is_long else self.bottom
        return "−" * self.is_negative + top + f"/{bottom}" * bool(bottom)

    @property
    def is_sum(self) -> bool:
        depth = 0
        for character in self.top:
            depth += (character == "(") - (character == ")")
            if character in "+−" and not depth:
                return True
        return False


class Lettering(Protocol):
    """`units` are the problem's own. The sheet's have no names, since a formula has no unit."""

    units: UnitSystem
    values: dict[str, float]
    # The same problem, with values for its letters.
    in_numbers: Json

    def written(self, number: float, digits: int, over: str = "") -> Written:
        """`over` is a stiffness that was left out, to go below the line."""
        ...

    def typed(self, number: float) -> str | float:
        """As a student would put it in a field."""
        ...

    def common_letters(self, numbers: Sequence[float]) -> float | None:
        """The product of letters of which each is a multiple."""
        ...

    def verdict(self, typed: str, number: float, either_sign: bool, over: str) -> str:
        """Empty if the entry equals the number, and otherwise what is wrong with it."""
        ...

    def finished(self, data: Any) -> Any:
        """Rendered working, without what has no closed form."""
        ...

    def keys(self) -> Json:
        """What the solution gains."""
        ...
