"""BNBC 2020 and ASCE 7-10: wind speed, exposure and the velocity pressure."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from loadpath.calculators.loads.building import (
    ASCE,
    CATEGORIES,
    CODE,
    OCCUPANCY,
    STOREYS,
    level_name,
    say_risk_category,
)
from loadpath.calculators.loads.wind import factors, form
from loadpath.calculators.loads.wind.chosen_code import is_customary, terrain_of, wind_code
from loadpath.calculators.loads.wind.shed import Shed
from loadpath.calculators.loads.wind.speed import note_own_speed, town_with_speed
from loadpath.calculators.loads.wind.topography import work_topography
from loadpath.codes.asce7_10 import wind
from loadpath.codes.bnbc2020 import wind as bnbc
from loadpath.problem.errors import quoted
from loadpath.problem.forms import Given
from loadpath.problem.quantities import tidied
from loadpath.problem.units import FOOT, LENGTH, PRESSURE, SPEED
from loadpath.working.expression import Expr, Term, Verbatim
from loadpath.working.provenance import CodeValue
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Column, Table
from loadpath.working.values import value_of

_MPH = 0.44704
_PSF = 0.04788025898
_FASTEST_WIND = 125
_SLOWEST_USUAL_WIND = 30


class Velocity(NamedTuple):
    """The speed in m/s, and the velocity pressures in the problem's units."""

    speed: Term
    levels: list[float]
    roof: Term
    parapet: Term | None


def work_speed(given: Given, step: Step) -> Term:
    overrides, sheet = given[factors.OVERRIDES], step.sheet
    declared = replace(factors.V, label=form.SPEED.label)
    field = given.path(form.SPEED)
    if factors.V in overrides:
        speed = step.own_value(
            declared, overrides[factors.V], field := overrides.path(factors.V), "m/s"
        )
    elif form.SPEED in given:
        metres = tidied(given[form.SPEED] * sheet.units.size(SPEED))
        if metres > _FASTEST_WIND:
            raise given.error(
                form.SPEED,
                f"That is {metres:.0f} m/s, faster than any design wind. Check its unit, which is "
                f"written as in {quoted('115 mph')}.",
            )
        if given[CODE] == ASCE:
            speed = step.given("V", Term("", metres), "m/s", "as given")
        else:
            speed = step.own_value(declared, metres, field, "m/s")
    elif given[CODE] == ASCE:
        category = CATEGORIES[given[OCCUPANCY]]
        raise given.error(form.SPEED, f"Give the speed from the map for risk category {category}.")
    else:
        speed = step.code_value(declared, bnbc.basic_speed(town_with_speed(given)), field, "m/s")
    if factors.V in overrides or form.SPEED in given:
        note_own_speed(given, step, factors.V)
    if speed.value < _SLOWEST_USUAL_WIND:
        sheet.warn(f"{speed.value:.4g} m/s is far below the code's speeds. Check its unit.", field)
    sheet.results["coefficients"] = {"V": speed.value}
    return speed


def work_importance(given: Given, step: Step, speed: Term) -> Term:
    category, cyclones = CATEGORIES[given[OCCUPANCY]], bool(given.get(form.CYCLONE_PRONE))
    look_up = partial(bnbc.importance, category, cyclones, speed.value)
    if factors.IMPORTANCE in given[factors.OVERRIDES]:
        step.sheet.warn_unused(given, [OCCUPANCY, form.CYCLONE_PRONE], "you gave I")
    elif speed.value <= bnbc.CYCLONE_SPEED:
        reason = f"V is not over {bnbc.CYCLONE_SPEED} m/s"
        step.sheet.warn_unused(given, [form.CYCLONE_PRONE], reason)
    factor = step.coefficient(factors.IMPORTANCE, given[factors.OVERRIDES], look_up)
    step.sheet.results["coefficients"]["I"] = factor.value
    return factor


def _work_constant_part(given: Given, sheet: Sheet) -> tuple[Term, float]:
    """The speed, and q over Kz Kzt."""
    code, customary = wind_code(given), is_customary(given)
    step = sheet.step("Wind speed and velocity pressure", code.clause("q"))
    speed = used = work_speed(given, step)
    if customary:
        used = step.equation("V", Term("", speed.value) / _MPH, "mph")
    kd = step.coefficient(
        factors.KD, given[factors.OVERRIDES], lambda: code.constant("Kd", 0.85, "buildings")
    )
    sheet.results["coefficients"]["Kd"] = kd.value
    variable = Verbatim("K‹z› K‹zt›")
    q = (0.00256 if customary else 0.000613) * variable * kd * used**2
    if code is bnbc.CODE:
        q = q * work_importance(given, step, speed)
    else:
        step.say(
            "There is no importance factor: V is read from the map for risk category "
            f"{CATEGORIES[given[OCCUPANCY]]}. K‹d› is for use with load combinations; for wind "
            "acting alone, override it with 1."
        )
        say_risk_category(given, step)
    unit = "psf" if customary else "kN/m²"
    q = step.equation("q‹z›", q, unit, times=variable)
    size = tidied(sheet.units.size(PRESSURE) / (_PSF if customary else 1))
    if abs(size - 1) > 1e-6:
        note = f"1 {sheet.units.label(PRESSURE)} = {sheet.show(size)} {unit}"
        q = step.equation("q‹z›", Term("", q.value) * variable / size, PRESSURE, note, variable)
    return speed, q.value


