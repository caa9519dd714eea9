"""The positions that a student tries: each wheel in turn at the peak of the line."""

from collections.abc import Iterable
from typing import NamedTuple

from loadpath.calculators.bridges.deck import Deck
from loadpath.calculators.bridges.influence import InfluenceLine
from loadpath.calculators.bridges.moving.loading import (
    Placement,
    Side,
    nearness,
    place,
    signed_lengths,
)
from loadpath.problem.units import FORCE, LENGTH, Dimension
from loadpath.working.sheet import Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import Verdict, worked

_SIDES: tuple[Side, ...] = ("past", "short", "on, short", "on, past")
_LONGEST_OPEN = 8


class Triangle(NamedTuple):
    start: float
    apex: float
    end: float


def triangle(line: InfluenceLine, sign: int) -> Triangle | None:
    """The line's corners, if it is one triangle of this sign with no upright side."""
    lengths, curve = signed_lengths(line, sign), line.curve
    if len(lengths) != 1 or signed_lengths(line, -sign):
        return None
    (start, end), (apex, height) = lengths[0], curve.largest
    if min(apex - start, end - apex) <= nearness(line):
        return None
    for piece in curve.pieces:
        for share in (0, 0.3, 0.7, 1):
            x = piece.start + share * (piece.end - piece.start)
            rise = max(0, min((x - start) / (apex - start), (end - x) / (end - apex)))
            if abs(piece.at(x) - height * rise) > 1e-7 * abs(height):
                return None
    return Triangle(start, apex, end)


def way(deck: Deck, heading: int) -> str:
    return "right" if heading * deck.sense > 0 else "left"


def peak_of(line: InfluenceLine, sign: int) -> float:
    points = [*line.curve.key_points, *line.on_node.items()]
    most = max(sign * y for _, y in points)
    return next(x for x, y in points if sign * y >= most - 1e-9 * abs(most))


def critical_wheel(
    line: InfluenceLine, placement: Placement, sign: int
) -> tuple[int, float] | None:
    """The wheel that stands on a break of the line, and where: the highest, if several do."""
    breaks = [x for piece in line.curve.pieces for x in piece[:2]] + [peak_of(line, sign)]
    offsets = placement.train.offsets(placement.heading)
    standing = [
        (max(sign * line.ordinate(x, before) for before in (True, False)), -number, x)
        for number, offset in enumerate(offsets, 1)
        for x in breaks
        if abs(placement.front + offset - x) <= 4 * nearness(line)
    ]
    return (-max(standing)[1], max(standing)[2]) if standing else None


def write_trials(
    step: Step, deck: Deck, line: InfluenceLine, worst: Placement, sign: int, unit: Dimension
) -> None:
    train, peak, shape = worst.train, peak_of(line, sign), triangle(line, sign)
    step.say(
        f"Try each wheel at the line's {'greatest' if sign > 0 else 'least'} ordinate, at "
        f"x = {step.sheet.show(worked(peak), LENGTH, 'x of the peak')}."
    )
    columns = [Column("Wheel"), Column("Effect", unit)]
    if shape:
        step.say(
            "The line is a triangle, so a wheel P at its apex gives a peak only if "
            "W‹1› ≤ Wa/L ≤ W‹1› + P. W is the load on the base L, and W‹1› the load on the part a "
            "to the left of the apex."
        )
        columns += [Column(name, FORCE) for name in ("W‹1›", "Wa/L", "W‹1› + P")]
        columns.insert(2, Column("Peak"))
    for heading in train.headings:
        rows, marked = list[list[Cell]](), []
        for index, offset in enumerate(train.offsets(heading)):
            options = [place(line, train, heading, peak - offset, side) for side in _SIDES]
            trial = max(options, key=lambda option: sign * option.value)
            rows.append([str(index + 1), trial.value])
            if shape:
                rows[-1] += _criterion(deck, shape, trial, train.loads[index], 4 * nearness(line))
            if heading == worst.heading and abs(trial.value - worst.value) <= 1e-9 * abs(
                worst.value
            ):
                marked.append((index, 1))
        caption = f"Travelling to the {way(deck, heading)}"
        folded = len(rows) > _LONGEST_OPEN and heading != worst.heading
        (step.fold(caption) if folded else step).table(Table(caption, columns, rows, marked=marked))


def _criterion(
    deck: Deck, shape: Triangle, trial: Placement, load: float, near: float
) -> Iterable[Cell]:
    def weight(low: float, high: float) -> float:
        start, end = trial.covered or (0.0, 0.0)
        spread = trial.train.w * max(0.0, min(end, high) - max(start, low))
        return spread + sum(w.load for w in trial.wheels if low + near < w.distance < high - near)

    start, apex, end = shape
    low, high = (start, apex) if deck.sense > 0 else (apex, end)
    left, share = weight(low, high), weight(start, end) * (high - low) / (end - start)
    holds = left - 1e-9 * share <= share <= left + load + 1e-9 * share
    return Verdict("yes" if holds else "no"), left, share, left + load
