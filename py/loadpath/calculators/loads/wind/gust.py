"""BNBC 2020 and ASCE 7-10: the gust-effect factor of a rigid or flexible building."""

from loadpath.calculators.loads.wind import factors, form
from loadpath.calculators.loads.wind.chosen_code import terrain_of, wind_code
from loadpath.calculators.loads.wind.classification import Classes
from loadpath.codes.asce7_10 import gust
from loadpath.problem.forms import Given
from loadpath.problem.units import LENGTH
from loadpath.working.expression import Expr, Root, Term
from loadpath.working.provenance import CodeValue
from loadpath.working.sheet import Sheet, Step

# At about ten storeys a frame's period reaches 1 s.
_SURELY_RIGID_METRES = 30


def work_gust_factor(given: Given, sheet: Sheet, h: Term, speed: Term, building: Classes) -> Term:
    code, overrides = wind_code(given), given[factors.OVERRIDES]
    step = sheet.step("Gust-effect factor", code.clause("gust"), needs="flexible")
    frequency, flexible = building.frequency, building.flexible
    tall = h.value * sheet.units.size(LENGTH) > _SURELY_RIGID_METRES
    if tall and frequency is None and factors.G not in overrides:
        sheet.warn(
            "So tall a building may be flexible, and G too low. Give its frequency or period.",
            given.path(form.FREQUENCY),
        )

    if factors.G in overrides:
        sheet.warn_unused(given, [form.GUST, form.DAMPING], "you gave G")
    elif flexible:
        sheet.warn_unused(given, [form.GUST], "the building is flexible")
    else:
        sheet.warn_unused(given, [form.DAMPING], "the building is rigid")

    def look_up() -> CodeValue:
        if not flexible and given[form.GUST] == "constant":
            return code.constant("G", 0.85, "rigid building")
        factor = _work_formula(given, step, h, speed, frequency if flexible else None)
        reading = f"{'flexible' if flexible else 'rigid'}, exposure {given[form.EXPOSURE]}"
        return CodeValue(factor, code.source("gust"), reading)

    factor = step.coefficient(factors.G, overrides, look_up)
    sheet.results["coefficients"]["G"] = factor.value
    return factor


def _work_formula(given: Given, step: Step, h: Term, speed: Term, frequency: float | None) -> Expr:
    air = gust.TURBULENCE[terrain_of(given)]
    h, width = step.in_si(h, LENGTH), step.in_si(Term("B", given[form.WIDTH]), LENGTH)
    z = step.equation("z‹e›", gust.equivalent_height(air, h), "m", "equivalent height")
    iz = step.equation("I‹z›", gust.intensity(air, z), note="turbulence intensity")
    scale = step.equation("L‹z›", gust.length_scale(air, z), "m", "length scale")
    q = step.equation("Q", gust.background(width, h, scale), note="background response")
    if frequency is None:
        return gust.rigid_factor(iz, q)
    n1, damping = Term("n‹1›", frequency), Term("β", given[form.DAMPING] / 100)
    depth = step.in_si(Term("L", given[form.DEPTH]), LENGTH)
    mean = step.equation("V‹z›", gust.mean_speed(air, z, speed), "m/s", "mean hourly speed")
    rn = step.equation("R‹n›", gust.spectrum(step.equation("N‹1›", n1 * scale / mean)))
    sizes = []
    for factor, size in ((4.6, h), (4.6, width), (15.4, depth)):
        eta = step.equation(f"η‹{size.symbol}›", factor * n1 * size / mean)
        sizes.append(step.equation(f"R‹{size.symbol}›", gust.admittance(eta)))
    # A root cannot wrap on a phone, so its long argument has a line of its own.
    squared = step.equation("R²", gust.resonance_squared(damping, rn, *sizes))
    r = step.equation("R", Root(squared), note="resonant response")
    gr = step.equation("g‹R›", gust.resonant_peak(n1))
    peak = step.equation("P", gust.peak_response(q, gr, r), note="both responses at their peak")
    return gust.flexible_factor(iz, peak)
