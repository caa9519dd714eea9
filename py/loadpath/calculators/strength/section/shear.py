"""Shear stress in a solid section, by VQ/It."""

from itertools import pairwise

from loadpath.calculators.strength.section.figures import add_distribution, outline
from loadpath.calculators.strength.section.form import VOLUME
from loadpath.mechanics.polynomials import added, crossings, derivative, integral, multiplied, net
from loadpath.mechanics.sections.shapes import Circle, Point
from loadpath.mechanics.sections.whole import CrossSection
from loadpath.problem.errors import ProblemError
from loadpath.problem.exact import applied
from loadpath.problem.units import LENGTH, LINE_LOAD, PRESSURE
from loadpath.working.expression import Named, Term, signed_sum
from loadpath.working.numbers import rank
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Cell, Column, Table
from loadpath.working.values import worked

_DRAWN_STEPS = 16
_MOST_ROWS = 14


def _per_force(section: CrossSection, level: float, side: int) -> float:
    width = section.width(level, side)
    return section.first_moment(level) / (section.ix * width) if width else 0.0


def _peaks(section: CrossSection, low: float, high: float) -> list[float]:
    """Where Q/t turns between two levels."""
    first, last = section.width(low, 1), section.width(high, -1)
    if not any(isinstance(part.shape, Circle) for part in section.parts):
        width = [first, net(last, -first) / (high - low)]
        moment = integral(multiplied(width, [section.y - low, -1.0]), section.first_moment(low))
        turning = added(multiplied(derivative(moment), width), moment, -width[1])
        return [low + x for x in crossings(turning, high - low)] if width[1] else []
    near, far = float(low), float(high)
    best = max(
        (near + (far - near) * k / 24 for k in range(1, 24)),
        key=lambda y: _per_force(section, y, 1),
    )
    near, far = best - (far - near) / 24, best + (far - near) / 24
    for _ in range(30):
        left, right = near + 0.382 * (far - near), far - 0.382 * (far - near)
        near, far = (
            (left, far)
            if _per_force(section, left, 1) < _per_force(section, right, 1)
            else (near, right)
        )
    if min(abs(near - y) for y in (low, high, section.y)) < 1e-4 * section.size:
        return []
    sizes = [part / (high - low) for corner in section.corners for part in corner]
    return [
        low + applied(lambda *_: (near - float(low)) / float(high - low), *sizes) * (high - low)
    ]


def write_at_level(
    step: Step, section: CrossSection, shear: float, level: float, side: int
) -> Term:
    way = 1 if level >= section.y else -1
    pieces = [
        (area * way * arm, Term("", worked(abs(area))) * Term("", worked(abs(arm))))
        for _, area, y in section.split(level, way)
        for arm in [net(y, -section.y)]
    ]
    moment = step.equation(
        "Q",
        Named("ΣAd", signed_sum(pieces)),
        VOLUME,
        f"of the area {'above' if way > 0 else 'below'} it",
    )
    if not (moment.value and (width := section.width(level, side))):
        return step.equation("τ", Term("", 0.0), PRESSURE)
    force, inertia = Term("V", shear), Term("I‹x›", section.ix)
    with step.aside():
        step.equation("q", force * moment / inertia, LINE_LOAD, "the shear flow")
    return step.equation("τ", force * moment / (inertia * Term("t", width)), PRESSURE)


def side_for(section: CrossSection, point: Point) -> int:
    """At a change of width, the narrower side, if the point is on it."""
    x, y = map(float, point)
    reach = 4e-4 * section.size
    sides = [
        side
        for side in (1, -1)
        if any(section.cover((x + k * reach, y + side * reach)) > 0 for k in (-1, 0, 1))
    ]
    return min(sides or [1], key=lambda side: section.width(point[1], side))


def write_shear(sheet: Sheet, section: CrossSection, shear: float) -> None:
    step, levels = sheet.step("Shear stress", gives="tau_max"), section.levels
    if not all(section.width((a + b) / 2, 1) for a, b in pairwise(levels)):
        raise ProblemError(
            "The parts are not joined from the top to the bottom, so they cannot carry a "
            "shear together.",
            "v",
        )
    step.say(
        "At any level, τ = VQ/It. Q is the first moment, about the centroid, of the area "
        "beyond that level, and t is the width there."
    )
    if section.ixy:
        sheet.warn(
            "VQ/It holds for this unsymmetric section only if it is held so that it bends "
            "about x. For one that is free, treat it as thin walls.",
            "v",
        )
    peaks = [y for low, high in pairwise(levels) for y in _peaks(section, low, high)]
    centre = [section.y] * all(abs(y - section.y) > 1e-9 * section.size for y in (*levels, *peaks))
    places = [
        (y, side)
        for y in sorted([*levels[1:-1], *peaks, *centre], reverse=True)
        for side in ((1, -1) if net(section.width(y, 1), -section.width(y, -1)) else (1,))
    ]
    level, side = max(places, key=lambda place: rank(_per_force(section, *place)))
    height = f"y = {sheet.show(worked(level), LENGTH)} from the origin"
    step.say(f"It is greatest at {'the centroid' if level == section.y else height}.")
    greatest = sheet.results["tau_max"] = write_at_level(step, section, shear, level, side).value
    sheet.answer += (
        " The greatest shear stress from V is "
        f"{sheet.show(abs(greatest), PRESSURE, 'Greatest shear stress')}."
    )
    marks = [(y - section.y, shear * _per_force(section, y, side)) for y, side in places]
    if 1 < len(places) <= _MOST_ROWS:
        rows: list[list[Cell]] = [
            [y, worked(section.first_moment(y)), section.width(y, side), worked(tau)]
            for (y, side), (_, tau) in zip(places, marks, strict=True)
        ]
        columns = [
            Column("y", LENGTH, "given"),
            Column("Q", VOLUME),
            Column("t", LENGTH, "given"),
            Column("τ", PRESSURE),
        ]
        step.table(Table("By height above the origin", columns, rows))
    drawn = [
        (
            float(y - section.y),
            float(shear * _per_force(section, y, -1 if k == _DRAWN_STEPS else 1)),
        )
        for low, high in pairwise(levels)
        for k in range(_DRAWN_STEPS + 1)
        for y in [float(low) + float(high - low) * k / _DRAWN_STEPS]
    ]
    figure = outline(
        section, "shear-stress", "Shear stress", "The mean across the width, at each level."
    )
    add_distribution(
        figure,
        sheet,
        section,
        (0.0, 1.0),
        drawn,
        list({rank(tau): (y, tau) for y, tau in marks[::-1]}.values()),
    )
    sheet.figures.append(figure)
