"""A symmetric structure, worked as a symmetric half plus an antisymmetric half."""

from collections.abc import Callable
from dataclasses import replace

from loadpath.mechanics.model import NOTHING, Member, Node
from loadpath.mechanics.response import Response
from loadpath.mechanics.symmetry import Force, Mirror
from loadpath.methods.displacement.closing import respond
from loadpath.methods.displacement.distribution import end_table
from loadpath.methods.displacement.model import Model
from loadpath.methods.options import HALVES
from loadpath.problem.units import MOMENT
from loadpath.working.expression import settled_sum
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell
from loadpath.working.values import worked
from loadpath.writeup.figures.forces import add_loaded_structure
from loadpath.writeup.figures.parts import add_node_names
from loadpath.writeup.figures.placing import blank_figure

_NAMES = {1: "Symmetric", -1: "Antisymmetric"}
_CUT_MEMBER = {
    1: "In this half, the middle of a member that crosses the axis slides up and down, and does "
    "not turn. With l as half of its length L, k = EI/l = 2EI/L, and C = −1.",
    -1: "In this half, the middle of a member that crosses the axis is on a roller. With l as half "
    "of its length L, its stiffness is 3EI/l = 6EI/L.",
}
_ON_AXIS = {
    1: "A joint on the axis does not turn or move sideways, so a column there does not bend.",
    -1: "A joint on the axis does not move up or down. A column there has half of its I.",
}


def work_by_halves(model: Model, solve: Callable[[Model], Response]) -> Response | None:
    """None if the student has not chosen it. Then it is offered, if it fits."""
    given, sheet, mirror = model.given.given, model.sheet, Mirror(model.structure)
    forces = [load for load in model.loads if isinstance(load, Force)]
    reason = ""
    if not mirror.is_symmetric:
        reason = "The members and supports are not symmetric about an upright line."
    elif not mirror.is_plain or len(forces) < len(model.loads):
        reason = "Halves are worked for plain members on plain supports, under forces alone."
    if not given.get(HALVES):
        if not reason and len(model.joints) > 1:
            sheet.offer("Work it by symmetry", sheet.problem, {HALVES.key: True})
        return None
    if reason:
        raise given.error(HALVES, f"{reason} Choose “{HALVES.labels[0]}”.")
    step = sheet.step("Split the loads")
    step.say(
        "The structure is symmetric. Take half of each load. Add its mirror image for the "
        "symmetric part, and its image reversed for the antisymmetric part. Then solve the left "
        "half for each."
    )
    halves = {}
    for sign, name in _NAMES.items():
        structure = mirror.half(sign)
        if not (loads := mirror.loads_on(structure, forces, sign)):
            step.say(f"There is no {name.lower()} part.")
            continue
        half = Model(replace(model.rigid, structure=structure, loads=loads))
        _write_half(step, mirror, half, sign)
        start = len(sheet.steps)
        halves[sign] = solve(half)
        for later in sheet.steps[start:]:
            later.title = f"{name} half: {later.title[0].lower()}{later.title[1:]}"
    step.outcome = " and ".join(_NAMES[sign].lower() for sign in halves).capitalize() or "No loads"
    return _added(model, mirror, halves)


def _write_half(step: Step, mirror: Mirror, half: Model, sign: int) -> None:
    title, structure = f"{_NAMES[sign]} half", half.structure
    figure = blank_figure(structure, f"{_NAMES[sign].lower()}-half", title, f"The {title.lower()}.")
    add_loaded_structure(figure, step.sheet, structure, half.loads)
    add_node_names(figure, structure)
    step.figure(figure)
    if any(mirror.sides(member) == {-1, 1} for member in mirror.images):
        step.say(_CUT_MEMBER[sign])
    if any(node == twin for node, twin in mirror.twins.items()):
        step.say(_ON_AXIS[sign])


def _added(model: Model, mirror: Mirror, halves: dict[int, Response]) -> Response:
    def moment(sign: int, member: Member, node: Node) -> float:
        times = 2 if mirror.sides(member) == {0} else 1
        if mirror.side(node.x) > 0 or mirror.sides(member) == {0, 1}:
            member, node, times = mirror.images[member], mirror.twins[node], -sign
        if not (forces := halves[sign].members.get(member.name)):
            return 0.0
        return model.turning.sign * times * forces.end_force(forces.member.ends.index(node))[2]

    def movement(node: Node, axis: int) -> float:
        is_right = mirror.side(node.x) > 0
        name = (mirror.twins[node] if is_right else node).name
        return settled_sum(
            [
                (half.displacements or {}).get(name, NOTHING)[axis]
                * ((sign if axis == 1 else -sign) if is_right else 1)
                for sign, half in halves.items()
            ]
        )

    parts = {
        sign: {
            end: worked(moment(sign, m, end.node))
            for m, ends in model.pairs.items()
            for end in ends
        }
        for sign in halves
    }
    moments = {end: settled_sum([part[end] for part in parts.values()]) for end in model.far}
    step = model.sheet.step("Add the two parts")
    step.say(
        "On the right, a symmetric moment changes its sign, and an antisymmetric one keeps it. "
        "A column on the axis takes twice the moment of its half."
    )
    rows: list[list[Cell]] = [
        [("Anti.", "Sym.")[sign > 0], *map(part.get, model.ends)] for sign, part in parts.items()
    ]
    caption = model.sheet.units.captioned("Final end moments", MOMENT)
    step.table(end_table(model, caption, rows, ["Σ", *map(moments.get, model.ends)]))
    turns = {e: model.turning.sign * movement(e.node, 2) for j in model.joints for e in j.ends}
    sways = [movement(sway.node, sway.axis) for sway in model.sways]
    largest = max((abs(m) for part in parts.values() for m in part.values()), default=0.0)
    return respond(model, moments, turns, sways, largest)
