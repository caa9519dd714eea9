"""The opening steps: moments that statics gives, imposed movements, and fixed-end moments."""

from loadpath.mechanics.elements import span_effects
from loadpath.mechanics.freedoms import elongations
from loadpath.mechanics.loads import LineLoad, Load, NodeLoad, PointLoad, resultant
from loadpath.mechanics.model import Member, Node
from loadpath.methods.displacement.model import Model, Moments
from loadpath.methods.irregular import both_ends_fixed, write_member_constants
from loadpath.problem.exact import hypot
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Expr, Term, signed_sum, total
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked


def write_known(step: Step, model: Model) -> None:
    """Give the signs, and find the moments on overhangs and at pinned ends."""
    sense = -model.turning.sign
    step.say(
        f"End moments and rotations are {model.turning.word} positive. M‹AB› acts on the end A of "
        "member AB. Members do not stretch under load."
    )
    if model.branches:
        names = listed(branch.member.name for branch in model.branches)
        step.say(
            f"Overhangs have no stiffness and add no sway. For {names}, statics gives the moment: "
            "each load times its lever arm."
        )
    for member, root, beyond in model.branches:
        outer: list[Load] = [*model.node_loads(beyond)]
        for name, loads in model.on_member.items():
            if all(node.name in beyond for node in model.structure.members[name].ends):
                outer += loads
        near, tip = model.pairs[member][root], model.pairs[member][1 - root]
        if (moment := moment_about(tip.node, outer, -sense)).value:
            tip.known = step.equation(tip.symbol, moment, MOMENT).value
        moment = moment_about(near.node, [*model.on_member.get(member.name, ()), *outer], sense)
        near.known = step.equation(near.symbol, moment, MOMENT).value
    for end, joint in model.pinned.items():
        parts = [joint.couple, *(-(other.known or 0) for other in joint.ends if other is not end)]
        if any(parts):
            note = f"to balance joint {joint.name}"
            end.known = step.equation(end.symbol, total(filter(None, parts)), MOMENT, note).value
    free = [
        end.symbol
        for end in model.ends
        if end.known == 0 and end.member and end.member.name in model.core.members
    ]
    if free:
        step.say(f"Pinned and hinged ends carry no moment: {' = '.join(free)} = 0.")
    if model.locked:
        step.say(
            f"A rigid member ({listed(member.name for member in model.rigid_members)}) stays "
            f"straight and cannot turn here, so θ = 0 at {listed(model.locked, most=12)}. Its end "
            "moments come last, from the balance of those joints."
        )
    if links := [member.name for member in model.pairs if all(member.hinged)]:
        step.say(f"A link ({listed(links)}) has no end moments. It only keeps its length.")


def write_constants(model: Model) -> None:
    members = dict.fromkeys(end.member for end in model.elastic)
    irregular = [m for m in members if m and m.is_irregular and "v" not in m.special.slides]
    write_member_constants(model.rigid, irregular)


def moment_about(node: Node, loads: list[Load], sign: int) -> Expr:
    terms: list[tuple[float, Expr]] = []
    for load in loads:
        fx, fy, moment = resultant(load, node.point)
        couple = load.m if isinstance(load, NodeLoad | PointLoad) else 0.0
        force, moment = hypot(fx, fy), moment - couple
        size: Expr = Term("", force)
        if isinstance(load, LineLoad) and load.w[0] == load.w[1] and not load.bulge:
            length = load.over[1] - load.over[0]
            size = Term("", force / length) * length
        if not force:
            couple += moment
        elif abs(moment) > 1e-12 * force:
            terms.append((sign * moment, size * (abs(moment) / force)))
        terms.append((sign * couple, Term("", abs(couple))))
    return signed_sum(terms)


