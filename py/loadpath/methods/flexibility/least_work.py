"""Least work: the strain energy is written in the redundants, and made stationary."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from loadpath.mechanics.freedoms import elongations
from loadpath.mechanics.member_forces import Action, MemberForces, Piece
from loadpath.mechanics.model import Member
from loadpath.mechanics.polynomials import (
    Polynomial,
    integral,
    multiplied,
    shifted,
    trimmed,
    value_at,
)
from loadpath.mechanics.response import Response
from loadpath.methods.flexibility.equations import Equation, Equations, in_redundants
from loadpath.methods.flexibility.primary import Primary, objection
from loadpath.methods.flexibility.superposition import conclude
from loadpath.methods.irregular import rigidity_function
from loadpath.problem.units import FORCE, LENGTH, MOMENT, RIGIDITY
from loadpath.working.expression import (
    Expr,
    Symbols,
    Term,
    Verbatim,
    linear,
    series,
    settled_sum,
)
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis

__all__ = ["objection", "work"]

_RIGIDITIES = {"m": "EI", "n": "AE", "v": "GA‹s›"}
_MOST_OPEN_SEGMENTS = 4
_MOST_OPEN_REDUNDANTS = 2
_MOST_WRITTEN_REDUNDANTS = 9


class Segment(NamedTuple):
    """`parts` holds M or N under the loads, then per unit of each redundant, in x from `start`."""

    member: Member
    action: Action
    start: float
    length: float
    stiffness: float
    parts: list[Polynomial]

    def derivative(self, index: int) -> Equation:
        """This segment's share of ∂U/∂X."""
        products = (multiplied(part, self.parts[index + 1]) for part in self.parts)
        if self.action == "m" and (taper := self.member.special.taper):
            end = self.start + self.length
            return [taper.integral(self.start, end, each) / self.stiffness for each in products]
        return [value_at(integral(each), self.length) / self.stiffness for each in products]


class Link(NamedTuple):
    """A bar or a spring, which has one force. `stretch` is from temperature or misfit."""

    name: str
    flexibility: float
    parts: list[float]
    stretch: float = 0.0

    def derivative(self, index: int) -> Equation:
        rate = self.parts[index + 1]
        constant, *others = (part * rate * self.flexibility for part in self.parts)
        return [settled_sum([constant, self.stretch * rate]), *others]


def work(analysis: Analysis) -> Response:
    primary, sheet = Primary(analysis), analysis.sheet
    primary.write()
    segments, links = list(_segments(primary)), list(_links(primary))
    indices = range(len(primary.symbols))
    _write_reactions(primary)

    step = sheet.step("Strain energy")
    actions = dict.fromkeys(segment.action for segment in segments)
    terms = [f"Σ∫ {action.upper()}² dx / 2{_RIGIDITIES[action]}" for action in actions]
    terms += ["Σ N² L / 2AE"] * bool(links)
    step.say(
        (f"U = {' + '.join(terms)}. " if terms else "")
        + "Write each force in terms of the redundants, and differentiate under the sum. A part "
        "whose force does not depend on them adds nothing, and is left out."
    )
    if shares_of := [f"∫ ({a.upper()}/{_RIGIDITIES[a]}) (∂{a.upper()}/∂X) dx" for a in actions]:
        step.say(f"A segment's share of ∂U/∂X is {listed(shares_of, word='or')}.")
    for segment in segments:
        _write_segment(step, primary, segment, len(segments) > _MOST_OPEN_SEGMENTS)
    rows = []
    for index in indices:
        _write_links(step, primary, links, index)
        shares = [each.derivative(index) for each in segments]
        rows.append(_added(primary, shares + [each.derivative(index) for each in links]))

    step = sheet.step("Least work")
    movements = [
        settled_sum([unit.restraints[held] * moved for held, moved in primary.settled.items()])
        for unit in primary.units
    ]
    step.say(
        "Add up the shares. The supports move, so each ∂U/∂X equals Σ (∂R/∂X) Δ: the movement Δ "
        "of each support along its reaction R, times the rate at which R changes with X."
        if any(movements)
        else "Add up the shares. Nothing gives way at a release, so each ∂U/∂X is zero."
    )
    for index, unit in enumerate(primary.units):
        if movements[index]:
            pairs = [(unit.restraints[r], moved) for r, moved in primary.settled.items() if moved]
            moving = linear((rate, Term("", moved)) for rate, moved in pairs)
            step.equation(f"∂U/∂{primary.symbols[index]}", moving, primary.movement_unit(index))
    equations = Equations(primary, rows, movements)
    equations.write(step)
    equations.write_solution()
    rule = (
        "Put the redundants back into each force. In the tables, 0 marks the part from the "
        "loads, and a small letter the multiple of each redundant."
    )
    return conclude(primary, equations.values, "Substitute the redundants", rule)


