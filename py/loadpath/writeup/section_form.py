"""The fields of a cross-section: a usual shape, and any parts of the student's own."""

from dataclasses import replace
from typing import Any

from loadpath.problem.fields import POSITIVE, Choice, Field, Flag, Option, Pair, Quantity, Text
from loadpath.problem.forms import Given, Group, Rows
from loadpath.problem.grids import Points
from loadpath.problem.units import LENGTH, PRESSURE

SMALL = ("mm", "in")
STRESS_UNITS = ("MPa", "psi", "ksi")


def _size(key: str, label: str, symbol: str, shapes: str) -> Quantity:
    return Quantity(
        key,
        label,
        LENGTH,
        POSITIVE,
        symbol=symbol,
        handy_units=SMALL,
        when={"shape": shapes.split()},
    )


SHAPE = Choice(
    "shape",
    "Shape",
    options=[
        Option("rectangle", "Rectangle"),
        Option("circle", "Circle"),
        Option("tube", "Round tube"),
        Option("I", "I section"),
        Option("T", "T section", aliases=["tee"]),
        Option("L", "Angle (L)", aliases=["angle"]),
        Option("channel", "Channel"),
        Option("box", "Box"),
        Option("W", "W shape"),
    ],
    blank="Only my own parts",
)
NAME = Text("name", "Name of the W shape", ("W12x26", "W310x39"), when={"shape": ["W"]})
BREADTH = _size("b", "Width", "b", "rectangle I T L channel box")
HEIGHT = _size("h", "Overall depth", "h", "rectangle I T L channel box")
DIAMETER = _size("d", "Outer diameter", "d", "circle tube")
FLANGE = _size("tf", "Flange thickness", "t‹f›", "I T channel box")
WEB = _size("tw", "Web thickness", "t‹w›", "I T channel box")
THICKNESS = _size("t", "Thickness", "t", "tube L")
_FLAT_TOPPED = {"shape": ["rectangle", "I", "T", "box", "W"]}
PLATES = [
    Pair(
        f"{side}_plate",
        f"Plate on the {side}",
        LENGTH,
        POSITIVE,
        parts=(f"Width of a {side} plate", f"Thickness of a {side} plate"),
        handy_units=SMALL,
        when=_FLAT_TOPPED,
        rare=True,
    )
    for side in ("top", "bottom")
]
THIN = Flag(
    "thin",
    "Treat it as",
    labels=("Solid plates", "Thin walls"),
    when={"shape": ["I", "T", "L", "channel", "box", "W"]},
    help="Thin walls, on their centre lines, give shear flow and the shear centre.",
)

PIECE = Choice(
    "shape",
    "Shape",
    options=[Option(name, name.title()) for name in ("rectangle", "circle", "polygon")]
    + [Option("wall", "Thin wall")],
    default="rectangle",
)
PIECE_WIDTH = _size("b", "Width", "b", "rectangle")
PIECE_HEIGHT = _size("h", "Depth", "h", "rectangle")
PIECE_DIAMETER = _size("d", "Diameter", "d", "circle")
PIECE_THICKNESS = _size("t", "Thickness", "t", "wall")
AT = Pair(
    "at",
    "Place",
    LENGTH,
    parts=("At x", "At y"),
    handy_units=SMALL,
    when={"shape": ["rectangle", "circle"]},
)
CORNERS = Points(
    "points",
    "Points, in order",
    LENGTH,
    when={"shape": ["polygon", "wall"]},
    help="x, y for each, with semicolons between: 0, 0; 60, 0; 0, 90.",
)
HOLE = Flag(
    "hole", "It is", labels=("Solid", "A hole"), when={"shape": ["rectangle", "circle", "polygon"]}
)
PARTS = Rows(
    "parts",
    "Parts",
    row=Group(
        "",
        "Part",
        [PIECE, PIECE_WIDTH, PIECE_HEIGHT, PIECE_DIAMETER, AT, CORNERS, PIECE_THICKNESS, HOLE],
    ),
    noun="part",
    longest=24,
    help="x is to the right and y is up. Place a rectangle by its lower left corner, and a "
    "circle by its centre.",
)
YIELD = Quantity("fy", "Yield stress", PRESSURE, POSITIVE, symbol="f‹y›", handy_units=STRESS_UNITS)

USUAL: list[Field[Any]] = [SHAPE, NAME, BREADTH, HEIGHT, DIAMETER, FLANGE, WEB, THICKNESS, *PLATES]
# As a member or a column has it.
SECTION = Group(
    "section",
    "Shape of the section",
    [replace(SHAPE, blank="None"), *USUAL[1:], replace(PARTS, rare=True), YIELD],
    default=None,
)


def has_shape(holder: Given) -> bool:
    """A group with every field blank is no shape."""
    return SECTION in holder and any(holder[SECTION].values.values())
