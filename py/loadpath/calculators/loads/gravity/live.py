"""The `live-load` kind: reduced floor and roof live loads, and impact."""

import math

from loadpath.calculators.loads.gravity import live_form as form
from loadpath.calculators.loads.gravity.beam_loads import LoadedBeam
from loadpath.calculators.loads.gravity.tributary import tributary_area
from loadpath.codes.asce7_10 import live as code
from loadpath.codes.asce7_10.gravity import US
from loadpath.problem.errors import Json
from loadpath.problem.forms import Given
from loadpath.problem.units import AREA, FORCE, LENGTH, LINE_LOAD, PRESSURE, Dimension, UnitSystem
from loadpath.working.expression import Call, Expr, Term, expr
from loadpath.working.figure import DOWN, Figure
from loadpath.working.prose import counted
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Column, Table

FORM = form.FORM


def work(given: Given, sheet: Sheet) -> None:
    if given[form.LOAD] == "impact":
        _impact(given, sheet)
        return
    rules = code.ASCE_US if sheet.units.is_us else code.ASCE_SI
    if given[form.CODE] == "BNBC 2020":
        rules = code.BNBC
    (_floor if given[form.LOAD] == "floor" else _roof)(given, sheet, rules)


def _in_units(step: Step, term: Term, dimension: Dimension, units: UnitSystem) -> Term:
    """For a formula whose constants hold only in `units`."""
    factor = step.sheet.units.size(dimension) / units.size(dimension)
    if factor == 1:
        return term
    return step.equation(term.symbol, expr(term.value) * factor, units.label(dimension))


def _unreduced(given: Given, step: Step, rules: code.Rules) -> Term:
    sheet = step.sheet
    if form.OCCUPANCY not in given:
        if form.UNREDUCED not in given and rules is not code.BNBC:
            message = "Choose an occupancy, or give the unreduced live load."
            raise given.error(form.UNREDUCED, message)
        return step.given("L‹0›", expr(given[form.UNREDUCED]), PRESSURE)
    found = code.OCCUPANCIES.look_up(given[form.OCCUPANCY], sheet.units)
    full = step.coefficient(form.UNREDUCED, given, lambda: found, sheet.units.label(PRESSURE))
    listed, label = found.expression.value, form.OCCUPANCY.label_of(given[form.OCCUPANCY])
    tabulated = f"The code gives {sheet.show(listed, PRESSURE)} for “{label}”"
    # The table's US and SI columns differ by less than this.
    if not math.isclose(full.value, listed, rel_tol=0.005):
        message = f"{tabulated}, but your {sheet.show(full.value, PRESSURE)} is used."
        sheet.warn(message, given.path(form.UNREDUCED))
    elif form.UNREDUCED in given:
        step.say(f"{tabulated} too.")
    return full


def _partitions(given: Given, step: Step) -> Term | None:
    units = step.sheet.units
    if not given.get(form.PARTITIONS):
        if given.get(form.OCCUPANCY) == "office":
            step.say(f"{code.PARTITION_RULE} To include it, choose “{form.PARTITIONS.label}”.")
        return None
    step.say("The load of the partitions is added in full, after the reduction.")
    found = code.partition_load(units)
    overrides = given[form.OVERRIDES]
    return step.coefficient(form.PARTITION_LOAD, overrides, lambda: found, units.label(PRESSURE))


