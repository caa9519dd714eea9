"""The simplified procedure of BNBC 2020: tabulated pressures on the zones of a low building."""

from loadpath.calculators.loads.wind import factors, form, storeys
from loadpath.calculators.loads.wind.chosen_code import terrain_of
from loadpath.calculators.loads.wind.classification import work_classes
from loadpath.calculators.loads.wind.minimum import work_minimum
from loadpath.calculators.loads.wind.pressure import frame_spacing
from loadpath.calculators.loads.wind.shed import Shed, shed_sketch, work_shape
from loadpath.calculators.loads.wind.topography import work_topography
from loadpath.calculators.loads.wind.velocity import work_importance, work_speed
from loadpath.codes.bnbc2020 import wind
from loadpath.problem.forms import Given
from loadpath.problem.quantities import tidied
from loadpath.problem.units import AREA, LENGTH, PRESSURE
from loadpath.working.expression import Call, Expr, Term
from loadpath.working.figure import UP, Figure
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Column, Table
from loadpath.working.values import value_of

_SURFACES = ("Wall", "Roof, sideways") * 2 + ("Windward roof", "Leeward roof") * 2


def work_simplified(given: Given, sheet: Sheet) -> None:
    shed = work_shape(given, sheet)
    frame_spacing(given, shed.length)
    least = Term("b", min(shed.span, shed.length))
    metres = tidied(shed.mean_height.value * sheet.units.size(LENGTH))
    if unmet := work_classes(given, sheet, shed).unmet:
        message = f"The simplified procedure needs {listed(unmet)}. Choose another method."
        raise given.error(form.METHOD, message)
    step = sheet.step("Wind speed, importance and adjustment", "Fig. 6.2.2")
    speed = work_speed(given, step)
    importance = work_importance(given, step, speed)
    adjustment = step.coefficient(
        factors.LAMBDA, given[factors.OVERRIDES], lambda: wind.adjustment(terrain_of(given), metres)
    )
    if factors.LAMBDA in given[factors.OVERRIDES] and form.EXPOSURE in given:
        step.say(f"Your λ replaces the table's for exposure {given[form.EXPOSURE]}.")
    kzt = Term("K‹zt›", work_topography(given, sheet, [shed.mean_height.value])[0])
    sheet.results["coefficients"] |= {"lambda": adjustment.value, "Kzt": kzt.value}

    step = sheet.step("Pressure on each zone", "Eq. 6.2.3")
    tabulated = _work_tabulated(given, step, 0 if shed.along_ridge else shed.slope, speed)
    factor = adjustment * kzt * importance
    step.equation("p‹s›", factor * Term("p‹s30›", tabulated[0][0]), PRESSURE, "zone A")
    step.say(
        "Zones A to D act on the vertical projection, windward and leeward together. Zones E to H "
        "act on the roof's plan; a negative value is uplift. Apply them from each corner in turn."
    )
    columns = [Column("Zone"), Column("p‹s30›", PRESSURE), Column("p‹s›", PRESSURE)]
    for name, caption, values in zip(("zones", "zones_2"), "12", tabulated, strict=False):
        rows = [
            (f"{zone}: {surface}, {'end' if zone in 'ABEF' else 'interior'}", p, p * factor.value)
            for zone, surface, p in zip(wind.ZONES, _SURFACES, values, strict=True)
        ]
        step.table(Table(f"Load case {caption}", columns, rows))
        sheet.results[name] = {zone: row[2] for zone, row in zip(wind.ZONES, rows, strict=True)}
    end = _work_forces(given, sheet, shed, least)
    sheet.sketch = shed_sketch(sheet, shed)
    sheet.figures.insert(0, _zones_figure(given, sheet, shed, end))
    zones = sheet.results["zones"]
    sheet.answer = (
        f"The walls carry {sheet.show(zones['A'], PRESSURE, 'Zone A')} in the end zone and "
        f"{sheet.show(zones['C'], PRESSURE, 'Zone C')} elsewhere. {sheet.answer}"
    )


