"""Parts that cannot be put together."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

from loadpath.mechanics.sections.shapes import Point, Polygon, Wall
from loadpath.mechanics.sections.whole import CrossSection, Part

# Of the section's size: what rounded dimensions may leave.
_SLIGHT = 2e-4
_SHARES = (0.01, *(k / 12 for k in range(1, 12)), 0.99)


def side_of(start: Point, end: Point, point: Point) -> float:
    return (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])


def crosses_itself(polygon: Polygon) -> bool:
    return any(
        side_of(*one, other[0]) * side_of(*one, other[1]) < 0
        and side_of(*other, one[0]) * side_of(*other, one[1]) < 0
        for one, other in combinations(polygon.edges, 2)
    )


def clash(section: CrossSection) -> tuple[Part, Part | None] | None:
    """A part and one that it overlaps; or a hole that is not inside the material, and None."""
    solid = [part for part in section.parts if not isinstance(part.shape, Wall)]
    for y in _heights(section):
        chords = [(part, a, b) for part in solid for a, b in part.shape.chords(y, 1)]
        for left, right in pairwise(sorted(float(x) for _, a, b in chords for x in (a, b))):
            here = [part for part, a, b in chords if a < (left + right) / 2 < b]
            cover = sum(part.sign for part in here)
            if right - left > _SLIGHT * section.size and cover not in (0, 1):
                *others, last = (part for part in here if part.sign * cover > 0)
                return last, others[0] if others else None
    walls = [(part, part.shape) for part in section.parts if isinstance(part.shape, Wall)]
    for (first, one), (second, other) in combinations(walls, 2):
        if _lie_together(one, other, section.size):
            return second, first
    return None


def _heights(section: CrossSection) -> Iterator[float]:
    for low, high in pairwise(sorted({float(y) for _, y in section.corners})):
        if high - low > _SLIGHT * section.size:
            yield from (low + share * (high - low) for share in _SHARES)


def along(wall: Wall, point: Point) -> float:
    """The share of its length at which the point is abreast of it."""
    (a, b), (c, d) = wall.start, wall.end
    return ((point[0] - a) * (c - a) + (point[1] - b) * (d - b)) / wall.length**2


def _lie_together(one: Wall, other: Wall, size: float) -> bool:
    ends: Sequence[Point] = (other.start, other.end)
    if any(abs(side_of(one.start, one.end, end)) > _SLIGHT * size * one.length for end in ends):
        return False
    low, high = sorted(along(one, end) for end in ends)
    return min(high, 1) - max(low, 0) > _SLIGHT
