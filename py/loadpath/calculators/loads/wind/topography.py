"""BNBC 2020 and ASCE 7-10: the speed-up of the wind over a hill or escarpment."""

from collections.abc import Sequence

from loadpath.calculators.loads.building import (
    STOREYS,
)
from loadpath.calculators.loads.wind import factors, form
from loadpath.calculators.loads.wind.chosen_code import terrain_of, wind_code
from loadpath.codes.asce7_10 import wind
from loadpath.problem.forms import Given
from loadpath.problem.quantities import tidied
from loadpath.problem.units import LENGTH
from loadpath.working.expression import Term
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Column, Table

_HILL = (form.HILL_HEIGHT, form.HILL_LENGTH, form.CREST_DISTANCE, form.HILL_SIDE)


def work_topography(given: Given, sheet: Sheet, heights: Sequence[float]) -> list[float]:
    """Kzt at each height."""
    code, overrides, shape = wind_code(given), given[factors.OVERRIDES], given[form.TOPOGRAPHY]
    step = sheet.step(
        "Topographic factor", code.clause("Kzt"), gives="coefficients/Kzt coefficients/K[123]"
    )
    if factors.KZT in overrides:
        sheet.warn_unused(given, [form.TOPOGRAPHY, *_HILL], "you gave K‹zt›")
    if shape == "flat" or factors.KZT in overrides:
        factor = step.coefficient(
            factors.KZT, overrides, lambda: code.constant("Kzt", 1, "flat ground")
        )
        return [factor.value] * len(heights)
    hill, terrain = wind.HILLS[shape], terrain_of(given)
    downwind = given[form.HILL_SIDE] == "downwind"
    height, length = Term("H", given[form.HILL_HEIGHT]), Term("L‹h›", given[form.HILL_LENGTH])
    slope = step.equation("H/L‹h›", height / length).value
    if reason := _why_ignored(given, sheet, slope):
        sheet.warn(f"The code ignores this hill, as {reason}.", given.path(form.TOPOGRAPHY))
        sheet.warn_unused(given, _HILL[2:], "the hill is ignored")
        flat = code.constant("hill", 1, f"no speed-up, as {reason}")
        return [step.code_value(factors.KZT, flat, overrides.path(factors.KZT)).value] * len(
            heights
        )
    step.say(
        "The hill is high and steep enough to count. It is taken to be isolated, and to stand "
        "well above the land upwind."
    )
    if shape != "escarpment" and not downwind and given[form.CREST_DISTANCE] > length.value:
        sheet.warn(
            "The building is on the lower half of the hill, where the code allows K‹zt› = 1.",
            given.path(form.CREST_DISTANCE),
        )
    table = wind.hill_table(code, shape, terrain, downwind)
    reading = f"{hill.label.lower()}, {given[form.HILL_SIDE]} of the crest"
    step.cite(factors.KZT, overrides.path(factors.KZT), code.source("Kzt"), reading, table)
    if slope > 0.5:
        step.say("H/L‹h› is over 0.5, so take it as 0.5 for K‹1›, and put 2H in place of L‹h›.")
        slope, length = 0.5, step.equation("L‹h›", 2 * height, LENGTH)
    k1 = step.equation("K‹1›", hill.k1_per_slope[terrain] * Term("(H/L‹h›)", slope))
    mu = Term("μ", hill.mu_downwind if downwind else hill.mu_upwind)
    x = Term("x", given[form.CREST_DISTANCE])
    k2 = step.equation("K‹2›", wind.distance_multiplier(x, mu, length))
    rows: dict[float, tuple[float, float, float]] = {}
    for z in sorted(set(heights), reverse=True):
        k3 = wind.height_multiplier(Term("z", z), Term("γ", hill.gamma), length)
        kzt = wind.topographic_factor(k1, k2, Term("K‹3›", k3.value))
        if not rows:
            step.equation("K‹3›", k3, note=f"at z = {sheet.show(z, LENGTH)}")
            step.equation("K‹zt›", kzt)
        rows[z] = (z, k3.value, kzt.value)
    if len(rows) > 1:
        columns = [Column("z", LENGTH, "given"), Column("K‹3›"), Column("K‹zt›")]
        step.table(Table("The speed-up fades with height", columns, list(rows.values())))
    sheet.results["coefficients"] |= {"K1": k1.value, "K2": k2.value}
    sheet.results["coefficients"]["K3"] = [rows[z][1] for z in heights[: len(given[STOREYS])]]
    return [rows[z][2] for z in heights]


def _why_ignored(given: Given, sheet: Sheet, slope: float) -> str:
    lowest = wind_code(given).lowest_hills[terrain_of(given)] / sheet.units.size(LENGTH)
    if tidied(slope) < wind.GENTLEST_HILL:
        return f"H/L‹h› is under {wind.GENTLEST_HILL}"
    if tidied(given[form.HILL_HEIGHT]) < tidied(lowest):
        return f"H is under {sheet.show(lowest, LENGTH)} in exposure {given[form.EXPOSURE]}"
    return ""
