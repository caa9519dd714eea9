"""What a student typed in a blank, read as any other field is."""

import math
import re
from typing import NamedTuple

from loadpath.problem.errors import ProblemError, quoted
from loadpath.problem.quantities import split_quantity
from loadpath.problem.spelling import normalised
from loadpath.problem.units import FORCE, Unit

_STATE = re.compile(r"(.*?[\d.)]|.*\w(?=[ (])) *\(?(t|c|tension|compression)\)?", re.IGNORECASE)
_LITERAL = re.compile(r"[-+]?(\d*)(?:[.,](\d*))?(?:e([-+]?\d{1,2}))?(?: *[a-z°].*)?", re.IGNORECASE)


class Entry(NamedTuple):
    """In the blank's unit. `last_place` is the worth of the last figure typed; a sum has none."""

    value: float
    last_place: float = 0
    figures: int = 0
    in_tension: bool = False


def _unit_of(label: str) -> Unit | None:
    """A label may hold a multiplier, as in ×10³ mm³."""
    try:
        times, unit = split_quantity(f"1 {label}")
    except ProblemError:
        return None
    return unit and Unit(times * unit.size, unit.dimension)


def read_entry(typed: str, unit: str) -> Entry:
    """Raises `ProblemError` with a message for the student."""
    text, sign = normalised(typed), None
    wanted = _unit_of(unit)
    if wanted and wanted.dimension == FORCE and (bar := _STATE.fullmatch(text)):
        text, sign = bar[1], 1 if bar[2][0] in "tT" else -1
    # A unit such as kN·m³/EI is no unit to the parser, but the student may well copy it.
    if unit and not wanted:
        text = text.removesuffix(normalised(unit))
    value, own = split_quantity(text)
    factor = 1.0
    if own:
        if not wanted or own.dimension != wanted.dimension:
            advice = f"Give it in {unit}" if wanted else "Give the number alone"
            raise ProblemError(f"The unit of {quoted(typed)} does not fit here. {advice}.")
        factor = own.size / wanted.size
    if sign == 1 and value < 0:
        raise ProblemError("A minus means compression, and T means tension. Keep one of them.")
    value = (math.copysign(value, sign) if sign else value) * factor
    entry = Entry(value, in_tension=sign == 1)
    if not (literal := _LITERAL.fullmatch(text)):
        return entry
    whole, decimals, power = literal.groups("")
    if not math.isclose(float(f"0{whole}.{decimals}e{power or 0}") * factor, abs(value)):
        return entry
    last_place = 10.0 ** (int(power or 0) - len(decimals)) * factor
    return entry._replace(last_place=last_place, figures=len((whole + decimals).lstrip("0")))