def _floor(given: Given, sheet: Sheet, rules: code.Rules) -> None:
    step, overrides = sheet.step("Unreduced live load"), given[form.OVERRIDES]
    full, partitions = _unreduced(given, step, rules), _partitions(given, step)
    use = given.get(form.USE) or code.SPECIAL_USES.get(given.get(form.OCCUPANCY) or "", "ordinary")
    if form.FACTOR in overrides:
        sheet.warn_unused(given, [form.USE], "you gave the reduction factor")
    elif form.USE in given:
        step.say(f"The floor is classed as “{form.USE.label_of(use)}”, as chosen.")
    in_code_units = full.value * sheet.units.size(PRESSURE) / rules.units.size(PRESSURE)
    area = counted_area = tributary_area(given, sheet)

    step = sheet.step("Element factor")
    if form.K_LL in overrides and given[form.ELEMENT] != "one-way-slab":
        sheet.warn_unused(given, [form.ELEMENT], "you gave K‹LL›")
    k = step.coefficient(
        form.K_LL, overrides, lambda: code.element_factor(rules, given[form.ELEMENT])
    )
    if given[form.ELEMENT] == "one-way-slab":
        if form.AREA_LIMIT in overrides:
            sheet.warn_unused(given, [form.SLAB_SPAN], "you gave the greatest area")
        limit = code.slab_area_limit(rules, Term("ℓ", given[form.SLAB_SPAN]))
        most = step.coefficient(form.AREA_LIMIT, overrides, lambda: limit, sheet.units.label(AREA))
        counted_area = step.equation("A‹r›", Call("min", area, most), AREA, "for the reduction")

    def with_partitions(load: Term) -> Expr:
        return load + partitions if partitions else load

    def level(step: Step, floors: int) -> Json:
        n = Term("n", floors)
        carried = step.equation("A‹T›", n * counted_area, AREA)
        influence = _in_units(step, step.equation("A‹I›", k * carried, AREA), AREA, rules.units)
        factor = step.coefficient(
            form.FACTOR,
            overrides,
            lambda: code.floor_factor(rules, influence, floors, use, in_code_units),
        )
        reduced = step.equation("L", factor * full, PRESSURE)
        force = step.equation("P", with_partitions(reduced) * n * area, FORCE, "on the member")
        values = carried.value, factor.value, reduced.value, force.value
        return dict(zip(("area", "factor", "reduced", "force"), values, strict=True))

    floors = given[form.FLOORS]
    step = sheet.step(f"Reduction for {counted(floors, 'floor')}", rules.floor.clause)
    lowest = level(step, floors)
    if (
        lowest["factor"] < 1
        and rules is not code.BNBC
        and code.is_special(rules, use, in_code_units)
    ):
        step.say(
            "Some course notes allow no reduction here at all. To follow them, override r to 1."
        )
    levels = [lowest]
    if floors == 1:
        _along_beam(given, step, with_partitions(Term("L", lowest["reduced"])), "L")
    else:
        step = sheet.step("Level by level")
        levels[:0] = [level(step.fold(f"Under {counted(n, 'floor')}"), n) for n in range(1, floors)]
        columns = [Column("Floors"), Column("A‹T›", AREA), Column("r")]
        columns += [Column("L", PRESSURE), Column("P", FORCE)]
        rows = [[str(n), *values.values()] for n, values in enumerate(levels, 1)]
        step.table(Table("From the top down, without the roof", columns, rows))
    sheet.results |= lowest | {"Lo": full.value, "KLL": k.value, "levels": levels}
    how = "stays at" if lowest["factor"] == 1 else "is reduced to"
    besides = ""
    if partitions:
        sheet.results["partitions"] = partitions.value
        besides = f", and partitions add {sheet.show(partitions.value, PRESSURE)}"
    sheet.answer = (
        f"Under {counted(floors, 'floor')}, the live load {how} "
        f"{sheet.show(lowest['reduced'], PRESSURE, 'Reduced live load')}{besides}: "
        f"{sheet.show(lowest['force'], FORCE, 'Load on the member')} on the member."
    )
    if floors > 1:
        sheet.answer += (
            " Under one floor it is "
            f"{sheet.show(levels[0]['reduced'], PRESSURE, 'Under one floor')}."
        )
    elif line := sheet.results.get("line_load"):
        sheet.answer += (
            f" That is {sheet.show(line, LINE_LOAD, 'Load along the span')} along its span."
        )


def _along_beam(given: Given, step: Step, load: Expr, case: str) -> None:
    if given[form.TRIBUTARY] == "strip":
        line = step.equation("w", load * Term("B", given[form.WIDTH]), LINE_LOAD, "along the span")
        step.sheet.results["line_load"] = line.value
        beam = LoadedBeam({case: line.value}, {}, [], [given[form.SPAN]])
        beam.offer(step.sheet, "Analyse a beam under this load")


