"""The likely slip behind a wrong value. Each is tried, to see if it gives the same value."""

import math
import re
from collections.abc import Iterator, Sequence

from loadpath.practice.blanks import Blank
from loadpath.practice.recipes import Solved
from loadpath.problem.units import STANDARD_GRAVITY
from loadpath.working.expression import (
    Call,
    Expr,
    Power,
    Quotient,
    Root,
    Sum,
    Swaps,
    Term,
    evaluated,
)

# A value, and what to tell a student who wrote it.
Slip = tuple[float, str]

_NEAR = 0.006
_NEARLY_RIGHT = 0.03
_DEGREES = 180 / math.pi
_MOST_PARTS = 200
# The divisors of the standard beam formulas, which get taken for each other.
_DIVISORS = [(2, 8, 12), (4, 8), (2, 3, 6), (20, 30), (3, 48)]
_CLOSE = (
    "Close, but further than rounding explains. Check each factor and small term, keep three "
    "figures, or enter the earlier values that you used."
)
_CLOSE_TO_EXACT = "Close, but this one must be exact."
_OTHER_FUNCTION = {"sin": "cos", "cos": "sin", "min": "max", "max": "min"}


def likely_slip(blank: Blank, wrote: float, swaps: Swaps, neighbours: Sequence[Blank]) -> str:
    """Empty if none fits. `swaps` holds the student's own values for the line's numbers."""
    if math.isclose(wrote, blank.value, rel_tol=_NEARLY_RIGHT):
        return _transposed(blank, wrote) or (_CLOSE_TO_EXACT if blank.exact else _CLOSE)
    for value, message in _slips(blank, swaps, neighbours):
        if math.isclose(wrote, value, rel_tol=_NEAR):
            return message
    return _transposed(blank, wrote)


def _slips(blank: Blank, swaps: Swaps, neighbours: Sequence[Blank]) -> Iterator[Slip]:
    """The commonest first."""
    value = blank.value
    yield -value, "The size is right, but not the sign. Check which way is positive in this step."
    units = f"Check your units: this is in {blank.unit}." if blank.unit else ""
    for power in range(1, 13):
        times = f"1{'0' * power}" if power < 5 else f"10^{power}"
        point = "" if units and power % 3 == 0 else "Look for a slipped decimal point."
        advice = f"{point} {units}".strip()
        yield value * 10**power, f"This is {times} times too large. {advice}"
        yield value / 10**power, f"This is {times} times too small. {advice}"
    yield value * 2, "This is twice the value. Look for a lost ½, or something counted twice."
    yield value / 2, "This is half the value. Look for a lost 2, or something halved twice."
    misread = [
        (evaluated(recipe, {**swaps, part: taken}), message)
        for recipe in filter(None, [blank.recipe])
        for part, taken, message in _misreadings(recipe)
    ]
    yield from misread
    for factor, message in _conversions(blank.unit):
        yield value * factor, message
        yield value / factor, message
    if value and not blank.unit:
        yield 1 / value, "This is the reciprocal. Is the fraction upside down?"
    for other in neighbours:
        if other.unit == blank.unit and other.value:
            yield other.value, "This belongs elsewhere in this step. Check the member, end or row."
    for other_value, message in misread:
        if other_value * value > 0:
            yield -other_value, f"{message} The sign is off too."
    for factor in (-2, -0.5):
        yield value * factor, "Both the sign and a factor of two are off."


def _conversions(unit: str) -> Iterator[Slip]:
    if unit in ("", "°", "rad"):
        yield _DEGREES, "This is out by 180/π. Have degrees and radians been mixed?"
    if re.search(r"ft|in|s[fi]", unit):
        for factor in (12, 144, 1728, 12**4):
            yield factor, f"This is out by {factor}. Have feet and inches been mixed?"
    if re.search(r"N|Pa", unit):
        yield STANDARD_GRAVITY, "This is out by g, 9.81. Have mass and weight been mixed?"
    if re.fullmatch(r"m|ft", unit):
        yield 0.3048, "This is out by 3.28. Have feet and metres been mixed?"
    if re.fullmatch(r"k?N|kip|lb", unit):
        yield 4.448, "This is out by 4.45. Have SI and US forces been mixed?"
    if re.fullmatch(r"km/h|m/s", unit):
        yield 3.6, "This is out by 3.6. Have km/h and m/s been mixed?"


def _misreadings(recipe: Expr) -> Iterator[tuple[Expr, float, str]]:
    """A part of the line, what a student might have made of it, and what to tell them."""
    parts = list(recipe.parts())[:_MOST_PARTS]
    for part in parts:
        if isinstance(part, Call):
            yield from ((part, value, message) for value, message in _miscalled(part))
        elif isinstance(part, Root):
            yield part, part.inside.value, "It looks as if the square root was not taken."
        elif isinstance(part, Power):
            for change in (-1, 1):
                value = evaluated(part, {part.exponent: part.exponent.value + change})
                yield part, value, "Check the power: this is what one more or one less gives."
        elif isinstance(part, Quotient):
            yield from ((part, value, message) for value, message in _misdivided(part))
    unknowns = recipe.unknowns if isinstance(recipe, Solved) else []
    for part in parts:
        if isinstance(part, Sum) and len(part.addends) > 1:
            for _, addend in part.addends:
                if not any(inner in unknowns for inner in addend.parts()):
                    yield addend, -addend.value, "It looks as if one term has the wrong sign."
                    yield addend, 0, "It looks as if one term was left out."
    for part in parts:
        if isinstance(part, Term) and part.symbol and part is not recipe:
            yield part, 1, f"It looks as if {part.symbol} was left out."


def _miscalled(call: Call) -> Iterator[Slip]:
    radians = "Your calculator seems to be in radians. This angle is in degrees."
    if call.name in ("sin", "cos", "tan"):
        yield Call(call.name, call.arguments[0].value * _DEGREES).value, radians
    if call.name == "atan":
        yield call.value / _DEGREES, radians
        yield math.copysign(90, call.value) - call.value, "This is the angle from the other axis."
    if other := _OTHER_FUNCTION.get(call.name):
        message = f"It looks as if {other} was taken in place of {call.name}."
        yield Call(other, *call.arguments).value, message


def _misdivided(fraction: Quotient) -> Iterator[Slip]:
    top, bottom = fraction.top.value, fraction.bottom.value
    if isinstance(fraction.bottom, Term) and not fraction.bottom.symbol:
        for other in (each for family in _DIVISORS if bottom in family for each in family):
            yield top / other, f"It looks as if you divided by {other} in place of {bottom:g}."
    if top:
        yield bottom / top, "It looks as if a fraction is upside down."


def _transposed(blank: Blank, wrote: float) -> str:
    right, written = blank.text.lstrip("−"), f"{abs(wrote):.{len(blank.text.partition('.')[2])}f}"
    if len(right) != len(written) or wrote * blank.value < 0:
        return ""
    differ = [(a, b) for a, b in zip(right, written, strict=True) if a != b]
    swapped = len(differ) == 2 and differ[0] == differ[1][::-1]
    return "Two figures seem to have changed places." if swapped else ""
