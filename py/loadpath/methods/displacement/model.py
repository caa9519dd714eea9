"""A structure as both methods see it: member ends, joints that turn, overhangs and sways."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from loadpath.mechanics.constraints import CONSTANT, Constraints, Row
from loadpath.mechanics.elements import span_effects
from loadpath.mechanics.flexibility import carry_over, flexibility
from loadpath.mechanics.freedoms import Freedoms, ground_movements
from loadpath.mechanics.loads import Load, NodeLoad, Settlement, span_loads
from loadpath.mechanics.model import Member, Node, Restraint, Structure
from loadpath.methods.fixed_end import end_label
from loadpath.methods.options import PINNED_ENDS
from loadpath.problem.errors import ProblemError
from loadpath.working.expression import Expr, Term, linear, settled_sum
from loadpath.working.figure import Point
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.turning import CLOCKWISE, turning_of

_MOST_MEMBERS, _MOST_SWAYS = 80, 20

# How far each joint moves, by name.
Shift = dict[str, Point]


@dataclass(eq=False)
class End:
    """A member's end, or a rotational spring, which has no `member`.

    `known` is its moment where statics gives it. `turn` is the rotation that the ground imposes.
    `stiffness` is the moment for a unit rotation, and `carry` the share of it that a fixed far end
    takes. `fixed` is its fixed-end moment from the loads.
    """

    label: str
    node: Node
    member: Member | None = None
    known: float | None = None
    turn: float = 0.0
    stiffness: float = 0.0
    carry: float = 0.5
    fixed: float = 0.0

    @property
    def symbol(self) -> str:
        return f"M‹{self.label}›"


Moments = dict[End, float]


class Joint(NamedTuple):
    """Ends that turn together, under an applied `couple`."""

    name: str
    ends: list[End]
    couple: float


class Sway(NamedTuple):
    """`node` moves by 1 along `axis` (0 is x), with every other sway held."""

    node: Node
    axis: int
    shift: Shift


class Branch(NamedTuple):
    """A member that hangs from its end `root`. `beyond` names the nodes that it carries."""

    member: Member
    root: int
    beyond: set[str]


def objection(analysis: Analysis) -> str | None:
    members = analysis.structure.members.values()
    if all(all(member.hinged) for member in members):
        return "This method finds the moments at rigid joints, and here every joint is a pin."
    if any(member.shear_rigidity for member in members):
        return "This method leaves out shear strain, which some members here are set to include."
    if len(members) > _MOST_MEMBERS:
        return f"This method is worked for up to {_MOST_MEMBERS} members."
    rigid = made_rigid(analysis)
    core = _without_branches(rigid.structure)[0]
    freedoms = Freedoms(core)
    if sum(index % 3 < 2 for index in freedoms.independent) > _MOST_SWAYS:
        return f"This method is worked for up to {_MOST_SWAYS} independent sways."
    try:
        imposed = freedoms.imposed(rigid.loads)
    except ProblemError:
        return (
            "This method takes members as axially rigid, but the settlement, temperature or "
            "misfit here would strain one. That needs the members' area A."
        )
    for member in freedoms.unbending:
        for node, first, hinged in zip(
            member.ends, freedoms.first_of(member), member.hinged, strict=True
        ):
            is_sprung = any(r.node == node and r.is_moment and r.stiffness for r in core.restraints)
            if not hinged and (
                freedoms.constrained.expression(first + 2) or imposed[first + 2] or is_sprung
            ):
                return (
                    "This method takes a rigid member only where it holds its joints against "
                    f"turning, and {member.name} can turn."
                )
    return None


def made_rigid(analysis: Analysis) -> Analysis:
    """The same problem with no axial strain."""
    if not any(member.ea for member in analysis.structure.members.values()):
        return analysis
    members = {name: replace(m, ea=None) for name, m in analysis.structure.members.items()}
    loads: list[Load] = [
        load
        if isinstance(load, NodeLoad | Settlement)
        else replace(load, member=members[load.member.name])
        for load in analysis.loads
    ]
    return replace(analysis, structure=replace(analysis.structure, members=members), loads=loads)


def _without_branches(structure: Structure) -> tuple[Structure, list[Branch]]:
    """What is left when overhangs are cut away, and those overhangs, from the tips inward."""
    nodes, members = dict(structure.nodes), dict(structure.members)
    carried = {name: {name} for name in nodes}
    branches, waiting = [], list(reversed(nodes))
    held = {*structure.supports, *structure.ties, *structure.ties.values()}
    while waiting:
        name = waiting.pop()
        left = [(member, end) for member, end in structure.meeting[name] if member.name in members]
        if len(left) == 1 and name not in held:
            member, tip = left[0]
            root = member.ends[1 - tip].name
            branches.append(Branch(member, 1 - tip, carried[name]))
            carried[root] |= carried[name]
            del nodes[name], members[member.name]
            waiting.append(root)
    return replace(structure, nodes=nodes, members=members), branches


class Model:
    """`core` is the structure without its overhangs. `write_known` fills in their moments.

    Every moment, rotation and drift is in the sense of `turning`.
    """

    def __init__(self, analysis: Analysis) -> None:
        self.given, self.rigid = analysis, made_rigid(analysis)
        self.sheet, self.scale = analysis.sheet, analysis.scale
        self.turning = turning_of(self.sheet, CLOCKWISE)
        self.structure, self.loads = self.rigid.structure, self.rigid.loads
        self.core, self.branches = _without_branches(self.structure)
        self.freedoms = Freedoms(self.structure)
        self.rigid_members = [member for member in self.core.members.values() if member.is_rigid]
        # The joints that a rigid member keeps from turning.
        self.locked = dict.fromkeys(
            node.name
            for member in self.rigid_members
            for node, hinged in zip(member.ends, member.hinged, strict=True)
            if not hinged
        )
        self.on_member = span_loads(self.loads)
        self.ground = ground_movements(self.structure, self.loads)
        self.springs = [r for r in self.structure.restraints if r.stiffness and not r.is_moment]
        self.pairs: dict[Member, tuple[End, End]] = {}
        self.far: dict[End, End] = {}
        self.at: dict[str, list[End]] = {}
        self.joints: list[Joint] = []
        # Each pinned end, with the joint whose equilibrium gives its moment.
        self.pinned: dict[End, Joint] = {}
        self.coils: dict[Restraint, End] = {}
        self._find_ends()
        # Another method, when it refuses, asks whether this one fits, and has no such option.
        self._find_joints((analysis.given.get(PINNED_ENDS) or PINNED_ENDS.default) == "modified")
        self._find_sways()
        self._put_in_order()
        self.ends = [end for ends in self.at.values() for end in ends]
        self.elastic = [end for end in self.ends if end.known is None]
        for end in self.elastic:
            if member := end.member:
                end.stiffness = (4 if self.carries(end) else 3) * member.ei / member.length
                if member.is_irregular:
                    self._set_constants(end, member)

    def _set_constants(self, end: End, member: Member) -> None:
        index, far = self.pairs[member].index(end), self.far[end]
        if "v" in member.special.slides:
            # Half of a member that bends symmetrically.
            end.carry, end.stiffness = -1.0, worked(member.ei / member.length)
            return
        end.carry, far.carry = (worked(carry_over(member, at)) for at in (index, 1 - index))
        whole = 1 - end.carry * far.carry if self.carries(end) else 1
        end.stiffness = worked(1 / (flexibility(member)[2 * index] * whole))

    def _find_ends(self) -> None:
        taken: set[str] = set()
        for member in self.structure.members.values():
            labels = [end_label(member, end) for end in (0, 1)]
            if labels[0] == labels[1] or taken.intersection(labels):
                labels = [f"{member.name},{node.name}" for node in member.ends]
            taken.update(labels)
            is_idle = all(member.hinged) or member.is_rigid or member.name not in self.core.members
            known = 0.0 if is_idle else None
            first, last = (End(labels[i], member.ends[i], member, known) for i in (0, 1))
            self.pairs[member] = first, last
            self.far |= {first: last, last: first}

    def _find_joints(self, modified: bool) -> None:
        holding = {r.node.name: r for r in self.structure.restraints if r.is_moment}
        for name, node in self.core.nodes.items():
            shown, joined = [], []
            for member, index in self.structure.meeting[name]:
                if all(member.hinged) or member in self.rigid_members:
                    continue
                shown.append(end := self.pairs[member][index])
                if not member.hinged[index]:
                    joined.append(end)
                elif modified:
                    end.known = 0.0
                else:
                    self.joints.append(Joint(end.label, [end], 0.0))
            self.at[name] = shown
            if name in self.locked:
                continue
            if restraint := holding.get(name):
                turn = self.turning.sign * self.ground.get(restraint, 0.0)
                if not restraint.stiffness:
                    for end in joined:
                        end.turn = turn
                    continue
                coil = End(f"s,{name}", node, turn=turn, stiffness=restraint.stiffness)
                self.coils[restraint] = coil
                shown.append(coil)
                joined.append(coil)
            couple = self.turning.sign * sum(load.m for load in self.node_loads({name}))
            elastic = [end for end in joined if end.known is None]
            if modified and len(elastic) == 1 and not restraint:
                elastic[0].known = 0.0
                self.pinned[elastic[0]] = Joint(name, joined, couple)
            elif elastic:
                self.joints.append(Joint(name, joined, couple))

    def _put_in_order(self) -> None:
        """As a table is written, along the members from the left: AB, BA, BC, CB, CD, DC."""
        nodes, meeting = self.structure.nodes, self.structure.meeting

        def leftmost(name: str) -> tuple[bool, float, float]:
            return name not in self.structure.supports and len(meeting[name]) > 1, *nodes[
                name
            ].point

        places: dict[str, int] = {}
        waiting = sorted(nodes, key=leftmost, reverse=True)
        while waiting:
            if (name := waiting.pop()) not in places:
                places[name] = len(places)
                beside = (member.ends[1 - end].name for member, end in meeting[name])
                waiting += sorted(beside, key=lambda other: nodes[other].point, reverse=True)
        self.at = {
            name: sorted(ends, key=lambda end: places[(self.far.get(end) or end).node.name])
            for name, ends in sorted(self.at.items(), key=lambda joint: places[joint[0]])
        }

    def _find_sways(self) -> None:
        freedoms = Freedoms(self.core) if self.branches else self.freedoms
        rows = [freedoms.constrained.expression(index) for index in range(freedoms.count)]

        def shift(values: list[float]) -> Shift:
            moved = {n: (values[3 * i], values[3 * i + 1]) for n, i in freedoms.numbers.items()}
            for member, root, _ in reversed(self.branches):
                moved[member.ends[1 - root].name] = moved[member.ends[root].name]
            return moved

        self.imposed = shift(freedoms.imposed(self.loads))
        self.sways = [
            Sway(
                self.core.nodes[freedoms.names[index // 3]],
                index % 3,
                shift([row.get(index, 0.0) for row in rows]),
            )
            for index in freedoms.independent
            if index % 3 < 2
        ]
        self.sways.sort(key=lambda sway: (sway.axis, sway.node.y, sway.node.x))

    def node_loads(self, names: Iterable[str]) -> list[NodeLoad]:
        return [x for x in self.loads if isinstance(x, NodeLoad) and x.node.name in names]

    def carries(self, end: End) -> bool:
        """Whether part of a moment applied here reaches the far end."""
        return end in self.far and self.far[end].known is None

    def drift(self, member: Member, shift: Shift) -> float:
        """How far one end passes the other, square to the member."""
        (x1, y1), (x2, y2) = (shift[node.name] for node in member.ends)
        parts = [y2 * member.cos, -y1 * member.cos, x1 * member.sin, -x2 * member.sin]
        return self.turning.sign * settled_sum(parts) + 0.0

    def bending(self, end: End, near: Expr | None, far: Expr | None, chord: Expr | None) -> Expr:
        """The moment from the rotations of the ends and of the chord. None is no rotation."""
        assert end.member
        carries = self.carries(end)
        if end.member.is_irregular:
            carry = end.carry * carries
            angles = [(1, near), (carry, far), (-1 - carry, chord)]
            return Term("k", end.stiffness) * linear((c, angle) for c, angle in angles if angle)
        terms = [(2, near), (1, far), (-3, chord)] if carries else [(1, near), (-1, chord)]
        turning = linear((factor, angle) for factor, angle in terms if angle)
        rigidity, span = Term("EI", end.member.ei), Term("L", end.member.length)
        return (2 if carries else 3) * rigidity / span * turning

    def joint_forces(self) -> dict[str, list[float]]:
        """The loads on each joint, with those on members passed on as by simple spans."""
        parts: dict[str, list[Point]] = {name: [] for name in self.structure.nodes}
        for load in self.node_loads(parts):
            parts[load.node.name].append((load.fx, load.fy))
        for name, loads in self.on_member.items():
            member = self.structure.members[name]
            effects = span_effects(member, loads)
            for end, node in enumerate(member.ends):
                parts[node.name].append(member.to_global(-effects.along[end], -effects.across[end]))
        return {
            name: [settled_sum([force[axis] for force in forces]) for axis in (0, 1)]
            for name, forces in parts.items()
        }

    def moved(self, sizes: Iterable[float]) -> Shift:
        """The imposed movements, and so much of each sway."""
        parts = [(1.0, self.imposed), *zip(sizes, (s.shift for s in self.sways), strict=True)]
        return {
            name: (
                settled_sum([size * shift[name][0] for size, shift in parts]),
                settled_sum([size * shift[name][1] for size, shift in parts]),
            )
            for name in self.imposed
        }

    def spring_forces(self, shift: Shift, settled: bool = True) -> dict[Restraint, float]:
        """What each linear spring applies to its joint."""
        return {
            spring: (spring.stiffness or 0.0)
            * settled_sum([settled * self.ground.get(spring, 0.0), -along(spring, shift)])
            for spring in self.springs
        }


def along(restraint: Restraint, shift: Shift) -> float:
    x, y = shift[restraint.node.name]
    return x * restraint.direction[0] + y * restraint.direction[1]


def solve_equations(rows: list[Row]) -> list[float]:
    """Each row sums to zero, in the unknowns 0, 1, 2 and so on."""
    equations = Constraints()
    if not all(equations.add(row) for row in rows):
        raise ProblemError(
            "The equations cannot be solved reliably: the stiffnesses differ too widely. "
            "Check the units of E and I.",
            "members",
        )
    return [equations.expression(index).get(CONSTANT, 0.0) for index in range(len(rows))]
