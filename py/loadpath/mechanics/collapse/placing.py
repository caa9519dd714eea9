"""The sections of the working: one under each spread load, just where its moment peaks."""

from collections.abc import Sequence
from typing import NamedTuple

from loadpath.mechanics.collapse.limit import Collapse, curved_pieces, peaks_in
from loadpath.mechanics.collapse.mechanisms import Mechanisms, Section, work_of
from loadpath.mechanics.constraints import CONSTANT, Row
from loadpath.mechanics.member_forces import Piece
from loadpath.mechanics.polynomials import added, crossings, derivative, multiplied, trimmed
from loadpath.mechanics.response import Response
from loadpath.mechanics.similarity import proportions
from loadpath.problem.exact import applied

_ON_IT = 1e-6
_FINEST_SHARE = 64


class Travelling(NamedTuple):
    """For a hinge that turns by 1, the two works in its distance x past `piece.start`."""

    section: Section
    piece: Piece
    internal: list[float]
    external: list[float]

    @property
    def slope(self) -> list[float]:
        """The load factor is least where this is zero."""
        first = multiplied(derivative(self.internal), self.external)
        return trimmed(added(first, multiplied(self.internal, derivative(self.external)), -1))


def sections_under_spread_loads(
    found: Collapse, forces: Response
) -> tuple[list[Section], list[Section]]:
    """Those that are hinges, and the rest."""
    mechanisms, hinges, rest = found.mechanisms, list[Section](), list[Section]()
    ratios = proportions(mechanisms.structure, mechanisms.loads, mechanisms.strengths)
    for member, (start, end, _) in curved_pieces(mechanisms.loads, mechanisms.strengths):
        turned = [s for s in found.hinges if s.member is member and s.is_inside]
        peaks = peaks_in(forces, member, start)
        for at, moment in peaks:
            share = float(at - start) / float(end - start)
            is_hinge = abs(moment) > mechanisms.strengths[member] * (1 - _ON_IT)
            if is_hinge and any(abs(s.at - at) < 1e-3 * member.length for s in turned):
                hinges.append(
                    Section(member, start + applied(lambda *_, s=share: s, *ratios) * (end - start))
                )
            else:
                share = min(max(round(share * _FINEST_SHARE), 1), _FINEST_SHARE - 1) / _FINEST_SHARE
                rest.append(
                    Section(member, start + (end - start) * (share * _FINEST_SHARE) / _FINEST_SHARE)
                )
        rest += [Section(member, (start + end) / 2)] * (not peaks)
        # A stretch of even moment, beside the load, may hold the hinge.
        rest += [s for s in turned if s.at in (start, end)]
    return hinges, rest


def movement_of(mechanisms: Mechanisms, hinges: Sequence[Section]) -> Row | None:
    """The one in which only these sections turn, the first of them by 1."""
    system, count = mechanisms.allowed(), mechanisms.freedoms.count + len(mechanisms.kinks)
    for section, row in zip(mechanisms.sections, mechanisms.turns, strict=True):
        if section not in hinges:
            system.add(row)
    if not system.add(mechanisms.turn(hinges[0]) | {CONSTANT: -1.0}) or system.rank < count:
        return None
    moved = {index: system.expression(index).get(CONSTANT, 0.0) for index in range(count)}
    return {index: part for index, part in moved.items() if part}


def travelling(found: Collapse, section: Section) -> Travelling | None:
    """Every other rotation is straight in x, so two trial places give the works for them all."""
    old, member = found.mechanisms, section.member
    piece = next(
        p
        for m, p in curved_pieces(old.loads, old.strengths)
        if m is member and p.start < section.at < p.end
    )
    others = [each for each in found.hinges if each != section]
    sign, length, works = 1 if found.hinges[section] > 0 else -1, piece.end - piece.start, []
    for x in (length / 3, 2 * length / 3):
        trial = Section(member, piece.start + x)
        extra = [trial, *(each for each in others if each.is_inside)]
        mechanisms = Mechanisms(old.structure, old.loads, old.strengths, extra)
        if not (movement := movement_of(mechanisms, [trial, *others])):
            return None
        turns = mechanisms.turning(movement)
        senses = {each: 1 if found.hinges.get(each, sign) > 0 else -1 for each in turns}
        internal = sum(senses[each] * turns[each] * old.strengths[each.member] for each in turns)
        works.append(
            (sign * internal, sign * (work_of(mechanisms.work, movement) - piece.at(trial.at)))
        )
    internal_line, external_line = (
        added([2 * near, -3 * near / length], [-far, 3 * far / length])
        for near, far in zip(*works, strict=True)
    )
    return Travelling(
        section, piece, trimmed(internal_line), added(external_line, piece.polynomial, sign)
    )


def best_place(moving: Travelling) -> float:
    start, end, _ = moving.piece
    places = [start + x for x in crossings(moving.slope, end - start)]
    return min(places, key=lambda at: abs(at - moving.section.at), default=moving.section.at)
