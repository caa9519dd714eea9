"""The fields of the `bent` kind."""

from loadpath.calculators.structure.quick.load_rows import DIRECTION, FORCE_SIZE
from loadpath.problem.common import COMMON
from loadpath.problem.fields import NOT_NEGATIVE, POSITIVE, Choice, Count, Option, Quantity, Text
from loadpath.problem.forms import Form, Group, Rows, Section
from loadpath.problem.units import FORCE, LENGTH, LINE_LOAD

_PITCHED = {"shape": ["mill", "mill-deep"]}
_TRUSSED = {"shape": ["trussed", "mill", "mill-deep"]}
_BRACED = {"shape": ["knee-braced", "trussed", "mill", "mill-deep"]}

SHAPE = Choice(
    "shape",
    "Bent",
    options=[
        Option("girder", "Plain girder", "Portals"),
        Option("knee-braced", "Girder with knee braces", "Portals"),
        Option("trussed", "Trussed portal", "Portals"),
        Option("mill", "Roof truss with knee braces", "Mill bents"),
        Option("mill-deep", "Roof truss with deep ends", "Mill bents"),
    ],
    default="girder",
)
SPAN = Quantity("span", "Span", LENGTH, POSITIVE, symbol="L")
HEIGHT = Quantity("height", "Height to the eaves", LENGTH, POSITIVE)
KNEE = Quantity(
    "knee",
    "Knee below the eaves",
    LENGTH,
    POSITIVE,
    when=_BRACED,
    help="Where the brace or bottom chord meets the column.",
)
BRACE_RUN = Quantity(
    "brace_run",
    "Brace’s reach along the girder",
    LENGTH,
    POSITIVE,
    when={"shape": ["knee-braced"]},
    help="Blank for a brace at 45°.",
)
RISE = Quantity("rise", "Ridge above the eaves", LENGTH, POSITIVE, when=_PITCHED)
WEB = Choice(
    "web",
    "Truss",
    options=[Option(name, name.title()) for name in ("pratt", "howe", "warren", "fink")],
    default="pratt",
    when=_TRUSSED,
)
PANELS = Count("panels", "Panels", 1, 40, default=4, when=_TRUSSED)
BASE = Choice(
    "base",
    "Bases",
    options=[Option("pin", "Pinned"), Option("fixed", "Fixed"), Option("partial", "Partly fixed")],
    default="fixed",
)
INFLECTION = Quantity(
    "inflection_height",
    "Inflection above the base",
    LENGTH,
    NOT_NEGATIVE,
    when={"base": ["fixed", "partial"]},
    help="Blank for half the clear height if fixed, and a third if partly fixed.",
)

WIND_FROM = Choice(
    "wind_from",
    "Sideways loads come from the",
    options=[Option("left", "Left"), Option("right", "Right")],
    default="left",
)
EAVES_LOAD = Quantity("eaves_load", "At the eaves", FORCE)
KNEE_LOAD = Quantity("knee_load", "At the knee", FORCE, when=_BRACED)
RIDGE_LOAD = Quantity("ridge_load", "At the ridge", FORCE, when=_PITCHED)
WALLS = (
    Quantity("windward_wall", "On the windward column", LINE_LOAD, help="Along the wind."),
    Quantity("leeward_wall", "On the leeward column", LINE_LOAD, help="Along the wind."),
)
SLOPES = tuple(
    Quantity(
        f"{side}_roof",
        f"Each {side} roof joint",
        FORCE,
        when=_PITCHED,
        help="Square to the roof; suction is negative. The eaves and ridge take half.",
    )
    for side in ("windward", "leeward")
)
ROOF_LOAD = Quantity(
    "roof_load",
    "Downward at each top joint",
    FORCE,
    NOT_NEGATIVE,
    when=_TRUSSED,
    help="The load on one panel. Joints near the columns take their share of it.",
)
JOINT = Text("joint", "Joint", help="As named on the sketch, such as C or U1.")
LOADS = Rows(
    "loads",
    "Loads at single joints",
    row=Group("", "Load", [JOINT, FORCE_SIZE, DIRECTION]),
    noun="load",
)
GIRDER_RATIO = Quantity(
    "girder_I",
    "Girder’s I over the columns’",
    bounds=POSITIVE,
    default=2,
    when={"shape": ["girder", "knee-braced"]},
    help="Used only for the exact answer.",
)

FORM = Form(
    Section(
        "Shape",
        [SHAPE, SPAN, HEIGHT, KNEE, BRACE_RUN, RISE, WEB, PANELS, BASE, INFLECTION, GIRDER_RATIO],
    ),
    Section(
        "Loading",
        [WIND_FROM, EAVES_LOAD, KNEE_LOAD, RIDGE_LOAD, *WALLS, *SLOPES, ROOF_LOAD, LOADS],
    ),
    *COMMON,
)
