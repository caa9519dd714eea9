"""Shear flow in thin walls, and the shear centre."""

from string import ascii_uppercase

from loadpath.calculators.strength.section.figures import outline
from loadpath.calculators.strength.section.form import VOLUME
from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.polynomials import net, value_at
from loadpath.mechanics.sections.shapes import settled
from loadpath.mechanics.sections.walls import Walls
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, PRESSURE
from loadpath.working.expression import Named, Term, signed_sum
from loadpath.working.figure import LEFT, Figure, Point
from loadpath.working.numbers import rank
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked

_LETTERS = [letter for letter in ascii_uppercase if letter not in "IOS"]
_DEPTH = 0.2


def joint_name(number: int) -> str:
    lap, at = divmod(number, len(_LETTERS))
    return _LETTERS[at] + str(lap + 1) * bool(lap)


def wall_name(walls: Walls, index: int) -> str:
    return "".join(map(joint_name, walls.ends[index]))


def _curves(walls: Walls, shear: float) -> list[Curve]:
    flows = walls.flows(0.0, shear)
    noise = 1e-9 * abs(shear) / walls.section.size
    return [
        Curve([Piece(0.0, wall.length, q)], noise)
        for wall, q in zip(walls.walls, flows, strict=True)
    ]


def write_flow(sheet: Sheet, walls: Walls, shear: float) -> None:
    """With no shear, a unit one serves to find the shear centre."""
    section, curves = walls.section, _curves(walls, shear or 1.0)
    step = sheet.step(
        "Shear flow and shear centre",
        gives="q_max tau_max shear_centre",
        extra=not shear and bool(walls.loops),
    )
    rule = (
        "q changes by V(I‹xy› x − I‹y› y)/(I‹x›I‹y› − I‹xy›²) for each unit of area"
        if section.ixy
        else "q = VQ/I‹x›, where Q is the first moment of the area passed so far"
    )
    step.say(
        f"Take {'V' if shear else 'a shear V = 1'} as acting upward. Start from each free "
        f"edge, where the flow is zero. Along a wall, {rule}. "
        "Flows balance at a junction. A flow is positive from a wall's first letter to its second."
    )
    if walls.loops:
        step.say(
            "Cut each closed cell, and add the even flow round it that makes ∮q/t ds zero, "
            "so that it does not twist."
        )
    forces = [
        worked(force) for force in walls.forces([curve.pieces[0].polynomial for curve in curves])
    ]
    rows: list[list[Cell]] = [
        [wall_name(walls, i), *map(worked, (*curve.ends, curve.largest[1])), forces[i]]
        for i, curve in enumerate(curves)
    ]
    unit, force_unit = (
        (LINE_LOAD, FORCE) if shear else (VOLUME._replace(length=-1), FORCE._replace(force=0))
    )
    columns = [
        Column("Wall"),
        *(Column(name, unit) for name in ("q at start", "q at end", "Largest")),
        Column("Force", force_unit),
    ]
    figure = _flow_figure(sheet, walls, curves, bool(shear))
    step.figure(figure)
    step.table(Table("Shear flow", columns, rows))
    if shear:
        sheet.figures.append(figure)
        index = max(
            range(len(curves)),
            key=lambda i: rank(abs(curves[i].largest[1]) / walls.walls[i].thickness),
        )
        stress = Term("q", worked(abs(curves[index].largest[1]))) / Term(
            "t", walls.walls[index].thickness
        )
        greatest = step.equation("τ‹max›", stress, PRESSURE, f"in {wall_name(walls, index)}").value
        sheet.results |= {
            "q_max": max(abs(curve.largest[1]) for curve in curves),
            "tau_max": greatest,
        }
        sheet.answer += (
            " The greatest shear stress from V is "
            f"{sheet.show(greatest, PRESSURE, 'Greatest shear stress')}."
        )
    _write_centre(sheet, walls, forces, shear or 1.0)


