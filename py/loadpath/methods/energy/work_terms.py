"""The terms of the work that a virtual system's forces do through a real system's strains."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from loadpath.mechanics.loads import Settlement, Stretch, Warp
from loadpath.mechanics.member_forces import Action, Curve
from loadpath.mechanics.model import Member, Support, Triple, unit_vector
from loadpath.mechanics.polynomials import Polynomial, integral, multiplied, shifted, trimmed
from loadpath.mechanics.response import Response
from loadpath.mechanics.taper import Taper
from loadpath.working.expression import settled_sum


class Segment(NamedTuple):
    """A length over which both systems are polynomials in x from the member's end `origin`."""

    member: Member
    action: Action
    rigidity: float
    origin: int
    limits: tuple[float, float]
    real: Polynomial
    virtual: Polynomial

    @property
    def taper(self) -> Taper | None:
        """From the origin, if EI varies within this length."""
        if self.action != "m" or not (taper := self.member.special.taper):
            return None
        taper = taper.from_end() if self.origin else taper
        return None if math.isclose(*map(taper.size, self.limits)) else taper

    @property
    def value(self) -> float:
        (low, high), product = self.limits, multiplied(self.real, self.virtual)
        if taper := self.taper:
            return taper.integral(low, high, shifted(product, low)) / self.member.ei
        whole = integral(product)
        return settled_sum([c * (high**k - low**k) for k, c in enumerate(whole)]) / self.rigidity


class Bar(NamedTuple):
    """A member whose axial forces need no integral."""

    member: Member
    rigidity: float
    real: float
    virtual: float

    @property
    def value(self) -> float:
        return self.virtual * self.real * self.member.length / self.rigidity


class Spring(NamedTuple):
    """`symbol` is R for a support's reaction, and M for the moment at a member's end."""

    node: str
    stiffness: float
    real: float
    virtual: float
    symbol: str = "R"

    @property
    def value(self) -> float:
        return self.virtual * self.real / self.stiffness


class FreeStretch(NamedTuple):
    load: Stretch
    virtual: float

    @property
    def value(self) -> float:
        return self.virtual * self.load.elongation


class FreeBend(NamedTuple):
    """`virtual` is the area of the virtual moment diagram."""

    load: Warp
    virtual: float

    @property
    def value(self) -> float:
        return self.virtual * self.load.curvature


class SupportMovement(NamedTuple):
    """The reaction's work is external, so it changes sign on joining the other terms."""

    node: str
    axis: int
    movement: float
    virtual: float

    @property
    def value(self) -> float:
        return -self.virtual * self.movement


WorkTerm = Segment | Bar | Spring | FreeStretch | FreeBend | SupportMovement


def work_terms(real: Response, virtual: Response, written: bool = True) -> Iterator[WorkTerm]:
    """Terms that will not be `written` need no handy origin, and those that are zero no place."""
    for name, forces in real.members.items():
        member, unit = forces.member, virtual.members[name]
        segments = partial(_segments, written=written, origins={})
        for end, spring in enumerate(member.special.springs):
            if spring:
                moment, rate = ((system.first, system.last)[end][2] for system in (forces, unit))
                yield Spring(f"{member.ends[end].name} in {name}", spring, moment, rate, "M")
        if not (member.is_bar or member.is_rigid):
            yield from segments(member, "m", member.ei, forces.m, unit.m)
            if member.shear_rigidity:
                yield from segments(member, "v", member.shear_rigidity, forces.v, unit.v)
        if member.ea and (member.is_bar or (_is_level(forces.n) and _is_level(unit.n))):
            yield Bar(member, member.ea, _mean(forces.n), _mean(unit.n))
        elif member.ea:
            yield from segments(member, "n", member.ea, forces.n, unit.n)
    for name, support in real.structure.supports.items():
        for direction, stiffness in _springs(support):
            push, rate = (_along(system.reactions[name], direction) for system in (real, virtual))
            yield Spring(name, stiffness, push, rate)
    for load in real.loads:
        if isinstance(load, Stretch):
            yield FreeStretch(load, _mean(virtual.members[load.member.name].n))
        elif isinstance(load, Warp):
            yield FreeBend(load, _mean(virtual.members[load.member.name].m) * load.member.length)
        elif isinstance(load, Settlement):
            name = load.node.name
            for axis, movement in enumerate(load.movement):
                if movement:
                    yield SupportMovement(name, axis, movement, virtual.reactions[name][axis])


def _segments(
    member: Member,
    action: Action,
    rigidity: float,
    real: Curve,
    virtual: Curve,
    written: bool,
    origins: dict[float, int],
) -> Iterator[Segment]:
    """Each takes x from the end that gives the fewest terms, which is a free or pinned one.

    `origins` holds the end that each portion of the member took for an earlier action.
    """
    if not (written or (real.largest[1] and virtual.largest[1])):
        return
    length = member.length
    taper = member.special.taper if action == "m" else None
    starts = {piece.start for curve in (real, virtual) for piece in curve.pieces}
    stops = sorted(starts.union(taper.places if taper else [length]))
    for start, end in pairwise(stops):
        if end - start > 1e-12 * length:
            choices = [
                Segment(
                    member,
                    action,
                    rigidity * taper.ratio(start) if taper else rigidity,
                    origin,
                    limits,
                    _measured_from(origin, real, (start + end) / 2),
                    _measured_from(origin, virtual, (start + end) / 2),
                )
                for origin, limits in enumerate(
                    [(start, end), (length - end, length - start)][: 1 + written]
                )
            ]
            best = min(choices, key=lambda s: sum(map(bool, [*s.real, *s.virtual, s.limits[0]])))
            yield choices[origins.setdefault(start, best.origin)]


def _measured_from(origin: int, curve: Curve, inside: float) -> Polynomial:
    length = curve.pieces[-1].end
    piece = next(piece for piece in curve.pieces if inside < piece.end)
    moved = shifted(piece.polynomial, origin * length - piece.start)
    sizes = [abs(c) * length**k for k, c in enumerate(moved)]
    noise = max(curve.noise, 1e-11 * max(sizes, default=0.0))
    return trimmed(
        [c * (-1) ** (k * origin) if sizes[k] > noise else 0.0 for k, c in enumerate(moved)]
    )


def _is_level(curve: Curve) -> bool:
    return len({value for _, value in curve.key_points}) == 1


def _mean(curve: Curve) -> float:
    if _is_level(curve):
        return curve.ends[0]
    areas = [
        c * (end - start) ** k
        for start, end, polynomial in curve.pieces
        for k, c in enumerate(integral(polynomial))
    ]
    return settled_sum(areas) / curve.pieces[-1].end


def _springs(support: Support) -> list[tuple[Triple, float]]:
    """On a sloping roller, the springs act as one along the surface."""
    springs = [(r.direction, r.stiffness) for r in support.restraints if r.stiffness]
    cos, sin = unit_vector(support.angle)
    kx, ky, _ = support.springs
    if support.kind in ("roller", "slider") and cos * sin and (kx or ky):
        turning = [spring for spring in springs if spring[0][2]]
        return [((cos, sin, 0.0), kx * cos**2 + ky * sin**2), *turning]
    return springs


def _along(force: Triple, direction: Triple) -> float:
    return settled_sum([a * b for a, b in zip(force, direction, strict=True)])
