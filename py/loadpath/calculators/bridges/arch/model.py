"""An arch as a curved simple beam, pinned at A and free to slide at B, plus its thrust."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from loadpath.calculators.bridges.arch.rib import Rib
from loadpath.mechanics.member_forces import Action
from loadpath.mechanics.polynomials import added, shifted
from loadpath.problem.exact import hypot
from loadpath.writeup.simple_span import Force, SimpleSpan

_SEGMENTS = 8
# Half of the eight-point Gauss rule on (−1, 1).
_GAUSS = (
    (0.1834346424956498, 0.3626837833783620),
    (0.5255324099163290, 0.3137066458778873),
    (0.7966664774136267, 0.2223810344533745),
    (0.9602898564975363, 0.1012285362903763),
)


class Elastic(NamedTuple):
    """What least work needs. With `secant`, I is that at the crown times sec θ. None is rigid."""

    secant: bool = False
    ei: float = 1.0
    ea: float | None = None
    tie_ea: float | None = None
    temperature: float = 0.0
    expansion: float = 0.0


class Segment(NamedTuple):
    """The integrals of M₀z, z², N₀n and n² over a length of rib; n is N from a unit thrust."""

    start: float
    end: float
    moment: float
    arm: float
    normal: float
    unit_normal: float


@dataclass(frozen=True)
class Arch:
    """`hinge` is the x of the third hinge, and `tie` the height of the tie, if there is one.

    `pushes` are level forces, positive to the right.
    """

    rib: Rib
    beam: SimpleSpan
    hinge: float | None
    tie: float | None
    # Where the thrust is applied: the supports, or the ends of a raised tie.
    ends: tuple[float, float]
    pushes: Sequence[Force] = ()
    elastic: Elastic = field(default_factory=Elastic)
    is_fixed: bool = False
    # A fixed arch's thrust, and its sagging moments at A and B, once they are found.
    fixity: tuple[float, float, float] = (0.0, 0.0, 0.0)

    @property
    def gradient(self) -> float:
        """Of the line of the thrust."""
        return self.rib.lift / self.rib.span

    @property
    def chord(self) -> tuple[float, float]:
        """The level and the true length of the line of the thrust."""
        run = self.ends[1] - self.ends[0]
        return run, hypot(run, self.rib.lift)

    @cached_property
    def stops(self) -> list[float]:
        return sorted({*self.beam.stops, *self.ends, *(at for _, at in self.pushes)})

    @cached_property
    def push_reaction(self) -> float:
        """Upward at A, from the level loads."""
        return -sum(p * self.rib.y(at) for p, at in self.pushes) / self.rib.span

    @property
    def fixing_shear(self) -> float:
        return (self.fixity[2] - self.fixity[1]) / self.rib.span

    @cached_property
    def size(self) -> float:
        return self.beam.size + abs(self.thrust) + sum(abs(p) for p, _ in self.pushes)

    def is_left_of(self, x: float, before: bool, place: float) -> bool:
        """Whether a cut just `before` or after x, and inside the span, is left of `place`."""
        return x < place or (x == place and x > 0 and (before or x == self.rib.span))

    def has_thrust(self, x: float, before: bool = False) -> bool:
        start, end = self.ends
        return self.is_left_of(x, before, end) and not self.is_left_of(x, before, start)

    def jumps_at(self, x: float) -> bool:
        places = [*self.ends, *(at for _, at in self.pushes)]
        return self.beam.jumps_at(x) or (0 < x < self.rib.span and x in places)

    def arm(self, x: float) -> float:
        """z: the height of the rib above the line of the thrust."""
        if not self.ends[0] < x < self.ends[1]:
            return 0.0
        return self.rib.y(x) - self.gradient * x - (self.tie or 0.0)

    def free_moment(self, x: float) -> float:
        levers = sum(p * self.rib.y(min(x, at)) for p, at in self.pushes)
        return self.beam.m.at(x) + self.push_reaction * x + levers

    def cut(self, x: float, before: bool, thrust: float) -> tuple[float, float]:
        """The net force to the right, and upward, on the rib left of x."""
        thrust *= self.has_thrust(x, before)
        level = thrust - sum(p for p, at in self.pushes if self.is_left_of(x, before, at))
        upward = self.push_reaction + thrust * self.gradient + self.fixing_shear
        return level, self.beam.v.at(x, before) + upward

    def action(self, action: Action, x: float, before: bool, thrust: float) -> float:
        if action == "m":
            fixing = self.fixity[1] + self.fixing_shear * x
            return self.free_moment(x) - thrust * self.arm(x) + fixing
        (h, v), (cos, sin) = self.cut(x, before, thrust), self.rib.tangent(x)
        return v * cos - h * sin if action == "v" else -v * sin - h * cos

    def noise(self, action: Action) -> float:
        return 1e-9 * self.size * (self.rib.span if action == "m" else 1)

    def at(self, action: Action, x: float, before: bool = False) -> float:
        value = self.action(action, x, before, self.thrust)
        return value if abs(value) > self.noise(action) else 0.0

    @cached_property
    def segments(self) -> list[Segment]:
        found = []
        stops = self.stops if self.is_polynomial else self.rib.divided(_SEGMENTS, self.stops)
        for start, end in pairwise(stops):
            if not self.has_thrust(start):
                continue
            moment = arm = normal = unit_normal = 0.0
            for x, ds, bending, z, n in self.gauss_points(start, end):
                moment += self.free_moment(x) * z * bending
                arm += z * z * bending
                if self.elastic.ea:
                    normal += self.action("n", x, False, 0) * n * ds
                    unit_normal += n * n * ds
            found.append(Segment(start, end, moment, arm, normal, unit_normal))
        return found

    def gauss_points(self, start: float, end: float) -> Iterator[tuple[float, ...]]:
        """x, its length of rib, that length as it counts in bending, z and n."""
        rib = self.rib
        low, high = rib.parameter(start), rib.parameter(end)
        for offset, weight in ((side * o, w) for o, w in _GAUSS for side in (-1, 1)):
            x, rate = rib.place((low + high + offset * (high - low)) / 2)
            ds, (cos, sin) = weight * rate * (high - low) / 2, rib.tangent(x)
            bending = ds * cos if self.elastic.secant else ds
            yield x, ds, bending, self.arm(x), -cos - self.gradient * sin

    @property
    def is_polynomial(self) -> bool:
        """Whether every integrand is a polynomial, which the Gauss rule integrates exactly."""
        return self.rib.name == "parabolic" and self.elastic.secant and not self.elastic.ea

    @cached_property
    def flexibility(self) -> float:
        """How far a unit thrust closes the span."""
        elastic, (run, length) = self.elastic, self.chord
        own = sum(s.arm / elastic.ei + s.unit_normal / (elastic.ea or 1) for s in self.segments)
        return own + (length**3 / run**2 / elastic.tie_ea if elastic.tie_ea else 0.0)

    @cached_property
    def thrust(self) -> float:
        if self.is_fixed:
            return self.fixity[0]
        if self.hinge is not None:
            return self.free_moment(self.hinge) / self.arm(self.hinge)
        elastic, (run, length) = self.elastic, self.chord
        spread = sum(s.moment / elastic.ei - s.normal / (elastic.ea or 1) for s in self.segments)
        spread += elastic.expansion * elastic.temperature * length**2 / run
        thrust = spread / self.flexibility
        return thrust if abs(thrust) > 1e-11 * self.beam.size else 0.0

    def shear_after(self, start: float) -> tuple[list[float], float]:
        """The upward force left of a cut, by the distance beyond this stop; and the level one."""
        piece = next(piece for piece in self.beam.v.pieces if start < piece.end)
        h, v = self.cut(start, False, self.thrust)
        return added([v], [0.0, *shifted(piece.polynomial, start - piece.start)[1:]]), h

    @cached_property
    def moment_peaks(self) -> list[tuple[float, float]]:
        """(x, M) wherever M can be greatest: where the load changes, or the radial shear is 0."""
        places = set(self.stops)
        for start, end in pairwise(self.stops):
            places.update(
                start + x for x in self.rib.shear_roots(start, end, *self.shear_after(start))
            )
        return [(x, self.at("m", x)) for x in sorted(places)]

    def extreme_moment(self, sign: int) -> tuple[float, float]:
        """The greatest sagging (1) or hogging (−1) moment as (x, M); of equals, the leftmost."""
        best = max(sign * m for _, m in self.moment_peaks) - 1e-3 * self.noise("m")
        return next(peak for peak in self.moment_peaks if sign * peak[1] >= best)
