"""Envelope diagrams: the greatest and the least curve on each member."""

from collections.abc import Mapping

from loadpath.calculators.design.envelopes import Edge, peak
from loadpath.mechanics.member_forces import Action, Curve
from loadpath.mechanics.model import Member, Structure
from loadpath.problem.errors import Json
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.figure import Figure
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.curves import FULLY_LABELLED, add_diagram
from loadpath.writeup.figures.parts import add_hinges, add_members, add_node_names, add_supports
from loadpath.writeup.figures.placing import blank_figure

HEADINGS = {"m": ("moment", MOMENT), "v": ("shear", FORCE), "n": ("axial force", FORCE)}
_SIGNS = {
    "m": "Sagging is positive.",
    "v": "Positive shear turns a short piece of the member clockwise.",
    "n": "Tension (T) is positive, and compression (C) negative.",
}
_TRUSS_DEPTH = 150


def envelope_figure(
    sheet: Sheet,
    structure: Structure,
    envelopes: Mapping[Member, Mapping[int, Edge]],
    action: Action,
) -> Figure | None:
    """None if the action is zero everywhere."""
    name, unit = HEADINGS[action]
    curves = [(member, curve) for member, pair in envelopes.items() for curve in pair.values()]
    largest = max((abs(curve.largest[1]) for _, curve in curves), default=0.0)
    if not largest:
        return None
    key = f"The greatest and least of all the combinations. {_SIGNS[action]}"
    if action == "m" and any(member.cos == 0 for member in envelopes):
        key += " So is tension on a column’s right, looking from its first node."
    if action == "m" and any(member.cos < 0 for member in envelopes):
        key += " A member that runs right to left has the opposite sign in the working."
    figure = blank_figure(
        structure,
        f"envelope-{action}",
        f"Envelope of {name} ({sheet.units.label(unit)})",
        f"Envelope of {name}. The largest is {sheet.show(worked(largest), unit)}.",
        key,
    )
    coloured = {member for member in envelopes if member.is_bar}
    add_members(figure, [m for m in structure.members.values() if m not in coloured], "axis")
    add_hinges(figure, structure)
    if structure.is_truss:
        figure.heading["leastHeight"] = _TRUSS_DEPTH
        add_supports(figure, structure)
    add_diagram(figure, sheet, curves, action.upper(), unit, bending=action == "m", bars=True)
    traces = iter(figure.items[-1]["traces"])
    for member, pair in envelopes.items():
        both = {sign: next(traces) for sign in pair}
        flip = -1 if action == "m" and member.cos < 0 else 1
        for sign, trace in both.items():
            side = "greatest" if sign * flip > 0 else "least"
            trace["name"] += f" ({side})"
            trace["edge"] = {
                "member": member.name,
                "side": side,
                "cases": [f"case {each.name}: {each.text}" for each in pair[sign].governing],
            }
            trace["zeros"] = []
            if not member.is_bar:
                trace["marks"] = _outer_marks(trace, pair[sign], sign, flip, len(curves))
        if member.is_bar:
            _label_bar(sheet, member, pair, both)
    add_node_names(figure, structure, priority=0.9)
    return figure


def _outer_marks(trace: Json, curve: Curve, sign: int, flip: int, count: int) -> list[list[float]]:
    """Only the outer edge is labelled: at its ends, jumps and peaks, but not where curves cross."""
    points = curve.key_points
    places = {0.0, points[-1][0]}
    for x, _ in points:
        before = [sign * value for at, value in points if at < x][-1:]
        after = [sign * value for at, value in points if at > x][:1]
        here = [sign * curve.at(x, side) for side in (True, False)]
        near = 1e-9 * max(map(abs, here))
        if abs(here[0] - here[1]) > near or max(here) + near >= max(before + after):
            places.add(x)
    corners = {x for x, _ in points}
    return [
        mark
        for mark in trace.get("marks", [])
        if sign * flip * mark[1] > 0
        and (count > FULLY_LABELLED or mark[0] in places or mark[0] not in corners)
    ]


def _label_bar(
    sheet: Sheet, member: Member, pair: Mapping[int, Curve], traces: Mapping[int, Json]
) -> None:
    """One label for the bar: its largest force, and the other too if the force reverses."""
    forces = {sign: sign * peak(member, curve, sign)[0] for sign, curve in pair.items()}
    main = max(forces, key=forces.__getitem__)
    traces[-main] |= {"marks": [], "bar": traces[main]["bar"]}
    if min(forces.values()) > 0:
        for mark in traces[main].get("marks", []):
            mark[2] = ", ".join(
                sheet.show(worked(s * forces[s]), signs=(" T", " C")) for s in (1, -1)
            )
