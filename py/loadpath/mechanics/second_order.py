"""Equilibrium in the deflected shape: both P-Δ and P-δ, by stability functions."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from loadpath.mechanics.beam_columns import (
    Divided,
    Frame,
    bends,
    divided,
    mean_of,
    squared_phi,
    stiffness_under,
)
from loadpath.mechanics.buckling import changes_of
from loadpath.mechanics.constraints import evaluated, gathered
from loadpath.mechanics.loads import NodeLoad, span_loads
from loadpath.mechanics.member_forces import Curve, MemberForces, Piece
from loadpath.mechanics.model import Member, Triple
from loadpath.mechanics.polynomials import added, derivative, integral, trimmed, value_at
from loadpath.mechanics.response import Response
from loadpath.mechanics.stiffness import StiffnessSolver

# A simple span's series has a pole at φ = π, so a longer member is taken in parts.
_LONGEST_PHI = 2.8
_MOST_PARTS = 40
_TERMS = 32
_MOST_ROUNDS = 60


class Amplified(NamedTuple):
    """`held` are each part's fixed-end moments, and `rounds` the solves that N took to settle."""

    response: Response
    frame: Frame
    tensions: dict[Member, float]
    held: dict[Member, tuple[float, float]]
    rounds: int


class _Element:
    """One length with an even axial force, in which M″ = q + NM/EI is solved as a power series."""

    def __init__(self, linear: MemberForces, tension: float) -> None:
        self.member, self.tension = linear.member, tension
        self._load = derivative(derivative(linear.m.pieces[0].polynomial))

    def moments(self, first: float, last: float) -> list[float]:
        """Sagging, for these anticlockwise end moments."""
        length = self.member.length
        some, slope = self._series(-first, 0.0, self._load), self._series(0.0, 1.0, [])
        terms = added(some, slope, (last - value_at(some, length)) / value_at(slope, length))
        largest = max(abs(part) * length**power for power, part in enumerate(terms))
        return trimmed(
            [c if abs(c) * length**n > 1e-13 * largest else 0.0 for n, c in enumerate(terms)]
        )

    def _series(self, value: float, slope: float, load: Sequence[float]) -> list[float]:
        terms, rate = [value, slope], self.tension / self.member.ei
        for n in range(_TERMS):
            terms.append(
                (rate * terms[n] + (load[n] if n < len(load) else 0.0)) / ((n + 1) * (n + 2))
            )
        return terms

    def end_moments(self, turns: Sequence[float]) -> tuple[float, float]:
        """For these turns of its ends against its chord."""
        member, first, last = self.member, *turns
        if self._load:
            slope = integral(self.moments(0.0, 0.0), 0.0, 1 / member.ei)
            start = -value_at(integral(slope), member.length) / member.length
            first, last = first - start, last - start - value_at(slope, member.length)
        near, carry, far = stiffness_under(member, self.tension)
        return near * first + carry * last, carry * first + far * last


class _Change(NamedTuple):
    """To the forces on a member's ends: across it at its start, and the two moments."""

    across: float
    first: float
    last: float


def second_order(first_order: Response) -> Amplified | None:
    """None if it is unstable under the axial forces that it comes to."""
    model = divided(
        first_order.structure, first_order.loads, lambda m: _cuts(first_order.members[m.name])
    )
    solver, frame = StiffnessSolver(model.structure), Frame(model.structure)
    start = linear = solver.solve(model.loads)
    base = [part for name in frame.freedoms.names for part in (start.displacements or {})[name]]
    for rounds in range(1, _MOST_ROUNDS):
        tensions = {forces.member: mean_of(forces.n) for forces in linear.members.values()}
        if not (matrix := frame.matrix(tensions)).is_positive:
            return None
        elements = [
            _Element(start.members[member.name], tension) for member, tension in tensions.items()
        ]
        pushes = _on_joints(frame, {e.member: _change(frame, e, start, base) for e in elements})
        step = matrix.solve(gathered(pushes, frame.expressions))
        moved = [
            part + evaluated(row, step) for part, row in zip(base, frame.expressions, strict=True)
        ]
        changes = {e.member: _change(frame, e, start, moved) for e in elements}
        # With the difference as loads, the plain solver gives the same shape, and the axial forces.
        pushes, nodes = _on_joints(frame, changes), model.structure.nodes
        extra = [
            NodeLoad(nodes[name], pushes[3 * i], pushes[3 * i + 1], pushes[3 * i + 2])
            for i, name in enumerate(frame.freedoms.names)
        ]
        linear = solver.solve([*model.loads, *extra])
        drift = max(abs(mean_of(linear.members[m.name].n) - n) for m, n in tensions.items())
        if drift <= 1e-9 * max(map(abs, tensions.values())):
            held = {e.member: e.end_moments((0.0, 0.0)) for e in elements if bends(e.member)}
            response = _joined(first_order, model, linear, {e.member: e for e in elements}, changes)
            return Amplified(response, frame, tensions, held, rounds)
    return None


