"""The table of ordinates, the areas, and the results."""

from functools import partial
from itertools import pairwise

from loadpath.calculators.bridges.deck import Deck
from loadpath.calculators.bridges.influence import InfluenceLine
from loadpath.calculators.bridges.lines.form import AREA_BETWEEN, STATIONS
from loadpath.calculators.bridges.lines.wanted import Line, unit_text
from loadpath.problem.forms import Given
from loadpath.problem.positions import at_place
from loadpath.problem.units import LENGTH
from loadpath.working.sheet import Sheet
from loadpath.working.tables import Cell, Column, Table
from loadpath.writeup.premises import in_order, peaks_of


def write_ordinates(given: Given, sheet: Sheet, deck: Deck, wanted: list[Line]) -> None:
    start, end = wanted[0].line.extent
    near = 1e-9 * (end - start)
    marks = {x for one in wanted for piece in one.line.curve.pieces for x in piece[:2]}
    marks |= {x for node in deck.nodes if start < (x := deck.distance(node)) < end}
    stations = [at_place(x, marks) for x in given.get(STATIONS) or []]
    for x in stations:
        if not start - near <= x <= end + near:
            reach = f"{sheet.show(start)} to {sheet.show(end, LENGTH)}"
            raise given.error(STATIONS, f"{sheet.show(x)} is off the deck, which is from {reach}.")
    places = [*marks, *stations, *(given.get(AREA_BETWEEN) or ())]
    sheet.member_count = len(deck.structure.members)
    sheet.premises.append(lambda: in_order(places))
    sheet.premises += [partial(peaks_of, [one.line.curve]) for one in wanted]
    keys = [x for one in wanted for x, _ in one.line.curve.key_points]
    for length in deck.lengths:
        if any(len(p) > 2 for w in wanted for a, _, p in w.line.curve.pieces if a == length.start):
            keys += [length.start + (length.end - length.start) * k / 4 for k in (1, 2, 3)]
    stations = stations or _distinct(keys, near)

    rows: list[list[Cell]] = []
    for x in _distinct(keys + stations, near):
        node = next((n.name for n in deck.nodes if abs(deck.distance(n) - x) <= near), "")
        before, after = ([w.line.curve.at(x, side) for w in wanted] for side in (True, False))
        on = [one.line.ordinate(x) for one in wanted]
        sides = {"just before": before, "just after": after}
        if x <= start + near:
            sides = {"on": on, "just after": after}
        elif x >= end - near:
            sides = {"just before": before, "on": on}
        elif _differ(wanted, on, before) and _differ(wanted, on, after):
            sides = {"just before": before, "on": on, "just after": after}
        if any(_differ(wanted, on, values) for values in sides.values()):
            rows += [[x, f"{side} {node}".strip(), *values] for side, values in sides.items()]
        else:
            rows.append([x, node, *on])
    step = sheet.step("Ordinates and areas")
    columns = [
        Column("x", LENGTH, "given"),
        Column("Load"),
        *(Column(w.symbol, w.unit) for w in wanted),
    ]
    step.table(Table("Ordinates", columns, rows))
    step.say(
        "A point load gives its size times the ordinate under it. A uniform load gives its "
        "intensity times the area under it."
    )
    areas = [_areas(one.line) for one in wanted]
    headings = ["Line", "Positive", "Negative", "Net"]
    if between := given.get(AREA_BETWEEN):
        low, high = (at_place(x, marks) for x in between)
        if not start - near <= low < high <= end + near:
            reach = f"{sheet.show(start)} to {sheet.show(end, LENGTH)}"
            raise given.error(AREA_BETWEEN, f"Give two distances, the lesser first, from {reach}.")
        headings.append(f"{sheet.show(low)} to {sheet.show(high, LENGTH)}")
        for one, area in zip(wanted, areas, strict=True):
            part = one.line.area(low, high)
            area["between"] = part if abs(part) > one.line.curve.noise * (high - low) else 0.0
    step.table(
        Table(
            "Areas",
            [Column(heading) for heading in (*headings, "Unit")],
            [
                [one.symbol, *area.values(), unit_text(sheet, one.area_unit)]
                for one, area in zip(wanted, areas, strict=True)
            ],
        )
    )
    lines = [
        {
            "name": one.name,
            "ordinates": [one.line.ordinate(x) for x in stations],
            "key_points": _key_points(one.line),
            "areas": area,
        }
        for one, area in zip(wanted, areas, strict=True)
    ]
    sheet.results |= {"stations": stations, "ordinates": lines[0]["ordinates"], "lines": lines}


def _distinct(places: list[float], near: float) -> list[float]:
    ordered = sorted(places)
    return ordered[:1] + [high for low, high in pairwise(ordered) if high - low > near]


def _differ(wanted: list[Line], first: list[float], second: list[float]) -> bool:
    triples = zip(wanted, first, second, strict=True)
    return any(abs(a - b) > 100 * one.line.curve.noise for one, a, b in triples)


def _key_points(line: InfluenceLine) -> list[list[float]]:
    points, noise = line.curve.key_points, 100 * line.curve.noise
    later = [[x, b] for (last, a), (x, b) in pairwise(points) if x != last or abs(a - b) > noise]
    return [[*points[0]], *later]


def _areas(line: InfluenceLine) -> dict[str, float]:
    start, end = line.extent
    noise = line.curve.noise * (end - start)
    parts = [line.area(a, b) for a, b in pairwise([start, *line.curve.sign_changes, end])]
    areas = {
        "positive": sum(part for part in parts if part > 0),
        "negative": sum(part for part in parts if part < 0),
        "net": sum(parts),
    }
    return {key: area if abs(area) > noise else 0.0 for key, area in areas.items()}
