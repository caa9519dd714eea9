"""One step as a student sees it: its own blanks, and `?` for each value that is yet to be found.

A blank stands in text as its key between two private characters.
"""

from collections.abc import Collection, Iterator
from contextlib import contextmanager

from loadpath.practice.blanks import Blank
from loadpath.practice.worksheet import Worksheet
from loadpath.problem.errors import Json
from loadpath.render.maths import inline
from loadpath.render.numbers import with_unit
from loadpath.render.solution import Renderer
from loadpath.working.blocks import Coefficient, Function, Line, Sentence
from loadpath.working.expression import Symbols, Term, addends_of
from loadpath.working.figure import Figure
from loadpath.working.ledger import Place, split_coefficient
from loadpath.working.lettering import Written
from loadpath.working.sheet import Block, Held, Step
from loadpath.working.tables import Cell, Table
from loadpath.working.values import Value, Verdict

VEIL = "?"
# In a step with more blanks than this, the folds stay shut until they hold an entry.
_MOST_UNFOLDED = 60


class Hiding(Renderer):
    """`settled` blanks are right or shown. A step that is `done` shows what no blank asks for."""

    def __init__(
        self,
        worksheet: Worksheet,
        step: int,
        settled: Collection[Blank],
        done: bool,
        hinted: Collection[str] = (),
        entered: Collection[Blank] = (),
    ) -> None:
        super().__init__(worksheet.sheet)
        self._worksheet, self._step = worksheet, step
        self._settled, self._done, self._hinted, self._entered = settled, done, hinted, entered
        # The blanks whose line has a substitution to give as a hint.
        self.with_hints: set[Blank] = set()
        # Whether the line or row that is being written still has a blank to fill.
        self._waiting = not done
        self._in_figure = False
        self._reached = all(blank in settled for blank in worksheet.blanks if blank.step < step)

    def _hides(self, number: float, substituted: bool = False) -> bool:
        worksheet = self._worksheet
        if blanks := worksheet.blanks_of(number):
            return not any(blank in self._settled for blank in blanks)
        lineage = worksheet.ledger.lineage(number)
        if self._done and not substituted:
            return False
        sources = [found for e in lineage.entries if (found := worksheet.blanks_of(e.value.number))]
        if lineage.unwritten and substituted:
            # It may be any earlier result, found again in another way.
            return not (self._done or self._reached)
        if lineage.unwritten or (self._in_figure and len(sources) > 1):
            return True
        return not all(any(blank in self._settled for blank in blanks) for blanks in sources)

    def value(self, value: Value) -> str:
        hidden = self._hides(value.number)
        return with_unit(VEIL, self.spoken(value)[1]) if hidden else super().value(value)

    def held(self, thing: Held, gap: str = " ") -> str:
        return VEIL if isinstance(thing, Verdict) and self._waiting else super().held(thing, gap)

    def term(self, term: Term, digits: int) -> str | Written:
        hidden = self._hides(self._worksheet.ledger.number_of(term), substituted=True)
        return VEIL if hidden else super().term(term, digits)

    def cell(self, cell: Cell, table: Table) -> str:
        hidden = isinstance(cell, float) and self._hides(cell)
        return VEIL if hidden else super().cell(cell, table)

    def _blanks(self, block: Block) -> dict[Place, Blank]:
        return self._worksheet.blanks_in(self._step, block)

    def _is_open(self, blanks: Collection[Blank]) -> bool:
        return any(blank not in self._settled for blank in blanks)

    @contextmanager
    def _beside(self, blanks: Collection[Blank]) -> Iterator[None]:
        outer = self._waiting
        self._waiting = self._is_open(blanks) if blanks else outer
        yield
        self._waiting = outer

    def _asked(self, value: Value, blank: Blank) -> str:
        sense = value.signs[value.number < 0] if value.signs and value.number else ""
        return with_unit(_marker(blank), blank.unit) + sense

    def block(self, block: Block) -> Json:
        if isinstance(block, Step):
            return self._fold(block)
        blanks = self._blanks(block)
        with self._beside(blanks.values()):
            if not isinstance(block, Sentence):
                data = super().block(block)
                data.pop("unknowns", None)
                return data
            pieces = [
                piece
                if isinstance(piece, str)
                else self._asked(piece, blanks[place])
                if isinstance(piece, Value) and place in blanks
                else self.held(piece)
                for place, piece in enumerate(self.sheet.pieces(block.text))
            ]
        return {"type": "text", "text": "".join(pieces)}

    def _fold(self, fold: Step) -> Json:
        inside = [blank for block in fold.flat() for blank in self._blanks(block).values()]
        with self._beside(inside):
            data = super().block(fold)
        few = len(self._worksheet.parts[self._step].blanks) <= _MOST_UNFOLDED
        wanted = any(few or blank in self._entered for blank in inside)
        return data | {"shut": fold.shut and not wanted}

    def line(self, line: Line) -> Json:
        data = super().line(line)
        if not (blank := self._blanks(line).get(0)):
            return data
        if isinstance(line.expression, Term):
            data["numbers"] = []
        if data["note"] == VEIL:
            data["note"] = ""
        if data["numbers"]:
            self.with_hints.add(blank)
        shown = blank in self._settled or blank.key in self._hinted
        asked = " ".join([_marker(blank), *([line.times.text] if line.times else [])])
        return data | {"numbers": data["numbers"] if shown else [], "result": [], "asked": asked}

    def function(self, function: Function) -> Json:
        data = super().function(function)
        if not (blanks := self._blanks(function)):
            return data
        written = []
        for place, (sign, addend) in enumerate(addends_of(function.result)):
            if place in blanks:
                _, variable = split_coefficient(addend)
                rest = [inline(self.tokens(variable))] if variable else []
                written += ["+", _marker(blanks[place]), *rest]
            else:
                written += ["+" if sign > 0 else "−", inline(self.tokens(Symbols(addend)))]
        return data | {"result": [], "asked": " ".join(written).removeprefix("+ ")}

    def coefficient(self, block: Coefficient) -> Json:
        data = super().coefficient(block)
        inside = [blank for line in block.lines for blank in self._blanks(line).values()]
        if block.table and self._is_open(inside):
            data["table"]["marked"] = []
        return data

    def table(self, table: Table) -> Json:
        blanks = self._blanks(table)
        marked = [] if self._is_open(blanks.values()) else table.marked
        return super().table(table) | {
            "marked": [list(place) for place in marked if place not in blanks]
        }

    def row(self, table: Table, index: int) -> list[str]:
        every, cells = self._blanks(table), table.row(index)
        blanks = {at: every[index, at] for at in range(len(cells)) if (index, at) in every}
        with self._beside(blanks.values()):
            return [
                self.cell(cell, table)
                if at not in blanks
                else self._asked(cell, blanks[at])
                if isinstance(cell, Value) and any(cell.unit)
                else _marker(blanks[at])
                for at, cell in enumerate(cells)
            ]

    def figure(self, figure: Figure) -> Json:
        """The shapes stay. `veiled` stops the page from reading values off them."""
        self._in_figure = True
        data = super().figure(figure)
        self._in_figure = False
        return data | {"veiled": True, "travel": None}


def _marker(blank: Blank) -> str:
    return f"\ue000{blank.key}\ue001"