def _cuts(forces: MemberForces) -> list[float]:
    member = forces.member
    if not bends(member):
        return []
    phi = math.sqrt(abs(squared_phi(member, forces.n.largest[1])))
    count = min(math.ceil(phi / _LONGEST_PHI * 1.1), _MOST_PARTS)
    places = [piece.start for piece in forces.m.pieces[1:]]
    for at in [*changes_of(forces.n)[1::2], *(member.length * i / count for i in range(1, count))]:
        if all(abs(at - other) > 0.004 * member.length for other in (0, member.length, *places)):
            places.append(at)
    return places


def _change(frame: Frame, element: _Element, start: Response, moved: list[float]) -> _Change:
    member, values = element.member, dict(enumerate(moved))
    first = last = 0.0
    if bends(member):
        turns = [evaluated(row, values) for row in frame.freedoms.bends(member)]
        plain = _Element(start.members[member.name], 0.0).end_moments(turns)
        first, last = (a - b for a, b in zip(element.end_moments(turns), plain, strict=True))
    lean = element.tension * evaluated(frame.chord(member), values)
    return _Change((first + last) / member.length - lean, first, last)


def _on_joints(frame: Frame, changes: Mapping[Member, _Change]) -> list[float]:
    pushes = [0.0] * frame.freedoms.count
    for member, (across, first, last) in changes.items():
        x, y = member.to_global(0.0, across)
        for index, force in zip(
            frame.freedoms.first_of(member), ((-x, -y, -first), (x, y, -last)), strict=True
        ):
            for axis, part in enumerate(force):
                pushes[index + axis] += part
    return pushes


def _joined(
    first_order: Response,
    model: Divided,
    linear: Response,
    elements: Mapping[Member, _Element],
    changes: Mapping[Member, _Change],
) -> Response:
    members, on_member = {}, span_loads(first_order.loads)
    for member, parts in model.parts.items():
        whole = members[member.name] = MemberForces(
            member, on_member.get(member.name, ()), (0.0, 0.0, 0.0)
        )
        like = first_order.members[member.name]
        whole.n, whole.v, whole.m = (
            Curve([], 1e3 * curve.noise) for curve in (like.n, like.v, like.m)
        )
        ends: list[Triple] = []
        for (offset, part), stop in zip(
            parts, [*(at for at, _ in parts[1:]), member.length], strict=True
        ):
            own, (across, first, last) = linear.members[part.name], changes[part]
            ends += [
                (own.first[0], own.first[1] + across, own.first[2] - first),
                (own.last[0], own.last[1] + across, own.last[2] + last),
            ]
            for (a, b, n), (_, _, v), (_, _, m) in zip(
                own.n.pieces, own.v.pieces, own.m.pieces, strict=True
            ):
                low, high = offset + a, stop if b == part.length else offset + b
                curved = elements[part].moments(-ends[-2][2], ends[-1][2]) if bends(part) else m
                for curve, terms in (
                    (whole.n, n),
                    (whole.v, added(v, [across])),
                    (whole.m, curved),
                ):
                    curve.pieces.append(Piece(low, high, terms))
        whole.first, whole.last = ends[0], ends[-1]
    moved = {name: (linear.displacements or {})[name] for name in first_order.structure.nodes}
    return Response(first_order.structure, first_order.loads, linear.reactions, members, moved)
