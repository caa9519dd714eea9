"""Storey shears and overturning moments from the lateral force at each level."""

from collections.abc import Sequence
from itertools import accumulate

from loadpath.calculators.loads.building import level_name
from loadpath.problem.errors import Json
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Named, Term, total
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Column, Table

_LONGEST_WRITTEN_SUM = 8


def sum_of(symbol: str, addends: Sequence[Term] | Sequence[float]) -> Named:
    """A Σ, written out if it is short enough to read; a longer one is its table's total."""
    written = total(addends)
    return Named(
        symbol, written if len(addends) <= _LONGEST_WRITTEN_SUM else Term("", written.value)
    )


def work_storey_actions(
    step: Step, caption: str, heights: Sequence[float], forces: Sequence[float], height_symbol: str
) -> Json:
    """Tabulate from the roof down. Each storey's moment is the one at its foot."""
    count = len(heights)
    storeys = [top - foot for top, foot in zip(heights, [0, *heights], strict=False)]
    shears = list(accumulate(reversed(forces)))[::-1]
    moments = list(accumulate(shears[i] * storeys[i] for i in reversed(range(count))))[::-1]
    levers = [force * height for force, height in zip(forces, heights, strict=True)]
    columns = [
        Column("Level"),
        Column(height_symbol, LENGTH, "given"),
        Column("F", FORCE),
        Column("V", FORCE),
        Column("M", MOMENT),
        Column(f"F {height_symbol}", MOMENT),
    ]
    rows = [
        (level_name(i, count), heights[i], forces[i], shears[i], moments[i], levers[i])
        for i in reversed(range(count))
    ]
    step.table(Table(caption, columns, rows, ["Σ", None, shears[0], None, None, sum(levers)]))
    step.equation("M‹base›", sum_of(f"Σ F {height_symbol}", levers), MOMENT)
    return {"storey_shears": shears, "storey_moments": moments, "overturning_moment": moments[0]}


def storey_actions_step(sheet: Sheet) -> Step:
    step = sheet.step("Storey shears and overturning moments")
    step.say(
        "The shear V in the storey below a level is the sum of the forces at and above that level. "
        "The overturning moment M at the storey's foot is the M above it plus V times its height."
    )
    return step
