"""Rankine's pressure on a smooth, vertical wall behind which the ground is level."""

from itertools import pairwise
from typing import NamedTuple

from loadpath.calculators.loads.gravity import lateral_form as form
from loadpath.problem.forms import Given
from loadpath.problem.units import LENGTH, PRESSURE, UNIT_WEIGHT
from loadpath.working.expression import Call, Expr, Root, Term
from loadpath.working.sheet import Sheet, Step


class Band(NamedTuple):
    """Depths between which a pressure grows linearly, and its value at each."""

    top: float
    bottom: float
    upper: float
    lower: float

    def at(self, depth: float) -> float:
        share = (depth - self.top) / (self.bottom - self.top)
        return self.upper + (self.lower - self.upper) * share


def soil_bands(given: Given, sheet: Sheet, water: Term, table: float | None) -> list[Band]:
    """The effective pressure from the surface to the base; zero where the soil has cracked."""
    state = given[form.STATE]
    bands: list[Band] = []
    top, stress = 0.0, Term("σ′‹v›", given.get(form.SURCHARGE) or 0)
    for number, layer in enumerate(given[form.LAYERS], 1):
        bottom = top + layer[form.THICKNESS]
        step = sheet.step(f"Soil pressure in layer {number}")
        k = _coefficient(step, layer, state)
        if layer.get(form.COHESION) and state == "at-rest":
            sheet.warn_unused(layer, [form.COHESION], "it does not count at rest")
        if table is None or table >= bottom:
            sheet.warn_unused(layer, [form.SATURATED], f"layer {number} is above the water")
        elif table <= top and form.SATURATED in layer and form.DENSITY in layer:
            dry = sheet.show(layer[form.DENSITY], UNIT_WEIGHT)
            step.say(f"The layer is all under water, so its unit weight of {dry} is not needed.")
        step.heading(f"At its top, {sheet.show(top, LENGTH)} down")
        step.given(stress.symbol, stress, PRESSURE, "" if top else "the surcharge")
        upper = step.equation("p", _pressure(layer, state, k, stress), PRESSURE).value
        cuts = [table] if table is not None and top < table < bottom else []
        for start, end in pairwise([top, *cuts, bottom]):
            step.heading(f"At {sheet.show(end, LENGTH)} down")
            submerged = table is not None and start >= table
            weight = _buoyant(layer, sheet, water) if submerged else Term("γ", layer[form.DENSITY])
            added = weight * Term("h", end - start)
            grown = Term("σ′‹above›", stress.value) + added if stress.value else added
            stress = step.equation(stress.symbol, grown, PRESSURE)
            lower = step.equation("p", _pressure(layer, state, k, stress), PRESSURE).value
            bands += _without_tension(step, Band(start, end, upper, lower))
            upper = lower
        top = bottom
    return bands


def _coefficient(step: Step, layer: Given, state: str) -> Term:
    symbol = {"active": "K‹a›", "passive": "K‹p›", "at-rest": "K‹0›"}[state]
    if form.OWN_K in layer:
        step.sheet.warn_unused(layer, [form.FRICTION], "you gave the layer's own coefficient")
        return step.equation(symbol, Term("", layer[form.OWN_K]), note="your value")
    sine = Call("sin", Term("φ", layer[form.FRICTION]))
    if state == "at-rest":
        return step.equation(symbol, 1 - sine, note="Jaky")
    top, bottom = (1 - sine, 1 + sine) if state == "active" else (1 + sine, 1 - sine)
    return step.equation(symbol, top / bottom, note="Rankine")


def _pressure(layer: Given, state: str, k: Term, stress: Term) -> Expr:
    if not layer.get(form.COHESION) or state == "at-rest":
        return k * stress
    cohesion = 2 * Term("c", layer[form.COHESION]) * Root(k)
    return k * stress - cohesion if state == "active" else k * stress + cohesion


def _buoyant(layer: Given, sheet: Sheet, water: Term) -> Expr:
    declared = form.SATURATED if form.SATURATED in layer else form.DENSITY
    if layer[declared] <= water.value:
        raise layer.error(declared, "Soil under water must be heavier than the water.")
    if declared is form.DENSITY:
        message = "A layer under water has no saturated weight, so its unit weight was used."
        sheet.warn(message, layer.path(form.SATURATED))
    return Term(declared.symbol, layer[declared]) - water


def _without_tension(step: Step, band: Band) -> list[Band]:
    if band.upper >= 0:
        return [band]
    step.say("Soil cannot pull on the wall, so the negative pressure is left out.")
    if band.lower <= 0:
        return [band._replace(upper=0, lower=0)]
    pull, push = Term("p‹t›", -band.upper), Term("p", band.lower)
    within = Term("h", band.bottom - band.top) * pull / (pull + push)
    depth = Term("z", band.top) + within if band.top else within
    crack = step.equation("z‹c›", depth, LENGTH, "where the pressure is zero").value
    return [Band(band.top, crack, 0, 0), Band(crack, band.bottom, 0, band.lower)]
