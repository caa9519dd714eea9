"""The forces in rigid members, from joint equilibrium.

Where that is not enough, they are the limit of one large EI for all, and of a far larger EA.
"""

from collections.abc import Callable
from functools import cached_property

from loadpath.mechanics.balance import BALANCED, GOOD_ENOUGH, MOST_REFINEMENTS, Balance
from loadpath.mechanics.constraints import Constraints, Row, evaluated, gathered
from loadpath.mechanics.elements import bending_terms, prismatic_stiffness
from loadpath.mechanics.freedoms import Freedoms
from loadpath.mechanics.model import Member
from loadpath.mechanics.skyline import Skyline
from loadpath.problem.errors import ProblemError


class RigidMembers:
    def __init__(self, freedoms: Freedoms) -> None:
        self.freedoms = freedoms

    @cached_property
    def _rigid_truss(self) -> tuple[Skyline, dict[Member, Row]]:
        """The axially rigid members as a truss with EA = 1, held wherever bending takes load."""
        freedoms = self.freedoms
        tied = freedoms.unstretched.dependent.keys() - freedoms.supported.dependent.keys()
        rows = {
            member: _within(tied, freedoms.supported, freedoms.elongation(member))
            for member in freedoms.rigid
        }
        terms = [(1 / member.length, row) for member, row in rows.items()]
        return Skyline(sorted(tied), terms), rows

    @cached_property
    def _rigid_frame(self) -> tuple[Skyline, dict[Member, list[Row]], list[Row]]:
        """Those that do not bend as a frame with EI = 1, held wherever the others take load."""
        freedoms = self.freedoms
        tied = freedoms.constrained.dependent.keys() - freedoms.unstretched.dependent.keys()
        rows = {
            member: [_within(tied, freedoms.unstretched, bend) for bend in freedoms.bends(member)]
            for member in freedoms.unbending
        }
        terms = [
            term
            for member, (first, last) in rows.items()
            for term in bending_terms(prismatic_stiffness(member, 1.0), first, last)
        ]
        expressions = [freedoms.unstretched.expression(index) for index in range(freedoms.count)]
        return Skyline(sorted(tied), terms), rows, expressions

    def load(self, balance: Balance) -> None:
        if self.freedoms.unbending:
            self._bend(balance)
        if self.freedoms.binding:
            self._stretch(balance)

    def _bend(self, balance: Balance) -> None:
        matrix, rows, expressions = self._rigid_frame

        def take(step: Row) -> None:
            for member, ends in rows.items():
                first, last = (evaluated(row, step) for row in ends)
                balance.bend(member, prismatic_stiffness(member, 1.0), first, last)

        _settle(balance, matrix, expressions, take)

    def _stretch(self, balance: Balance) -> None:
        matrix, rows = self._rigid_truss
        balance.tensions |= dict.fromkeys(rows, 0.0)

        def take(step: Row) -> None:
            for member, row in rows.items():
                balance.tensions[member] += evaluated(row, step) / member.length

        unbalanced = _settle(balance, matrix, self.freedoms.supported_expressions, take)
        if balance.error(unbalanced) > 1e3 * GOOD_ENOUGH:
            raise ProblemError(
                "Some axially rigid members are too nearly in line for reliable forces. "
                "Put them exactly in line, or give them an area A.",
                "members",
            )


def _within(tied: set[int], constraints: Constraints, row: Row) -> Row:
    return {index: part for index, part in constraints.reduced(row).items() if index in tied}


def _settle(
    balance: Balance, matrix: Skyline, expressions: list[Row], take: Callable[[Row], None]
) -> Row:
    """Returns what is left unbalanced."""
    for _ in range(MOST_REFINEMENTS):
        unbalanced = gathered(balance.unbalanced(), expressions)
        if balance.error({index: unbalanced[index] for index in matrix.order}) <= BALANCED:
            break
        take(matrix.solve(unbalanced))
    return unbalanced
