"""The steps that name the freedoms, and give their values."""

from loadpath.mechanics.stiffness import Solved, StiffnessSolver
from loadpath.working.expression import Verbatim, linear
from loadpath.working.numbers import rank
from loadpath.working.prose import counted, listed
from loadpath.working.tables import Cell, Column, Table
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.summary import MOST_ROWS


def displacement_symbol(solver: StiffnessSolver, index: int) -> str:
    return f"{'uvθ'[index % 3]}‹{solver.freedoms.names[index // 3]}›"


def write_freedoms(analysis: Analysis, small: bool) -> None:
    solver, structure = analysis.solver, analysis.structure
    free = solver.freedoms.independent
    step = analysis.sheet.step("Freedoms")
    turning = "" if structure.is_truss else ", and turns anticlockwise by θ"
    rigid = " and the axially rigid members" if solver.freedoms.rigid else ""
    names = f": {listed([displacement_symbol(solver, i) for i in free], most=99)}" if small else ""
    step.say(
        f"Each joint moves right by u and up by v{turning}. The supports{rigid} leave "
        + (f"{counted(len(free), 'unknown')}{names}." if free else "none of these unknown.")
    )
    if any(any(member.hinged) and not member.is_bar for member in structure.members.values()):
        step.say("A hinged end's rotation is no unknown here: its member's matrix allows for it.")
    if not small or not free:
        return
    ties: dict[tuple[tuple[int, float], ...], list[str]] = {}
    for index, row in enumerate(solver.expressions):
        if row and index not in free:
            terms = tuple((i, rank(part)) for i, part in row.items())
            ties.setdefault(terms, []).append(displacement_symbol(solver, index))
    equalities = []
    for terms, tied in ties.items():
        tie = linear((part, Verbatim(displacement_symbol(solver, i))) for i, part in terms)
        equalities.append(" = ".join([*tied, analysis.sheet.hold(tie)]))
    if equalities:
        step.say(f"Other joints follow: {'; '.join(equalities)}.")


def write_solution(analysis: Analysis, solved: Solved, small: bool) -> None:
    sheet, scale, solver = analysis.sheet, analysis.scale, analysis.solver
    step = sheet.step("Displacements", gives="displacements")
    if small and solved.unknowns:
        added = ", and add the movements that were imposed" if any(solved.imposed) else ""
        step.say(f"Solve K D = P for the unknowns D{added}.")
    if scale.over:
        step.say(f"{scale.over} is not given, so each value is to be divided by it.")
    structure, moved = analysis.structure, solved.response.displacements or {}
    names, caption = list(moved), "Joint displacements"
    if len(names) > MOST_ROWS:
        names = sorted(names, key=lambda name: -abs(moved[name][0]) - abs(moved[name][1]))[:12]
        caption += f": the 12 largest of {len(moved)}"
    rows: list[list[Cell]] = [
        [name, x * scale.length_factor, y * scale.length_factor, "pin" if pin else rz]
        for name in names
        for (x, y, rz), pin in [(moved[name], name in structure.pins)]
    ]
    columns = [
        Column("Joint"),
        Column("u →", scale.length_unit),
        Column("v ↑", scale.length_unit),
        Column("θ ↺", scale.rotation_unit),
    ]
    width = 3 if structure.is_truss else 4
    step.table(Table(caption, columns[:width], [row[:width] for row in rows]))
    hinges: list[list[Cell]] = [
        [node.name, name, curve.rotations[end]]
        for name, curve in solved.response.elastic_curves.items()
        for end, node in enumerate(curve.member.ends)
        if curve.member.hinged[end] and not curve.member.is_bar
    ]
    if 0 < len(hinges) <= MOST_ROWS:
        hinges.sort(key=lambda row: solver.freedoms.numbers[str(row[0])])
        columns = [Column("Hinge"), Column("Member"), columns[3]]
        step.table(Table("Each member's own rotation at a hinge", columns, hinges))
