"""One member's stiffness and fixed-end forces, in local axes with anticlockwise end moments."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from loadpath.mechanics import flexibility
from loadpath.mechanics.constraints import Row, combined
from loadpath.mechanics.loads import LineLoad, SpanLoad
from loadpath.mechanics.model import NOTHING, PLAIN, Member, Triple


class SpanEffects(NamedTuple):
    """At each end: the forces that hold the loads on a simple span, and the fixed-end moments."""

    along: tuple[float, float] = (0.0, 0.0)
    across: tuple[float, float] = (0.0, 0.0)
    moments: tuple[float, float] = (0.0, 0.0)


def span_effects(member: Member, loads: Iterable[SpanLoad]) -> SpanEffects:
    """The moments are for two fixed ends and no shear strain; `held_moments` allows for both."""
    length = member.length
    along_start = along_end = across_start = across_end = first = second = 0.0
    for load in loads:
        if isinstance(load, LineLoad):
            x, y = member.to_local(*load.per_length)
            points = [(at, share * x, share * y, 0.0) for at, share in load.lumps()]
        else:
            points = [(load.at, *member.to_local(load.fx, load.fy), load.m)]
        for at, pull, push, couple in points:
            near = at / length
            far = 1 - near
            along_start -= pull * far
            along_end -= pull * near
            across_start += couple / length - push * far
            across_end -= couple / length + push * near
            first += far * (couple * (2 * near - far) - push * at * far)
            second += near * (couple * (2 * far - near) + push * at * far)
    return SpanEffects((along_start, along_end), (across_start, across_end), (first, second))


def net_couple(loads: Iterable[SpanLoad]) -> float:
    return sum(load.m for load in loads if not isinstance(load, LineLoad))


def held_moments(
    member: Member, effects: SpanEffects, loads: Sequence[SpanLoad], curvature: float = 0.0
) -> tuple[float, float]:
    """The fixed-end moments of the member as it is. `curvature` is that of a free member."""
    if member.is_irregular:
        turns = flexibility.load_turns(member, loads, effects.across[0], curvature)
        return flexibility.end_moments(member, turns, effects.across)
    first, second = effects.moments
    if member.shear_rigidity:
        ratio = member.shear_ratio
        relief = ratio * (first + second + net_couple(loads)) / (2 * (1 + ratio))
        first, second = first - relief, second - relief
    if curvature:
        first, second = first + member.ei * curvature, second - member.ei * curvature
    return released(member, (first, second))


def released(member: Member, moments: tuple[float, float]) -> tuple[float, float]:
    """Fixed-end moments once the member's hinges have let go, each carrying its share over."""
    first, second = moments
    match member.hinged:
        case (False, False):
            return moments
        case (False, True):
            return first - second * _carry_over(member), 0.0
        case (True, False):
            return 0.0, second - first * _carry_over(member)
    return 0.0, 0.0


def _carry_over(member: Member) -> float:
    return (2 - member.shear_ratio) / (4 + member.shear_ratio)


def bending_stiffness(member: Member) -> Triple:
    """The moment at the start for its own rotation, the carry-over, and the same at the end.

    A rigid member has none: it is a constraint.
    """
    if member.special is not PLAIN and member.is_irregular:
        return flexibility.stiffness(member)
    return NOTHING if member.ei == math.inf else prismatic_stiffness(member, member.ei)


def bending_terms(stiffness: Triple, first: Row, last: Row) -> list[tuple[float, Row]]:
    """The matrix as a sum of k a aᵀ, from the turn of each end against the chord."""
    near, carry, far = stiffness
    if not (near and far):
        return [(near or far, first if near else last)] * bool(near or far)
    if near != far:
        rest = far - carry**2 / near
        return [(near, combined([(1, first), (carry / near, last)])), (rest, last)]
    # Bending in an S and bending in an arc do no work on each other.
    return [
        ((near + carry) / 2, combined([(1, first), (1, last)])),
        ((near - carry) / 2, combined([(1, first), (-1, last)])),
    ]


def prismatic_stiffness(member: Member, ei: float) -> Triple:
    k = ei / member.length
    if member.shear_rigidity:
        return _with_shear_strain(member, k)
    match member.hinged:
        case (False, False):
            return 4 * k, 2 * k, 4 * k
        case (False, True):
            return 3 * k, 0.0, 0.0
        case (True, False):
            return 0.0, 0.0, 3 * k
    return 0.0, 0.0, 0.0


def _with_shear_strain(member: Member, k: float) -> Triple:
    """Timoshenko's beam."""
    ratio = member.shear_ratio
    if not any(member.hinged):
        near = k * (4 + ratio) / (1 + ratio)
        return near, near * _carry_over(member), near
    start, end = (0.0 if hinged else 12 * k / (4 + ratio) for hinged in member.hinged)
    return start, 0.0, end
