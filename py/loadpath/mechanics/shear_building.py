"""The modes of a chain of masses and springs that stands on the ground."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from loadpath.mechanics.polynomials import added, multiplied

_HALVINGS = 60


class Chain(NamedTuple):
    """From the bottom up. Each spring is under its mass."""

    masses: Sequence[float]
    springs: Sequence[float]

    def _diagonal(self, square: float) -> list[float]:
        above = [*self.springs[1:], 0.0]
        return [
            k + up - square * m for k, up, m in zip(self.springs, above, self.masses, strict=True)
        ]

    def square(self, mode: int) -> float:
        """ω². K − ω²M has one negative pivot for each mode below ω."""
        high = max(2 * d / m for d, m in zip(self._diagonal(0), self.masses, strict=True))
        low = min(self.springs) / sum(self.masses) / len(self.masses) / 2
        for _ in range(_HALVINGS):
            middle = math.sqrt(low * high)
            below = sum(pivot < 0 for pivot in _pivots(self._diagonal(middle), self.springs))
            low, high = (low, middle) if below > mode else (middle, high)
        return high

    def shape(self, square: float) -> list[float]:
        """Worked outward from the floor that moves most, which keeps the small parts right."""
        diagonal, springs = self._diagonal(square), self.springs
        upward = _pivots(diagonal, springs)
        downward = _pivots(diagonal[::-1], [0.0, *springs[:0:-1]])[::-1]
        start = min(range(len(diagonal)), key=lambda i: abs(upward[i] + downward[i] - diagonal[i]))
        shape = [1.0] * len(diagonal)
        for i in reversed(range(start)):
            shape[i] = springs[i + 1] * shape[i + 1] / upward[i]
        for i in range(start + 1, len(shape)):
            shape[i] = springs[i] * shape[i - 1] / downward[i]
        return [part / shape[-1] for part in shape] if abs(shape[-1]) > 1e-9 else shape

    def characteristic(self) -> list[float]:
        """det(K − λM), with 1 as the coefficient of the highest power."""
        before, last = [0.0], [1.0]
        for own, mass, spring in zip(self._diagonal(0), self.masses, self.springs, strict=True):
            before, last = last, added(multiplied([own, -mass], last), before, -(spring**2))
        return [part / last[-1] for part in last]


def _pivots(diagonal: Sequence[float], springs: Sequence[float]) -> list[float]:
    pivots, pivot = [], math.inf
    for own, spring in zip(diagonal, springs, strict=True):
        pivots.append(pivot := own - spring * spring / pivot or 1e-16 * (spring or 1))
    return pivots


def correlation(first: float, second: float, damping: float) -> float:
    """Of two modes with these periods, for the complete quadratic combination."""
    r = min(first, second) / max(first, second)
    top = 8 * damping**2 * (1 + r) * r**1.5
    return 1.0 if r == 1 else top / ((1 - r * r) ** 2 + 4 * damping**2 * r * (1 + r) ** 2)
