"""The sheet that a calculator writes on: its answer, steps, figures, checks and warnings."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from loadpath.problem.common import FORMAT
from loadpath.problem.errors import Json
from loadpath.problem.fields import Field, Measured, Quantity, is_blank
from loadpath.problem.forms import Given
from loadpath.problem.units import NUMBER, SI, Dimension, UnitSystem
from loadpath.working.blocks import Coefficient, Function, Heading, Line, Sentence, Statement
from loadpath.working.expression import Expr, Term, Verbatim, expr
from loadpath.working.figure import Figure
from loadpath.working.lettering import Lettering, Premise
from loadpath.working.prose import listed
from loadpath.working.provenance import CodeValue, Source, Words
from loadpath.working.results import Result
from loadpath.working.tables import Table
from loadpath.working.typed_units import in_typed_units
from loadpath.working.values import Role, Signs, Unit, Value, Verdict, is_worked, worked

# What a sentence can hold. It has a slot there: the thing's place in `Sheet.held`, between two
# of these marks, which no user's text can contain.
Held = Value | Verdict | Expr
SLOT = "\0"

_CODE_TABLE_DIGITS = 4
_UNSOUND = {
    "message": "Do not rely on these numbers: they fail a check at the end of the working. "
    "Look for a length, stiffness or load that is far larger or smaller than the rest.",
    "field": "",
}


class Detail(NamedTuple):
    group: str
    label: str
    write: Callable[["Step"], None]


@dataclass
class Aside:
    blocks: range
    gives: str
    extra: bool = True


class Sheet:
    def __init__(self, kind: str, title: str, units: UnitSystem, digits: int) -> None:
        self.kind = kind
        self.problem: Json = {}
        self.title = title
        self.units = units
        self.digits = digits
        # "clockwise" or "anticlockwise", if the student has chosen a sense for end moments.
        self.end_moments = ""
        self.answer = ""
        # What a sentence must say before any answer, such as the load combination.
        self.premise = ""
        self.results: Json = {}
        # The paths of the results that the question asks for.
        self.asked: list[str] = []
        # Names for the results whose unit or sense depends on the problem.
        self.askable: list[Callable[[], Iterable[Result]]] = []
        # A question may be answered though a field is empty, and the whole cannot be worked.
        self.is_whole = self.is_answered = False
        self.sketch: Figure | None = None
        self.figures: list[Figure] = []
        # What was last drawn and its items, in case the next figure needs the same.
        self.last_drawn: tuple[object, list[Json]] = (None, [])
        self.unverified: list[str] = []
        # Working that is written only when the student asks for it: the free body of a member.
        self.details: dict[str, Detail] = {}
        # Which methods fit; also worked out only when the page asks.
        self.advice: Callable[[], Json] = dict
        self.letters: Lettering | None = None
        # For a problem in letters: what its working rests on, and how large it is.
        self.premises: list[Callable[[], Iterable[Premise]]] = []
        self.member_count = 0
        # True if the method only comes near the exact answer.
        self.converges = False
        self.held: list[Held] = []
        self.unit_load: Dimension | None = None
        self.offers: list[Json] = []
        self.steps: list[Step] = []
        self.checks: list[Json] = []
        self.warnings: list[Json] = []

    def scratch(self, title: str = "") -> "Sheet":
        """For working that is not shown. Its sentences may be copied to this sheet."""
        other = Sheet(self.kind, title, self.units, self.digits)
        other.held, other.letters = self.held, self.letters
        return other

    def show(
        self,
        number: float,
        unit: Unit = NUMBER,
        name: str = "",
        signs: Signs | None = None,
        digits: int = 0,
    ) -> str:
        """A value's slot in a sentence, title or label. With a `name`, it is a result there."""
        unit = self.per_unit_load(unit)
        if name:
            return self.hold(Value(worked(_finite(number)), unit, "result", name, signs, digits))
        role: Role = "intermediate" if is_worked(number) else "given"
        return self.hold(Value(_finite(number), unit, role, "", signs, digits))

    @contextmanager
    def under_unit_load(self, dimension: Dimension) -> Iterator[None]:
        """The forces that are written inside are those of a load of 1, which has no unit."""
        self.unit_load = dimension
        yield
        self.unit_load = None

    def per_unit_load(self, unit: Unit) -> Unit:
        if not self.unit_load or isinstance(unit, str) or not unit.force:
            return unit
        return unit._replace(force=0, length=unit.length - self.unit_load.length)

    def hold(self, thing: Held) -> str:
        self.held.append(thing)
        return f"{SLOT}{len(self.held) - 1}{SLOT}"

    def free_letter(self, *choices: str) -> str:
        """For a variable: the first that is no letter of the problem."""
        taken = self.letters.values if self.letters else ()
        return next((choice for choice in choices if choice not in taken), choices[-1])

    def verdict(self, words: str) -> str:
        return self.hold(Verdict(words)) if words else ""

    def phrase(self, words: str | Sequence[str | Held]) -> str:
        pieces = [words] if isinstance(words, str) else words
        return "".join(piece if isinstance(piece, str) else self.hold(piece) for piece in pieces)

    def repeat(self, text: str) -> str:
        """The same words, in which the results are said again and not found."""
        return self.phrase(
            [
                piece._replace(role="intermediate")
                if isinstance(piece, Value) and piece.name
                else piece
                for piece in self.pieces(text)
            ]
        )

    def pieces(self, text: str) -> list[str | Held]:
        """The words of a text, and between them the things that it holds."""
        split = text.split(SLOT)
        return [self.held[int(piece)] if at % 2 else piece for at, piece in enumerate(split)]

    def step(
        self, title: str, clause: str = "", *, gives: str = "", needs: str = "", extra: bool = False
    ) -> "Step":
        """`gives` and `needs` are result paths, with spaces between, where no number traces them.

        An `extra` step is no part of the method's own working, and is shown only if it is wanted.
        """
        self.steps.append(step := Step(self, title, clause))
        step.gives, step.needs, step.extra = gives, needs, extra
        return step

    def check(self, label: str, passed: bool, detail: str) -> None:
        self.checks.append({"label": label, "passed": passed, "detail": detail})

    def verify(self, label: str, passed: bool, detail: str) -> None:
        """A check of our own arithmetic. The checks come last, so a failure is also said first."""
        self.check(label, passed, detail)
        if not passed and _UNSOUND not in self.warnings:
            self.warnings.insert(0, dict(_UNSOUND))

    def warn(self, message: str, field: str = "") -> None:
        self.warnings.append({"message": message, "field": field})

    def warn_unused(self, given: Given, fields: Iterable[Field[Any]], reason: str) -> None:
        """Names those of the fields that hold anything but their default."""
        typed = [field for field in fields if _is_typed(given, field)]
        if typed:
            names = listed(f"“{field.label}”" for field in typed)
            verb = "is" if len(typed) == 1 else "are"
            self.warn(f"{names} {verb} not used, because {reason}.", given.path(typed[0]))

    def offer(self, label: str, problem: Json, change: Json | None = None) -> None:
        """A button that opens another problem, in this sheet's units, or makes a `change` here."""
        heading = {"format": FORMAT, "kind": problem["kind"], "units": self.units.name}
        if self.problem.get("title"):
            heading["title"] = self.title
        offer = {"label": label, "problem": heading | problem | (change or {})}
        self.offers.append(offer | ({"change": change} if change else {}))

    def detail(self, name: str) -> "Step":
        detail = self.details[name]
        detail.write(step := Step(self, detail.label))
        return step

    def all_warnings(self) -> list[Json]:
        if not self.unverified:
            return self.warnings
        names = ", ".join(dict.fromkeys(self.unverified))
        message = f"Unverified: {names}. Check against your handout, and override if it differs."
        return [*self.warnings, {"message": message, "field": ""}]


