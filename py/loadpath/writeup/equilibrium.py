"""The closing check of every method: the whole structure, and every joint, is in equilibrium."""

from loadpath.mechanics.loads import NodeLoad, PointLoad, resultant
from loadpath.mechanics.response import Response
from loadpath.problem.exact import untraced
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.expression import Expr, Term, total
from loadpath.working.numbers import rank
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked

_LONGEST_WRITTEN_SUM = 12


def check_equilibrium(sheet: Sheet, response: Response, tolerance: float = 1e-7) -> None:
    """`tolerance` is a share of the largest force; an iterative method needs a wider one."""
    structure = response.structure
    pivot = structure.nodes[next(iter(structure.supports))]
    loads = [resultant(load, pivot.point) for load in response.loads]
    reactions = [
        resultant(NodeLoad(structure.nodes[name], *reaction), pivot.point)
        for name, reaction in response.reactions.items()
    ]
    joints, force = _joint_imbalance(response)
    for fx, fy, moment in loads + reactions:
        force = max(force, abs(fx), abs(fy), abs(moment) / structure.size)

    step = sheet.step("Equilibrium check", extra=True)
    step.say("Loads first, then reactions. Right, up and anticlockwise are positive.")
    balanced = True
    for axis, symbol in enumerate(("ΣF‹x›", "ΣF‹y›", f"ΣM‹{pivot.name}›")):
        size = force * (structure.size if axis == 2 else 1)
        groups = [
            [mark(row[axis]) for row in rows if abs(row[axis]) > 1e-11 * size]
            for rows, mark in ((loads, untraced), (reactions, worked))
        ]
        parts = groups[0] + groups[1]
        if len(parts) > _LONGEST_WRITTEN_SUM:
            parts = [part for group in groups if (part := total(group).value)]
        written: Expr = total(parts)
        balanced &= abs(written.value) <= tolerance * size
        if abs(written.value) <= 1e-8 * size:
            written.value = 0.0
        step.equation(
            symbol,
            written if len(parts) > 1 else Term("", written.value),
            MOMENT if axis == 2 else FORCE,
        )
    sheet.verify("Overall equilibrium", balanced, "ΣF‹x›, ΣF‹y› and ΣM of the loads and reactions")
    sheet.verify(
        "Joint equilibrium",
        joints <= tolerance * force,
        f"forces and moments at each of the {len(structure.nodes) - len(structure.ties)} joints",
    )


def check_joints(sheet: Sheet, response: Response) -> None:
    """For forces that balance in the deflected shape, whose moments do not as it is drawn."""
    net, force = _net_on_joints(response)
    for load in response.loads:
        if isinstance(load, PointLoad) and load.at in (0, load.member.length):
            joint = net[load.member.ends[load.at > 0].name]
            joint[:] = [a + b for a, b in zip(joint, (load.fx, load.fy, load.m), strict=True)]
    size = response.structure.size
    worst = max(max(abs(x), abs(y), abs(m) / size) for x, y, m in net.values())
    sheet.verify("Joint equilibrium", worst <= 1e-6 * force, "forces and moments at each joint")


def check_vertical_equilibrium(sheet: Sheet, response: Response) -> None:
    """For a method that balances vertical forces and joint moments, but not horizontal forces."""
    structure = response.structure
    net, force = _net_on_joints(response)
    loads = total(resultant(load, (0, 0))[1] for load in response.loads).value
    reactions = [worked(fy) for _, fy, _ in response.reactions.values() if fy]
    if len(reactions) > _LONGEST_WRITTEN_SUM:
        reactions = [total(reactions).value]
    slack = 1e-7 * max(force, abs(loads))

    step = sheet.step("Equilibrium check", extra=True)
    step.say("The whole load first, then the reactions. Up is positive.")
    left_over = step.equation("ΣF‹y›", total([loads, *reactions]), FORCE).value
    sheet.verify(
        "Vertical equilibrium", abs(left_over) <= slack, "ΣF‹y› of the loads and reactions"
    )
    sheet.verify(
        "Joint equilibrium, vertical and turning",
        all(max(abs(y), abs(m) / structure.size) <= slack for _, y, m in net.values()),
        f"ΣF‹y› and ΣM at each of the {len(structure.nodes)} joints",
    )
    worst = max(net, key=lambda name: rank(abs(net[name][0])))
    if abs(net[worst][0]) > slack:
        sideways = total(fx for fx, _, _ in response.reactions.values()).value
        step.say(
            "Horizontal forces are not balanced by this method. The column moments imply shears, "
            "which girders with no axial force cannot hold: up to "
            f"{sheet.show(worked(abs(net[worst][0])), FORCE)} is left over, at {worst}. "
            + (
                f"The horizontal reactions add up to {sheet.show(worked(sideways), FORCE)}, not "
                "zero. "
                if abs(sideways) > slack
                else ""
            )
            + "Treat column shears and horizontal reactions as rough."
        )


def _joint_imbalance(response: Response) -> tuple[float, float]:
    """The worst net force on a joint, and the largest force; moments are over the model's size."""
    net, largest = _net_on_joints(response)
    size = response.structure.size
    return max(max(abs(x), abs(y), abs(m) / size) for x, y, m in net.values()), largest


def _net_on_joints(response: Response) -> tuple[dict[str, list[float]], float]:
    structure, largest = response.structure, 0.0
    net = {name: list(response.reactions.get(name, (0.0, 0.0, 0.0))) for name in structure.nodes}
    for load in response.loads:
        if isinstance(load, NodeLoad):
            for axis, part in enumerate((load.fx, load.fy, load.m)):
                net[load.node.name][axis] += part
    for forces in response.members.values():
        for end, node in enumerate(forces.member.ends):
            (fx, fy, m), joint = forces.global_end_force(end), net[node.name]
            joint[0] -= fx
            joint[1] -= fy
            joint[2] -= m
            largest = max(largest, abs(fx), abs(fy), abs(m) / structure.size)
    for own, shared in structure.ties.items():
        for axis in (0, 1):
            net[shared][axis] += net[own][axis]
            net[own][axis] = 0.0
    return net, largest
