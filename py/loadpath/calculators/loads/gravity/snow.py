"""The `snow` kind: the balanced load on a flat or sloped roof, and the minimum load."""

import math

from loadpath.calculators.loads.gravity.beam_loads import LoadedBeam
from loadpath.codes.asce7_10 import snow as code
from loadpath.codes.asce7_10.gravity import US
from loadpath.problem.common import COMMON
from loadpath.problem.fields import (
    AREA_LOAD_UNITS,
    NOT_NEGATIVE,
    POSITIVE,
    Bounds,
    Choice,
    Field,
    Option,
    Pair,
    Quantity,
)
from loadpath.problem.forms import Either, Form, Given, Group, Section
from loadpath.problem.units import ANGLE, LENGTH, LINE_LOAD, NUMBER, PRESSURE
from loadpath.working.expression import Call, Term, expr
from loadpath.working.figure import DOWN, Figure
from loadpath.working.provenance import CodeValue
from loadpath.working.sheet import Sheet, Step

GROUND = Quantity(
    "ground_snow", "Ground snow", PRESSURE, POSITIVE, symbol="p‹g›", handy_units=("kPa", "psf")
)
TERRAIN, THERMAL, RISK, EXPOSURE, SURFACE = (
    Choice(key, label, options=[Option(*option) for option in options.items()], default=default)
    for key, label, options, default in (
        ("terrain", "Terrain", {k: v[0] for k, v in code.TERRAINS.items()}, "C"),
        ("thermal", "Building", {k: v[0] for k, v in code.THERMAL.items()}, "heated"),
        ("risk", "Risk category", {k: v[0] for k, v in code.RISKS.items()}, "II"),
        ("exposure", "Roof exposure", code.EXPOSURES, "partial"),
        ("surface", "Surface", {"other": "Ordinary", "slippery": "Slippery and clear"}, "other"),
    )
)
SLOPE = Quantity("slope", "Slope", ANGLE, Bounds(0, 89), symbol="θ", help="Flat if left empty.")
PITCH = Pair("pitch", "Pitch", NUMBER, POSITIVE, parts=("Rise", "Run"))
RIDGE = Quantity("eave_to_ridge", "Eave to ridge, on plan", LENGTH, POSITIVE, symbol="W", rare=True)
WIDTH = Quantity("width", "Tributary width", LENGTH, POSITIVE, symbol="B", help="For a line load.")
CE = Quantity("Ce", "Exposure factor", NUMBER, POSITIVE, symbol="C‹e›")
CT = Quantity("Ct", "Thermal factor", NUMBER, POSITIVE, symbol="C‹t›")
IS = Quantity("Is", "Importance factor", NUMBER, POSITIVE, symbol="I‹s›")
CS = Quantity("Cs", "Slope factor", NUMBER, Bounds(0, 1), symbol="C‹s›")
MINIMUM = Quantity(
    "pm", "Minimum load", PRESSURE, NOT_NEGATIVE, symbol="p‹m›", handy_units=AREA_LOAD_UNITS
)
RAIN = Quantity(
    "rain", "Rain on snow", PRESSURE, NOT_NEGATIVE, symbol="p‹r›", handy_units=AREA_LOAD_UNITS
)
OVERRIDES = Group("overrides", "Coefficients", [CE, CT, IS, CS, MINIMUM, RAIN])
_READ_BY: dict[Quantity, list[Field[object]]] = {
    CE: [TERRAIN, EXPOSURE],
    CT: [THERMAL],
    IS: [RISK],
    CS: [SURFACE],
    RAIN: [RIDGE],
}
FORM = Form(
    Section("Site", [GROUND, TERRAIN, RISK, THERMAL]),
    Section(
        "Roof",
        [
            Either("Slope", {"Angle": [SLOPE], "Rise and run": [PITCH]}),
            EXPOSURE,
            SURFACE,
            RIDGE,
            WIDTH,
        ],
    ),
    Section("Override coefficients", [OVERRIDES], folded=True),
    *COMMON,
)