def _steepness(given: Given) -> Expr:
    if given[form.ROOF] == "flat":
        return expr(0)
    if given[form.ROOF] == "angle":
        return 12 * Call("tan", Term("θ", given[form.SLOPE]))
    factor, base = (32, form.ARCH_SPAN) if given[form.ROOF] == "arch" else (12, form.RUN)
    return factor * Term("h", given[form.RISE]) / Term("a", given[base])


def _roof(given: Given, sheet: Sheet, rules: code.Rules) -> None:
    size = rules.units.size(PRESSURE) / sheet.units.size(PRESSURE)
    least, most = (limit * size for limit in rules.roof_limits)
    if (given.get(form.UNREDUCED) or 0) > most * 1.005:
        raise given.error(
            form.UNREDUCED,
            f"This rule is for ordinary roofs, up to {sheet.show(most, PRESSURE)}. Leave it empty, "
            "or treat an occupied roof as a floor.",
        )
    step = sheet.step("Unreduced live load")
    rise = step.equation("F", _steepness(given), note="the steepness of the roof")
    usual = code.roof_load(rules, rise.value, sheet.units)
    full = step.coefficient(form.UNREDUCED, given, lambda: usual, sheet.units.label(PRESSURE))
    area, overrides = tributary_area(given, sheet), given[form.OVERRIDES]
    step = sheet.step("Reduction factors", rules.roof.clause)
    in_code_units = _in_units(step, area, AREA, rules.units)
    r1 = step.coefficient(form.R1, overrides, lambda: code.roof_area_factor(rules, in_code_units))
    r2 = step.coefficient(form.R2, overrides, lambda: code.roof_slope_factor(rules, rise))
    step = sheet.step("Roof live load")
    load = step.equation("L‹r›", full * r1 * r2, PRESSURE)
    limits = f"It must lie from {sheet.show(least)} to {sheet.show(most, PRESSURE)}"
    step.say(f"{limits}, so the lower limit governs." if load.value < least else f"{limits}.")
    if load.value < least:
        load = step.equation("L‹r›", expr(least), PRESSURE)
    force = step.equation("P", load * area, FORCE, "on the member")
    _along_beam(given, step, load, "Lr")
    terms = {"Lo": full, "area": area, "R1": r1, "R2": r2, "reduced": load, "force": force}
    sheet.results |= {name: term.value for name, term in terms.items()}
    sheet.answer = (
        f"The roof live load is {sheet.show(load.value, PRESSURE, 'The roof live load')} on plan: "
        f"{sheet.show(force.value, FORCE, 'Load on the member')} on the member."
    )


def _impact(given: Given, sheet: Sheet) -> None:
    step = sheet.step("Impact factor")
    figure = sheet.sketch = Figure("impact", "Load with impact", "The increased load on a member.")
    figure.line([(0, 0), (1, 0)])
    if given[form.CAUSE] == "highway":
        length = Term("L", given[form.LOADED])
        found = code.highway_impact(_in_units(step, length, LENGTH, US))
        figure.dimension((0, 0), (1, 0), "below", f"L = {sheet.show(length.value, LENGTH)}")
    else:
        found = code.building_impact(given[form.CAUSE])
    impact = step.coefficient(form.IMPACT, given[form.OVERRIDES], lambda: found)
    multiplier = step.equation("m", 1 + impact, note="multiplies the static load")
    if form.IMPACT in given[form.OVERRIDES]:
        sheet.warn_unused(given, [form.CAUSE, form.LOADED], "you gave the impact factor")
    sheet.results["I"] = impact.value
    sheet.answer = f"The impact factor is {sheet.show(impact.value, name='The impact factor')}."
    text = f"{sheet.show(multiplier.value)} P"
    if form.STATIC in given:
        force = step.equation("P‹I›", multiplier * Term("P", given[form.STATIC]), FORCE)
        sheet.results["force"], text = (
            force.value,
            sheet.show(force.value, FORCE, "Load with impact"),
        )
        sheet.answer += f" With impact, the load is {text}."
    figure.arrow((0.5, 0), DOWN, text)
