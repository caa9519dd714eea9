"""Forces from equilibrium alone, with no stiffness: for a determinate or a released structure."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from loadpath.mechanics.constraints import CONSTANT, Constraints, Row
from loadpath.mechanics.elements import span_effects
from loadpath.mechanics.loads import Load, NodeLoad, SpanLoad, resultant, span_loads
from loadpath.mechanics.member_forces import Action, MemberForces
from loadpath.mechanics.model import Member, Restraint, Structure, Triple
from loadpath.mechanics.ordering import node_numbers
from loadpath.mechanics.response import Response


class SectionForce(NamedTuple):
    """n, v or m at a distance along a member, in the member's signs."""

    member: Member
    at: float
    action: Action


# A force that can be given a value: a reaction component, or a force inside a member.
Redundant = Restraint | SectionForce


@dataclass(frozen=True, eq=False)
class Forces(Response):
    """`restraints` holds each reaction along its own direction, as a spring needs it."""

    restraints: Mapping[Restraint, float] = field(default_factory=dict)


class Statics:
    """The unknowns are each member's tension and end moments over its length, and the reactions."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self._numbers = numbers = node_numbers(structure)
        members = sorted(
            structure.members.values(), key=lambda m: max(numbers[node.name] for node in m.ends)
        )
        reactions = [r for support in structure.supports.values() for r in support.restraints]
        self._reactions = {restraint: index for index, restraint in enumerate(reactions)}
        self._members = {member: len(reactions) + 3 * index for index, member in enumerate(members)}
        count = len(reactions) + 3 * len(members)
        self._ties = {tie: count + 2 * index for index, tie in enumerate(structure.ties.items())}
        self._unknown_count = count + 2 * len(self._ties)

    def releasable(self, candidates: Iterable[Redundant]) -> list[Redundant]:
        """Those that can be released, each with the ones before it, and leave it stable."""
        equations = _solved(self._equilibrium([]))
        return [force for force in candidates if equations.add(self._row(force))]

    def undetermined(self) -> dict[Member, bool]:
        """The members of any set of forces that balance each other and strain nothing.

        Each is True if it bends in such a set.
        """
        rows: list[Row] = [{i: 1.0} for held, i in self._reactions.items() if held.stiffness]
        for member, first in self._members.items():
            rows += [{first: 1.0}] * bool(member.ea)
            rows += [{first + 1: 1.0}, {first + 2: 1.0}] * (not member.is_rigid)
        equations = _solved(rows + self._equilibrium([]))
        return {
            member: any(open_[1:])
            for member in self.structure.members.values()
            if any(
                open_ := [bool(equations.expression(self._members[member] + i)) for i in range(3)]
            )
        }

    def solve(
        self, loads: Sequence[Load], known: Mapping[Redundant, float] | None = None
    ) -> Forces:
        """`known` must hold as many `releasable` forces as the structure has redundants."""
        given = self._given(loads, known or {})
        # With the redundants fixed first, no row has to carry them along. Only the order in which
        # they were found `releasable` is sure to work on a structure that is all but a mechanism.
        balance = self._equilibrium(loads)
        equations = _solved([*given, *balance])
        if equations.contradicted or equations.rank < self._unknown_count:
            equations = _solved([*balance, *given])
        if equations.contradicted:
            raise ValueError("the loads cannot be in equilibrium with these forces")
        return self._forces(loads, equations)

    def carry_on(self, loads: Sequence[Load], found: Mapping[Redundant, float]) -> Forces:
        """Takes what a hand working has `found` as it is. Spare equations are passed over."""
        return self._forces(loads, _solved(self._given(loads, found) + self._equilibrium(loads)))

    def _given(self, loads: Sequence[Load], known: Mapping[Redundant, float]) -> list[Row]:
        on_member, rows = span_loads(loads), []
        for force, value in known.items():
            if isinstance(force, SectionForce) and (own := on_member.get(force.member.name)):
                span = MemberForces(force.member, own, _as_simple_span(force.member, own))
                value -= span.curve(force.action).at(force.at)
            rows.append(self._row(force) | {CONSTANT: -value})
        return rows

    def _forces(self, loads: Sequence[Load], equations: Constraints) -> Forces:
        structure, on_member = self.structure, span_loads(loads)

        def found(unknown: int) -> float:
            expression = equations.expression(unknown)
            if expression.keys() - {CONSTANT}:
                raise ValueError("equilibrium alone does not fix the forces")
            return expression.get(CONSTANT, 0.0)

        values = {
            member: [found(first + i) for i in range(3)] for member, first in self._members.items()
        }
        sizes = [abs(part) for row in values.values() for part in row]
        sizes += [abs(part) for load in loads for part in resultant(load, (0.0, 0.0))[:2]]
        noise = 1e-11 * max(sizes)
        members = {}
        for name, member in structure.members.items():
            tension, start, end = values[member]
            along, across, _ = _as_simple_span(member, on_member.get(name, ()))
            n, v, m = (
                part if abs(part) > noise else 0.0
                for part in (tension + along, start + end + across, -start)
            )
            first = (n, v, m * member.length)
            members[name] = MemberForces(member, on_member.get(name, ()), first, noise)
        reactions = dict.fromkeys(structure.supports, (0.0, 0.0, 0.0))
        restraints = {}
        for restraint, unknown in self._reactions.items():
            size = found(unknown) if abs(found(unknown)) > noise else 0.0
            (fx, fy, m), (x, y, turning) = reactions[restraint.node.name], restraint.direction
            turning *= structure.size
            reactions[restraint.node.name] = (fx + size * x, fy + size * y, m + size * turning)
            restraints[restraint] = size * (turning or 1)
        return Forces(structure, loads, reactions, members, restraints=restraints)

    def _row(self, force: Redundant) -> Row:
        if isinstance(force, Restraint):
            return {self._reactions[force]: self.structure.size if force.is_moment else 1.0}
        first, length = self._members[force.member], force.member.length
        if force.action == "m":
            return {first + 1: force.at - length, first + 2: force.at}
        return {first: 1.0} if force.action == "n" else {first + 1: 1.0, first + 2: 1.0}

    def _equilibrium(self, loads: Sequence[Load]) -> list[Row]:
        structure, hinges = self.structure, []
        rows: dict[str, list[Row]] = {name: [{}, {}, {}] for name in self._numbers}

        def push(node: str, unknown: int, force: Sequence[float]) -> None:
            for row, part in zip(rows[node], force, strict=False):
                row[unknown] = row.get(unknown, 0.0) + part

        on_member = span_loads(loads)
        for member, first in self._members.items():
            effects = span_effects(member, on_member.get(member.name, ()))
            for end, node in enumerate(member.ends):
                sign = -1 if end else 1
                push(node.name, first, member.to_global(sign, 0))
                for turning in (0, 1):
                    couple = -member.length if turning == end else 0.0
                    push(node.name, first + 1 + turning, (*member.to_global(0, -sign), couple))
                push(
                    node.name, CONSTANT, member.to_global(-effects.along[end], -effects.across[end])
                )
                if member.hinged[end]:
                    hinges.append({first + 1 + end: 1.0})
                if member.special.slides[end] == "n":
                    hinges.append({first: sign, CONSTANT: -effects.along[end]})
                elif member.special.slides[end] == "v":
                    hinges.append({first + 1: sign, first + 2: sign, CONSTANT: effects.across[end]})
        for (own, shared), first in self._ties.items():
            for name, sign in ((own, 1), (shared, -1)):
                push(name, first, (sign, 0))
                push(name, first + 1, (0, sign))
        for restraint, unknown in self._reactions.items():
            x, y, twist = restraint.direction
            push(restraint.node.name, unknown, (x, y, twist * structure.size))
        for load in loads:
            if isinstance(load, NodeLoad):
                push(load.node.name, CONSTANT, (load.fx, load.fy, load.m))
        return hinges + [row for joint in rows.values() for row in joint]


def _as_simple_span(member: Member, loads: Sequence[SpanLoad]) -> Triple:
    effects = span_effects(member, loads)
    return -effects.along[0], effects.across[0], 0.0


def _solved(rows: list[Row]) -> Constraints:
    equations = Constraints()
    for row in rows:
        equations.add(row)
    return equations
