"""The bridge, the girder's free body and diagrams, and the truss's bar forces."""

from loadpath.calculators.bridges.cable.backstays import add_backstay
from loadpath.calculators.bridges.cable.figures import add_chord, add_hung_loads, add_sag, profile
from loadpath.calculators.bridges.deck import Deck, Direct
from loadpath.calculators.bridges.drawing import aligned_figure, line_figure
from loadpath.calculators.bridges.suspension.bridge import Bridge
from loadpath.calculators.bridges.suspension.truss import Truss
from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.model import Node, Structure
from loadpath.problem.units import FORCE, LINE_LOAD, MOMENT
from loadpath.working.figure import DOWN, UP, Figure
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.curves import add_diagram
from loadpath.writeup.figures.parts import add_members, add_node_names
from loadpath.writeup.simple_span import SimpleSpan

_CLOSE_HANGERS = 24


def deck_of(bridge: Bridge) -> Deck:
    beam = bridge.cable.beam.member
    nodes = [beam.start, *([Node("C", bridge.hinge, 0.0)] if bridge.hinge else []), beam.end]
    structure = Structure({node.name: node for node in nodes}, {beam.name: beam}, {})
    return Deck(structure, nodes, 1, [Direct(0.0, bridge.span, beam, True)])


def sketch(sheet: Sheet, bridge: Bridge, loads: SimpleSpan, truss: Truss | None) -> Figure:
    span, cable = bridge.span, bridge.cable
    description = "A girder hung from a cable between two towers."
    figure = Figure("sketch", "The bridge", description)
    # Spread loads are drawn on the girder, and need room below the cable.
    clear = (0.2 if loads.spreads else 0.06) * span
    base = (truss.depth if truss else 0.0) + clear - cable.height.least[1]
    tops = {n.x: n.y for n in truss.structure.nodes.values() if n.y} if truss else {}
    close = [span * i / _CLOSE_HANGERS for i in range(1, _CLOSE_HANGERS)]
    for x in bridge.panel_points[1:-1] or close:
        figure.line([(x, tops.get(x, 0.0)), (x, base + cable.height.at(x))], "thin")
    figure.line(profile(cable, base), "bar")
    add_chord(figure, cable, base)
    add_sag(figure, sheet, cable, span / 2, base)
    if truss:
        add_members(figure, truss.structure.members.values(), "fine")
        figure.segments([(bar.start.point, bar.end.point) for bar in truss.wanted], "wanted")
    else:
        figure.line([(0, 0), (span, 0)])
    for end, top in enumerate([(0.0, base), (span, base + bridge.rise)]):
        outward = 1 if end else -1
        figure.line([(top[0], 0), top])
        figure.support((top[0], 0), "roller" if end else "pin")
        figure.label((top[0], 0), "AB"[end], (0.7 * outward, 0.7), "name", 3)
        if stay := next((stay for stay in bridge.stays if stay.end == end), None):
            add_backstay(figure, sheet, stay._replace(anchor=None), top, top[1], 0.25 * span)
        else:
            figure.line([top, anchor := (top[0] + outward * 0.14 * span, 0.0)], "bar")
            figure.support(anchor, "pin")
    if bridge.hinge:
        figure.hinge((bridge.hinge, 0))
        figure.label((bridge.hinge, 0), "C", DOWN, "name", 3)
    if loads.spreads or (truss and truss.loaded_on_top):
        loads.add_loads(figure, sheet, truss.depth if truss and truss.loaded_on_top else 0.0)
    else:
        add_hung_loads(figure, sheet, loads, lambda _: 0.0)
    loads.add_dimensions(figure, sheet, 0.0, [bridge.hinge] if bridge.hinge else [])
    return figure


def free_body(
    sheet: Sheet, bridge: Bridge, loads: SimpleSpan, girder: SimpleSpan, hanger: float
) -> Figure:
    size = sheet.show(abs(hanger), FORCE if bridge.panels else LINE_LOAD)
    key = f"{'Each hanger pulls' if bridge.panels else 'The hangers pull'} with {size}."
    figure = Figure("girder", "The girder's free body", "The loads, hangers and reactions.", key)
    figure.line([(0, 0), (bridge.span, 0)])
    loads.add_loads(figure, sheet)
    close = [bridge.span * i / _CLOSE_HANGERS for i in range(1, _CLOSE_HANGERS)]
    for x in (bridge.panel_points[1:-1] or close) if hanger else ():
        figure.arrow((x, 0), UP if hanger > 0 else DOWN, "", 0.4, "positive", pulls=hanger < 0)
    for x, up in ((0.0, girder.left), (bridge.span, girder.right)):
        if up:
            text = sheet.show(abs(up), FORCE)
            figure.arrow((x, 0), UP if up > 0 else DOWN, text, 0.9, "reaction", pulls=up < 0)
    if bridge.hinge:
        figure.hinge((bridge.hinge, 0))
    return figure


def diagrams(sheet: Sheet, bridge: Bridge, girder: SimpleSpan) -> list[Figure]:
    deck, label = deck_of(bridge), sheet.units.label
    shear = line_figure(
        sheet, deck, girder.v, "shear", f"Girder shear ({label(FORCE)})", "V", FORCE
    )
    extremes = (
        sheet.show(worked(value), MOMENT) for _, value in (girder.m.least, girder.m.greatest)
    )
    moment = aligned_figure(
        deck,
        "moment",
        f"Girder moment ({label(MOMENT)})",
        "The girder's bending moment runs from {} to {}.".format(*extremes),
        "Sagging is positive.",
    )
    moment.segments([((0, 0), (bridge.span, 0))], "axis")
    add_diagram(moment, sheet, [(girder.member, girder.m)], "M", MOMENT, bending=True)
    return [shear, moment]


def bar_figures(sheet: Sheet, truss: Truss, forces: dict[str, float]) -> list[Figure]:
    figures = []
    for index, bars in enumerate(truss.parts):
        side = f", {('left', 'right')[index]} of the hinge" if len(truss.parts) > 1 else ""
        title = f"Bar forces{side} ({sheet.units.label(FORCE)})"
        figure = Figure(f"bars-{index}", title, f"{title}.", "T is tension and C compression.")
        curves = [(bar, Curve([Piece(0.0, bar.length, [forces[bar.name]])])) for bar in bars]
        add_diagram(figure, sheet, curves, "N", FORCE, bars=True)
        nodes = {node.name: node for bar in bars for node in bar.ends}
        add_node_names(figure, Structure(nodes, {bar.name: bar for bar in bars}, {}))
        figures.append(figure)
    return figures
