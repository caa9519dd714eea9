"""Second-order analysis, beside the first-order answer and the usual estimate."""

from loadpath.mechanics.buckling import critical
from loadpath.mechanics.loads import PointLoad
from loadpath.mechanics.response import Response
from loadpath.mechanics.second_order import Amplified, second_order
from loadpath.methods.elastic_stability import shared
from loadpath.problem.errors import ExplainedError
from loadpath.problem.units import MOMENT
from loadpath.working.expression import Term
from loadpath.working.numbers import rank
from loadpath.working.prose import counted, listed
from loadpath.working.results import Result
from loadpath.working.tables import Cell, Column, Table, matrix
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.equilibrium import check_joints
from loadpath.writeup.summary import answer_sentence, reaction_table, write_force_tables

_MOST_WRITTEN_UNKNOWNS = 8

_RESULTS = [
    Result("buckling_factor", "The critical load factor", choice="Critical load factor"),
    Result("amplification", "The estimate of the amplification", choice="Amplification"),
]


def objection(analysis: Analysis) -> str | None:
    if analysis.sheet.letters:
        return "Second-order forces have no closed form in letters."
    for load in analysis.loads:
        if (
            isinstance(load, PointLoad)
            and load.m
            and load.at in [load.member.length * end for end in (0, 1) if load.member.hinged[end]]
        ):
            return "This method does not take a couple on the hinged end of a member."
    return shared.objection(analysis)


def work(analysis: Analysis) -> Response:
    sheet, first = analysis.sheet, analysis.exact
    shared.write_axial_forces(analysis)
    estimate = _write_estimate(analysis)
    if not (found := second_order(first)):
        message = (
            "These loads are so near the critical load that the sway adds to the axial forces "
            "without end. No forces are given."
        )
        raise ExplainedError(message, "loads", "unstable")
    response = found.response
    _write_solution(analysis, found)
    step = sheet.step("End forces and reactions", gives="members reactions")
    step.say("V is across the member as it was drawn. So dM/dx is V plus N times the slope.")
    write_force_tables(step, response)
    step.table(reaction_table(response))
    _write_comparison(analysis, response, estimate)
    check_joints(sheet, response)
    sheet.askable.append(lambda: _RESULTS)
    before, after = (
        max(abs(f.m.largest[1]) for f in each.members.values()) for each in (first, response)
    )
    sheet.answer = answer_sentence(sheet, response)
    if before and after:
        sheet.answer += (
            f" To first order, the largest moment is {sheet.show(worked(before), MOMENT)}."
        )
    return response


def _write_estimate(analysis: Analysis) -> float | None:
    sheet = analysis.sheet
    step = sheet.step("Critical load and amplification")
    if not (found := critical(analysis.exact)):
        step.say("No multiple of these loads makes it buckle, so there is nothing to amplify.")
        return None
    step.say("The buckling method gives the critical load factor, which is P‹cr›/P.")
    factor = step.equation("λ‹cr›", Term("", worked(found.factor)))
    if found.factor <= 1 + 1e-9:
        raise ExplainedError(
            f"The structure buckles at {sheet.show(found.factor)} times these loads. It "
            "cannot carry "
            "them, so no forces are given. Reduce the loads, or stiffen it.",
            "loads",
            "unstable",
        )
    estimate = step.equation("A", 1 / (1 - 1 / factor), note="the usual estimate").value
    sheet.results |= {"buckling_factor": factor.value, "amplification": estimate}
    return estimate


def _write_solution(analysis: Analysis, found: Amplified) -> None:
    sheet, frame = analysis.sheet, found.frame
    step = sheet.step("Stiffness under the axial forces", gives="displacements")
    step.say(shared.FUNCTIONS)
    step.say(
        "A member is divided at its point loads, and wherever its axial force changes or is "
        "large. The "
        "axial forces change as the structure sways, so it is solved again until they "
        f"settle: {counted(found.rounds, 'time')} here."
    )
    shared.write_functions(step, found.tensions, "Stability functions")
    rows: list[list[Cell]] = [
        [member.name, *map(worked, ends)] for member, ends in found.held.items() if any(ends)
    ]
    if 0 < len(rows) <= shared.MOST_ROWS:
        columns = [Column("Member"), Column("At its start", MOMENT), Column("At its end", MOMENT)]
        step.table(Table("Fixed-end moments with the axial force, anticlockwise", columns, rows))
    symbols = [shared.unknown_symbol(frame, index) for index in frame.unknowns]
    if 0 < len(symbols) <= _MOST_WRITTEN_UNKNOWNS:
        step.say(f"Assemble K for {listed(symbols)}, and solve as in the stiffness method.")
        step.table(matrix("K", symbols, symbols, frame.matrix(found.tensions).dense()))
    scale, moved = analysis.scale, found.response.displacements or {}
    rows = [
        [name, x * scale.length_factor, y * scale.length_factor, turn]
        for name, (x, y, turn) in moved.items()
    ]
    columns = [
        Column("u →", scale.length_unit),
        Column("v ↑", scale.length_unit),
        Column("θ ↺", scale.rotation_unit),
    ]
    step.table(
        Table("Joint displacements", [Column("Joint"), *columns], rows[: 2 * shared.MOST_ROWS])
    )


def _write_comparison(analysis: Analysis, second: Response, estimate: float | None) -> None:
    sheet, scale, both = analysis.sheet, analysis.scale, (analysis.exact, second)
    step = sheet.step("Beside the first-order answer")
    step.always = True
    name = max(
        second.elastic_curves,
        key=lambda each: rank(abs(second.elastic_curves[each].across.largest[1])),
    )

    rows = [
        _row(
            f"δ of {name} ({scale.length_unit})",
            [
                abs(each.elastic_curves[name].across.largest[1]) * scale.length_factor
                for each in both
            ],
            estimate,
        )
    ]
    joints = [each.displacements or {} for each in both]
    moved = max(joints[1], key=lambda each: rank(abs(joints[1][each][0])))
    sways = [abs(each[moved][0]) * scale.length_factor for each in joints]
    if any(sways):
        rows.insert(0, _row(f"Sway of {moved} ({scale.length_unit})", sways, estimate))
    bent = sorted(second.members, key=lambda each: -rank(abs(second.members[each].m.largest[1])))
    for each in (each for each in second.members if each in bent[: shared.MOST_ROWS // 2]):
        if any(sizes := [abs(response.members[each].m.largest[1]) for response in both]):
            rows.append(_row(sheet.units.captioned(f"M in {each}", MOMENT), sizes, estimate))
    headings = ["Greatest", "First order", *["Times A"] * bool(estimate), "Second order"]
    step.table(Table("Compared", [Column(heading) for heading in headings], rows))
    if estimate:
        step.say(
            "The estimate suits only what bends in the buckled shape, such as sway. It "
            "overstates the rest."
        )


def _row(label: str, sizes: list[float], estimate: float | None) -> list[Cell]:
    return [
        label,
        worked(sizes[0]),
        *([worked(sizes[0] * estimate)] if estimate else []),
        worked(sizes[1]),
    ]
