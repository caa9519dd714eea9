"""Determinacy and stability as worked in class: by counting, and by looking for a mechanism."""

from contextlib import nullcontext

from loadpath.mechanics.loads import NodeLoad
from loadpath.mechanics.model import Structure
from loadpath.mechanics.stability import Mechanism
from loadpath.mechanics.truss_classes import classify_truss
from loadpath.problem.errors import ExplainedError, Json, ProblemError, quoted
from loadpath.problem.units import LENGTH
from loadpath.working.expression import Expr, Term
from loadpath.working.prose import counted, listed
from loadpath.working.sheet import Sheet, Step
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures import draw_mechanism
from loadpath.writeup.gaps import find_gaps

_TRUSS_CLASSES = {
    "simple": "It is a simple truss: starting from {start}, each joint is added with two bars.",
    "compound": "It is a compound truss: simple trusses, joined by pins and links.",
    "complex": "It is a complex truss: it cannot be built by adding joints with two bars, nor by "
    "joining simple trusses.",
}


def work_determinacy(analysis: Analysis) -> Json:
    """Write the step and return the degrees. An unstable structure is refused, with the reason."""
    sheet, structure, stability = analysis.sheet, analysis.structure, analysis.stability
    step = sheet.step("Determinacy and stability", gives="indeterminacy/static")
    facts, formula = _count_static(structure)
    mechanism = stability.mechanism()
    with nullcontext() if mechanism else step.aside():
        step.say(f"Count {listed(facts)}.")
    verdict = "statically indeterminate" if stability.static else "statically determinate"
    note = "static" if mechanism else sheet.verdict(f"stable and {verdict}")
    count = step.equation("D‹s›", formula, note=note).value
    if mechanism:
        step.say(
            (
                "There are fewer unknowns than equations. "
                if count < 0
                else "The count is not enough. "
            )
            + f"The structure can move in {counted(stability.mechanisms, 'way')} without straining "
            "a member."
        )
        if mechanism.cause != "spinning":
            draw_mechanism(sheet, structure, mechanism)
        cause, advice = _why_unstable(analysis, mechanism)
        if gaps := find_gaps(structure):
            gap = next((gap for gap in gaps if {*gap.nodes} & {*mechanism.part}), gaps[0])
            raise ExplainedError(f"{gap.sentence} {cause}", code="unstable")
        raise ExplainedError(f"{cause} {advice}", code="unstable")
    _refuse_couples_on_pins(analysis)
    for own, shared in structure.ties.items():
        names = listed(member.name for member, _ in structure.meeting[own])
        step.say(
            f"At the pin {shared}, {names} turn on their own. Their joint there is called {own}."
        )

    static, internal = stability.static, stability.internal
    phrase = f"{verdict} to degree {sheet.show(count)}" if static else verdict
    step.outcome = f"Stable, {phrase.removeprefix('statically ')}"
    with step.aside("indeterminacy/external indeterminacy/internal"):
        _count_external(step, analysis)
        step.say(f"No part can move as a mechanism, so the structure is stable and {phrase}.")
    degrees: Json = {"static": static, "external": static - internal, "internal": internal}
    if structure.is_truss and len(structure.nodes) > 2:
        rigid_alone = stability.unsupported_motions == 3
        if kind := classify_truss(structure, rigid_alone):
            start = "one triangle" if rigid_alone else "the foundation"
            spare = " Its redundant bars are extra to that." * (internal > 0 and kind != "complex")
            with step.aside("indeterminacy/truss"):
                step.say(_TRUSS_CLASSES[kind].format(start=start) + spare)
            degrees["truss"] = kind
    with step.aside("indeterminacy/kinematic"):
        return degrees | {"kinematic": _count_kinematic(step, analysis)}


def _conditions(structure: Structure) -> int:
    """A pin that joins n members gives n − 1 equations."""
    releases = sum(sum(member.hinged) for member in structure.members.values())
    return releases - len(structure.pins) + len(structure.ties)


def _slides(structure: Structure) -> int:
    return sum(len("".join(member.special.slides)) for member in structure.members.values())


def _count_static(structure: Structure) -> tuple[list[str], Expr]:
    joints = len(structure.nodes) - len(structure.ties)
    sizes = (len(structure.members), joints, len(structure.restraints))
    m, j, r = (Term(symbol, size) for symbol, size in zip("mjr", sizes, strict=True))
    facts = [
        f"m = {counted(sizes[0], 'bar' if structure.is_truss else 'member')}",
        f"j = {sizes[1]} joints",
        f"r = {counted(sizes[2], 'reaction')}",
    ]
    count = m + r - 2 * j if structure.is_truss else 3 * m + r - 3 * j
    if not structure.is_truss and (conditions := _conditions(structure)):
        facts.append(f"c = {counted(conditions, 'condition')} of zero moment at hinges")
        count = count - Term("c", conditions)
    if slides := _slides(structure):
        facts.append(f"s = {counted(slides, 'condition')} of zero shear or axial force at releases")
        count = count - Term("s", slides)
    return facts, count


