"""Finds the cross-braced panels of a truss from its geometry, and what stops any hand method."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from loadpath.mechanics.loads import Imposed
from loadpath.mechanics.model import Member, Node, Structure
from loadpath.mechanics.polynomials import net
from loadpath.methods.joint_equilibrium import joint_order
from loadpath.working.figure import Point
from loadpath.working.prose import listed
from loadpath.writeup.analysis import Analysis

Level = tuple[Node, Node]
Links = dict[str, dict[str, Member]]


class Panel(NamedTuple):
    """A section through the chords and diagonals leaves `near` on one side and `far` on the other.

    Chord i joins near[i] to far[i], and diagonal i starts at near[i]. `side` holds every joint
    on the near side, which is the free body.
    """

    near: Level
    far: Level
    chords: tuple[Member, Member]
    diagonals: tuple[Member, Member]
    side: frozenset[str]

    @property
    def name(self) -> str:
        return "–".join(node.name for node in (*self.near, *reversed(self.far)))

    @property
    def crossing(self) -> Point:
        return meeting_point(*self.diagonals)


class Bracing:
    """`feet` are a tower's two pins, whose reactions come last; `tie` is a bar between them."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._links: Links = {
            name: {member.ends[1 - end].name: member for member, end in ends}
            for name, ends in structure.meeting.items()
        }
        held = [r.node.name for r in structure.restraints if r.stiffness is None]
        pins = [name for name in structure.supports if held.count(name) == 2]
        self.feet = pins if len(pins) == 2 and len(structure.restraints) == 4 else []
        self.tie = self._links[pins[0]].get(pins[1]) if self.feet else None
        self.uncut: list[str] = []
        self.panels = self._ordered(list(self._find_panels()))

    @property
    def tied(self) -> dict[str, float]:
        """A bar between two pins cannot change length, so it has no force."""
        return {self.tie.name: 0.0} if self.tie else {}

    def has_strut(self, level: Level) -> bool:
        """The ground between two pins is as good as one."""
        first, second = (node.name for node in level)
        return second in self._links[first] or {first, second} == set(self.feet)

    def joints_finish(self, known: Collection[str]) -> bool:
        visits = joint_order(self.structure, known, self.feet)
        return len(known) + sum(len(visit.bars) for visit in visits) == len(self.structure.members)

    def _crossed(self) -> Iterator[tuple[Level, Level]]:
        """Each pair of bars whose opposite ends are joined by two bars that cross."""
        nodes, links = self.structure.nodes, self._links
        for chord in self.structure.members.values():
            a, c = chord.ends
            for d in links[a.name]:
                for b in links[c.name]:
                    apart = d != c.name and b != a.name
                    if apart and b in links[d] and _cross_over(a, nodes[d], nodes[b], c):
                        yield (a, nodes[b]), (c, nodes[d])

    def _find_panels(self) -> Iterator[Panel]:
        ways: dict[frozenset[str], list[Panel]] = {}
        for near, far in self._crossed():
            found = ways.setdefault(frozenset(node.name for node in near + far), [])
            found += filter(None, [self._section(near, far), self._section(far, near)])
        for corners, found in ways.items():
            if found:
                yield min(found, key=self._awkwardness)
            else:
                self.uncut.append(listed(sorted(corners)))

    def _section(self, near: Level, far: Level) -> Panel | None:
        (a, b), (c, d) = ([node.name for node in level] for level in (near, far))
        links = self._links
        chords, diagonals = (links[a][c], links[b][d]), (links[a][d], links[b][c])
        cut, side, waiting = {*chords, *diagonals}, {a, b}, [a, b]
        while waiting:
            for name, bar in links[waiting.pop()].items():
                if name not in side and bar not in cut:
                    side.add(name)
                    waiting.append(name)
        if side & {c, d, *self.feet}:
            return None
        return Panel(near, far, chords, diagonals, frozenset(side))

    def _awkwardness(self, panel: Panel) -> tuple[bool, int, float]:
        """Best is a free body with no support, then a small one, then the left or upper one."""
        supported = any(name in panel.side for name in self.structure.supports)
        return supported, len(panel.side), sum(node.x - node.y for node in panel.near)

    def _ordered(self, panels: list[Panel]) -> list[Panel]:
        """From the free end of a tower; otherwise from the left, or from the top."""
        if self.feet or not panels:
            return sorted(panels, key=lambda panel: len(panel.side))
        xs, ys = zip(*(panel.crossing for panel in panels), strict=True)
        upright = max(ys) - min(ys) > max(xs) - min(xs)
        return sorted(panels, key=lambda p: -p.crossing[1] if upright else p.crossing[0])


def common_objection(analysis: Analysis) -> str | Bracing:
    """Why no method for crossed diagonals fits, or else the bracing."""
    structure = analysis.structure
    if not structure.is_truss:
        return "This method is for trusses, and some of these members bend."
    if any(isinstance(load, Imposed) for load in analysis.loads):
        return "This method uses statics alone, so it cannot take settlement, heat or misfit."
    bracing = Bracing(structure)
    if not bracing.panels and not bracing.uncut:
        return "This truss has no panel with two crossed diagonals."
    if len(structure.restraints) > 3 and (bracing.uncut or not bracing.feet):
        return (
            f"Statics cannot find the {len(structure.restraints)} reactions, so the panel shears "
            "are unknown. This method needs three reactions, or two pins at one end."
        )
    if bracing.uncut:
        return (
            f"No section through the panel with corners {bracing.uncut[0]} cuts only its chords "
            "and diagonals, so its shear is unknown."
        )
    return bracing


def cross(a: Point, b: Point) -> float:
    return a[0] * b[1] - a[1] * b[0]


def dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1]


def offset(start: Point, end: Point) -> Point:
    """Coordinates that differ only in their last digits are the same."""
    return net(end[0], -start[0]), net(end[1], -start[1])


def heading(member: Member) -> Point:
    return member.cos, member.sin


def meeting_point(first: Member, second: Member) -> Point:
    gap = offset(first.start.point, second.start.point)
    along = cross(gap, heading(second)) / cross(heading(first), heading(second))
    x, y = (part if abs(part) > 1e-11 * abs(along) else 0.0 for part in first.point(along))
    return x, y


def _cross_over(a: Node, b: Node, c: Node, d: Node) -> bool:
    """Whether ab and cd cross, away from their ends."""
    for start, end, others in ((a, b, (c, d)), (c, d, (a, b))):
        line = offset(start.point, end.point)
        low, high = sorted(cross(line, offset(start.point, node.point)) for node in others)
        if min(-low, high) <= 1e-9 * dot(line, line):
            return False
    return True
