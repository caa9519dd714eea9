"""The elastic critical load of a frame, by stability functions."""

import math
from dataclasses import replace

from loadpath.mechanics.beam_columns import OWN_LIMITS, bends, squared_phi
from loadpath.mechanics.buckling import Critical, can_bend, critical, mode_of
from loadpath.mechanics.constraints import Row
from loadpath.mechanics.model import Member
from loadpath.mechanics.response import Response
from loadpath.mechanics.similarity import proportions
from loadpath.methods.elastic_stability.shared import (
    FUNCTIONS,
    MOST_ROWS,
    objection,
    unknown_symbol,
    write_axial_forces,
    write_functions,
)
from loadpath.problem.errors import ExplainedError
from loadpath.problem.exact import applied, sqrt
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.expression import PI, Expr, Term, Verbatim, linear
from loadpath.working.figure import Figure
from loadpath.working.numbers import rounded
from loadpath.working.prose import counted, listed
from loadpath.working.results import Result
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis
from loadpath.writeup.figures.parts import add_members, add_node_names, add_supports
from loadpath.writeup.figures.placing import blank_figure

__all__ = ["objection", "work"]

_MOST_WRITTEN_UNKNOWNS = 4
_SWING = 0.11
_RESULTS = [
    Result("buckling_factor", "The critical load factor", choice="Critical load factor"),
    Result("columns", choice="Effective lengths"),
    Result("columns/*/load", "The compression in {0} at buckling", FORCE),
    Result("columns/*/effective_length", "The effective length of {0}", LENGTH),
    Result("columns/*/K", "The effective length factor of {0}"),
]


def work(analysis: Analysis) -> Response:
    sheet = analysis.sheet
    write_axial_forces(analysis)
    if not (found := critical(analysis.exact)):
        message = (
            "No multiple of these loads makes it buckle. Check that they put a member in "
            "compression, and give its EI."
        )
        raise ExplainedError(message, "loads", "not-applicable")
    _write_equations(sheet, found)
    factor = _write_factor(analysis, found)
    _write_lengths(analysis, factor)
    sheet.figures.append(_mode_figure(analysis, found))
    sheet.results["buckling_factor"] = factor
    sheet.askable.append(lambda: _RESULTS)
    sheet.answer = (
        f"It buckles at a load factor of {sheet.show(factor, name='The critical load factor')}."
    )
    if found.alone:
        sheet.answer += " " + sheet.verdict(
            f"{found.alone.name} buckles between its ends, while the joints stay where they are."
        )
    sheet.answer += " The other diagrams are first-order, for the given loads."
    if factor <= 1 and not sheet.letters:
        sheet.warn(
            "The given loads are more than the critical load, so the structure cannot carry them."
        )
    return replace(analysis.exact, displacements=None)


def _write_equations(sheet: Sheet, found: Critical) -> None:
    step, frame = sheet.step("Stiffness under the axial forces"), found.frame
    step.say(
        f"Multiply the loads by λ. {FUNCTIONS}"
        if any(map(bends, found.tensions))
        else (
            "Multiply the loads by λ. A bar with a compression P, whose chord turns by ψ, pushes "
            "its ends sideways with Pψ."
        )
    )
    if split := [member.name for member, parts in found.model.parts.items() if len(parts) > 1]:
        step.say(
            f"The axial force changes along {listed(split, most=4)}, so it is taken in "
            "lengths, each with an even force."
        )
    leaning = [
        m.name
        for m, n in found.tensions.items()
        if n < 0 and all(m.hinged) and frame.chords[m] and not m.is_bar
    ]
    if leaning:
        step.say(
            f"A leaning column ({listed(leaning, most=4)}) is pinned at both ends. It adds no "
            "stiffness, and its Pψ takes some away."
        )
    if not frame.unknowns:
        step.say("No joint can move or needs to turn, so there is no unknown.")
        return
    symbols = [unknown_symbol(frame, index) for index in frame.unknowns]
    step.say(
        f"The joints have {counted(len(symbols), 'unknown')}: {listed(symbols, most=8)}. With "
        "no load across the members, K times these is zero."
    )
    step.outcome = counted(len(symbols), "unknown")
    if len(symbols) <= _MOST_WRITTEN_UNKNOWNS:
        for row, i in enumerate(frame.unknowns, 1):
            for column, j in list(enumerate(frame.unknowns, 1))[row - 1 :]:
                step.function(f"K‹{row}{column}›", _entry(found, i, j))


