"""A determinate structure within an indeterminate one, to carry the unit load."""

import math
from collections.abc import Sequence
from dataclasses import replace

from loadpath.mechanics.model import Node, Structure, Support
from loadpath.mechanics.statics import Redundant, SectionForce
from loadpath.working.prose import listed
from loadpath.writeup.analysis import Analysis

_MOST_REDUNDANTS = 700


def size_objection(analysis: Analysis) -> str | None:
    """The energy methods fit every stable structure, but choosing many releases takes long."""
    if analysis.stability.static > _MOST_REDUNDANTS:
        return f"This method is worked for up to {_MOST_REDUNDANTS} redundants."
    return None


def choose_releases(analysis: Analysis, near: tuple[float, float]) -> list[Redundant]:
    """A beam becomes simple spans. Anything else keeps the supports nearest to the unit load."""
    structure = analysis.structure
    if not analysis.stability.static:
        return []

    def nearness(node: Node) -> float:
        return -math.dist(node.point, near)

    fixed = {restraint.node for restraint in structure.restraints if restraint.is_moment}
    held = sorted(
        structure.restraints,
        key=lambda r: (not r.stiffness, r.node in fixed, nearness(r.node), not r.is_moment),
    )
    members = sorted(structure.members.values(), key=lambda m: sum(map(nearness, m.ends)))
    ends = [(member, end) for member in members for end in (0, 1) if not member.hinged[end]]
    candidates: list[Redundant] = []
    if structure.is_beam:
        candidates += [r for r in held if r.is_moment or r.stiffness]
        candidates += [
            SectionForce(member, end * member.length, "m")
            for member, end in ends
            if member.ends[end].name in structure.supports
        ]
    candidates += held
    candidates += [SectionForce(member, 0.0, "n") for member in members if member.is_bar]
    candidates += [SectionForce(member, end * member.length, "m") for member, end in ends]
    candidates += [SectionForce(member, 0.0, "n") for member in members if not member.is_bar]
    return analysis.statics.releasable(candidates)


def releases_text(releases: Sequence[Redundant]) -> str:
    return listed(map(_name, releases), most=9)


def _name(force: Redundant) -> str:
    if isinstance(force, SectionForce):
        member = force.member
        if force.action == "n":
            return f"the axial force in {member.name}"
        return f"the moment in {member.name} at {member.ends[force.at > 0].name}"
    x, y, turning = force.direction
    way = "moment" if turning else "sloping" if x and y else "horizontal" if x else "vertical"
    return f"the {way} {'spring' if force.stiffness else 'reaction'} at {force.node.name}"


def released_structure(structure: Structure, releases: Sequence[Redundant]) -> Structure:
    """For drawing: with the new hinges, and what is left of the supports."""
    if not releases:
        return structure
    members, gone = dict(structure.members), set(releases)
    for force in releases:
        if isinstance(force, SectionForce) and force.action == "m":
            member = members[force.member.name]
            hinged = (member.hinged[0] or not force.at, member.hinged[1] or force.at > 0)
            members[member.name] = replace(member, hinged=hinged)
    supports = {
        name: support if len(kept) == len(support.restraints) else Support.giving(kept)
        for name, support in structure.supports.items()
        if (kept := [r for r in support.restraints if r not in gone])
    }
    return replace(structure, members=members, supports=supports)
