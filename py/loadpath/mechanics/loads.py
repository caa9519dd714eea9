"""What acts on a structure. Forces are global; `at` and `over` run from a member's start."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from loadpath.mechanics.model import Member, Node, Triple
from loadpath.mechanics.polynomials import net
from loadpath.problem.exact import Exact

DEFAULT_CASE = "D"

# Three Gauss points stand exactly for a parabolic load against any cubic.
_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
# So do these five, which have no surds, for a problem in letters.
_BOOLE = ((0.0, 7 / 90), (0.25, 32 / 90), (0.5, 12 / 90), (0.75, 32 / 90), (1.0, 7 / 90))


@dataclass(frozen=True, slots=True)
class NodeLoad:
    node: Node
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0
    case: str = DEFAULT_CASE

    @property
    def point(self) -> tuple[float, float]:
        return self.node.point


@dataclass(frozen=True, slots=True)
class PointLoad:
    member: Member
    at: float
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0
    case: str = DEFAULT_CASE

    @property
    def point(self) -> tuple[float, float]:
        return self.member.point(self.at)


@dataclass(frozen=True, slots=True)
class LineLoad:
    """`w` is the intensity at each end of `over`, as the student gave it for that `direction`.

    A parabolic load has `bulge` more at its middle than the straight line between those.
    """

    member: Member
    over: tuple[float, float]
    w: tuple[float, float]
    direction: str = "y"
    case: str = DEFAULT_CASE
    bulge: float = 0.0

    @property
    def per_length(self) -> tuple[float, float]:
        """The global force on a unit length of the member when w is 1."""
        match self.direction:
            case "y":
                return 0.0, 1.0
            case "x":
                return 1.0, 0.0
            case "y-projected":
                return 0.0, abs(self.member.cos)
            case "x-projected":
                return abs(self.member.sin), 0.0
        return -self.member.sin, self.member.cos

    def intensity(self, at: float) -> float:
        (start, end), (first, last) = self.over, self.w
        share = (at - start) / (end - start)
        return net(first, (last - first + 4 * self.bulge * (1 - share)) * share)

    def polynomial(self, at: float) -> list[float]:
        """The intensity, in the distance past `at`."""
        (start, end), (first, last) = self.over, self.w
        curve = -4 * self.bulge / (end - start) ** 2
        slope = net((last - first) / (end - start), curve * (2 * at - start - end))
        return [self.intensity(at), slope, curve]

    def lumps(self) -> list[tuple[float, float]]:
        """Places and shares of w that give the same resultant and the same fixed-end forces."""
        (start, end), (first, last) = self.over, self.w
        length, rise, bulge = end - start, last - first, 4 * self.bulge
        return [
            (
                start + share * length,
                weight * length * (first + (rise + bulge * (1 - share)) * share),
            )
            for share, weight in (_BOOLE if isinstance(length, Exact) else _GAUSS)
        ]


@dataclass(frozen=True, slots=True)
class Stretch:
    """A member made longer without force: by a `temperature` rise, or by misfit if that is None."""

    member: Member
    elongation: float
    temperature: float | None = None
    case: str = DEFAULT_CASE


@dataclass(frozen=True, slots=True)
class Warp:
    """A member whose +y face is warmer by `difference`. Its `curvature` is sagging positive."""

    member: Member
    curvature: float
    difference: float
    case: str = DEFAULT_CASE


@dataclass(frozen=True, slots=True)
class Settlement:
    """The movement of the ground under a support."""

    node: Node
    movement: Triple
    case: str = DEFAULT_CASE


SpanLoad = PointLoad | LineLoad
# These cause no force in a determinate structure.
Imposed = Stretch | Warp | Settlement
Load = NodeLoad | PointLoad | LineLoad | Imposed


class FreeStrain(NamedTuple):
    elongation: float = 0.0
    curvature: float = 0.0


NO_STRAIN = FreeStrain()


def free_strains(loads: Iterable[Load]) -> dict[Member, FreeStrain]:
    strains: dict[Member, FreeStrain] = {}
    for load in loads:
        if isinstance(load, Stretch | Warp):
            elongation, curvature = strains.get(load.member, NO_STRAIN)
            strains[load.member] = (
                FreeStrain(elongation + load.elongation, curvature)
                if isinstance(load, Stretch)
                else FreeStrain(elongation, curvature + load.curvature)
            )
    return strains


def factored(load: Load, factor: float) -> Load:
    if isinstance(load, NodeLoad | PointLoad):
        return replace(load, fx=load.fx * factor, fy=load.fy * factor, m=load.m * factor)
    if isinstance(load, LineLoad):
        return replace(load, w=(load.w[0] * factor, load.w[1] * factor), bulge=load.bulge * factor)
    if isinstance(load, Warp):
        return replace(load, curvature=load.curvature * factor, difference=load.difference * factor)
    if isinstance(load, Stretch):
        rise = load.temperature and load.temperature * factor
        return replace(load, elongation=load.elongation * factor, temperature=rise)
    x, y, rz = load.movement
    return replace(load, movement=(x * factor, y * factor, rz * factor))


def part_between(load: LineLoad, low: float, high: float) -> list[LineLoad]:
    """Empty if none of it lies there."""
    start, end = max(load.over[0], low), min(load.over[1], high)
    if not (length := net(end, -start)) > 0:
        return []
    bulge = load.bulge * (length / (load.over[1] - load.over[0])) ** 2
    w = (load.intensity(start), load.intensity(end))
    return [replace(load, over=(start, end), w=w, bulge=bulge)]


def span_loads(loads: Iterable[Load]) -> dict[str, list[SpanLoad]]:
    """The forces on each loaded member, by its name."""
    by_member: dict[str, list[SpanLoad]] = {}
    for load in loads:
        if isinstance(load, PointLoad | LineLoad):
            by_member.setdefault(load.member.name, []).append(load)
    return by_member


def resultant(load: Load, about: tuple[float, float]) -> Triple:
    """The load's total force, and its moment about a point."""
    if isinstance(load, NodeLoad | PointLoad):
        x, y = load.point
        return load.fx, load.fy, load.m + load.fy * (x - about[0]) - load.fx * (y - about[1])
    if not isinstance(load, LineLoad):
        return 0.0, 0.0, 0.0
    member, (start, end), (first, last) = load.member, load.over, load.w
    (along_x, along_y), (x, y) = load.per_length, member.point((start + end) / 2)
    whole = ((first + last) / 2 + 2 * load.bulge / 3) * (end - start)
    # The mean load acts at the middle, and what varies about the mean is a couple.
    couple = (last - first) * (end - start) ** 2 / 12 * member.to_local(along_x, along_y)[1]
    arm = along_y * (x - about[0]) - along_x * (y - about[1])
    return whole * along_x, whole * along_y, whole * arm + couple