def _entry(found: Critical, i: int, j: int) -> Expr:
    terms: list[tuple[float, Expr | None]] = []
    constant, leaning = _parts(found, i, j)
    for member, tension in found.tensions.items():
        if bends(member) and not all(member.hinged):
            rows = [
                found.frame.freedoms.constrained.reduced(row)
                for row in found.frame.freedoms.bends(member)
            ]
            (a, b), (c, d) = (
                [
                    0.0 if hinged else row.get(k, 0.0)
                    for row, hinged in zip(rows, member.hinged, strict=True)
                ]
                for k in (i, j)
            )
            name, k = f"‹{member.name}›", member.ei / member.length
            shares = (
                [("s″", a * c + b * d, 3)]
                if any(member.hinged)
                else [("s", a * c + b * d, 4), ("sc", a * d + b * c, 2)]
            )
            for symbol, share, unloaded in shares:
                if tension:
                    terms.append((worked(k * share), Verbatim(symbol + name)))
                else:
                    constant += k * share * unloaded
    return linear([*terms, (worked(constant), None), (worked(-leaning), Verbatim("λ"))])


def _parts(found: Critical, i: int, j: int) -> tuple[float, float]:
    """Of one entry: what springs and axial strain give, and what leaning takes for each λ."""
    freedoms, structure = found.frame.freedoms, found.frame.structure

    def product(row: Row) -> float:
        row = freedoms.constrained.reduced(row)
        return row.get(i, 0.0) * row.get(j, 0.0)

    springs = sum(
        r.stiffness * product(freedoms.movement(r)) for r in structure.restraints if r.stiffness
    )
    stretching = sum(m.axial_stiffness * product(freedoms.elongation(m)) for m in found.tensions)
    return springs + stretching, -sum(
        n * m.length * product(found.frame.chord(m)) for m, n in found.tensions.items()
    )


def _known_phi(found: Critical) -> tuple[Member, float] | None:
    """For a member that buckles alone, or a lone column that sways with nothing to hold it."""
    if found.alone:
        return found.alone, OWN_LIMITS[sum(found.alone.hinged)]
    (member, *others), frame = found.tensions, found.frame
    if (
        others
        or not bends(member)
        or len(frame.unknowns) != 1
        or frame.elastic
        or frame.unknowns[0] % 3 == 2
    ):
        return None
    return member, math.pi / 2 if any(member.hinged) else math.pi


def _write_factor(analysis: Analysis, found: Critical) -> float:
    step, frame = analysis.sheet.step("Critical load factor"), found.frame
    loaded = [m for m, n in found.tensions.items() if n and bends(m) and not all(m.hinged)]
    if not (loaded or found.alone) and len(frame.unknowns) == 1:
        step.say("It buckles when its stiffness is zero.")
        stiffness, leaning = (
            _entry(found, *frame.unknowns * 2),
            _parts(found, *frame.unknowns * 2)[1],
        )
        return step.equation(
            "λ‹cr›", Term("", worked(stiffness.value + leaning)) / Term("", worked(leaning))
        ).value
    if found.alone:
        ends = ("both ends fixed", "one end fixed and one pinned", "both ends pinned")[
            sum(found.alone.hinged)
        ]
        step.say(
            f"The joints are still stable when {found.alone.name} buckles between them, with "
            f"{ends}."
        )
    else:
        _write_trials(step, found)
    pressed = [m for m, n in found.tensions.items() if n < 0 and can_bend(m)]
    if not pressed:
        return step.equation("λ‹cr›", Term("", worked(found.factor)), note="by trial").value
    member, phi = _known_phi(found) or (
        member := max(pressed, key=lambda m: squared_phi(m, found.tensions[m])),
        0.0,
    )
    if phi in (math.pi / 2, math.pi, 2 * math.pi):
        angle: Expr = {1: PI / 2, 2: PI, 4: 2 * PI}[round(2 * phi / math.pi)]
    else:
        size = phi or math.sqrt(found.factor * squared_phi(member, found.tensions[member]))
        angle = Term(
            "",
            worked(
                applied(
                    lambda *_: size,
                    member.length / member.length,
                    *([] if phi else _ratios(analysis)),
                )
            ),
        )
    critical_phi = step.equation(f"φ‹{member.name}›", angle, note="at buckling")
    load, rigidity, length = (
        Term("P", -found.tensions[member]),
        Term("EI", member.ei),
        Term("L", member.length),
    )
    factor = step.equation(
        "λ‹cr›", Term("φ", critical_phi.value) ** 2 * rigidity / (load * length**2)
    ).value
    if not found.alone:
        write_functions(
            step, {m: found.factor * n for m, n in found.tensions.items()}, "At buckling"
        )
    return factor


