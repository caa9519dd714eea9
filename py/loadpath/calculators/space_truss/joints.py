"""A determinate space truss, joint by joint, by tension coefficients."""

from collections.abc import Iterator

from loadpath.calculators.space_truss.form import AXES
from loadpath.mechanics.constraints import CONSTANT, Constraints, Row, combined
from loadpath.mechanics.space_truss import Forces, SpaceTruss
from loadpath.problem.units import FORCE, LINE_LOAD
from loadpath.working.expression import Expr, Term, Unknown, linear
from loadpath.working.sheet import Step
from loadpath.working.values import worked

_MOST_OPEN = 3
# Equations by their labels. The unknowns are the bars' coefficients, and then the reactions.
Equations = dict[str, Row]


def _reaction_symbol(truss: SpaceTruss, index: int) -> str:
    return f"R‹{truss.names[index // 3]},{AXES[index % 3]}›"


def _groups(truss: SpaceTruss, loads: Row) -> Iterator[tuple[str, Equations]]:
    """Each joint, then the whole truss, and at last every joint together."""
    outer: list[Row] = [
        {CONSTANT: loads[i]} if i in loads else {} for i in range(3 * len(truss.names))
    ]
    for number, index in enumerate(truss.held, len(truss.bars)):
        outer[index][number] = 1.0
    rows = [dict(row) for row in outer]
    for number, bar in enumerate(truss.bars):
        for index, part in bar.pull.items():
            rows[index][number] = part
    for node, name in enumerate(truss.names):
        yield f"Joint {name}", {f"ΣF‹{axis}›": rows[3 * node + i] for i, axis in enumerate(AXES)}
    about = truss.held[0] // 3
    whole = {
        f"ΣF‹{axis}›": combined((1, row) for row in outer[i::3]) for i, axis in enumerate(AXES)
    }
    for i, axis in enumerate(AXES):
        whole[f"ΣM‹{axis}› at {truss.names[about]}"] = combined(
            (sign * (point[arm % 3] - truss.points[about][arm % 3]), outer[3 * node + force % 3])
            for node, point in enumerate(truss.points)
            for sign, arm, force in ((1, i + 1, i + 2), (-1, i + 2, i + 1))
        )
    yield "The whole truss", whole
    yield (
        "The other joints, together",
        {f"{truss.names[i // 3]}, {AXES[i % 3]}": row for i, row in enumerate(rows)},
    )


def _solved(equations: Equations, known: Row) -> Row:
    """Empty unless they fix every unknown that they hold."""
    system = Constraints()
    wanted = sorted({key for row in equations.values() for key in row} - known.keys())
    if len(wanted) > len(equations):
        return {}
    for row in equations.values():
        system.add(
            combined(
                (part, {CONSTANT: known[key]} if key in known else {key: 1.0})
                for key, part in row.items()
            )
        )
    found = {key: system.expression(key) for key in wanted}
    if any(row.keys() - {CONSTANT} for row in found.values()):
        return {}
    return {key: worked(row.get(CONSTANT, 0.0) + 0.0) for key, row in found.items()}


def write_joints(step: Step, truss: SpaceTruss, loads: Row) -> Forces:
    symbols = [f"t‹{bar.name}›" for bar in truss.bars] + [
        _reaction_symbol(truss, i) for i in truss.held
    ]
    groups, count = dict(_groups(truss, loads)), 0
    known: Row = {CONSTANT: 1.0}
    while len(known) <= len(symbols):
        title, found = next(
            (title, found) for title, rows in groups.items() if (found := _solved(rows, known))
        )
        part, count = step.fold(title, shut=count >= _MOST_OPEN), count + 1
        written: dict[int, Expr | None] = {
            key: Term("", size) for key, size in known.items() if size
        }
        written |= {key: Unknown(symbols[key], size) for key, size in found.items()}
        written[CONSTANT] = None
        for label, row in groups.pop(title).items():
            if row.keys() & found.keys():
                keys = sorted(
                    row.keys() & written.keys(),
                    key=lambda key: (key not in found, key == CONSTANT, key),
                )
                part.statement(label, linear((row[key], written[key]) for key in keys))
        for key, size in found.items():
            unit = LINE_LOAD if key < len(truss.bars) else FORCE
            known[key] = part.equation(symbols[key], Term("", size), unit).value
    tensions = [worked(known[number] * bar.length) for number, bar in enumerate(truss.bars)]
    return Forces(
        tensions, {index: known[number] for number, index in enumerate(truss.held, len(truss.bars))}
    )
