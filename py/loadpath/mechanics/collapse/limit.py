"""The combination of mechanisms with the least load factor, and moments that prove it.

Each independent mechanism's work equation is an equation of equilibrium. The greatest factor that
they allow, with no section beyond its strength, is a linear programme whose dual is the mechanism.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from loadpath.mechanics.collapse.mechanisms import Mechanisms, Section, simple_moments, work_of
from loadpath.mechanics.collapse.simplex import maximise
from loadpath.mechanics.constraints import Constraints, Row, combined
from loadpath.mechanics.loads import Load, factored, span_loads
from loadpath.mechanics.member_forces import Piece
from loadpath.mechanics.model import Member
from loadpath.mechanics.polynomials import crossings, derivative
from loadpath.mechanics.response import Response
from loadpath.mechanics.statics import Redundant, SectionForce, Statics
from loadpath.problem.exact import untraced

_SAFE = 1e-11
_MOST_ROUNDS = 60


class Collapse(NamedTuple):
    """`hinges` hold the rotations. `is_partial` if equilibrium leaves some `moments` open."""

    mechanisms: Mechanisms
    factor: float
    hinges: dict[Section, float]
    moments: dict[Section, float]
    is_partial: bool


def collapse(
    mechanisms: Mechanisms, number: Callable[[float], float] = untraced
) -> Collapse | None:
    """None if no mechanism lets the loads do work. A search passes `float` as `number`."""
    sections = mechanisms.sections
    strengths = [number(mechanisms.strengths[section.member]) for section in sections]
    # The unknowns are each moment over its strength, and the factor over a first guess at it.
    equations = [
        (
            {j: number(turns[s]) * strengths[j] for j, s in enumerate(sections) if s in turns},
            number(work_of(mechanisms.work, each.movement)),
        )
        for each in mechanisms.independent
        for turns in [mechanisms.turning(each.movement)]
    ]
    scale = max((abs(part) for part in mechanisms.work.values()), default=0.0)
    guesses = [
        sum(map(abs, row.values())) / abs(work)
        for row, work in equations
        if abs(work) > 1e-12 * scale
    ]
    if not guesses:
        return None
    guess, last, balance = min(guesses), len(sections), Constraints()
    for row, work in equations:
        balance.add(row | {last: -work * guess})
    shares = [balance.expression(j) for j in range(last)]
    limits = [(combined([(sign, row)]), 1.0) for row in shares for sign in (1, -1)]
    if not (best := maximise(balance.expression(last), limits)):
        return None
    turns = {
        k // 2: (1 - 2 * (k % 2)) * price / strengths[k // 2]
        for k, price in sorted(best.prices.items())
    }
    found = [work_of(row, best.values) for row in shares]
    factor = work_of(balance.expression(last), best.values) * guess
    for j in [*turns, last]:
        balance.add({j: 1.0})
    open_ = {j: row for j in range(last) if (row := balance.expression(j))}
    for j, change in _eased(found, open_).items():
        found[j] += change
    moments = {
        s: share * strength for s, share, strength in zip(sections, found, strengths, strict=True)
    }
    return Collapse(
        mechanisms, factor, {sections[j]: turn for j, turn in turns.items()}, moments, bool(open_)
    )


def _eased(shares: list[float], open_: dict[int, Row]) -> Row:
    """The changes that leave the greatest margin at the sections which are free to change."""
    margin = len(shares) + 1
    limits = [
        (combined([(sign, row), (1, {margin: 1.0})]), 1 - sign * shares[j])
        for j, row in open_.items()
        for sign in (1, -1)
    ]
    best = maximise({margin: 1.0}, limits) if limits else None
    return {j: work_of(row, best.values) for j, row in open_.items()} if best else {}


def forces_at(found: Collapse, statics: Statics, elastic: Response) -> Response:
    """What does not yield, and equilibrium leaves open, keeps its `elastic` share."""
    loads = [factored(load, found.factor) for load in found.mechanisms.loads]
    known: dict[Redundant, float] = {}
    for section, moment in found.moments.items():
        member, at = section.member, section.at
        if member.is_bar:
            known[SectionForce(member, member.length / 2, "n")] = moment
        elif not section.is_inside:
            own = span_loads(loads).get(member.name, ())
            known[SectionForce(member, at, "m")] = moment + simple_moments(member, own).at(at)
    for forces in elastic.members.values():
        member = forces.member
        rest = [SectionForce(member, at, "m") for at in (0.0, member.length)]
        for force in (SectionForce(member, member.length / 2, "n"), *rest):
            known.setdefault(force, found.factor * forces.curve(force.action).at(force.at))
    return statics.solve(loads, {force: known[force] for force in statics.releasable(known)})


def curved_pieces(
    loads: Sequence[Load], strengths: Mapping[Member, float]
) -> list[tuple[Member, Piece]]:
    """The lengths on which a hinge may form between the loads."""
    on_member = span_loads(loads)
    return [
        (member, piece)
        for member in strengths
        if not member.is_bar and member.name in on_member
        for piece in simple_moments(member, on_member[member.name]).pieces
        if len(piece.polynomial) > 2
    ]


def peaks_in(response: Response, member: Member, start: float) -> list[tuple[float, float]]:
    piece = next(each for each in response.members[member.name].m.pieces if each.start == start)
    turning = crossings(derivative(piece.polynomial), piece.end - start)
    return [(start + x, piece.at(start + x)) for x in turning]


def search(
    first: Mechanisms, statics: Statics, elastic: Response
) -> tuple[Collapse, Response] | None:
    """Wherever the moment between the sections passes Mp, one more section is put there."""
    structure, loads, strengths = first.structure, first.loads, first.strengths
    pieces, shares = curved_pieces(loads, strengths), (0.0, 0.25, 0.5, 0.75)
    places = [(m, a + share * (b - a)) for m, (a, b, _) in pieces for share in shares]
    extra = [Section(member, at) for member, at in places if at]
    extra += [Section(m, piece.end) for m, piece in pieces if piece.end < m.length]
    for _ in range(_MOST_ROUNDS):
        if not (found := collapse(Mechanisms(structure, loads, strengths, extra), float)):
            return None
        forces = forces_at(found, statics, elastic)
        beyond = [
            Section(member, float(at))
            for member, piece in pieces
            for at, moment in peaks_in(forces, member, piece.start)
            if abs(moment) > strengths[member] * (1 + _SAFE)
            if all(abs(at - s.at) > 1e-7 * member.length for s in extra if s.member is member)
        ]
        if not beyond:
            break
        extra += beyond
    return found and (found, forces)
