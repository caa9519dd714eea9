"""Rounding and ranking numbers."""

from functools import lru_cache

# From here up, a number is printed with a power of ten.
PLAIN_BELOW = 1e7


@lru_cache(maxsize=4096)
def rounded(value: float, digits: int) -> float:
    """The value that is printed. Whole digits are all kept, as on paper."""
    # A half rounds away from zero, as on paper, on whichever side of it binary noise fell.
    value = float(value) * (1 + 10.0 ** min(-digits - 3, -12))
    if 10 ** (digits - 1) <= abs(value) < PLAIN_BELOW:
        return float(round(value))
    return float(f"{value:.{digits - 1}e}")


def rank(value: float) -> float:
    """For choosing the greatest: symmetric twins tie, so the first wins whatever the rounding."""
    return float(f"{value:.8e}")
