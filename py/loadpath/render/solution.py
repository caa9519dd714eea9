"""A sheet as the JSON that the page draws and `loadpath.solve` returns."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from loadpath.problem.common import FORMAT
from loadpath.problem.errors import Json
from loadpath.problem.exact import Exact, has_letters
from loadpath.render.maths import (
    Tokens,
    Typesetter,
    digits_to_show,
    formula_tokens,
    inline,
    spelled,
)
from loadpath.render.numbers import format_number, to_decimals, with_unit
from loadpath.render.outcome import outcome_of
from loadpath.working.blocks import Coefficient, Function, Heading, Line, Sentence, Statement
from loadpath.working.expression import Expr, Term, Unknown
from loadpath.working.figure import Figure
from loadpath.working.lettering import NO_FORM, Written
from loadpath.working.sheet import SLOT, Block, Held, Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import Unit, Value, Verdict

_SETTLED = frozenset([float, int, bool, type(None)])
_LONGEST_LABEL = 13


class Renderer:
    """Every number passes through `numeral`, `term` or `cell`, which practice overrides."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.letters = sheet.letters
        # In a figure: the formulas that its key gives, since they would hide the drawing.
        self._keyed: list[str] | None = None

    def solution(self) -> Json:
        return self.finished(self._solution() | (self.letters.keys() if self.letters else {}))

    def finished(self, data: Json) -> Json:
        whole: Json = self.letters.finished(data) if self.letters else data
        return whole

    def _solution(self) -> Json:
        sheet = self.sheet
        details = [[name, group, label] for name, (group, label, _) in sheet.details.items()]
        return {
            "format": FORMAT,
            "kind": sheet.kind,
            "title": sheet.title,
            "units": sheet.units.name,
            "answer": self.words(sheet.answer),
            "results": self.plain(sheet.results),
            "sketch": self.figure(sheet.sketch) if sheet.sketch else None,
            "figures": [self.figure(figure) for figure in sheet.figures],
            "steps": [self.step(step) for step in sheet.steps],
            "details": self.plain(details),
            "offers": [
                self.plain(offer, raw=True) | {"label": self.words(offer["label"])}
                for offer in sheet.offers
            ],
            "checks": self.plain(sheet.checks),
            "warnings": self.plain(sheet.all_warnings()),
        }

    def step(self, step: Step) -> Json:
        blocks = self._blocks_of(step)
        return {
            "title": self.words(step.title),
            "clause": step.clause,
            "extra": step.extra,
            "outcome": self.words(step.outcome) or outcome_of(step, blocks),
            "blocks": blocks,
        }

    def _blocks_of(self, step: Step) -> list[Json]:
        blocks = [self.block(block) for block in step.blocks]
        for aside in step.asides:
            for index in aside.blocks if aside.extra else ():
                blocks[index]["extra"] = True
        return blocks

    def plain(self, data: Any, raw: bool = False) -> Any:
        """With its slots filled, and built-in floats alone. `raw` text may be as it was typed."""
        kind = type(data)
        if kind is list and _SETTLED.issuperset(map(type, data)):
            return data
        if kind is str:
            return data if raw else self.words(data)

        if kind is dict:
            return {
                key: part if type(part) in _SETTLED else self.plain(part, raw)
                for key, part in data.items()
            }
        if kind is list or kind is tuple:
            return [part if type(part) in _SETTLED else self.plain(part, raw) for part in data]
        if raw and self.letters and isinstance(data, Exact):
            return self.letters.typed(data)
        return float(data) if isinstance(data, float) else data

    def words(self, text: str) -> str:
        if SLOT not in text:
            return text
        pieces, held = text.split(SLOT), self.sheet.held
        pieces[1::2] = [self.held(held[int(index)]) for index in pieces[1::2]]
        return "".join(pieces)

    def held(self, thing: Held, gap: str = " ") -> str:
        if isinstance(thing, Value):
            return self.value(thing)
        return thing.words if isinstance(thing, Verdict) else inline(self.tokens(thing), gap)

    def value(self, value: Value) -> str:
        number, unit = self.spoken(value)
        if self.letters and has_letters(number) and not value.exact:
            formula = self.letters.written(number, self.sheet.digits, stiffness_in(unit))
            text = self._shortened(formula)
        else:
            text = with_unit(self.numeral(value, number), unit)
        return text + value.signs[value.number < 0] if value.signs and number else text

    def _shortened(self, formula: Written) -> str:
        size = formula._replace(is_negative=False).text
        if self._keyed is None or len(size) <= _LONGEST_LABEL:
            return formula.text
        self._keyed += [size] * (size not in self._keyed)
        return "−" * formula.is_negative + f"[{self._keyed.index(size) + 1}]"

    def spoken(self, value: Value) -> tuple[float, str]:
        """The number and unit that a sentence gives."""
        number = value.number if self.letters else float(value.number)
        number = abs(number) if value.signs else number
        if self.letters or isinstance(value.unit, str):
            return number, self.unit(value.unit, [number])
        return self.sheet.units.as_load(number, value.unit)

    def numeral(self, value: Value, number: float) -> str:
        return self.number(number, value.digits or self.sheet.digits)

    def number(self, number: float, digits: int) -> str:
        if self.letters:
            return self.letters.written(number, digits).text
        return format_number(number, digits)

    def term(self, term: Term, digits: int) -> str | Written:
        if self.letters:
            return self.letters.written(term.value, digits)
        return format_number(term.value, digits)

    def unit(self, unit: Unit, numbers: Iterable[object] | None = None) -> str:
        """Among letters, it stands only beside `numbers` that have none."""
        if self.letters and numbers is not None:
            sizes = [each for each in numbers if isinstance(each, float) and each]
            if sizes and not any(map(has_letters, sizes)):
                return self.letters.units.label(unit)
        return self.sheet.units.label(unit)

    def tokens(self, expression: Expr, digits: int | None = 0) -> Tokens:
        """In symbols if `digits` is None."""
        digits = self.sheet.digits if digits == 0 else digits
        return Typesetter(self.term, self.words, digits, bool(self.letters)).tokens(expression)

    def block(self, block: Block) -> Json:
        match block:
            case Line():
                return self.line(block)
            case Sentence():
                return {"type": "text", "text": self.words(block.text)}
            case Function():
                return self.function(block)
            case Statement():
                return self.statement(block)
            case Heading():
                return {"type": "heading", "text": self.words(block.text)}
            case Table():
                return self.table(block)
            case Figure():
                return {"type": "figure", "figure": self.figure(block)}
            case Coefficient():
                return self.coefficient(block)
        blocks = self._blocks_of(block)
        title = self.words(block.title)
        return {"type": "fold", "title": title, "shut": block.shut, "blocks": blocks}

    def line(self, line: Line) -> Json:
        value, expression, digits = line.value, line.expression, self.sheet.digits
        symbol, formula = self.words(value.name), self.tokens(expression, None)
        shown = digits if self.letters else digits_to_show(expression, digits)
        numbers = self.tokens(expression, shown)
        # A formula prints its constants to four digits.
        substituted = numbers if shown == 4 else self.tokens(expression, 4)
        if spelled(formula) in (symbol, spelled(substituted)):
            formula = []
        if line.typed:
            numbers = self.tokens(line.typed, digits_to_show(line.typed, digits))
        unit = self.unit(value.unit, [value.number])
        result: Tokens
        if self.letters:
            over = stiffness_in(unit) * has_letters(value.number)
            same = formula_tokens(self.letters.written(value.number, digits))[0]
            result = formula_tokens(self.letters.written(value.number, digits, over))[0]
            unit, same = "" if over else unit, [*same, line.times.text] if line.times else same
            formula = [] if inline(formula, "") == inline(same, "") else formula
            numbers = [] if inline(numbers, "").replace("×", "") == inline(same, "") else numbers
        else:
            text = format_number(value.number, digits)
            result = [text]
            numbers = [] if numbers == ["−", text[1:]] else numbers
        result += [line.times.text] if line.times else []
        stages = [formula, [] if numbers == result else numbers, result]
        return self._equation(symbol, stages, unit, line.note)

    def function(self, function: Function) -> Json:
        result = self.tokens(function.result)
        formula = self.tokens(function.formula) if function.formula else result
        stages = [[] if formula == result else formula, [], result]
        return self._equation(self.words(function.symbol), stages, function.unit, function.note)

    def _equation(self, symbol: str, stages: list[Tokens], unit: Unit, note: str) -> Json:
        formula, numbers, result = stages
        return {
            "type": "equation",
            "symbol": symbol,
            "formula": formula,
            "numbers": numbers,
            "result": result,
            "unit": self.unit(unit),
            "note": self.words(note),
        }

    def statement(self, statement: Statement) -> Json:
        sides = (statement.left, statement.right)
        digits = self.sheet.digits
        digits = digits if self.letters else max(digits_to_show(side, digits) for side in sides)
        parts = (part for side in sides for part in side.parts() if isinstance(part, Unknown))
        return {
            "type": "statement",
            "label": self.words(statement.label),
            "left": self.tokens(statement.left, digits),
            "right": self.tokens(statement.right, digits),
            "unit": self.unit(statement.unit),
            "unknowns": {
                self.words(part.text): float(part.value) for part in parts if not self.letters
            },
        }

    def coefficient(self, block: Coefficient) -> Json:
        return {
            "type": "coefficient",
            "name": block.name,
            "field": block.field,
            "source": asdict(block.source) if block.source else None,
            "reading": self.words(block.reading),
            "table": self.table(block.table) if block.table else None,
            "lines": [self.block(line) for line in block.lines],
        }

    def table(self, table: Table) -> Json:
        *rows, footer = (self.row(table, index) for index in range(len(table.rows) + 1))
        groups = [[self.words(text), span] for text, span in table.groups]
        return {
            "type": "table",
            "caption": self.words(table.caption),
            "columns": [
                self._column(column, [row[index] for row in table.rows])
                for index, column in enumerate(table.columns)
            ],
            "rows": rows,
            "footer": footer,
            "marked": [list(cell) for cell in table.marked],
            "matrix": table.is_matrix,
        } | ({"groups": groups} if groups else {})

    def _column(self, column: Column, cells: list[Cell]) -> Json:
        return {
            "heading": self.words(column.heading),
            "unit": self.unit(column.unit, cells),
            "numeric": any(isinstance(cell, int | float) or _is_bare(cell) for cell in cells),
        }

    def row(self, table: Table, index: int) -> list[str]:
        """The footer is the last row."""
        return [self.cell(cell, table) for cell in table.row(index)]

    def cell(self, cell: Cell, table: Table) -> str:
        if isinstance(cell, int | float):
            if table.decimals is not None and not has_letters(cell):
                return to_decimals(cell, table.decimals)
            return self.number(cell, table.digits or self.sheet.digits)
        if isinstance(cell, str):
            return self.words(cell)
        # A line may break before a sign, but not inside a term.
        return "" if cell is None else self.held(cell, "\N{NO-BREAK SPACE}")

    def figure(self, figure: Figure) -> Json:
        heading: Json = self.plain(figure.heading)
        self._keyed = []
        items = [self._item(item) for item in figure.items]
        keyed, self._keyed = self._keyed, None
        if self.letters:
            key = [heading["key"], *(f"[{at}] is {text}." for at, text in enumerate(keyed, 1))]
            # The page would read values off the drawing, which are for no particular letters.
            heading |= {"veiled": True, "travel": None, "key": " ".join(key).strip()}
        return heading | {"items": self.plain(items) if self.letters else items}

    def _item(self, item: Json) -> Json:
        """Only its texts hold values. Its geometry, which is long, is plain already."""
        if "text" in item:
            return item | {"text": self.label(item["text"])}
        if "texts" in item:
            return item | {"texts": [*map(self.label, item["texts"])]}
        if "traces" not in item:
            return item
        return item | {
            "traces": [
                trace | {"marks": [self._mark(*mark) for mark in trace["marks"]]}
                if "marks" in trace
                else trace
                for trace in item["traces"]
            ]
        }

    def label(self, text: str) -> str:
        words = self.words(text)
        return "" if self.letters and NO_FORM in words else words

    def _mark(self, x: float, y: float, text: str, lean: int, priority: float) -> list[object]:
        return [float(x), float(y), self.label(text), lean, float(priority)]


def stiffness_in(unit: str) -> str:
    """Among letters, all that is left of a unit such as kN·m³/EI is the stiffness."""
    return unit[1:] if unit[1:] in ("EI", "AE", "E", "I", "A") else ""


def _is_bare(cell: Cell) -> bool:
    return isinstance(cell, Value) and not cell.signs and not any(cell.unit)
