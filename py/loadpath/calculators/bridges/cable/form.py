"""The fields of a cable."""

from loadpath.problem.common import COMMON, LETTERS
from loadpath.problem.fields import NOT_NEGATIVE, POSITIVE, Bounds, Choice, Option, Quantity
from loadpath.problem.forms import Either, Form, Given, Group, Rows, Section
from loadpath.problem.units import (
    ANGLE,
    AREA,
    EXPANSION,
    FORCE,
    LENGTH,
    NUMBER,
    PRESSURE,
    TEMPERATURE,
)
from loadpath.writeup.simple_span import LOADS, SECTIONS, SPAN

RIGHT_HEIGHT = Quantity("right_height", "B above A by", LENGTH, help="Leave blank if level.")
RIGHT_DROP = Quantity("right_drop", "B below A by", LENGTH)
LEVELS = Either(
    "Right end of the cable", {"Level or higher": [RIGHT_HEIGHT], "Lower": [RIGHT_DROP]}
)

SAG_VALUE = Quantity("value", "Depth", LENGTH)
SAG_AT = Quantity(
    "at", "At", LENGTH, POSITIVE, symbol="x", help="Leave blank if this is the greatest depth."
)
BELOW = Choice(
    "below",
    "Measured below",
    options=[Option("chord", "The chord"), Option("left", "A"), Option("right", "B")],
    default="chord",
)
SAG = Group("sag", "Sag", [SAG_VALUE, SAG_AT, BELOW], default=None)
SAG_RATIO = Quantity(
    "sag_ratio",
    "Sag ratio",
    NUMBER,
    POSITIVE,
    symbol="n",
    help="The largest sag below the chord over the span, such as 1/30.",
)
PULL = Quantity("horizontal_tension", "Horizontal tension", FORCE, POSITIVE, symbol="H")
ARC = Quantity("length", "Length under load", LENGTH, POSITIVE, symbol="S")

MODULUS = Quantity(
    "E", "Cable modulus", PRESSURE, POSITIVE, symbol="E", handy_units=("GPa", "MPa", "psi", "ksi")
)
SECTION_AREA = Quantity(
    "A", "Cable area", AREA, POSITIVE, symbol="A", handy_units=("mm²", "cm²", "in²")
)

WARMING = Quantity("temperature", "Temperature rise", TEMPERATURE, symbol="ΔT")
EXPANDS = Quantity("alpha", "Thermal expansion", EXPANSION, symbol="α")

SIDE = Choice(
    "side",
    "At",
    options=[Option("both", "Both ends"), Option("left", "Left"), Option("right", "Right")],
    default="both",
)
OVER = Choice(
    "over",
    "The cable passes over",
    options=[Option("pulley", "A pulley"), Option("saddle", "A saddle on rollers")],
    default="pulley",
)
MAST = Quantity("height", "Mast height", LENGTH, POSITIVE)
STAY_ANGLE = Quantity("angle", "Angle to the horizontal", ANGLE, Bounds(least=0, most=90))
RUN = Quantity("run", "Or anchor from the mast", LENGTH, POSITIVE)
DROP = Quantity(
    "drop", "Anchor below the top", LENGTH, NOT_NEGATIVE, help="The mast height by default."
)
BACKSTAYS = Rows(
    "backstays",
    "Backstays",
    row=Group("", "Backstay", [SIDE, OVER, MAST, STAY_ANGLE, RUN, DROP]),
    noun="backstay",
    longest=2,
)

FORM = Form(
    Section(
        "Cable",
        [
            SPAN,
            LEVELS,
            Either("Known", {"Sag": [SAG], "Ratio": [SAG_RATIO], "H": [PULL], "Length": [ARC]}),
        ],
    ),
    Section("Loads", [LOADS]),
    Section("Sections", [SECTIONS], folded=True),
    Section("Stretch and temperature", [MODULUS, SECTION_AREA, WARMING, EXPANDS], folded=True),
    Section("Backstays and masts", [BACKSTAYS], folded=True),
    LETTERS,
    *COMMON,
)


def read_rise(given: Given) -> float:
    """The height of the cable's right end above its left."""
    if RIGHT_HEIGHT in given and RIGHT_DROP in given:
        raise given.error(RIGHT_DROP, "Give how far the right end is higher or lower, not both.")
    return (given.get(RIGHT_HEIGHT) or 0.0) - (given.get(RIGHT_DROP) or 0.0)
