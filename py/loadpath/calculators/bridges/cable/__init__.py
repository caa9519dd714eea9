"""A cable between two supports under vertical loads, by the general cable theorem."""

import math
from collections.abc import Iterator
from functools import partial

from loadpath.calculators.bridges.cable import figures
from loadpath.calculators.bridges.cable.backstays import CableEnd, read_backstays, write_backstays
from loadpath.calculators.bridges.cable.dip import write_dip, write_temperature
from loadpath.calculators.bridges.cable.form import FORM, SAG, SAG_AT, read_rise
from loadpath.calculators.bridges.cable.length import write_length, write_stretch
from loadpath.calculators.bridges.cable.pull import find_pull
from loadpath.calculators.bridges.cable.shape import Cable
from loadpath.problem.exact import atan_degrees
from loadpath.problem.forms import Given
from loadpath.problem.units import ANGLE, FORCE, LENGTH, MOMENT
from loadpath.working.expression import Call, Root, Term, series
from loadpath.working.lettering import Premise
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Cell, Column, Table
from loadpath.writeup.figures.spans import beam_free_body
from loadpath.writeup.premises import in_order, peaks_of
from loadpath.writeup.simple_span import LOADS, read_sections, read_span

__all__ = ["FORM", "work"]


def work(given: Given, sheet: Sheet) -> None:
    beam, rise, stays = read_span(given), read_rise(given), read_backstays(given, sheet)
    sections = read_sections(given, beam)
    if not beam.m.largest[1]:
        raise given.error(LOADS, "Add a load between the supports: it gives the cable its shape.")
    step = sheet.step("The equivalent simple beam")
    step.say("Put the same loads on a simple beam of the same span. x runs level from A.")
    simple = beam.write_reactions(step)
    step.figure(beam_free_body(sheet, beam))

    step = sheet.step("Horizontal tension")
    if rise:
        slope = Term("y‹B›", rise) / Term("L", beam.span)
        step.equation("tan γ", slope, note="The chord's slope; y is the height above A")
    pull, sag_at = find_pull(given, step, beam, rise)
    cable = Cable(beam, rise, pull.value)
    # Under one even load the largest sag is at mid-span, and its mark gives nothing away.
    sag_at = sag_at or beam.m.largest[0]
    placed = SAG in given and (SAG_AT in given[SAG] or math.isclose(sag_at, beam.span / 2))
    sheet.sketch = figures.sketch(sheet, cable, stays, sag_at, placed)
    sheet.results["horizontal_tension"] = pull.value
    step.figure(figures.free_body(sheet, cable, sag_at))

    points = ["A", *map(str, range(1, len(cable.segments))), "B"]
    segments = [f"{points[i]}–{points[i + 1]}" for i in range(len(cable.segments))]
    verticals = _write_reactions(sheet, cable, simple)
    _write_shape(sheet, cable, points, segments)
    tensions = _write_tensions(sheet, cable, segments)
    if sections:
        _write_sections(sheet, cable, sections)
    length = write_length(sheet, cable, segments)
    # In letters, only the series has a closed form.
    by_series = sheet.letters and "series_length" in sheet.results
    said = sheet.results["series_length"] if by_series else length.value
    sheet.answer = (
        f"The horizontal tension is {sheet.show(pull.value, FORCE, 'The horizontal tension')} and "
        "the greatest tension is "
        f"{sheet.show(sheet.results['max_tension'], FORCE, 'The greatest tension')}. The cable is "
        f"{sheet.show(said, LENGTH, 'Length')} long{', by the series' if by_series else ''}."
    )
    write_dip(given, sheet, cable)
    write_stretch(given, sheet, cable, length)
    write_temperature(given, sheet, cable, length)
    ends = [CableEnd(*end) for end in zip(tensions, verticals, strict=True)]
    write_backstays(sheet, stays, pull, ends)
    reactions = verticals[0].value, verticals[1].value
    sheet.figures.append(figures.forces_figure(sheet, cable, points, reactions))
    _check(sheet, cable)
    sheet.premises.append(partial(_premises, cable, [*sections, sag_at]))


def _premises(cable: Cable, marks: list[float]) -> Iterator[Premise]:
    yield from in_order([*cable.beam.stops, *marks])
    yield from peaks_of([cable.beam.m], True)
    yield from peaks_of([cable.slope], True)


def _write_reactions(sheet: Sheet, cable: Cable, simple: tuple[Term, Term]) -> list[Term]:
    step = sheet.step("Reactions")
    lift = Term("H", cable.pull) * Term("tan γ", cable.chord_slope)
    step.say(
        "Each support pulls outwards with H. "
        + (
            "Those two forces make a couple, which moves load to the higher support."
            if cable.rise
            else "The ends are level, so the upward reactions are those of the simple beam."
        )
    )
    left = step.equation("V‹A›", simple[0] - lift if cable.rise else simple[0], FORCE)
    right = step.equation("V‹B›", simple[1] + lift if cable.rise else simple[1], FORCE)
    sheet.results["reactions"] = {"left": left.value, "right": right.value}
    return [left, right]


