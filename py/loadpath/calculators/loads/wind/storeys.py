"""What follows from the wind's force at each level, whichever code gave it."""

from collections.abc import Sequence
from itertools import pairwise

from loadpath.calculators.loads import elevations
from loadpath.calculators.loads.building import STOREYS, level_heights, level_name
from loadpath.calculators.loads.storey_actions import (
    storey_actions_step,
    sum_of,
    work_storey_actions,
)
from loadpath.calculators.loads.to_frame import offer_frame
from loadpath.calculators.loads.wind import form
from loadpath.calculators.loads.wind.pressure import (
    frame_spacing,
)
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, MOMENT, PRESSURE
from loadpath.working.expression import Expr, Term
from loadpath.working.figure import RIGHT, Figure
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Cell, Column, Table

NAMES = {"frame": "one frame", "building": "the whole building"}
STRIPS = (
    "Each level takes the wind on a strip of height t: half the storey below it and "
    "half the storey above. The lowest half storey goes straight to the ground."
)


def strip_edges(heights: Sequence[float]) -> list[float]:
    return [(a + b) / 2 for a, b in pairwise([0, *heights])] + [heights[-1]]


def strip_heights(heights: Sequence[float]) -> list[float]:
    return [top - foot for foot, top in pairwise(strip_edges(heights))]


def loaded_widths(given: Given) -> dict[str, Term]:
    width = Term("B", given[form.WIDTH])
    spacing = frame_spacing(given, width.value)
    return ({"frame": Term("s", spacing)} if spacing else {}) | {"building": width}


def conclude_storeys(given: Given, sheet: Sheet, parts: dict[str, Term]) -> None:
    heights = level_heights(given)
    spacing = parts["frame"].value if "frame" in parts else None
    step = storey_actions_step(sheet)
    for part in parts:
        forces = sheet.results[f"{part}_forces"]
        actions = work_storey_actions(step, NAMES[part].capitalize(), heights, forces, "z")
        prefix = "frame_" if part == "frame" else ""
        sheet.results |= {prefix + name: value for name, value in actions.items()}

    _conclude(sheet, heights, strip_edges(heights))
    offer_frame(
        given, sheet, sheet.results[f"{next(iter(parts))}_forces"], given[form.DEPTH], spacing
    )
    sheet.sketch = _sketch(given, sheet, heights)


def _conclude(sheet: Sheet, heights: Sequence[float], edges: Sequence[float]) -> None:
    results = sheet.results
    framed = "frame_total" in results
    on_frame = (
        f"{sheet.show(results['frame_total'], FORCE, 'Force on one frame')} on one frame and "
        if framed
        else ""
    )
    overturning = sheet.show(results["overturning_moment"], MOMENT, "Overturning moment")
    whose = " for the whole building" if framed else ""
    sheet.answer = (
        "The wind puts "
        f"{on_frame}{sheet.show(results['building_total'], FORCE, 'Force on the building')} on the "
        f"building; the overturning moment is {overturning}{whose}."
    )
    part = "frame" if framed else "building"
    shears = results["frame_storey_shears" if framed else "storey_shears"]
    bands = list(zip(edges, edges[1:], results["pressures"], strict=False))
    sheet.figures += [
        elevations.forces_figure(
            sheet, f"Storey forces on {NAMES[part]}", heights, results[f"{part}_forces"]
        ),
        elevations.profile_figure(
            sheet, "pressure", "Design pressure on each level's strip", bands, PRESSURE
        ),
        elevations.shear_figure(sheet, f"Storey shears in {NAMES[part]}", heights, shears),
    ]


def _sketch(given: Given, sheet: Sheet, heights: Sequence[float]) -> Figure:
    note = f"{sheet.show(given[form.WIDTH], LENGTH)} wide across the wind"
    figure = elevations.building_sketch(sheet, given[STOREYS], heights, given[form.DEPTH], note)
    figure.arrow((0, 0.6 * heights[-1]), RIGHT, "Wind", 0.8)
    return figure


def work_strip_forces(
    sheet: Sheet,
    part: str,
    breadth: Term,
    heights: Sequence[float],
    pressures: Sequence[float],
    extra: tuple[str, Expr] | None,
) -> None:
    """`extra` names what stands above the top level, and gives the force that it adds there."""
    step = sheet.step(f"Storey forces on {NAMES[part]}")
    if "frame_forces" not in sheet.results:
        step.say(STRIPS)
    strips, count = strip_heights(heights), len(heights)
    forces = [p * t * breadth.value for p, t in zip(pressures, strips, strict=True)]
    top = Term("p‹z›", pressures[-1]) * Term("t", strips[-1]) * breadth
    step.equation("F‹z›", top, FORCE, "on the top strip")
    rows: list[Sequence[Cell]] = [
        (level_name(i, count), heights[i], pressures[i], strips[i], forces[i]) for i in range(count)
    ]
    if extra:
        added = step.equation("F‹top›", extra[1], FORCE, f"{extra[0].lower()}, added at the top")
        rows.append((extra[0], None, None, None, added.value))
        forces[-1] += added.value
    columns = [
        Column("Level"),
        Column("z", LENGTH, "given"),
        Column("p‹z›", PRESSURE),
        Column("t", LENGTH, "given"),
    ]
    caption = f"Forces on a width of {sheet.show(breadth.value, LENGTH)}"
    footer = ["Σ", None, None, None, sum(forces)]
    step.table(Table(caption, [*columns, Column("F‹z›", FORCE)], rows[::-1], footer))
    total = step.equation(f"F‹{part}›", sum_of("Σ F", forces[::-1]), FORCE)
    sheet.results |= {f"{part}_forces": forces, f"{part}_total": total.value}


def work_whole_height(sheet: Sheet, width: Term, first_storey: float, pressure: float) -> float:
    step = sheet.step("Reaction at the ground")
    lowest = Term("p‹1›", pressure) * Term("t‹0›", first_storey / 2) * width
    above = Term("F‹building›", sheet.results["building_total"])
    force = step.equation("F‹base›", above + lowest, FORCE, "with the lowest half storey")
    sheet.results["base_reaction"] = force.value
    return force.value
