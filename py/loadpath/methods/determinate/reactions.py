"""The reactions of a determinate structure, found from free bodies, one unknown at a time."""

from collections.abc import Sequence

from loadpath.mechanics.loads import Load
from loadpath.mechanics.model import Structure
from loadpath.methods.determinate.assembly import Assembly
from loadpath.methods.determinate.drawing import write_moves
from loadpath.methods.determinate.free_body import (
    Equation,
    Force,
    FreeBody,
    Move,
    needed,
    solve_one,
    solve_together,
)
from loadpath.working.figure import RIGHT, UP
from loadpath.working.prose import listed
from loadpath.working.sheet import Step

_MOST_UNKNOWNS = 7
_MOST_GROUPED_PARTS = 24


def write_reactions(step: Step | None, structure: Structure, loads: Sequence[Load]) -> Assembly:
    """For a stable, determinate structure. With no `step`, nothing is written."""
    assembly = Assembly(structure, loads, {})
    find_reactions(step, assembly)
    return assembly


def find_reactions(step: Step | None, assembly: Assembly) -> None:
    level = _settle_level_beam(assembly)
    moves = plan(assembly, list(assembly.reactions.values()), merged=True)
    if step:
        step.say("Right, up and anticlockwise are positive." + level)
        assembly.resultants.write(step)
        explain(step, moves)
        write_moves(step, moves)


def explain(step: Step, moves: Sequence[Move]) -> None:
    forces = [a.force for move in moves for e in move.equations for a in e.body.actions]
    if any(force.kind == "hinge" for force in forces):
        step.say(
            "A hinge carries no moment. Take the structure apart there: the hinge's force H acts "
            "equally and oppositely on the two sides."
        )
    if any(force.kind == "release" for force in forces):
        step.say(
            "Take the structure apart at each release. The released force is zero there. The "
            "others act equally and oppositely on the two sides, in the member's own signs."
        )
    if links := dict.fromkeys(force.symbol for force in forces if force.kind == "bar"):
        step.say(
            "A member that is pinned at both ends and unloaded between them pulls or pushes along "
            f"its own line: {listed(links, 6)}, positive in tension."
        )
    if any(force.kind == "cut" for force in forces):
        step.say("Cut where a force is given. N, V and M there are in the member's own signs.")


def plan(assembly: Assembly, wanted: Sequence[Force], merged: bool) -> list[Move]:
    """Solve for the wanted forces, and return the moves that it took."""
    parts = assembly.parts(merged)
    singles = [assembly.body(part) for part in parts]
    groups = assembly.sides(parts) if 2 < len(parts) <= _MOST_GROUPED_PARTS else []
    whole = [assembly.body(list(assembly.actions))] if len(parts) > 1 else []
    bodies = [*whole, *singles, *map(assembly.body, groups)]
    moves: list[Move] = []
    while not all(force.known for force in wanted):
        bodies = [body for body in bodies if body.unknown]
        within_reach = [body for body in bodies if len(body.unknown) <= _MOST_UNKNOWNS]
        # A body with three unknowns or fewer can be finished, so those come first.
        for body in sorted(within_reach, key=lambda body: len(body.unknown) > 3):
            if found := _one_by_one(body, wanted):
                if not moves and body not in whole:
                    # Once it is apart, each part passes its hinge forces on to the next.
                    bodies.sort(key=lambda body: body not in singles)
                moves += found
                break
        else:
            if move := _pair(within_reach) or _together(singles):
                moves.append(move)
            elif merged:
                # Two rigid bodies that share a pin can hide a force; their members cannot.
                moves += plan(assembly, wanted, merged=False)
            else:
                moves.append(all_together(singles))
    return needed(moves, wanted)


def all_together(bodies: Sequence[FreeBody]) -> Move:
    if move := _together(bodies):
        return move
    raise ValueError("equilibrium alone does not fix the forces")


def _together(bodies: Sequence[FreeBody]) -> Move | None:
    equations = [
        equation
        for body in bodies
        if body.unknown
        for equation in (
            Equation(body, along=RIGHT),
            Equation(body, along=UP),
            Equation(body, body.unknown[0].at),
        )
    ]
    return solve_together(equations)


def _one_by_one(body: FreeBody, wanted: Sequence[Force]) -> list[Move]:
    moves = []
    while options := [e for e in body.equations() if len(e.unknown) == 1]:
        moves.append(solve_one(min(options, key=lambda e: e.unknown.keys().isdisjoint(wanted))))
    return moves


def _pair(bodies: Sequence[FreeBody]) -> Move | None:
    """Two equations in the same two unknowns, as for a three-hinged frame with uneven feet."""
    seen: dict[frozenset[Force], Equation] = {}
    for equation in (e for body in bodies for e in body.equations() if len(e.unknown) == 2):
        first = seen.setdefault(frozenset(equation.unknown), equation)
        if first.body is not equation.body and (move := solve_together([first, equation])):
            return move
    return None


def _settle_level_beam(assembly: Assembly) -> str:
    """Where nothing acts along a beam, say so once rather than at every hinge."""
    along = [a for actions in assembly.actions.values() for a in actions if a.direction[0]]
    held = [acting.force for acting in along if acting.force.kind == "reaction"]
    if (
        not assembly.structure.is_beam
        or len(held) != 1
        or any(acting.force.known or acting.direction[1] for acting in along)
    ):
        return ""
    for acting in along:
        acting.force.known = True
    return f" Nothing acts along the beam, so {held[0].symbol} = 0."
