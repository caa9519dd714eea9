"""The projected-area method: one overall coefficient on the face that the wind meets."""

from collections.abc import Sequence

from loadpath.calculators.loads.building import level_heights, level_name
from loadpath.calculators.loads.storey_actions import sum_of
from loadpath.calculators.loads.wind import factors, form
from loadpath.calculators.loads.wind.pressure import (
    CZ,
    frame_spacing,
    work_gust,
    work_height_coefficients,
    work_sustained_pressure,
)
from loadpath.calculators.loads.wind.storeys import (
    NAMES,
    STRIPS,
    conclude_storeys,
    loaded_widths,
    strip_heights,
)
from loadpath.codes.bnbc1993 import pressure_coefficients, wind
from loadpath.problem.forms import Given
from loadpath.problem.units import AREA, FORCE, LENGTH, PRESSURE
from loadpath.working.expression import Term
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Column, Table


def work_projected_area(given: Given, sheet: Sheet) -> None:
    heights = level_heights(given)
    h = Term("h", heights[-1])
    width, depth = Term("B", given[form.WIDTH]), Term("L", given[form.DEPTH])
    frame_spacing(given, width.value)
    if len(heights) == 1:
        sheet.warn(
            "For a single-storey rigid frame the code wants the surface-area method (§2.4.6.4).",
            given.path(form.METHOD),
        )

    q = work_sustained_pressure(given, sheet)
    cg = work_gust(given, sheet, h)

    step = sheet.step("Design wind pressure", "Eq. 2.4.2")
    tallness = step.equation("h/B", h / width).value
    elongation = step.equation("L/B", depth / width).value
    cp = step.coefficient(
        factors.CP,
        given[factors.OVERRIDES],
        lambda: pressure_coefficients.overall(tallness, elongation),
    )
    per_cz = step.equation("p‹z›", wind.design_pressure(cg, cp, q), PRESSURE, times=CZ).value
    cz = work_height_coefficients(given, step, heights)
    pressures = [per_cz * value for value in cz]
    sheet.results["coefficients"] |= {"Cp": cp.value, "Cz": cz}
    sheet.results |= {"heights": heights, "pressures": pressures}

    strips = strip_heights(heights)
    parts = loaded_widths(given)
    for part, breadth in parts.items():
        step = sheet.step(f"Storey forces on {NAMES[part]}", "Eq. 2.4.5")
        if part == next(iter(parts)):
            step.say(STRIPS)
        forces = _work_forces(step, heights, cz, pressures, strips, breadth)
        sheet.results[f"{part}_forces"] = forces
        total = step.equation(f"F‹{part}›", sum_of("Σ F‹z›", forces[::-1]), FORCE)
        sheet.results[f"{part}_total"] = total.value

    conclude_storeys(given, sheet, parts)


def _work_forces(
    step: Step,
    heights: Sequence[float],
    cz: Sequence[float],
    pressures: Sequence[float],
    strips: Sequence[float],
    breadth: Term,
) -> list[float]:
    count = len(heights)
    areas = [strip * breadth.value for strip in strips]
    forces = [pressure * area for pressure, area in zip(pressures, areas, strict=True)]
    area = step.equation("A‹z›", Term("t", strips[-1]) * breadth, AREA, "at the roof")
    step.equation("F‹z›", Term("p‹z›", pressures[-1]) * area, FORCE, "at the roof")
    columns = [
        Column("Level"),
        Column("z", LENGTH, "given"),
        Column("C‹z›"),
        Column("p‹z›", PRESSURE),
        Column("A‹z›", AREA),
        Column("F‹z›", FORCE),
    ]
    rows = [
        (level_name(i, count), heights[i], cz[i], pressures[i], areas[i], forces[i])
        for i in reversed(range(count))
    ]
    caption = f"Forces on a width of {step.sheet.show(breadth.value, LENGTH)}"
    step.table(Table(caption, columns, rows, ["Σ", None, None, None, sum(areas), sum(forces)]))
    return forces
