"""Which place a typed distance means: 10.6667 on a span of 10'-8" is its end."""

from collections.abc import Iterable
from decimal import Decimal

# Distances that differ by less than this share of their size differ only by arithmetic.
SAME_PLACE = 1e-9
_LONGEST_ROUND_NUMBER = 6


class Converted(float):
    """A value that came with a unit. `typed` is its number in that unit, or 0 for a sum."""

    typed: float = 0
    # The number and the unit as they were typed, if that is not the problem's own unit.
    written: tuple[float, str] | None = None

    # As a plain float would, it lets the other operand's own arithmetic go first.
    def __add__(self, other: float) -> float:
        return float(self) + other

    def __sub__(self, other: float) -> float:
        return float(self) - other

    def __mul__(self, other: float) -> float:
        return float(self) * other

    def __truediv__(self, other: float) -> float:
        return float(self) / other


def at_place(x: float, places: Iterable[float]) -> float:
    """The nearest of the places, if x is that place rounded to the figures typed. Otherwise x.

    `places` are the ends, the supports and any other marks along one line.
    """
    marks = list(places)
    nearest = min(marks, key=lambda place: abs(place - x))
    gap = abs(nearest - x)
    if gap <= SAME_PLACE * max(map(abs, marks)):
        return nearest
    typed = (x.typed if isinstance(x, Converted) else 0) or x
    if not typed:
        return x
    scale = x / typed
    figures, last_digit = _precision(typed)
    if not min(marks) < x < max(marks):
        # It could mean nothing else.
        enough = figures >= 3 or (figures == 2 and last_digit < 1)
    else:
        # 10.3 beside a support at 10.25 may be just what it says.
        recurs = _precision(nearest / scale)[0] > _LONGEST_ROUND_NUMBER
        enough = figures >= 4 or (figures == 3 and recurs and last_digit < 0.1)
    # A long number may have been cut off, and not rounded.
    reach = last_digit * abs(scale) * (0.999 if figures >= 5 else 0.5001)
    return nearest if enough and gap <= reach else x


def _precision(value: float) -> tuple[int, float]:
    """Its significant figures, and the size of the last. A whole number is good to 1."""
    _, digits, exponent = Decimal(f"{value:.12g}").as_tuple()
    return len(digits), 10.0 ** min(int(exponent), 0)
