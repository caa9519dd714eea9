"""Downward loads on one span, and the simple beam that arches and cables are worked from."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from loadpath.mechanics.loads import LineLoad, PointLoad, SpanLoad, resultant
from loadpath.mechanics.member_forces import MemberForces
from loadpath.mechanics.model import Member, Node
from loadpath.problem.errors import Json
from loadpath.problem.exact import untraced
from loadpath.problem.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Choice,
    Field,
    Option,
    Pair,
    Place,
    Quantity,
    SeriesOrNone,
    is_blank,
)
from loadpath.problem.forms import Given, Group, Rows
from loadpath.problem.positions import at_place
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, MOMENT
from loadpath.working.expression import Expr, Named, Term, expr, signed_sum
from loadpath.working.figure import DOWN, UP, Figure
from loadpath.working.sheet import Sheet, Step
from loadpath.working.values import worked
from loadpath.writeup.figures.line_loads import add_line_loads

# Two places closer than this share of the span are one place.
SAME_PLACE = 1e-7
_MOST_DIMENSIONS = 9

SPAN = Quantity("span", "Span", LENGTH, POSITIVE, symbol="L")
# A row with no type shows every box, or the page would hide what a file gave and then drop it.
_ANY = "any"
_POINT, _SPREAD = {"type": ["point", _ANY]}, {"type": ["uniform", "varying", _ANY]}


class _Intensity(Pair):
    """One box on the page. A file may give [start, end] in its place."""

    def details(self) -> Json:
        return Quantity(self.key, self.label, self.dimension, symbol=self.symbol).details()


class _LoadRow(Group):
    """A row with no `type` is of the type that its keys show."""

    def read(self, raw: object, place: Place) -> Given:
        if isinstance(raw, Mapping) and (is_blank(raw.get("type")) or raw["type"] == _ANY):
            filled = {key for key, value in raw.items() if not is_blank(value)}
            point, spread = filled & {"p", "at"}, filled & {"w", "w_end", "over"}
            if point and spread:
                raise place.inside("type").error("Give a point load and a spread load a row each.")
            if not (point or spread):
                raise place.inside("type").error("Choose the type of load.")
            kind = "point" if point else "varying" if "w_end" in spread else "uniform"
            raw = {**raw, "type": kind}
        return super().read(raw, place)


TYPE = Choice(
    "type",
    "Load",
    options=[
        Option(_ANY, "As filled in"),
        *(Option(name, name.title()) for name in ("point", "uniform", "varying")),
    ],
    default=_ANY,
)
FORCE_SIZE = Quantity("p", "Force", FORCE, symbol="P", when=_POINT)
AT = Quantity("at", "At", LENGTH, NOT_NEGATIVE, symbol="x", when=_POINT)
INTENSITY = _Intensity(
    "w", "Intensity", LINE_LOAD, symbol="w", parts=("Start", "End"), single=True, when=_SPREAD
)
END_INTENSITY = Quantity(
    "w_end", "Intensity at its end", LINE_LOAD, when={"type": ["varying", _ANY]}
)
OVER = Pair("over", "Over", LENGTH, NOT_NEGATIVE, parts=("From", "To"), when=_SPREAD)
LOADS = Rows(
    "loads",
    "Downward loads",
    row=_LoadRow("", "Load", [TYPE, FORCE_SIZE, AT, INTENSITY, OVER, END_INTENSITY]),
    noun="load",
    longest=40,
    help="Distances are level, from the left support. A spread load covers the span by default.",
)
SECTIONS = SeriesOrNone(
    "sections",
    "Sections at",
    LENGTH,
    NOT_NEGATIVE,
    longest=20,
    help="Distances from the left support, such as 5, 10.",
)


class Force(NamedTuple):
    """Downward is positive."""

    p: float
    at: float


class Spread(NamedTuple):
    """Downward, per level length. `w` is the intensity at each end of `over`."""

    w: tuple[float, float]
    over: tuple[float, float]


class Part(NamedTuple):
    """A force, rectangle or triangle of load: its size as written, its sign, and its centroid."""

    size: Expr
    sign: float
    at: float


class SimpleSpan:
    """The equivalent simple beam. `v` and `m` are exact; `left` and `right` are its reactions."""

    def __init__(
        self, span: float, forces: Sequence[Force] = (), spreads: Sequence[Spread] = ()
    ) -> None:
        self.span, self.forces, self.spreads = span, forces, spreads
        self.member = beam = Member("AB", Node("A", 0.0, 0.0), Node("B", span, 0.0))
        # Plain numbers, since many of these beams may be searched.
        loads: list[SpanLoad] = [PointLoad(beam, at, fy=-untraced(p)) for p, at in forces]
        loads += [LineLoad(beam, over, (-untraced(w[0]), -untraced(w[1]))) for w, over in spreads]
        # The size of the loads, whatever their sense, to tell rounding from a result.
        self.size = sum(part.size.value for part in self.parts())
        self.left, self.right = (
            worked(value if abs(value) > 1e-11 * self.size else 0.0)
            for value in (
                sum(resultant(load, (x, 0.0))[2] for load in loads) / arm
                for x, arm in ((span, span), (0.0, -span))
            )
        )
        found = MemberForces(beam, loads, (0.0, untraced(self.left), 0.0), 1e-11 * self.size)
        self.v, self.m = found.v, found.m

    @property
    def stops(self) -> list[float]:
        """The supports, and every place where the load changes."""
        return [0.0, *(piece.end for piece in self.m.pieces)]

    def jumps_at(self, x: float) -> bool:
        """Whether a point load stands at x, inside the span."""
        return 0 < x < self.span and any(p and at == x for p, at in self.forces)

    def parts(self, upto: float | None = None, before: bool = False) -> list[Part]:
        """The loads left of `upto`. A point load just there counts, unless `before`."""
        x = self.span if upto is None else upto
        parts = [
            Part(expr(abs(p)), p, at) for p, at in self.forces if at < x or (at == x and not before)
        ]
        for (first, last), (start, end) in self.spreads:
            if (length := min(end, x) - start) <= 0:
                continue
            last = first + (last - first) * length / (end - start)
            level = min(first, last, key=abs)
            extra, share = (last - level, 2 / 3) if level == first else (first - level, 1 / 3)
            parts.append(Part(expr(abs(level)) * length, level, start + length / 2))
            parts.append(Part(expr(0.5) * abs(extra) * length, extra, start + share * length))
        return [part for part in parts if part.sign]

    def left_of(self, x: float) -> "SimpleSpan":
        """The loads as far as x, for drawing."""
        spreads = [
            Spread(
                (first, first + (last - first) * (min(end, x) - start) / (end - start)),
                (start, min(end, x)),
            )
            for (first, last), (start, end) in self.spreads
            if start < x
        ]
        return SimpleSpan(x, [force for force in self.forces if force.at <= x], spreads)

    def total(self) -> Expr:
        return Named("ΣW", signed_sum((part.sign, part.size) for part in self.parts()))

    def write_reactions(
        self, step: Step, symbols: tuple[str, str] = ("R‹A›", "R‹B›")
    ) -> tuple[Term, Term]:
        """Moments about the right support, then vertical balance."""
        moments = signed_sum(
            (sign, size * (self.span - at)) for size, sign, at in self.parts() if at < self.span
        )
        about_b = Named("ΣW(L − a)", moments) / Term("L", self.span)
        left = step.equation(symbols[0], about_b, FORCE, "Moments about B")
        right = step.equation(symbols[1], self.total() - left, FORCE)
        self.left, self.right = left.value, right.value
        return left, right

    def write_moment(
        self, step: Step, x: float, symbol: str = "M‹0›", reaction: str = "R‹A›"
    ) -> Term:
        moment: Expr = Term(reaction, self.left) * Term("x", x)
        if parts := [part for part in self.parts(x) if part.at < x]:
            moments = signed_sum((sign, size * (x - at)) for size, sign, at in parts)
            moment -= Named("ΣW(x − a)", moments)
        return step.equation(symbol, moment, MOMENT)

    def write_shear(
        self,
        step: Step,
        x: float,
        before: bool = False,
        symbol: str = "V‹0›",
        reaction: str = "R‹A›",
    ) -> Term:
        """Just right of x, or just left if `before`. At a support, just inside the span."""
        shear: Expr = Term(reaction, self.left)
        if parts := self.parts(x, x == self.span or (before and x > 0)):
            shear -= Named("ΣW", signed_sum((part.sign, part.size) for part in parts))
        note = f"Just {'left' if before else 'right'} of the load" if self.jumps_at(x) else ""
        return step.equation(symbol, shear, FORCE, note)

    def add_loads(
        self,
        figure: Figure,
        sheet: Sheet,
        level: float = 0.0,
        height: Callable[[float], float] | None = None,
    ) -> None:
        """Spread loads lie at `level`. Point loads land there too, or on the curve `height`."""
        deck = Member("", Node("A", 0.0, level), Node("B", self.span, level))
        lines = [LineLoad(deck, over, (-w[0], -w[1])) for w, over in self.spreads]
        tiers = add_line_loads(figure, sheet, lines)
        together: dict[float, float] = {}
        for p, at in self.forces:
            together[at] = together.get(at, 0.0) + p
        for at, p in together.items():
            if not p:
                continue
            covered = any(start <= at <= end for _, (start, end) in self.spreads)
            y = height(at) if height else level
            if covered and y < level:
                figure.line([(at, y), (at, level)], "axis")
                y = level
            size = 0.1 + 1.1 * tiers if covered and tiers else 0.9
            text = sheet.show(abs(p), FORCE)
            figure.arrow((at, y), DOWN if p > 0 else UP, text, size, pulls=p < 0)

    def add_dimensions(
        self, figure: Figure, sheet: Sheet, level: float = 0.0, also: Iterable[float] = ()
    ) -> None:
        """A chain below the figure, through the loads and the places in `also`."""
        ends = [0.0, self.span, *also]
        stops = sorted({*ends, *self.stops})
        for low, high in pairwise(stops if len(stops) <= _MOST_DIMENSIONS else sorted(ends)):
            if high - low > SAME_PLACE * self.span:
                text = sheet.show(high - low, LENGTH)
                figure.dimension((low, level), (high, level), "below", text)


def on_span(
    given: Given, declared: Field[object], x: float, span: float, known: Iterable[float] = ()
) -> float:
    """A distance that must lie on the span. Within its rounding of a `known` place, it is there."""
    places = [0.0, span, *known]
    x = at_place(x, places)
    if x > span * (1 + SAME_PLACE):
        length = f"{span:.6g} {given.place.units.label(LENGTH)}"
        raise given.error(declared, f"This is beyond the span, which is {length}.")
    return _among(x, places, span)


def _among(x: float, places: Iterable[float], span: float) -> float:
    """The place from which x differs only by arithmetic, or else x."""
    return next((at for at in places if abs(at - x) <= SAME_PLACE * span), x)


def read_span(given: Given, loads: Rows = LOADS, known: Iterable[float] = ()) -> SimpleSpan:
    """`known` are places, such as a hinge, that a load may stand exactly on."""
    span, marks, places = given[SPAN], list(known), list[float]()
    forces, spreads = [], []

    def placed(row: Given, declared: Field[object], x: float) -> float:
        places.append(_among(on_span(row, declared, x, span, marks), places, span))
        return places[-1]

    for row in given.get(loads) or []:
        if row[TYPE] == "point":
            forces.append(Force(row[FORCE_SIZE], placed(row, AT, row[AT])))
        else:
            start, end = (placed(row, OVER, x) for x in row.get(OVER) or (0, span))
            if end - start <= SAME_PLACE * span:
                raise row.error(OVER, "The load must end to the right of where it starts.")
            first, last = row[INTENSITY]
            if row[TYPE] == "varying" and first == last:
                last = row[END_INTENSITY]
            elif END_INTENSITY in row:
                raise row.error(END_INTENSITY, "The intensity at the end is given twice.")
            spreads.append(Spread((first, last), (start, end)))
    return SimpleSpan(span, forces, spreads)


def read_sections(given: Given, beam: SimpleSpan, known: Iterable[float] = ()) -> list[float]:
    places = [*beam.stops, *known]
    return [on_span(given, SECTIONS, x, beam.span, places) for x in given.get(SECTIONS) or []]
