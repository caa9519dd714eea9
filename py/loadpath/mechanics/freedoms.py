"""The displacements of a structure, and those that its supports and rigid members leave free.

A node numbered i has the displacements 3i (x), 3i + 1 (y) and 3i + 2 (rotation).
"""

from collections.abc import Sequence
from functools import cached_property

from loadpath.mechanics.constraints import CONSTANT, Constraints, Row
from loadpath.mechanics.loads import Load, Settlement, Stretch
from loadpath.mechanics.model import Member, Restraint, Structure
from loadpath.mechanics.ordering import node_numbers
from loadpath.problem.errors import ProblemError, quoted

# Along a curved chain each displacement depends on all before it. With the chain tied in lengths
# of this many members, which are joined last, only the joins have long rows.
_LENGTH_OF_CHAIN = 128


class Freedoms:
    """`supported` holds the constraints of supports and pins.

    `unstretched` adds those of the axially `rigid` members, and `constrained` of the `unbending`.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.numbers = node_numbers(structure)
        self.names = list(self.numbers)
        self.count = 3 * len(self.names)
        in_turn = sorted(
            (member for member in structure.members.values() if member.keeps_length),
            key=lambda member: max(self.first_of(member)),
        )
        joins = set(in_turn[_LENGTH_OF_CHAIN::_LENGTH_OF_CHAIN])
        self.rigid = sorted(in_turn, key=joins.__contains__)
        self.unbending = [member for member in structure.members.values() if member.is_rigid]
        self.tied = [
            (3 * self.numbers[own] + axis, 3 * self.numbers[shared] + axis)
            for own, shared in structure.ties.items()
            for axis in (0, 1)
        ]
        self.supported = self._held({})
        self.unstretched = self.constrained = self._held({})
        # A rigid member whose length is already fixed by others takes no freedom away.
        self.binding = [
            member for member in self.rigid if self.unstretched.add(self.elongation(member))
        ]
        if self.unbending:
            self.constrained = Constraints()
            self.constrained.dependent = dict(self.unstretched.dependent)
            for member in self.unbending:
                self._keep_straight(member, self.constrained)

    @cached_property
    def independent(self) -> list[int]:
        return [index for index in range(self.count) if index not in self.constrained.dependent]

    @cached_property
    def supported_expressions(self) -> list[Row]:
        return [self.supported.expression(index) for index in range(self.count)]

    def first_of(self, member: Member) -> tuple[int, int]:
        """The number of the x displacement at each end."""
        return 3 * self.numbers[member.start.name], 3 * self.numbers[member.end.name]

    def elongation(self, member: Member) -> Row:
        (i, j), cos, sin = self.first_of(member), member.cos, member.sin
        return {i: -cos, i + 1: -sin, j: cos, j + 1: sin}

    def bends(self, member: Member) -> list[Row]:
        """The turn of each end against the chord."""
        (i, j), x, y = self.first_of(member), member.sin / member.length, member.cos / member.length
        return [{i: -x, i + 1: y, j: x, j + 1: -y, end + 2: 1.0} for end in (i, j)]

    def _keep_straight(self, member: Member, constraints: Constraints) -> None:
        for row, hinged in zip(self.bends(member), member.hinged, strict=True):
            if not hinged:
                constraints.add(row)

    def movement(self, restraint: Restraint) -> Row:
        first = 3 * self.numbers[restraint.node.name]
        return {first + axis: part for axis, part in enumerate(restraint.direction) if part}

    def imposed(self, loads: Sequence[Load]) -> list[float]:
        """The displacements forced by settlement and by rigid members' stretch, the rest held."""
        settled, stretched = ground_movements(self.structure, loads), elongations(loads)
        if not settled and not any(member in stretched for member in self.rigid):
            return [0.0] * self.count
        constraints = self._held(settled)
        for member in self.rigid:
            constraints.add(self.elongation(member) | {CONSTANT: -stretched.get(member, 0.0)})
            if constraints.contradicted:
                raise ProblemError(
                    f"Member {quoted(member.name)} would have to stretch or shorten, but it is "
                    "axially rigid, so its force would be infinite. Give the members an area A.",
                    f"members/{member.name}/A",
                )
        for member in self.unbending:
            self._keep_straight(member, constraints)
            if constraints.contradicted:
                raise ProblemError(
                    f"Member {quoted(member.name)} would have to bend, but it is rigid, so its "
                    "moment would be infinite. Give it an EI.",
                    f"members/{member.name}/EI",
                )
        return [constraints.expression(index).get(CONSTANT, 0.0) for index in range(self.count)]

    def _held(self, settled: dict[Restraint, float]) -> Constraints:
        constraints = Constraints()
        for name in self.structure.pins:
            constraints.dependent[3 * self.numbers[name] + 2] = {}
        for own, shared in self.tied:
            constraints.dependent[own] = {shared: 1.0}
        for restraint in self.structure.restraints:
            if restraint.stiffness is None:
                constraints.add(self.movement(restraint) | {CONSTANT: -settled.get(restraint, 0.0)})
        return constraints


def ground_movements(structure: Structure, loads: Sequence[Load]) -> dict[Restraint, float]:
    """How far the ground moves along each restraint."""
    moved: dict[Restraint, float] = {}
    for load in loads:
        if isinstance(load, Settlement):
            for restraint in structure.supports[load.node.name].restraints:
                along = sum(a * b for a, b in zip(restraint.direction, load.movement, strict=True))
                moved[restraint] = moved.get(restraint, 0.0) + along
    return moved


def elongations(loads: Sequence[Load]) -> dict[Member, float]:
    stretched: dict[Member, float] = {}
    for load in loads:
        if isinstance(load, Stretch):
            stretched[load.member] = stretched.get(load.member, 0.0) + load.elongation
    return stretched
