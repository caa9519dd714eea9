"""The virtual work of one system of forces on another: its value, and its working."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from loadpath.mechanics.member_forces import Action, Piece
from loadpath.mechanics.polynomials import Polynomial, added, multiplied, shifted
from loadpath.mechanics.response import Response
from loadpath.methods.energy.work_terms import (
    Bar,
    FreeBend,
    FreeStretch,
    Segment,
    Spring,
    SupportMovement,
    work_terms,
)
from loadpath.methods.irregular import rigidity_function
from loadpath.problem.units import FORCE, LENGTH, MOMENT, NUMBER, RIGIDITY, Dimension
from loadpath.working.expression import (
    Expr,
    Named,
    Term,
    Verbatim,
    addends_of,
    linear,
    settled_sum,
    signed_sum,
    total,
)
from loadpath.working.prose import counted, listed
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked
from loadpath.writeup.equations import piece_function
from loadpath.writeup.scales import DisplacementScale

_MOST_OPEN_SEGMENTS = 6
_MOST_WRITTEN_SEGMENTS = 60
_STRAINS: dict[Action, tuple[str, str]] = {
    "m": ("Bending", "EI"),
    "v": ("Shear strain", "GA‹s›"),
    "n": ("Axial strain", "AE"),
}


class Notation(NamedTuple):
    """Each gives the symbol, in its system, of M, V, N or a reaction R.

    With a `variable`, the virtual forces are the real ones' rates of change with it.
    """

    real: Callable[[str], str] = str.upper
    virtual: Callable[[str], str] = str.lower
    variable: Term | None = None
    # False where the real system is a unit load too, whose forces have no unit.
    has_units: bool = True


UNIT_LOAD = Notation()


class _Function(NamedTuple):
    symbol: str
    result: Expr
    unit: Dimension = NUMBER
    note: str = ""


def work_product(real: Response, virtual: Response) -> float:
    """The real system's movement along the virtual system's loads."""
    return settled_sum([term.value for term in work_terms(real, virtual, written=False)])


def write_work_product(
    step: Step,
    symbol: str,
    real: Response,
    virtual: Response,
    scale: DisplacementScale,
    dimension: Dimension = LENGTH,
    notation: Notation = UNIT_LOAD,
) -> float:
    """Write out `work_product`, whose `dimension` is NUMBER for a rotation."""
    writer = _Writer(step, scale, scale.unit(dimension, step.sheet.units), notation)
    terms = list(work_terms(real, virtual))
    if rigid := [name for name, forces in real.members.items() if forces.member.is_rigid]:
        step.say(
            f"A rigid member ({listed(rigid, most=6)}) does not bend, so its moment adds nothing."
        )
    for action in _STRAINS:
        writer.segments([t for t in terms if isinstance(t, Segment) and t.action == action])
    writer.bars([term for term in terms if isinstance(term, Bar)])
    writer.others([term for term in terms if not isinstance(term, Segment | Bar)])
    if len(writer.parts) > 1:
        step.heading("Sum")
    return step.equation(symbol, Named("ΣW", total(writer.parts)), writer.unit).value


class _Writer:
    def __init__(self, step: Step, scale: DisplacementScale, unit: str, notation: Notation) -> None:
        self.step, self.scale, self.unit, self.notation = step, scale, unit, notation
        self.parts: list[float] = []

    def part(self, step: Step, expression: Expr, note: str = "") -> None:
        symbol = f"W‹{len(self.parts) + 1}›"
        self.parts.append(step.equation(symbol, expression, self.unit, note).value)

    def divided(self, top: Expr, symbol: str, rigidity: float) -> Expr:
        """A stiffness that was left out stays in the unit."""
        if not self.scale.over:
            return top / Term(symbol, rigidity)
        return top if rigidity == 1 else top / rigidity

    def segments(self, segments: Sequence[Segment]) -> None:
        if not segments:
            return
        step, sheet, action = self.step, self.step.sheet, segments[0].action
        working = [segment for segment in segments if segment.real and segment.virtual]
        real, virtual = self.symbols(action.upper())
        either = " or ".join(dict.fromkeys((real, virtual)))
        if not working:
            step.say(f"{_STRAINS[action][0]} adds nothing, since {either} is zero everywhere.")
            return
        closing = f"Elsewhere {either} is zero, which adds nothing." * (
            len(working) < len(segments)
        )
        shown = [(each, self.functions(each)) for each in working[:_MOST_WRITTEN_SEGMENTS]]
        self.portions(shown)
        for index, (segment, functions) in enumerate(shown):
            low, high = segment.limits
            title = f"{segment.member.name}, {sheet.show(low)} to {sheet.show(high, LENGTH)}"
            shut = index >= (2 if len(working) > _MOST_OPEN_SEGMENTS else len(working))
            self.segment(step.fold(title, shut), segment, functions)
        if rest := [segment.value for segment in working[_MOST_WRITTEN_SEGMENTS:]]:
            self.part(step, Term("", settled_sum(rest)), counted(len(rest), "more segment"))
        if closing:
            step.say(closing)

    def symbols(self, force: str) -> tuple[str, str]:
        return self.notation.real(force), self.notation.virtual(force)

    def functions(self, segment: Segment) -> list[_Function]:
        """The real force and the virtual one, as they are written."""
        variable, sheet = self.notation.variable, self.step.sheet
        real, virtual = self.symbols(segment.action.upper())
        unit = NUMBER if not self.notation.has_units else MOMENT if segment.action == "m" else FORCE
        force, rate = (self.written(segment, part) for part in (segment.real, segment.virtual))
        if not variable:
            return [_Function(real, force, unit), _Function(virtual, rate)][: 1 + (virtual != real)]
        rest = self.written(segment, added(segment.real, segment.virtual, -variable.value))
        return [
            _Function(real, _in_terms_of(rest, rate, variable), unit),
            _Function(virtual.strip("()"), rate),
            _Function(real, force, unit, f"with {variable.symbol} = {sheet.show(variable.value)}"),
        ]

    def written(self, segment: Segment, polynomial: Polynomial) -> Expr:
        low, high = segment.limits
        piece = Piece(low, high, shifted([*map(worked, polynomial)], low))
        return piece_function(piece, self.step.sheet.digits)

    def portions(self, shown: list[tuple[Segment, list[_Function]]]) -> None:
        show, over = self.step.sheet.show, self.scale.over
        (first, functions), *_ = shown
        caption, rigidity = _STRAINS[first.action]
        unit = f"× {over}" if over else RIGIDITY if first.action == "m" else FORCE
        columns = [Column("Portion"), Column("Origin"), Column("Limits", LENGTH)]
        columns += [Column(f"{f.symbol} {f.note}".strip(), f.unit) for f in functions]
        rows: list[list[Cell]] = [
            [
                segment.member.name,
                segment.member.ends[segment.origin].name,
                "–".join(map(show, segment.limits)),
                *(function.result for function in functions),
                rigidity_function(segment.member.ei, segment.taper, *segment.limits)
                if segment.taper
                else segment.rigidity,
            ]
            for segment, functions in shown
        ]
        self.step.table(Table(caption, [*columns, Column(rigidity, unit, "given")], rows))

    def segment(self, step: Step, segment: Segment, functions: list[_Function]) -> None:
        (low, high), (real, virtual) = segment.limits, self.symbols(segment.action.upper())
        with step.aside():
            for function in functions:
                step.function(*function)
        product = [*map(worked, _product(segment.real, segment.virtual))]
        step.function(f"{virtual} {real}", self.written(segment, product))
        if segment.taper:
            whole = Named(f"∫ {virtual} {real} dx/EI", Term("", worked(segment.value)))
            self.part(step, whole, "EI varies, so this is integrated numerically")
            return
        area = Named(f"∫ {virtual} {real} dx", _between(product, low, high))
        self.part(step, self.divided(area, _STRAINS[segment.action][1], segment.rigidity))

    def bars(self, bars: Sequence[Bar]) -> None:
        (real, virtual), variable = self.symbols("N"), self.notation.variable
        # A truss's table has a row for every bar, as it does by hand.
        working = [bar for bar in bars if bar.value]
        if bars and not working:
            self.step.say(f"Axial strain adds nothing, since {virtual} {real} is zero everywhere.")
        if not working:
            return
        bars = [bar for bar in bars if bar.value or bar.member.is_bar]
        alike, over = len({bar.rigidity for bar in bars}) == 1, self.scale.over
        product = f"{virtual} {real} L"
        columns = [Column("Member"), Column("L", LENGTH, "given")]
        columns += [] if alike else [Column("AE", f"× {over}" if over else FORCE, "given")]
        columns += [
            Column(virtual.strip("()")),
            Column(real, FORCE if self.notation.has_units else NUMBER),
        ]
        columns += [Column(product) if alike else Column(f"{product}/AE", self.unit)]
        values = [bar.value * (bar.rigidity if alike else 1) for bar in bars]
        rows: list[list[Cell]] = []
        for bar, value in zip(bars, values, strict=True):
            row: list[Cell] = [bar.member.name, bar.member.length]
            row += [] if alike else [bar.rigidity]
            rows.append([*row, bar.virtual, bar.real, value])
        caption = "Axial strain (tension positive)"
        if variable:
            heads = [Column("Member"), Column(real, FORCE), Column(virtual.strip("()"))]
            forces: list[list[Cell]] = [
                [bar.member.name, _bar_force(bar, variable), bar.virtual] for bar in bars
            ]
            self.step.table(Table(caption, heads, forces))
            caption = f"With {variable.symbol} = {self.step.sheet.show(variable.value)}"
        whole = worked(settled_sum(values))
        footer: list[Cell] = ["Σ", *[None] * (len(columns) - 2), whole]
        self.step.table(Table(caption, columns, rows, footer))
        if alike:
            self.part(self.step, self.divided(Term(f"Σ {product}", whole), "AE", bars[0].rigidity))
        else:
            self.part(self.step, Term(f"Σ {product}/AE", whole))

    def others(self, terms: Sequence[Spring | FreeStretch | FreeBend | SupportMovement]) -> None:
        if terms:
            causes = listed(dict.fromkeys(map(_cause, terms)))
            self.step.heading(causes.capitalize())
        virtual = self.symbols("R")[1]
        for term in terms:
            if isinstance(term, Spring):
                force, rate = self.symbols(term.symbol)
                work = Term(rate, worked(term.virtual)) * Term(force, worked(term.real))
                self.part(self.step, work / Term("k", term.stiffness), f"spring at {term.node}")
            elif isinstance(term, FreeBend):
                self.bend(term)
            elif isinstance(term, SupportMovement):
                way = ("moves along x", "moves along y", "turns")[term.axis]
                work = Term(virtual, worked(term.virtual)) * Term("s", term.movement)
                self.part(self.step, -work, f"support {term.node} {way}")
            else:
                load, pull = term.load, Term(self.symbols("N")[1], worked(term.virtual))
                member, alpha = load.member, load.member.properties.expansion
                if load.temperature and alpha:
                    work = pull * Term("α", alpha) * Term("ΔT", load.temperature)
                    note = f"temperature of {member.name}"
                    self.part(self.step, work * Term("L", member.length), note)
                else:
                    note = f"misfit of {member.name}"
                    self.part(self.step, pull * Term("ΔL", load.elongation), note)

    def bend(self, term: FreeBend) -> None:
        member = term.load.member
        given, area = member.properties, Term(f"∫ {self.symbols('M')[1]} dx", worked(term.virtual))
        heat = Term("α", given.expansion or 0.0) * Term("ΔT", term.load.difference)
        note = (
            f"temperature difference in {member.name}: the warmer face is the outside of the bend"
        )
        self.part(self.step, -(heat / Term("h", given.depth or 0.0) * area), note)


def _cause(term: Spring | FreeStretch | FreeBend | SupportMovement) -> str:
    if isinstance(term, FreeBend):
        return "temperature"
    if isinstance(term, FreeStretch):
        return "misfit" if term.load.temperature is None else "temperature"
    return "springs" if isinstance(term, Spring) else "support movement"


def _product(first: Polynomial, second: Polynomial) -> Polynomial:
    """Coefficients that cancel are exactly zero."""
    sizes = multiplied([abs(c) for c in first], [abs(c) for c in second])
    pairs = zip(multiplied(first, second), sizes, strict=True)
    return [c if abs(c) > 1e-11 * size else 0.0 for c, size in pairs]


def _between(polynomial: Polynomial, low: float, high: float) -> Expr:
    """The definite integral, term by term."""
    addends = []
    for power, coefficient in enumerate(polynomial, 1):
        top, bottom = (Term("", x) ** power if power > 1 else Term("", x) for x in (high, low))
        term = abs(coefficient) * (top - bottom if low else top)
        addends.append((coefficient, term / power if power > 1 else term))
    return signed_sum(addends)


def _bar_force(bar: Bar, variable: Term) -> Expr:
    rest = settled_sum([bar.real, -bar.virtual * variable.value])
    return linear([(rest, None), (bar.virtual, Verbatim(variable.symbol))])


def _in_terms_of(rest: Expr, rate: Expr, variable: Term) -> Expr:
    """rest + (rate) P, without the brackets and signs that a person would leave out."""
    symbol, [(sign, size), *more] = Verbatim(variable.symbol), addends_of(rate)
    if more:
        sign, size = 1, rate
    term = symbol if isinstance(size, Term) and math.isclose(size.value, 1) else size * symbol
    is_zero = isinstance(rest, Term) and not rest.value
    return signed_sum([*([] if is_zero else addends_of(rest)), (sign, term)])
