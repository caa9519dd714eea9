"""Which steps a question needs, found from the values that each one uses and gives."""

from collections.abc import Iterable, Iterator
from fnmatch import fnmatchcase
from typing import Any

from loadpath.working.blocks import Coefficient, Line
from loadpath.working.expression import Term
from loadpath.working.ledger import Ledger
from loadpath.working.sheet import Sheet, Step


def mark_extra(sheet: Sheet, asked: Iterable[tuple[str, Any]]) -> None:
    """`asked` holds the path and the value of each result."""
    ledger = Ledger(sheet, sheet.steps)
    usual = [index for index, step in enumerate(sheet.steps) if not step.extra]
    waiting: set[int] = set()
    for path, value in asked:
        waiting |= _declaring(sheet, path) or _finding(ledger, value) or set(usual)
    needed: set[int] = set()
    while waiting:
        needed.add(index := waiting.pop())
        waiting |= {entry.step for entry in ledger.uses(index)}
        for path in sheet.steps[index].needs.split():
            waiting |= _declaring(sheet, path)
        if _is_untraced(ledger, index):
            waiting |= {at for at in usual if at < index}
        waiting -= needed
    for index, step in enumerate(sheet.steps):
        step.extra = index not in needed and not step.always


def _gives(patterns: str, path: str) -> bool:
    """Whether one of the patterns is this path, or this path cut short."""
    return any(fnmatchcase(f"{path}/", f"{pattern}/*") for pattern in patterns.split())


def _declaring(sheet: Sheet, path: str) -> set[int]:
    """The first step that says it gives this result; an extra one only if no other does."""
    steps = list(enumerate(sheet.steps))
    for index, step in sorted(steps, key=lambda each: each[1].extra):
        if _gives(step.gives, path):
            return {index}
    for index, step in steps:
        parts = [step, *(block for block in step.flat() if isinstance(block, Step))]
        for aside in (aside for part in parts for aside in part.asides):
            if _gives(aside.gives, path):
                aside.extra = False
                return {index}
    return set()


def _finding(ledger: Ledger, value: Any) -> set[int]:
    """Empty unless every number is written in a step, or follows from some that are."""
    steps = set()
    for number in _numbers(value):
        lineage = ledger.lineage(number)
        if lineage.unwritten or not lineage.entries:
            return set()
        steps |= {entry.step for entry in lineage.entries}
    return steps


def _numbers(value: Any) -> Iterator[float]:
    if isinstance(value, list):
        for inner in value:
            yield from _numbers(inner)
    elif isinstance(value, float) and value:
        yield value


def _is_untraced(ledger: Ledger, index: int) -> bool:
    """Whether it holds a number from a solver, which may rest on any step before it."""
    cited = [block for block in ledger.steps[index].flat() if isinstance(block, Coefficient)]
    looked_up = {id(line) for block in cited for line in block.lines}
    for entry in ledger.gives(index):
        block = entry.block
        if id(block) in looked_up:
            continue
        if isinstance(block, Line) and not isinstance(block.expression, Term):
            terms = map(ledger.number_of, block.expression.terms())
            if any(ledger.lineage(term).unwritten for term in terms):
                return True
        elif entry.value.role == "result" and ledger.origin(entry).unwritten:
            return True
    return False
