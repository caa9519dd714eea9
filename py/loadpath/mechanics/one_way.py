"""Which one-way bars go slack, and which supports lift off: a linear complementarity problem.

Open a gap at each part that would carry the wrong sign, until each has no force or no gap.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from loadpath.mechanics.loads import Load, Settlement, Stretch
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import NOTHING, Member, Structure, Support
from loadpath.mechanics.response import Response
from loadpath.mechanics.stiffness import StiffnessSolver

_NOTHING_LEFT = 1e-9

Part = Member | Support


class Slack(NamedTuple):
    """`trial` is each part's force if all of them act, positive where it can carry it."""

    trial: dict[Part, float]
    gaps: dict[Part, float]


def one_way_parts(structure: Structure) -> list[Part]:
    bars = [member for member in structure.members.values() if member.special.only]
    return [*bars, *(support for support in structure.supports.values() if support.pushes)]


def carried(part: Part, response: Response) -> float:
    """Its force, positive in the sense that it can carry."""
    if isinstance(part, Member):
        return part.special.only * response.members[part.name].first[0] + 0.0
    reaction = response.reactions[part.node.name]
    along = sum(a * b for a, b in zip(reaction, part.restraints[0].direction, strict=True))
    return part.pushes * along + 0.0


def _unit_gap(part: Part) -> Load:
    """What takes up a gap of 1: a slack tie is as if shorter, and a lifted seat as if packed."""
    if isinstance(part, Member):
        return Stretch(part, -part.special.only)
    x, y, _ = part.restraints[0].direction
    return Settlement(part.node, (part.pushes * x, part.pushes * y, 0.0))


def find_slack(solver: StiffnessSolver, loads: Sequence[Load], spare: list[Part]) -> Slack | None:
    """None if the loads cannot be carried. Only the `spare` parts are redundant."""
    whole = solver.solve(loads)
    trial = {part: carried(part, whole) for part in one_way_parts(solver.structure)}
    if any(force < 0 for part, force in trial.items() if part not in spare):
        return None
    opened = [solver.solve([_unit_gap(part)]) for part in spare]
    scales = [abs(carried(*pair)) ** 0.5 or 1.0 for pair in zip(spare, opened, strict=True)]
    matrix = [
        [carried(part, each) / (scale * other) for each, other in zip(opened, scales, strict=True)]
        for part, scale in zip(spare, scales, strict=True)
    ]
    gaps = _lemke(matrix, [trial[part] / scale for part, scale in zip(spare, scales, strict=True)])
    if gaps is None:
        return None
    return Slack(trial, {spare[index]: gaps[index] / scales[index] for index in sorted(gaps)})


def _lemke(matrix: list[list[float]], forces: list[float]) -> dict[int, float] | None:
    """The gaps g > 0, by index, for which forces + matrix g is zero there and nowhere negative."""
    count, largest = len(forces), max(map(abs, forces), default=0.0)
    if min(forces, default=0.0) >= -_NOTHING_LEFT * largest:
        return {}
    # Columns: each force, each gap, a prop that helps every part alike, and the values.
    prop, basis = 2 * count, list(range(count))
    rows = [
        [*(float(i == j) for j in basis), *(-part for part in row), -1.0, force / largest]
        for i, (row, force) in enumerate(zip(matrix, forces, strict=True))
    ]
    entering, pivot = prop, min(basis, key=lambda i: (round(rows[i][-1], 9), -i))
    for _ in range(50 * count):
        lead = [part / rows[pivot][entering] for part in rows[pivot]]
        rows = [[a - row[entering] * b for a, b in zip(row, lead, strict=True)] for row in rows]
        rows[pivot], leaving, basis[pivot] = lead, basis[pivot], entering
        if leaving == prop or rows[basis.index(prop)][-1] < _NOTHING_LEFT:
            return {
                column - count: row[-1] * largest
                for column, row in zip(basis, rows, strict=True)
                if count <= column < prop and row[-1] > _NOTHING_LEFT
            }
        entering = (leaving + count) % prop
        # Ties are broken by the later columns, so the search cannot go round in a circle.
        limits = [
            ([round(part / row[entering], 9) for part in (row[-1], *row[:count])], index)
            for index, row in enumerate(rows)
            if row[entering] > 100 * _NOTHING_LEFT
        ]
        if not limits:
            break
        pivot = min(limits)[1]
    return None


def without(structure: Structure, gone: Sequence[Part]) -> Structure:
    """An anchor goes with its last bar."""
    members = {name: member for name, member in structure.members.items() if member not in gone}
    met = {node.name for member in members.values() for node in member.ends}
    nodes = {name: node for name, node in structure.nodes.items() if name in met}
    supports = {n: s for n, s in structure.supports.items() if s not in gone and n in met}
    return replace(structure, nodes=nodes, members=members, supports=supports)


def acting_on(structure: Structure, loads: Sequence[Load]) -> list[Load]:
    """The loads, less the movements of parts that it no longer has."""
    return [
        load
        for load in loads
        if not (isinstance(load, Stretch) and load.member.name not in structure.members)
        and not (isinstance(load, Settlement) and load.node.name not in structure.supports)
    ]


def restored(response: Response, structure: Structure, loads: Sequence[Load]) -> Response:
    """On the whole structure, with no force in what was left out."""
    members = {
        name: response.members.get(name) or MemberForces(member, (), NOTHING)
        for name, member in structure.members.items()
        if name in response.members or name not in response.structure.members
    }
    reactions = {name: response.reactions.get(name, NOTHING) for name in structure.supports}
    moved = response.displacements
    if moved:
        settled = {load.node.name: load.movement for load in loads if isinstance(load, Settlement)}
        moved = {name: moved.get(name) or settled.get(name, NOTHING) for name in structure.nodes}
    return Response(structure, loads, reactions, members, moved)
