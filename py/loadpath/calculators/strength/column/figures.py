"""A column with its ends, and the shape in which it buckles."""

from loadpath.calculators.strength.column.form import END_CONDITIONS, SHAPES
from loadpath.problem.units import LENGTH
from loadpath.working.figure import DOWN, RIGHT, Figure
from loadpath.working.sheet import Sheet

_BOW = 0.12


def column_figure(sheet: Sheet, length: float, ends: str, load: str, buckled: str = "") -> Figure:
    """`buckled` is the axis about which it is drawn bent, if it is."""
    title = f"Buckled shape, about {buckled}" if buckled else "The column"
    figure, (label, _, foot, head) = (
        Figure(
            "buckled" if buckled else "sketch",
            title,
            f"{title}: {END_CONDITIONS[ends].label.lower()}.",
        ),
        END_CONDITIONS[ends],
    )
    figure.arrange(None, 260)
    figure.heading["key"] = f"Its ends: {label.lower()}."
    height = float(length)
    figure.line([(0, 0), (0, height)], "faint" if buckled else "member")
    shape = [
        (-_BOW * height * SHAPES[ends](k / 32) * bool(buckled), height * k / 32) for k in range(33)
    ]
    if buckled:
        figure.line(shape, "moved positive")
    figure.support((0, 0), foot)
    if head:
        figure.support(shape[-1], head, RIGHT)
    figure.arrow(shape[-1], DOWN, load, 0.9, offset=(0, 8))
    figure.dimension((0, 0), (0, height), "right", sheet.show(length, LENGTH))
    return figure
