"""The `space-truss` kind: bar forces, reactions and a deflection, in three dimensions."""

from loadpath.calculators.space_truss import figures, form
from loadpath.calculators.space_truss.form import AXES, FORM
from loadpath.calculators.space_truss.joints import write_joints
from loadpath.mechanics.constraints import Row
from loadpath.mechanics.space_truss import Forces, SpaceTruss
from loadpath.problem.errors import ExplainedError
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, MOMENT
from loadpath.working.expression import Term, settled_sum
from loadpath.working.numbers import rank
from loadpath.working.prose import listed
from loadpath.working.results import TENSION, Result
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Cell, Column, Table, matrix
from loadpath.working.values import Verdict, worked
from loadpath.writeup.summary import bar_state

__all__ = ["FORM", "work"]

_LARGEST_MATRIX = 9
_RESULTS = [
    Result("indeterminacy", "The degree of static indeterminacy", choice="Indeterminacy"),
    Result("bars", choice="Bar forces"),
    Result("bars/*", "The force in {0}", FORCE, TENSION),
    Result("reactions", choice="Reactions"),
    *(
        Result(f"reactions/*/f{axis}", f"The reaction at {{0}} along {axis}", FORCE)
        for axis in AXES
    ),
]


def work(given: Given, sheet: Sheet) -> None:
    truss, missing = form.read_truss(given)
    loads = form.read_loads(given, truss)
    sheet.sketch = figures.slanted(sheet, truss, loads)
    _write_count(sheet, truss)
    step = sheet.step("Lengths")
    step.say("Δx, Δy and Δz run from a bar's first node to its second. L = √(Δx² + Δy² + Δz²).")
    rows: list[list[Cell]] = [[bar.name, *bar.run, worked(bar.length)] for bar in truss.bars]
    columns = [
        Column("Bar"),
        *(Column(f"Δ{axis}", LENGTH, "given") for axis in AXES),
        Column("L", LENGTH),
    ]
    step.table(Table("The bars", columns, rows))
    step.outcome, step.always = "From the coordinates", True
    exact, moved = truss.solve(loads)
    if truss.degree:
        forces = _write_stiffness(sheet, truss, loads, moved, missing, exact)
    else:
        step = sheet.step("Tension coefficients", gives="reactions")
        step.say(
            "A bar's tension coefficient is t = N/L. At a joint, it pulls with t times the run to "
            "its far end, along each axis. Start where there are three unknowns at most."
        )
        forces, step.outcome = write_joints(step, truss, loads), "Joint by joint"
    _write_forces(sheet, truss, forces)
    largest = max(map(abs, [*forces.tensions, *loads.values()]))
    worst = max(map(abs, truss.unbalanced(forces, loads).values()))
    sheet.verify("Joint equilibrium", worst <= 1e-7 * largest, "along x, y and z at every joint")
    if not truss.degree:
        error = max(abs(a - b) for a, b in zip(forces.tensions, exact.tensions, strict=True))
        sheet.verify("Stiffness method", error <= 1e-6 * largest, "gives the same forces")
    sheet.figures += [
        figures.slanted(sheet, truss, loads, forces.tensions),
        *figures.flat_views(sheet, truss),
    ]
    sheet.askable.append(lambda: _RESULTS)
    find = given.get(form.FIND)
    if find and form.MOVED in find:
        index = form.freedom(truss, find, form.MOVED, AXES.index(find[form.ALONG]))
        _write_deflection(sheet, truss, forces, index, missing, moved)
    elif find:
        sheet.warn_unused(find, [form.ALONG], "no node is named")


