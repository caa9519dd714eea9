"""Functions that keep the formula of a number in letters, where `math` would drop it."""

import math
from collections.abc import Callable, Sequence


class Exact(float):
    """A number that knows its formula in the problem's letters, and passes it on by arithmetic."""

    __slots__ = ()

    def has_letters(self) -> bool:
        raise NotImplementedError

    def untraced(self, is_rough: bool) -> float:
        raise NotImplementedError

    def standing_for(self, number: float) -> float:
        """The same formula, with a value that differs only by rounding."""
        raise NotImplementedError

    def as_function(self, number: float, arguments: Sequence[float]) -> float:
        """`number`, as the value of some function that is not algebraic."""
        raise NotImplementedError

    def as_root(self, root: float, polynomial: Sequence[float], length: float) -> float:
        raise NotImplementedError


def first_exact(numbers: Sequence[float]) -> Exact | None:
    for number in numbers:
        if isinstance(number, Exact):
            return number
    return None


def has_letters(number: float) -> bool:
    return isinstance(number, Exact) and number.has_letters()


def untraced(number: float) -> float:
    """For a long calculation, which need not remember the lines that it came from."""
    return number.untraced(False) if isinstance(number, Exact) else float(number)


def rough(number: float) -> float:
    """The same, to start a calculation that only converges. Its results print as decimals."""
    return number.untraced(True) if isinstance(number, Exact) else float(number)


def sqrt(number: float) -> float:
    root: float = number**0.5 if isinstance(number, Exact) else math.sqrt(number)
    return root


def hypot(x: float, y: float) -> float:
    if isinstance(x, Exact) or isinstance(y, Exact):
        return sqrt(x * x + y * y)
    return math.hypot(x, y)


def applied(function: Callable[..., float], *arguments: float) -> float:
    number, exact = function(*arguments), first_exact(arguments)
    return number if exact is None else exact.as_function(number, arguments)


def atan_degrees(rise: float, run: float = 1.0) -> float:
    if isinstance(rise, Exact) and run > 0:
        rise, run = rise / run, 1.0
    return applied(lambda y, x: math.degrees(math.atan2(y, x)), rise, run)


def summed(numbers: Sequence[float]) -> float:
    return sum(numbers) if first_exact(numbers) else math.fsum(numbers)
