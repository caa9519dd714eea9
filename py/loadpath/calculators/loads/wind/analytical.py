"""The analytical procedure of BNBC 2020, which is the directional procedure of ASCE 7-10."""

from dataclasses import replace
from functools import partial

from loadpath.calculators.loads.building import STOREYS, level_heights, level_name
from loadpath.calculators.loads.elevations import elevation_height, profile_figure
from loadpath.calculators.loads.storey_actions import sum_of
from loadpath.calculators.loads.wind import cases, factors, form, storeys
from loadpath.calculators.loads.wind.chosen_code import wind_code
from loadpath.calculators.loads.wind.classification import work_classes
from loadpath.calculators.loads.wind.gust import work_gust_factor
from loadpath.calculators.loads.wind.minimum import work_minimum
from loadpath.calculators.loads.wind.pressure import frame_spacing
from loadpath.calculators.loads.wind.shed import (
    Shed,
    SurfaceValues,
    loads_figure,
    shed_sketch,
    work_shape,
)
from loadpath.calculators.loads.wind.velocity import Velocity, work_velocity
from loadpath.codes.asce7_10 import wind_coefficients as tables
from loadpath.problem.forms import Given
from loadpath.problem.quantities import tidied
from loadpath.problem.units import AREA, FORCE, LINE_LOAD, PRESSURE
from loadpath.working.expression import Call, Expr, Term
from loadpath.working.provenance import CodeValue
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Column, Table


def work_analytical(given: Given, sheet: Sheet) -> None:
    storeyed = given[form.METHOD] == "projected-area"
    shed = _zoned(given, work_outline(given, sheet))
    spacing = frame_spacing(given, shed.length)
    building = work_classes(given, sheet, shed)
    velocity = work_velocity(given, sheet, shed)
    g = work_gust_factor(given, sheet, shed.mean_height, velocity.speed, building)
    external = _work_external(given, sheet, shed, velocity, g)
    loads = _work_internal(given, sheet, shed, external, velocity.roof, building.enclosure)
    sheet.results["surfaces"] = {case.name: cases.as_result(case.pressures) for case in loads}
    if storeyed:
        parts = storeys.loaded_widths(given)
        whole = _work_storey_forces(given, sheet, shed, external, velocity, parts)
        work_minimum(given, sheet, shed, whole)
        storeys.conclude_storeys(given, sheet, parts)
        title = "External pressure on each surface"
        figure = loads_figure(sheet, shed, "external", title, external, PRESSURE)
        # Stretched, so that each storey has room for its label.
        figure.heading["height"] = elevation_height(len(shed.heights))
        sheet.figures.append(figure)
        return
    drawn = cases.work_line_loads(sheet, shed, loads, spacing) if spacing else loads
    _work_horizontal_force(sheet, shed, external, velocity.roof, spacing)
    work_minimum(given, sheet, shed, sheet.results["building_total"])
    sheet.results["pressures"] = windward = external["windward_wall"]
    sheet.sketch = shed_sketch(sheet, shed)
    cases.draw_cases(sheet, shed, drawn, LINE_LOAD if spacing else PRESSURE)
    if min(windward) > 0:
        bands = list(zip([0, *shed.heights], shed.heights, windward, strict=False))
        title = "External pressure on the windward wall"
        sheet.figures.append(profile_figure(sheet, "pressure", title, bands, PRESSURE))
    cases.conclude_surfaces(sheet, loads)


def work_outline(given: Given, sheet: Sheet) -> Shed:
    """The projected-area method takes the roof as flat."""
    if given[form.METHOD] != "projected-area":
        return work_shape(given, sheet)
    heights = level_heights(given)
    depth, width = given[form.DEPTH], given[form.WIDTH]
    return Shed(given[STOREYS], heights, depth, width, 0, 0, Term("h", heights[-1]), False)


def _zoned(given: Given, shed: Shed) -> Shed:
    if tidied(shed.slope) >= tables.LEAST_PITCH and not shed.along_ridge:
        return shed
    starts = [ratio * shed.mean_height.value for ratio in tables.ZONE_STARTS]
    return replace(shed, zones=[x for x in starts if x < given[form.DEPTH] * (1 - 1e-9)])


