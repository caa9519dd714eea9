"""The steps for the forces at members' ends: with the joints held, and once they have moved."""

from loadpath.mechanics.elements import bending_stiffness, held_moments, net_couple, span_effects
from loadpath.mechanics.flexibility import carry_over
from loadpath.mechanics.freedoms import elongations
from loadpath.mechanics.loads import (
    NO_STRAIN,
    FreeStrain,
    Settlement,
    SpanLoad,
    free_strains,
    span_loads,
)
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import Member, Triple
from loadpath.mechanics.response import Response
from loadpath.mechanics.stiffness import Solved
from loadpath.methods.fixed_end import end_label
from loadpath.methods.irregular import both_ends_fixed
from loadpath.methods.joint_equilibrium import force_text
from loadpath.methods.stiffness.unknowns import turning
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Expr, Term
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.summary import MOST_ROWS, reaction_table, write_force_tables
from loadpath.writeup.turning import draw_end_moments


def write_fixed_end_forces(analysis: Analysis, solved: Solved, small: bool) -> None:
    members, loaded = analysis.structure.members, span_loads(analysis.loads)
    stretched = elongations(analysis.loads)
    settles = any(isinstance(load, Settlement) for load in analysis.loads)
    warped = [member for member, free in free_strains(analysis.loads).items() if free.curvature]
    if not (loaded or stretched or warped or settles):
        return
    step = analysis.sheet.step("Fixed-end forces")
    sense = turning(analysis)
    step.say(f"These hold each member's ends still. Moments are {sense.word} positive.")
    if not small:
        step.say("There are too many to list.")
        step.outcome = "Too many to list"
        return
    for name in dict.fromkeys([*loaded, *(member.name for member in warped)]):
        _write_fixed_moments(step, analysis, members[name], loaded.get(name, []))
    for member, elongation in stretched.items():
        free = step.equation(f"e‹{member.name}›", Term("", elongation), LENGTH, "free stretch")
        if member.axial_stiffness and member.ea:
            stiffness = Term("EA", member.ea) / Term("L", member.length)
            step.equation(f"N‹{member.name}›", -(stiffness * free), FORCE)
    if settles or any(solved.imposed):
        step.say(
            "Imposed movements act with every unknown held at zero; their forces are included."
        )
    rows: list[list[Cell]] = [
        [
            "" if end else name,
            node.name,
            *forces.end_force(end)[:2],
            sense.sign * forces.end_force(end)[2],
        ]
        for name, forces in analysis.solver.held(analysis.loads).members.items()
        if any(forces.first + forces.last)
        for end, node in enumerate(forces.member.ends)
    ]
    columns = [Column("Along", FORCE), Column("Across", FORCE), Column(f"M {sense.arrow}", MOMENT)]
    if rows:
        step.table(
            Table("On each member's ends", [Column("Member"), Column("End"), *columns], rows)
        )


def _write_fixed_moments(
    step: Step, analysis: Analysis, member: Member, loads: list[SpanLoad]
) -> None:
    sign = turning(analysis).sign
    if all(member.hinged):
        return
    if "v" in member.special.slides:
        step.say(
            f"{member.name} has no shear at its release, so its other end takes all its load. Its "
            "end moments, in the table, balance that load and keep any fixed end from turning."
        )
        return
    moments = both_ends_fixed(step, analysis, member, loads, sign)
    if not any(moment.value for moment in moments):
        return
    terms = [
        step.equation(f"FEM‹{end_label(member, end)}›", moment, MOMENT)
        for end, moment in enumerate(moments)
    ]
    if member.shear_rigidity and not member.is_irregular:
        terms = _write_shear_relief(step, member, terms, sign * net_couple(loads))
    if any(member.hinged):
        held = member.hinged.index(False)
        note = f"with the hinge at {member.ends[1 - held].name}"
        far, ratio = terms[1 - held], Term("φ", member.shear_ratio)
        carried = far * (2 - ratio) / (4 + ratio) if ratio.value else far / 2
        if member.is_irregular:
            factor = carry_over(member, 1 - held)
            carried = Term(f"C‹{end_label(member, 1 - held)}›", worked(factor)) * far
        step.equation(f"FEM′‹{end_label(member, held)}›", terms[held] - carried, MOMENT, note)


def _write_shear_relief(
    step: Step, member: Member, moments: list[Term], couple: float
) -> list[Term]:
    ratio, both = Term("φ", member.shear_ratio), moments[0] + moments[1]
    both = both + Term("ΣM", couple) if couple else both
    if not both.value:
        return moments
    relief = step.equation("δM", ratio * both / (2 * (1 + ratio)), MOMENT, "shed by shear strain")
    return [step.equation(m.symbol, m - relief, MOMENT, "with shear strain") for m in moments]


