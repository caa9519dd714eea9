"""Virtual displacements: release one force, move the mechanism, and set the work to zero."""

import math

from loadpath.mechanics.loads import resultant
from loadpath.mechanics.model import Member, Restraint
from loadpath.mechanics.released import Motion
from loadpath.mechanics.response import Response
from loadpath.mechanics.statics import Redundant, SectionForce
from loadpath.methods import options
from loadpath.methods.confirmation import close_with_forces
from loadpath.problem.exact import hypot
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Expr, Term, Unknown, signed_sum
from loadpath.working.figure import Figure, Point
from loadpath.working.results import Result
from loadpath.working.sheet import Step
from loadpath.working.values import BENDING, worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.equations import place_on
from loadpath.writeup.figures.forces import add_loaded_structure
from loadpath.writeup.figures.parts import add_node_names
from loadpath.writeup.figures.placing import blank_figure
from loadpath.writeup.loading import distance_along
from loadpath.writeup.reading import named_by

_MOST_MEMBERS = 40
_SWING = 0.14
_ACTIONS = {
    "m": ("moment", "Put a hinge there, and fold it by 1 in the sense of a positive moment."),
    "v": ("shear", "Cut it there. Slide the part beyond by 1 along −y, and keep the two parallel."),
    "n": ("axial force", "Cut it there, and open the cut by 1."),
}


def objection(analysis: Analysis) -> str | None:
    if degree := analysis.stability.static:
        return f"It is indeterminate to degree {degree}, so one release makes no mechanism."
    if len(analysis.structure.members) > _MOST_MEMBERS:
        return f"This method is worked for up to {_MOST_MEMBERS} members."
    return None


def _wanted_inside(analysis: Analysis) -> SectionForce | None:
    entry = analysis.given.get(options.RELEASED)
    if not (entry and entry.values):
        return None
    member = named_by(entry, options.RELEASED_MEMBER, analysis.structure.members, "member")
    action = entry.get(options.RELEASED_ACTION) or ("n" if member.is_bar else "m")
    at = member.length / 2
    if options.RELEASED_AT in entry or not member.is_bar:
        at = distance_along(
            member, entry[options.RELEASED_AT], entry, entry.path(options.RELEASED_AT)
        )
    return SectionForce(member, at, "n" if action == "n" else "v" if action == "v" else "m")


def work(analysis: Analysis) -> Response:
    sheet, inside = analysis.sheet, _wanted_inside(analysis)
    step = sheet.step("The principle")
    step.say(
        "Release one force, so that the structure becomes a mechanism of rigid parts. Give it a "
        "small movement. In equilibrium, that force and the loads together do no work. A spread "
        "load works through the movement at its centroid."
    )
    step.outcome, step.always = "The total work is zero", True
    found: dict[Redundant, float] = {}
    for number, held in enumerate(analysis.structure.restraints, 1):
        name, (x, y, turning) = held.node.name, held.direction
        symbol = f"M‹{name}›" if turning else f"R‹{name}{'' if x and y else ',x' if x else ',y'}›"
        parts = [key for key, part in zip(("fx", "fy", "m"), held.direction, strict=True) if part]
        gives = " ".join(f"reactions/{name.replace(' ', '?')}/{key}" for key in parts)
        step = sheet.step(f"The reaction {symbol}", gives=gives)
        way = "square to its surface" if x and y else "to the right" if x else "upward"
        step.say(f"Turn {name} anticlockwise by 1." if turning else f"Move {name} {way} by 1.")
        found[held] = _write_work(step, analysis, held, symbol, f"mechanism-{number}")
    response = analysis.statics.carry_on(analysis.loads, found)
    if inside:
        _write_inside(analysis, inside)
    close_with_forces(analysis, response)
    sheet.steps[-1].gives, sheet.steps[-1].extra = "members/*/[nvm]", True
    return response


