"""The force method: the redundants close the gaps that the loads open in the primary structure."""

from contextlib import nullcontext
from dataclasses import replace
from itertools import combinations_with_replacement

from loadpath.mechanics.loads import Imposed, Load
from loadpath.mechanics.member_forces import Action
from loadpath.mechanics.model import Restraint, Support
from loadpath.mechanics.response import Response
from loadpath.mechanics.statics import Forces
from loadpath.methods.determinate.reactions import write_reactions
from loadpath.methods.energy.work_integrals import Notation, work_product, write_work_product
from loadpath.methods.flexibility.equations import Equations
from loadpath.methods.flexibility.primary import Primary, objection
from loadpath.methods.flexibility.superposition import conclude
from loadpath.problem.units import MOMENT, Dimension
from loadpath.working.expression import settled_sum
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.tables import matrix
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures.actions import action_figure
from loadpath.writeup.summary import reaction_table

__all__ = ["objection", "work"]

SUPERPOSITION = "Each force is its value under the loads, plus each redundant times its unit value."
_MOST_OPEN = 2
# Beyond this many redundants, only the integrals of the first two are written out.
_MOST_WRITTEN = 6


def work(analysis: Analysis) -> Response:
    equations = write_compatibility(primary := Primary(analysis))
    equations.write_solution()
    return conclude(primary, equations.values, "Superposition", SUPERPOSITION)


def write_compatibility(primary: Primary) -> Equations:
    analysis, sheet = primary.analysis, primary.analysis.sheet
    primary.write()
    count = len(primary.units)

    step = sheet.step("The primary structure under the loads")
    forces: list[Load] = [load for load in analysis.loads if not isinstance(load, Imposed)]
    if len(forces) < len(analysis.loads):
        step.say("It is determinate, so settlement, temperature and misfit move it without force.")
    if forces:
        primary.loaded = _work_case(step, primary, primary.loaded, forces, 0)
    elif not analysis.loads:
        step.say("There are no loads, so it carries no force.")
    step = sheet.step("The primary structure under each unit redundant")
    for index, (force, symbol) in enumerate(zip(primary.redundants, primary.symbols, strict=True)):
        title = f"{symbol} = 1"
        part = step.fold(title, index >= _MOST_OPEN)
        if not _has_free_body(primary, index + 1):
            part.figure(primary.figure(f"unit-{index + 1}", title, [], {force: title}))
        case, load = primary.units[index], primary.unit_load(index)
        primary.units[index] = _work_case(part, primary, case, load, index + 1)

    rows = _write_movements(primary)
    movements = [_prescribed(primary, index) for index in range(count)]
    step = sheet.step("Compatibility")
    step.say(
        "At each release, Δ‹i0› + Σ f‹ij› X‹j› is the real movement: "
        + ("that of the support if it settles, and otherwise zero." if any(movements) else "zero.")
        + (f" {analysis.scale.over} cancels." if analysis.scale.over else "")
    )
    equations = Equations(primary, rows, movements)
    equations.write(step)
    return equations


def _has_free_body(primary: Primary, number: int) -> bool:
    """Whether the reactions of this case are worked out in full, with a figure of their own."""
    return primary.has_no_cuts and number <= _MOST_WRITTEN


def _work_case(
    step: Step, primary: Primary, case: Forces, loads: list[Load], number: int
) -> Forces:
    """Where the reactions are worked out on the page, the case goes on from those."""
    structure = primary.structure
    per = step.sheet.under_unit_load(primary.dimensions[number - 1]) if number else nullcontext()
    if _has_free_body(primary, number):
        with per:
            case = primary.with_reactions(case, write_reactions(step, structure, loads))
    elif any(any(reaction) for reaction in case.reactions.values()):
        with per:
            step.table(reaction_table(case, "Reactions, by equilibrium"))
    else:
        step.say("These forces balance each other, so there are no reactions.")
    members = case.members.values()
    actions: list[Action] = ["m"]
    if any(each.member.ea for each in members) or not any(each.m.largest[1] for each in members):
        actions.append("n")
    for action in actions:
        if figure := action_figure(step.sheet, structure, members, action):
            figure.heading["id"] += f"-{number}"
            if number:
                figure.heading["title"] = f"{action}‹{number}›, per unit of X‹{number}›"
            step.figure(figure)
    return case


