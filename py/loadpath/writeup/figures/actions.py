"""The axial force, shear and moment diagrams."""

from collections.abc import Collection

from loadpath.mechanics.member_forces import Action, MemberForces
from loadpath.mechanics.model import Structure
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.figure import Figure
from loadpath.working.numbers import rank
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.curves import FULLY_LABELLED, add_diagram
from loadpath.writeup.figures.parts import (
    add_hinges,
    add_members,
    add_node_names,
    add_supports,
)
from loadpath.writeup.figures.places import add_places_of_zero, add_places_on_members
from loadpath.writeup.figures.placing import blank_figure

_TRUSS_DEPTH = 125
_MOST_PLACED, _MOST_DIMENSIONED = 8, 3
_HEADINGS = {
    "n": ("axial", "Axial force", FORCE),
    "v": ("shear", "Shear force", FORCE),
    "m": ("moment", "Bending moment", MOMENT),
}


def action_figure(
    sheet: Sheet, structure: Structure, members: Collection[MemberForces], action: Action
) -> Figure | None:
    """The diagram for these members, on the whole structure. None if it is zero everywhere."""
    name, title, dimension = _HEADINGS[action]
    shown = [forces for forces in members if action == "n" or not forces.member.is_bar]
    curves = [(forces.member, forces.curve(action)) for forces in shown]
    sizes = [abs(curve.largest[1]) for _, curve in curves]
    if not any(sizes):
        return None
    member, _ = max(curves, key=lambda pair: rank(abs(pair[1].largest[1])))
    description = (
        f"{title} diagram. The greatest is {sheet.show(worked(max(sizes)), dimension)}, in "
        f"{member.name}."
    )
    key = _key(action, shown)
    if action == "m" and len(curves) <= FULLY_LABELLED and any(c.sign_changes for _, c in curves):
        key += " Dots are points of contraflexure."
    if len(curves) > FULLY_LABELLED:
        key += " Only the greatest values are labelled. Each member’s free body gives its own."
    title = sheet.units.captioned(title, dimension)
    figure = blank_figure(structure, name, title, description, key)
    if structure.is_truss:
        # A shallow truss is drawn deeper, to leave room for its web members' values.
        figure.heading["leastHeight"] = _TRUSS_DEPTH
    coloured = {forces.member for forces in shown if forces.member.is_bar}
    add_members(figure, [m for m in structure.members.values() if m not in coloured], "axis")
    add_hinges(figure, structure)
    if structure.is_truss:
        add_supports(figure, structure)
    add_diagram(figure, sheet, curves, action.upper(), dimension, bending=action == "m", bars=True)
    add_node_names(figure, structure, priority=0.9)
    if action != "n" and len(curves) <= _MOST_PLACED:
        if structure.is_beam and len(curves) <= _MOST_DIMENSIONED:
            add_places_of_zero(figure, sheet, curves)
        else:
            add_places_on_members(
                figure, sheet, curves, peaks=action == "m" and not structure.is_beam
            )
    return figure


def _key(action: Action, shown: Collection[MemberForces]) -> str:
    members = [forces.member for forces in shown]
    if action == "v":
        return "Clockwise shear is positive."
    if action == "n":
        bars = [member.is_bar for member in members]
        return " ".join(
            ["Tension is positive."] * (not all(bars))
            + ["T is tension, C is compression, and a dotted bar carries no force."] * any(bars)
        )
    key = "Sagging is positive."
    if any(member.cos == 0 for member in members):
        key += " So is tension on a column’s right, looking from its first node."
    if any(member.cos < 0 for member in members):
        key += " A member that runs right to left has the opposite sign in the working."
    return key