def work_exposure(given: Given, step: Step, heights: list[float], count: int) -> list[float]:
    """Kz at the `count` levels, then at mean roof height and at the top of any parapet."""
    code, overrides, way = wind_code(given), given[factors.OVERRIDES], given[form.KZ_FROM]
    size, unit = (FOOT, "ft") if is_customary(given) else (1, "m")
    metres = [tidied(z * step.sheet.units.size(LENGTH)) for z in heights]

    def kz(z: float) -> Expr:
        terrain = terrain_of(given)
        highest = code.table_heights[-1] if way == "table" else wind.GRADIENT_HEIGHT[terrain]
        if z > highest * (1 + 1e-9):
            raise given.error(
                STOREYS,
                f"The code's {way} stops at {highest:.0f} m, and this reaches {max(metres):.0f} m. "
                "Check the heights and their units, or override the exposure coefficients.",
            )
        rule = wind.kz_by_table if way == "table" else wind.kz_by_formula
        return rule(code, terrain, z / size, size)

    if factors.KZ in overrides:
        step.cite(factors.KZ, overrides.path(factors.KZ), None)
        if form.EXPOSURE in given:
            step.say(f"Your values replace the {way}'s for exposure {given[form.EXPOSURE]}.")
        values = overrides.each(factors.KZ, count, "level")
    else:
        terrain = terrain_of(given)
        table = wind.kz_table(code, terrain, metres, size, unit) if way == "table" else None
        reading = f"exposure {given[form.EXPOSURE]}: {wind.TERRAINS[terrain]}"
        step.cite(factors.KZ, overrides.path(factors.KZ), code.source(way), reading, table)
        step.say(
            f"K‹z› comes from the {way}, with heights in {unit}; it is constant below "
            f"{step.sheet.show(code.lowest_height / size, unit, digits=3)}. The table and formula "
            "differ by up to 1%."
        )
        lines = step.fold("Each level") if count > 4 else step
        values = [
            lines.equation(f"K‹z={step.sheet.show(z / size, digits=4)}›", kz(z)).value
            for z in metres[:count]
        ]

    def look_up(z: float) -> CodeValue:
        return CodeValue(kz(z), code.source(way), ["z = ", value_of(z / size, unit)])

    for declared, z in zip((factors.KH, factors.KP), metres[count:], strict=False):
        if z == metres[count - 1] and declared not in overrides:
            values.append(values[count - 1])
        else:
            values.append(step.coefficient(declared, overrides, partial(look_up, z)).value)
    return values


def work_velocity(given: Given, sheet: Sheet, shed: Shed) -> Velocity:
    count, parapet = len(shed.heights), given.get(form.PARAPET)
    heights = [*shed.heights, shed.mean_height.value]
    names = [*(level_name(index, count) for index in range(count)), "Mean roof"]
    if parapet:
        heights.append(shed.heights[-1] + parapet)
        names.append("Parapet")
    else:
        own = [factors.KP, factors.WINDWARD_PARAPET, factors.LEEWARD_PARAPET]
        sheet.warn_unused(given[factors.OVERRIDES], own, "there is no parapet")
    speed, constant = _work_constant_part(given, sheet)
    kzt = work_topography(given, sheet, heights)
    step = sheet.step("Velocity pressure at each height", wind_code(given).clause("q"))
    kz = work_exposure(given, step, heights, count)
    q = [constant * exposure * hill for exposure, hill in zip(kz, kzt, strict=True)]
    at_roof = constant * Term("K‹h›", kz[count]) * Term("K‹zt›", kzt[count])
    qh = step.equation("q‹h›", at_roof, PRESSURE, "at mean roof height")
    rows = list(zip(names, heights, kz, kzt, q, strict=True))
    if rows[count][1:] == rows[count - 1][1:]:
        del rows[count]
    columns = [Column("Level"), Column("z", LENGTH, "given"), Column("K‹z›"), Column("K‹zt›")]
    step.table(Table("Velocity pressures", [*columns, Column("q‹z›", PRESSURE)], rows[::-1]))
    sheet.results["coefficients"] |= {"Kz": kz[:count], "Kh": kz[count], "Kzt": kzt[:count]}
    sheet.results |= {"heights": shed.heights, "velocity_pressures": q[:count], "qh": qh.value}
    return Velocity(speed, q[:count], qh, Term("q‹p›", q[-1]) if parapet else None)
