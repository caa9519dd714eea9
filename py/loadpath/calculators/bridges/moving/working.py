"""One extreme on one line, written out: the position, the figure, and ΣP·y + w·area."""

from collections.abc import Sequence
from typing import NamedTuple

from loadpath.calculators.bridges.deck import Deck
from loadpath.calculators.bridges.drawing import (
    DRAWN_SAGGING_UP,
    add_loaded_length,
    add_wheels,
    line_figure,
)
from loadpath.calculators.bridges.effects import Effect, bending_word, sagging_sign
from loadpath.calculators.bridges.influence import InfluenceLine
from loadpath.calculators.bridges.moving.loading import Placement, Stretch, nearness
from loadpath.calculators.bridges.moving.sweep import Extreme, governing
from loadpath.calculators.bridges.moving.trials import critical_wheel, way, write_trials
from loadpath.problem.errors import Json
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, Dimension
from loadpath.working.expression import Expr, Named, Term, expr, total
from loadpath.working.figure import Figure
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked

WORDS = {1: "max", -1: "min"}
_MOST_WRITTEN_OUT = 6


class Subject(NamedTuple):
    """A response: what it is called, its symbol and dimension, and its line.

    The line and all that is worked from it are `sign` times the effect in the member's own signs.
    """

    deck: Deck
    effect: Effect
    name: str
    symbol: str
    unit: Dimension
    line: InfluenceLine
    sign: int = 1

    @property
    def sagging(self) -> int:
        """The sign of a sagging value, or 0 if this cannot sag."""
        return self.sign * sagging_sign(self.effect)

    @property
    def ordinate_unit(self) -> Dimension:
        return Dimension(length=self.unit.length)

    @property
    def area_unit(self) -> Dimension:
        return Dimension(length=self.unit.length + 1)

    def figure(self, sheet: Sheet, name: str, title: str, key: str = "") -> Figure:
        if self.sagging < 0:
            key = f"{key} {DRAWN_SAGGING_UP}".strip()
        drawn = (name, title, "y", self.ordinate_unit, key, self.sagging or 1)
        return line_figure(sheet, self.deck, self.line.curve, *drawn)


def write_extreme(step: Step, subject: Subject, options: Sequence[Extreme], sign: int) -> Json:
    """Returns the particulars of the extreme, for the results."""
    extreme, symbol, unit = governing(options, sign), subject.symbol, subject.unit
    loading, placement = extreme.loading, extreme.placement
    found: Json = {"live": extreme.live, "dead": extreme.dead, "loaded": [*map(list, extreme.laid)]}
    live = Term("", 0.0)
    if placement is None and not (extreme.laid or extreme.point):
        step.say(f"No live load makes it {'greater' if sign > 0 else 'less'}, so keep it all off.")
    else:
        found["loading"] = loading.name
        if len(options) > 1:
            rows: list[list[Cell]] = [[option.loading.name, option.live] for option in options]
            columns = [Column("Loading"), Column("Worst effect", unit)]
            marked = [(options.index(extreme), 1)]
            step.table(Table(f"The {loading.name} governs", columns, rows, marked=marked))
        if placement and loading.pair is not None:
            found |= _write_pair(step, subject, placement, bool(loading.pair))
        elif placement:
            found |= _write_position(step, subject, placement, sign)
        if extreme.point:
            found["point"] = extreme.point.distance
            step.say(
                f"Put the point load at x = {step.sheet.show(extreme.point.distance, LENGTH)}."
            )
        step.figure(loaded_figure(step.sheet, subject, extreme, sign, "working"))
        live = step.equation(f"{symbol}‹L›", _live(step, subject, extreme), unit, "live load")
    both = Term(f"{symbol}‹D›", extreme.dead) + live if extreme.dead and live.symbol else None
    note = step.sheet.verdict(bending_word(subject.sagging * extreme.value))
    step.equation(f"{symbol}‹{WORDS[sign]}›", both or Term("", extreme.value), unit, note)
    return found


