"""The sections that can yield, a mechanism, and the curve of load against deflection."""

import math
from collections.abc import Sequence

from loadpath.mechanics.collapse.history import Event
from loadpath.mechanics.collapse.mechanisms import Mechanisms, Section
from loadpath.mechanics.constraints import Row
from loadpath.mechanics.model import Member
from loadpath.methods.plastic.equations import Question
from loadpath.methods.plastic.naming import Names
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.figure import DOWN, LEFT, NOWHERE, UP, Figure, Point
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.forces import add_loaded_structure
from loadpath.writeup.figures.parts import add_members, add_node_names, add_supports
from loadpath.writeup.figures.placing import blank_figure, inward, opposite, underside

_SWING = 0.13
_MOST_LABELS = 10


def moved_at(mechanisms: Mechanisms, movement: Row, member: Member, at: float) -> Point:
    share, (i, j) = at / member.length, mechanisms.freedoms.first_of(member)
    x, y = (
        movement.get(i + k, 0.0) * (1 - share) + movement.get(j + k, 0.0) * share for k in (0, 1)
    )
    sag = sum(
        movement.get(index, 0.0) * min(at, s.at) * (1 - max(at, s.at) / member.length)
        for s, index in mechanisms.kinks.items()
        if s.member is member
    )
    return x + sag * member.sin, y - sag * member.cos


def stops_on(mechanisms: Mechanisms, member: Member) -> list[float]:
    return sorted({0.0, member.length, *(s.at for s in mechanisms.kinks if s.member is member)})


def _beside(mechanisms: Mechanisms, section: Section) -> Point:
    """At a joint of three members, a dot must show which of them has the hinge."""
    member, _, end, _ = section
    crowded = end is not None and len(mechanisms.structure.meeting[member.ends[end].name]) > 2
    return inward(member, end or 0) if crowded else NOWHERE


def sections_figure(
    sheet: Sheet, mechanisms: Mechanisms, names: Names, question: Question
) -> Figure:
    structure, key = (
        mechanisms.structure,
        "Each dot is a place where a plastic hinge can form. Beside each member is its strength.",
    )
    figure = blank_figure(structure, "sections", "Where it can yield", key, key)
    add_loaded_structure(figure, sheet, structure, mechanisms.loads)
    for member, strength in mechanisms.strengths.items():
        if question.factor:
            times = strength / question.unit
            text = ("" if times == 1 else sheet.show(worked(times)) + " ") + question.symbol
        else:
            text = sheet.show(strength, FORCE if member.is_bar else MOMENT)
        figure.label(member.point(0.62 * member.length), text, underside(member), "note", 1.5)
    for section in mechanisms.sections:
        if not section.member.is_bar:
            figure.hinge(section.member.point(section.at), _beside(mechanisms, section), "dot load")
    for (member, at), name in names.points.items():
        figure.label(member.point(at), name, underside(member), "name", 3)
    add_node_names(figure, structure)
    return figure


def mechanism_figure(
    sheet: Sheet, mechanisms: Mechanisms, movement: Row, name: str, title: str
) -> Figure:
    structure, turns = mechanisms.structure, mechanisms.turning(movement)
    key = "The dots are plastic hinges, with their rotations."
    key += " A dashed bar yields." * any(section.member.is_bar for section in turns)
    figure = blank_figure(structure, name, title, f"{title}: how it moves.", key)
    add_members(figure, structure.members.values(), "faint")
    add_supports(figure, structure)
    moves = {
        (member, at): moved_at(mechanisms, movement, member, at)
        for member in structure.members.values()
        for at in stops_on(mechanisms, member)
    }
    gain = _SWING * float(structure.size) / (max(math.hypot(*move) for move in moves.values()) or 1)

    def place(member: Member, at: float) -> Point:
        (x, y), (right, up) = member.point(at), moves[member, at]
        return float(x) + gain * float(right), float(y) + gain * float(up)

    for member in structure.members.values():
        style = "mechanism load" if member.is_bar and Section(member) in turns else "moved positive"
        figure.line([place(member, at) for at in stops_on(mechanisms, member)], style)
    for section, turn in turns.items():
        if not (member := section.member).is_bar:
            at = place(member, section.at)
            figure.hinge(at, _beside(mechanisms, section), "dot load")
            size = "" if math.isclose(abs(turn), 1) else sheet.show(worked(abs(turn)))
            size = f"({size})" if size and sheet.letters and abs(turn) % 1 else size
            if len(turns) <= _MOST_LABELS:
                side = underside(member)
                figure.label(
                    at, f"{size}θ", side if section.is_inside else opposite(side), "load", 2
                )
    add_node_names(figure, structure, priority=0.9)
    return figure


def curve_figure(
    sheet: Sheet, events: Sequence[Event], marked: Sequence[Event], greatest: str
) -> Figure:
    key = "The numbers are the stages in the table. At the last one, it moves with no more load."
    figure = Figure("load-deflection", "Load against deflection", key, key, 190)
    wide, tall = float(max(abs(e.moved) for e in events)) or 1.0, float(events[-1].factor)
    points = {
        event.factor: (float(event.moved) / wide, float(event.factor) / tall) for event in events
    }
    figure.segments([((0, 0), (1.3, 0)), ((0, 0), (0, 1.12))], "axis")
    figure.line([(0, 0), *points.values(), (1.3, 1)], "moved positive")
    for number, event in enumerate(marked, 1):
        figure.hinge(points[event.factor], style="dot load")
        figure.label(points[event.factor], str(number), UP, "load", 2)
    last = points[events[-1].factor]
    figure.segments([((0, 1), last), ((last[0], 0), last)], "action")
    figure.label((0, 1), sheet.show(worked(events[-1].factor)), LEFT, "value", 3)
    figure.label((last[0], 0), greatest, DOWN, "value", 3)
    figure.label((0, 1.12), "λ", UP, "name", 3)
    figure.label((1.3, 0), "Δ", UP, "name", 3)
    return figure
