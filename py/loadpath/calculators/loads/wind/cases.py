"""A building's surfaces under external pressure alone, and with each internal pressure."""

from collections.abc import Sequence
from dataclasses import dataclass

from loadpath.calculators.loads.wind import factors
from loadpath.calculators.loads.wind.shed import Shed, SurfaceValues, loads_figure
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, PRESSURE, Dimension
from loadpath.working.expression import Expr, settled_sum
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import SIZE

_LABELS = {name: declared.label for name, declared in factors.SURFACE_CP.items()} | {"roof": "Roof"}


@dataclass(frozen=True)
class Case:
    name: str
    title: str
    heading: str
    pressures: SurfaceValues


def work_line_loads(sheet: Sheet, shed: Shed, cases: list[Case], spacing: float) -> list[Case]:
    step = sheet.step("Line loads on one frame")
    step.say(
        f"An inner frame gathers a strip s = {sheet.show(spacing, LENGTH)} wide, so each member "
        "carries its surface's net pressure times s, at right angles to the member."
    )
    carried = (
        [s for s in _LABELS if s.startswith(("side", "roof"))]
        if shed.along_ridge
        else [s for s in _LABELS if s != "side_wall"]
    )
    loads = [
        Case(
            case.name,
            case.title,
            f"({case.heading}) s" if "−" in case.heading else f"{case.heading} s",
            {
                s: [p * spacing for p in values]
                for s, values in case.pressures.items()
                if s in carried
            },
        )
        for case in cases
    ]
    step.table(_case_table(sheet, shed, "Load along each member", loads, LINE_LOAD))
    sheet.results["line_loads"] = {case.name: as_result(case.pressures) for case in loads}
    return loads


def _case_table(
    sheet: Sheet, shed: Shed, caption: str, cases: list[Case], unit: Dimension
) -> Table:
    rows: list[list[Cell]] = []
    for surface, values in cases[0].pressures.items():
        for index in range(len(values)):
            name = _LABELS[surface]
            if len(values) > 1:
                name += f" to {sheet.show(shed.heights[index], LENGTH)}"
            rows.append([name, *(case.pressures[surface][index] for case in cases)])
    return Table(
        caption, [Column("Surface"), *(Column(case.heading, unit) for case in cases)], rows
    )


def as_result(values: SurfaceValues) -> dict[str, object]:
    return {name: list(row) if name == "windward_wall" else row[0] for name, row in values.items()}


def work_net_pressures(
    step: Step, shed: Shed, external: SurfaceValues, internal: Sequence[Expr]
) -> list[Case]:
    """`internal` holds the pressure inside, then the suction."""
    cases = [Case("external", "External pressure alone", "p", external)]
    for name, sign, pressure in zip(("pressure", "suction"), "+−", internal, strict=True):
        inside = step.equation(f"p‹i{sign}›", pressure, PRESSURE)
        net = {
            surface: [settled_sum([value, -inside.value]) for value in values]
            for surface, values in external.items()
        }
        cases.append(Case(f"internal_{name}", f"With internal {name}", f"p − {inside.symbol}", net))
    step.say("Design each member for the worst of the columns below.")
    step.table(_case_table(step.sheet, shed, "Net pressure on each surface", cases, PRESSURE))
    return cases


def draw_cases(sheet: Sheet, shed: Shed, drawn: list[Case], dimension: Dimension) -> None:
    sheet.figures += [
        loads_figure(sheet, shed, case.name, case.title, case.pressures, dimension)
        for case in (*drawn[1:], drawn[0])
    ]
    for case in drawn[1:]:
        if loads := _with_second_roof_value(case.pressures):
            title = f"{case.title}, second roof value"
            sheet.figures.append(
                loads_figure(sheet, shed, f"{case.name}_2", title, loads, dimension)
            )


def _with_second_roof_value(loads: SurfaceValues) -> SurfaceValues:
    if "windward_roof_2" in loads:
        return {**loads, "windward_roof": loads["windward_roof_2"]}
    if "roof_second" in loads:
        return {name: loads["roof_second" if "roof" in name else name] for name in loads}
    return {}


def conclude_surfaces(sheet: Sheet, cases: list[Case]) -> None:
    net = [value for case in cases for values in case.pressures.values() for value in values]
    force = sheet.results["building_total"]
    size = sheet.show(force, FORCE, "Force on the building", SIZE if force < 0 else None)
    whole = f"the wind pushes the whole building with {size}"
    if force < 0:
        whole = f"the force on the whole building is {size}, against the wind"
    sheet.answer = (
        "The surfaces carry pressures of up to "
        f"{sheet.show(max(0, *net), PRESSURE, 'Greatest pressure')} and suctions of up to "
        f"{sheet.show(-min(0, *net), PRESSURE, 'Greatest suction', SIZE)}; {whole}."
    )
