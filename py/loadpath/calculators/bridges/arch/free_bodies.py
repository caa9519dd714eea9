"""The part of the arch between A and a cut, which is at the hinge or at a section."""

from loadpath.calculators.bridges.arch.model import Arch
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.spans import left_part

_A = (0.0, 0.0)


def _cut_at(sheet: Sheet, arch: Arch, x: float, title: str, key: str) -> Figure:
    rib = arch.rib
    outline = [(at, rib.y(at)) for at in rib.divided(48, [x]) if at <= x]
    figure = left_part(sheet, arch.beam, outline, rib.y, title, key)
    for p, at in arch.pushes:
        if at <= x:
            text = sheet.show(abs(p), FORCE)
            figure.arrow((at, rib.y(at)), RIGHT if p > 0 else LEFT, text, 0.7, pulls=p < 0)
    if arch.tie is not None and arch.ends[0] < x < arch.ends[1]:
        end = (x, arch.tie + arch.gradient * x)
        figure.segments([((arch.ends[0], arch.tie), end)], "bar")
        figure.arrow(end, (1, arch.gradient), "T", 0.6, "reaction", True, 3)
    return figure


def hinge_free_body(sheet: Sheet, arch: Arch, x: float) -> Figure:
    figure = _cut_at(sheet, arch, x, "The part from A to C", "The hinge passes no moment.")
    figure.arrow(_A, UP, "R‹A›", 0.7, "reaction", priority=3)
    if arch.tie is None or arch.pushes:
        figure.arrow(_A, RIGHT, "H‹A›" if arch.pushes else "H", 0.7, "reaction", priority=3)
    at = (x, arch.rib.y(x))
    figure.hinge(at)
    figure.arrow(at, LEFT, "H‹C›", 0.6, "reaction", priority=3, offset=(3, 0))
    figure.arrow(at, DOWN, "V‹C›", 0.6, "reaction", True, 3, (0, -3))
    figure.label(at, "C", (-0.7, -0.7), "name", 1.8)
    return figure


def section_free_body(sheet: Sheet, arch: Arch, x: float, up: float, inward: float) -> Figure:
    """`up` and `inward` are the reactions at A."""
    key = "N, V and M are drawn in their positive senses."
    figure = _cut_at(sheet, arch, x, "The part from A to the section", key)
    for force, ways in ((up, (UP, DOWN)), (inward, (RIGHT, LEFT))):
        if force:
            text = sheet.show(abs(force), FORCE)
            figure.arrow(_A, ways[force < 0], text, 0.7, "reaction", force < 0, 3)
    if moment := arch.fixity[1]:
        figure.couple(_A, moment < 0, sheet.show(abs(moment), MOMENT), "reaction", (0.7, -0.7))
    at, (cos, sin) = (x, arch.rib.y(x)), arch.rib.tangent(x)
    figure.arrow(at, (cos, sin), "N", 0.6, "positive", True, 3, (21 * cos, 21 * sin))
    figure.arrow(at, (sin, -cos), "V", 0.8, "positive", True, 3)
    figure.couple(at, True, "M", "positive", (cos - 0.6 * sin, sin + 0.6 * cos))
    return figure
