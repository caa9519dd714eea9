"""The flexibility matrix method: the redundants from the inverse of F."""

from loadpath.mechanics.constraints import CONSTANT
from loadpath.mechanics.response import Response
from loadpath.methods.displacement.model import solve_equations
from loadpath.methods.flexibility import primary as released
from loadpath.methods.flexibility.force import SUPERPOSITION, write_compatibility
from loadpath.methods.flexibility.superposition import conclude
from loadpath.working.expression import Term, settled_sum, signed_sum
from loadpath.working.tables import matrix
from loadpath.working.values import worked
from loadpath.writeup.analysis import Analysis

_MOST_REDUNDANTS = 8


def objection(analysis: Analysis) -> str | None:
    if analysis.stability.static > _MOST_REDUNDANTS:
        return f"The flexibility matrix is inverted for up to {_MOST_REDUNDANTS} redundants."
    return released.objection(analysis)


def work(analysis: Analysis) -> Response:
    equations = write_compatibility(primary := released.Primary(analysis))
    sheet, symbols, over = analysis.sheet, primary.symbols, analysis.scale.over
    numbers = [str(index + 1) for index in range(len(symbols))]
    flexibility = [row[1:] for row in equations.rows]
    gaps = [
        worked(settled_sum([movement, -row[0]]))
        for row, movement in zip(equations.rows, equations.movements, strict=True)
    ]
    step = sheet.step("The matrices")
    step.say(
        "Together the equations are F X = D − D‹0›. F is the flexibility matrix, D‹0› holds the "
        "movements under the loads, and D the real ones."
        + f" A factor 1/{over} is left out of each."
        * bool(over)
    )
    step.table(matrix("F", numbers, symbols, flexibility))
    step.table(matrix("D − D‹0›", numbers, ["Movement"], [[gap] for gap in gaps]))
    rows = [{j: part for j, part in enumerate(row) if part} for row in flexibility]
    columns = [
        solve_equations([row | {CONSTANT: -float(i == j)} for i, row in enumerate(rows)])
        for j in range(len(rows))
    ]
    inverse = [[*map(worked, row)] for row in zip(*columns, strict=True)]
    step.table(matrix("F⁻¹", symbols, numbers, inverse))
    step.outcome = f"F is {len(rows)} × {len(rows)}"

    step, values = sheet.step("Solve for the redundants"), []
    step.say("X = F⁻¹(D − D‹0›), row by row.")
    for symbol, row, unit in zip(symbols, inverse, primary.dimensions, strict=True):
        products = signed_sum(
            (part * bool(gap), Term("", abs(part)) * Term("", gap))
            for part, gap in zip(row, gaps, strict=True)
        )
        values.append(step.equation(symbol, products, unit).value + 0.0)
    return conclude(primary, values, "Superposition", SUPERPOSITION)