def _ratios(analysis: Analysis) -> list[float]:
    structure = analysis.structure
    members = structure.members.values()
    length = next(iter(members)).length
    sizes = [m.ei for m in members if can_bend(m)] + [(m.ea or 0.0) * length**2 for m in members]
    sizes += [
        (r.stiffness or 0.0) * length ** (1 if r.is_moment else 3) for r in structure.restraints
    ]
    return proportions(structure, analysis.loads, sizes)


def _write_trials(step: Step, found: Critical) -> None:
    step.say(
        "It buckles at the least λ that makes det K zero. Find that by trial. Every pivot of K is "
        "positive up to there, so no lower mode is missed."
    )
    if step.sheet.letters:
        return
    unloaded = found.frame.matrix(found.tensions, 0.0).pivots
    trials = sorted(
        {
            0.0,
            *(rounded(found.factor * share, 2) for share in (0.5, 0.9)),
            rounded(found.factor * 1.02, 3),
        }
    )
    rows: list[list[Cell]] = [
        [
            trial,
            worked(
                math.prod(
                    a / b
                    for a, b in zip(
                        found.frame.matrix(found.tensions, trial).pivots, unloaded, strict=True
                    )
                )
            ),
        ]
        for trial in trials
    ]
    step.table(
        Table("Trials", [Column("λ", role="given"), Column("det K, over its value at λ = 0")], rows)
    )


def _write_lengths(analysis: Analysis, factor: float) -> None:
    sheet, columns = analysis.sheet, {}
    for name, forces in analysis.exact.members.items():
        if forces.n.least[1] < 0 and can_bend(member := forces.member):
            load = -factor * forces.n.least[1]
            length = math.pi * sqrt(member.ei / load)
            columns[name] = {"load": load, "effective_length": length, "K": length / member.length}
    sheet.results["columns"] = columns
    if columns:
        step = sheet.step("Effective lengths", gives="columns")
        step.say(
            "A pinned strut of length L‹e› = π√(EI/λP) would buckle under the same force. K "
            "= L‹e›/L. A member with little compression gets a large K, which says little."
        )
        rows: list[list[Cell]] = [
            [name, *map(worked, own.values())] for name, own in columns.items()
        ]
        headings = [Column("Member"), Column("λP", FORCE), Column("L‹e›", LENGTH), Column("K")]
        step.table(Table("Members in compression", headings, rows[:MOST_ROWS]))


def _mode_figure(analysis: Analysis, found: Critical) -> Figure:
    structure, mode, key = (
        analysis.structure,
        mode_of(found),
        "Only its shape is known, and not its size.",
    )
    analysis.sheet.verify(
        "Short lengths", mode.confirms, "the members, divided up, buckle at the same load"
    )
    figure = blank_figure(structure, "buckled", "Buckled shape", "The buckled shape.", key)
    add_members(figure, structure.members.values(), "faint")
    add_supports(figure, structure)
    largest = max((part for line in mode.lines for _, _, x, y in line for part in (x, -y)), key=abs)
    gain = _SWING * float(structure.size) / (largest or 1)
    for line in mode.lines:
        figure.line(
            [(x + gain * right, y + gain * up) for x, y, right, up in line], "moved positive"
        )
    add_node_names(figure, structure, priority=0.9)
    return figure
