"""The virtual work of one system of forces on another: its value, and its working."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from loadpath.mechanics.member_forces import Action, Piece
from loadpath.mechanics.polynomials import Polynomial, added, multiplied, shifted
from loadpath.mechanics.response import Response
from loadpath.methods.energy.work_terms import (
    Bar,
    FreeStretch,
    Segment,
    Spring,
    SupportMovement,
    work_terms,
)
from loadpath.problem.units import FORCE, LENGTH, MOMENT, Dimension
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


UNIT_LOAD = Notation()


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
        step.heading(_STRAINS[action][0])
        working = [segment for segment in segments if segment.real and segment.virtual]
        if len(working) < len(segments):
            real, virtual = self.symbols(action.upper())
            idle = "Elsewhere" if working else "Everywhere"
            closing = (
                f"{idle} {' or '.join(dict.fromkeys((real, virtual)))} is zero, which adds nothing."
            )
        else:
            closing = ""
        for index, segment in enumerate(working[:_MOST_WRITTEN_SEGMENTS]):
            member, (low, high) = segment.member, segment.limits
            title = (
                f"{member.name}: x from {member.ends[segment.origin].name}, "
                f"{sheet.show(low)} to {sheet.show(high, LENGTH)}"
            )
            shut = index >= (2 if len(working) > _MOST_OPEN_SEGMENTS else len(working))
            self.segment(step.fold(title, shut), segment)
        if rest := [segment.value for segment in working[_MOST_WRITTEN_SEGMENTS:]]:
            self.part(step, Term("", settled_sum(rest)), counted(len(rest), "more segment"))
        if closing:
            step.say(closing)

    def symbols(self, force: str) -> tuple[str, str]:
        return self.notation.real(force), self.notation.virtual(force)

    def segment(self, step: Step, segment: Segment) -> None:
        (low, high), variable = segment.limits, self.notation.variable
        real, virtual = self.symbols(segment.action.upper())
        unit = MOMENT if segment.action == "m" else FORCE

        def written(polynomial: Polynomial) -> Expr:
            return piece_function(Piece(low, high, shifted(polynomial, low)), step.sheet.digits)

        if variable:
            rest = written(added(segment.real, segment.virtual, -variable.value))
            step.function(real, _in_terms_of(rest, written(segment.virtual), variable), unit)
            step.function(virtual.strip("()"), written(segment.virtual))
            setting = f"with {variable.symbol} = {step.sheet.show(variable.value)}"
            step.function(real, written(segment.real), unit, setting)
        else:
            step.function(real, written(segment.real), unit)
            if virtual != real:
                step.function(virtual, written(segment.virtual))
        product = [*map(worked, _product(segment.real, segment.virtual))]
        step.function(f"{virtual} {real}", written(product))
        area = Named(f"∫ {virtual} {real} dx", _between(product, low, high))
        self.part(step, self.divided(area, _STRAINS[segment.action][1], segment.rigidity))

    def bars(self, bars: Sequence[Bar]) -> None:
        if not bars:
            return
        (real, virtual), variable = self.symbols("N"), self.notation.variable
        alike, over = len({bar.rigidity for bar in bars}) == 1, self.scale.over
        product = f"{virtual} {real} L"
        columns = [Column("Member"), Column("L", LENGTH, "given")]
        columns += [] if alike else [Column("AE", f"× {over}" if over else FORCE, "given")]
        columns += [Column(virtual.strip("()")), Column(real, FORCE)]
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

    def others(self, terms: Sequence[Spring | FreeStretch | SupportMovement]) -> None:
        if terms:
            causes = listed(dict.fromkeys(map(_cause, terms)))
            self.step.heading(causes.capitalize())
        real, virtual = self.symbols("R")
        for term in terms:
            if isinstance(term, Spring):
                work = Term(virtual, worked(term.virtual)) * Term(real, worked(term.real))
                self.part(self.step, work / Term("k", term.stiffness), f"spring at {term.node}")
            elif isinstance(term, SupportMovement):
                way = ("moves along x", "moves along y", "turns")[term.axis]
                work = Term(virtual, worked(term.virtual)) * Term("s", term.movement)
                self.part(self.step, -work, f"support {term.node} {way}")
            else:
                load, force = term.load, Term(self.symbols("N")[1], worked(term.virtual))
                member, alpha = load.member, load.member.properties.expansion
                if load.temperature and alpha:
                    work = force * Term("α", alpha) * Term("ΔT", load.temperature)
                    note = f"temperature of {member.name}"
                    self.part(self.step, work * Term("L", member.length), note)
                else:
                    note = f"misfit of {member.name}"
                    self.part(self.step, force * Term("ΔL", load.elongation), note)


def _cause(term: Spring | FreeStretch | SupportMovement) -> str:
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
