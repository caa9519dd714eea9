"""The Williot diagram: a truss's joint movements, built up from its bars' changes of length."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from operator import mul
from typing import NamedTuple

from loadpath.mechanics.freedoms import elongations
from loadpath.mechanics.loads import Settlement
from loadpath.mechanics.model import Member, Node, Restraint, Structure
from loadpath.mechanics.polynomials import net
from loadpath.mechanics.response import Response
from loadpath.methods.energy.systems import write_real_system
from loadpath.problem.exact import hypot
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.expression import Term, Unknown, linear, settled_sum
from loadpath.working.figure import DOWN, UP, Figure, Point
from loadpath.working.numbers import rank
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis

_MOST_MEMBERS = 30


class Tie(NamedTuple):
    """What fixes a joint's movement along `way`: a bar from a known joint, or a support."""

    way: Point
    bar: Member | None = None
    other: Node | None = None


class Plan(NamedTuple):
    """With a `roller` left out, the first bar keeps its direction, and the truss is then turned."""

    joints: dict[Node, tuple[Tie, Tie]]
    roller: Restraint | None


def _cross(first: Point, second: Point) -> float:
    return net(first[0] * second[1], -first[1] * second[0])


def _order(structure: Structure, held: dict[Node, list[Tie]]) -> dict[Node, tuple[Tie, Tie]]:
    placed: dict[Node, tuple[Tie, Tie]] = {}
    for _ in structure.nodes:
        for name, node in structure.nodes.items():
            ties = held.get(node, []) + [
                Tie(bar.to_global(1 if end else -1, 0), bar, bar.ends[1 - end])
                for bar, end in structure.meeting[name]
                if bar.ends[1 - end] in placed
            ]
            pairs = (pair for pair in combinations(ties, 2) if _cross(pair[0].way, pair[1].way))
            if node not in placed and (pair := next(pairs, None)):
                placed[node] = pair
    return placed


def _plans(structure: Structure) -> Iterator[Plan]:
    held = {
        support.node: [Tie(r.direction[:2]) for r in support.restraints if not r.is_moment]
        for support in structure.supports.values()
    }
    yield Plan(_order(structure, held), None)
    if sorted(map(len, held.values())) == [1, 2]:
        rolling, pin = sorted(held, key=lambda node: len(held[node]))
        roller = next(r for r in structure.restraints if r.node == rolling)
        for bar, end in structure.meeting[pin.name]:
            start = {pin: held[pin], bar.ends[1 - end]: [Tie(bar.to_global(0, 1))]}
            yield Plan(_order(structure, start), roller)


def _plan(structure: Structure) -> Plan | None:
    return next((p for p in _plans(structure) if len(p.joints) == len(structure.nodes)), None)


def objection(analysis: Analysis) -> str | None:
    structure = analysis.structure
    if (
        not structure.is_truss
        or analysis.stability.static
        or len(structure.members) > _MOST_MEMBERS
    ):
        return f"This method is for a determinate truss of up to {_MOST_MEMBERS} bars."
    if any(r.stiffness for r in structure.restraints) or any(
        isinstance(load, Settlement) for load in analysis.loads
    ):
        return "This method is not worked with springs or settlement."
    if not _plan(structure):
        return "This method needs a truss that is built up joint by joint, with two bars to each."
    return None


def work(analysis: Analysis) -> Response:
    sheet, structure, scale = analysis.sheet, analysis.structure, analysis.scale
    plan, real = _plan(structure), write_real_system(analysis, "Bar forces")
    assert plan
    unit, factor = scale.length_unit, scale.length_factor
    step, free = sheet.step("Changes of length"), elongations(analysis.loads)
    step.say("e = NL/AE" + ", plus any stretch from temperature or misfit" * bool(free) + ".")
    rows: list[list[Cell]] = []
    changes = {}
    for name, bar in structure.members.items():
        force = sum(real.members[name].n.ends) / 2
        strained = force * bar.length / bar.ea if bar.ea else 0.0
        changes[bar] = worked(net(strained, free.get(bar, 0.0)) * factor)
        rows.append([name, worked(force), bar.length, changes[bar]])
    columns = [Column("Bar"), Column("N", FORCE), Column("L", LENGTH, "given"), Column("e", unit)]
    step.table(Table("Each bar, longer positive", columns, rows))
    step.outcome = "e = NL/AE"

    step = sheet.step("The Williot diagram")
    points = _write_points(step, plan, changes, unit)
    turned = dict.fromkeys(points, (0.0, 0.0))
    if plan.roller:
        turned = _write_turn(sheet.step("Mohr's correction"), plan.roller, points)
    figure = _figure(plan, changes, points, turned)
    step.figure(figure)
    sheet.figures.append(figure)
    moved = {
        node: [net(a, -b) for a, b in zip(points[node], turned[node], strict=True)]
        for node in structure.nodes.values()
    }
    step = sheet.step("Joint movements", gives="displacements")
    origin = "its point on Mohr's diagram" if plan.roller else "the pole"
    step.say(f"Measure each from {origin} to its point on the Williot diagram.")
    rows = [[node.name, *map(worked, move)] for node, move in moved.items()]
    step.table(Table("Movements", [Column("Joint"), Column("→", unit), Column("↑", unit)], rows))
    found = {node.name: (x / factor, y / factor, 0.0) for node, (x, y) in moved.items()}
    exact = analysis.exact.displacements or {}
    errors = [(abs(a - b), abs(b)) for n in found for a, b in zip(found[n], exact[n], strict=True)]
    error, size = map(max, zip(*errors, strict=True))
    sheet.verify("Stiffness method", error <= 1e-6 * size, "gives the same movements")
    name = max(found, key=lambda each: rank(float(hypot(*found[each][:2]))))
    right, up = (
        scale.length(sheet, found[name][axis], f"Movement of {name}, {'xy'[axis]}", signs)
        for axis, signs in enumerate([(" right", " left"), (" up", " down")])
    )
    parts = [words for words, size in zip((right, up), found[name], strict=False) if size]
    sheet.answer = f"Joint {name} moves furthest: {listed(parts)}." if parts else "No joint moves."
    step.outcome = f"{name} moves furthest" * bool(parts)
    return replace(real, displacements=found)


