"""The equations of lines that statics alone does not give."""

from loadpath.calculators.bridges.deck import Direct
from loadpath.calculators.bridges.lines.wanted import Wanted
from loadpath.calculators.bridges.setup import Bridge
from loadpath.problem.units import LENGTH
from loadpath.working.tables import Cell, Column, Table
from loadpath.writeup.equations import piece_function, range_of

_MOST_OPEN_PIECES = 8


def write_cubics(bridge: Bridge, wanted: list[Wanted]) -> None:
    sheet, deck = bridge.analysis.sheet, bridge.deck
    step = sheet.step("Equations of the lines")
    static = bridge.analysis.stability.static
    step.say(
        ("Statics alone is not enough" if static else "The structure is too large to work by hand")
        + ", so it is solved by the stiffness method for each place of a downward unit load. "
        f"x is the load's level distance from {deck.nodes[0].name}."
    )
    curved = any(isinstance(length, Direct) for length in deck.lengths)
    if curved:
        step.say(
            "Along a member the line is a deflected shape with no load on it, which is a cubic. "
            "Four ordinates fix a cubic: take them at the ends and third points of each segment. "
            "A section starts a new segment."
        )
    if not all(isinstance(length, Direct) for length in deck.lengths):
        step.say("Along a stringer the line is straight, so two ordinates fix it.")
    shares = (
        {"Start": 0, "At ⅓": 1 / 3, "At ⅔": 2 / 3, "End": 1} if curved else {"Start": 0, "End": 1}
    )
    for one in wanted:
        curve = one.line.curve
        part = step.fold(f"{one.symbol}: {one.name}", len(curve.pieces) > _MOST_OPEN_PIECES)
        rows: list[list[Cell]] = [
            [
                f"{sheet.show(a)} to {sheet.show(b)}",
                *(curve.at(a + (b - a) * share, before=share == 1) for share in shares.values()),
            ]
            for a, b, _ in curve.pieces
        ]
        columns = [Column("x", LENGTH), *(Column(heading, one.unit) for heading in shares)]
        part.table(Table("Ordinates that fix each segment", columns, rows))
        for piece in curve.pieces:
            equation = piece_function(piece, sheet.digits)
            part.function(one.symbol, equation, one.unit, range_of(sheet, piece))
