"""BNBC 2020 and ASCE 7-10: whether a building is enclosed, partially enclosed or open."""

import math

from loadpath.calculators.loads.wind import form
from loadpath.calculators.loads.wind.chosen_code import wind_code
from loadpath.calculators.loads.wind.shed import Shed
from loadpath.problem.forms import Given
from loadpath.problem.positions import at_place
from loadpath.problem.quantities import tidied
from loadpath.problem.units import AREA, FOOT
from loadpath.working.expression import Call, Term, total
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Column, Table
from loadpath.working.values import worked

_SMALL_OPENING = 0.37


def _gross_areas(shed: Shed) -> list[float]:
    """In the order of the form's faces."""
    long, gable = shed.length * shed.heights[-1], shed.span * (shed.heights[-1] + shed.rise / 2)
    facing, side = (gable, long) if shed.along_ridge else (long, gable)
    return [facing, facing, side, side, shed.length * math.hypot(shed.span, 2 * shed.rise)]


def _conditions(opened: list[float], gross: list[float], wall: int, small: float) -> list[bool]:
    own, others = tidied(opened[wall]), sum(opened) - opened[wall]
    return [
        own > tidied(1.1 * others),
        own > tidied(min(small, 0.01 * gross[wall])),
        tidied(others / (sum(gross) - gross[wall])) <= 0.2,
    ]


def work_enclosure(given: Given, sheet: Sheet, shed: Shed) -> str:
    kind = given[form.ENCLOSURE]
    if kind == "from-openings":
        kind = _classify(given, sheet, shed)
    sheet.results["enclosure"] = kind
    return kind


def _classify(given: Given, sheet: Sheet, shed: Shed) -> str:
    areas, faces, gross = (
        given[form.OPENING_AREAS],
        form.OPENING_FACES,
        [*map(worked, _gross_areas(shed))],
    )
    typed = zip((areas.get(face) or 0.0 for face in faces), gross, strict=True)
    opened = [at_place(hole, (0, whole)) if hole > whole else hole for hole, whole in typed]
    rows = []
    for face, hole, whole in zip(faces, opened, gross, strict=True):
        if hole > whole:
            raise areas.error(face, f"The whole surface is only {sheet.show(whole, AREA)}.")
        rows.append((face.label, whole, hole, tidied(100 * hole / whole)))
    step = sheet.step("Enclosure class", wind_code(given).clause("enclosure"), gives="enclosure")
    columns = [
        Column("Surface"),
        Column("A‹g›", AREA),
        Column("A‹o›", AREA, "given"),
        Column("Open", "%"),
    ]
    step.table(Table("Gross areas and openings", columns, rows))
    if all(row[3] >= 80 for row in rows[:4]):
        step.say("Every wall is at least 80% open, so the building is open.")
        step.outcome = "Open"
        return "open"
    step.say("Not every wall is 80% open, so the building is not open. Test the windward wall.")
    small = (
        4 * FOOT**2 if sheet.units.length in ("ft", "in") else _SMALL_OPENING
    ) / sheet.units.size(AREA)
    others = step.equation("A‹oi›", total(opened[1:]), AREA, "openings in the rest of the envelope")
    envelope = step.equation("A‹gi›", total(gross[1:]), AREA, "the rest of the envelope")
    least = step.equation("A‹min›", Call("min", small, 0.01 * Term("A‹g›", gross[0])), AREA)
    own = f"A‹o› = {sheet.show(opened[0])}"
    questions = (
        f"Is {own} more than 1.1 A‹oi› = {sheet.show(1.1 * others.value, name='1.1 A‹oi›')}?",
        f"Is {own} more than A‹min› = {sheet.show(least.value)}?",
        f"Is A‹oi›/A‹gi› = {sheet.show(others.value / envelope.value, name='A‹oi›/A‹gi›')} at "
        "most 0.2?",
    )
    met = _conditions(opened, gross, 0, small)
    for question, holds in zip(questions, met, strict=True):
        step.say(f"{question} {sheet.verdict('Yes' if holds else 'No')}.")
    if all(met):
        step.say("All three hold, so the building is partially enclosed.")
        step.outcome = "Partially enclosed"
        return "partially-enclosed"
    step.say("Not all three hold, so the building is enclosed.")
    step.outcome = "Enclosed"
    for wall in (1, 2, 3):
        if all(_conditions(opened, gross, wall, small)):
            message = f"With the wind on “{faces[wall].label}”, the building is partially enclosed."
            sheet.warn(message, areas.path(faces[wall]))
    return "enclosed"
