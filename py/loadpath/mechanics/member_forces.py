"""Axial force, shear and moment along a member, as exact piecewise polynomials.

n is positive in tension, m is positive with tension on the local −y face, and v is dm/dx.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from loadpath.mechanics.loads import LineLoad, PointLoad, SpanLoad
from loadpath.mechanics.model import Member, Triple
from loadpath.mechanics.polynomials import (
    Polynomial,
    crossings,
    derivative,
    integral,
    net,
    trimmed,
    value_at,
)

Action = Literal["n", "v", "m"]
ACTIONS: tuple[Action, ...] = ("n", "v", "m")

# Peaks within this share of each other are twins, and the first stands for them all.
_TIED = 1e-10


class Piece(NamedTuple):
    """The polynomial's variable is the distance from `start`."""

    start: float
    end: float
    polynomial: Polynomial

    def at(self, x: float) -> float:
        return value_at(self.polynomial, x - self.start)


class Curve:
    """A quantity along a member. Values within `noise` of zero are zero."""

    __slots__ = ("_key_points", "_largest", "noise", "pieces")

    def __init__(self, pieces: list[Piece], noise: float = 0.0) -> None:
        self.pieces = pieces
        self.noise = noise
        self._key_points: list[tuple[float, float]] | None = None
        self._largest: tuple[float, float] | None = None

    def at(self, x: float, before: bool = False) -> float:
        """The value just after x, or just `before` it; at an end, the value inside the member."""
        x_with_side = x + (-1e-9 if before else 1e-9) * self.pieces[-1].end
        for piece in self.pieces:
            if x_with_side < piece.end:
                break
        value = value_at(piece.polynomial, x - piece.start)
        return value if abs(value) > self.noise else 0.0

    @property
    def key_points(self) -> list[tuple[float, float]]:
        """(x, value) at both ends of every piece, and at each turning point, in order."""
        if self._key_points is None:
            points, noise = [], self.noise
            for start, end, polynomial in self.pieces:
                value = polynomial[0] if polynomial else 0.0
                points.append((start, value if abs(value) > noise else 0.0))
                if len(polynomial) > 2:
                    for x in crossings(derivative(polynomial), end - start):
                        value = value_at(polynomial, x)
                        points.append((start + x, value if abs(value) > noise else 0.0))
                    value = value_at(polynomial, end - start)
                elif len(polynomial) == 2:
                    value = net(value, polynomial[1] * (end - start))
                points.append((end, value if abs(value) > noise else 0.0))
            self._key_points = points
        return self._key_points

    @property
    def ends(self) -> tuple[float, float]:
        points = self.key_points
        return points[0][1], points[-1][1]

    @property
    def greatest(self) -> tuple[float, float]:
        return self._first_peak(1)

    @property
    def least(self) -> tuple[float, float]:
        return self._first_peak(-1)

    def _first_peak(self, sign: int) -> tuple[float, float]:
        best = self.key_points[0]
        for point in self.key_points:
            if sign * (point[1] - best[1]) > _TIED * abs(best[1]):
                best = point
        return best

    @property
    def largest(self) -> tuple[float, float]:
        """(x, signed value) where the size is greatest."""
        if self._largest is None:
            best, size = (0.0, 0.0), 0.0
            for point in self._key_points or self.key_points:
                if not -size <= point[1] <= size:
                    best, size = point, abs(point[1]) * (1 + _TIED)
            self._largest = best
        return self._largest

    @property
    def sign_changes(self) -> list[float]:
        """For a moment, the points of contraflexure. A jump across zero counts."""
        points = self.key_points
        changes, last = [], None
        for index, (_, value) in enumerate(points):
            if value:
                if last is not None and (points[last][1] < 0) != (value < 0):
                    changes.append(self._zero_between(points[last][0], points[last + 1][0]))
                last = index
        return changes

    def _zero_between(self, low: float, high: float) -> float:
        for start, end, polynomial in self.pieces:
            if start <= low < high <= end:
                for root in crossings(polynomial, end - start):
                    if low <= start + root <= high:
                        return start + root
        return high


class MemberForces:
    """Found by statics from the member's loads and `first`: n, v and m where it leaves its node.

    `first` and `last` lie outside any point load at the very end, and the curves inside it.
    """

    __slots__ = ("first", "last", "loads", "m", "member", "n", "v")

    def __init__(
        self, member: Member, loads: Sequence[SpanLoad], first: Triple, noise: float = 0.0
    ) -> None:
        self.member, self.loads, self.first = member, loads, first
        moment_noise = noise * member.length
        if not loads:
            (n, v, m), length = first, member.length
            self.n = Curve([Piece(0.0, length, [n])], noise)
            self.v = Curve([Piece(0.0, length, [v])], noise)
            self.m = Curve([Piece(0.0, length, [m, v])], moment_noise)
            self.last: Triple = (n, v, net(m, v * length))
            return
        self.n, self.v, self.m = Curve([], noise), Curve([], noise), Curve([], moment_noise)
        places, lines = {0.0, member.length}, []
        jumps: dict[float, list[PointLoad]] = {}
        for load in loads:
            if isinstance(load, LineLoad):
                places.update(load.over)
                lines.append(load)
            else:
                jumps.setdefault(load.at, []).append(load)
        stops = sorted(places | jumps.keys())
        n, v, m = first
        for start, end in zip(stops, [*stops[1:], None], strict=True):
            for point in jumps.get(start, ()):
                along, across = member.to_local(point.fx, point.fy)
                n, v, m = n - along, v + across, m - point.m
            n, v = (n if abs(n) > noise else 0.0), (v if abs(v) > noise else 0.0)
            m = m if abs(m) > moment_noise else 0.0
            if end is None:
                break
            pull, push = _intensities(member, lines, start, end) if lines else ((), ())
            axial, shear = integral(pull, n, -1), integral(push, v)
            moment = integral(shear, m)
            self.n.pieces.append(Piece(start, end, axial))
            self.v.pieces.append(Piece(start, end, shear))
            self.m.pieces.append(Piece(start, end, moment))
            length = end - start
            n, v, m = value_at(axial, length), value_at(shear, length), value_at(moment, length)
        self.last = (n, v, m)

    def curve(self, action: Action) -> Curve:
        return self.n if action == "n" else self.v if action == "v" else self.m

    def end_force(self, end: int) -> Triple:
        """What the node at that end applies to the member, in local axes."""
        n, v, m = self.last if end else self.first
        return (n, 0.0 - v, m) if end else (0.0 - n, v, 0.0 - m)

    def global_end_force(self, end: int) -> Triple:
        along, across, moment = self.end_force(end)
        x, y = self.member.to_global(along, across)
        return x, y, moment


def _intensities(
    member: Member, lines: Sequence[LineLoad], start: float, end: float
) -> tuple[Polynomial, Polynomial]:
    """The load along and across the member, between two places where nothing changes."""
    pull, push = [0.0] * 3, [0.0] * 3
    for load in lines:
        if load.over[0] <= start and end <= load.over[1]:
            along, across = member.to_local(*load.per_length)
            for power, part in enumerate(load.polynomial(start)):
                pull[power] += along * part
                push[power] += across * part
    return trimmed(pull), trimmed(push)
