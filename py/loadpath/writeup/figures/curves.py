"""Any quantity along members, as a diagram that carries its exact polynomials to the page."""

import math
from collections.abc import Collection, Sequence
from itertools import groupby
from operator import neg

from loadpath.mechanics.member_forces import Curve
from loadpath.mechanics.model import Member
from loadpath.problem.errors import Json
from loadpath.problem.units import LENGTH, Dimension
from loadpath.working.figure import Figure
from loadpath.working.numbers import rounded
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.placing import runs_backward

# Beyond this many members only the greatest values are labelled, and a tap reads the rest.
FULLY_LABELLED = 70
_GREATEST_LABELLED = 110
# The key that the page draws beside a diagram.
_SIGNS = {"N": "tension", "V": "shear", "M": "sagging", "M/EI": "sagging"}


# A place, its value, and a lean that moves the label toward the member's start (−1) or end (1).
_Mark = tuple[float, float, int]


def add_diagram(
    figure: Figure,
    sheet: Sheet,
    curves: Sequence[tuple[Member, Curve]],
    symbol: str,
    unit: Dimension | str,
    *,
    bending: bool = False,
    bars: bool = False,
) -> None:
    """Positive values are drawn above a member, or on the left of an upright one.

    A `bending` curve is a moment in the member's own signs. It is drawn on the tension side, with
    sagging positive whichever way the member runs, and its zeros are marked. With `bars`, a truss
    bar shows its tension or compression by its own colour.
    """
    sizes = [math.fabs(curve.largest[1]) for _, curve in curves]
    largest = max(sizes, default=0.0)
    in_full = len(curves) <= FULLY_LABELLED
    ranked = sorted(range(len(sizes)), key=sizes.__getitem__, reverse=True)
    greatest = set(ranked[:_GREATEST_LABELLED])
    labelled: dict[tuple[object, ...], list[object]] = {}
    traces = []
    for index, (member, curve) in enumerate(curves):
        sign = -1 if bending and member.cos < 0 else 1
        side = -sign if bending else -1 if runs_backward(member) else 1
        traces.append(trace := member_trace(member, curve, side, sign))
        if bars and member.is_bar:
            force = curve.largest[1]
            trace["bar"] = "positive" if force > 0 else "negative" if force else "zero"
            if in_full or index in greatest:
                # Beside letters, a bare T would be read as one more.
                signs = (" (T)", " (C)") if sheet.letters else (" T", " C")
                text = sheet.show(worked(force), signs=signs)
                priority = _priority(force, largest)
                trace["marks"] = [[member.length / 2, force, text, 0, priority]]
        elif in_full or index in greatest:
            trace["marks"] = []
            for x, value, lean in _marks(curve) if in_full else [_greatest_mark(curve)]:
                text = sheet.show(worked(sign * value))
                mark = [x, sign * value, text, lean, _priority(value, largest)]
                if not _repeats(
                    labelled,
                    member,
                    curve,
                    mark,
                    side * sign * value > 0,
                    rounded(sign * value, sheet.digits),
                ):
                    trace["marks"].append(mark)
            if bending and in_full:
                trace["zeros"] = [*map(float, curve.sign_changes)]
    add_traces(figure, sheet, traces, symbol, unit, largest, sided=bending)


def add_traces(
    figure: Figure,
    sheet: Sheet,
    traces: Collection[Json],
    symbol: str,
    unit: Dimension | str,
    largest: float,
    *,
    sided: bool = False,
    factor: float = 1.0,
) -> None:
    """`largest` sets the scale, and `factor` turns the traces' values into `unit`."""
    if (signs := _SIGNS.get(symbol)) and not all("bar" in trace for trace in traces):
        figure.heading["signs"] = signs
    figure.items.append(
        {
            "type": "diagram",
            "symbol": symbol,
            "unit": sheet.units.label(unit),
            "factor": factor,
            "lengthUnit": sheet.units.label(LENGTH),
            "digits": sheet.digits,
            "largest": float(largest),
            "sided": sided,
            "traces": list(traces),
        }
    )


def member_trace(member: Member, curve: Curve, side: int = 1, sign: int = 1) -> Json:
    """`side` 1 draws positive values toward local y. `sign` multiplies the curve."""
    start, end = member.start, member.end
    return {
        "name": member.name,
        "nodes": [start.name, end.name],
        "from": [float(start.x), float(start.y)],
        "to": [float(end.x), float(end.y)],
        "side": side,
        "pieces": pieces_of(curve, sign),
    }


def pieces_of(curve: Curve, sign: int = 1) -> list[list[float]]:
    pieces = []
    for start, end, polynomial in curve.pieces:
        terms = polynomial if sign > 0 else map(neg, polynomial)
        pieces.append([float(start), float(end), *map(float, terms)])
    return pieces


def _priority(value: float, largest: float) -> float:
    share = math.fabs(value) / largest if largest else 0.0
    return 4 if share > 0.9999 else round(1000 + 900 * share) / 1000


def _greatest_mark(curve: Curve) -> _Mark:
    (x, value), length = curve.largest, curve.pieces[-1].end
    if len(curve.key_points) == 2 and curve.ends == (value, value):
        return length / 2, value, 0
    return x, value, (x == 0) - (x == length)


def _marks(curve: Curve) -> list[_Mark]:
    """Ends, peaks, kinks and both sides of jumps. A level stretch has one mark, in its middle."""
    points = curve.key_points
    length = points[-1][0]
    runs = [list(run) for _, run in groupby(points, key=lambda point: f"{point[1]:.9g}")]
    marks = []
    for index, run in enumerate(runs):
        (first, value), (last, _) = run[0], run[-1]
        if not value:
            continue
        opens = first == 0 or (index > 0 and runs[index - 1][-1][0] == first)
        closes = last == length or (index + 1 < len(runs) and runs[index + 1][0][0] == last)
        marks.append(((first + last) / 2, value, opens - closes if first == last else 0))
    return marks


def _repeats(
    labelled: dict[tuple[object, ...], list[object]],
    member: Member,
    curve: Curve,
    mark: list[object],
    on_left: bool,
    printed: float,
) -> bool:
    """Whether a member in line with this one already has this label at the node they share."""
    way = 10 if on_left else -10
    across, along = round(-way * member.sin), round(way * member.cos)
    points = curve.key_points
    level = len(points) == 2 and points[0][1] == points[1][1]
    keys, earlier = [], None
    for node, x in ((member.start, 0), (member.end, member.length)):
        if level or mark[0] == x:
            keys.append(key := (node.name, printed, across, along))
            earlier = earlier or labelled.get(key)
    for key in keys:
        labelled[key] = earlier or mark
    if earlier:
        earlier[3] = 0
    return earlier is not None
