"""The extremes of one force at every section along the path, and the worst section of all.

Under downward loads, shear and axial force change one way along a member and the moment is
concave. So only the greatest sagging moment can lie between a member's ends.
"""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from loadpath.calculators.bridges.deck import Deck, Direct
from loadpath.calculators.bridges.effects import sagging_sign
from loadpath.calculators.bridges.influence import InfluenceLine, Influences
from loadpath.calculators.bridges.moving.loading import Loading, Stretch, Train
from loadpath.calculators.bridges.moving.pairs import options_on
from loadpath.calculators.bridges.moving.permanent import Permanent, level_weight
from loadpath.calculators.bridges.moving.sagging import Passage, Span, Standing
from loadpath.calculators.bridges.moving.sweep import TIE, Extreme, governing, with_sign
from loadpath.mechanics.member_forces import Action, Curve, Piece
from loadpath.mechanics.model import Member
from loadpath.mechanics.statics import SectionForce
from loadpath.working.values import worked

# The parts into which each member is divided, for up to so many members.
_DIVISIONS = ((1, 20), (8, 10), (24, 4), (60, 2))
_MOST_REFINEMENTS = 60


class Station(NamedTuple):
    """`options` holds the extremes under each loading, by sign."""

    section: SectionForce
    distance: float
    line: InfluenceLine
    options: list[dict[int, Extreme]]

    def extreme(self, sign: int) -> Extreme:
        return governing(with_sign(self.options, sign), sign)


def path_members(deck: Deck) -> list[Direct]:
    """The members that lie along the path, whether or not the load stands on them."""
    direct = {length.member: length for length in deck.lengths if isinstance(length, Direct)}
    found = dict(direct)
    for first, last in pairwise(deck.nodes):
        low, high = deck.distance(first), deck.distance(last)
        if high <= low or any(d.start < high and low < d.end for d in direct.values()):
            continue
        chord = Member("", first, last)
        near = 1e-6 * chord.length
        for member in deck.structure.members.values():
            a, b = (deck.distance(node) for node in member.ends)
            if low - near <= min(a, b) < max(a, b) <= high + near and all(
                abs(chord.to_local(node.x - first.x, node.y - first.y)[1]) <= near
                for node in member.ends
            ):
                found[member] = Direct(min(a, b), max(a, b), member, a < b)
    return sorted(found.values(), key=lambda length: length.start)


class Envelope:
    """Moments are sagging positive, whichever way a member is drawn."""

    def __init__(
        self,
        influences: Influences,
        members: Sequence[Direct],
        action: Action,
        loadings: Sequence[Loading],
        permanent: Permanent,
    ) -> None:
        self._influences, self.action = influences, action
        self._loadings, self._permanent = loadings, permanent
        parts = next((parts for most, parts in _DIVISIONS if len(members) <= most), 1)
        self.stations: dict[Direct, list[Station]] = {}
        for length in members:
            count = 1 if length.member.is_bar else parts
            self.stations[length] = [
                self._station(length, length.start + (length.end - length.start) * index / count)
                for index in range(count + 1)
            ]
        if action == "m":
            for length in members:
                direct = length in influences.deck.lengths
                if direct or level_weight(length.member):
                    self._add_crest(length, direct)

    def worst(self, sign: int) -> Station:
        every = [station for stations in self.stations.values() for station in stations]
        values = [sign * station.extreme(sign).value for station in every]
        most = max(values)
        return next(s for s, v in zip(every, values, strict=True) if v >= most - TIE * abs(most))

    def _station(self, length: Direct, distance: float) -> Station:
        member, at = length.member, length.along(distance)
        at = next((end for end in (0.0, member.length) if abs(at - end) < 1e-8 * member.length), at)
        section = SectionForce(member, at, self.action)
        line = self._influences.line(section)
        dead = self._permanent.effect_on(section, line)
        if sagging_sign(section) < 0:
            pieces = [Piece(a, b, [-c for c in terms]) for a, b, terms in line.curve.pieces]
            on_node = {x: -y for x, y in line.on_node.items()}
            line, dead = InfluenceLine(Curve(pieces, line.curve.noise), on_node), 0.0 - dead
        sagging = abs(sagging_sign(section))
        options = options_on(self._influences.deck, section, line, sagging, self._loadings, dead)
        return Station(section, distance, line, options)

    def _add_crest(self, length: Direct, direct: bool) -> None:
        """Adds the section of the member's greatest sagging moment to its stations.

        For a given train and loaded lengths the search is exact. Where those depend on the section,
        it starts from each arrangement that a station needs, and repeats while the section moves.
        """
        stations = self.stations[length]
        span = Span(length.start, length.end, (stations[0].line, stations[-1].line), direct)
        w = level_weight(length.member) + self._permanent.dead * direct
        moments = [station.extreme(1).dead for station in (stations[0], stations[-1])]
        permanent = Standing(moments, [(length.start, length.end, w)])
        crests = []

        @cache
        def passages(train: Train) -> list[Passage]:
            return [Passage(span, train, heading) for heading in train.headings]

        for index in (i for i, loading in enumerate(self._loadings) if loading.pair is None):
            tried: set[tuple[Train, tuple[Stretch, ...]]] = set()
            ranked = sorted(stations, key=lambda s: -s.options[index][1].value)
            record = ranked[0].options[index][1].value
            for station in ranked:
                for _ in range(_MOST_REFINEMENTS):
                    extreme = station.options[index][1]
                    train = extreme.placement.train if extreme.placement else extreme.loading.train
                    arrangement = (train._replace(slack=0.0), tuple(extreme.laid))
                    if arrangement in tried:
                        break
                    tried.add(arrangement)
                    distance = _crest(span, passages(arrangement[0]), permanent, extreme, record)
                    if distance is None:
                        break
                    crests.append(station := self._station(length, distance))
                    record = max(record, station.options[index][1].value)
        best = max([*stations, *crests], key=lambda station: station.extreme(1).value)
        gain = best.extreme(1).value - max(station.extreme(1).value for station in stations)
        if gain > TIE * abs(best.extreme(1).value):
            tie = best.extreme(1).value - gain / 1e6
            crest = next(crest for crest in crests if crest.extreme(1).value >= tie)
            section = crest.section._replace(at=worked(crest.section.at))
            stations.append(crest._replace(section=section, distance=worked(crest.distance)))
            stations.sort(key=lambda station: station.distance)


def _crest(
    span: Span, passages: Sequence[Passage], permanent: Standing, extreme: Extreme, record: float
) -> float | None:
    """Where the arrangement of this extreme beats the record by most, if it does."""
    loading, laid = extreme.loading, extreme.laid
    factor, lane = 1 + loading.impact, loading.lane_with_impact
    moments = [
        moment + lane * sum(line.area(*length) for length in laid)
        for moment, line in zip(permanent.moments, span.lines, strict=True)
    ]
    on_span = [(a, b, lane) for a, b in laid if span.direct and a < span.end and span.start < b]
    standing = Standing(
        [moment / factor for moment in moments],
        [(a, b, w / factor) for a, b, w in [*permanent.patches, *on_span]],
    )
    floor = (record + TIE * abs(record) / 100) / factor
    found = [peak for passage in passages for peak in passage.peaks(standing, floor)]
    most = max((peak.value for peak in found), default=0.0)
    return min((p.distance for p in found if p.value >= most - 1e-12 * abs(most)), default=None)
