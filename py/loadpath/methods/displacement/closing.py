"""From the end moments to shears, axial forces, reactions and movements, and the checks."""

from contextlib import suppress
from dataclasses import replace

from loadpath.mechanics.balance import Balance
from loadpath.mechanics.deflection import ElasticCurve
from loadpath.mechanics.elements import span_effects
from loadpath.mechanics.loads import NO_STRAIN, free_strains
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import NOTHING, Triple
from loadpath.mechanics.response import Response
from loadpath.mechanics.rigid_members import RigidMembers
from loadpath.methods.confirmation import confirm_forces
from loadpath.methods.displacement.model import Model, Moments, Shift
from loadpath.methods.joint_equilibrium import joint_order, solve_joints
from loadpath.problem.errors import ProblemError
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.expression import Term, settled_sum, total
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.equilibrium import check_equilibrium
from loadpath.writeup.figures.free_bodies import member_free_body
from loadpath.writeup.summary import reaction_table, write_equations_step, write_force_tables
from loadpath.writeup.turning import draw_end_moments

_NOISE = 1e-10
_NOTICEABLE = 0.005


class _KnownMoments(Balance):
    """The forces on the joints once the end moments and the springs' forces are known."""

    def __init__(self, model: Model, moments: Moments, moved: Shift, noise: float) -> None:
        super().__init__(model.freedoms, model.loads, [])
        sign = model.turning.sign
        turned = {end: sign * moments.get(end, end.known or 0.0) for end in [*model.far, *moments]}
        turned = {end: moment if abs(moment) > noise else 0.0 for end, moment in turned.items()}
        self._moments |= {
            m: (turned[a], turned[b])
            for m, (a, b) in model.pairs.items()
            if m not in model.rigid_members
        }
        self._springs = model.spring_forces(moved)
        self._springs |= {spring: -turned[end] for spring, end in model.coils.items()}


def respond(
    model: Model, moments: Moments, turns: Moments, sways: list[float], largest: float
) -> Response:
    """`turns` holds the rotation found at each end; `largest` is the size of what was summed."""
    moved = model.moved(sways)
    balance = _KnownMoments(model, moments, moved, _NOISE * largest)
    RigidMembers(model.freedoms).load(balance)
    response = balance.response()
    displacements: dict[str, Triple] = {name: (x, y, 0.0) for name, (x, y) in moved.items()}
    free = free_strains(model.loads)
    for name, ends in model.at.items():
        turn = 0.0
        for end in ends:
            member = end.member
            if member and member.hinged[member.ends.index(end.node)]:
                continue
            turn = model.turning.sign * turns.get(end, end.turn)
            if member and end in model.pinned:
                first, last = (displacements[node.name] for node in member.ends)
                curve = ElasticCurve(
                    response.members[member.name], first, last, free.get(member, NO_STRAIN)
                )
                turn = curve.joint_rotation(member.ends.index(end.node))
                break
        displacements[name] = (*moved[name], turn)
    for member, root, _ in reversed(model.branches):
        x, y, turn = displacements[member.ends[root].name]
        strain = free.get(member, NO_STRAIN)
        curve = ElasticCurve(response.members[member.name], NOTHING, NOTHING, strain)
        bent = [curve.joint_rotation(end) for end in (0, 1)]
        chord, sign, tip = turn - bent[root], -1 if root else 1, member.ends[1 - root].name
        dx, dy = member.to_global(sign * strain.elongation, sign * chord * member.length)
        turn = 0.0 if tip in model.structure.pins else chord + bent[1 - root]
        displacements[tip] = (x + dx, y + dy, turn)
    return replace(response, displacements=displacements)


