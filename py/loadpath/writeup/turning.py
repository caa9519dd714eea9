"""The sense in which end moments and rotations are positive, and the figure of end moments."""

from collections.abc import Mapping
from typing import NamedTuple

from loadpath.mechanics.model import Member
from loadpath.mechanics.response import Response
from loadpath.problem.units import MOMENT
from loadpath.working.figure import Figure
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked
from loadpath.writeup.figures.parts import add_member_label, add_node_names, add_structure
from loadpath.writeup.figures.placing import blank_figure, opposite, underside

_MOST_DRAWN = 40
_FROM_THE_END = 0.2


class Turning(NamedTuple):
    """`sign` turns an anticlockwise value, as `results` hold them, into this sense, and back."""

    sign: int
    word: str
    arrow: str


CLOCKWISE = Turning(-1, "clockwise", "↻")
ANTICLOCKWISE = Turning(1, "anticlockwise", "↺")


def turning_of(sheet: Sheet, usual: Turning) -> Turning:
    """The student's choice, or else the sense that textbooks use for this method."""
    return {each.word: each for each in (CLOCKWISE, ANTICLOCKWISE)}.get(sheet.end_moments, usual)


def add_end_moments(
    figure: Figure, sheet: Sheet, moments: Mapping[tuple[Member, int], float], turning: Turning
) -> None:
    """By member and end. They are in the sense of `turning` already."""
    figure.heading["signs"] = turning.word
    figure.heading["key"] += f" A moment is positive if it acts {turning.word} on its member."
    for (member, end), moment in moments.items():
        if moment:
            share = 1 - _FROM_THE_END if end else _FROM_THE_END
            side = opposite(underside(member))
            add_member_label(figure, member, sheet.show(worked(moment)), side, "value", 2, share)


def draw_end_moments(step: Step, response: Response, turning: Turning) -> None:
    structure = response.structure
    moments = {
        (forces.member, end): turning.sign * forces.end_force(end)[2]
        for forces in response.members.values()
        for end in (0, 1)
    }
    if len(structure.members) > _MOST_DRAWN or not any(moments.values()):
        return
    title = step.sheet.units.captioned("End moments", MOMENT)
    figure = blank_figure(structure, "end-moments", title, "The moment on each end of a member.")
    add_structure(figure, structure, "axis")
    add_end_moments(figure, step.sheet, moments, turning)
    add_node_names(figure, structure, priority=1)
    step.figure(figure)
