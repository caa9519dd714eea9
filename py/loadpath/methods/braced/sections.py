"""The section through one panel: the shear that its diagonals carry, and their forces."""

import math
from collections.abc import Mapping, Sequence

from loadpath.mechanics.model import Structure
from loadpath.methods.braced.panels import Panel, cross, dot, heading, meeting_point, offset
from loadpath.methods.braced.statics import force_sum, moment_sum
from loadpath.methods.determinate.joint_loads import node_loads
from loadpath.methods.joint_equilibrium import bar_symbol, force_text
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Expr, Term, signed_sum
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure, Point
from loadpath.working.numbers import rank
from loadpath.working.prose import counted
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked
from loadpath.writeup.figures.forces import add_loads
from loadpath.writeup.figures.parts import add_members, add_node_names
from loadpath.writeup.summary import bar_note

_PARALLEL = 1e-9
_MOST_WRITTEN_PANELS = 24
# In panel lengths beyond the free body. Further off, the panel would be too small to read.
_FURTHEST_DRAWN_APEX = 6


class Cut:
    """`apex` is where the chords meet, if they do. The shear acts along `across`.

    With an apex, the diagonals are resolved where they cross, square to the line from the apex.
    """

    def __init__(self, structure: Structure, panel: Panel, forces: Mapping[str, Point]) -> None:
        self.structure, self.panel = structure, panel
        self.forces = {name: force for name, force in forces.items() if name in panel.side}
        along, other = map(heading, panel.chords)
        self.apex = meeting_point(*panel.chords) if abs(cross(along, other)) > _PARALLEL else None
        if self.apex:
            arm = offset(self.apex, panel.crossing)
            self.arm = Term("z", math.hypot(*arm))
            along = (arm[0] / self.arm.value, arm[1] / self.arm.value)
        x, y = (part if abs(part) > 1e-12 else 0.0 for part in (-along[1], along[0]))
        self.across = (x, y) if max(x, y, key=abs) > 0 else (-x, -y)
        self.shear = signed_sum(force_sum(self.forces, self.across))
        if self.apex:
            self.moment = signed_sum(moment_sum(structure, self.forces, self.apex))
            quotient = Term("M", self.moment.value) / self.arm
            self.shear = quotient if cross(along, self.across) > 0 else -quotient
        # How far each diagonal reaches along the shear, from the free body.
        self.reaches = [
            dot(offset(start.point, end.point), self.across)
            for start, end in zip(panel.near, reversed(panel.far), strict=True)
        ]

    def diagonals(self, shared: bool) -> dict[str, Expr]:
        shear, found = Term("V", self.shear.value), {}
        for bar, reach in zip(self.panel.diagonals, self.reaches, strict=True):
            depth = Term("d", abs(reach))
            force = shear * Term("L", bar.length) / (2 * depth if shared else depth)
            force = -force if reach > 0 else force
            found[bar.name] = force if force.value > 0 or (shared and force.value) else Term("", 0)
        return found

    def write(self, step: Step, shared: bool) -> None:
        sheet = step.sheet
        apex = next(name for name in ("I", "O", "I′", "apex") if name not in self.structure.nodes)
        step.figure(self._figure(sheet, shared, apex))
        x, y = self.across
        sense = "up" if not x else "right" if not y else "upward" if y > abs(x) else "rightward"
        if self.apex:
            place = ", ".join(sheet.show(part) for part in self.apex)
            step.say(
                f"The chords meet at {apex} ({place}), so only the diagonals resist the moment M "
                f"about it, anticlockwise positive. Resolve them where they cross, z from {apex}: "
                f"there they carry a shear V, square to z and positive {sense}."
            )
            self._write_arm(step, apex)
            step.equation("M", self.moment, MOMENT, f"about {apex}")
        else:
            step.say(
                "The chords are parallel, so only the diagonals resist the shear V, the net force "
                f"across them, positive {sense}."
            )
        step.equation("V", self.shear, FORCE)
        for name, force in self.diagonals(shared).items():
            slack = "slack" if self.shear.value else "no shear"
            step.equation(bar_symbol(name), force, FORCE, bar_note(sheet, force.value, slack))

    def _write_arm(self, step: Step, apex: str) -> None:
        """By similar triangles, if both ends of the panel lie along the shear."""
        levels = [offset(a.point, b.point) for a, b in (self.panel.near, self.panel.far)]
        if any(abs(cross(level, self.across)) > 1e-9 * math.hypot(*level) for level in levels):
            step.equation("z", self.arm, LENGTH)
            return
        widths = sorted(math.hypot(*level) for level in levels)
        narrow, wide = Term("b‹1›", widths[0]), Term("b‹2›", widths[1])
        chord = offset(self.panel.near[0].point, self.panel.far[0].point)
        length = Term("h", abs(cross(chord, self.across)))
        step.say("By similar triangles, in a panel h long that widens from b‹1› to b‹2›:")
        outer = step.equation(
            "z‹1›", narrow * length / (wide - narrow), LENGTH, f"{apex} to the narrow end"
        )
        inner = step.equation(
            "z‹2›", narrow * length / (wide + narrow), LENGTH, "from there to the crossing"
        )
        step.equation("z", outer + inner, LENGTH)

    def _figure(self, sheet: Sheet, shared: bool, apex: str) -> Figure:
        structure, panel = self.structure, self.panel
        figure = Figure(
            "section",
            f"Section through {panel.name}",
            "The part of the truss on one side of the section, with its loads and the cut bars.",
            "The arrows on the cut diagonals point the way that they act on this part.",
        )
        nodes = [node for name, node in structure.nodes.items() if name in panel.side]
        kept = [
            bar
            for bar in structure.members.values()
            if all(node.name in panel.side for node in bar.ends)
        ]
        figure.arrange(None, 380)
        add_members(figure, [*panel.chords, *panel.diagonals], "faint")
        add_members(figure, kept)
        forces = self.diagonals(shared)
        for index, start in enumerate(panel.near):
            figure.line([start.point, _between(start.point, panel.far[index].point, 0.6)], "bar")
            bar, end = panel.diagonals[index], panel.far[1 - index].point
            if force := forces[bar.name].value:
                tip = _between(start.point, end, 0.7)
                x, y = (part / bar.length for part in offset(start.point, end))
                sense, style = ((x, y), "positive") if force > 0 else ((-x, -y), "negative")
                figure.line([start.point, tip], f"bar {style}")
                figure.arrow(tip, sense, bar_symbol(bar.name), 0.55, style, force > 0, 3)
        if self.apex:
            gap = min(math.dist(self.apex, node.point) for node in nodes)
            if gap <= _FURTHEST_DRAWN_APEX * panel.diagonals[0].length:
                figure.segments([(node.point, self.apex) for node in panel.near], "action")
                figure.hinge(self.apex, style="dot")
                away = offset(panel.crossing, self.apex)
                side = max(UP, DOWN, LEFT, RIGHT, key=lambda way: dot(way, away))
                figure.label(self.apex, apex, side, "name", 3)
                text = f"z = {sheet.show(worked(self.arm.value), LENGTH)}"
                if not all(away):
                    low, high = sorted([self.apex, panel.crossing], key=lambda at: [*map(rank, at)])
                    figure.dimension(low, high, "right" if away[1] else "below", text)
        add_loads(figure, sheet, structure, node_loads(structure, self.forces))
        add_node_names(figure, structure, [*panel.near, *panel.far])
        return figure


def diagonal_forces(cuts: Sequence[Cut], shared: bool) -> dict[str, float]:
    return {name: force.value for cut in cuts for name, force in cut.diagonals(shared).items()}


def write_cuts(step: Step, cuts: Sequence[Cut], shared: bool) -> None:
    step.say(
        "Cut through each panel and keep one side. A diagonal of length L that reaches d in the "
        "direction of the shear resists it with F d/L. Tension is positive."
    )
    for index, cut in enumerate(cuts[:_MOST_WRITTEN_PANELS]):
        found = ", ".join(
            f"{name} = {force_text(step.sheet, force.value)}"
            for name, force in cut.diagonals(shared).items()
        )
        cut.write(step.fold(f"Panel {index + 1}: {found}", index > 0 and len(cuts) > 3), shared)
    if (more := len(cuts) - _MOST_WRITTEN_PANELS) > 0:
        step.say(f"Carry on in the same way through {counted(more, 'more panel')}.")


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
