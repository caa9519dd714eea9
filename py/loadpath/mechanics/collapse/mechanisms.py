"""The places that can yield, and the independent mechanisms that they allow.

A movement is a row over the nodes' displacements and then the kinks inside members. A hinge's
rotation is positive where it sags, so that it does work with a positive moment.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from loadpath.mechanics.constraints import CONSTANT, Constraints, Row, combined
from loadpath.mechanics.elements import span_effects
from loadpath.mechanics.freedoms import Freedoms
from loadpath.mechanics.loads import Load, NodeLoad, PointLoad, SpanLoad, span_loads
from loadpath.mechanics.member_forces import Curve, MemberForces
from loadpath.mechanics.model import Member, Node, Structure
from loadpath.mechanics.polynomials import net

Kind = Literal["beam", "bar", "gable", "sway", "joint"]
_IN_LINE = 1e-9


class Section(NamedTuple):
    """At a member's `end` 0 or 1; or inside it, just `before` or after `at`; or a whole bar."""

    member: Member
    at: float = 0.0
    end: int | None = None
    before: bool = False

    @property
    def is_inside(self) -> bool:
        return self.end is None and not self.member.is_bar


class Mechanism(NamedTuple):
    kind: Kind
    # The section, member or joint that it is named for.
    about: Section | Member | Node
    movement: Row


def simple_moments(member: Member, loads: Sequence[SpanLoad]) -> Curve:
    return MemberForces(member, loads, (0.0, span_effects(member, loads).across[0], 0.0)).m


def work_of(row: Row, movement: Row) -> float:
    total = 0.0
    for index, part in row.items():
        if index in movement:
            total = net(total, part * movement[index])
    return total


