"""A space truss, seen from one side and above, and in plan and elevation."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from loadpath.calculators.space_truss.form import AXES
from loadpath.mechanics.constraints import Row
from loadpath.mechanics.space_truss import SpaceTruss, Vector
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.figure import DOWN, LEFT, UP, Figure, Point
from loadpath.working.numbers import rank
from loadpath.working.sheet import Sheet

_MOST_STOPS = 6


class View(NamedTuple):
    """In radians: how far round the upright axis it is seen from, and how far above."""

    turn: float
    tilt: float

    def of(self, point: Vector) -> Point:
        x, y, z = map(float, point)
        depth = z * math.cos(self.turn) + x * math.sin(self.turn)
        right = x * math.cos(self.turn) - z * math.sin(self.turn)
        return round(right, 12), round(y * math.cos(self.tilt) - depth * math.sin(self.tilt), 12)


_FRONT, _ABOVE = View(0, 0), View(0, math.pi / 2)
_SLANTED = [View(turn, tilt) for turn in (0.45, 0.2, 0.7, -0.3) for tilt in (0.3, 0.5)]


def _clearance(truss: SpaceTruss, view: View) -> float:
    """How near any node is seen to a bar that is not its own."""
    points = [complex(*view.of(point)) for point in truss.points]

    def gap(point: complex, start: complex, end: complex) -> float:
        share = ((point - start) / (end - start)).real if end != start else 0.0
        return abs(point - start - min(max(share, 0), 1) * (end - start))

    return min(
        (
            gap(point, points[a], points[b])
            for _, (a, b), *_ in truss.bars
            for node, point in enumerate(points)
            if node not in (a, b)
        ),
        default=0.0,
    )


def _unit(axis: int, size: float = 1) -> Vector:
    return size * (axis == 0), size * (axis == 1), size * (axis == 2)


def slanted(sheet: Sheet, truss: SpaceTruss, loads: Row, tensions: Sequence[float] = ()) -> Figure:
    """Each item keeps its points in `space`, so that the page can turn the view."""
    title = sheet.units.captioned("Bar forces", FORCE) if tensions else "The truss"
    key = "T is tension, and C is compression." * bool(tensions)
    figure = Figure(
        "bar-forces" if tensions else "sketch", title, "The truss in three dimensions.", key
    )
    figure.arrange(None, 340)
    view = max(_SLANTED, key=lambda each: rank(_clearance(truss, each)))
    figure.heading["view"], seen = [*map(float, view)], view.of

    def keep(*points: Vector) -> None:
        figure.items[-1]["space"] = [[*map(float, point)] for point in points]

    for number, bar in enumerate(truss.bars):
        start, end = (truss.points[node] for node in bar.ends)
        force = tensions[number] if tensions else 0.0
        sense = "positive" if force > 0 else "negative" if force else ""
        figure.line([seen(start), seen(end)], f"force {sense}" if force else "bar")
        keep(start, end)
        if tensions:
            x, y, z = ((a + b) / 2 for a, b in zip(start, end, strict=True))
            text = sheet.show(abs(force)) + sheet.verdict(
                {"positive": " T", "negative": " C"}.get(sense, "")
            )
            figure.label(seen((x, y, z)), text, UP, sense or "note", 2)
            figure.items[-1] |= {"owner": bar.name, "along": [[*seen(start)], [*seen(end)]]}
            keep((x, y, z), start, end)
    for node, (name, point) in enumerate(zip(truss.names, truss.points, strict=True)):
        held = "".join(AXES[index % 3] for index in truss.held if index // 3 == node)
        if held:
            figure.support(seen(point), "pin" if held == AXES else "roller")
        else:
            figure.hinge(seen(point))
        keep(point)
        figure.label(seen(point), name + f" ({held})" * (0 < len(held) < 3), LEFT, "name", 2.5)
        keep(point)
    for index, size in loads.items():
        point, way = truss.points[index // 3], _unit(index % 3, math.copysign(1, size))
        figure.arrow(seen(point), seen(way), sheet.show(abs(size), FORCE), 0.8)
        keep(point, way)
    x, y, z = min(truss.points, key=seen)
    reach = 0.2 * max(max(axis) - min(axis) for axis in zip(*truss.points, strict=True))
    origin = (x - 1.7 * reach * math.cos(view.turn), y, z + 1.7 * reach * math.sin(view.turn))
    for axis, name in enumerate(AXES):
        x, y, z = (a + b for a, b in zip(origin, _unit(axis, reach), strict=True))
        figure.line([seen(origin), seen((x, y, z))], "fine")
        keep(origin, (x, y, z))
        figure.label(seen((x, y, z)), name, UP if axis == 1 else DOWN, "note", 2)
        keep((x, y, z))
    return figure


def flat_views(sheet: Sheet, truss: SpaceTruss) -> list[Figure]:
    figures = []
    for title, view, key in (
        ("Elevation", _FRONT, "y is up"),
        ("Plan", _ABOVE, "z is down the page"),
    ):
        figure = Figure(
            title.lower(), title, f"The truss in {title.lower()}.", f"x is to the right, and {key}."
        )
        figure.arrange(None, 280)
        points = [view.of(point) for point in truss.points]
        figure.segments(
            [(points[a], points[b]) for _, (a, b), *_ in truss.bars if points[a] != points[b]],
            "bar",
        )
        for at in dict.fromkeys(points):
            figure.hinge(at)
            names = (name for name, own in zip(truss.names, points, strict=True) if own == at)
            figure.label(at, ", ".join(names), UP, "name", 2)
        xs, ys = (sorted(set(axis)) for axis in zip(*points, strict=True))
        xs, ys = (each if len(each) <= _MOST_STOPS else [each[0], each[-1]] for each in (xs, ys))
        for low, high in pairwise(xs):
            figure.dimension((low, ys[0]), (high, ys[0]), "below", sheet.show(high - low, LENGTH))
        for low, high in pairwise(ys):
            figure.dimension((xs[-1], low), (xs[-1], high), "right", sheet.show(high - low, LENGTH))
        figures.append(figure)
    return figures
