"""The method of joints, with a section or simultaneous equations where no joint will do."""

from loadpath.mechanics.response import Response
from loadpath.methods.determinate.drawing import write_moves
from loadpath.methods.determinate.free_body import Move, solve_one
from loadpath.methods.determinate.joint_loads import gathered
from loadpath.methods.determinate.known import conclude
from loadpath.methods.determinate.reactions import all_together, find_reactions, plan
from loadpath.methods.determinate.truss import Truss, truss_objection
from loadpath.methods.determinate.zero_force import write_zero_force_bars
from loadpath.methods.joint_equilibrium import joint_order, solve_joints
from loadpath.working.sheet import Sheet, Step
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.summary import write_force_tables

objection = truss_objection


def work(analysis: Analysis) -> Response:
    sheet, truss = analysis.sheet, Truss(analysis)
    if _is_cantilever(truss):
        _from_the_free_end(sheet, truss)
    else:
        _from_the_reactions(sheet, truss)
    reactions, members = truss.assembly.reaction_triples(), truss.joint_loads.members(truss.found)
    response = Response(analysis.structure, analysis.loads, reactions, members)
    write_force_tables(sheet.step("Bar forces", extra=True), response)
    return conclude(analysis, response, truss.known)


def _is_cantilever(truss: Truss) -> bool:
    """Whether the free joints give every bar but those that run from support to support."""
    structure, supports = truss.structure, truss.structure.supports
    solved = {bar for visit in joint_order(structure, truss.found, supports) for bar in visit.bars}
    left = [m for name, m in structure.members.items() if name not in solved | {*truss.found}]
    between = all(node.name in supports for member in left for node in member.ends)
    return bool(solved) and between and (not left or len(solved) > 2)


def _from_the_free_end(sheet: Sheet, truss: Truss) -> None:
    write_zero_force_bars(sheet, truss)
    assembly, step = truss.assembly, sheet.step("Joints")
    step.say("The joints can be solved from the free end, so the reactions are left until last.")
    loads, supports = truss.joint_loads.forces, truss.structure.supports
    _record(truss, solve_joints(step, truss.structure, loads, truss.found, supports))
    wanted = [*assembly.reactions.values(), *truss.bars.values()]
    step = sheet.step("Reactions")
    step.say("Right, up and anticlockwise are positive.")
    write_moves(step, plan(assembly, wanted, merged=False))


def _from_the_reactions(sheet: Sheet, truss: Truss) -> None:
    find_reactions(sheet.step("Reactions"), truss.assembly)
    write_zero_force_bars(sheet, truss)
    reactions = [(name, (x, y)) for name, (x, y, _) in truss.assembly.reaction_triples().items()]
    loads = gathered([*truss.joint_loads.forces.items(), *reactions])
    if len(truss.found) == len(truss.bars):
        return
    step, explained = sheet.step("Joints"), False
    while True:
        before = truss.found
        _record(truss, solve_joints(step, truss.structure, loads, before, explained=explained))
        explained |= truss.found != before
        if len(truss.found) == len(truss.bars):
            return
        write_moves(step, [_way_round(step, truss)])


def _way_round(step: Step, truss: Truss) -> Move:
    stuck = "Every joint that is left has too many unknowns"
    for member, force in truss.assembly.links.items():
        if force.known:
            continue
        for body in sorted(truss.sections_near(member), key=lambda body: len(body.unknown)):
            if equations := truss.single_unknowns(body):
                step.say(f"{stuck}, so take a section. Anticlockwise is positive.")
                return solve_one(equations[0])
    step.say(f"{stuck}, and no section helps.")
    return all_together(truss.joints)


def _record(truss: Truss, forces: dict[str, float]) -> None:
    for name, value in forces.items():
        truss.bars[name].value, truss.bars[name].known = value, True
