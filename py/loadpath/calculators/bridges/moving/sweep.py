"""The exact extremes of a live load on one influence line.

A train's effect is a polynomial in its position until a wheel, or an end of its uniform load, meets
a break in the line. So an extreme is at such a meeting, or where a polynomial is stationary.
"""

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple

from loadpath.calculators.bridges.influence import InfluenceLine
from loadpath.calculators.bridges.moving.loading import (
    Loading,
    Placement,
    Side,
    Stretch,
    Train,
    Wheel,
    nearness,
    place,
    signed_lengths,
)
from loadpath.mechanics.polynomials import crossings, derivative, net, value_at

# A later candidate must win by this share, so that rounding never chooses between equals.
TIE = 1e-10

Candidate = tuple[float, float, Side]


# The place of the front, how far it then moves on, and the effect as a polynomial in that advance.
# Then three values at the place itself: the limit from behind, and the value exactly there with a
# jump inside the deck read on its near and on its far side. Long trains make too many to name.
Run = tuple[float, float, tuple[float, float, float, float, float], float, float, float]


class Extreme(NamedTuple):
    """`placement` is None if the train is best kept off. `laid` is where the lane load lies."""

    loading: Loading
    placement: Placement | None
    laid: list[Stretch]
    live: float
    dead: float
    point: Wheel | None = None

    @property
    def value(self) -> float:
        return net(self.live, self.dead)


def runs(line: InfluenceLine, train: Train, heading: int, also: Iterable[float] = ()) -> list[Run]:
    """One polynomial is carried along and corrected at each meeting. `also` are further breaks."""
    breaks = line.breaks + [(x, 0, 0, 0, 0, 0, 0) for x in also]
    meetings = [
        (x - offset, p * d0, p * d1, p * d2, p * d3, 0.0, p * short, p * past)
        for p, offset in zip(train.loads, train.offsets(heading), strict=True)
        for x, d0, d1, d2, d3, short, past in breaks
    ]
    c0 = c1 = c2 = c3 = c4 = 0.0
    for w, offset in zip((-train.w, train.w), train.tail(heading), strict=True):
        if offset == math.inf:
            c0 = w * line.area(*line.extent)
        elif w and offset != -math.inf:
            meetings += [
                (x - offset, 0.0, w * d0, w * d1 / 2, w * d2 / 3, w * d3 / 4, 0.0, 0.0)
                for x, d0, d1, d2, d3, _, _ in breaks
            ]
    if not meetings:
        return []
    meetings.sort(key=itemgetter(0))
    found: list[Run] = []
    near, front = nearness(line), meetings[0][0]
    arriving = short = past = c0
    for at, d0, d1, d2, d3, d4, to_short, to_past in meetings:
        if (h := at - front) > near:
            found.append((front, h, (c0, c1, c2, c3, c4), arriving, short, past))
            c0 += h * (c1 + h * (c2 + h * (c3 + h * c4)))
            c1 += h * (2 * c2 + h * (3 * c3 + h * 4 * c4))
            c2 += h * (3 * c3 + h * 6 * c4)
            c3 += h * 4 * c4
            front = at
            arriving = short = past = c0
        c0, c1, c2, c3, c4 = c0 + d0, c1 + d1, c2 + d2, c3 + d3, c4 + d4
        short, past = short + to_short, past + to_past
    found.append((front, 0.0, (c0, 0.0, 0.0, 0.0, 0.0), arriving, short, past))
    return found


def candidates(swept: Sequence[Run], low: float, high: float) -> list[Candidate]:
    """The value, the place of the front and the side, wherever the effect can be an extreme.

    A run that stays between `low` and `high` is passed over.
    """
    found: list[Candidate] = []
    for front, h, polynomial, arriving, short, past in swept:
        c0, c1, c2, c3, c4 = polynomial
        reach = h * (abs(c1) + h * (abs(c2) + h * (abs(c3) + h * abs(c4))))
        idle = low < arriving < high and low < short < high and low < past < high
        if idle and low + reach < c0 < high - reach:
            continue
        found.append((c0, front, "past"))
        if not c0 == arriving == short == past:
            found += [(arriving, front, "short"), (short, front, "on, short")]
            found.append((past, front, "on, past"))
        if abs(c1) < h * (2 * abs(c2) + h * (3 * abs(c3) + h * 4 * abs(c4))):
            for x in crossings(derivative(polynomial), h):
                found.append((value_at(polynomial, x), front + x, "past"))
    return found