def conclude(
    model: Model, response: Response, converged: Response | None = None, rule: str = ""
) -> None:
    """`converged` is what endless cycles would give, and `rule` the field that stopped them."""
    sheet = model.sheet
    sheet.steps[-1].gives += " members/*/m"
    if model.locked:
        _write_rigid_ends(model, response)
    draw_end_moments(sheet.steps[-1], response, model.turning)
    _write_shears(model, response)
    _write_axial_forces(model, response)
    _write_reactions(model, response)
    write_equations_step(sheet, response, model.scale)
    check_equilibrium(sheet, response)
    stopping = _difference(response, converged) if converged else 0.0
    confirm_forces(model.rigid, response, 1e-6 + 1.01 * stopping)
    if stopping > _NOTICEABLE:
        sheet.warn(
            "The distribution stops early. More cycles would change the forces by up to "
            f"{_percent(stopping)} of the largest.",
            rule,
        )
    if model.rigid is not model.given:
        with suppress(ProblemError):
            change = _difference(converged or response, model.given.exact)
            if change > _NOTICEABLE:
                sheet.warn(
                    "This method ignores axial strain, so no area A is used. Counting it, as the "
                    f"stiffness method does, changes the forces by up to {_percent(change)} of "
                    "the largest.",
                    "method",
                )
            elif _moves_otherwise(response, model.given.exact):
                sheet.warn(
                    "This method ignores axial strain. That hardly changes the forces here, but "
                    "it does change the deflections.",
                    "method",
                )


def _percent(share: float) -> str:
    return f"{100 * share:.{int(share < 0.1)}f}%"


def _moves_otherwise(found: Response, true: Response) -> bool:
    curves = true.elastic_curves.values()
    largest = max(abs(part.largest[1]) for curve in curves for part in (curve.across, curve.along))
    return any(
        abs(a - b) > 10 * _NOTICEABLE * largest
        for name, moved in (found.displacements or {}).items()
        for a, b in zip(moved[:2], (true.displacements or {})[name], strict=False)
    )


def _difference(found: Response, other: Response) -> float:
    """As a share of the largest force, measured as `confirm_forces` does."""
    structure = found.structure
    lever = structure.size / len(structure.members) ** 0.5
    pairs = [(forces.first, other.members[name].first) for name, forces in found.members.items()]
    pairs += [(forces, other.reactions[name]) for name, forces in found.reactions.items()]
    scaled = [
        (a[axis] / length, b[axis] / length)
        for a, b in pairs
        for axis, length in enumerate((1, 1, lever))
    ]
    largest = max(abs(value) for pair in scaled for value in pair)
    return largest and max(abs(a - b) for a, b in scaled) / largest


def _write_rigid_ends(model: Model, response: Response) -> None:
    step, sign = (
        model.sheet.step("Moments in the rigid members", gives="members/*/m"),
        model.turning.sign,
    )
    step.say("At each joint, the end moments add up to the couple applied there.")
    supported, shared = {r.node.name for r in model.structure.restraints if r.is_moment}, []
    for name in model.locked:
        ends = {
            model.pairs[member][index]: worked(
                sign * response.members[member.name].end_force(index)[2]
            )
            for member, index in model.structure.meeting[name]
            if not member.hinged[index]
        }
        rigid = [end for end in ends if end.member in model.rigid_members]
        if len(rigid) > 1 or name in supported:
            shared += [(end, ends[end]) for end in rigid]
            continue
        others = total(Term(end.symbol, moment) for end, moment in ends.items() if end not in rigid)
        couple = sign * sum(load.m for load in model.node_loads({name}))
        step.equation(rigid[0].symbol, couple - others if couple else -others, MOMENT)
    if shared:
        step.say(
            "One joint does not fix the rest. They come from balancing the rigid parts as a whole."
        )
    for end, moment in shared:
        step.equation(end.symbol, Term("", moment), MOMENT)


def _write_shears(model: Model, response: Response) -> None:
    step = model.sheet.step("End shears", gives="members/*/v")
    step.say(
        "Take moments about each end of a member's free body. V⁰ is the reaction of a simple span "
        "under the same loads. End shears are positive along the member's y: upward, for a beam "
        "drawn left to right."
    )
    shut = False
    for member in model.pairs:
        forces = response.members[member.name]
        if member.is_bar and not forces.loads:
            continue
        in_core = member.name in model.core.members
        _write_member_shears(model, forces, step.fold(f"Member {member.name}", shut or not in_core))
        shut |= in_core


