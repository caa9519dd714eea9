"""Influence lines as exact pieces: straight by statics, or cubics by the stiffness method."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from loadpath.calculators.bridges.deck import Deck, Direct, Stringer
from loadpath.calculators.bridges.effects import Effect, FloorBeam, Reaction, is_moment
from loadpath.mechanics.loads import NodeLoad, PointLoad
from loadpath.mechanics.member_forces import Curve, MemberForces, Piece
from loadpath.mechanics.model import Member, Node
from loadpath.mechanics.polynomials import (
    added,
    crossings,
    integral,
    net,
    shifted,
    trimmed,
    value_at,
)
from loadpath.mechanics.response import Response
from loadpath.mechanics.statics import SectionForce, Statics
from loadpath.mechanics.stiffness import StiffnessSolver

_NOISE = 1e-10


@dataclass(frozen=True)
class InfluenceLine:
    """The effect of a unit downward load, by its distance along the deck; zero beyond the deck.

    For a section just inside a member's end, the load on the node itself is beyond the section:
    `on_node` holds that distance and ordinate, which no piece need reach.
    """

    curve: Curve
    on_node: dict[float, float] = field(default_factory=dict)

    @cached_property
    def extent(self) -> tuple[float, float]:
        return self.curve.pieces[0].start, self.curve.pieces[-1].end

    @cached_property
    def breaks(self) -> list[tuple[float, ...]]:
        """Each distance, the changes there in the cubic's terms, and the steps to its ordinates.

        Between the ends, a place with nothing on either side is left out.
        """
        found = []
        behind: list[float] = [0.0] * 4
        for start, end, polynomial in [*self.curve.pieces, (self.extent[1], self.extent[1], ())]:
            if not (polynomial or any(behind) or start in self.extent or start in self.on_node):
                continue
            changes = [
                new - old for new, old in zip([*polynomial, 0, 0, 0, 0], behind, strict=False)
            ]
            steps = [self.ordinate(start, before) - behind[0] for before in (True, False)]
            found.append((start, *changes, *steps))
            behind = [*shifted(polynomial, end - start), 0.0, 0.0, 0.0, 0.0][:4]
        return found

    def ordinate(self, distance: float, before: bool = False) -> float:
        """At a jump inside a member or between stringers, the value after it, or `before` it."""
        start, end = self.extent
        near = 1e-9 * (end - start)
        for place, value in self.on_node.items():
            if abs(place - distance) <= near:
                return value
        return self.curve.at(distance, before) if start - near <= distance <= end + near else 0.0

    @cached_property
    def _integrals(self) -> list[tuple[float, float, list[float], float]]:
        """Each piece's start, end, integral and whole area."""
        pieces = [(a, b, integral(polynomial)) for a, b, polynomial in self.curve.pieces]
        return [(a, b, primitive, value_at(primitive, b - a)) for a, b, primitive in pieces]

    def area(self, start: float, end: float) -> float:
        total = 0.0
        for a, b, primitive, whole in self._integrals:
            if a < end and start < b:
                upto = whole if b <= end else value_at(primitive, end - a)
                total += upto if start <= a else upto - value_at(primitive, start - a)
        return total

    @cached_property
    def between_zeros(self) -> list[tuple[float, float, float]]:
        """The stretches that keep one sign, each with a typical ordinate."""
        found = []
        for piece in self.curve.pieces:
            start, end, polynomial = piece
            cuts = [start, *(start + x for x in crossings(polynomial, end - start)), end]
            for a, b in pairwise(cuts):
                found.append((a, b, (piece.at(a + (b - a) / 3) + piece.at((a + b) / 2)) / 2))
        return found


