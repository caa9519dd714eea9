"""How a structure moves: its elastic curve, or its mechanism."""

import math

from loadpath.mechanics.deflection import ElasticCurve
from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.model import Structure
from loadpath.mechanics.polynomials import added
from loadpath.mechanics.response import Response
from loadpath.mechanics.stability import Mechanism
from loadpath.problem.errors import Json
from loadpath.working.figure import NOWHERE, UP, Figure, Point
from loadpath.working.numbers import rank
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.curves import FULLY_LABELLED, add_traces, member_trace, pieces_of
from loadpath.writeup.figures.parts import (
    add_members,
    add_node_names,
    add_structure,
    add_supports,
)
from loadpath.writeup.figures.placing import blank_figure
from loadpath.writeup.scales import DisplacementScale

_ARROWS = ("←→", "↓↑")
_WORTH_A_LABEL = 0.05
_MECHANISM_SWING = 0.13


def elastic_figure(sheet: Sheet, response: Response, scale: DisplacementScale) -> Figure | None:
    """None if the displacements are not known, or nothing moves."""
    structure, curves = response.structure, response.elastic_curves
    peaks = [[_peak(curve, axis) for curve in curves.values()] for axis in range(2)]
    greatest = [max(along, key=lambda peak: rank(abs(peak[1]))) for along in peaks if along]
    if not (largest := max((abs(value) for _, value, _ in greatest), default=0.0)):
        return None
    marked = [(axis, peak, 4) for axis, peak in enumerate(greatest)]
    if structure.is_beam and len(curves) <= FULLY_LABELLED:
        marked += [
            (1, (x, value * curve.member.cos, curve), 1)
            for curve in curves.values()
            for x, value in sorted({curve.across.greatest, curve.across.least})
            if (x, curve) != greatest[1][::2] and _stands_out(structure, curve, x)
        ]
    traces: dict[str, Json] = {
        name: member_trace(curve.member, curve.across) | {"along": pieces_of(curve.along)}
        for name, curve in curves.items()
    }
    texts = []
    for axis, (x, value, curve), priority in marked:
        if abs(value) > _WORTH_A_LABEL * largest:
            texts.append(f"{scale.length(sheet, abs(value))} {_ARROWS[axis][value > 0]}")
            lean = 0 if structure.is_beam else _outward(structure, curve, x)
            mark: list[object] = [x, curve.across.at(x), texts[-1], lean, priority]
            traces[curve.member.name].setdefault("marks", []).append(mark)
    key = "Exaggerated. The greatest movements are labelled."
    if scale.assumed:
        key += f" {' and '.join(scale.assumed)} not given, and taken as 1."
    description = f"The deflected shape. It moves {', '.join(texts[:2])}."
    figure = blank_figure(structure, "elastic", "Deflected shape", description, key)
    add_members(figure, structure.members.values(), "faint")
    add_supports(figure, structure)
    unit, factor = scale.length_unit, scale.length_factor
    add_traces(figure, sheet, traces.values(), "δ", unit, largest, factor=factor)
    add_node_names(figure, structure, priority=0.9)
    return figure


def _peak(curve: ElasticCurve, axis: int) -> tuple[float, float, ElasticCurve]:
    """Where the member moves most along a global axis, and how far."""
    member = curve.member
    along, across = (member.sin, member.cos) if axis else (member.cos, -member.sin)
    if not (along and across):
        x, value = (curve.along if along else curve.across).largest
        return x, value * (along or across), curve
    pieces = [
        Piece(start, end, added([along * c for c in stretch], bend, across))
        for (start, end, stretch), (_, _, bend) in zip(
            curve.along.pieces, curve.across.pieces, strict=True
        )
    ]
    return *Curve(pieces).largest, curve


def _outward(structure: Structure, curve: ElasticCurve, x: float) -> int:
    """−1 at a member's free start, 1 at its free end, and otherwise 0."""
    member = curve.member
    node = member.start if x == 0 else member.end
    free = not 0 < x < member.length and len(structure.meeting[node.name]) == 1
    return free * (1 if x else -1)


def _stands_out(structure: Structure, curve: ElasticCurve, x: float) -> bool:
    """Whether this is a peak within a span, or a free end."""
    return 0 < x < curve.member.length or bool(_outward(structure, curve, x))


def mechanism_figure(structure: Structure, mechanism: Mechanism) -> Figure:
    key = "Dashed: how it can move with no member bending or stretching."
    # A centre far outside the structure would shrink it to nothing.
    centre = mechanism.centre
    if centre and math.dist(centre, structure.nodes[mechanism.part[0]].point) > 4 * structure.size:
        centre = None
    if centre:
        key += " Every reaction passes through O, so nothing stops it turning about O."
    figure = Figure("mechanism", "How it moves", "The structure, and how it is free to move.", key)
    add_structure(figure, structure)
    swing, motion = _MECHANISM_SWING * structure.size, mechanism.motion
    moved: dict[str, Point] = {
        name: (node.x + swing * motion[name][0], node.y + swing * motion[name][1])
        for name, node in structure.nodes.items()
    }
    moving = [m for m in structure.members.values() if any(any(motion[n.name]) for n in m.ends)]
    figure.segments([(moved[m.start.name], moved[m.end.name]) for m in moving], "mechanism load")
    furthest = max(motion, key=lambda name: rank(math.hypot(*motion[name])))
    aside = (0.0, 12.0) if structure.is_beam and not motion[furthest][1] else NOWHERE
    figure.arrow(moved[furthest], motion[furthest], "", 0.55, pulls=True, offset=aside)
    if centre:
        held = [structure.nodes[name] for name in mechanism.part if name in structure.supports]
        figure.segments([(node.point, centre) for node in held], "action")
        figure.hinge(centre, style="dot load")
        figure.label(centre, "O", UP, "load", 3)
    add_node_names(figure, structure)
    return figure
