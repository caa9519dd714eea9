"""The shape of a cable under vertical loads, by the general cable theorem. It prints nothing."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.polynomials import added, integral, multiplied, trimmed, value_at
from loadpath.problem.exact import applied, hypot
from loadpath.writeup.simple_span import SimpleSpan

_STRIPS = 100
# The closed form loses its digits on an arc whose slope changes by less than this.
_STRAIGHT = 1e-6


class Segment(NamedTuple):
    """Between two changes of load. `degree` is that of the slope: 0 if straight, 1 if parabolic."""

    start: float
    end: float
    slopes: tuple[float, float]
    degree: int
    length: float
    # ∫(1 + slope²) dx, which is ∫T ds over H.
    stretch_length: float


@dataclass(frozen=True)
class Cable:
    """`rise` is the height of B above A, and `pull` the horizontal tension."""

    beam: SimpleSpan
    rise: float
    pull: float

    @property
    def chord_slope(self) -> float:
        return self.rise / self.beam.span

    def sag(self, x: float) -> float:
        return self.beam.m.at(x) / self.pull

    def tension(self, slope: float) -> float:
        return self.pull * hypot(1, slope)

    @cached_property
    def height(self) -> Curve:
        """Above A."""
        t = self.chord_slope
        pieces = [
            Piece(a, b, added([t * a, t], moment, -1 / self.pull))
            for a, b, moment in self.beam.m.pieces
        ]
        return Curve(pieces, 1e-11 * self.beam.span)

    @cached_property
    def slope(self) -> Curve:
        pieces = [
            Piece(a, b, trimmed(added([self.chord_slope], shear, -1 / self.pull)))
            for a, b, shear in self.beam.v.pieces
        ]
        return Curve(pieces, 1e-11)

    @cached_property
    def segments(self) -> list[Segment]:
        return [_segment(piece) for piece in self.slope.pieces]

    @property
    def length(self) -> float:
        return sum(segment.length for segment in self.segments)


def arc_function(slope: float) -> float:
    """Twice the integral of √(1 + u²)."""
    return slope * hypot(1, slope) + applied(math.asinh, slope)


def secant_integral(slope: Piece, power: int) -> float:
    """∫(ds/dx)^power dx, by Simpson's rule."""
    step = (slope.end - slope.start) / (2 * _STRIPS)
    weights = [1, *[4, 2] * (_STRIPS - 1), 4, 1]
    return (step / 3) * math.fsum(
        weight * hypot(1, value_at(slope.polynomial, i * step)) ** power
        for i, weight in enumerate(weights)
    )


def _segment(slope: Piece) -> Segment:
    start, end, polynomial = slope
    run, first, last = end - start, slope.at(start), slope.at(end)
    degree = len(polynomial) - 1
    if degree > 1:
        length = secant_integral(slope, 1)
    elif abs(last - first) > _STRAIGHT * max(1, abs(first)):
        length = run * (arc_function(last) - arc_function(first)) / (2 * (last - first))
    else:
        degree, length = 0, run * hypot(1, (first + last) / 2)
    squares = value_at(integral(multiplied(polynomial, polynomial)), run)
    return Segment(start, end, (first, last), degree, length, run + squares)


def uniform_load(beam: SimpleSpan) -> float:
    """The intensity, if the only load is uniform over the whole span; otherwise 0."""
    whole = all(w[0] == w[1] and over == (0, beam.span) for w, over in beam.spreads)
    return sum(w[0] for w, _ in beam.spreads) if whole and not beam.forces else 0.0