def _work_tabulated(given: Given, step: Step, slope: float, speed: Term) -> list[list[float]]:
    """The pressures of each load case, in the problem's units."""
    overrides, sheet = given[factors.OVERRIDES], step.sheet
    path = overrides.path(factors.PS30)
    if factors.PS30 in overrides:
        values = overrides[factors.PS30]
        if len(values) != len(wind.ZONES) or min(values[0], values[2]) <= 0:
            raise overrides.error(factors.PS30, "Give eight values, A to H, with A and C positive.")
        step.cite(factors.PS30, path, None)
        return [values]
    step.cite(
        factors.PS30, path, wind.PS30_SOURCE, ["θ = ", value_of(slope, "°")], wind.zone_table(slope)
    )
    if speed.value > wind.FASTEST_SIMPLIFIED:
        sheet.warn("This speed is beyond the code's table, which is extended here by V².", path)
    scale = wind.zone_scale(speed)
    if (size := sheet.units.size(PRESSURE)) != 1:
        scale /= size
    note = f"from psf at 90 mph to {sheet.units.label(PRESSURE)} at V"
    k = step.equation("k", scale, note=note)
    cases = []
    for second in (False, True)[: 1 + (tidied(slope) > 25)]:
        lines = step.fold(f"Reading the table for load case {1 + second}")
        readings = zip(wind.ZONES, wind.zone_readings(slope, second), strict=True)
        cases.append([lines.equation(f"p‹s30,{z}›", k * p, PRESSURE).value for z, p in readings])
    return cases


def _work_forces(given: Given, sheet: Sheet, shed: Shed, least: Term) -> float:
    """Returns the width of the end zone."""
    step = sheet.step("End zone and mean pressures", "Fig. 6.2.2")
    width, rise = Term("B", given[form.WIDTH]), Term("r", shed.rise)
    usual = Call("min", 0.1 * least, 0.4 * shed.mean_height)
    smallest = 0.9 / sheet.units.size(LENGTH)
    a = step.equation(
        "a", Call("max", usual, 0.04 * least, smallest), LENGTH, "b is the least width"
    )
    end = step.equation("e", Call("min", 2 * a, width), LENGTH, "width of the end zone")
    p = {zone: Term(f"p‹{zone}›", value) for zone, value in sheet.results["zones"].items()}
    wall = step.equation("p‹z›", (p["A"] * end + p["C"] * (width - end)) / width, PRESSURE, "walls")
    on_top: dict[str, Expr] = {}
    if shed.along_ridge:
        sheet.warn_unused(given, [form.FRAME_SPACING], "the wind is along the ridge")
    parts = {"building": width} if shed.along_ridge else storeys.loaded_widths(given)
    if shed.rise and shed.along_ridge:
        gable = step.equation("A‹g›", width * rise / 2, AREA, "the gable")
        if end.value <= width.value / 2:
            corner = rise * end**2 / width
        else:
            corner = gable - rise * (width - end) ** 2 / width
        corner = step.equation("A‹e›", corner, AREA, "its part in the end zone")
        on_top["building"] = p["A"] * corner + p["C"] * (gable - corner)
    elif shed.rise:
        step.say("Zones B and D count only if they add to the force.")
        on_top["building"] = Call("max", 0, p["B"] * end + p["D"] * (width - end)) * rise
        on_top["frame"] = Call("max", 0, p["D"]) * rise * parts.get("frame", width)
    count = len(shed.heights)
    sheet.results |= {"heights": shed.heights, "end_zone": end.value}
    sheet.results["pressures"] = [wall.value] * count
    if "frame" in parts:
        step.say("The frame is an inner one, in zones C and D.")
    for part, breadth in parts.items():
        pressure = wall if part == "building" else p["C"]
        extra = ("Above the eaves", on_top[part]) if on_top else None
        storeys.work_strip_forces(
            sheet, part, breadth, shed.heights, [pressure.value] * count, extra
        )
    whole = storeys.work_whole_height(sheet, width, shed.heights[0], wall.value)
    work_minimum(given, sheet, shed, whole)
    storeys.conclude_storeys(given, sheet, parts)
    return end.value


def _zones_figure(given: Given, sheet: Sheet, shed: Shed, end: float) -> Figure:
    width, depth, zones = given[form.WIDTH], given[form.DEPTH], sheet.results["zones"]
    key = f"Load case 1, in {sheet.units.label(PRESSURE)}. A negative value on the roof is uplift."
    figure = Figure("zones", "Zones on plan", "The plan, with each zone's pressure.", key, 240)
    figure.area([(0, 0), (0, width), (depth, width), (depth, 0)], "building")
    figure.line([(0, 0), (0, width), (depth, width), (depth, 0), (0, 0)])
    figure.segments([((0, end), (depth, end)), ((depth / 2, 0), (depth / 2, width))], "thin")
    for y, wall, roof in ((end / 2, "A", "EF"), ((end + width) / 2, "C", "GH")):
        figure.arrow((0, y), (1, 0), f"{wall} {sheet.show(zones[wall])}", 0.6)
        for x, zone in zip((depth / 4, 3 * depth / 4), roof, strict=True):
            figure.label((x, y - end / 2), f"{zone} {sheet.show(zones[zone])}", UP, priority=3)
    figure.dimension((depth, 0), (depth, end), "right", sheet.show(end, LENGTH))
    return figure
