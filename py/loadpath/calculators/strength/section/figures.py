"""A section, and the distributions that are drawn beside it."""

import math
from collections.abc import Sequence
from itertools import pairwise

from loadpath.mechanics.sections.shapes import Circle, Point, Polygon, Wall
from loadpath.mechanics.sections.whole import CrossSection, Part
from loadpath.problem.units import LENGTH, PRESSURE
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked

_MOST_STOPS = {"right": 4, "below": 3}
_MOST_SIZES = 6
_DIAGRAM_WIDTH = 0.45


def round_points(at: Point, radius: float) -> list[Point]:
    (x, y), size = map(float, at), float(radius)
    return [
        (x + size * math.cos(k * math.tau / 72), y + size * math.sin(k * math.tau / 72))
        for k in range(73)
    ]


def outline(section: CrossSection, name: str, title: str, key: str = "") -> Figure:
    figure = Figure(name, title, f"{title}. {key}".strip(), key)
    figure.arrange(None, 280)
    holes = [part.shape for part in section.parts if part.sign < 0]

    def layer(part: Part) -> int:
        """A core may stand inside a hole."""
        own = part.own
        is_core = any(
            a < own.x < b and hole.own().area > own.area
            for hole in holes
            for a, b in hole.chords(own.y, 1)
        )
        return 1 if part.sign < 0 else 2 * (is_core and section.cover((own.x, own.y)) > 0)

    for part in sorted(section.parts, key=layer):
        match part.shape:
            case Wall(start, end, _):
                figure.line([start, end])
            case Circle(at, radius):
                figure.area(round_points(at, radius), "solid" if part.sign > 0 else "void")
            case Polygon(points):
                figure.area(points, "solid" if part.sign > 0 else "void")
    return figure


def _size_of(sheet: Sheet, section: CrossSection, part: Part) -> str:
    """Unless the dimension lines give it."""
    widths = section.turned.levels
    match part.shape:
        case Wall(_, _, thickness):
            return f"t = {sheet.show(thickness, LENGTH)}"
        case Circle(_, radius):
            return f"d = {sheet.show(2 * radius, LENGTH)}"
        case Polygon([(x, y), (right, same), (_, top), _]) if (
            y == same and part.own.area == part.sign * (right - x) * (top - y)
        ):
            if right - x == widths[-1] - widths[0] and len(section.levels) <= _MOST_STOPS["right"]:
                return ""
            return f"{sheet.show(right - x)} × {sheet.show(top - y, LENGTH)}"
    return ""


def sketch(sheet: Sheet, section: CrossSection, points: Sequence[Point]) -> Figure:
    figure = outline(section, "sketch", "The section", "O is the origin of x and y.")
    for part in section.parts if 1 < len(section.parts) <= _MOST_SIZES else ():
        if size := _size_of(sheet, section, part):
            figure.label((part.own.x, part.own.y), size, LEFT, "note", 1)
    heights, widths = section.levels, section.turned.levels
    for stops, side in ((heights, "right"), (widths, "below")):
        is_chain = len(stops) <= _MOST_STOPS[side] and not any(
            isinstance(part.shape, Circle) for part in section.parts
        )
        shown = stops if is_chain else [stops[0], stops[-1]]
        for low, high in pairwise(shown):
            ends = [(widths[-1], at) if side == "right" else (at, heights[0]) for at in (low, high)]
            figure.dimension(
                ends[0],
                ends[1],
                "right" if side == "right" else "below",
                sheet.show(high - low, LENGTH),
            )
    if math.dist((0, 0), (section.x, section.y)) < 2 * section.size:
        figure.hinge((0, 0), style="dot note")
        figure.label((0, 0), "O", LEFT, "name", 2)
    for number, point in enumerate(points, 1):
        figure.hinge(point, style="dot load")
        figure.label(point, str(number), UP, "load", 3)
    return figure


def add_axis(
    figure: Figure,
    section: CrossSection,
    through: Point,
    degrees: float,
    name: str,
    style: str = "action",
) -> None:
    """A line right across the section, named at one end."""
    way = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    reaches = [(x - through[0]) * way[0] + (y - through[1]) * way[1] for x, y in section.corners]
    ends = [
        (through[0] + k * way[0], through[1] + k * way[1])
        for k in (min(reaches) - 0.1 * section.size, max(reaches) + 0.1 * section.size)
    ]
    figure.line(ends, style)
    figure.label(ends[way[1] > 0.7], name, (way if way[1] > 0.7 else (-way[0], -way[1])), "name", 3)


