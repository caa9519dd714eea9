"""A member or a joint, cut out, with everything that acts on it."""

import math

from loadpath.mechanics.loads import NodeLoad
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import Member, Structure, Triple
from loadpath.mechanics.response import Response
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.figure import Figure, Point
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.forces import add_loads, add_reactions
from loadpath.writeup.figures.parts import add_dimensions, add_members, add_supports
from loadpath.writeup.figures.placing import (
    DIAGONALS,
    freest,
    inward,
    opposite,
    taken_directions,
    underside,
)

_KEY = "Each arrow points the way that its force acts."
_NEARLY_LEVEL = 0.4


def member_free_body(sheet: Sheet, forces: MemberForces) -> Figure:
    member = forces.member
    description = f"Member {member.name} with its loads, and the forces on its ends."
    figure = Figure("free-body", f"Member {member.name}", description, _KEY)
    figure.arrange(None, 380)
    alone = Structure({node.name: node for node in member.ends}, {member.name: member}, {})
    add_members(figure, [member])
    add_loads(figure, sheet, alone, forces.loads)
    for end, node in enumerate(member.ends):
        outward = opposite(inward(member, end))
        add_cut_forces(figure, sheet, member, node.point, outward, forces.end_force(end))
        (x, y), (a, b) = underside(member), outward
        figure.label(node.point, node.name, (x - 1.2 * a, y - 1.2 * b), "name", 2.5)
    add_dimensions(figure, sheet, member.ends, forces.loads)
    return figure


def joint_free_body(sheet: Sheet, response: Response, name: str) -> Figure:
    structure = response.structure
    node = structure.nodes[name]
    description = f"Joint {name} with the forces from its members, loads and support."
    figure = Figure("free-body", f"Joint {name}", description, _KEY)
    figure.arrange(None, 300)
    for member, end in structure.meeting[name]:
        outward = inward(member, end)
        cut = (node.x + outward[0] * structure.size, node.y + outward[1] * structure.size)
        figure.line([node.point, cut], "bar" if member.is_bar else "member")
        along, across, moment = response.members[member.name].end_force(end)
        add_cut_forces(figure, sheet, member, cut, outward, (-along, -across, -moment))
        middle = (0.4 * node.x + 0.6 * cut[0], 0.4 * node.y + 0.6 * cut[1])
        figure.label(middle, member.name, opposite(underside(member)), "name", 1.8)
    # Stubs on one side only would otherwise be drawn the whole width of the page.
    for x, y in DIAGONALS[1:3]:
        figure.label((node.x + x * structure.size, node.y + y * structure.size), "")
    if name in structure.pins:
        figure.hinge(node.point)
    add_loads(figure, sheet, structure, loads_on_joint(response, name))
    if name in response.reactions:
        add_supports(figure, structure, [name])
        add_reactions(figure, sheet, structure, {name: response.reactions[name]})
    figure.label(node.point, name, freest(DIAGONALS, taken_directions(structure, name)), "name", 2)
    return figure


def loads_on_joint(response: Response, name: str) -> list[NodeLoad]:
    return [
        load for load in response.loads if isinstance(load, NodeLoad) and load.node.name == name
    ]


def add_cut_forces(
    figure: Figure, sheet: Sheet, member: Member, at: Point, outward: Point, force: Triple
) -> None:
    """The force, in the member's axes, on a cut that faces `outward`."""
    along, across, moment = force
    under = underside(member)
    # In line with a level member, the two axial values would leave a phone no room for it.
    level = abs(member.sin) < _NEARLY_LEVEL
    below = (under[0] + 0.35 * outward[0], under[1] + 0.35 * outward[1]) if level else None
    for value, axis, side, size, gap, beside in (
        (along, (member.cos, member.sin), outward, 0.65, 21 if moment else 14, below),
        (across, (-member.sin, member.cos), under, 0.8, 0, None),
    ):
        if value:
            direction = axis if value > 0 else opposite(axis)
            pulls = math.dist(direction, side) < 1
            offset = (outward[0] * gap, outward[1] * gap)
            text = sheet.show(abs(worked(value)), FORCE)
            figure.arrow(at, direction, text, size, "positive", pulls, 3, offset, beside)
    if moment:
        toward = (outward[0] - 0.6 * under[0], outward[1] - 0.6 * under[1])
        figure.couple(at, moment > 0, sheet.show(abs(worked(moment)), MOMENT), "positive", toward)
