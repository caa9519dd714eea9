"""Stability and static indeterminacy, from the rank of the constraints between rigid parts.

Members that are rigidly joined count as one body, and no stiffness enters. So the verdict depends
neither on the units nor on how finely a member is divided.
"""

from functools import cached_property
from typing import Literal, NamedTuple

from loadpath.mechanics.constraints import Constraints, Row, combined
from loadpath.mechanics.model import PLAIN, Member, Node, Restraint, Structure
from loadpath.mechanics.ordering import node_numbers, spread_from

Cause = Literal["unsupported", "parallel", "concurrent", "internal", "spinning"]
_HUB = 32


class Mechanism(NamedTuple):
    """One way to move without straining a member. The largest movement in `motion` is 1.

    `centre` is where concurrent reactions meet. `part` is the piece at fault, by its nodes.
    """

    cause: Cause
    motion: dict[str, tuple[float, float]]
    part: list[str]
    centre: tuple[float, float] | None = None


class Stability:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._numbers = node_numbers(structure)
        self._body = self._find_bodies()
        self._unknowns = [
            3 * self._numbers[name] + axis
            for name in structure.nodes
            if self._body[name] == name
            for axis in range(2 if name in structure.pins else 3)
        ]
        self._constraints = Constraints()
        jointed = [member for member in structure.members.values() if not _is_whole(member)]
        # A hub is numbered last, but its bars make the rest rigid early, which keeps rows short.
        turns = {
            name: number if len(structure.meeting[name]) <= _HUB else -1
            for name, number in self._numbers.items()
        }
        jointed.sort(key=lambda member: max(turns[node.name] for node in member.ends))
        for member in jointed:
            for row in self._joint_rows(member):
                self._constraints.add(row)
        for own, shared in structure.ties.items():
            moves = (self._moves(structure.nodes[name], name) for name in (own, shared))
            for first, second in zip(*moves, strict=True):
                self._constraints.add(combined([(1, first), (-1, second)]))
        self.unsupported_motions = len(self._unknowns) - self._constraints.rank
        for restraint in structure.restraints:
            self._constraints.add(self._support_row(restraint))
        self.mechanisms = len(self._unknowns) - self._constraints.rank

    @cached_property
    def member_unknowns(self) -> int:
        """With the two forces between the runs at each pin that they pass through."""
        members, ties = self.structure.members.values(), len(self.structure.ties)
        slides = sum(len("".join(m.special.slides)) for m in members if m.special is not PLAIN)
        return sum(3 - sum(member.hinged) for member in members) - slides + 2 * ties

    @property
    def equations(self) -> int:
        return 3 * len(self.structure.nodes) - len(self.structure.pins)

    @property
    def rank(self) -> int:
        """Of the equilibrium equations of all the joints."""
        return self.equations - self.mechanisms

    @property
    def static(self) -> int:
        return self.member_unknowns + len(self.structure.restraints) - self.rank

    @property
    def internal(self) -> int:
        """The redundants that remain with every support taken away."""
        return self.member_unknowns - self.equations + self.unsupported_motions

    @cached_property
    def parts(self) -> list[list[str]]:
        """The nodes of each piece that no member joins to another."""
        pairs = [(m.start.name, m.end.name) for m in self.structure.members.values()]
        return self._groups([*pairs, *self.structure.ties.items()])

    def mechanism(self) -> Mechanism | None:
        if not self.mechanisms:
            return None
        for part in self.parts:
            if whole := _rigid_motion(self.structure, part):
                return whole
        free = next(i for i in self._unknowns if i not in self._constraints.dependent)
        motion = {}
        for name, node in self.structure.nodes.items():
            x, y = (
                self._constraints.reduced(row).get(free, 0.0) for row in self._moves(node, name)
            )
            motion[name] = (x, y)
        if not any(abs(part) > 1e-9 for move in motion.values() for part in move):
            # Slides leave a joint free to turn where it stands.
            spinning = [n for n in motion if self._turns(n).get(free)]
            return Mechanism("spinning", dict.fromkeys(motion, (0.0, 0.0)), spinning)
        motion = _normalised(motion)
        return Mechanism("internal", motion, [name for name in motion if any(motion[name])])

    def _turns(self, name: str) -> Row:
        return self._constraints.reduced({3 * self._numbers[self._body[name]] + 2: 1.0})

    def _groups(self, pairs: list[tuple[str, str]]) -> list[list[str]]:
        neighbours: dict[str, list[str]] = {name: [] for name in self.structure.nodes}
        for first, second in pairs:
            neighbours[first].append(second)
            neighbours[second].append(first)
        groups, seen = [], set()
        for name in neighbours:
            if name not in seen:
                groups.append(spread_from(name, neighbours))
                seen.update(groups[-1])
        return groups

    def _find_bodies(self) -> dict[str, str]:
        """For each node, the node whose movement stands for its rigid body."""
        unhinged = [
            (m.start.name, m.end.name) for m in self.structure.members.values() if _is_whole(m)
        ]
        return {name: group[0] for group in self._groups(unhinged) for name in group}

    def _moves(self, point: Node, with_node: str) -> tuple[Row, Row]:
        """The x and y movement of a point that is fixed to the body of a node."""
        origin, size = self.structure.nodes[self._body[with_node]], self.structure.size
        first = 3 * self._numbers[origin.name]
        x, y = ((a - b) / size for a, b in zip(point.point, origin.point, strict=True))
        return (
            {first: 1.0, first + 2: -y} if abs(y) > 1e-12 else {first: 1.0},
            {first + 1: 1.0, first + 2: x} if abs(x) > 1e-12 else {first + 1: 1.0},
        )

    def _sliding_rows(self, member: Member) -> list[Row]:
        """Its stretch, and each end's turn against the chord, but for those that a slide frees."""
        (x1, y1), (x2, y2) = (self._moves(node, node.name) for node in member.ends)
        x, y = (combined([(1, far), (-1, near)]) for near, far in ((x1, x2), (y1, y2)))
        lever, slides = self.structure.size / member.length, member.special.slides
        chord = combined([(-lever * member.sin, x), (lever * member.cos, y)])
        turns = [
            {3 * self._numbers[self._body[node.name]] + 2: 1.0}
            for node, hinged in zip(member.ends, member.hinged, strict=True)
            if not hinged
        ]
        rows = [] if "n" in slides else [combined([(member.cos, x), (member.sin, y)])]
        reference = turns.pop() if "v" in slides else chord
        return rows + [combined([(1, turn), (-1, reference)]) for turn in turns]

    def _joint_rows(self, member: Member) -> list[Row]:
        if any(member.special.slides):
            return self._sliding_rows(member)
        if all(member.hinged):
            (x1, y1), (x2, y2) = (self._moves(node, node.name) for node in member.ends)
            cos, sin = member.cos, member.sin
            return [combined([(cos, x2), (sin, y2), (-cos, x1), (-sin, y1)])]
        hinge, held = member.ends if member.hinged[0] else member.ends[::-1]
        pairs = zip(self._moves(hinge, hinge.name), self._moves(hinge, held.name), strict=True)
        return [combined([(1, own), (-1, carried)]) for own, carried in pairs]

    def _support_row(self, restraint: Restraint) -> Row:
        name = restraint.node.name
        if restraint.is_moment:
            return {3 * self._numbers[self._body[name]] + 2: 1.0}
        return combined(zip(restraint.direction, self._moves(restraint.node, name), strict=False))


