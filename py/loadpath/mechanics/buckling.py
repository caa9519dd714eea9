"""The least load factor at which a structure buckles, and its shape then.

Below the load at which any member would buckle between held joints, the structure is stable just
while its stiffness matrix is positive definite. So halving cannot step over a mode.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from loadpath.mechanics.beam_columns import (
    OWN_LIMITS,
    Divided,
    Frame,
    bends,
    divided,
    mean_of,
    squared_phi,
)
from loadpath.mechanics.constraints import evaluated
from loadpath.mechanics.member_forces import Curve
from loadpath.mechanics.model import Member, Structure
from loadpath.mechanics.response import Response

# Where the axial force varies along a member, it is taken as even over each of these parts.
_PARTS_OF_VARYING = 32
_PARTS_TO_DRAW = 6
_FARTHEST = 1e12


class Critical(NamedTuple):
    """`alone` is the member that buckles while no joint moves, if one does."""

    factor: float
    frame: Frame
    tensions: dict[Member, float]
    alone: Member | None
    model: Divided


def can_bend(member: Member) -> bool:
    """A truss bar buckles between its ends only if it is given a section that bends."""
    given = member.properties
    has_section = (given.rigidity or (given.inertia and given.modulus) or math.inf) < math.inf
    return bends(member) or (member.is_bar and has_section)


def changes_of(axial: Curve) -> list[float]:
    places, length = [], axial.pieces[-1].end
    for start, end, terms in axial.pieces:
        varies = any(
            abs(part) * length**power > axial.noise for power, part in enumerate(terms) if power
        )
        count = max(round(_PARTS_OF_VARYING * (end - start) / length), 4) if varies else 1
        places += [start + (end - start) * part / count for part in range(1, count)]
        if start and (varies or abs(axial.at(start) - axial.at(start, True)) > axial.noise):
            places.append(start)
        places += [end] * (varies and end < length)
    return places


def _with_pinned_ends(structure: Structure) -> Structure:
    """A lone member's end that is free to turn is a hinge, which saves an unknown."""
    held = {r.node.name for r in structure.restraints if r.is_moment}
    lone = {
        joined[0]
        for name, meeting in structure.meeting.items()
        if name not in held
        and len(joined := [(m, end) for m, end in meeting if not m.hinged[end]]) == 1
    }
    members = {
        name: replace(m, hinged=(m.hinged[0] or (m, 0) in lone, m.hinged[1] or (m, 1) in lone))
        for name, m in structure.members.items()
    }
    return replace(structure, members=members)


def critical(first_order: Response) -> Critical | None:
    """None if no multiple of the loads makes it buckle."""
    axial = {name: forces.n for name, forces in first_order.members.items()}
    model = divided(
        _with_pinned_ends(first_order.structure), [], lambda m: changes_of(axial[m.name]) * bends(m)
    )
    tensions = {
        part: axial[member.name].at(start + part.length / 2)
        if bends(member)
        else mean_of(axial[member.name])
        for member, parts in model.parts.items()
        for start, part in parts
    }
    frame = Frame(model.structure)
    limits = {
        member: OWN_LIMITS[sum(member.hinged)] ** 2 / squared_phi(member, tension)
        for member, tension in tensions.items()
        if tension < 0 and can_bend(member)
    }
    weakest = min(limits, key=limits.__getitem__, default=None)
    high = limits[weakest] * (1 - 1e-9) if weakest else 1.0
    while frame.matrix(tensions, high).is_positive:
        if weakest:
            return Critical(limits[weakest], frame, tensions, weakest, model)
        if (high := high * 16) > _FARTHEST:
            return None
    low = 0.0
    while high - low > 1e-12 * high:
        middle = (low + high) / 2 if low else high / 8
        low, high = (middle, high) if frame.matrix(tensions, middle).is_positive else (low, middle)
    return Critical((low + high) / 2, frame, tensions, None, model)


class Mode(NamedTuple):
    """Points along each member, and their movements. It `confirms` the factor, if all is well."""

    lines: list[list[tuple[float, float, float, float]]]
    confirms: bool


def mode_of(found: Critical) -> Mode:
    """From the same structure in short lengths, in which every mode moves some joint."""
    structure = found.frame.structure
    own = {
        name: replace(m, is_bar=m.is_bar and not can_bend(m))
        for name, m in structure.members.items()
    }
    count = {
        m: max(_PARTS_TO_DRAW // len(parts), 1)
        for parts in found.model.parts.values()
        for _, m in parts
    }

    def cuts(member: Member) -> Sequence[float]:
        parts = count[structure.members[member.name]] if bends(member) else 1
        return [member.length * part / parts for part in range(1, parts)]

    fine = divided(replace(structure, members=own), [], cuts)
    tensions = {
        part: found.tensions[structure.members[m.name]]
        for m, parts in fine.parts.items()
        for _, part in parts
    }
    frame = Frame(fine.structure)
    below, above = (frame.matrix(tensions, found.factor * (1 + step)) for step in (-1e-5, 1e-5))
    shape = {index: math.sin(1 + index**2) for index in frame.unknowns}
    weights = {index: float(structure.size) ** 2 if index % 3 == 2 else 1.0 for index in shape}
    for _ in range(3):
        shape = below.solve({index: part * weights[index] for index, part in shape.items()})
        largest = max(map(abs, shape.values()), default=1.0)
        shape = {index: part / largest for index, part in shape.items()}
    lines = [_points(frame, member, shape) for member in fine.structure.members.values()]
    return Mode(lines, below.is_positive and not above.is_positive)


def _points(
    frame: Frame, member: Member, shape: Mapping[int, float]
) -> list[tuple[float, float, float, float]]:
    values, length = dict(shape), float(member.length)
    (x1, y1), (x2, y2) = (
        [evaluated(frame.expressions[i + k], values) for k in (0, 1)]
        for i in frame.freedoms.first_of(member)
    )
    first, last = (
        evaluated(row, values) * bends(member) * (not all(member.hinged))
        for row in frame.turns[member]
    )
    first, last = (
        (-last / 2 if member.hinged[0] else first),
        (-first / 2 if member.hinged[1] else last),
    )
    points = []
    for share in (0, 0.25, 0.5, 0.75, 1):
        bow = length * share * (1 - share) * (first * (1 - share) - last * share)
        x, y = map(float, member.point(share * length))
        points.append(
            (
                x,
                y,
                x1 + (x2 - x1) * share - bow * float(member.sin),
                y1 + (y2 - y1) * share + bow * float(member.cos),
            )
        )
    return points
