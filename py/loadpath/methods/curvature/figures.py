"""The M/EI diagram, and the elastic curve with a tangent and its deviations."""

from collections.abc import Callable, Sequence

from loadpath.mechanics.member_forces import Curve
from loadpath.mechanics.model import Member
from loadpath.methods.curvature.beam import Beam, Place
from loadpath.methods.curvature.conditions import COUPLE, unit_of
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure
from loadpath.working.values import worked
from loadpath.writeup.figures.curves import add_diagram
from loadpath.writeup.figures.parts import add_members, add_node_names, add_supports
from loadpath.writeup.figures.placing import blank_figure

_SAMPLES = 60
_DEPTH = 0.36


def curvature_figure(
    beam: Beam,
    curve: Curve,
    name: str = "curvature",
    title: str = "M/EI",
    key: str = "Sagging is positive, and is drawn above the beam.",
    style: str = "axis",
) -> Figure:
    unit = unit_of(beam, COUPLE, over=True)
    description = (
        f"{title}. The greatest M/EI is {beam.sheet.show(worked(curve.largest[1]), unit)}."
    )
    figure = blank_figure(beam.structure, name, f"{title} ({unit})", description, key)
    add_members(figure, beam.members, style)
    whole = Member(beam.left.name + beam.right.name, beam.nodes[0], beam.nodes[-1])
    add_diagram(figure, beam.sheet, [(whole, curve)], "M/EI", unit)
    add_node_names(figure, beam.structure, priority=1.2)
    return figure


def tangent_figure(
    beam: Beam, height: Callable[[float], float], at: Place, slope: float, others: Sequence[Place]
) -> Figure:
    """`height` is the elastic curve. The tangent touches it `at` one place."""

    def tangent(x: float) -> float:
        return height(at.x) + slope * (x - at.x)

    places = {beam.length * i / _SAMPLES for i in range(_SAMPLES + 1)}
    curve = [(x, height(x)) for x in sorted(places | {hinge.x for hinge in beam.hinges})]
    reach = [place.x for place in (at, *others)]
    ends = [(x, tangent(x)) for x in (min(reach), max(reach))]
    heights = [0.0, *(y for _, y in curve + ends)]
    gain = _DEPTH * beam.length / (max(heights) - min(heights) or 1)
    key = f"Exaggerated. The dashed line is the tangent at {at.name}."
    name = f"tangent-{at.name}-{others[-1].name}"
    figure = blank_figure(beam.structure, name, "Elastic curve and tangent", key, key)
    add_members(figure, beam.members, "faint")
    add_supports(figure, beam.structure)
    figure.line([beam.point(x, gain * y) for x, y in curve], "moved positive")
    figure.line([beam.point(x, gain * y) for x, y in ends], "mechanism fine note")
    for hinge in beam.hinges:
        figure.hinge(beam.point(hinge.x, gain * height(hinge.x)))
    for x, _, label in others:
        on_curve, on_tangent = gain * height(x), gain * tangent(x)
        figure.line([beam.point(x, on_curve), beam.point(x, on_tangent)], "load")
        middle = beam.point(x, (on_curve + on_tangent) / 2)
        figure.label(middle, f"t‹{label}/{at.name}›", RIGHT if x > at.x else LEFT, "load", 3)
        if label not in beam.structure.nodes:
            side = UP if on_curve > on_tangent else DOWN
            figure.label(beam.point(x, on_curve), label, side, "name", 2)
    add_node_names(figure, beam.structure)
    return figure
