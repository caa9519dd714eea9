"""The cable with its loads, and with the forces found."""

from collections.abc import Callable
from contextlib import nullcontext

from loadpath.calculators.bridges.cable.backstays import Backstay, add_backstay
from loadpath.calculators.bridges.cable.shape import Cable
from loadpath.problem.exact import untraced
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure, Point
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.spans import left_part
from loadpath.writeup.simple_span import SimpleSpan

_CHORDS_PER_SPAN = 48
NOT_TO_SCALE = "Heights are not to the scale of the span."


def profile(cable: Cable, base: float = 0.0) -> list[Point]:
    """Points along the cable, whose left end is at the height `base`."""
    places = [0.0]
    for start, end, _, degree, *_ in cable.segments:
        count = 1 + bool(degree) * int(_CHORDS_PER_SPAN * (end - start) / cable.beam.span)
        places += [start + (end - start) * (i + 1) / count for i in range(count)]
    return [(x, base + cable.height.at(x)) for x in places]


def add_chord(figure: Figure, cable: Cable, base: float = 0.0) -> None:
    figure.line([(0, base), (cable.beam.span, base + cable.rise)], "action")


def add_sag(figure: Figure, sheet: Sheet, cable: Cable, x: float, base: float = 0.0) -> None:
    chord, sag = base + cable.chord_slope * x, untraced(cable.sag(x))
    figure.line([(x, chord), (x, chord - sag)], "thin")
    figure.label((x, chord - sag / 2), sheet.show(abs(sag), LENGTH), RIGHT, "note", 3)


def add_hung_loads(
    figure: Figure, sheet: Sheet, beam: SimpleSpan, height: Callable[[float], float]
) -> None:
    """Point loads that pull on the line `height`, which leaves the space above it clear."""
    for at in dict.fromkeys(at for _, at in beam.forces):
        if p := sum(p for p, x in beam.forces if x == at):
            text, way = sheet.show(abs(p), FORCE), DOWN if p > 0 else UP
            figure.arrow((at, height(at)), way, text, 0.7, pulls=True)


def _hanging(cable: Cable, name: str, title: str, key: str, height: float) -> Figure:
    figure = Figure(name, title, f"{title}, hung from A to B.", f"{key}{NOT_TO_SCALE}", height)
    figure.line(profile(cable))
    return figure


def sketch(
    sheet: Sheet, cable: Cable, stays: list[Backstay], sag_at: float, placed: bool
) -> Figure:
    """The sag is marked at `sag_at`, which the student has either `placed` or has to find."""
    beam = cable.beam
    figure = _hanging(cable, "sketch", "The cable", "The chord is dotted. ", 280)
    add_chord(figure, cable)
    with nullcontext() if placed else figure.findings():
        add_sag(figure, sheet, cable, sag_at)
    low, high = cable.height.least[1], cable.height.greatest[1]
    ends = [(0.0, 0.0), (beam.span, cable.rise)]
    for end, (x, y) in enumerate(ends):
        figure.label((x, y), "AB"[end], (0.7 if end else -0.7, 0.7), "name", 3)
        if stay := next((stay for stay in stays if stay.end == end), None):
            mast = stay.mast or y - low + 0.4 * (high - low)
            figure.line([(x, y), (x, y - mast)])
            figure.support((x, y - mast), "fixed")
            add_backstay(figure, sheet, stay, (x, y), mast, 0.5 * beam.span)
        else:
            figure.support((x, y), "pin", RIGHT if end else LEFT)
    if beam.spreads:
        beam.add_loads(figure, sheet, high + 0.08 * (high - low), cable.height.at)
    else:
        add_hung_loads(figure, sheet, beam, cable.height.at)
    beam.add_dimensions(figure, sheet, low)
    if cable.rise:
        figure.dimension(ends[0], ends[1], "right", sheet.show(abs(cable.rise), LENGTH))
    return figure


def free_body(sheet: Sheet, cable: Cable, x: float) -> Figure:
    """From A to the point whose sag is known, or is the largest."""
    outline = [point for point in profile(cable) if point[0] < x] + [(x, cable.height.at(x))]
    key = "The tension T acts along the cable, and its horizontal part is H."
    figure = left_part(
        sheet, cable.beam, outline, cable.height.at, "The cable from A to the cut", key
    )
    figure.arrow(
        (0.0, 0.0),
        LEFT,
        "H",
        0.7,
        "reaction",
        True,
        3,
    )
    figure.arrow((0.0, 0.0), UP, "V‹A›", 0.7, "reaction", True, 3, (-5, 0))
    figure.arrow(outline[-1], (1, cable.slope.at(x)), "T", 0.7, "positive", True, 3)
    return figure


def forces_figure(
    sheet: Sheet, cable: Cable, names: list[str], reactions: tuple[float, float]
) -> Figure:
    title = sheet.units.captioned("Tensions and reactions", FORCE)
    figure = _hanging(cable, "tensions", title, "", 130)
    for name, x in zip(names, cable.beam.stops, strict=True):
        figure.hinge(point := (x, cable.height.at(x)), style="dot")
        figure.label(point, name, DOWN, "name", 2)
    for start, end, slopes, degree, *_ in cable.segments:
        for share, slope in zip((0.12, 0.88) if degree else (0.5,), slopes, strict=False):
            x = start + share * (end - start)
            toward = UP if not slope else (-0.5 if slope > 0 else 0.5, 0.85)
            text = sheet.show(worked(cable.tension(slope)))
            figure.label((x, cable.height.at(x)), text, toward, "positive", 2.5)
    if any(segment.degree for segment in cable.segments):
        figure.heading["key"] = f"A curved part shows the tension at each end. {NOT_TO_SCALE}"
    ends = (0.0, 0.0), (cable.beam.span, cable.rise)
    for at, outward, up in zip(ends, (LEFT, RIGHT), reactions, strict=True):
        figure.arrow(at, outward, sheet.show(cable.pull), 0.45, "reaction", pulls=True)
        if up:
            figure.arrow(at, UP if up > 0 else DOWN, sheet.show(abs(up)), 0.7, "reaction", True)
    return figure
