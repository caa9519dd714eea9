"""A truss in three dimensions, with y up. A freedom is 3 times its node's number, plus its axis."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from loadpath.mechanics.constraints import Constraints, Row, evaluated
from loadpath.mechanics.polynomials import net
from loadpath.mechanics.skyline import Skyline

Vector = tuple[float, float, float]


class Bar(NamedTuple):
    name: str
    ends: tuple[int, int]
    run: Vector
    ea: float

    @property
    def length(self) -> float:
        return math.sqrt(sum(part * part for part in self.run))

    @property
    def pull(self) -> Row:
        """Its forces on its joints, for a tension coefficient of 1."""
        return {
            3 * node + axis: sign * part
            for node, sign in zip(self.ends, (1, -1), strict=True)
            for axis, part in enumerate(self.run)
            if part
        }


class Forces(NamedTuple):
    tensions: list[float]
    reactions: Row


class SpaceTruss:
    def __init__(
        self, nodes: Mapping[str, Vector], bars: Sequence[Bar], held: Sequence[int]
    ) -> None:
        self.names, self.points, self.bars, self.held = [*nodes], [*nodes.values()], bars, held
        self.free = [index for index in range(3 * len(nodes)) if index not in held]
        self.degree = len(bars) - len(self.free)

    def _stretch(self, bar: Bar) -> Row:
        return {
            index: -part / bar.length for index, part in bar.pull.items() if index not in self.held
        }

    def loose(self) -> list[int]:
        """The freedoms that move in some mechanism."""
        ties = Constraints()
        for bar in self.bars:
            ties.add(self._stretch(bar))
        return [index for index in self.free if ties.expression(index)]

    @cached_property
    def stiffness(self) -> Skyline:
        return Skyline(self.free, [(bar.ea / bar.length, self._stretch(bar)) for bar in self.bars])

    def solve(self, loads: Row) -> tuple[Forces, Row]:
        """By the stiffness method, with the movements."""
        moved = self.stiffness.solve({index: loads.get(index, 0.0) for index in self.free})
        tensions = [bar.ea / bar.length * evaluated(self._stretch(bar), moved) for bar in self.bars]
        noise = 1e-10 * max(map(abs, tensions))
        tensions = [force if abs(force) > noise else 0.0 for force in tensions]
        left = self.unbalanced(Forces(tensions, {}), loads)
        return Forces(tensions, {index: 0.0 - left.get(index, 0.0) for index in self.held}), moved

    def unbalanced(self, forces: Forces, loads: Row) -> Row:
        left = {
            i: net(loads.get(i, 0.0), forces.reactions.get(i, 0.0))
            for i in {*loads, *forces.reactions}
        }
        for bar, tension in zip(self.bars, forces.tensions, strict=True):
            for index, part in bar.pull.items():
                left[index] = net(left.get(index, 0.0), tension * part / bar.length)
        return left
