"""Distributed loads: joined where they continue each other, and stacked where they overlap."""

import math
from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass

from loadpath.mechanics.loads import LineLoad
from loadpath.mechanics.ordering import spread_from
from loadpath.problem.units import LINE_LOAD
from loadpath.working.figure import RIGHT, UP, Figure, Point
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.placing import opposite, runs_backward


@dataclass(slots=True)
class _Strip:
    """A load as it is drawn. `low` and `high` are the places of its ends along its line."""

    low: float
    high: float
    start: Point
    end: Point
    w: tuple[float, float]
    direction: Point
    case: str
    bulge: float

    def is_continued_by(self, other: "_Strip") -> bool:
        return (
            abs(other.low - self.high) < 1e-6 * (other.high - self.low)
            and self.case == other.case
            and not (self.bulge or other.bulge)
            and math.dist(self.direction, other.direction) < 1e-6
            and math.isclose(self.w[1], other.w[0])
            and math.isclose(self.gradient, other.gradient)
        )

    @property
    def gradient(self) -> float:
        return (self.w[1] - self.w[0]) / (self.high - self.low)


def add_line_loads(
    figure: Figure, sheet: Sheet, loads: Sequence[LineLoad], with_cases: bool = False
) -> int:
    """Returns the number of tiers in the highest stack."""
    loads = [load for load in loads if (any(load.w) or load.bulge) and any(load.per_length)]
    if not loads:
        return 0
    largest = max(abs(w) for load in loads for w in (*load.w, sum(load.w) / 2 + load.bulge))
    highest, lines = 0, _by_line(loads)
    for strips in lines:
        tiers: list[list[_Strip]] = []
        ordered = sorted(_joined(strips), key=lambda strip: strip.low - strip.high)
        # Between two floors, the top of a stack would be read as the load of the floor above.
        for strip, *alike in _coinciding(ordered) if len(lines) > 1 else ([s] for s in ordered):
            first, last = strip.w
            texts = [
                " + ".join(
                    sheet.show(abs(each.w[end]), LINE_LOAD) + f" ({each.case})" * with_cases
                    for each in (strip, *alike)
                    if each.w[end]
                )
                for end in range(1 + (first != last))
            ]
            if strip.bulge:
                texts = [
                    sheet.show(abs(w), LINE_LOAD) + f" ({strip.case})" * with_cases if w else ""
                    for w in (first, (first + last) / 2 + strip.bulge, last)
                ]
            sizes, tier = (first / largest, last / largest), _free_tier(tiers, strip)
            figure.spread(
                strip.start,
                strip.end,
                strip.direction,
                sizes,
                texts,
                tier=tier,
                bulge=strip.bulge / largest,
            )
        highest = max(highest, len(tiers))
    return highest


def _coinciding(strips: list[_Strip]) -> list[list[_Strip]]:
    """Uniform loads on one length, in one direction, go together."""
    groups: dict[object, list[_Strip]] = {}
    for strip in strips:
        place = (
            id(strip)
            if strip.gradient or strip.bulge
            else (strip.start, strip.end, strip.direction)
        )
        groups.setdefault(place, []).append(strip)
    return list(groups.values())


def _free_tier(tiers: list[list[_Strip]], strip: _Strip) -> int:
    """Each tier is kept in order, so only the strips on either side can be in the way."""
    slack = 1e-6 * (strip.high - strip.low)
    for number, tier in enumerate(tiers):
        place = bisect(tier, strip.low, key=lambda other: other.low)
        beside = tier[max(place - 1, 0) : place + 1]
        if all(min(o.high, strip.high) - max(o.low, strip.low) < slack for o in beside):
            tier.insert(place, strip)
            return number
    tiers.append([strip])
    return len(tiers) - 1


def _joined(strips: list[_Strip]) -> list[_Strip]:
    joined: list[_Strip] = []
    for strip in sorted(strips, key=lambda strip: strip.low):
        if earlier := next((other for other in joined[-8:] if other.is_continued_by(strip)), None):
            earlier.high, earlier.end, earlier.w = strip.high, strip.end, (earlier.w[0], strip.w[1])
        else:
            joined.append(strip)
    return joined


def _by_line(loads: Sequence[LineLoad]) -> list[list[_Strip]]:
    """The loads on each side of each straight line."""
    lines: dict[tuple[float, ...], list[_Strip]] = {}
    unit = max(load.member.length for load in loads)
    boxes = _projection_boxes([load for load in loads if load.direction.endswith("projected")])
    for load in loads:
        member, w, bulge = load.member, load.w, load.bulge
        start, end = member.point(load.over[0]), member.point(load.over[1])
        along = (member.cos, member.sin)
        along = opposite(along) if runs_backward(member) else along
        direction = {"x": RIGHT, "y": UP}.get(load.direction[0], (-member.sin, member.cos))
        if max(*w, sum(w) / 2 + bulge, key=abs) < 0:
            direction, w, bulge = opposite(direction), (-w[0], -w[1]), -bulge
        if load.direction == "y-projected":
            level = boxes[member.start.name][1][direction[1] < 0]
            start, end, along = (start[0], level), (end[0], level), RIGHT
        elif load.direction == "x-projected":
            level = boxes[member.start.name][0][direction[0] < 0]
            start, end, along = (level, start[1]), (level, end[1]), UP
        cos, sin = along
        low, high = start[0] * cos + start[1] * sin, end[0] * cos + end[1] * sin
        if low > high:
            low, high, start, end, w = high, low, end, start, (w[1], w[0])
        if low < high:
            side = round(1.9 * (direction[1] * cos - direction[0] * sin))
            offset = (start[1] * cos - start[0] * sin) / unit
            line = (
                round(1e5 * cos),
                round(1e5 * sin),
                round(1e5 * offset),
                (side > 0) - (side < 0),
            )
            lines.setdefault(line, []).append(
                _Strip(low, high, start, end, w, direction, load.case, bulge)
            )
    return list(lines.values())


def _projection_boxes(loads: Sequence[LineLoad]) -> dict[str, list[tuple[float, float]]]:
    """By node, the range of x and of y of its run of members, so that a roof has one flat load."""
    neighbours: dict[str, list[str]] = {}
    points = {}
    for load in loads:
        for node, other in (load.member.ends, load.member.ends[::-1]):
            neighbours.setdefault(node.name, []).append(other.name)
            points[node.name] = node.point
    boxes: dict[str, list[tuple[float, float]]] = {}
    for name in neighbours:
        if name not in boxes:
            run = spread_from(name, neighbours)
            axes = zip(*(points[node] for node in run), strict=True)
            box = [(min(axis), max(axis)) for axis in axes]
            boxes |= dict.fromkeys(run, box)
    return boxes
