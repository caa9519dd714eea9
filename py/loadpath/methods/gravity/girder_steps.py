"""The working of the gravity method: its assumptions, and the girders."""

from loadpath.mechanics.response import Response
from loadpath.methods.gravity.figures import add_stage_figure, girder_figure, hinges_figure
from loadpath.methods.gravity.girder import Girder
from loadpath.methods.gravity.layout import Layout, Span
from loadpath.methods.gravity.takedown import Takedown
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, MOMENT
from loadpath.working.expression import Term, total
from loadpath.working.prose import counted, listed
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table

_MOST_WORKED = 24


def write_assumptions(sheet: Sheet, layout: Layout, degree: int) -> None:
    step = sheet.step("Assumptions")
    step.outcome = "A hinge near each held end of a girder"
    spans = [span for span in layout.spans if not span.is_overhang]
    hinges = sum(sum(span.assumed) for span in spans)
    step.say(
        f"Each girder has a point of inflection {sheet.show(layout.inflection)}L from each "
        "rigidly held end, and carries no axial force."
    )
    if any(not all(span.assumed) for span in spans):
        step.say("A real hinge, or an end that is free to turn, replaces the nearer assumed point.")
    made = hinges + len(spans)
    verdict = (
        "as many as" if made == degree else "more than" if made > degree else "fewer than"
    ) + f" the degree of indeterminacy, {degree}"
    step.say(
        f"{counted(hinges, 'point')} of inflection and {counted(len(spans), 'girder')} with no "
        f"axial force make {counted(made, 'assumption')}: {verdict}. They settle the girders "
        "and the columns’ axial forces. Column moments need one more rule: sharing by stiffness."
    )
    if joined := [span.name for span in spans if len(span.members) > 1]:
        step.say(f"A girder with no column under a node is one span through it: {listed(joined)}.")
    if standing := [post.name for post in layout.posts if not layout.is_borne(post.nodes[0])]:
        step.say(
            "A column that stands on a girder is a point load on it, and is taken to have no "
            f"moment at its foot: {listed(standing)}."
        )
    step.figure(hinges_figure(layout))


def write_girders(sheet: Sheet, takedown: Takedown, response: Response) -> None:
    alike: dict[Girder, list[Span]] = {}
    for span, girder in takedown.girders.items():
        if girder.weights:
            alike.setdefault(girder, []).append(span)
    if not alike:
        return
    step = sheet.step("Girder moments and shears")
    step.say(
        "Under the full load, the length between the hinges is a simple span. It rests on two "
        "stubs, which are cantilevers from the columns."
    )
    rows: list[list[Cell]] = []
    for index, (girder, spans) in enumerate(alike.items()):
        names = listed([span.name for span in spans], most=4)
        if index < _MOST_WORKED:
            part = step.fold(f"Girder{'s' * (len(spans) > 1)} {names}", shut=index > 1)
            _write_girder(Girder(spans[0], girder.weights), index + 1, part)
        ends = [girder.hogging[0], girder.hogging[1], *girder.shears]
        rows.append([names, max(girder.forces.m.greatest[1], 0), *(end.value for end in ends)])
    if len(rows) > 2:
        columns = [
            Column("Girder"),
            *(Column(heading, MOMENT) for heading in ("Sagging", "M left", "M right")),
            *(Column(heading, FORCE) for heading in ("V left", "V right")),
        ]
        step.fold("Table of the girders").table(Table("End moments are hogging", columns, rows))
    add_stage_figure(step, response, takedown.layout.spans, "m", "girder")
    add_stage_figure(step, response, takedown.layout.spans, "v", "girder")


def _write_girder(girder: Girder, number: int, step: Step) -> None:
    step.figure(girder_figure(step.sheet, girder, f"girder-{number}"))
    (_write_plain if girder.is_plain else _write_any)(step, girder)


def _write_plain(step: Step, girder: Girder) -> None:
    span = girder.span
    length = Term("L", span.line.length)
    w = step.equation("w", total([girder.weights[0].first]), LINE_LOAD, "all the load")
    a = step.equation("a", span.zeros[0] / length.value * length, LENGTH, "each stub")
    clear = step.equation("L‹s›", length - 2 * a, LENGTH, "between the hinges")
    step.equation("R", girder.hinge_forces[0], FORCE, "at each hinge")
    step.equation("M‹mid›", w * clear**2 / 8, MOMENT, "sagging")
    step.equation("M‹end›", girder.hogging[0], MOMENT, "hogging")
    step.equation("V‹end›", girder.shears[0], FORCE)


def _write_any(step: Step, girder: Girder) -> None:
    span, sheet = girder.span, step.sheet
    if span.is_overhang:
        step.say("An overhang is a cantilever, and needs no assumption.")
    else:
        left, right = (sheet.show(at, LENGTH) for at in span.zeros)
        step.say(
            f"The moment is zero at {left} and {right} from the left end. For the length between, "
            "take moments about its left end, then resolve."
        )
        step.equation("R‹right›", girder.hinge_forces[1], FORCE)
        step.equation("R‹left›", girder.hinge_forces[0], FORCE)
        at, peak = girder.forces.m.greatest
        if peak > 0 and span.zeros[0] < at < span.zeros[1]:
            note = f"sagging, where the shear passes zero, {sheet.show(at, LENGTH)} from the left"
            step.equation("M‹max›", girder.sagging(at), MOMENT, note)
    for end, side in enumerate(("left", "right")):
        if girder.stubs[end]:
            step.equation(f"M‹{side}›", girder.hogging[end], MOMENT, "hogging")
        if girder.stubs[end] or not span.is_overhang:
            step.equation(f"V‹{side}›", girder.shears[end], FORCE)
