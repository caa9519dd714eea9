"""A free body, the forces on it, and the equations of equilibrium that single them out."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import NamedTuple

from loadpath.mechanics.constraints import CONSTANT, Constraints
from loadpath.mechanics.model import Node, Triple
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.expression import Expr, Term, Unknown, linear, settled_sum, signed_sum
from loadpath.working.figure import RIGHT, UP, Point
from loadpath.working.sheet import Step
from loadpath.working.values import worked
from loadpath.writeup.summary import bar_note

AXES: tuple[Triple, ...] = ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))
_TINY = 1e-9
_LONGEST_WRITTEN_SUM = 14


@dataclass(eq=False)
class Force:
    """A force or a couple. `kind` is load, reaction, hinge, release, cut or bar."""

    symbol: str
    kind: str
    known: bool = False
    value: float = 0.0
    is_moment: bool = False


class Acting(NamedTuple):
    """A force where it acts, in its positive sense. A bar that is cut runs on to `far`."""

    force: Force
    at: Node
    direction: Triple
    far: Node | None = None

    def reversed(self) -> "Acting":
        x, y, m = self.direction
        return self._replace(direction=(-x, -y, -m))


@dataclass(eq=False)
class FreeBody:
    """`size` is that of the whole structure. `lines` has the ends of the members that are kept."""

    name: str
    size: float
    actions: list[Acting]
    nodes: Sequence[Node] = ()
    lines: list[tuple[Point, Point, bool]] = field(default_factory=list)
    hinges: Sequence[Node] = ()
    is_section: bool = False

    @property
    def unknown(self) -> list[Acting]:
        return [acting for acting in self.actions if not acting.force.known]

    def equations(self, centres: Sequence[Node] = ()) -> Iterator["Equation"]:
        """The plainest first. A centre of moments takes its name from `centres`, or the body."""
        yield from (Equation(self, along=axis) for axis in (RIGHT, UP))
        lines = [acting for acting in self.unknown if not acting.force.is_moment]
        places = [acting.at for acting in lines]
        places += [acting.far for acting in self.actions if acting.far and self.lines]
        tried = sorted(dict.fromkeys(places), key=lambda at: -places.count(at))
        for node in tried:
            yield Equation(self, node)
        for x, y, _ in (acting.direction for acting in lines):
            if x and y:
                yield Equation(self, along=(-y, x) if x > 0 else (y, -x))
        for first, second in combinations(lines, 2):
            (a, b, _), (c, d, _) = first.direction, second.direction
            if abs(turn := a * d - b * c) > 1e-6:
                reach = ((second.at.x - first.at.x) * d - (second.at.y - first.at.y) * c) / turn
                point = (
                    settled_sum([first.at.x, reach * a]),
                    settled_sum([first.at.y, reach * b]),
                )
                if any(math.dist(n.point, point) < _TINY * self.size for n in tried):
                    continue
                named = (
                    n
                    for n in centres or self.nodes
                    if math.dist(n.point, point) < _TINY * self.size
                )
                yield Equation(self, next(named, Node("", *point)))
        if not lines and self.actions:
            yield Equation(self, self.actions[0].at)


class Equation:
    """Moments about a `centre`, or else forces `along` a direction."""

    def __init__(self, body: FreeBody, centre: Node | None = None, along: Point = UP) -> None:
        self.body, self.centre, self.along = body, centre, along
        self.unknown = self.row(body.unknown)

    @property
    def label(self) -> str:
        if self.centre:
            return f"ΣM‹{self.centre.name or 'O′'}›"
        return f"ΣF‹{'x' if self.along == RIGHT else 'y' if self.along == UP else '⊥'}›"

    def parts(self, acting: Acting) -> list[tuple[float, float]]:
        """The share of the force and its arm, for each component that counts."""
        x, y, turning = acting.direction
        if not self.centre:
            share = x * self.along[0] + y * self.along[1]
            return [(share, 1.0)] if abs(share) > _TINY else []
        if turning:
            return [(turning, 1.0)]
        run, rise = acting.at.x - self.centre.x, acting.at.y - self.centre.y
        least = _TINY * self.body.size
        if abs(y * run - x * rise) <= least:
            return []
        return [(share, arm) for share, arm in ((y, run), (x, -rise)) if abs(share * arm) > least]

    def row(self, actions: Sequence[Acting]) -> dict[Force, float]:
        row: dict[Force, float] = {}
        for acting in actions:
            if parts := self.parts(acting):
                total = 0.0
                for share, arm in parts:
                    total += share * arm
                row[acting.force] = row.get(acting.force, 0.0) + total
        return row if all(row.values()) else {force: k for force, k in row.items() if k}

    def rest(self) -> float:
        """The sum of the terms that are known."""
        row = self.row(self.body.actions)
        return settled_sum(
            [k * force.value for force, k in row.items() if force not in self.unknown]
        )

    def written(self) -> Expr:
        unknown: list[tuple[float, Expr]] = []
        known: list[tuple[float, Expr]] = []
        for acting in self.body.actions:
            force = acting.force
            sought = force in self.unknown
            size = Unknown(force.symbol, force.value) if sought else Term("", abs(force.value))
            for share, arm in self.parts(acting):
                term = linear([(abs(share), size)])
                if self.centre and not force.is_moment:
                    term = term * abs(arm)
                if sought:
                    unknown.append((share * arm, term))
                elif force.value:
                    known.append((share * arm * force.value, term))
        if len(known) > _LONGEST_WRITTEN_SUM:
            totals = (settled_sum([k for k, _ in known if k * sign > 0]) for sign in (1, -1))
            known = [(size, Term("", abs(size))) for size in totals]
        return signed_sum(unknown + known)


class Move(NamedTuple):
    """Equations, and as many forces that they give."""

    equations: list[Equation]
    found: list[Force]

    @property
    def uses(self) -> set[Force]:
        return {force for e in self.equations for force in e.row(e.body.actions)}

    def write_values(self, step: Step) -> None:
        for force in self.found:
            note = bar_note(step.sheet, force.value) if force.kind == "bar" else ""
            unit = MOMENT if force.is_moment else FORCE
            step.equation(force.symbol, Term("", force.value), unit, note)


def solve_one(equation: Equation) -> Move:
    ((force, factor),) = equation.unknown.items()
    force.value, force.known = worked(0.0 - equation.rest() / factor), True
    return Move([equation], [force])


def solve_together(equations: Sequence[Equation]) -> Move | None:
    """From those of the equations that are independent. None if they are too few."""
    forces = list(dict.fromkeys(force for equation in equations for force in equation.unknown))
    numbers = {force: number for number, force in enumerate(forces)}
    system, used = Constraints(), []
    for equation in equations:
        row = {numbers[force]: factor for force, factor in equation.unknown.items()}
        if system.add(row | {CONSTANT: equation.rest()}):
            used.append(equation)
    if len(used) < len(forces):
        return None
    values = [system.expression(number).get(CONSTANT, 0.0) for number in range(len(forces))]
    noise = 1e-12 * max(map(abs, values), default=0)
    for force, value in zip(forces, values, strict=True):
        force.value, force.known = worked(value if abs(value) > noise else 0.0), True
    return Move(used, forces)


def needed(moves: Sequence[Move], wanted: Sequence[Force]) -> list[Move]:
    """The moves that lead to the wanted forces. What the others found is forgotten."""
    kept, sought = [], set(wanted)
    for move in reversed(moves):
        if sought.isdisjoint(move.found):
            for force in move.found:
                force.known = False
        else:
            kept.append(move)
            sought |= move.uses
    return kept[::-1]