class Influences:
    """The structure must be stable. A few unit-load solutions give the line of every response."""

    def __init__(self, deck: Deck, solver: Statics | StiffnessSolver) -> None:
        self.deck, self._solver = deck, solver
        self._at_nodes: dict[Node, Response] = {}
        self._on_members = {
            length: self._along(length.member)[:: 1 if length.forward else -1]
            for length in deck.lengths
            if isinstance(length, Direct)
        }
        self._member_starts: dict[Member, list[list[Piece]]] = {}

    def line(self, effect: Effect) -> InfluenceLine:
        noise = _NOISE * (self.deck.structure.size if is_moment(effect) else 1)
        if isinstance(effect, SectionForce):
            return self._section_line(effect, noise)
        if isinstance(effect, Reaction):
            pieces = self._pieces(lambda unit: unit.reactions[effect.node.name][effect.axis], noise)
        else:
            pieces = self._floor_beam_pieces(effect)
        return InfluenceLine(Curve(pieces, noise))

    def member_start(self, member: Member) -> list[list[Piece]]:
        """The lines of n, v and m where the member leaves its start node; one piece per length."""
        if member not in self._member_starts:
            self._member_starts[member] = [
                self._pieces(_first(member, axis), _NOISE * (member.length if axis == 2 else 1))
                for axis in range(3)
            ]
        return self._member_starts[member]

    def _section_line(self, section: SectionForce, noise: float) -> InfluenceLine:
        member, at, action = section
        along, across = member.to_local(0.0, -1.0)
        pieces, on_node = [], {}
        for length, n, v, m in zip(self.deck.lengths, *self.member_start(member), strict=True):
            start, end, outside = n if action == "n" else v if action == "v" else m
            outside = added(outside, v.polynomial, at) if action == "m" else outside
            if not (isinstance(length, Direct) and length.member is member):
                pieces.append(Piece(start, end, trimmed(outside)))
                continue
            # A load between the member's start and the section acts on the free body directly.
            rate = member.length / (end - start) * (1 if length.forward else -1)
            lever = [across * (at - length.along(start)), -across * rate]
            inside = added(
                outside, lever if action == "m" else [across if action == "v" else -along]
            )
            first, second = (inside, outside) if length.forward else (outside, inside)
            cut = length.distance(at)
            if at in (0, member.length):
                beyond = (at == 0) != length.forward
                cut = end if beyond else start
                if not member.special.slides[at > 0]:
                    on_node[cut] = value_at(second if beyond else first, cut - start)
            if cut > start:
                pieces.append(Piece(start, cut, trimmed(first)))
            if cut < end:
                pieces.append(Piece(cut, end, trimmed(shifted(second, cut - start))))
        on_node = {place: value if abs(value) > noise else 0.0 for place, value in on_node.items()}
        return InfluenceLine(Curve(pieces, noise), on_node)

    def _pieces(self, read: Callable[[Response], float], noise: float) -> list[Piece]:
        return [
            piece_through(length, [read(unit) for unit in self._on_members[length]], noise)
            if isinstance(length, Direct)
            else straight_piece(length, lambda node: read(self._at(node)))
            for length in self.deck.lengths
        ]

    def _floor_beam_pieces(self, beam: FloorBeam) -> list[Piece]:
        return [
            straight_piece(length, lambda node: float(node == beam.node))
            if isinstance(length, Stringer)
            else Piece(length.start, length.end, [])
            for length in self.deck.lengths
        ]

    def _along(self, member: Member) -> list[Response]:
        """For the load at each end, which neighbours share, and between if the line curves."""
        between = () if isinstance(self._solver, Statics) else (1, 2)
        thirds = (PointLoad(member, member.length * third / 3, fy=-1.0) for third in between)
        if any(member.special.slides):
            # A load just inside a sliding end is not as one on the joint.
            first, last = (PointLoad(member, at, fy=-1.0) for at in (0.0, member.length))
            return [self._solver.solve([load]) for load in (first, *thirds, last)]
        start, end = map(self._at, member.ends)
        # The load must stand just inside the member, where its `first` forces hold it up.
        (n, v, m), (along, across) = start.members[member.name].first, member.to_local(0.0, -1.0)
        load = PointLoad(member, 0.0, fy=-1.0)
        own = MemberForces(member, [load], (net(n, along), net(v, -across), m))
        return [
            replace(start, members=start.members | {member.name: own}),
            *(self._solver.solve([load]) for load in thirds),
            end,
        ]

    def _at(self, node: Node) -> Response:
        if node not in self._at_nodes:
            self._at_nodes[node] = self._solver.solve([NodeLoad(node, fy=-1.0)])
        return self._at_nodes[node]


def _first(member: Member, axis: int) -> Callable[[Response], float]:
    return lambda unit: unit.members[member.name].first[axis]


def straight_piece(stringer: Stringer, at_node: Callable[[Node], float]) -> Piece:
    (first, _), (second, _) = stringer.bearings
    values = [
        sum(share * at_node(node) for node, share in stringer.shares(bearing).items())
        for bearing in (first, second)
    ]
    slope = net(values[1], -values[0]) / (second - first)
    at_start = net(values[0], slope * (stringer.start - first))
    return Piece(stringer.start, stringer.end, trimmed([at_start, slope]))


def piece_through(length: Direct | Piece, values: Sequence[float], noise: float) -> Piece:
    """The values are at the ends, and for a cubic at the third points too."""
    a, *between, d = values
    terms = [a, d - a]
    if between:
        b, c = between
        terms[1:] = (
            (-11 * a + 18 * b - 9 * c + 2 * d) / 2,
            4.5 * (2 * a - 5 * b + 4 * c - d),
            4.5 * (d - a + 3 * (b - c)),
        )
    span = length.end - length.start
    polynomial = [
        term / span**power if abs(term) > 10 * noise else 0.0 for power, term in enumerate(terms)
    ]
    return Piece(length.start, length.end, trimmed(polynomial))
