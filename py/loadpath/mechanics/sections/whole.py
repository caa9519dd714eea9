"""A section as the sum of its parts."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from loadpath.mechanics.polynomials import crossings, net
from loadpath.mechanics.sections.shapes import Circle, Own, Point, Shape, Wall, settled
from loadpath.problem.exact import applied, hypot

_SAME = 1e-9


class Part(NamedTuple):
    """`sign` is −1 for a hole. `own` is the shape's, or a rolled shape's from its table."""

    name: str
    shape: Shape
    own: Own
    sign: int = 1
    path: str = ""


class CrossSection:
    def __init__(self, parts: Sequence[Part]) -> None:
        self.parts = parts
        self.area = area = settled([part.sign * part.own.area for part in parts])
        self.x, self.y = (
            settled([p.sign * p.own.area * p.own[axis] for p in parts]) / (area or 1)
            for axis in (1, 2)
        )
        arms = [(p.sign, p.own, net(p.own.x, -self.x), net(p.own.y, -self.y)) for p in parts]
        self.ix = settled([sign * (own.ix + own.area * y * y) for sign, own, _, y in arms])
        self.iy = settled([sign * (own.iy + own.area * x * x) for sign, own, x, _ in arms])
        ixy = settled([sign * (own.ixy + own.area * x * y) for sign, own, x, y in arms])
        self.ixy = ixy if abs(ixy) > 1e-11 * (self.ix + self.iy) else 0.0

    @property
    def is_thin(self) -> bool:
        return all(isinstance(part.shape, Wall) for part in self.parts)

    @cached_property
    def turned(self) -> "CrossSection":
        """With x and y exchanged."""
        return CrossSection(
            [
                part._replace(shape=part.shape.turned(), own=Own(area, y, x, iy, ix, ixy))
                for part in self.parts
                for area, x, y, ix, iy, ixy in [part.own]
            ]
        )

    @cached_property
    def principal(self) -> tuple[float, float]:
        reach = hypot((self.ix - self.iy) / 2, self.ixy)
        return (self.ix + self.iy) / 2 + reach, net((self.ix + self.iy) / 2, -reach)

    def furthest(self, way: Point) -> Point:
        """Along a unit vector."""
        corners = [c for part in self.parts for c in part.shape.corners(way) if self._remains(c)]
        return max(corners, key=lambda c: round((c[0] * way[0] + c[1] * way[1]) / self.size, 9))

    def _remains(self, corner: Point) -> bool:
        """A hole may take a corner away."""
        return not self._is_notched or self.holds(corner)

    @cached_property
    def _is_notched(self) -> bool:
        return any(part.sign < 0 for part in self.parts)

    @cached_property
    def corners(self) -> list[Point]:
        return [
            c
            for part in self.parts
            for way in ((0.0, 1.0), (1.0, 0.0))
            for c in part.shape.corners(way)
        ]

    @cached_property
    def size(self) -> float:
        return float(max(max(axis) - min(axis) for axis in zip(*self.corners, strict=True)))

    @cached_property
    def levels(self) -> list[float]:
        """Every height at which the outline changes, from the bottom to the top."""
        heights = sorted(y for _, y in self.corners)
        every = heights[:1] + [b for a, b in pairwise(heights) if b - a > _SAME * self.size]
        solid = [
            pair
            for pair in pairwise(every)
            if self.is_thin or self.width((pair[0] + pair[1]) / 2, 1)
        ]
        return [y for y in every if solid[0][0] <= y <= solid[-1][1]] if solid else every

    def width(self, level: float, side: int) -> float:
        """Just above (1) or below (−1) a level."""
        near = next((y for _, y in self.corners if abs(y - level) <= _SAME * self.size), level)
        chords = (
            part.sign * (b - a)
            for part in self.parts
            for own in [
                next(
                    (
                        y
                        for _, y in part.shape.corners((0.0, 1.0))
                        if abs(y - near) <= _SAME * self.size
                    ),
                    near,
                )
            ]
            for a, b in part.shape.chords(own, side)
        )
        width = sum(chords)
        return width if width > _SAME * self.size else 0.0

    def cover(self, point: Point) -> int:
        """1 inside the material, and 0 outside it. Anything else is a fault."""
        x, y = point
        return sum(
            part.sign for part in self.parts for a, b in part.shape.chords(y, 1) if a < x < b
        )

    def holds(self, point: Point) -> bool:
        """On its edge counts, as does a place that was rounded to four figures."""
        reach, (x, y) = 3e-4 * self.size, map(float, point)
        ways = [k * math.tau / 48 + 0.01 for k in range(48)]
        return any(
            self.cover((x + reach * math.cos(way), y + reach * math.sin(way))) > 0 for way in ways
        )

    def split(self, level: float, side: int) -> list[tuple[Part, float, float]]:
        """The signed area of each part above (1) or below (−1) a level, and its centroid's y."""
        found = []
        for part in self.parts:
            whole, (area, y) = part.shape.own(), part.shape.above(level)
            if side < 0 and (rest := net(whole.area, -area)):
                area, y = rest, (whole.area * whole.y - area * y) / rest
            elif side < 0:
                continue
            found += [(part, part.sign * area, y)] * bool(area)
        return found

    def first_moment(self, level: float) -> float:
        """Q, of the area on the side of this level that is away from the centroid."""
        side = 1 if level >= self.y else -1
        return abs(settled([area * (y - self.y) for _, area, y in self.split(level, side)]))

    def _excess(self, level: float) -> float:
        return settled([side * area for side in (1, -1) for _, area, _ in self.split(level, side)])

    @cached_property
    def plastic_axis(self) -> float:
        """The level that halves the area."""
        if not self._excess(self.y):
            return self.y
        low = max((y for y in self.levels if self._excess(y) > 0), default=self.levels[0])
        high = next((y for y in self.levels if y > low), low)
        if high == low or self._excess(low) <= 0:
            return low
        if not any(isinstance(part.shape, Circle) for part in self.parts):
            first, last = self.width(low, 1), self.width(high, -1)
            roots = crossings(
                [self._excess(low), -2 * first, net(first, -last) / (high - low)], high - low
            )
            return low + roots[0] if roots else high
        near, far = float(low), float(high)
        for _ in range(60):
            middle = (near + far) / 2
            near, far = (middle, far) if self._excess(middle) > 0 else (near, middle)
        share, sizes = (
            (near - float(low)) / float(high - low),
            [c / (high - low) for corner in self.corners for c in corner],
        )
        return low + applied(lambda *_: share, *sizes) * (high - low)

    @cached_property
    def plastic_modulus(self) -> float:
        axis = self.plastic_axis
        return sum(
            area * side * (y - axis) for side in (1, -1) for _, area, y in self.split(axis, side)
        )

    def gradient(self, mx: float, my: float) -> Point:
        """Of the stress along x and y. mx stretches the bottom, and my the left."""
        if not (whole := net(self.ix * self.iy, -(self.ixy**2))):
            raise ZeroDivisionError
        return net(mx * self.ixy, -my * self.ix) / whole, net(my * self.ixy, -mx * self.iy) / whole

    def core(self) -> list[Point]:
        """From the centroid: where a force puts the neutral axis along each side of the outline."""
        points = []
        for x, y in self._sides():
            far = (
                self.furthest((x / math.hypot(x, y), y / math.hypot(x, y)))
                if self.is_curved
                else max(self._hull, key=lambda c: c[0] * x + c[1] * y)
            )
            reach = self.area * ((far[0] - self.x) * x + (far[1] - self.y) * y)
            points.append(
                (-net(self.iy * x, self.ixy * y) / reach, -net(self.ixy * x, self.ix * y) / reach)
            )
        return points

    @cached_property
    def is_curved(self) -> bool:
        return any(isinstance(part.shape, Circle) and part.sign > 0 for part in self.parts)

    @cached_property
    def _hull(self) -> list[Point]:
        points = sorted({c for c in self.corners if self._remains(c)})
        hull: list[Point] = []
        for run in (points, points[::-1]):
            chain: list[Point] = []
            for x, y in run:
                while (
                    chain[1:]
                    and (chain[-1][0] - chain[-2][0]) * (y - chain[-2][1])
                    - (chain[-1][1] - chain[-2][1]) * (x - chain[-2][0])
                    <= _SAME * self.size**2
                ):
                    chain.pop()
                chain.append((x, y))
            hull += chain[:-1]
        return hull

    def _sides(self) -> list[Point]:
        """The outward normal of each."""
        if self.is_curved:
            return [(math.cos(k * math.tau / 48), math.sin(k * math.tau / 48)) for k in range(48)]
        return [(d - b, a - c) for (a, b), (c, d) in pairwise([*self._hull, self._hull[0]])]
