"""The steps that both wind methods share: sustained pressure, Cz, slenderness and gusts."""

from collections.abc import Sequence
from dataclasses import replace

from loadpath.calculators.loads.building import OCCUPANCY, STOREYS
from loadpath.calculators.loads.wind import factors, form
from loadpath.calculators.loads.wind.speed import note_own_speed, town_with_speed
from loadpath.codes.bnbc1993 import exposure, wind
from loadpath.problem.errors import quoted
from loadpath.problem.forms import Given
from loadpath.problem.positions import at_place
from loadpath.problem.quantities import tidied
from loadpath.problem.units import LENGTH, PRESSURE, SPEED
from loadpath.working.expression import Call, Expr, Named, Term, Verbatim
from loadpath.working.sheet import Sheet, Step

CZ = Verbatim("C‹z›")
_FASTEST_WIND = 450
_SLOWEST_USUAL_WIND = 100


def work_sustained_pressure(given: Given, sheet: Sheet) -> Expr:
    """qz in the problem's units, with Cz left as a variable."""
    overrides = given[factors.OVERRIDES]
    step = sheet.step("Sustained wind pressure", "Eq. 2.4.1")
    vb = _basic_speed(given, step)
    if factors.CI in overrides:
        sheet.warn_unused(given, [OCCUPANCY], "you gave C‹I›")
    ci = step.coefficient(factors.CI, overrides, lambda: wind.importance(given[OCCUPANCY]))
    cc = step.coefficient(factors.CC, overrides, wind.conversion_coefficient)
    q = step.equation("q‹z›", wind.sustained_pressure(cc, ci, CZ, vb), "kN/m²", times=CZ)
    if (size := sheet.units.size(PRESSURE)) != 1:
        note = f"1 {sheet.units.label(PRESSURE)} = {sheet.show(size)} kN/m²"
        q = step.equation("q‹z›", Term("", q.value) * CZ / size, PRESSURE, note, times=CZ)
    sheet.results["coefficients"] = {"Vb": vb.value, "CI": ci.value, "Cc": cc.value}
    return Named("q‹z›", Term("", q.value) * CZ)


def _basic_speed(given: Given, step: Step) -> Term:
    overrides = given[factors.OVERRIDES]
    declared = replace(factors.VB, label=form.SPEED.label)
    if factors.VB in overrides:
        speed, field = overrides[factors.VB], overrides.path(factors.VB)
    elif form.SPEED in given:
        speed = tidied(given[form.SPEED] * step.sheet.units.size(SPEED) * 3.6)
        field = given.path(form.SPEED)
        if speed > _FASTEST_WIND:
            typed = f"{given[form.SPEED]:.4g}"
            raise given.error(
                form.SPEED,
                f"{typed} {step.sheet.units.label(SPEED)} is {speed:.0f} km/h, faster than any "
                f"design wind. Check its unit, which is written as in {quoted('210 km/h')}.",
            )
    else:
        found = wind.basic_speed(town_with_speed(given))
        return step.code_value(declared, found, given.path(form.SPEED), "km/h")
    note_own_speed(given, step, factors.VB)
    if speed < _SLOWEST_USUAL_WIND:
        step.sheet.warn(f"{speed:.4g} km/h is far below the code's speeds. Check its unit.", field)
    return step.own_value(declared, speed, field, "km/h")


def work_height_coefficients(given: Given, step: Step, heights: Sequence[float]) -> list[float]:
    """Cz at each level, with the interpolation of every level that lies between two rows."""
    overrides = given[factors.OVERRIDES]
    path = overrides.path(factors.CZ)
    if factors.CZ in overrides:
        step.cite(factors.CZ, path, None)
        if form.EXPOSURE in given:
            step.say(f"Your values replace the table's for exposure {given[form.EXPOSURE]}.")
        return overrides.each(factors.CZ, len(heights), "level")
    terrain = given[form.EXPOSURE]
    metres = [table_height(given, z, factors.CZ.label) for z in heights]
    table = exposure.height_coefficient_table(terrain, metres)
    source = exposure.height_coefficient_source(terrain, metres[-1])
    step.cite(factors.CZ, path, source, f"exposure {terrain}", table)
    values = [exposure.height_coefficient(terrain, z) for z in metres]
    between = [(z, cz) for z, cz in zip(metres, values, strict=True) if not isinstance(cz, Term)]
    step.say(
        "Between the table's rows, interpolate on the height in m:"
        if between
        else "Every level is read straight from the table; its first row holds up to 4.5 m."
    )
    for z, cz in between:
        step.equation(f"C‹z={z:.4g}›", cz)
    return [cz.value for cz in values]


def table_height(given: Given, height: float, wanted: str) -> float:
    metres = tidied(height * given.place.units.size(LENGTH))
    if metres > exposure.HIGHEST:
        raise given.error(
            STOREYS,
            f"The code's tables stop at {exposure.HIGHEST} m, and this reaches {metres:.0f} m. "
            f"Check the heights and their units, or override the {wanted.lower()}.",
        )
    return metres


def work_gust(given: Given, sheet: Sheet, h: Term) -> Term:
    overrides = given[factors.OVERRIDES]
    step = sheet.step("Slenderness and gust coefficient", "§2.4.6.6", gives="slender")
    least = Call("min", Term("B", given[form.WIDTH]), Term("L", given[form.DEPTH]))
    ratio = tidied(step.equation("λ", h / least, note="height over least width").value)
    frequency = given.get(form.FREQUENCY)
    tall = ratio > wind.SLENDER_RATIO
    flexible = frequency is not None and frequency < wind.SLENDER_FREQUENCY
    finding = f"λ = {sheet.show(ratio)} {'>' if tall else '≤'} {wind.SLENDER_RATIO}"
    if frequency is not None:
        finding += f" and f = {sheet.show(frequency, 'Hz')} {'<' if flexible else '≥'} 1 Hz"
    slender = tall or flexible
    verdict = "is slender" if slender else "is not slender, and C‹G› = G‹h›"
    step.say(f"{finding}, so the building {verdict} ({wind.SLENDER_CLAUSE}).")
    sheet.results["slender"] = slender
    if slender and factors.CG in overrides:
        sheet.check("Slender building has its own gust coefficient", True, finding)
    else:
        sheet.check("Not slender", not slender, finding)
    if slender and factors.CG not in overrides:
        sheet.warn(
            "This building is slender, so the code wants a gust coefficient from charts that "
            "Loadpath does not have. G‹h› stands in for it, and the forces may be too low. "
            "Enter the slender building's C‹G›.",
            overrides.path(factors.CG),
        )
    cg = step.coefficient(
        factors.CG,
        overrides,
        lambda: exposure.gust_coefficient(
            given[form.EXPOSURE], table_height(given, h.value, factors.CG.label)
        ),
    )
    sheet.results["coefficients"]["CG"] = cg.value
    return cg


def frame_spacing(given: Given, length: float) -> float | None:
    """`length` is the side of the building along which the frames stand."""
    spacing = given.get(form.FRAME_SPACING)
    if spacing and (spacing := at_place(spacing, (0, length)) or spacing) > length:
        unit = given.place.units.length
        raise given.error(
            form.FRAME_SPACING,
            f"The frames stand along {length:.6g} {unit}, so their spacing cannot be more.",
        )
    return spacing
