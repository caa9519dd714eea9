"""A designed span's loads, and its governing diagrams."""

from loadpath.calculators.design.beam.member import Member
from loadpath.problem.units import FORCE, LENGTH, MOMENT
from loadpath.working.figure import LEFT, RIGHT, Figure
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.curves import add_diagram
from loadpath.writeup.simple_span import SimpleSpan

_MARGIN = 36


def load_figure(sheet: Sheet, beam: SimpleSpan, name: str, title: str, key: str = "") -> Figure:
    description = f"{title}: a simple span of {sheet.show(beam.span, LENGTH)}."
    figure = Figure(name, title, description, key)
    figure.arrange(None, 300, _MARGIN)
    start, end = (0.0, 0.0), (beam.span, 0.0)
    figure.segments([(start, end)])
    figure.support(start, "pin")
    figure.support(end, "roller")
    figure.label(start, "A", LEFT, "name", 1.8)
    figure.label(end, "B", RIGHT, "name", 1.8)
    beam.add_loads(figure, sheet)
    beam.add_dimensions(figure, sheet)
    return figure


def diagrams(sheet: Sheet, member: Member, prefix: str = "") -> list[Figure]:
    by_shear, by_moment = member.loading.for_shear, member.loading.for_moment
    figures = []
    for name, symbol, unit, worst, curve in (
        ("shear", "V", FORCE, by_shear, by_shear.beam.v),
        ("moment", "M", MOMENT, by_moment, by_moment.beam.m),
    ):
        title = member.title(f"{name} ({sheet.units.label(unit)})")
        description = f"{title}. The greatest is {sheet.show(abs(worked(curve.largest[1])), unit)}."
        figure = Figure(prefix + name, title, description, f"Under {worst.label}.")
        figure.arrange(None, 300, _MARGIN)
        axis = worst.beam.member
        figure.segments([(axis.start.point, axis.end.point)], "axis")
        add_diagram(figure, sheet, [(axis, curve)], symbol, unit, bending=unit == MOMENT)
        figures.append(figure)
    return figures
