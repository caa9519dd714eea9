"""The M/EI diagram as standard shapes, each with its area and centroid."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.polynomials import shifted
from loadpath.methods.curvature.beam import Beam, mirrored
from loadpath.methods.curvature.conditions import COUPLE, SLOPE, unit_of
from loadpath.problem.units import LENGTH
from loadpath.working.expression import Expr, Named, Term, signed_sum, total
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked

# The area as a share of bh, the centroid as a share of b from the tall end, and both in words.
_KINDS = {
    "Rectangle": (1, 1 / 2, "bh, at b/2"),
    "Triangle": (1 / 2, 1 / 3, "bh/2, at b/3 from its tall end"),
    "Spandrel": (1 / 3, 1 / 4, "bh/3, at b/4 from its tall end"),
    "Cubic spandrel": (1 / 4, 1 / 5, "bh/4, at b/5 from its tall end"),
    "Half parabola": (2 / 3, 3 / 8, "2bh/3, at 3b/8 from its tall end"),
    "Parabola": (2 / 3, 1 / 2, "2bh/3, at b/2, where h is its rise above the chord"),
    "Cubic": (2 / 3, 7 / 15, "2bh/3, at 7b/15 from its fuller end, where h is its rise at b/2"),
    "Quartic": (24 / 35, 4 / 9, "24bh/35, at 4b/9 from its fuller end, where h is its rise at b/2"),
}


class Shape(NamedTuple):
    """It stands on the length between `tall` and `low`."""

    kind: str
    tall: float
    low: float
    height: float

    @property
    def area(self) -> float:
        return worked(_KINDS[self.kind][0] * abs(self.low - self.tall) * self.height)

    @property
    def centroid(self) -> float:
        return self.tall + _KINDS[self.kind][1] * (self.low - self.tall)


def cut(curve: Curve, at: float) -> Curve:
    pieces = []
    for piece in curve.pieces:
        start, end, polynomial = piece
        if start < at < end:
            pieces.append(Piece(start, at, polynomial))
            piece = Piece(at, end, shifted(polynomial, at - start))
        pieces.append(piece)
    return Curve(pieces, curve.noise)


def shapes(curve: Curve, first: float, second: float) -> list[Shape]:
    """Those between two places, given in either order."""
    low, high = sorted((first, second))
    pieces = cut(cut(curve, low), high).pieces
    return [
        shape
        for piece in pieces
        if low <= piece.start < high
        for shape in _shapes(piece, curve.noise)
        if abs(shape.height) > curve.noise
    ]


def _shapes(piece: Piece, noise: float) -> Iterator[Shape]:
    start, end, polynomial = piece
    base = end - start
    # Each term's value across the whole base, measured from the left end and from the right.
    left, right = (
        [c * base**n for n, c in enumerate([*terms, 0.0, 0.0, 0.0, 0.0, 0.0][:5])]
        for terms in (polynomial, mirrored(polynomial, base))
    )
    noise = max(noise, 1e-11 * max(map(abs, left)))
    left, right = ([c if abs(c) > noise else 0.0 for c in terms] for terms in (left, right))
    for (level, rise, square, cube, fourth), near, far in ((left, start, end), (right, end, start)):
        if not rise and not fourth and bool(square) != bool(cube):
            if square and abs(level + square) <= noise:
                yield Shape("Half parabola", near, far, level)
                return
            if not level:
                yield Shape("Spandrel" if square else "Cubic spandrel", far, near, square + cube)
                return
    first, last = left[0], right[0]
    common = min(first, last, key=abs) if first * last > 0 else 0.0
    yield Shape("Rectangle", start, end, common)
    for height, tall, low in ((first - common, start, end), (last - common, end, start)):
        if abs(height) > noise:
            yield Shape("Triangle", tall, low, height)
    # Above the chord is a simple span's diagram: for a uniform, triangular and parabolic load.
    square, cube, fourth, tall, low = (*left[2:], end, start)
    if abs(right[2]) < abs(square):
        square, cube, fourth, tall, low = (*right[2:], start, end)
    yield Shape("Parabola", start, end, -square / 4)
    yield Shape("Cubic", tall, low, -3 * cube / 8)
    yield Shape("Quartic", tall, low, -7 * fourth / 16)


def area_sum(parts: Iterable[Shape]) -> Expr:
    return Named("ΣA", total(shape.area for shape in parts))


def moment_terms(parts: Iterable[Shape], about: float) -> list[tuple[float, Expr]]:
    return [(s.area, Term("", abs(s.area)) * abs(about - s.centroid)) for s in parts]


def moment_sum(parts: Iterable[Shape], about: float) -> Expr:
    return Named("ΣAd", signed_sum(moment_terms(parts, about)))


def write_shapes(step: Step, beam: Beam, parts: Sequence[Shape], caption: str) -> None:
    show = beam.sheet.show
    spans = [sorted((shape.tall, shape.low)) for shape in parts]
    rows: list[list[Cell]] = [
        [
            " to ".join(map(show, span)) * (span != before),
            shape.kind,
            shape.height,
            shape.area,
            shape.centroid,
        ]
        for shape, (before, span) in zip(parts, pairwise([[], *spans]), strict=True)
    ]
    columns = [
        Column("x", LENGTH),
        Column("Shape"),
        Column("h", unit_of(beam, COUPLE)),
        Column("A", unit_of(beam, SLOPE)),
        Column("x‹c›", LENGTH),
    ]
    if rows:
        step.table(Table(f"{caption} (h and A over EI)", columns, rows))


def write_formulas(step: Step, parts: Sequence[Shape]) -> None:
    used = {shape.kind for shape in parts}
    rules = [f"{kind}: {rule}." for kind, (_, _, rule) in _KINDS.items() if kind in used]
    if rules:
        step.say(f"A shape of base b and height h has area A and centroid x‹c›. {' '.join(rules)}")


def write_cut_shapes(step: Step, beam: Beam, curve: Curve, first: float, second: float) -> None:
    """The shapes between two places that the table of the whole diagram does not have."""
    whole = shapes(curve, 0, beam.length)
    parts = [shape for shape in shapes(curve, first, second) if shape not in whole]
    write_shapes(step, beam, parts, "The length that is cut short")
    if not {shape.kind for shape in parts} <= {shape.kind for shape in whole}:
        write_formulas(step, parts)
