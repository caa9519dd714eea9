"""Crossed diagonals with no struts between panels: a symmetric plus an antisymmetric part."""

from collections.abc import Mapping, Sequence

from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.response import Response
from loadpath.methods.braced.mirror import Mirror
from loadpath.methods.braced.panels import Bracing, Panel, common_objection
from loadpath.methods.braced.sections import Cut, diagonal_forces, write_cuts
from loadpath.methods.braced.statics import Statics
from loadpath.methods.braced.verdict import count_assumptions, write_verdict
from loadpath.methods.determinate.joint_loads import JointForces, node_loads
from loadpath.methods.joint_equilibrium import bar_symbol, solve_joints
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.expression import Named, Term, settled_sum, total
from loadpath.working.prose import listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures.actions import action_figure
from loadpath.writeup.figures.forces import add_loads
from loadpath.writeup.figures.parts import add_hinges, add_members, add_node_names
from loadpath.writeup.figures.placing import blank_figure

_WHY = (
    "The split itself is exact for a symmetric truss; the difference comes from taking the chords "
    "and struts as rigid, and the diagonals as alike."
)


def objection(analysis: Analysis) -> str | None:
    bracing = common_objection(analysis)
    if isinstance(bracing, str):
        return bracing
    mirror = Mirror(analysis.structure, bracing.panels[0])
    if lone := mirror.unmatched():
        return f"The truss is not symmetric about a line between its chords: {lone} has no twin."
    if bracing.feet and mirror.twins[bracing.feet[0]] != bracing.feet[1]:
        return "The two pins are not mirror images of each other."
    runs, degree = _closed_runs(bracing), analysis.stability.static
    crossed = [bar.name for panel in bracing.panels for bar in panel.diagonals]
    if (
        len(runs) + len(bracing.tied) != degree
        or not bracing.joints_finish([*bracing.tied, *_leading_bars(runs)])
        or not bracing.joints_finish([*mirror.struts, *crossed])
    ):
        return "Splitting the loads does not make this truss solvable joint by joint."
    return None


def work(analysis: Analysis) -> Response:
    sheet, structure = analysis.sheet, analysis.structure
    bracing = Bracing(structure)
    mirror, runs = Mirror(structure, bracing.panels[0]), _closed_runs(bracing)
    statics = Statics(analysis, bracing.feet)
    step = sheet.step("Assumptions")
    step.say(
        "The truss is symmetric, so split its loads into an antisymmetric and a symmetric part, "
        "and add the two answers. Statics alone solves the first. In the second, assume that only "
        "the diagonals stretch and that all have one section: two like panels then share equally "
        "a load at the joint between them."
    )
    count_assumptions(step, analysis, bracing, len(runs), "run of panels from strut to strut")
    statics.write_loads_and_reactions()

    anti_loads, even_loads = (mirror.part(statics.forces, sign) for sign in (-1, 1))
    step = sheet.step("Split the loads")
    step.say(
        f"Halve each load{'' if bracing.feet else ' and reaction'}. For the symmetric part, add "
        "its mirror image at the twin joint. For the antisymmetric part, add that image reversed."
    )
    _draw_loads(step, mirror, "Antisymmetric", anti_loads)
    _draw_loads(step, mirror, "Symmetric", even_loads)

    anti = _antisymmetric(sheet.step("Antisymmetric part"), bracing, mirror, anti_loads)
    even = _symmetric(sheet.step("Symmetric part"), bracing, runs, even_loads)
    bars = {name: settled_sum([anti[name], even[name]]) for name in structure.members}
    step = sheet.step("Add the two parts")
    columns = [Column("Bar"), *(Column(part, FORCE) for part in ("Anti.", "Sym.", "Sum"))]
    rows: list[list[Cell]] = [[name, anti[name], even[name], bars[name]] for name in bars]
    step.table(Table("Bar forces, tension positive", columns, rows))
    _draw_forces(step, bracing, "Sum", bars)
    statics.write_feet(bars)
    return write_verdict(analysis, {"Symmetry": statics.response(bars)}, _WHY)


def _closed_runs(bracing: Bracing) -> list[list[Panel]]:
    """Panels with no strut between them and one at each end. Each run has one redundant."""
    runs: list[list[Panel]] = []
    last: set[frozenset[object]] = set()
    for panel in bracing.panels:
        bare = {frozenset[object](v) for v in (panel.near, panel.far) if not bracing.has_strut(v)}
        if not bare & last:
            runs.append([])
        runs[-1].append(panel)
        last = bare
    return [
        run
        for run in runs
        if sum(bracing.has_strut(level) for panel in run for level in (panel.near, panel.far)) == 2
    ]


