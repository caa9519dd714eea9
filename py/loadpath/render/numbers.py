"""Numbers as they are printed."""

import math
from functools import lru_cache

from loadpath.working.numbers import PLAIN_BELOW, rounded

SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAIN_FROM = 1e-4


@lru_cache(maxsize=4096)
def format_number(value: float, digits: int = 4) -> str:
    """Trailing zeros are kept only where they are significant: 3, but 5.330."""
    if value == 0:
        return "0"
    if not math.isfinite(value):
        raise OverflowError(value)
    size = abs(rounded(value, digits))
    exact = abs(size - math.fabs(value)) <= 1e-9 * size
    magnitude = math.floor(math.log10(size) + 1e-12)
    power = 0 if _PLAIN_FROM <= size < PLAIN_BELOW else 3 * (magnitude // 3)
    text = f"{size / 10.0**power:.{max(0, digits - 1 - magnitude + power)}f}"
    if exact and "." in text:
        text = text.rstrip("0").rstrip(".")
    if power:
        text += "×10" + str(power).translate(SUPERSCRIPT)
    return "−" + text if value < 0 else text


def to_decimals(value: float, places: int) -> str:
    value = float(value) * (1 + 1e-12)  # A half rounds away from zero, as on paper.
    return f"{value:.{places}f}".replace("-", "−") if round(value, places) else "0"


def with_unit(number: str, unit: str) -> str:
    """A unit may begin with a power of ten, which belongs to the number: 308×10³ mm³."""
    return number + unit if unit in ("", "°") or unit.startswith("×10") else f"{number} {unit}"
