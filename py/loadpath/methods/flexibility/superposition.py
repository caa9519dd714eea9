"""The final forces: those of the primary structure, plus each redundant times its unit case."""

from collections.abc import Sequence

from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import Triple
from loadpath.mechanics.response import Response
from loadpath.methods.confirmation import close_with_forces
from loadpath.methods.flexibility.primary import Primary
from loadpath.problem.units import FORCE, MOMENT, Dimension
from loadpath.working.expression import Term, expr, settled_sum, signed_sum
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked

_MOST_COLUMNS = 8


def conclude(primary: Primary, values: list[float], title: str, rule: str) -> Response:
    """Write the final forces and the closing checks."""
    analysis, cases = primary.analysis, [primary.loaded, *primary.units]
    sheet, factors = analysis.sheet, [1.0, *values]

    def added(parts: Sequence[float]) -> float:
        return settled_sum([x * part for x, part in zip(factors, parts, strict=True)])

    def summed(triples: list[Triple]) -> Triple:
        a, b, c = map(added, zip(*triples, strict=True))
        return a, b, c

    firsts = {
        name: summed([case.members[name].first for case in cases]) for name in cases[0].members
    }
    # What is added up may be far larger than the sum, and leaves its rounding behind.
    lever = analysis.structure.size
    noise = 1e-10 * max(
        abs(factor) * max(abs(x), abs(y), abs(m) / lever)
        for factor, case in zip(factors, cases, strict=True)
        for x, y, m in [
            *(forces.first for forces in case.members.values()),
            *case.reactions.values(),
        ]
    )

    def cleaned(triple: Triple) -> Triple:
        x, y, m = (
            part if abs(part) > noise * arm else 0.0
            for part, arm in zip(triple, (1, 1, lever), strict=True)
        )
        return x, y, m

    members = {
        name: MemberForces(forces.member, forces.loads, cleaned(firsts[name]), noise)
        for name, forces in primary.loaded.members.items()
    }
    reactions = {
        name: cleaned(summed([case.reactions[name] for case in cases]))
        for name in cases[0].reactions
    }
    response = Response(analysis.structure, analysis.loads, reactions, members)

    step = sheet.step(title)
    step.say(rule)
    for name in reactions:
        for axis, symbol in enumerate((f"R‹{name}x›", f"R‹{name}y›", f"M‹{name}›")):
            parts = [case.reactions[name][axis] for case in cases]
            _write_sum(step, symbol, parts, values, MOMENT if axis == 2 else FORCE)
    bars: list[list[Cell]] = []
    moments: list[list[Cell]] = []
    for name, member in analysis.structure.members.items():
        if member.is_bar:
            parts = [case.members[name].n.at(member.length / 2) for case in cases]
            bars.append([name, *parts, added(parts)])
        for end, node in enumerate(member.ends):
            if any(parts := [case.members[name].m.ends[end] for case in cases]):
                moments.append([f"{name} at {node.name}", *parts, added(parts)])
    for caption, heading, symbol, unit, rows in (
        ("Bar forces, added up", "Bar", "N", FORCE, bars),
        ("End moments, added up", "End", "M", MOMENT, moments),
    ):
        if rows:
            per_unit = [Column(f"{symbol.lower()}‹{i}›") for i in range(1, len(cases))]
            columns = [Column(heading), Column(f"{symbol}‹0›", unit), *per_unit]
            part = step.fold(caption) if len(values) > _MOST_COLUMNS else step
            part.table(Table(caption, [*columns, Column(symbol, unit)], rows))

    return close_with_forces(analysis, response)


def _write_sum(
    step: Step, symbol: str, parts: list[float], values: list[float], unit: Dimension
) -> None:
    terms = [(parts[0], expr(abs(worked(parts[0]))))]
    terms += [
        (part, Term("", x) if abs(abs(part) - 1) < 1e-12 else abs(worked(part)) * Term("", x))
        for part, x in zip(parts[1:], values, strict=True)
        if x
    ]
    if any(part for part, _ in terms):
        step.equation(symbol, signed_sum(terms), unit)
