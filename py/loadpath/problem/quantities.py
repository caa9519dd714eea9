"""A number with an optional unit, read into the problem's unit system."""

import re
from contextlib import suppress

from loadpath.problem.arithmetic import Amount, evaluate
from loadpath.problem.errors import ProblemError, quoted
from loadpath.problem.exact import Exact
from loadpath.problem.limits import LARGEST_NUMBER, MAX_TEXT_LENGTH, SMALLEST_NUMBER
from loadpath.problem.positions import Converted
from loadpath.problem.spelling import normalised
from loadpath.problem.units import DIMENSION_NAMES, LENGTH, NUMBER, Dimension, Unit, UnitSystem

_ENDING_UNIT = re.compile(r"[^A-Za-z]*(?:[eE][-+]?\d+[^A-Za-z]*)?([A-Za-z][A-Za-z/*·.^234-]*)")
_PLAIN_WITH_UNIT = re.compile(r"[\d.,]+ ?\D+")


def split_quantity(raw: object) -> tuple[float, Unit | None]:
    """The number, and its unit if it has one of its own."""
    if isinstance(raw, bool) or not isinstance(raw, int | float | str):
        raise ProblemError(f"Give a number here, not {quoted(raw)}.")
    value, unit = _split_text(raw) if isinstance(raw, str) else (raw, None)
    return _in_range(value), unit


def read_quantity(raw: object, dimension: Dimension, units: UnitSystem) -> float:
    value, unit = split_quantity(raw)
    if unit is None:
        return value
    if unit.dimension != dimension:
        found = DIMENSION_NAMES.get(unit.dimension, "in the wrong kind of unit")
        example = "" if dimension == NUMBER else f", in {units.label(dimension)} for example"
        raise ProblemError(f"{quoted(raw)} is {found}. Give {DIMENSION_NAMES[dimension]}{example}.")
    converted = Converted(_in_range(tidied(value * unit.size / units.size(dimension))))
    if dimension == LENGTH and _PLAIN_WITH_UNIT.fullmatch(normalised(str(raw))):
        converted.typed = value
    if converted != value:
        converted.written = _as_written(normalised(str(raw)), value, unit)
    return converted


def _as_written(text: str, value: float, unit: Unit) -> tuple[float, str] | None:
    """None unless the text ends in the one unit that the whole of it is in."""
    if not (found := _ENDING_UNIT.fullmatch(text)):
        return None
    with suppress(ProblemError):
        if split_quantity(f"1 {found[1]}") == (1, unit):
            powers = re.sub(
                r"(?:\^|\*\*)?([234])", lambda power: "²³⁴"[int(power[1]) - 2], found[1]
            )
            return value, re.sub(r"[-*.]", "·", powers)
    return None


def tidied(value: float) -> float:
    """Drop the binary noise of a conversion, so that 3 m to feet and back is 3 again."""
    if isinstance(value, Exact):
        return value
    short = float(f"{value:.10g}")
    return short if abs(short - value) <= 1e-14 * abs(value) else value


def _split_text(raw: str) -> Amount:
    if len(raw) > MAX_TEXT_LENGTH:
        raise ProblemError(f"A number may have up to {MAX_TEXT_LENGTH} characters.")
    return evaluate(normalised(raw))


def _in_range(value: float) -> float:
    if not abs(value) <= LARGEST_NUMBER:
        raise ProblemError("This number is too large, or is undefined.")
    if 0 < abs(value) < SMALLEST_NUMBER:
        raise ProblemError("This number is too small. Write 0 if that is what you mean.")
    return value if isinstance(value, Exact) else float(value)
