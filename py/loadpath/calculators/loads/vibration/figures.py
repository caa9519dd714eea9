"""A chain of masses, its modes, and its shears. Heights are shares of the whole."""

from collections.abc import Sequence

from loadpath.problem.units import FORCE, LINE_LOAD, TIME
from loadpath.working.figure import DOWN, LEFT, RIGHT, Figure
from loadpath.working.sheet import Sheet

_MOST_LABELLED = 8
_MOST_MODES = 3


def _labelled(levels: Sequence[float]) -> Sequence[int]:
    return range(len(levels)) if len(levels) <= _MOST_LABELLED else (0, len(levels) - 1)


def sketch(
    sheet: Sheet, levels: Sequence[float], weights: Sequence[float], springs: Sequence[float]
) -> Figure:
    figure = Figure("sketch", "Masses and springs", "The masses, one above another, on springs.")
    figure.arrange(None, 260 if levels[1:] else 140)
    figure.line([(0, 0), (0, 1)])
    figure.support((0, 0), "fixed")
    for index in _labelled(levels):
        top, foot = levels[index], [0.0, *levels][index]
        figure.hinge((0, top), style="dot load")
        figure.label((0, top), sheet.show(weights[index], FORCE), RIGHT, "load", 3)
        with figure.findings():
            figure.label(
                (0, (top + foot) / 2), sheet.show(springs[index], LINE_LOAD), LEFT, "note", 2
            )
    return figure


def modes_figure(
    sheet: Sheet,
    levels: Sequence[float],
    shapes: Sequence[Sequence[float]],
    periods: Sequence[float],
) -> Figure:
    key = "Each mode is drawn to its own scale, above its period."
    figure = Figure("modes", "Mode shapes", "How the floors move in the first modes.", key, 210)
    for x, (shape, period) in enumerate(zip(shapes[:_MOST_MODES], periods, strict=False)):
        gain = 0.24 / max(map(abs, shape))
        points = [(x + gain * part, level) for part, level in zip(shape, levels, strict=True)]
        figure.line([(x, 0), (x, 1)], "faint")
        figure.line([(x, 0), *points], "moved positive")
        figure.ground((x - 0.3, 0), (x + 0.3, 0))
        figure.label((x, -0.04), sheet.show(period, TIME), DOWN, "value", 3)
        for index in _labelled(levels):
            figure.hinge(points[index], style="dot positive")
            side = RIGHT if shape[index] > 0 else LEFT
            figure.label(points[index], sheet.show(shape[index], digits=3), side, "positive", 2)
    return figure


def shears_figure(
    sheet: Sheet, levels: Sequence[float], shears: Sequence[float], static: Sequence[float]
) -> Figure:
    key = "They are scaled as the code asks. " * ("scale" in sheet.results)
    key += "The dashed line is the static method's." * bool(static)
    figure = Figure(
        "storey-shears",
        sheet.units.captioned("Storey shears", FORCE),
        "The shear in each storey.",
        key,
        210,
    )
    feet = [0.0, *levels]

    def stairs(sizes: Sequence[float]) -> list[tuple[float, float]]:
        return [(size, feet[index + up]) for index, size in enumerate(sizes) for up in (0, 1)]

    figure.area([(0, 0), *stairs(shears), (0, 1)], "positive")
    figure.line([(0, 0), (0, 1)])
    if static:
        figure.line(stairs(static), "mechanism load")
    for index in _labelled(levels):
        figure.label(
            (shears[index], (feet[index] + feet[index + 1]) / 2),
            sheet.show(shears[index]),
            LEFT,
            "positive",
            3,
        )

    return figure