def _added(primary: Primary, shares: list[Equation]) -> Equation:
    return [settled_sum([row[i] for row in shares]) for i in range(len(primary.symbols) + 1)]


def _segments(primary: Primary) -> Iterator[Segment]:
    for name, forces in primary.loaded.members.items():
        member = forces.member
        strained: list[tuple[Action, float | None]] = [("m", member.ei), ("n", member.ea)]
        strained.append(("v", member.shear_rigidity))
        for action, stiffness in strained:
            if not stiffness or stiffness == math.inf or _is_link(primary, member):
                continue
            for start, end, loaded in _pieces(forces, action):
                units = [unit.members[name] for unit in primary.units]
                rates = [
                    trimmed([each.curve(action).at(start), each.first[1] * (action == "m")])
                    for each in units
                ]
                if any(rates):
                    yield Segment(member, action, start, end - start, stiffness, [loaded, *rates])


def _pieces(forces: MemberForces, action: Action) -> Iterator[Piece]:
    """They end at the corners of a haunch too."""
    taper = forces.member.special.taper if action == "m" else None
    for start, end, polynomial in forces.curve(action).pieces:
        corners = [x for x in taper.places if start < x < end] if taper else []
        for low, high in pairwise([start, *corners, end]):
            yield Piece(low, high, shifted(polynomial, low - start) if corners else polynomial)


def _is_link(primary: Primary, member: Member) -> bool:
    return member.is_bar and not primary.loaded.members[member.name].loads


def _links(primary: Primary) -> Iterator[Link]:
    structure, cases = primary.analysis.structure, [primary.loaded, *primary.units]
    stretched = elongations(primary.analysis.loads)
    for name, member in structure.members.items():
        parts = [case.members[name].n.at(member.length / 2) for case in cases]
        flexibility = member.length / member.ea if member.ea and _is_link(primary, member) else 0.0
        if any(parts[1:]) and (flexibility or member in stretched):
            yield Link(name, flexibility, parts, stretched.get(member, 0.0))
    for name, member in structure.members.items():
        for end, spring in enumerate(member.special.springs):
            parts = [
                (each.first, each.last)[end][2] for each in (case.members[name] for case in cases)
            ]
            if spring and any(parts[1:]):
                yield Link(f"{name} at {member.ends[end].name}", 1 / spring, parts)
    for held in structure.restraints:
        parts = [case.restraints[held] for case in cases]
        if held.stiffness and any(parts[1:]):
            axis = "xyr"[held.direction.index(1)]
            yield Link(f"k‹{axis}› at {held.node.name}", 1 / held.stiffness, parts)


def _write_reactions(primary: Primary) -> None:
    step = primary.analysis.sheet.step("Reactions in terms of the redundants")
    step.say("Equilibrium of the primary structure gives these. Right, up and ↺ are positive.")
    for name in primary.loaded.reactions:
        for axis, symbol in enumerate((f"R‹{name}x›", f"R‹{name}y›", f"M‹{name}›")):
            parts = [case.reactions[name][axis] for case in (primary.loaded, *primary.units)]
            if any(parts):
                step.function(symbol, in_redundants(primary, parts), MOMENT if axis == 2 else FORCE)


