"""Envelopes, drawn and tabulated."""

from itertools import pairwise

from loadpath.calculators.bridges.deck import Deck
from loadpath.calculators.bridges.drawing import aligned_figure, named_nodes, point_at
from loadpath.calculators.bridges.moving.absolute import Envelope
from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.model import Member, Node
from loadpath.problem.errors import Json
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.figure import DOWN, Figure
from loadpath.working.numbers import rank, rounded
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.figures.curves import add_traces, member_trace

FORCES = {
    "m": ("moment", "M", MOMENT),
    "v": ("shear", "V", FORCE),
    "n": ("axial force", "N", FORCE),
}
_SIGNS = {"m": "Sagging is positive. ", "v": "", "n": "Tension is positive. "}


def tabulate(step: Step, envelope: Envelope) -> Json:
    """Returns the same values, for the results."""
    noun, symbol, unit = FORCES[envelope.action]
    rows: list[list[Cell]] = [
        [length.member.name, station.distance, station.extreme(1).value, station.extreme(-1).value]
        for length, stations in envelope.stations.items()
        for station in stations
    ]
    columns = [Column("Member"), Column("x", LENGTH, "given")]
    columns += [Column(f"{symbol}‹{word}›", unit) for word in ("max", "min")]
    step.fold(f"Values of the {noun} envelope").table(Table(f"Extremes of {noun}", columns, rows))
    keys = ("member", "distance", "max", "min")
    return {key: [row[index] for row in rows] for index, key in enumerate(keys)}


def envelope_figure(sheet: Sheet, deck: Deck, envelope: Envelope) -> Figure:
    action = envelope.action
    noun, symbol, unit = FORCES[action]
    high, low = (envelope.worst(sign).extreme(sign).value for sign in (1, -1))
    figure = aligned_figure(
        deck,
        f"envelope-{action}",
        f"Envelope of {noun} ({sheet.units.label(unit)})",
        f"The {noun} stays between {sheet.show(worked(low), unit)} and "
        f"{sheet.show(worked(high), unit)}.",
        f"{_SIGNS[action]}Exact at the tabulated sections, and drawn straight between them.",
    )
    largest, traces = max(high, -low), []
    side = deck.sense * (-1 if action == "m" else 1)
    labelled = set()
    for length, stations in envelope.stations.items():
        ends = (
            Node(node.name, *point_at(deck, deck.distance(node))) for node in length.member.ends
        )
        first, last = sorted(ends, key=deck.distance)
        axis = Member(length.member.name, first, last)
        figure.segments([(axis.start.point, axis.end.point)], "axis")
        for sign in (1, -1):
            points = [(s.distance - length.start, s.extreme(sign).value) for s in stations]
            pieces = [Piece(a, b, [y, (z - y) / (b - a)]) for (a, y), (b, z) in pairwise(points)]
            trace = member_trace(axis, Curve(pieces), side)
            trace["name"] += ", greatest" if sign > 0 else ", least"
            x, value = max(points, key=lambda point: rank(sign * point[1]))
            x = axis.length / 2 if length.member.is_bar else x
            label = (
                round((length.start + x) / deck.structure.size, 6),
                rounded(value, sheet.digits),
            )
            if value and label not in labelled:
                labelled.add(label)
                priority = 4 if value in (high, low) else 1 + abs(value) / largest
                trace["marks"] = [[x, value, sheet.show(worked(value)), 0, priority]]
            traces.append(trace)
    add_traces(figure, sheet, traces, symbol, unit, largest, sided=action == "m")
    for node in named_nodes(deck):
        figure.label(point_at(deck, deck.distance(node)), node.name, DOWN, "name", 0.9)
    return figure
