"""Where a diagram crosses zero or peaks, as a distance from the nearer end of the member."""

import math
from collections.abc import Sequence

from loadpath.mechanics.member_forces import Curve
from loadpath.mechanics.model import Member
from loadpath.problem.units import LENGTH
from loadpath.working.figure import Figure
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.parts import add_member_label
from loadpath.writeup.figures.placing import underside


def _between_loads(curve: Curve, places: Sequence[float]) -> list[float]:
    """The place of a load is given, and is on the sketch."""
    breaks = {x for piece in curve.pieces for x in piece[:2]}
    return [x for x in places if x not in breaks]


def _nearer_end(member: Member, x: float) -> int:
    return int(2 * x > member.length * (1 + 1e-9))


def add_distance(figure: Figure, sheet: Sheet, member: Member, x: float) -> None:
    """A dimension under a level member."""
    end = _nearer_end(member, x) * member.length
    text = sheet.show(worked(abs(x - end)), LENGTH)
    figure.dimension(member.point(end), member.point(x), "below", text)


def add_places_of_zero(
    figure: Figure, sheet: Sheet, curves: Sequence[tuple[Member, Curve]]
) -> None:
    """For a beam. Its moment peaks at the zero shear in the diagram just above."""
    for member, curve in curves:
        for x in _between_loads(curve, curve.sign_changes):
            add_distance(figure, sheet, member, x)


def add_places_on_members(
    figure: Figure, sheet: Sheet, curves: Sequence[tuple[Member, Curve]], peaks: bool
) -> None:
    """For a frame or a long beam, whose dimension lines would be unclear."""
    count = len(figure.items)
    for member, curve in curves:
        turns = [x for x, _ in curve.key_points] if peaks else []
        for x in _between_loads(curve, [*curve.sign_changes, *turns]):
            text = sheet.show(worked(abs(x - _nearer_end(member, x) * member.length)), LENGTH)
            # A peak is drawn on the tension side, which leaves the other side free.
            side = (
                member.to_global(0, math.copysign(1, curve.at(x)))
                if x in turns
                else underside(member)
            )
            add_member_label(figure, member, text, side, "place", 1, x / member.length)
    if len(figure.items) > count:
        figure.heading["key"] += " Distances are from the nearer end."
