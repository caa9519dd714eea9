"""Normal stress, from an axial force and bending about both axes."""

from typing import NamedTuple

from loadpath.calculators.strength.section import form
from loadpath.calculators.strength.section.figures import add_axis, add_distribution, outline
from loadpath.mechanics.polynomials import net
from loadpath.mechanics.sections.shapes import Point
from loadpath.mechanics.sections.whole import CrossSection
from loadpath.problem.exact import atan_degrees, hypot
from loadpath.problem.forms import Given
from loadpath.problem.units import ANGLE, LENGTH, MOMENT, PRESSURE, UNIT_WEIGHT
from loadpath.working.expression import Expr, Term, signed_sum
from loadpath.working.results import TENSION
from loadpath.working.sheet import Sheet, Step
from loadpath.writeup.section_form import YIELD


class Normal(NamedTuple):
    """σ is `even`, plus each slope times x or y from the centroid. `bending` gives the terms."""

    section: CrossSection
    even: Expr
    slopes: tuple[Term, Term]
    moments: tuple[Term, Term]

    def at(self, point: Point) -> Expr:
        section, (mx, my) = self.section, self.moments
        x, y = Term("x", net(point[0], -section.x)), Term("y", net(point[1], -section.y))
        if section.ixy:
            bending = [(abs(k.value), k * arm) for k, arm in zip(self.slopes, (x, y), strict=True)]
        else:
            bending = [
                (-abs(mx.value), mx * y / Term("I‹x›", section.ix)),
                (-abs(my.value), my * x / Term("I‹y›", section.iy)),
            ]
        return signed_sum([(abs(self.even.value), self.even), *bending])


def _moments(step: Step, given: Given, section: CrossSection) -> tuple[Term, Term]:
    moments = [Term(each.symbol, given.get(each) or 0.0) for each in (form.ABOUT_X, form.ABOUT_Y)]
    if (at := given.get(form.AXIAL_AT)) and given.get(form.AXIAL):
        step.say("Move the axial force to the centroid. It is e away, and so adds a moment.")
        for index, arm in enumerate((net(at[1], -section.y), net(at[0], -section.x))):
            if arm:
                own, shift = (
                    moments[index],
                    Term("N", given[form.AXIAL]) * Term(f"e‹{'yx'[index]}›", arm),
                )
                moments[index] = step.equation(
                    own.symbol,
                    Term(f"{own.symbol[:-1]},0›", own.value) - shift if own.value else -shift,
                    MOMENT,
                )
    return moments[0], moments[1]


def write_normal(sheet: Sheet, given: Given, section: CrossSection) -> Normal:
    even, zero = Term("N", given.get(form.AXIAL) or 0.0) / Term("A", section.area), Term("", 0.0)
    if not any(given.get(each) for each in (form.AXIAL, form.ABOUT_X, form.ABOUT_Y)):
        return Normal(section, even, (zero, zero), (zero, zero))
    step = sheet.step("Normal stress", gives="sigma_* neutral_axis")
    step.say("Tension is positive. From here on, x and y are measured from the centroid.")
    mx, my = _moments(step, given, section)
    a, b = (
        Term(name, slope)
        for name, slope in zip("ab", section.gradient(mx.value, my.value), strict=True)
    )
    if section.ixy and (mx.value or my.value):
        step.say(
            "x and y are not principal axes, so the section bends about both. The stress is "
            "σ = N/A + ax + by."
        )
        ix, iy, ixy = Term("I‹x›", section.ix), Term("I‹y›", section.iy), Term("I‹xy›", section.ixy)
        a = step.equation(
            "a",
            signed_sum([(abs(mx.value), mx * ixy), (-abs(my.value), my * ix)]) / (ix * iy - ixy**2),
            UNIT_WEIGHT,
        )
        b = step.equation(
            "b",
            signed_sum([(abs(my.value), my * ixy), (-abs(mx.value), mx * iy)]) / (ix * iy - ixy**2),
            UNIT_WEIGHT,
        )
    normal, steepness = Normal(section, even, (a, b), (mx, my)), hypot(a.value, b.value)
    sign = 1 if (b.value or a.value) > 0 else -1
    way = (sign * a.value / steepness, sign * b.value / steepness) if steepness else (0.0, 1.0)
    ends = []
    for side in (-1, 1) if steepness else (1,):
        point = section.furthest((side * way[0], side * way[1]))
        where = (
            f"at x = {sheet.show(net(point[0], -section.x))}, y = "
            f"{sheet.show(net(point[1], -section.y), LENGTH)}"
        )
        place = (
            "all over"
            if not steepness
            else where
            if a.value
            else "at the top"
            if side > 0
            else "at the bottom"
        )
        stress = step.equation(
            "σ" + ("‹max›" if side * sign > 0 else "‹min›") * bool(steepness),
            normal.at(point),
            PRESSURE,
            place,
        ).value
        ends.append(
            ((point[0] - section.x) * way[0] + (point[1] - section.y) * way[1], stress, place)
        )
    (_, least, low), (_, most, high) = (pick(ends, key=lambda end: end[1]) for pick in (min, max))
    sheet.results |= {"sigma_max": most, "sigma_min": least}
    sheet.answer += (
        f" The normal stress is {sheet.show(most, PRESSURE, 'Greatest normal stress', TENSION)} "
        f"{high}"
    )
    sheet.answer += (
        f", and {sheet.show(least, PRESSURE, 'Least normal stress', TENSION)} {low}."
        if steepness
        else "."
    )
    if YIELD in given and max(most, -least) > given[YIELD] and not sheet.letters:
        sheet.warn(
            "The stress is more than the yield stress, so these elastic stresses do not hold.",
            given.path(YIELD),
        )
    if steepness:
        _write_neutral_axis(step, normal, way, sign * steepness, [end[:2] for end in ends])
    return normal


def _write_neutral_axis(
    step: Step, normal: Normal, way: Point, slope: float, ends: list[tuple[float, float]]
) -> None:
    sheet, section = step.sheet, normal.section
    angle, offset = (
        atan_degrees(-way[0], way[1]) if way[0] else 0.0,
        0.0 - normal.even.value / slope,
    )
    sheet.results["neutral_axis"] = {"angle": angle, "offset": abs(offset)}
    lie = (
        f"is at {sheet.show(angle, ANGLE, 'Angle of the neutral axis')} anticlockwise from x"
        if way[0]
        else "is level"
    )
    passes = (
        f"passes {sheet.show(abs(offset), LENGTH, 'Neutral axis, from the centroid')} from"
        if offset
        else "passes through"
    )
    crosses = ends[0][1] * ends[1][1] < 0
    step.say(
        f"The neutral axis, where σ = 0, {lie}, and {passes} the centroid."
        + " It is outside the section." * (ends[0][1] * ends[1][1] > 0)
    )
    figure = outline(
        section,
        "normal-stress",
        "Normal stress",
        "Tension is positive." + " NA is the neutral axis." * crosses,
    )
    if crosses:
        add_axis(
            figure,
            section,
            (section.x + offset * way[0], section.y + offset * way[1]),
            float(angle),
            "NA",
            "mechanism fine load",
        )
    add_distribution(
        figure, sheet, section, way, [ends[0], *[(offset, 0.0)] * crosses, ends[1]], ends
    )
    sheet.figures.append(figure)
