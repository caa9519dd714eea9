"""The figure of each stage of the gravity method."""

from collections.abc import Collection, Iterable

from loadpath.mechanics.loads import LineLoad, PointLoad
from loadpath.mechanics.member_forces import Action
from loadpath.mechanics.model import Member, Node, Structure
from loadpath.mechanics.response import Response
from loadpath.methods.gravity.girder import Girder
from loadpath.methods.gravity.layout import Layout, Run, Span
from loadpath.methods.gravity.patterns import Worst
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.figure import DOWN, LEFT, NOWHERE, RIGHT, UP, Figure
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked
from loadpath.writeup.figures.actions import action_figure
from loadpath.writeup.figures.forces import add_loads
from loadpath.writeup.figures.parts import add_members, add_node_names, add_structure
from loadpath.writeup.figures.placing import blank_figure


def hinges_figure(layout: Layout) -> Figure:
    structure = layout.structure
    key = "The moment is zero at each circle."
    description = "The frame with a hinge at each assumed point of inflection."
    figure = blank_figure(structure, "assumed-hinges", "Assumed hinges", description, key)
    add_structure(figure, structure)
    for span in layout.spans:
        for end, inward in enumerate((RIGHT, LEFT)):
            if span.assumed[end]:
                at = span.line.point(span.zeros[end])
                figure.hinge(at, NOWHERE if layout.inflection else inward)
    add_node_names(figure, structure)
    return figure


def girder_figure(sheet: Sheet, girder: Girder, name: str) -> Figure:
    """The suspended span, lifted clear of its stubs. Short stubs are drawn longer than scale."""
    span = girder.span
    length, (left, right) = span.line.length, span.zeros
    description = f"Girder {span.name} cut at its points of zero moment."
    key = "Not to scale. The stubs carry their own part of the load too."
    figure = Figure(name, f"Girder {span.name}", description, "" if span.is_overhang else key)
    figure.arrange(None, 300, 50)
    if span.is_overhang:
        _add_piece(figure, sheet, girder, (0.0, length), (0.0, length), 0.0)
        name = span.line.ends[not left].name
        figure.support((0.0 if left else length, 0.0), "fixed", LEFT if left else RIGHT)
        figure.label((0.0 if left else length, 0.0), name, DOWN, "name")
        figure.dimension((0.0, 0.0), (length, 0.0), "below", sheet.show(length, LENGTH))
        return figure
    drawn = (0.2 * length if left else 0.0, 0.8 * length if right < length else length)
    lift = 0.36 * length if left or right < length else 0.0
    _add_piece(figure, sheet, girder, (left, right), drawn, lift)
    for end, (root, side) in enumerate(((0.0, LEFT), (length, RIGHT))):
        tip, force = drawn[end], girder.hinge_forces[end].value
        figure.hinge((tip, lift))
        if force:
            text, up = sheet.show(abs(worked(force)), FORCE), force > 0
            figure.arrow((tip, lift), UP if up else DOWN, text, 0.55, "reaction", not up)
        figure.label((root, 0.0), span.line.ends[end].name, (side[0], -1.0), "name")
        if tip == root:
            continue
        figure.line([(root, 0.0), (tip, 0.0)])
        figure.support((root, 0.0), "fixed", side)
        if force:
            figure.arrow((tip, 0.0), DOWN if up else UP, "", 0.55, "reaction", not up)
        if moment := girder.hogging[end].value:
            text = sheet.show(abs(worked(moment)), MOMENT)
            figure.couple((root, 0.0), (moment > 0) != bool(end), text, "reaction", UP)
    marks, true = (0.0, *drawn, length), (left, right - left, length - right)
    for low, high, size in zip(marks, marks[1:], true, strict=False):
        if high > low:
            figure.dimension((low, 0.0), (high, 0.0), "below", sheet.show(size, LENGTH))
    return figure


def _add_piece(
    figure: Figure,
    sheet: Sheet,
    girder: Girder,
    true: tuple[float, float],
    drawn: tuple[float, float],
    level: float,
) -> None:
    """The part of the girder between `true`, with its loads, stretched to lie between `drawn`."""
    piece = Member("", Node("l", drawn[0], level), Node("r", drawn[1], level))
    (low, high), loads = true, list[LineLoad | PointLoad]()
    scale = piece.length / (high - low)
    for load in girder.loads:
        if isinstance(load, PointLoad):
            if low <= load.at <= high:
                loads.append(PointLoad(piece, (load.at - low) * scale, fy=load.fy))
        elif (start := max(load.over[0], low)) < (end := min(load.over[1], high)):
            over = ((start - low) * scale, (end - low) * scale)
            loads.append(LineLoad(piece, over, (load.intensity(start), load.intensity(end))))
    add_members(figure, [piece])
    add_loads(figure, sheet, Structure({n.name: n for n in piece.ends}, {"": piece}, {}), loads)


def add_stage_figure(
    step: Step, response: Response, runs: Iterable[Run], action: Action, owner: str
) -> None:
    members = [response.members[member.name] for run in runs for member in run.members]
    if figure := action_figure(step.sheet, response.structure, members, action):
        figure.heading["id"] = f"{owner}-{figure.heading['id']}"
        figure.heading["title"] += f" in the {owner}s"
        step.figure(figure)


def pattern_figure(
    sheet: Sheet, layout: Layout, worst: Worst, live: Collection[Span], place: str
) -> Figure:
    structure = layout.structure
    figure = blank_figure(
        structure,
        f"pattern-{place}",
        f"Live load for the worst {place} column moment",
        "The spans that carry live load, and the column that it bends most.",
        "Dead load stays on. Live load anywhere else would not add to this moment.",
    )
    add_structure(figure, structure)
    for span in live:
        figure.spread(span.nodes[0].point, span.nodes[-1].point, DOWN, (0.7, 0.7), ["live"])
    if worst.run and worst.node:
        add_members(figure, worst.run.members, "member negative")
        foot, top = worst.run.line.ends
        at = worst.run.line.point(worst.run.line.length * (0.7 if worst.node == top else 0.3))
        figure.label(at, sheet.show(worked(worst.size), MOMENT), RIGHT, "value negative", 3)
        add_node_names(figure, structure, [foot, top])
    return figure
