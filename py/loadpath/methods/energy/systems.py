"""The forces of the real system and of the unit load, found by statics and drawn."""

from collections.abc import Sequence
from dataclasses import replace

from loadpath.mechanics.loads import Imposed, Load, span_loads
from loadpath.mechanics.member_forces import Action, MemberForces
from loadpath.mechanics.model import Structure
from loadpath.mechanics.response import Response
from loadpath.mechanics.statics import Redundant, SectionForce
from loadpath.methods.determinate.assembly import Assembly
from loadpath.methods.determinate.joint_loads import JointLoads, gathered
from loadpath.methods.determinate.reactions import write_reactions
from loadpath.methods.energy.probe import Probe
from loadpath.methods.joint_equilibrium import solve_joints
from loadpath.working.figure import Figure
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures.actions import action_figure
from loadpath.writeup.summary import reaction_table, write_force_tables


def unit_system(analysis: Analysis, probe: Probe, releases: list[Redundant]) -> Response:
    """The forces from a unit load, with those redundants released."""
    return analysis.statics.solve(probe.loads, dict.fromkeys(releases, 0.0))


def write_real_system(analysis: Analysis, title: str) -> Response:
    step = analysis.sheet.step(title)
    if analysis.stability.static:
        real = replace(analysis.exact, displacements=None)
        step.say(
            "The structure is indeterminate, so its real forces must be found first. These come "
            "from the stiffness method."
        )
        step.table(reaction_table(real))
        write_force_tables(step.fold("Member forces"), real)
    else:
        if any(isinstance(load, Imposed) for load in analysis.loads):
            step.say(
                "The structure is determinate, so temperature, misfit and support movement cause "
                "no force."
            )
        real = work_statics(step, analysis, analysis.loads)
    return real


def work_statics(step: Step, analysis: Analysis, loads: Sequence[Load]) -> Response:
    """The forces in a determinate structure, from the reactions and joints that are written."""
    structure = analysis.structure
    forces: list[Load] = [load for load in loads if not isinstance(load, Imposed)]
    if not forces:
        return analysis.statics.solve(loads)
    assembly = write_reactions(step.fold("Reactions", shut=structure.is_truss), structure, forces)
    found, reactions = assembly.found_reactions(), assembly.reaction_triples()
    if any(map(any, reactions.values())):
        with step.aside():
            step.table(reaction_table(Response(structure, loads, reactions, {})))
    else:
        step.say("The loads balance each other, so there are no reactions.")
    if structure.is_truss:
        found |= _work_joints(step.fold("Bar forces, joint by joint"), assembly)
    return analysis.statics.carry_on(loads, found)


def _work_joints(step: Step, assembly: Assembly) -> dict[Redundant, float]:
    structure = assembly.structure
    if span_loads(assembly.loads):
        step.say("A load along a bar is shared between its joints, as on a simple span.")
    at_joints = JointLoads(structure, assembly.loads)
    reactions = [(name, (x, y)) for name, (x, y, _) in assembly.reaction_triples().items()]
    found = solve_joints(step, structure, gathered([*at_joints.forces.items(), *reactions]), {})
    if left := [name for name in structure.members if name not in found]:
        step.say(f"No single joint gives {listed(left)}: solve the joints' equations together.")
    bars = (at_joints.member(structure.members[name], force) for name, force in found.items())
    return {SectionForce(bar.member, 0.0, "n"): bar.n.at(0.0) for bar in bars}


def draw_side_by_side(step: Step, real: Response, virtual: Response, shape: Structure) -> None:
    """Each real diagram, and next to it the virtual one that it is multiplied by."""
    both = (
        diagrams(step.sheet, real, real.structure, "real"),
        diagrams(step.sheet, virtual, shape, "virtual"),
    )
    for action in "mvn":
        for drawn in both:
            if action in drawn:
                step.figure(drawn[action])


def diagrams(sheet: Sheet, system: Response, shape: Structure, name: str) -> dict[str, Figure]:
    """Those that do work. `name` is real or virtual, and `shape` is the structure to draw."""
    members = system.members.values()
    strained: dict[Action, bool] = {
        "m": True,
        "v": any(forces.member.shear_rigidity for forces in members),
        "n": any(forces.member.ea for forces in members),
    }
    redrawn = [
        MemberForces(shape.members[f.member.name], f.loads, f.first, f.n.noise) for f in members
    ]
    figures: dict[str, Figure] = {}
    for action, counts in strained.items():
        if counts and (figure := action_figure(sheet, shape, redrawn, action)):
            heading, symbol = figure.heading, action.upper() if name == "real" else action
            words, _, unit = heading["title"].partition(" (")
            heading["id"] = f"{name}-{heading['id']}"
            heading["title"] = f"{name.capitalize()} {words.lower()} {symbol}"
            heading["title"] += f" ({unit}" * (name == "real")
            figures[action] = figure
    return figures
