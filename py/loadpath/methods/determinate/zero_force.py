"""The bars that can be seen to carry nothing, each with the rule that shows it."""

import math
from collections.abc import Sequence

from loadpath.methods.determinate.truss import Truss
from loadpath.working.figure import Point
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.parts import (
    add_member_label,
    add_members,
    add_node_names,
    add_supports,
)
from loadpath.writeup.figures.placing import blank_figure, inward

_MOST_OPEN_RULES = 8


def write_zero_force_bars(sheet: Sheet, truss: Truss) -> None:
    structure, idle, rules = truss.structure, list[str](), []
    waiting = list(structure.nodes)
    for joint in waiting:
        bars, rule = _inspect(truss, joint, idle)
        if bars:
            rules.append(rule)
            idle += bars
            waiting += [node.name for bar in bars for node in structure.members[bar].ends]
    if not idle:
        return
    for bar in idle:
        truss.bars[bar].known = True
    step = sheet.step("Zero-force members")
    step.outcome = listed(idle, most=6)
    description = f"The truss, in which {listed(idle)} carry no force."
    figure = blank_figure(
        structure, "zero", "Zero-force members", description, "They are marked 0."
    )
    members = structure.members
    add_members(figure, [member for name, member in members.items() if name not in idle])
    add_members(figure, [members[name] for name in idle], "faint")
    add_supports(figure, structure)
    add_node_names(figure, structure)
    for name in idle:
        member = members[name]
        add_member_label(figure, member, "0", (member.sin, -member.cos), "load")
    step.figure(figure)
    part = step.fold("The rule for each") if len(rules) > _MOST_OPEN_RULES else step
    for rule in rules:
        part.say(rule)


def _inspect(truss: Truss, joint: str, idle: Sequence[str]) -> tuple[list[str], str]:
    structure = truss.structure
    meeting = {member.name: inward(member, end) for member, end in structure.meeting[joint]}
    pulls = {bar: pull for bar, pull in meeting.items() if bar not in idle}
    outside = [
        ("the reaction", r.direction[:2]) for r in structure.restraints if r.node.name == joint
    ]
    if load := truss.joint_loads.forces.get(joint):
        outside.append(("the load", (load[0] / math.hypot(*load), load[1] / math.hypot(*load))))
    gone = [bar for bar in meeting if bar in idle]
    opening = f"At {joint}, " + (f"with {listed(gone)} gone, " if gone else "")
    for bar, pull in pulls.items():
        others = [(name, way) for name, way in pulls.items() if name != bar] + outside
        if truss.bars[bar].known or any(
            _in_line(way, pull) or not _in_line(way, others[0][1]) for _, way in others
        ):
            continue
        names = [name for name, _ in others]
        if not names:
            return [bar], f"{opening}nothing is left to balance {bar}, so it is zero."
        if len(names) > 1:
            reason = f"{listed(names)} are in line, and nothing else acts across them"
        elif outside:
            reason = f"{names[0]} is the only other force, and it is not in line"
        else:
            return [bar, *names], (
                f"{opening}only {bar} and {names[0]} meet, out of line and with no load, so both "
                "are zero."
            )
        return [bar], f"{opening}{reason}, so {bar} is zero."
    return [], ""


def _in_line(a: Point, b: Point) -> bool:
    return abs(a[0] * b[1] - a[1] * b[0]) < 1e-9