def work(given: Given, sheet: Sheet) -> None:
    overrides, unit = given[OVERRIDES], sheet.units.label(PRESSURE)
    for factor, choices in _READ_BY.items():
        if factor in overrides:
            sheet.warn_unused(given, choices, f"you gave the {factor.label.lower()}")
    ground = Term(GROUND.symbol, given[GROUND])
    step = sheet.step("Flat roof snow load", "7.3")
    step.say(f"The code's {'US' if sheet.units.is_us else 'SI'} constants are used.")
    ce = step.coefficient(CE, overrides, lambda: _exposure(given))
    ct = step.coefficient(CT, overrides, lambda: code.thermal_factor(given[THERMAL]))
    importance = step.coefficient(IS, overrides, lambda: code.importance_factor(given[RISK]))
    flat = step.equation("p‹f›", code.flat_roof_load(ce, ct, importance, ground), PRESSURE)

    step = sheet.step("Balanced load on the roof", "7.4")
    slope = _slope(given, step)
    cs = step.coefficient(CS, overrides, lambda: code.slope_factor(slope, ct.value, given[SURFACE]))
    sloped = balanced = step.equation("p‹s›", cs * flat, PRESSURE, "on plan")
    if _takes_rain(given, step, slope.value):
        rain = step.coefficient(RAIN, overrides, lambda: code.rain_on_snow(sheet.units), unit)
        balanced = step.equation("p‹b›", sloped + rain, PRESSURE, "with rain on snow")

    step = sheet.step("Minimum load", "7.3.4")
    minimum = None
    if slope.value < code.LOW_SLOPE or MINIMUM in overrides:
        step.say("This is a case of its own. It takes no slope factor, and no rain is added.")
        found = code.minimum_load(importance, ground, sheet.units)
        minimum = step.coefficient(MINIMUM, overrides, lambda: found, unit)
    else:
        step.say(f"There is none, because the slope is {code.LOW_SLOPE}° or more.")

    step = sheet.step("Governing uniform load")
    load = step.equation("S", Call("max", balanced, minimum) if minimum else balanced, PRESSURE)
    step.say("Unbalanced, partial, drifting and sliding snow are not checked.")
    governs = "minimum" if load.value > balanced.value else "balanced"
    terms = {"Ce": ce, "Ct": ct, "Is": importance, "Cs": cs, "pf": flat, "ps": sloped}
    terms |= {"balanced": balanced, "load": load} | ({"pm": minimum} if minimum else {})
    if WIDTH in given:
        terms["line_load"] = line = step.equation("w", load * Term("B", given[WIDTH]), LINE_LOAD)
        LoadedBeam({"S": line.value}, {}, [], []).offer(sheet, "Analyse a beam under this load")
    sheet.results |= {name: term.value for name, term in terms.items()} | {"governs": governs}
    sheet.answer = (
        "The balanced snow load is "
        f"{sheet.show(balanced.value, PRESSURE, 'The balanced snow load')} on plan."
    )
    if governs == "minimum":
        sheet.answer += (
            f" The minimum load, {sheet.show(load.value, PRESSURE, 'The minimum load')}, governs."
        )
    if WIDTH in given:
        sheet.answer += (
            f" The beam carries {sheet.show(line.value, LINE_LOAD, 'Load on the beam')}."
        )
    sheet.sketch = _roof(sheet, slope.value, load.value, governs)


def _exposure(given: Given) -> CodeValue:
    if found := code.exposure_factor(given[TERRAIN], given[EXPOSURE]):
        return found
    message = "The code has no factor for a sheltered roof in this terrain."
    raise given[OVERRIDES].error(CE, f"{message} Give your own, or choose another exposure.")


def _slope(given: Given, step: Step) -> Term:
    if PITCH not in given:
        return step.given("θ", expr(given.get(SLOPE) or 0), ANGLE)
    if SLOPE in given:
        raise given.error(SLOPE, "Give the angle or the rise and run, not both.")
    rise, run = given[PITCH]
    return step.equation("θ", Call("atan", expr(rise) / run), ANGLE)


def _takes_rain(given: Given, step: Step, slope: float) -> bool:
    sheet = step.sheet
    if RAIN in given[OVERRIDES]:
        return True
    if given[GROUND] > code.light_snow(sheet.units) * (1 + 1e-9):
        sheet.warn_unused(given, [RIDGE], "rain is added only to light snow")
        return False
    if RIDGE in given:
        feet = Term("W", given[RIDGE] * sheet.units.size(LENGTH) / US.size(LENGTH))
        note = "rain is added on a lower slope; W is in feet"
        return slope < step.equation("θ‹r›", feet / 50, ANGLE, note).value
    if 0 < slope < code.LOW_SLOPE:
        sheet.warn("Give the distance from eave to ridge to check rain on snow.", RIDGE.key)
    return slope == 0


def _roof(sheet: Sheet, slope: float, load: float, case: str) -> Figure:
    key = f"The {case} case. The load is per area on plan."
    figure = Figure("roof", "Snow on the roof", "A roof under a uniform snow load.", key)
    ridge = min(math.tan(math.radians(slope)), 2)
    figure.line([(-1, -0.5), (-1, 0), (0, ridge), (1, 0), (1, -0.5)])
    figure.ground((-1.2, -0.5), (1.2, -0.5))
    if load:
        figure.spread((-1, ridge), (1, ridge), DOWN, (0.7, 0.7), [sheet.show(load, PRESSURE)])
    if slope:
        figure.line([(-1, 0), (1, 0)], "thin")
        figure.label((0, 0), f"θ = {sheet.show(slope, ANGLE)}", DOWN)
    figure.arrange(None, 240)
    return figure
