"""A plane structure without its loads. Global x is right, y is up, moments are anticlockwise."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from loadpath.mechanics.polynomials import net
from loadpath.mechanics.taper import Taper
from loadpath.problem.exact import Exact, applied, atan_degrees, hypot, sqrt, untraced

# A force (fx, fy, m), or a displacement (x, y, rz).
Triple = tuple[float, float, float]
NOTHING: Triple = (0.0, 0.0, 0.0)


class Node(NamedTuple):
    name: str
    x: float
    y: float

    @property
    def point(self) -> tuple[float, float]:
        return self.x, self.y


class Properties(NamedTuple):
    """What the student gave for a member, for the working. None is "not given"."""

    modulus: float | None = None
    inertia: float | None = None
    area: float | None = None
    rigidity: float | None = None
    rectangle: tuple[float, float] | None = None
    expansion: float | None = None
    unit_weight: float | None = None
    shear_modulus: float | None = None
    shear_area: float | None = None
    shear_factor: float | None = None
    # It, or the default that it replaces, came with a unit or from a size: it is no ratio.
    inertia_is_real: bool = False
    axial_rigidity: float | None = None
    depth: float | None = None
    poisson: float | None = None
    # Said to be rigid along its length, and not merely given no area.
    is_inextensible: bool = False
    # Mp, or Np for a bar.
    strength: float | None = None
    has_shape: bool = False


class Special(NamedTuple):
    """`slides` has, for each end, the force that it does not pass: n, v or none.

    `springs` join the ends to their joints; 0 is none. `only` is 1 for a bar that takes tension
    alone, and −1 for compression.
    """

    slides: tuple[str, str] = ("", "")
    springs: tuple[float, float] = (0.0, 0.0)
    taper: Taper | None = None
    only: int = 0


PLAIN = Special()


@dataclass(eq=False, slots=True)
class Member:
    """`ea` is None for an axially rigid member. A bar is a truss member, hinged at both ends.

    `shear_rigidity` is G times the shear area, or None where shear strain is ignored. `ei` is
    infinite for a member that does not bend, and the least of a tapered one.
    """

    name: str
    start: Node
    end: Node
    ei: float = 1.0
    ea: float | None = None
    hinged: tuple[bool, bool] = (False, False)
    is_bar: bool = False
    properties: Properties = field(default=Properties())
    shear_rigidity: float | None = None
    special: Special = PLAIN
    length: float = field(init=False)
    cos: float = field(init=False)
    sin: float = field(init=False)

    def __post_init__(self) -> None:
        run, rise = self.end.x - self.start.x, self.end.y - self.start.y
        self.length = length = hypot(run, rise)
        # Converted coordinates differ in their last digit; a level member must stay level.
        self.cos = 0.0 if abs(run) < 1e-12 * length else run / length
        self.sin = 0.0 if abs(rise) < 1e-12 * length else rise / length

    @property
    def ends(self) -> tuple[Node, Node]:
        return self.start, self.end

    @property
    def is_rigid(self) -> bool:
        return self.ei == math.inf

    @property
    def keeps_length(self) -> bool:
        return self.ea is None and "n" not in self.special.slides

    @property
    def axial_stiffness(self) -> float:
        return self.ea / self.length if self.ea and "n" not in self.special.slides else 0.0

    @property
    def is_irregular(self) -> bool:
        """Whether the tables' stiffnesses and fixed-end moments do not hold for it."""
        special = self.special
        return special is not PLAIN and bool(
            special.taper or any(special.springs) or "v" in special.slides
        )

    @property
    def shear_ratio(self) -> float:
        """φ: in a sway with both ends fixed, the movement from shear over that from bending."""
        return 12 * self.ei / (self.shear_rigidity * self.length**2) if self.shear_rigidity else 0.0

    def point(self, distance: float) -> tuple[float, float]:
        return self.start.x + distance * self.cos, self.start.y + distance * self.sin

    def to_local(self, x: float, y: float) -> tuple[float, float]:
        return x * self.cos + y * self.sin, y * self.cos - x * self.sin

    def to_global(self, along: float, across: float) -> tuple[float, float]:
        cos, sin = self.cos, self.sin
        return net(along * cos, -across * sin), net(along * sin, across * cos)


class Restraint(NamedTuple):
    """One reaction component, along the unit vector `direction`. A spring has a `stiffness`."""

    node: Node
    direction: Triple
    stiffness: float | None = None

    @property
    def is_moment(self) -> bool:
        return self.direction[2] != 0


