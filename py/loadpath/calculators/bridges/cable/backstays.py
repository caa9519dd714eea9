"""Straight backstays, and the masts or towers over which the cable passes to them."""

import math
from typing import NamedTuple

from loadpath.calculators.bridges.cable import form
from loadpath.problem.exact import atan_degrees
from loadpath.problem.forms import Given
from loadpath.problem.units import ANGLE, FORCE, MOMENT
from loadpath.working.expression import Call, Term
from loadpath.working.figure import Figure, Point
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked


class Backstay(NamedTuple):
    """`anchor` is how far out and how far down it lies from the mast's top, if that is known."""

    side: str
    on_pulley: bool
    angle: float
    mast: float | None
    anchor: Point | None

    @property
    def end(self) -> int:
        return int(self.side == "right")


class CableEnd(NamedTuple):
    """The main cable's tension at a mast, and the downward force that it puts on the mast."""

    tension: Term
    vertical: Term


def read_backstays(given: Given, sheet: Sheet) -> list[Backstay]:
    stays: dict[str, Backstay] = {}
    for row in given.get(form.BACKSTAYS) or []:
        mast, anchor = row.get(form.MAST), None
        drop = row.get(form.DROP) if form.DROP in row else mast
        if (form.RUN in row) == (form.STAY_ANGLE in row):
            raise row.error(form.STAY_ANGLE, "Give either the angle or the anchor's distance.")
        if form.RUN in row:
            anchor = row[form.RUN], row[form.MAST] if drop is None else drop
            angle = atan_degrees(anchor[1], anchor[0])
        elif (angle := row[form.STAY_ANGLE]) and drop:
            anchor = drop / math.tan(math.radians(angle)), drop
        else:
            sheet.warn_unused(row, [form.DROP], "a level backstay has no drop")
        on_pulley = row[form.OVER] == "pulley"
        if not on_pulley and angle > 89.99:
            raise row.error(form.OVER, "A vertical backstay cannot hold a saddle on rollers.")
        for side in ("left", "right") if row[form.SIDE] == "both" else (row[form.SIDE],):
            if side in stays:
                raise row.error(form.SIDE, f"The {side} end already has a backstay.")
            stays[side] = Backstay(side, on_pulley, angle, mast, anchor)
    return sorted(stays.values())


def write_backstays(
    sheet: Sheet, stays: list[Backstay], pull: Term, ends: list[CableEnd], noun: str = "mast"
) -> None:
    for stay in stays:
        step = sheet.step(f"The {stay.side} backstay and {noun}")
        end, angle = ends[stay.end], Term("α", stay.angle)
        if stay.anchor and stay.angle < 90:
            slope = Term("", stay.anchor[1]) / stay.anchor[0]
            step.equation("α", Call("atan", slope), ANGLE, "To the horizontal")
        if stay.on_pulley:
            step.say("A smooth pulley leaves the tension the same on both sides.")
            tension = step.equation("T‹s›", end.tension, FORCE)
        else:
            step.say("A saddle on rollers takes no horizontal force, so the backstay balances H.")
            tension = step.equation("T‹s›", pull / Call("cos", angle), FORCE)
        uplift = step.equation("V‹s›", tension * Call("sin", angle), FORCE, "Lifts the anchor")
        drag = tension * Call("cos", angle) if stay.angle < 90 else Term("", 0.0)
        drag = step.equation("H‹s›", drag, FORCE, "Drags the anchor")
        down = step.equation("P", end.vertical + uplift, FORCE, f"Down on the {noun}")
        across = step.equation("Q", pull - drag, FORCE, f"On the {noun}, positive towards the span")
        found = {
            "tension": tension.value,
            "anchor_uplift": uplift.value,
            "anchor_horizontal": drag.value,
            "mast_vertical": down.value,
            "mast_horizontal": across.value,
        }
        if stay.mast:
            moment = step.equation("M", across * Term("z", stay.mast), MOMENT, "At its base")
            found["mast_moment"] = moment.value
        sheet.results.setdefault("backstays", {})[stay.side] = found


def add_backstay(
    figure: Figure, sheet: Sheet, stay: Backstay, top: Point, height: float, reach: float
) -> None:
    """`height` is that of the mast as drawn, and `reach` the farthest that the anchor is drawn."""
    (x, y), outward = top, 1 if stay.end else -1
    tangent = math.tan(math.radians(stay.angle))
    run, drop = stay.anchor or (height / tangent if tangent else reach, height if tangent else 0.0)
    share = reach / run if run > reach else 1.0
    anchor = x + outward * run * share, y - drop * share
    figure.line([top, anchor], "bar")
    figure.support(anchor, "pin")
    middle = (x + anchor[0]) / 2, (y + anchor[1]) / 2
    figure.label(
        middle,
        sheet.show(worked(stay.angle) if stay.anchor else stay.angle, ANGLE),
        (0.7 * outward, 0.7),
        "note",
    )
    figure.hinge(top, style="hinge" if stay.on_pulley else "dot")