def _write_inside(analysis: Analysis, force: SectionForce) -> None:
    sheet, (noun, how) = analysis.sheet, _ACTIONS[force.action]
    words = f"The {noun} {place_on(sheet, force.member, force.at)}"
    step, unit = (
        sheet.step(f"The {noun} in {force.member.name}"),
        MOMENT if force.action == "m" else FORCE,
    )
    step.say(f"{words} is released. {how} It then does the work −{force.action.upper()} × 1.")
    size = sheet.results["internal"] = _write_work(
        step, analysis, force, force.action.upper(), "mechanism"
    )
    curve = analysis.exact.members[force.member.name].curve(force.action)
    agrees = (
        abs(size - curve.at(force.at)) <= 1e-6 * abs(curve.largest[1]) + 1e3 * curve.noise + 1e-12
    )
    sheet.verify("The internal force", agrees, "agrees with the stiffness method")
    signs = {
        "n": (" in tension", " in compression"),
        "m": BENDING if force.member.cos > 0 else None,
    }.get(force.action)
    sheet.askable.append(lambda: [Result("internal", words, unit, signs, "The internal force")])
    sheet.answer = f"{words} is {sheet.show(size, unit, 'The internal force', signs)}."


def _write_work(step: Step, analysis: Analysis, force: Redundant, symbol: str, name: str) -> float:
    motion, marks = Motion(analysis.structure, force), []
    terms: list[tuple[float, Expr]] = []
    for load in analysis.loads:
        for part, point, (x, y, turn) in motion.of_loads(load):
            fx, fy, moment = resultant(part, point)
            couple = getattr(part, "m", 0.0) if (size := hypot(fx, fy)) else moment
            if size and (travel := (fx * x + fy * y + (moment - couple) * turn) / size):
                terms.append((travel, Term("", size) * Term("", worked(abs(travel)))))
                marks.append((point, (x, y), abs(travel)))
            terms.append((couple * turn, Term("", abs(couple)) * Term("", worked(abs(turn)))))
    is_reaction = isinstance(force, Restraint)
    turns = force.is_moment if isinstance(force, Restraint) else force.action == "m"
    step.figure(_figure(analysis, motion, marks, turns, name))
    work = signed_sum(terms)
    unknown = Unknown(symbol, -work.value if is_reaction else work.value)
    step.statement("ΣW", signed_sum([(1 if is_reaction else -1, unknown * 1), *terms]))
    return step.equation(symbol, Term("", unknown.value + 0.0), MOMENT if turns else FORCE).value


def _figure(
    analysis: Analysis,
    motion: Motion,
    marks: list[tuple[Point, Point, float]],
    turns: bool,
    name: str,
) -> Figure:
    structure, sheet = analysis.structure, analysis.sheet
    key = "Dashed: once moved. Each number is how far a load moves along its own line."
    figure = blank_figure(structure, name, "The mechanism", "The structure, and its movement.", key)
    add_loaded_structure(figure, sheet, structure, analysis.loads)

    def stops(member: Member) -> list[tuple[float, bool]]:
        cut = motion.cut.at if motion.cut and motion.cut.member is member else member.length
        return [(0.0, False), (cut, False), (cut, True), (member.length, True)]

    moves = [
        (member.point(at), motion.at(member, at, is_past)[:2])
        for member in structure.members.values()
        for at, is_past in stops(member)
    ]
    gain = _SWING * float(structure.size) / (max(math.hypot(*move) for _, move in moves) or 1)

    def place(point: Point, move: Point) -> Point:
        return float(point[0]) + gain * float(move[0]), float(point[1]) + gain * float(move[1])

    points = [place(*each) for each in moves]
    pairs = zip(points[::2], points[1::2], strict=True)
    figure.segments([(a, b) for a, b in pairs if a != b], "mechanism positive")
    for point, move, travel in marks:
        figure.hinge(at := place(point, move), style="dot positive")
        reach = math.hypot(*move) or 1
        text = sheet.show(worked(travel), LENGTH) if turns else sheet.show(worked(travel))
        figure.label(at, text, (move[0] / reach, move[1] / reach), "positive", 2.5)
    add_node_names(figure, structure)
    return figure