def _code_coefficients(given: Given, step: Step, shed: Shed) -> dict[str, CodeValue]:
    code, depth = wind_code(given), Term("L", given[form.DEPTH])
    elongation = step.equation("L/B", depth / Term("B", given[form.WIDTH])).value
    tallness = step.equation("h/L", shed.mean_height / depth).value
    found = {
        "windward_wall": code.constant("wall", 0.8, "with q‹z›"),
        "leeward_wall": tables.leeward_wall(code, elongation),
        "side_wall": code.constant("wall", -0.7, "any L/B"),
    }
    if shed.zones:
        for zone in range(len(shed.zones)):
            found[f"roof_{zone + 1}"] = tables.roof_zone(code, tallness, zone)
        return found | {"roof_second": code.constant("roof", -0.18, "a load case of its own")}
    first, second = (tables.windward_roof(code, tallness, shed.slope, n) for n in (False, True))
    if first.expression.value or factors.SURFACE_CP["windward_roof_2"] in given[factors.OVERRIDES]:
        step.say("The windward roof has two values here. Design the frame for each in turn.")
        found |= {"windward_roof": first, "windward_roof_2": second}
    else:
        found["windward_roof"] = second
    return found | {"leeward_roof": tables.leeward_roof(code, tallness, shed.slope)}


def _work_external(
    given: Given, sheet: Sheet, shed: Shed, velocity: Velocity, g: Term
) -> dict[str, list[float]]:
    overrides = given[factors.OVERRIDES]
    step = sheet.step("External pressures", wind_code(given).clause("p"))
    step.say(
        "The windward wall takes q‹z›, and every other surface q‹h›. A positive pressure acts "
        "toward the surface, and a negative one is suction."
    )
    found = _code_coefficients(given, step, shed)
    external, lines = {}, step
    for surface, declared in factors.SURFACE_CP.items():
        if surface not in found:
            if declared in overrides:
                message = f"“{declared.label}” does not apply to this roof and wind direction."
                sheet.warn(message, overrides.path(declared))
            continue
        if surface == "roof_1":
            lines = step.fold("Roof, from its windward edge", given[form.METHOD] != "surface-area")
        cp = lines.coefficient(declared, overrides, partial(found.__getitem__, surface))
        sheet.results["coefficients"][declared.key] = cp.value
        symbol = declared.symbol.replace("C‹p,", "p‹")
        if surface == "windward_wall":
            external[surface] = [q * g.value * cp.value for q in velocity.levels]
            top = Term("q‹z›", velocity.levels[-1])
            lines.equation(symbol, top * g * cp, PRESSURE, "at the top of the wall")
        else:
            external[surface] = [lines.equation(symbol, velocity.roof * g * cp, PRESSURE).value]
    return external


def _work_internal(
    given: Given, sheet: Sheet, shed: Shed, external: SurfaceValues, qh: Term, kind: str
) -> list[cases.Case]:
    code = wind_code(given)
    if kind == "open":
        sheet.warn(
            "An open building has roof coefficients of its own, which Loadpath does not have. "
            "These external pressures and forces are those of solid walls and roof.",
            given.path(form.ENCLOSURE),
        )
    step = sheet.step("Internal pressure and net pressures", code.clause("p"), needs="enclosure")
    look_up = partial(code.constant, "GCpi", tables.INTERNAL[kind], kind.replace("-", " "))
    gcpi = step.coefficient(factors.GCPI, given[factors.OVERRIDES], look_up)
    sheet.results["coefficients"]["GCpi"] = gcpi.value
    return cases.work_net_pressures(step, shed, external, [qh * gcpi, -(qh * gcpi)])


def _work_parapet(given: Given, sheet: Sheet, qp: Term) -> Term:
    """The force on both parapets, per unit width."""
    code, overrides = wind_code(given), given[factors.OVERRIDES]
    step = sheet.step("Parapets", code.clause("parapet"))
    pressures = []
    for declared, value in ((factors.WINDWARD_PARAPET, 1.5), (factors.LEEWARD_PARAPET, -1.0)):
        look_up = partial(code.constant, "parapet", value, "both faces together")
        net = step.coefficient(declared, overrides, look_up)
        sheet.results["coefficients"][declared.key] = net.value
        pressures.append(step.equation(declared.symbol.replace("GC‹pn", "p‹p"), qp * net, PRESSURE))
    windward, leeward = pressures
    load = step.equation(
        "w‹p›", (windward - leeward) * Term("h‹p›", given[form.PARAPET]), LINE_LOAD
    )
    force = step.equation("F‹p›", load * Term("B", given[form.WIDTH]), FORCE, "taken at roof level")
    found = {"windward": windward.value, "leeward": leeward.value, "force": force.value}
    sheet.results["parapet"] = found
    return load


