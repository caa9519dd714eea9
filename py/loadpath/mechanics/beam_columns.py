"""Members whose bending stiffness changes with their axial force, and a structure of them."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from loadpath.mechanics.constraints import Row, combined
from loadpath.mechanics.elements import bending_terms
from loadpath.mechanics.freedoms import Freedoms
from loadpath.mechanics.loads import LineLoad, Load, NodeLoad, PointLoad, Stretch
from loadpath.mechanics.member_forces import Curve
from loadpath.mechanics.model import NOTHING, Member, Node, Structure, Triple
from loadpath.mechanics.polynomials import integral, value_at
from loadpath.mechanics.skyline import Skyline

# φ at which a member buckles by itself between held joints, by its number of hinges.
OWN_LIMITS = (2 * math.pi, 4.493409457909064, math.pi)
_SERIES_BELOW = 0.01


def stability_functions(squared: float) -> tuple[float, float]:
    """s and sc, for φ² = PL²/EI with compression positive."""
    if abs(squared) < _SERIES_BELOW:
        return (
            4 - squared * (2 / 15 + squared * (11 / 6300 + squared / 27000)),
            2 + squared * (1 / 30 + squared * (13 / 12600 + squared * 11 / 378000)),
        )
    phi = math.sqrt(abs(squared))
    half = math.tan(phi / 2) if squared > 0 else math.tanh(phi / 2)
    # Bending in an S, and bending in an arc.
    crossed, arc = squared * half / (2 * half - phi), phi / half
    return (crossed + arc) / 2, (crossed - arc) / 2


def bends(member: Member) -> bool:
    return not (member.is_bar or member.is_rigid)


def squared_phi(member: Member, tension: float) -> float:
    return -float(tension) * float(member.length) ** 2 / float(member.ei)


def stiffness_under(member: Member, tension: float) -> Triple:
    if not bends(member) or all(member.hinged):
        return NOTHING
    s, sc = stability_functions(squared_phi(member, tension))
    k = float(member.ei) / float(member.length)
    if not any(member.hinged):
        return k * s, k * sc, k * s
    pinned = k * (s - sc**2 / s)
    return (0.0, 0.0, pinned) if member.hinged[0] else (pinned, 0.0, 0.0)


def mean_of(curve: Curve) -> float:
    areas = (value_at(integral(terms), end - start) for start, end, terms in curve.pieces)
    mean = sum(areas) / curve.pieces[-1].end
    return mean if abs(mean) > curve.noise else 0.0


class Divided(NamedTuple):
    """`parts` gives, for each member, where each of its own lengths starts."""

    structure: Structure
    loads: list[Load]
    parts: dict[Member, list[tuple[float, Member]]]


def divided(
    structure: Structure, loads: Sequence[Load], cuts: Callable[[Member], Sequence[float]]
) -> Divided:
    nodes, parts = dict(structure.nodes), {}
    for member in structure.members.values():
        places = [0.0, *sorted(set(cuts(member))), member.length]
        ends = [Node(f"{member.name}·{i}", *member.point(at)) for i, at in enumerate(places)]
        ends[0], ends[-1], last = member.start, member.end, len(places) - 2
        nodes |= {node.name: node for node in ends}
        parts[member] = [
            (
                places[i],
                replace(
                    member,
                    name=member.name + f" ({i + 1})" * bool(last),
                    start=a,
                    end=b,
                    hinged=(member.hinged[0] and not i, member.hinged[1] and i == last),
                ),
            )
            for i, (a, b) in enumerate(pairwise(ends))
        ]
    members = {part.name: part for own in parts.values() for _, part in own}
    shared = [each for load in loads for each in _shared_out(load, parts)]
    return Divided(Structure(nodes, members, structure.supports, structure.ties), shared, parts)


def _shared_out(load: Load, parts: Mapping[Member, list[tuple[float, Member]]]) -> list[Load]:
    if isinstance(load, Stretch):
        whole = load.member.length
        return [
            replace(load, member=part, elongation=load.elongation * part.length / whole)
            for _, part in parts[load.member]
        ]
    if isinstance(load, PointLoad):
        start, part = next(each for each in parts[load.member][::-1] if each[0] <= load.at)
        at = min(load.at - start, part.length)
        for end, node in enumerate(part.ends):
            if abs(at - end * part.length) < 1e-9 * part.length and not (
                load.m and part.hinged[end]
            ):
                return [NodeLoad(node, load.fx, load.fy, load.m)]
        return [replace(load, member=part, at=at)]
    if not isinstance(load, LineLoad):
        return [load]
    shared: list[Load] = []
    for start, part in parts[load.member]:
        low, high = max(load.over[0], start), min(load.over[1], start + part.length)
        if high - low > 1e-9 * part.length:
            w, bulge = (
                (load.intensity(low), load.intensity(high)),
                load.bulge * ((high - low) / (load.over[1] - load.over[0])) ** 2,
            )
            whole = high - low > (1 - 1e-9) * part.length
            over = (0.0, part.length) if whole else (low - start, min(high - start, part.length))
            shared.append(replace(load, member=part, over=over, w=w, bulge=bulge))
    return shared


class Frame:
    """Its stiffness, in plain numbers, for any axial forces. Each row is in the free movements."""

    def __init__(self, structure: Structure) -> None:
        self.structure, self.freedoms = structure, Freedoms(structure)
        freedoms, members = self.freedoms, structure.members.values()
        self.expressions = [
            _plain(freedoms.constrained.expression(i)) for i in range(freedoms.count)
        ]
        self.unknowns = freedoms.independent
        self.turns = {m: [self.reduced(row) for row in freedoms.bends(m)] for m in members}
        self.chords = {m: self.reduced(self.chord(m)) for m in members}
        self.elastic = [
            (float(m.axial_stiffness), self.reduced(freedoms.elongation(m)))
            for m in members
            if m.ea
        ]
        self.elastic += [
            (float(r.stiffness), self.reduced(freedoms.movement(r)))
            for r in structure.restraints
            if r.stiffness
        ]

    def chord(self, member: Member) -> Row:
        (i, j), x, y = (
            self.freedoms.first_of(member),
            -member.sin / member.length,
            member.cos / member.length,
        )
        return {i: -x, i + 1: -y, j: x, j + 1: y}

    def reduced(self, row: Row) -> Row:
        return combined((float(part), self.expressions[index]) for index, part in row.items())

    def matrix(self, tensions: Mapping[Member, float], factor: float = 1.0) -> Skyline:
        terms = list(self.elastic)
        for member, (first, last) in self.turns.items():
            tension = factor * float(tensions[member])
            terms += bending_terms(stiffness_under(member, tension), first, last)
            terms.append((tension * float(member.length), self.chords[member]))
        return Skyline(self.unknowns, [term for term in terms if term[1]])


def _plain(row: Row) -> Row:
    return {index: float(part) for index, part in row.items()}
