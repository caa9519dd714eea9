"""The `lateral-pressure` kind: the thrust of soil and water on a wall, and where it acts."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from loadpath.calculators.loads.gravity import lateral_form as form
from loadpath.calculators.loads.gravity.rankine import Band, soil_bands
from loadpath.codes.asce7_10.gravity import by_units
from loadpath.problem.forms import Given
from loadpath.problem.positions import at_place
from loadpath.problem.units import LENGTH, LINE_LOAD, MOMENT, PRESSURE, UNIT_WEIGHT
from loadpath.working.expression import Expr, Named, Term, expr, total
from loadpath.working.figure import LEFT, RIGHT, Figure, Point
from loadpath.working.results import Result
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table

FORM = form.FORM


def work(given: Given, sheet: Sheet) -> None:
    fresh = by_units(62.4, 9.81, UNIT_WEIGHT, sheet.units).value
    weight = Term("γ‹w›", given.get(form.WATER) or fresh)
    soil: list[Band] = []
    table: float | None = 0
    if given[form.RETAINS] == "water":
        levels = [0, given[form.DEPTH]]
    elif layers := given.get(form.LAYERS):
        levels = list(accumulate((layer[form.THICKNESS] for layer in layers), initial=0.0))
        table = at_place(given[form.WATER_TABLE], levels) if form.WATER_TABLE in given else None
        soil = soil_bands(given, sheet, weight, table)
    else:
        raise given.error(form.LAYERS, "Add a layer of soil.")
    height = levels[-1]
    water = None
    if table is not None and table < height:
        step = sheet.step("Water pressure")
        base = step.equation("u", weight * Term("h‹w›", height - table), PRESSURE, "at the base")
        water = Band(table, height, 0, base.value)
    else:
        sheet.warn_unused(given, [form.WATER_TABLE, form.WATER], "no water reaches the wall")

    step = sheet.step("Forces on a unit length of wall")
    step.say("Each force is an area of the diagram. It acts at its centroid, y above the base.")
    parts = _parts(step, soil, water, height)
    per_length = f"{sheet.units.label(MOMENT)}/{sheet.units.length}"
    words = "The moment about the base"
    sheet.askable.append(lambda: [Result("moment", words, per_length, choice="Overturning moment")])
    force = moment = arm = 0.0
    if parts:
        step = sheet.step("Resultant and overturning moment")
        columns = [Column("Part"), Column("P", LINE_LOAD), Column("y", LENGTH)]
        rows: list[list[Cell]] = [[str(n), p, y, p * y] for n, (p, y) in enumerate(parts, 1)]
        step.table(Table("Moments about the base", [*columns, Column("P y", per_length)], rows))
        force = step.equation("P", total(p for p, _ in parts), LINE_LOAD).value
        moments = Named("ΣP y", total(expr(p) * y for p, y in parts))
        moment = step.equation("M", moments, per_length).value
        arm = step.equation("ȳ", Term("M", moment) / Term("P", force), LENGTH).value
        step.outcome = f"P = {sheet.show(force, LINE_LOAD)}, M = {sheet.show(moment, per_length)}"
        sheet.answer = (
            f"The thrust is {sheet.show(force, LINE_LOAD, 'The thrust')}, acting "
            f"{sheet.show(arm, LENGTH, 'Height of the thrust')} above the base. Its moment about "
            f"the base is {sheet.show(moment, per_length, 'Moment about the base')}."
        )
    else:
        sheet.answer = "Cohesion holds the soil up over this height, so there is no thrust."
        step.say(sheet.answer)
    outline = _outline(soil, water)
    sheet.results |= {
        "force": force,
        "height": arm,
        "moment": moment,
        "water_force": parts[-1][0] if water else 0,
        "base_pressure": outline[-1][1],
        "diagram": [list(point) for point in outline],
    }
    sheet.sketch = _figure(sheet, outline, levels, water, bool(soil), force, arm)
    sheet.figures.append(sheet.sketch)


def _parts(
    step: Step, soil: Sequence[Band], water: Band | None, height: float
) -> list[tuple[float, float]]:
    """The force and the height of each rectangle and triangle. The water's comes last."""
    parts: list[tuple[float, float]] = []
    for band in [*soil, water] if water else soil:
        h, below = Term("h", band.bottom - band.top), height - band.bottom
        growth = Term("u" if band is water else "Δp", band.lower - band.upper)
        shapes = (("rectangle", Term("p", band.upper) * h, 2), ("triangle", growth * h / 2, 3))
        for shape, area, share in shapes:
            if area.value <= 0:
                continue
            n, what = len(parts) + 1, "Water" if band is water else "Soil"
            depths = f"{step.sheet.show(band.top)} to {step.sheet.show(band.bottom, LENGTH)}"
            step.heading(f"{what} {shape}, {depths} down")
            arm: Expr = below + h / share if below > 1e-9 * height else h / share
            force = step.equation(f"P‹{n}›", area, LINE_LOAD)
            parts.append((force.value, step.equation(f"y‹{n}›", arm, LENGTH).value))
    return parts


