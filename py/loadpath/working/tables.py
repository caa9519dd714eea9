"""Tables of the working."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from loadpath.problem.units import NUMBER
from loadpath.working.expression import Expr
from loadpath.working.values import Role, Unit, Value, Verdict

# A bare number has its column's unit and role. A `Value` has its own, and prints its unit.
Cell = str | float | Value | Verdict | Expr | None


class Column(NamedTuple):
    """In a column of `given` data, a number that was worked out is still a result."""

    heading: str
    unit: Unit = NUMBER
    role: Role = "result"


@dataclass(frozen=True, eq=False)
class Table:
    """`marked` holds the (row, column) of the cells that the working uses."""

    caption: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    footer: Sequence[Cell] = ()
    marked: Sequence[tuple[int, int]] = ()
    is_matrix: bool = False
    # A row above the headings: each text, and how many columns it spans.
    groups: Sequence[tuple[str, int]] = ()
    # The unit of all the numbers, where the caption gives it once. Such a table is worked down
    # its rows by successive corrections, so a late row is only as exact as the first.
    unit: Unit = NUMBER
    # In place of the problem's own significant figures.
    digits: int = 0
    decimals: int | None = None

    def row(self, index: int) -> Sequence[Cell]:
        """The footer is the last row."""
        return self.rows[index] if index < len(self.rows) else self.footer


def matrix(
    caption: str, rows: Sequence[str], columns: Sequence[str], entries: Sequence[Sequence[float]]
) -> Table:
    """A table in brackets, with its rows and columns named."""
    labelled: list[list[Cell]] = [[name, *row] for name, row in zip(rows, entries, strict=True)]
    return Table(caption, [Column(name) for name in ("", *columns)], labelled, is_matrix=True)