def _is_whole(member: Member) -> bool:
    """Whether it makes its two nodes one body."""
    return not (any(member.hinged) or (member.special is not PLAIN and any(member.special.slides)))


def _rigid_motion(structure: Structure, part: list[str]) -> Mechanism | None:
    """How the supports let a whole piece move as one body, if they do."""
    origin, size, inside = structure.nodes[part[0]], structure.size, set(part)
    restraints = [r for r in structure.restraints if r.node.name in inside]
    constraints = Constraints()
    for node, (x, y, turning), _ in restraints:
        arms = [(y, {2: (node.x - origin.x) / size}), (-x, {2: (node.y - origin.y) / size})]
        lever = combined(arms).get(2, 0.0) + turning
        constraints.add({0: x, 1: y, 2: lever if abs(lever) > 1e-12 else 0.0})
    if constraints.rank == 3:
        return None
    sliding = Constraints()
    for restraint in restraints:
        sliding.add({0: restraint.direction[0], 1: restraint.direction[1]})
    if sliding.rank < 2:
        constraints = sliding
    free = next(axis for axis in range(3) if axis not in constraints.dependent)
    x, y, turn = (constraints.expression(axis).get(free, 0.0) for axis in range(3))
    turn /= size
    motion = {
        name: (x - turn * (node.y - origin.y), y + turn * (node.x - origin.x))
        if name in inside
        else (0.0, 0.0)
        for name, node in structure.nodes.items()
    }
    if turn:
        centre = (origin.x - y / turn, origin.y + x / turn)
        return Mechanism("concurrent", _normalised(motion), part, centre)
    return Mechanism("parallel" if sliding.rank else "unsupported", _normalised(motion), part)


def _normalised(motion: dict[str, tuple[float, float]]) -> dict[str, tuple[float, float]]:
    """Scaled so that the largest movement is one unit to the right, or one downward."""
    largest = max((part for x, y in motion.values() for part in (x, -y)), key=abs)
    return {
        name: (round(x / largest, 9) + 0.0, round(y / largest, 9) + 0.0)
        for name, (x, y) in motion.items()
    }
