"""What the page's method picker shows: which methods fit, and a first choice of what to find."""

from loadpath.methods import METHODS
from loadpath.problem.errors import Json, ProblemError
from loadpath.working.numbers import rank
from loadpath.writeup.analysis import Analysis


def advise(analysis: Analysis) -> Json:
    structure = analysis.structure
    try:
        exact = analysis.exact
    except ProblemError:
        exact = analysis.solver.solve([])
    moved = exact.displacements or {}
    size, node, component = max(
        (
            (abs(value), name, component)
            for name, movement in moved.items()
            for value, component in zip(movement, "xy", strict=False)
        ),
        key=lambda entry: entry[0],
    )
    movement: Json = {"node": node, "component": component}
    if not size:
        curve = max(
            exact.elastic_curves.values(), key=lambda curve: rank(abs(curve.across.largest[1]))
        )
        member = curve.member
        if not member.is_bar:
            component = "y" if abs(member.cos) >= abs(member.sin) else "x"
            movement = {"member": member.name, "at": member.length / 2, "component": component}
    # A bar between well-connected joints is one that a section, not a joint, finds best.
    busiest = max(
        structure.members.values(),
        key=lambda member: (
            min(len(structure.meeting[node.name]) for node in member.ends) > 2,
            abs(exact.members[member.name].n.largest[1]),
        ),
    ).name
    suggested = {"bars": [busiest], "movement": movement}
    return {
        "objections": {name: method.objection(analysis) for name, method in METHODS.items()},
        "nodes": list(structure.nodes),
        "members": list(structure.members),
        "hinges": [
            name
            for name, ends in structure.meeting.items()
            if sum(not member.is_bar for member, _ in ends) == 2
            and any(not m.is_bar and (m.hinged[end] or m.special.springs[end]) for m, end in ends)
        ],
        "finds": {
            name: suggested[method.finds] for name, method in METHODS.items() if method.finds
        },
    }