def _write_movements(primary: Primary) -> list[list[float]]:
    """Each row holds the movement at a release under the loads, then under each unit redundant."""
    analysis, count = primary.analysis, len(primary.units)
    step = analysis.sheet.step("Displacements of the primary structure")
    step.say(
        "By virtual work, Δ‹i0› is the movement along X‹i› under the loads, and f‹ij› is that "
        "under X‹j› = 1."
        + " By Maxwell's theorem f‹ji› = f‹ij›, so each pair is found once." * (count > 1)
        + " The first are written out, and the rest follow alike." * (count > _MOST_WRITTEN)
    )
    cases = [_separated(case) for case in (primary.loaded, *primary.units)]
    rows = [[0.0] * (count + 1) for _ in range(count)]
    pairs = [(i, 0) for i in range(1, count + 1)]
    for i, j in [*pairs, *combinations_with_replacement(range(1, count + 1), 2)]:
        real, virtual = cases[j], cases[i]
        if not j and _prescribed(primary, i - 1):
            virtual = _without_own_reaction(virtual, primary, i - 1)
        if count <= _MOST_WRITTEN or max(i, j) <= _MOST_OPEN:
            symbol = f"{'f' if j else 'Δ'}‹{i}{j}›"
            per = primary.dimensions[j - 1] if j else Dimension()
            dimension = Dimension(-per.force, (primary.dimensions[i - 1] != MOMENT) - per.length)
            part = step.fold(symbol, count > 1 and (i, j) != (1, 0))
            value = write_work_product(
                part, symbol, real, virtual, analysis.scale, dimension, _notation(i, j)
            )
            unit = analysis.scale.unit(dimension, analysis.sheet.units)
            part.title = f"{symbol} = {analysis.sheet.show(value, unit)}"
        else:
            value = work_product(real, virtual)
        rows[i - 1][j] = value
        if j:
            rows[j - 1][i] = value
    step.outcome = listed((fold.title for fold in step.blocks if isinstance(fold, Step)), most=3)
    if count > 1:
        numbers = [str(index + 1) for index in range(count)]
        headings = ["Δ‹i0›", *(f"f‹i,{number}›" for number in numbers)]
        step.table(matrix("Load movements and flexibilities", numbers, headings, rows))
    return rows


def _notation(virtual: int, real: int) -> Notation:
    return Notation(
        lambda force: f"{force.lower() if real else force}‹{real}›",
        lambda force: f"{force.lower()}‹{virtual}›",
        has_units=not real,
    )


def _prescribed(primary: Primary, index: int) -> float:
    force = primary.redundants[index]
    return primary.settled.get(force, 0.0) if isinstance(force, Restraint) else 0.0


def _without_own_reaction(unit: Response, primary: Primary, index: int) -> Response:
    """A released support's own settlement belongs on the right of its equation."""
    force = primary.redundants[index]
    assert isinstance(force, Restraint)
    name = force.node.name
    x, y, m = (
        settled_sum([a, -b]) for a, b in zip(unit.reactions[name], force.direction, strict=True)
    )
    return replace(unit, reactions=unit.reactions | {name: (x, y, m)})


def _separated(case: Forces) -> Response:
    """Each spring as a support of its own: beside a sloping roller, the sum hides its force."""
    supports, reactions = {}, dict(case.reactions)
    for name, support in case.structure.supports.items():
        supports[name] = Support(support.node, support.kind, support.angle)
        for held in support.restraints:
            if stiffness := held.stiffness:
                (x, y, m), size = held.direction, case.restraints[held]
                key = f"{name} ({('along x', 'along y', 'turning')[held.direction.index(1)]})"
                springs = (x * stiffness, y * stiffness, m * stiffness)
                supports[key] = Support(support.node, "spring", springs=springs)
                reactions[key] = (x * size, y * size, m * size)
    return Response(replace(case.structure, supports=supports), case.loads, reactions, case.members)
