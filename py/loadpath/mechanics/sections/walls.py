"""Shear flow in thin walls, open or closed. A flow is positive from a wall's start to its end."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from loadpath.mechanics.constraints import CONSTANT, Constraints, Row
from loadpath.mechanics.polynomials import added, integral, net, value_at
from loadpath.mechanics.sections.faults import along, side_of
from loadpath.mechanics.sections.shapes import Point, Wall, settled
from loadpath.mechanics.sections.whole import CrossSection

_NEAR = 2e-4


class Walls:
    """Cut at every junction. `loops` are its cells: each wall in one, with the way that it runs."""

    def __init__(self, section: CrossSection) -> None:
        self.section, self.joints = section, list[Point]()
        whole = [part.shape for part in section.parts if isinstance(part.shape, Wall)]
        self.ends: list[tuple[int, int]] = []
        self.walls: list[Wall] = []
        for wall in whole:
            numbers = [self._joint(wall.point(share)) for share in self._cuts(wall, whole)]
            for first, last in pairwise(dict.fromkeys(numbers)):
                self.ends.append((first, last))
                self.walls.append(Wall(self.joints[first], self.joints[last], wall.thickness))
        # The way to each joint from the first, wall by wall.
        self._paths: dict[int, Row] = {0: {}}
        for _ in self.walls:
            for index, (first, last) in enumerate(self.ends):
                for near, far, sign in ((first, last, 1.0), (last, first, -1.0)):
                    if near in self._paths and far not in self._paths:
                        self._paths[far] = self._paths[near] | {index: sign}

    def _cuts(self, wall: Wall, others: Sequence[Wall]) -> list[float]:
        shares, near = [0.0, 1.0], _NEAR * self.section.size
        for other in others:
            gaps = [
                side_of(wall.start, wall.end, end) / wall.length for end in (other.start, other.end)
            ]
            met = [end for end, gap in zip(other[:2], gaps, strict=True) if abs(gap) <= near]
            if not met and gaps[0] * gaps[1] < 0:
                met = [other.point(gaps[0] / (gaps[0] - gaps[1]))]
            shares += [share for point in met if _NEAR < (share := along(wall, point)) < 1 - _NEAR]
        return sorted(shares)

    def _joint(self, point: Point) -> int:
        for number, joint in enumerate(self.joints):
            if math.dist(joint, point) <= _NEAR * self.section.size:
                return number
        self.joints.append(point)
        return len(self.joints) - 1

    @property
    def is_joined(self) -> bool:
        return len(self._paths) == len(self.joints)

    @cached_property
    def loops(self) -> list[Row]:
        found = []
        for index, (first, last) in enumerate(self.ends):
            there, back = self._paths[first], self._paths[last]
            if index not in there and index not in back:
                loop = {k: s for k, s in there.items() if k not in back} | {index: 1.0}
                loop |= {k: -s for k, s in back.items() if k not in there}
                way = math.copysign(1, self.enclosed(loop))
                found.append({k: way * s for k, s in loop.items()})
        return found

    def swept(self, index: int) -> float:
        """Twice the area between a wall and the centroid; positive if it runs anticlockwise."""
        return side_of((self.section.x, self.section.y), *self.walls[index][:2])

    def enclosed(self, loop: Row) -> float:
        return settled([sign * self.swept(index) for index, sign in loop.items()]) / 2

    def _solved(self, rises: Sequence[Sequence[float]], twist: float) -> list[list[float]]:
        """Flows balance at each joint, and ∮q/t ds round each cell is 2A times the `twist`."""
        system, walls = Constraints(), self.walls
        for joint in range(1, len(self.joints)):
            row = {i: float((b == joint) - (a == joint)) for i, (a, b) in enumerate(self.ends)}
            arriving = [
                value_at(rises[i], walls[i].length)
                for i, (_, b) in enumerate(self.ends)
                if b == joint
            ]
            system.add(row | {CONSTANT: settled(arriving)})
        for loop in self.loops:
            slips = [
                s * value_at(integral(rises[i]), walls[i].length) / walls[i].thickness
                for i, s in loop.items()
            ]
            row = {i: s * walls[i].length / walls[i].thickness for i, s in loop.items()}
            system.add(row | {CONSTANT: settled([*slips, -2 * self.enclosed(loop) * twist])})
        return [
            added([system.expression(i).get(CONSTANT, 0.0)], rise) for i, rise in enumerate(rises)
        ]

    def flows(self, vx: float, vy: float) -> list[list[float]]:
        """By distance along each wall, for shears right and up through the shear centre."""
        section, rises = self.section, []
        along_x, along_y = section.gradient(vy, vx)
        for wall in self.walls:
            first, last = (
                net(along_x * (x - section.x), along_y * (y - section.y)) for x, y in wall[:2]
            )
            rises.append(integral([first, net(last, -first) / wall.length], 0.0, wall.thickness))
        return self._solved(rises, 0.0)

    def forces(self, flows: Sequence[Sequence[float]]) -> list[float]:
        return [
            value_at(integral(q), wall.length) for q, wall in zip(flows, self.walls, strict=True)
        ]

    def torques(self, flows: Sequence[Sequence[float]]) -> list[float]:
        """Of each wall's force about the centroid, anticlockwise."""
        return [
            force * self.swept(i) / self.walls[i].length
            for i, force in enumerate(self.forces(flows))
        ]

    @cached_property
    def shear_centre(self) -> Point:
        up, right = (settled(self.torques(self.flows(*unit))) for unit in ((0.0, 1.0), (1.0, 0.0)))
        up, right = (arm if abs(arm) > 1e-10 * self.section.size else 0.0 for arm in (up, right))
        return net(self.section.x, up), net(self.section.y, -right)

    @cached_property
    def twisting_flows(self) -> list[float]:
        """For Gθ = 1. A wall that is in no cell has none."""
        return [flow[0] for flow in self._solved([[]] * len(self.walls), 1.0)]

    @cached_property
    def open_walls(self) -> list[int]:
        return [i for i in range(len(self.walls)) if not any(i in loop for loop in self.loops)]

    def nearest(self, point: Point) -> tuple[int, float]:
        """The wall, and the distance along it."""
        places = [(i, min(max(along(wall, point), 0.0), 1.0)) for i, wall in enumerate(self.walls)]
        index, share = min(
            places,
            key=lambda p: (
                round(math.dist(self.walls[p[0]].point(p[1]), point) / self.section.size, 9),
                self.walls[p[0]].thickness,
            ),
        )
        return index, share * self.walls[index].length
