"""The highway codes' second point load and second truck, for hogging and for piers."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from loadpath.calculators.bridges.deck import Deck
from loadpath.calculators.bridges.effects import Effect, Reaction
from loadpath.calculators.bridges.influence import InfluenceLine
from loadpath.calculators.bridges.moving.loading import Loading, Placement, Train, Wheel, place
from loadpath.calculators.bridges.moving.sweep import (
    Extreme,
    candidates,
    extremes_under,
    runs,
    with_lane,
    worst_placements,
)


def piers(deck: Deck) -> list[float]:
    """The supports between the first and the last."""
    structure = deck.structure
    held = {deck.distance(r.node) for r in structure.restraints if r.direction[1]}
    return sorted(held)[1:-1]


def options_on(
    deck: Deck,
    effect: Effect,
    line: InfluenceLine,
    sagging: int,
    loadings: Sequence[Loading],
    dead: float,
) -> list[dict[int, Extreme]]:
    """Each loading's extremes, by sign. `sagging` is the sign of the line where it sags, or 0."""
    found = []
    for loading in loadings:
        if loading.pair is None:
            found.append(extremes_under(line, loading, dead))
        elif sign := _sign_that_counts(deck, effect, line, sagging, loading):
            placement = (
                _two_trucks(line, loading.train, loading.pair, sign)
                if loading.pair
                else _two_points(deck, line, loading.train.loads[0], sign)
            )
            found.append({sign: with_lane(line, loading, placement, sign, dead)})
        else:
            found.append({})
    return found


def _sign_that_counts(
    deck: Deck, effect: Effect, line: InfluenceLine, sagging: int, loading: Loading
) -> int:
    if not loading.pair:
        return -sagging
    if isinstance(effect, Reaction):
        return int(effect.axis == 1 and deck.distance(effect.node) in piers(deck))
    # Between the points of contraflexure under a uniform load on every span.
    start, end = line.extent
    return -sagging * (sagging * line.area(start, end) < -line.curve.noise * (end - start))


def _two_points(deck: Deck, line: InfluenceLine, load: float, sign: int) -> Placement | None:
    """Each at the worst ordinate of a span of its own."""
    (start, end), peaks = line.extent, []
    for low, high in pairwise([start, *(x for x in piers(deck) if start < x < end), end]):
        inside = [(x, y) for x, y in line.curve.key_points if low <= x <= high and sign * y > 0]
        peaks += [max(inside, key=lambda point: sign * point[1])] if inside else []
    best = sorted(sorted(dict.fromkeys(peaks), key=lambda point: -sign * point[1])[:2])
    if not best:
        return None
    wheels = [Wheel(number, x, load, y) for number, (x, y) in enumerate(best, 1)]
    train = Train((load,) * len(best), tuple(b[0] - a[0] for a, b in pairwise(best)))
    return Placement(train, -1, best[0][0], wheels, None, load * sum(y for _, y in best))


def _two_trucks(line: InfluenceLine, truck: Train, gap: float, sign: int) -> Placement | None:
    """They are as close as is allowed, or else each is at an extreme of its own."""
    closest = worst_placements(line, _convoy(truck, gap))[sign]
    options = [*filter(None, [closest]), *_apart(line, truck, gap, sign)]
    best = max(options, key=lambda option: round(sign * option.value, 9), default=None)
    return best if best and sign * best.value > 0 else None


def _convoy(truck: Train, gap: float) -> Train:
    return truck._replace(loads=truck.loads * 2, spacings=(*truck.spacings, gap, *truck.spacings))


def _apart(line: InfluenceLine, truck: Train, gap: float, sign: int) -> Iterator[Placement]:
    wheelbase = sum(truck.spacings)
    for heading in truck.headings:
        found = [c for c in candidates(runs(line, truck, heading), 0.0, 0.0) if sign * c[0] > 0]
        pairs = [(a, b) for a in found for b in found if heading * (a[1] - b[1]) > wheelbase + gap]
        if pairs:
            both = max(pairs, key=lambda pair: sign * (pair[0][0] + pair[1][0]))
            ahead, behind = (place(line, truck, heading, front, side) for _, front, side in both)
            rear = [w._replace(number=w.number + len(truck.loads)) for w in behind.wheels]
            train = _convoy(truck, heading * (ahead.front - behind.front) - wheelbase)
            yield ahead._replace(
                train=train, wheels=ahead.wheels + rear, value=ahead.value + behind.value
            )