def _work_storey_forces(
    given: Given,
    sheet: Sheet,
    shed: Shed,
    external: SurfaceValues,
    velocity: Velocity,
    parts: dict[str, Term],
) -> float:
    parapet = _work_parapet(given, sheet, velocity.parapet) if velocity.parapet else None
    windward, leeward = external["windward_wall"], Term("p‹lw›", external["leeward_wall"][0])
    step = sheet.step("Pressure along the wind")
    step.say(
        "The leeward wall's suction adds to the windward wall's pressure. The internal pressure "
        "pushes equally both ways, and cancels."
    )
    step.equation("p‹z›", Term("p‹ww›", windward[-1]) - leeward, PRESSURE, "at the roof")
    net = [pressure - leeward.value for pressure in windward]
    if min(net) <= 0:
        raise given.error(
            factors.OVERRIDES, "These wall coefficients give no force along the wind."
        )
    count = len(net)
    rows = [(level_name(i, count), windward[i], leeward.value, net[i]) for i in range(count)]
    columns = [Column(name, PRESSURE) for name in ("p‹ww›", "p‹lw›", "p‹z›")]
    step.table(Table("Windward and leeward walls", [Column("Level"), *columns], rows[::-1]))
    sheet.results["pressures"] = net
    for part, breadth in parts.items():
        extra = ("Parapets", parapet * breadth) if parapet else None
        storeys.work_strip_forces(sheet, part, breadth, shed.heights, net, extra)
    return storeys.work_whole_height(sheet, parts["building"], shed.heights[0], net[0])


def _work_horizontal_force(
    sheet: Sheet, shed: Shed, external: SurfaceValues, qh: Term, spacing: float | None
) -> None:
    step = sheet.step("Force along the wind")
    step.say("The internal pressure pushes equally both ways, so it adds nothing along the wind.")
    leeward = Term("p‹lw›", external["leeward_wall"][0])
    walls = [
        step.equation(
            f"w‹{number}›",
            (Term("p‹ww›", pressure) - leeward) * Term("t", height),
            LINE_LOAD,
            f"walls of storey {number}, t high",
        )
        for number, (pressure, height) in enumerate(
            zip(external["windward_wall"], shed.storeys, strict=True), 1
        )
    ]
    load: Expr = walls[0] if len(walls) == 1 else sum_of("Σ w", walls)
    rise = Term("r", shed.rise)
    if shed.along_ridge:
        width, found = Term("B", shed.span), sheet.results["coefficients"]
        on_gable = qh * Term("G", found["G"]) * Term("C‹p,ww›", found["Cp_windward_wall"])
        pressure = step.equation("p‹g›", on_gable, PRESSURE, "on the windward gable")
        gable = step.equation("A‹g›", width * rise / 2, AREA)
        force = step.equation("F‹building›", load * width + (pressure - leeward) * gable, FORCE)
        sheet.results["building_total"] = force.value
        return
    if not shed.zones:
        worse = max(external[name][0] for name in external if name.startswith("windward_roof"))
        roof = (Term("p‹wr›", worse) - Term("p‹lr›", external["leeward_roof"][0])) * rise
        note = "the worse windward value; the roof is not counted on to lessen the force"
        load += step.equation("w‹r›", Call("max", 0, roof), LINE_LOAD, note)
    elif shed.rise:
        step.say("So low a roof could only lessen the force, and is left out.")
    breadths = {"frame": Term("s", spacing)} if spacing else {}
    for part, breadth in (breadths | {"building": Term("B", shed.length)}).items():
        sheet.results[f"{part}_total"] = step.equation(f"F‹{part}›", load * breadth, FORCE).value