def _leading_bars(runs: Sequence[Sequence[Panel]]) -> list[str]:
    return [bar.name for run in runs for bar in run[0].diagonals]


def _antisymmetric(
    step: Step, bracing: Bracing, mirror: Mirror, loads: JointForces
) -> dict[str, float]:
    structure = bracing.structure
    if not loads:
        step.say("This part has no load, so no bar has any force.")
        return dict.fromkeys(structure.members, 0.0)
    step.say(
        "Twin bars have equal and opposite forces, so the diagonals of a panel take half its "
        f"shear each. A strut is its own twin, so there is no force in {listed(mirror.struts)}."
        if mirror.struts
        else "Twin bars have equal and opposite forces, so each diagonal takes half the shear."
    )
    cuts = [Cut(structure, panel, loads) for panel in bracing.panels]
    write_cuts(step, cuts, shared=True)
    known = dict.fromkeys(mirror.struts, 0.0) | diagonal_forces(cuts, shared=True)
    step.heading("Chords, by joints")
    bars = solve_joints(step, structure, loads, known, bracing.feet)
    _draw_forces(step, bracing, "Antisymmetric", bars)
    return bars


def _symmetric(
    step: Step, bracing: Bracing, runs: Sequence[Sequence[Panel]], loads: JointForces
) -> dict[str, float]:
    structure, known = bracing.structure, bracing.tied
    if not loads:
        step.say("This part has no load, so no bar has any force.")
        return dict.fromkeys(structure.members, 0.0)
    step.say("Twin bars have equal forces, and no panel has any shear.")
    leading = _leading_bars(runs)
    released, unit = (
        solve_joints(None, structure, acting, known | dict.fromkeys(leading, force), bracing.feet)
        for acting, force in ((loads, 0.0), ({}, 1.0))
    )
    for run in runs:
        bars = [panel.diagonals[0] for panel in run]
        pair = [bar.name for bar in run[0].diagonals]
        if not any(released[bar.name] for bar in bars):
            names = listed(bar.name for panel in run for bar in panel.diagonals)
            step.say(f"The chords and struts can carry these loads alone, so {names} take none.")
            known |= dict.fromkeys(pair, 0.0)
            continue
        step.say(
            f"Let {listed(pair)} each carry X. Joint by joint, every other diagonal up to the next "
            "strut then carries F‹0› + u X: F‹0› from the loads with X = 0, and u from X = 1 "
            "alone. Their stretches fit together when Σ(F‹0› + u X) u L = 0."
        )
        rows: list[list[Cell]] = [[b.name, released[b.name], unit[b.name], b.length] for b in bars]
        columns = [Column("Bar"), Column("F‹0›", FORCE), Column("u"), Column("L", LENGTH, "given")]
        step.table(Table("One diagonal of each panel", columns, rows))
        gap = total(
            Term("", released[bar.name]) * unit[bar.name] * bar.length
            for bar in bars
            if released[bar.name]
        )
        give = total(Term("", unit[bar.name]) ** 2 * bar.length for bar in bars)
        force = step.equation(
            " = ".join(map(bar_symbol, pair)),
            -(Named("ΣF‹0› u L", gap) / Named("Σu² L", give)),
            FORCE,
            "X",
        )
        known |= dict.fromkeys(pair, force.value)
    step.heading("Other bars, by joints")
    found = solve_joints(step, structure, loads, known, bracing.feet)
    _draw_forces(step, bracing, "Symmetric", found)
    return found


def _draw_loads(step: Step, mirror: Mirror, part: str, loads: JointForces) -> None:
    structure = mirror.structure
    figure = blank_figure(
        structure,
        f"{part.lower()}-loads",
        f"{part} loads",
        f"The truss with the {part.lower()} part of its loads.",
        "The dotted line is the line of symmetry.",
    )
    figure.line(mirror.line, "action")
    add_members(figure, structure.members.values())
    add_hinges(figure, structure)
    add_loads(figure, step.sheet, structure, node_loads(structure, loads))
    add_node_names(figure, structure)
    step.figure(figure)


def _draw_forces(step: Step, bracing: Bracing, part: str, bars: Mapping[str, float]) -> None:
    structure = bracing.structure
    forces = [MemberForces(bar, [], (bars[n], 0.0, 0.0)) for n, bar in structure.members.items()]
    if figure := action_figure(step.sheet, structure, forces, "n"):
        title = f"{part}: bar forces ({step.sheet.units.label(FORCE)})"
        figure.heading |= {"id": f"{part.lower()}-forces", "title": title}
        step.figure(figure)