def _finite(number: float) -> float:
    if not math.isfinite(number):
        raise OverflowError(number)
    return number


def _is_typed(given: Given, field: Field[Any]) -> bool:
    value = given.get(field)
    held = value.values if isinstance(value, Given) else value
    usual: tuple[object, ...] = (None, [], {}, field.default, [field.default])
    return held not in usual and not is_blank(given.raw.get(field.key))


class Step:
    """A numbered step, or a fold inside one."""

    def __init__(self, sheet: Sheet, title: str, clause: str = "", shut: bool = False) -> None:
        self.sheet = sheet
        self.title = title
        self.clause = clause
        self.shut = shut
        # False where it holds answers that nobody finds by hand, which practice leaves out.
        self.by_hand = True
        self.gives = self.needs = ""
        self.extra = False
        # True if every question needs it.
        self.always = False
        self.asides: list[Aside] = []
        # What the list of steps says under its title, if not the results that it leads to.
        self.outcome = ""
        self.blocks: list[Block] = []

    def flat(self) -> Iterator["Block"]:
        """Every block, each followed by those inside it."""
        for block in self.blocks:
            yield block
            if isinstance(block, Step):
                yield from block.flat()
            elif isinstance(block, Coefficient):
                yield from block.lines

    @contextmanager
    def aside(self, gives: str = "") -> Iterator[None]:
        """What is written inside is extra, unless the question asks for something that it gives."""
        start = len(self.blocks)
        yield
        self.asides.append(Aside(range(start, len(self.blocks)), gives))

    def say(self, text: str) -> None:
        self.blocks.append(Sentence(text))

    def table(self, table: Table) -> None:
        if self.sheet.unit_load:
            per = self.sheet.per_unit_load
            table = replace(table, columns=[c._replace(unit=per(c.unit)) for c in table.columns])
        self.blocks.append(table)

    def figure(self, figure: Figure) -> None:
        self.blocks.append(figure)

    def equation(
        self,
        symbol: str,
        expression: Expr,
        unit: Unit = NUMBER,
        note: str = "",
        times: Verbatim | None = None,
    ) -> Term:
        """Write symbol = formula = numbers = value. `times` is a variable left in the result."""
        typed, unit = in_typed_units(expression), self.sheet.per_unit_load(unit)
        self.blocks.append(Line(_result(symbol, expression, unit), expression, note, times, typed))
        return Term(symbol, expression.value)

    def given(self, symbol: str, expression: Expr, unit: Unit = NUMBER, note: str = "") -> Term:
        """As `equation`, but one number of the problem, written down as it came, is no result."""
        is_data = isinstance(expression, Term) and not is_worked(expression.value)
        typed = in_typed_units(expression)
        value = _result(symbol, expression, unit, "given" if is_data else "result")
        self.blocks.append(Line(value, expression, note, typed=typed))
        return Term(symbol, value.number)

    def statement(
        self, label: str, left: Expr, right: Expr | float = 0, unit: Unit = NUMBER
    ) -> None:
        """An equation to solve or check: `label: left = right`, with any `Unknown` left in."""
        self.blocks.append(Statement(label, left, expr(right), self.sheet.per_unit_load(unit)))

    def function(
        self,
        symbol: str,
        result: Expr,
        unit: Unit = NUMBER,
        note: str = "",
        formula: Expr | None = None,
    ) -> None:
        """A result that is not one number, such as M(x); see `series`."""
        self.blocks.append(Function(symbol, result, unit, note, formula))

    def heading(self, text: str) -> None:
        self.blocks.append(Heading(text))

    def fold(self, title: str, shut: bool = True) -> "Step":
        """A part that opens on a tap, for working that repeats. If not `shut`, it starts open."""
        self.blocks.append(inner := Step(self.sheet, title, shut=shut))
        return inner

    def in_si(self, term: Term, dimension: Dimension) -> Term:
        """A value for a code formula or table, which knows only kN and m."""
        size = self.sheet.units.size(dimension)
        return (
            term
            if size == 1
            else self.equation(term.symbol, Term("", term.value) * size, SI.label(dimension))
        )

    def coefficient(
        self, declared: Quantity, overrides: Given, look_up: Callable[[], CodeValue], unit: str = ""
    ) -> Term:
        """The student's value if there is one; otherwise the code's, with its table and source."""
        path = overrides.path(declared)
        if (own := overrides.get(declared)) is not None:
            return self.own_value(declared, own, path, unit)
        return self.code_value(declared, look_up(), path, unit)

    def own_value(
        self, declared: Measured[object], value: float, path: str, unit: str = ""
    ) -> Term:
        own = Term("", value)
        self.cite(
            declared, path, None, lines=[Line(_result(declared.symbol, own, unit, "given"), own)]
        )
        return Term(declared.symbol, own.value)

    def code_value(self, declared: Quantity, found: CodeValue, path: str, unit: str = "") -> Term:
        """A constant of the code is data. What is read from a table, or worked out, is a result."""
        written = [(*line, "") for line in found.lead] + [(declared.symbol, found.expression, unit)]
        constant = not found.table and all(isinstance(line[1], Term) for line in written)
        lines = [
            Line(_result(*line, "code" if constant else "result"), line[1]) for line in written
        ]
        self.cite(declared, path, found.source, found.reading, found.table, lines)
        return Term(declared.symbol, found.expression.value)

    def cite(
        self,
        declared: Measured[object],
        path: str,
        source: Source | None,
        reading: Words = "",
        table: Table | None = None,
        lines: list[Line] | None = None,
    ) -> None:
        """Say where a coefficient came from. With no source, it is the student's own."""
        if source and source.status == "unverified":
            self.sheet.unverified.append(declared.symbol)
        phrase = self.sheet.phrase(reading)
        table = table and replace(table, digits=_CODE_TABLE_DIGITS)
        self.blocks.append(Coefficient(declared.label, path, source, phrase, table, lines or []))


Block = Sentence | Heading | Line | Function | Statement | Coefficient | Table | Figure | Step


def _result(symbol: str, expression: Expr, unit: Unit, role: Role = "result") -> Value:
    """From here on, whatever uses the expression's value is known to use this line."""
    expression.value = worked(_finite(expression.value))
    return Value(expression.value, unit, role, symbol)
