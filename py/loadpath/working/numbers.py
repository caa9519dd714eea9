"""Numbers as they are printed."""

import math
from functools import lru_cache

_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAIN_FROM, _PLAIN_BELOW = 1e-4, 1e7


@lru_cache(maxsize=4096)
def rounded(value: float, digits: int) -> float:
    """The value that `format_number` prints. Whole digits are all kept, as on paper."""
    # A half rounds away from zero, as on paper, on whichever side of it binary noise fell.
    value *= 1 + 10.0 ** min(-digits - 3, -12)
    if 10 ** (digits - 1) <= abs(value) < _PLAIN_BELOW:
        return float(round(value))
    return float(f"{value:.{digits - 1}e}")


@lru_cache(maxsize=4096)
def format_number(value: float, digits: int = 4) -> str:
    """Trailing zeros are kept only where they are significant: 3, but 5.330."""
    if value == 0:
        return "0"
    if not math.isfinite(value):
        raise OverflowError(value)
    size = abs(rounded(value, digits))
    exact = abs(size - abs(value)) <= 1e-9 * size
    magnitude = math.floor(math.log10(size) + 1e-12)
    power = 0 if _PLAIN_FROM <= size < _PLAIN_BELOW else 3 * (magnitude // 3)
    text = f"{size / 10.0**power:.{max(0, digits - 1 - magnitude + power)}f}"
    if exact and "." in text:
        text = text.rstrip("0").rstrip(".")
    if power:
        text += "×10" + str(power).translate(_SUPERSCRIPT)
    return "−" + text if value < 0 else text


def rank(value: float) -> float:
    """For choosing the greatest: symmetric twins tie, so the first wins whatever the rounding."""
    return float(f"{value:.8e}")


def with_unit(number: str, unit: str) -> str:
    return number + unit if unit in ("", "°") else f"{number} {unit}"
