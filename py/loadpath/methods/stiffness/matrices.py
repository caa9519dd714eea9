"""The steps that show each member's matrix, and their sum."""

from contextlib import nullcontext

from loadpath.mechanics.constraints import Row, gathered
from loadpath.mechanics.elements import bending_stiffness
from loadpath.mechanics.loads import NodeLoad
from loadpath.mechanics.model import Member
from loadpath.mechanics.stiffness import Solved, StiffnessSolver
from loadpath.methods.stiffness.unknowns import displacement_symbol, sign_of
from loadpath.problem.units import FORCE, LENGTH, RIGIDITY
from loadpath.working.expression import Term, settled_sum
from loadpath.working.prose import counted, listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table, matrix
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.features import features
from loadpath.writeup.rigidities import write_shear_rigidities
from loadpath.writeup.summary import MOST_ROWS

Matrix = list[list[float]]

_CONSTANTS = "In a member with its own constants, k and C k take the places of 4EI/L and 2EI/L."
_SPECIAL_TERMS = {
    "taper": _CONSTANTS,
    "spring": _CONSTANTS,
    "release": "A member with an axial release has no axial term. With a shear release its moment "
    "is constant, so it resists only the turn of one end against the other: EI/L, if it is plain.",
}


def local_matrix(member: Member) -> Matrix:
    """For u′, v′ and θ at the start, then at the end."""
    near, carry, far = bending_stiffness(member)
    axial, slope = member.axial_stiffness, 1 / member.length
    strains: Matrix = [
        [-1, 0, 0, 1, 0, 0],
        [0, slope, 1, 0, -slope, 0],
        [0, slope, 0, 0, -slope, 1],
    ]
    return _congruent([[axial, 0, 0], [0, near, carry], [0, carry, far]], strains)


def transformation(solver: StiffnessSolver, member: Member) -> list[Row]:
    """Each of the member's six end movements, in the structure's unknowns."""
    cos, sin = member.cos, member.sin
    return [
        solver.in_freedoms(row)
        for i in solver.freedoms.first_of(member)
        for row in ({i: cos, i + 1: sin}, {i: -sin, i + 1: cos}, {i + 2: 1.0})
    ]


def _congruent(middle: Matrix, outer: Matrix) -> Matrix:
    """outerᵀ · middle · outer."""
    columns = [[(p, a) for p, a in enumerate(column) if a] for column in zip(*outer, strict=True)]
    return [
        [
            settled_sum([a * middle[p][q] * b for p, a in left for q, b in right])
            for right in columns
        ]
        for left in columns
    ]


def write_member_matrices(analysis: Analysis, small: bool) -> None:
    members, sheet = analysis.structure.members.values(), analysis.sheet
    step = sheet.step("Member stiffness")
    bends = any(not all(member.hinged) for member in members)
    stretches = any(member.ea for member in members)
    terms = ["EA/L along it"] if stretches else []
    if bends:
        terms.append("12EI/L³, 6EI/L², 4EI/L and 2EI/L in bending")
    hinged = " With one end hinged, the bending terms are 3EI/L³, 3EI/L² and 3EI/L."
    if terms:
        step.say(
            f"A member's matrix k holds {', and '.join(terms)}."
            + (hinged if any(sum(member.hinged) == 1 for member in members) else "")
        )
    for text in dict.fromkeys(map(_SPECIAL_TERMS.get, features(analysis.structure))):
        if text:
            step.say(text)
    if sheared := [member for member in members if member.shear_rigidity]:
        step.say(
            "Shear strain softens the bending terms, through φ. 4 and 2 become (4 + φ)/(1 + φ) "
            "and (2 − φ)/(1 + φ), and 12 and 6 are divided by 1 + φ."
            + " Beside a hinge, 3 becomes 12/(4 + φ)."
            * any(any(m.hinged) for m in sheared)
        )
        write_shear_rigidities(step, sheared)
        for member in sheared if small else ():
            shear = Term("GA‹s›", member.shear_rigidity or 0.0) * Term("L", member.length) ** 2
            step.equation(f"φ‹{member.name}›", 12 * Term("EI", member.ei) / shear)
    if len(members) <= MOST_ROWS:
        over = analysis.scale.over
        columns = [Column("Member"), Column("L", LENGTH, "given"), Column("cos"), Column("sin")]
        columns += [Column("EI", f"× {over}" if over else RIGIDITY, "given")] if bends else []
        columns += [Column("EA", f"× {over}" if over else FORCE, "given")] if stretches else []
        rows: list[list[Cell]] = [[m.name, m.length, m.cos, m.sin] for m in members]
        for row, member in zip(rows, members, strict=True):
            rigidity = (
                "rigid" if member.is_rigid else "varies" if member.special.taper else member.ei
            )
            row += [None if member.is_bar else rigidity] if bends else []
            row += [member.ea or "rigid"] if stretches else []
        step.table(Table("Members", columns, rows))
    step.outcome = "One matrix k for each member"
    if small and analysis.solver.matrix.order:
        step.say(
            "u′ is a movement along a member, and v′ one across it. Units are "
            f"{sheet.units.force}, {sheet.units.length} and radians."
        )
        for index, member in enumerate(members):
            _write_member(analysis, member, step.fold(f"Member {member.name}", index > 0))


