"""Where each value of a sheet is found, and which values each step uses and gives."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from loadpath.problem.units import NUMBER
from loadpath.working.blocks import Function, Line, Sentence, Statement
from loadpath.working.expression import Expr, Product, Term, addends_of
from loadpath.working.sheet import SLOT, Block, Sheet, Step
from loadpath.working.tables import Table
from loadpath.working.values import Value, Worked, is_worked, worked

# Where in its block a value stands: a table's row and column, or a count along a line.
Place = tuple[int, int] | int


@dataclass(eq=False)
class Entry:
    """One place where a value is written down as a result, or as a value of the code."""

    value: Value
    step: int
    block: Block
    place: Place


@dataclass
class Lineage:
    """The nearest entries that a number comes from. It is `unwritten` if part is in no entry."""

    entries: set[Entry] = field(default_factory=set)
    unwritten: bool = False


class Ledger:
    """`steps` are the sheet's own, and any that are to follow them, such as the answer."""

    def __init__(self, sheet: Sheet, steps: Iterable[Step]) -> None:
        self.sheet = sheet
        self.steps = list(steps)
        self._of_number: dict[int, list[Entry]] = defaultdict(list)
        self._of_symbol: dict[str, list[Entry]] = defaultdict(list)
        self._lineages: dict[int, tuple[Worked, Lineage]] = {}
        self._of_step: list[list[Entry]] = [[] for _ in self.steps]
        self._names: Counter[str] = Counter()
        for index, step in enumerate(self.steps):
            for block in step.flat():
                for place, value in self._results(block):
                    self._enter(Entry(value, index, block, place))

    def gives(self, step: int) -> list[Entry]:
        return self._of_step[step]

    def uses(self, step: int) -> set[Entry]:
        """The values of earlier steps that this one takes up."""
        terms = (term for block in self.steps[step].flat() for term in _terms(block))
        lineages = [self.lineage(self.number_of(term)) for term in terms]
        lineages += map(self.origin, self.gives(step))
        return {entry for lineage in lineages for entry in lineage.entries if entry.step < step}

    def number_of(self, term: Term) -> float:
        """On paper a symbol names a value, so a term may take it up from its line by name."""
        if is_worked(term.value) and self.written(term.value):
            return term.value
        for entry in reversed(self._of_symbol.get(term.symbol, ())):
            if math.isclose(entry.value.number, term.value, rel_tol=1e-9):
                return entry.value.number
        return term.value

    def written(self, number: float) -> list[Entry]:
        """The entries of this same value, in order."""
        return self._of_number.get(_identity(number), [])

    def lineage(self, number: float) -> Lineage:
        if not is_worked(number):
            return Lineage()
        if id(number) not in self._lineages:
            found, waiting, seen = Lineage(), [number], {id(number)}
            while waiting:
                part = waiting.pop()
                if entries := self.written(part):
                    found.entries.add(entries[0])
                    continue
                found.unwritten |= not part.sources
                waiting += [source for source in part.sources or () if id(source) not in seen]
                seen.update(map(id, part.sources or ()))
            # The number is kept so that no other can take its address.
            self._lineages[id(number)] = number, found
        return self._lineages[id(number)][1]

    def origin(self, entry: Entry) -> Lineage:
        """What the value of an entry was itself worked out from."""
        number = entry.value.number
        if self.written(number)[0] is not entry or not is_worked(number):
            return self.lineage(number)
        parts = [self.lineage(source) for source in number.original.sources or ()]
        entries = {found for part in parts for found in part.entries}
        return Lineage(entries, not parts or any(part.unwritten for part in parts))

    def _enter(self, entry: Entry) -> None:
        # No wording of a title or a sentence goes into an id, and no number.
        name, number = "…".join(entry.value.name.split(SLOT)[::2]), worked(entry.value.number)
        self._names[name] += 1
        entry.value = entry.value._replace(number=number, id=f"{name}#{self._names[name]}")
        self._of_step[entry.step].append(entry)
        self._of_number[_identity(number)].append(entry)
        if isinstance(entry.block, Line):
            self._of_symbol[entry.value.name].append(entry)

    def _results(self, block: Block) -> Iterator[tuple[Place, Value]]:
        if isinstance(block, Line):
            yield 0, block.value
        elif isinstance(block, Sentence):
            for place, piece in enumerate(self.sheet.pieces(block.text)):
                if isinstance(piece, Value) and piece.role == "result":
                    yield place, piece
        elif isinstance(block, Function):
            yield from self._coefficients(block)
        elif isinstance(block, Table):
            yield from self._cells(block)

    def _coefficients(self, function: Function) -> Iterator[tuple[Place, Value]]:
        """Each with its sign: M = ? + ? x + ? x²."""
        for place, (sign, addend) in enumerate(addends_of(function.result)):
            size, variable = split_coefficient(addend)
            if size:
                part = f"term in {self.sheet.hold(variable)}" if variable else "constant"
                unit = NUMBER if variable else function.unit
                name = f"{function.symbol}, {part}"
                yield place, Value(sign * size.value, unit, "result", name, digits=size.digits)

    def _cells(self, table: Table) -> Iterator[tuple[Place, Value]]:
        named_once = len({row[0] for row in table.rows} - {"", None}) == len(table.rows)
        group = ""
        for at in range(len(table.rows) + 1):
            row = table.row(at)
            group = (self._row_name(row[0]) if row else "") or group
            second = (
                not named_once
                and row[1:]
                and (isinstance(row[1], str) or table.columns[1].role == "given")
            )
            name = f"{group} {self._row_name(row[1])}".strip() if second else group
            for index, (cell, column) in enumerate(zip(row, table.columns, strict=False)):
                found = is_worked(cell) and not self.written(cell)
                role = "result" if found or (index and at == len(table.rows)) else column.role
                unit = table.unit if column.unit == NUMBER else column.unit
                value = Value(cell, unit, role) if isinstance(cell, int | float) else cell
                if isinstance(value, Value) and value.role == "result":
                    whole = f"{column.heading}, {name}".strip(", ")
                    yield (at, index), value._replace(name=value.name or whole)

    def _row_name(self, cell: object) -> str:
        if isinstance(cell, int | float):
            return self.sheet.show(cell)
        return (
            self.sheet.hold(cell)
            if isinstance(cell, Value)
            else cell
            if isinstance(cell, str)
            else ""
        )


def _identity(number: float) -> int:
    """The same for every repeat of one value. A plain number has none."""
    return id(number.original) if is_worked(number) else 0


def split_coefficient(addend: Expr) -> tuple[Term | None, Expr | None]:
    """The number that a product begins with, and the rest of it."""
    if isinstance(addend, Term):
        return addend, None
    if not isinstance(addend, Product):
        return None, addend
    size, rest = split_coefficient(addend.left)
    return size, Product(rest, addend.right) if rest else addend.right


def _terms(block: Block) -> list[Term]:
    if isinstance(block, Line):
        return block.expression.terms()
    if isinstance(block, Statement):
        return block.left.terms() + block.right.terms()
    if isinstance(block, Function):
        return (block.formula or block.result).terms()
    return []
