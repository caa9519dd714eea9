"""The step that follows the hinges as they form."""

import math

from loadpath.mechanics.collapse.history import Event, Probe, history
from loadpath.mechanics.collapse.limit import Collapse
from loadpath.mechanics.collapse.mechanisms import Section
from loadpath.mechanics.constraints import Row
from loadpath.methods.plastic.figures import curve_figure, moved_at, stops_on
from loadpath.methods.plastic.naming import Names
from loadpath.problem.errors import ProblemError
from loadpath.working.numbers import rank
from loadpath.working.prose import listed
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.cautions import warn_of_stiffness

_WAYS = (("to the left", "to the right"), ("downward", "upward"))


def write_order(analysis: Analysis, found: Collapse, movement: Row, names: Names) -> None:
    sheet, scale, mechanisms = analysis.sheet, analysis.scale, found.mechanisms
    step = sheet.step("Order of the hinges", gives="first_yield_factor hinge_order", extra=True)
    member, at, axis, size = max(
        (
            (member, at, axis, size)
            for member in analysis.structure.members.values()
            for at in stops_on(mechanisms, member)
            for axis, size in enumerate(moved_at(mechanisms, movement, member, at))
        ),
        key=lambda entry: rank(abs(entry[3])),
    )
    sense = math.copysign(1, size)
    probe = Probe(member, at, (0.0, sense) if axis else (sense, 0.0))
    try:
        is_rigid = any(m.is_rigid or m.is_bar * (not m.ea) for m in mechanisms.strengths)
        events = [] if is_rigid else history(found, analysis.solver, probe)
    except ProblemError:
        events = []
    if not events or not math.isclose(events[-1].factor, found.factor, rel_tol=1e-6):
        step.say(
            "The order depends on the stiffness of every part that yields, so it is not found here."
        )
        return
    point = names.points.get((member, at)) or member.ends[at > 0].name
    step.say(
        "Raise the loads until an elastic moment reaches M‹p›. Put a hinge there, and go on with "
        f"the changed structure. Δ is the movement of {point} {_WAYS[axis][size > 0]}."
    )
    stages = _stages(events, names, found)
    rows: list[list[Cell]] = [
        [
            str(number),
            listed(new, most=4),
            worked(event.factor),
            worked(event.moved * scale.length_factor),
        ]
        for number, (event, new) in enumerate(stages, 1)
    ]
    columns = [Column("Stage"), Column("Yields at"), Column("λ"), Column("Δ", scale.length_unit)]
    step.table(Table("Hinges, in order", columns, rows))
    if any(each not in mechanisms.sections for event in events for each in event.formed):
        step.say(
            "A hinge under a spread load travels as the load grows. It is followed in "
            "twentieths of the length."
        )
    step.figure(
        curve_figure(
            sheet, events, [event for event, _ in stages], scale.length(sheet, events[-1].moved)
        )
    )
    if scale.assumed:
        warn_of_stiffness(analysis, deflects=True)
    sheet.results["first_yield_factor"] = events[0].factor
    sheet.results["hinge_order"] = [
        {"factor": event.factor, "at": new, "deflection": event.moved} for event, new in stages
    ]


def _stages(events: list[Event], names: Names, found: Collapse) -> list[tuple[Event, list[str]]]:
    """A hinge that only travels along its span makes no new stage."""

    def nearest(section: Section) -> Section:
        inside = [s for s in found.mechanisms.kinks if s.member is section.member]
        is_listed = section in found.mechanisms.sections or not inside
        return section if is_listed else min(inside, key=lambda s: abs(s.at - section.at))

    stages, seen = [], set[Section]()
    for event in events:
        new = {nearest(each): each for each in event.formed if nearest(each) not in seen}
        if new or event is events[-1]:
            words = ["near " * (key != own) + names[key] for key, own in new.items()]
            stages.append((event, words or ["no new place"]))
        seen.update(new)
    return stages