def _write_centre(sheet: Sheet, walls: Walls, forces: list[float], shear: float) -> None:
    step, section, (x, y) = sheet.steps[-1], walls.section, walls.shear_centre
    if net(x, -section.x):
        step.say(
            "V must have the same moment about the centroid as the walls' forces F, whose "
            "arms are r."
        )
        arms = [walls.swept(i) / wall.length for i, wall in enumerate(walls.walls)]
        terms = [
            (f * r, Term("", abs(f)) * Term("", worked(abs(r))))
            for f, r in zip(forces, arms, strict=True)
            if abs(f * r) > 1e-10 * abs(shear) * section.size
        ]
        arm = step.equation(
            "e",
            Named("ΣFr", signed_sum(terms)) / Term("V", shear),
            LENGTH,
            "to the right of the centroid",
        )
        x = step.equation("x‹s›", Term("x̄", section.x) + arm, LENGTH).value
    if settled([y, -section.y]):
        step.say(
            "A horizontal shear, worked in the same way, gives y‹s› = "
            f"{sheet.show(y, LENGTH, 'y of the shear centre')}."
        )
    if (x, y) == (section.x, section.y):
        step.say("The walls' forces have no moment about the centroid, so it is the shear centre.")
    else:
        sheet.answer += (
            f" The shear centre is at x = {sheet.show(x, name='Shear centre, x')}, y = "
            f"{sheet.show(y, LENGTH, 'Shear centre, y')}."
        )
    sheet.results["shear_centre"] = [x, y]


def _flow_figure(sheet: Sheet, walls: Walls, curves: list[Curve], labelled: bool) -> Figure:
    section = walls.section
    figure = outline(
        section,
        "shear-flow",
        sheet.units.captioned("Shear flow", LINE_LOAD)
        if labelled
        else "Shear flow under a vertical shear",
        "The arrows show the way that it flows. S is the shear centre.",
    )
    gain = _DEPTH * section.size / max(abs(float(curve.largest[1])) for curve in curves)
    said = set()
    for index, (wall, curve) in enumerate(zip(walls.walls, curves, strict=True)):
        length, terms = float(wall.length), [*map(float, curve.pieces[0].polynomial)]
        cos, sin = (float(b - a) / length for a, b in zip(wall.start, wall.end, strict=True))
        out = -1 if walls.swept(index) > 0 else 1

        def place(
            at: float,
            size: float,
            cos: float = cos,
            sin: float = sin,
            out: int = out,
            start: Point = wall.start,
        ) -> Point:
            return start[0] + at * cos - out * gain * size * sin, start[
                1
            ] + at * sin + out * gain * size * cos

        steps = [length * k / 16 for k in range(17)]
        figure.area(
            [wall.start, *(place(at, abs(value_at(terms, at))) for at in steps), wall.end],
            "positive",
        )
        at, peak = curve.largest
        inner = min(max(float(at), 0.3 * length), 0.7 * length)
        if peak:
            way = 1 if value_at(terms, inner) > 0 else -1
            figure.arrow(
                place(inner, 0),
                (way * cos, way * sin),
                "",
                0.45,
                offset=(out * 9 * sin, -out * 9 * cos),
            )
        if labelled and peak and rank(abs(peak)) not in said:
            said.add(rank(abs(peak)))
            figure.label(
                place(float(at), abs(float(peak))),
                sheet.show(worked(abs(peak))),
                (-out * sin, out * cos),
                "positive",
                3,
            )
    for number, (x, y) in enumerate(walls.joints):
        figure.label(
            (x, y),
            joint_name(number),
            (float(x - section.x), float(y - section.y))
            if (x, y) != (section.x, section.y)
            else LEFT,
            "name",
            2,
        )
    with figure.findings():
        figure.hinge(walls.shear_centre, style="dot reaction")
        figure.label(walls.shear_centre, "S", LEFT, "reaction", 3)
    return figure
