"""The steps that name the degrees of freedom, and give their values."""

from collections.abc import Mapping

from loadpath.mechanics.constraints import Row
from loadpath.mechanics.model import Triple
from loadpath.mechanics.stiffness import Solved, StiffnessSolver
from loadpath.problem.exact import untraced
from loadpath.working.expression import Verbatim, linear
from loadpath.working.figure import RIGHT, UP, Figure
from loadpath.working.numbers import rank
from loadpath.working.prose import counted, listed
from loadpath.working.tables import Cell, Column, Table
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures.parts import add_node_names, add_structure
from loadpath.writeup.figures.placing import DIAGONALS, blank_figure
from loadpath.writeup.summary import MOST_ROWS
from loadpath.writeup.turning import ANTICLOCKWISE, Turning, turning_of


def displacement_symbol(solver: StiffnessSolver, index: int) -> str:
    return f"{'uvθ'[index % 3]}‹{solver.freedoms.names[index // 3]}›"


def turning(analysis: Analysis) -> Turning:
    return turning_of(analysis.sheet, ANTICLOCKWISE)


def sign_of(analysis: Analysis, index: int) -> int:
    """From the solver's sense for this displacement, or its force, to that of the working."""
    return turning(analysis).sign if index % 3 == 2 else 1


def _freedoms_figure(analysis: Analysis) -> Figure:
    solver, structure, sense = analysis.solver, analysis.structure, turning(analysis)
    description = "The structure, with an arrow for each unknown displacement."
    key = "Each arrow shows a positive sense."
    figure = blank_figure(structure, "freedoms", "Degrees of freedom", description, key)
    add_structure(figure, structure, "axis")
    for index in solver.freedoms.independent:
        at = structure.nodes[solver.freedoms.names[index // 3]].point
        symbol = displacement_symbol(solver, index)
        if index % 3 == 2:
            figure.couple(at, sense.sign > 0, symbol, "reaction", DIAGONALS[0])
        else:
            figure.arrow(at, (RIGHT, UP)[index % 3], symbol, 0.6, "reaction", True, 3)
    add_node_names(figure, structure, priority=1)
    return figure


def write_freedoms(analysis: Analysis, small: bool) -> None:
    solver, structure = analysis.solver, analysis.structure
    free = solver.freedoms.independent
    step = analysis.sheet.step("Degrees of freedom")
    turns = "" if structure.is_truss else f", and turns {turning(analysis).word} by θ"
    rigid = " and the axially rigid members" if solver.freedoms.rigid else ""
    rigid = " and the rigid members" if solver.freedoms.unbending else rigid
    symbols = [displacement_symbol(solver, index) for index in free] if small else []
    names = f": {listed(symbols, most=99)}" if symbols else ""
    step.say(
        f"Each joint moves right by u and up by v{turns}. The supports{rigid} leave "
        + (f"{counted(len(free), 'unknown')}{names}." if free else "none of these unknown.")
    )
    step.outcome = counted(len(free), "unknown") + f": {listed(symbols, most=5)}" * bool(symbols)
    if any(any(member.hinged) and not member.is_bar for member in structure.members.values()):
        step.say("A hinged end's rotation is no unknown here: its member's matrix allows for it.")
    if any(any(m.special.slides) or any(m.special.springs) for m in structure.members.values()):
        step.say("A released or semi-rigid end adds no unknown: its member's matrix allows for it.")
    if not small or not free:
        return
    step.figure(_freedoms_figure(analysis))
    ties: dict[tuple[tuple[int, float], ...], tuple[Row, list[str]]] = {}
    for index, row in enumerate(solver.expressions):
        if row and index not in free:
            terms = tuple((i, rank(part)) for i, part in row.items())
            ties.setdefault(terms, (row, []))[1].append(displacement_symbol(solver, index))
    equalities = []
    for row, tied in ties.values():
        tie = linear(
            (untraced(part), Verbatim(displacement_symbol(solver, i))) for i, part in row.items()
        )
        equalities.append(" = ".join([*tied, analysis.sheet.hold(tie)]))
    if equalities:
        step.say(f"Other joints follow: {'; '.join(equalities)}.")


def _solved(analysis: Analysis, moved: Mapping[str, Triple], index: int) -> str:
    solver, scale = analysis.solver, analysis.scale
    value = sign_of(analysis, index) * moved[solver.freedoms.names[index // 3]][index % 3]
    show = scale.rotation if index % 3 == 2 else scale.length
    return f"{displacement_symbol(solver, index)} = {show(analysis.sheet, value)}"


def write_solution(analysis: Analysis, solved: Solved, small: bool) -> None:
    sheet, scale, solver = analysis.sheet, analysis.scale, analysis.solver
    step = sheet.step("Displacements", gives="displacements")
    if small and solved.unknowns:
        added = ", and add the movements that were imposed" if any(solved.imposed) else ""
        step.say(f"Solve K D = P for the unknowns D{added}.")
    if scale.over:
        step.say(f"{scale.over} is not given, so each value is to be divided by it.")
    structure, moved = analysis.structure, solved.response.displacements or {}
    sense = turning(analysis)
    if small:
        step.outcome = listed((_solved(analysis, moved, i) for i in solver.freedoms.independent), 3)
    names, caption = list(moved), "Joint displacements"
    if len(names) > MOST_ROWS:
        names = sorted(names, key=lambda name: -abs(moved[name][0]) - abs(moved[name][1]))[:12]
        caption += f": the 12 largest of {len(moved)}"
    rows: list[list[Cell]] = [
        [name, x * scale.length_factor, y * scale.length_factor, "pin" if pin else sense.sign * rz]
        for name in names
        for (x, y, rz), pin in [(moved[name], name in structure.pins)]
    ]
    columns = [
        Column("Joint"),
        Column("u →", scale.length_unit),
        Column("v ↑", scale.length_unit),
        Column(f"θ {sense.arrow}", scale.rotation_unit),
    ]
    width = 3 if structure.is_truss else 4
    step.table(Table(caption, columns[:width], [row[:width] for row in rows]))
    hinges: list[list[Cell]] = [
        [node.name, name, sense.sign * curve.rotations[end]]
        for name, curve in solved.response.elastic_curves.items()
        for end, node in enumerate(curve.member.ends)
        if curve.member.hinged[end] and not curve.member.is_bar
    ]
    if 0 < len(hinges) <= MOST_ROWS:
        hinges.sort(key=lambda row: solver.freedoms.numbers[str(row[0])])
        columns = [Column("Hinge"), Column("Member"), columns[3]]
        step.table(Table("Each member's own rotation at a hinge", columns, hinges))
