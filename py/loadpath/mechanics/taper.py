"""A member whose depth or rigidity varies along it."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from loadpath.mechanics.polynomials import Polynomial, integral, multiplied, shifted, value_at

# Over a length in which the size changes by a tenth, this many terms give 1/EI to nine figures.
_STEP, _TERMS = 1.1, 11

# From, to, and a polynomial in the distance past the first.
Part = tuple[float, float, Polynomial]


class Taper(NamedTuple):
    """`sizes` at the `places`, and straight between. EI is as the size to the `power`."""

    places: tuple[float, ...]
    sizes: tuple[float, ...]
    power: int

    def size(self, at: float) -> float:
        pairs = pairwise(zip(self.places, self.sizes, strict=True))
        for (low, first), (high, last) in pairs:
            if at <= high:
                return first + (last - first) * (at - low) / (high - low)
        return self.sizes[-1]

    def ratio(self, at: float) -> float:
        """EI here, over the member's least."""
        return (self.size(at) / min(self.sizes)) ** self.power

    def from_end(self) -> "Taper":
        places = tuple(self.places[-1] - place for place in reversed(self.places))
        return Taper(places, self.sizes[::-1], self.power)

    def softened(self, start: float, end: float, polynomial: Polynomial) -> Iterator[Part]:
        """The polynomial divided by `ratio`, in lengths short enough for a power series."""
        for low, high in pairwise(self._stops(start, end)):
            growth = (self.size(high) / self.size(low) - 1) / (high - low)
            series = [
                math.comb(self.power + k - 1, k) * (-growth) ** k / self.ratio(low)
                for k in range(_TERMS if growth else 1)
            ]
            yield low, high, multiplied(shifted(polynomial, low - start), series)

    def integral(self, start: float, end: float, polynomial: Polynomial) -> float:
        """Of the polynomial divided by `ratio`."""
        parts = self.softened(start, end, polynomial)
        return sum(value_at(integral(part), high - low) for low, high, part in parts)

    def _stops(self, start: float, end: float) -> list[float]:
        near = 1e-9 * self.places[-1]
        corners = [start, *(x for x in self.places if start + near < x < end - near), end]
        stops = []
        for low, high in pairwise(corners):
            ratio = self.size(high) / self.size(low)
            count = math.ceil(abs(math.log(ratio, _STEP)))
            stops += [low] + [
                low + (high - low) * (ratio ** (k / count) - 1) / (ratio - 1)
                for k in range(1, count)
            ]
        return [*stops, end]