class Mechanisms:
    """`strengths` are Mp or Np; with none, nothing yields. `extra` lie under spread loads."""

    def __init__(
        self,
        structure: Structure,
        loads: Sequence[Load],
        strengths: Mapping[Member, float],
        extra: Sequence[Section] = (),
    ) -> None:
        self.structure, self.loads, self.strengths = structure, loads, strengths
        self.freedoms = Freedoms(structure)
        inside = sorted({*self._under_point_loads(), *extra}, key=lambda s: (s.at, not s.before))
        self.kinks = {section: self.freedoms.count + at for at, section in enumerate(inside)}
        self._locked: list[Row] = []
        ends = set(self._ends_that_yield())
        self.sections: list[Section] = []
        for member in structure.members.values():
            first, last = (Section(member, end * member.length, end) for end in (0, 1))
            self.sections += [first] * (first in ends) + [s for s in inside if s.member is member]
            self.sections += [last] * (last in ends) + [Section(member)] * (
                member.is_bar and member in strengths
            )
        self.turns = [self.turn(section) for section in self.sections]

    def _under_point_loads(self) -> Iterator[Section]:
        for load in self.loads:
            if (
                isinstance(load, PointLoad)
                and (member := load.member) in self.strengths
                and not member.is_bar
            ):
                if load.m and load.at > 0:
                    yield Section(member, load.at, before=True)
                if load.at < member.length and (
                    load.m or (load.at and member.to_local(load.fx, load.fy)[1])
                ):
                    yield Section(member, load.at)

    def _ends_that_yield(self) -> Iterator[Section]:
        """Where two members meet, they have one moment, and the weaker takes the hinge."""
        structure = self.structure
        turned = {r.node.name for r in structure.restraints if r.is_moment}
        turned |= {load.node.name for load in self.loads if isinstance(load, NodeLoad) and load.m}
        for name, meeting in structure.meeting.items():
            ends = [Section(m, end * m.length, end) for m, end in meeting if not m.hinged[end]]
            able = sorted(
                (s for s in ends if s.member in self.strengths),
                key=lambda s: self.strengths[s.member],
            )
            if name not in turned and len(able) == len(ends) <= 2:
                able = able[:-1]
            self._locked += [self.turn(section) for section in ends if section not in able]
            yield from able

    def chord(self, start: Node, end: Node) -> Row:
        i, j = (3 * self.freedoms.numbers[node.name] for node in (start, end))
        run, rise = end.x - start.x, end.y - start.y
        x, y = -rise / (run**2 + rise**2), run / (run**2 + rise**2)
        return combined([(x, {j: 1.0, i: -1.0}), (y, {j + 1: 1.0, i + 1: -1.0})])

    def turn(self, section: Section) -> Row:
        """A bar's is its stretch."""
        member, _, end, _ = section
        if member.is_bar:
            return combined([(1, self.freedoms.elongation(member))])
        if end is None:
            return {self.kinks[section]: 1.0}
        own = {
            index: s.at / member.length - (not end)
            for s, index in self.kinks.items()
            if s.member is member
        }
        joint = {self.freedoms.first_of(member)[end] + 2: -1.0}
        return combined(
            (1 - 2 * end, row)
            for row in (self.chord(*member.ends), {k: v for k, v in own.items() if v}, joint)
        )

    @cached_property
    def works(self) -> list[Row]:
        """Each load's work, by what moves."""
        rows = []
        for load in self.loads:
            row: Row = {}
            if isinstance(load, NodeLoad):
                row = dict(
                    enumerate((load.fx, load.fy, load.m), 3 * self.freedoms.numbers[load.node.name])
                )
            for own in span_loads([load]).values():
                member = own[0].member
                effects, moments = span_effects(member, own), simple_moments(member, own)
                for end, first in enumerate(self.freedoms.first_of(member)):
                    row |= enumerate(
                        member.to_global(-effects.along[end], -effects.across[end]), first
                    )
                row |= {
                    index: moments.at(s.at, s.before)
                    for s, index in self.kinks.items()
                    if s.member is member
                }
            rows.append({index: part for index, part in row.items() if part})
        return rows

    @cached_property
    def work(self) -> Row:
        return combined((1, row) for row in self.works)

    def turning(self, movement: Row) -> dict[Section, float]:
        turns = [work_of(row, movement) for row in self.turns]
        sizes = [
            abs(t) / (s.member.length if s.member.is_bar else 1)
            for s, t in zip(self.sections, turns, strict=True)
        ]
        every = zip(self.sections, turns, sizes, strict=True)
        return {section: turn for section, turn, size in every if size > 1e-9 * max(sizes)}

    def allowed(self) -> Constraints:
        """What holds in every mechanism. A spring does not yield."""
        freedoms, constraints = self.freedoms, Constraints()
        constraints.dependent = {
            key: dict(row) for key, row in freedoms.supported.dependent.items()
        }
        rows = [freedoms.movement(held) for held in self.structure.restraints]
        rows += [
            freedoms.elongation(m)
            for m in self.structure.members.values()
            if not (m.is_bar and m in self.strengths)
        ]
        for row in rows + self._locked:
            constraints.add(row)
        return constraints

    @cached_property
    def independent(self) -> list[Mechanism]:
        """Each has 1 of its own measure, such as a storey's lean, and none of any other's."""
        constraints, first = self.allowed(), self.freedoms.count + len(self.kinks)
        trial, chosen = self.allowed(), []
        for kind, about, row in self._measures():
            if trial.add(row):
                chosen.append((kind, about, row))
        found = []
        for kind, about, own in chosen:
            system = Constraints()
            system.dependent = dict(constraints.dependent)
            for _, _, row in chosen:
                system.add(row | {CONSTANT: -1.0} if row is own else row)
            moved = {index: system.expression(index).get(CONSTANT, 0.0) for index in range(first)}
            found.append(
                Mechanism(kind, about, {index: part for index, part in moved.items() if part})
            )
        return found

    def _measures(self) -> Iterator[tuple[Kind, Section | Member | Node, Row]]:
        structure = self.structure
        for section, row in zip(self.sections, self.turns, strict=True):
            if section.is_inside or (
                section.end is not None and self._runs_on(section.member.ends[section.end])
            ):
                yield "beam", section, row
        bending = [m for m in structure.members.values() if not m.is_bar]
        # With the rafters first, a sway is left that bends none of them.
        for member in sorted(
            bending, key=lambda m: (not m.cos, not self._is_rafter(m), min(m.start.y, m.end.y))
        ):
            kind: Kind = (
                "gable" if self._is_rafter(member) else "beam" if not member.sin else "sway"
            )
            if member.sin or structure.is_beam:
                yield kind, member, self.chord(*self._run(member))
        for member in bending:
            yield "beam", member, self.chord(*self._run(member))
        for section, row in zip(self.sections, self.turns, strict=True):
            if section.member.is_bar:
                yield "bar", section, row
        for name, node in structure.nodes.items():
            yield "joint", node, {3 * self.freedoms.numbers[name] + 2: 1.0}

    def _runs_on(self, node: Node) -> bool:
        """Whether it is only a point along a straight length of beam."""
        meeting = self.structure.meeting[node.name]
        if len(meeting) != 2 or node.name in self.structure.supports:
            return False
        (one, i), (other, j) = meeting
        in_line = abs(one.cos * other.sin - one.sin * other.cos) < _IN_LINE
        return in_line and not (one.hinged[i] or other.hinged[j])

    def _run(self, member: Member) -> list[Node]:
        ends = []
        for node in member.ends:
            last = member
            for _ in self.structure.members:
                if not self._runs_on(node):
                    break
                last, end = next(
                    pair for pair in self.structure.meeting[node.name] if pair[0] is not last
                )
                node = last.ends[1 - end]
            ends.append(node)
        return ends

    def _is_rafter(self, member: Member) -> bool:
        top = max(self._run(member), key=lambda node: node.y)
        slopes = [m.cos and m.sin and not m.is_bar for m, _ in self.structure.meeting[top.name]]
        return len(slopes) == 2 and all(slopes)
