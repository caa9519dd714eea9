"""The length of a cable, its stretch, and its length with no load."""

from loadpath.calculators.bridges.cable import form
from loadpath.calculators.bridges.cable.shape import Cable, Segment, arc_function, uniform_load
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.expression import Expr, Named, Root, Term, expr, total
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked

# Beyond this sag ratio the series is no guide.
DEEPEST_FOR_SERIES = 0.25
_LARGE_STRAIN = 0.02


def write_length(sheet: Sheet, cable: Cable, names: list[str]) -> Term:
    """`names` are those of the segments."""
    step = sheet.step("Length")
    if any(segment.degree == 1 for segment in cable.segments):
        step.say(
            "A parabolic part has an exact length in terms of its end slopes u‹1› and u‹2›, with "
            "F = u√(1 + u²) + sinh⁻¹ u."
        )
    alone = len(names) == 1
    parts = [
        _write_segment(step, segment, "S" if alone else f"s‹{name}›")
        for name, segment in zip(names, cable.segments, strict=True)
    ]
    length = parts[0] if alone else step.equation("S", Named("Σs", total(parts)), LENGTH)
    sheet.results["length"] = length.value
    span = Term("L", cable.beam.span)
    ratio = Term("n", worked(abs(cable.sag(span.value / 2)) / span.value))
    if uniform_load(cable.beam) and ratio.value <= DEEPEST_FOR_SERIES:
        step.say(
            f"The usual series, with the sag ratio n = h/L = {sheet.show(ratio.value, name='n')}:"
        )
        series: Expr = 1 + 8 * ratio**2 / 3 - 32 * ratio**4 / 5
        if cable.rise:
            secant = step.equation("sec γ", Root(1 + Term("tan γ", cable.chord_slope) ** 2))
            series = secant + 8 * ratio**2 / (3 * Term("(sec γ)", secant.value) ** 3)
        found = step.equation("S", span * series, LENGTH, "Approximate")
        sheet.results["series_length"] = found.value
    return length


def _write_segment(step: Step, segment: Segment, symbol: str) -> Term:
    run = Term("Δx", segment.end - segment.start)
    first, last = segment.slopes
    if segment.degree == 0:
        rise = Term("Δy", abs(run.value * (first + last) / 2))
        return step.equation(symbol, Root(run**2 + rise**2), LENGTH)
    if segment.degree > 1:
        note = "∫√(1 + u²) dx by Simpson's rule, as the load varies"
        return step.equation(symbol, expr(segment.length), LENGTH, note)
    change = Term("F‹2›", arc_function(last)) - Term("F‹1›", arc_function(first))
    turn = Term("u‹2›", last) - Term("u‹1›", first)
    return step.equation(symbol, run * change / (2 * turn), LENGTH)


def write_stretch(given: Given, sheet: Sheet, cable: Cable, length: Term) -> None:
    if form.MODULUS not in given and form.SECTION_AREA not in given:
        return
    step = sheet.step("Stretch and unstressed length")
    area = Term("A", given[form.SECTION_AREA])
    rigidity = step.equation("AE", area * Term("E", given[form.MODULUS]), FORCE)
    step.say("Each piece ds stretches by T ds / AE. The shape is that of the loaded cable.")
    pull, span = Term("H", cable.pull), Term("L", cable.beam.span)
    stretch: Expr
    if uniform_load(cable.beam):
        factor = 1 + 16 * Term("n", abs(cable.sag(span.value / 2)) / span.value) ** 2 / 3
        if cable.rise:
            factor += Term("(tan γ)", cable.chord_slope) ** 2
        stretch = pull * span / rigidity * factor
    elif any(segment.degree for segment in cable.segments):
        parts = total(segment.stretch_length for segment in cable.segments)
        stretch = pull * step.equation("∫(1 + u²) dx", parts, LENGTH, "By segment") / rigidity
    else:
        parts = total(expr(cable.tension(s.slopes[0])) * worked(s.length) for s in cable.segments)
        stretch = step.equation("ΣTs", parts, MOMENT) / rigidity
    found = step.equation("ΔS", stretch, LENGTH)
    if found.value >= length.value:
        message = "The cable would stretch by more than its length. Check the units of E and A."
        raise given.error(form.MODULUS, message)
    if found.value > _LARGE_STRAIN * length.value:
        message = "The cable stretches by more than 2%. Check the units of E and A."
        sheet.warn(message, given.path(form.MODULUS))
    unstressed = step.equation("S‹0›", length - found, LENGTH, "Unstressed")
    sheet.results |= {"stretch": found.value, "unstressed_length": unstressed.value}
    sheet.answer += (
        f" It has stretched by {sheet.show(found.value, LENGTH, 'Stretch')}, from an unstressed "
        f"length of {sheet.show(unstressed.value, LENGTH, 'Unstressed length')}."
    )
