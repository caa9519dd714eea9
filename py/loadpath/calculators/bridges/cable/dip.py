"""A cable's dip by the textbook's series: from its length, and after a change of temperature."""

from loadpath.calculators.bridges.cable import form
from loadpath.calculators.bridges.cable.length import DEEPEST_FOR_SERIES
from loadpath.calculators.bridges.cable.pull import pull_for_length
from loadpath.calculators.bridges.cable.shape import Cable, uniform_load
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.expression import Expr, Root, Term
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked

_DEEPER = (" deeper", " shallower")


def _dip(cable: Cable) -> float:
    return worked(abs(cable.beam.m.largest[1]) / cable.pull)


def _suits_series(cable: Cable) -> bool:
    return bool(uniform_load(cable.beam)) and _dip(cable) <= DEEPEST_FOR_SERIES * cable.beam.span


def _secant(step: Step, cable: Cable) -> Term:
    secant = step.equation("sec γ", Root(1 + Term("tan γ", cable.chord_slope) ** 2))
    return Term("(sec γ)", secant.value)


def write_dip(given: Given, sheet: Sheet, cable: Cable) -> None:
    if form.ARC not in given or not _suits_series(cable):
        return
    step = sheet.step("Dip from the length, by the series", gives="series_sag")
    span, length = Term("L", cable.beam.span), Term("S", given[form.ARC])
    dip: Expr = Root(3 * span * (length - span) / 8)
    if cable.rise:
        step.say("For a shallow parabola, S = L sec γ + 8h²/(3L sec³ γ). Solve this for the dip h.")
        secant = _secant(step, cable)
        dip = Root(3 * span * secant**3 * (length - span * secant) / 8)
    else:
        step.say("For a shallow parabola, S = L + 8h²/3L. Solve this for the dip h.")
    found = step.equation("h", dip, LENGTH, "Approximate").value
    exact = sheet.show(_dip(cable), LENGTH, "The exact dip")
    step.say(f"The exact length of the parabola gives {exact}, which the other steps use.")
    sheet.results["series_sag"] = found
    sheet.answer += (
        f" Its dip is {exact}, or {sheet.show(found, LENGTH, 'Dip by the series')} by the series."
    )


def write_temperature(given: Given, sheet: Sheet, cable: Cable, length: Term) -> None:
    if form.WARMING not in given:
        sheet.warn_unused(given, [form.EXPANDS], "no change of temperature is given")
        return
    step = sheet.step("Change of temperature", gives="temperature")
    step.say("The supports and loads stay as they are. Any change in elastic stretch is ignored.")
    strain = Term("α", given[form.EXPANDS]) * Term("ΔT", given[form.WARMING])
    if abs(strain.value) > 0.05:
        raise given.error(form.EXPANDS, "The length would change by more than 5%. Check α.")
    growth = step.equation("δS", strain * length, LENGTH)
    dip, pull = Term("h", _dip(cable)), Term("H", cable.pull)
    found = sheet.results["temperature"] = {"length_change": growth.value}
    if _suits_series(cable):
        step.say("Differentiate the series for S. H varies as 1/h.")
        rate = 3 * Term("L", cable.beam.span)
        rate = rate * _secant(step, cable) ** 3 if cable.rise else rate
        change = step.equation("δh", rate * growth / (16 * dip), LENGTH, "Approximate")
        step.equation("δH", -(pull * change / dip), FORCE, "Approximate")
        found["series_sag_change"] = change.value

    if not (new_pull := pull_for_length(cable.beam, cable.rise, length.value + growth.value)):
        raise given.error(form.WARMING, "The cable would become shorter than its chord.")
    step.say("Find the tension for the length S + δS by trial, as exactly as the first.")
    tension = step.equation("H′", Term("", worked(new_pull)), FORCE)
    change = step.equation("δh", dip * (pull / tension - 1), LENGTH, "Exact")
    found |= {"sag_change": change.value, "horizontal_tension": tension.value}
    sheet.answer += (
        " With the change of temperature it hangs "
        f"{sheet.show(change.value, LENGTH, 'Change in dip', _DEEPER)}, and the horizontal tension "
        f"becomes {sheet.show(tension.value, FORCE, 'New horizontal tension')}."
    )
