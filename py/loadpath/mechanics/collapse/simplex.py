"""The simplex method, for unknowns of either sign and limits that zero already meets."""

from collections.abc import Sequence
from typing import NamedTuple

from loadpath.mechanics.constraints import Row
from loadpath.mechanics.polynomials import net

_SMALL = 1e-9


class Optimum(NamedTuple):
    """`prices` say what each limit that binds is worth to the objective."""

    values: Row
    prices: dict[int, float]


def maximise(objective: Row, limits: Sequence[tuple[Row, float]]) -> Optimum | None:
    """Each limit is a row and the most that it may be. None if nothing bounds the objective."""
    unknowns = sorted({*objective, *(key for row, _ in limits for key in row)})
    # A line gives a slack, or an unknown ~k, as a constant and then by those that are zero.
    lines = [[max(most, 0.0), *(-row.get(key, 0.0) for key in unknowns)] for row, most in limits]
    gain = [0.0, *(objective.get(key, 0.0) for key in unknowns)]
    held, zero = list(range(len(limits))), [0, *(~index for index in range(len(unknowns)))]
    for count in range(50 * (len(limits) + len(unknowns))):
        useful = [
            j for j in range(1, len(gain)) if (abs(gain[j]) if zero[j] < 0 else gain[j]) > _SMALL
        ]
        if not useful:
            break
        # Taking the lowest number first cannot go round in a circle.
        is_stalled = count > 2 * len(limits)
        column = min(useful, key=lambda j: zero[j] if is_stalled else -round(abs(gain[j]), 9))
        way = 1 if gain[column] > 0 else -1
        bounds = [
            (round(-float(line[0]) / float(line[column]) * way, 12), held[i], i)
            for i, line in enumerate(lines)
            if held[i] >= 0 and way * float(line[column]) < -_SMALL
        ]
        if not bounds:
            return None
        row = min(bounds)[2]
        _exchange([*lines, gain], row, column)
        held[row], zero[column] = zero[column], held[row]
    values = {unknowns[~name]: line[0] for name, line in zip(held, lines, strict=True) if name < 0}
    prices = {zero[j]: -gain[j] for j in range(1, len(gain)) if zero[j] >= 0 and gain[j] < -_SMALL}
    return Optimum(dict.fromkeys(unknowns, 0.0) | values, prices)


def _exchange(lines: list[list[float]], row: int, column: int) -> None:
    pivot = lines[row]
    size = pivot[column]
    pivot[:] = [-part / size if part else 0.0 for part in pivot]
    pivot[column] = 1 / size
    filled = [(index, part) for index, part in enumerate(pivot) if part]
    for line in lines:
        if line is not pivot and (times := line[column]):
            line[column] = 0.0
            for index, part in filled:
                line[index] = net(line[index], times * part)