@dataclass(frozen=True)
class Support:
    """`kind` is fixed, pin, roller, slider, rotation or spring.

    `angle` is that of the rolling surface. With `pushes`, its one reaction can have only that sign.
    """

    node: Node
    kind: str
    angle: float = 0.0
    springs: Triple = NOTHING
    pushes: int = 0

    @staticmethod
    def giving(restraints: Sequence[Restraint]) -> "Support":
        """The support with just these reactions."""
        kx, ky, kr = (
            sum((r.stiffness or 0.0) * r.direction[i] for r in restraints) for i in range(3)
        )
        forces = [r.direction for r in restraints if not (r.is_moment or r.stiffness)]
        clamped = any(r.is_moment and not r.stiffness for r in restraints)
        kinds = (("spring", "rotation"), ("roller", "slider"), ("pin", "fixed"))
        angle = atan_degrees(-forces[0][0], forces[0][1]) if len(forces) == 1 else 0.0
        return Support(restraints[0].node, kinds[min(len(forces), 2)][clamped], angle, (kx, ky, kr))

    @cached_property
    def restraints(self) -> list[Restraint]:
        """A spring in a direction that is already held does nothing, and is left out."""
        axes: list[Triple] = [(1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)]
        cos, sin = unit_vector(self.angle)
        normal = (abs(sin), abs(cos), 0.0) if cos * sin == 0 else (-sin, cos, 0.0)
        held = {
            "fixed": axes,
            "pin": axes[:2],
            "roller": [normal],
            "slider": [normal, axes[2]],
            "rotation": axes[2:],
            "spring": [],
        }[self.kind]
        return [Restraint(self.node, direction) for direction in held] + [
            Restraint(self.node, axis, stiffness)
            for axis, stiffness in zip(axes, self.springs, strict=True)
            if stiffness and axis not in held
        ]


@dataclass(frozen=True, eq=False)
class Structure:
    """Each table is keyed by name; `supports` by the name of the node.

    Where members run on through one pin, each run has a node of its own there. `ties` gives, for
    each of those after the first, the first: they move together, and turn separately.
    """

    nodes: dict[str, Node]
    members: dict[str, Member]
    supports: dict[str, Support]
    ties: dict[str, str] = field(default_factory=dict)

    @cached_property
    def meeting(self) -> dict[str, list[tuple[Member, int]]]:
        """The members at each node, each with its end there: 0 for its start, 1 for its end."""
        meeting: dict[str, list[tuple[Member, int]]] = {name: [] for name in self.nodes}
        for member in self.members.values():
            meeting[member.start.name].append((member, 0))
            meeting[member.end.name].append((member, 1))
        return meeting

    @cached_property
    def pins(self) -> frozenset[str]:
        """The nodes at which every member is hinged. They have no rotation of their own."""
        members = self.members.values()
        held = {member.start.name for member in members if not member.hinged[0]}
        held |= {member.end.name for member in members if not member.hinged[1]}
        return frozenset(self.nodes.keys() - held)

    @cached_property
    def restraints(self) -> list[Restraint]:
        """Those that act on members: holding a pin against turning holds nothing."""
        return [
            restraint
            for name, support in self.supports.items()
            for restraint in support.restraints
            if not (restraint.is_moment and name in self.pins)
        ]

    @cached_property
    def is_truss(self) -> bool:
        return all(member.is_bar for member in self.members.values())

    @cached_property
    def is_beam(self) -> bool:
        """Whether every member bends, and all lie on one level line."""
        levels = [node.y for node in self.nodes.values()]
        level = max(levels) - min(levels) <= 1e-9 * self.size
        return level and not any(member.is_bar for member in self.members.values())

    @cached_property
    def size(self) -> float:
        """The longer side of the box around the nodes."""
        _, xs, ys = zip(*self.nodes.values(), strict=True)
        return untraced(max(max(xs) - min(xs), max(ys) - min(ys)))


def unit_vector(degrees: float) -> tuple[float, float]:
    """Exact at the right angles, and among letters at 30° and 45° too."""
    if isinstance(degrees, Exact):
        pair = unit_vector(float(degrees))
        x, y = (
            sqrt(degrees / degrees * round(4 * part**2) / 4) * math.copysign(1, part)
            if degrees % 30 == 0 or degrees % 45 == 0
            else applied(lambda _, part=part: part, degrees)
            for part in pair
        )
        return x, y
    cos, sin = math.cos(math.radians(degrees % 360)), math.sin(math.radians(degrees % 360))
    return (0.0 if abs(cos) < 1e-12 else cos), (0.0 if abs(sin) < 1e-12 else sin)
