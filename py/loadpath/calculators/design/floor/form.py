"""The fields of the `floor-framing` kind."""

from dataclasses import replace

from loadpath.calculators.design.beam.form import CASE, CRITERIA, MAX_DEPTH
from loadpath.calculators.design.rules import CODE, OWN
from loadpath.problem.common import COMMON
from loadpath.problem.fields import NOT_NEGATIVE, POSITIVE, Choice, Count, Option, Quantity, Text
from loadpath.problem.forms import Either, Form, Group, Rows, Section
from loadpath.problem.units import FORCE, LENGTH, PRESSURE, UNIT_WEIGHT

MOST_SPACES = 16
_AREA_UNITS = ("kPa", "psf")

BEAM_SPAN = Quantity("beam_span", "Beam span", LENGTH, POSITIVE)
SPACING = Quantity("spacing", "Beam spacing", LENGTH, POSITIVE, symbol="s")
GIRDER_SPAN = Quantity("girder_span", "Girder span", LENGTH, POSITIVE)
SIDES = Choice(
    "sides",
    "Beams frame into the girder from",
    options=[Option("both", "Both sides", aliases=["2"]), Option("one", "One side", aliases=["1"])],
    default="both",
)
THICKNESS = Quantity("thickness", "Slab thickness", LENGTH, NOT_NEGATIVE, handy_units=("mm", "in"))
SLAB_WEIGHT = Quantity(
    "unit_weight", "Unit weight", UNIT_WEIGHT, POSITIVE, handy_units=("kN/m³", "pcf")
)
DENSITY = Quantity("density", "Density in kg/m³", bounds=POSITIVE)
FINISH_NAME = Text("name", "Item")
FINISH_LOAD = Quantity("load", "Load", PRESSURE, NOT_NEGATIVE, handy_units=_AREA_UNITS)
FINISHES = Rows(
    "finishes",
    "Finishes and other dead loads",
    row=Group("", "Item", [FINISH_NAME, FINISH_LOAD]),
    noun="item",
    longest=20,
)
LIVE = Quantity("live", "Live load", PRESSURE, NOT_NEGATIVE, handy_units=_AREA_UNITS)

LINE = Count("line", "Beam line", 1, MOST_SPACES - 1, help="As numbered on the plan.")
SIDE = Choice(
    "side",
    "Side of the girder",
    options=[Option(side, side.title()) for side in ("north", "south", "both")],
    default="north",
    when={"sides": ["both"]},
)
POINT_CASE = replace(CASE, options=CASE.options[:2])
FORCE_SIZE = Quantity("p", "Force", FORCE, POSITIVE, symbol="P")
AT = Quantity("at", "From the girder", LENGTH, NOT_NEGATIVE, help="Blank for mid-span.")
POINT_LOADS = Rows(
    "point_loads",
    "Point loads on beams",
    row=Group("", "Load", [LINE, SIDE, POINT_CASE, FORCE_SIZE, AT]),
    noun="load",
    longest=12,
)
_ASSUMED = "Its weight joins the dead load, and it is checked. Blank to choose one."
BEAM_SHAPE = Text("beam_shape", "Assumed beam", help=_ASSUMED)
GIRDER_SHAPE = Text("girder_shape", "Assumed girder", help="Blank to choose one.")
BEAM_DEPTH = replace(MAX_DEPTH, key="beam_max_depth", label="Greatest beam depth")
GIRDER_DEPTH = replace(MAX_DEPTH, key="girder_max_depth", label="Greatest girder depth")
STEEL = [declared for declared in CRITERIA if declared.key != "deflection_case"]

_WEIGHT = Either("Slab’s weight", {"Unit weight": [SLAB_WEIGHT], "Density": [DENSITY]})
FORM = Form(
    Section("Framing", [CODE, BEAM_SPAN, SPACING, GIRDER_SPAN, SIDES, BEAM_SHAPE, GIRDER_SHAPE]),
    Section("Loading", [THICKNESS, _WEIGHT, FINISHES, LIVE, POINT_LOADS]),
    Section("Steel and limits", [*STEEL, BEAM_DEPTH, GIRDER_DEPTH], folded=True),
    Section("Combinations", [OWN], folded=True),
    *COMMON,
)
