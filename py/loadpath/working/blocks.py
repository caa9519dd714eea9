"""What a step is made of, beside its tables, figures and folds."""

from typing import NamedTuple

from loadpath.working.expression import Expr, Verbatim
from loadpath.working.provenance import Source
from loadpath.working.tables import Table
from loadpath.working.values import Unit, Value


class Sentence(NamedTuple):
    text: str


class Heading(NamedTuple):
    text: str


class Line(NamedTuple):
    """symbol = formula = numbers = value. The symbol is the value's name."""

    value: Value
    expression: Expr
    note: str = ""
    times: Verbatim | None = None
    # The substitution, where it is in the units that were typed.
    typed: Expr | None = None


class Function(NamedTuple):
    """A result that is not one number. `formula` is what it was collected from."""

    symbol: str
    result: Expr
    unit: Unit
    note: str
    formula: Expr | None


class Statement(NamedTuple):
    label: str
    left: Expr
    right: Expr
    unit: Unit


class Coefficient(NamedTuple):
    """`field` is where the student may override it. With no `source`, they have."""

    name: str
    field: str
    source: Source | None
    reading: str
    table: Table | None
    lines: list[Line]
