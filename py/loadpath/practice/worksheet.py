"""A sheet turned into an exercise: the same steps, with a blank for each result."""

import math
from binascii import crc32
from collections import Counter
from itertools import groupby, pairwise, permutations
from typing import NamedTuple

from loadpath.practice.blanks import Blank
from loadpath.practice.recipes import Solved
from loadpath.problem.exact import has_letters
from loadpath.render.solution import Renderer
from loadpath.working.blocks import Line, Sentence, Statement
from loadpath.working.expression import Expr, Term, Unknown, total
from loadpath.working.ledger import Entry, Ledger, Place
from loadpath.working.lettering import NO_FORM
from loadpath.working.sheet import Block, Sheet, Step
from loadpath.working.tables import Table
from loadpath.working.values import SIZE, Value

# The share of the largest like value in a step that a solved value may take over as rounding.
_SHARE_OF_LARGEST = 0.003


class Part(NamedTuple):
    """One step of the exercise."""

    key: str
    step: Step
    blanks: list[Blank]


class _Labels(Renderer):
    """A blank's label gives no result away."""

    def numeral(self, value: Value, number: float) -> str:
        return super().numeral(value, number) if value.role == "given" else "…"


class Worksheet:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        answer = Step(sheet, "The answer")
        answer.say(sheet.answer)
        answer.fold("Diagrams").blocks += sheet.figures
        self.ledger = Ledger(sheet, [*(step for step in sheet.steps if step.by_hand), answer])
        self.blanks: list[Blank] = []
        self.parts: list[Part] = []
        self._labels = _Labels(sheet)
        self._of_entry: dict[Entry, Blank] = {}
        self._in_block: dict[tuple[int, int], dict[Place, Blank]] = {}
        for index, step in enumerate(self.ledger.steps):
            self._add_part(index, step, step is answer)

    def blanks_in(self, step: int, block: Block) -> dict[Place, Blank]:
        return self._in_block.get((step, id(block)), {})

    def blanks_of(self, number: float) -> list[Blank]:
        """Those that ask for this same value."""
        return [self._of_entry[e] for e in self.ledger.written(number) if e in self._of_entry]

    def _add_part(self, index: int, step: Step, is_answer: bool) -> None:
        asked = [
            entry
            for entry in self.ledger.gives(index)
            if entry.value.role == "result"
            and NO_FORM not in self._labels.number(entry.value.number, 4)
            and (is_answer or not (isinstance(entry.block, Sentence) and self._is_repeat(entry)))
        ]
        blanks = [self._blank(entry, len(self.blanks) + at) for at, entry in enumerate(asked)]
        labels: Counter[str] = Counter()
        for blank in blanks:
            labels[blank.label] += 1
            blank.label += f" ({labels[blank.label]})" * (labels[blank.label] > 1)
        before = {id(block): earlier for earlier, block in pairwise(step.flat())}
        largest: dict[str, float] = {}
        for entry, blank in zip(asked, blanks, strict=True):
            block = entry.block
            recipe = self._recipe(entry, blank, before.get(id(block)))
            if isinstance(block, Line) and recipe is None and blank.unit:
                blank.slack = _SHARE_OF_LARGEST * largest.get(blank.unit, 0)
            if recipe is not None:
                blank.follow(recipe, self._sources)
            elif earlier := self.blanks_of(entry.value.number)[::-1]:
                blank.follow(Term("", blank.value), lambda _: earlier)
            self._of_entry[entry] = blank
            self._in_block.setdefault((index, id(block)), {})[entry.place] = blank
            largest[blank.unit] = max(largest.get(blank.unit, 0), abs(blank.value))
        for block in step.flat():
            if isinstance(block, Table):
                _allow_for_rounding(block, self.blanks_in(index, block))
        self.blanks += blanks
        # A step is known by the first thing that it finds, which no rewording changes.
        name = "answer" if is_answer else blanks[0].key.partition(":")[2] if blanks else index
        self.parts.append(Part(f"step.{name}", step, blanks))

    def _is_repeat(self, entry: Entry) -> bool:
        return self.ledger.written(entry.value.number)[0] is not entry

    def _blank(self, entry: Entry, order: int) -> Blank:
        value, block, labels = entry.value, entry.block, self._labels
        number, unit = value.number, labels.unit(value.unit, [value.number])
        if isinstance(block, Sentence) or _is_spoken(entry):
            number, unit = labels.spoken(value)
        label = labels.words(value.name)
        if isinstance(block, Table) and block.is_matrix:
            label = f"{labels.words(block.caption)}: {label}"
        # A bare number means something else in other units, so each system has its own entries.
        key = f"{self.sheet.units.name}:{crc32(value.id.encode(errors='replace')):x}"
        text = labels.number(number, max(value.digits, self.sheet.digits))
        if isinstance(block, Table) and not _is_spoken(entry):
            text = labels.cell(number, block)
        blank = Blank(key, label, text, float(number), unit, entry.step, order)
        blank.formula = number if has_letters(number) else None
        blank.is_line, blank.exact = isinstance(block, Line), value.exact
        blank.either_sign = bool(value.signs) and (value.number < 0 or value.signs == SIZE)
        return blank

    def _recipe(self, entry: Entry, blank: Blank, before: Block | None) -> Expr | None:
        """The arithmetic that gives a result, where the sheet has it."""
        block, place = entry.block, entry.place
        if isinstance(block, Line) and not isinstance(block.expression, Term):
            return block.expression
        recipe: Expr | None = None
        if isinstance(block, Line) and isinstance(before, Statement):
            balance = before.left - before.right
            if len({part.text for part in balance.parts() if isinstance(part, Unknown)}) == 1:
                recipe = Solved(balance)
        elif isinstance(block, Table) and isinstance(place, tuple) and place[0] == len(block.rows):
            column = [
                Term("", each.value.number)
                for each in self.ledger.gives(entry.step)
                if each.block is block and each is not entry and each.value.unit == entry.value.unit
                if isinstance(each.place, tuple) and each.place[1] == place[1]
            ]
            recipe = total(column) if len(column) > 1 and blank.unit else None
        fits = recipe and math.isclose(recipe.value, blank.value, rel_tol=1e-6, abs_tol=1e-9)
        return recipe if fits else None

    def _sources(self, term: Term) -> list[Blank]:
        return self.blanks_of(self.ledger.number_of(term))[::-1]


def _is_spoken(entry: Entry) -> bool:
    """Whether it is a cell that prints its own unit or sign words."""
    block, place = entry.block, entry.place
    if not (isinstance(block, Table) and isinstance(place, tuple)):
        return False
    return isinstance(block.row(place[0])[place[1]], Value)


def _allow_for_rounding(table: Table, blanks: dict[Place, Blank]) -> None:
    """A cell takes over the rounding of the largest above it, or of two that it lies between."""
    above = [0.0] * len(table.columns)
    cells = [(place, blank) for place, blank in blanks.items() if isinstance(place, tuple)]
    for _, row in groupby(cells, key=lambda cell: cell[0][0]):
        beside: dict[str, list[float]] = {}
        for (_, column), blank in row:
            blank.converges = any(table.unit)
            # Cells with no unit may be of any kind, and so take no rounding from each other.
            if blank.unit:
                size, sizes = abs(blank.value), beside.setdefault(blank.unit, [])
                pairs = permutations(sizes[-4:], 2)
                made_of = [a for a, b in pairs if abs(a - b - size) < a / 1000]
                largest = max(above if blank.converges else [above[column], *made_of])
                blank.slack = _SHARE_OF_LARGEST * largest
                above[column] = max(above[column], size)
                sizes.append(size)