def _with_free_axle(
    line: InfluenceLine, train: Train, heading: int, least: float, most: float
) -> Iterator[Placement]:
    """Those whose effect is beyond `least` or `most`.

    Between its limits, the last spacing is best only if each part is at its own extreme.
    """
    ahead = train._replace(loads=train.loads[:-1], spacings=train.spacings[:-1], slack=0.0)
    load, wheelbase = train.loads[-1], sum(train.spacings)
    stops = sorted([*line.curve.key_points, *line.on_node.items()], key=itemgetter(0))
    places, ordinates = zip(*stops, strict=True)
    low, high = least - load * min(ordinates), most - load * max(ordinates)
    for effect, front, side in candidates(runs(line, ahead, heading), low, high):
        reach = sorted(front - heading * (wheelbase + extra) for extra in (0, train.slack))
        for x, y in stops[bisect_left(places, reach[0]) : bisect_left(places, reach[1])]:
            extra = heading * (front - x) - wheelbase
            if 0 < extra < train.slack and not least <= effect + load * y <= most:
                part = place(line, ahead, heading, front, side)
                wheels = [*part.wheels, Wheel(len(train.loads), x, load, y)]
                value = part.value + load * y
                yield Placement(train.stretched(extra), heading, front, wheels, None, value)


def worst_placements(line: InfluenceLine, train: Train) -> dict[int, Placement | None]:
    """By sign: the greatest effect, and the least."""
    weight = sum(train.loads) + train.w * (line.extent[1] - line.extent[0])
    tie = max(TIE * abs(line.curve.largest[1]), line.curve.noise) * weight
    options: list[Placement] = []
    least = most = 0.0
    for fixed in [train.stretched(0), train.stretched(train.slack)] if train.slack else [train]:
        for heading in train.headings:
            if swept := runs(line, fixed, heading):
                met = [run[2][0] for run in swept]
                found = candidates(swept, min(met) + tie, max(met) - tie)
                values = [value for value, _, _ in found]
                for best in (max(values), min(values)):
                    # Laying out the wheels is slow, so it is done only for a new record.
                    if not least <= best <= most:
                        _, front, side = next(c for c in found if abs(c[0] - best) <= tie)
                        options.append(place(line, fixed, heading, front, side))
                        least, most = min(least, best), max(most, best)
    for heading in train.headings if train.slack else ():
        options += _with_free_axle(line, train, heading, least, most)
    worst: dict[int, Placement | None] = {1: None, -1: None}
    for sign in worst:
        record = 0.0
        for option in options:
            if sign * option.value > record + tie:
                worst[sign], record = option, sign * option.value
    return worst


def extremes_under(line: InfluenceLine, loading: Loading, dead: float) -> dict[int, Extreme]:
    """`dead` is the effect of all that is permanent."""
    placements = worst_placements(line, loading.train).items()
    return {sign: with_lane(line, loading, placement, sign, dead) for sign, placement in placements}


def with_lane(
    line: InfluenceLine, loading: Loading, placement: Placement | None, sign: int, dead: float
) -> Extreme:
    laid = signed_lengths(line, sign) if loading.lane else []
    roving = worst_placements(line, Train((loading.point,)))[sign] if loading.point else None
    live = loading.lane_with_impact * sum(line.area(*length) for length in laid)
    live += (1 + loading.impact) * sum(each.value for each in (placement, roving) if each)
    return Extreme(loading, placement, laid, live, dead, roving.wheels[0] if roving else None)


def with_sign(options: Iterable[dict[int, Extreme]], sign: int) -> list[Extreme]:
    """Some loadings count for one sign only."""
    return [option[sign] for option in options if sign in option]


def governing(options: Sequence[Extreme], sign: int) -> Extreme:
    most = max(sign * option.live for option in options)
    return next(option for option in options if sign * option.live >= most - TIE * abs(most))
