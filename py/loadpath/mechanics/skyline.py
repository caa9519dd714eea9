"""A symmetric matrix, factorised as L D Lᵀ from each row's first entry to its diagonal."""

from collections.abc import Sequence
from operator import mul, truediv

from loadpath.mechanics.constraints import Row
from loadpath.problem.errors import ProblemError

_MOST_MULTIPLICATIONS = 3e8


class Skyline:
    """The sum of k a aᵀ over the `terms` (k, a), with the unknowns eliminated in `order`.

    Each of `borders` adds a Lagrange multiplier's row; it must follow all its unknowns in `order`.
    """

    def __init__(
        self,
        order: Sequence[int],
        terms: Sequence[tuple[float, Row]],
        borders: dict[int, Row] | None = None,
    ) -> None:
        self.order = order
        place = {unknown: index for index, unknown in enumerate(order)}
        products = [(k, _placed(term, place)) for k, term in terms]
        bordering = [
            (place[row], _placed(border, place)) for row, border in (borders or {}).items()
        ]
        self.starts = starts = list(range(len(order)))
        for _, placed in products:
            for index, _ in placed:
                if placed[0][0] < starts[index]:
                    starts[index] = placed[0][0]
        for index, placed in bordering:
            starts[index] = placed[0][0]
        work = sum((index - start) ** 2 for index, start in enumerate(starts)) / 2
        if work > _MOST_MULTIPLICATIONS:
            raise ProblemError(
                "The members link too many distant nodes to be solved here.", "members", "too-large"
            )
        # Rows are kept from the diagonal backward, so any two line up without being sliced.
        self._rows = rows = [[0.0] * (index - start + 1) for index, start in enumerate(starts)]
        for stiffness, placed in products:
            while placed:
                index, part = placed[-1]
                row, scaled = rows[index], stiffness * part
                for column, other in placed:
                    row[index - column] += scaled * other
                placed.pop()
        for index, placed in bordering:
            for column, part in placed:
                rows[index][index - column] = part
        self._lower: list[list[float]] = []
        self._diagonal: list[float] = []
        self._factorise()

    def _factorise(self) -> None:
        lower, diagonal = self._lower, self._diagonal
        for start, entries in zip(self.starts, self._rows, strict=True):
            row: list[float] = []
            for entry, earlier in zip(reversed(entries), lower[start:], strict=False):
                row.insert(0, entry - sum(map(mul, row, earlier), 0.0))
            scaled = list(map(truediv, row, reversed(diagonal)))
            lower.append(scaled)
            # Where rounding wipes a pivot out, a tiny one lets refinement decide the matter.
            diagonal.append(
                entries[0] - sum(map(mul, row, scaled)) or 1e-16 * entries[0] or -1e-300
            )

    @property
    def pivots(self) -> list[float]:
        return self._diagonal

    @property
    def is_positive(self) -> bool:
        return all(pivot > 0 for pivot in self._diagonal)

    def solve(self, loads: Row) -> Row:
        values: list[float] = []
        for unknown, row in zip(self.order, self._lower, strict=True):
            values.append(loads.get(unknown, 0.0) - sum(map(mul, row, reversed(values))))
        values = list(map(truediv, values, self._diagonal))
        for index in range(len(values) - 1, 0, -1):
            if value := values[index]:
                column = index
                for part in self._lower[index]:
                    column -= 1
                    values[column] -= part * value
        return dict(zip(self.order, values, strict=True))

    def dense(self) -> list[list[float]]:
        size = len(self.order)
        rows = [row + [0.0] * size for row in self._rows]
        return [[rows[max(i, j)][abs(i - j)] for j in range(size)] for i in range(size)]


def _placed(row: Row, place: dict[int, int]) -> list[tuple[int, float]]:
    placed = []
    for unknown, part in row.items():
        placed.append((place[unknown], part))
    placed.sort()
    return placed
