"""What must keep its sign if a working in letters is to hold for other values."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from loadpath.mechanics.member_forces import Curve
from loadpath.mechanics.polynomials import derivative, value_at
from loadpath.mechanics.response import Response
from loadpath.problem.positions import at_place
from loadpath.working.lettering import Premise


def in_order(places: Iterable[float]) -> Iterator[Premise]:
    """Along one line. The first and the last are its ends."""
    gaps = [far - near for near, far in pairwise(sorted(set(places)))]
    for index, gap in enumerate(gaps):
        yield Premise("order" if 0 < index < len(gaps) - 1 else "extent", gap)


def stops_of(curve: Curve) -> list[float]:
    return [curve.pieces[0].start, *(piece.end for piece in curve.pieces)]


def greatest_among(values: Sequence[float], by_size: bool = False) -> Iterator[Premise]:
    """That the greatest and the least stay so; `by_size`, only the larger of those."""
    values = list(dict.fromkeys([0.0, *values]))
    if by_size:
        best = max(values, key=abs)
        yield from (Premise("peak", best + sign * value) for value in values for sign in (1, -1))
    else:
        yield from (
            Premise("peak", best - value) for best in (max(values), min(values)) for value in values
        )


def peaks_of(curves: Sequence[Curve], by_size: bool = False) -> Iterator[Premise]:
    """A curved piece has a turning point, or has none, by its slopes at its ends."""
    for start, end, polynomial in (piece for curve in curves for piece in curve.pieces):
        if len(polynomial) > 2:
            slope = derivative(polynomial)
            yield from (
                Premise("peak", value) for value in (slope[0], value_at(slope, end - start))
            )
    yield from greatest_among([y for curve in curves for _, y in curve.key_points], by_size)


def of_response(
    response: Response, marks: list[tuple[str, float]], has_peaks: bool, sags: bool
) -> Iterator[Premise]:
    """The answer may give the greatest forces (`has_peaks`) and the greatest deflection."""
    members, structure = response.members.values(), response.structure
    for forces in members:
        stops = stops_of(forces.m)
        own = [at_place(x, stops) for name, x in marks if name == forces.member.name]
        yield from in_order([*stops, *own])
    if sags:
        yield from peaks_of([curve.across for curve in response.elastic_curves.values()], True)
    if has_peaks:
        yield from peaks_of([forces.m for forces in members], not structure.is_beam)
        yield from peaks_of([forces.v for forces in members], True)
        if any(forces.member.is_bar for forces in members):
            yield from peaks_of([forces.n for forces in members])
