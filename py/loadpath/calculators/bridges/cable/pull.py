"""The horizontal tension, from whichever one fact about the cable is known."""

import math

from loadpath.calculators.bridges.cable import form
from loadpath.calculators.bridges.cable.shape import Cable, uniform_load
from loadpath.mechanics.polynomials import added, crossings, derivative, multiplied
from loadpath.problem.errors import ProblemError
from loadpath.problem.forms import Given
from loadpath.problem.positions import at_place
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.expression import Root, Term
from loadpath.working.sheet import Step
from loadpath.writeup.simple_span import SAME_PLACE, SimpleSpan, on_span

_COMPRESSION = (
    "To hang like this under these loads, the cable would have to be in compression. "
    "Check the sag, and that downward loads are positive."
)


def find_pull(given: Given, step: Step, beam: SimpleSpan, rise: float) -> tuple[Term, float | None]:
    """H, and the place whose sag fixed it, if any did."""
    known = [fact for fact in (form.SAG, form.SAG_RATIO, form.PULL, form.ARC) if fact in given]
    if len(known) != 1:
        message = "Give one of these: a sag, the sag ratio, the horizontal tension or the length."
        raise given.error(known[1] if known else form.SAG, message)
    step.say(
        "The loads are vertical, so H is the same all along the cable. By the general cable "
        "theorem, H times the sag h below the chord equals the simple beam's moment M‹0›."
    )
    if form.PULL in given:
        return step.equation("H", Term("", given[form.PULL]), FORCE, "Given"), None
    if form.ARC in given:
        return _from_length(given, step, beam, rise), None
    if form.SAG_RATIO in given:
        path, x = given.path(form.SAG_RATIO), _deepest(step, beam)
        sag = step.equation("h", Term("n", given[form.SAG_RATIO]) * Term("L", beam.span), LENGTH)
        return _from_sag(step, beam, x, sag, path), x
    row = given[form.SAG]
    path, depth, below = row.path(form.SAG_VALUE), row[form.SAG_VALUE], row[form.BELOW]
    at = None
    if form.SAG_AT in row:
        at = on_span(row, form.SAG_AT, row[form.SAG_AT], beam.span, beam.stops)
        if at in (0, beam.span):
            raise row.error(form.SAG_AT, "Give the sag at a point between the supports.")
    if below == "chord" or not rise:
        if at is None and depth <= 0:
            raise ProblemError("The largest sag must be more than zero.", path)
        x = _deepest(step, beam) if at is None else at
        return _from_sag(step, beam, x, Term("h", depth), path), x
    slope = Term("tan γ", rise / beam.span)
    lower = -rise if below == "left" else rise
    if at is None and lower > 0:
        # The lowest point may be the lower support itself.
        depth = at_place(depth, [0.0, lower, 2 * lower])
    below_a = Term("d‹A›", depth)
    if below == "right":
        below_a = step.equation(
            "d‹A›", Term("d‹B›", depth) - Term("y‹B›", rise), LENGTH, "Depth below A"
        )
    if at is None:
        at = _lowest(step, beam, rise, below_a.value, path)
        if at in (0, beam.span):
            step.say(f"The cable is taken to be level at {'B' if at else 'A'}, its lowest point.")
            pull = step.equation("H", beam.write_shear(step, at) / slope, FORCE)
            if pull.value <= 0:
                raise ProblemError(_COMPRESSION, path)
            return pull, None
    sag = step.equation("h", below_a + Term("x", at) * slope, LENGTH, "Below the chord")
    return _from_sag(step, beam, at, sag, path), at


def _from_sag(step: Step, beam: SimpleSpan, x: float, sag: Term, path: str) -> Term:
    if not sag.value:
        raise ProblemError("A point on the chord does not fix the tension. Give a sag.", path)
    if beam.m.at(x) * sag.value <= 0:
        raise ProblemError(_COMPRESSION, path)
    step.say(f"At x = {step.sheet.show(x, LENGTH)}:")
    return step.equation("H", beam.write_moment(step, x) / sag, FORCE)


def _deepest(step: Step, beam: SimpleSpan) -> float:
    step.say("The sag is largest where M‹0› is largest, which is where the shear changes sign.")
    return beam.m.greatest[0]


def _lowest(step: Step, beam: SimpleSpan, rise: float, depth: float, path: str) -> float:
    """Where the cable touches the level `depth` below A: there M₀ over the sag is greatest."""
    span, slope = beam.span, rise / beam.span
    depths = [0.0 if abs(d) < 1e-9 * span else d for d in (depth, depth + rise)]
    if min(depths) < 0:
        raise ProblemError("The lowest point cannot be above the lower support.", path)
    places = beam.stops[1:-1]
    for start, end, moment in beam.m.pieces:
        turning = added(
            multiplied(derivative(moment), [depth + slope * start, slope]), moment, -slope
        )
        places += [start + x for x in crossings(turning, end - start)]
    pulls = {
        x: beam.m.at(x) / (depth + slope * x)
        for x in places
        if SAME_PLACE < x / span < 1 - SAME_PLACE
    }
    pulls |= {x: beam.v.at(x) / slope for x, d in zip((0.0, span), depths, strict=True) if not d}
    if not pulls or pulls[x := max(pulls, key=pulls.__getitem__)] <= 0:
        raise ProblemError(_COMPRESSION, path)
    if x in (0, span):
        return x
    if uniform_load(beam):
        step.say("The parabola's vertex is its lowest point, d‹A› below A and d‹B› below B.")
        left, right = Root(Term("d‹A›", depths[0])), Root(Term("d‹B›", depths[1]))
        return step.equation("x", Term("L", span) * left / (left + right), LENGTH).value
    step.say(
        "The lowest point is the one that needs the largest H to hold it at this depth: where "
        "M‹0› / (d‹A› + x tan γ) is greatest."
    )
    return x


def pull_for_length(beam: SimpleSpan, rise: float, length: float) -> float | None:
    """None if the cable is no longer than its chord."""
    if length <= math.hypot(beam.span, rise) * (1 + 1e-8):
        return None
    # This H gives a sag of twice the length, so it is too small.
    low = abs(beam.m.largest[1]) / (2 * length)
    high = 2 * low
    while Cable(beam, rise, high).length > length:
        low, high = high, 2 * high
    for _ in range(44):
        middle = (low + high) / 2
        low, high = (middle, high) if Cable(beam, rise, middle).length > length else (low, middle)
    return high


def _from_length(given: Given, step: Step, beam: SimpleSpan, rise: float) -> Term:
    if not (pull := pull_for_length(beam, rise, given[form.ARC])):
        shown = step.sheet.show(math.hypot(beam.span, rise), LENGTH)
        raise given.error(form.ARC, f"The cable must be longer than its chord, {shown}.")
    step.say("The cable shortens as H grows. H is found by trial, until the length is as given.")
    return step.equation("H", Term("", pull), FORCE)