def _write_segment(step: Step, primary: Primary, segment: Segment, shut: bool) -> None:
    sheet, member, bending = step.sheet, segment.member, segment.action == "m"
    force, over = segment.action.upper(), primary.analysis.scale.over
    span = f"{sheet.show(segment.start)} to {sheet.show(segment.start + segment.length, LENGTH)}"
    step = step.fold(f"{force} in {member.name}, {span}", shut)
    rigidity, unit = _RIGIDITIES[segment.action], RIGIDITY if bending else FORCE
    size = (
        f"{sheet.show(segment.stiffness)} {over}" if over else sheet.show(segment.stiffness, unit)
    )
    taper = member.special.taper if bending else None
    origin = f"the point {sheet.show(segment.start, LENGTH)} past " if segment.start else ""
    step.say(
        f"x is measured from {origin}{member.start.name}, and runs from 0 to "
        f"{sheet.show(segment.length, LENGTH)}."
        + (
            f" Its {rigidity} is {size}."
            if (segment.stiffness, over) != (1, rigidity) and not taper
            else ""
        )
    )
    varying = None
    if taper:
        moved = taper._replace(places=tuple(x - segment.start for x in taper.places))
        varying = rigidity_function(member.ei, moved, 0.0, segment.length)
        step.function("EI", varying, f"× {over}" if over else unit)
    terms: list[tuple[float, Expr | None]] = []
    for symbol, part in zip(["", *primary.symbols], segment.parts, strict=True):
        for power, coefficient in enumerate(map(worked, part)):
            x = Verbatim("x") ** power if power > 1 else Verbatim("x") if power else None
            redundant = Verbatim(symbol)
            terms.append((coefficient, (redundant * x if x else redundant) if symbol else x))
    step.function(force, whole := linear(terms), MOMENT if bending else FORCE)
    for index, symbol in enumerate(primary.symbols):
        if rate := segment.parts[index + 1]:
            step.function(f"∂{force}/∂{symbol}", slope := series(map(worked, rate)))
            if len(primary.symbols) <= _MOST_WRITTEN_REDUNDANTS:
                share = in_redundants(primary, segment.derivative(index))
                unit_of_share = primary.movement_unit(index)
                area: Expr = Symbols("∫", whole * slope, "dx")
                if varying:
                    area = Symbols("∫", whole * slope / varying, "dx")
                elif not over or segment.stiffness != 1:
                    area = Symbols(1 / Term("", segment.stiffness), area)
                step.function(f"∂U/∂{symbol}", share, unit_of_share, "this segment's share", area)


def _write_links(step: Step, primary: Primary, links: list[Link], index: int) -> None:
    symbol, over = primary.symbols[index], primary.analysis.scale.over
    stretched = any(link.stretch for link in links)
    if links and not index:
        if any(link.name not in primary.loaded.members for link in links):
            step.say("A spring counts as a bar with 1/k for L/AE, and its force or moment for N.")
        if stretched:
            step.say(
                "A member made longer by e, through heat or misfit, adds e ∂N/∂X. Where its L/AE "
                "is blank, it is axially rigid or its elastic strain is counted above."
            )
    if not (used := [link for link in links if link.parts[index + 1]]):
        return

    columns = [Column("Part"), Column("N", FORCE), Column(f"∂N/∂{symbol}")]
    units = step.sheet.units
    per_force = f"{units.label(LENGTH)}/{units.label(FORCE)}"
    columns.append(Column("L/AE", f"× 1/{over}" if over else per_force))
    columns += [Column("e", LENGTH)] * stretched
    product = f"(NL/AE + e) ∂N/∂{symbol}" if stretched else f"N (∂N/∂{symbol}) L/AE"
    columns.append(Column(product, primary.movement_unit(index)))
    rows: list[list[Cell]] = [
        [
            link.name,
            in_redundants(primary, link.parts),
            link.parts[index + 1],
            link.flexibility or None,
            *[link.stretch or None] * stretched,
            in_redundants(primary, link.derivative(index)),
        ]
        for link in used
    ]
    whole = in_redundants(primary, _added(primary, [link.derivative(index) for link in used]))
    caption = f"Shares of ∂U/∂{symbol}"
    part = step.fold(caption) if index >= _MOST_OPEN_REDUNDANTS else step
    part.table(Table(caption, columns, rows, ["Σ", *[None] * (len(columns) - 2), whole]))
