"""A member that is tapered, or has springs or releases at its ends, from its flexibility.

On a simple span, end moments M turn the ends by F M, and the loads turn them by θ⁰. Both are
anticlockwise, from the chord.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from loadpath.mechanics.loads import PointLoad, SpanLoad
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import Member, Triple
from loadpath.mechanics.polynomials import integral, multiplied, net, value_at
from loadpath.mechanics.taper import Part

Ends = tuple[float, float]


def _turns(member: Member, moments: Iterable[Part]) -> Ends:
    """From bending under these sagging moments."""
    taper, length, area, lever = member.special.taper, member.length, 0.0, 0.0
    for part in moments:
        for low, high, curvature in taper.softened(*part) if taper else [part]:
            area += value_at(integral(curvature), high - low)
            lever += value_at(integral(multiplied(curvature, [low, 1.0])), high - low)
    return net(lever / length, -area) / member.ei, lever / length / member.ei


def _shearing(member: Member) -> float:
    return 1 / (member.shear_rigidity * member.length) if member.shear_rigidity else 0.0


@lru_cache(maxsize=4096)
def bending_flexibility(member: Member) -> Triple:
    """f₁₁, f₁₂ and f₂₂ of the member itself."""
    length, shear = member.length, _shearing(member)
    first, across = _turns(member, [(0.0, length, [-1.0, 1 / length])])
    _, last = _turns(member, [(0.0, length, [0.0, 1 / length])])
    return first + shear, across + shear, last + shear


def flexibility(member: Member) -> Triple:
    """With the give of its end springs."""
    first, across, last = bending_flexibility(member)
    start, end = (1 / spring if spring else 0.0 for spring in member.special.springs)
    return first + start, across, last + end


def carry_over(member: Member, end: int) -> float:
    """The share of a moment at that end which reaches the other, if that is fixed."""
    parts = flexibility(member)
    return -parts[1] / parts[2 - 2 * end]


def load_turns(member: Member, loads: Sequence[SpanLoad], shear: float, curvature: float) -> Ends:
    """θ⁰. `shear` is the simple span's at its start, and `curvature` is free of force."""
    first, last = _turns(member, MemberForces(member, loads, (0.0, shear, 0.0)).m.pieces)
    sheared = _shearing(member) * sum(load.m for load in loads if isinstance(load, PointLoad))
    free = curvature * member.length / 2
    return first + sheared - free, last + sheared + free


def stiffness(member: Member) -> Triple:
    """As `bending_stiffness` gives it."""
    first, across, last = flexibility(member)
    if "v" in member.special.slides:
        # With no shear the moment is constant, so a hinge leaves none.
        k = 0.0 if any(member.hinged) else 1 / (first - 2 * across + last)
        return k, -k, k
    match member.hinged:
        case (False, False):
            whole = first * last - across**2
            return last / whole, -across / whole, first / whole
        case (False, True):
            return 1 / first, 0.0, 0.0
        case (True, False):
            return 0.0, 0.0, 1 / last
    return 0.0, 0.0, 0.0


def end_moments(member: Member, turns: Ends, shears: Ends) -> Ends:
    """With the joints held. `turns` is θ⁰, and `shears` are the simple span's reactions."""
    start = end = 0.0
    if "v" in (slides := member.special.slides):
        # The end moments must cancel the simple span's reaction at the release.
        couple = member.length * (-shears[0] if slides[0] == "v" else shears[1])
        start, end = (0.0, couple) if member.hinged[0] else (couple, 0.0)
    (first, across, last), (near, carry, far) = flexibility(member), stiffness(member)
    gaps = turns[0] + first * start + across * end, turns[1] + across * start + last * end
    return (
        net(start, -net(near * gaps[0], carry * gaps[1])),
        net(end, -net(carry * gaps[0], far * gaps[1])),
    )