def _write_shape(sheet: Sheet, cable: Cable, points: list[str], segments: list[str]) -> None:
    step, beam = sheet.step("Shape", gives="points max_sag lowest"), cable.beam
    height = "x tan γ − h" if cable.rise else "−h"
    step.say(f"The sag is h = M‹0›/H, and the height above A is y = {height}.")
    found = [(x, beam.m.at(x), cable.sag(x), cable.height.at(x)) for x in beam.stops]
    if len(points) > 2:
        columns = [Column("Point"), Column("x", LENGTH, "given"), Column("M‹0›", MOMENT)]
        columns += [Column("h", LENGTH), Column("y", LENGTH)]
        rows: list[list[Cell]] = [[name, *row] for name, row in zip(points, found, strict=True)]
        step.table(Table("Where the load changes", columns, rows))
    for name, segment, piece in zip(segments, cable.segments, cable.height.pieces, strict=True):
        if segment.degree:
            shape = series(piece.polynomial)
            step.function("y", shape, LENGTH, f"In {name}, with x from {name.split('–')[0]}")
    (deepest, moment), (x, y) = beam.m.largest, cable.height.least
    sag = moment / cable.pull
    step.say(
        f"The largest sag is {sheet.show(sag, LENGTH, 'The largest sag')}, at x = "
        f"{sheet.show(deepest, LENGTH)}. The lowest point is at x = {sheet.show(x, LENGTH)}, y = "
        f"{sheet.show(y, LENGTH, 'y of the lowest point')}."
    )
    sheet.results |= {
        "points": [{"x": x, "sag": h, "y": y} for x, _, h, y in found],
        "max_sag": {"at": deepest, "value": sag},
        "lowest": {"x": x, "y": y},
    }


def _write_tensions(sheet: Sheet, cable: Cable, names: list[str]) -> list[Term]:
    """Returns the tension at each end."""
    step, pull = (
        sheet.step("Slopes and tensions", gives="max_tension segments/*/tension segments/*/angle"),
        Term("H", cable.pull),
    )
    step.say(
        f"The slope is u = tan θ = {'tan γ − ' if cable.rise else '−'}V‹0›/H, where V‹0› is the "
        "simple beam's shear. It is positive where the cable rises to the right. T = H√(1 + u²)."
    )
    rows: list[list[Cell]] = []
    for name, (start, end, slopes, degree, *_) in zip(names, cable.segments, strict=True):
        labels = [f"{name} at {point}" for point in name.split("–")] if degree else [name]
        for label, x, u in zip(labels, (start, end), slopes, strict=False):
            rows.append([label, cable.beam.v.at(x, x == end), u, atan_degrees(u), cable.tension(u)])
    columns = [Column("Part"), Column("V‹0›", FORCE), Column("u"), Column("θ", ANGLE)]
    step.table(Table("By segment", [*columns, Column("T", FORCE)], rows))
    ends = [
        step.equation(f"T‹{name}›", pull * Root(1 + Term("u", u) ** 2), FORCE)
        for name, u in zip("AB", cable.slope.ends, strict=True)
    ]
    x, steepest = cable.slope.largest
    greatest = cable.tension(steepest)
    place = {0: "A", cable.beam.span: "B"}.get(x, f"x = {sheet.show(x, LENGTH)}")
    step.say(
        f"T is greatest where the cable is steepest: {sheet.show(greatest, FORCE)} at {place}."
    )
    sheet.results["max_tension"] = greatest
    sheet.results["segments"] = [
        {
            "angle": [atan_degrees(u) for u in segment.slopes],
            "tension": [cable.tension(u) for u in segment.slopes],
            "length": segment.length,
        }
        for segment in cable.segments
    ]
    return ends


def _write_sections(sheet: Sheet, cable: Cable, sections: list[float]) -> None:
    step, beam, pull = sheet.step("Sections"), cable.beam, Term("H", cable.pull)
    chord = Term("tan γ", cable.chord_slope)
    sheet.results["sections"] = []
    for index, x in enumerate(sections):
        part = step.fold(f"At x = {sheet.show(x, LENGTH)}", shut=index > 1)
        sag = part.equation("h", beam.write_moment(part, x) / pull, LENGTH)
        y = part.equation("y", Term("x", x) * chord - sag if cable.rise else -sag, LENGTH)
        fall = beam.write_shear(part, x) / pull
        slope = part.equation("u", chord - fall if cable.rise else -fall)
        angle = part.equation("θ", Call("atan", slope), ANGLE)
        tension = part.equation("T", pull * Root(1 + slope**2), FORCE)
        sheet.results["sections"].append(
            {"x": x, "sag": sag.value, "y": y.value, "angle": angle.value, "tension": tension.value}
        )


def _check(sheet: Sheet, cable: Cable) -> None:
    beam, (first, last) = cable.beam, cable.slope.ends
    held = cable.pull * (last - first)
    load = beam.total().value - sum(p for p, at in beam.forces if at in (0, beam.span))
    sheet.verify(
        "Vertical balance",
        abs(held - load) <= 1e-7 * (beam.size + cable.pull * abs(first)),
        f"The end tensions lift {sheet.show(held, FORCE)}, and the cable carries "
        f"{sheet.show(load, FORCE)}.",
    )