def axes_figure(sheet: Sheet, section: CrossSection, angle: float) -> Figure:
    figure = outline(
        section,
        "axes",
        "Centroid and axes",
        "C is the centroid." + " Axes 1 and 2 are the principal axes." * bool(section.ixy),
    )
    centre = (section.x, section.y)
    for name, degrees in [
        ("x", 0.0),
        ("y", 90.0),
        *[("1", angle), ("2", angle + 90)] * bool(section.ixy),
    ]:
        add_axis(
            figure,
            section,
            centre,
            float(degrees),
            name,
            "action" if name in "xy" else "mechanism fine load",
        )
    figure.hinge(centre, style="dot reaction")
    figure.label(centre, "C", (0.7, 0.7), "reaction", 3)
    left, bottom = section.turned.levels[0], section.levels[0]
    right = section.turned.levels[-1]
    figure.dimension(
        (right, bottom), (right, section.y), "right", sheet.show(worked(section.y - bottom), LENGTH)
    )
    if not math.isclose(section.x - left, right - section.x):
        figure.dimension(
            (left, bottom),
            (section.x, bottom),
            "below",
            sheet.show(worked(section.x - left), LENGTH),
        )
    return figure


def add_distribution(
    figure: Figure,
    sheet: Sheet,
    section: CrossSection,
    way: Point,
    values: Sequence[tuple[float, float]],
    marks: Sequence[tuple[float, float]],
) -> None:
    """Each is a distance from the centroid along the unit vector `way`, and the stress there."""
    across = float(way[1]), -float(way[0])
    largest = max(abs(float(stress)) for _, stress in values) or 1.0
    gain = _DIAGRAM_WIDTH * section.size / largest
    edge = max(
        (x - section.x) * across[0] + (y - section.y) * across[1] for x, y in section.corners
    )
    base = (
        float(edge) + 0.2 * section.size - gain * min(0.0, *(float(stress) for _, stress in values))
    )

    def place(at: float, stress: float) -> Point:
        out = base + gain * float(stress)
        return section.x + at * way[0] + out * across[0], section.y + at * way[1] + out * across[1]

    for sign, style in ((1, "positive"), (-1, "negative")):
        run = [(at, stress) for at, stress in values if sign * stress >= 0]
        if any(stress for _, stress in run):
            figure.area(
                [place(run[0][0], 0), *(place(*each) for each in run), place(run[-1][0], 0)], style
            )
    figure.line([place(values[0][0], 0), place(values[-1][0], 0)], "axis")
    for at, stress in marks:
        sign = 1 if stress > 0 else -1
        end = 1 if at == values[-1][0] else -1 if at == values[0][0] else 0
        toward = (end * way[0], end * way[1]) if end else (sign * across[0], sign * across[1])
        if stress:
            figure.label(
                place(at, stress),
                sheet.show(worked(stress), PRESSURE),
                toward,
                "positive" if sign > 0 else "negative",
                2 + abs(float(stress)) / largest,
            )


def mohr_figure(
    sheet: Sheet, number: int, sigma: float, tau: float, principal: Sequence[float]
) -> Figure:
    key = "σ is to the right. X is the face of the section, and Y the face at right angles to it."
    figure = Figure(f"mohr-{number}", f"Mohr's circle at point {number}", key, key)
    figure.arrange(None, 240)
    radius = (principal[0] - principal[1]) / 2
    centre, (x, y) = float(sigma / 2 / radius), (float(sigma / radius), float(tau / radius))
    figure.segments([((centre - 1.25, 0), (centre + 1.25, 0)), ((0, -1.15), (0, 1.15))], "thin")
    figure.line(round_points((centre, 0), 1), "moved positive")
    figure.line([(x, y), (0, -y)], "action")
    for point, name in (((x, y), "X"), ((0, -y), "Y")) if tau else ():
        figure.hinge(point, style="dot load")
        figure.label(point, name, UP if point[1] > 0 else DOWN, "load", 2)
    for side, stress, name, toward in (
        (1, principal[0], "σ‹1›", RIGHT),
        (-1, principal[1], "σ‹2›", LEFT),
    ):
        figure.hinge((centre + side, 0), style="dot positive")
        figure.label(
            (centre + side, 0),
            f"{name} = {sheet.show(worked(stress))}",
            (toward[0], 0.6),
            "positive",
            3,
        )
    figure.label((centre, 1), f"τ‹max› = {sheet.show(worked(radius), PRESSURE)}", UP, "value", 3)
    return figure
