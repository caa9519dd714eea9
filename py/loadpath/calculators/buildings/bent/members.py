"""From the forces at the hinges to those in every member of a bent."""

from collections.abc import Mapping, Sequence

from loadpath.calculators.buildings.bent.bent import Bent, Leg, component
from loadpath.calculators.buildings.bent.figures import column_figure
from loadpath.calculators.buildings.bent.reactions import moments, resolved
from loadpath.mechanics.loads import resultant, span_loads
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import Member, Node, Triple
from loadpath.mechanics.response import Response
from loadpath.methods.joint_equilibrium import bar_symbol, solve_joints, write_bar_force
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.expression import Term, Unknown, settled_sum, signed_sum
from loadpath.working.figure import RIGHT, UP, Point
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked
from loadpath.writeup.figures.placing import inward


def work_bars(sheet: Sheet, bent: Bent, at_hinges: Sequence[Point]) -> dict[str, float]:
    structure, forces = bent.structure, dict[str, float]()
    if not any(member.is_bar for member in structure.members.values()):
        return forces
    step = sheet.step("Each column as a free body")
    step.say(
        "Cut the column free above its hinge. It bends, so the method of joints does not apply "
        "to it. Right, up and anticlockwise are positive."
    )
    for leg, at_hinge in zip(bent.legs, at_hinges, strict=True):
        forces |= _work_column(step.fold(f"The {leg.side} column", shut=False), bent, leg, at_hinge)
    if bent.girder:
        return forces
    on_columns = [node.name for leg in bent.legs for node in leg.nodes]
    step = sheet.step("The other bars, by joints")
    return solve_joints(step, structure, bent.joint_loads, forces, on_columns)


def _work_column(step: Step, bent: Bent, leg: Leg, at_hinge: Point) -> dict[str, float]:
    """Three forces are unknown. Two meet at one joint, so moments about it give the third."""
    pulls: dict[str, tuple[Node, Point]] = {}
    bars = {}
    for node in leg.nodes[1:]:
        for member, end in bent.structure.meeting[node.name]:
            if member.is_bar:
                bars[bar_symbol(member.name)] = member.name
                pulls[bar_symbol(member.name)] = (node, inward(member, end))
            elif member.cos:
                pulls |= {f"{node.name}‹x›": (node, RIGHT), f"{node.name}‹y›": (node, UP)}
    step.figure(column_figure(step.sheet, bent, leg, at_hinge, pulls))
    known = bent.loads_above(leg)
    for axis, part in enumerate(at_hinge):
        known += component(axis, part, bent.hinge_of(leg))
    places = [node for node, _ in pulls.values()]
    lone = next(symbol for symbol, (node, _) in pulls.items() if places.count(node) == 1)
    # The steeper of the pair is first: it is often alone in the vertical equation.
    steep, flat = sorted((s for s in pulls if s != lone), key=lambda s: -abs(pulls[s][1][1]))
    (node, pull), pivot = pulls[lone], pulls[steep][0]

    lever, turning = pivot.y - node.y, moments(known, pivot.point)
    found = {lone: worked((0.0 - signed_sum(turning).value) / (lever * pull[0]))}
    net = [
        settled_sum([signed_sum(resolved(known, axis)).value, found[lone] * pull[axis]])
        for axis in (0, 1)
    ]
    for symbol, other in ((steep, flat), (flat, steep)):
        (a, b), (c, d) = pulls[symbol][1], pulls[other][1]
        found[symbol] = worked(settled_sum([net[1] * c, -net[0] * d]) / (a * d - b * c) + 0.0)

    def share(symbol: str, axis: int, solved: bool) -> tuple[float, Term | Unknown]:
        value = found[symbol]
        return pulls[symbol][1][axis], Term("", value) if solved else Unknown(symbol, value)

    def conclude(symbol: str) -> None:
        if symbol in bars:
            write_bar_force(step, bars[symbol], found[symbol])
        else:
            step.equation(symbol, Term("", found[symbol]), FORCE, "from the girder")

    cosine, unknown = share(lone, 0, False)
    across = unknown if abs(cosine) == 1 else abs(cosine) * unknown
    step.statement(
        f"ΣM‹{pivot.name}›", signed_sum([(lever * cosine, across * abs(lever)), *turning])
    )
    conclude(lone)
    solved = [lone]
    for axis, label in ((1, "ΣF‹y›"), (0, "ΣF‹x›")):
        terms = [share(symbol, axis, symbol in solved) for symbol in (steep, flat, lone)]
        written = [(part, term if abs(part) == 1 else abs(part) * term) for part, term in terms]
        step.statement(label, signed_sum([*written, *resolved(known, axis)]))
        if axis and not pulls[flat][1][1]:
            conclude(steep)
            solved.append(steep)
    if steep not in solved:
        step.say("Solve the two together:")
        conclude(steep)
    conclude(flat)
    return {name: found[symbol] for symbol, name in bars.items()}


def bent_response(bent: Bent, reactions: dict[str, Triple], bars: Mapping[str, float]) -> Response:
    """Each member that bends is found from the joint at its start, working up from the bases."""
    structure, on_member = bent.structure, span_loads(bent.loads)
    noise = 1e-11 * max(abs(part) for load in bent.loads for part in resultant(load, (0, 0))[:2])
    found = {name: MemberForces(structure.members[name], [], (n, 0, 0)) for name, n in bars.items()}
    for member in [*bent.legs[0].members, *bent.legs[1].members, *bent.girder]:
        joint = member.start.name
        acting = [reactions.get(joint, (0, 0, 0)), (*bent.joint_loads.get(joint, (0, 0)), 0)]
        for other, end in structure.meeting[joint]:
            if other is not member:
                fx, fy, m = found[other.name].global_end_force(end)
                acting.append((-fx, -fy, -m))
        fx, fy, m = (settled_sum(list(axis)) for axis in zip(*acting, strict=True))
        along, across = member.to_local(fx, fy)
        first = (0.0 - along, across, 0.0 if member.hinged[0] else 0.0 - m)
        found[member.name] = MemberForces(member, on_member.get(member.name, []), first, noise)
    members = {name: found[name] for name in structure.members}
    return Response(structure, bent.loads, reactions, members)


def write_bending(sheet: Sheet, bent: Bent, response: Response, at_hinges: Sequence[Point]) -> None:
    step = sheet.step("Bending moments")
    step.say(
        "Take the clockwise moment of the forces between a column’s hinge and the section. "
        "A positive moment has tension on the right of the column."
    )
    for leg, (fx, _) in zip(bent.legs, at_hinges, strict=True):
        node = leg.nodes[1]
        moment = [(-fx, abs(fx) * Term("", node.y - bent.hinge))]
        moment.append((-leg.wind, abs(leg.wind) * Term("", node.y - bent.hinge) ** 2 / 2))
        step.equation(f"M‹{node.name}›", signed_sum(moment), MOMENT, f"{leg.side} column")
    if bent.girder:
        step.say(
            "The girder takes its forces from the joint at its left end. Sagging and tension "
            "are positive."
        )
    for member in bent.girder:
        _write_girder(step, member, response.members[member.name])


def _write_girder(step: Step, member: Member, forces: MemberForces) -> None:
    start, end = (node.name for node in member.ends)
    step.equation(f"N‹{member.name}›", Term("", forces.n.ends[0]), FORCE)
    shear = step.equation(f"V‹{member.name}›", Term("", forces.v.ends[0]), FORCE)
    moment = Term(f"M‹{start}›", forces.m.ends[0]) + shear * Term("L", member.length)
    step.equation(f"M‹{end}›", moment, MOMENT, "in the girder")
