"""The structure under the unit load, or under Castigliano's P."""

from collections.abc import Sequence

from loadpath.mechanics.loads import Load, PointLoad
from loadpath.mechanics.model import Structure
from loadpath.mechanics.statics import Redundant, SectionForce
from loadpath.methods.energy.probe import Probe
from loadpath.problem.exact import hypot
from loadpath.working.figure import UP, Figure
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.forces import add_loads
from loadpath.writeup.figures.parts import add_member_label, add_node_names, add_structure
from loadpath.writeup.figures.placing import (
    blank_figure,
    crowding,
    inward,
    member_directions,
    opposite,
)


def probe_figure(
    sheet: Sheet,
    shape: Structure,
    probe: Probe,
    label: str,
    title: str,
    others: Sequence[Load] = (),
    releases: Sequence[Redundant] = (),
) -> Figure:
    description = f"The structure with a load of {label} {probe.placing(sheet)}."
    figure = blank_figure(shape, "probe", title, description)
    add_structure(figure, shape)
    add_loads(figure, sheet, shape, others)
    for load in probe.loads:
        if load.m:
            side = UP
            if isinstance(load, PointLoad) and probe.wanted.node:
                side = inward(load.member, int(load.at > 0))
            figure.couple(load.point, load.m > 0, label, toward=side)
            continue
        size = hypot(load.fx, load.fy)
        direction = (load.fx / size, load.fy / size)
        taken = [] if isinstance(load, PointLoad) else member_directions(shape, load.node.name)
        pulls = crowding(direction, taken) < crowding(opposite(direction), taken) - 0.1
        text = f"{label}/L" if probe.turns else label
        figure.arrow(load.point, direction, text, 1.4 if others else 1, pulls=pulls, priority=4)
    for force in releases:
        if isinstance(force, SectionForce) and force.action == "n":
            add_member_label(figure, force.member, "cut", UP, "load", share=0.3)
    add_node_names(figure, shape)
    return figure
