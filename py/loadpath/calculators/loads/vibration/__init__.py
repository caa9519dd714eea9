"""The `vibration` kind: one mass or a shear building, its modes, and its response to a spectrum."""

from itertools import accumulate

from loadpath.calculators.loads.vibration import figures, form
from loadpath.calculators.loads.vibration.form import FORM
from loadpath.calculators.loads.vibration.modes import write_modes, write_one_mass
from loadpath.calculators.loads.vibration.shears import write_response
from loadpath.mechanics.shear_building import Chain
from loadpath.problem.forms import Given
from loadpath.problem.units import ACCELERATION, FORCE, LINE_LOAD, STANDARD_GRAVITY, TIME, Dimension
from loadpath.working.expression import Term
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked

__all__ = ["FORM", "work"]

_MASS = Dimension(force=1, length=-1, time=2)


def work(given: Given, sheet: Sheet) -> None:
    weights = given[form.WEIGHTS]
    count = len(weights)
    heights = given.each(form.HEIGHTS, count, "storey") if form.HEIGHTS in given else [1.0] * count
    levels = [height / sum(heights) for height in accumulate(heights)]
    springs = _write_stiffnesses(given, sheet, count)
    sheet.sketch = figures.sketch(sheet, levels, weights, springs)
    sheet.askable.append(lambda: form.RESULTS)
    step = sheet.step("Masses" if count > 1 else "Mass")
    gravity = step.given(
        "g", Term("", STANDARD_GRAVITY / sheet.units.size(ACCELERATION)), ACCELERATION
    )
    masses = [
        step.equation("m‹1›" if count > 1 else "m", Term("W", weights[0]) / gravity, _MASS).value
    ]
    masses += [worked(weight / gravity.value) for weight in weights[1:]]
    if count > 1:
        rows: list[list[Cell]] = [
            [str(n), *row] for n, row in enumerate(zip(weights, masses, springs, strict=True), 1)
        ]
        columns = [
            Column("Floor"),
            Column("W", FORCE, "given"),
            Column("m", _MASS),
            Column("k", LINE_LOAD, "given"),
        ]
        step.table(Table("Each floor, and the storey under it", columns, rows[::-1]))
    found = sheet.results
    found["stiffnesses"] = springs
    if count > 1:
        write_modes(sheet, Chain(masses, springs), weights)
        sheet.figures.append(figures.modes_figure(sheet, levels, found["modes"], found["periods"]))
        periods = [
            sheet.show(t, TIME, f"Period {n}") for n, t in enumerate(found["periods"][:3], 1)
        ]
        sheet.answer = f"The {'first ' * (count > 3)}periods are {listed(periods)}."
    else:
        write_one_mass(
            sheet, Term("m", masses[0]), Term("k", springs[0]), given[form.DAMPING] / 100
        )
    if 0 < given[form.DAMPING] < 0.3:
        sheet.warn(
            "The damping is in per cent: for a ratio of 0.05, give 5.", given.path(form.DAMPING)
        )
    if given[form.SOURCE] != "own" or given.values.get(form.SPECTRUM.key):
        write_response(given, sheet, levels)
    else:
        idle = [form.RULE, form.STATIC, form.SHARE, *[form.DAMPING] * (count > 1)]
        sheet.warn_unused(given, idle, "there is no spectrum")
    if count == 1:
        sheet.warn_unused(given, [form.HEIGHTS], "there is only one mass")


def _write_stiffnesses(given: Given, sheet: Sheet, count: int) -> list[float]:
    if not (spring := form.SPRINGS.get(given[form.SPRING])):
        return given.each(form.STIFFNESSES, count, "storey")
    columns = given.get(form.COLUMNS)
    if count > 1 and not columns:
        raise given.error(form.SPRING, "A beam carries one mass. For a building, choose columns.")
    step = sheet.step("Stiffness", gives="stiffnesses")
    step.say(
        f"{spring.label}. " + ("The floors are rigid." if columns else "Its own mass is left out.")
    )
    pairs = list(
        zip(
            *(given.each(each, count, "storey") for each in (form.RIGIDITIES, form.LENGTHS)),
            strict=True,
        )
    )
    found: dict[tuple[float, float], float] = {}
    for storey, pair in enumerate(pairs, 1):
        if pair not in found:
            one = spring.multiple * Term("EI", pair[0]) / Term("L", pair[1]) ** 3
            whole = Term("n", columns) * one if columns else one
            found[pair] = step.equation(
                f"k‹{storey}›" if count > 1 else "k", whole, LINE_LOAD
            ).value
    return [found[pair] for pair in pairs]
