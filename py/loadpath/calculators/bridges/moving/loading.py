"""Live loads, and what they do in one position. Distances are along the deck."""

import math
from itertools import accumulate
from typing import Literal, NamedTuple

from loadpath.calculators.bridges.influence import InfluenceLine

Stretch = tuple[float, float]
# A uniform load that stays put: start, end and intensity.
Patch = tuple[float, float, float]
# Wheels at a jump are just short of it or just past it. If they stand exactly on it, those on the
# ends of the deck all count, and only the section is taken to one side of the wheel.
Side = Literal["short", "past", "on, short", "on, past"]


class Train(NamedTuple):
    """Wheels from front to back, then a uniform load `w`. `headings` are ±1 along the deck.

    The last spacing may grow by up to `slack`, in a train with no uniform load.
    """

    loads: tuple[float, ...] = ()
    spacings: tuple[float, ...] = ()
    w: float = 0.0
    gap: float = 0.0
    length: float = math.inf
    slack: float = 0.0
    headings: tuple[int, ...] = (1, -1)

    def offsets(self, heading: int) -> list[float]:
        """Of each wheel, from the front."""
        behind = [0.0, *accumulate(self.spacings)]
        return [-heading * distance for distance in behind[: len(self.loads)]]

    def tail(self, heading: int) -> Stretch:
        """The offsets of the uniform load's ends, lower first."""
        head = sum(self.spacings) + self.gap
        return (-head - self.length, -head) if heading > 0 else (head, head + self.length)

    def stretched(self, extra: float) -> "Train":
        return self._replace(spacings=(*self.spacings[:-1], self.spacings[-1] + extra), slack=0.0)


class Loading(NamedTuple):
    """A train together with a uniform load `lane`, which is laid wherever it does harm.

    `point` is one more load, which stands at the worst ordinate. With `pair`, the train is there
    twice, at least that far apart; 0 puts the two in different spans.
    """

    name: str
    train: Train
    lane: float = 0.0
    impact: float = 0.0
    impact_on_lane: bool = True
    point: float = 0.0
    pair: float | None = None

    @property
    def has_impact(self) -> bool:
        """Whether there is a load for the impact factor to act on."""
        return bool(
            self.impact and (self.train.loads or self.train.w or self.lane * self.impact_on_lane)
        )

    @property
    def lane_with_impact(self) -> float:
        return self.lane * (1 + self.impact * self.impact_on_lane)


class Wheel(NamedTuple):
    number: int
    distance: float
    load: float
    ordinate: float


class Placement(NamedTuple):
    """`wheels` and `covered` are what is on the deck, and `value` is their effect."""

    train: Train
    heading: int
    front: float
    wheels: list[Wheel]
    covered: Stretch | None
    value: float


def nearness(line: InfluenceLine) -> float:
    """Two distances closer than this are one place."""
    start, end = line.extent
    return 5e-10 * (end - start)


def ordinate(line: InfluenceLine, distance: float, side: Side) -> float | None:
    """None off the deck."""
    (start, end), near = line.extent, nearness(line)
    first = start + (near if side == "short" else -near)
    last = end + (-near if side == "past" else near)
    if not first <= distance <= last:
        return None
    read = line.ordinate if side.startswith("on") else line.curve.at
    return read(distance, side.endswith("short"))


def place(line: InfluenceLine, train: Train, heading: int, front: float, side: Side) -> Placement:
    (start, end), near = line.extent, nearness(line)
    wheels = [
        Wheel(number, x if abs(x) > near else 0.0, load, y)
        for number, (load, offset) in enumerate(
            zip(train.loads, train.offsets(heading), strict=True), 1
        )
        if (y := ordinate(line, x := front + offset, side)) is not None
    ]
    low, high = (min(max(front + offset, start), end) for offset in train.tail(heading))
    covered = (low, high) if train.w and high - low > near else None
    value = sum(wheel.load * wheel.ordinate for wheel in wheels)
    value += train.w * line.area(*covered) if covered else 0.0
    return Placement(train, heading, front, wheels, covered, value)


def signed_lengths(line: InfluenceLine, sign: int) -> list[Stretch]:
    """Where the line has this sign."""
    lengths: list[Stretch] = []
    for low, high, typical in line.between_zeros:
        if sign * typical > line.curve.noise:
            joins = lengths and low - lengths[-1][1] <= nearness(line)
            lengths.append((lengths.pop()[0] if joins else low, high))
    return lengths