def write_imposed(model: Model) -> dict[Member, Term]:
    """The chord rotations that settlement, temperature and misfit force."""
    stretched = {m: e for m, e in elongations(model.loads).items() if m.name in model.core.members}
    if not (stretched or any(model.ground.values())):
        return {}
    step = model.sheet.step("Imposed movements")
    for member, elongation in stretched.items():
        step.equation(f"e‹{member.name}›", Term("", elongation), LENGTH, "free stretch")
    rows: list[list[Cell]] = [
        [name, *model.imposed[name]] for name in model.core.nodes if any(model.imposed[name])
    ]
    if rows:
        caption = "Joint movements" + (", with the sway held" if model.sways else "")
        step.table(Table(caption, [Column("Joint"), *(Column(x, LENGTH) for x in "→↑")], rows))
    chords = {}
    for member in model.core.members.values():
        if not all(member.hinged) and (offset := model.drift(member, model.imposed)):
            turn = Term("δ", offset) / Term("L", member.length)
            chords[member] = Term("ψ", step.equation(f"ψ‹{member.name}›", turn, "rad").value)
    step.say(
        "δ is how far one end passes the other, square to the member, and ψ is the chord's turn."
        if chords
        else "No chord is forced to turn."
    )
    for name, turn_of_ground in {end.node.name: end.turn for end in model.ends if end.turn}.items():
        step.say(f"The ground at {name} turns by {model.sheet.show(turn_of_ground, 'rad')}.")
    return chords


def write_fixed_end_moments(model: Model) -> Step:
    """Find each end's `fixed`, from the loads."""
    step, written = model.sheet.step("Fixed-end moments"), False
    for member, pair in model.pairs.items():
        if all(end.known is not None for end in pair):
            continue
        loads = model.on_member.get(member.name, ())
        moments = both_ends_fixed(step, model.rigid, member, loads, model.turning.sign)
        for end, moment in zip(pair, moments, strict=True):
            if moment.value:
                end.fixed = step.equation(f"FEM‹{end.label}›", moment, MOMENT).value
                written = True
        if "v" in member.special.slides and loads:
            _write_guided(step, model, member)
        for end, far in (pair, pair[::-1]):
            if far.known is not None and (far.fixed or far.known):
                release: Expr = Term(f"FEM‹{far.label}›", far.fixed)
                if far.known:
                    release -= Term(far.symbol, far.known)
                carried = (
                    Term(f"C‹{far.label}›", far.carry) * release
                    if member.is_irregular
                    else release / 2
                )
                moment = Term(f"FEM‹{end.label}›", end.fixed) - carried
                note = f"with {far.node.name} free to turn"
                end.fixed = step.equation(f"FEM′‹{end.label}›", moment, MOMENT, note).value
                written = True
    if not written:
        step.say("The loads cause none.")
        step.outcome = "None from the loads"
    return step


def _write_guided(step: Step, model: Model, member: Member) -> None:
    """Its far end slides until it has no shear."""
    pair, sign = model.pairs[member], model.turning.sign
    simple = span_effects(member, model.on_member[member.name]).across[1]
    moments, length = (
        total(Term(f"FEM‹{e.label}›", e.fixed) for e in pair),
        Term("l", member.length),
    )
    reaction = Term("V⁰", worked(simple))
    shear = reaction - moments / length if sign > 0 else reaction + moments / length
    held = step.equation("V", shear, FORCE, f"at {member.end.name}, before it slides")
    for end in pair:
        own, change = Term(f"FEM‹{end.label}›", end.fixed), held * length / 2
        end.fixed = step.equation(
            f"FEM′‹{end.label}›", own + change if sign > 0 else own - change, MOMENT
        ).value


def write_held_moments(model: Model) -> Moments:
    """With every joint locked: from the loads, and from imposed movements."""
    chords = write_imposed(model)
    step = write_fixed_end_moments(model)
    fixed = {end: end.fixed if end.known is None else end.known for end in model.ends}
    for end in model.elastic:
        moment: Expr = -(Term("k", end.stiffness) * Term("θ", end.turn))
        if end.member:
            near, far = (
                Term(f"θ‹{at.node.name}›", at.turn) if at.turn else None
                for at in (end, model.far[end])
            )
            moment = model.bending(end, near, far, chords.get(end.member))
        if moment.value:
            moment = moment + Term("FEM‹loads›", end.fixed) if end.fixed else moment
            note = "with the imposed movement"
            fixed[end] = step.equation(f"FEM‹{end.label}›", moment, MOMENT, note).value
    return fixed
