"""A designed span's governing diagrams."""

from loadpath.calculators.design.beam.member import Member
from loadpath.problem.units import FORCE, MOMENT
from loadpath.working.figure import Figure
from loadpath.working.sheet import Sheet
from loadpath.working.values import worked
from loadpath.writeup.figures.curves import add_diagram
from loadpath.writeup.figures.places import add_places_of_zero
from loadpath.writeup.figures.spans import MARGIN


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
        figure.arrange(None, 300, MARGIN)
        axis = worst.beam.member
        figure.segments([(axis.start.point, axis.end.point)], "axis")
        add_diagram(figure, sheet, [(axis, curve)], symbol, unit, bending=unit == MOMENT)
        add_places_of_zero(figure, sheet, [(axis, curve)])
        figures.append(figure)
    return figures