def _write_member(analysis: Analysis, member: Member, step: Step) -> None:
    solver = analysis.solver
    whole, rows = local_matrix(member), transformation(solver, member)
    kept = [index for index in range(6) if whole[index][index]]
    if not kept:
        kind = "rigid" if member.is_rigid else "a rigid link"
        tie = f"It is {kind}: it ties its joints together, and adds no stiffness."
        step.say(
            "Its releases leave it no stiffness to add." if any(member.special.slides) else tie
        )
        return
    local = [f"{('u′', 'v′', 'θ')[i % 3]}‹{member.ends[i // 3].name}›" for i in kept]
    k = [[_turned(analysis, whole[i][j], i, j) for j in kept] for i in kept]
    step.table(matrix("k", local, local, k))
    unknowns = sorted({unknown for index in kept for unknown in rows[index]})
    if not unknowns:
        step.say("Its ends cannot move, so it adds nothing.")
        return
    symbols = [displacement_symbol(solver, unknown) for unknown in unknowns]
    t = [[_turned(analysis, rows[i].get(j, 0.0), i, j) for j in unknowns] for i in kept]
    picks = member.cos == 1 and [part for row in t for part in row if part] == [1] * len(unknowns)
    if picks:
        step.say(f"Its rows and columns for {listed(symbols)} go straight into K.")
    with step.aside() if picks else nullcontext():
        step.say("T gives its end movements from the unknowns, so it adds Tᵀ k T to K.")
        step.table(matrix("T", local, symbols, t))
        step.table(matrix("Tᵀ k T", symbols, symbols, _congruent(k, t)))


def _turned(analysis: Analysis, entry: float, row: int, column: int) -> float:
    return sign_of(analysis, row) * sign_of(analysis, column) * entry + 0.0


def write_assembly(analysis: Analysis, solved: Solved, small: bool) -> None:
    solver = analysis.solver
    skyline, free = solver.matrix, solver.freedoms.independent
    if not free:
        return
    step = analysis.sheet.step("Assembly")
    step.outcome = f"K is {len(free)} × {len(free)}"
    springs = [r.node.name for r in analysis.structure.restraints if r.stiffness]
    sprung = f", with the springs at {listed(dict.fromkeys(springs))}" if springs else ""
    step.say(
        f"K is the sum of the members' matrices{sprung}. P holds the joint loads, less the "
        "fixed-end forces, that act through each unknown."
    )
    if not small:
        lengths = [index - start + 1 for index, start in enumerate(skyline.starts)]
        step.say(
            f"K has {counted(len(lengths), 'row')}, too many to show. With the joints renumbered, "
            f"its half-bandwidth averages {round(sum(lengths) / len(lengths))}. "
            "It is factorised as L D Lᵀ within that band."
        )
        return
    symbols = [displacement_symbol(solver, unknown) for unknown in free]
    dense, places = skyline.dense(), [skyline.order.index(unknown) for unknown in free]
    stiffness = [
        [
            dense[i][j] if dense[i][j] ** 2 > 1e-22 * dense[i][i] * dense[j][j] else 0.0
            for j in places
        ]
        for i in places
    ]
    stiffness = [
        [_turned(analysis, entry, i, j) for j, entry in zip(free, row, strict=True)]
        for i, row in zip(free, stiffness, strict=True)
    ]
    over = f" (× {analysis.scale.over})" if analysis.scale.over else ""
    step.table(matrix(f"K{over}", symbols, symbols, stiffness))
    _write_loads(step, analysis, solved, symbols)


def _write_loads(step: Step, analysis: Analysis, solved: Solved, symbols: list[str]) -> None:
    solver, free = analysis.solver, analysis.solver.freedoms.independent
    applied = [0.0] * solver.freedoms.count
    for load in analysis.loads:
        if isinstance(load, NodeLoad):
            for axis, part in enumerate((load.fx, load.fy, load.m)):
                applied[3 * solver.freedoms.numbers[load.node.name] + axis] += part
    on_joints = gathered(applied, solver.expressions)
    noise = 1e-11 * max(map(abs, [*solved.load_vector.values(), *on_joints.values()]))
    rows = [
        [
            sign_of(analysis, unknown) * force if abs(force) > noise else 0.0
            for force in (on_joints[unknown], on_joints[unknown] - whole, whole)
        ]
        for unknown in free
        for whole in [solved.load_vector[unknown]]
    ]
    if any(held for _, held, _ in rows):
        parts = [row[:2] for row in rows]
        step.table(matrix("Forces through each unknown", symbols, ["Load", "Fixed-end"], parts))
    step.table(matrix("P", symbols, [""], [row[2:] for row in rows]))