def _count_external(step: Step, analysis: Analysis) -> None:
    stability = analysis.stability
    if not stability.static:
        return
    count: Expr = Term("r", len(analysis.structure.restraints)) - 3
    if extra := stability.unsupported_motions - 3:
        step.say(
            f"Off its supports the structure could fold or part in {counted(extra, 'way')}; "
            "each gives one more equation e for the reactions."
        )
        count = count - Term("e", extra)
    external = step.equation("D‹se›", count, note="external")
    step.equation("D‹si›", Term("D‹s›", stability.static) - external, note="internal")


def _count_kinematic(step: Step, analysis: Analysis) -> int:
    structure, freedoms = analysis.structure, analysis.solver.freedoms
    held = sum(restraint.stiffness is None for restraint in structure.restraints)
    sprung = held < len(structure.restraints)
    count = (2 if structure.is_truss else 3) * Term("j", len(structure.nodes) - len(structure.ties))
    count = count - Term("r‹h›" if sprung else "r", held)
    notes = [f"Springs stop no movement, so r‹h› = {held} reactions hold."] if sprung else []
    if not structure.is_truss:
        bending = [member for member in structure.members.values() if not member.is_bar]
        hinged_ends = sum(sum(member.hinged) for member in bending)
        if hinged_ends:
            notes.append(f"h = {counted(hinged_ends, 'hinged member end')} can turn separately.")
            count = count + Term("h", hinged_ends)
        if ties := len(structure.ties):
            notes.append(f"Members that run through pins add t = {counted(ties, 'rotation')}.")
            count = count + Term("t", ties)
        if slides := _slides(structure):
            notes.append(f"s = {counted(slides, 'released end')} can slide.")
            count = count + Term("s", slides)
        if springs := sum(bool(k) for member in bending for k in member.special.springs):
            notes.append(f"g = {counted(springs, 'semi-rigid end')} can turn against a spring.")
            count = count + Term("g", springs)
        if structure.pins:
            notes.append(
                f"p = {counted(len(structure.pins), 'pin')}: a pin has no rotation of its own."
            )
            count = count - Term("p", len(structure.pins))
    if rigid := len(freedoms.rigid):
        binding = len(freedoms.binding)
        symbol = "m" if binding == len(structure.members) else "a"
        notes.append(
            "An axially rigid member removes one movement, and there "
            f"{'is' if binding == 1 else 'are'} {symbol} = {binding}."
            if binding == rigid
            else f"Of the {counted(rigid, 'axially rigid member')}, a = {binding} remove one each; "
            "any other has its length fixed already."
        )
        count = count - Term(symbol, binding)
    if freedoms.unbending:
        hinged = sum(sum(member.hinged) for member in freedoms.unbending)
        straight = freedoms.constrained.rank - freedoms.unstretched.rank + hinged
        notes.append(f"Rigid members stay straight, which removes b = {straight} more.")
        count = count - Term("b", straight)
    step.say(" ".join(["The kinematic degree counts the independent joint movements.", *notes]))
    return round(step.equation("D‹k›", count, note="kinematic").value)


def _why_unstable(analysis: Analysis, mechanism: Mechanism) -> tuple[str, str]:
    """The cause, and what to do."""
    structure, part = analysis.structure, set(mechanism.part)
    if mechanism.cause == "spinning":
        return (
            f"The structure is unstable: {listed(mechanism.part, most=6)} can turn without "
            "straining any member.",
            "Take out a release or a hinge, or add a support that holds the rotation.",
        )
    if mechanism.cause == "internal":
        return (
            "The structure is unstable: it has an internal mechanism, in which "
            f"{listed(mechanism.part, most=6)} can move without straining any member.",
            "Add a member or a support, or take out a hinge.",
        )
    whole = len(part) == len(structure.nodes)
    subject = "The structure" if whole else f"The part with nodes {listed(mechanism.part, most=4)}"
    forces = sum(r.node.name in part and not r.is_moment for r in structure.restraints)
    if mechanism.centre:
        centre = _point_name(analysis.sheet, structure, mechanism.centre)
        reason = f"all its reactions pass through {centre}, so it can turn about that point"
    elif forces > 1:
        reason = "all its reactions are parallel, so it can slide at right angles to them"
    else:
        reason = "it has only one reaction force" if forces else "no support holds it"
    return f"{subject} is unstable: {reason}.", "Add or change a support."


def _point_name(sheet: Sheet, structure: Structure, point: tuple[float, float]) -> str:
    near = 1e-8 * structure.size
    for name, x, y in structure.nodes.values():
        if abs(x - point[0]) < near and abs(y - point[1]) < near:
            return name
    x, y = (part if abs(part) > near else 0 for part in point)
    return f"({sheet.show(x)}, {sheet.show(y)}) {sheet.units.label(LENGTH)}"


def _refuse_couples_on_pins(analysis: Analysis) -> None:
    structure = analysis.structure
    for load in analysis.loads:
        if isinstance(load, NodeLoad) and load.m and (name := load.node.name) in structure.pins:
            support = structure.supports.get(name)
            if not (support and any(restraint.is_moment for restraint in support.restraints)):
                raise ProblemError(
                    f"A couple acts on the pin at {quoted(name)}, which nothing holds against "
                    "turning. Put the couple on the end of a member instead.",
                    "loads",
                    "unstable",
                )