def _write_position(step: Step, subject: Subject, placement: Placement, sign: int) -> Json:
    deck, line, train, show = subject.deck, subject.line, placement.train, step.sheet.show
    found: Json = {"wheels": [placement.front + x for x in train.offsets(placement.heading)]}
    if placement.covered:
        found["covered"] = list(placement.covered)
    if len(train.loads) == 1 and not train.w:
        step.say(f"Put the point load at x = {show(placement.wheels[0].distance, LENGTH)}.")
        return found
    found["direction"] = going = way(deck, placement.heading)
    if train.loads:
        write_trials(step, deck, line, placement, sign, subject.unit)
    if critical := critical_wheel(line, placement, sign):
        found["wheel"] = critical[0]
        text = f"Wheel {critical[0]} governs, at x = {show(worked(critical[1]), LENGTH)}"
    elif train.loads:
        front = show(placement.front, LENGTH, "Place of wheel 1")
        text = f"The effect peaks between the trials, with wheel 1 at x = {front}"
    else:
        low, high = (show(x, LENGTH) for x in placement.covered or line.extent)
        text = f"The load covers the greatest area from x = {low} to {high}"
    step.say(
        f"{text}, travelling to the {going}. No other position, at a corner or between, is worse."
    )
    return found


def _write_pair(step: Step, subject: Subject, placement: Placement, are_trucks: bool) -> Json:
    train, show = placement.train, step.sheet.show
    places = [placement.front + x for x in train.offsets(placement.heading)]
    if not are_trucks:
        where = " and ".join(show(worked(x), LENGTH) for x in places)
        step.say(f"Put a point load at the worst ordinate of each of two spans: x = {where}.")
        return {"wheels": places}
    going, gap = way(subject.deck, placement.heading), train.spacings[len(train.spacings) // 2]
    step.say(
        f"The trucks do most harm with {show(worked(gap), LENGTH, 'Gap between the trucks')} "
        "between them, and wheel 1 at x = "
        f"{show(worked(placement.front), LENGTH, 'Place of wheel 1')}, travelling to the {going}. "
        "The loads below are already multiplied by k."
    )
    return {"wheels": places, "direction": going}


def _live(step: Step, subject: Subject, extreme: Extreme) -> Expr:
    loading, placement = extreme.loading, extreme.placement
    parts: list[Expr] = []
    if placement and placement.wheels:
        parts.append(_wheel_sum(step, subject, placement))
    if placement and placement.covered:
        area = write_area(step, subject, "A", [placement.covered])
        parts.append(Term("w", placement.train.w) * area)
    if extreme.point:
        parts.append(Term("P", extreme.point.load) * Term("y‹P›", worked(extreme.point.ordinate)))
    lane: list[Expr] = []
    if extreme.laid:
        lane.append(Term("w", loading.lane) * write_area(step, subject, "A", extreme.laid))
    if loading.impact_on_lane:
        parts, lane = parts + lane, []
    if loading.impact and parts:
        parts = [(1 + Term("I", loading.impact)) * total(parts)]
    return total(parts + lane)


def _wheel_sum(step: Step, subject: Subject, placement: Placement) -> Expr:
    wheels = [wheel._replace(ordinate=worked(wheel.ordinate)) for wheel in placement.wheels]
    if len(placement.train.loads) == 1:
        return Term("P", wheels[0].load) * Term("y", wheels[0].ordinate)
    products = total(expr(wheel.load) * wheel.ordinate for wheel in wheels)
    columns = [
        Column("Wheel"),
        Column("x", LENGTH),
        Column("P", FORCE, "given"),
        Column("y", subject.ordinate_unit),
        Column("Py", subject.unit),
    ]
    rows: list[list[Cell]] = [[str(number), x, p, y, p * y] for number, x, p, y in wheels]
    step.table(
        Table("The wheels on the deck", columns, rows, ["Σ", None, None, None, products.value])
    )
    if len(wheels) > _MOST_WRITTEN_OUT:
        return Term("ΣPy", products.value)
    return Named("ΣPy", products)


def write_area(step: Step, subject: Subject, symbol: str, lengths: Sequence[Stretch]) -> Term:
    """Triangles and trapezia where the line is straight, and the integral where it is curved."""
    line, terms = subject.line, list[Expr | float]()
    for low, high in lengths:
        for start, end, ends in _straight_parts(line, low, high):
            if ends is None:
                terms.append(line.area(start, end))
            elif any(ends):
                terms.append(expr(end - start) * _sum(ends) / 2)
    show = step.sheet.show
    corners = {x for piece in line.curve.pieces for x in piece[:2]}
    limits = [[x if x in corners else worked(x) for x in length] for length in lengths]
    where = ", ".join(f"{show(low)} to {show(high, LENGTH)}" for low, high in limits)
    note = "area under the whole line" if symbol != "A" else f"area under the line from {where}"
    written = total(terms)
    if len(terms) > _MOST_WRITTEN_OUT:
        written = total(line.area(*length) for length in lengths)
    return step.equation(symbol, written, subject.area_unit, note)


def _sum(ends: tuple[float, float]) -> Expr:
    return expr(ends[0]) + ends[1] if all(ends) else expr(sum(ends))


def _straight_parts(
    line: InfluenceLine, low: float, high: float
) -> list[tuple[float, float, tuple[float, float] | None]]:
    """Each part with its end ordinates, or None if curved. Pieces in one line make one part."""
    parts: list[tuple[float, float, tuple[float, float] | None]] = []
    for piece in line.curve.pieces:
        start, end = max(piece.start, low), min(piece.end, high)
        if end - start <= nearness(line):
            continue
        ends = line.curve.at(start), line.curve.at(end, before=True)
        if len(piece.polynomial) > 2:
            parts.append((start, end, None))
            continue
        if parts and (before := parts[-1][2]):
            first = parts[-1][0]
            between = before[0] + (ends[1] - before[0]) * (start - first) / (end - first)
            if max(abs(between - before[1]), abs(between - ends[0])) <= 10 * line.curve.noise:
                start, ends = parts.pop()[0], (before[0], ends[1])
        parts.append((start, end, ends))
    return parts


def loaded_figure(sheet: Sheet, subject: Subject, extreme: Extreme, sign: int, name: str) -> Figure:
    deck, placement = subject.deck, extreme.placement
    numbered = placement is not None and len(placement.train.loads) > 1
    key = f"The influence line of {subject.name}."
    if placement and numbered:
        key += f" The wheels are numbered from the front, and go {way(deck, placement.heading)}."
    if placement and placement.wheels:
        key += " Each wheel’s ordinate is written at its foot."
    lane = sheet.show(extreme.loading.lane, LINE_LOAD)
    if extreme.laid and placement:
        # The wheels stand in the uniform load, where its label would run into theirs.
        key, lane = f"{key} The uniform load is {lane}.", ""
    title = f"Live load for the {'greatest' if sign > 0 else 'least'} value"
    figure = subject.figure(sheet, f"{name}-{WORDS[sign]}", title, key)
    for start, end in extreme.laid:
        add_loaded_length(figure, deck, start, end, lane)
    if placement:
        if placement.covered:
            text = sheet.show(placement.train.w, LINE_LOAD)
            add_loaded_length(figure, deck, *placement.covered, text)
        labels = [
            (
                wheel.distance,
                str(wheel.number) if numbered else sheet.show(wheel.load, FORCE),
                wheel.ordinate,
            )
            for wheel in placement.wheels
        ]
        add_wheels(figure, sheet, deck, labels)
    if point := extreme.point:
        add_wheels(figure, sheet, deck, [(point.distance, "P", point.ordinate)])
    return figure
