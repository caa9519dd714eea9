"""The three kinds of piece that a section is made of. x is right and y is up."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from loadpath.mechanics.polynomials import net
from loadpath.problem.exact import applied, hypot, sqrt

Point = tuple[float, float]
Chord = tuple[float, float]


class Own(NamedTuple):
    """A piece's area, its centroid, and its second moments about that."""

    area: float
    x: float
    y: float
    ix: float
    iy: float
    ixy: float = 0.0


def settled(values: Sequence[float]) -> float:
    total = sum(values)
    return total if abs(total) > 1e-11 * sum(map(abs, values)) else 0.0


class Polygon(NamedTuple):
    points: Sequence[Point]

    @property
    def edges(self) -> list[tuple[Point, Point]]:
        return list(zip(self.points, [*self.points[1:], self.points[0]], strict=True))

    def _fan(self, origin: Point) -> list[tuple[float, float, float, float, float]]:
        """Twice the area of the triangle on each edge, and the edge's ends from the origin."""
        ends = [
            (a - origin[0], b - origin[1], c - origin[0], d - origin[1])
            for (a, b), (c, d) in self.edges
        ]
        return [(net(a * d, -c * b), a, b, c, d) for a, b, c, d in ends]

    def centre(self) -> tuple[float, float, float]:
        """Its area, which is negative if it runs clockwise, and its centroid."""
        fan, (x, y) = self._fan(self.points[0]), self.points[0]
        if not (twice := settled([each[0] for each in fan])):
            return 0.0, x, y
        x = net(x, settled([k * (a + c) for k, a, _, c, _ in fan]) / (3 * twice))
        return twice / 2, x, net(y, settled([k * (b + d) for k, _, b, _, d in fan]) / (3 * twice))

    def own(self) -> Own:
        area, x, y = self.centre()
        fan, sign = self._fan((x, y)), math.copysign(1, area)
        ix = sum(k * (b * b + b * d + d * d) for k, _, b, _, d in fan) / 12
        iy = sum(k * (a * a + a * c + c * c) for k, a, _, c, _ in fan) / 12
        ixy = sum(k * (a * d + 2 * a * b + 2 * c * d + c * b) for k, a, b, c, d in fan) / 24
        return Own(
            abs(area), x, y, sign * ix, sign * iy, sign * ixy if ixy**2 > 1e-20 * ix * iy else 0.0
        )

    def above(self, level: float) -> tuple[float, float]:
        """The area above a level, and the height of its centroid."""
        kept = []
        for (a, b), (c, d) in self.edges:
            kept += [(a, b)] * (b >= level)
            if (b - level) * (d - level) < 0:
                kept.append((a + (c - a) * (level - b) / (d - b), level))
        area, _, y = Polygon(kept).centre() if kept[2:] else (0.0, 0.0, level)
        return abs(area), y

    def chords(self, level: float, side: int) -> list[Chord]:
        """Just above (1) or below (−1) a level."""
        cuts = sorted(
            a + (c - a) * (level - b) / (d - b)
            for (a, b), (c, d) in self.edges
            if (side * (b - level) > 0) != (side * (d - level) > 0)
        )
        return list(zip(cuts[::2], cuts[1::2], strict=True))

    def corners(self, _: Point) -> Sequence[Point]:
        return self.points

    def turned(self) -> "Polygon":
        return Polygon([(y, x) for x, y in self.points])


class Circle(NamedTuple):
    at: Point
    radius: float

    def own(self) -> Own:
        inertia = math.pi * self.radius**4 / 4
        return Own(math.pi * self.radius**2, *self.at, inertia, inertia)

    def above(self, level: float) -> tuple[float, float]:
        radius, rise = self.radius, net(level, -self.at[1])
        if abs(rise) >= radius:
            return (0.0 if rise > 0 else self.own().area), self.at[1]
        half = sqrt(radius**2 - rise**2)
        area = (
            radius**2 * applied(math.acos, rise / radius) - rise * half
            if rise
            else self.own().area / 2
        )
        return area, self.at[1] + 2 * half**3 / (3 * area)

    def chords(self, level: float, _: int) -> list[Chord]:
        square = net(self.radius**2, -((level - self.at[1]) ** 2))
        return [(self.at[0] - sqrt(square), self.at[0] + sqrt(square))] if square > 0 else []

    def corners(self, way: Point) -> Sequence[Point]:
        """Its furthest points, along this unit vector and against it."""
        return [
            (self.at[0] + k * way[0], self.at[1] + k * way[1]) for k in (self.radius, -self.radius)
        ]

    def turned(self) -> "Circle":
        return Circle((self.at[1], self.at[0]), self.radius)


class Wall(NamedTuple):
    """A straight length whose area is all on its centre line."""

    start: Point
    end: Point
    thickness: float

    @property
    def length(self) -> float:
        return hypot(self.end[0] - self.start[0], self.end[1] - self.start[1])

    def point(self, share: float) -> Point:
        (a, b), (c, d) = self.start, self.end
        return net(a, (c - a) * share), net(b, (d - b) * share)

    def own(self) -> Own:
        (a, b), (c, d), area = self.start, self.end, self.length * self.thickness
        run, rise = c - a, d - b
        return Own(
            area, *self.point(0.5), area * rise**2 / 12, area * run**2 / 12, area * run * rise / 12
        )

    def above(self, level: float) -> tuple[float, float]:
        (low, high), area = sorted((self.start[1], self.end[1])), self.own().area
        if not low < level < high:
            return area * (high > level), (low + high) / 2
        return area * (high - level) / (high - low), (high + level) / 2

    def chords(self, level: float, side: int) -> list[Chord]:
        (a, b), (c, d) = self.start, self.end
        if (side * (b - level) > 0) == (side * (d - level) > 0):
            return []
        x, half = a + (c - a) * (level - b) / (d - b), self.own().area / abs(d - b) / 2
        return [(x - half, x + half)]

    def corners(self, _: Point) -> Sequence[Point]:
        return self.start, self.end

    def turned(self) -> "Wall":
        return Wall((self.start[1], self.start[0]), (self.end[1], self.end[0]), self.thickness)


Shape = Polygon | Circle | Wall


def rectangle(x: float, y: float, width: float, depth: float) -> Polygon:
    return Polygon([(x, y), (x + width, y), (x + width, y + depth), (x, y + depth)])
