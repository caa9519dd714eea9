"""Which beams meet the girder and what stands on them, and the plan that shows it."""

from typing import NamedTuple

from loadpath.calculators.design.floor import form
from loadpath.problem.forms import Given
from loadpath.problem.units import FORCE, LENGTH
from loadpath.working.figure import DOWN, LEFT, RIGHT, UP, Figure
from loadpath.working.sheet import Sheet
from loadpath.writeup.simple_span import Force, on_span

_SIDES = {"north": [1], "south": [-1], "both": [1, -1]}


class BeamType(NamedTuple):
    """Beams that are loaded alike. A place is a line's number, and 1 for north or −1 for south."""

    mark: str
    loads: tuple[tuple[str, Force], ...]
    places: list[tuple[int, int]]


class Plan:
    def __init__(self, given: Given) -> None:
        self.beam_span, self.girder_span = given[form.BEAM_SPAN], given[form.GIRDER_SPAN]
        spaces = self.girder_span / given[form.SPACING]
        self.spaces = round(spaces)
        if not 2 <= self.spaces <= form.MOST_SPACES or abs(spaces / self.spaces - 1) > 0.005:
            raise given.error(
                form.SPACING,
                f"The spacing must divide the girder into 2 to {form.MOST_SPACES} equal spaces. "
                f"This gives {spaces:.3g}.",
            )
        self.spacing = self.girder_span / self.spaces
        self.sides = _SIDES["both" if given[form.SIDES] == "both" else "north"]
        loads: dict[tuple[int, int], list[tuple[str, Force]]] = {
            (line, side): [] for line in range(1, self.spaces) for side in self.sides
        }
        for row in given.get(form.POINT_LOADS) or []:
            if row[form.LINE] >= self.spaces:
                raise row.error(form.LINE, f"The last beam line is {self.spaces - 1}.")
            at = row[form.AT] if form.AT in row else self.beam_span / 2
            force = Force(row[form.FORCE_SIZE], on_span(row, form.AT, at, self.beam_span))
            for side in _SIDES[row.get(form.SIDE) or "north"]:
                loads[row[form.LINE], side].append((row[form.POINT_CASE], force))
        alike: dict[tuple[tuple[str, Force], ...], list[tuple[int, int]]] = {}
        for place in sorted(loads, key=lambda place: not loads[place]):
            alike.setdefault(tuple(sorted(loads[place])), []).append(place)
        self.beams = [BeamType(f"B{n}", *each) for n, each in enumerate(alike.items(), 1)]

    def figure(self, sheet: Sheet, name: str) -> Figure:
        width, depth, s = self.girder_span, self.beam_span, self.spacing
        low = min(0, *self.sides) * depth
        line, side = self.beams[0].places[0]
        figure = Figure(
            name,
            "Floor plan",
            f"Plan of girder G1, with {self.spaces - 1} numbered lines of beams framing into it.",
            "North is up. B1 carries the outlined strip. G1 carries the wide area.",
        )
        figure.arrange(None, 340)
        for style, left, right, bottom, top in (
            ("wash load", s / 2, width - s / 2, low / 2, depth / 2),
            ("area load", (line - 0.5) * s, (line + 0.5) * s, 0, side * depth),
        ):
            figure.area([(left, bottom), (right, bottom), (right, top), (left, top)], style)
        figure.line([(0, low), (width, low), (width, depth), (0, depth), (0, low)], "faint")
        figure.segments([((n * s, low), (n * s, depth)) for n in range(1, self.spaces)], "bar")
        figure.segments([((0, 0), (width, 0))])
        figure.label((s / 2, 0), "G1", UP, "name", 2.5)
        for x, column, toward in ((0, "A", LEFT), (width, "B", RIGHT)):
            figure.hinge((x, 0))
            figure.label((x, 0), column, toward, "name", 2)
        for n in range(1, self.spaces):
            figure.label((n * s, depth), str(n), UP, "name", 2)
        for beam in self.beams:
            for line, side in beam.places:
                priority = 2 if (line, side) == beam.places[0] else 0.8
                figure.label((line * s, 0.8 * side * depth), beam.mark, LEFT, "name", priority)
                for at in dict.fromkeys(force.at for _, force in beam.loads):
                    p = sum(force.p for _, force in beam.loads if force.at == at)
                    figure.hinge(point := (line * s, side * at), style="dot load")
                    toward = RIGHT if at else DOWN
                    figure.label(point, sheet.show(p, FORCE), toward, "load", 3)
        spaces = f"{self.spaces} × {sheet.show(s, LENGTH)} = {sheet.show(width, LENGTH)}"
        figure.dimension((0, low), (width, low), "below", spaces)
        for side in self.sides:
            figure.dimension((width, 0), (width, side * depth), "right", sheet.show(depth, LENGTH))
        return figure