def write_end_forces(analysis: Analysis, response: Response, small: bool) -> None:
    step = analysis.sheet.step("End forces and reactions", gives="reactions members/*/[nvm]")
    sense = turning(analysis)
    step.say(
        "A member's end forces are k times its end movements, plus its fixed-end forces."
        + ("" if analysis.structure.is_truss else f" End moments M‹AB› are {sense.word} positive.")
    )
    if analysis.solver.freedoms.rigid:
        step.say("An axially rigid member's N comes from the equilibrium of the joints.")
    if analysis.solver.freedoms.unbending:
        step.say("So do the end moments of a member that does not bend.")
    if small and response.displacements:
        free, shut = free_strains(analysis.loads), False
        for name, forces in response.members.items():
            member = forces.member
            if member.axial_stiffness or not (all(member.hinged) or member.is_rigid):
                start, end = (response.displacements[node.name] for node in member.ends)
                part = step.fold(f"Member {name}", shut)
                _write_member(forces, start, end, free.get(member, NO_STRAIN), sense.sign, part)
                shut = True
        draw_end_moments(step, response, sense)
    if analysis.structure.is_truss:
        found = (
            f"{name} = {force_text(step.sheet, f.n.largest[1])}"
            for name, f in response.members.items()
        )
        step.outcome = listed(found, most=3) if small else ""
    write_force_tables(step, response)
    if len(response.reactions) <= 4 * MOST_ROWS:
        step.table(reaction_table(response))


def _write_member(
    forces: MemberForces, start: Triple, end: Triple, free: FreeStrain, sign: int, step: Step
) -> None:
    member = forces.member
    span = Term("L", member.length)
    (u1, v1), (u2, v2) = (member.to_local(x, y) for x, y, _ in (start, end))
    noise = 1e-11 * max(map(abs, start[:2] + end[:2]))
    u1, v1, u2, v2 = (worked(value) if abs(value) > noise else 0.0 for value in (u1, v1, u2, v2))
    first, last = (node.name for node in member.ends)
    if member.axial_stiffness and member.ea:
        stretch = Term(f"u′‹{last}›", u2) - Term(f"u′‹{first}›", u1)
        stretch = stretch - Term("e", free.elongation) if free.elongation else stretch
        note = "mean value" if forces.loads else ""
        step.equation("N", Term("EA", member.ea) / span * stretch, FORCE, note)
    if all(member.hinged) or member.is_rigid:
        return
    across = Term(f"v′‹{last}›", v2), Term(f"v′‹{first}›", v1)
    drift = across[0] - across[1] if sign > 0 else across[1] - across[0]
    leans = drift.value and "v" not in member.special.slides
    chord = step.equation("ψ", drift / span, note="the chord's turn") if leans else None
    turns = [Term(f"θ‹{first}›", sign * start[2]), Term(f"θ‹{last}›", sign * end[2])]
    fixed = held_moments(member, span_effects(member, forces.loads), forces.loads, free.curvature)
    for near in (0, 1):
        if not member.hinged[near]:
            moment = _end_moment(
                member, near, turns[near], turns[1 - near], chord, sign * fixed[near]
            )
            if not forces.end_force(near)[2]:
                moment.value = 0.0
            step.equation(f"M‹{end_label(member, near)}›", moment, MOMENT)


def _end_moment(
    member: Member, end: int, near: Term, far: Term, chord: Term | None, fixed: float
) -> Expr:
    rigidity, span = Term("EI", member.ei), Term("L", member.length)
    if member.is_irregular:
        stiffness = bending_stiffness(member)
        moment = Term("k‹N›", worked(stiffness[2 * end])) * (near - chord if chord else near)
        if stiffness[1]:
            moment += Term("k‹NF›", worked(stiffness[1])) * (far - chord if chord else far)
    elif member.shear_rigidity:
        ratio = Term("φ", member.shear_ratio)
        if any(member.hinged):
            moment = 12 * rigidity / (span * (4 + ratio)) * (near - chord if chord else near)
        else:
            turning = (4 + ratio) * near + (2 - ratio) * far
            moment = rigidity / (span * (1 + ratio)) * (turning - 6 * chord if chord else turning)
    elif any(member.hinged):
        moment = 3 * rigidity / span * (near - chord if chord else near)
    else:
        turning = 2 * near + far
        moment = 2 * rigidity / span * (turning - 3 * chord if chord else turning)
    return (
        moment + Term("FEM′" if any(member.hinged) else "FEM", worked(fixed)) if fixed else moment
    )
