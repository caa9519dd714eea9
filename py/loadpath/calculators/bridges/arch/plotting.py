"""Quantities that are not polynomials, drawn over the span as closely fitted cubics."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise

from loadpath.calculators.bridges.arch.model import Arch
from loadpath.mechanics.member_forces import Curve, Piece
from loadpath.mechanics.polynomials import trimmed
from loadpath.problem.exact import untraced
from loadpath.problem.units import LENGTH, Dimension
from loadpath.working.figure import DOWN, UP, Figure
from loadpath.working.numbers import rounded
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.curves import add_diagram, pieces_of
from loadpath.writeup.figures.places import add_distance

MARGIN = 46
_TOLERANCE = 3e-6
_DEEPEST = 24
_BESIDE = 0.04

# The value at x, or just before it if the flag is set.
Sided = Callable[[float, bool], float]


def fitted(value: Sided, stops: Sequence[float], noise: float) -> Curve:
    """Cubics through four points, halved until they meet the function in between as well."""
    value = cache(value)
    size = max(abs(value(a + (b - a) * i / 5, False)) for a, b in pairwise(stops) for i in range(5))
    tolerance = _TOLERANCE * size + noise

    def fit(start: float, end: float, depth: int) -> list[Piece]:
        low, step = untraced(start), untraced(end - start) / 3
        a, b, c = (untraced(value(low + i * step, False)) for i in range(3))
        d = untraced(value(end, True))
        differences = (b - a, c - 2 * b + a, d - 3 * c + 3 * b - a)
        first, second, third = (part if abs(part) > 1e-3 * noise else 0.0 for part in differences)
        terms = [a, first - second / 2 + third / 3, (second - third) / 2, third / 6]
        piece = Piece(start, end, trimmed([t / step**i for i, t in enumerate(terms)]) or [0.0])
        between = (low + share * step for share in (0.4, 1.5, 2.6))
        finest = depth == _DEEPEST or step < 1e-7 * stops[-1]
        if finest or all(abs(piece.at(x) - value(x, False)) <= tolerance for x in between):
            return [piece]
        middle = float(start + end) / 2
        return fit(start, middle, depth + 1) + fit(middle, end, depth + 1)

    return Curve([piece for a, b in pairwise(stops) for piece in fit(a, b, 0)], noise)


def _peaks(curve: Curve, start: float, end: float, gap: float) -> list[float]:
    """The turning points between two stops, but for those too near a stop to label apart."""
    places = [start, *sorted({x for x, _ in curve.key_points if start < x < end}), end]
    values = [curve.at(x, before=x == end) for x in places]
    return [
        x
        for x, before, here, after in zip(places[1:], values, values[1:], values[2:], strict=False)
        if (here - before) * (here - after) > 0 and start + gap < x < end - gap
    ]


def _exactly(height: Callable[[float], float], near: float, reach: float) -> float:
    """Where `height` peaks: the fit gives a flat peak's place to three figures at most."""
    low, high = near - reach, near + reach
    for _ in range(36):
        left, right = low + 0.382 * (high - low), high - 0.382 * (high - low)
        low, high = (left, high) if height(left) < height(right) else (low, right)
    return rounded((low + high) / 2, 6)


def _peak_near(value: Sided, x: float, reach: float) -> float:
    sign = 1 if 2 * value(x, False) > value(x - reach, False) + value(x + reach, False) else -1
    return _exactly(lambda at: sign * value(at, False), x, reach)


def span_figure(
    sheet: Sheet,
    arch: Arch,
    heading: tuple[str, str, str],
    value: Sided,
    stops: Sequence[float],
    noise: float,
    symbol: str,
    unit: Dimension,
    bending: bool = False,
) -> Figure:
    """`heading` is the name, title and key. The ordinates at `stops` and at peaks are labelled."""
    curve, axis = fitted(value, stops, noise), arch.beam.member
    gap = 2e-3 * axis.length
    if sheet.letters:
        # A search gives no formula, so only the peaks of the working are marked.
        peaks = [x for x, _ in arch.moment_peaks if heading[0] == "moment" and x not in stops]
    else:
        turning = (x for a, b in pairwise(stops) for x in _peaks(curve, a, b, gap))
        peaks = [_peak_near(value, x, gap) for x in turning]
    corners = [
        Piece(a, b, [value(a, False), (value(b, True) - value(a, False)) / (b - a)])
        for a, b in pairwise(sorted({*stops, *peaks}))
    ]
    outline, (name, title, key) = Curve(corners, noise), heading
    low, high = (sheet.show(worked(point[1]), unit) for point in (outline.least, outline.greatest))
    label = sheet.units.label(unit)
    title += f" ({label})" if label else ""
    figure = Figure(
        name, title, f"{title}." + f" It runs from {low} to {high}." * (not sheet.letters), key
    )
    figure.arrange(None, 440, MARGIN)
    figure.segments([(axis.start.point, axis.end.point)], "axis")
    add_diagram(figure, sheet, [(axis, outline)], symbol, unit, bending=bending)
    trace = figure.items[-1]["traces"][0]
    trace["pieces"] = pieces_of(curve)
    if bending:
        trace["zeros"] = [*map(float, curve.sign_changes)]
    zeros = [
        _exactly(lambda at: -abs(value(at, False)), x, gap)
        for x in curve.sign_changes
        if bending and not sheet.letters and all(abs(x - at) > gap for at in stops)
    ]
    # A peak that is drawn almost at a support or a load would be read as the value there.
    beside = [x for x in peaks if any(abs(x - at) < _BESIDE * axis.length for at in stops)]
    for mark in trace["marks"]:
        if mark[0] in beside:
            mark[2] += f" at x = {sheet.show(worked(mark[0]), LENGTH)}"
    for place in sorted({*peaks, *zeros}.difference(beside)):
        if abs(place - (arch.hinge or 0.0)) > gap:
            add_distance(figure, sheet, axis, place)
    for x, text in ((0.0, "A"), (arch.hinge, "C"), (axis.length, "B")):
        if x is not None:
            above = (curve.at(x) + curve.at(x, before=True) < 0) != bending
            figure.label((x, 0.0), text, UP if above else DOWN, "name", 0.9)
    return figure
