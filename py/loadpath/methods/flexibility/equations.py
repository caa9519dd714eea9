"""The equations for the redundants, and their solution by elimination.

An equation is a list: its constant, then the coefficient of each redundant. It sums to zero.
"""

from collections.abc import Sequence

from loadpath.mechanics.constraints import Constraints
from loadpath.mechanics.member_forces import Curve
from loadpath.mechanics.polynomials import integral, value_at
from loadpath.methods.flexibility.primary import Primary
from loadpath.problem.errors import ProblemError
from loadpath.working.expression import Expr, Term, Unknown, expr, linear, settled_sum, signed_sum
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.values import worked

Equation = list[float]
_MOST_ELIMINATED_IN_FULL = 6


def in_redundants(primary: Primary, parts: Sequence[float], values: Sequence[float] = ()) -> Expr:
    """A constant and multiples of the redundants, such as 12 − 0.8 X₁."""
    found = values or [1.0] * len(primary.symbols)
    return linear(zip(parts, [None, *map(Unknown, primary.symbols, found)], strict=True))


class Equations:
    """`rows` are the compatibility equations, whose right sides are the `movements`."""

    def __init__(self, primary: Primary, rows: list[Equation], movements: list[float]) -> None:
        self._primary, self.rows, self.movements = primary, list(rows), list(movements)
        self._axial = _axial_states(primary)
        for index, state in self._axial.items():
            self.rows[index], self.movements[index] = _axial_equation(primary, state), 0.0
        # In this order only rounding can make a pivot zero.
        self._order = sorted(range(len(rows)), key=self._axial.__contains__)
        self._reduced = [
            [settled_sum([row[0], -movement]), *row[1:]]
            for row, movement in zip(self.rows, self.movements, strict=True)
        ]
        for done, index in enumerate(self._order, 1):
            pivot = self._reduced[index]
            if not pivot[index + 1]:
                raise ProblemError(
                    "These equations cannot be solved in the digits kept, as when members are all "
                    "but in line. Check the positions of the nodes, or use the stiffness method.",
                    "method",
                    "not-applicable",
                )
            for later in self._order[done:]:
                row = self._reduced[later]
                factor = row[index + 1] / pivot[index + 1]
                row[:] = [settled_sum([a, -factor * b]) for a, b in zip(row, pivot, strict=True)]
        self.values = [0.0] * len(rows)
        for index in reversed(self._order):
            self.values[index] = worked(self._substituted(index).value + 0.0)

    def _substituted(self, index: int) -> Expr:
        constant, *parts = self._reduced[index]
        top = [(-constant, expr(abs(constant)))] + [
            (-part, abs(part) * Term("", value))
            for other, (part, value) in enumerate(zip(parts, self.values, strict=True))
            if other != index and value
        ]
        return signed_sum(top) / parts[index]

    def write(self, step: Step) -> None:
        primary = self._primary
        for index in self._order:
            if state := self._axial.get(index):
                alone = sum(map(bool, state)) == 1
                ratio = " : ".join(step.sheet.show(part) for part in state if part)
                names = listed(s for s, part in zip(primary.symbols, state, strict=True) if part)
                step.say(
                    (
                        f"{names} only loads"
                        if alone
                        else f"{names}, in the ratio {ratio}, only load"
                    )
                    + f" axially rigid members along their length, so equation {index + 1} says "
                    "nothing new. Give those members one large EA, which cancels: Σ∫ n N dx = 0, "
                    f"where n is the axial force from {'a unit value' if alone else 'that set'}."
                )
            left = in_redundants(primary, self.rows[index], self.values)
            unit = "" if state else primary.movement_unit(index)
            step.statement(f"({index + 1})", left, self.movements[index], unit)

    def write_solution(self) -> None:
        primary = self._primary
        step = primary.analysis.sheet.step("Solve for the redundants")
        in_full = len(self.values) <= _MOST_ELIMINATED_IN_FULL
        changed = [i for i in self._order if self._reduced[i][1:] != self.rows[i][1:]]
        if not in_full:
            step.say("Elimination and back-substitution give:")
        elif changed:
            step.say("Eliminate one redundant at a time from the later equations:")
            for index in changed:
                left = in_redundants(primary, self._reduced[index], self.values)
                step.statement(f"({index + 1}′)", left)
            step.say("Then substitute back:")
        for index in reversed(self._order) if in_full else range(len(self.values)):
            value = self.values[index]
            found = self._substituted(index) if in_full and value else expr(value)
            self.values[index] = (
                step.equation(primary.symbols[index], found, primary.dimensions[index]).value + 0.0
            )
        if min(self.values) < 0:
            step.say("A negative redundant acts against the sense that was assumed.")


def _axial_states(primary: Primary) -> dict[int, list[float]]:
    """The sets of redundants that strain nothing, each by the equation that it makes empty."""
    structure, units, strained = primary.analysis.structure, primary.units, Constraints()
    rows = [[unit.restraints[r] for unit in units] for r in structure.restraints if r.stiffness]
    for name, member in structure.members.items():
        forces = [unit.members[name] for unit in units]
        rows += [[each.first[axis] for each in forces] for axis in range(0 if member.ea else 1, 3)]
    for row in rows:
        strained.add(dict(enumerate(row)))
    indices = range(len(units))
    return {
        free: [strained.expression(index).get(free, 0.0) for index in indices]
        for free in indices
        if free not in strained.dependent
    }


def _axial_equation(primary: Primary, state: list[float]) -> Equation:
    tensions = {
        name: settled_sum(
            [x * unit.members[name].first[0] for x, unit in zip(state, primary.units, strict=True)]
        )
        for name in primary.loaded.members
    }
    return [
        settled_sum([n * _area(case.members[name].n) for name, n in tensions.items()])
        for case in (primary.loaded, *primary.units)
    ]


def _area(curve: Curve) -> float:
    return settled_sum([value_at(integral(part), end - start) for start, end, part in curve.pieces])
