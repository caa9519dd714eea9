"""A rectangular slab on four beams: one-way or two-way, and what each beam carries."""

import math
from collections.abc import Mapping
from dataclasses import replace

from loadpath.calculators.loads.gravity.beam_loads import LoadedBeam
from loadpath.problem.errors import Json
from loadpath.problem.fields import POSITIVE, Choice, Option, Pair
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD
from loadpath.working.expression import Expr, Term
from loadpath.working.figure import DOWN, LEFT, NOWHERE, RIGHT, UP, Figure
from loadpath.working.sheet import Sheet

_PANEL = {"slab": ["panel"]}
SIDES = Pair("sides", "Panel", LENGTH, POSITIVE, parts=("Short side", "Long side"), when=_PANEL)
BEAMS = Choice(
    "beams",
    "Slab beside each beam",
    options=[Option("edge", "On one side"), Option("interior", "On both sides")],
    default="edge",
    when=_PANEL,
)
ACTION = Choice(
    "action",
    "The slab spans",
    options=[
        Option("ratio", "By ratio"),
        Option("one-way", "One way"),
        Option("two-way", "Two ways"),
    ],
    default="ratio",
    when=_PANEL,
)


def share(given: Given, sheet: Sheet, pressures: Mapping[str, float], direct: LoadedBeam) -> None:
    """`direct` holds the loads that stand on the beams themselves."""
    short, long = (Term(*side) for side in zip("SL", sorted(given[SIDES]), strict=True))
    step = sheet.step("One way or two", gives="action ratio")
    ratio = step.equation("r", long / short).value
    by_ratio = "one-way" if ratio > 2 * (1 + 1e-9) else "two-way"
    action = by_ratio if given[ACTION] == "ratio" else given[ACTION]
    two_way = action == "two-way"
    step.outcome = action.capitalize()
    step.say(
        f"The long side is {'more than' if by_ratio == 'one-way' else 'at most'} twice the short, "
        + (f"so the slab is {action}." if action == by_ratio else f"but you chose {action}.")
        + (
            " Lines at 45° from the corners divide its load among the four beams."
            if two_way
            else " Each long beam takes half of it, and the short beams take none."
        )
    )
    sheet.sketch = _plan(sheet, short.value, long.value, two_way)

    step = sheet.step("Greatest slab load on a beam", needs="action")
    both = given[BEAMS] == "interior"
    step.say(f"Half the short side bears on the beam, from {'each' if both else 'one'} side.")
    width = step.equation("B", short if both else short / 2, LENGTH)
    peaks = {
        case: step.equation(f"w‹{case}›", Term(f"q‹{case}›", q) * width, LINE_LOAD).value
        for case, q in pressures.items()
    }
    peak = Term("w", sum(peaks.values()))
    if len(peaks) > 1:
        step.equation("w", Term("q", sum(pressures.values())) * width, LINE_LOAD)

    # The uniform loads that give a simple span the same midspan moment, and the same end shear.
    shapes: dict[str, tuple[str, Term, Expr, Expr]] = {"long": ("uniform", long, peak, peak)}
    if two_way:
        m = short / long
        name = "trapezoidal" if ratio > 1 + 1e-5 else "triangular"
        shapes = {
            "short": ("triangular", short, 2 * peak / 3, peak / 2),
            "long": (name, long, peak * (1 - m**2 / 3), peak * (1 - short / (2 * long))),
        }
    beams: Json = {}
    for side, (shape, span, for_moment, for_shear) in shapes.items():
        step = sheet.step(f"The {side} beam")
        step.say(
            f"The slab's load is {shape}."
            + two_way * " On a simple span, w‹M› gives the same moment and w‹V› the same shear."
        )
        if two_way:
            step.equation("w‹M›", for_moment, LINE_LOAD, "equivalent uniform load")
            step.equation("w‹V›", for_shear, LINE_LOAD)
        mean = Term("w‹V›" if two_way else "w", for_shear.value)
        carried = step.equation("W", mean * span, FORCE, "from the slab")
        beam = replace(direct, spans=[span.value], peaks=peaks, ramp=two_way * short.value / 2)
        if not two_way:
            lines = {c: direct.lines.get(c, 0) + peaks.get(c, 0) for c in {**peaks, **direct.lines}}
            beam = replace(beam, lines=lines, peaks={})
        if line := sum(direct.lines.values()):
            own = Term("w‹M›" if two_way else "w", for_moment.value) + Term("w‹b›", line)
            step.equation("w‹total›", own, LINE_LOAD, "with what stands on the beam")
        sheet.figures.append(beam.figure(sheet, f"{side}-beam", f"The {side} beam"))
        beam.offer(sheet, f"Analyse the {side} beam")
        beams[side] = {
            "shape": shape,
            "peak": peak.value,
            "for_moment": for_moment.value,
            "for_shear": for_shear.value,
            "total": carried.value,
        }
    taken = sum(beam["total"] for beam in beams.values()) * (1 if both else 2)
    whole = sum(pressures.values()) * short.value * long.value
    detail = f"{sheet.show(taken, FORCE)} on the beams; {sheet.show(whole, FORCE)} on the panel"
    sheet.verify("The beams carry the whole panel", math.isclose(taken, whole), detail)
    sheet.results |= {"action": action, "ratio": ratio, "beams": beams}
    most = sheet.show(peak.value, LINE_LOAD, "Peak load")
    sheet.answer = f"The slab is one-way, and puts {most} on each long beam."
    if two_way:
        on_short, on_long = (
            sheet.show(beam["for_moment"], LINE_LOAD, f"w‹M›, {side} beam")
            for side, beam in beams.items()
        )
        sheet.answer = (
            f"The slab is two-way, and its load peaks at {most}. For moment, that equals a uniform "
            f"{on_short} on a short beam and {on_long} on a long one."
        )
    if line := sum(direct.lines.values()):
        sheet.answer += (
            f" Each beam also carries {sheet.show(line, LINE_LOAD, 'Direct load')} directly."
        )
    if force := sum(direct.points.values()):
        sheet.answer += f" Each point load on a beam is {sheet.show(force, FORCE, 'Point load')}."


def _plan(sheet: Sheet, short: float, long: float, two_way: bool) -> Figure:
    key = "Each shaded area bears on the beam beside it."
    figure = Figure("plan", "Plan", "The panel, divided into the areas that each beam takes.", key)
    half = short / 2
    inset = half if two_way else 0
    left, right = (inset, half), (long - inset, half)
    for y, toward in ((0, DOWN), (short, UP)):
        figure.area([(0, y), left, right, (long, y)], "positive")
        figure.arrow((long / 2, y), toward, "", size=0.5)
    if two_way:
        for x, apex, toward in ((0, left, LEFT), (long, right, RIGHT)):
            figure.area([(x, 0), apex, (x, short)], "negative")
            figure.arrow((x, half), toward, "", size=0.5)
    figure.line([NOWHERE, (long, 0), (long, short), (0, short), NOWHERE])
    figure.dimension(NOWHERE, (long, 0), "below", f"L = {sheet.show(long, LENGTH)}")
    figure.dimension(NOWHERE, (0, short), "left", f"S = {sheet.show(short, LENGTH)}")
    return figure
