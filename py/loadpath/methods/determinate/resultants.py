"""Loads as single forces: a distributed load is a rectangle, a triangle and a parabola."""

import math
from collections.abc import Iterator
from dataclasses import replace

from loadpath.mechanics.loads import LineLoad, NodeLoad, PointLoad
from loadpath.mechanics.model import Member, Node
from loadpath.methods.determinate.free_body import AXES, Acting, Force
from loadpath.problem.exact import hypot
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.expression import Expr, Term
from loadpath.working.sheet import Step
from loadpath.working.values import worked


def place(member: Member, at: float) -> Node:
    if at in (0, member.length):
        return member.ends[bool(at)]
    return Node("", *member.point(at))


def point_actions(load: NodeLoad | PointLoad) -> list[Acting]:
    at = load.node if isinstance(load, NodeLoad) else place(load.member, load.at)
    return [
        Acting(Force("", "load", True, value, bool(axis[2])), at, axis)
        for value, axis in zip((load.fx, load.fy, load.m), AXES, strict=True)
        if value
    ]


def clipped(load: LineLoad, low: float, high: float) -> LineLoad | None:
    start, end = max(load.over[0], low), min(load.over[1], high)
    if (start, end) == load.over:
        return load
    if end <= start:
        return None
    bulge = load.bulge * ((end - start) / (load.over[1] - load.over[0])) ** 2
    return replace(
        load, over=(start, end), w=(load.intensity(start), load.intensity(end)), bulge=bulge
    )


class Resultants:
    """Numbers the resultants W1, W2, … and keeps their working."""

    def __init__(self) -> None:
        self._found: list[tuple[LineLoad, Expr, float, tuple[float, float]]] = []

    def of(self, load: LineLoad) -> list[Acting]:
        actions = []
        share = hypot(*load.per_length)
        for size, at, sign in _shapes(load, share):
            size.value = worked(size.value)
            x, y = (sign * part / share for part in load.per_length)
            self._found.append((load, size, at, (x, y)))
            actions += point_actions(PointLoad(load.member, at, x * size.value, y * size.value))
        return actions

    def write(self, step: Step) -> None:
        if not self._found:
            return
        if any(load.bulge for load, *_ in self._found):
            step.say(
                "Join the ends of a parabolic load by a straight line. The segment between that "
                "line and the curve has the area ⅔ × height × length, and acts at its middle."
            )
        text = "Replace each distributed load by its resultant, at its centroid"
        if len(self._found) > 6:
            step = step.fold(text)
        else:
            step.say(f"{text}.")
        for number, (load, size, at, (x, y)) in enumerate(self._found, 1):
            member, symbol = load.member, f"W‹{number}›"
            ways = ("right" if x > 0 else "left", "up" if y > 0 else "down")
            way = "square to it" if x and y else ways[bool(y)]
            note = (
                f"on {member.name}, {way}, {step.sheet.show(at, LENGTH)} from {member.start.name}"
            )
            whole = step.equation(symbol, size, FORCE, note)
            if x and y:
                for letter, part, sense in zip("xy", (x, y), ways, strict=True):
                    step.equation(f"W‹{number}{letter}›", abs(part) * whole, FORCE, sense)


def _shapes(load: LineLoad, share: float) -> Iterator[tuple[Expr, float, float]]:
    """The size, place and sign of each. A load that changes sign is two triangles."""
    (start, end), (first, last) = load.over, load.w
    span = end - start
    base = min(first, last, key=abs) if first * last > 0 else 0.0
    for w, centroid in ((base, 1 / 2), (first - base, 1 / 3), (last - base, 2 / 3)):
        if share and abs(w) > 1e-12 * max(abs(first), abs(last)):
            size = Term("", abs(w)) * (span * share)
            yield size if centroid == 1 / 2 else size / 2, start + centroid * span, w / abs(w)
    if share and load.bulge:
        segment = Term("", 2) / 3 * abs(load.bulge) * (span * share)
        yield segment, start + span / 2, math.copysign(1, load.bulge)
