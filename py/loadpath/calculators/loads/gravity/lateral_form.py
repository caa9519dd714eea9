"""The fields of the `lateral-pressure` kind."""

from dataclasses import replace

from loadpath.problem.common import COMMON
from loadpath.problem.fields import (
    AREA_LOAD_UNITS,
    NOT_NEGATIVE,
    POSITIVE,
    Bounds,
    Choice,
    Option,
    Quantity,
)
from loadpath.problem.forms import Form, Group, Rows, Section
from loadpath.problem.units import ANGLE, LENGTH, NUMBER, PRESSURE, UNIT_WEIGHT

_SOIL = {"retains": ["soil"]}
RETAINS = Choice(
    "retains",
    "The wall retains",
    options=[Option("soil", "Soil"), Option("water", "Water")],
    default="soil",
)
DEPTH = Quantity("depth", "Depth", LENGTH, POSITIVE, symbol="H", when={"retains": ["water"]})
STATE = Choice(
    "state",
    "Pressure",
    options=[
        Option("active", "Active"),
        Option("at-rest", "At rest"),
        Option("passive", "Passive"),
    ],
    default="active",
    when=_SOIL,
)
THICKNESS = Quantity("thickness", "Thickness", LENGTH, POSITIVE)
DENSITY = Quantity(
    "unit_weight", "Unit weight", UNIT_WEIGHT, POSITIVE, symbol="γ", handy_units=("kN/m³", "pcf")
)
SATURATED = replace(DENSITY, key="saturated", label="Saturated weight", symbol="γ‹sat›")
FRICTION = Quantity("phi", "Friction angle", ANGLE, Bounds(0, 60), symbol="φ")
COHESION = Quantity(
    "cohesion",
    "Cohesion",
    PRESSURE,
    NOT_NEGATIVE,
    symbol="c",
    handy_units=AREA_LOAD_UNITS,
    rare=True,
)
OWN_K = Quantity("K", "Own coefficient", NUMBER, POSITIVE, symbol="K", rare=True)
LAYERS = Rows(
    "layers",
    "Layers, from the top",
    row=Group("", "Layer", [THICKNESS, DENSITY, FRICTION, SATURATED, COHESION, OWN_K]),
    noun="layer",
    longest=12,
    help="A layer needs its thickness, unit weight and friction angle. The rest are optional.",
    when=_SOIL,
)
SURCHARGE = Quantity(
    "surcharge",
    "Surcharge",
    PRESSURE,
    NOT_NEGATIVE,
    symbol="q",
    when=_SOIL,
    handy_units=AREA_LOAD_UNITS,
)
WATER_TABLE = Quantity("water_table", "Depth to water", LENGTH, NOT_NEGATIVE, when=_SOIL)
WATER = replace(
    DENSITY,
    key="water_weight",
    label="Unit weight of water",
    symbol="γ‹w›",
    help="9.81 kN/m³ or 62.4 lb/ft³ if left empty.",
)
FORM = Form(
    Section("Wall", [RETAINS, DEPTH, STATE, SURCHARGE, WATER_TABLE, WATER, LAYERS]),
    *COMMON,
)
