"""The method of sections: for each named bar, the cut and the equation that give it soonest."""

import math
from collections.abc import Collection
from functools import cache

from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import Member
from loadpath.mechanics.response import Response
from loadpath.methods.determinate.drawing import write_moves
from loadpath.methods.determinate.free_body import (
    Equation,
    Force,
    FreeBody,
    Move,
    needed,
    solve_one,
)
from loadpath.methods.determinate.known import conclude
from loadpath.methods.determinate.reactions import all_together, find_reactions
from loadpath.methods.determinate.truss import Truss, truss_objection
from loadpath.methods.find import wanted_bars
from loadpath.methods.joint_equilibrium import force_text
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet
from loadpath.writeup.analysis import Analysis

objection = truss_objection


def work(analysis: Analysis) -> Response:
    sheet, wanted = analysis.sheet, wanted_bars(analysis)
    truss = Truss(analysis)
    find_reactions(sheet.step("Reactions"), truss.assembly)

    forces = [truss.bars[bar.name] for bar in wanted]
    moves: list[Move] = []
    # In the truss's own order, so that the order of picking changes nothing.
    in_order = [bar for bar in truss.structure.members.values() if bar in wanted]
    for bar in sorted(in_order, key=lambda bar: not _is_direct(truss, bar)):
        used = {equation.body for move in moves for equation in move.equations}
        moves += route(truss, bar, forces, used)
    step = sheet.step("Sections")
    step.say(
        "Cut the truss in two and keep the side with fewer forces. Take each cut bar as in "
        "tension, and resolve it at its joint. Take moments where the other cut bars meet, or "
        "resolve across them if they are parallel. Right, up and anticlockwise are positive."
        if moves
        else "No cut is needed: the named bars are known already."
    )
    if extra := [
        f.symbol for move in moves if len(move.found) == 1 for f in move.found if f not in forces
    ]:
        step.say(f"No one cut gives every named bar, so find {listed(extra)} on the way.")
    if any(not e.body.is_section for move in moves for e in move.equations):
        step.say("Where no section is as quick, cut round a joint.")
    write_moves(step, _grouped(moves))

    members = analysis.statics.solve(analysis.loads, truss.known).members
    if len(truss.found) < len(members):
        step.say("The diagram also gives the other bars, from the equilibrium of every joint.")
    members |= truss.joint_loads.members(truss.found)
    sheet.answer = (
        f"{listed((_bar_text(sheet, members[bar.name]) for bar in wanted), len(wanted))}."
    )
    response = Response(truss.structure, analysis.loads, truss.assembly.reaction_triples(), members)
    return conclude(analysis, response, truss.known)


def _bar_text(sheet: Sheet, forces: MemberForces) -> str:
    name, least, greatest = forces.member.name, forces.n.least[1], forces.n.greatest[1]
    if math.isclose(least, greatest):
        return f"{name} = {force_text(sheet, least, name)}"
    return (
        f"{name} varies from {force_text(sheet, least, name)} to "
        f"{force_text(sheet, greatest, name)}"
    )


def _is_direct(truss: Truss, bar: Member) -> bool:
    force = truss.bars[bar.name]
    bodies = (b for b in truss.sections_near(bar) if any(a.force is force for a in b.actions))
    return any(force in e.unknown for body in bodies for e in truss.single_unknowns(body))


def route(
    truss: Truss, bar: Member, wanted: Collection[Force], used: Collection[FreeBody]
) -> list[Move]:
    """Find all that one equation can give, round after round, until the bar is among it."""
    target, bodies = truss.bars[bar.name], truss.sections_near(bar) + truss.joints
    moves: list[Move] = []
    effort: dict[Force, int] = {}

    @cache
    def plainness(equation: Equation) -> tuple[Collection[Force], tuple[int, ...]]:
        body = equation.body
        cut = [acting for acting in body.actions if acting.far]
        bars = equation.row(cut)
        return bars, (
            not body.is_section,
            body not in used,
            len(bars),
            len(cut),
            -sum(acting.force in wanted for acting in cut),
            len(body.actions),
        )

    def merit(equation: Equation) -> tuple[int, ...]:
        bars, rank = plainness(equation)
        return sum(effort.get(force, 0) for force in bars), *rank

    while not target.known:
        options: dict[Force, list[Equation]] = {}
        for equation in (e for body in bodies for e in truss.single_unknowns(body)):
            options.setdefault(next(iter(equation.unknown)), []).append(equation)
        best = {force: min(equations, key=merit) for force, equations in options.items()}
        effort |= {force: 1 + merit(equation)[0] for force, equation in best.items()}
        moves += map(solve_one, best.values()) if best else [all_together(truss.joints)]
    return needed(moves, [target])


def _grouped(moves: list[Move]) -> list[Move]:
    """Each move joins the last one on its cut, unless it needs something found since."""
    ordered: list[Move] = []
    for move in moves:
        at, uses = len(ordered), move.uses
        for index in reversed(range(len(ordered))):
            if ordered[index].equations[0].body is move.equations[0].body:
                at = index + 1
                break
            if uses.intersection(ordered[index].found):
                break
        ordered.insert(at, move)
    return ordered
