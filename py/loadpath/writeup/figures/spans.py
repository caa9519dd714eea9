"""A simple beam with its loads, and the part of a span that is kept when it is cut."""

from collections.abc import Callable, Sequence

from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure, Point
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.simple_span import SimpleSpan

MARGIN = 36


def beam_figure(sheet: Sheet, beam: SimpleSpan, name: str, title: str, key: str = "") -> Figure:
    description = f"{title}: a simple span of {sheet.show(beam.span, LENGTH)}."
    figure = Figure(name, title, description, key)
    figure.arrange(None, 300, MARGIN)
    start, end = (0.0, 0.0), (beam.span, 0.0)
    figure.segments([(start, end)])
    figure.support(start, "pin")
    figure.support(end, "roller")
    figure.label(start, "A", LEFT, "name", 1.8)
    figure.label(end, "B", RIGHT, "name", 1.8)
    beam.add_loads(figure, sheet)
    beam.add_dimensions(figure, sheet)
    return figure


def beam_free_body(
    sheet: Sheet, beam: SimpleSpan, name: str = "simple-beam", title: str = "The simple beam"
) -> Figure:
    """With its reactions, which must have been written."""
    figure = beam_figure(sheet, beam, name, title)
    for x, up in ((0.0, beam.left), (beam.span, beam.right)):
        if up:
            text, way = sheet.show(abs(up), FORCE), UP if up > 0 else DOWN
            figure.arrow((x, 0.0), way, text, 0.6, "reaction", up < 0, 3, (0, -21))
    return figure


def left_part(
    sheet: Sheet,
    beam: SimpleSpan,
    outline: Sequence[Point],
    height: Callable[[float], float],
    title: str,
    key: str,
) -> Figure:
    """The `outline` runs from A to the cut. A load that stands on the cut is on this part."""
    (x, y), levels = outline[-1], [y for _, y in outline]
    figure = Figure("free-body", title, f"{title}, with the forces on it.", key)
    figure.arrange(None, 260)
    figure.line(outline)
    kept = beam.left_of(x)
    kept.add_loads(figure, sheet, max(levels) + 0.05 * x, height)
    kept.add_dimensions(figure, sheet, min(levels))
    if y:
        figure.dimension((x, 0.0), (x, y), "right", sheet.show(abs(worked(y)), LENGTH))
    figure.label((0.0, 0.0), "A", (0.7, -0.7), "name", 1.8)
    return figure
