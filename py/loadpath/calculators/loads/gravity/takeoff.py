"""The `load-takeoff` kind: from what a beam carries to its line and point loads, by case."""

from dataclasses import replace
from itertools import accumulate

from loadpath.calculators.loads.gravity import panel
from loadpath.calculators.loads.gravity.beam_loads import LoadedBeam
from loadpath.calculators.loads.gravity.items import ITEMS, OWN_WIDTH, Item, covers_floor, weigh
from loadpath.problem.common import COMMON
from loadpath.problem.fields import NOT_NEGATIVE, POSITIVE, Choice, Option, Quantity, Series
from loadpath.problem.forms import Form, Given, Section
from loadpath.problem.positions import at_place
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, PRESSURE, Dimension
from loadpath.working.expression import total
from loadpath.working.prose import listed
from loadpath.working.sheet import Sheet, Step
from loadpath.working.tables import Column, Table

_STRIP = {"slab": ["width"]}
SLAB = Choice(
    "slab",
    "Given as",
    options=[Option("width", "Tributary width"), Option("panel", "Slab on four beams")],
    default="width",
)
WIDTH = Quantity("width", "Tributary width", LENGTH, POSITIVE, symbol="B", when=_STRIP)
SPANS = Series("spans", "Spans", LENGTH, POSITIVE, help="Such as 6, 4 or 3@5.", when=_STRIP)
LEFT = Quantity("left_overhang", "Left overhang", LENGTH, NOT_NEGATIVE, when=_STRIP)
RIGHT = Quantity("right_overhang", "Right overhang", LENGTH, NOT_NEGATIVE, when=_STRIP)
PLACES = Series(
    "points_at",
    "Point load at",
    LENGTH,
    NOT_NEGATIVE,
    help="From the left end. The whole point load acts at each place.",
)
FORM = Form(
    Section("Floor", [SLAB, WIDTH, panel.SIDES, panel.BEAMS, panel.ACTION]),
    Section("Loads", [ITEMS]),
    Section("The beam, for analysis", [SPANS, LEFT, RIGHT, PLACES], folded=True),
    *COMMON,
)

_KINDS = {
    PRESSURE: ("Area loads", "q"),
    LINE_LOAD: ("Line loads", "w"),
    FORCE: ("Point loads", "P"),
}


def work(given: Given, sheet: Sheet) -> None:
    rows = given.get(ITEMS)
    if not rows:
        raise given.error(ITEMS, "Add a row for each thing that the beam carries.")
    is_panel = given[SLAB] == "panel"
    needs_width = any(covers_floor(row) and OWN_WIDTH not in row for row in rows)
    width = given[WIDTH] if needs_width and not is_panel else None
    if not needs_width:
        sheet.warn_unused(given, [WIDTH], "no item covers that width")
    step = sheet.step("Weight of each item")
    items = [weigh(row, step, width) for row in rows]

    step = sheet.step("Totals by load case")
    pressures, lines, points = (_add_up(step, items, dimension) for dimension in _KINDS)
    sheet.results["items"] = [item.load for item in items]
    for name, loads in (("area", pressures), ("line", lines), ("point", points)):
        sheet.results |= {f"{name}_loads": loads, f"{name}_load": sum(loads.values())}

    overhangs = given.get(LEFT) or 0, given.get(RIGHT) or 0
    beam = LoadedBeam(lines, points, [], given.get(SPANS) or [], overhangs)
    if points:
        beam = replace(beam, places=_places(given, sheet, beam))
    else:
        sheet.warn_unused(given, [PLACES], "no item has a length that makes it a point load")
    if is_panel:
        if not pressures:
            raise given.error(ITEMS, "Add a layer or a live load that covers the slab.")
        panel.share(given, sheet, pressures, beam)
        return
    sheet.sketch = beam.figure(sheet, "beam", "Loads on the beam")
    beam.offer(sheet, "Analyse a beam under these loads")
    parts = [_in_words(sheet, lines, LINE_LOAD)] if lines else []
    if points:
        force, count = _in_words(sheet, points, FORCE), len(beam.places)
        parts.append(f"{count} point loads of {force}" if count > 1 else f"a point load of {force}")
    sheet.answer = f"The beam carries {listed(parts)}."


def _places(given: Given, sheet: Sheet, beam: LoadedBeam) -> list[float]:
    typed, name = given.get(PLACES) or [], "beam"
    if given[SLAB] == "panel":
        marks, name = [0, min(given[panel.SIDES])], "short beam"
    elif beam.spans:
        marks = [0, *accumulate(beam.spans, initial=beam.overhangs[0]), beam.length]
    else:
        return typed
    places = [at_place(x, marks) for x in typed]
    if max(places, default=0) > max(marks):
        length = sheet.show(marks[-1], LENGTH, digits=6)
        raise given.error(PLACES, f"The {name} is {length} long. Give distances from 0 to that.")
    return places


def _add_up(step: Step, items: list[Item], dimension: Dimension) -> dict[str, float]:
    caption, symbol = _KINDS[dimension]
    chosen = [item for item in items if item.dimension == dimension]
    if not chosen:
        return {}
    columns = [Column("Item"), Column("Case"), Column(symbol, dimension)]
    footer = ("Total", "", sum(item.load for item in chosen))
    step.table(Table(caption, columns, [item[:3] for item in chosen], footer))
    return {
        case: step.equation(
            f"{symbol}‹{case}›", total(i.load for i in chosen if i.case == case), dimension
        ).value
        for case in dict.fromkeys(item.case for item in chosen)
    }


def _in_words(sheet: Sheet, loads: dict[str, float], dimension: Dimension) -> str:
    symbol = _KINDS[dimension][1]
    cases = ", ".join(
        f"{case}\N{NO-BREAK SPACE}{sheet.show(load, name=f'{symbol}‹{case}›')}"
        for case, load in loads.items()
    )
    return sheet.show(sum(loads.values()), dimension, symbol) + (
        f" ({cases})" if len(loads) > 1 else ""
    )
