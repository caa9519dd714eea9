"""The fields of a suspension bridge."""

from dataclasses import replace

from loadpath.calculators.bridges.cable.form import BACKSTAYS, LEVELS, MODULUS, SECTION_AREA
from loadpath.calculators.structure.quick.truss_shapes import SHAPES
from loadpath.problem.common import COMMON
from loadpath.problem.fields import (
    NOT_NEGATIVE,
    POSITIVE,
    Choice,
    Count,
    Flag,
    Option,
    Quantity,
    Text,
)
from loadpath.problem.forms import Either, Form, Group, Section, Several
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD, RIGIDITY
from loadpath.writeup.simple_span import LOADS, SECTIONS, SPAN

MOST_PANELS = 100
MOST_TRUSS_PANELS = 40
_WEBS = ("pratt", "howe", "warren", "warren-verticals")
_TRUSSED = {"truss": _WEBS}
_ELASTIC = {"theory": ["elastic"]}

SAG = Quantity("sag", "Sag", LENGTH, POSITIVE, symbol="h", help="Below the chord, at midspan.")
GIRDER = Choice(
    "girder",
    "Stiffening girder",
    options=[Option("three-hinged", "Three-hinged"), Option("two-hinged", "Two-hinged")],
    default="three-hinged",
)
HINGE_AT = Quantity(
    "hinge_at",
    "Hinge at",
    LENGTH,
    POSITIVE,
    help="Midspan by default.",
    when={"girder": ["three-hinged"]},
)
THEORY = Choice(
    "theory",
    "Theory",
    options=[Option("elastic", "Least work"), Option("uniform", "Load spread evenly")],
    default="elastic",
    when={"girder": ["two-hinged"]},
)
GIRDER_RIGIDITY = Quantity(
    "EI",
    "Girder rigidity",
    RIGIDITY,
    POSITIVE,
    symbol="EI",
    help="Only needed, with the cable's E and A, to count the cable's stretch.",
    when=_ELASTIC,
)
CABLE_MODULUS = replace(MODULUS, when=_ELASTIC)
CABLE_AREA = replace(SECTION_AREA, when=_ELASTIC)
SPACING = Quantity(
    "hanger_spacing",
    "Hanger spacing",
    LENGTH,
    POSITIVE,
    symbol="s",
    help="Leave blank for closely spaced hangers.",
)
PANELS = Count("panels", "Panels between hangers", 2, MOST_PANELS)
DEAD_LOAD = Quantity(
    "dead_load",
    "Dead load",
    LINE_LOAD,
    NOT_NEGATIVE,
    symbol="w‹d›",
    help="Uniform, and carried by the cable alone. Give all loads for one cable.",
)

TRUSS = Choice(
    "truss",
    "Truss",
    options=[Option(web, SHAPES[web].label) for web in _WEBS],
    blank="None: a plain girder",
    help="With three hinges, each side of the middle hinge is one truss of this type.",
)
DEPTH = Quantity("depth", "Truss depth", LENGTH, POSITIVE, symbol="d", when=_TRUSSED)
LOADED_CHORD = Choice(
    "loaded_chord",
    "Loads act on the",
    options=[Option("lower", "Lower chord"), Option("upper", "Upper chord")],
    default="lower",
    when={"truss": [web for web in _WEBS if web != "warren"]},
)
BARS = Several(
    "bars",
    "Bars to work out",
    entry=Text("", "Bar"),
    longest=8,
    help="Such as L0U1, U1L2. All the others are tabulated.",
    when=_TRUSSED,
)

INFLUENCE = Flag("influence_lines", "Draw influence lines")
LIVE_W = Quantity("w", "Uniform, any length", LINE_LOAD, NOT_NEGATIVE, symbol="w")
LIVE_P = Quantity("p", "Point load", FORCE, NOT_NEGATIVE, symbol="P")
LIVE = Group("live", "Moving live load", [LIVE_W, LIVE_P])

FORM = Form(
    Section(
        "Bridge",
        [
            SPAN,
            SAG,
            Either("Hangers by", {"Spacing": [SPACING], "Number of panels": [PANELS]}),
            GIRDER,
            THEORY,
        ],
    ),
    Section("Loads and sections", [LOADS, DEAD_LOAD, SECTIONS]),
    Section("Stiffening truss", [TRUSS, DEPTH, LOADED_CHORD, BARS], folded=True),
    Section("Influence lines and moving load", [INFLUENCE, LIVE], folded=True),
    Section(
        "Hinge, stiffness and towers",
        [HINGE_AT, GIRDER_RIGIDITY, CABLE_MODULUS, CABLE_AREA, LEVELS, BACKSTAYS],
        folded=True,
    ),
    *COMMON,
)