def _write_count(sheet: Sheet, truss: SpaceTruss) -> None:
    step = sheet.step("Determinacy and stability", gives="indeterminacy")
    count = (
        Term("m", len(truss.bars)) + Term("r", len(truss.held)) - 3 * Term("j", len(truss.names))
    )
    step.equation("D‹s›", count)
    if loose := truss.loose():
        cause = "The count is enough, but the bars or supports are badly placed."
        if len(truss.held) < 6:
            cause = f"It has {len(truss.held)} reactions, and a body in space needs 6."
        elif truss.degree < 0:
            cause = f"It needs {-truss.degree} more among its bars and reactions."
        nodes = listed(dict.fromkeys(truss.names[index // 3] for index in loose), most=6)
        axes = listed(sorted({AXES[index % 3] for index in loose}))
        message = (
            f"This truss is a mechanism. {cause} {nodes} can move along {axes}, with no bar "
            "stretched."
        )
        raise ExplainedError(message, "supports" if len(truss.held) < 6 else "members", "unstable")
    sheet.results["indeterminacy"] = truss.degree
    step.outcome = (
        f"Stable, {f'indeterminate to degree {truss.degree}' if truss.degree else 'determinate'}"
    )
    step.say(
        "No joint can move unless a bar stretches. So it is "
        f"{sheet.verdict(step.outcome.lower().replace(',', ' and'))}."
    )


def _movement_unit(sheet: Sheet, missing: str) -> tuple[str, float]:
    """And what a movement in the problem's units is multiplied by."""
    units = sheet.units
    if missing:
        dimension = {"AE": MOMENT, "E": LINE_LOAD, "A": LENGTH._replace(length=3)}[missing]
        return f"{units.label(dimension)}/{missing}", 1.0
    return {"m": ("mm", 1000.0), "ft": ("in", 12.0)}.get(units.length, (units.length, 1.0))


def _write_stiffness(
    sheet: Sheet, truss: SpaceTruss, loads: Row, moved: Row, missing: str, exact: Forces
) -> Forces:
    step, (unit, factor) = sheet.step("Stiffness method"), _movement_unit(sheet, missing)
    step.say(
        "Each bar adds EA/L times the products of its direction cosines to K. Solve K d = F for "
        "the movements of the free joints. A bar's force is then EA/L times its stretch."
        + f" {missing} is not given, so it is taken as the same for every bar."
        * bool(missing)
    )
    names = [f"{'uvw'[index % 3]}‹{truss.names[index // 3]}›" for index in truss.free]
    if 0 < len(names) <= _LARGEST_MATRIX:
        entries = [[*map(worked, row)] for row in truss.stiffness.dense()]
        step.table(matrix(f"K, over {missing}" if missing else "K", names, names, entries))
    rows: list[list[Cell]] = [
        [name, loads.get(index, 0.0), worked(moved.get(index, 0.0) * factor)]
        for name, index in zip(names, truss.free, strict=True)
    ]
    if rows:
        step.table(
            Table(
                "Loads and movements",
                [Column("Freedom"), Column("F", FORCE, "given"), Column("d", unit)],
                rows,
            )
        )
    step.outcome, step.always = "K d = F", True
    return Forces(
        [*map(worked, exact.tensions)], {i: worked(r) for i, r in exact.reactions.items()}
    )


def _write_forces(sheet: Sheet, truss: SpaceTruss, forces: Forces) -> None:
    step = sheet.step("Bar forces and reactions", gives="bars reactions")
    if not truss.degree:
        step.say("N = tL. Tension is positive.")
    bars = {bar.name: force for bar, force in zip(truss.bars, forces.tensions, strict=True)}
    rows: list[list[Cell]] = [
        [name, force, Verdict(bar_state(force))] for name, force in bars.items()
    ]
    step.table(Table("Bar forces", [Column("Bar"), Column("N", FORCE), Column("State")], rows))
    reactions = {
        truss.names[node]: {
            f"f{axis}": forces.reactions.get(3 * node + i, 0.0) for i, axis in enumerate(AXES)
        }
        for node in dict.fromkeys(index // 3 for index in truss.held)
    }
    rows = [[name, *own.values()] for name, own in reactions.items()]
    step.table(
        Table(
            "Reactions", [Column("Support"), *(Column(f"R‹{axis}›", FORCE) for axis in AXES)], rows
        )
    )
    sheet.results |= {"bars": bars, "reactions": reactions}
    sentences = [
        f"The largest {sense} is {sheet.show(sign * bars[name], FORCE, f'Largest {sense}')}, "
        f"in {sheet.verdict(name)}."
        for sign, sense in ((1, "tension"), (-1, "compression"))
        for name in [max(bars, key=lambda each: rank(sign * bars[each]))]
        if sign * bars[name] > 0
    ]
    sheet.answer = " ".join(sentences) or "No bar carries any force."


def _write_deflection(
    sheet: Sheet, truss: SpaceTruss, real: Forces, index: int, missing: str, moved: Row
) -> None:
    name, axis = truss.names[index // 3], AXES[index % 3]
    step, (unit, factor) = sheet.step("Deflection, by virtual work"), _movement_unit(sheet, missing)
    step.say(f"Put a unit load at {name}, along {axis}, and find the bar forces n in the same way.")
    if truss.degree:
        virtual = truss.solve({index: 1.0})[0]
    else:
        with sheet.under_unit_load(FORCE):
            virtual = write_joints(step.fold("Under the unit load"), truss, {index: 1.0})
    rows: list[list[Cell]] = []
    terms = []
    for bar, force, n in zip(truss.bars, real.tensions, virtual.tensions, strict=True):
        terms.append(worked(n * force * bar.length / bar.ea * factor))
        rows.append([bar.name, worked(n), force, worked(bar.length), terms[-1]])
    whole = worked(settled_sum(terms))
    columns = [
        Column("Bar"),
        Column("n"),
        Column("N", FORCE),
        Column("L", LENGTH),
        Column("nNL/AE", unit),
    ]
    step.table(Table("Virtual work", columns, rows, ["Σ", None, None, None, whole]))
    size = step.equation("Δ", Term("ΣnNL/AE", whole), unit).value
    sheet.results["deflection"] = size / factor
    step.outcome = f"Δ = {sheet.show(size, unit)}"
    error = abs(size / factor - moved.get(index, 0.0))
    sheet.verify(
        "The deflection",
        error <= 1e-6 * max(map(abs, moved.values()), default=0),
        "agrees with the stiffness method",
    )
    signs = (f" along +{axis}", f" along −{axis}")
    sheet.askable.append(
        lambda: [
            Result(
                "deflection", f"The movement of {name}", unit, signs, "Deflection", factor=factor
            )
        ]
    )
    sheet.answer = f"Node {name} moves {sheet.show(size, unit, 'Movement', signs)}. {sheet.answer}"
