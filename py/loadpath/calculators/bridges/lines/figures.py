"""The lines stacked under the structure, with what the page needs to move the unit load."""

from loadpath.calculators.bridges.deck import Deck
from loadpath.calculators.bridges.drawing import (
    DRAWN_SAGGING_UP,
    deck_figure,
    deck_track,
    line_figure,
    point_at,
)
from loadpath.calculators.bridges.effects import sagging_sign, sign_rule
from loadpath.calculators.bridges.lines.wanted import Line, unit_text
from loadpath.problem.errors import Json
from loadpath.problem.units import LENGTH
from loadpath.working.figure import Point
from loadpath.working.sheet import Sheet
from loadpath.writeup.figures.curves import pieces_of


def draw_lines(sheet: Sheet, deck: Deck, wanted: list[Line]) -> None:
    marked = {one.tag: one.effect for one in wanted}
    marks = [(effect, tag) for tag, effect in marked.items()]
    sheet.sketch = deck_figure(sheet, deck, marks)
    figure = deck_figure(sheet, deck, marks, "deck")
    figure.heading["key"] = f"x is measured level, from {deck.nodes[0].name}."
    figure.heading["travel"] = _travel(sheet, deck, deck_track(deck), wanted)
    sheet.figures.append(figure)
    axis = [(point_at(deck, length.start), point_at(deck, length.end)) for length in deck.lengths]
    for index, one in enumerate(wanted):
        unit = unit_text(sheet, one.unit)
        title = f"{one.symbol}{f' ({unit})' * bool(unit)}: {one.name}"
        up = sagging_sign(one.effect) or 1
        key = sign_rule(one.effect) + f" {DRAWN_SAGGING_UP}" * (up < 0)
        figure = line_figure(
            sheet, deck, one.line.curve, f"line-{index}", title, one.symbol, one.unit, key, up
        )
        figure.heading["travel"] = _travel(sheet, deck, axis, [one])
        sheet.figures.append(figure)


def _travel(sheet: Sheet, deck: Deck, track: list[tuple[Point, Point]], wanted: list[Line]) -> Json:
    return {
        "track": [
            [length.start, length.end, [*first], [*last]]
            for length, (first, last) in zip(deck.lengths, track, strict=True)
        ],
        "lengthUnit": sheet.units.label(LENGTH),
        "digits": sheet.digits,
        "lines": [
            {
                "symbol": one.symbol,
                "unit": unit_text(sheet, one.unit),
                "pieces": pieces_of(one.line.curve),
                "onNode": [[*point] for point in one.line.on_node.items()],
                "noise": 10 * one.line.curve.noise,
            }
            for one in wanted
        ],
    }
