"""The stiffness method. The matrix is factorised once, for any number of load sets.

Rigid members are exact constraints. `RigidMembers` finds their forces.
"""

from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from loadpath.mechanics.balance import BALANCED, GOOD_ENOUGH, MOST_REFINEMENTS, Balance
from loadpath.mechanics.constraints import Row, combined, evaluated, gathered
from loadpath.mechanics.elements import bending_stiffness, bending_terms
from loadpath.mechanics.freedoms import Freedoms
from loadpath.mechanics.loads import Load
from loadpath.mechanics.model import Member, Structure
from loadpath.mechanics.response import Response
from loadpath.mechanics.rigid_members import RigidMembers
from loadpath.mechanics.skyline import Skyline
from loadpath.problem.errors import ProblemError

# Along a long curved chain of rigid members, each displacement depends on all before it. Past this
# many, substitution would fill the matrix, so the constraints get Lagrange multipliers instead.
_LONGEST_SUBSTITUTION = 40


class Solved(NamedTuple):
    """The response, with what the working shows of how it came about, by freedom."""

    response: Response
    load_vector: Row
    unknowns: Row
    imposed: list[float]


class StiffnessSolver:
    """The structure must be stable: see `Stability`."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.freedoms = freedoms = Freedoms(structure)
        rows = map(freedoms.constrained.expression, range(freedoms.count))
        longest = freedoms.count if freedoms.unbending else _LONGEST_SUBSTITUTION
        self.expressions = list(takewhile(lambda row: len(row) <= longest, rows))
        self._multipliers: dict[int, Member] = {}
        if len(self.expressions) < freedoms.count:
            self.expressions = freedoms.supported_expressions
            self._multipliers = dict(enumerate(freedoms.binding, freedoms.count))
        self.matrix = self._assemble()
        self._rigid_members = RigidMembers(freedoms)

    def solve(self, loads: Sequence[Load]) -> Response:
        return self.solve_in_full(loads).response

    def solve_in_full(self, loads: Sequence[Load]) -> Solved:
        imposed = self.freedoms.imposed(loads)
        balance = Balance(self.freedoms, loads, imposed)
        load_vector = unbalanced = gathered(balance.unbalanced(), self.expressions)
        unknowns = dict.fromkeys(self.matrix.order, 0.0)
        # Later rounds remove rounding, which is large where stiffnesses differ by many orders.
        for rounds in range(MOST_REFINEMENTS):
            if balance.error(unbalanced) <= (BALANCED if rounds < 4 else GOOD_ENOUGH):
                break
            step = self.matrix.solve(unbalanced)
            for index, change in step.items():
                unknowns[index] += change
            balance.move([evaluated(row, step) for row in self.expressions])
            for multiplier, member in self._multipliers.items():
                balance.tensions[member] += step[multiplier]
            unbalanced = gathered(balance.unbalanced(), self.expressions)
        else:
            raise ProblemError(
                "The stiffnesses differ too widely, or the structure is too nearly a mechanism, "
                "for a reliable answer. Check the units of E, I and A.",
                "members",
            )
        self._rigid_members.load(balance)
        return Solved(balance.response(), load_vector, unknowns, imposed)

    def held(self, loads: Sequence[Load]) -> Response:
        """The fixed-end state: the forces with every unknown held at zero."""
        return Balance(self.freedoms, loads, self.freedoms.imposed(loads)).response()

    def chord_rotation(self, member: Member) -> Row:
        (i, j), rows = self.freedoms.first_of(member), self.expressions
        x, y = -member.sin / member.length, member.cos / member.length
        return combined([(x, rows[j]), (-x, rows[i]), (y, rows[j + 1]), (-y, rows[i + 1])])

    def in_freedoms(self, row: Row) -> Row:
        return combined([(part, self.expressions[index]) for index, part in row.items()])

    def _assemble(self) -> Skyline:
        freedoms, rows = self.freedoms, self.expressions
        terms: list[tuple[float, Row]] = []
        for member in self.structure.members.values():
            if member.ea:
                stretching = self.in_freedoms(freedoms.elongation(member))
                terms.append((member.axial_stiffness, stretching))
            if not any(stiffness := bending_stiffness(member)):
                continue
            (i, j), chord = freedoms.first_of(member), self.chord_rotation(member)
            first, last = rows[i + 2], rows[j + 2]
            if chord:
                first, last = (combined([(1, turn), (-1, chord)]) for turn in (first, last))
            terms += bending_terms(stiffness, first, last)
        for restraint in self.structure.restraints:
            if restraint.stiffness:
                terms.append((restraint.stiffness, self.in_freedoms(freedoms.movement(restraint))))

        # A sway belongs after the last node that it moves; then only its own row is long.
        places = {unknown: float(index) for index, row in enumerate(rows) for unknown in row}
        borders = {}
        for multiplier, member in self._multipliers.items():
            borders[multiplier] = border = self.in_freedoms(freedoms.elongation(member))
            places[multiplier] = max(places[unknown] for unknown in border) + 0.5
            # The constraint keeps this spring unstrained; it is there to keep the pivots sound.
            terms.append((12 * member.ei / member.length**3, border))
        return Skyline(sorted(places, key=places.__getitem__), terms, borders)