def _outline(soil: Sequence[Band], water: Band | None) -> list[tuple[float, float]]:
    """Depth and total pressure at each corner of the diagram."""
    if water and not soil:
        return [(0, 0), (water.bottom, water.lower)]
    corners = (
        (depth, pressure + (max(water.at(depth), 0) if water else 0))
        for band in soil
        for depth, pressure in ((band.top, band.upper), (band.bottom, band.lower))
    )
    return list(dict.fromkeys(corners))


def _figure(
    sheet: Sheet,
    outline: Sequence[tuple[float, float]],
    levels: Sequence[float],
    water: Band | None,
    has_soil: bool,
    force: float,
    arm: float,
) -> Figure:
    height = levels[-1]
    key = f"Total pressure in {sheet.units.label(PRESSURE)}."
    key += " The blue part is the water's." if water and has_soil else ""
    description = "The pressure diagram behind a wall, with its resultant."
    figure = Figure("pressure", "Pressure on the wall", description, key)
    width, right = 0.9 * height, 1.2 * height
    scale = width / (max(pressure for _, pressure in outline) or 1)
    corners = [(pressure * scale, height - depth) for depth, pressure in outline]
    wet = [(0, height - water.top), (water.lower * scale, 0)] if water else [(0, 0)]
    with figure.findings():
        figure.area([(0, height), *corners, *wet[::-1]], "negative")
        if water:
            figure.area([*wet, (0, 0)], "positive")
        for index, (depth, pressure) in enumerate(outline):
            # At a jump, each value is written on the side of its own layer.
            below = index > 0 and outline[index - 1][0] == depth
            if pressure:
                figure.label(corners[index], sheet.show(pressure), (0.7, -0.7 if below else 0.7))
    figure.segments([((0, height - z), (right, height - z)) for z in levels[:-1]], "faint")
    if water and has_soil:
        level = height - water.top
        figure.line([(0, level), (right, level)], "thin")
        figure.label((right, level), "Water table", (-0.7, 0.7), "note", 0.9)
    for top, bottom in pairwise(levels):
        ends = (right, height - top), (right, height - bottom)
        figure.dimension(*ends, "right", sheet.show(bottom - top, LENGTH))
    figure.line([(0, 0), (0, height)])
    figure.ground((-0.1 * height, 0), (right, 0))
    with figure.findings():
        if force:
            # The arrow starts clear of the diagram, so that its value is not written over it.
            tail = (_reach(corners, arm) + 0.08 * height, arm)
            figure.line([(0.05 * height, arm), tail], "load")
            figure.arrow((0, arm), LEFT, "", size=0.4)
            figure.label(tail, sheet.show(force, LINE_LOAD), RIGHT, "load", 4)
            figure.dimension((0, 0), (0, arm), "left", sheet.show(arm, LENGTH))
    figure.arrange(None, 240)
    return figure


def _reach(corners: Sequence[Point], y: float) -> float:
    """How far the diagram stands out from the wall at this height."""
    return max(
        x0 + (x1 - x0) * (y0 - y) / (y0 - y1)
        for (x0, y0), (x1, y1) in pairwise(corners)
        if y1 <= y <= y0 and y1 < y0
    )