def _write_points(
    step: Step, plan: Plan, changes: dict[Member, float], unit: str
) -> dict[Node, Point]:
    names = [node.name for node in plan.joints]
    step.say(
        f"The pole is the point of {names[0]}, which does not move. "
        + f"For now, let the bar from there to {names[1]} keep its direction. " * bool(plan.roller)
        + "From the points of two known joints, draw the e of each bar to a new joint. The "
        "perpendiculars at their ends meet at its point, u to the right of the pole and v above it."
    )
    points: dict[Node, Point] = {}
    for count, (node, ties) in enumerate(plan.joints.items()):
        a, b = (
            settled_sum([*map(mul, tie.way, points[tie.other]), changes[tie.bar]])
            if tie.bar and tie.other
            else 0.0
            for tie in ties
        )
        (ax, ay), (bx, by) = ways = [tie.way for tie in ties]
        whole = _cross(*ways)
        u = Unknown("u", worked(net(a * by, -b * ay) / whole + 0.0))
        v = Unknown("v", worked(net(b * ax, -a * bx) / whole + 0.0))
        points[node] = (u.value, v.value)
        if bars := [tie.bar.name for tie in ties if tie.bar]:
            part = step.fold(f"Joint {node.name}, from {listed(bars)}", shut=count > 3)
            for tie, size in zip(ties, (a, b), strict=True):
                label = f"Along {tie.bar.name}" if tie.bar else "Held"
                part.statement(label, linear(zip(tie.way, (u, v), strict=True)), worked(size))
            for each in (u, v):
                part.equation(f"{each.text}‹{node.name}›", Term("", each.value), unit)
    step.outcome = f"In the order {listed(names, most=6)}"
    return points


def _write_turn(step: Step, roller: Restraint, points: dict[Node, Point]) -> dict[Node, Point]:
    pin, node, (x, y, _) = next(iter(points)), roller.node, roller.direction
    step.say(
        f"The diagram takes {node.name} off its roller by d, at a lever arm r from {pin.name}. So "
        f"turn the whole truss back about {pin.name}. Mohr's diagram is the truss, drawn at a "
        "right angle to itself and scaled by d/r."
    )
    gap = Term("d", worked(net(points[node][0] * x, points[node][1] * y)))
    arm = Term("r", _cross((node.x - pin.x, node.y - pin.y), (x, y)))
    turn = step.equation("d/r", gap / arm).value
    return {each: (turn * (pin.y - each.y), turn * (each.x - pin.x)) for each in points}


def _figure(
    plan: Plan, changes: dict[Member, float], points: dict[Node, Point], turned: dict[Node, Point]
) -> Figure:
    key = "Heavy lines are changes of length, and dotted lines the perpendiculars."
    key += " Mohr's diagram is dashed, with ″ on its points." * bool(plan.roller)
    figure = Figure("williot", "Williot diagram", "The movement of each joint, to scale.", key)
    figure.arrange(None, 380)
    figure.segments(
        [(turned[bar.start], turned[bar.end]) for bar in changes] * bool(plan.roller),
        "mechanism load",
    )
    for node, ties in plan.joints.items():
        for (x, y), bar, other in ties:
            if bar and other:
                start = points[other]
                end = (start[0] + x * changes[bar], start[1] + y * changes[bar])
                figure.segments([(start, end)])
                figure.segments([(end, points[node])], "action")
    for mark, placed, side, style in (("′", points, UP, "positive"), ("″", turned, DOWN, "load")):
        together: dict[Point, list[str]] = {}
        for node, at in placed.items() if plan.roller or placed is points else ():
            together.setdefault((rank(float(at[0])), rank(float(at[1]))), []).append(
                node.name + mark
            )
        for at, names in together.items():
            figure.hinge(at, style=f"dot {style}")
            figure.label(at, ", ".join(names), side, style, 3)
    return figure