def _write_member_shears(model: Model, forces: MemberForces, step: Step) -> None:
    member, pair = forces.member, model.pairs[forces.member]
    step.figure(member_free_body(model.sheet, forces))
    sign = model.turning.sign
    moments = total(
        Term(e.symbol, worked(sign * forces.end_force(i)[2])) for i, e in enumerate(pair)
    )
    couple = moments / Term("L", member.length)
    for index, reaction in enumerate(span_effects(member, forces.loads).across):
        simple = Term("V⁰", reaction)
        adds = bool(index) == (sign < 0)
        shear = simple + couple if adds else simple - couple
        if not reaction:
            shear = couple if adds else -couple
        step.equation(f"V‹{pair[index].label}›", shear, FORCE)


def _write_axial_forces(model: Model, response: Response) -> None:
    structure = model.structure
    if not any(forces.n.largest[1] for forces in response.members.values()):
        return
    step = model.sheet.step("Axial forces", gives="members/*/n")
    step.say(
        "Each joint carries its own load and the end shears, reversed. The axial forces F balance "
        "these, as in a truss."
    )
    loads = model.joint_forces()
    for member in model.pairs:
        forces = response.members[member.name]
        shear = settled_sum([forces.end_force(0)[2], forces.end_force(1)[2]]) / member.length
        for sign, node in zip((-1, 1), member.ends, strict=True):
            for axis, part in enumerate(member.to_global(0, sign * shear)):
                loads[node.name][axis] = settled_sum([loads[node.name][axis], part])
    if any(any(span_effects(structure.members[n], on).along) for n, on in model.on_member.items()):
        step.say("Load along a member's axis is shared to its joints too, so F is its mean force.")
    rows: list[list[Cell]] = [[name, *force] for name, force in loads.items() if any(force)]
    if rows:
        columns = [Column("Joint"), Column("→", FORCE), Column("↑", FORCE)]
        step.table(Table("Loads and shears on the joints", columns, rows))
    on_joints = {name: (x, y) for name, (x, y) in loads.items()}
    visits = [] if structure.ties else joint_order(structure, {}, structure.supports)
    found = {bar for visit in visits for bar in visit.bars}
    if found:
        solve_joints(step.fold("Joint by joint"), structure, on_joints, {}, structure.supports)
    if rest := [name for name in structure.members if name not in found]:
        step.say(
            f"For {listed(rest)}, balance the joints together, in each direction that no support "
            "holds."
        )
    if len(model.freedoms.binding) < len(model.freedoms.rigid):
        step.say(
            "Equilibrium alone does not fix every axial force here. The members share the load as "
            "if all had one large EA."
        )
    rows = [[name, *forces.n.ends] for name, forces in response.members.items()]
    columns = [Column("Member"), Column("At its start", FORCE), Column("At its end", FORCE)]
    step.table(Table("Axial forces, tension positive", columns, rows))


def _write_reactions(model: Model, response: Response) -> None:
    step = model.sheet.step("Reactions", gives="reactions")
    step.say(
        "A support supplies the end forces of its members, less any load on the joint. Reactions "
        "are positive to the right, upward and anticlockwise."
    )
    for name, reaction in response.reactions.items():
        meeting = model.structure.meeting
        ends = [
            response.members[member.name].global_end_force(end) for member, end in meeting[name]
        ]
        ends += [
            (*response.members[member.name].global_end_force(end)[:2], 0.0)
            for own, shared in model.structure.ties.items()
            for member, end in meeting[own] * (shared == name)
        ]
        parts: list[tuple[float, ...]] = [tuple(map(worked, force)) for force in ends]
        parts += [(-load.fx, -load.fy, -load.m) for load in model.node_loads({name})]
        for axis, symbol in enumerate((f"R‹{name},x›", f"R‹{name},y›", f"M‹{name}›")):
            if reaction[axis]:
                sums = total(part[axis] for part in parts if part[axis])
                step.equation(symbol, sums, MOMENT if axis == 2 else FORCE)
    with step.aside():
        step.table(reaction_table(response))
        write_force_tables(step.fold("All end forces, in the signs of the diagrams"), response)
